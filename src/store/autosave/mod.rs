//! Keeps an open session saved, from a background thread.

mod follower;
mod inbox;
mod lock;
mod onlooker;
mod places;
mod rescue;
mod serialiser;
mod session_file;
mod versions;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    thread,
    time::Duration,
};

pub use follower::{Follower, contribute, has_waiting_contributions};
use inbox::Letter;
pub use onlooker::{Onlooker, Sight};
use places::SidePaths;
use serialiser::Serialiser;
use session_file::SessionFile;
pub use versions::Version;

use super::{Error, atomic::Draft, load, state_folder};
use crate::model::{Contribution, Session};

/// How long further changes may gather before a save begins.
const GATHERING: Duration = Duration::from_millis(120);
const RETRY_EVERY: Duration = Duration::from_secs(1);

pub type Waker = Arc<dyn Fn() + Send + Sync>;

/// How saving stands.
#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Saved,
    Saving,
    /// Another copy has the file. `holder` reads like `kari on rig-7 since 2015-04-17 09:30`.
    ReadOnly {
        holder: String,
    },
    /// It is being retried. `reason` reads like `the disk is full`.
    Failed {
        reason: String,
    },
    /// Nothing is saved to the file until `keep_mine`, `load_theirs` or `save_as`.
    ChangedOutside,
}

/// What the screens and the saver hand each other. It is never locked across a disk operation.
struct Tray {
    /// The latest session handed in, and whether the saver has yet to take it.
    session: Session,
    session_waits: bool,
    place: Option<String>,
    place_waits: bool,
    place_was_set: bool,
    status: Status,
    closed: bool,
    /// The inbox may have a new letter.
    inbox_waits: bool,
    /// Letters that the screens have yet to take.
    arrived: Vec<Letter>,
    /// The names of those that they took, but that no session handed in holds yet.
    taken: Vec<String>,
    /// And of those that `session` holds.
    absorbed: Vec<String>,
}

/// What the screens and the saver's thread both hold.
struct Shared {
    tray: Mutex<Tray>,
    bell: Condvar,
    /// Locked before `tray` when both are needed.
    session_file: Mutex<SessionFile>,
    waker: Waker,
}

fn loadable_yaml(session: &Session) -> String {
    Serialiser::default().write(session)
}

/// Work must still be saved after a panic.
fn hold<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Shared {
    /// Acts on the file with all that was handed in, and publishes the status that results.
    fn with_session_file<T>(&self, act: impl FnOnce(&mut SessionFile) -> T) -> T {
        let mut session_file = hold(&self.session_file);
        let mut tray = hold(&self.tray);
        if std::mem::take(&mut tray.session_waits) {
            session_file.wanted = tray.session.clone();
        }
        let place = std::mem::take(&mut tray.place_waits)
            .then(|| tray.place.clone())
            .flatten();
        session_file.absorbed.append(&mut tray.absorbed);
        tray.inbox_waits = false;
        drop(tray);

        let result = act(&mut session_file);
        let letters = session_file.new_letters();
        if matches!(session_file.status, Status::ReadOnly { .. }) {
            session_file.presence = None;
        } else if place.is_some_and(|place| {
            session_file
                .places
                .write_own(&session_file.places.place(), place.as_bytes())
                .is_ok()
        }) {
            session_file.presence = session_file
                .presence
                .take()
                .or_else(|| onlooker::claim_presence(&session_file.places));
        }

        let mut tray = hold(&self.tray);
        if !tray.session_waits {
            tray.session = session_file.wanted.clone();
        }
        let status = match &session_file.status {
            Status::Saved if tray.session_waits => Status::Saving,
            other => other.clone(),
        };
        let calm = |status: &Status| matches!(status, Status::Saved | Status::Saving);
        let is_news = !letters.is_empty()
            || (status != tray.status && !(calm(&status) && calm(&tray.status)));
        tray.arrived.extend(letters);
        tray.status = status;
        drop(tray);
        if is_news {
            self.bell.notify_one();
            (self.waker)();
        }
        result
    }

    fn keep_saving(&self) {
        loop {
            let failing = |tray: &Tray| matches!(tray.status, Status::Failed { .. });
            let idle = |tray: &mut Tray| {
                !(tray.closed || tray.session_waits || tray.place_waits || tray.inbox_waits)
            };
            let tray = self
                .bell
                .wait_while(hold(&self.tray), |tray| idle(tray) && !failing(tray));
            let tray = tray.unwrap_or_else(PoisonError::into_inner);
            let (tray, _) = self
                .bell
                .wait_timeout_while(tray, RETRY_EVERY, idle)
                .unwrap_or_else(PoisonError::into_inner);
            if tray.closed {
                return;
            }
            drop(tray);
            // Sleeping, rather than waiting on the bell, spares each key a wake-up of this thread.
            thread::park_timeout(GATHERING);
            self.with_session_file(SessionFile::flush);
        }
    }
}

