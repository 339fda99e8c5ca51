//! Task steps and fault trees from other files, with a preview.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use crate::{
    exchange::{
        Imported,
        import::{Options, Source},
        tasks::{Column, Part, Role, from_outline},
    },
    model::{Id, Scenario, clean},
    store,
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Pick, Picker, Row, Workshop},
        paths::typed_path,
    },
};

pub const TASK_STEPS: &str = "task steps from a procedure, spreadsheet or outline";
pub const FAULT_TREES: &str = "fault trees from an Open-PSA file";

/// Adds the import of task steps, from a file or by pasting, to the outline.
pub fn extend_outline(context: &Context<'_>, page: Page) -> Page {
    let import = Action::new(Command::Import, |workshop| {
        choose_file(
            workshop,
            &["xlsx", "docx", "csv", "tsv", "txt", "md", "opml", "mm"],
        )
    })
    .on(TASK_STEPS);
    // A new step that is still empty is gone by the time a paste arrives, so its place is noted here.
    let outline = context.scenario.outline();
    let blank = outline.iter().filter(|step| step.task.title.is_empty());
    let blank: Vec<(String, Vec<usize>)> = blank
        .map(|step| (step.task.id.to_string(), indices(&step.number)))
        .collect();
    let button = Row::button("Import steps from a file", &import)
        .help("Word, Excel, CSV, Markdown, a mind map or an outline. You see the steps before they are added.");
    let on_paste =
        Rc::new(move |workshop: &mut dyn Workshop, text: &str| paste(workshop, text, &blank));
    Page {
        on_paste: Some(on_paste),
        ..page.row(button).action(import)
    }
}

/// Adds the import of Open-PSA files to the list of fault trees.
pub fn extend_fault_trees(page: Page) -> Page {
    let import =
        Action::new(Command::Import, |workshop| choose_file(workshop, &["xml"])).on(FAULT_TREES);
    let button = Row::button("Import from an Open-PSA file", &import)
        .help("The exchange format of QRA tools. You see the gates before they are added.");
    page.row(button).action(import)
}

/// `[1, 0]` for step 2.1.
fn indices(number: &str) -> Vec<usize> {
    number
        .trim()
        .split('.')
        .filter_map(|part| part.parse::<usize>().ok()?.checked_sub(1))
        .collect()
}

fn paste(workshop: &mut dyn Workshop, text: &str, blank: &[(String, Vec<usize>)]) {
    let before = workshop.scenario().clone();
    let cursor = workshop.selected_row().unwrap_or_default().key;
    let steps = before.outline_index();
    let dropped = blank
        .iter()
        .find(|(key, _)| !steps.contains_key(&Id::from(key.as_str())));
    let after_cursor = || {
        let mut place = indices(&steps.get(&Id::from(cursor.as_str()))?.number);
        *place.last_mut()? += 1;
        Some(place)
    };
    let place = dropped
        .map(|(_, place)| place.clone())
        .or_else(after_cursor)
        .unwrap_or_default();
    let imported = from_outline(text).import(&before, &place, &mut || workshop.fresh_id("step"));
    match &imported.remarks[..] {
        _ if !adopt(workshop, "paste steps", &imported) => {}
        [] => {}
        [remark] => workshop.say(format!("Added {}. {remark}", imported.summary)),
        _ => workshop.show(
            format!("Pasted {}", imported.summary),
            warnings(&imported).collect(),
            None,
        ),
    }
}

/// Offers the files beside the session and in the working folder; any other path can be typed.
fn choose_file(workshop: &mut dyn Workshop, extensions: &'static [&'static str]) {
    let beside = workshop
        .file()
        .and_then(Path::parent)
        .and_then(|folder| std::path::absolute(folder).ok());
    let here = std::env::current_dir().ok();
    let folders = beside
        .iter()
        .chain(here.iter().filter(|here| beside.as_ref() != Some(here)));
    let fits = |path: &PathBuf| {
        // Excel keeps a lock file of such a name beside an open workbook.
        let is_lock = path
            .file_name()
            .is_some_and(|name| name.to_string_lossy().starts_with("~$"));
        let is = |wanted: &&str| {
            path.extension()
                .is_some_and(|found| found.eq_ignore_ascii_case(wanted))
        };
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
        Pick::new(name, move |workshop| open(workshop, &path)).help(whole)
    });
    let picker = Picker::new(
        "Import: choose a file, or type its path",
        picks.collect::<Vec<_>>(),
    );
    workshop.pick(picker.by_words().inventing(
        "Open the file",
        |workshop, typed| match typed_path(typed, extensions.first().unwrap_or(&"")) {
            Ok(path) => open(workshop, &path),
            Err(why) => workshop.complain(why),
        },
    ));
}

fn refuse(workshop: &mut dyn Workshop, error: &store::Error) {
    workshop.show(
        "Nothing was imported".into(),
        vec![Para::warning(error)],
        None,
    );
}

