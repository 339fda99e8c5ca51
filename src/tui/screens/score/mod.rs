//! Step 6: the worksheets of every method, the check and the results.

pub mod check;
mod grid;
pub mod methods;
pub mod petro_hra;
pub(crate) mod quantification;
pub mod results;
pub mod uncertainty;
pub(crate) mod worksheet;
