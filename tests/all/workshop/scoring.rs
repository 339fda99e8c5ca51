//! Worksheets, the check, and error reduction.

use hra_workshop::{
    model::{Level, Psf},
    report::{TextOptions, render_text},
    store,
    tui::command::Command,
};

use super::rig::Rig;

const ONE_STEP: &str =
    "format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Diagnose the drive-off}]}]";

#[test]
fn nine_keys_score_the_guidelines_worksheet() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .sees("Failure to diagnose the drive-off")
        .sees("0.01 provisional")
        .keys("<Enter>");
    rig.score("nnn435nx")
        .sees("= 0.125 provisional")
        .score("n")
        .sees("0.01 x 5 x 5 x 0.5 = 0.125")
        .sees_no("provisional");
    rig.keys("<Tab>")
        .command(Command::ModelStep)
        .sees("0.875   0.125   ─> x Failure   0.125")
        .sees("Success   0.875");
}

#[test]
fn each_choice_shows_its_hep_and_meaning() {
    let mut rig = Rig::example();
    rig.command(Command::ScoreStep)
        .keys("<Down><Enter>")
        .row("Procedures")
        .sees("2 high negative            x20 0.5")
        .sees("5 low positive            x0.5 0.0125");
    rig.keys("<Enter><Up>")
        .sees("x20  HEP 0.5")
        .keys("<Enter>")
        .sees("changed from low negative to high negative");
}

#[test]
fn a_digit_that_is_no_level_changes_nothing() {
    let mut rig = Rig::example();
    let before = rig.app.session().clone();
    rig.command(Command::ScoreStep)
        .keys("<Enter>")
        .sees_no("7 Reduce")
        .enter("678")
        .sees("Time has no level 6");
    assert_eq!(*rig.app.session(), before);
}

#[test]
fn a_tagged_note_is_cited_with_one_key() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("<C-n>")
        .enter("It is in three manuals #procedures")
        .command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>")
        .row("Procedures")
        .sees("A [ ] It is in three manuals");
    rig.enter("A")
        .sees("A [x]")
        .score("3")
        .enter("Hard to find");
    let sheet = rig
        .scenario()
        .events
        .at(0)
        .unwrap()
        .petro_hra
        .clone()
        .unwrap();
    let rating = sheet.rating(Psf::Procedures).unwrap();
    assert_eq!(
        (rating.level, &*rating.why, rating.cites.len()),
        (Some(Level::LowNegative), "Hard to find", 1)
    );
    rig.command(Command::Notes)
        .keys("<Down>")
        .command(Command::Delete)
        .sees("event \"Failure to diagnose");
}

#[test]
fn a_finding_leads_to_its_place_and_its_answer_lapses() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>")
        .score("nnn435nxn")
        .command(Command::Findings)
        .row("0.1 or more")
        .command(Command::Why)
        .enter("Measures are proposed")
        .keys("<Up>")
        .sees("Answered: Measures are proposed");
    rig.row("give a reason")
        .keys("<Enter>")
        .sees("> Experience/training")
        .score("3")
        .command(Command::Findings)
        .row("0.1 or more")
        .sees("The facts have changed");
    rig.command(Command::Why)
        .keys("<Enter><Up>")
        .sees("Answered: Measures are proposed");
}

#[test]
fn sensitivity_moves_one_level_and_tables_the_times() {
    // Diagnosis at x15 for x5 is 0.375: 1 - 0.99 x 0.625 x 0.95^3 = 0.469. With 75 s the last HEP is 0.005: 0.222.
    let mut rig = Rig::example();
    rig.resize(160, 60)
        .palette("sensitivity")
        .sees("0.222")
        .row("Experience/training: Drive-off is not")
        .sees("At moderate negative the total is 0.469");
}

