//! HEIE.

use crate::{
    methods::{
        heie::{
            self, Curve, emergency,
            tree::{Group, Tree, groups},
        },
        sheet::Flags,
    },
    model::{
        Session,
        methods::{Divisor, Part},
    },
    support::methods::{
        Case, cases, close, example, joined, no_result, study, value, verdict, warns,
    },
    templates::petro_hra::Multiplier,
    yaml,
};

const TABLE_7: &str = "levels: {time: barely-adequate, stress: extreme, complexity: nominal, information: enough, scenario: high, emergency: medium}";

fn curve(case: &Case) -> Curve {
    Curve(heie::tables().tasks[&case["task"].parse().unwrap()].percentiles)
}

/// The levels that have the case's multipliers in this column.
fn levels(case: &Case, column: Part) -> String {
    let each = heie::tables().factors.iter().map(|factor| {
        let wanted = Some(Multiplier::Times(case.number(&factor.key)));
        format!(
            "{}: {}",
            factor.key,
            factor
                .levels
                .iter()
                .find(|level| level.multiplier(column) == wanted)
                .unwrap()
                .key
        )
    });
    format!("levels: {{{}}}", joined(each))
}

fn task(divisor: &str, fields: &str) -> Session {
    study(
        &format!("heie_divisor: {divisor}"),
        "",
        &format!("heie: {{{fields}}}"),
    )
}

#[test]
fn the_curves_match() {
    for case in cases("heie/parameters") {
        case.expect(match &case["quantity"] {
            "k" => 1.0 - curve(&case).at(1.0),
            "alpha_mid" => curve(&case).rate_through(1),
            "alpha_end" => curve(&case).rate_through(2),
            _ => curve(&case).rate(),
        });
    }
    for case in &cases("heie/nominal") {
        case.expect(curve(case).at(case.number("t")));
    }
}

#[test]
fn composite_multipliers_and_contextual_heps_match() {
    for case in cases("heie/composite") {
        let column = if case["case"].ends_with("diagnosis") {
            Part::Diagnosis
        } else {
            Part::Action
        };
        let sheet = yaml::parse(&format!(
            "{{part: {column}, task: B, hours: 1, {}}}",
            levels(&case, column)
        ))
        .unwrap();
        case.expect(
            heie::rate(
                &sheet,
                case["divisor"].parse().unwrap(),
                &mut Flags::default(),
            )
            .unwrap()
            .composite
            .unwrap(),
        );
    }
    for case in cases("heie/contextual") {
        let fields = format!(
            "part: action, task: {}, hours: {}, basis: {}, {TABLE_7}",
            &case["task"], &case["t"], &case["basis"]
        );
        case.expect(value(&task("100", &fields), "heie"));
    }
}

#[test]
fn the_nodes_match() {
    for case in cases("heie/tree_nodes") {
        let (node, column) = match &case["node"] {
            "d" => ("diagnosis", Part::Diagnosis),
            "p" => ("command", Part::Action),
            "pi_a" => ("slip", Part::Action),
            _ => ("misjudgement", Part::Diagnosis),
        };
        let sheet = format!(
            "{{hours: {}, nodes: {{{node}: {{task: {}, {}}}}}}}",
            &case["t"],
            &case["task"],
            levels(&case, column)
        );
        let hep = emergency::node_hep(
            &yaml::parse(&sheet).unwrap(),
            node.parse().unwrap(),
            case["divisor"].parse().unwrap(),
            &mut Flags::default(),
        );
        case.expect(hep.unwrap());
    }
}

fn typed(heps: [&str; 4], rest: &str) -> Session {
    let nodes = ["diagnosis", "command", "slip", "misjudgement"]
        .iter()
        .zip(heps)
        .map(|(node, hep)| format!("{node}: {{probability: {hep}}}"));
    study(
        "",
        &format!(
            "emergency: {{commands: 5, nodes: {{{}}}, {rest}}}",
            joined(nodes)
        ),
        "",
    )
}

