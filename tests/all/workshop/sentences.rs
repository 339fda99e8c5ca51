//! No sentence, typed or pasted on any row of any screen, changes a result, deletes or reorders anything, or loses a
//! letter. `HRA_SEEDS=20` runs it with more sentences, and on every page rather than one of each kind.

use std::collections::HashSet;

use hra_workshop::{
    analysis::cross_checks::solver,
    exchange::results,
    methods::{SHEETS, sheet},
    model::{Session, Texts},
    store,
    tui::{
        command::Command,
        page::{Row, TextGoes},
        screen::{MethodScreen, Place, Screen, TeamScreen},
        terminal::Input,
    },
};
use serde_json::Value;

use super::rig::Rig;

const OPENINGS: &str = "drills|no|never|in|is|quite|yes|d|a|x|n|i|w|K|N|A|I|q|data|delete|xylene|nix|2|3|0|335|1.5|0,4|2i|6c|24/7|\
    1:30|10 min|5 %|nnn|øvelser|ingen|inn|ny|nei|år|Én|警報|-|+|>|<|*|(so)|\"they\"|?|??|=|/|:|:)|[laughs]|[1]|#2|!|.|…";
const WORDS: &str = "are|rare|here|people|on|watch|the|manuals|disagree|d|y|n|3|2i|q|på|vakt|sjelden|blåbær|ikke|nødstopp|\
    alarm,|late.|(why?)|50/50|=|[sic]|漢字";
/// In no label, so that no sentence is merely the name of a row or a command.
const ENDINGS: &str = "overnight|uansett|regardless|i går";

pub fn sentence(random: &mut fastrand::Rng) -> String {
    let mut word = |list: &'static str| random.choice(list.split('|').collect::<Vec<_>>()).unwrap();
    [word(OPENINGS), word(WORDS), word(WORDS), word(ENDINGS)].join(" ")
}

pub fn holds(session: &Session, sentence: &str) -> bool {
    let mut found = false;
    session
        .clone()
        .each_text(&mut |text| found |= text.contains(sentence));
    found
}

fn numbers_and_marks(value: &Value, found: &mut Vec<String>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| numbers_and_marks(item, found)),
        // A measure that is added by name has no result.
        Value::Object(fields)
            if ["after", "failure_probability"]
                .iter()
                .any(|key| fields.get(*key).is_some_and(Value::is_null))
                && !fields.contains_key("events") => {}
        // New words in a reason or an assumption rightly end a sign-off.
        Value::Object(fields) => fields
            .iter()
            .filter(|(key, _)| *key != "draft")
            .for_each(|(_, field)| numbers_and_marks(field, found)),
        Value::Number(_) | Value::Bool(true) => found.push(value.to_string()),
        _ => {}
    }
}

/// Every figure and provisional mark of `calc`, and the result of every sheet that is in use.
pub fn results_of(session: &Session) -> Vec<String> {
    let mut found = Vec::new();
    numbers_and_marks(&results::json(session, false), &mut found);
    for scenario in session.scenarios.iter() {
        let opened = sheet::SheetLocation {
            scenario: scenario.id.clone(),
            ..Default::default()
        }
        .open(session, solver);
        let used = SHEETS
            .iter()
            .filter(|sheet| sheet.method().is_none() && sheet.is_used(opened.case()));
        found.extend(used.map(|sheet| sheet.verdict(opened.case()).shown()));
    }
    found
}

/// What typing on the row is allowed to do beyond adding text.
#[derive(Clone, Copy, Default)]
pub struct Allowed {
    adds_an_item: bool,
    replaces_a_proposal: bool,
}

