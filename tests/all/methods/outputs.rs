//! The other methods in the checks, the ranking of measures and the report.

use hra_workshop::{
    analysis::{
        checks::{Finding, Rule, findings},
        reduction::{Appraiser, event_after},
        trees::solve,
    },
    model::Session,
    report::{self, TextOptions},
    store::starters,
    yaml,
};

use super::{close, example, forms::EXAMPLES, study};

fn found(session: &Session, rule: Rule) -> Vec<Finding> {
    let scenario = session.scenarios.at(0).unwrap();
    findings(session, scenario, &solve(session, scenario))
        .into_iter()
        .filter(|finding| finding.rule == rule)
        .collect()
}

fn text(session: &Session) -> String {
    let report = report::render_text(
        session,
        TextOptions {
            width: 400,
            ascii: true,
        },
    );
    report.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn cross_checks_raise_a_finding_only_when_over_ten_times_apart() {
    let against = |given| {
        study(
            "",
            "",
            &format!("method: heart, heart: {{task: E}}, given: {{probability: {given}}}"),
        )
    };
    assert!(found(&against(0.2), Rule::MethodsDiffer).is_empty());
    assert!(found(&against(0.002), Rule::MethodsDiffer).is_empty());
    let differ = found(&against(0.0019), Rule::MethodsDiffer);
    assert!(
        differ[0].is_open_warning()
            && differ[0]
                .message
                .contains("gives 0.0019 and HEART gives 0.02")
    );
}

#[test]
fn a_gap_is_a_warning_where_it_counts_and_a_hint_in_a_cross_check() {
    let with = |method| {
        found(
            &study(
                "",
                "",
                &format!("method: {method}, heart: {{task: E}}, spar_h: {{part: action}}"),
            ),
            Rule::MethodInput,
        )
    };
    assert!(with("spar_h")[0].is_open_warning());
    assert!(!with("heart")[0].is_open_warning());
}

#[test]
fn each_example_s_measure_is_ranked_with_a_gain() {
    for name in EXAMPLES {
        let session = example(name);
        let scenario = session.scenarios.at(0).unwrap();
        let solution = solve(&session, scenario);
        assert!(
            session.illustrative && !solution.failure.is_provisional(),
            "{name}"
        );
        let ranked = Appraiser::new(&session, scenario, &solution).ranked();
        assert!(
            ranked[0].1.reduction().is_some_and(|share| share > 0.0),
            "{name}"
        );
    }
}

#[test]
fn chosen_measures_combine_and_the_better_decides_where_they_overlap() {
    let mut session = example("heart-cold");
    let scenario = session.scenarios.at_mut(0).unwrap();
    scenario.measures.entry(&"training".into());
    let changes = "events: {isolate: {heart: {conditions: [{epc: 15, proportion: 0.3}, {epc: 17, proportion: 0.4}]}}}";
    *scenario.methods.with_measure.entry("training".into()) = yaml::parse(changes).unwrap();
    let scenario = session.scenarios.at(0).unwrap();
    let event = scenario.events.get(&"isolate".into()).unwrap();
    let both = scenario.measures.iter().collect::<Vec<_>>();
    // EPC 15 at the training's 0.3, and EPC 17 at the checker's 0.1.
    close(
        event_after(&session, scenario, event, &both)
            .unwrap()
            .value
            .unwrap(),
        0.003 * 1.6 * 1.2,
    );
}

#[test]
fn the_report_shows_each_method_s_working_chart_and_gain() {
    for (name, phrases) in [
        (
            "heart-cold",
            &[
                "Normal and cold HEP",
                "Friedman",
                "How many are in each cell",
                "Risk by end state",
                "0.5 to 0.1 (Checked at the valves.)",
            ][..],
        ),
        (
            "spar-h",
            &[
                "SPAR-H, as a cross-check",
                "= 0.288",
                "The methods side by side",
            ],
        ),
        (
            "slim",
            &[
                "SLI 55.5",
                "70 (65 to 75)",
                "HEP against the index",
                "Overall priority",
            ],
        ),
        (
            "therp",
            &[
                "0.00034232",
                "HEP of each element",
                "THERP bounds of the total",
            ],
        ),
        (
            "plant-audit",
            &[
                "Facility A 0.0573 1.91",
                "levels from 1 (poor)",
                "Measures and the plant audit",
            ],
        ),
        (
            "muster",
            &[
                "published 62.28 0.04 2B medium 70.028 0.019 3B low",
                "rebuilt from two rounded points",
                "HEP of each action",
            ],
        ),
        (
            "emergency",
            &[
                "0.13475",
                "7.8653 over 8 groups",
                "with divisor 100",
                "How the result changes over the shift",
            ],
        ),
    ] {
        let report = text(&example(name));
        for phrase in phrases.iter().chain(&["before and after each measure"]) {
            assert!(report.contains(phrase), "{name} lacks `{phrase}`");
        }
    }
}

#[test]
fn a_petro_hra_study_meets_none_of_it() {
    let session = starters::example();
    let report = text(&session);
    assert!(
        ["Other methods", "HEART", "SLIM", "Series total"]
            .iter()
            .all(|word| !report.contains(word))
    );
    assert!(found(&session, Rule::MethodInput).is_empty());
}

#[test]
fn calc_and_every_export_carry_the_results_beside_the_main_one() {
    let wanted = [
        ("plant-audit", "index"),
        ("heart-cold", "cold"),
        ("muster", "hep of action 1"),
        ("emergency", "criticality"),
    ];
    let folder = tempfile::tempdir().unwrap();
    for (name, result) in wanted {
        let file = format!("sessions/{name}.yaml");
        let hra = |arguments: &[&str]| {
            let run = std::process::Command::new(env!("CARGO_BIN_EXE_hra"))
                .args(arguments)
                .output()
                .unwrap();
            String::from_utf8(run.stdout).unwrap()
        };
        let json: serde_json::Value =
            serde_json::from_str(&hra(&["calc", &file, "--json"])).unwrap();
        let scenario = &json["scenarios"][0];
        let list = |value: &serde_json::Value| value.as_array().cloned().unwrap_or_default();
        let tools = list(&scenario["other_methods"]);
        let parts = tools.iter().flat_map(|tool| list(&tool["parts"]));
        let beside = list(&scenario["events"])
            .into_iter()
            .flat_map(|event| list(&event["other_results"]));
        let titles: Vec<String> = parts
            .chain(beside)
            .chain(tools.clone())
            .map(|one| one["title"].as_str().unwrap().into())
            .collect();
        assert!(
            titles.concat().to_lowercase().contains(result),
            "{name}: {titles:?}"
        );
        let mut outputs = vec![hra(&["calc", &file])];
        for ending in ["csv", "xml", "xlsx"] {
            let path = folder.path().join(format!("{name}.{ending}"));
            hra(&["export", &file, "-o", path.to_str().unwrap()]);
            let mut strings = String::new();
            if ending == "xlsx" {
                let mut archive =
                    zip::ZipArchive::new(std::fs::File::open(&path).unwrap()).unwrap();
                std::io::Read::read_to_string(
                    &mut archive.by_name("xl/sharedStrings.xml").unwrap(),
                    &mut strings,
                )
                .unwrap();
            }
            outputs.push(std::fs::read_to_string(path).unwrap_or(strings));
        }
        for (title, output) in titles
            .iter()
            .flat_map(|title| outputs.iter().map(move |output| (title, output)))
        {
            assert!(output.contains(title), "`{title}` is not in\n{output}");
        }
    }
}
