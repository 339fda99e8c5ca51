//! Rules about the methods other than Petro-HRA.

use super::{Finding, Subject};

pub fn check(_subject: &Subject<'_>, _found: &mut [Finding]) {}
