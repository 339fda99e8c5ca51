//! Other people's formats.

pub mod open_psa;
