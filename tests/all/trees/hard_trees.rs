//! Trees whose diagram is small in one order of their events and huge in another.

use hra_workshop::{analysis::trees::Limit, cli};
use serde_json::Value;

use super::{
    open_psa::{top_within, tree, tree_of},
    *,
};

#[test]
#[ignore = "needs ../shared/cases"]
fn the_hard_trees_have_scram_s_values() {
    let folder = shared_cases("hard-trees");
    let expected = std::fs::read_to_string(folder.join("expected.csv")).unwrap();
    let cases: Vec<_> = expected
        .lines()
        .skip(1)
        .filter_map(|line| line.split_once(','))
        .collect();
    assert_eq!(cases.len(), 6);
    for (name, value) in cases {
        let json = tree(
            &folder.join(name),
            cli::tree::Args {
                json: true,
                ..Default::default()
            },
        );
        let json: Value = serde_json::from_str(&json.unwrap()).unwrap();
        within(
            5e-6,
            json["top_events"][0]["probability"].as_f64(),
            value.trim().parse().unwrap(),
        );
    }
}

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect::<Vec<_>>().join(", ")
}

#[test]
fn two_redundant_trains_are_solved_in_a_session() {
    let list: Vec<String> = (0..26)
        .flat_map(|n| [format!("A{n}=0.01"), format!("B{n}=0.01")])
        .collect();
    let gates = format!(
        "{{id: top, any: [first, pairs]}}, {{id: first, all: [X, train]}}, {{id: train, any: [{}]}}, {{id: pairs, any: [{}]}}, {}",
        each(26, |n| format!("A{n}")),
        each(26, |n| format!("p{n}")),
        each(26, |n| format!("{{id: p{n}, all: [A{n}, B{n}]}}"))
    );
    let session = one_scenario(&format!(
        "{}, gates: [{gates}]",
        events(&format!("T=top X=0.01 {}", list.join(" ")))
    ));
    close(
        solved(&session).failure.value,
        0.01 * (1.0 - 0.99_f64.powi(26)) + 0.99 * (1.0 - 0.9999_f64.powi(26)),
    );
}

#[test]
fn a_hard_gate_does_not_hold_back_an_easy_one() {
    mentions(
        tree_of(
            include_str!("../../data/open-psa/easy-beside-hard.xml"),
            Default::default(),
        )
        .unwrap(),
        &["easy: 0.0001\n", "top: 0.00487035\n"],
    );
}

fn unlucky(name: &str) -> String {
    std::fs::read_to_string(format!("tests/data/unlucky-trees/{name}.xml")).unwrap()
}

/// Generated trees that most orders handle badly. The values are SCRAM 0.16.2's.
#[test]
fn unlucky_trees_are_solved_within_a_small_limit_of_work() {
    for (name, limit, expected) in [
        ("random-a", 500_000, 1.71227e-15),
        ("random-b", 100_000, 0.107541),
        ("layers", 3_000_000, 0.153833),
        ("plant", 5_000_000, 0.053327),
    ] {
        within(1e-5, top_within(Limit(limit), &unlucky(name)), expected);
    }
}

#[test]
fn a_tree_past_its_limit_has_no_result() {
    assert_eq!(top_within(Limit(100_000), &unlucky("plant")), None);
}
