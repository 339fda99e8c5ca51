use hra_workshop::{
    model::{Choice, Deferral, Psf},
    templates::prompts,
    tui::command::Command,
};

use super::rig::Rig;

#[test]
fn the_guide_covers_the_task_errors_and_all_nine_factors() {
    let guide = &prompts().interview;
    assert!(
        ["task", "errors"]
            .iter()
            .all(|group| guide.iter().any(|prompt| &*prompt.group == *group))
    );
    assert!(
        Psf::ALL
            .iter()
            .all(|psf| guide.iter().any(|prompt| prompt.psf() == Some(*psf)))
    );
    // Tables 1, 3 and 4, Figure 26, §14.4 and §19.2.1.
    let all = prompts();
    assert_eq!(
        [
            &all.meeting,
            &all.description,
            &all.walkthrough,
            &all.guidewords,
            &all.screening,
            &all.impact
        ]
        .map(Vec::len),
        [14, 10, 8, 10, 4, 4]
    );
}

#[test]
fn prompts_are_answered_skipped_parked_and_added() {
    let mut rig = Rig::blank();
    rig.command(Command::Participants)
        .enter("Operator")
        .keys("CRO A<Esc>")
        .command(Command::Interviews)
        .keys("<Enter>")
        .sees("prompt 1 of");
    rig.keys("<Enter>By the horn<Tab><Enter>")
        .wait(60.0)
        .keys("Not sure<C-f><Esc><C-g>")
        .sees("2 of 55 answered, 1 skipped, 1 parked");
    rig.command(Command::Add)
        .enter("Who calls the OIM?")
        .keys("The supervisor<Esc>")
        .sees("3 of 56 answered");
    let answers = &rig.scenario().interviews.at(0).unwrap().answers;
    let first = answers.at(0).unwrap();
    assert_eq!(
        (
            rig.app.session().speaker(first.speaker.as_ref()),
            first.at.unwrap().time_of_day().as_str()
        ),
        (Some("CRO A"), "09:00")
    );
    assert_eq!(
        (
            answers.at(1).unwrap().deferred,
            &*answers.at(1).unwrap().text
        ),
        (Some(Deferral::Parked), "Not sure")
    );
    assert_eq!(&*answers.at(3).unwrap().question, "Who calls the OIM?");
    rig.command(Command::DataStep)
        .sees("1 parked question")
        .command(Command::Parked)
        .keys("<Enter><Enter>; ask nights<Esc>")
        .command(Command::DataStep)
        .sees_no("1 parked");
}

#[test]
fn each_interview_has_its_own_time_and_answers() {
    let mut rig = Rig::blank();
    rig.command(Command::Interviews)
        .keys("<Enter>One<Esc><Esc>")
        .wait(3600.0)
        .command(Command::Add)
        .keys("Two<Esc><Esc>")
        .sees("2015-04-17 09:00, 1 answer")
        .sees("2015-04-17 10:00, 1 answer");
}

#[test]
fn the_usability_scale_is_scored_and_shown_as_evidence() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, events: [{id: e}]}]");
    // Odd statements give the answer less 1, even ones 5 less the answer: (3+4+2+3+4) + (3+4+3+2+4) = 32, times 2.5.
    rig.command(Command::Usability)
        .keys("<Enter><Down>")
        .score("425132435")
        .sees("no score: 9 of 10")
        .score("1")
        .sees("80 of 100");
    rig.palette("usability heuristics")
        .score("y: No trend is shown");
    rig.palette("Score:")
        .keys("<Enter>")
        .row("HMI")
        .sees("Evidence (2)")
        .sees("Mean score 80 of 100")
        .keys("=")
        .sees("No trend is shown");
}

#[test]
fn a_participant_whose_words_are_withheld_is_not_deleted() {
    let interview = "{id: i, participants: [a, b], answers: [{id: q, speaker: b, text: secret}]}";
    let mut rig = Rig::yaml(&format!(
        "format: 1\nparticipants: [{{id: a, may_quote: true}}, {{id: b}}]\nscenarios: [{{id: s, interviews: [{interview}]}}]"
    ));
    rig.command(Command::Participants)
        .keys("<Down>")
        .command(Command::Delete)
        .sees("Not deleted")
        .keys("<Up>")
        .command(Command::Delete)
        .sees("Deleted");
    assert_eq!(rig.app.session().participants.len(), 1);
}

#[test]
fn a_filed_note_says_where_its_tags_lead_and_the_answer_stays_in_view() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Detect}]}]");
    rig.command(Command::Interviews)
        .keys("<Enter><Enter>half an answer<C-n>Loud #hmi @1 says @CRO")
        .sees("half an answer")
        .keys("<Enter>");
    rig.sees("Note filed under HMI, step 1. @CRO is no step number.");
    rig.keys("<C-n>")
        .enter("Pump #2 is #noisy")
        .sees("Note filed. #noisy is no PSF.");
}

#[test]
fn a_misspelt_tag_is_offered_its_factor_and_the_last_note_can_be_corrected() {
    let mut rig = Rig::blank();
    rig.keys("<C-n>")
        .enter("No drills #draining")
        .sees("#draining is no PSF");
    rig.keys("<C-n><Up><C-w>#traning")
        .sees("[#training]")
        .keys("<Enter>")
        .sees("Note filed under Experience/training.");
    assert_eq!(
        rig.scenario()
            .notes
            .iter()
            .map(|note| &*note.text)
            .collect::<Vec<_>>(),
        ["No drills #training"]
    );
}
