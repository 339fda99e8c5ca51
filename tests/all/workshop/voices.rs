//! Several people answer, and the day is tagged and filed in the evening.

use hra_workshop::{analysis::checks::Rule, model::Deferral, store, tui::command::Command};

use super::rig::Rig;

const ROOM: &str = "
format: 1
participants: [{id: a, alias: DPO A, may_quote: true}, {id: b, alias: DPO B}]
scenarios:
- id: s
  title: Drift
  tasks: [{id: t, title: Detect}, {id: u, title: Act}]
  events: [{id: e, title: Fails to act}]
  interviews: [{id: i, title: Crew}]
- {id: other, title: Night, tasks: [{id: v, title: Sleep}]}
";

fn answers(rig: &Rig) -> Vec<String> {
    let answers = rig.scenario().interviews.at(0).unwrap().answers.iter();
    answers
        .map(|one| format!("{}: {}", one.speaker.as_deref().unwrap_or("-"), one.text))
        .collect()
}

/// On the first prompt about procedures.
fn disputed() -> Rig {
    let mut rig = Rig::yaml(ROOM);
    let prompt = hra_workshop::templates::prompts()
        .interview
        .iter()
        .find(|one| &*one.group == "procedures")
        .unwrap();
    rig.command(Command::Interviews)
        .keys("<Enter>")
        .app
        .select(&prompt.id);
    rig.keys("DPO A: One clear page")
        .sees("answer (DPO A)")
        .keys("<C-r>")
        .wait(60.0);
    rig.enter("dpo b: Three manuals")
        .keys("<Up>")
        .sees("[2]")
        .command(Command::Disagree)
        .sees("[!]")
        .sees("DPO B, 09:00, disagrees");
    rig
}

#[test]
fn a_second_speaker_never_takes_over_the_first_ones_words() {
    for second in [
        "DPO B: By the lamp<Enter>",
        "<Enter>DPO B: By the lamp<Enter>",
        "<Enter><Enter><BackTab>By the lamp<Enter>",
    ] {
        let mut rig = Rig::yaml(ROOM);
        rig.command(Command::Interviews)
            .keys("<Enter><Enter><Tab>")
            .enter("By the horn")
            .keys("<Up>")
            .keys(second);
        assert_eq!(
            answers(&rig),
            ["a: By the horn", "b: By the lamp"],
            "{second}"
        );
        // The one who broke in is not taken to answer the next prompt, nor the first to have broken in.
        rig.enter("At once").keys("<Up>").enter("Not always");
        assert_eq!(
            answers(&rig)[2..],
            ["a: At once", "-: Not always"],
            "{second}"
        );
    }
}

#[test]
fn a_pasted_exchange_is_one_answer_for_each_speaker() {
    let mut rig = Rig::yaml(ROOM);
    rig.command(Command::Interviews)
        .keys("<Enter>")
        .app
        .paste("DPO A: By the horn\nMostly: at night\nDPO B: No");
    assert_eq!(
        answers(rig.keys("<Enter>")),
        ["a: By the horn\nMostly: at night", "b: No"]
    );
}

#[test]
fn an_answer_is_corrected_and_given_another_time() {
    let mut rig = disputed();
    rig.keys("<Enter><Down><Enter><C-w>card<Esc>")
        .command(Command::OpenDetails)
        .row("Time")
        .enter("08:15");
    assert_eq!(answers(&rig), ["a: One clear card", "b: Three manuals"]);
    assert_eq!(
        rig.scenario()
            .interviews
            .at(0)
            .unwrap()
            .answers
            .at(1)
            .unwrap()
            .at
            .unwrap()
            .to_string(),
        "2015-04-17 08:15"
    );
}

#[test]
fn a_disagreement_is_seen_at_scoring_and_in_the_report() {
    let mut rig = disputed();
    rig.command(Command::Worksheet)
        .row("Procedures")
        .sees("Disputed: One clear page")
        .sees("Disagrees: Three manuals")
        .enter("A");
    rig.row("Procedures").score("n");
    let is_one_sided = |rig: &Rig| {
        rig.app
            .context()
            .findings()
            .iter()
            .any(|one| one.rule == Rule::OneSideCited)
    };
    assert!(is_one_sided(&rig));
    let report = rig.report();
    assert!(
        report.contains("DPO A: One clear page (The participants disagreed.)")
            && !report.contains("Three manuals")
    );
    assert!(report.contains("Disputed by an answer that is not printed"));
    rig.command(Command::Worksheet).row("Procedures").enter("B");
    assert!(
        !is_one_sided(&rig)
            && rig
                .report()
                .contains("One clear page (The participants disagreed: see I1.2.)")
    );
}

