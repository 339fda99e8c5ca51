//! The client's edition, and what both editions say of the study as a whole.

use hra_workshop::{
    model::Session,
    report::{
        Edition, Format, Order,
        document::{Block, Document},
        document_as, render_as,
        text::Role,
    },
    store,
    tui::command::Command,
};

use super::{reading::*, studies::*};
use crate::workshop::rig::Rig;

pub fn examples() -> Vec<(String, Session)> {
    let files = std::fs::read_dir("sessions")
        .unwrap()
        .flatten()
        .map(|entry| entry.path());
    let files = files.filter(|path| {
        path.extension()
            .is_some_and(|extension| extension == "yaml")
    });
    files
        .map(|path| {
            (
                path.file_stem().unwrap().to_string_lossy().into(),
                store::load(&path).unwrap(),
            )
        })
        .collect()
}

fn named(name: &str) -> Session {
    store::load(format!("sessions/{name}.yaml").as_ref()).unwrap()
}

pub fn text(session: &Session, edition: Edition) -> String {
    let bytes = render_as(session, &Order::new(edition, None), Format::Html)
        .unwrap()
        .bytes;
    squeezed(&text_of(
        elements(&xml(str::from_utf8(&bytes).unwrap()), "body")
            .next()
            .unwrap(),
    ))
}

fn for_client(session: &Session) -> Document {
    document_as(session, &Order::new(Edition::Client, None), 80)
}

/// From the chapter's heading, which comes after its entry in the contents.
fn summary(session: &Session) -> String {
    let all = text(session, Edition::Client);
    let summary = all.rsplit_once("1 Summary").unwrap().1;
    summary
        .split("2 Input to the QRA")
        .next()
        .unwrap()
        .split("2 Scope and method")
        .next()
        .unwrap()
        .into()
}

#[test]
fn it_has_none_of_the_program_s_voice_and_no_empty_section() {
    let voice = [
        "Unanswered hint",
        "is unanswered",
        "Ids in the exports",
        "accepted chosen",
        "[step",
        "Not recorded",
        "#hmi",
        "see the caveat",
    ];
    for (name, session) in examples().into_iter().chain([
        ("branching".into(), branching()),
        ("recovery".into(), recovery()),
    ]) {
        let text = text(&session, Edition::Client);
        for words in &voice {
            assert!(!text.contains(words), "{name} has `{words}`");
        }
        let document = for_client(&session);
        for pair in document.blocks().windows(2) {
            if let [Block::Heading(one), Block::Heading(next)] = pair {
                assert!(
                    next.level > one.level,
                    "{name}: nothing is under {}",
                    one.title
                );
            }
        }
        assert!(!matches!(document.blocks().last(), Some(Block::Heading(_))));
    }
}

#[test]
fn its_text_refers_to_every_table_and_figure() {
    for (name, session) in examples() {
        let document = for_client(&session);
        let spans = document.blocks().iter().flat_map(|block| match block {
            Block::Paragraph(text) => text.spans(),
            _ => &[],
        });
        let referred_to: Vec<&str> = spans
            .filter(|span| span.role == Role::Reference)
            .map(|span| &*span.text)
            .collect();
        for block in document.blocks() {
            let own = match block {
                Block::Table(table) if !table.caption.is_empty() => {
                    format!("Table {}", table.number)
                }
                Block::Figure(figure) => format!("Figure {}", figure.number),
                _ => continue,
            };
            assert!(
                referred_to.contains(&&*own),
                "{name}: nothing refers to {own}"
            );
        }
    }
}

#[test]
fn findings_come_first_and_evidence_is_printed_once_with_its_question() {
    let text = text(&example(), Edition::Client);
    let body = text.rsplit_once("1 Summary").unwrap().1;
    let places = [
        "must therefore stay armed",
        "2 Input to the QRA",
        "3 Scope and method",
        "A Appendix",
        "Substantiation",
    ];
    assert!(places.map(|part| body.find(part).unwrap()).is_sorted());
    for once in [
        "Offset, speed and riser angle, round and round",
        "How would you start working out what is wrong?",
        "are 5 %, 25 % and 50 %",
    ] {
        assert_eq!(text.matches(once).count(), 1, "{once}");
    }
    assert!(
        !text.contains("Stopping the thrusters. Otherwise"),
        "an answer that nothing cites is no evidence"
    );
}

fn citing_an_unquotable_answer(paraphrase: &str) -> Session {
    parse(&format!(
        "{{format: 1, participants: [{{id: p, alias: Old hand}}], scenarios: [{{id: a,
          interviews: [{{id: i, participants: [p], answers: [{{id: q, question: Why so, text: Nobody reads it, speaker: p, {paraphrase}}}]}}],
          notes: [{{id: n, speaker: p, text: The list is long}}],
          events: [{{id: e, petro_hra: {{hmi: {{level: nominal, cites: ['answer:i/q', 'note:n']}}}}}}]}}]}}"
    ))
}

#[test]
fn nobody_s_words_are_printed_or_attributed_without_permission() {
    let session = citing_an_unquotable_answer("");
    let [client, full] = [Edition::Client, Edition::Full].map(|edition| text(&session, edition));
    assert_holds(
        &client,
        &["Why so", "On record with the analysts", "The list is long"],
    );
    assert!(!client.contains("Nobody reads it") && full.contains("Nobody reads it"));
    assert_eq!(
        [&client, &full].map(|text| text.matches("Old hand").count()),
        [1, 1],
        "only among the participants"
    );
    let paraphrased = citing_an_unquotable_answer("paraphrase: It is seldom used");
    for edition in [Edition::Client, Edition::Full] {
        let text = text(&paraphrased, edition);
        assert!(
            text.contains("In the analysts' words: It is seldom used")
                && !text.contains("Nobody reads it")
        );
    }
}

