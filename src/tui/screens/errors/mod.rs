//! Step 4: what can go wrong in each step.

use rustc_hash::FxHashMap;

use crate::{
    model::{Choice, HumanError, Id, Influence, Item, Links, Psf, YesNo},
    templates::{error_mode, error_modes},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{
            Action, ChoiceOption, Choices, Collection, Context, Field, Named, Page, Para, Pick,
            Picker, Previews, Row, Slot, Tone, Workshop,
        },
        screen::Screen,
    },
};

fn collection(context: &Context<'_>) -> Collection<HumanError> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.errors), "error", Screen::Error)
}

fn add_error(workshop: &mut dyn Workshop, task: &Id, mode: Option<Id>, described: &str) {
    let id = workshop.fresh_id("error");
    let guideword = mode.as_ref().and_then(error_mode).map(|mode| &*mode.title);
    let events = Links(
        workshop
            .scenario()
            .event_of_task(task)
            .map(|event| event.id.clone())
            .into_iter()
            .collect(),
    );
    let error = HumanError {
        task: Some(task.clone()),
        mode,
        events,
        ..HumanError::with_id(id.clone())
    };
    if workshop.change_scenario("add an error", |scenario| scenario.errors.push(error)) {
        workshop.select(&format!("error {id}"));
        workshop.open_new_item(Screen::Error(id.clone()), move |scenario| {
            scenario.errors.take(&id)
        });
        // The guideword stands in until the error is described, and typing replaces it.
        workshop.type_text(guideword.unwrap_or(described), guideword.is_some());
        if !described.is_empty() && workshop.finish_typing().is_kept() {
            workshop.step_cursor(1);
        }
    }
}

/// Offers the guidewords as prompts for one step.
fn prompt_errors(task: &Id, label: &str) -> Action {
    let task = task.clone();
    let title = format!("What could go wrong in {label}?");
    Action::new(Command::Add, move |workshop| {
        let pick = |label: String, mode: Option<Id>| {
            let task = task.clone();
            Pick::new(label, move |workshop| {
                add_error(workshop, &task, mode.clone(), "")
            })
        };
        let modes = error_modes(workshop.scenario().taxonomy)
            .iter()
            .map(|mode| {
                pick(mode.title.to_string(), Some(mode.id.clone()))
                    .note(format!("{} {}", mode.group, mode.id))
                    .help(&mode.text)
            });
        let picker = Picker::new(&title, modes.chain([pick("Something else".into(), None)]));
        let task = task.clone();
        workshop.pick(
            picker
                .by_words()
                .inventing("+ New error", move |workshop, typed| {
                    add_error(workshop, &task, None, typed)
                }),
        );
    })
    .on("an error to this step, by the guidewords")
}

fn error_row(
    context: &Context<'_>,
    list: &Collection<HumanError>,
    error: &Slot<HumanError>,
) -> Row {
    let (state, tone) = match (error.analyse, error.events.len()) {
        (None, _) => ("to screen", Tone::Open),
        (Some(YesNo::No), _) => ("screened out", Tone::Faint),
        (Some(YesNo::Yes), 1) => ("analysed", Tone::Done),
        (Some(YesNo::Yes), 0) => ("! feeds no event", Tone::Warning),
        (Some(YesNo::Yes), _) => ("! feeds several", Tone::Warning),
    };
    let analyse = part!(error.analyse).at;
    let now = error.analyse.map(|answer| answer == YesNo::Yes);
    let screening = Action::yes_and_no(["analyse", "screen out"], now, move |workshop, yes| {
        workshop.change(&analyse, "the screening of an error", |held| {
            *held = Some(yes.into())
        })
    });
    let events = context.events();
    let feeds = error
        .events
        .iter()
        .map(|id| Named::label_of(&events, id))
        .collect::<Vec<_>>()
        .join("; ");
    let facts = [
        ("Consequence", &*error.consequence),
        ("Recovery", &*error.recovery),
        ("PSFs", &error.influences()),
        ("Feeds", &feeds),
    ];
    Row::link(error.label(), state, Screen::Error(error.id.clone()))
        .key(format!("error {}", error.id))
        .value_tone(tone)
        .previewing(Previews::Nothing)
        .tone_if(error.analyse == Some(YesNo::No), Tone::Faint)
        .actions(screening)
        .action(list.delete(&error.id))
        .detail(
            facts
                .into_iter()
                .filter_map(|(label, text)| Para::labelled(label, text)),
        )
}

