//! Step 1, and several scenarios.

use hra_workshop::model::{AssumptionStatus, DeviationDecision, YesNo};

use super::rig::Rig;

#[test]
fn enter_walks_through_an_empty_form() {
    let mut rig = Rig::blank();
    rig.keys("1t<Enter>Leak<Enter>Rig A<Enter><Enter>17.04.2015<Enter><Esc>");
    rig.keys(
        "1q<Enter><Enter>A small leak<Enter>It grows<Esc>1f<Enter>Module C<Enter>Assumed<Enter>Check the map<Esc>",
    );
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
    rig.keys("1r<Enter>a<Enter>QRA<Tab><Enter>Q-1<Esc>1a<Enter>Calm sea<Enter><Esc><Esc>y<Enter>1o<Enter>Ask the OIM<Enter>Analyst<Enter>2015-05-01<Enter><Esc>y<Enter>")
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
    rig.keys("1l<Enter>a<Enter>gas<Enter><Esc>3<Enter>")
        .sees("Detect")
        .palette("switch scenario")
        .keys("fast<Enter>")
        .sees("Hear the thrusters");
    rig.keys("1l<Enter>")
        .row("Fast drive-off")
        .keys("d<Enter>")
        .sees("Deleted the scenario");
    assert_eq!(rig.app.session().scenarios.len(), 1);
    rig.keys("d").sees("Enter: note on");
}

#[test]
fn a_derived_scenario_is_provisional_until_confirmed_and_shown_beside_its_origin() {
    let mut rig = Rig::example();
    rig.keys("1v<Enter>a<Enter>Night shift<Esc>")
        .row("Guideword")
        .keys("<Enter>less<Enter><Down>y<Enter>");
    rig.row("Derive a scenario")
        .keys("<Enter>6<Enter>")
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
    rig.keys("<Enter>y2yyyyyyy<Enter>")
        .keys(&"]yyyyyyyyy<Enter>".repeat(4));
    rig.palette("side by side")
        .sees("Night shift")
        .sees("0.257")
        .sees("0.287")
        .sees_no("provisional");
}