/// The first place where `after` does not hold all of `before`, in the same order.
fn first_loss(before: &Value, after: &Value, path: &str, allowed: Allowed) -> Option<String> {
    let holds_words = ["notes", "answers", "marks"]
        .iter()
        .any(|list| path.ends_with(list));
    match (before, after) {
        _ if before == after => None,
        (Value::Object(old), Value::Object(new)) => {
            let is_switched_on = |(key, value): &(&String, &Value)| {
                !old.contains_key(*key)
                    && (value.is_number() || value.is_boolean() || *key == "level")
            };
            // A new reason says in words what level the old one was for, and an answer is no longer put aside.
            let mut kept = old
                .iter()
                .filter(|(key, _)| !["why_was_for", "deferred"].contains(&key.as_str()));
            new.iter()
                .find(is_switched_on)
                .map(|(key, _)| format!("{path}.{key}"))
                .or_else(|| {
                    kept.find_map(|(key, old)| {
                        first_loss(
                            old,
                            new.get(key).unwrap_or(&Value::Null),
                            &format!("{path}.{key}"),
                            allowed,
                        )
                    })
                })
        }
        (Value::Array(old), Value::Array(new))
            if new.len() == old.len() || holds_words || allowed.adds_an_item =>
        {
            // Another answer goes next to those of its prompt.
            let is_added_answer = |item: &&Value| {
                path.ends_with("answers") && old.iter().all(|old| old["id"] != item["id"])
            };
            let new: Vec<&Value> = new.iter().filter(|item| !is_added_answer(item)).collect();
            let pairs = old
                .iter()
                .enumerate()
                .map(|(place, old)| (old, *new.get(place).unwrap_or(&&Value::Null)));
            pairs
                .into_iter()
                .find_map(|(old, new)| first_loss(old, new, &format!("{path}[]"), allowed))
        }
        (Value::String(old), Value::String(new))
            if new.contains(old) || allowed.replaces_a_proposal =>
        {
            None
        }
        // A bare level becomes a level with a reason.
        (Value::String(_), Value::Object(new)) if new.get("level") == Some(before) => None,
        _ => Some(format!("{path}: {before} became {after}")),
    }
}

#[track_caller]
pub fn assert_only_text_was_added(before: &Session, after: &Session, allowed: Allowed, case: &str) {
    let [old, new] = [before, after].map(|session| serde_json::to_value(session).unwrap());
    assert_eq!(first_loss(&old, &new, "", allowed), None, "{case}");
}

/// Search passes these by, since they only repeat the text of others.
fn repeating_screens(session: &Session) -> Vec<Screen> {
    let scenario = session.scenarios.at(0).unwrap();
    let mut screens = vec![
        Screen::Report,
        Screen::Sensitivity,
        Screen::TaskTable,
        Screen::Day(hra_workshop::tui::screen::Narrowing::Everything),
    ];
    screens.extend(
        [
            TeamScreen::Consensus(None),
            TeamScreen::History,
            TeamScreen::Library,
        ]
        .map(Screen::from),
    );
    screens.extend(
        scenario
            .gates
            .iter()
            .map(|gate| Screen::CutSets(gate.id.clone())),
    );
    screens.extend(
        scenario
            .outline()
            .iter()
            .filter(|step| step.is_active_leaf())
            .map(|step| Screen::Walk(step.task.id.clone())),
    );
    let conflicts = session
        .all_conflicts()
        .map(|(holder, one)| (holder.map(|holder| holder.id.clone()), one.id.clone()));
    screens.extend(conflicts.map(|(holder, id)| TeamScreen::Conflict(holder, id).into()));
    // And every worksheet that an event does not use yet.
    for event in scenario.events.iter() {
        screens.extend(
            [
                MethodScreen::PetroHra(event.id.clone()),
                MethodScreen::Given(event.id.clone()),
            ]
            .map(Screen::from),
        );
        for sheet in SHEETS {
            let event = sheet.method().map(|_| event.id.clone()).unwrap_or_default();
            screens
                .push(hra_workshop::tui::screen::Open::of(sheet, &event, None).at(String::new()));
        }
    }
    screens
}

fn kind_of(screen: &Screen) -> String {
    match screen {
        Screen::Method(MethodScreen::Sheet(open)) => {
            format!(
                "{} {} {}",
                open.sheet,
                open.page.replace(char::is_numeric, ""),
                open.measure.is_some()
            )
        }
        other => format!("{other:?}").split('"').next().unwrap().to_owned(),
    }
}

fn try_a_sentence(rig: &mut Rig, row: &Row, random: &mut fastrand::Rng) -> Vec<String> {
    let mut sentences = vec![sentence(random)];
    match random.u8(..4) {
        0 => rig.input(Input::Paste(sentences[0].clone())),
        _ => rig.types(&sentences[0]),
    };
    assert!(
        holds(&rig.app.snapshot(), &sentences[0]),
        "{:?} would not survive a kill on `{}`",
        sentences[0],
        row.key
    );
    match random.u8(..7) {
        0 => rig.keys("<Esc>"),
        1 => rig.keys("<Down>"),
        // A paste of two lines that the terminal does not mark.
        2 => {
            sentences.push(sentence(random));
            rig.keys("<Enter>").types(&sentences[1]).keys("<Enter>")
        }
        // And one with a blank line between them, where that neither skips a field nor opens another screen.
        3 if matches!(row.text_goes, TextGoes::ToNote | TextGoes::ToReason)
            && !matches!(row.enter_command(), Some(Command::Open | Command::Done)) =>
        {
            sentences.push(sentence(random));
            rig.keys("<Enter><Enter>")
                .types(&sentences[1])
                .keys("<Enter>")
        }
        _ => rig.keys("<Enter>"),
    };
    rig.app.close_layers();
    sentences
}

