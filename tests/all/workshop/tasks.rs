use hra_workshop::tui::command::Command;

use super::rig::Rig;

const TYPED: &str =
    "3<Enter><Down>Detect<Enter><Tab>Hear horn<Enter>See lamp<Enter><BackTab>Act<Enter><Enter>";

fn outline(rig: &Rig) -> Vec<String> {
    rig.scenario()
        .outline()
        .iter()
        .map(|step| step.label())
        .collect()
}

#[test]
fn an_outline_is_typed_as_a_list() {
    let mut rig = Rig::blank();
    assert_eq!(
        outline(rig.keys(TYPED)),
        ["1 Detect", "1.1 Hear horn", "1.2 See lamp", "2 Act"]
    );
    rig.sees("> 2 Act");
    assert_eq!(
        outline(rig.keys("<C-z><C-z>")),
        ["1 Detect", "1.1 Hear horn"]
    );
}

#[test]
fn steps_are_moved_indented_and_folded() {
    let mut rig = Rig::blank();
    rig.keys(TYPED).row("See lamp").command(Command::MoveUp);
    assert_eq!(
        outline(&rig),
        ["1 Detect", "1.1 See lamp", "1.2 Hear horn", "2 Act"]
    );
    rig.keys("<lt><Enter>").row("Act").command(Command::Indent);
    assert_eq!(
        outline(&rig),
        ["1 Detect", "1.1 Hear horn", "2 See lamp", "2.1 Act"]
    );
    rig.row("Detect")
        .command(Command::Fold)
        .sees("+1 folded")
        .sees_no("Hear horn")
        .command(Command::Fold)
        .sees("Hear horn");
    rig.command(Command::Indent)
        .sees("Cannot indent the step here");
}

#[test]
fn plans_screening_and_the_table_are_the_same_steps() {
    let mut rig = Rig::blank();
    rig.keys(TYPED)
        .row("Detect")
        .command(Command::Plan)
        .enter("Either is enough")
        .row("See lamp")
        .command(Command::ScreenOut)
        .enter("Never looked at")
        .sees("screened out");
    rig.command(Command::TaskTable)
        .keys("<Down>Horn<Tab>It stops<Esc>")
        .sees("Horn")
        .command(Command::Walkthrough)
        .sees("2 of 5 fields")
        .sees_no("See lamp");
    let step = rig.scenario().outline()[1].task.clone();
    assert_eq!((&*step.cue, &*step.feedback), ("Horn", "It stops"));
}

#[test]
fn the_walk_through_goes_from_step_to_step_with_the_topics_at_hand() {
    let mut rig = Rig::blank();
    rig.keys(TYPED)
        .command(Command::Walkthrough)
        .keys("<Enter>")
        .sees("Topics to watch")
        .enter("Horn")
        .keys("<Enter>")
        .enter("Panel")
        .enter("Field operator")
        .enter("Noisy");
    rig.sees("step 2 of 3")
        .enter("Lamp")
        .keys("<Enter><Enter>fi<Tab><Esc>");
    let steps = rig.scenario().outline();
    assert_eq!(
        (
            &*steps[1].task.difficulties,
            &*steps[2].task.cue,
            &*steps[2].task.who
        ),
        ("Noisy", "Lamp", "Field operator")
    );
}

#[test]
fn moving_a_step_breaks_no_link_and_deleting_it_names_them() {
    let mut rig = Rig::example();
    let before = rig.scenario().clone();
    rig.command(Command::TasksStep)
        .row("Diagnose the drive-off")
        .command(Command::MoveDown);
    assert_eq!(
        (
            &rig.scenario().errors,
            &rig.scenario().events,
            &rig.scenario().runs
        ),
        (&before.errors, &before.events, &before.runs)
    );
    rig.command(Command::Timeline)
        .sees("3 Confirm and decide")
        .command(Command::TasksStep)
        .command(Command::Delete)
        .keys("=");
    rig.keys("<Esc><C-z>").command(Command::Delete);
    let message = rig.app.message.clone().unwrap().text;
    assert!(
        [
            "4 sub-steps",
            "event \"Drive-off is not recognised\"",
            "a timeline step",
            "error \"",
            "run \""
        ]
        .iter()
        .all(|part| message.contains(part)),
        "{message}"
    );
}

#[test]
fn plans_follow_the_numbering() {
    let mut rig = Rig::blank();
    rig.keys(TYPED)
        .row("Detect")
        .command(Command::Plan)
        .enter("Do 1.1 to 1.2. Stop from 1.2 metres, see section 1.1")
        .row("Act")
        .command(Command::AddBeneath)
        .keys("Press<Esc>")
        .command(Command::Plan)
        .enter("Only after 1.2")
        .row("Act")
        .command(Command::MoveUp);
    let plans: Vec<String> = rig
        .scenario()
        .tasks
        .iter()
        .map(|task| task.plan.to_string())
        .collect();
    assert_eq!(
        plans,
        [
            "Only after 2.2",
            "Do 2.1 to 2.2. Stop from 1.2 metres, see section 1.1"
        ]
    );
    rig.row("See lamp")
        .command(Command::MoveUp)
        .sees("check that plan 1, 2 still holds")
        .command(Command::Delete)
        .palette("reasonableness")
        .sees("plan 2 lost \"See lamp\"");
    rig.row("plan 2 lost").keys("<Enter>");
    assert!(rig.app.selected_row().unwrap().label.contains("Act"));
}

#[test]
fn a_plan_keeps_its_meaning_when_a_step_is_inserted_or_deleted() {
    let steps =
        "[{id: a, title: A}, {id: b, title: B}, {id: c, title: C}, {id: d, title: Conclude}]";
    let task = format!(
        "{{id: t, title: T, plan: 'Do 1.1 to 1.3 in any order, then 1.4', steps: {steps}}}"
    );
    let mut rig = Rig::yaml(&format!(
        "format: 1\nscenarios: [{{id: s, plan: Do 1 to 2, tasks: [{task}, {{id: u, title: U}}]}}]"
    ));
    let plan = |rig: &Rig| rig.scenario().tasks.at(0).unwrap().plan.to_string();
    rig.command(Command::TasksStep)
        .row("B")
        .command(Command::Add)
        .enter("New")
        .keys("<Enter>");
    assert_eq!(plan(&rig), "Do 1.1 to 1.4 in any order, then 1.5");
    rig.row("B").command(Command::Delete);
    assert_eq!(plan(&rig), "Do 1.1 to 1.3 in any order, then 1.4");
    rig.row("Conclude")
        .command(Command::Add)
        .keys("Last<Esc>")
        .row("U")
        .command(Command::Add)
        .keys("Third<Esc>")
        .command(Command::Findings)
        .row("in no plan");
    rig.sees("plan 0 leaves out 3, plan 1 leaves out 1.5");
}
