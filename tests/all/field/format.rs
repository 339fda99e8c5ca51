//! The frozen file of format 1 still opens, and any session survives saving and loading.

use std::{collections::BTreeMap, process::Command};

use hra_workshop::{
    model::{Id, Probability, Seconds, Session, Texts, integrity},
    store, yaml,
};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};
use serde_json::json;
use serde_yaml::Value;

use super::{census, files::parse};

const FROZEN: &str = include_str!("../../data/format-1.yaml");
/// The keys of format 1 that the first file lacks.
const ADDITIONS: &str = include_str!("../../data/format-1-additions.yaml");

/// Each means something else to a YAML reader if it is written bare.
const AWKWARD: [&str; 52] = [
    "no",
    "On",
    "y",
    "null",
    "~",
    "1:30",
    "1e-5",
    "1.10",
    "0o7",
    "0x1F",
    "1_000",
    ".inf",
    "2015-04-17",
    "2015-04-17 09:30:00",
    "=",
    "<<",
    "- a",
    "? a",
    "a: b",
    "a:",
    "a #b",
    "#a",
    "*a",
    "&a",
    "!a",
    "|",
    ">",
    "%a",
    "@a",
    "`a",
    "'",
    "\"",
    "\\",
    "{a}",
    "a, b",
    "a?",
    "---",
    "...",
    "a\n---\nb",
    "a\n\n  b",
    "a \nb",
    "a\n# b",
    "1 s",
    "1 #2",
    "blå",
    "漢字",
    "a\u{a0}b",
    "a\n\u{a0}b",
    "🛢",
    " ",
    "\n",
    "",
];

#[test]
fn the_frozen_files_open_and_keep_all_they_say() {
    let independently = |text: &str| serde_yaml::from_str::<Value>(text).unwrap();
    for frozen in [FROZEN, ADDITIONS] {
        assert_eq!(
            independently(&store::to_yaml(&parse(frozen))),
            independently(frozen)
        );
    }
}

#[test]
fn the_frozen_files_have_every_field() {
    let missing = census::never_filled(&vec![parse(FROZEN), parse(ADDITIONS)]);
    assert_eq!(
        missing, [""; 0],
        "add these to a file under tests/data that no release has frozen"
    );
    assert!(census::never_filled(&parse("format: 1")).contains(&"Session.title".into()));
}

#[test]
fn a_saved_file_has_one_fact_a_line() {
    let saved = "\
format: 1
scope: |-
  One.

  Two: more.
scenarios:
  - id: s
    timeline:
      steps:
        - id: a
        - id: b
          after: [a]
          duration: 90 s
";
    assert_eq!(store::to_yaml(&parse(saved)), saved);
}

#[test]
fn a_yaml_1_1_reader_sees_the_same_values() {
    if !super::can_run(&["python3", "-c", "import yaml"]) {
        return;
    }
    let as_keys: BTreeMap<&str, [&str; 1]> =
        AWKWARD.into_iter().map(|text| (text, [text])).collect();
    let value =
        json!([AWKWARD[..], as_keys, [1e-5, 1e21, 1.5e-300, 0.1, 1.0], {"k".repeat(2000): "long"}]);
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, yaml::write(&value)).unwrap();
    let script =
        "import json, sys, yaml; print(json.dumps(yaml.safe_load(open(sys.argv[1], 'rb'))))";
    let run = Command::new("python3")
        .args(["-c", script])
        .arg(file.path())
        .output()
        .unwrap();
    assert!(
        run.status.success(),
        "{}",
        String::from_utf8_lossy(&run.stderr)
    );
    assert_eq!(
        serde_json::from_slice::<serde_json::Value>(&run.stdout).unwrap(),
        value
    );
}

fn text() -> impl Strategy<Value = String> {
    let piece = prop_oneof![3 => prop::sample::select(&AWKWARD[..]).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    prop::collection::vec(piece, 0..4).prop_map(|pieces| pieces.concat())
}

/// The frozen study with other texts, ids and numbers throughout.
fn session() -> impl Strategy<Value = Session> {
    let texts = prop::collection::vec(text(), 1..30);
    let frozen = parse(FROZEN);
    (texts, 0.0..=1.0, 0..300, 0..31_536_000_000_u64).prop_map(
        move |(texts, share, decades, millis): (_, f64, i32, _)| {
            let mut session = frozen.clone();
            let mut next = texts.iter().cycle();
            session.each_text(&mut |text| *text = next.next().unwrap().as_str().into());
            let scenario = session.scenarios.at_mut(0).unwrap();
            for id in texts
                .iter()
                .filter_map(|text| text.parse::<Id>().ok())
                .filter(|id| !id.is_empty())
            {
                *scenario.meeting.entry(id.clone()) = "as a key".into();
                scenario
                    .deviations
                    .at_mut(0)
                    .unwrap()
                    .characteristics
                    .toggle(&id);
                scenario.assumptions.entry(&id);
            }
            scenario.timeline.available = Some(Seconds::from_millis(millis));
            scenario.events.at_mut(0).unwrap().operators.estimate =
                Probability::new(share * 10_f64.powi(-decades));
            integrity::admit(session).unwrap()
        },
    )
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_session_survives_saving_and_loading(session in session()) {
        let saved = store::to_yaml(&session);
        let loaded = parse(&saved);
        prop_assert_eq!(store::to_yaml(&loaded), saved);
        prop_assert!(loaded == session);
    }
}

#[test]
fn every_kind_of_citation_is_saved_as_it_was_written() {
    let cites = "[note:n, step:t, mark:r/m, timeline]";
    let text = format!(
        "format: 1\nscenarios: [{{id: s, tasks: [{{id: t}}], notes: [{{id: n}}], runs: [{{id: r, marks: [{{id: m}}]}}],
  events: [{{id: e, petro_hra: {{time: {{level: nominal, cites: {cites}}}}}}}]}}]"
    );
    let saved = store::to_yaml(&store::parse(text.as_bytes(), "a.yaml").unwrap());
    let lines: Vec<&str> = saved
        .lines()
        .map(str::trim)
        .skip_while(|line| *line != "cites:")
        .skip(1)
        .collect();
    assert_eq!(lines, ["- note:n", "- step:t", "- mark:r/m", "- timeline"]);
    for gone in ["step:x", "mark:r/x"] {
        let error = store::parse(text.replace("timeline", gone).as_bytes(), "a.yaml").unwrap_err();
        assert!(error.to_string().contains(gone), "{error}");
    }
}
