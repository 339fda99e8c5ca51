//! Worksheets, the check, and error reduction.

use hra_workshop::{
    model::{Level, Psf},
    report::{TextOptions, render_text},
    store,
};

use super::rig::Rig;

const ONE_STEP: &str = "format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Diagnose the drive-off}]}]";

#[test]
fn nine_keys_score_the_guidelines_worksheet() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("6m").sees("Failure to diagnose the drive-off").sees("0.01 provisional").keys("<Enter>");
    rig.keys("nnn435nx")
        .sees("= 0.125 provisional")
        .keys("n")
        .sees("0.01 x 5 x 5 x 0.5 = 0.125")
        .sees_no("provisional");
    rig.keys("<Tab><BackTab>5").sees("0.125    ─> x Failure   0.125").sees("Success   0.875");
}

#[test]
fn each_choice_shows_its_hep_and_meaning() {
    let mut rig = Rig::example();
    rig.keys("6<Down><Enter>")
        .row("Procedures")
        .sees("2 high negative            x20 0.5")
        .sees("5 low positive            x0.5 0.0125");
    rig.keys("<Enter><Up>").sees("x20  HEP 0.5").keys("<Enter>").sees("changed from low negative to high negative");
}

#[test]
fn a_digit_that_is_no_level_changes_nothing() {
    let mut rig = Rig::example();
    let before = rig.app.session().clone();
    rig.keys("6<Enter>").sees_no("7 Reduce").keys("678").sees("no such level");
    assert_eq!(*rig.app.session(), before);
}

#[test]
fn a_tagged_note_is_cited_with_one_key() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("<C-n>It is in three manuals #procedures<Enter>6m<Enter>")
        .row("Procedures")
        .sees("A [ ] It is in three manuals");
    rig.keys("A").sees("A [x]").keys("3wHard to find<Enter>");
    let sheet = rig.scenario().events.at(0).unwrap().petro_hra.clone().unwrap();
    let rating = sheet.rating(Psf::Procedures).unwrap();
    assert_eq!((rating.level, &*rating.why, rating.cites.len()), (Some(Level::LowNegative), "Hard to find", 1));
    rig.keys("<Esc>2n<Down>d").sees("event \"Failure to diagnose");
}

#[test]
fn a_finding_leads_to_its_place_and_its_answer_lapses() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("6m<Enter>nnn435nxnc")
        .row("0.1 or more")
        .keys("wMeasures are proposed<Enter><Up>")
        .sees("Answered: Measures are proposed");
    rig.row("give a reason")
        .keys("<Enter>")
        .sees("> Experience/training")
        .keys("3c")
        .row("0.1 or more")
        .sees("The facts have changed");
    rig.keys("w<Enter><Up>").sees("Answered: Measures are proposed");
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
    rig.keys("6m<Enter>nnn435nxn<Tab>aDrills<Esc>")
        .row("What-if")
        .keys("<Enter><Enter>")
        .row("Experience")
        .keys("n")
        .sees("= 0.025");
    rig.keys("<Esc><Esc> aNew procedure<Esc>")
        .row("What-if")
        .keys("<Enter><Enter>")
        .row("Procedures")
        .keys("5<Esc><Esc> ");
    rig.sees("Total 0.125")
        .sees("0.125 -> 0.025 (-80 %)")
        .sees("0.125 -> 0.0125 (-90 %)")
        .sees("0.125 -> 0.0025 (-98 %)");
    let screen = rig.screen();
    assert!(screen.find("New procedure") < screen.find("Drills"), "{screen}");
}

#[test]
fn a_sign_off_lapses_when_the_result_changes() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("6m").palette("review and").row("Sign off").keys("<Enter>").sees("First fill in");
    rig.keys("<Up>Senior analyst<Enter><Enter>").sees("signed off on 2015-04-17").sees_no("have changed");
    rig.keys("6<Home><Enter>3").palette("review and").sees("have changed since the sign-off");
}

#[test]
fn a_reason_goes_to_its_factor_whether_it_comes_before_or_after_the_level() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("6m<Enter>3wtime<Enter>wstress<Enter>2wcomplexity<Enter>n");
    let sheet = rig.scenario().events.at(0).unwrap().petro_hra.clone().unwrap();
    let rated: Vec<_> = sheet.ratings().map(|(_, rating)| (rating.level.unwrap(), &*rating.why)).collect();
    assert_eq!(
        rated,
        [(Level::ModerateNegative, "time"), (Level::LowNegative, "stress"), (Level::Nominal, "complexity")]
    );
}

fn cites(rig: &Rig, psf: Psf) -> usize {
    rig.scenario().events.at(0).unwrap().petro_hra.as_ref().unwrap().rating(psf).map_or(0, |rating| rating.cites.len())
}

#[test]
fn a_letter_cites_for_the_factor_it_stands_under_however_late_it_is_typed() {
    for pause in [0.0, 60.0] {
        let mut rig = Rig::yaml(ONE_STEP);
        rig.keys("<C-n>Both #time #stress<Enter>6m<Enter>").sees("A [ ] Both").keys("3").wait(pause);
        rig.sees("Just scored: Time").sees("Threat stress (§").sees("A [ ] Both").sees("M [ ] Both");
        rig.keys("A").sees("Cited for Time").wait(pause).keys("M").sees("Cited for Threat stress");
        assert_eq!((cites(&rig, Psf::Time), cites(&rig, Psf::ThreatStress)), (1, 1));
        rig.wait(1.0).keys("<Down>M").sees("No evidence here has that letter").sees_no("Just scored");
        assert_eq!(cites(&rig, Psf::ThreatStress), 1);
    }
}

