//! What a new session can begin from: the built-in starters, a company's own, and the example.

use std::{
    path::{Path, PathBuf},
    sync::OnceLock,
};

use super::{Error, HouseStyle, decode, load, read, recent::yaml_files};
use crate::{
    model::{Session, integrity},
    templates, yaml,
};

/// A session to begin a study from.
#[derive(Clone, Debug)]
pub struct Starter {
    /// Its file's name without the extension, as `--template` takes it.
    pub name: String,
    pub session: Session,
}

macro_rules! built_in {
    ($name:literal $(+ $part:literal)?) => {
        (
            $name,
            concat!(
                include_str!(concat!("../../templates/starters/", $name, ".yaml")),
                $(include_str!(concat!("../../templates/starters/parts/", $part, ".yaml")))?
            ),
        )
    };
}

const BUILT_IN: [(&str, &str); 8] = [
    built_in!("blank"),
    built_in!("gas-leak"),
    built_in!("drive-off"),
    built_in!("well-kick"),
    built_in!("ballast-failure"),
    built_in!("pump-maintenance" + "maintenance-tasks"),
    built_in!("valve-maintenance" + "maintenance-tasks"),
    built_in!("separator-maintenance" + "maintenance-tasks"),
];

static COMPANY: OnceLock<Vec<Starter>> = OnceLock::new();
static FOLDER: OnceLock<PathBuf> = OnceLock::new();

/// The folder that was given to `use_company_folder`.
pub fn company_folder() -> Option<&'static Path> {
    FOLDER.get().map(PathBuf::as_path)
}

#[expect(clippy::panic, reason = "a test reads every built-in session")]
fn admitted(text: &str) -> Session {
    integrity::admit(yaml::built_in(text))
        .unwrap_or_else(|problem| panic!("a built-in session is broken: {problem}"))
}

/// The built-in starters, then the company's. One of the company's replaces a built-in one of the same name.
pub fn all() -> Vec<Starter> {
    let mut starters = Vec::from(BUILT_IN.map(|(name, text)| Starter {
        name: name.into(),
        session: admitted(text),
    }));
    for own in COMPANY.get().into_iter().flatten() {
        match starters.iter_mut().find(|starter| starter.name == own.name) {
            Some(replaced) => *replaced = own.clone(),
            None => starters.push(own.clone()),
        }
    }
    starters
}

/// The drive-off study, worked through.
pub fn example() -> Session {
    admitted(include_str!("../../sessions/drive-off.yaml"))
}

/// Reads the house style, `prompts.yaml` and `starters/*.yaml`. Call it once, before prompts or starters are used.
pub fn use_company_folder(folder: &Path) -> Result<(), Error> {
    let prompts = folder.join("prompts.yaml");
    let starters = folder.join("starters");
    if !prompts.exists() && !starters.exists() && !HouseStyle::is_in(folder) {
        let message = "found no `prompts.yaml`, `company.yaml`, `report.docx` or `starters` folder there. Check the folder's name";
        return Err(Error::new(folder.display(), message));
    }
    FOLDER.get_or_init(|| folder.to_owned());
    HouseStyle::use_from(folder)?;
    if prompts.exists() {
        let bytes = read(&prompts)?;
        let text = decode(&bytes).map_err(|message| Error::new(prompts.display(), message))?;
        templates::use_company_prompts(
            yaml::parse(&text).map_err(|error| Error::within(prompts.display(), error))?,
        );
    }
    if starters.exists() {
        let files = yaml_files(&starters).map_err(|error| Error::reading(&starters, &error))?;
        let starter = |path: &Path| {
            let name = crate::model::clean(&path.file_stem().unwrap_or_default().to_string_lossy())
                .into_owned();
            Ok(Starter {
                name,
                session: load(path)?,
            })
        };
        let own = files
            .iter()
            .map(|path| starter(path))
            .collect::<Result<_, Error>>()?;
        COMPANY.get_or_init(|| own);
    }
    Ok(())
}
