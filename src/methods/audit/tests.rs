//! The plant audit, its weights, and the adjustment of HEPs by it.

use crate::{
    methods::{
        audit::{self, adjustment, top_event, weights},
        sheet::{Case as SheetCase, Flags},
        slim::tests::priorities,
    },
    model::{Choice, Session, methods::Attribute},
    support::methods::{
        Case, cases, close, example, joined, no_result, numbers, open, study, value, verdict, warns,
    },
    yaml,
};

#[track_caller]
fn near(case: &Case, column: &str, actual: f64, tolerance: f64) {
    assert!(
        (actual - case.number(column)).abs() <= tolerance,
        "got {actual} for {case:?}"
    );
}

fn scored(scores: &str) -> crate::methods::ahp::Priorities {
    let each = scores
        .split(';')
        .zip(1..)
        .map(|(score, item)| format!("i{item}: {score}"));
    priorities(
        scores.split(';').count(),
        &format!("scores: {{{}}}", joined(each)),
    )
    .unwrap()
}

fn audited(
    levels: impl IntoIterator<Item = (impl std::fmt::Display, impl std::fmt::Display)>,
) -> String {
    let each = levels
        .into_iter()
        .map(|(attribute, level)| format!("{attribute}: {{agreed: {level}}}"));
    format!("audits: [{{id: a, ratings: {{{}}}}}]", joined(each))
}

fn adjusted(attributes: &[&str], rest: &str) -> String {
    let each = attributes
        .iter()
        .map(|attribute| format!("{attribute}: {{influence: high}}"));
    format!(
        "human_factors: {{attributes: {{{}}}, {rest}}}",
        joined(each)
    )
}

#[test]
fn the_published_weights_are_the_defaults() {
    let defaults = weights::in_use(&Session::new(), &mut Flags::default()).unwrap();
    let published = cases("kariuki/attributes");
    assert_eq!(published.len(), defaults.len());
    for case in published {
        case.expect_within(
            "global_weight",
            defaults[case["id"].parse::<Attribute>().unwrap() as usize],
            0.0,
        );
    }
}

#[test]
fn the_quality_index_and_its_band_match() {
    for case in cases("kariuki/quality-index") {
        let level = |key: &str| {
            case["overrides"]
                .split(';')
                .find_map(|one| one.strip_prefix(key)?.strip_prefix('='))
                .unwrap_or(&case["default_level"])
        };
        let session = study(
            &audited(
                Attribute::ALL
                    .iter()
                    .map(|one| (one.key(), level(one.key()))),
            ),
            "",
            "",
        );
        near(&case, "recomputed", value(&session, "audit"), 1e-3);
        assert_eq!(audit::band(value(&session, "audit")), &case["band"]);
        assert!(verdict(&session, "audit", "e").flags.gaps.is_empty());
    }
    assert_eq!(
        [90.0, 77.5, 60.5, 45.000_000_01].map(audit::band),
        ["Above average", "Good/average", "Below average", "Poor"]
    );
}

#[test]
fn a_partial_audit_is_provisional_and_assessors_are_averaged() {
    let session = study(
        "audits: [{id: a, assessors: [{id: x}, {id: y}], ratings: {G1: {judges: {x: 2, y: 5}}}}]",
        "",
        "",
    );
    let index = verdict(&session, "audit", "e");
    assert_eq!(
        (
            index.shown().as_str(),
            index.flags.gaps[0].contains("7.54 %")
        ),
        ("70 provisional", true)
    );
    no_result(
        &study("audits: [{id: a}]", "", ""),
        "audit",
        "no attribute is rated",
    );
}

#[test]
fn each_judge_s_weights_and_consistency_match() {
    for case in cases("kariuki/ahp-judge-weights") {
        let found = scored(&case["scores"]);
        assert!(
            found
                .weights
                .iter()
                .zip(numbers(&case["recomputed"]))
                .all(|(a, b)| (a - b).abs() < 1e-5),
            "{case:?}"
        );
        near(&case, "recomputed_cr", found.consistency_ratio, 1e-5);
    }
    for (row, case) in cases("kariuki/ahp-judge8").iter().enumerate() {
        let found = scored(&case["scores"]);
        let actual = match &case["quantity"] {
            "lambda_max" => found.lambda,
            "CI" => found.consistency_index,
            "CR" => found.consistency_ratio,
            _ => found.weights[row],
        };
        near(case, "recomputed", actual, case.number("tolerance"));
    }
}