fn open(workshop: &mut dyn Workshop, path: &Path) {
    let source = match Source::read(path, Options::default()) {
        Ok(source) => Rc::new(source),
        Err(error) => return refuse(workshop, &error),
    };
    let names = source.parts();
    let likeliest = source.choose(None, workshop.scenario()).ok();
    if names.len() == 1 {
        return preview(workshop, &source, 0);
    }
    let mut parts: Vec<_> = names.iter().enumerate().collect();
    parts.sort_by_key(|(part, _)| Some(*part) != likeliest);
    let picks = parts.into_iter().map(|(part, name)| {
        let source = Rc::clone(&source);
        Pick::new(name, move |workshop| preview(workshop, &source, part))
    });
    workshop.pick(Picker::new("Which table holds the task steps?", picks));
}

/// What would be replaced is named in the preview, so accepting that is the permission.
fn attempt(
    workshop: &mut dyn Workshop,
    source: &Source,
    part: usize,
) -> Option<(Scenario, Imported)> {
    let before = workshop.scenario().clone();
    let imported = source.import(part, &before, true, &mut || workshop.fresh_id("step"));
    Some((
        before,
        imported.inspect_err(|error| refuse(workshop, error)).ok()?,
    ))
}

fn warnings(imported: &Imported) -> impl Iterator<Item = Para> {
    imported.remarks.iter().map(Para::warning)
}

fn preview(workshop: &mut dyn Workshop, source: &Rc<Source>, part: usize) {
    let has_columns = source
        .task_part(part)
        .is_some_and(|part| !part.columns().is_empty());
    let columns = has_columns.then(|| {
        let source = Rc::clone(source);
        Action::new(Command::ChooseColumns, move |workshop| {
            choose_column(workshop, &source, part)
        })
    });
    let Some((before, imported)) = attempt(workshop, source, part) else {
        return columns
            .into_iter()
            .for_each(|action| workshop.also_offer(action));
    };
    if imported.scenario == before {
        return workshop.say("The scenario already has all that is in this file.");
    }
    let gap = (!imported.remarks.is_empty()).then(Para::default);
    let lines = imported
        .preview(&before)
        .into_iter()
        .map(|line| Para::plain(line).on_one_line());
    let source = Rc::clone(source);
    // Worked out again, because a note may have been filed while the preview was open.
    let accept = Action::new(Command::Import, move |workshop| {
        attempt(workshop, &source, part)
            .inspect(|(_, imported)| _ = adopt(workshop, "import", imported));
    })
    .on("it")
    .by_enter();
    let paras = warnings(&imported).chain(gap).chain(lines).collect();
    workshop.show(format!("Import {}?", imported.summary), paras, Some(accept));
    if let Some(action) = columns {
        workshop.also_offer(action);
    }
}

const LEFT_OUT: &str = "(left out)";

fn choose_column(workshop: &mut dyn Workshop, source: &Rc<Source>, part: usize) {
    let pick = |column: Column| {
        let source = Rc::clone(source);
        let pick = |run| {
            Pick::new(&column.name, run)
                .note(column.role.map_or(LEFT_OUT, Role::name))
                .help(&column.first_cell)
        };
        let index = column.index;
        let name = column.name.clone();
        pick(move |workshop: &mut dyn Workshop| choose_role(workshop, &source, part, index, &name))
    };
    let held = Rc::clone(source);
    let back = Pick::new("Back to the preview", move |workshop| {
        preview(workshop, &held, part)
    });
    let columns = source
        .task_part(part)
        .map(Part::columns)
        .unwrap_or_default();
    workshop.pick(Picker::new(
        "Which column is read wrongly?",
        columns.into_iter().map(pick).chain([back]),
    ));
}

fn choose_role(
    workshop: &mut dyn Workshop,
    source: &Rc<Source>,
    part: usize,
    column: usize,
    name: &str,
) {
    let pick = |role: Option<Role>| {
        let source = Rc::clone(source);
        Pick::new(role.map_or(LEFT_OUT, Role::name), move |workshop| {
            let mut changed = Source::clone(&source);
            changed.assign(part, column, role);
            preview(workshop, &Rc::new(changed), part);
        })
    };
    workshop.pick(Picker::new(
        format!("What does \"{name}\" hold?"),
        Role::choices().map(Some).chain([None]).map(pick),
    ));
}

fn adopt(workshop: &mut dyn Workshop, label: &str, imported: &Imported) -> bool {
    let held = workshop.scenario().outline_index();
    let outline = imported.scenario.outline();
    let first_new = outline
        .iter()
        .map(|step| &step.task.id)
        .find(|id| !held.contains_key(id));
    let adopted = workshop.change_scenario(label, |scenario| *scenario = imported.scenario.clone());
    if adopted {
        first_new.inspect(|id| workshop.select(id));
        workshop.say(format!(
            "Added {}. Ctrl-Z takes that back.",
            imported.summary
        ));
    }
    adopted
}
