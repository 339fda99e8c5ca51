//! Navigation, help, palette, search, undo and notes.

use hra_workshop::{
    model::Session,
    tui::{
        command::Command,
        terminal::{Input, Program},
    },
};

use super::rig::Rig;

#[test]
fn digits_and_tab_reach_every_step() {
    let mut rig = Rig::blank();
    rig.command(Command::TasksStep)
        .sees("[3 Tasks]")
        .keys("<Tab>")
        .sees("[4 Errors]")
        .keys("<BackTab><BackTab>")
        .sees("[2 Data]");
    rig.command(Command::ReportStep)
        .keys("<Tab>")
        .sees("[1 Scenario*]")
        .keys("<Esc>")
        .sees("Untitled study");
}

#[test]
fn what_is_open_is_shown_until_it_is_done() {
    let mut rig = Rig::blank();
    rig.command(Command::TasksStep)
        .sees("Open: the goal, the steps")
        .keys("<Enter>")
        .enter("Blow down")
        .enter("Act")
        .keys("<Enter>")
        .sees("[3 Tasks]");
}

#[test]
fn the_palette_finds_screens_and_commands_from_a_few_letters() {
    Rig::example()
        .palette("snstvty")
        .sees("Off nominal factors")
        .palette("help")
        .sees("Help: Sensitivity");
}

#[test]
fn every_action_of_a_row_can_be_reached_with_arrows_and_enter() {
    let mut rig = Rig::example();
    rig.command(Command::Assumptions)
        .keys("<Right>")
        .sees("On this row")
        .keys("<Down><Down><Down><Down><Enter>")
        .sees("Deleted the assumption");
    assert_eq!(rig.scenario().assumptions.len(), 4);
}

#[test]
fn search_goes_to_the_field_in_any_scenario() {
    let mut rig = Rig::yaml(
        "format: 1\nscenarios:\n- id: a\n- id: b\n  title: Night\n  tasks: [{id: t, title: Act, steps: [{id: u, hmi: Blue panel}]}]",
    );
    rig.keys("/panel blue")
        .sees("Night: Step 1.1: HMI")
        .keys("<Enter><Enter>")
        .enter(" 2");
    assert_eq!(&*rig.scenario().outline()[1].task.hmi, "Blue panel 2");
}

#[test]
fn search_finds_every_piece_of_the_example() {
    let mut rig = Rig::example();
    let scenario = rig.scenario().clone();
    let why = scenario
        .events
        .at(1)
        .unwrap()
        .petro_hra
        .as_ref()
        .unwrap()
        .ratings()
        .next()
        .unwrap()
        .1
        .why
        .clone();
    let texts = [
        why,
        scenario
            .interviews
            .at(1)
            .unwrap()
            .answers
            .at(0)
            .unwrap()
            .text
            .clone(),
        scenario.errors.at(3).unwrap().consequence.clone(),
        scenario.measures.at(0).unwrap().description.clone(),
        scenario.assumptions.at(2).unwrap().basis.clone(),
        scenario.timeline.basis.clone(),
    ];
    for text in texts {
        rig.keys("/")
            .input(Input::Paste(text.to_string()))
            .keys("<Enter>");
        let row = rig.app.selected_row().unwrap();
        assert_eq!(
            row.field
                .or(row.reason.map(|reason| reason.field))
                .unwrap()
                .text,
            text
        );
    }
}

#[test]
fn undo_says_what_it_undid_and_goes_there() {
    let mut rig = Rig::blank();
    rig.command(Command::Study)
        .keys("<Enter>Leak study<Esc>")
        .command(Command::ScoreStep)
        .keys("<C-z>")
        .sees("Undid: change Title")
        .sees("Study details");
    assert_eq!(&*rig.app.session().title, "");
    rig.keys("<C-y>")
        .sees("Redid")
        .sees("Leak study")
        .keys("<C-y>")
        .sees("Nothing to redo");
}

#[test]
fn adding_and_naming_is_one_edit_and_an_empty_item_leaves_no_trace() {
    let mut rig = Rig::blank();
    let start = rig.app.session().clone();
    rig.command(Command::Assumptions)
        .command(Command::Add)
        .keys("<Esc><C-z>")
        .sees("Nothing to undo")
        .enter("Calm sea")
        .keys("<Esc><C-z>");
    assert_eq!(*rig.app.session(), start);
}