#[test]
fn w_and_e_go_to_the_factor_that_the_screen_names() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("<C-n>Untagged<Enter>6m<Enter>3").sees("w gives its reason, e cites for it.");
    rig.keys("<C-n>A remark between<Enter>wtight<Enter>").sees("Why: tight").sees("e cites for it.").wait(60.0);
    rig.keys("e").sees("Evidence for Time").keys("<Enter><Esc>w").sees("Why: Threat stress");
    rig.keys("<Esc>n").wait(1.0).sees_no("e cites for it.").keys("e").sees("Evidence for Task complexity");
    assert_eq!(cites(&rig, Psf::Time), 1);
}

#[test]
fn rest_nominal_leaves_time_open_when_the_timeline_speaks_against_it() {
    let timed = |available: u32| {
        let timeline = format!("timeline: {{available: {available}, steps: [{{id: a, duration: 200}}]}}");
        let mut rig = Rig::yaml(&format!("format: 1\nscenarios: [{{id: s, events: [{{id: e}}], {timeline}}}]"));
        rig.keys("6<Enter><Down>N");
        rig
    };
    timed(201).sees("Time is left for you").sees("> Time                 not scored").sees("provisional");
    timed(2000).sees("Time                 nominal").sees_no("provisional");
}

#[test]
fn going_back_lands_on_the_event_last_worked_on() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, events: [{id: one}, {id: two}, {id: three}]}]");
    rig.keys("6<Enter>]]<Esc>").sees("> three");
}

#[test]
fn after_a_level_is_changed_w_revises_its_reason() {
    let mut rig = Rig::yaml(ONE_STEP);
    rig.keys("6m<Enter>3wtight<Enter><Up>2").sees("w revises its reason").keys("w, very<Enter>");
    let sheet = rig.scenario().events.at(0).unwrap().petro_hra.clone().unwrap();
    assert_eq!(sheet.ratings().map(|(_, rating)| &*rating.why).collect::<Vec<_>>(), ["tight, very"]);
}

#[test]
fn what_the_walk_through_found_can_be_cited_until_its_step_is_deleted() {
    let tasks = "[{id: t, title: Look, difficulties: Three segments, hmi: 'Slow pages #time', cue: Horn}]";
    let mut rig = Rig::yaml(&format!("format: 1\nscenarios: [{{id: s, tasks: {tasks}, events: [{{id: e}}]}}]"));
    rig.keys("6<Enter>").sees("A [ ] Three segments; Slow pages #time").keys("A3");
    assert!(store::to_yaml(rig.app.session()).contains("step:t"));
    let report = render_text(rig.app.session(), TextOptions { width: 300, ascii: false });
    assert!(report.contains("[Step 1] Three segments; Slow pages [Time]"), "{report}");
    rig.keys("<Esc>3").row("Look").keys("d");
    assert_eq!(cites(&rig, Psf::Time), 0);
}

#[test]
fn the_final_action_is_named_can_be_moved_and_the_report_lists_every_time_level_that_counts() {
    let timeline = "timeline: {available: 600, steps: [{id: a, duration: 80/100/150}]}";
    let mut rig =
        Rig::yaml(&format!("format: 1\nscenarios: [{{id: s, events: [{{id: Vent}}, {{id: Look}}], {timeline}}}]"));
    let report = |rig: &Rig| render_text(rig.app.session(), TextOptions { width: 300, ascii: false });
    rig.keys("6<Enter>").sees("final action, \"Look\"").sees("A [ ] 1:20 / 1:40 / 2:30 min").keys("5A");
    for line in [
        "Moderate positive, on E1 Vent",
        "Not scored, on E2 Look, the final action",
        "[Timeline] 1:20 / 1:40 / 2:30 min",
    ] {
        assert!(report(&rig).contains(line), "{line}");
    }
    rig.keys("<Up>f").sees("The timeline suggests moderate");
    assert!(report(&rig).contains("Moderate positive, on E1 Vent, the final action"));
}

#[test]
fn a_reason_written_for_another_level_is_marked_until_it_is_revised_or_confirmed() {
    let marked = |keys: &str| {
        let mut rig = Rig::yaml(ONE_STEP);
        rig.keys("6m<Enter>3wso x10<Enter><Up>2").keys(keys);
        let report = render_text(rig.app.session(), TextOptions { width: 300, ascii: false });
        let in_check = report.contains("the reason for Time was written for moderate negative");
        assert_eq!(report.contains("Written for moderate negative: so x10"), in_check);
        in_check
    };
    assert!(marked("") && marked("<Up>1") && marked("<Up><Backspace>2"));
    assert!(!marked("w, or worse<Enter>") && !marked("<Up> ") && !marked("<Up>3") && !marked("<C-z>"));
}

#[test]
fn citing_and_scoring_typed_ahead_are_commands_but_a_sentence_that_begins_alike_is_not() {
    let after = |keys: &str| {
        let mut rig = Rig::yaml(ONE_STEP);
        rig.keys("<C-n>Tight #time<Enter>6m<Enter>3").keys(keys).keys("<Esc>");
        let sheet = rig.scenario().events.at(0).unwrap().petro_hra.clone().unwrap();
        let reasons: String = sheet.ratings().map(|(_, rating)| &*rating.why).collect();
        (cites(&rig, Psf::Time), 9 - sheet.unscored().count(), reasons)
    };
    assert_eq!(after("Annn"), (1, 4, String::new()));
    assert_eq!(after("Anwcalm"), (1, 2, "calm".into()));
    assert_eq!(after("Annual drills"), (0, 1, "Annual drills".into()));
    assert_eq!(after("An alarm"), (0, 1, "An alarm".into()));
}
