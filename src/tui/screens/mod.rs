//! Every screen, as a function from the session to a page.

mod aids;
mod branch;
mod check;
mod definition;
mod deviations;
mod errors;
pub mod events;
mod fault_trees;
mod hubs;
pub mod import;
mod interviews;
pub mod methods;
mod notes;
mod outline;
pub mod progress;
mod reduction;
pub mod report;
mod results;
pub mod scenarios;
mod screen;
mod start;
mod stopwatch;
mod study;
mod tasks;
pub mod team;
mod time_available;
mod timeline;
mod tree;
mod walkthrough;
pub mod worksheet;

pub use screen::{Screen, Step, by_name};

use super::{
    App,
    page::{Action, Context, Page, Row},
};

/// `None` if what the screen showed no longer exists.
pub fn page(context: &Context<'_>, screen: &Screen) -> Option<Page> {
    if context.preferences.blind && !screen.is_safe_when_blind() {
        let show = Action::new('b', "show", "Leave blind mode", App::toggle_blind);
        let page = Page::list("Hidden in blind mode", "This screen could give away the time available.");
        let timeline = Row::link("Back to the timeline", "", Screen::Timeline);
        let page = page.footer([super::page::Para::faint("Text on this screen could give away the time available.")]);
        return Some(page.row(timeline).row(Row::button("Leave blind mode", &show)).action(show));
    }
    let page = own_page(context, screen)?;
    Some(team::extend(context, screen, methods::extend(context, screen, page)))
}

fn own_page(context: &Context<'_>, screen: &Screen) -> Option<Page> {
    use Screen::*;
    Some(match screen {
        Start => start::page(),
        Overview => hubs::overview(context),
        Definition => hubs::definition(context),
        Study => study::details(context),
        Documents => study::documents(context),
        Document(id) => study::document(context, id)?,
        Participants => study::participants(context),
        Participant(id) => study::participant(context, id)?,
        Review => study::review(context),
        Scenarios => scenarios::list(context),
        SideBySide => scenarios::side_by_side(context),
        Criteria => definition::criteria(context),
        Meeting => definition::meeting(context),
        Description => definition::description(context),
        Assumptions => definition::assumptions(context),
        Assumption(id) => definition::assumption(context, id)?,
        Actions => definition::actions(context),
        Action(id) => definition::action(context, id)?,
        Deviations => deviations::list(context),
        Deviation(id) => deviations::form(context, id)?,
        Data => hubs::data(context),
        Interviews => interviews::list(context),
        Interview(id) => interviews::guide(context, id)?,
        Parked => interviews::parked(context),
        Questions => interviews::questions(context),
        Question(id) => interviews::question(context, id)?,
        Notes => notes::list(context),
        Note(id) => notes::form(context, id)?,
        Walkthrough => walkthrough::steps(context),
        Walk(id) => walkthrough::step(context, id)?,
        Runs => stopwatch::runs(context),
        Run(id) => stopwatch::run(context, id)?,
        Timeline => timeline::chart(context),
        TimelineStep(id) => timeline::step(context, id)?,
        TimeAvailable => time_available::form(context),
        Candidate(id) => time_available::candidate(context, id)?,
        Usability => aids::questionnaires(context),
        Questionnaire(id) => aids::questionnaire(context, id)?,
        Checklist(list) => aids::checklist(context, *list),
        Tasks => outline::page(context),
        TaskTable => tasks::table(context),
        Task(id) => tasks::form(context, id)?,
        Errors => errors::list(context),
        Error(id) => errors::form(context, id)?,
        Tree => tree::page(context),
        Branch(path) => branch::form(context, path)?,
        EndStates => branch::end_states(context),
        EndState(id) => branch::end_state(context, id)?,
        Events => events::list(context),
        Event(id) => events::form(context, id)?,
        FaultTrees => fault_trees::list(context),
        FaultTree(id) => fault_trees::outline(context, id)?,
        CutSets(id) => fault_trees::cut_sets(context, id)?,
        Score => events::to_score(context),
        Worksheet(id) => worksheet::page(context, id)?,
        Findings => check::page(context),
        Heps => results::overview(context),
        Sensitivity => results::sensitivity(context),
        Reduce => reduction::measures(context),
        Impact => reduction::impact(context),
        Priorities => reduction::priorities(context),
        Measure(id) => reduction::measure(context, id)?,
        WhatIf { measure, event } => reduction::what_if(context, measure, event)?,
        Report => report::preview(context),
        Method(screen) => methods::page(context, screen)?,
        Team(screen) => team::page(context, screen)?,
    })
}
