//! What QRA tools write beyond gates and point values, against SCRAM and by hand.

use std::{collections::HashMap, path::PathBuf, process::Command};

use hra_workshop::cli;
use serde_json::Value;

use super::{
    open_psa::{file, model, top, tree_of},
    *,
};
use crate::field::can_run;

fn ours(models: &[PathBuf]) -> Result<HashMap<String, Vec<f64>>, String> {
    let mut out = Vec::new();
    let args = cli::tree::Args {
        models: models.into(),
        json: true,
        mission_time: Some(8760.0),
        ..Default::default()
    };
    cli::tree::run(args, &mut out).map_err(|error| error.to_string())?;
    let json: Value = serde_json::from_slice(&out).unwrap();
    let mut found: HashMap<String, Vec<f64>> = HashMap::new();
    for one in ["top_events", "sequences"]
        .iter()
        .flat_map(|key| json[key].as_array().unwrap())
    {
        found
            .entry(one["id"].as_str().unwrap().into())
            .or_default()
            .push(one["probability"].as_f64().unwrap());
    }
    Ok(found)
}

fn assert_agrees_with_scram(models: &[PathBuf]) {
    let options = ["--bdd", "--probability", "true", "--ccf", "true", "-l", "1"];
    let run = Command::new("scram")
        .args(options)
        .args(models)
        .output()
        .unwrap();
    assert!(
        run.status.success(),
        "{}",
        String::from_utf8_lossy(&run.stderr)
    );
    let report = String::from_utf8(run.stdout).unwrap();
    let report = roxmltree::Document::parse(&report).unwrap();
    let ours = ours(models).unwrap();
    let mut compared = 0;
    for node in report.descendants() {
        let theirs = match node.tag_name().name() {
            "sequence" => node.attribute("value"),
            "sum-of-products" if !node.has_attribute("initiating-event") => {
                node.attribute("probability")
            }
            _ => None,
        };
        let Some(theirs) = theirs.map(|value| value.parse::<f64>().unwrap()) else {
            continue;
        };
        let name = node.attribute("name").unwrap();
        let values = ours
            .get(name)
            .unwrap_or_else(|| panic!("{models:?}: no {name} in {ours:?}"));
        assert!(
            values
                .iter()
                .any(|ours| (ours - theirs).abs() <= 1e-5 * theirs + 1e-14),
            "{models:?}: {name} is {values:?}, not {theirs}"
        );
        compared += 1;
    }
    assert!(compared > 0, "{models:?}");
}

#[test]
fn the_examples_that_come_with_scram_agree_or_are_refused_by_name() {
    if !can_run(&["scram", "--version"]) || !can_run(&["test", "-d", "/usr/share/scram/input"]) {
        return;
    }
    let paths = |names: &str| {
        names
            .split(' ')
            .map(|name| format!("/usr/share/scram/input/{name}.xml").into())
            .collect::<Vec<PathBuf>>()
    };
    let agreeing = [
        "BSCU/BSCU",
        "Baobab/baobab1 Baobab/baobab1-basic-events",
        "Baobab/baobab2 Baobab/baobab2-basic-events",
        "Chinese/chinese Chinese/chinese-basic-events",
        "Chinese/chinese Chinese/high-prob",
        "Chinese/chinese Chinese/mcs_prob",
        "Chinese/chinese Chinese/mixed_mcs_prob",
        "EventTrees/attack",
        "EventTrees/bcd",
        "EventTrees/gas_leak/gas_leak_reactive",
        "EventTrees/gas_leak/gas_leak EventTrees/gas_leak/gas_leak_reactive",
        "HIPPS/HIPPS",
        "Lift/lift",
        "SmallTree/SmallTree",
        "Theatre/theatre",
        "ThreeMotor/three_motor",
        "ThreeMotor/three_motor ThreeMotor/event_tree",
        "TwoTrain/two_train",
        "TwoTrain/common_cause",
        "TwoTrain/two_train TwoTrain/event_tree",
        "ne574/ne574",
    ];
    for names in &agreeing {
        assert_agrees_with_scram(&paths(names));
    }
    for (names, element) in [
        ("EventTrees/attack EventTrees/attack_alignment", "alignment"),
        ("TwoTrain/two_train_alignment", "alignment"),
        ("TwoTrain/substitutions", "substitution"),
        ("TwoTrain/nondeclarative_substitutions", "substitution"),
    ] {
        mentions(
            ours(&paths(names)).unwrap_err(),
            &[&format!("<define-{element} "), "not supported"],
        );
    }
}

fn floats(values: &str) -> String {
    values
        .split(' ')
        .map(|value| format!("<float value='{value}'/>"))
        .collect()
}

fn assert_text_agrees_with_scram(xml: &str) {
    if !can_run(&["scram", "--version"]) {
        return;
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, xml.replace("' .3 '", "'0.3'")).unwrap();
    assert_agrees_with_scram(&[file.path().into()]);
}

