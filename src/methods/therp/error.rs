//! What stops THERP.

use crate::{methods::slim::SlimError, model::methods::Person};

/// Why an error element, or a whole task, has no HEP.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum TherpError {
    #[error(transparent)]
    Slim(#[from] SlimError),
    #[error("no printed value is called `{key}`")]
    UnknownPrintedValue { key: String },
    #[error("no nominal HEP is given")]
    NoNominalHep,
    #[error("SLIM gives no result")]
    NoSlimResult,
    #[error("the dependence of person {person} is not judged")]
    NoDependence { person: Person },
    #[error("{factor} needs a multiplier for each person")]
    NoMultiplier { factor: String },
    #[error("no error element is complete")]
    NoElement,
}
