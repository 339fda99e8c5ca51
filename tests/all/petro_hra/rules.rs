//! For each rule of the reasonableness check, a study that fires it and one that does not.

use hra_workshop::{
    analysis::{
        checks::{Finding, Rule, Weight, findings},
        trees::solve,
    },
    model::{Choice, Psf, Session},
    store,
};

use super::study;

fn found(session: &Session) -> Vec<Finding> {
    let scenario = session.scenarios.at(0).unwrap();
    findings(session, scenario, &solve(session, scenario))
}

/// A complete worksheet: nominal but for the levels given.
fn sheet(levels: &str) -> String {
    let rest = Psf::ALL
        .iter()
        .filter(|psf| !levels.contains(&format!("{}:", psf.key())))
        .map(|psf| format!("{}: {{level: nominal, why: seen}}", psf.key()));
    format!(
        "{{{}}}",
        rest.chain((!levels.is_empty()).then(|| levels.to_owned()))
            .collect::<Vec<_>>()
            .join(", ")
    )
}

fn scored(events: &[&str]) -> String {
    let events = events
        .iter()
        .enumerate()
        .map(|(index, levels)| format!("- {{id: e{index}, petro_hra: {}}}\n", sheet(levels)));
    format!("events:\n{}", events.collect::<String>())
}

fn given(probabilities: &[f64]) -> String {
    format!(
        "events:\n{}",
        probabilities
            .iter()
            .enumerate()
            .map(|(index, p)| format!("- {{id: e{index}, given: {{probability: {p}}}}}\n"))
            .collect::<String>()
    )
}

fn timed(level: &str, required: u32, available: u32) -> String {
    scored(&[&format!("time: {level}")])
        + &format!("timeline: {{available: {available}, steps: [{{id: a, duration: {required}}}]}}")
}

#[track_caller]
fn fires(rule: Rule, weight: Weight, on: &str, not_on: &str) {
    let weights = |scenario: &str| {
        found(&study(scenario))
            .iter()
            .filter(|finding| finding.rule == rule)
            .map(|finding| finding.weight)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (weights(on), weights(not_on)),
        (vec![weight], vec![]),
        "{rule}"
    );
}

#[test]
fn rules_about_one_worksheet() {
    use Rule::*;
    use Weight::*;
    fires(
        Unscored,
        Warning,
        "events: [{id: e, petro_hra: {time: nominal}}]",
        &scored(&[""]),
    );
    fires(
        Unsubstantiated,
        Warning,
        &scored(&["hmi: low-positive"]),
        &scored(&["hmi: {level: low-positive, why: clear}"]),
    );
    fires(
        Unsubstantiated,
        Hint,
        &scored(&["hmi: nominal"]),
        &scored(&[""]),
    );
    fires(
        HighHep,
        Warning,
        &scored(&["hmi: moderate-negative"]),
        &scored(&[""]),
    );
    fires(
        HighHep,
        Hint,
        &given(&[0.011]),
        "events: [{id: e, hardware: true, given: {probability: 0.5}}]",
    );
    fires(HighHep, Warning, &given(&[0.01; 11]), &given(&[0.01; 10]));
    fires(
        BoundApplied,
        Warning,
        &scored(&["hmi: very-high-negative, threat_stress: low-negative"]),
        &scored(&["hmi: extremely-high-negative"]),
    );
    let pair = "task_complexity: moderate-negative, ";
    fires(
        DoubleCountPair,
        Warning,
        &scored(&[&format!("{pair}procedures: low-negative")]),
        &scored(&[&format!("{pair}attitudes: moderate-negative")]),
    );
    fires(
        DoubleCountPair,
        Hint,
        &scored(&[&format!("{pair}procedures: low-positive")]),
        &scored(&[&format!("{pair}procedures: not-applicable")]),
    );
    let stressed = scored(&["threat_stress: low-negative, experience_training: moderate-positive"]);
    fires(
        StressVsTraining,
        Warning,
        &stressed,
        &scored(&["threat_stress: low-negative"]),
    );
    assert!(
        found(&study(&stressed))
            .iter()
            .all(|finding| finding.rule != DoubleCountPair),
        "said twice"
    );
}

