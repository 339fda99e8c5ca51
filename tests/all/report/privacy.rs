//! Names and verbatim words stay in the workshop unless permission is recorded.

use hra_workshop::{
    analysis::{checks::findings, trees::solve},
    model::{Response, Session},
    report::Format,
};

use super::{reading::*, studies::*};

fn study(permissions: &str) -> Session {
    parse(&format!(
        "{{format: 1, participants: [{{id: p, alias: DPO A, name: Kari Nordmann, {permissions}}}], scenarios: [{{id: a,
          tasks: [{{id: t, title: Call Kari}}], assumptions: [{{id: s, text: Kari is on watch}}],
          notes: [{{id: n, speaker: p, verbatim: true, text: We silence it}}],
          interviews: [{{id: i, participants: [p], answers: [{{id: q, question: Why, text: Nobody reads it}}]}}]}}]}}"
    ))
}

#[test]
fn a_name_typed_into_any_field_leaks_into_no_format() {
    let mut session = with_every_text(example(), "Nordmann");
    for one in session.participants.iter_mut() {
        one.name = Default::default();
    }
    session.participants.at_mut(0).unwrap().name = "Kari Nordmann".into();
    for (format, text) in in_every_format(&session) {
        assert!(
            text.contains("0.257") && !text.contains("Nordmann") && !text.contains("Kari"),
            "{format:?}"
        );
    }
    assert!(!String::from_utf8_lossy(&bytes(&study(""), Format::Pdf)).contains("Kari"));
}

#[test]
fn permission_decides_whether_names_and_words_are_printed() {
    let withheld = source(&study(""), Format::Markdown);
    let permitted = source(&study("may_name: true, may_quote: true"), Format::Markdown);
    for words in ["Kari", "We silence it", "Nobody reads it"] {
        assert!(
            permitted.contains(words) && !withheld.contains(words),
            "{words}"
        );
    }
    assert_holds(&withheld, &["Call DPO A", "no permission"]);
}

#[test]
fn replacing_a_name_neither_lapses_an_answer_nor_outdates_the_timeline() {
    let mut session = study("");
    let scenario = session.scenarios.at(0).unwrap();
    let open = findings(&session, scenario, &solve(&session, scenario));
    let scenario = session.scenarios.at_mut(0).unwrap();
    scenario.timeline.confirmed.text = scenario.tasks_fingerprint();
    let answer = |id, facts| Response {
        id,
        facts,
        reason: "Agreed with Kari".into(),
        at: None,
    };
    scenario.responses = open
        .into_iter()
        .map(|finding| answer(finding.key, finding.facts))
        .collect();
    let report = source(&session, Format::Markdown);
    assert_holds(&report, &["No warning is unanswered.", "Agreed with DPO A"]);
    assert!(!report.contains("Kari"));
}
