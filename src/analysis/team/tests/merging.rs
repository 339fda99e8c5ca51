//! What a merge makes of each kind of edit.

use crate::{
    analysis::{
        team::{
            merge::merge,
            settle::{Decision, settle},
        },
        timeline::schedule,
        trees::solve,
    },
    model::{ConflictKind, Session, privacy},
    report::{self, TextOptions},
    store,
    support::team::{edited, holds, lacks, session},
};

const BASE: &str = "
format: 1
participants:
  - {id: cro, role: Operator, name: Kari Nordmann}
scenarios:
  - id: s
    summary: A leak
    notes:
      - {id: n1, at: 2020-01-01 09:00, text: First, speaker: cro, verbatim: true}
    tasks:
      - {id: a, title: A, steps: [{id: a1, title: A1}, {id: a2, title: A2}]}
      - {id: b, title: B}
      - {id: c, title: C}
    timeline:
      available: 5 min
      steps:
        - {id: t1, duration: {low: 10 s, likely: 20 s, high: 30 s}}
        - {id: t2, duration: 5 s}
    events:
      - {id: one, given: {probability: 0.1}}
      - {id: two, given: {probability: 0.2}}
      - {id: spare, petro_hra: {time: nominal, hmi: nominal}}
      - {id: x, given: {probability: 0.3}}
      - {id: y, given: {probability: 0.4}}
    gates:
      - {id: g, any: [x]}
      - {id: h, any: [y]}
    event_tree:
      branches: [{event: one}, {event: two}]
";

type Edits<'a> = &'a [(&'a str, &'a str)];

fn merged(ours: Edits<'_>, theirs: Edits<'_>) -> Session {
    let [base, ours, theirs] = [&[], ours, theirs].map(|edits| session(&edited(BASE, edits)));
    merge(Some(&base), &ours, &theirs).unwrap()
}

#[track_caller]
fn both_survive(ours: Edits<'_>, theirs: Edits<'_>, wanted: Edits<'_>) {
    assert_eq!(
        store::to_yaml(&merged(ours, theirs)),
        store::to_yaml(&session(&edited(BASE, wanted)))
    );
}

fn conflicts(study: &Session) -> Vec<(String, ConflictKind)> {
    study
        .all_conflicts()
        .map(|(_, one)| (one.path().join("/"), one.kind))
        .collect()
}

fn first_settled(
    study: &Session,
    decision: Decision,
) -> Result<Session, crate::analysis::team::settle::SettleError> {
    let (scenario, conflict) = study.all_conflicts().next().unwrap();
    settle(study, scenario.map(|one| &one.id), &conflict.id, decision)
}

#[track_caller]
fn total_is(study: &Session, shown: &str) {
    assert_eq!(
        solve(study, study.scenarios.at(0).unwrap()).failure.shown(),
        shown
    );
}

#[test]
fn notes_are_united_in_order_of_time() {
    let [late, early] = ["11:00, id: late", "10:00, id: early"]
        .map(|note| format!("      - {{at: 2020-01-01 {note}, text: More}}\n"));
    let adding = |notes: &str| format!("{notes}    tasks:");
    both_survive(
        &[("    tasks:", &adding(&late))],
        &[("    tasks:", &adding(&early))],
        &[("    tasks:", &adding(&(early + &late)))],
    );
}

#[test]
fn a_level_and_its_reason_are_separate_edits() {
    both_survive(
        &[("time: nominal", "time: moderate-negative")],
        &[
            ("time: nominal", "time: {level: nominal, why: Tight}"),
            ("hmi: nominal", "hmi: low-positive"),
        ],
        &[
            (
                "time: nominal",
                "time: {level: moderate-negative, why: Tight}",
            ),
            ("hmi: nominal", "hmi: low-positive"),
        ],
    );
}

