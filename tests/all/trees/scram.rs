//! SCRAM, an independent Open-PSA solver, checks our exports.

use std::{collections::HashMap, process::Command};

use hra_workshop::{exchange::open_psa, model::Texts};

use super::{random::random_study, results::HOSTILE, *};
use crate::field::can_run;

/// SCRAM prints six digits.
const TOLERANCE: f64 = 1e-5;

fn scram(session: &Session, options: &[&str]) -> Option<String> {
    scram_with(session, open_psa::Values::Points, options)
}

fn scram_with(session: &Session, values: open_psa::Values, options: &[&str]) -> Option<String> {
    can_run(&["scram", "--version"]).then(|| {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, open_psa::write(session, values)).unwrap();
        let run = Command::new("scram")
            .args(options)
            .arg(file.path())
            .output()
            .unwrap();
        assert!(
            run.status.success(),
            "{}: {}",
            run.status,
            String::from_utf8_lossy(&run.stderr)
        );
        String::from_utf8(run.stdout).unwrap()
    })
}

/// The probability of each top event and sequence, by name.
fn results(session: &Session) -> Option<HashMap<String, f64>> {
    let report = scram(session, &["--bdd", "--probability", "true", "-l", "1"])?;
    let document = roxmltree::Document::parse(&report).unwrap();
    let result = |node: roxmltree::Node| {
        let value = match node.tag_name().name() {
            "sequence" => node.attribute("value"),
            "sum-of-products" if !node.has_attribute("initiating-event") => {
                node.attribute("probability")
            }
            _ => None,
        };
        Some((node.attribute("name")?.to_owned(), value?.parse().unwrap()))
    };
    Some(document.descendants().filter_map(result).collect())
}

#[test]
fn scram_gets_the_worked_cases() {
    let mut session = drive_off();
    session.scenarios.push(first(&recovery()).clone());
    let Some(found) = results(&session) else {
        return;
    };
    let expected = [
        ("drive-off-failure", 0.25729890625),
        ("drive-off-diagnose-end", 0.12375),
        ("drive-off-success", 0.74270109375),
        ("leak-failure", 0.02994985432),
        ("leak-detection-end", 0.0298),
        ("leak-auto-end", 0.00014985432),
    ];
    for (name, value) in expected {
        within(TOLERANCE, found[name], value);
    }
}

#[test]
fn scram_gets_our_numbers_for_random_studies() {
    for seed in 0..30 {
        let session = random_study(seed);
        let Some(found) = results(&session) else {
            return;
        };
        let solution = solved(&session);
        let export = open_psa::write(&session, open_psa::Values::Points);
        let sequences = super::open_psa::model(&export).unwrap().sequences;
        let names = sequences.iter().map(|one| &*one.id).chain(["s-failure"]);
        let ours = solution
            .end_states
            .iter()
            .map(|end| end.probability)
            .chain([solution.failure.value]);
        for (name, ours) in names.zip(ours.flatten()) {
            // SCRAM subtracts from 1, which leaves it noise in place of very small values.
            assert!(
                (found[name] - ours).abs() <= TOLERANCE * ours + 1e-14,
                "seed {seed}, {name}: {} is not {ours}",
                found[name]
            );
        }
    }
}

#[test]
fn scram_accepts_any_text_any_id_and_an_unfinished_study() {
    let gates = "gates: [{id: \"9 <&> .--\", any: [ø, Ø]}, {id: open, all: []}], event_tree: {frequency: 2}";
    let mut session = one_scenario(&format!(
        "{}, {gates}",
        events("ø=0.1 Ø=? s-failure=unscored t=open")
    ));
    session.each_text(&mut |text| *text = HOSTILE.into());
    scram(&session, &["--validate"]);
    scram(&one_scenario("title: Empty"), &["--validate"]);
}

#[test]
fn scram_accepts_a_long_event_tree() {
    let list: Vec<String> = (0..300).map(|n| format!("e{n}=0.001")).collect();
    scram(&one_scenario(&events(&list.join(" "))), &["--validate"]);
}

#[test]
fn scram_s_sampling_of_our_deviates_gives_our_percentiles() {
    let session = hra_workshop::store::starters::example();
    let options = [
        "--bdd",
        "--uncertainty",
        "true",
        "--num-trials",
        "100000",
        "--num-quantiles",
        "20",
        "--seed",
        "1",
    ];
    let Some(report) = scram_with(&session, open_psa::Values::Deviates, &options) else {
        return;
    };
    let document = roxmltree::Document::parse(&report).unwrap();
    let is_the_total = |node: &roxmltree::Node| {
        node.has_tag_name("measure") && node.attribute("name") == Some("drive-off-failure")
    };
    let measure = document.descendants().find(is_the_total).unwrap();
    let number =
        |node: roxmltree::Node, name: &str| node.attribute(name).unwrap().parse::<f64>().unwrap();
    let mean = number(
        measure
            .children()
            .find(|node| node.has_tag_name("mean"))
            .unwrap(),
        "value",
    );
    let quantiles = measure
        .descendants()
        .filter(|node| node.has_tag_name("quantile"));
    let quantiles: Vec<f64> = quantiles.map(|node| number(node, "upper-bound")).collect();
    let ours =
        &hra_workshop::exchange::results::json(&session, true)["scenarios"][0]["uncertainty"];
    for (key, theirs) in [
        ("mean", mean),
        ("p5", quantiles[0]),
        ("median", quantiles[9]),
        ("p95", quantiles[18]),
    ] {
        println!("{key}: {} and SCRAM's {theirs}", ours[key]);
        // Both are samples, and SCRAM estimates its quantiles as it goes.
        within(0.04, ours[key].as_f64().unwrap(), theirs);
    }
}
