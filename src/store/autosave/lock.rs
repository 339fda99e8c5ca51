//! One writer at a time.
//!
//! The system's lock on `lock` shows that a holder is alive, and goes when it dies. `holder` says who it is.
//! A copy that cannot be reached is displaced by replacing both, which it notices before its next write.

use std::{
    fs::{self, File, TryLockError},
    io::Write,
    thread,
    time::{Duration, Instant},
};

use serde::{Deserialize, Serialize};

use super::places::SidePaths;
use crate::model::{Stamp, clean};

/// For a copy that was asked to close.
const CLOSING_WAIT: Duration = Duration::from_secs(4);
/// For a copy that cannot be asked to finish the save it has begun.
const SAVING_WAIT: Duration = Duration::from_millis(500);

/// Who has the lock.
#[derive(Default, Serialize, Deserialize)]
struct Holder {
    token: u64,
    process: u32,
    user: String,
    host: String,
    /// Within which `process` means that process; empty if that is not known.
    realm: String,
    since: String,
    /// It took over where the lock of the copy before it could not be removed, as on SMB or FAT.
    #[serde(default)]
    is_without_lock: bool,
}

impl Holder {
    fn this(token: u64) -> Self {
        let user = ["USER", "LOGNAME", "USERNAME"]
            .into_iter()
            .find_map(|name| std::env::var(name).ok());
        let process = std::process::id();
        let since = Stamp::now().to_string();
        Self {
            token,
            process,
            user: user.unwrap_or_default(),
            host: host(),
            realm: realm(),
            since,
            is_without_lock: false,
        }
    }

    fn of(places: &SidePaths) -> Option<Self> {
        serde_json::from_slice(&fs::read(places.side.join("holder")).ok()?).ok()
    }

    fn describe(&self) -> String {
        let Self {
            user, host, since, ..
        } = self;
        clean(&format!("{user} on {host} since {since}"))
            .trim()
            .replace('\n', " ")
    }

    /// Sends SIGTERM, on which a copy saves and ends, if the process is surely that copy.
    #[cfg(unix)]
    fn ask_to_close(&self, places: &SidePaths) -> bool {
        use rustix::process::{Pid, Signal, kill_process};
        let Ok(open_files) = fs::read_dir(format!("/proc/{}/fd", self.process)) else {
            return false;
        };
        let lock = places.side.join("lock");
        let has_lock = open_files
            .flatten()
            .any(|file| fs::read_link(file.path()).is_ok_and(|target| target == lock));
        let is_that_copy = has_lock && self.realm == realm() && self.process != std::process::id();
        let pid = self
            .process
            .try_into()
            .ok()
            .and_then(Pid::from_raw)
            .filter(|_| is_that_copy);
        pid.is_some_and(|pid| {
            kill_process(pid, Signal::TERM)
                .and_then(|()| kill_process(pid, Signal::CONT))
                .is_ok()
        })
    }

    #[cfg(not(unix))]
    fn ask_to_close(&self, _: &SidePaths) -> bool {
        false
    }
}

#[cfg(unix)]
fn host() -> String {
    rustix::system::uname()
        .nodename()
        .to_string_lossy()
        .into_owned()
}

#[cfg(not(unix))]
fn host() -> String {
    std::env::var("COMPUTERNAME").unwrap_or_default()
}

fn realm() -> String {
    let namespace = fs::read_link("/proc/self/ns/pid").unwrap_or_default();
    fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default()
        + &namespace.to_string_lossy()
}

fn is_removed(_file: &File) -> bool {
    #[cfg(unix)]
    return _file
        .metadata()
        .is_ok_and(|file| std::os::unix::fs::MetadataExt::nlink(&file) == 0);
    #[cfg(not(unix))]
    false
}

/// Another copy holds the lock.
#[derive(Debug, PartialEq)]
pub struct Held {
    /// Who, where and since when, as far as is known.
    pub by: String,
}

/// The right to write one session file.
pub struct Lock {
    places: SidePaths,
    token: u64,
    file: Option<File>,
    has_been_holder: bool,
}

