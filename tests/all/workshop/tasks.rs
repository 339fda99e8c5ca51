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
    rig.keys(TYPED).row("See lamp").keys("K<Enter>");
    assert_eq!(
        outline(&rig),
        ["1 Detect", "1.1 See lamp", "1.2 Hear horn", "2 Act"]
    );
    rig.keys("<lt><Enter>").row("Act").keys("><Enter>");
    assert_eq!(
        outline(&rig),
        ["1 Detect", "1.1 Hear horn", "2 See lamp", "2.1 Act"]
    );
    rig.row("Detect")
        .keys("z<Enter>")
        .sees("+1 folded")
        .sees_no("Hear horn")
        .keys("z<Enter>")
        .sees("Hear horn");
    rig.keys("><Enter>").sees("Cannot indent the step here");
}

#[test]
fn plans_screening_and_the_table_are_the_same_steps() {
    let mut rig = Rig::blank();
    rig.keys(TYPED)
        .row("Detect")
        .keys("p<Enter>Either is enough<Enter>")
        .row("See lamp")
        .keys("x<Enter>Never looked at<Enter>")
        .sees("screened out");
    rig.keys("3t<Enter><Down>Horn<Tab>It stops<Esc>")
        .sees("Horn")
        .keys("2w<Enter>")
        .sees("2 of 5 fields")
        .sees_no("See lamp");
    let step = rig.scenario().outline()[1].task.clone();
    assert_eq!((&*step.cue, &*step.feedback), ("Horn", "It stops"));
}

#[test]
fn the_walk_through_goes_from_step_to_step_with_the_topics_at_hand() {
    let mut rig = Rig::blank();
    rig.keys(TYPED)
        .keys("2w<Enter><Enter>")
        .sees("Topics to watch")
        .keys("Horn<Enter><Enter>Panel<Enter>Field operator<Enter>Noisy<Enter>");
    rig.sees("step 2 of 3")
        .keys("Lamp<Enter><Enter><Enter>fi<Tab><Esc>");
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
    rig.keys("3<Enter>")
        .row("Diagnose the drive-off")
        .keys("J<Enter>");
    assert_eq!(
        (
            &rig.scenario().errors,
            &rig.scenario().events,
            &rig.scenario().runs
        ),
        (&before.errors, &before.events, &before.runs)
    );
    rig.keys("2t<Enter>")
        .sees("3 Confirm and decide")
        .keys("3<Enter>d<Enter>=");
    rig.keys("<Esc><C-z>d<Enter>");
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
        .keys("p<Enter>Do 1.1 to 1.2. Stop from 1.2 metres, see section 1.1<Enter>")
        .row("Act")
        .keys("s<Enter>Press<Esc>p<Enter>Only after 1.2<Enter>")
        .row("Act")
        .keys("K<Enter>");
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
        .keys("K<Enter>")
        .sees("check that plan 1, 2 still holds")
        .keys("d<Enter>")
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
    rig.keys("3<Enter>")
        .row("B")
        .keys("a<Enter>New<Enter><Enter>");
    assert_eq!(plan(&rig), "Do 1.1 to 1.4 in any order, then 1.5");
    rig.row("B").keys("d<Enter>");
    assert_eq!(plan(&rig), "Do 1.1 to 1.3 in any order, then 1.4");
    rig.row("Conclude")
        .keys("a<Enter>Last<Esc>")
        .row("U")
        .keys("a<Enter>Third<Esc>6c<Enter>")
        .row("in no plan");
    rig.sees("plan 0 leaves out 3, plan 1 leaves out 1.5");
}