#[test]
fn a_moved_step_takes_the_other_sides_edit_along() {
    let moving =
        |title: &'static str| [(", {id: a2, title: A2}", ""), ("{id: c, title: C}", title)];
    both_survive(
        &moving("{id: c, title: C, steps: [{id: a2, title: A2}]}"),
        &[("title: A2", "title: Renamed")],
        &moving("{id: c, title: C, steps: [{id: a2, title: Renamed}]}"),
    );
}

#[test]
fn links_and_branches_from_both_sides_are_kept() {
    both_survive(
        &[
            ("any: [x]", "any: [x, y]"),
            ("[{event: one}", "[{event: x}, {event: one}"),
        ],
        &[
            ("any: [x]", "any: [x, two]"),
            ("{event: two}]", "{event: two}, {event: y}]"),
        ],
        &[
            ("any: [x]", "any: [x, y, two]"),
            (
                "[{event: one}, {event: two}]",
                "[{event: x}, {event: one}, {event: two}, {event: y}]",
            ),
        ],
    );
}

#[test]
fn two_values_make_just_what_depends_on_them_provisional() {
    let study = merged(&[("0.1", "0.5")], &[("0.1", "0.25")]);
    assert_eq!(
        conflicts(&study),
        [("events/one/given/probability".into(), ConflictKind::Changed)]
    );
    // 1 - 0.5 x 0.8, and 1 - 0.75 x 0.8.
    total_is(&study, "0.6 provisional");
    let solution = solve(&study, study.scenarios.at(0).unwrap());
    assert!(solution.events[0].is_provisional() && !solution.events[1].is_provisional());
    total_is(&first_settled(&study, Decision::Keep).unwrap(), "0.6");
    total_is(&first_settled(&study, Decision::Other).unwrap(), "0.4");
    assert!(first_settled(&study, Decision::Both).is_err());
}

#[test]
fn two_wordings_leave_the_results_firm_and_can_both_be_kept() {
    let study = merged(&[("A leak", "A small leak")], &[("A leak", "A large leak")]);
    total_is(&study, "0.28");
    let settled = first_settled(&study, Decision::Both).unwrap();
    assert_eq!(
        &*settled.scenarios.at(0).unwrap().summary,
        "A small leak\nA large leak"
    );
}

#[test]
fn a_deleted_event_that_the_other_edited_stays_in_its_tree() {
    let deleting = [
        ("      - {id: two, given: {probability: 0.2}}\n", ""),
        (", {event: two}", ""),
    ];
    let study = merged(&deleting, &[("0.2", "0.5")]);
    assert_eq!(
        conflicts(&study),
        [("events/two".into(), ConflictKind::DeletedInOurs)]
    );
    // 1 - 0.9 x 0.5.
    total_is(&study, "0.55 provisional");
    total_is(&first_settled(&study, Decision::Keep).unwrap(), "0.55");
    assert_eq!(
        first_settled(&study, Decision::Other).unwrap(),
        session(&edited(BASE, &deleting))
    );
}

#[test]
fn a_deleted_step_that_the_other_linked_to_comes_back_with_its_family() {
    let deleting = [(
        "      - {id: a, title: A, steps: [{id: a1, title: A1}, {id: a2, title: A2}]}\n",
        "",
    )];
    for using in [
        ("{id: one,", "{id: one, task: a2,"),
        ("text: First", "text: See @1.2"),
    ] {
        let study = merged(&[using], &deleting);
        assert_eq!(
            conflicts(&study),
            [("tasks/a".into(), ConflictKind::DeletedInTheirs)]
        );
        assert_eq!(
            study.scenarios.at(0).unwrap().tasks,
            session(BASE).scenarios.at(0).unwrap().tasks
        );
    }
}

