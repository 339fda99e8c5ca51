//! SLIM, THERP and AHP.

use crate::{
    methods::{
        ahp,
        sheet::{Flags, change},
        slim, therp,
    },
    model::{Session, methods::Comparisons},
    support::methods::{
        cases, close, example, joined, no_result, numbers, study, value, verdict, warns,
    },
    yaml,
};

const PRESET: &str = "0:0.5;100:0.0001";

fn anchors(pairs: &str) -> String {
    let pairs = pairs
        .split(';')
        .filter_map(|pair| pair.split_once(':'))
        .enumerate();
    format!(
        "anchors: [{}]",
        joined(pairs.map(|(id, (sli, hep))| format!("{{id: a{id}, sli: {sli}, hep: {hep}}}")))
    )
}

fn by_slim(weights: &str, ratings: &str, pairs: &str) -> Session {
    let each = |list: &str, one: fn(usize, &str) -> String| {
        joined(
            list.split_terminator(';')
                .enumerate()
                .map(|(id, value)| one(id, value)),
        )
    };
    let factors = each(weights, |id, weight| {
        format!("{{id: f{id}, weight: {{agreed: {weight}}}}}")
    });
    let ratings = each(ratings, |id, rating| format!("f{id}: {{agreed: {rating}}}"));
    study(
        "",
        &format!("slim: {{factors: [{factors}], {}}}", anchors(pairs)),
        &format!("slim: {{ratings: {{{ratings}}}}}"),
    )
}

#[test]
fn slim_gives_every_recomputed_value() {
    for (row, case) in cases("noroozi/slim").iter().enumerate() {
        let session = by_slim(&case["weights"], &case["ratings"], &case["anchors_sli_hep"]);
        let scenario = session.scenarios.at(0).unwrap();
        let panel = &scenario.methods.slim;
        let quiet = &mut Flags::default();
        case.expect(match &case["quantity"] {
            // The presets' printed weights; the second preset's inferred one makes up the rest.
            "weight_sum" => {
                let printed = slim::tables().presets[row]
                    .factors
                    .iter()
                    .filter(|factor| factor.weight.why.is_empty());
                printed
                    .map(|factor| factor.weight.agreed.unwrap().get())
                    .sum()
            }
            "sli" => slim::index(
                &slim::terms(
                    panel,
                    scenario.events.at(0).unwrap().slim.as_ref().unwrap(),
                    quiet,
                )
                .unwrap(),
            ),
            "a" => slim::calibrate(panel, quiet).unwrap().slope,
            "b" => slim::calibrate(panel, quiet).unwrap().intercept,
            _ => value(&session, "slim"),
        });
    }
}

#[test]
fn slim_gives_no_result_from_faulty_data() {
    no_result(
        &by_slim("0;0", "50;50", PRESET),
        "slim",
        "every weight is zero",
    );
    no_result(&by_slim("1;1", "50", PRESET), "slim", "not rated: Factor 2");
    no_result(&by_slim("1", "50", "50:0.1"), "slim", "two anchors");
    no_result(&by_slim("1", "50", "50:0.1;50:0.01"), "slim", "same index");
    no_result(&by_slim("1", "50", "0:0.01;100:0.1"), "slim", "must fall");
    no_result(&by_slim("1", "50", "0:0.1;100:0.1"), "slim", "must fall");
}

#[test]
fn slim_flags_extrapolation_and_the_preset() {
    let beyond = by_slim("1", "0", "40:0.5;60:0.005");
    assert!(
        warns(&beyond, "slim", "slim-extrapolated")
            && !warns(&beyond, "slim", "slim-preset-anchors")
    );
    close(value(&beyond, "slim"), 1.0);
    let preset = by_slim("1", "100", PRESET);
    assert!(
        warns(&preset, "slim", "slim-preset-anchors")
            && !warns(&preset, "slim", "slim-extrapolated")
    );
}

#[test]
fn judges_are_averaged_and_a_missing_one_makes_the_result_provisional() {
    close(
        verdict(&example("slim"), "slim", "lock-and-tag")
            .value
            .unwrap(),
        0.00606001331,
    );
    let panel = format!(
        "slim: {{judges: [{{id: a}}, {{id: b}}], {}, factors: [{{id: f, weight: {{judges: {{a: 2, b: 4}}}}}}, {{id: g, weight: {{agreed: 1}}}}]}}",
        anchors("0:1;100:0.0001")
    );
    let partial = verdict(
        &study(
            "",
            &panel,
            "slim: {ratings: {f: {judges: {a: 100}}, g: {agreed: 0}}}",
        ),
        "slim",
        "e",
    );
    assert_eq!(partial.shown(), "0.001 provisional");
}

#[test]
fn slim_keeps_the_top_factors_and_takes_weights_from_ahp() {
    let factors = "factors: [{id: f, rank_score: 9}, {id: cut, rank_score: 1}, {id: g, rank_score: 5}], keep_top: 2";
    let judge =
        "judges: [{id: a, comparisons: {top: {pairs: {g: {f: 1/3}}}}}], weights_by_ahp: true";
    let panel = format!(
        "slim: {{{factors}, {judge}, {}}}",
        anchors("0:1;100:0.0001")
    );
    close(
        value(
            &study(
                "",
                &panel,
                "slim: {ratings: {f: {agreed: 100}, g: {agreed: 0}}}",
            ),
            "slim",
        ),
        0.001,
    );
}