#[test]
fn a_released_answer_keeps_its_citation_when_another_joins_it() {
    let mut rig = Rig::yaml(include_str!("../../data/format-1.yaml"));
    let before = rig.scenario().interviews.at(0).unwrap().answers.clone();
    let cited = rig.scenario().events.clone();
    rig.command(Command::Interviews)
        .keys("<Enter>")
        .app
        .select(&before.at(0).unwrap().id);
    rig.enter("Another view").keys("<Esc>");
    let after = store::parse(store::to_yaml(rig.app.session()).as_bytes(), "")
        .unwrap()
        .scenarios
        .at(0)
        .unwrap()
        .clone();
    let held = &after.interviews.at(0).unwrap().answers;
    assert_eq!(
        (&held.at(0).unwrap().text, &held.at(0).unwrap().speaker),
        (&before.at(0).unwrap().text, &before.at(0).unwrap().speaker)
    );
    assert_eq!(
        (held.at(1).unwrap().prompt(), &after.events),
        (&before.at(0).unwrap().id, &cited)
    );
}

#[test]
fn parking_is_of_the_prompt_and_any_new_answer_ends_it() {
    let mut rig = disputed();
    let deferrals = |rig: &Rig| {
        Vec::from_iter(
            rig.scenario()
                .interviews
                .at(0)
                .unwrap()
                .answers
                .iter()
                .filter_map(|one| one.deferred),
        )
    };
    assert_eq!(deferrals(rig.keys("<C-f><Up>")), [Deferral::Parked]);
    assert_eq!(deferrals(rig.enter("Settled now")), []);
}

/// An answer at 09:00, a note at 09:01 in the other scenario, a remark at 09:02 and a note at 09:03.
pub fn day() -> Rig {
    let mut rig = Rig::yaml(ROOM);
    rig.command(Command::Interviews)
        .keys("<Enter>")
        .enter("DPO B: By the horn")
        .keys("<Esc>")
        .wait(60.0)
        .palette("switch scenario")
        .enter("Night")
        .keys("<C-n>")
        .enter("Dark outside");
    rig.wait(60.0)
        .palette("switch scenario")
        .enter("Drift")
        .command(Command::Runs)
        .keys("<Enter>")
        .enter("  Looks for the key")
        .command(Command::Finish)
        .wait(60.0);
    rig.keys("<C-n>")
        .enter("DPO A: Radio is dead @2 #teamwork")
        .command(Command::Day);
    rig
}

pub fn listed(rig: &mut Rig) -> Vec<String> {
    let page = rig.app.page();
    page.rows
        .iter()
        .filter(|row| row.said.is_some())
        .map(|row| format!("{}{}", row.prefix, row.label))
        .collect()
}

#[test]
fn the_day_lists_all_that_was_said_in_order_and_is_narrowed() {
    let mut rig = day();
    let all = [
        "09:00 DPO B: By the horn",
        "09:01 Dark outside",
        "09:02 Looks for the key",
        "09:03 DPO A: Radio is dead @2 #teamwork",
    ];
    assert_eq!(listed(&mut rig), all);
    for (narrowing, shown) in [
        ("DPO B", &all[..1]),
        ("untagged", &all[..3]),
        ("teamwork", &all[3..]),
        ("2 Act", &all[3..]),
    ] {
        assert_eq!(
            listed(rig.keys(&format!("V<Enter>{narrowing}<Enter>"))),
            shown,
            "{narrowing}"
        );
    }
}

#[test]
fn tags_typed_on_a_row_file_it_and_a_sentence_is_a_note_of_its_own() {
    let mut rig = day();
    rig.command(Command::Narrow)
        .enter("untagged")
        .enter("#hmi @1")
        .enter("@1")
        .enter("Ask about #hmi")
        .sees("1 of 5");
    assert_eq!(answers(&rig), ["b: By the horn #hmi @[t]"]);
    assert_eq!(
        &*rig
            .app
            .session()
            .scenarios
            .at(1)
            .unwrap()
            .notes
            .at(0)
            .unwrap()
            .text,
        "Dark outside @[v]"
    );
    rig.command(Command::TasksStep)
        .row("Detect")
        .command(Command::MoveDown)
        .command(Command::Day)
        .sees("By the horn #hmi @2")
        .sees("Ask about #hmi");
}

#[test]
fn a_note_is_turned_into_an_action_an_assumption_a_step_or_an_error() {
    let mut rig = day();
    for key in ["a", "u", "s", "e"] {
        rig.row("Radio")
            .keys(&format!("T<Enter>{key}"))
            .sees("What was said is kept too")
            .keys("<Esc>");
    }
    let scenario = rig.scenario();
    let error = scenario.errors.at(0).unwrap();
    let step = scenario.tasks.at(2).unwrap();
    let texts = [
        &scenario.actions.at(0).unwrap().text,
        &scenario.assumptions.at(0).unwrap().text,
        &step.title,
        &error.description,
    ];
    assert_eq!(texts.map(|text| &**text), ["Radio is dead"; 4]);
    assert_eq!(
        (error.task.as_deref(), scenario.notes.len()),
        (Some("u"), 1)
    );
    rig.row("horn")
        .command(Command::TurnInto)
        .keys("a")
        .sees("not agreed to be quoted");
}
