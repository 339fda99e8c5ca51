//! What stops HEART.

use crate::model::methods::Epc;

/// Why HEART gives no result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum HeartError {
    #[error("no task type is chosen")]
    TaskTypeUnchosen,
    #[error("EPC {epc} needs the hours of inactivity")]
    NoHours { epc: Epc },
    #[error("EPC {epc} needs the number of extra people")]
    NoExtraPeople { epc: Epc },
    #[error("EPC {epc} has no assessed proportion; give 0 if it is not present")]
    NoProportion { epc: Epc },
    #[error("no task has a complete HEART assessment in the cold")]
    NoColdAssessment,
    #[error("no cold category")]
    NoColdCategory,
}
