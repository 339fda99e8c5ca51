//! Errors, event trees and fault trees.

use hra_workshop::{
    analysis::trees::solve,
    model::{Dependence, Influence, Psf, YesNo},
    tui::command::Command,
};

use super::rig::Rig;

fn total(rig: &Rig) -> f64 {
    solve(rig.app.session(), rig.scenario())
        .failure
        .value
        .unwrap()
}

/// Gives the event with this title a probability.
fn give(rig: &mut Rig, title: &str, probability: &str, hardware: bool) {
    rig.palette("events").row(title).keys("<Enter>");
    if hardware {
        rig.row("Hardware").score("y");
    } else {
        rig.row("Probability from").keys("<Enter>").enter("given");
    }
    rig.row("Probability from")
        .keys(&format!("<Down><Enter>{probability}<Esc><Esc>"));
}

#[test]
fn an_error_is_prompted_recorded_and_shown_on_its_worksheet() {
    let mut rig = Rig::yaml(
        "format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Act, steps: [{id: u, title: Close the valve}]}]}]",
    );
    rig.command(Command::ErrorsStep)
        .keys("<Down><Enter>")
        .sees("What could go wrong in 1.1 Close the valve?")
        .enter("A8")
        .enter("Valve left open")
        .enter("Leak goes on")
        .keys("<Down>");
    rig.keys("<Enter><Down><Enter>")
        .score("3y")
        .row("HMI")
        .score("-")
        .keys("<Esc>")
        .sees("feeds no event")
        .command(Command::ModelStep)
        .command(Command::Make)
        .command(Command::ErrorsStep)
        .sees("analysed");
    let error = rig.scenario().errors.at(0).unwrap();
    assert_eq!(
        (
            error.mode.as_deref(),
            error.analyse,
            error.psfs.get(&Psf::Hmi)
        ),
        (
            Some("A8"),
            Some(YesNo::Yes),
            Some(&Some(Influence::Negative))
        )
    );
    rig.keys("<C-p>")
        .enter("other guidewords")
        .keys("<Down><Enter>")
        .command(Command::Add)
        .sees("of 39")
        .keys("<Esc>")
        .command(Command::ScoreStep)
        .keys("<Enter>")
        .row("HMI")
        .sees("Error, negative here: Valve left");
}

/// The values in the header of `tests/data/recovery.yaml`.
#[test]
fn the_recovery_case_can_be_built_by_keys_alone() {
    let mut rig = Rig::blank();
    rig.palette("fault trees")
        .command(Command::Add)
        .keys("No alarm<Esc>")
        .command(Command::ChangeGate)
        .enter("and")
        .command(Command::AddBeneath)
        .enter("No sound")
        .command(Command::Add)
        .enter("Horn")
        .command(Command::Add)
        .enter("Power");
    rig.keys("<Home>")
        .command(Command::AddBeneath)
        .enter("No light")
        .command(Command::Add)
        .enter("Beacon")
        .command(Command::Add)
        .enter("Power")
        .row("Put it on")
        .keys("<Enter>");
    rig.command(Command::ModelStep)
        .keys("<Home>")
        .command(Command::Add)
        .enter("Automatic")
        .command(Command::AddRecovery)
        .enter("Operator")
        .command(Command::AddRecovery)
        .enter("Colleague")
        .command(Command::AddRecovery)
        .enter("Supervisor");
    for (title, probability) in [
        ("Horn", "0.1"),
        ("Beacon", "0,2"),
        ("Power", "1E-02"),
        ("Automatic", "2 %"),
    ] {
        give(&mut rig, title, probability, true);
    }
    for (title, probability) in [
        ("Operator", "0.1"),
        ("Colleague", "0.02"),
        ("Supervisor", "0.01"),
    ] {
        give(&mut rig, title, probability, false);
    }
    rig.command(Command::ModelStep)
        .sees("2 dependence levels")
        .row("Colleague")
        .keys("<Enter>")
        .row("Same crew")
        .score("yyn")
        .sees("high, from the questions");
    rig.row("Dependence")
        .keys("<Enter><Enter>")
        .sees("high, from the questions");
    rig.keys("<Esc>")
        .row("Supervisor")
        .keys("<Enter>")
        .row("Dependence")
        .keys("<Enter>")
        .enter("low")
        .keys("<Esc>")
        .sees("[moderate] Supervisor");
    assert!((total(&rig) - 0.029_949_854_32).abs() < 1e-11);
    rig.palette("end states")
        .row("Frequency")
        .enter("2")
        .keys("<Esc>")
        .command(Command::ModelStep)
        .keys("<Home>")
        .sees("0.0596 a year");
    rig.row("Supervisor")
        .keys("<Enter>")
        .row("Waive")
        .keys("<Enter>Has a separate alarm<Esc>");
    assert_eq!(
        solve(rig.app.session(), rig.scenario()).branches[4].dependence,
        Some(Dependence::Low)
    );
    rig.palette("fault trees")
        .keys("<Home><Enter><C-p>")
        .enter("cut sets")
        .sees("Exact probability         0.0298")
        .sees("Rare-event approximation  0.03")
        .sees("Horn AND Beacon");
}

