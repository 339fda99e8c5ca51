//! Importing HEPI's curves from a file.

use std::path::Path;

use crate::{
    methods::hepi::curves::from_csv,
    model::{AnyError, Session, clean},
    store,
    tui::{
        page::{Field, InputError, Workshop},
        paths::typed_path,
    },
};

/// Replaces the curves of the actions that the file holds, and records its name as their source.
pub fn import(session: &mut Session, path: &Path) -> Result<(), AnyError> {
    let bytes = store::read(path)?;
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = clean(&name);
    if bytes.starts_with(b"PK") {
        return Err(InputError::Workbook {
            name: name.to_string(),
        }
        .into());
    }
    let text = store::decode(&bytes).map_err(|fault| store::Error::new(&name, fault))?;
    let curves = from_csv(&text).map_err(|fault| store::Error::new(&name, fault))?;
    let data = &mut session.methods.hepi;
    for (action, own) in curves.iter() {
        *data.curves.entry(*action) = own.clone();
    }
    if !data.curves_source.contains(&*name) {
        data.curves_source = format!("{}\n{name}", data.curves_source).into();
    }
    Ok(())
}

pub fn ask(workshop: &mut dyn Workshop) {
    workshop.ask(Field::command(
        "CSV file of curves",
        "",
        |workshop, typed| {
            let mut changed = workshop.session().clone();
            import(&mut changed, &typed_path(typed, "csv")?)?;
            let imported = workshop.edit("import curves", |session| {
                *session = changed;
                Ok(())
            });
            if imported {
                workshop.say("Imported the curves. Add where they come from.");
            }
            Ok(())
        },
    ));
}
