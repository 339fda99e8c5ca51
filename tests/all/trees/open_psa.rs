use std::path::Path;

use hra_workshop::{
    analysis::trees::Limit,
    cli,
    exchange::{
        Imported,
        import::Source as ImportSource,
        open_psa::{Model, Source, Values, read, write},
    },
    model::integrity,
    store::Error,
};
use serde_json::Value;

use super::{random::random_study, *};

pub fn model(xml: &str) -> Result<Model, Error> {
    read(
        &[Source {
            name: "model.xml".into(),
            bytes: xml.into(),
        }],
        None,
    )
}

fn basic(name: &str, value: &str) -> String {
    format!("<define-basic-event name='{name}'><float value='{value}'/></define-basic-event>")
}

/// A model whose line 2 defines `top` by the formula and whose line 3 is `more`, with the events a, b and c.
pub fn file(formula: &str, more: &str) -> String {
    let formula = formula
        .replace('A', "<basic-event name='a'/>")
        .replace('B', "<event name='b'/>")
        .replace('C', "<event name='c'/>");
    let data = basic("a", "0.1") + &basic("b", "2e-1") + &basic("c", " .3 ");
    format!(
        "<opsa-mef><define-fault-tree name='f'>\n<define-gate name='top'>{formula}</define-gate>\n{more}\n</define-fault-tree><model-data>{data}</model-data></opsa-mef>"
    )
}

pub fn top_within(limit: Limit, xml: &str) -> Option<f64> {
    let model = model(xml).unwrap();
    model.fault_trees(limit).probabilities(&model.tops)[0].value
}

pub fn top(xml: &str) -> Option<f64> {
    top_within(Limit::WORKSHOP, xml)
}

pub fn tree(path: &Path, args: cli::tree::Args) -> Result<String, String> {
    let mut out = Vec::new();
    cli::tree::run(
        cli::tree::Args {
            models: vec![path.into()],
            ..args
        },
        &mut out,
    )
    .map_err(|error| error.to_string())?;
    Ok(String::from_utf8(out).unwrap())
}

pub fn tree_of(xml: &str, args: cli::tree::Args) -> Result<String, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, xml).unwrap();
    tree(file.path(), args)
}

fn import(xml: &str, into: &Scenario, replace: bool) -> Result<Imported, Error> {
    let source = ImportSource::Trees {
        name: "model.xml".into(),
        model: Box::new(model(xml)?),
    };
    source.import(0, into, replace, &mut step_ids())
}

#[test]
#[ignore = "needs ../shared/cases"]
fn the_aralia_trees_match_their_published_values() {
    let folder = shared_cases("aralia");
    let expected = std::fs::read_to_string(folder.join("expected.csv")).unwrap();
    let cases: Vec<_> = expected
        .lines()
        .skip(1)
        .filter_map(|line| line.split_once(','))
        .collect();
    assert_eq!(cases.len(), 12);
    for (name, value) in cases {
        let json = tree(
            &folder.join(format!("{name}.xml")),
            cli::tree::Args {
                json: true,
                ..Default::default()
            },
        );
        let json: Value = serde_json::from_str(&json.unwrap()).unwrap();
        assert_eq!(json["top_events"].as_array().unwrap().len(), 1);
        within(
            5e-6,
            json["top_events"][0]["probability"].as_f64(),
            value.trim().parse().unwrap(),
        );
    }
}

#[test]
fn each_connective_has_its_meaning() {
    let cases = [
        ("A", 0.1),
        ("<and>AB</and>", 0.02),
        ("<or>A<and>BC</and></or>", 0.154),
        ("<nand>AB</nand>", 0.98),
        ("<nor>AB</nor>", 0.72),
        ("<xor>AB</xor>", 0.26),
        ("<iff>AB</iff>", 0.74),
        ("<imply>AB</imply>", 0.92),
        ("<atleast min='2'>ABC</atleast>", 0.098),
        ("<cardinality min='1' max='2'>ABC</cardinality>", 0.49),
        ("<cardinality min='0' max='3'>ABC</cardinality>", 1.0),
        ("<and><not>A</not><constant value='true'/></and>", 0.9),
    ];
    for (formula, expected) in cases {
        close(top(&file(formula, "")), expected);
    }
}

