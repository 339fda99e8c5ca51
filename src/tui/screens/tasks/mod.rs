//! Step 3: the task analysis.

pub mod outline;
pub mod table;
