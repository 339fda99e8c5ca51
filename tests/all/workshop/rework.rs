//! Second thoughts lose no word and no measured time.

use hra_workshop::{
    analysis::{checks::Rule, timeline::schedule},
    model::{Scenario, Texts},
    store,
    tui::command::Command,
};

use super::rig::Rig;

/// One run of 14 minutes: 1 before the first step, then 2, 5, 3 and 3.
const TIMED: &str = "
format: 1
scenarios:
- id: s
  plan: Do 1 then 2
  tasks:
  - id: a
    title: Detect
    plan: Do 1.1, then 1.2, then 1.3
    steps: [{id: b, title: Hear, cue: Horn}, {id: c, title: Walk out, cue: Radio, difficulties: Icy}, {id: d, title: Look}]
  - {id: e, title: Close}
  notes: [{id: n, text: 'Slow @[c]'}]
  errors: [{id: x, task: c, description: Falls}]
  events: [{id: v, task: c, petro_hra: {time: {level: nominal, cites: ['step:c']}}}]
  runs:
  - id: r
    title: Run 1
    elapsed: 840
    marks: [{id: m1, at: 60, task: b}, {id: m2, at: 180, task: c}, {id: m3, at: 480, task: d}, {id: m4, at: 660, task: e}, {id: m5, at: 840, kind: end}]
  timeline: {available: 900}
- {id: other, title: Night}
";

/// `make` is `m` for a timeline of the top-level steps and `M` for one of the lowest.
fn timed(make: &str) -> Rig {
    let mut rig = Rig::yaml(TIMED);
    rig.keys(&format!("2t<Enter>{make}<Enter>3<Enter>"));
    assert_eq!(required(&rig), (840.0, true));
    rig
}

/// In seconds, and whether it is settled.
fn required(rig: &Rig) -> (f64, bool) {
    let schedule = schedule(rig.scenario());
    (
        schedule.required.unwrap().high().get(),
        schedule.gaps.is_empty(),
    )
}

fn plans(rig: &Rig) -> [String; 2] {
    [
        rig.scenario().plan.to_string(),
        rig.scenario().task(&"a".into()).unwrap().plan.to_string(),
    ]
}

#[test]
fn deleting_a_timed_step_keeps_its_time() {
    for make in ["m", "M"] {
        for step in ["Hear", "Walk out", "Detect", "Close"] {
            let mut rig = timed(make);
            rig.row(step).command(Command::Delete);
            assert!(
                rig.app
                    .message
                    .as_ref()
                    .unwrap()
                    .text
                    .contains("measured time stays")
            );
            assert_eq!(required(&rig), (840.0, true), "{make} {step}");
            assert_eq!(
                schedule(Rig::yaml(&store::to_yaml(rig.app.session())).scenario()).gaps,
                [""; 0]
            );
        }
    }
}

#[test]
fn a_step_found_late_leaves_the_measured_time_as_a_lower_limit() {
    let mut rig = timed("m");
    rig.row("Detect")
        .command(Command::AddBeneath)
        .keys("Wake up<Esc>")
        .command(Command::Timeline)
        .sees("at least 14 min")
        .sees("a sub-step that no run has timed");
    assert_eq!(required(&rig), (840.0, false));
    // A step that was timed as one keeps its time when it is broken down.
    assert_eq!(
        required(
            timed("m")
                .row("Close")
                .command(Command::AddBeneath)
                .keys("Turn the wheel<Esc>")
        ),
        (840.0, true)
    );
}

#[test]
fn time_that_leaves_the_timeline_is_named() {
    let mut rig = timed("m");
    rig.row("Walk out")
        .keys("<DragLeft>")
        .command(Command::Timeline)
        .sees("5 min measured in \"Run 1\" is in no step")
        .sees_no("Suggested");
    assert_eq!(required(rig.command(Command::Make)), (840.0, true));
}

