//! The methods other than Petro-HRA. Expected values are in `tests/data/methods/`, whose README gives their origin.

mod forms;

mod outputs;
mod quick;

mod screens;

use crate::support::methods::*;