/// What `Autosaver::set_place` was last given for this file.
pub fn last_place(path: &Path) -> Option<String> {
    std::fs::read_to_string(SidePaths::of(path, &state_folder()).place()).ok()
}

/// Dropping it saves too, but only `close` tells whether that worked.
pub struct Autosaver {
    shared: Arc<Shared>,
    saver: Option<thread::JoinHandle<()>>,
    path: PathBuf,
    state: PathBuf,
    places: SidePaths,
    notice: Option<String>,
    /// Watches the inbox for as long as it is held.
    watcher: Option<Box<dyn notify::Watcher + Send>>,
}

impl Autosaver {
    /// `waker` is called when the status enters or leaves `ReadOnly`, `Failed` or `ChangedOutside`, and when
    /// contributions have come.
    pub fn open(path: impl AsRef<Path>, waker: Waker) -> Result<(Self, Session), Error> {
        Self::open_with_state(path.as_ref(), &state_folder(), waker)
    }

    /// With another state folder than the user's.
    pub fn open_with_state(
        path: &Path,
        state: &Path,
        waker: Waker,
    ) -> Result<(Self, Session), Error> {
        let mut session_file = SessionFile::open(path, state)?;
        let path = path.to_owned();
        let state = state.to_owned();
        let session = session_file.wanted.clone();
        let places = session_file.places.clone();
        let notice = session_file.notice.take();
        let tray = Tray {
            session: session.clone(),
            session_waits: false,
            place: std::fs::read_to_string(places.place()).ok(),
            place_waits: false,
            place_was_set: false,
            status: session_file.status.clone(),
            closed: false,
            inbox_waits: false,
            arrived: Vec::new(),
            taken: Vec::new(),
            absorbed: Vec::new(),
        };
        let shared = Arc::new(Shared {
            tray: Mutex::new(tray),
            bell: Condvar::new(),
            session_file: Mutex::new(session_file),
            waker,
        });
        let work = Arc::clone(&shared);
        let saver = thread::Builder::new()
            .name("saver".into())
            .spawn(move || work.keep_saving());
        let saver = saver.map_err(|error| Error::reading(&path, &error))?;
        let mut autosaver = Self {
            shared,
            saver: Some(saver),
            path,
            state,
            places,
            notice,
            watcher: None,
        };
        autosaver.watch_inbox();
        Ok((autosaver, session))
    }

    /// Begins with what is there already.
    fn watch_inbox(&mut self) {
        let shared = Arc::downgrade(&self.shared);
        self.watcher = inbox::watch(&self.places, move || {
            if let Some(shared) = shared.upgrade() {
                hold(&shared.tray).inbox_waits = true;
                shared.bell.notify_one();
            }
        });
        self.shared.with_session_file(|_| ());
    }

