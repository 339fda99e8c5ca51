//! Contributions that wait in the side folder. Anyone may add one; whoever holds the file removes it once it is saved.
//!
//! A letter is a file that never changes, named by its sender and its number among that sender's.

use std::{fs, io};

use notify::{EventKind, RecursiveMode, Watcher};

use super::places::SidePaths;
use crate::model::Contribution;

const PREFIX: &str = "inbox_";
/// Where the system cannot tell of a new file.
const LOOK_EVERY: std::time::Duration = std::time::Duration::from_millis(250);

/// The contributions in one file of the inbox.
#[derive(Clone, PartialEq)]
pub struct Letter {
    pub name: String,
    pub contributions: Vec<Contribution>,
}

fn listing(places: &SidePaths) -> Vec<String> {
    let entries = fs::read_dir(&places.side).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    let mut names: Vec<String> = names.filter(|name| name.starts_with(PREFIX)).collect();
    names.sort();
    names
}

/// Each sender's in the order written. One that cannot be read stays where it is.
pub fn read(places: &SidePaths) -> Vec<Letter> {
    // A listing that is made while letters arrive can hold a later one without an earlier one.
    let mut names = listing(places);
    while !names.is_empty() && std::mem::replace(&mut names, listing(places)) != names {}
    let letter = |name: String| {
        let contributions =
            serde_json::from_slice(&fs::read(places.side.join(&name)).ok()?).ok()?;
        Some(Letter {
            name,
            contributions,
        })
    };
    names.into_iter().filter_map(letter).collect()
}

/// In order, so that no crash leaves an earlier state of some words behind a later one.
pub fn remove<'a>(places: &SidePaths, names: impl IntoIterator<Item = &'a String>) {
    for name in names {
        drop(fs::remove_file(places.side.join(name)));
    }
}

/// Calls `ring` when a letter may have come, until it is dropped.
pub fn watch(
    places: &SidePaths,
    ring: impl Fn() + Clone + Send + 'static,
) -> Option<Box<dyn Watcher + Send>> {
    let heed = move |event: notify::Result<notify::Event>| {
        let is_letter = |path: &std::path::PathBuf| {
            path.file_name()
                .is_some_and(|name| name.to_string_lossy().starts_with(PREFIX))
        };
        let may_be_new = |event: notify::Event| {
            let is_written = matches!(event.kind, EventKind::Create(_) | EventKind::Modify(_));
            event.need_rescan() || (is_written && event.paths.iter().any(is_letter))
        };
        if event.map_or(true, may_be_new) {
            ring();
        }
    };
    let start = |mut watcher: Box<dyn Watcher + Send>| {
        watcher
            .watch(&places.side, RecursiveMode::NonRecursive)
            .is_ok()
            .then_some(watcher)
    };
    let told = notify::recommended_watcher(heed.clone())
        .ok()
        .and_then(|watcher| start(Box::new(watcher)));
    let polling = notify::Config::default().with_poll_interval(LOOK_EVERY);
    told.or_else(|| start(Box::new(notify::PollWatcher::new(heed, polling).ok()?)))
}

/// Puts a scribe's contributions in the inbox.
pub struct Sender {
    places: SidePaths,
    name: String,
    written: u64,
    last: Option<Letter>,
}

impl Sender {
    pub fn new(places: SidePaths) -> Self {
        let name = format!(
            "{PREFIX}{:015}_{:016x}",
            chrono::Utc::now().timestamp_millis(),
            fastrand::u64(..)
        );
        Self {
            places,
            name,
            written: 0,
            last: None,
        }
    }

    /// Returns when the letter is on disk.
    pub fn send(&mut self, contributions: &[Contribution]) -> io::Result<()> {
        const ATTEMPTS: usize = 5;
        self.written += 1;
        let name = format!("{}_{:010}.json", self.name, self.written);
        let bytes = serde_json::to_vec(contributions)?;
        // A copy that is closing removes the folder if it is empty.
        let attempt = || self.places.write_beside(&name, &bytes);
        (1..ATTEMPTS).fold(attempt(), |result, _| result.or_else(|_| attempt()))?;
        // While nobody takes them in, each pause in typing would otherwise leave a letter.
        let is_replaced = |earlier: &Contribution| {
            contributions
                .iter()
                .any(|later| later.subject() == earlier.subject())
        };
        let last = self.last.replace(Letter {
            name,
            contributions: contributions.to_vec(),
        });
        remove(
            &self.places,
            last.iter()
                .filter(|last| last.contributions.iter().all(is_replaced))
                .map(|last| &last.name),
        );
        Ok(())
    }
}
