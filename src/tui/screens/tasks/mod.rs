//! Step 3: the task analysis.

pub mod outline;
pub mod rework;
pub mod table;