#[test]
fn a_failure_leads_on_to_further_branches_and_named_end_states() {
    let mut rig = Rig::blank();
    rig.command(Command::ModelStep)
        .command(Command::Add)
        .enter("Manual")
        .keys("<Home>")
        .command(Command::AddBeneath)
        .enter("Automatic");
    give(&mut rig, "Manual", "0.1", false);
    give(&mut rig, "Automatic", "0.2", true);
    rig.command(Command::ModelStep)
        .keys("<Home><Enter>")
        .row("Failure ends in")
        .keys("<Enter>")
        .enter("Late stop")
        .keys("<Esc>")
        .sees("x Late stop 0.08")
        .sees("x Failure   0.02");
    assert!((total(&rig) - 0.1).abs() < 1e-12);
    rig.palette("end states")
        .row("Late stop")
        .keys("<Enter><Down><Enter>")
        .enter("minor")
        .score("y");
    assert!((total(&rig) - 0.02).abs() < 1e-12);
}

#[test]
fn a_gate_cannot_feed_itself_and_an_unfinished_one_gives_no_result() {
    let mut rig = Rig::blank();
    rig.palette("fault trees")
        .command(Command::Add)
        .keys("Top<Esc>")
        .command(Command::AddBeneath)
        .enter("Below")
        .sees("Top event no result")
        .command(Command::AddBeneath)
        .enter("Top")
        .sees("depend on itself");
}

#[test]
fn an_error_can_be_typed_instead_of_choosing_a_guideword() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Detect}]}]");
    rig.command(Command::ErrorsStep)
        .keys("<Enter>")
        .enter("alarm not heard")
        .keys("Late start<Esc>");
    let error = rig.scenario().errors.at(0).unwrap();
    assert_eq!(
        (&*error.description, &*error.consequence),
        ("alarm not heard", "Late start")
    );
}

#[test]
fn a_basic_event_gets_its_probability_in_the_fault_tree() {
    let mut rig = Rig::blank();
    rig.palette("fault trees")
        .command(Command::Add)
        .keys("Top<Esc>")
        .command(Command::Add)
        .enter("Valve")
        .command(Command::Add)
        .enter("Pump")
        .row("Valve")
        .command(Command::SwitchHardware)
        .enter("0,6");
    rig.row("Pump").enter("0.7").sees("Top event 0.88");
    assert_eq!(
        rig.scenario()
            .events
            .iter()
            .map(|event| event.hardware)
            .collect::<Vec<_>>(),
        [true, false]
    );
}

#[test]
fn a_copied_probability_is_provisional_until_confirmed() {
    let mut rig =
        Rig::yaml("format: 1\nscenarios: [{id: s, events: [{id: e, given: {probability: 0.1}}]}]");
    rig.command(Command::Scenarios)
        .command(Command::Derive)
        .command(Command::ScoreStep)
        .sees("Total 0.1 provisional")
        .keys("<Enter>")
        .row("Copied")
        .command(Command::Yes)
        .command(Command::ScoreStep)
        .sees_no("provisional");
}

#[test]
fn an_error_chosen_by_guideword_alone_is_kept() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Detect}]}]");
    rig.command(Command::ErrorsStep)
        .keys("<Enter>")
        .enter("omit")
        .keys("<Esc>");
    assert_eq!(
        rig.scenario().errors.at(0).unwrap().mode.as_deref(),
        Some("A8")
    );
}

#[test]
fn a_recovery_is_never_an_event_that_has_just_failed() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, events: [{id: Detect}, {id: Act}]}]");
    rig.command(Command::ModelStep)
        .command(Command::AddRecovery)
        .sees("> + New event: (type its title)")
        .sees("already in use")
        .sees("1 of 1");
    rig.keys("<Enter>")
        .sees("Type its title first")
        .enter("Ac")
        .command(Command::AddRecovery)
        .sees("1 of 1")
        .enter("Act");
    let recoveries = &rig.scenario().event_tree.branches.at(0).unwrap().recovery;
    let titles = recoveries
        .iter()
        .map(|branch| rig.scenario().events.get(&branch.event).unwrap().label());
    assert_eq!(titles.collect::<Vec<_>>(), ["Ac", "Act"]);
    assert_eq!(rig.scenario().events.len(), 3);
}

/// High dependence is (1 + p) / 2, so a faultless recovery would only take 0.505 down to 0.5.
#[test]
fn dependence_shows_in_the_list_to_score_and_counts_in_the_ranking() {
    let tree = "event_tree: {branches: [{event: a, recovery: [{event: b, dependence: high}]}]}";
    let events =
        "events: [{id: a, given: {probability: 0.1}}, {id: b, given: {probability: 0.01}}]";
    Rig::yaml(&format!(
        "format: 1\nscenarios: [{{id: s, {events}, {tree}}}]"
    ))
    .command(Command::ScoreStep)
    .sees("0.505+")
    .sees("+ with dependence")
    .command(Command::ReduceStep)
    .row("Which events")
    .keys("<Enter>")
    .sees("1. a")
    .sees("100 % at stake")
    .sees("2. b")
    .sees("0.99 % at stake");
}

#[test]
fn an_event_is_titled_grammatically_whatever_its_step_is_called() {
    let tasks = "[{id: a, title: Blow down}, {id: b, title: Supervisor checks the status}, {id: c, title: Steng ventilen}]";
    let mut rig = Rig::yaml(&format!(
        "format: 1\nscenarios: [{{id: s, tasks: {tasks}}}]"
    ));
    rig.resize(160, 48)
        .command(Command::ScoreStep)
        .command(Command::Make)
        .sees("Failure to blow down")
        .sees("Step fails: Supervisor checks")
        .sees("Step fails: Steng ventilen");
    rig.command(Command::ModelStep)
        .command(Command::Rename)
        .enter("No blowdown")
        .sees("├─ No blowdown");
}
