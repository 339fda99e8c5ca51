//! A folder of session files as a library (Appendix A). Nothing is indexed, so nothing can be out of date.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
};

use rayon::prelude::*;

use super::{Error, create, load, recent::yaml_files};
use crate::{
    analysis::team::{
        search::{Found, Query, search},
        starter::starter,
    },
    model::{Gone, Id, Session},
};

/// Why a scenario was not saved as a starter.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum StarterError {
    #[error(transparent)]
    Gone(#[from] Gone),
    #[error(transparent)]
    File(#[from] Error),
    #[error("`{name}` cannot name a starter. Use letters, digits and hyphens, such as `gas-leak`")]
    BadName { name: String },
}

/// The folder that `HRA_LIBRARY` names.
pub fn chosen_folder() -> Option<PathBuf> {
    std::env::var_os("HRA_LIBRARY")
        .filter(|folder| !folder.is_empty())
        .map(PathBuf::from)
}

/// Shared with whoever waits for a search.
#[derive(Default)]
pub struct Progress {
    files: AtomicUsize,
    read: AtomicUsize,
    cancelled: AtomicBool,
}

impl Progress {
    /// Such as `Read 120 of 1000 files`.
    pub fn shown(&self) -> String {
        format!(
            "Read {} of {} files",
            self.read.load(Relaxed),
            self.files.load(Relaxed)
        )
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }
}

/// What a search of the library found.
#[derive(Default)]
pub struct Results {
    /// Those with the most hits first, then by file name.
    pub studies: Vec<(PathBuf, Found)>,
    pub unreadable: Vec<Error>,
    /// How many studies were looked through.
    pub searched: usize,
}

/// Hidden folders hold earlier versions, and a link to a folder could lead in a circle: both are passed over.
fn gather(
    folder: &Path,
    progress: &Progress,
    files: &mut Vec<PathBuf>,
    unreadable: &mut Vec<Error>,
) -> Result<(), Error> {
    let refused = |error| Error::reading(folder, &error);
    files.extend(yaml_files(folder).map_err(refused)?);
    progress.files.store(files.len(), Relaxed);
    for entry in fs::read_dir(folder).map_err(refused)?.flatten() {
        let hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        let names_a_study = !hidden
            && entry
                .path()
                .extension()
                .is_some_and(|ending| ending == "yaml" || ending == "yml");
        unreadable.extend(
            names_a_study
                .then(|| fs::metadata(entry.path()).err())
                .flatten()
                .map(|error| Error::reading(&entry.path(), &error)),
        );
        if !hidden
            && entry.file_type().is_ok_and(|kind| kind.is_dir())
            && !progress.cancelled.load(Relaxed)
        {
            let outcome = gather(&entry.path(), progress, files, unreadable);
            unreadable.extend(outcome.err());
        }
    }
    Ok(())
}

/// Reads every YAML file in and below the folder, on all cores. Only a folder that cannot be read is an error.
pub fn find(folder: &Path, query: &Query, progress: &Progress) -> Result<Results, Error> {
    if !folder.is_dir() {
        return Err(Error::new(
            folder.display(),
            "there is no such folder. Check the name",
        ));
    }
    let mut files = Vec::new();
    let mut results = Results::default();
    gather(folder, progress, &mut files, &mut results.unreadable)?;
    files.sort();
    let look = |path: PathBuf| {
        let found = load(&path).map(|session| search(&session, query));
        progress.read.fetch_add(1, Relaxed);
        (path, found)
    };
    let wanted = files
        .into_par_iter()
        .filter(|_| !progress.cancelled.load(Relaxed));
    for (path, outcome) in wanted.map(look).collect::<Vec<_>>() {
        results.searched += usize::from(outcome.is_ok());
        match outcome {
            Ok(found) => results.studies.extend(found.map(|found| (path, found))),
            Err(error) => results.unreadable.push(error),
        }
    }
    results
        .studies
        .sort_by_key(|(_, found)| std::cmp::Reverse(found.hits.len()));
    Ok(results)
}

pub const STARTER_CAUTION: &str = "only the names that the study lists are replaced.";

/// Writes the scenario to `starters/NAME.yaml` in a company's folder. Never overwrites.
pub fn save_starter(
    session: &Session,
    scenario: &Id,
    company: &Path,
    name: &str,
) -> Result<PathBuf, StarterError> {
    let name = name.trim().trim_end_matches(".yaml");
    if name.is_empty()
        || !name
            .chars()
            .all(|letter| letter.is_alphanumeric() || "-_ ".contains(letter))
    {
        return Err(StarterError::BadName { name: name.into() });
    }
    let folder = company.join("starters");
    let bare = starter(session, scenario).ok_or(Gone("scenario"))?;
    fs::create_dir_all(&folder).map_err(|error| Error::writing(&folder, &error))?;
    let path = folder.join(format!("{name}.yaml"));
    create(&path, &bare)?;
    Ok(path)
}
