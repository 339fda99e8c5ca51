//! A copy of work that could not be saved in its own file. It is a session file with one comment on top.

use std::{fs, io, io::Write, path::PathBuf};

use super::{
    loadable_yaml,
    places::SidePaths,
    versions::{self, Kind},
};
use crate::{
    model::{Session, fingerprint},
    store::parse,
};

/// Names the contents of the file that the work began from.
fn heading(base: &[u8]) -> String {
    format!(
        "# Unsaved work, begun from {}\n",
        fingerprint(&String::from_utf8_lossy(base))
    )
}

pub fn write(places: &SidePaths, session: &Session, base: &[u8]) -> io::Result<PathBuf> {
    places.write_own(
        &places.rescue(),
        (heading(base) + &loadable_yaml(session)).as_bytes(),
    )?;
    Ok(places.rescue())
}

/// The work, and whether `file` is still what it began from.
pub fn find(places: &SidePaths, file: &[u8]) -> Option<(Session, bool)> {
    let bytes = fs::read(places.rescue()).ok()?;
    let Ok(work) = parse(&bytes, "") else {
        // The next rescue would overwrite it, and a person may still be able to read it.
        let _ = versions::keep(places, Kind::Mine, &bytes)
            .and_then(|_| fs::remove_file(places.rescue()));
        return None;
    };
    Some((work, bytes.starts_with(heading(file).as_bytes())))
}

/// For when the state folder is on the same full disk.
pub fn last_resort(session: &Session) -> Option<PathBuf> {
    let text = loadable_yaml(session);
    let write_in = |folder: PathBuf| {
        let mut file = tempfile::Builder::new()
            .prefix("hra-rescue-")
            .suffix(".yaml")
            .tempfile_in(folder)
            .ok()?;
        file.write_all(text.as_bytes())
            .and_then(|()| crate::store::durable::sync(file.as_file()))
            .ok()?;
        Some(file.keep().ok()?.1)
    };
    [
        Some(std::env::temp_dir()),
        dirs::home_dir(),
        cfg!(target_os = "linux").then(|| "/dev/shm".into()),
    ]
    .into_iter()
    .flatten()
    .find_map(write_in)
}
