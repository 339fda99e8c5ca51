//! Task steps and fault trees from other files, with a preview.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use crate::{
    exchange::{
        Imported,
        import::{Options, Source},
        tasks::from_outline,
    },
    model::{Id, Scenario, clean},
    store,
    tui::{
        App,
        app::typed_path,
        page::{Action, Page, Para, Pick, Picker, Row},
        terminal::Key,
    },
};

/// Adds the import of task steps, from a file or by pasting, to the outline.
pub fn extend_outline(page: Page) -> Page {
    let import = Action::new('i', "import", "Import task steps from a spreadsheet or text file", |app| {
        choose_file(app, &["xlsx", "csv", "tsv", "txt", "md"])
    });
    // A new step that is still empty is gone by the time a paste arrives, so its place is noted here.
    let blank = page.rows.iter().filter(|row| row.label.is_empty() && row.link.is_some());
    let blank: Vec<(String, Vec<usize>)> = blank.map(|row| (row.key.clone(), indices(&row.prefix))).collect();
    let button = Row::button("Import steps from a file", &import)
        .help("Excel, CSV, TSV or an outline as text. You see the steps before they are added.");
    let on_paste = Rc::new(move |app: &mut App, text: &str| paste(app, text, &blank));
    Page { on_paste: Some(on_paste), ..page.row(button).action(import) }
}

/// Adds the import of Open-PSA files to the list of fault trees.
pub fn extend_fault_trees(page: Page) -> Page {
    let import =
        Action::new('i', "import", "Import fault trees from an Open-PSA file", |app| choose_file(app, &["xml"]));
    let button = Row::button("Import from an Open-PSA file", &import)
        .help("The exchange format of QRA tools. You see the gates before they are added.");
    page.row(button).action(import)
}

/// `[1, 0]` for step 2.1.
fn indices(number: &str) -> Vec<usize> {
    number.trim().split('.').filter_map(|part| part.parse::<usize>().ok()?.checked_sub(1)).collect()
}

fn paste(app: &mut App, text: &str, blank: &[(String, Vec<usize>)]) {
    let (before, cursor) = (app.scenario().clone(), app.cursor().key.clone());
    let steps = before.outline_index();
    let dropped = blank.iter().find(|(key, _)| !steps.contains_key(&Id::from(key.as_str())));
    let after_cursor = || {
        let mut place = indices(&steps.get(&Id::from(cursor.as_str()))?.number);
        *place.last_mut()? += 1;
        Some(place)
    };
    let place = dropped.map(|(_, place)| place.clone()).or_else(after_cursor).unwrap_or_default();
    let imported = from_outline(text).import(&before, &place, &mut || app.fresh_id("step"));
    match &imported.remarks[..] {
        _ if !adopt(app, "paste steps", &imported) => {}
        [] => {}
        [remark] => app.say(format!("Added {}. {remark}", imported.summary)),
        _ => app.show(format!("Pasted {}", imported.summary), warnings(&imported).collect(), None),
    }
}

/// Offers the files beside the session and in the working folder; any other path can be typed.
fn choose_file(app: &mut App, extensions: &'static [&'static str]) {
    let beside = app.file().and_then(Path::parent).and_then(|folder| std::path::absolute(folder).ok());
    let here = std::env::current_dir().ok();
    let folders = beside.iter().chain(here.iter().filter(|here| beside.as_ref() != Some(here)));
    let fits = |path: &PathBuf| {
        // Excel keeps a lock file of such a name beside an open workbook.
        let is_lock = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("~$"));
        let is = |wanted: &&str| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(wanted));
        !is_lock && extensions.iter().any(is) && path.is_file()
    };
    let listed = folders.flat_map(|folder| {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
        let mut files: Vec<PathBuf> = files.map(|file| file.path()).filter(fits).collect();
        files.sort();
        files
    });
    let picks = listed.map(|path| {
        let [name, whole] = [path.file_name().unwrap_or_default(), path.as_os_str()]
            .map(|text| clean(&text.to_string_lossy()).replace('\n', " "));
        Pick::new(name, move |app| open(app, &path)).help(whole)
    });
    let picker = Picker::new("Import: choose a file, or type its path", picks.collect::<Vec<_>>());
    app.pick(picker.by_words().inventing("Open the file", |app, typed| {
        match typed_path(typed, extensions.first().unwrap_or(&"")) {
            Ok(path) => open(app, &path),
            Err(why) => app.complain(why),
        }
    }));
}

fn refuse(app: &mut App, error: &store::Error) {
    app.show("Nothing was imported", vec![Para::warning(error)], None);
}

fn open(app: &mut App, path: &Path) {
    let source = match Source::read(path, Options::default()) {
        Ok(source) => Rc::new(source),
        Err(error) => return refuse(app, &error),
    };
    let (names, likeliest) = (source.parts(), source.choose(None, app.scenario()).ok());
    if names.len() == 1 {
        return preview(app, &source, 0);
    }
    let mut parts: Vec<_> = names.iter().enumerate().collect();
    parts.sort_by_key(|(part, _)| Some(*part) != likeliest);
    let picks = parts.into_iter().map(|(part, name)| {
        let source = Rc::clone(&source);
        Pick::new(name, move |app| preview(app, &source, part))
    });
    app.pick(Picker::new("Which table holds the task steps?", picks));
}

/// What would be replaced is named in the preview, so accepting that is the permission.
fn attempt(app: &mut App, source: &Source, part: usize) -> Option<(Scenario, Imported)> {
    let before = app.scenario().clone();
    let imported = source.import(part, &before, true, &mut || app.fresh_id("step"));
    Some((before, imported.inspect_err(|error| refuse(app, error)).ok()?))
}

fn warnings(imported: &Imported) -> impl Iterator<Item = Para> {
    imported.remarks.iter().map(Para::warning)
}

fn preview(app: &mut App, source: &Rc<Source>, part: usize) {
    let Some((before, imported)) = attempt(app, source, part) else { return };
    if imported.scenario == before {
        return app.say("The scenario already has all that is in this file.");
    }
    let gap = (!imported.remarks.is_empty()).then(Para::default);
    let lines = imported.preview(&before).into_iter().map(|line| Para::plain(line).on_one_line());
    let source = Rc::clone(source);
    // Worked out again, because a note may have been filed while the preview was open.
    let accept = Action::new(Key::Enter, "import", "Import it", move |app| {
        attempt(app, &source, part).inspect(|(_, imported)| _ = adopt(app, "import", imported));
    });
    let paras = warnings(&imported).chain(gap).chain(lines).collect();
    app.show(format!("Import {}?", imported.summary), paras, Some(accept));
}

fn adopt(app: &mut App, label: &str, imported: &Imported) -> bool {
    let (held, outline) = (app.scenario().outline_index(), imported.scenario.outline());
    let first_new = outline.iter().map(|step| &step.task.id).find(|id| !held.contains_key(id));
    let adopted = app.change_scenario(label, |scenario| *scenario = imported.scenario.clone());
    if adopted {
        first_new.inspect(|id| app.select(id));
        app.say(format!("Added {}. Ctrl-Z takes that back.", imported.summary));
    }
    adopted
}
