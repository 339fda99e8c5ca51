//! A study's pictures, which are kept in a folder beside its session.

mod image;

use std::path::{Component, Path, PathBuf};

pub use self::image::{Encoding, Fault, Image};
use super::write_atomically;
use crate::{
    analysis::checks::{Finding, Rule, Spot, Wording},
    model::{FileName, Picture, Scenario, Session, fingerprint_of_bytes},
};

/// Why a picture was not put in the study's folder.
#[derive(Debug, thiserror::Error)]
pub enum PictureError {
    #[error(transparent)]
    File(#[from] super::Error),
    #[error("{name}: {fault}")]
    Unusable { name: String, fault: Fault },
    #[error("Pictures are kept beside the session, so save it as a file first")]
    NoFolder,
}

const FOLDER: &str = "pictures";

/// The folder that holds a session, and that its pictures may not leave.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StudyFolder(Option<PathBuf>);

impl StudyFolder {
    /// A session with no file has no pictures.
    pub fn of(session_file: Option<&Path>) -> Self {
        let folder = |file: &Path| {
            super::atomic::folder_of(&super::atomic::resolve(file))
                .canonicalize()
                .ok()
        };
        Self(session_file.and_then(folder))
    }

    /// Whether or not the file is there. A symbolic link must not lead out either.
    fn place_of(&self, name: &FileName) -> Result<PathBuf, Fault> {
        let folder = self.0.as_ref().ok_or(Fault::Missing)?;
        let relative = PathBuf::from(name.to_string().replace('\\', "/"));
        let is_plain = |part: Component<'_>| match part {
            Component::Normal(part) => !part.to_string_lossy().contains(':'),
            other => other == Component::CurDir,
        };
        let path = folder.join(&relative);
        let existing = path
            .ancestors()
            .find(|ancestor| ancestor.symlink_metadata().is_ok());
        let stays_inside = existing
            .and_then(|part| part.canonicalize().ok())
            .is_some_and(|part| part.starts_with(folder));
        if relative.components().all(is_plain) && stays_inside {
            Ok(path)
        } else {
            Err(Fault::Outside)
        }
    }

    fn path_of(&self, picture: &Picture) -> Result<PathBuf, Fault> {
        self.place_of(picture.file.as_ref().ok_or(Fault::Unnamed)?)
    }

    pub fn check(&self, picture: &Picture) -> Result<(), Fault> {
        Image::check(&self.path_of(picture)?)
    }

    pub fn load(&self, picture: &Picture) -> Result<Image, Fault> {
        Image::load(&self.path_of(picture)?)
    }

    fn write(&self, name: &FileName, bytes: &[u8]) -> Result<(), PictureError> {
        let path = self
            .place_of(name)
            .map_err(|fault| PictureError::Unusable {
                name: name.to_string(),
                fault,
            })?;
        let made = path.parent().map(std::fs::create_dir_all).transpose();
        made.map_err(|error| super::Error::writing(&path, &error))?;
        Ok(write_atomically(&path, bytes)?)
    }

    /// Named by its content, so that people who work apart never take one name for two pictures.
    fn keep(&self, image: &Image) -> Result<FileName, PictureError> {
        let Ok(name) = format!(
            "{FOLDER}/{}.{}",
            fingerprint_of_bytes(&image.bytes),
            image.encoding.extension()
        )
        .parse::<FileName>();
        self.write(&name, &image.bytes).map(|()| name)
    }

    /// Copies a picture in from anywhere, and gives its name for the session.
    pub fn add(&self, source: &Path) -> Result<FileName, PictureError> {
        self.0.as_ref().ok_or(PictureError::NoFolder)?;
        self.keep(
            &Image::load(source).map_err(|fault| PictureError::Unusable {
                name: source.display().to_string(),
                fault,
            })?,
        )
    }

    /// Copies a picture from another study's folder, under a new name if its own is taken. One that cannot be read
    /// there is left to the check.
    pub fn fetch(&self, picture: &mut Picture, from: &Self) -> Result<(), PictureError> {
        let read = |folder: &Self| image::read_bytes(&folder.path_of(picture)?);
        if self == from || self.0.is_none() {
            return Ok(());
        }
        let (Some(name), Ok(bytes)) = (&picture.file, read(from)) else {
            return Ok(());
        };
        match read(self) {
            Ok(held) if held == bytes => Ok(()),
            Err(Fault::Missing) => self.write(name, &bytes),
            _ => {
                let image = from.load(picture).map_err(|fault| PictureError::Unusable {
                    name: name.to_string(),
                    fault,
                })?;
                picture.file = Some(self.keep(&image)?);
                Ok(())
            }
        }
    }

    /// After a merge or a save-as: each picture comes from the first of the sources that has it.
    pub fn fetch_all(
        &self,
        session: &mut Session,
        sources: &[(&Session, Self)],
    ) -> Result<(), PictureError> {
        for scenario in session
            .scenarios
            .iter_mut()
            .filter(|scenario| !scenario.figures.is_empty())
        {
            for picture in scenario.figures.iter_mut() {
                let has_it = |(source, _): &&(&Session, Self)| {
                    let held = source
                        .scenarios
                        .get(&scenario.id)
                        .and_then(|one| one.figures.get(&picture.id));
                    held.is_some_and(|held| held.file == picture.file)
                };
                if let Some((_, folder)) = sources.iter().find(has_it) {
                    self.fetch(picture, folder)?;
                }
            }
        }
        Ok(())
    }

    /// Adds those about pictures to the check's other findings, which need no files.
    pub fn add_findings(&self, scenario: &Scenario, found: &mut Vec<Finding>) {
        for picture in scenario.figures.iter() {
            let Err(fault) = self.check(picture) else {
                continue;
            };
            let file = picture
                .file
                .as_ref()
                .map(|file| format!(" ({file})"))
                .unwrap_or_default();
            let message = Wording::with_cause(
                format!(
                    "The picture \"{}\"{file} cannot be printed",
                    picture.label()
                ),
                &fault,
            );
            let mut finding = Finding::new(
                Rule::Picture,
                &picture.id,
                Spot::Picture(picture.id.clone()),
                fault.to_string(),
                message,
            );
            finding.take_answer(scenario.responses.get(&finding.key));
            found.push(finding);
        }
        found.sort_by_key(|finding| finding.weight);
    }
}
