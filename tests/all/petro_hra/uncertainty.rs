//! The judged range, the percentiles and the criterion, against the specification's table and hand calculations.

use hra_workshop::{
    exchange::results, methods::Distribution, model::Session, store, tui::command::Command,
};
use serde_json::Value;

use super::study;
use crate::workshop::rig::Rig;

#[track_caller]
fn near(actual: f64, expected: f64, relative: f64) {
    assert!(
        (actual / expected - 1.0).abs() <= relative,
        "got {actual}, not {expected}"
    );
}

fn calculated(session: &Session) -> Value {
    results::json(session, true)["scenarios"][0].clone()
}

fn figures(percentiles: &Value) -> [f64; 4] {
    ["mean", "p5", "median", "p95"].map(|key| percentiles[key].as_f64().unwrap())
}

#[test]
fn the_beta_gives_the_specified_table() {
    let table = [
        (0.0001, 0.4998, [3.93e-7, 4.55e-5, 0.000384]),
        (0.001, 0.4985, [3.88e-6, 0.000454, 0.00384]),
        (0.01, 0.4848, [3.38e-5, 0.00448, 0.0387]),
        (0.05, 0.4171, [7.45e-5, 0.0205, 0.200]),
        (0.125, 0.3271, [3.79e-5, 0.0452, 0.518]),
        (0.3, 0.3590, [0.000302, 0.180, 0.917]),
        (0.5, 0.5000, [0.00616, 0.500, 0.994]),
    ];
    for (mean, expected_alpha, percentiles) in table {
        let distribution = Distribution::beta(mean);
        let Distribution::Beta { alpha, .. } = distribution else {
            panic!("{distribution:?}")
        };
        near(alpha, expected_alpha, 2e-4);
        // The middles of ten strata are the 5th, 15th and so on; that of one is the median.
        let tenths = distribution.strata(10);
        for (actual, expected) in [tenths[0], distribution.strata(1)[0], tenths[9]]
            .into_iter()
            .zip(percentiles)
        {
            near(actual, expected, 4e-3);
        }
    }
    assert_eq!(Distribution::beta(1.0), Distribution::Certain);
}

#[test]
fn a_given_value_with_an_error_factor_is_lognormal_about_its_mean() {
    let mean = 0.003 * (0.978382_f64.powi(2) / 2.0).exp();
    let found = calculated(&study(&format!(
        "events: [{{id: e, given: {{probability: {mean}, error_factor: 5}}}}]"
    )));
    for place in [&found["uncertainty"], &found["events"][0]["uncertainty"]] {
        for (got, wanted) in figures(place).into_iter().zip([mean, 0.0006, 0.003, 0.015]) {
            near(got, wanted, 5e-3);
        }
    }
}

#[test]
fn events_with_no_spread_are_named_and_the_flag_is_needed() {
    let session = study(
        "events: [{id: a, given: {probability: 0.1}}, {id: b, given: {probability: 0.1, error_factor: 3}}]",
    );
    assert_eq!(
        calculated(&session)["point_values"],
        serde_json::json!(["a"])
    );
    assert!(
        results::json(&session, false)["scenarios"][0]
            .get("uncertainty")
            .is_none()
    );
}

#[test]
fn the_judged_range_settles_every_doubt_one_way() {
    let found = calculated(&store::starters::example());
    // Diagnosis: 0.01 x 5 x 1 x 0.5 to 0.01 x 15 x 5 x 0.5. Decision: 0.01 x 2 to 0.01 x 5.
    let total =
        |diagnose: f64, decide: f64| 1.0 - 0.99 * (1.0 - diagnose) * (1.0 - decide) * 0.95 * 0.95;
    near(
        found["judged_range"]["low"].as_f64().unwrap(),
        total(0.025, 0.02),
        1e-9,
    );
    near(
        found["judged_range"]["high"].as_f64().unwrap(),
        total(0.375, 0.05),
        1e-9,
    );
    assert!(
        found["events"][0]["judged_range"].is_null(),
        "no doubt gives no range"
    );
    near(figures(&found["uncertainty"])[0], 0.25729890625, 5e-3);
}

#[test]
fn the_criterion_is_held_against_the_result_before_and_after_the_measures() {
    let criterion = |limit: &str| {
        let text = store::to_yaml(&store::starters::example()).replace("frequency: 0.0001", limit);
        let held = &calculated(&store::parse(text.as_bytes(), "").unwrap())["criterion"];
        (held["met"].as_bool(), held["met_with_measures"].as_bool())
    };
    assert_eq!(criterion("frequency: 0.0001"), (Some(false), Some(false)));
    assert_eq!(criterion("probability: 0.1"), (Some(false), Some(true)));
    assert_eq!(criterion("frequency: 0.003"), (Some(true), Some(true)));
}

#[test]
fn a_limit_that_cannot_be_compared_is_not_said_to_be_exceeded() {
    let study = "format: 1\nscenarios: [{id: s, criterion: {probability: 0.05, frequency: 3}, events: [{id: e, given: {probability: 0.5}}]}]";
    let report = Rig::yaml(study).report();
    assert!(
        report.contains(
            "The criterion of 0.05 is exceeded by a factor of 10. That of 3 a year cannot be told"
        ),
        "{report}"
    );
}

#[test]
fn the_screen_answers_before_the_percentiles_are_there() {
    let mut rig = Rig::example();
    rig.command(Command::Uncertainty)
        .sees("being worked out")
        .sees("0.146 to 0.469");
    rig.finish_background_work()
        .sees_no("being worked out")
        .sees("5th to 95th percentile");
}

#[test]
fn sensitivity_leads_with_the_factors_that_are_doubted_or_off_nominal() {
    let mut rig = Rig::example();
    let screen = rig.resize(160, 48).palette("sensitivity").screen();
    let place = |text: &str| {
        screen
            .find(text)
            .unwrap_or_else(|| panic!("no `{text}` on\n{screen}"))
    };
    assert!(place("Experience/training: Drive-off") < place("HMI: Thrusters"));
    assert!(place("HMI: Thrusters") < place("Nominal"));
}
