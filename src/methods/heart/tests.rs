//! HEART, the cold extension with its statistics, and SPAR-H.

use crate::{
    methods::{heart, sheet::Flags, statistics},
    model::Session,
    support::methods::{cases, close, joined, no_result, numbers, study, value, verdict},
};

fn by_heart(fields: &str) -> Session {
    study("", "", &format!("heart: {{{fields}}}"))
}

#[test]
fn heart_gives_every_recomputed_value() {
    for case in cases("noroozi/heart") {
        let pairs = case["epc_apoa"]
            .split(';')
            .filter_map(|pair| pair.split_once(':'));
        let conditions =
            joined(pairs.map(|(epc, share)| format!("{{epc: {epc}, proportion: {share}}}")));
        let session = by_heart(&format!(
            "task: {}, basis: {}, conditions: [{conditions}]",
            &case["gtt"], &case["basis"]
        ));
        let sheet = session
            .scenarios
            .at(0)
            .unwrap()
            .events
            .at(0)
            .unwrap()
            .heart
            .clone()
            .unwrap();
        let assessed = heart::assessed(&sheet, None, &mut Flags::default()).unwrap();
        let effect = |epc: &str| {
            assessed
                .effects
                .iter()
                .find(|effect| effect.epc.to_string() == epc)
                .unwrap()
        };
        case.expect(match case["quantity"].split_once(':') {
            Some(("effect", epc)) => effect(epc).factor,
            Some((_, epc)) => 100.0 * assessed.share(effect(epc)),
            None if &case["quantity"] == "product" => assessed.product(),
            None => value(&session, "heart"),
        });
    }
}

#[test]
fn each_cold_category_adds_its_own_tagged_conditions() {
    let normal = "task: E, conditions: [{epc: 2, proportion: 0.01}, {epc: 11, proportion: 0.01}]";
    let mut checked = 0;
    for case in cases("noroozi/heart")
        .iter()
        .filter(|case| &case["quantity"] == "hep")
    {
        let cold = match case["case"].strip_prefix("cold_1.1_") {
            Some("cognitive_fit") => {
                "governs: cognitive, proportions: {cognitive: {31: 0, 35: 0}}".into()
            }
            Some(category) => format!("governs: {category}"),
            None => continue,
        };
        case.expect(value(
            &by_heart(&format!("{normal}, cold: {{{cold}}}")),
            "heart",
        ));
        checked += 1;
    }
    assert_eq!(checked, 5);
    close(
        value(
            &by_heart(&format!("{normal}, cold: {{assessed: true}}")),
            "heart",
        ),
        0.02288,
    );
}

#[test]
fn a_capped_hep_keeps_its_raw_value() {
    let capped = verdict(
        &by_heart("task: C, conditions: [{epc: 1, proportion: 1}, {epc: 2, proportion: 0.5}]"),
        "heart",
        "e",
    );
    assert_eq!(capped.working, "0.16 x 17 x 6 = 16.3, cut to 1");
    close(capped.unbounded.unwrap(), 16.32);
}

#[test]
fn two_conditions_grow_with_hours_and_people() {
    let with = |condition: &str| {
        by_heart(&format!(
            "task: E, conditions: [{{proportion: 1, {condition}}}]"
        ))
    };
    close(value(&with("epc: 34, hours: 0.5"), "heart"), 0.02 * 1.1);
    close(
        value(&with("epc: 34, hours: 2"), "heart"),
        0.02 * 1.1 * 1.05 * 1.05,
    );
    close(
        value(&with("epc: 37, extra_people: 3"), "heart"),
        0.02 * 1.092727,
    );
    no_result(&with("epc: 34"), "heart", "hours of inactivity");
    no_result(
        &by_heart("task: E, conditions: [{epc: 15}]"),
        "heart",
        "EPC 15 has no assessed proportion",
    );
    no_result(&by_heart(""), "heart", "no task type");
}

#[test]
fn relative_increases_match() {
    for case in cases("noroozi/cold_relative") {
        case.expect(heart::relative_increase(
            case.number("hep_normal"),
            case.number("hep_cold"),
        ));
    }
}

#[test]
fn rank_tests_and_quartiles_match() {
    for case in cases("noroozi/statistics") {
        let columns = || case["data"].split('|').map(numbers).collect::<Vec<_>>();
        let pick = |test: statistics::Test| {
            if &case["quantity"] == "p" {
                test.p
            } else {
                test.statistic
            }
        };
        case.expect(match (&case["test"], &case["quantity"]) {
            ("wilcoxon", _) => pick(statistics::wilcoxon(&columns()[0], &columns()[1]).unwrap()),
            ("friedman", _) => pick(statistics::friedman(&columns()).unwrap()),
            ("bonferroni", _) => statistics::bonferroni(4),
            (_, "q1") => statistics::quantile(&columns()[0], 0.25).unwrap(),
            (_, "median") => statistics::quantile(&columns()[0], 0.5).unwrap(),
            _ => statistics::quantile(&columns()[0], 0.75).unwrap(),
        });
    }
}

#[test]
fn equal_columns_show_no_difference_and_ties_are_corrected_for() {
    let same = vec![0.1, 0.2, 0.3];
    assert_eq!(statistics::wilcoxon(&same, &same), None);
    assert_eq!(
        statistics::friedman(&[same.clone(), same.clone(), same]),
        None
    );
    // Rank sums 2.5, 3.5 and 6 give 3.25, over a correction of 1 - 6/48; two degrees of freedom give exp(-x/2).
    let tied = statistics::friedman(&[vec![1.0, 1.0], vec![1.0, 2.0], vec![3.0, 3.0]]).unwrap();
    close(tied.statistic, 26.0 / 7.0);
    close(tied.p, (-13.0_f64 / 7.0).exp());
}

#[test]
fn spar_h_adjusts_from_three_negative_factors_and_adds_its_parts() {
    let hep = |fields: &str| value(&study("", "", &format!("spar_h: {{{fields}}}")), "spar_h");
    let three = "{time: barely-adequate, stress: high, complexity: moderate}";
    close(hep(&format!("diagnosis: {three}")), 0.4 / 1.39);
    close(hep(&format!("action: {three}")), 0.04 / 1.039);
    close(
        hep(&format!("diagnosis: {three}, action: {three}")),
        0.4 / 1.39 + 0.04 / 1.039,
    );
    close(
        hep("diagnosis: {time: barely-adequate, stress: high, work_processes: good}"),
        0.16,
    );
    close(
        hep("action: {work_processes: poor, experience: low}"),
        0.015,
    );
    close(
        hep("diagnosis: {procedures: none, ergonomics: missing}"),
        1.0,
    );
    close(hep("action: {time: expansive, fitness: unfit}"), 1.0);
    close(hep("action: {time: expansive, experience: high}"), 1e-5);
}

#[test]
fn spar_h_is_provisional_until_every_factor_is_rated() {
    assert_eq!(
        verdict(&study("", "", "spar_h: {part: action}"), "spar_h", "e").shown(),
        "0.001 provisional"
    );
    no_result(
        &study("", "", "spar_h: {}"),
        "spar_h",
        "a diagnosis, an action or both",
    );
}
