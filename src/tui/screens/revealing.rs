//! Letting the room see what its view otherwise keeps back.

use crate::{
    analysis::evidence,
    model::evidence::Citation,
    tui::{
        page::{Pick, Picker, Revealed, Row, Workshop},
        screen::Screen,
    },
};

/// On a prompt, all the answers to it.
fn said_on(workshop: &dyn Workshop, row: &Row) -> Vec<Citation> {
    let interview = match &workshop.place().screen {
        Screen::Interview(id) => workshop.scenario().interviews.get(id),
        _ => None,
    };
    match interview {
        Some(interview) => interview
            .answers_to(&row.key.as_str().into())
            .map(|one| interview.citation(one))
            .collect(),
        None => {
            let here = row
                .said
                .iter()
                .filter(|said| said.scenario == workshop.place().scenario);
            here.map(|said| said.citation.clone()).collect()
        }
    }
}

fn revealing(label: &str, revealed: Revealed) -> Pick {
    Pick::new(label, move |workshop| {
        workshop.preferences_mut().revealed = Some(revealed.clone());
        workshop.say("The room's view (hra show) has it until you move on, or type R again.");
    })
}

pub fn offer(workshop: &mut dyn Workshop) {
    if workshop.preferences_mut().revealed.take().is_some() {
        return workshop.say("Hidden from the room again.");
    }
    if workshop.context().preferences.blind {
        return workshop.complain("Nothing is revealed in blind mode.");
    }
    if super::team::independent::scoring(&workshop.context()).is_some() {
        return workshop.complain("Nothing is revealed while you score alone.");
    }
    let row = workshop.selected_row().unwrap_or_default();
    let said = said_on(workshop, &row);
    let words = |with_speakers: bool| Revealed::Words {
        row: row.key.clone(),
        said: said.clone(),
        with_speakers,
    };
    let is_unquotable = |one: &Citation| {
        let speaker = evidence::said(workshop.session(), workshop.scenario(), one)
            .and_then(|said| said.speaker);
        speaker
            .and_then(|id| workshop.session().participants.get(&id))
            .is_some_and(|speaker| !speaker.may_quote)
    };
    let warning = if said.iter().any(is_unquotable) {
        "! has not agreed to be quoted"
    } else {
        ""
    };
    let mut picks: Vec<Pick> = Vec::new();
    if !said.is_empty() {
        picks.push(revealing(
            "These words, without who said them",
            words(false),
        ));
        picks.push(revealing("These words, with who said them", words(true)).note(warning));
    }
    picks.push(revealing("The results", Revealed::Results));
    workshop.pick(Picker::new("Reveal to the room", picks));
}
