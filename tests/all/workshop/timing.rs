//! The stopwatch and the timeline.

use hra_workshop::{analysis::timeline::schedule, tui::command::Command};

use super::rig::Rig;

const STEPS: &str = "format: 1\nscenarios:\n- id: s\n  tasks:\n  - {id: a, title: Detect, steps: [{id: b, title: Hear}, {id: c, title: Look}]}\n  - {id: d, title: Act}\n";

fn time_a_run(rig: &mut Rig, laps: [f64; 4]) {
    rig.command(Command::Runs).command(Command::Add).keys(" ");
    for lap in laps {
        rig.wait(lap).keys(" ");
    }
    rig.sees("Finished");
}

fn required(rig: &Rig) -> [f64; 3] {
    let required = schedule(rig.scenario()).settled().unwrap();
    [
        required.low().get(),
        required.likely().get(),
        required.high().get(),
    ]
}

#[test]
fn three_runs_give_low_likely_and_high() {
    let mut rig = Rig::yaml(STEPS);
    for laps in [
        [5.0, 2.0, 8.0, 20.0],
        [4.0, 3.0, 4.0, 30.0],
        [6.0, 5.0, 7.0, 22.0],
    ] {
        time_a_run(&mut rig, laps);
    }
    // First cue 4/5/6, Detect 7/10/12 (its two sub-steps in each run), Act 20/22/30.
    rig.command(Command::Timeline)
        .command(Command::Make)
        .sees("10 s (7–12)")
        .sees("Required 37 s (31–48)");
    rig.command(Command::Runs).row("Run 2").command(Command::No);
    assert_eq!(required(&rig), [35.0, 37.5, 40.0]);
}

#[test]
fn a_pause_is_not_counted_and_a_late_press_is_corrected() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .command(Command::Add)
        .keys("  ")
        .wait(4.0)
        .command(Command::MarkCue)
        .command(Command::Hold)
        .wait(100.0)
        .command(Command::Hold)
        .wait(3.0)
        .keys(" <DragLeft>")
        .command(Command::Earlier)
        .wait(2.0);
    rig.keys("Fumbles")
        .wait(3.0)
        .keys("<Enter> ")
        .wait(1.0)
        .keys(" ")
        .sees("(remark) Fumbles")
        .sees("(cue)");
    let laps: Vec<f64> = rig
        .scenario()
        .runs
        .at(0)
        .unwrap()
        .laps()
        .iter()
        .map(|(_, took)| took.unwrap().get())
        .collect();
    assert_eq!(laps, [5.0, 7.0, 1.0]);
    rig.row("Look")
        .keys("<Enter>")
        .enter("20")
        .sees("would pass the neighbouring step");
}

#[test]
fn the_clock_runs_on_other_screens() {
    Rig::yaml(STEPS)
        .command(Command::Runs)
        .command(Command::Add)
        .enter(" 5")
        .wait(65.0)
        .sees("timing 1:05");
}

#[test]
fn a_run_that_stopped_half_way_does_not_understate_a_step() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .command(Command::Add)
        .keys("  ")
        .wait(3.0)
        .command(Command::Finish)
        .command(Command::Timeline)
        .command(Command::Make)
        .sees("\"1 Detect\" has a sub-step that no run has timed")
        .sees("provisional");
}

#[test]
fn typed_times_parallel_steps_and_the_effect() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Timeline)
        .command(Command::MakeLowest)
        .enter("45")
        .enter("10/20/1:00")
        .enter("1m30s");
    assert_eq!(required(&rig), [145.0, 155.0, 195.0]);
    rig.row("Look").command(Command::Parallel);
    assert_eq!(required(&rig), [135.0, 135.0, 150.0]);
    rig.keys("<End><Enter>")
        .enter("Valve closes")
        .keys("30<Esc><Esc>")
        .row("Time available")
        .keys("<Enter>")
        .enter("5 min")
        .keys("Fire study<Esc><Esc>");
    assert_eq!(required(&rig), [135.0, 135.0, 150.0]);
    rig.sees("Suggested Time level: moderate positive")
        .sees("margin of 50 %")
        .sees("─◆");
}

#[test]
fn a_step_cannot_be_made_to_wait_for_itself() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Timeline)
        .command(Command::Make)
        .keys("<Enter>")
        .row("Waits for")
        .keys("<Enter><Enter>")
        .sees("depend on itself")
        .sees("[ ] 2 Act");
}

