//! Step 3: the task analysis.

pub(crate) mod details;
pub mod diagram;
pub(crate) mod outline;
pub(crate) mod rework;
pub mod table;
