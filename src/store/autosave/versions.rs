//! Earlier states of a session, each a whole file named by its time and kind.

use std::{cmp::Reverse, fs, io, path::PathBuf};

use chrono::{DateTime, FixedOffset, Local};
use rustc_hash::FxHashSet;

use super::places::SidePaths;
use crate::model::Stamp;

const NAME_LAYOUT: &str = "%Y%m%dT%H%M%S%.3f%z";

/// Routine versions are thinned to the latest few, then one an hour, then one a day.
const LATEST: usize = 12;
const HOURS: usize = 12;
const DAYS: usize = 16;
/// Of the sides that lost a conflict.
const MOST_SET_ASIDE: usize = 20;

/// Why a version was kept.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Original,
    Opened,
    Working,
    Theirs,
    Mine,
}

impl Kind {
    const ALL: [Self; 5] = [
        Self::Original,
        Self::Opened,
        Self::Working,
        Self::Theirs,
        Self::Mine,
    ];

    /// In the file's name, and on the screen.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Original => ("original", "original, as written by hand"),
            Self::Opened => ("opened", "as it was opened"),
            Self::Working => ("working", "while working"),
            Self::Theirs => ("theirs", "changed from outside"),
            Self::Mine => ("mine", "own work, set aside"),
        }
    }
}

/// An earlier state of the file.
#[derive(Clone, Debug, PartialEq)]
pub struct Version {
    pub when: Stamp,
    pub label: &'static str,
    pub path: PathBuf,
    kind: Kind,
}

impl Version {
    pub(super) fn is_mine(&self) -> bool {
        self.kind == Kind::Mine
    }

    fn at(path: PathBuf) -> Option<Self> {
        let (time, key) = path
            .file_name()?
            .to_str()?
            .strip_suffix(".yaml")?
            .split_once('_')?;
        let kind = Kind::ALL.into_iter().find(|kind| kind.names().0 == key)?;
        let when = DateTime::<FixedOffset>::parse_from_str(time, NAME_LAYOUT)
            .ok()?
            .to_rfc3339()
            .parse()
            .ok()?;
        Some(Self {
            when,
            label: kind.names().1,
            path,
            kind,
        })
    }
}

/// Latest first.
pub fn list(places: &SidePaths) -> Vec<Version> {
    let entries = [&places.side, &places.own]
        .into_iter()
        .flat_map(fs::read_dir)
        .flatten()
        .flatten();
    let mut versions: Vec<Version> = entries
        .filter_map(|entry| Version::at(entry.path()))
        .collect();
    versions.sort_by_key(|version| Reverse(version.when));
    versions
}

/// Keeps the bytes beside the session or, failing that, in the user's own folder, and says where.
pub fn keep(places: &SidePaths, kind: Kind, bytes: &[u8]) -> io::Result<PathBuf> {
    let earlier = list(places);
    let has_these = |version: &&Version| {
        version
            .path
            .metadata()
            .is_ok_and(|file| file.len() == bytes.len() as u64)
            && fs::read(&version.path).is_ok_and(|held| held == bytes)
    };
    // Only an original is sure to stay, so only that can stand in for a new version.
    if let Some(same) = earlier
        .iter()
        .filter(|version| version.kind == Kind::Original)
        .find(has_these)
    {
        return Ok(same.path.clone());
    }
    let name = format!(
        "{}_{}.yaml",
        Local::now().format(NAME_LAYOUT),
        kind.names().0
    );
    let path = match places.write_beside(&name, bytes) {
        Ok(()) => places.side.join(name),
        Err(_) => places
            .write_own(&places.own.join(&name), bytes)
            .map(|()| places.own.join(name))?,
    };
    for version in surplus(&earlier).filter(|version| version.path != path) {
        let _ = fs::remove_file(&version.path);
    }
    Ok(path)
}

fn surplus(versions: &[Version]) -> impl Iterator<Item = &Version> {
    let mut latest = 0;
    let mut set_aside = 0;
    let mut hours = FxHashSet::default();
    let mut days = FxHashSet::default();
    versions.iter().filter(move |version| match version.kind {
        Kind::Original => false,
        Kind::Theirs | Kind::Mine => {
            set_aside += 1;
            set_aside > MOST_SET_ASIDE
        }
        Kind::Opened | Kind::Working => {
            let day = version.when.date().to_string();
            let hour = format!("{day} {:.2}", version.when.time_of_day());
            latest += 1;
            match (latest <= LATEST, hours.len() < HOURS) {
                (true, _) => false,
                (_, true) => !hours.insert(hour),
                _ => days.len() >= DAYS || !days.insert(day),
            }
        }
    })
}