#[test]
fn the_survey_s_23_judges_give_the_group_weights() {
    let survey = cases("kariuki/survey-scores");
    let groups = weights::groups();
    let factor = |id: &str| {
        ["ORG", "INF", "JD", "HSI", "TE", "WD", "OP"]
            .iter()
            .position(|name| *name == id)
    };
    let item =
        |id: &str| factor(id).map_or(id.to_owned(), |place| groups[0].items[place].0.to_string());
    let judge = |number: usize| {
        let matrices = groups.iter().enumerate().map(|(index, group)| {
            let rows = survey
                .iter()
                .filter(|case| factor(&case["group"]).map_or(0, |place| place + 1) == index);
            let scores = rows.map(|case| {
                format!(
                    "{}: {}",
                    item(&case["id"]),
                    &case[format!("j{number}").as_str()]
                )
            });
            format!("{}: {{scores: {{{}}}}}", group.key, joined(scores))
        });
        format!("{{id: j{number}, comparisons: {{{}}}}}", joined(matrices))
    };
    let session = study(
        &format!("audit_judges: [{}]", joined((1..=23).map(judge))),
        "",
        "",
    );
    let quiet = &mut Flags::default();
    let global = weights::in_use(&session, quiet).unwrap();
    for case in cases("kariuki/group-weights") {
        let group = &groups[factor(&case["group"]).map_or(0, |place| place + 1)];
        let place = group
            .items
            .iter()
            .position(|(id, _)| **id == item(&case["id"]))
            .unwrap();
        near(
            &case,
            "recomputed_local",
            group.weights(&session.methods.audit_judges, quiet).unwrap()[place],
            1e-5,
        );
        if let Ok(attribute) = case["id"].parse::<Attribute>() {
            near(&case, "recomputed_global", global[attribute as usize], 1e-5);
        }
    }
}

#[test]
fn an_inconsistent_judge_is_flagged_and_unfinished_weights_give_no_index() {
    let items = "[{id: a}, {id: b}, {id: c}]";
    let judge =
        "{id: j, comparisons: {top: {scores: {only: 3}}, only: {scores: {a: 1, b: 3, c: 5}}}}";
    let choice = study(
        &format!(
            "method_choice: {{criteria: [{{id: only}}], candidates: {items}, judges: [{judge}]}}"
        ),
        "",
        "",
    );
    assert!(warns(&choice, "method_choice", "ahp-inconsistent"));
    no_result(
        &study(
            &format!("{}, audit_judges: [{{id: j}}]", audited([("A1", 3)])),
            "",
            "",
        ),
        "audit",
        "unfinished",
    );
}

#[test]
fn bounds_and_the_curve_between_them_match() {
    let bounds = |case: &Case| {
        let sheet = format!(
            "{{nominal: {}, error_factor: {}, bounds: {}}}",
            &case["nominal_hep"], &case["error_factor"], &case["mode"]
        );
        adjustment::bounds(&yaml::parse(&sheet).unwrap()).unwrap()
    };
    let rows = cases("kariuki/hep-bounds");
    for case in &rows {
        case.expect_within("recomputed_lb", bounds(case).0, 1e-4);
        case.expect_within("recomputed_ub", bounds(case).1, 1e-4);
    }
    let library = rows
        .iter()
        .filter(|case| &case["mode"] == "ratio")
        .map(|case| (case.number("nominal_hep"), case.number("error_factor")));
    assert!(library.eq(audit::tables().library.values().copied()));
    for case in cases("kariuki/hep-curve") {
        case.expect_within(
            "recomputed",
            adjustment::between(bounds(&case), case.number("beta")),
            1e-4,
        );
    }
}

