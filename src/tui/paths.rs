//! File names as they are suggested and typed.

use std::path::{Path, PathBuf};

/// Why a text names no file.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum PathError {
    #[error("Type a file name, or press Esc.")]
    Empty,
    #[error("`{}` is a folder. Add a file name.", .0.display())]
    Folder(PathBuf),
}

/// `stem.extension`, or `stem-2.extension` and so on if that exists.
pub fn unused_path(folder: &Path, stem: &str, extension: &str) -> PathBuf {
    let numbered = (2_u32..).map(|number| format!("{stem}-{number}.{extension}"));
    let mut paths = std::iter::once(format!("{stem}.{extension}"))
        .chain(numbered)
        .map(|name| folder.join(name));
    paths
        .find(|path| path.symlink_metadata().is_err())
        .unwrap_or_default()
}

/// A file name as typed: `~` is the home folder, and `extension` is added if there is none.
pub fn typed_path(typed: &str, extension: &str) -> Result<PathBuf, PathError> {
    let typed = typed.trim().trim_matches('"');
    let at_home = typed
        .strip_prefix("~/")
        .and_then(|rest| Some(dirs::home_dir()?.join(rest)));
    let path = at_home.unwrap_or_else(|| typed.into());
    match path.extension() {
        _ if typed.is_empty() => Err(PathError::Empty),
        _ if !extension.is_empty() && path.is_dir() => Err(PathError::Folder(path)),
        Some(_) => Ok(path),
        None => Ok(path.with_extension(extension)),
    }
}