#[test]
fn rules_about_the_model() {
    use Rule::*;
    use Weight::*;
    fires(
        StandsOut,
        Warning,
        &given(&[0.03, 0.01, 0.01]),
        &given(&[0.015, 0.01, 0.01]),
    );
    fires(
        StandsOut,
        Warning,
        &given(&[0.0009, 0.01, 0.01, 0.01]),
        &given(&[0.001, 0.01, 0.01, 0.01]),
    );
    let hmi = "hmi: moderate-negative";
    let time = "time: moderate-negative";
    fires(
        DoubleCountEvents,
        Warning,
        &scored(&[hmi, hmi, hmi]),
        &scored(&[hmi, hmi, ""]),
    );
    fires(
        DoubleCountEvents,
        Warning,
        &scored(&[time, time]),
        &scored(&["", time]),
    );
    fires(
        DoubleCountEvents,
        Warning,
        &scored(&[time, ""]),
        &scored(&[time, ""]).replace("id: e0", "id: e0, final_action: true"),
    );
    let recovery = |dependence: &str| {
        given(&[0.1, 0.1])
            + &format!(
                "event_tree: {{branches: [{{event: e0, recovery: [{{event: e1{dependence}}}]}}]}}"
            )
    };
    fires(
        DependenceMissing,
        Warning,
        &recovery(""),
        &recovery(", dependence: zero"),
    );
    fires(
        DependenceMissing,
        Warning,
        &recovery(""),
        &recovery("").replace("id: e0", "id: e0, hardware: true"),
    );
    let error = |fields: &str| given(&[0.1, 0.1]) + &format!("errors: [{{id: x, {fields}}}]");
    fires(
        ErrorUnmodelled,
        Warning,
        &error("analyse: yes"),
        &error("analyse: no"),
    );
    fires(
        ErrorUnmodelled,
        Warning,
        &error("analyse: yes, events: [e0, e1]"),
        &error("analyse: yes, events: e0"),
    );
}

#[test]
fn rules_about_time() {
    use Rule::*;
    use Weight::*;
    fires(
        TimeMismatch,
        Warning,
        &timed("nominal", 280, 300),
        &timed("moderate-negative", 280, 300),
    );
    let untimed =
        |required| timed("nominal", required, 300).replace("}]}", "}, {id: b, after: a}]}");
    fires(TimeMismatch, Warning, &untimed(400), &untimed(100));
    fires(
        ShortTime,
        Warning,
        &timed("nominal", 60, 119),
        &timed("nominal", 60, 120),
    );
    fires(
        ShortTime,
        Warning,
        &timed("moderate-negative", 60, 119),
        &timed("very-high-negative", 60, 119),
    );
    let tasks = "tasks: [{id: t, title: Act}]\n";
    let confirmed = format!(
        "timeline: {{confirmed: {}}}",
        study(tasks).scenarios.at(0).unwrap().tasks_fingerprint()
    );
    fires(
        StaleTimeline,
        Warning,
        &(tasks.replace("Act", "Act twice") + &confirmed),
        &(tasks.replace("Act", "Act, cue: Horn") + &confirmed),
    );
}

#[test]
fn rules_about_opinions() {
    use Rule::*;
    use Weight::*;
    let analysts = |level: &str| {
        format!(
            "{}scorings: [{{id: a, worksheets: {{e0: {}}}}}, {{id: b, worksheets: {{e0: {}}}}}]",
            scored(&[""]),
            sheet(""),
            sheet(level)
        )
    };
    fires(
        AnalystsDiffer,
        Warning,
        &analysts("procedures: high-negative"),
        &analysts("hmi: moderate-negative"),
    );
    let view = |first: &str, second: &str| {
        given(&[0.01, 0.02])
            .replace("id: e0", &format!("id: e0, operators: {{{first}}}"))
            .replace("id: e1", &format!("id: e1, operators: {{{second}}}"))
    };
    fires(
        OperatorsDiffer,
        Warning,
        &view("estimate: 0.2", ""),
        &view("estimate: 0.1", ""),
    );
    fires(
        OperatorsDiffer,
        Warning,
        &view("rank: 1", "rank: 2"),
        &view("rank: 2", "rank: 1"),
    );
}

