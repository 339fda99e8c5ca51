//! Importing HEPI's curves from a file.

use crate::{
    methods::hepi::curves::from_csv,
    sketch::text::count,
    store,
    tui::{App, app::typed_path, page::Field},
};

pub fn ask(app: &mut App) {
    app.ask(Field::command("CSV file of curves", "", |app, typed| {
        let path = &typed_path(typed, "csv")?;
        let (bytes, name) =
            (store::read(path)?, path.file_name().unwrap_or_default().to_string_lossy());
        if bytes.starts_with(b"PK") {
            return Err(format!("{name} is a workbook. Save its sheet as CSV"));
        }
        let curves = store::decode(&bytes)
            .and_then(|text| from_csv(&text))
            .map_err(|fault| format!("{name}: {fault}"))?;
        let imported = app.edit("import curves", |session| {
            let data = &mut session.methods.hepi;
            curves.iter().for_each(|(action, own)| *data.curves.entry(*action) = own.clone());
            if !data.curves_source.contains(&*name) {
                data.curves_source = format!("{}\n{name}", data.curves_source).into();
            }
            Ok(())
        });
        if imported {
            app.say(format!(
                "Imported the curves of {}. Add where they come from.",
                count(curves.iter().count(), "action")
            ));
        }
        Ok(())
    }));
}
