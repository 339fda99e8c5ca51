//! Step 1, and several scenarios.

use hra_workshop::{
    model::{AssumptionStatus, DeviationDecision, YesNo},
    tui::command::Command,
};

use super::rig::Rig;

#[test]
fn enter_walks_through_an_empty_form() {
    let mut rig = Rig::blank();
    rig.command(Command::Study)
        .enter("Leak")
        .enter("Rig A")
        .keys("<Enter>")
        .enter("17.04.2015")
        .keys("<Esc>");
    rig.command(Command::Meeting)
        .keys("<Enter>")
        .enter("A small leak")
        .keys("It grows<Esc>")
        .command(Command::Description)
        .enter("Module C")
        .enter("Assumed")
        .keys("Check the map<Esc>");
    let session = rig.app.session();
    let scenario = rig.scenario();
    assert_eq!(
        (
            &*session.facility,
            session.date.unwrap().to_string().as_str()
        ),
        ("Rig A", "2015-04-17")
    );
    assert_eq!(scenario.meeting.iter().count(), 2);
    let topic = scenario.description.get(&"location".into()).unwrap();
    assert_eq!(
        [&*topic.description, &*topic.comments, &*topic.actions],
        ["Module C", "Assumed", "Check the map"]
    );
}

#[test]
fn documents_assumptions_and_actions_are_kept_as_lists() {
    let mut rig = Rig::blank();
    rig.command(Command::Documents)
        .command(Command::Add)
        .keys("QRA<Tab><Enter>Q-1<Esc>")
        .command(Command::Assumptions)
        .enter("Calm sea")
        .keys("<Esc><Esc>")
        .command(Command::Yes)
        .command(Command::Actions)
        .enter("Ask the OIM")
        .enter("Analyst")
        .enter("2015-05-01")
        .keys("<Esc>")
        .command(Command::Yes)
        .sees("[x] Ask the OIM");
    assert_eq!(
        &*rig.app.session().documents.at(0).unwrap().title,
        "QRA report"
    );
    assert_eq!(
        rig.scenario().assumptions.at(0).unwrap().status,
        AssumptionStatus::Confirmed
    );
}

#[test]
fn scenarios_are_added_switched_and_deleted() {
    let mut rig = Rig::example();
    rig.command(Command::Scenarios)
        .command(Command::Add)
        .enter("gas")
        .keys("<Esc>")
        .command(Command::TasksStep)
        .sees("Detect")
        .palette("switch scenario")
        .enter("fast")
        .sees("Hear the thrusters");
    rig.command(Command::Scenarios)
        .row("Fast drive-off")
        .command(Command::Delete)
        .sees("Deleted the scenario");
    assert_eq!(rig.app.session().scenarios.len(), 1);
    rig.keys("d").sees("Enter: note on");
}

#[test]
fn a_derived_scenario_is_provisional_until_confirmed_and_shown_beside_its_origin() {
    let mut rig = Rig::example();
    rig.command(Command::Deviations)
        .command(Command::Add)
        .keys("Night shift<Esc>")
        .row("Guideword")
        .keys("<Enter>")
        .enter("less")
        .keys("<Down>")
        .score("y");
    rig.row("Derive a scenario")
        .keys("<Enter>")
        .command(Command::ScoreStep)
        .sees("Total 0.257 provisional");
    let deviation = rig
        .app
        .session()
        .scenarios
        .at(0)
        .unwrap()
        .deviations
        .last()
        .unwrap()
        .clone();
    assert_eq!(
        (deviation.decision, deviation.scenario.as_ref()),
        (Some(DeviationDecision::Analyse), Some(&rig.scenario().id))
    );
    assert_eq!(
        deviation.screening.iter().next().unwrap().1.answer,
        Some(YesNo::Yes)
    );
    // The first event: Time stays, Threat stress goes to x5, the rest is confirmed. 1 - 0.875 x 0.95^4 = 0.287.
    rig.keys("<Enter>")
        .score("y2yyyyyyy")
        .keys(&"]yyyyyyyyy<Enter>".repeat(4));
    rig.palette("side by side")
        .sees("Night shift")
        .sees("0.257")
        .sees("0.287")
        .sees_no("provisional");
}