#[test]
fn the_example_has_no_unanswered_warning_until_something_is_taken_out() {
    let example = store::starters::example();
    let open = |session: &Session| {
        found(session)
            .into_iter()
            .filter(Finding::is_open_warning)
            .map(|finding| finding.key.to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(open(&example), [""; 0]);
    type Removal = fn(&mut Session);
    let removals: [(Removal, &str); 4] = [
        (
            |session| session.scenarios.at_mut(0).unwrap().success = "".into(),
            "incomplete/criteria",
        ),
        (
            |session| {
                session
                    .scenarios
                    .at_mut(0)
                    .unwrap()
                    .assumptions
                    .at_mut(0)
                    .unwrap()
                    .status = Default::default()
            },
            "incomplete/assumptions",
        ),
        (
            |session| session.review.reviewer = "".into(),
            "incomplete/review",
        ),
        (
            |session| session.uncertainties = "".into(),
            "incomplete/study",
        ),
    ];
    for (remove, key) in removals {
        let mut session = example.clone();
        remove(&mut session);
        // Most of these also make the sign-off lapse.
        let found: Vec<String> = open(&session)
            .into_iter()
            .filter(|key| key != "incomplete/sign-off")
            .collect();
        assert_eq!(found, [key]);
    }
}

#[test]
fn no_finding_comes_twice_and_each_cites_its_section() {
    let findings = found(&store::load("tests/data/drive-off.yaml".as_ref()).unwrap());
    assert_eq!(
        findings
            .iter()
            .map(|finding| &finding.key)
            .collect::<std::collections::HashSet<_>>()
            .len(),
        findings.len()
    );
    assert!(
        findings.len() > 5
            && findings
                .iter()
                .all(|finding| finding.message.contains(finding.rule.section()))
    );
}

#[test]
fn a_total_says_when_events_are_left_out_of_it() {
    let total = |rest: &str| {
        let session = study(&(given(&[0.3, 0.001]) + rest));
        let failure = solve(&session, session.scenarios.at(0).unwrap()).failure;
        (failure.shown(), failure.caveats().len())
    };
    assert_eq!(
        total("gates: [{id: g, any: [e0]}]"),
        ("0.001 provisional".into(), 0)
    );
    assert_eq!(
        total("event_tree: {branches: [{event: e1}]}"),
        ("0.001".into(), 1)
    );
}

#[test]
fn a_high_hep_names_its_measure_and_a_what_if_that_cannot_count_is_pointed_out() {
    let with = |what_if: &str| {
        let measure = format!("measures: [{{id: m, title: Drill, what_if: {{e0: {what_if}}}}}]");
        let all = found(&study(&(given(&[0.5]) + &measure)));
        all.iter()
            .map(|finding| finding.message.clone())
            .collect::<Vec<_>>()
            .join("\n")
    };
    let fitting = with("{probability: 0.1}");
    let misfit = with("{petro_hra: {hmi: nominal}}");
    assert!(
        fitting.contains("\"Drill\" is aimed at it") && !fitting.contains("does not count"),
        "{fitting}"
    );
    assert!(
        misfit.contains("the what-if of \"Drill\"") && misfit.contains("does not count"),
        "{misfit}"
    );
}

#[test]
fn credit_for_time_from_a_single_figure_is_questioned() {
    let single = timed("moderate-positive", 100, 600);
    fires(
        Rule::TimeMismatch,
        Weight::Hint,
        &single,
        &single.replace("duration: 100", "duration: 80/100/150"),
    );
}

#[test]
fn credit_for_time_is_taken_once_and_on_the_final_action() {
    let credit = "time: moderate-positive";
    fires(
        Rule::DoubleCountEvents,
        Weight::Warning,
        &scored(&[credit, credit]),
        &scored(&["", credit]),
    );
    fires(
        Rule::DoubleCountEvents,
        Weight::Warning,
        &scored(&[credit, ""]),
        &scored(&["", ""]),
    );
}

#[test]
fn a_time_required_that_goes_on_after_the_final_action_is_pointed_out() {
    let study = "tasks: [{id: vent}, {id: look}]
events: [{id: e, task: vent}]
timeline: {steps: [{id: a, task: vent, duration: 60}, {id: b, task: look, duration: 20, after: [a]}]}";
    fires(
        Rule::TimeMismatch,
        Weight::Hint,
        study,
        &study.replace("after: [a]", "after: [a], optional: true"),
    );
}

#[test]
fn a_timeline_that_leaves_out_a_step_is_warned_of_until_it_is_confirmed() {
    let mut session = study(
        "tasks: [{id: a, title: Detect}, {id: b, title: Walk there}, {id: c, title: Close}]\ntimeline: {available: 600, steps: [{id: t, task: a, duration: 60}]}",
    );
    let warning = |session: &Session| {
        found(session)
            .into_iter()
            .find(|finding| *finding.key == *"incomplete/left-off")
    };
    let raised = warning(&session).unwrap();
    assert!(raised.is_open_warning());
    assert_eq!(
        raised.observation,
        "The time required leaves out \"2 Walk there\" and 1 more"
    );
    let scenario = session.scenarios.at_mut(0).unwrap();
    scenario.timeline.confirmed.text = scenario.tasks_fingerprint();
    assert!(warning(&session).is_none());
}

#[test]
fn a_factor_that_drives_an_error_is_not_left_nominal_in_silence() {
    let said = |level: &str| {
        let error = "errors: [{id: x, events: [e0], psfs: {hmi: negative}}]";
        found(&study(&(scored(&[level]) + error)))
            .iter()
            .any(|finding| finding.message.contains("made likelier by HMI"))
    };
    assert!(said("hmi: nominal") && !said("") && !said("hmi: moderate-negative"));
}

fn messages(scenario: &str, rule: Rule) -> String {
    found(&study(scenario))
        .into_iter()
        .filter(|one| one.rule == rule)
        .map(|one| one.message)
        .collect()
}

#[test]
fn a_human_failure_below_the_floor_is_warned_of_whatever_its_method() {
    let therp = "therp: {elements: [{id: a, nominal: 0.003, people: 4, dependence: {2: zero, 3: zero, 4: zero}}]}";
    assert!(messages(&format!("events: [{{id: e, {therp}}}]"), Rule::TooLow).contains("8.1e-11"));
    assert_eq!(
        messages(
            "events: [{id: e, given: {probability: 1e-5}}]",
            Rule::TooLow
        ),
        ""
    );
    assert_eq!(
        messages(
            "events: [{id: e, hardware: true, given: {probability: 1e-9}}]",
            Rule::TooLow
        ),
        ""
    );
}

#[test]
fn so_are_human_failures_that_are_too_rare_together() {
    let study = |second: &str| {
        let events = format!(
            "{{id: a, given: {{probability: 0.001}}}}, {{id: b, {second}}}, {{id: top, fault_tree: both}}"
        );
        messages(
            &format!("events: [{events}]\ngates: [{{id: both, all: [a, b]}}]"),
            Rule::TooLow,
        )
    };
    assert!(study("given: {probability: 0.002}").contains("2e-6 together"));
    assert_eq!(study("given: {probability: 0.02}"), "");
    assert_eq!(study("hardware: true, given: {probability: 0.002}"), "");
}

#[test]
fn a_ten_minute_diagnosis_cannot_have_spar_h_s_expansive_time() {
    let study = |available: &str| {
        let timeline = format!(
            "timeline: {{available: {available}, steps: [{{id: t, title: Think, duration: 2 min}}]}}"
        );
        messages(
            &format!("{timeline}\nevents: [{{id: e, spar_h: {{diagnosis: {{time: expansive}}}}}}]"),
            Rule::SparHTime,
        )
    };
    assert!(study("10 min").contains("over 30 minutes"));
    assert_eq!(study("45 min"), "");
}

#[test]
fn a_title_cannot_pass_for_a_mark() {
    let rig = crate::workshop::rig::Rig::of(study("events: [{id: e, title: provisional barrier}]"));
    let plain =
        crate::workshop::rig::Rig::of(study("events: [{id: e, title: independent barrier}]"));
    assert_eq!(
        rig.report()
            .replace("provisional barrier", "independent barrier"),
        plain.report()
    );
}