#[test]
fn a_note_in_the_middle_of_a_field_loses_neither() {
    let mut rig = Rig::blank();
    rig.command(Command::Study)
        .keys("<Enter>Leak <C-n>")
        .enter("Ask about night shift")
        .enter("study");
    let note = rig.scenario().notes.at(0).unwrap();
    assert_eq!(
        (&*note.text, &*note.place),
        ("Ask about night shift", "Scenario: Study details")
    );
    assert_eq!(note.at.unwrap().to_string(), "2015-04-17 09:00");
    assert_eq!(&*rig.app.session().title, "Leak study");
}

#[test]
fn a_note_can_be_taken_over_a_picker_or_help_and_esc_files_it() {
    let mut rig = Rig::blank();
    rig.keys("<C-p>time<C-n>one<Esc>")
        .sees("Find: time")
        .keys("<Esc>?<C-n>two<C-n>")
        .enter("three")
        .sees("Help:");
    assert_eq!(
        rig.scenario()
            .notes
            .iter()
            .map(|note| &*note.text)
            .collect::<Vec<_>>(),
        ["one", "two", "three"]
    );
}

#[test]
fn half_typed_prose_is_in_what_gets_saved_but_half_a_number_is_not() {
    let mut rig = Rig::blank();
    rig.palette("time available")
        .keys("<Enter>12<C-n>half a no");
    let saved: Session = rig.app.snapshot();
    let scenario = saved.scenarios.at(0).unwrap();
    assert_eq!(
        (
            &*scenario.notes.at(0).unwrap().text,
            scenario.timeline.available
        ),
        ("half a no", None)
    );
}

#[test]
fn tags_complete_and_follow_their_step() {
    let mut rig = Rig::blank();
    rig.command(Command::TasksStep)
        .command(Command::Add)
        .enter("Detect")
        .enter("Diagnose")
        .keys("<Tab>")
        .enter("Check the trend")
        .keys("<Enter>");
    rig.keys("<C-n>Hard to find #pro")
        .sees("[#procedures]")
        .keys("<Tab>in @tre")
        .sees("[@2.1 Check the trend]")
        .keys("<Tab><Enter>");
    rig.row("Diagnose")
        .command(Command::MoveUp)
        .command(Command::Notes)
        .sees("Hard to find #procedures in @1.1");
    rig.command(Command::TasksStep)
        .row("Check the trend")
        .command(Command::Delete)
        .sees("1 note")
        .command(Command::Notes)
        .sees("in (deleted step: Check the trend)");
}

#[test]
fn the_speaker_is_chosen_with_tab_or_named_and_then_stays() {
    let mut rig =
        Rig::yaml("format: 1\nparticipants: [{id: a, alias: DPO A}, {id: b, alias: DPO B}]");
    rig.keys("<C-n>one<Tab>")
        .sees("speaker: DPO A")
        .keys("<Enter><C-n>")
        .enter("two")
        .keys("<C-n>")
        .enter("dpo b: three");
    let notes: Vec<_> = rig
        .scenario()
        .notes
        .iter()
        .map(|note| (&**note.speaker.as_ref().unwrap(), &*note.text))
        .collect();
    assert_eq!(notes, [("a", "one"), ("a", "two"), ("b", "three")]);
}

#[test]
fn text_pasted_outside_a_field_becomes_a_note_and_runs_no_command() {
    let mut rig = Rig::example();
    rig.command(Command::ModelStep)
        .input(Input::Paste("dd q\u{1b}[2J".into()))
        .keys("<Enter>");
    assert!(!rig.app.wants_to_quit());
    assert_eq!(&*rig.scenario().notes.last().unwrap().text, "dd q[2J");
    assert_eq!(rig.scenario().event_tree.branches.len(), 5);
}

#[test]
fn the_tour_visits_real_screens_and_ends() {
    let mut rig = Rig::example();
    rig.keys("<C-t>")
        .sees("Tour 1 of 9")
        .keys(&"<C-t>".repeat(6))
        .sees("0.01 x 5 x 5 x 0.5 = 0.125");
    rig.keys(&"<C-t>".repeat(3))
        .sees("That was the tour")
        .sees_no("Tour 9");
}