pub fn list(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let list = collection(context);
    let outline = context.scenario.outline();
    let mut by_task: FxHashMap<Option<Id>, Vec<Slot<HumanError>>> = FxHashMap::default();
    for error in part!(scenario.errors).items() {
        by_task.entry(error.task.clone()).or_default().push(error);
    }
    let mut rows = Vec::new();
    for step in &outline {
        let id = &step.task.id;
        let indent = "  ".repeat(step.depth);
        let errors = by_task.remove(&Some(id.clone())).unwrap_or_default();
        if !step.screened || !errors.is_empty() {
            let row = Row::new(step.label(), "")
                .key(id)
                .prefix(&indent)
                .tone(Tone::Strong);
            let described = id.clone();
            let row =
                row.describe(move |context| super::tasks::details::describe(context, &described));
            rows.push(row.action(prompt_errors(id, &step.label()).by_enter()));
        }
        rows.extend(errors.iter().map(|error| {
            error_row(context, &list, error)
                .prefix(format!("{indent}  - "))
                .action(prompt_errors(id, &step.label()))
        }));
    }
    if let Some(loose) = by_task.remove(&None) {
        rows.push(Row::heading("Not tied to a step"));
        rows.extend(
            loose
                .iter()
                .map(|error| error_row(context, &list, error).prefix("  - ")),
        );
    }
    let analysed = scenario
        .errors
        .iter()
        .filter(|error| error.analyse == Some(YesNo::Yes))
        .count();
    let guidewords = Row::setting("Guidewords", part!(scenario.taxonomy));
    let change = guidewords.actions.first().map(|choose| {
        let run = choose.run.clone();
        Action::new(Command::ChangeGuidewords, move |workshop| run(workshop))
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
        let signs = [
            ('-', Influence::Negative, "It makes the error likelier."),
            ('+', Influence::Positive, "It makes the error less likely."),
        ];
        let options = signs.map(|(key, sign, meaning)| {
            ChoiceOption::new([key], sign, slot.storing(Some(sign))).described("", meaning)
        });
        let choices = Choices {
            name: psf.short().into(),
            noun: "influence",
            options: options.into(),
            chosen: signs
                .iter()
                .position(|(_, sign, _)| slot.value == Some(*sign)),
            clear: Some(slot.storing(None)),
            ..Choices::default()
        };
        Row::new(psf.short(), slot.map_or("", Choice::label)).choosing(choices)
    };
    let feeds = if context.scenario.events.is_empty() {
        Row::new(
            "Feeds event",
            "linked by itself when you make the events in step 5",
        )
    } else {
        Row::many_of("Feeds event", part!(error.events), context.events())
    };
    let mode = error.mode.as_ref().and_then(error_mode);
    let is_proposed = mode.is_some_and(|mode| mode.title == error.description);
    let description = Field::text("Error", part!(error.description)).proposed_if(is_proposed);
    let guideword = Row::one_of(
        "Guideword",
        part!(error.mode),
        Named::of_prompts(error_modes(context.scenario.taxonomy)),
    );
    let page = Page::form(format!("Error in {}", context.task_label(error.task.as_ref()).unwrap_or("no step".into())), "One error: what it leads to, whether it is caught, and what drives it (§4.1).").worksheet()
        .rows([
            Row::of_field(description).help(mode.map_or("What the operator does, or fails to do.", |mode| &mode.text)),
            Row::text("Consequence", part!(error.consequence)).help("At once, and for later steps."),
            Row::text("Recovery", part!(error.recovery)).help("A later step, check or alarm that would reveal it."),
            Row::numbered("Bears on failure", part!(error.effect)).help("1 direct: causes the failure event by itself. 2 indirect: together with other errors. 3 none: usually screened out."),
            Row::numbered("Recovery potential", part!(error.recovery_potential)).help("1 high: noticed at once. 2 medium: caught later in the task. 3 low: nothing would reveal it."),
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
