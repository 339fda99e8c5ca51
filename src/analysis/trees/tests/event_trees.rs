use crate::{
    analysis::trees::{Limit, Solution, solve_within},
    model::{Branch, Dependence, Leg, Severity},
    support::trees::*,
};

fn tree(list: &str, branches: &str) -> Solution {
    solved(&one_scenario(&format!(
        "{}, event_tree: {{branches: [{branches}]}}",
        events(list)
    )))
}

#[test]
fn drive_off_gives_the_guidelines_end_states() {
    let solution = solved(&drive_off());
    let expected = [
        0.01,
        0.12375,
        0.0433125,
        0.041146875,
        0.03908953125,
        0.74270109375,
    ];
    assert_eq!(solution.end_states.len(), expected.len());
    for (end, value) in solution.end_states.iter().zip(expected) {
        close(end.probability, value);
    }
    close(solution.failure.value, 0.25729890625);
    close(solution.event(&"diagnose".into()).unwrap().value, 0.125);
    assert!(!solution.failure.is_provisional());
    assert_eq!(solution.end_states[1].title, "Drive-off is not recognised");
    assert_eq!(
        (solution.end_states[5].failed, &solution.end_states[5].path),
        (false, &None)
    );
}

#[test]
fn recovery_case_lifts_the_third_human_failure() {
    let solution = solved(&recovery());
    close(solution.event(&"detection".into()).unwrap().value, 0.0298);
    close(
        solution.end_states[1].probability,
        0.9702 * 0.02 * 0.1 * 0.51 * 1.06 / 7.0,
    );
    within(1e-10, solution.failure.value, 0.02994985432);
    within(1e-10, solution.failure_frequency, 0.05989970864);
    let levels: Vec<_> = solution
        .branches
        .iter()
        .map(|branch| branch.dependence)
        .collect();
    assert_eq!(
        levels,
        [
            None,
            None,
            None,
            Some(Dependence::High),
            Some(Dependence::Moderate)
        ]
    );
    mentions(
        &solution.branches[4].working,
        &["(1 + 6 x 0.01) / 7", "low dependence, lifted to moderate"],
    );
    assert!(solution.is_modelled(&"power".into()));
}

#[test]
fn each_level_of_dependence_follows_its_equation() {
    for (level, expected) in [
        ("zero", 0.3),
        ("low", 0.335),
        ("moderate", 0.4),
        ("high", 0.65),
        ("complete", 1.0),
    ] {
        let solution = tree(
            "a=0.5 b=0.3",
            &format!("{{event: a, recovery: [{{event: b, dependence: {level}}}]}}"),
        );
        close(solution.branches[1].probability, expected);
        close(solution.failure.value, 0.5 * expected);
    }
}

#[test]
fn the_sixteen_answers_give_the_tables_levels() {
    // Rows 1 to 16 of the SPAR-H table, as the conditional probability of an event of 0.3.
    let complete = 1.0;
    let high = 0.65;
    let moderate = 0.4;
    let low = 0.335;
    #[rustfmt::skip]
    let table = [
        complete, complete, high, high, high, moderate, moderate, low,
        moderate, moderate, moderate, moderate, low, low, low, low,
    ];
    for (row, expected) in table.into_iter().enumerate() {
        let [crew, time, place, no_cues] = [8, 4, 2, 1].map(|bit| row & bit == 0);
        let answers = format!(
            "same_crew: {crew}, close_in_time: {time}, same_location: {place}, new_cues: {}",
            !no_cues
        );
        let solution = tree(
            "a=1 b=0.3",
            &format!("{{event: a, recovery: [{{event: b, circumstances: {{{answers}}}}}]}}"),
        );
        close(solution.failure.value, expected);
    }
}

#[test]
fn floors_count_humans_across_hardware_and_into_further_branches() {
    let solution = tree(
        "a=0.3 H=0.5 b=0.3 c=0.3 d=0.3 e=0.3 f=0.3",
        "{event: a, recovery: [{event: H}, {event: b}], then: [{event: c, recovery: [{event: d}]}, {event: e, recovery: [{event: f}]}]}",
    );
    let expected = [0.3, 0.5, 0.3, 0.4, 0.65, 0.3, 0.3];
    for (branch, value) in solution.branches.iter().zip(expected) {
        close(branch.probability, value);
    }
    let applies: Vec<bool> = solution
        .branches
        .iter()
        .map(|branch| branch.follows_human_failure)
        .collect();
    assert_eq!(applies, [false, false, true, true, true, false, true]);
    mentions(
        &solution.branches[2].working,
        &["by our default counts as zero"],
    );
    close(solution.end_states[1].probability, 0.045 * 0.4 * 0.65);
}

#[test]
fn a_waived_floor_is_not_applied_and_says_so() {
    let solution = tree(
        "a=0.5 b=0.5 c=0.3",
        "{event: a, recovery: [{event: b}, {event: c, dependence: low, waive_floor: Other rig}]}",
    );
    close(solution.failure.value, 0.25 * 0.335);
    mentions(&solution.branches[2].working, &["waived"]);
}

#[test]
fn dependence_never_follows_a_success_or_hardware() {
    let solution = tree(
        "a=0.1 b=0.1 H=0.1 c=0.1",
        "{event: a}, {event: b, dependence: complete}, {event: H, recovery: [{event: c, dependence: complete}]}",
    );
    close(solution.failure.value, 1.0 - 0.9 * 0.9 * 0.99);
    mentions(&solution.branches[1].working, &["not applied"]);
    mentions(
        solution.failure.caveats().join("\n"),
        &["not applied to \"b\", \"c\""],
    );
}