#[test]
fn every_group_and_index_matches() {
    let names = [
        "E1", "E2-E3", "E4-E8", "E9-E18", "E19-E28", "E29-E33", "E34", "E35",
    ];
    for case in cases("heie/tree") {
        let changed = if &case["vulnerability"] == "0.01" {
            "vulnerability: {all_correct: 0.01}"
        } else {
            ""
        };
        let session = typed(["d", "p", "pi_a", "pi_d"].map(|node| &case[node]), changed);
        let sheet = &session.scenarios.at(0).unwrap().methods.emergency;
        let outcomes = emergency::outcomes(sheet, Divisor::One, &mut Flags::default()).unwrap();
        let outcome = || {
            &outcomes[names
                .iter()
                .position(|name| **name == case["group"])
                .unwrap()]
        };
        case.expect(match &case["quantity"] {
            "probability" => outcome().probability,
            "criticality" => outcome().criticality(),
            "C_imp" => value(&session, "emergency"),
            "R_imp" => outcomes.len() as f64 - value(&session, "emergency"),
            _ => 1.0 - value(&session, "emergency"),
        });
    }
    close(value(&example("emergency"), "emergency"), 0.1347456136);
}

#[test]
fn dependent_commands_match() {
    for case in cases("heie/dependent") {
        let tree = Tree {
            commands: 5,
            diagnosis: case.number("d"),
            command: case.number("p"),
            after_error: case.number("p_star"),
            verification: 0.0,
        };
        let wrong = case["errors"].parse().unwrap();
        case.expect(match &case["quantity"] {
            "outcome_min" => tree.outcome_bounds(wrong).0,
            "outcome_max" => tree.outcome_bounds(wrong).1,
            _ => tree.probability(Group::WrongCommands(wrong)),
        });
    }
}

#[test]
fn the_groups_add_to_one_even_at_the_extremes() {
    let values = [0.0, 0.3, 1.0];
    for commands in [1, 5, 20] {
        for code in 0..81_usize {
            let [diagnosis, command, after_error, verification] =
                [1, 3, 9, 27].map(|place| values[code / place % 3]);
            let tree = Tree {
                commands,
                diagnosis,
                command,
                after_error,
                verification,
            };
            let total: f64 = groups(commands).map(|group| tree.probability(group)).sum();
            assert!((total - 1.0).abs() < 1e-12, "{tree:?}");
        }
    }
}

#[test]
fn doubtful_input_is_flagged_or_gives_no_result() {
    let plain = "part: action, task: B, hours: 1";
    assert!(warns(&task("100", plain), "heie", "heie-divisor"));
    assert!(
        verdict(&task("1", plain), "heie", "e")
            .working
            .ends_with("(8.01e-6 with divisor 100)")
    );
    assert!(warns(
        &task("1", "part: action, task: B, hours: 12"),
        "heie",
        "heie-beyond-calibration"
    ));
    assert!(
        verdict(&task("1", "part: action, task: C, hours: 2"), "heie", "e")
            .flags
            .notes
            .join(" ")
            .contains("fits poorly")
    );
    close(
        value(
            &task("100", &format!("{plain}, levels: {{time: inadequate}}")),
            "heie",
        ),
        1.0,
    );
    close(
        value(
            &task(
                "1",
                "part: both, task: A, hours: 1, extra_factors: [{id: x, action: 2, diagnosis: 3}]",
            ),
            "heie",
        ),
        0.7 / 1.56,
    );
    no_result(
        &task("1", &format!("{plain}, levels: {{complexity: obvious}}")),
        "heie",
        "cannot be `obvious`",
    );
    no_result(
        &task("1", "part: action, task: B, hours: 5, basis: anchor"),
        "heie",
        "not at 5",
    );
    no_result(
        &task(
            "1",
            "part: action, hours: 1, task: custom, custom: {p5: 0.2, p50: 0.1, p95: 0.3}",
        ),
        "heie",
        "must rise",
    );
    no_result(
        &typed(["0.1", "0.1", "0", "0"], "after_error: 0.05"),
        "emergency",
        "below its own",
    );
    assert!(warns(
        &typed(["0.1", "0.1", "0.6", "0.6"], ""),
        "emergency",
        "heie-verification-capped"
    ));
}
