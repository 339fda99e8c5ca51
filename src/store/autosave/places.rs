//! Where the files that belong to a session are kept.

use std::{
    ffi::OsString,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use crate::{
    model::fingerprint,
    store::{
        atomic::{Draft, copy_access, folder_of, resolve, sweep_drafts},
        recent::make_private,
    },
};

/// Where a session's lock, versions and rescue copy are kept.
#[derive(Clone)]
pub struct SidePaths {
    /// The session file, behind any symbolic links.
    pub file: PathBuf,
    /// `.NAME.hra` beside it, for the lock and the versions: shared by all who work on the file.
    pub side: PathBuf,
    /// In the user's state folder, for their place and for work that could not be saved.
    pub own: PathBuf,
}

impl SidePaths {
    pub fn of(path: &Path, state: &Path) -> Self {
        let file = resolve(path);
        let name = file.file_name().unwrap_or_default();
        let side =
            folder_of(&file).join(OsString::from_iter([".".as_ref(), name, ".hra".as_ref()]));
        let short: String = name.to_string_lossy().chars().take(40).collect();
        let own = state
            .join("sessions")
            .join(format!("{short}-{}", fingerprint(&file.to_string_lossy())));
        Self { file, side, own }
    }

    pub fn rescue(&self) -> PathBuf {
        self.own.join("rescue.yaml")
    }

    pub fn place(&self) -> PathBuf {
        self.own.join("place")
    }

    pub fn presence(&self) -> PathBuf {
        self.own.join("presence")
    }

    /// Makes the side folder, open to just those who may use the session file.
    pub fn make_side(&self) -> io::Result<()> {
        let _like = fs::metadata(&self.file)?;
        // Its owner and mode are about to be set, which must not reach through a link.
        if self.side.is_symlink() {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        if !self.side.is_dir() {
            make_private(&self.side)?;
        }
        #[cfg(unix)]
        {
            use std::os::unix::fs::PermissionsExt;
            let folder = fs::File::open(&self.side)?;
            let shared = crate::store::atomic::copy_owner(&folder, &_like) & 0o066;
            let _ = folder.set_permissions(fs::Permissions::from_mode(
                0o700 | shared | (shared & 0o044) >> 2,
            ));
        }
        if self.side.join(".gitignore").symlink_metadata().is_err() {
            let _ = self
                .open_beside(".gitignore")
                .and_then(|mut file| file.write_all(b"*\n"));
        }
        Ok(())
    }

    /// Writes into the side folder, with the session file's permissions.
    pub fn write_beside(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        self.make_side()?;
        Draft::write(
            &self.side.join(name),
            bytes,
            Some(&fs::metadata(&self.file)?),
        )?
        .publish()
    }

    /// Opens a file in the side folder that need not survive a crash, with the session file's permissions.
    pub fn open_beside(&self, name: &str) -> io::Result<fs::File> {
        let path = self.side.join(name);
        match fs::File::options()
            .read(true)
            .write(true)
            .create_new(true)
            .open(&path)
        {
            Ok(file) => {
                copy_access(&file, &fs::metadata(&self.file)?);
                Ok(file)
            }
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => fs::File::options()
                .read(true)
                .write(true)
                .open(&path)
                .or_else(|_| fs::File::open(&path)),
            Err(error) => Err(error),
        }
    }

    /// Writes into the user's own folder, which nobody else can enter.
    pub fn write_own(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        make_private(&self.own)?;
        sweep_drafts(path);
        Draft::private(path, bytes)?.publish()
    }

    /// Leaves nothing beside a session that has no versions.
    pub fn tidy(&self) {
        let entries = fs::read_dir(&self.side).into_iter().flatten().flatten();
        if entries
            .into_iter()
            .all(|entry| entry.file_name() == ".gitignore")
        {
            let _ = fs::remove_file(self.side.join(".gitignore"));
            let _ = fs::remove_dir(&self.side);
        }
    }
}