#[test]
fn a_cycle_that_neither_side_made_is_a_conflict() {
    let study = merged(
        &[("any: [x]", "any: [x, h]")],
        &[("any: [y]", "any: [y, g]")],
    );
    assert_eq!(
        conflicts(&study),
        [("gates/h/logic".into(), ConflictKind::Clash)]
    );
    assert!(solve(&study, study.scenarios.at(0).unwrap()).gates[1].is_provisional());
    holds(
        &first_settled(&study, Decision::Other)
            .unwrap_err()
            .to_string(),
        &["cycle"],
    );

    let study = merged(
        &[("{id: t1,", "{id: t1, after: t2,")],
        &[("{id: t2,", "{id: t2, after: t1,")],
    );
    assert_eq!(
        conflicts(&study),
        [("timeline/steps/t2/after".into(), ConflictKind::Clash)]
    );

    let pair = "      - {id: b, title: B}\n      - {id: c, title: C}";
    let study = merged(
        &[(
            pair,
            "      - {id: b, title: B, steps: [{id: c, title: C}]}",
        )],
        &[(
            pair,
            "      - {id: c, title: C, steps: [{id: b, title: B}]}",
        )],
    );
    assert_eq!(
        conflicts(&study),
        [("tasks/b/parent".into(), ConflictKind::Clash)]
    );
}

#[test]
fn two_ranges_are_never_mixed() {
    let study = merged(
        &[("low: 10 s", "low: 15 s")],
        &[("high: 30 s", "high: 40 s")],
    );
    let required = |study: &Session| schedule(study.scenarios.at(0).unwrap()).required_text();
    assert_eq!(required(&study), "15/20/30 s (provisional)");
    assert_eq!(
        required(&first_settled(&study, Decision::Other).unwrap()),
        "10/20/40 s"
    );
}

#[test]
fn with_no_base_a_permission_on_one_side_only_is_not_given() {
    let [ours, theirs] = [
        &edited(
            BASE,
            &[("role: Operator", "role: Operator, may_name: true")],
        ),
        BASE,
    ]
    .map(session);
    let study = merge(None, &ours, &theirs).unwrap();
    assert!(!study.participants.at(0).unwrap().may_name);
    assert!(
        first_settled(&study, Decision::Other)
            .unwrap()
            .participants
            .at(0)
            .unwrap()
            .may_name
    );
}

#[test]
fn the_report_shows_conflicts_and_changes_within_the_privacy_rules() {
    let record = "    score_changes: [{id: r, event: spare, score: time, to: nominal, by: Kari}]\n    summary: Kari smelt gas";
    let study = merged(
        &[
            ("text: First", "text: We never drill"),
            ("    summary: A leak", record),
            ("Kari Nordmann", "Kari Hansen"),
        ],
        &[
            ("text: First", "text: Nobody reads it"),
            ("A leak", "Ingrid heard it"),
            ("Kari Nordmann", "Ingrid Nordmann"),
        ],
    );
    let printed = |study: &Session| {
        report::render_text(
            study,
            TextOptions {
                width: 160,
                ascii: true,
            },
        )
    };
    lacks(&printed(&study), &["Who changed which score"]);
    let text = printed(&Session {
        report_score_changes: true,
        ..study
    });
    holds(
        &text,
        &[
            "Unsettled merge conflicts",
            "Operator smelt gas",
            "Operator heard it",
            "not scored to nominal",
        ],
    );
    lacks(
        &text,
        &[
            "Kari",
            "Ingrid",
            "Hansen",
            "Nordmann",
            "never drill",
            "Nobody reads",
        ],
    );
}

#[test]
fn a_quote_whose_speaker_is_in_conflict_is_withheld() {
    let people = (
        "scenarios:",
        "  - {id: willing, may_quote: true}\n  - {id: unwilling}\nscenarios:",
    );
    let study = merged(
        &[people, ("speaker: cro", "speaker: willing")],
        &[people, ("speaker: cro", "speaker: unwilling")],
    );
    let printed = |study: &Session| {
        privacy::for_publication(study)
            .scenarios
            .at(0)
            .unwrap()
            .notes
            .at(0)
            .unwrap()
            .text
            .to_string()
    };
    assert_eq!(printed(&study), privacy::WITHHELD);
    assert_eq!(
        printed(&first_settled(&study, Decision::Keep).unwrap()),
        "First"
    );
}