impl Lock {
    pub fn new(places: &SidePaths) -> Self {
        Self {
            places: places.clone(),
            token: fastrand::u64(..),
            file: None,
            has_been_holder: false,
        }
    }

    /// Checks that this copy may write, taking the lock if it is free; the error says who has it.
    /// Where no lock can be made, as in a read-only folder, the check for outside changes stands alone.
    pub fn secure(&mut self) -> Result<(), Held> {
        let holder = Holder::of(&self.places);
        if self.file.is_some()
            && holder
                .as_ref()
                .is_some_and(|holder| holder.token == self.token)
        {
            return Ok(());
        }
        self.file = None;
        let is_ours = holder
            .as_ref()
            .is_some_and(|holder| holder.token == self.token);
        if let Some(other) = holder
            .as_ref()
            .filter(|holder| holder.is_without_lock && !is_ours && self.has_been_holder)
        {
            return Err(Held {
                by: other.describe(),
            });
        }
        let Ok(file) = self
            .places
            .make_side()
            .and_then(|()| self.places.open_beside("lock"))
        else {
            return Ok(());
        };
        match file.try_lock() {
            Err(TryLockError::WouldBlock) if !is_ours => {
                return Err(Held {
                    by: holder.map_or("unknown".into(), |holder| holder.describe()),
                });
            }
            Err(_) => return Ok(()),
            // Its last holder removed it as they left, so locking it would keep nobody out.
            Ok(()) if is_removed(&file) => return self.secure(),
            Ok(()) => self.file = Some(file),
        }
        self.claim();
        Ok(())
    }

    fn claim(&mut self) {
        self.has_been_holder = true;
        let _ = fs::remove_file(self.places.side.join("holder"));
        let record = serde_json::to_vec(&Holder {
            is_without_lock: self.file.is_none(),
            ..Holder::this(self.token)
        })
        .unwrap_or_default();
        let _ = self
            .places
            .open_beside("holder")
            .and_then(|mut file| file.write_all(&record));
    }

    /// Takes the lock from whoever has it, after they have had their chance to save.
    pub fn seize(&mut self) -> Result<(), Held> {
        self.has_been_holder = false;
        self.displace()?;
        if self.file.is_none() {
            self.claim();
        }
        Ok(())
    }

    fn displace(&mut self) -> Result<(), Held> {
        if self.secure().is_ok() {
            return Ok(());
        }
        let asked =
            Holder::of(&self.places).is_some_and(|holder| holder.ask_to_close(&self.places));
        let deadline = Instant::now() + if asked { CLOSING_WAIT } else { SAVING_WAIT };
        while Instant::now() < deadline {
            thread::sleep(Duration::from_millis(20));
            if self.secure().is_ok() {
                return Ok(());
            }
        }
        let _ = fs::remove_file(self.places.side.join("lock"));
        self.secure()
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if Holder::of(&self.places).map_or(self.file.is_some(), |holder| holder.token == self.token)
        {
            let _ = fs::remove_file(self.places.side.join("holder"));
            let _ = fs::remove_file(self.places.side.join("lock"));
            self.file = None;
            self.places.tidy();
        }
    }
}

#[cfg(all(test, unix))]
#[allow(clippy::unwrap_used)]
mod tests {
    use super::*;

    #[test]
    fn a_take_over_leaves_one_writer_even_where_the_lock_cannot_be_opened_again() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("study.yaml"), "").unwrap();
        let places = SidePaths::of(&folder.path().join("study.yaml"), folder.path());
        let [mut first, mut second] = [Lock::new(&places), Lock::new(&places)];
        first.secure().unwrap();
        // As a file that is deleted while open on SMB: its name is there, and cannot be opened.
        fs::remove_file(places.side.join("lock")).unwrap();
        std::os::unix::fs::symlink("nowhere", places.side.join("lock")).unwrap();
        second.seize().unwrap();
        assert!(first.secure().is_err() && second.secure().is_ok());
        fs::remove_file(places.side.join("lock")).unwrap();
        assert!(first.secure().is_err() && second.secure().is_ok() && first.secure().is_err());
    }
}
