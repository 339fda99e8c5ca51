//! What the report says.

use hra_workshop::{
    model::{GUIDELINE, Session, Texts},
    report::{Format, TextOptions, render_text},
};

use super::{reading::*, studies::*};

/// Wide enough that no cell is wrapped.
fn unwrapped(session: &Session) -> String {
    squeezed(
        &render_text(
            session,
            TextOptions {
                width: 6000,
                ascii: false,
            },
        )
        .replace(['─', '═', '█', '▒', '░'], ""),
    )
}

#[test]
fn every_format_holds_the_guidelines_results() {
    for (format, text) in in_every_format(&example()) {
        println!("{format:?}");
        let program = format!("hra {}", env!("CARGO_PKG_VERSION"));
        assert_holds(
            &text,
            &[
                "Failure probability (illustrative): 0.257",
                "0.01 × 5 × 5 × 0.5 = 0.125",
                "0.0433",
                "0.743",
                "IFE/HR/E-2017/001",
                &program,
            ],
        );
    }
}

#[test]
fn every_text_of_the_example_is_printed() {
    let mut session = example();
    for one in session.participants.iter_mut() {
        one.may_quote = true;
    }
    let report = unwrapped(&session);
    // Digests are not prose, and step links are printed as numbers.
    session.review.approved_results = Default::default();
    session.review.approved_inputs = Default::default();
    for scenario in session.scenarios.iter_mut() {
        scenario.timeline.confirmed.text = Default::default();
        for response in scenario.responses.iter_mut() {
            response.facts = Default::default();
        }
    }
    let mut texts = Vec::new();
    session.each_text(&mut |text| texts.extend(text.split(" @[").next().map(squeezed)));
    assert!(texts.len() > 500);
    assert_holds(
        &report,
        &texts.iter().map(String::as_str).collect::<Vec<_>>(),
    );
}

#[test]
fn dependence_and_cut_sets_are_worked() {
    let text = unwrapped(&recovery());
    let wanted = [
        "Failure probability: 0.0299",
        "Frequency of failure: 0.0599 a year",
        "(1 + 0.02) / 2 = 0.51",
        "lifted to moderate",
        "Exact probability 0.0298",
        "Rare-event figure 0.03:",
        "Fussell-Vesely: the share",
        "E3 Alarm power is lost 0.01",
    ];
    assert_holds(&text, &wanted);
}

#[test]
fn a_provisional_result_is_marked_on_the_first_page_and_wherever_it_appears() {
    let session = parse(
        "{format: 1, scenarios: [{id: a, events: [{id: e, petro_hra: {hmi: low-positive, procedures: low-negative}}]}]}",
    );
    let text = unwrapped(&session);
    assert!(
        text.split("Contents")
            .next()
            .unwrap()
            .contains("Provisional.")
    );
    // 0.01 x 5 x 0.5. The working, and the check's messages, stand under or beside a marked result.
    for (at, _) in text.match_indices("0.025 ") {
        let before = &text[..at];
        let after = &text[at + 5..];
        let context: String = after.chars().take(60).collect();
        assert!(
            after.starts_with(" provisional") || before.ends_with("= ") || before.ends_with("HEP "),
            "{context}"
        );
    }
    if let Some(pages) = pdf_pages(&bytes(&session, Format::Pdf)) {
        assert!(pages.iter().all(|page| page.contains("Provisional")));
    }
    assert!(!unwrapped(&recovery()).contains("Provisional"));
}

#[test]
fn required_items_say_when_they_are_missing_and_optional_ones_are_left_out() {
    let text = unwrapped(&parse("{format: 1, scenarios: [{id: a}]}"));
    let required = [
        "Limitations",
        "Uncertainties",
        "Departures from the method",
        "References",
        "Context in the QRA",
        "Assumptions",
        "Task analysis",
        "Timeline",
        "Human error model",
        "Recommendations",
        "Reviewer",
    ];
    for item in required {
        assert_holds(&text, &[&format!("{item} Not recorded.")]);
    }
    assert_holds(&text, &["Failure probability: no result", GUIDELINE]);
    for optional in [
        "Sensitivity",
        "Deviations considered",
        "Error identification",
        "Scenarios compared",
    ] {
        assert!(!text.contains(optional), "{optional}");
    }
    assert_holds(&unwrapped(&Session::new()), &["no scenario yet"]);
}

#[test]
fn a_deviation_stands_beside_its_base() {
    assert_holds(
        &unwrapped(&branching()),
        &[
            "Deviation: Gas leak at night",
            "Time: nominal → moderate negative",
            "Teamwork: moderate negative → nominal",
        ],
    );
}

#[test]
fn an_approval_of_other_results_says_so() {
    let study = |approved: &str| {
        let review = format!(
            "review: {{approver: Client, approved: 2020-01-02, approved_results: 'a: {approved}'}}"
        );
        unwrapped(&parse(&format!(
            "{{format: 1, {review}, scenarios: [{{id: a, events: [{{id: e, given: {{probability: 0.2}}}}]}}]}}"
        )))
    };
    assert!(study("0.1").contains("Client, 2020-01-02. The results have changed since"));
    assert!(!study("0.2").contains("changed since"));
}

#[test]
fn an_hep_links_to_its_worksheet_and_on_to_the_cited_note() {
    let session = parse(
        "{format: 1, scenarios: [{id: a, notes: [{id: n, text: In three manuals}], events: [{id: e, title: Late,
          petro_hra: {procedures: {level: low-negative, why: Scattered, cites: ['note:n']}}}]}]}",
    );
    let html = source(&session, Format::Html);
    let page = xml(&html);
    let follow = |label: &str| {
        let link = elements(&page, "a")
            .find(|link| link.text() == Some(label))
            .unwrap();
        let target = &link.attribute("href").unwrap()[1..];
        text_of(
            page.descendants()
                .find(|node| node.attribute("id") == Some(target))
                .unwrap(),
        )
    };
    assert_holds(&follow("0.05 provisional"), &["E1 Late"]);
    assert_holds(&follow("N1"), &["In three manuals"]);
}

/// High dependence is (1 + p) / 2, so the result is 0.2 x 0.505, and 0.02 x 0.505 with the measure.
#[test]
fn the_summary_shows_recoveries_and_the_result_of_each_measure_and_notes_spell_out_their_tags() {
    let text = unwrapped(&parse(
        "format: 1
scenarios:
- id: s
  tasks: [{id: t, title: Detect}]
  notes: [{id: n, text: 'Poor #training for @1 and pump #2 @5 bar'}]
  events: [{id: a, given: {probability: 0.2}}, {id: b, given: {probability: 0.01}}]
  event_tree: {branches: [{event: a, recovery: [{event: b, dependence: high}]}]}
  measures: [{id: m, title: Drill, what_if: {a: {probability: 0.02}}}]",
    ));
    assert_holds(
        &text,
        &[
            "Recovery E2 fails with 0.505 (high dependence)",
            "M1 Drill proposed 0.0101 −90 %",
            "Poor [Experience/training] for [step 1] and pump #2 @5 bar",
        ],
    );
}
