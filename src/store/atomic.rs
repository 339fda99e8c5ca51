//! Writing so that a crash leaves either the old file or the new one, whole.

use std::{
    fs::{self, Metadata},
    io::{self, Write},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

use super::Error;
use crate::model::fingerprint;

/// Replaces or creates the file, keeping its permissions and any symbolic link to it.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let written = match fs::metadata(path) {
        // A pipe or a device must be written to, not replaced.
        Ok(existing) if !existing.is_file() => fs::write(path, bytes),
        _ => Draft::replacing(path, bytes).and_then(Draft::publish),
    };
    written.map_err(|error| Error::writing(path, &error))
}

/// The absolute path behind all symbolic links, also when the file is not there yet.
pub(super) fn resolve(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path = folder_of(&path).join(target);
    }
    // On Windows a canonical path has a prefix that people do not recognise.
    match (fs::canonicalize(folder_of(&path)), path.file_name()) {
        (Ok(folder), Some(name)) if cfg!(unix) => folder.join(name),
        _ => path,
    }
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn draft_prefix(target: &Path) -> String {
    format!(".hra-{}-", fingerprint(&target.file_name().unwrap_or_default().to_string_lossy()))
}

/// Contents that are synced to disk beside their target, and removed again unless published.
pub(super) struct Draft {
    file: NamedTempFile,
    target: PathBuf,
}

impl Draft {
    pub fn replacing(path: &Path, bytes: &[u8]) -> io::Result<Self> {
        let target = resolve(path);
        let existing = fs::metadata(&target).ok();
        // Renaming over a write-protected file would succeed.
        if existing.as_ref().is_some_and(|existing| !may_write(&target, existing)) {
            return Err(io::Error::other("the file is write-protected"));
        }
        Self::write(&target, bytes, existing.as_ref())
    }

    /// With the owner and permissions of `like`, or those of any new file.
    pub fn write(target: &Path, bytes: &[u8], like: Option<&Metadata>) -> io::Result<Self> {
        let prefix = draft_prefix(target);
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        if like.is_none() {
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        }
        let mut file = builder.prefix(&prefix).suffix(".tmp").tempfile_in(folder_of(target))?;
        if let Some(like) = like {
            copy_access(file.as_file(), like);
        }
        file.as_file_mut().write_all(bytes)?;
        file.as_file().sync_all()?;
        Ok(Self { file, target: target.to_owned() })
    }

    pub fn publish(self) -> io::Result<()> {
        self.file.persist(&self.target)?;
        sync_folder(&self.target);
        Ok(())
    }

    pub fn publish_as_new(self) -> io::Result<()> {
        self.file.persist_noclobber(&self.target)?;
        sync_folder(&self.target);
        Ok(())
    }
}

fn may_write(_path: &Path, existing: &Metadata) -> bool {
    #[cfg(unix)]
    if rustix::fs::access(_path, rustix::fs::Access::WRITE_OK) == Err(rustix::io::Errno::ACCESS) {
        return false;
    }
    !existing.permissions().readonly()
}

/// As far as the file system allows: a memory stick has neither owners nor modes.
#[cfg(unix)]
pub(super) fn copy_access(file: &fs::File, like: &Metadata) {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
    let same_group = fchown(file, Some(like.uid()), Some(like.gid()))
        .or_else(|_| fchown(file, None, Some(like.gid())));
    // Another group gets no more than everyone had.
    let mode = like.mode() & 0o777;
    let mode = if same_group.is_ok() { mode } else { mode & (0o707 | (mode & 0o7) << 3) };
    let _ = file.set_permissions(fs::Permissions::from_mode(mode));
}

/// A new file inherits its folder's access list.
#[cfg(not(unix))]
pub(super) fn copy_access(_: &fs::File, _: &Metadata) {}

/// Makes the rename durable, where folders can be synced.
fn sync_folder(target: &Path) {
    let _ = fs::File::open(folder_of(target)).and_then(|folder| folder.sync_all());
}
