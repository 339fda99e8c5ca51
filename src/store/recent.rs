//! The user's own state, and the session files that the start screen offers.

use std::{
    cmp::Reverse,
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
};

use super::{atomic::resolve, write_atomically};

const MOST_REMEMBERED: usize = 20;

/// `HRA_STATE`, or `hra` in the system's folder for such data.
pub fn state_folder() -> PathBuf {
    let chosen = std::env::var_os("HRA_STATE").filter(|folder| !folder.is_empty());
    let usual = || {
        dirs::state_dir()
            .or_else(dirs::data_local_dir)
            .unwrap_or_else(std::env::temp_dir)
            .join("hra")
    };
    chosen.map_or_else(usual, PathBuf::from)
}

/// Makes a folder that only this user can enter.
pub(super) fn make_private(folder: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

fn remembered() -> Vec<PathBuf> {
    fs::read_to_string(state_folder().join("recent"))
        .unwrap_or_default()
        .lines()
        .map(PathBuf::from)
        .collect()
}

/// Puts the file first in the list. The list is a convenience, so a failure is passed over.
pub fn remember(path: &Path) {
    let path = resolve(path);
    let earlier = remembered();
    if earlier.first() == Some(&path) {
        return;
    }
    let paths = std::iter::once(&path).chain(earlier.iter().filter(|other| **other != path));
    let lines: String = paths
        .filter_map(|path| path.to_str())
        .take(MOST_REMEMBERED)
        .flat_map(|path| [path, "\n"])
        .collect();
    let _ = make_private(&state_folder());
    let _ = write_atomically(&state_folder().join("recent"), lines.as_bytes());
}

/// The files opened last that still exist, latest first.
pub fn list() -> Vec<PathBuf> {
    remembered()
        .into_iter()
        .filter(|path| path.is_file())
        .collect()
}

/// The YAML files directly in a folder, by name.
pub(super) fn yaml_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let is_yaml = |path: &PathBuf| {
        let hidden = path
            .file_name()
            .is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        let named = path
            .extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"));
        named && !hidden && path.is_file()
    };
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)?
        .flatten()
        .map(|entry| entry.path())
        .filter(is_yaml)
        .collect();
    paths.sort();
    Ok(paths)
}

/// Judged by how the file begins, without loading it.
pub fn looks_like_session(path: &Path) -> bool {
    let mut head = Vec::new();
    let _ = fs::File::open(path).and_then(|file| file.take(16 << 10).read_to_end(&mut head));
    // Keeping the ASCII bytes is enough to see a key in any of the encodings.
    head.retain(|byte| (1..128).contains(byte));
    head.split(|byte| matches!(byte, b'\n' | b'\r'))
        .any(|line| {
            line.starts_with(b"scenarios:")
                || line
                    .strip_prefix(b"format:")
                    .is_some_and(|rest| rest.trim_ascii().first().is_some_and(u8::is_ascii_digit))
        })
}

/// The session files in a folder and in its `sessions` folder, latest change first.
pub fn nearby(folder: &Path) -> Vec<PathBuf> {
    let files = [folder.to_owned(), folder.join("sessions")]
        .into_iter()
        .flat_map(|folder| yaml_files(&folder).unwrap_or_default());
    let mut sessions: Vec<PathBuf> = files.filter(|path| looks_like_session(path)).collect();
    sessions
        .sort_by_cached_key(|path| Reverse(path.metadata().and_then(|file| file.modified()).ok()));
    sessions
}
