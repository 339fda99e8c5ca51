//! How a company wants its reports to look, from its templates folder.

use std::{path::Path, str::FromStr, sync::OnceLock};

use serde::Deserialize;

use super::{Error, decode, pictures::Image, read};
use crate::{model::Text, yaml};

/// Why a text is not a colour.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColourError {
    #[error("`{text}` is not a colour. Write it like 14365C")]
    NotSixHexDigits { text: String },
}

const SETTINGS: &str = "company.yaml";
const WORD_FILE: &str = "report.docx";

/// A company's look for its reports.
#[derive(Clone, Debug, Default)]
pub struct HouseStyle {
    pub issuer: Text,
    /// Red, green and blue.
    pub colour: Option<[u8; 3]>,
    pub logo: Option<Image>,
    /// A Word file whose styles, header and footer are used.
    pub word_file: Option<Vec<u8>>,
}

/// The contents of `company.yaml`.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct Settings {
    issuer: Text,
    colour: Option<HexColour>,
    logo: Text,
}

/// A colour written as `#RRGGBB`.
struct HexColour([u8; 3]);

impl FromStr for HexColour {
    type Err = ColourError;

    fn from_str(text: &str) -> Result<Self, ColourError> {
        let digits = text.trim().trim_start_matches('#');
        let is_valid = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        let number = u32::from_str_radix(digits, 16).ok().filter(|_| is_valid);
        let [_, red, green, blue] = number
            .ok_or(ColourError::NotSixHexDigits { text: text.into() })?
            .to_be_bytes();
        Ok(Self([red, green, blue]))
    }
}

impl<'de> Deserialize<'de> for HexColour {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(crate::model::Parsed::new("a colour, such as 14365C"))
    }
}

static IN_USE: OnceLock<HouseStyle> = OnceLock::new();

impl HouseStyle {
    /// That of the company's folder, if one is in use.
    pub fn in_use() -> Self {
        IN_USE.get().cloned().unwrap_or_default()
    }

    pub(super) fn is_in(folder: &Path) -> bool {
        folder.join(SETTINGS).exists() || folder.join(WORD_FILE).exists()
    }

    pub(super) fn use_from(folder: &Path) -> Result<(), Error> {
        let style = Self::read(folder)?;
        IN_USE.get_or_init(|| style);
        Ok(())
    }

    pub fn read(folder: &Path) -> Result<Self, Error> {
        let settings = read_settings(&folder.join(SETTINGS))?;
        let logo = (!settings.logo.is_empty()).then(|| folder.join(&*settings.logo));
        let logo = logo.map(|path| {
            Image::load(&path).map_err(|fault| Error::new(path.display(), fault.to_string()))
        });
        let word_file = Some(folder.join(WORD_FILE)).filter(|path| path.exists());
        let word_file = word_file
            .map(|path| std::fs::read(&path).map_err(|error| Error::reading(&path, &error)));
        Ok(Self {
            issuer: settings.issuer,
            colour: settings.colour.map(|colour| colour.0),
            logo: logo.transpose()?,
            word_file: word_file.transpose()?,
        })
    }
}

fn read_settings(path: &Path) -> Result<Settings, Error> {
    if !path.exists() {
        return Ok(Settings::default());
    }
    let bytes = read(path)?;
    let text = decode(&bytes).map_err(|message| Error::new(path.display(), message))?;
    // YAML would take the colour for a comment, and nothing would say so.
    let is_a_bare_colour = |line: &str| {
        line.strip_prefix("colour:")
            .is_some_and(|rest| rest.trim_start().starts_with('#'))
    };
    let lines = text.lines().map(|line| {
        if is_a_bare_colour(line) {
            line.replacen('#', "", 1)
        } else {
            line.to_owned()
        }
    });
    yaml::parse(&lines.collect::<Vec<String>>().join("\n"))
        .map_err(|error| Error::within(path.display(), error))
}
