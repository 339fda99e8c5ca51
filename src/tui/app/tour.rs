//! A short guided tour, told in a strip below the real screens.

use super::App;
use crate::{
    analysis::overview::modelled,
    tui::{page::Context, screen::Screen},
};

/// One stop of the tour.
pub struct Stop {
    screen: fn(&Context<'_>) -> Option<Screen>,
    pub text: &'static str,
}

fn likeliest_failure(context: &Context<'_>) -> Option<Screen> {
    let heps = modelled(context.scenario, context.solution())
        .filter_map(|(event, quantity)| Some((event, quantity.value?)));
    heps.max_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(event, _)| Screen::Worksheet(event.id.clone()))
}

pub const STOPS: [Stop; 9] = [
    Stop {
        screen: |_| Some(Screen::Overview),
        text: "What you type collects in a line below, which says what Enter will do. Try 3 and Enter; Tab also goes through the steps.",
    },
    Stop {
        screen: |context| {
            context
                .scenario
                .interviews
                .at(0)
                .map(|interview| Screen::Interview(interview.id.clone()))
        },
        text: "On a prompt, just type the answer. Ctrl-N takes a note from anywhere; tag it #procedures or @2.1.",
    },
    Stop {
        screen: |_| Some(Screen::Tasks),
        text: "A sentence is never a command: on a step it becomes a note. Right lists what a row can do. Ctrl-Z undoes anything.",
    },
    Stop {
        screen: |_| Some(Screen::Runs),
        text: "Time the operators: add a run, then press Space as each step begins. Runs feed the timeline.",
    },
    Stop {
        screen: |_| Some(Screen::Timeline),
        text: "The margin suggests the Time level. Ctrl-B hides the time available while operators estimate.",
    },
    Stop {
        screen: |_| Some(Screen::Tree),
        text: "m and Enter turn the task steps into failure events. The end states follow every change.",
    },
    Stop {
        screen: likeliest_failure,
        text: "Type levels from the cursor down, such as nnn335nxn, and watch the HEP before Enter. Words become the reason.",
    },
    Stop {
        screen: |_| Some(Screen::Findings),
        text: "The check says what to reconsider. Enter goes to the place; w and Enter answer it with a reason.",
    },
    Stop {
        screen: |_| Some(Screen::Report),
        text: "Enter exports the report as PDF, Word and more. Ctrl-P finds any command; all is saved as you go.",
    },
];

impl App {
    pub(super) fn advance_tour(&mut self) {
        self.close_layers();
        let next = self.preferences.tour.map_or(0, |stop| stop + 1);
        self.prefer(|preferences| preferences.tour = (next < STOPS.len()).then_some(next));
        let screen = STOPS
            .get(next)
            .and_then(|stop| (stop.screen)(&self.context()));
        self.switch_scenario(
            self.place().scenario.clone(),
            screen.unwrap_or(Screen::Overview),
        );
        if next >= STOPS.len() {
            self.say("That was the tour. Start your own study with: hra my-study.yaml");
        }
    }
}
