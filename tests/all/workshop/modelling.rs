//! Errors, event trees and fault trees.

use hra_workshop::{
    analysis::trees::solve,
    model::{Dependence, Influence, Psf, YesNo},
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
        rig.row("Hardware").keys("y<Enter>");
    } else {
        rig.row("Probability from").keys("<Enter>given<Enter>");
    }
    rig.row("Probability from")
        .keys(&format!("<Down><Enter>{probability}<Esc><Esc>"));
}

#[test]
fn an_error_is_prompted_recorded_and_shown_on_its_worksheet() {
    let mut rig = Rig::yaml(
        "format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Act, steps: [{id: u, title: Close the valve}]}]}]",
    );
    rig.keys("4<Enter><Down><Enter>")
        .sees("What could go wrong in 1.1 Close the valve?")
        .keys("A8<Enter>Valve left open<Enter>Leak goes on<Enter><Down>");
    rig.keys("<Enter><Down><Enter>3y<Enter>")
        .row("HMI")
        .keys("-<Enter><Esc>")
        .sees("feeds no event")
        .keys("5<Enter>m<Enter>4<Enter>")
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
    rig.keys("<C-p>other guidewords<Enter><Down><Enter>a<Enter>")
        .sees("of 39")
        .keys("<Esc>6<Enter><Enter>")
        .row("HMI")
        .sees("Error, negative here: Valve left");
}

/// The values in the header of `tests/data/recovery.yaml`.
#[test]
fn the_recovery_case_can_be_built_by_keys_alone() {
    let mut rig = Rig::blank();
    rig.palette("fault trees")
        .keys("a<Enter>No alarm<Esc>k<Enter>and<Enter>s<Enter>No sound<Enter>a<Enter>Horn<Enter>a<Enter>Power<Enter>");
    rig.keys("<Home>s<Enter>No light<Enter>a<Enter>Beacon<Enter>a<Enter>Power<Enter>")
        .row("Put it on")
        .keys("<Enter>");
    rig.keys("5<Enter><Home>a<Enter>Automatic<Enter>r<Enter>Operator<Enter>r<Enter>Colleague<Enter>r<Enter>Supervisor<Enter>");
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
    rig.keys("5<Enter>")
        .sees("2 dependence levels")
        .row("Colleague")
        .keys("<Enter>")
        .row("Same crew")
        .keys("yyn<Enter>")
        .sees("high, from the questions");
    rig.row("Dependence")
        .keys("<Enter><Enter>")
        .sees("high, from the questions");
    rig.keys("<Esc>")
        .row("Supervisor")
        .keys("<Enter>")
        .row("Dependence")
        .keys("<Enter>low<Enter><Esc>")
        .sees("[moderate] Supervisor");
    assert!((total(&rig) - 0.029_949_854_32).abs() < 1e-11);
    rig.palette("end states")
        .row("Frequency")
        .keys("2<Enter><Esc>5<Enter><Home>")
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
        .keys("<Home><Enter><C-p>cut sets<Enter>")
        .sees("Exact probability         0.0298")
        .sees("Rare-event approximation  0.03")
        .sees("Horn AND Beacon");
}

#[test]
fn a_failure_leads_on_to_further_branches_and_named_end_states() {
    let mut rig = Rig::blank();
    rig.keys("5<Enter>a<Enter>Manual<Enter><Home>s<Enter>Automatic<Enter>");
    give(&mut rig, "Manual", "0.1", false);
    give(&mut rig, "Automatic", "0.2", true);
    rig.keys("5<Enter><Home><Enter>")
        .row("Failure ends in")
        .keys("<Enter>Late stop<Enter><Esc>")
        .sees("x Late stop 0.08")
        .sees("x Failure   0.02");
    assert!((total(&rig) - 0.1).abs() < 1e-12);
    rig.palette("end states")
        .row("Late stop")
        .keys("<Enter><Down><Enter>minor<Enter>y<Enter>");
    assert!((total(&rig) - 0.02).abs() < 1e-12);
}

#[test]
fn a_gate_cannot_feed_itself_and_an_unfinished_one_gives_no_result() {
    let mut rig = Rig::blank();
    rig.palette("fault trees")
        .keys("a<Enter>Top<Esc>s<Enter>Below<Enter>")
        .sees("Top event no result")
        .keys("s<Enter>Top<Enter>")
        .sees("depend on itself");
}

#[test]
fn an_error_can_be_typed_instead_of_choosing_a_guideword() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Detect}]}]");
    rig.keys("4<Enter><Enter>alarm not heard<Enter>Late start<Esc>");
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
        .keys("a<Enter>Top<Esc>a<Enter>Valve<Enter>a<Enter>Pump<Enter>")
        .row("Valve")
        .keys("W<Enter>0,6<Enter>");
    rig.row("Pump").keys("0.7<Enter>").sees("Top event 0.88");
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
    rig.keys("1l<Enter>v<Enter>6<Enter>")
        .sees("Total 0.1 provisional")
        .keys("<Enter>")
        .row("Copied")
        .keys("y<Enter>6<Enter>")
        .sees_no("provisional");
}

#[test]
fn an_error_chosen_by_guideword_alone_is_kept() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Detect}]}]");
    rig.keys("4<Enter><Enter>omit<Enter><Esc>");
    assert_eq!(
        rig.scenario().errors.at(0).unwrap().mode.as_deref(),
        Some("A8")
    );
}

#[test]
fn a_recovery_is_never_an_event_that_has_just_failed() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, events: [{id: Detect}, {id: Act}]}]");
    rig.keys("5<Enter>r<Enter>")
        .sees("> + New event: (type its title)")
        .sees("already in use")
        .sees("1 of 1");
    rig.keys("<Enter>")
        .sees("Type its title first")
        .keys("Ac<Enter>r<Enter>")
        .sees("1 of 1")
        .keys("Act<Enter>");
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
    .keys("6<Enter>")
    .sees("0.505+")
    .sees("+ with dependence")
    .keys("7<Enter>")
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
        .keys("6<Enter>m<Enter>")
        .sees("Failure to blow down")
        .sees("Step fails: Supervisor checks")
        .sees("Step fails: Steng ventilen");
    rig.keys("5<Enter>t<Enter>No blowdown<Enter>")
        .sees("├─ No blowdown");
}