    /// What a scribe has sent. The next session that is handed to `save` must hold it.
    pub fn take_contributions(&self) -> Vec<Contribution> {
        let mut tray = hold(&self.shared.tray);
        let letters = std::mem::take(&mut tray.arrived);
        tray.taken
            .extend(letters.iter().map(|letter| letter.name.clone()));
        letters
            .into_iter()
            .flat_map(|letter| letter.contributions)
            .collect()
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Returns at once. Handing in an unchanged session costs next to nothing.
    pub fn save(&self, session: Session) {
        let mut tray = hold(&self.shared.tray);
        let taken = std::mem::take(&mut tray.taken);
        if tray.session != session || !taken.is_empty() {
            tray.absorbed.extend(taken);
            tray.session = session;
            tray.session_waits = true;
            if tray.status == Status::Saved {
                tray.status = Status::Saving;
            }
            self.shared.bell.notify_one();
        }
    }

    /// Saves now, and returns when that is done or has failed.
    pub fn flush(&self) -> Status {
        self.shared.with_session_file(SessionFile::flush);
        self.status()
    }

    pub fn status(&self) -> Status {
        hold(&self.shared.tray).status.clone()
    }

    /// Something to tell the user once, after `open`, `take_over` or `load_theirs`.
    pub fn take_notice(&mut self) -> Option<String> {
        self.notice.take()
    }

    /// Remembers where the user is, outside the session file.
    pub fn set_place(&self, place: String) {
        let mut tray = hold(&self.shared.tray);
        // The first is written even if it is the same as last time, for the room to see that the workshop is open.
        if !std::mem::replace(&mut tray.place_was_set, true) || tray.place.as_ref() != Some(&place)
        {
            tray.place = Some(place);
            tray.place_waits = true;
            self.shared.bell.notify_one();
        }
    }

    pub fn place(&self) -> Option<String> {
        hold(&self.shared.tray).place.clone()
    }

    fn reload(&mut self, how: fn(&mut SessionFile) -> Result<(), Error>) -> Result<Session, Error> {
        let session;
        (session, self.notice) = self.shared.with_session_file(|session_file| {
            how(session_file)?;
            // The session is now the file's, so what is not saved in it must be read again.
            session_file.forget_letters();
            let mut tray = hold(&self.shared.tray);
            (tray.arrived, tray.taken) = Default::default();
            Ok::<_, Error>((session_file.wanted.clone(), session_file.notice.take()))
        })?;
        self.watch_inbox();
        Ok(session)
    }

    /// Gives the session, and sets the place, as the other copy left them. It can take a few seconds.
    pub fn take_over(&mut self) -> Result<Session, Error> {
        let session = self.reload(SessionFile::take_over)?;
        if let Ok(place) = std::fs::read_to_string(self.places.place()) {
            let mut tray = hold(&self.shared.tray);
            tray.place = Some(place);
            tray.place_was_set = false;
        }
        Ok(session)
    }

    /// Saves over the outside change, which is kept as a version.
    pub fn keep_mine(&self) -> Result<(), Error> {
        self.shared.with_session_file(SessionFile::keep_mine)
    }

    /// Gives the file as it now is. Our own work is kept as a version.
    pub fn load_theirs(&mut self) -> Result<Session, Error> {
        self.reload(SessionFile::load_theirs)
    }

    /// Carries on in a new file, with the permissions of the present one.
    pub fn save_as(&mut self, path: &Path) -> Result<(), Error> {
        self.places = self.shared.with_session_file(|session_file| {
            let like = std::fs::metadata(&session_file.places.file).ok();
            Draft::write(
                path,
                loadable_yaml(&session_file.wanted).as_bytes(),
                like.as_ref(),
            )
            .and_then(Draft::writable)
            .and_then(Draft::publish_as_new)
            .map_err(|error| Error::writing(path, &error))?;
            let new = SessionFile::begin(path, &self.state)?;
            session_file.drop_rescue();
            *session_file = new;
            Ok::<_, Error>(session_file.places.clone())
        })?;
        self.path = path.to_owned();
        self.watch_inbox();

        hold(&self.shared.tray).place_waits = true;
        self.shared.bell.notify_one();
        Ok(())
    }

    /// Latest first.
    pub fn versions(&self) -> Vec<Version> {
        versions::list(&self.places)
    }

    pub fn read_version(&self, version: &Version) -> Result<Session, Error> {
        load(&version.path)
    }

    /// Saves and lets go of the file. The error says where the work is instead.
    pub fn close(mut self) -> Result<(), Error> {
        self.finish()
    }

    fn finish(&mut self) -> Result<(), Error> {
        let Some(saver) = self.saver.take() else {
            return Ok(());
        };
        hold(&self.shared.tray).closed = true;
        self.shared.bell.notify_one();
        saver.thread().unpark();
        let _ = saver.join();
        self.shared.with_session_file(SessionFile::close)
    }
}

impl Drop for Autosaver {
    fn drop(&mut self) {
        let _ = self.finish();
    }
}
