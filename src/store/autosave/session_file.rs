//! The rules of saving, with no threads: what is on disk, what should be, and what stands in the way.

use std::{
    collections::BTreeSet,
    fs, io,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use super::{
    Status,
    inbox::{self, Letter},
    loadable_yaml,
    lock::{Held, Lock},
    places::SidePaths,
    rescue,
    serialiser::Serialiser,
    versions::{self, Kind},
};
use crate::{
    model::Session,
    store::{
        Error,
        atomic::{Draft, holds, sweep_drafts},
        error::in_plain_words,
        file::read_bytes,
        parse, read, to_yaml,
    },
};

const VERSION_EVERY: Duration = Duration::from_secs(5 * 60);

/// The file's bytes with what they say.
#[derive(Clone)]
struct Contents {
    bytes: Vec<u8>,
    session: Session,
}

impl Contents {
    fn read(path: &Path) -> Result<Self, Error> {
        let bytes = read(path)?;
        Ok(Self {
            session: parse(&bytes, &path.display().to_string())?,
            bytes,
        })
    }
}

/// The file on disk: what it holds, its lock and its earlier versions.
pub struct SessionFile {
    pub places: SidePaths,
    /// Tells the room's view that the place is that of an open workshop.
    pub presence: Option<std::fs::File>,
    pub status: Status,
    /// The latest work.
    pub wanted: Session,
    pub notice: Option<String>,
    /// The letters of the inbox that `wanted` holds.
    pub absorbed: Vec<String>,
    /// Those that were passed on, and may still be there.
    delivered: BTreeSet<String>,
    lock: Lock,
    serialiser: Serialiser,
    opened: Contents,
    /// As this copy last read or wrote it.
    disk: Contents,
    /// Whose owner and permissions the file gets, should it be deleted under us.
    access: Option<fs::Metadata>,
    last_version: Option<Instant>,
    /// Unsavable work, and where its copy is.
    rescued: Option<(Session, PathBuf)>,
}

impl SessionFile {
    pub fn open(path: &Path, state: &Path) -> Result<Self, Error> {
        let mut session_file = Self::begin(path, state)?;
        if session_file.status == Status::Saved {
            session_file.resume();
        }
        Ok(session_file)
    }

    /// From the file alone, whatever was left of an earlier one of that name.
    pub fn begin(path: &Path, state: &Path) -> Result<Self, Error> {
        let places = SidePaths::of(path, state);
        let mut lock = Lock::new(&places);
        // Locking first means that no other copy saves between our reading and our writing.
        let locked = if places.file.is_file() {
            lock.secure()
        } else {
            Ok(())
        };
        let opened = Contents::read(path).map_err(|error| with_way_back(error, &places))?;
        Ok(Self {
            status: locked.map_or_else(
                |Held { by: holder }| Status::ReadOnly { holder },
                |()| Status::Saved,
            ),
            wanted: opened.session.clone(),
            notice: None,
            presence: None,
            absorbed: Vec::new(),
            delivered: BTreeSet::new(),
            lock,
            serialiser: Serialiser::default(),
            disk: opened.clone(),
            opened,
            access: fs::metadata(&places.file).ok(),
            last_version: None,
            rescued: None,
            places,
        })
    }

    /// Picks up after the copy that held the file before.
    fn resume(&mut self) {
        sweep_drafts(&self.places.file);
        let Some((work, same_base)) = rescue::find(&self.places, &self.disk.bytes) else {
            return;
        };
        self.rescued = Some((work.clone(), self.places.rescue()));
        self.wanted = work;
        if self.is_behind() {
            self.notice = Some("Recovered the work that could not be saved last time".into());
            if !same_base {
                self.status = Status::ChangedOutside;
            }
        }
        self.flush();
    }

    fn is_behind(&self) -> bool {
        self.wanted != self.disk.session
    }

    /// Brings the file up to date, or else the rescue copy.
    pub fn flush(&mut self) {
        if !matches!(
            self.status,
            Status::ReadOnly { .. } | Status::ChangedOutside
        ) {
            self.status = match self.is_behind().then(|| self.write()) {
                None => Status::Saved,
                Some(Ok(status)) => status,
                Some(Err(error)) => Status::Failed {
                    reason: in_plain_words(&error),
                },
            };
        }
        if self.is_behind() {
            self.rescue();
        } else if !matches!(self.status, Status::ReadOnly { .. }) {
            self.drop_rescue();
        }
        if self.status == Status::Saved {
            inbox::remove(&self.places, &std::mem::take(&mut self.absorbed));
        }
    }

    /// Only the copy that holds the file takes any.
    pub fn new_letters(&mut self) -> Vec<Letter> {
        if matches!(self.status, Status::ReadOnly { .. }) {
            return Vec::new();
        }
        let letters = inbox::read(&self.places);
        let earlier = std::mem::replace(
            &mut self.delivered,
            letters.iter().map(|letter| letter.name.clone()).collect(),
        );
        letters
            .into_iter()
            .filter(|letter| !earlier.contains(&letter.name))
            .collect()
    }

    pub fn forget_letters(&mut self) {
        (self.absorbed, self.delivered) = Default::default();
    }

    fn write(&mut self) -> io::Result<Status> {
        if let Some(obstacle) = self.obstacle()? {
            return Ok(obstacle);
        }
        // Undoing everything gives back the very bytes, comments and all.
        let bytes = if self.wanted == self.opened.session {
            self.opened.bytes.clone()
        } else {
            self.serialiser.write(&self.wanted).into_bytes()
        };
        let draft = match fs::metadata(&self.places.file) {
            Ok(access) => {
                self.access = Some(access);
                Draft::replacing(&self.places.file, &bytes)?
            }
            Err(_) => Draft::write(&self.places.file, &bytes, self.access.as_ref())?,
        };
        self.keep_version()?;
        // Syncing takes a while, so look again at the last moment.
        if let Some(obstacle) = self.obstacle()? {
            return Ok(obstacle);
        }
        draft.publish()?;
        self.disk = Contents {
            bytes,
            session: self.wanted.clone(),
        };
        Ok(Status::Saved)
    }

    fn obstacle(&mut self) -> io::Result<Option<Status>> {
        if let Err(Held { by: holder }) = self.lock.secure() {
            return Ok(Some(Status::ReadOnly { holder }));
        }
        match holds(&self.places.file, &self.disk.bytes) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            same => Ok((!same?).then_some(Status::ChangedOutside)),
        }
    }

    fn on_disk(&self) -> io::Result<Option<Vec<u8>>> {
        match read_bytes(&self.places.file) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            other => other.map(Some),
        }
    }

    fn keep_version(&mut self) -> io::Result<()> {
        let keep = |kind, contents: &Contents| versions::keep(&self.places, kind, &contents.bytes);
        match self.last_version {
            // An original cannot be made again, so the file is not rewritten until it is safe.
            None if !is_as_written(
                &self.opened.bytes,
                &self.serialiser.write(&self.opened.session),
            ) =>
            {
                _ = keep(Kind::Original, &self.opened)?
            }
            None => _ = keep(Kind::Opened, &self.opened),
            Some(last) if last.elapsed() >= VERSION_EVERY => _ = keep(Kind::Working, &self.disk),
            Some(_) => return Ok(()),
        }
        self.last_version = Some(Instant::now());
        Ok(())
    }

    fn rescue_copy(&self) -> Option<&Path> {
        let (work, path) = self.rescued.as_ref()?;
        (*work == self.wanted && path.exists()).then_some(path)
    }

    fn rescue(&mut self) {
        if self.rescue_copy().is_some() {
            return;
        }
        let copy = match self.status {
            // The rescue copy belongs to the holder, who would overwrite it.
            Status::ReadOnly { .. } => self.set_aside(),
            _ => rescue::write(&self.places, &self.wanted, &self.disk.bytes),
        };
        if let Ok(path) = copy {
            self.rescued = Some((self.wanted.clone(), path));
        }
    }

    fn set_aside(&self) -> io::Result<PathBuf> {
        let path = versions::keep(
            &self.places,
            Kind::Mine,
            loadable_yaml(&self.wanted).as_bytes(),
        )?;
        // One version for a run of such edits, so that they do not crowd out the others.
        if let Some((_, earlier)) = self
            .rescued
            .as_ref()
            .filter(|(_, earlier)| *earlier != path)
            && versions::list(&self.places)
                .iter()
                .any(|version| version.path == *earlier && version.is_mine())
        {
            let _ = fs::remove_file(earlier);
        }
        Ok(path)
    }

    pub fn drop_rescue(&mut self) {
        if self
            .rescued
            .take()
            .is_some_and(|(_, path)| path == self.places.rescue())
        {
            let _ = fs::remove_file(self.places.rescue());
        }
    }

    fn unwritable(&self, error: &io::Error) -> Error {
        Error::writing(&self.places.side, error)
    }

    pub fn keep_mine(&mut self) -> Result<(), Error> {
        if let Some(theirs) = self
            .on_disk()
            .map_err(|error| Error::reading(&self.places.file, &error))?
        {
            let by_hand = parse(&theirs, "")
                .map_or(true, |session| !is_as_written(&theirs, &to_yaml(&session)));
            let kind = if by_hand {
                Kind::Original
            } else {
                Kind::Theirs
            };
            versions::keep(&self.places, kind, &theirs).map_err(|error| self.unwritable(&error))?;
            // No session equals the default one, which lacks `format`, so ours is written whatever it is.
            self.disk = Contents {
                bytes: theirs,
                session: Session::default(),
            };
        }
        self.status = Status::Saving;
        self.flush();
        Ok(())
    }

    /// Starts afresh from the file, after setting aside any work that it lacks.
    pub fn load_theirs(&mut self) -> Result<(), Error> {
        let theirs = Contents::read(&self.places.file)?;
        if self.wanted != theirs.session
            && (self.is_behind() || self.status == Status::ChangedOutside)
        {
            self.set_aside().map_err(|error| self.unwritable(&error))?;
            self.notice = Some("Your own changes are kept among the earlier versions".into());
        }
        self.drop_rescue();
        self.wanted = theirs.session.clone();
        self.disk = theirs.clone();
        self.opened = theirs;
        self.status = Status::Saved;
        self.last_version = None;
        Ok(())
    }

    pub fn take_over(&mut self) -> Result<(), Error> {
        self.lock.seize().map_err(|Held { by: holder }| {
            Error::new(
                self.places.file.display(),
                format!(
                    "cannot be taken over from the other copy ({holder}). Close it there, or save under another name"
                ),
            )
        })?;
        // The rescue copy, if there is one, is now the other's last word.
        self.rescued
            .take_if(|(_, path)| *path == self.places.rescue());
        self.load_theirs()?;
        self.resume();
        Ok(())
    }

    /// Says where the work is, if it is not in its file.
    pub fn close(&mut self) -> Result<(), Error> {
        self.flush();
        let reason = match &self.status {
            _ if !self.is_behind() => return Ok(()),
            Status::Failed { reason } => reason.clone(),
            Status::ReadOnly { holder } => format!("it is open in another copy ({holder})"),
            _ => "it was changed from outside".into(),
        };
        let whereabouts = match self.rescue_copy() {
            Some(path) if path == self.places.rescue() => {
                format!(
                    "Your work is in {}, and comes back when you open the session again",
                    path.display()
                )
            }
            other => match other
                .map(Path::to_owned)
                .or_else(|| rescue::last_resort(&self.wanted))
            {
                Some(path) => format!("Your work is in {}", path.display()),
                None => {
                    "No rescue copy could be written either, so the latest changes are lost".into()
                }
            },
        };
        Err(Error::new(
            self.places.file.display(),
            format!("not saved: {reason}. {whereabouts}"),
        ))
    }
}

/// Points from a file that will not load to the latest copy that may.
fn with_way_back(mut error: Error, places: &SidePaths) -> Error {
    let latest = || {
        versions::list(places)
            .into_iter()
            .next()
            .map(|version| version.path)
    };
    if let Some(copy) = Some(places.rescue())
        .filter(|path| path.exists())
        .or_else(latest)
    {
        error.detail.message += &format!(" (an earlier copy is in {})", copy.display());
    }
    error
}

/// Git on Windows checks a file out with other line ends, which is nobody's handwriting.
fn is_as_written(bytes: &[u8], ours: &str) -> bool {
    bytes == ours.as_bytes() || bytes == ours.replace('\n', "\r\n").as_bytes()
}
