//! Writing so that a crash leaves either the old file or the new one, whole.

use std::{
    fs::{self, Metadata},
    io::{self, Read, Write},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

use super::{Error, durable};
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
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path = folder_of(&path).join(target);
    }
    // On Windows a canonical path has a prefix that people do not recognise.
    match (fs::canonicalize(folder_of(&path)), path.file_name()) {
        (Ok(folder), Some(name)) if cfg!(unix) => folder.join(name),
        _ => path,
    }
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// Gives way before each piece: a key that arrives on this core would otherwise wait for the scheduler's next tick.
/// They are few, since on a busy machine giving way costs a tick.
fn in_pieces(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes
        .chunks((bytes.len() / 8).max(1 << 16))
        .inspect(|_| std::thread::yield_now())
}

/// Whether the file has just these contents.
pub(super) fn holds(path: &Path, bytes: &[u8]) -> io::Result<bool> {
    let mut file = fs::File::open(path)?;
    let mut read = Vec::new();
    for piece in in_pieces(bytes).chain([&[][..]]) {
        read.clear();
        // The last, empty piece must meet the end of the file.
        (&mut file)
            .take(piece.len().max(1) as u64)
            .read_to_end(&mut read)?;
        if read != piece {
            return Ok(false);
        }
    }
    Ok(true)
}

fn draft_prefix(target: &Path) -> String {
    format!(
        ".hra-{}-",
        fingerprint(&target.file_name().unwrap_or_default().to_string_lossy())
    )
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
        if existing
            .as_ref()
            .is_some_and(|existing| !may_write(&target, existing))
        {
            return Err(io::Error::other("the file is write-protected"));
        }
        Self::write(&target, bytes, existing.as_ref())
    }

    /// With the owner and permissions of `like`, or those of any new file.
    pub fn write(target: &Path, bytes: &[u8], like: Option<&Metadata>) -> io::Result<Self> {
        let file = Self::begin(target, if like.is_some() { 0o600 } else { 0o666 })?;
        if let Some(like) = like {
            copy_access(file.as_file(), like);
        }
        Self::fill(file, target, bytes)
    }

    /// For this user's eyes only.
    pub fn private(target: &Path, bytes: &[u8]) -> io::Result<Self> {
        Self::fill(Self::begin(target, 0o600)?, target, bytes)
    }

    fn begin(target: &Path, _mode: u32) -> io::Result<NamedTempFile> {
        let prefix = draft_prefix(target);
        // Opened here, since `tempfile` would mark it as temporary, and Windows would then put off writing it.
        let mut options = fs::OpenOptions::new();
        options.read(true).write(true).create_new(true);
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, _mode);
        tempfile::Builder::new()
            .prefix(&prefix)
            .suffix(".tmp")
            .make_in(folder_of(target), |path| options.open(path))
    }

    fn fill(mut file: NamedTempFile, target: &Path, bytes: &[u8]) -> io::Result<Self> {
        in_pieces(bytes).try_for_each(|piece| file.as_file_mut().write_all(piece))?;
        durable::sync(file.as_file())?;
        Ok(Self {
            file,
            target: target.to_owned(),
        })
    }

    /// Lifts the write protection that came with the permissions of another file.
    pub fn writable(self) -> io::Result<Self> {
        #[cfg(unix)]
        {
            use std::os::unix::fs::PermissionsExt;
            let mode = self.file.as_file().metadata()?.permissions().mode();
            let _ = self
                .file
                .as_file()
                .set_permissions(fs::Permissions::from_mode(mode | 0o200));
        }
        Ok(self)
    }

    pub fn publish(mut self) -> io::Result<()> {
        durable::replace(self.file.path(), &self.target)?;
        self.file.disable_cleanup(true);
        self.sync_name();
        Ok(())
    }

    pub fn publish_as_new(self) -> io::Result<()> {
        durable::add(self.file.path(), &self.target)?;
        self.sync_name();
        Ok(())
    }

    /// Makes the new name durable. Windows cannot sync a folder, but syncs a file's name with the file.
    fn sync_name(&self) {
        let _ = match cfg!(windows) {
            true => durable::sync(self.file.as_file()),
            false => {
                fs::File::open(folder_of(&self.target)).and_then(|folder| durable::sync(&folder))
            }
        };
    }
}

fn may_write(_path: &Path, existing: &Metadata) -> bool {
    #[cfg(unix)]
    if rustix::fs::access(_path, rustix::fs::Access::WRITE_OK) == Err(rustix::io::Errno::ACCESS) {
        return false;
    }
    !existing.permissions().readonly()
}

/// Gives the mode to go with it: if the group cannot be kept, the new one gets no more than everyone had.
#[cfg(unix)]
pub(super) fn copy_owner(file: &fs::File, like: &Metadata) -> u32 {
    use std::os::unix::fs::{MetadataExt, fchown};
    let group = Some(like.gid());
    let kept = fchown(file, Some(like.uid()), group).or_else(|_| fchown(file, None, group));
    let mode = like.mode() & 0o777;
    if kept.is_ok() {
        mode
    } else {
        mode & (0o707 | (mode & 0o7) << 3)
    }
}

/// As far as the file system allows: a memory stick has neither owners nor modes.
#[cfg(unix)]
pub(super) fn copy_access(file: &fs::File, like: &Metadata) {
    let _ = file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(copy_owner(
        file, like,
    )));
}

/// A new file inherits its folder's access list.
#[cfg(not(unix))]
pub(super) fn copy_access(_: &fs::File, _: &Metadata) {}

/// Removes the drafts that a killed process left. Only for the holder of the target's lock.
pub(super) fn sweep_drafts(target: &Path) {
    let prefix = draft_prefix(target);
    for entry in fs::read_dir(folder_of(target))
        .into_iter()
        .flatten()
        .flatten()
    {
        if entry
            .file_name()
            .to_str()
            .is_some_and(|name| name.starts_with(&prefix) && name.ends_with(".tmp"))
        {
            let _ = fs::remove_file(entry.path());
        }
    }
}
