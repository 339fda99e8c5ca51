//! Step 4: what can go wrong in each step.

use rustc_hash::FxHashMap;

use super::Screen;
use crate::{
    model::{Choice, HumanError, Id, Influence, Item, Links, Psf, YesNo},
    sketch::text::count,
    templates::{error_mode, error_modes},
    tui::{
        App,
        page::{Action, Collection, Context, Named, Page, Para, Pick, Picker, Row, Slot, Tone},
        terminal::Key,
    },
};

fn collection(context: &Context<'_>) -> Collection<HumanError> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.errors), "error", Screen::Error)
}

fn add_error(app: &mut App, task: &Id, mode: Option<Id>, described: &str) {
    let (id, guideword) = (app.fresh_id("error"), mode.as_ref().and_then(error_mode).map(|mode| &*mode.title));
    let events = Links(app.scenario().event_of_task(task).map(|event| event.id.clone()).into_iter().collect());
    let error = HumanError { task: Some(task.clone()), mode, events, ..HumanError::with_id(id.clone()) };
    if app.change_scenario("add an error", |scenario| scenario.errors.push(error)) {
        app.select(&format!("error {id}"));
        app.open_new_item(Screen::Error(id.clone()), move |scenario| scenario.errors.take(&id));
        app.type_text(guideword.unwrap_or(described));
        // The guideword stands in until the error is described, and typing replaces it.
        app.draft().into_iter().for_each(|draft| draft.editor.selected = guideword.is_some());
        if !described.is_empty() {
            app.move_on(1, true);
        }
    }
}

/// Offers the guidewords as prompts for one step.
fn prompt_errors(key: impl Into<Key>, task: &Id, label: &str) -> Action {
    let (task, title) = (task.clone(), format!("What could go wrong in {label}?"));
    Action::new(key, "add error", "Go through the guidewords and add an error to this step", move |app| {
        let pick = |label: String, mode: Option<Id>| {
            let task = task.clone();
            Pick::new(label, move |app| add_error(app, &task, mode.clone(), ""))
        };
        let modes = error_modes(app.scenario().taxonomy).iter().map(|mode| {
            pick(mode.title.to_string(), Some(mode.id.clone()))
                .note(format!("{} {}", mode.group, mode.id))
                .help(&mode.text)
        });
        let picker = Picker::new(&title, modes.chain([pick("Something else".into(), None)]));
        let task = task.clone();
        app.pick(picker.by_words().inventing("+ New error", move |app, typed| add_error(app, &task, None, typed)));
    })
}

fn error_row(context: &Context<'_>, list: &Collection<HumanError>, error: &Slot<HumanError>) -> Row {
    let state = match (error.analyse, error.events.len()) {
        (None, _) => "to screen",
        (Some(YesNo::No), _) => "screened out",
        (Some(YesNo::Yes), 1) => "analysed",
        (Some(YesNo::Yes), 0) => "! feeds no event",
        (Some(YesNo::Yes), _) => "! feeds several",
    };
    let screening =
        [('y', "analyse", "Analyse it further", YesNo::Yes), ('n', "screen out", "Screen it out", YesNo::No)].map(
            |(key, hint, help, answer)| {
                let at = part!(error.analyse).at;
                Action::new(key, hint, help, move |app| {
                    app.change(&at, "the screening of an error", |held| *held = Some(answer))
                })
            },
        );
    let events = context.events();
    let feeds = error.events.iter().map(|id| Named::label_of(&events, id)).collect::<Vec<_>>().join("; ");
    let facts = [
        ("Consequence", &*error.consequence),
        ("Recovery", &*error.recovery),
        ("PSFs", &error.influences()),
        ("Feeds", &feeds),
    ];
    Row::link(error.label(), state, Screen::Error(error.id.clone()))
        .key(format!("error {}", error.id))
        .tone_if(error.analyse == Some(YesNo::No), Tone::Faint)
        .actions(screening)
        .action(list.delete(&error.id))
        .detail(facts.into_iter().filter_map(|(label, text)| Para::labelled(label, text)))
}

