use hra_workshop::{
    analysis::{time_level::suggest, timeline::schedule},
    model::Level::*,
    store,
};

use super::study;

#[test]
fn the_drive_off_timeline() {
    let session = store::load("tests/data/drive-off.yaml".as_ref()).unwrap();
    let schedule = schedule(session.scenarios.at(0).unwrap());
    assert_eq!(schedule.required_text(), "43/45/53 s");
    assert_eq!(
        (
            schedule.effect.unwrap().likely().get(),
            schedule.suggestion.unwrap().level
        ),
        (75.0, ModerateNegative)
    );
    let critical: Vec<&str> = schedule
        .bars
        .iter()
        .filter(|bar| bar.critical)
        .map(|bar| &*bar.id)
        .collect();
    assert_eq!(critical, ["notice", "confirm", "red", "stop", "press"]);
}

#[test]
fn each_margin_suggests_its_level_and_says_whose_rule_it_is() {
    for (required, level, ours) in [
        ("100/110/120", ExtremelyHighNegative, false),
        ("90/101/120", ExtremelyHighNegative, true),
        ("90/100/120", VeryHighNegative, true),
        ("100", VeryHighNegative, true),
        ("95.1", VeryHighNegative, true),
        ("95", ModerateNegative, true),
        ("75.1", ModerateNegative, true),
        ("75", Nominal, true),
        ("10/20/50.1", Nominal, true),
        ("50", ModeratePositive, false),
    ] {
        let suggestion = suggest(required.parse().unwrap(), "100".parse().unwrap());
        assert_eq!(
            (
                suggestion.level,
                suggestion.why.to_lowercase().contains("our default")
            ),
            (level, ours),
            "{required}"
        );
    }
}

#[test]
fn what_counts_towards_the_time_required() {
    let required = |steps: &str| {
        let schedule = schedule(
            study(&format!(
                "timeline: {{first_cue: 5, available: 100, steps: [{steps}]}}"
            ))
            .scenarios
            .at(0)
            .unwrap(),
        );
        (schedule.required_text(), schedule.suggestion.is_some())
    };
    assert_eq!(
        required("{id: a, duration: 10}, {id: b, duration: 90, optional: true}"),
        ("15 s".into(), true)
    );
    assert_eq!(
        required("{id: b, after: a, duration: 1}, {id: a, duration: 10, effect: true}"),
        ("16 s".into(), true)
    );
    assert_eq!(
        required("{id: a, duration: 10}, {id: b, after: a, effect: true}"),
        ("15 s".into(), true)
    );
    assert_eq!(
        required("{id: a, optional: true}, {id: b, after: a, duration: 3}"),
        ("at least 8 s (provisional)".into(), false)
    );
}

#[test]
fn no_operator_acts_before_the_first_cue() {
    let session = study("timeline: {first_cue: 100, steps: [{id: b, start: 5, duration: 30}]}");
    assert_eq!(
        schedule(session.scenarios.at(0).unwrap()).required_text(),
        "2 min 10 s"
    );
}

#[test]
fn an_incomplete_run_does_not_pass_for_a_whole_one() {
    let required = |second_run: &str| {
        let whole = "{id: r, marks: [{id: 1, at: 5, task: a}, {id: 2, at: 15, task: b}, {id: 3, at: 25, kind: end}]}";
        let steps = "timeline: {steps: [{id: a, task: a}, {id: b, task: b, after: a}]}";
        let session = study(&format!(
            "tasks: [{{id: a}}, {{id: b}}]\n{steps}\nruns: [{whole}, {{id: s, {second_run}}}]"
        ));
        schedule(session.scenarios.at(0).unwrap()).required_text()
    };
    assert_eq!(
        required("elapsed: 400, marks: [{id: 1, at: 5, task: a}, {id: 2, at: 15, task: b}]"),
        "25 s (provisional)"
    );
    assert_eq!(
        required("marks: [{id: 1, at: 20, task: b}, {id: 2, at: 30, kind: end}]"),
        "25 s"
    );
}