#[test]
fn a_plan_that_lost_a_step_says_so_and_is_a_warning_until_it_is_revised() {
    let mut rig = timed("m");
    rig.row("Walk out").command(Command::Delete);
    assert_eq!(
        plans(&rig),
        [
            "Do 1 then 2",
            "Do 1.1, then (deleted step: Walk out), then 1.2"
        ]
    );
    let warns =
        |rig: &Rig| {
            rig.app.context().findings().iter().any(|one| {
                one.is_open_warning() && one.message.contains("plan 1 lost \"Walk out\"")
            })
        };
    assert!(warns(&rig));
    rig.row("Detect")
        .command(Command::Plan)
        .keys("<C-u>")
        .enter("Do 1.1 then 1.2 after 2 alarms")
        .command(Command::MoveDown);
    assert_eq!(
        plans(&rig),
        ["Do 2 then 1", "Do 2.1 then 2.2 after 2 alarms"]
    );
    assert!(!warns(&rig));
}

#[test]
fn merged_steps_keep_the_times_errors_notes_events_and_plans_of_both() {
    for make in ["m", "M"] {
        let mut rig = timed(make);
        let before = rig.app.session().clone();
        rig.row("Walk out")
            .palette("merge this step")
            .sees("1.1 Hear; Walk out");
        let scenario = rig.scenario();
        let kept = Some("b".into());
        assert_eq!(required(&rig), (840.0, true));
        assert_eq!(
            plans(&rig)[1],
            "Do 1.1, then 1.1 (revise: merged), then 1.2"
        );
        assert_eq!(
            [
                &scenario.errors.at(0).unwrap().task,
                &scenario.events.at(0).unwrap().task
            ],
            [&kept; 2]
        );
        assert_eq!(&*scenario.notes.at(0).unwrap().text, "Slow @[b]");
        assert_eq!(&*scenario.task(&"b".into()).unwrap().cue, "Horn\nRadio");
        assert!(store::to_yaml(rig.app.session()).contains("step:b"));
        assert_eq!(*rig.keys("<C-z>").app.session(), before);
    }
}

#[test]
fn a_split_step_keeps_its_time_until_that_is_divided() {
    let mut rig = timed("m");
    rig.row("Walk out")
        .palette("split")
        .enter("Climb down")
        .sees("1.3 Climb down");
    assert_eq!(
        (required(&rig), plans(&rig)[1].as_str()),
        ((840.0, true), "Do 1.1, then 1.2 (revise: split), then 1.4")
    );
    rig.command(Command::Runs)
        .keys("<Enter>")
        .row("Climb down")
        .keys("<Enter>")
        .enter("6 min");
    let run = rig.scenario().runs.at(0).unwrap();
    assert_eq!(
        (run.duration_of(&"c".into()).unwrap().get(), required(&rig)),
        (180.0, (840.0, true))
    );
}

#[test]
fn a_step_that_is_indented_under_another_on_the_timeline_counts_once() {
    assert_eq!(
        required(timed("m").row("Close").keys("<DragRight>")),
        (840.0, true)
    );
}

#[test]
fn a_merged_step_that_is_timed_again_counts_once_or_is_doubted() {
    let again = "2r<Enter>a<Enter><Down><Enter>60<Enter>420<Enter>180<Enter>180<Enter>";
    let mut rig = timed("M");
    rig.row("Walk out").palette("merge this step").keys(again);
    assert_eq!(
        (required(&rig), rig.scenario().timeline.steps.len()),
        ((840.0, true), 3)
    );
    // Side by side on the timeline the two cannot become one. The longer, 300 s, stands for both.
    let mut rig = timed("M");
    rig.command(Command::Timeline)
        .row("Walk out")
        .command(Command::Parallel)
        .command(Command::TasksStep)
        .row("Walk out")
        .palette("merge this step");
    assert_eq!(required(&rig), (720.0, true));
    assert!(
        !required(rig.keys(again)).1
            && !required(rig.command(Command::Timeline).command(Command::MakeLowest)).1
    );
}