#[test]
fn a_study_names_only_the_methods_and_defaults_that_it_used() {
    let text = text(&named("therp"), Edition::Client);
    for words in &["Petro-HRA", "Nominal HEP ", "Time levels", "SPAR-H", "nine"] {
        assert!(!text.contains(words), "{words}");
    }
    assert!(self::text(&named("heart-cold"), Edition::Full).contains("Method HEART"));
    assert!(!self::text(&example(), Edition::Full).contains("Fault trees are solved exactly"));
}

#[test]
fn summaries_give_the_point_of_the_study() {
    // The tasks' series total in the cold, 0.537, times the 0.1 of a release.
    assert_holds(
        &summary(&named("heart-cold")),
        &["cold, cognitive 0.0537", "Lines are not drained"],
    );
    assert_holds(
        &summary(&named("muster")),
        &["no probability for the whole muster", "Highest action HEP"],
    );
    assert_holds(
        &summary(&named("plant-audit")),
        &["Facility A 0.000191", "Facility B"],
    );
    // 0.00257 and 0.000443 a year against 0.0001.
    assert_holds(
        &summary(&example()),
        &[
            "is exceeded by a factor of 26",
            "would be exceeded by a factor of 4.4",
        ],
    );
}

#[test]
fn the_qra_team_gets_its_value_by_severity_and_the_tree_its_successes() {
    // All failures but the last event's: 1 - 0.99 x 0.875 x 0.95 x 0.95.
    let wanted = [
        "Value to use 0.257",
        "Major 0.218 0.00218",
        "One DPO does everything.",
        "ES1 Riser freed in time",
        "0.875",
        "11.7 %",
    ];
    assert_holds(&text(&example(), Edition::Client), &wanted);
}

#[test]
fn the_checklist_asks_for_the_rationale_for_dependence() {
    let study = |why: &str| {
        let events = "events: [{id: a, given: {probability: 0.1}}, {id: b}]";
        let branches = format!("[{{event: a, recovery: [{{event: b, dependence: high, {why}}}]}}]");
        text(
            &parse(&format!(
                "{{format: 1, scenarios: [{{id: s, {events}, event_tree: {{branches: {branches}}}}}]}}"
            )),
            Edition::Full,
        )
    };
    assert_holds(
        &study(""),
        &["rationale for dependence Human error model not recorded for 1 of 1"],
    );
    assert_holds(
        &study("why: Same desk"),
        &["rationale for dependence Human error model yes"],
    );
}

#[test]
fn a_draft_follows_the_analyst_s_words_and_is_warned_of_once_the_result_moves() {
    let mut rig = Rig::example();
    rig.command(Command::Conclusions)
        .row("Conclusions")
        .command(Command::Add)
        .sees_no("which the results do not");
    let conclusions = rig.app.session().conclusions.to_string();
    assert!(
        conclusions.starts_with("One operator")
            && conclusions.contains("is 0.257, or 0.00257 a year")
    );
    rig.command(Command::ScoreStep)
        .keys("<Enter>")
        .row("HMI")
        .score("3")
        .keys("<Tab>")
        .command(Command::Conclusions)
        .resize(160, 48)
        .sees("conclusions give 0.257");
}

#[test]
fn abbreviations_are_listed_for_the_analyst_and_printed_once_explained() {
    let mut rig = Rig::yaml(
        "format: 1\nscope: The CROs press ESD on PT-101, and the HMI shows it\nscenarios: [{id: s}]",
    );
    rig.command(Command::Abbreviations)
        .sees("2 not explained")
        .enter("control room operator")
        .sees("1 not explained");
    assert_holds(
        &text(rig.app.session(), Edition::Client),
        &["CRO control room operator", "HMI human-machine interface"],
    );
}

#[test]
fn an_alias_is_explained_by_a_role_that_spells_it_out() {
    let people = "[{id: a, alias: CRO A, role: Control room operator}, {id: b, alias: OIM}, {id: c, alias: DPO, role: Senior DPO}]";
    Rig::yaml(&format!(
        "format: 1\nparticipants: {people}\nscenarios: [{{id: s}}]"
    ))
    .command(Command::Abbreviations)
    .sees("2 not explained")
    .sees_no("CRO");
}

#[test]
fn document_control_is_typed_in_and_printed() {
    let mut rig = Rig::blank();
    rig.command(Command::DocumentControl)
        .enter("R-17")
        .enter("C")
        .keys("<Esc>")
        .row("Add a revision")
        .enter("A")
        .enter("2018-01-02")
        .enter("For comment");
    assert_holds(
        &text(rig.app.session(), Edition::Client),
        &["R-17, revision C", "A 2018-01-02 For comment"],
    );
}

#[test]
fn no_page_of_it_is_nearly_blank() {
    for (name, session) in examples() {
        let pdf = render_as(&session, &Order::new(Edition::Client, None), Format::Pdf).unwrap();
        assert_eq!(pdf.warnings, Vec::<String>::new());
        let Some(pages) = pdf_pages(&pdf.bytes) else {
            return;
        };
        for (page, number) in pages.iter().zip(1..pages.len()).skip(1) {
            assert!(page.len() > 400, "{name}, page {number}: {page}");
        }
    }
}