fn on_every_row(session: Session, seed: u64, seen: &mut HashSet<String>) -> usize {
    let mut rig = Rig::of(session);
    let start = rig.app.session().clone();
    let results = results_of(&start);
    let mut random = fastrand::Rng::with_seed(seed);
    let mut places = Vec::new();
    rig.app.each_page(|_, place, _| places.push(place.clone()));
    let scenario = rig.scenario().id.clone();
    places.extend(repeating_screens(&start).into_iter().map(|screen| Place {
        scenario: scenario.clone(),
        screen,
    }));
    let mut tried = 0;
    for place in places
        .into_iter()
        .filter(|place| seed > 0 || seen.insert(kind_of(&place.screen)))
    {
        rig.app.jump(place.clone(), "");
        let page = rig.app.page();
        // The lines of a text to read are all alike.
        let most = if page.layout == hra_workshop::tui::page::Layout::Reader {
            2
        } else {
            usize::MAX
        };
        let mut rows: Vec<Row> = page
            .rows
            .iter()
            .filter(|row| row.is_selectable())
            .take(most)
            .cloned()
            .collect();
        rows.extend(rows.is_empty().then(Row::default));
        let allowed = Allowed {
            adds_an_item: page
                .rows
                .iter()
                .any(|row| matches!(row.text_goes, TextGoes::ToNewItem(_))),
            replaces_a_proposal: page
                .rows
                .iter()
                .any(|row| row.field.as_ref().is_some_and(|field| field.is_proposal)),
        };
        for row in rows {
            rig.app.jump(place.clone(), &row.key);
            let sentences = try_a_sentence(&mut rig, &row, &mut random);
            let case = format!("seed {seed}: {sentences:?} on `{}` of {place:?}", row.key);
            let after = rig.app.session().clone();
            assert!(
                sentences.iter().all(|sentence| holds(&after, sentence)),
                "{case} is not whole"
            );
            assert!(results_of(&after) == results, "{case} changed a result");
            assert_only_text_was_added(&start, &after, allowed, &case);
            assert!(!rig.app.is_quitting(), "{case}");
            while *rig.app.session() != start {
                rig.app.undo();
            }
            tried += 1;
        }
    }
    tried
}

fn on_every_row_of(sessions: &[Session]) {
    for seed in 0..std::env::var("HRA_SEEDS").map_or(1, |count| count.parse().unwrap()) {
        let mut seen = HashSet::new();
        let tried: usize = sessions
            .iter()
            .map(|session| on_every_row(session.clone(), seed, &mut seen))
            .sum();
        println!("seed {seed}: {tried} rows");
        assert!(tried > 300, "only {tried} rows were reached");
    }
}

fn load(path: &str) -> Session {
    store::load(path.as_ref()).unwrap()
}

#[test]
fn in_the_example() {
    on_every_row_of(&[store::starters::example()]);
}

#[test]
fn in_a_study_with_every_field() {
    on_every_row_of(&[load("tests/data/format-1.yaml")]);
}

#[test]
fn in_the_examples_of_the_other_methods() {
    on_every_row_of(
        &[
            "heart-cold",
            "spar-h",
            "slim",
            "therp",
            "muster",
            "emergency",
            "plant-audit",
        ]
        .map(|name| load(&format!("sessions/{name}.yaml"))),
    );
}

#[test]
fn in_a_study_that_is_just_begun() {
    let mut rig = Rig::of(
        store::starters::all()
            .into_iter()
            .find(|starter| starter.name == "gas-leak")
            .unwrap()
            .session,
    );
    rig.command(Command::Participants)
        .enter("Operator")
        .keys("<Esc>")
        .command(Command::Interviews)
        .keys("<Enter>")
        .command(Command::Runs)
        .keys("<Enter>")
        .enter("  2t")
        .command(Command::Make)
        .command(Command::ErrorsStep)
        .keys("<Enter><Enter><Esc><Tab>")
        .command(Command::ModelStep)
        .command(Command::Make)
        .command(Command::AddRecovery)
        .enter("Colleague")
        .command(Command::AddRecovery)
        .enter("Supervisor")
        .command(Command::ReduceStep)
        .command(Command::Add)
        .keys("Drills<Esc>");
    assert!(rig.scenario().notes.is_empty() && rig.app.running_stopwatch().is_some());
    on_every_row_of(&[rig.app.session().clone()]);
}
