//! The error of a step that can fail in unrelated ways, such as an edit or a command.

use std::{error::Error, fmt};

/// An error of any type, on its way to be shown. A bare sentence does not convert to it.
#[derive(Debug)]
pub struct AnyError(Box<dyn Error>);

impl<E: Error + 'static> From<E> for AnyError {
    fn from(error: E) -> Self {
        Self(Box::new(error))
    }
}

impl fmt::Display for AnyError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// Something was to be changed that an undo, a merge or another typist has removed.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("That {0} no longer exists.")]
pub struct Gone(pub &'static str);