fn element(fields: &str) -> Session {
    study(
        "",
        "",
        &format!("therp: {{elements: [{{id: x, {fields}}}]}}"),
    )
}

fn team(levels: &str) -> String {
    let name = |code| match code {
        "ZD" => "zero",
        "LD" => "low",
        "MD" => "moderate",
        "HD" => "high",
        _ => "complete",
    };
    let each = levels
        .split(';')
        .zip(2..)
        .map(|(code, person)| format!("{person}: {}", name(code)));
    format!(
        "people: {}, dependence: {{{}}}",
        levels.split(';').count() + 1,
        joined(each)
    )
}

fn modifiers(groups: &str) -> String {
    let factor = |(id, list): (usize, &str)| {
        let each = numbers(list)
            .into_iter()
            .zip(1..)
            .map(|(times, person)| format!("{person}: {times}"));
        format!("{{id: f{id}, multipliers: {{{}}}}}", joined(each))
    };
    format!(
        "factors: [{}]",
        joined(groups.split('|').enumerate().map(factor))
    )
}

#[test]
fn therp_gives_every_recomputed_value() {
    for case in cases("noroozi/therp") {
        let input = |name| case.input(name).parse::<f64>().unwrap();
        let hep = |nominal: f64, rest: String| {
            value(&element(&format!("nominal: {nominal}, {rest}")), "therp")
        };
        case.expect(match &case["quantity"] {
            "dependence" => hep(input("n"), team(case.input("level"))) / input("n"),
            "simultaneous" => hep(input("n"), team("ZD;ZD")),
            "team" => hep(input("n"), team(case.input("levels"))),
            "psf_mean" | "overall_mf" => {
                hep(
                    0.1,
                    format!("{}, {}", team("CD;CD"), modifiers(&case["inputs"])),
                ) / 0.1
            }
            "element" => hep(
                input("n"),
                format!(
                    "{}, {}",
                    team(case.input("levels")),
                    modifiers(&[case.input("mf"); 3].join(";"))
                ),
            ),
            "lower_bound" => therp::bounds(input("hep")).0,
            "upper_bound" => therp::bounds(input("hep")).1,
            _ => {
                // 1.0902 percentage points, and 19.04 % of the value before.
                assert_eq!(
                    change(Some(input("before")), Some(input("after"))),
                    "-0.0109 (-19 %)"
                );
                continue;
            }
        });
    }
}

#[test]
fn an_unfinished_element_makes_the_task_a_lower_limit() {
    no_result(
        &element("nominal: 0.01, people: 2"),
        "therp",
        "dependence of person 2",
    );
    let session = study(
        "",
        "",
        "therp: {elements: [{id: x, nominal: 0.01}, {id: y}]}",
    );
    let partial = verdict(&session, "therp", "e");
    assert!(partial.shown() == "0.01 provisional" && partial.flags.gaps[0].contains("lower limit"));
}

#[test]
fn an_element_takes_its_nominal_value_from_slim() {
    // The index is (3 x 70 + 2 x 50) / 5 = 62, which is 0.65 of the way from one anchor to the other.
    close(
        verdict(&example("therp"), "therp", "gas-test")
            .value
            .unwrap(),
        0.2 * 0.0025_f64.powf(0.65),
    );
}

pub fn priorities(size: usize, comparisons: &str) -> Result<ahp::Priorities, ahp::AhpError> {
    let items: Vec<_> = (1..=size)
        .map(|item| (format!("i{item}").as_str().into(), item.to_string()))
        .collect();
    ahp::priorities(&items, &yaml::parse::<Comparisons>(comparisons).unwrap())
}

#[test]
fn ahp_gives_the_principal_eigenvector() {
    let found = priorities(3, "pairs: {i1: {i2: 3, i3: 5}, i2: {i3: 2}}").unwrap();
    // The first row is a sum of printed priorities, whose judgements are not published.
    for case in &cases("noroozi/ahp")[1..] {
        case.expect(match &case["quantity"] {
            "lambda_max" => found.lambda,
            "ci" => found.consistency_index,
            weight => found.weights[weight[1..].parse::<usize>().unwrap() - 1],
        });
    }
    assert!(
        priorities(11, "{}")
            .unwrap_err()
            .to_string()
            .contains("1 to 10")
    );
    assert!(
        priorities(2, "scores: {i1: 3}")
            .unwrap_err()
            .to_string()
            .contains("not compared")
    );
    assert!(
        priorities(2, "pairs: {i1: {i2: 3}, i2: {i1: 3}}")
            .unwrap_err()
            .to_string()
            .contains("both ways round")
    );
}

#[test]
fn the_method_choice_is_the_weighted_sum() {
    // Scores 3, 2, 4 give the matrix 3, 1/3, 1/5. For three items the eigenvector is the rows' geometric mean.
    let by_resources = 1.0 / (1.0 + (1.0_f64 / 15.0).cbrt() + 15_f64.cbrt());
    close(
        value(&example("slim"), "method_choice"),
        0.75 * 0.648329014 + 0.25 * by_resources,
    );
}