pub fn list(context: &Context<'_>) -> Page {
    let (scenario, list, outline) = (context.scenario_slot(), collection(context), context.scenario.outline());
    let mut by_task: FxHashMap<Option<Id>, Vec<Slot<HumanError>>> = FxHashMap::default();
    part!(scenario.errors).items().for_each(|error| by_task.entry(error.task.clone()).or_default().push(error));
    let mut rows = Vec::new();
    for step in &outline {
        let (id, indent) = (&step.task.id, "  ".repeat(step.depth));
        let errors = by_task.remove(&Some(id.clone())).unwrap_or_default();
        if !step.screened || !errors.is_empty() {
            let row = Row::new(step.label(), "").key(id).prefix(&indent).tone(Tone::Strong);
            let facts = [("Cue", &step.task.cue), ("Difficulties", &step.task.difficulties)]
                .into_iter()
                .filter_map(|(label, text)| Para::labelled(label, text));
            rows.push(row.action(prompt_errors(Key::Enter, id, &step.label()).also('a')).detail(facts));
        }
        rows.extend(errors.iter().map(|error| {
            error_row(context, &list, error).prefix(format!("{indent}  - ")).action(prompt_errors(
                'a',
                id,
                &step.label(),
            ))
        }));
    }
    if let Some(loose) = by_task.remove(&None) {
        rows.push(Row::heading("Not tied to a step"));
        rows.extend(loose.iter().map(|error| error_row(context, &list, error).prefix("  - ")));
    }
    let analysed = scenario.errors.iter().filter(|error| error.analyse == Some(YesNo::Yes)).count();
    let guidewords = Row::setting("Guidewords", part!(scenario.taxonomy));
    let change = guidewords.actions.first().map(|choose| Action {
        keys: vec!['g'.into()],
        hint: "guidewords",
        help: "Choose other guidewords",
        ..choose.clone()
    });
    Page::list(
        "Error identification",
        "Go through the steps. The guidewords are prompts, not classes: describe the error in your own words (§4.1).",
    )
    .summary(format!("{}, {analysed} analysed further", count(scenario.errors.len(), "error")))
    .rows(rows)
    .rows(outline.is_empty().then(|| Row::link("There are no task steps yet: outline them first", "", Screen::Tasks)))
    .rows([Row::gap(), Row { label: format!("Guidewords: {}", scenario.taxonomy), ..guidewords.showing("") }])
    .actions(change)
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let error = list.item(id)?;
    let influences = part!(error.psfs);
    let psf_row = |psf: &Psf| {
        let slot = influences.under(psf);
        let keys = [
            ('-', "It makes the error likelier", Influence::Negative),
            ('+', "It makes the error less likely", Influence::Positive),
        ]
        .map(|(key, help, sign)| {
            let at = slot.at.clone();
            Action::new(key, "influence", help, move |app| {
                app.change(&at, "a PSF of an error", |held| *held = Some(sign).filter(|sign| *held != Some(*sign)))
            })
        });
        Row::choice(psf.short(), slot).actions(keys)
    };
    let feeds = if context.scenario.events.is_empty() {
        Row::new("Feeds event", "linked by itself when you make the events in step 5")
    } else {
        Row::many_of("Feeds event", part!(error.events), context.events())
    };
    let mode = error.mode.as_ref().and_then(error_mode);
    let guideword =
        Row::one_of("Guideword", part!(error.mode), Named::of_prompts(error_modes(context.scenario.taxonomy)));
    let page = Page::form(format!("Error in {}", context.task_label(error.task.as_ref()).unwrap_or("no step".into())), "One error: what it leads to, whether it is caught, and what drives it (§4.1).")
        .rows([
            Row::text("Error", part!(error.description)).help(mode.map_or("What the operator does, or fails to do.", |mode| &mode.text)),
            Row::text("Consequence", part!(error.consequence)).help("At once, and for later steps."),
            Row::text("Recovery", part!(error.recovery)).help("A later step, check or alarm that would reveal it."),
            Row::choice("Bears on failure", part!(error.effect)).help("Direct: causes the failure event by itself. Indirect: together with other errors. None: usually screened out."),
            Row::choice("Recovery potential", part!(error.recovery_potential)).help("High: noticed at once. Medium: caught later in the task. Low: nothing would reveal it."),
            Row::yes_no("Analyse further", part!(error.analyse)).help("Yes if it can lead to the failure and is not easily recovered."),
            feeds.help("It is shown on that event's worksheet. Events made later from its step are linked by themselves."),
            Row::heading("PSFs that bear on it"),
        ])
        .rows(Psf::ALL.iter().map(psf_row))
        .rows([Row::gap(), Row::one_of("Task step", part!(error.task), context.tasks())])
        .row(match mode {
            Some(mode) => guideword.showing(&mode.title),
            None => guideword,
        })
        .row(Row::text("Note", part!(error.note)));
    Some(page.actions(list.neighbours(id)))
}
