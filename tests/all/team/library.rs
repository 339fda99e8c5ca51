//! Searching a folder of studies, reusing their work, and company starters.

use hra_workshop::{
    analysis::{team::reuse::Source, trees::solve},
    model::{Ids, Session},
    store,
};

use super::{DRIVE_OFF, EVERY_FIELD, Folder, edited, holds, lacks, session};

const LEAK: &str = "
format: 1
title: Compressor study
facility: Platform Alfa
client: Nordolje
analysts: Per Berg and Liv Dahl
library: {facility_family: fixed, facility_type: jack-up, hazards: [ignited-leak], lessons: Fetch the alarm log first}
participants: [{id: cro, role: Operator, name: Kari Nordmann}, {id: lead, role: Supervisor, name: Ola Vik, may_name: true}]
scenarios:
  - id: leak
    title: Leak on PLATFORM ALFA
    summary: Ola Vik told Liv Dahl how Nordolje does it
    notes:
      - {id: a, text: Kari finds the Blåskjell valve stiff}
      - {id: b, text: The valve is never tested, speaker: cro, verbatim: true}
    tasks: [{id: shut, title: Shut it, notes: Kari hesitated}]
    timeline: {available: 7 min, steps: [{id: t, task: shut, duration: 41 s, estimates: {cro: 43 s}}]}
    events:
      - {id: open, title: Valve left open, task: shut, petro_hra: {hmi: {level: moderate-negative, why: Poor labels}}}
      - {id: stuck, hardware: true, given: {probability: 0.037}}
";

fn library() -> Folder {
    Folder::with(&[
        ("rig.yaml", DRIVE_OFF),
        ("2019/leak.yml", LEAK),
        (".leak.hra/old.yaml", LEAK),
        ("broken.yaml", "format: 1\ntitle: [\n"),
    ])
}

#[test]
fn search_finds_studies_events_and_notes_and_lists_what_it_cannot_read() {
    let folder = library();
    let (code, text) = folder.hra(&["search", "VALVE", "."]);
    assert_eq!(code, 0);
    holds(
        &text,
        &[
            "leak.yml: Compressor study",
            "event Valve left open [0.1 provisional]",
            "note Operator finds the Blåskjell valve stiff",
            "Found in 1 of 2 sessions",
            "Could not read 1 file",
            "broken.yaml, line",
        ],
    );
    lacks(&text, &["Kari", "never tested", "old.yaml", "rig.yaml"]);
    for (words, found) in [
        ("jack-up", 1),
        ("ignited", 1),
        ("alarm log", 1),
        ("jack-up blåskjell", 1),
        ("jack-up thrusters", 0),
        ("kari", 0),
        ("", 2),
    ] {
        holds(
            &folder.hra(&["search", words]).1,
            &[&format!("Found in {found} of 2")],
        );
    }
    let (code, text) = folder.hra(&["search", "gas", "leak"]);
    assert_eq!(code, 2);
    holds(&text, &["\"gas leak\""]);
}

#[test]
fn a_starter_keeps_the_structure_and_no_names_notes_or_scores() {
    let folder = library();
    folder.write("company/starters/readme.txt", "");
    let save = ["--templates", "company", "starter", "2019/leak.yml", "leak"];
    assert_eq!(folder.hra(&save).0, 0);
    assert_eq!(folder.hra(&save).0, 2, "it must not overwrite");
    assert_eq!(
        folder
            .hra(&[
                "--templates",
                "company",
                "new",
                "new.yaml",
                "--template",
                "leak"
            ])
            .0,
        0
    );
    let text = folder.read("new.yaml");
    holds(
        &text,
        &[
            "Leak on the facility",
            "Supervisor told an analyst how the client does it",
            "Shut it",
            "Valve left open",
        ],
    );
    lacks(
        &text,
        &[
            "Kari",
            "Ola",
            "Alfa",
            "hesitated",
            "stiff",
            "negative",
            "labels",
            "0.037",
            "41 s",
            "43 s",
            "7 min",
            "lessons",
        ],
    );
    assert_eq!(
        folder
            .hra(&["--templates", "company", "starter", "rig.yaml", "../up"])
            .0,
        2
    );
}

#[test]
fn whatever_is_reused_opens_and_is_provisional() {
    let without_conflicts = edited(EVERY_FIELD, &[("kind: clash, ", "")]);
    let mut ids = Ids::seeded(1);
    for from in [session(&without_conflicts), store::starters::example()] {
        let original = from.scenarios.at(0).unwrap();
        let today = "2020-02-20".parse().unwrap();
        let source = Source {
            session: &from,
            scenario: &original.id,
            file: "old.yaml",
            today,
        };
        let fresh = &mut |kind: &str| ids.fresh(kind);
        let mut copies = vec![source.whole(fresh).unwrap()];
        for step in original.outline() {
            // Its ids are those of the example, so a copy that kept them would collide.
            let mut into = session(DRIVE_OFF).scenarios.at(0).unwrap().clone();
            source.branch(&step.task.id, &mut into, fresh).unwrap();
            copies.push(into);
        }
        for copy in copies {
            assert!(copy.notes.is_empty() && copy.interviews.is_empty());
            let study = Session {
                scenarios: [copy.clone()].into_iter().collect(),
                ..Session::new()
            };
            assert_eq!(session(&store::to_yaml(&study)), study);
            assert!(solve(&study, &copy).failure.is_provisional());
            assert_eq!(&*copy.origins.at(0).unwrap().file, "old.yaml");
        }
    }
}
