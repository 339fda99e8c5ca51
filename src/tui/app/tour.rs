//! A short guided tour, told in a strip below the real screens.

use super::App;
use crate::{
    analysis::overview::modelled,
    tui::{page::Context, screens::Screen},
};

pub struct Stop {
    screen: fn(&Context<'_>) -> Option<Screen>,
    pub text: &'static str,
}

fn likeliest_failure(context: &Context<'_>) -> Option<Screen> {
    let heps = modelled(context.scenario, context.solution())
        .filter_map(|(event, quantity)| Some((event, quantity.probability?)));
    heps.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(event, _)| Screen::Worksheet(event.id.clone()))
}

pub const STOPS: [Stop; 9] = [
    Stop {
        screen: |_| Some(Screen::Overview),
        text: "Keys 1-8 or Tab go to the steps, in any order. Enter opens, Esc goes back, ? lists the keys.",
    },
    Stop {
        screen: |context| context.scenario.interviews.at(0).map(|interview| Screen::Interview(interview.id.clone())),
        text: "Interviews go one prompt at a time. Try Ctrl-N: a note from anywhere; tag it #procedures or @2.1.",
    },
    Stop {
        screen: |_| Some(Screen::Tasks),
        text: "Type the tasks as a list: a adds, Enter starts the next, Tab indents. Ctrl-Z undoes anything.",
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
        text: "One key turns the task steps into failure events. The end states follow every change.",
    },
    Stop {
        screen: likeliest_failure,
        text: "Here a digit sets the level and moves on. Tagged notes show beside their PSF; e cites them.",
    },
    Stop {
        screen: |_| Some(Screen::Findings),
        text: "The check says what to reconsider. Enter goes to the place; w answers it with a reason.",
    },
    Stop {
        screen: |_| Some(Screen::Report),
        text: "Enter exports the report as PDF, Word and more. Ctrl-P finds any command; all is saved as you go.",
    },
];

impl App {
    pub(super) fn advance_tour(&mut self) {
        self.finish_drafts();
        self.layers.clear();
        let next = self.preferences.tour.map_or(0, |stop| stop + 1);
        self.prefer(|preferences| preferences.tour = (next < STOPS.len()).then_some(next));
        let screen = STOPS.get(next).and_then(|stop| (stop.screen)(&self.context()));
        self.switch_scenario(self.place().scenario.clone(), screen.unwrap_or(Screen::Overview));
        if next >= STOPS.len() {
            self.say("That was the tour. Start your own study with: hra my-study.yaml");
        }
    }
}