#[test]
fn house_events_parameters_and_private_names_are_resolved() {
    let more = "<define-house-event name='on'><constant value='true'/></define-house-event><define-house-event name='off'/>\
        <define-parameter name='rate'><div><float value='0.002'/><int value='2'/></div></define-parameter>\
        <define-component name='pump' role='private'><define-gate name='g'><event name='a'/></define-gate>\
        <define-basic-event name='a'><exponential><parameter name='rate'/><float value='100'/></exponential></define-basic-event></define-component>";
    let formula =
        "<or><event name='off'/><and>A<gate name='pump.g'/><house-event name='on'/></and></or>";
    close(top(&file(formula, more)), 0.1 * 0.095_162_581_964_040_43);
}

#[test]
fn what_is_unsupported_or_wrong_is_refused_by_name_and_line() {
    let event =
        |inside: &str| format!("<define-basic-event name='x'>{inside}</define-basic-event>");
    let cases = [
        (
            "A",
            "<define-alignment name='pumps'/>".into(),
            "line 3: `<define-alignment name=\"pumps\">` is not supported",
        ),
        (
            "A",
            "<include file='more.xml'/>".into(),
            "line 3: `<include>`",
        ),
        (
            "A",
            event("<lognormal-deviate/>"),
            "line 3: `<lognormal-deviate>`",
        ),
        ("A", event("<system-mission-time/>"), "--mission-time"),
        ("A", event("0.1"), "loose text `0.1`"),
        (
            "A",
            event("<float value='0.1'/><float value='0.2'/>"),
            "is a second",
        ),
        (
            "A",
            basic("x", "1.5"),
            "line 3: the basic event `x` has the probability `1.5`",
        ),
        ("A", basic("x", "0,1"), "`0,1` is not a number"),
        ("A", basic("x", "NaN"), "`NaN` is not a number"),
        ("A", basic("a", "0.1"), "`a` is defined twice"),
        (
            "A",
            "<define-parameter name='p'><parameter name='p'/></define-parameter>".into(),
            "`p` depends on itself",
        ),
        (
            "A",
            "<define-parameter name='p' unit='fit'><float value='1'/></define-parameter>".into(),
            "the unit `fit`",
        ),
        ("<pand>AB</pand>", String::new(), "line 2: `<pand>`"),
        ("<and/>", String::new(), "`<and>` has 0 inputs"),
        ("<xor>ABC</xor>", String::new(), "`<xor>` has 3 inputs"),
        (
            "<atleast min='3'>AB</atleast>",
            String::new(),
            "min=\"3\" and 2 inputs",
        ),
        (
            "<gate name='tpo'/>",
            String::new(),
            "`tpo` is not defined. Did you mean `top`? If not, define it",
        ),
        (
            "<gate name='a'/>",
            String::new(),
            "used as a gate but defined as a basic-event",
        ),
        (
            "<or>A<gate name='top'/></or>",
            String::new(),
            "cycle: `top` -> `top`",
        ),
        (
            "<or>A",
            String::new(),
            "line 2: this is not well-formed XML",
        ),
    ];
    for (formula, more, message) in cases {
        mentions(
            model(&file(formula, &more)).unwrap_err(),
            &["model.xml", message],
        );
    }
    mentions(model("<html/>").unwrap_err(), &["not an Open-PSA model"]);
    mentions(model("<opsa-mef/>").unwrap_err(), &["no gate"]);
    mentions(
        model("<!DOCTYPE a [<!ENTITY b 'c'>]><opsa-mef/>").unwrap_err(),
        &["ENTITY"],
    );
    let open = tree_of(&file("<event name='x'/>", &event("")), Default::default());
    mentions(
        open.unwrap_err(),
        &["line 3: the basic event `x` has no probability"],
    );
}

#[test]
fn a_deeply_nested_formula_is_solved() {
    close(
        top(&file(
            &format!("{}A{}", "<not>".repeat(20_001), "</not>".repeat(20_001)),
            "",
        )),
        0.9,
    );
}

#[test]
fn a_declared_encoding_and_a_doctype_are_respected() {
    let xml = file("<label>Łódź</label>A", "");
    let xml = format!("<?xml version='1.0' encoding='ISO-8859-2'?><!DOCTYPE opsa-mef>{xml}");
    for bytes in [
        encoding_rs::ISO_8859_2.encode(&xml).0.to_vec(),
        xml.clone().into_bytes(),
    ] {
        let model = read(
            &[Source {
                name: String::new(),
                bytes,
            }],
            None,
        )
        .unwrap();
        assert_eq!(&*model.scenario.gates.at(0).unwrap().title, "Łódź");
    }
}

