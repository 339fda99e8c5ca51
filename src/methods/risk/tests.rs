//! Series totals, the risk matrix, and monetary risk on the starter trees.

use crate::{
    methods::{
        risk::{matrix::Cell, monetary},
        sheet::{Flags, Piece, Sheet},
    },
    model::{Given, Method, Session},
    store,
    support::methods::{cases, close, example, numbers, open, study, value, verdict, warns},
};

#[test]
fn series_totals_match() {
    for case in cases("noroozi/series") {
        case.expect(crate::methods::at_least_one::total(numbers(&case["heps"])));
    }
}

#[test]
fn a_task_with_no_hep_makes_the_series_a_lower_limit() {
    let total = verdict(
        &study("", "", "heart: {task: E}}\n  - {id: f, heart: {}"),
        "series",
        "e",
    );
    assert!(total.shown() == "0.02 provisional" && total.flags.gaps[0].contains("lower limit"));
}

#[test]
fn matrix_cells_match() {
    for case in cases("noroozi/risk_matrix") {
        let severity = if case["severity"].is_empty() {
            "1"
        } else {
            &case["severity"]
        };
        let cell = Cell::of(severity.parse().unwrap(), case.number("hep")).to_string();
        assert_eq!(
            &cell[usize::from(case["severity"].is_empty())..],
            &case["recomputed"]
        );
    }
}

#[test]
fn the_company_s_levels_replace_our_placeholder() {
    let with = |levels| study(levels, "severities: {e: {severity: 2}}", "heart: {task: B}");
    assert!(warns(&with(""), "risk_matrix", "high-risk-task"));
    assert!(verdict(&with(""), "risk_matrix", "e").flags.notes[0].contains("placeholder"));
    let own = verdict(
        &with("risk_matrix: {high: {A: yellow}}"),
        "risk_matrix",
        "e",
    );
    assert_eq!(
        (own.working.as_str(), own.flags),
        ("0 high, 1 medium, 0 low", Flags::default())
    );
}

fn starter(name: &str, hep: &str) -> Session {
    let mut session = store::starters::all()
        .into_iter()
        .find(|one| one.name == format!("{name}-maintenance"))
        .unwrap()
        .session;
    let error = session
        .scenarios
        .at_mut(0)
        .unwrap()
        .events
        .at_mut(0)
        .unwrap();
    error.given = Some(Given {
        probability: Some(hep.parse().unwrap()),
        ..Given::default()
    });
    error.method = Some(Method::Given);
    session
}

#[test]
fn the_starter_trees_give_every_outcome_and_risk() {
    for case in cases("noroozi/event_trees")
        .iter()
        .filter(|case| &case["tree"] != "sum")
    {
        let session = starter(
            case["case"].strip_prefix("ch8_").unwrap_or("pump"),
            case.input("H"),
        );
        let Some(number) = case["quantity"].strip_prefix('C') else {
            case.expect(value(&session, "monetary_risk"));
            continue;
        };
        let fire = ["fire-put-out", "fire-not-put-out", "fire-undetected"];
        let (state, nth) = match number.parse::<usize>().unwrap() {
            number @ ..=6 => (
                [["safe", "no-release", "near-miss"], fire].concat()[number - 1],
                0,
            ),
            number @ ..=8 => (["safe", "contained"][number - 7], 0),
            // The thesis lists the relief valve's subtree first; the tree asks about the gauge first.
            number => (
                [["no-release", "controlled", "uncontrolled"], fire].concat()[(number - 9) % 6],
                usize::from(number < 15),
            ),
        };
        let opened = open(&session, "");
        let paths = opened.case().solved().paths;
        let path = paths
            .iter()
            .filter(|path| path.end_state.as_deref() == Some(state))
            .nth(nth)
            .unwrap();
        case.expect(path.probability.unwrap() * case.input("F").parse::<f64>().unwrap());
        let outcomes = monetary::outcomes(opened.case(), &mut Flags::default()).unwrap();
        close(
            outcomes.iter().map(|outcome| outcome.frequency).sum(),
            case.input("F").parse().unwrap(),
        );
    }
}

#[test]
fn the_facility_s_risk_is_the_sum_over_its_scenarios() {
    let mut session = starter("pump", "0.8");
    for name in ["valve", "separator"] {
        session
            .scenarios
            .push(starter(name, "0.8").scenarios.at(0).unwrap().clone());
    }
    // The sum is 4504.367.
    for (limit, above) in [("4504.36", true), ("4504.37", false)] {
        session.methods.tolerable_usd = limit.parse().ok();
        assert_eq!(
            warns(&session, "monetary_risk", "risk-above-criterion"),
            above
        );
    }
}

#[test]
fn an_unpriced_end_state_makes_the_risk_a_lower_limit() {
    let mut session = starter("pump", "0.8");
    session
        .scenarios
        .at_mut(0)
        .unwrap()
        .methods
        .damages
        .entry("near-miss".into())
        .class = "7".parse().ok();
    let risk = verdict(&session, "monetary_risk", "");
    close(risk.value.unwrap(), 3654.24 - 0.0216 * 5000.0);
    assert!(risk.flags.gaps[0].contains("lower limit"));
}

#[test]
fn the_cold_comparison_prices_each_condition() {
    let session = example("heart-cold");
    let pieces = (Sheet::named("cold").unwrap().explain)(open(&session, "").case());
    let Piece::Table(summary) = &pieces[0] else {
        panic!("{pieces:?}")
    };
    // The pump tree costs 3654.24 USD a year at a HEP of 0.8, and is linear in it.
    for row in &summary.rows {
        let total: f64 = row[1].parse().unwrap();
        let risk: f64 = row[5].parse().unwrap();
        assert!(
            (risk / total / (3654.24 / 0.8) - 1.0).abs() < 0.01,
            "{row:?}"
        );
    }
    assert_eq!(summary.rows.len(), 5);
}
