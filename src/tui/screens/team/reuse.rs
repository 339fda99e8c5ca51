//! Reusing work from other studies, confirming it, and saving a scenario as a starter.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use crate::{
    analysis::{overview::events_by_id, team::reuse::Source, unsettled},
    model::{AnyError, AssumptionStatus, Event, Id, Scenario, Session, Text, privacy, squash},
    store::{self, library, starters},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Field, Page, Para, Pick, Picker, Row, Tone, Workshop},
        paths::typed_path,
        screen::{MethodScreen, Screen, TeamScreen},
    },
};

type WithStudy = fn(&mut dyn Workshop, &Path, Session) -> Result<(), AnyError>;

/// Asks for a session file, and offers those beside this one.
pub fn ask_for_study(workshop: &mut dyn Workshop, name: &str, then: WithStudy) {
    let folder = workshop
        .file()
        .and_then(Path::parent)
        .filter(|folder| !folder.as_os_str().is_empty());
    let own = workshop.file().and_then(|file| file.canonicalize().ok());
    let nearby = store::recent::nearby(folder.unwrap_or(Path::new(".")));
    let others = nearby
        .into_iter()
        .filter(|path| path.canonicalize().ok() != own)
        .map(|path| {
            let label = Text::from(&*path.file_name().unwrap_or_default().to_string_lossy());
            Pick::new(label, move |workshop| open(workshop, &path, then))
        });
    let picker = Picker::new(format!("{name}: choose it, or type its path"), others)
        .by_words()
        .inventing("Open", move |workshop, typed| {
            match typed_path(typed, "yaml") {
                Ok(path) => open(workshop, &path, then),
                Err(error) => workshop.complain(error),
            }
        });
    workshop.pick(picker);
}

fn open(workshop: &mut dyn Workshop, path: &Path, then: WithStudy) {
    let outcome = store::load(path)
        .map_err(AnyError::from)
        .and_then(|session| then(workshop, path, session));
    outcome.unwrap_or_else(|error| workshop.complain(error));
}

fn take(
    workshop: &mut dyn Workshop,
    source: &Source<'_>,
    pictures: &store::StudyFolder,
    task: Option<&Id>,
) -> Result<(), AnyError> {
    let mut scenario = workshop.scenario().clone();
    let fresh = &mut |kind: &str| workshop.fresh_id(kind);
    match task {
        Some(task) => drop(source.branch(task, &mut scenario, fresh)?),
        None => scenario = source.whole(fresh)?,
    }
    if task.is_none() {
        let folder = store::StudyFolder::of(workshop.file());
        scenario
            .figures
            .iter_mut()
            .try_for_each(|picture| folder.fetch(picture, pictures))?;
    }
    let id = scenario.id.clone();
    if workshop.edit("reuse work from another study", |session| {
        if let Some(held) = session.scenarios.entry(&id) {
            *held = scenario.clone();
        }
        Ok(())
    }) {
        workshop.switch_scenario(id, TeamScreen::Origins.into());
        workshop.say(match to_confirm(&workshop.context()).is_empty() {
            true => "Taken. It brought no score or new assumption.",
            false => "Taken. It is provisional until you confirm it for this facility.",
        });
    }
    Ok(())
}

/// Lists the study's scenarios, each with its steps.
pub fn offer(workshop: &mut dyn Workshop, path: &Path, only: Option<&Id>) {
    let session = match store::load(path) {
        Ok(session) => Rc::new(session),
        Err(error) => return workshop.complain(error.to_string()),
    };
    let file: Rc<str> = path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into();
    let pick = |label: String, scenario: &Scenario, task: Option<&Id>| {
        let session = Rc::clone(&session);
        let file = Rc::clone(&file);
        let scenario = scenario.id.clone();
        let task = task.cloned();
        let pictures = store::StudyFolder::of(Some(path));
        Pick::new(label, move |workshop| {
            let source = Source {
                session: &session,
                scenario: &scenario,
                file: &file,
                today: workshop.now().date(),
            };
            take(workshop, &source, &pictures, task.as_ref())
                .unwrap_or_else(|error| workshop.complain(error));
        })
    };
    let mut picks = Vec::new();
    for scenario in privacy::for_publication(&session)
        .scenarios
        .iter()
        .filter(|one| only.is_none_or(|id| *id == one.id))
    {
        let help = "Becomes a new scenario, with its description, tasks, times, errors, trees, scores and pictures. Notes and interviews stay behind.";
        picks.push(
            pick(scenario.label().into(), scenario, None)
                .note("whole scenario")
                .help(help),
        );
        picks.extend(scenario.outline().iter().map(|step| {
            pick(format!("{}{}", "  ".repeat(step.depth + 1), step.label()), scenario, Some(&step.task.id))
                .note("task branch")
                .help("Joins this scenario, with its sub-steps, their errors and events, and the assumptions behind them.")
        }));
    }
    workshop.pick(Picker::new("Reuse", picks).by_words());
}

fn unconfirmed_levels(event: &Event) -> usize {
    event
        .petro_hra
        .iter()
        .flat_map(|sheet| sheet.ratings())
        .filter(|(_, rating)| rating.unconfirmed)
        .count()
}