#[test]
fn blind_mode_shows_nothing_that_depends_on_the_time_available() {
    let pages = |available: &str| {
        let mut rig = Rig::example();
        let secret = format!("Within {available}");
        rig.palette("time available").keys(&format!(
            "<Enter>{available}<Enter><Enter><C-u>{secret}<Esc>"
        ));
        rig.keys(&format!(
            "1c<Enter><Down><Down><Enter>{secret}<Esc><C-n>{secret} @1.1 #time<Enter><C-b>"
        ));
        let mut places = Vec::new();
        rig.app.each_page(|_, place, _| places.push(place.clone()));
        let mut seen: Vec<String> = Vec::new();
        for place in places {
            rig.app.jump(place, "");
            seen.push(rig.screen());
            seen.push(rig.keys("<End>=").screen());
            rig.keys("<Esc>");
        }
        seen.push(rig.keys("/Within").screen());
        seen.push(rig.keys("<Esc>").command(Command::ReportStep).screen());
        seen
    };
    for (tight, ample) in pages("50 s").iter().zip(pages("17 min")) {
        assert_eq!(*tight, ample);
    }
    Rig::example()
        .command(Command::Timeline)
        .command(Command::Blind)
        .sees("BLIND")
        .sees("45 s (43–53)")
        .sees_no("60 s")
        .sees_no("Suggested")
        .command(Command::Blind)
        .sees("Suggested");
}

#[test]
fn the_time_available_is_typed_in_the_chart_and_a_bare_number_shows_its_unit() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Timeline)
        .row("Time available")
        .keys("5")
        .sees("go to Model")
        .enter(" min")
        .keys("<Enter>5")
        .sees("[5 s] 5 min")
        .keys("<Down><Tab><Esc><Esc>")
        .sees("Timeline");
    assert_eq!(rig.scenario().timeline.available.unwrap().get(), 300.0);
}

#[test]
fn a_range_with_a_dash_is_queried_and_a_sentence_that_begins_with_one_is_a_note() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Timeline)
        .row("Time available")
        .enter("6-8 min")
        .sees("has a minus sign");
    assert!(rig.scenario().notes.is_empty());
    rig.enter(" is what they say");
    assert_eq!(
        &*rig.scenario().notes.at(0).unwrap().text,
        "6-8 min is what they say"
    );
    assert_eq!(rig.scenario().timeline.available, None);
}

#[test]
fn long_times_read_as_a_range() {
    let mut rig = Rig::yaml(
        "format: 1\nscenarios: [{id: s, timeline: {steps: [{id: a, duration: 63.9/126.2/248.4}]}}]",
    );
    rig.command(Command::Timeline)
        .sees("Required 2:06.2 min (1:03.9–4:08.4)");
    assert_eq!(required(&rig), [63.9, 126.2, 248.4]);
}

#[test]
fn a_remark_of_a_run_stands_beside_its_factor() {
    let mut rig = Rig::yaml(STEPS);
    rig.command(Command::Runs)
        .command(Command::Add)
        .keys(" ")
        .wait(7.0)
        .enter("Fumbles #time")
        .wait(1.0)
        .command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>");
    rig.sees("A [ ] Fumbles #time (Run 1, 0:07)")
        .enter("A")
        .sees("Cited: Fumbles");
    let saved = hra_workshop::store::to_yaml(rig.app.session());
    Rig::yaml(&saved)
        .command(Command::ScoreStep)
        .keys("<Enter>")
        .sees("A [x] Fumbles");
}

#[test]
fn a_step_found_late_takes_its_place_on_the_timeline() {
    let mut rig = Rig::yaml(
        "format: 1\nscenarios: [{id: s, tasks: [{id: a}, {id: b}, {id: c}], timeline: {steps: [{id: x, task: a}, {id: y, task: c, after: x}]}}]",
    );
    rig.command(Command::Timeline).command(Command::Make);
    let steps = &rig.app.session().scenarios.at(0).unwrap().timeline.steps;
    let [first, found, last] = [0, 1, 2].map(|place| steps.at(place).unwrap());
    assert_eq!(found.task.as_deref(), Some("b"));
    assert!(found.after.contains(&first.id) && last.after[..] == [found.id.clone()]);
}

#[test]
fn a_step_s_digit_does_not_become_the_time_available() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, timeline: {available: 25 min}}]");
    rig.command(Command::TimeAvailable)
        .command(Command::ScoreStep);
    assert_eq!(
        rig.app
            .session()
            .scenarios
            .at(0)
            .unwrap()
            .timeline
            .available
            .unwrap()
            .get(),
        1500.0
    );
}
