//! Copy, cut, paste, replace and search.

use hra_workshop::{
    store,
    tui::{command::Command, terminal::Program},
};

use super::{
    rig::Rig,
    voices::{day, listed},
};

const STUDY: &str = "
format: 1
scenarios:
- id: s
  success: The pump stops. Alarm first
  failure: Overfill
  tasks: [{id: pump, title: Stop the Pump, cue: Pump noise}]
  notes: [{id: n, text: 'Slow pump @[pump]'}]
  interviews: [{id: i}]
  events: [{id: e, petro_hra: {time: {level: nominal, why: Short pumping, cites: ['note:n']}}}]
- {id: other, title: Night, summary: No pump, tasks: [{id: v, title: Sleep}]}
";

#[test]
fn cut_text_stays_until_it_is_pasted_and_the_move_is_one_undo() {
    let mut rig = Rig::yaml(STUDY);
    let before = rig.app.session().clone();
    rig.command(Command::Criteria).row("Success").keys("<C-x>");
    assert_eq!(
        (rig.app.take_copied().as_deref(), rig.app.session()),
        (Some("The pump stops. Alarm first"), &before)
    );
    rig.row("Failure").keys("<C-v>").sees("Moved");
    assert_eq!(
        [&*rig.scenario().success, &*rig.scenario().failure],
        ["", "Overfill The pump stops. Alarm first"]
    );
    assert_eq!(*rig.keys("<C-z>").app.session(), before);
}

#[test]
fn the_end_of_a_text_is_cut_from_the_cursor() {
    let mut rig = Rig::yaml(STUDY);
    rig.command(Command::Criteria)
        .row("Success")
        .keys("<Enter><WordLeft><WordLeft><C-x>")
        .command(Command::Assumptions)
        .keys("<C-v>");
    assert_eq!(
        [
            &*rig.scenario().success,
            &*rig.scenario().assumptions.at(0).unwrap().text
        ],
        ["The pump stops.", "Alarm first"]
    );
}

#[test]
fn text_that_changed_after_the_cut_is_not_taken_away() {
    let mut rig = Rig::yaml(STUDY);
    rig.command(Command::Criteria)
        .row("Failure")
        .keys("<C-x><Enter> of tank 4<Esc>")
        .command(Command::Assumptions)
        .keys("<C-v>")
        .sees("changed since it was cut");
    assert_eq!(&*rig.scenario().failure, "Overfill of tank 4");
}

#[test]
fn a_note_that_is_moved_to_a_prompt_takes_its_citation_along_and_none_is_ever_cut() {
    let mut rig = Rig::yaml(STUDY);
    rig.command(Command::Notes)
        .row("Slow pump")
        .keys("<C-x>")
        .command(Command::Assumptions)
        .keys("<C-v>")
        .sees("It is cited by");
    rig.command(Command::Notes)
        .row("Slow pump")
        .keys("<C-x>")
        .command(Command::Interviews)
        .keys("<Enter><C-v>")
        .sees("Moved");
    let answer = rig
        .scenario()
        .interviews
        .at(0)
        .unwrap()
        .answers
        .at(0)
        .unwrap();
    assert_eq!(
        (&*answer.text, rig.scenario().notes.len()),
        ("Slow pump @[pump]", 0)
    );
    assert!(store::to_yaml(rig.app.session()).contains(&format!("answer:i/{}", answer.id)));
}

#[test]
fn words_moved_to_another_scenario_keep_their_speaker_time_step_and_privacy() {
    let mut rig = day();
    for words in ["horn", "Radio"] {
        rig.row(words)
            .keys("<C-x>")
            .palette("switch scenario")
            .enter("Night")
            .command(Command::Notes)
            .keys("<C-v>")
            .sees("Moved")
            .command(Command::Day);
    }
    let all = listed(&mut rig);
    assert_eq!(
        (all.len(), &*all[0], &*all[3]),
        (
            4,
            "09:00 DPO B: By the horn",
            "09:03 DPO A: Radio is dead (step: Act) #teamwork"
        )
    );
    assert_eq!(rig.scenario().notes.len(), 3);
    assert!(!rig.report().contains("By the horn"));
    rig.row("horn")
        .keys("<C-d>")
        .command(Command::Assumptions)
        .keys("<C-v>")
        .sees("not agreed to be quoted");
}

#[test]
fn an_answer_pasted_into_an_open_field_keeps_its_speaker_and_one_undo_puts_it_back() {
    let mut rig = day();
    let before = rig.app.session().clone();
    rig.row("horn")
        .keys("<C-x>")
        .command(Command::Interviews)
        .keys("<Enter><Enter><Tab><C-v>")
        .sees("speaker: DPO B");
    assert_eq!(*rig.app.session(), before);
    assert_eq!(
        listed(
            rig.keys("<Enter>")
                .sees("Moved")
                .keys("<Esc>")
                .command(Command::Day)
        ),
        listed(&mut day())
    );
    assert_eq!(*rig.keys("<C-z>").app.session(), before);
}

#[test]
fn replacing_shows_each_change_first_and_touches_no_id() {
    let mut rig = Rig::yaml(STUDY);
    let before = rig.app.session().clone();
    rig.palette("replace")
        .enter("pump")
        .enter("fan")
        .sees("Replace in 6 of these")
        .sees("Stop the [Pump → fan]");
    assert_eq!(*rig.app.session(), before);
    rig.keys("<Down><Down><Down><Enter>")
        .sees("left out")
        .keys("<Up><Up><Up><Enter>")
        .sees("Replaced in 5 texts");
    let expected = STUDY
        .replace("pump s", "fan s")
        .replace("Pump", "fan")
        .replace("Slow pump", "Slow fan")
        .replace("No pump", "No fan");
    assert_eq!(rig.app.session(), Rig::yaml(&expected).app.session());
    assert_eq!(*rig.keys("<C-z>").app.session(), before);
}

#[test]
fn answers_and_remarks_are_found_and_replaced() {
    let mut rig = day();
    rig.enter("/horn")
        .sees("Disagrees")
        .palette("replace")
        .enter("the")
        .enter("a")
        .keys("<Enter>")
        .command(Command::Day);
    rig.sees("By a horn").sees("Looks for a key");
}

#[test]
fn search_remembers_its_query_and_steps_through_the_hits_of_every_scenario() {
    let mut rig = Rig::yaml(STUDY);
    rig.enter("/pump");
    let mut visited = std::collections::HashSet::new();
    for hit in [2, 3, 4, 5, 6, 1] {
        rig.keys("<F3>").sees(&format!("Hit {hit} of 6"));
        visited.insert((rig.app.place().clone(), rig.app.selected_row().unwrap().key));
    }
    assert_eq!(visited.len(), 6);
    rig.keys("<F4>")
        .sees("Hit 6 of 6")
        .keys("/")
        .sees("Slow pump")
        .sees_no("Overfill")
        .keys("fill")
        .sees("Overfill");
}
