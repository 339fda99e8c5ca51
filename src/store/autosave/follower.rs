//! The scribe's side of a shared session. It never locks or writes the file: it reads it, and sends contributions.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};

use super::{
    Autosaver, Status, Waker, hold,
    inbox::{self, Letter, Sender},
    places::SidePaths,
};
use crate::{
    model::{Contribution, Session},
    store::{Error, error::in_plain_words, parse, read, state_folder},
};

const TURN_EVERY: Duration = Duration::from_millis(120);

/// What the scribe's screens and its thread hand each other.
#[derive(Default)]
struct Tray {
    /// In order, from the first that `news` or the last session given does not hold.
    unseen: Vec<Contribution>,
    /// How many of them are on disk.
    sent: usize,
    /// The session as it now is, and how many of `unseen` it holds.
    news: Option<(Session, usize)>,
    trouble: Option<String>,
    closed: bool,
}

/// The file with all that waits to go into it.
struct View {
    places: SidePaths,
    bytes: Vec<u8>,
    in_file: Session,
    letters: Vec<Letter>,
}

impl View {
    /// `None` if nothing has changed.
    fn refresh(&mut self) -> Result<Option<Session>, Error> {
        // A letter only goes once the file holds it, so in this order nothing is missed.
        let letters = inbox::read(&self.places);
        let bytes = read(&self.places.file)?;
        if bytes != self.bytes {
            self.in_file =
                parse(&bytes, &self.places.file.display().to_string())?.with_a_scenario();
        } else if letters == self.letters {
            return Ok(None);
        }
        self.bytes = bytes;
        self.letters = letters;
        let mut session = self.in_file.clone();
        for one in self.letters.iter().flat_map(|letter| &letter.contributions) {
            one.apply(&mut session);
        }
        Ok(Some(session))
    }
}

fn send_waiting(tray: &Mutex<Tray>, sender: &mut Sender) -> std::io::Result<()> {
    let waiting = {
        let tray = hold(tray);
        tray.unseen[tray.sent..].to_vec()
    };
    if !waiting.is_empty() {
        sender.send(&waiting)?;
        hold(tray).sent += waiting.len();
    }
    Ok(())
}

fn keep_following(tray: &Mutex<Tray>, mut view: View, waker: &Waker) {
    let mut sender = Sender::new(view.places.clone());
    loop {
        thread::park_timeout(TURN_EVERY);
        let is_last = hold(tray).closed;
        let trouble = send_waiting(tray, &mut sender)
            .err()
            .map(|error| in_plain_words(&error));
        // A file that cannot be read just now is looked at again, and the last good state stays on screen.
        let news = view.refresh().ok().flatten();
        let mut tray = hold(tray);
        let is_news = news.is_some() || trouble != tray.trouble;
        let sent = tray.sent;
        tray.news = news.map(|session| (session, sent)).or(tray.news.take());
        tray.trouble = trouble;
        drop(tray);
        if is_last {
            return;
        }
        if is_news {
            waker();
        }
    }
}

/// A scribe's connection to a session that another copy writes.
pub struct Follower {
    path: PathBuf,
    tray: Arc<Mutex<Tray>>,
    thread: Option<thread::JoinHandle<()>>,
}

impl Follower {
    pub fn open(path: &Path, waker: Waker) -> Result<(Self, Session), Error> {
        let places = SidePaths::of(path, &state_folder());
        let in_file = parse(&read(path)?, &path.display().to_string())?.with_a_scenario();
        let mut view = View {
            places,
            bytes: Vec::new(),
            in_file,
            letters: Vec::new(),
        };
        let session = view.refresh()?.unwrap_or_else(|| view.in_file.clone());
        let tray = Arc::new(Mutex::new(Tray::default()));
        let shared = Arc::clone(&tray);
        let thread = thread::Builder::new()
            .name("follower".into())
            .spawn(move || keep_following(&shared, view, &waker));
        let thread = thread.map_err(|error| Error::reading(path, &error))?;
        Ok((
            Self {
                path: path.to_owned(),
                tray,
                thread: Some(thread),
            },
            session,
        ))
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Returns at once.
    pub fn send(&self, contributions: Vec<Contribution>) {
        hold(&self.tray).unseen.extend(contributions);
    }

    /// The session, if it has changed, with all that was sent from here.
    pub fn take_news(&self) -> Option<Session> {
        let mut tray = hold(&self.tray);
        let (mut session, held) = tray.news.take()?;
        tray.unseen.drain(..held);
        tray.sent -= held;
        for one in &tray.unseen {
            one.apply(&mut session);
        }
        Some(session)
    }

    /// Why nothing can be sent. It is tried again and again.
    pub fn trouble(&self) -> Option<String> {
        hold(&self.tray).trouble.clone()
    }

    /// Gives the last state of any words that could not be sent.
    pub fn close(mut self) -> Vec<String> {
        hold(&self.tray).closed = true;
        if let Some(thread) = self.thread.take() {
            thread.thread().unpark();
            let _ = thread.join();
        }
        take_in_if_nobody_else_will(&self.path);
        let tray = hold(&self.tray);
        let unsent = &tray.unseen[tray.sent..];
        let is_last = |(place, one): &(usize, &Contribution)| {
            unsent[place + 1..]
                .iter()
                .all(|later| later.subject() != one.subject())
        };
        unsent
            .iter()
            .enumerate()
            .filter(is_last)
            .filter_map(|(_, one)| one.text().map(str::to_owned))
            .collect()
    }
}

impl Drop for Follower {
    fn drop(&mut self) {
        hold(&self.tray).closed = true;
    }
}

pub fn has_waiting_contributions(path: &Path) -> bool {
    !inbox::read(&SidePaths::of(path, &state_folder())).is_empty()
}

/// If this fails the letters stay, and whoever opens the file next takes them in.
fn take_in_if_nobody_else_will(path: &Path) {
    // A letter that comes while the file is held here is left to us by its sender.
    const ROUNDS: usize = 100;
    for _ in (0..ROUNDS).take_while(|_| has_waiting_contributions(path)) {
        let Ok((autosaver, session)) = Autosaver::open(path, Arc::new(|| {})) else {
            return;
        };
        if autosaver.status() != Status::Saved {
            return;
        }
        let mut session = session.with_a_scenario();
        for one in &autosaver.take_contributions() {
            one.apply(&mut session);
        }
        autosaver.save(session);
        if autosaver.close().is_err() {
            return;
        }
    }
}

/// Returns when the words are safe: in the file, or beside it for the copy that has it open.
pub fn contribute(path: &Path, contributions: &[Contribution]) -> Result<(), Error> {
    let places = SidePaths::of(path, &state_folder());
    Sender::new(places.clone())
        .send(contributions)
        .map_err(|error| Error::writing(&places.side, &error))?;
    take_in_if_nobody_else_will(path);
    Ok(())
}