#[test]
fn a_shared_event_counts_once() {
    close(tree("a=0.1", "{event: a}, {event: a}").failure.value, 0.1);
    let solution = tree(
        "A=0.1 B=0.2 r=0.5",
        "{event: A, recovery: [{event: r}]}, {event: B, recovery: [{event: r}]}",
    );
    close(solution.failure.value, 0.5 * 0.28);
    assert!(solution.branches[1].shared && !solution.branches[0].shared);
}

#[test]
fn a_shared_event_with_dependence_names_our_rule() {
    let recovery = "recovery: [{event: r, dependence: high}]";
    let solution = tree(
        "a=0.1 b=0.2 r=0.3",
        &format!("{{event: a, {recovery}}}, {{event: b, {recovery}}}"),
    );
    close(
        solution.failure.value,
        0.3 * 0.28 + 0.7 * (1.0 - 0.95 * 0.9),
    );
    mentions(
        solution.failure.caveats().join("\n"),
        &["by our rule", "\"r\""],
    );
}

#[test]
fn dependence_acts_on_the_whole_of_a_fault_tree_event() {
    let keys = "gates: [{id: g, any: [x, y]}], event_tree: {branches: [{event: a, recovery: [{event: b, dependence: high}]}]}";
    let solution = solved(&one_scenario(&format!(
        "{}, {keys}",
        events("a=0.1 b=g x=0.1 y=0.2")
    )));
    close(solution.failure.value, 0.1 * 1.28 / 2.0);
}

#[test]
fn an_acceptable_end_state_is_not_a_failure() {
    let keys = "event_tree: {frequency: 3, end_states: [{id: safe, title: Shut in, acceptable: true, severity: minor}], branches: [{event: A, end_state: safe, then: [{event: B}]}, {event: C}]}";
    let solution = solved(&one_scenario(&format!(
        "{}, {keys}",
        events("A=0.1 B=0.2 C=0.5")
    )));
    close(solution.failure.value, 0.02 + 0.45);
    let safe = &solution.end_states[0];
    assert_eq!(
        (&*safe.title, safe.failed, safe.severity),
        ("Shut in", false, Some(Severity::Minor))
    );
    close(safe.frequency, 0.24);
    assert_eq!(
        solution.end_states[1].path,
        Some(vec![Leg::Main(0), Leg::Then(0)])
    );
}

#[test]
fn gaps_reach_only_what_rests_on_them() {
    let solution = tree(
        "a=0.1 b=unscored c=? unused=?",
        "{event: a}, {event: b}, {event: c}",
    );
    let states: Vec<_> = solution
        .end_states
        .iter()
        .map(|end| (end.probability.is_some(), end.provisional))
        .collect();
    assert_eq!(
        states,
        [(true, false), (true, true), (false, true), (false, true)]
    );
    assert_eq!(
        solution.failure.flags.gaps,
        [
            "no probability for \"c\"",
            "rests on the provisional value of \"b\""
        ]
    );
    assert_eq!(
        (
            solution.failure.value,
            solution.failure_with(&[("a".into(), 0.5)])
        ),
        (None, None)
    );
    close(
        solution.failure_with(&[("c".into(), 0.5)]),
        1.0 - 0.9 * 0.99 * 0.5,
    );
    assert!(!solution.is_modelled(&"unused".into()));
}

#[test]
fn an_empty_scenario_has_no_result() {
    let solution = solved(&one_scenario("title: Empty"));
    assert_eq!(
        (solution.failure.value, solution.end_states[0].probability),
        (None, None)
    );
    assert_eq!(solution.failure_with(&[]), None);
}

#[test]
fn a_recovery_that_leads_on_gives_no_result() {
    let mut session = recovery();
    let branches = &mut session.scenarios.at_mut(0).unwrap().event_tree.branches;
    branches
        .branch_mut(&[Leg::Main(1), Leg::Recovery(0)])
        .unwrap()
        .then
        .push(Branch::of(&"horn".into()));
    let failure = solved(&session).failure;
    assert_eq!(failure.value, None);
    mentions(&failure.flags.gaps[0], &["recovery"]);
}

#[test]
fn a_change_that_cannot_be_made_gives_no_result() {
    let solution = solved(&recovery());
    for (id, value) in [
        ("detection", 0.5),
        ("nothing", 0.5),
        ("horn", 1.5),
        ("horn", f64::NAN),
    ] {
        assert_eq!(solution.failure_with(&[(id.into(), value)]), None, "{id}");
    }
}

/// The limit counts steps, so staying under it shows linear work without a clock.
#[test]
fn five_thousand_branches_with_a_shared_event_take_linear_work() {
    let each =
        |item: fn(usize) -> String, joint| (0..5000).map(item).collect::<Vec<_>>().join(joint);
    let list = each(|n| format!("e{n}=0.0001"), " ") + " R=0.5";
    let branches = each(
        |n| format!("{{event: e{n}, recovery: [{{event: R}}]}}"),
        ", ",
    );
    let session = one_scenario(&format!(
        "{}, event_tree: {{branches: [{branches}]}}",
        events(&list)
    ));
    let solution = solve_within(&session, first(&session), Limit(20 * 5000));
    within(
        1e-9,
        solution.failure.value,
        0.5 * (1.0 - 0.9999_f64.powi(5000)),
    );
    within(
        1e-9,
        solution.failure_with(&[("e7".into(), 0.5)]),
        0.5 * (1.0 - 0.5 * 0.9999_f64.powi(4999)),
    );
}
