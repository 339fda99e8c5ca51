//! A search of the library in the background, so that the keyboard never waits for it.

use std::{
    cell::RefCell,
    path::{Path, PathBuf},
    sync::{Arc, OnceLock, mpsc},
    thread,
    time::Duration,
};

use crate::{
    analysis::team::search::Query,
    store::{
        self,
        library::{self, Progress, Results},
    },
    tui::page::Workshop,
};

/// A search of the library that is under way.
pub struct Scan {
    pub query: Query,
    pub progress: Progress,
    pub outcome: OnceLock<Result<Results, store::Error>>,
}

/// What was found is no part of the session, and a page must be built without waiting, so it is held here.
#[derive(Default)]
struct Shelf {
    folder: Option<PathBuf>,
    /// The latest search for words, and the latest for similar events.
    scans: [Option<Arc<Scan>>; 2],
}

thread_local! {
    static SHELF: RefCell<Shelf> = RefCell::default();
}

/// The folder typed in this sitting, or the one that `HRA_LIBRARY` names, or the session's own.
pub fn folder(file: Option<&Path>) -> PathBuf {
    let beside = || {
        file?
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .map(Path::to_owned)
    };
    SHELF
        .with_borrow(|shelf| shelf.folder.clone())
        .or_else(library::chosen_folder)
        .or_else(beside)
        .unwrap_or(".".into())
}

pub fn use_folder(folder: PathBuf) {
    SHELF.with_borrow_mut(|shelf| shelf.folder = Some(folder));
}

pub fn latest(of_similar: bool) -> Option<Arc<Scan>> {
    SHELF.with_borrow(|shelf| shelf.scans[usize::from(of_similar)].clone())
}

pub fn start(workshop: &mut dyn Workshop, query: Query) {
    const PAUSE: Duration = Duration::from_millis(250);
    let slot = usize::from(matches!(query, Query::Like(_)));
    let scan = Arc::new(Scan {
        query,
        progress: Progress::default(),
        outcome: OnceLock::new(),
    });
    if let Some(earlier) =
        SHELF.with_borrow_mut(|shelf| shelf.scans[slot].replace(Arc::clone(&scan)))
    {
        earlier.progress.cancel();
    }
    let folder = folder(workshop.file());
    let wake = workshop.waker();
    let own = workshop.file().and_then(|file| file.canonicalize().ok());
    let (running, ended) = mpsc::channel::<()>();
    thread::spawn(move || {
        let mut outcome = library::find(&folder, &scan.query, &scan.progress);
        if let Ok(results) = &mut outcome {
            results
                .studies
                .retain(|(path, _)| own.is_none() || path.canonicalize().ok() != own);
        }
        scan.outcome.get_or_init(|| outcome);
        drop(running);
    });
    thread::spawn(move || {
        while ended.recv_timeout(PAUSE) == Err(mpsc::RecvTimeoutError::Timeout) {
            wake();
        }
        wake();
    });
    // The page must be built again to become live.
    workshop.preferences_mut();
}