#[test]
fn expressions_have_their_textbook_values() {
    let of = |tag: &str, values: &str| format!("<{tag}>{}</{tag}>", floats(values));
    let cases = [
        (of("Weibull", "100 2 10 60"), 1.0 - (-0.25_f64).exp()),
        (of("GLM", "0.1 0.01 0.09 10"), 0.1),
        (of("GLM", "0 0.01 0.09 10"), 0.1 * (1.0 - (-1.0_f64).exp())),
        (
            of("periodic-test", "0.001 100 50 270"),
            1.0 - (-0.02_f64).exp(),
        ),
        (
            of("periodic-test", "0.001 100 50 250"),
            1.0 - (-0.1_f64).exp(),
        ),
        (of("uniform-deviate", "0.1 0.3"), 0.2),
        (of("gamma-deviate", "2 0.01"), 0.02),
        (of("pow", "0.5 3"), 0.125),
        (of("mean", "0.1 0.2 0.6"), 0.3),
        (
            format!("<ite>{}{}</ite>", of("lt", "2 1"), floats("0.4 0.6")),
            0.6,
        ),
        (
            format!(
                "<switch><case>{}{}</case>{}</switch>",
                of("geq", "2 2"),
                floats("0.7"),
                floats("0.1")
            ),
            0.7,
        ),
    ];
    for (expression, expected) in cases {
        let xml = file(
            "<event name='x'/>",
            &format!("<define-basic-event name='x'>{expression}</define-basic-event>"),
        );
        close(top(&xml), expected);
        assert_text_agrees_with_scram(&xml);
    }
}

#[test]
fn each_common_cause_model_agrees_with_scram() {
    let members: String = (1..=4)
        .map(|n| format!("<basic-event name='m{n}'/>"))
        .collect();
    let with = |model: &str, first: usize, values: &str| {
        let factors: String = (first..)
            .zip(values.split(' '))
            .map(|(level, value)| format!("<factor level='{level}'>{}</factor>", floats(value)))
            .collect();
        file(
            &format!("<atleast min='3'>{members}</atleast>"),
            &format!(
                "<define-CCF-group name='g' model='{model}'><members>{members}</members><distribution>{}</distribution><factors>{factors}</factors></define-CCF-group>",
                floats("0.1")
            ),
        )
    };
    // All by the common cause, or else three or four of their own.
    close(
        top(&with("beta-factor", 4, "0.2")),
        0.02 + 0.98 * (4.0 * 0.08_f64.powi(3) * 0.92 + 0.08_f64.powi(4)),
    );
    for xml in [
        with("MGL", 2, "0.2 0.3 0.4"),
        with("MGL", 2, "0.2 0.3"),
        with("alpha-factor", 1, "0.7 0.2 0.06 0.04"),
        with("phi-factor", 1, "0.7 0.2 0.06 0.04"),
    ] {
        assert_text_agrees_with_scram(&xml);
    }
    mentions(
        model(&with("MGL", 3, "0.2")).unwrap_err(),
        &["levels 2 to 4"],
    );
}

fn event_tree(inside: &str) -> String {
    format!(
        "<opsa-mef><define-event-tree name='t'><define-sequence name='s'/>{inside}</define-event-tree></opsa-mef>"
    )
}

#[test]
fn numbers_multiply_along_a_path_and_add_over_paths() {
    let collect =
        |value: &str| format!("<collect-expression>{}</collect-expression>", floats(value));
    let path = |state: &str, value: &str| {
        format!(
            "<path state='{state}'>{}<branch name='b'/></path>",
            collect(value)
        )
    };
    let branch = format!(
        "<define-branch name='b'><if><test-functional-event name='f' state='no'/>{}</if><sequence name='s'/></define-branch>",
        collect("0.5")
    );
    let start = format!(
        "<initial-state>{}<fork functional-event='f'>{}{}</fork></initial-state>",
        collect("4"),
        path("yes", "0.9"),
        path("no", "0.1")
    );
    assert_eq!(
        tree_of(&event_tree(&(branch + &start)), Default::default()).unwrap(),
        "t, sequence s: 3.8\n"
    );
}

#[test]
fn a_circle_of_branches_is_refused() {
    let xml = event_tree(
        "<define-branch name='b'><branch name='b'/></define-branch><initial-state><branch name='b'/></initial-state>",
    );
    mentions(model(&xml).unwrap_err(), &["cycle"]);
}

#[test]
fn the_small_cases_have_their_values() {
    let solved = |name: &str| {
        tree_of(
            &std::fs::read_to_string(format!(
                "{}/tests/data/open-psa/{name}.xml",
                env!("CARGO_MANIFEST_DIR")
            ))
            .unwrap(),
            Default::default(),
        )
    };
    mentions(
        solved("collect-expression").unwrap(),
        &["ok: 0.97\n", "bad: 0.03\n"],
    );
    for (name, value) in [
        ("lognormal", ": 0.0006\n"),
        ("spaces-in-type", ": 0.28\n"),
        ("xfta-root", ": 0.28\n"),
    ] {
        mentions(solved(name).unwrap(), &[value]);
    }
    mentions(
        solved("cardinality-min-over-max").unwrap_err(),
        &["above max"],
    );
}
