//! A session to and from its file.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use super::{Error, atomic::Draft, decode};
use crate::{
    model::{Format, Session, integrity},
    yaml,
};

/// In bytes. A study of 5,000 events takes about 9 MB.
pub const LARGEST: u64 = 32 << 20;

fn too_large() -> String {
    format!(
        "it is larger than {} MB, which is the limit. Split it",
        LARGEST >> 20
    )
}

pub(super) fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let length = file.metadata()?.len();
    let mut bytes = Vec::new();
    if length <= LARGEST {
        bytes.reserve(length as usize);
        // A pipe or a device has no length.
        file.take(LARGEST + 1).read_to_end(&mut bytes)?;
    }
    if length.max(bytes.len() as u64) > LARGEST {
        return Err(io::Error::other(too_large()));
    }
    Ok(bytes)
}

/// The bytes of a user's file, within the size limit.
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    read_bytes(path).map_err(|error| Error::reading(path, &error))
}

pub fn load(path: &Path) -> Result<Session, Error> {
    parse(&read(path)?, &path.display().to_string())
}

/// `name` stands for the file in errors.
pub fn parse(bytes: &[u8], name: &str) -> Result<Session, Error> {
    if bytes.len() as u64 > LARGEST {
        return Err(Error::new(name, too_large()));
    }
    let text = decode(bytes).map_err(|message| Error::new(name, message))?;
    from_text(&text).map_err(|error| Error::within(name, newer_format(&text).unwrap_or(error)))
}

fn from_text(text: &str) -> Result<Session, yaml::Error> {
    let document = yaml::Document::parse(text)?;
    integrity::admit(document.read()?).map_err(|problem| yaml::Error {
        line: Some(document.line_of(&problem.path)),
        field: problem.path,
        message: problem.message,
    })
}

/// Whatever else is wrong with a file of a later format follows from that.
fn newer_format(text: &str) -> Option<yaml::Error> {
    text.lines().zip(1..).find_map(|(line, number)| {
        let version = line
            .strip_prefix("format:")?
            .split('#')
            .next()?
            .trim()
            .trim_matches(['"', '\'']);
        version
            .parse::<u32>()
            .ok()
            .filter(|version| *version > Format::CURRENT)?;
        let message = version.parse::<Format>().err()?.to_string();
        Some(yaml::Error {
            line: Some(number),
            field: "format".into(),
            message,
        })
    })
}

pub fn to_yaml(session: &Session) -> String {
    yaml::write(&Session {
        format: Some(Format),
        ..session.clone()
    })
}

/// Writes a new file, and fails if the name is taken.
pub fn create(path: &Path, session: &Session) -> Result<(), Error> {
    Draft::write(path, to_yaml(session).as_bytes(), None)
        .and_then(Draft::publish_as_new)
        .map_err(|error| Error::writing(path, &error))
}
