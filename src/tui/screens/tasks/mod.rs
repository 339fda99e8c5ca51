//! Step 3: the task analysis.

pub mod details;
pub mod diagram;
pub mod outline;
pub mod rework;
pub mod table;
