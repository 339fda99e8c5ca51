//! The commands that work everywhere but need the screens, and the places that only the palette names.

use crate::{
    model::{Checklist, Choice},
    tui::{
        command::Command,
        page::{Action, Context, Pick, Workshop},
        screen::{Screen, TeamScreen},
        screens::{
            import, report,
            scenario::scenarios,
            score::{methods::tools, worksheet},
            team::history,
        },
    },
};

pub fn perform(workshop: &mut dyn Workshop, command: Command) {
    match command {
        Command::Export => report::export(workshop),
        Command::Print => report::print(workshop),
        Command::SwitchScenario => scenarios::switch(workshop),
        Command::NameAnalyst => history::ask_who_is_at_the_keyboard(workshop),
        Command::Reveal => super::revealing::offer(workshop),
        Command::Worksheet => worksheet::open_nearest(workshop),
        _ => {}
    }
}

/// The commands of other screens that read a file. Whoever has the file may not know the screen.
pub fn file_actions_elsewhere(here: &Screen) -> Vec<Action> {
    let all = [
        (Screen::Tasks, Command::Import, import::TASK_STEPS),
        (Screen::FaultTrees, Command::Import, import::FAULT_TREES),
        (TeamScreen::Conflicts.into(), Command::Merge, ""),
        (TeamScreen::Analysts.into(), Command::TakeScores, ""),
    ];
    all.into_iter()
        .filter(|(home, ..)| home != here)
        .map(|(home, command, object)| run_on(home, command).on(object))
        .collect()
}

/// The page decides whether the command applies, as it does not while an analyst scores alone.
fn run_on(screen: Screen, command: Command) -> Action {
    Action::new(command, move |workshop| {
        workshop.go(screen.clone());
        let page = workshop.page();
        if let Some(action) = page.actions.iter().find(|action| action.command == command) {
            (action.run)(workshop);
        }
    })
}

/// The checklists, each event's worksheet, and each of the other methods.
pub fn named_places(context: &Context<'_>) -> Vec<Pick> {
    let going = |label: String, screen: Screen| {
        Pick::new(label, move |workshop| workshop.go(screen.clone()))
    };
    let checklists = Checklist::ALL
        .iter()
        .map(|list| going(list.label().into(), Screen::Checklist(*list)));
    let events = context
        .scenario
        .events
        .iter()
        .filter(|_| !context.preferences.blind);
    let worksheets = events.map(|event| {
        going(
            format!("Event: {}", event.label()),
            Screen::Worksheet(event.id.clone()),
        )
    });
    checklists.chain(tools::picks()).chain(worksheets).collect()
}
