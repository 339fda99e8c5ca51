//! Errors about files, in plain words.

use std::{fmt, io, path::Path};

use crate::{model::clean, yaml};

/// What is wrong with a file: its name, the line and field if known, the value and the way to fix it.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    pub file: String,
    pub detail: yaml::Error,
    cause: Option<io::ErrorKind>,
}

impl Error {
    pub fn new(file: impl fmt::Display, message: impl fmt::Display) -> Self {
        Self::within(file, yaml::Error::new(None, message.to_string()))
    }

    pub fn within(file: impl fmt::Display, detail: yaml::Error) -> Self {
        Self {
            file: clean(&file.to_string()).replace('\n', " "),
            detail,
            cause: None,
        }
    }

    pub fn reading(path: &Path, error: &io::Error) -> Self {
        let message = match error.kind() {
            io::ErrorKind::NotFound => "there is no such file. Check the name".to_owned(),
            _ => format!("cannot be read: {}", in_plain_words(error)),
        };
        Self {
            cause: Some(error.kind()),
            ..Self::new(path.display(), message)
        }
    }

    pub fn writing(path: &Path, error: &io::Error) -> Self {
        let message = format!(
            "cannot be written: {}. Put that right, or choose another place or name",
            in_plain_words(error)
        );
        Self::new(path.display(), message)
    }

    /// The file that was to be read is not there.
    pub fn is_missing(&self) -> bool {
        self.cause == Some(io::ErrorKind::NotFound)
    }
}

pub(super) fn in_plain_words(error: &io::Error) -> String {
    use io::ErrorKind::*;
    match error.kind() {
        NotFound => "the folder does not exist",
        StorageFull | QuotaExceeded => "the disk is full",
        FileTooLarge => "the file would be larger than the system allows",
        PermissionDenied => "no permission for the file or its folder",
        ReadOnlyFilesystem => "the disk is read-only",
        AlreadyExists => "a file of that name already exists",
        IsADirectory => "it is a folder",
        NotADirectory => "part of its path is not a folder",
        _ => return error.to_string(),
    }
    .to_owned()
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joint = if self.detail.line.is_some() { "," } else { ":" };
        write!(formatter, "{}{joint} {}", self.file, self.detail)
    }
}

impl std::error::Error for Error {}
