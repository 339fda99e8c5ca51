//! What stops `hra quick`.

use crate::model::{AnyError, Choice, Method, Psf};

/// Why a setting on the command line cannot be put on the worksheet.
#[derive(Debug, thiserror::Error)]
pub enum SettingError {
    #[error("`{setting}` is not PSF=LEVEL. Write it like procedures=5")]
    NotALevel { setting: String },
    #[error("`{key}` is given twice. Keep one")]
    GivenTwice { key: String },
    #[error("`{name}` could be `{first}` or `{second}`. Write the whole name")]
    Ambiguous {
        name: String,
        first: String,
        second: String,
    },
    #[error("{key}: {fault}")]
    BadValue { key: String, fault: AnyError },
    #[error("`{name}` needs a value. Write it like {name}=VALUE")]
    NoValue { name: String },
    #[error("rest: no factor has the level `{level}`")]
    UnknownRest { level: String },
    #[error("`{}` has no worksheet. Use one of: petro_hra, {}", method.key(), keys.join(", "))]
    NoWorksheet {
        method: Method,
        keys: Vec<&'static str>,
    },
    #[error("rest: give part=diagnosis, action or both")]
    NoPart,
    #[error("{} has no level `{typed}`. Use one of: {}", psf.key(), levels.join(", "))]
    UnknownLevel {
        psf: Psf,
        typed: String,
        levels: Vec<String>,
    },
    #[error("there is no setting `{name}`. {}The settings so far are: {}", guess.as_deref().unwrap_or_default(), keys.join(", "))]
    Unknown {
        name: String,
        guess: Option<String>,
        keys: Vec<String>,
    },
}
