//! For every stored field in turn: if changing it moves a number, that ends the sign-off, and a conflict marks it.

use std::collections::{BTreeMap, BTreeSet};

use hra_workshop::{
    analysis::{
        sign_off::{self, Approval},
        team::merge::merge,
    },
    exchange::results,
    model::Session,
    store,
};
use serde_json::{Value, json};

/// Each value that holds no other, by its JSON pointer, with the pointer's shape: the same for all items of a list.
fn leaves(value: &Value, pointer: String, shape: String, found: &mut Vec<(String, String, Value)>) {
    match value {
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                leaves(
                    item,
                    format!("{pointer}/{index}"),
                    format!("{shape}/*"),
                    found,
                );
            }
        }
        Value::Object(fields) => {
            for (key, field) in fields {
                let escaped = key.replace('~', "~0").replace('/', "~1");
                leaves(
                    field,
                    format!("{pointer}/{escaped}"),
                    format!("{shape}/{key}"),
                    found,
                );
            }
        }
        _ => found.push((pointer, shape, value.clone())),
    }
}

fn opened(tree: &Value) -> Option<Session> {
    store::parse(tree.to_string().as_bytes(), "changed.yaml").ok()
}

/// Every result by its place, with whether it or what holds it is marked.
fn numbers(
    value: &Value,
    place: String,
    is_marked: bool,
    found: &mut BTreeMap<String, (f64, bool)>,
) {
    match value {
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                let name = item.get("id").map_or(index.to_string(), Value::to_string);
                numbers(item, format!("{place}/{name}"), is_marked, found);
            }
        }
        Value::Object(fields) => {
            let is_marked = fields
                .get("provisional")
                .and_then(Value::as_bool)
                .unwrap_or(is_marked);
            for (key, field) in fields {
                numbers(field, format!("{place}/{key}"), is_marked, found);
            }
        }
        Value::Number(number) => _ = found.insert(place, (number.as_f64().unwrap(), is_marked)),
        _ => {}
    }
}

fn results_of(session: &Session) -> BTreeMap<String, (f64, bool)> {
    let mut found = BTreeMap::new();
    numbers(
        &results::json(session, false),
        String::new(),
        false,
        &mut found,
    );
    found
}

/// Values of the same kind to try in a field's place. A word gets those that fields of its name hold elsewhere.
fn others(value: &Value, words: &BTreeSet<String>) -> Vec<Value> {
    match value {
        Value::Bool(yes) => vec![json!(!yes)],
        Value::Number(number) => {
            let number = number.as_f64().unwrap();
            vec![
                json!(number / 2.0),
                json!(number as i64 + 1),
                json!(number as i64 - 1),
            ]
        }
        Value::String(text) if text.starts_with(char::is_numeric) => {
            vec![json!("7 s"), json!("1/7"), json!("3")]
        }
        Value::String(text) => {
            let known = words
                .iter()
                .map(String::as_str)
                .chain(["p5", "p95", "yes", "no", "high", "low", "nominal"]);
            known
                .filter(|word| word != text)
                .map(|word| json!(word))
                .collect()
        }
        _ => Vec::new(),
    }
}