fn to_confirm(context: &Context<'_>) -> Vec<Row> {
    let scenario = context.scenario;
    let events = events_by_id(context.scenario);
    let sheets = scenario.events.iter().filter_map(|event| {
        let (what, help) = match unconfirmed_levels(event) {
            0 if !event.unconfirmed => return None,
            0 => (
                "its worksheet".into(),
                "Go through its worksheet, and confirm it there.",
            ),
            levels => (
                count(levels, "level"),
                "On its worksheet, y confirms a level and another level changes it.",
            ),
        };
        let row = Row::link(event.label(), what, Screen::Worksheet(event.id.clone()));
        Some(row.key(format!("levels/{}", event.id)).help(help))
    });
    let tools = scenario.methods.unconfirmed.then(|| {
        Row::link(
            "The other methods' sheets",
            "judgements",
            MethodScreen::Home.into(),
        )
    });
    let others = scenario
        .origins
        .iter()
        .flat_map(|origin| origin.unconfirmed.iter())
        .filter_map(|id| {
            let event = events.get(id)?;
            let own = id.clone();
            let confirm = Action::new(Command::Yes, move |workshop| {
                workshop.change_scenario("confirm a reused event", |scenario| {
                    scenario
                        .origins
                        .iter_mut()
                        .for_each(|origin| origin.unconfirmed.0.retain(|id| *id != own))
                });
            });
            let row = Row::link(
                event.label(),
                event.governing(),
                Screen::Worksheet(id.clone()),
            )
            .key(format!("event/{id}"));
            Some(
                row.action(confirm.on("confirm"))
                    .help(&context.solution().event(id)?.working),
            )
        });
    let assumed = scenario
        .origins
        .iter()
        .flat_map(|origin| origin.assumptions.iter())
        .filter_map(|id| {
            let one = scenario
                .assumptions
                .get(id)
                .filter(|one| one.status == AssumptionStatus::Open)?;
            let own = id.clone();
            let confirm = Action::new(Command::Yes, move |workshop| {
                workshop.edit_scenario("confirm an assumption", |scenario| {
                    scenario
                        .assumptions
                        .get_mut(&own)
                        .map(|one| one.status = AssumptionStatus::Confirmed)
                });
            });
            let row = Row::link(&one.text, "assumption", Screen::Assumption(id.clone()))
                .key(format!("assumption/{id}"));
            Some(
                row.action(confirm.on("confirm"))
                    .help(&one.text)
                    .help(&one.basis),
            )
        });
    let times = unsettled::has_unconfirmed_times(scenario).then(|| {
        Row::link("The timeline", "times", Screen::Timeline)
            .help("Check the durations and the time available; y on the timeline confirms them.")
    });
    sheets
        .chain(tools)
        .chain(others)
        .chain(assumed)
        .chain(times)
        .collect()
}

pub fn link(context: &Context<'_>) -> Option<Row> {
    context.scenario.origins.at(0)?;
    let open = to_confirm(context).len();
    let state = if open == 0 {
        "all confirmed".into()
    } else {
        format!("{open} to confirm")
    };
    Some(Row::place(Command::Origins, state).tone_if(open > 0, Tone::Warning))
}

pub fn origins(context: &Context<'_>) -> Page {
    let about = "What came from other studies. It was judged for another facility, so results are provisional until each part is confirmed (Appendix A).";
    let origins = &context.scenario.origins;
    let open = to_confirm(context);
    let rows = origins.iter().map(|origin| {
        let taken = origin
            .taken
            .map(|date| Para::plain(format!("Taken on {date}.")));
        Row::new(origin.label(), "")
            .key(&origin.id)
            .tone(Tone::Strong)
            .help(origin.label())
            .detail(taken)
    });
    Page::list("Reused work", about)
        .summary(if origins.is_empty() {
            String::new()
        } else {
            format!("{} to confirm", open.len())
        })
        .starting_at(open.first().map(|row| row.key.clone()))
        .rows(rows)
        .rows(if origins.is_empty() { Vec::new() } else { open })
        .row(Row::link(
            "+ Reuse from the library",
            "",
            TeamScreen::Library.into(),
        ))
}

fn name_starter(workshop: &mut dyn Workshop, company: PathBuf) {
    let words = workshop
        .scenario()
        .label()
        .split([' ', '-'])
        .map(squash)
        .filter(|word| !word.is_empty());
    let suggestion = words.take(4).collect::<Vec<_>>().join("-");
    workshop.ask(Field::command(
        "Name of the starter",
        suggestion,
        move |workshop, typed| {
            let path = library::save_starter(
                workshop.session(),
                &workshop.scenario().id,
                &company,
                typed,
            )?;
            workshop.say(format!(
                "Wrote {}, offered from the next start with --templates. Read it through: {}",
                path.display(),
                library::STARTER_CAUTION
            ));
            Ok(())
        },
    ));
}

pub fn on_the_scenarios(page: Page) -> Page {
    let save = Action::new(
        Command::SaveStarter,
        |workshop| match starters::company_folder() {
            Some(folder) => name_starter(workshop, folder.to_owned()),
            None => workshop.ask(Field::command(
                "The company's folder of templates",
                "",
                |workshop, typed| {
                    name_starter(workshop, typed_path(typed, "")?);
                    Ok(())
                },
            )),
        },
    );
    page.row(Row::link(
        "Reuse one from a past study",
        "",
        TeamScreen::Library.into(),
    ))
    .row(
        Row::button("Save the present one as a company starter", &save)
            .help("Its steps, errors and trees, without names, notes, times or scores."),
    )
    .action(save)
}