#[test]
fn what_if_scores_leave_the_baseline_alone() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>")
        .score("nnn435nxn")
        .keys("<Tab>")
        .command(Command::Add)
        .keys("Drills<Esc>")
        .row("What-if")
        .keys("<Enter><Enter>")
        .row("Experience")
        .score("n")
        .sees("= 0.025");
    rig.keys("<Esc><Esc>")
        .command(Command::Yes)
        .command(Command::Add)
        .keys("New procedure<Esc>")
        .row("What-if")
        .keys("<Enter><Enter>")
        .row("Procedures")
        .score("5")
        .keys("<Esc><Esc>")
        .command(Command::Yes);
    rig.sees("Total 0.125")
        .sees("0.125 -> 0.025 (-80 %)")
        .sees("0.125 -> 0.0125 (-90 %)")
        .sees("0.125 -> 0.0025 (-98 %)");
    let screen = rig.screen();
    assert!(
        screen.find("New procedure") < screen.find("Drills"),
        "{screen}"
    );
}

#[test]
fn a_sign_off_lapses_when_the_result_changes() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .palette("review and")
        .row("Sign off")
        .command(Command::Yes)
        .sees("First fill in");
    rig.keys("<Up>")
        .enter("Senior analyst")
        .command(Command::Yes)
        .sees("signed off on 2015-04-17")
        .sees_no("have changed");
    rig.command(Command::ScoreStep)
        .keys("<Home><Enter>")
        .score("3")
        .palette("review and")
        .sees("have changed since the sign-off");
}

#[test]
fn a_reason_goes_to_its_factor_whether_it_comes_before_or_after_the_level() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>")
        .score("3")
        .enter("time")
        .enter("stress")
        .score("2")
        .enter("complexity")
        .score("n");
    let sheet = rig
        .scenario()
        .events
        .at(0)
        .unwrap()
        .petro_hra
        .clone()
        .unwrap();
    let rated: Vec<_> = sheet
        .ratings()
        .map(|(_, rating)| (rating.level.unwrap(), &*rating.why))
        .collect();
    assert_eq!(
        rated,
        [
            (Level::ModerateNegative, "time"),
            (Level::LowNegative, "stress"),
            (Level::Nominal, "complexity")
        ]
    );
}

fn cites(rig: &Rig, psf: Psf) -> usize {
    rig.scenario()
        .events
        .at(0)
        .unwrap()
        .petro_hra
        .as_ref()
        .unwrap()
        .rating(psf)
        .map_or(0, |rating| rating.cites.len())
}

#[test]
fn citation_letters_run_from_a_on_every_factor_and_cite_for_the_row_under_the_cursor() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("<C-n>")
        .enter("Both #time #stress")
        .keys("<C-n>")
        .enter("Calm #stress")
        .command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>")
        .sees("A [ ] Both")
        .score("3")
        .enter("A")
        .sees("A [x] Both");
    rig.keys("<Down>")
        .sees("A [ ] Both")
        .sees("B [ ] Calm")
        .score("2AB: they say so");
    assert_eq!(
        (cites(&rig, Psf::Time), cites(&rig, Psf::ThreatStress)),
        (1, 2)
    );
    rig.keys("A")
        .sees("No evidence here has the letter A")
        .keys("<Backspace><Up>")
        .enter("B")
        .sees("No longer cited: Calm");
    rig.keys("<Down>")
        .command(Command::Cite)
        .sees("Evidence for Task complexity")
        .keys("<Enter><Esc>");
    assert_eq!(
        (
            cites(&rig, Psf::ThreatStress),
            cites(&rig, Psf::TaskComplexity)
        ),
        (1, 1)
    );
}

#[test]
fn rest_nominal_leaves_time_open_when_the_timeline_speaks_against_it() {
    let timed = |available: u32| {
        let timeline =
            format!("timeline: {{available: {available}, steps: [{{id: a, duration: 200}}]}}");
        let mut rig = Rig::yaml(&format!(
            "format: 1\nscenarios: [{{id: s, events: [{{id: e}}], {timeline}}}]"
        ));
        rig.command(Command::ScoreStep)
            .keys("<Enter><Down>")
            .command(Command::RestNominal);
        rig
    };
    timed(201)
        .sees("Time is left for you")
        .sees("> Time                 not scored")
        .sees("provisional");
    timed(2000)
        .sees("Time                 nominal")
        .sees_no("provisional");
}

#[test]
fn going_back_lands_on_the_event_last_worked_on() {
    let mut rig =
        Rig::yaml("format: 1\nscenarios: [{id: s, events: [{id: one}, {id: two}, {id: three}]}]");
    rig.command(Command::ScoreStep)
        .keys("<Enter>]]<Esc>")
        .sees("> three");
}

