//! Watches a session and the facilitator's place in it, for the room's view. It writes nothing.

use std::{
    fs::{self, File, TryLockError},
    path::Path,
    sync::{Arc, Mutex, Weak},
    thread,
    time::{Duration, SystemTime},
};

use super::{Waker, hold, places::SidePaths};
use crate::{
    model::Session,
    store::{Error, load, state_folder},
};

const LOOK_EVERY: Duration = Duration::from_millis(100);

/// The session, and where the facilitator is in it.
#[derive(Clone, Default)]
pub struct Sight {
    /// As it was when it could last be read. `None` until the file exists.
    pub session: Option<Session>,
    /// What `Autosaver::set_place` was last given, while this user's workshop has the file open.
    pub place: Option<String>,
}

/// Held by the copy that writes the place, so that a place left over from yesterday is never taken for today's.
pub fn claim_presence(places: &SidePaths) -> Option<File> {
    let file = File::options()
        .create(true)
        .truncate(false)
        .write(true)
        .open(places.presence())
        .ok()?;
    // An onlooker holds it for an instant whenever it looks.
    let is_free = |_: usize| {
        let is_taken = matches!(file.try_lock(), Err(TryLockError::WouldBlock));
        thread::sleep(Duration::from_millis(is_taken.into()));
        !is_taken
    };
    (0..3).any(is_free).then_some(file)
}

fn live_place(places: &SidePaths) -> Option<String> {
    let presence = File::open(places.presence()).ok()?;
    let is_held = matches!(presence.try_lock_shared(), Err(TryLockError::WouldBlock));
    drop(presence);
    is_held
        .then(|| fs::read_to_string(places.place()).ok())
        .flatten()
}

fn keep_looking(path: &Path, news: &Weak<Mutex<Option<Sight>>>, waker: &Waker) {
    let mut sight = Sight::default();
    let mut read_at: Option<(SystemTime, u64)> = None;
    while let Some(news) = news.upgrade() {
        // Afresh each time, since a file that did not exist at first may turn out to be a link.
        let place = live_place(&SidePaths::of(path, &state_folder()));
        let has_moved = std::mem::replace(&mut sight.place, place.clone()) != place;
        let stamp = fs::metadata(path)
            .ok()
            .and_then(|file| Some((file.modified().ok()?, file.len())));
        // Some disks keep times so coarsely that a second save can look like the first.
        let is_recent =
            stamp.is_some_and(|(at, _)| at.elapsed().is_ok_and(|age| age < Duration::from_secs(3)));
        let loaded = (stamp != read_at || is_recent)
            .then(|| load(path).ok())
            .flatten()
            .map(Session::with_a_scenario);
        read_at = if loaded.is_some() { stamp } else { read_at };
        let changed = loaded.filter(|session| sight.session.as_ref() != Some(session));
        if has_moved || changed.is_some() {
            sight.session = changed.or(sight.session);
            *hold(&news) = Some(sight.clone());
            waker();
        }
        drop(news);
        thread::sleep(LOOK_EVERY);
    }
}

/// Watches a session for the room's view.
pub struct Onlooker {
    news: Arc<Mutex<Option<Sight>>>,
}

impl Onlooker {
    /// A file that is missing is waited for; one that is no session is an error.
    pub fn start(path: &Path, waker: Waker) -> Result<Self, Error> {
        if path.exists() {
            load(path)?;
        }
        let news = Arc::new(Mutex::new(None));
        let shared = Arc::downgrade(&news);
        let watched = path.to_owned();
        let thread = thread::Builder::new().name("onlooker".into());
        thread
            .spawn(move || keep_looking(&watched, &shared, &waker))
            .map_err(|error| Error::reading(path, &error))?;
        Ok(Self { news })
    }

    pub fn take_news(&self) -> Option<Sight> {
        hold(&self.news).take()
    }
}