#[test]
fn a_step_added_after_the_timeline_was_confirmed_makes_it_provisional() {
    let mut rig = timed("m");
    rig.command(Command::Timeline)
        .command(Command::Yes)
        .command(Command::TasksStep)
        .row("Close")
        .command(Command::Add)
        .keys("Report<Esc>")
        .command(Command::Timeline)
        .sees("\"3 Report\" is not on the");
    assert_eq!(
        [required(&rig), required(rig.command(Command::Yes))],
        [(840.0, false), (840.0, true)]
    );
}

#[test]
fn a_plan_whose_step_is_merged_split_or_moved_away_keeps_its_meaning_or_warns() {
    for (plan, keys, expected) in [
        (
            "Do 1.1 to 1.3",
            "<C-p>split<Enter>Again<Enter>",
            "Do 1.1 to 1.4",
        ),
        (
            "Do 1.1 to 1.3",
            "<C-p>merge this step<Enter>",
            "Do 1.1 to 1.2",
        ),
        ("Do 1.1-1.3", "<DragLeft>", "Do 1.1-2 (revise: moved)"),
        ("Do 1 then 3", "<DragLeft>", "Do 1 then 2 (revise: moved)"),
        (
            "If 1.2 fails do 1.3",
            "<C-p>merge this step<Enter>",
            "If 1.2 fails do 1.2 (revise: merged)",
        ),
    ] {
        let mut rig = Rig::yaml(&TIMED.replace("Do 1.1, then 1.2, then 1.3", plan));
        rig.command(Command::TasksStep).row("Look").keys(keys);
        let warns = rig.app.context().findings().iter().any(|one| {
            one.is_open_warning() && one.message.contains("plan 1 names a step that was")
        });
        assert_eq!(
            (plans(&rig)[1].as_str(), warns),
            (expected, expected.contains("revise"))
        );
    }
}

#[test]
fn a_run_from_paper_shows_times_of_day_and_can_pass_midnight() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .keys("<Enter><Enter>")
        .enter("23:58:00")
        .enter("23:57:00")
        .sees("before the event")
        .keys("<C-u>")
        .enter("23:58:30")
        .enter("23:59:30")
        .enter("00:01:00")
        .enter("00:02:00");
    assert_eq!(
        laps(rig.sees("23:58:30").sees("00:01:00")),
        [60.0, 90.0, 60.0]
    );
}

#[test]
fn a_branch_is_copied_to_another_scenario() {
    let mut rig = timed("m");
    rig.row("Detect")
        .palette("another scenario")
        .keys("<Enter>")
        .sees("1.2 Walk out");
    assert_eq!(
        (
            &*rig.scenario().title,
            rig.scenario().errors.len(),
            rig.scenario().events.len()
        ),
        ("Night", 1, 1)
    );
    assert_eq!(
        rig.app.session().scenarios.at(0).unwrap().outline().len(),
        5
    );
}

fn words(scenario: &Scenario) -> Vec<String> {
    let mut words = Vec::new();
    scenario.clone().each_text(&mut |text| {
        words.extend(text.split(|c: char| !c.is_alphabetic()).map(String::from))
    });
    words
}

#[test]
fn any_rework_keeps_all_text_and_measured_time_or_says_what_went() {
    for seed in 0..60 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut rig = timed(random.choice(["m", "M"]).unwrap());
        let mut done = Vec::new();
        for _ in 0..6 {
            let before = rig.scenario().clone();
            let Some(step) = random.choice(before.outline()) else {
                break;
            };
            let moves = [
                "K<Enter>",
                "J<Enter>",
                "<DragLeft>",
                "<DragRight>",
                "s<Enter>Found late<Esc>",
                "a<Enter>Found later<Esc>",
            ];
            let keys = random
                .choice(
                    [
                        &moves[..],
                        &[
                            "d<Enter>",
                            "<C-p>merge this step<Enter>",
                            "<C-p>split<Enter>Second half<Enter>",
                        ]
                        .repeat(2),
                    ]
                    .concat(),
                )
                .unwrap();
            done.push(format!("{} {keys}", step.label()));
            rig.app.select(&step.task.id);
            rig.keys(keys);
            let (time, is_settled) = required(&rig);
            assert!(
                time == 840.0 || !is_settled,
                "seed {seed}: {time} s after {done:?}"
            );
            // A deletion says which step went, and its own fields go with it.
            let went = if keys == "d<Enter>" {
                words(&Scenario {
                    tasks: [step.task.clone()].into_iter().collect(),
                    ..Scenario::default()
                })
            } else {
                Vec::new()
            };
            let after = words(rig.scenario());
            let is_prose = |word: &&String| word.starts_with(char::is_uppercase);
            let lost: Vec<String> = words(&before)
                .iter()
                .filter(is_prose)
                .filter(|word| !after.contains(word) && !went.contains(word))
                .cloned()
                .collect();
            assert_eq!(lost, [""; 0], "seed {seed}: {done:?}");
            let saved = store::to_yaml(rig.app.session());
            assert_eq!(
                store::parse(saved.as_bytes(), "").map(|session| store::to_yaml(&session)),
                Ok(saved),
                "seed {seed}: {done:?}"
            );
        }
    }
}