#[test]
fn a_new_reason_for_a_changed_level_keeps_the_old_one_and_says_what_that_was_for() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .keys("<Enter>")
        .score("3: tight")
        .keys("<Up>")
        .score("2")
        .sees("The reason for Time was written")
        .enter("worse at night");
    let sheet = rig
        .scenario()
        .events
        .at(0)
        .unwrap()
        .petro_hra
        .clone()
        .unwrap();
    assert_eq!(
        sheet
            .ratings()
            .map(|(_, rating)| &*rating.why)
            .collect::<Vec<_>>(),
        ["worse at night\n(Written for moderate negative: tight)"]
    );
}

#[test]
fn what_the_walk_through_found_can_be_cited_until_its_step_is_deleted() {
    let tasks =
        "[{id: t, title: Look, difficulties: Three segments, hmi: 'Slow pages #time', cue: Horn}]";
    let mut rig = Rig::yaml(&format!(
        "format: 1\nscenarios: [{{id: s, tasks: {tasks}, events: [{{id: e}}]}}]"
    ));
    rig.command(Command::ScoreStep)
        .keys("<Enter>")
        .sees("A [ ] Three segments; Slow pages #time")
        .score("3A");
    assert!(store::to_yaml(rig.app.session()).contains("step:t"));
    let report = render_text(
        rig.app.session(),
        TextOptions {
            width: 300,
            ascii: false,
        },
    );
    assert!(
        report.contains("[Step 1] Three segments; Slow pages [Time]"),
        "{report}"
    );
    rig.keys("<Esc>")
        .command(Command::TasksStep)
        .row("Look")
        .command(Command::Delete);
    assert_eq!(cites(&rig, Psf::Time), 0);
}

#[test]
fn the_final_action_is_named_can_be_moved_and_the_report_lists_every_time_level_that_counts() {
    let timeline = "timeline: {available: 600, steps: [{id: a, duration: 80/100/150}]}";
    let mut rig = Rig::yaml(&format!(
        "format: 1\nscenarios: [{{id: s, events: [{{id: Vent}}, {{id: Look}}], {timeline}}}]"
    ));
    let report = |rig: &Rig| {
        render_text(
            rig.app.session(),
            TextOptions {
                width: 300,
                ascii: false,
            },
        )
    };
    rig.command(Command::ScoreStep)
        .keys("<Enter>")
        .sees("final action, \"Look\"")
        .sees("A [ ] 1:40 min (1:20–2:30)")
        .score("5A");
    for line in [
        "Moderate positive, on E1 Vent",
        "Not scored, on E2 Look, the final action",
        "[Timeline] 1:40 min (1:20–2:30)",
    ] {
        assert!(report(&rig).contains(line), "{line}");
    }
    rig.keys("<C-p>")
        .enter("final action")
        .sees("The timeline suggests moderate");
    assert!(report(&rig).contains("Moderate positive, on E1 Vent, the final action"));
}

#[test]
fn a_reason_written_for_another_level_is_marked_until_it_is_revised_or_confirmed() {
    let marked = |keys: &str| {
        let mut rig = Rig::yaml(ONE_STEP);
        rig.command(Command::ScoreStep)
            .command(Command::Make)
            .keys("<Enter>")
            .score("3: so x10")
            .keys("<Up>")
            .score("2")
            .keys(keys);
        let report = render_text(
            rig.app.session(),
            TextOptions {
                width: 300,
                ascii: false,
            },
        );
        let in_check = report.contains("the reason for Time was written for moderate negative");
        assert_eq!(
            report.contains("Written for moderate negative: so x10"),
            in_check
        );
        in_check
    };
    assert!(
        marked("") && marked("1<Enter>") && marked("<Delete>2<Enter>") && marked("<Enter><Enter>")
    );
    assert!(
        !marked("w<Enter>, or worse<Enter>")
            && !marked("y<Enter>")
            && !marked("3<Enter>")
            && !marked("<C-z>")
    );
}

#[test]
fn a_level_that_does_not_exist_is_not_taken_for_the_start_of_a_reason() {
    let mut rig = Rig::example();
    rig.command(Command::ScoreStep)
        .keys("<Enter>")
        .row("Threat stress")
        .enter("7: too hot")
        .sees("> 7: too hot");
}