/// Gives the number of fields that moved a result.
fn try_every_field(text: &str) -> usize {
    let mut ours = store::parse(text.as_bytes(), "study.yaml").unwrap();
    ours.conflicts = Default::default();
    for scenario in ours.scenarios.iter_mut() {
        scenario.conflicts = Default::default();
    }
    ours.review = sign_off::signed(&ours, "2020-01-01".parse().unwrap());
    assert!(Approval::of(&ours, None).stands());
    let tree: Value = serde_json::to_value(&ours).unwrap();
    let before = results_of(&ours);
    let mut fields = Vec::new();
    leaves(&tree, String::new(), String::new(), &mut fields);
    let name = |shape: &str| shape.rsplit('/').next().unwrap().to_owned();
    let mut words: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (_, shape, value) in &fields {
        words.entry(name(shape)).or_default().extend(
            value
                .as_str()
                .filter(|text| !text.contains(' '))
                .map(Into::into),
        );
    }
    let mut tried = BTreeSet::new();
    let mut faults = Vec::new();
    let mut moving = 0;
    // An id is no value of an item: with another id it is another item.
    for (pointer, shape, value) in fields
        .iter()
        .filter(|(_, shape, _)| name(shape) != "id" && tried.insert(shape))
    {
        let with = |other: Value| {
            let mut changed = tree.clone();
            *changed.pointer_mut(pointer)? = other;
            opened(&changed).filter(|theirs| *theirs != ours)
        };
        let Some(theirs) = others(value, &words[&name(shape)])
            .into_iter()
            .take(6)
            .find_map(with)
        else {
            continue;
        };
        let after = results_of(&theirs);
        let differs = |place: &&String| {
            after
                .get(*place)
                .is_some_and(|(number, _)| *number != before[*place].0)
        };
        let moved: Vec<&String> = before.keys().filter(differs).collect();
        if moved.is_empty() {
            continue;
        }
        moving += 1;
        if Approval::of(&theirs, None).stands() {
            faults.push(format!(
                "{pointer} moves {}, and the sign-off stands",
                moved[0]
            ));
        }
        let merged = merge(None, &ours, &theirs).unwrap();
        let marks = results_of(&merged);
        let unmarked = moved
            .iter()
            .find(|place| marks.get(**place).is_some_and(|(_, is_marked)| !is_marked));
        if let Some(place) = unmarked.filter(|_| merged.all_conflicts().next().is_some()) {
            faults.push(format!("a conflict in {pointer} leaves {place} unmarked"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    moving
}

fn try_example(name: &str) {
    let moving =
        try_every_field(&std::fs::read_to_string(format!("sessions/{name}.yaml")).unwrap());
    assert!(moving >= 2, "only {moving} fields of {name} move a result");
}

#[test]
fn of_the_frozen_files() {
    assert!(try_every_field(super::EVERY_FIELD) >= 5);
    assert!(try_every_field(include_str!("../../data/format-1-additions.yaml")) >= 1);
}

#[test]
fn of_petro_hra() {
    try_example("drive-off");
}

#[test]
fn of_the_methods_for_single_events() {
    ["heart-cold", "slim", "spar-h", "therp"]
        .into_iter()
        .for_each(try_example);
}

#[test]
fn of_the_methods_for_whole_scenarios() {
    ["emergency", "muster", "plant-audit"]
        .into_iter()
        .for_each(try_example);
}

#[test]
fn a_released_sign_off_stays_valid_for_the_totals_that_it_recorded() {
    let signed = format!(
        "{}review: {{approved: 2015-04-28, approved_results: \"drive-off: 0.257\"}}\n",
        super::DRIVE_OFF
    );
    assert!(Approval::of(&super::session(&signed), None).stands());
    let moved = super::edited(&signed, &[("0.257\"", "0.3\"")]);
    assert!(!Approval::of(&super::session(&moved), None).stands());
}

#[test]
fn a_lower_frequency_or_a_milder_severity_ends_the_sign_off() {
    let mut study = store::starters::example();
    study.review = sign_off::signed(&study, "2020-01-01".parse().unwrap());
    let text = store::to_yaml(&study);
    for edit in [
        ("frequency: 0.01", "frequency: 0.0001"),
        ("severity: major", "severity: negligible"),
        ("quiet and well lit", "dark"),
        ("approver: Rig manager", "approver: Rig owner"),
    ] {
        assert!(
            !Approval::of(&super::session(&super::edited(&text, &[edit])), None).stands(),
            "{edit:?}"
        );
    }
    let with_a_later_remark =
        super::edited(&text, &[("You could hardly miss", "Nobody could miss")]);
    assert!(Approval::of(&super::session(&with_a_later_remark), None).stands());
}

#[test]
fn the_example_is_signed_for_all_that_it_rests_on() {
    let example = store::starters::example();
    let signed = sign_off::signed(&example, example.review.approved.unwrap());
    assert!(
        signed == example.review,
        "its review should be\n{}",
        serde_yaml::to_string(&signed).unwrap()
    );
}