#[test]
fn hra_tree_gives_cut_sets_and_importance_on_request() {
    let args = |json| cli::tree::Args {
        json,
        cut_sets: Some(Some(1)),
        importance: true,
        ..Default::default()
    };
    let xml = file("<and>A<or>BC</or></and>", "");
    assert_eq!(tree_of(&xml, Default::default()).unwrap(), "top: 0.044\n");
    mentions(
        tree_of(&xml, args(false)).unwrap(),
        &[
            "approximation: 0.05",
            "0.03  a, c",
            "1 most probable of 2",
            "infinite",
            "Birnbaum: ",
        ],
    );
    let json: Value = serde_json::from_str(&tree_of(&xml, args(true)).unwrap()).unwrap();
    assert_eq!(
        json["top_events"][0]["importance"][0]["reduction_worth"],
        "infinite"
    );
}

#[test]
fn our_export_reads_back_with_the_same_numbers() {
    for seed in 0..100 {
        let session = random_study(seed);
        let solution = solved(&session);
        let model = model(&write(&session, Values::Points)).unwrap();
        let trees = model.fault_trees(Limit::WORKSHOP);
        let read = [
            model.sequence_values(|gates| trees.probabilities(gates)),
            trees.probabilities(&["s-failure".into()]),
        ]
        .concat();
        let ours = solution
            .end_states
            .iter()
            .map(|end| end.probability)
            .chain([solution.failure.value]);
        assert_eq!(read.len(), solution.end_states.len() + 1);
        for (read, ours) in read.iter().zip(ours) {
            close(read.value, ours.unwrap());
        }
    }
}

#[test]
fn a_provisional_value_stays_provisional_through_the_file() {
    let xml = write(&one_scenario(&events("a=unscored b=0.1")), Values::Points);
    mentions(&xml, &["<label>a (provisional)</label>", "not scored"]);
    mentions(
        tree_of(&xml, Default::default()).unwrap(),
        &["s-failure: 0.109 provisional"],
    );
    let imported = import(&xml, &Scenario::default(), false).unwrap();
    let given = imported
        .scenario
        .events
        .get(&"a".into())
        .unwrap()
        .given
        .clone()
        .unwrap();
    assert_eq!(
        (given.probability, &*given.source),
        (None, "model.xml gives 0.01, marked provisional")
    );
}

#[test]
fn an_import_links_to_the_studys_own_events_and_can_be_saved() {
    let mut session = one_scenario(&events("a=unscored"));
    let imported = import(
        &file("<and>A<not>B</not></and>", ""),
        first(&session),
        false,
    )
    .unwrap();
    mentions(
        imported.remarks.join("\n"),
        &["no gate uses them: `c`", "own probabilities are kept: `a`"],
    );
    *session.scenarios.at_mut(0).unwrap() = imported.scenario;
    let session = study(&store::to_yaml(&integrity::admit(session).unwrap()));
    close(solved(&session).failure.value, 0.01 * 0.8);
}

#[test]
fn a_second_import_changes_nothing_and_a_different_one_needs_replace() {
    let once = import(&file("<and>AB</and>", ""), &Scenario::default(), false)
        .unwrap()
        .scenario;
    assert_eq!(
        import(&file("<and>AB</and>", ""), &once, false)
            .unwrap()
            .scenario,
        once
    );
    let revised = file("<or>AB</or>", "").replace("'0.1'", "'0.5'");
    mentions(
        import(&revised, &once, false).unwrap_err(),
        &["`a`, `top`", "--replace"],
    );
    close(
        solve(
            &Session::new(),
            &import(&revised, &once, true).unwrap().scenario,
        )
        .failure
        .value,
        0.6,
    );
}

#[test]
fn another_tools_event_tree_is_not_dropped_from_an_import() {
    let tree = |inside: &str| {
        let tree = format!(
            "<define-event-tree name='t'><define-sequence name='s'/><initial-state>{inside}<sequence name='s'/></initial-state></define-event-tree>"
        );
        file("A", "").replace("<model-data>", &(tree + "<model-data>"))
    };
    mentions(
        import(&tree(""), &Scenario::default(), false).unwrap_err(),
        &["`<define-event-tree name=\"t\">`"],
    );
    mentions(
        model(&tree("<collect-expression/>")).unwrap_err(),
        &["`collect-expression` is empty"],
    );
}