#[test]
fn adjusted_heps_match() {
    for case in cases("kariuki/hep-modification") {
        let attributes: Vec<&str> = case["attributes"].split(';').collect();
        let ratings = numbers(&case["ratings"]);
        if &case["normalise"] == "no" {
            // The printed weights do not add to 1, which the program never allows, so only the curve is ours.
            case.expect_within(
                "recomputed_hep",
                adjustment::between((0.001, 0.1), case.number("recomputed_beta")),
                1e-4,
            );
            continue;
        }
        let levels = attributes
            .iter()
            .zip(ratings.iter().map(|rating| rating * 4.0 + 1.0));
        let session = study(
            &audited(levels),
            "",
            &adjusted(&attributes, "error: omission"),
        );
        case.expect_within("recomputed_hep", value(&session, "human_factors"), 1e-4);
    }
    let rows = cases("kariuki/event-weights");
    for case in &rows {
        let attributes: Vec<&str> = rows
            .iter()
            .filter(|row| row["event"] == case["event"])
            .map(|row| &row["attribute"])
            .collect();
        let session = study(
            &audited(attributes.iter().map(|one| (one, 3))),
            "",
            &adjusted(&attributes, ""),
        );
        let opened = open(&session, "e");
        let terms = adjustment::terms(
            opened.case(),
            opened.case().event.human_factors.as_ref().unwrap(),
            &mut Flags::default(),
        )
        .unwrap();
        near(
            case,
            "recomputed",
            terms
                .iter()
                .find(|term| term.attribute.key() == &case["attribute"])
                .unwrap()
                .weight,
            1e-5,
        );
    }
}

#[test]
fn the_adjustment_refuses_to_guess() {
    let audit = audited([("A1", "good"), ("A2", "na")]);
    let event = |attribute, rest| adjusted(&[attribute], rest);
    no_result(
        &study(&audit, "", &event("A2", "error: gauge")),
        "human_factors",
        "no level for A2",
    );
    no_result(
        &study(&audit, "", &event("A1", "nominal: 0.01")),
        "human_factors",
        "no error factor",
    );
    no_result(
        &study(
            &audit,
            "",
            &event("A1", "nominal: 0.01, lower: 0.2, upper: 0.1"),
        ),
        "human_factors",
        "above the upper",
    );
    no_result(
        &study(
            "audits: [{id: a}, {id: b}]",
            "",
            &event("A1", "error: gauge"),
        ),
        "human_factors",
        "which of the audited",
    );
    let unit = study(
        &audit,
        "",
        &event("A1", "nominal: 0.01, error_factor: 1, already_shaped: true"),
    );
    close(value(&unit, "human_factors"), 0.01);
    assert!(warns(&unit, "human_factors", "shaped-twice"));
}

#[test]
fn the_tank_case_gives_the_top_event_of_each_facility() {
    let frequencies = |variant: &str, facility: &str| {
        let mut session = example("plant-audit");
        let scenario = session.scenarios.at_mut(0).unwrap();
        scenario.methods.audit = Some(if facility == "B" { "b" } else { "a" }.into());
        if variant == "five_attributes" {
            scenario
                .events
                .at_mut(2)
                .unwrap()
                .human_factors
                .as_mut()
                .unwrap()
                .attributes
                .entry(Attribute::B1)
                .influence = None;
        }
        let opened = open(&session, "");
        let nominal = top_event::unadjusted(opened.case().scenario);
        let case = if variant == "baseline" {
            SheetCase {
                scenario: &nominal,
                ..opened.case()
            }
        } else {
            opened.case()
        };
        top_event::frequencies(case, &mut Flags::default()).unwrap()
    };
    // The other variants only multiply HEPs that were rounded or wrongly weighted.
    for case in cases("kariuki/fault-tree")
        .iter()
        .filter(|case| !["replay", "printed_heps"].contains(&&case["variant"]))
    {
        let (own, others) = frequencies(&case["variant"], &case["facility"]);
        let actual = match &case["quantity"] {
            "cut_set_per_year" => own,
            "top_event_per_year" => own + others,
            "fussell_vesely" => own / (own + others),
            _ => own / frequencies("baseline", "").0,
        };
        case.expect_within("recomputed", actual, 1e-4);
    }
}