#[test]
fn a_time_level_against_the_timeline_is_the_first_finding() {
    let mut rig = Rig::yaml(&TIMED.replace("level: nominal", "level: moderate-positive"));
    assert_eq!(
        rig.command(Command::Timeline)
            .command(Command::Make)
            .app
            .context()
            .findings()[0]
            .rule,
        Rule::TimeMismatch
    );
}

const STEPS: &str = "format: 1\nscenarios: [{id: s, tasks: [{id: a, title: Hear}, {id: b, title: Look}, {id: c, title: Act}]}]";

fn laps(rig: &Rig) -> Vec<f64> {
    rig.scenario()
        .runs
        .at(0)
        .unwrap()
        .laps()
        .iter()
        .map(|(_, took)| took.unwrap().get())
        .collect()
}

#[test]
fn the_stopwatch_runs_true_when_the_clock_is_set_back_also_through_an_undo() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .keys("<Enter>  ")
        .wait(2.0)
        .keys(" ")
        .set_clock(-4)
        .wait(1.0)
        .keys("<C-z> ")
        .wait(2.0)
        .keys(" ")
        .wait(5.0)
        .enter(" 2t")
        .command(Command::Make);
    assert_eq!(
        (laps(&rig), required(&rig)),
        (vec![3.0, 2.0, 5.0], (10.0, true))
    );
}

#[test]
fn a_jump_forward_could_be_a_sleep_so_the_run_is_doubted_until_it_is_confirmed() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .keys("<Enter>  ")
        .wait(2.0)
        .set_clock(3600)
        .keys(" ")
        .wait(2.0)
        .keys(" ")
        .wait(2.0)
        .enter(" 2t")
        .command(Command::Make)
        .sees("clock jumped");
    assert_eq!(required(&rig), (6.0, false));
    assert_eq!(
        required(
            rig.command(Command::Runs)
                .keys("<Home><Enter>")
                .command(Command::Yes)
        ),
        (6.0, true)
    );
}

#[test]
fn a_run_is_typed_in_from_paper_as_clock_times_or_durations() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .keys("<Enter><Enter>")
        .enter("10:30")
        .sees("needs hours, minutes and seconds");
    rig.enter(":00")
        .enter("10:30:20")
        .enter("10:31")
        .sees("needs hours, minutes and seconds")
        .enter(":05")
        .enter("10:33:05")
        .enter("10:34:00")
        .command(Command::Timeline)
        .command(Command::Make);
    assert_eq!(
        (laps(&rig), required(&rig)),
        (vec![45.0, 120.0, 55.0], (240.0, true))
    );
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .keys("<Enter><Down><Enter>")
        .enter("20")
        .enter("45")
        .keys("<Enter>")
        .enter("55 s")
        .keys("<Up>")
        .row("Look")
        .enter("2 min")
        .keys("<Esc>")
        .sees("Total 4 min");
    assert_eq!(laps(&rig), [45.0, 120.0, 55.0]);
    assert_eq!(laps(rig.row("Hear").enter("30")), [30.0, 120.0, 55.0]);
}
