//! Every screen, as a function from the session to a page.

pub(crate) mod charts;
pub(crate) mod data;
mod errors;
mod findings_panel;
mod hubs;
mod import;
mod model;
mod overview;
mod places;
pub(crate) mod progress;
mod reduce;
mod report;
mod revealing;
mod scenario;
pub(crate) mod score;
mod start;
mod tasks;
mod team;

pub use places::{file_actions_elsewhere, named_places, perform};

use self::{
    data::{
        aids, answers, day, interviews, notes, questions, run_entry, stopwatch, time_available,
        timeline, walkthrough,
    },
    model::{branch, events, fault_trees, tree},
    scenario::{definition, deviations, scenarios, study},
    score::{check, methods, quantification, results, worksheet},
    tasks::{outline, table},
};
use crate::{
    report::Edition,
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Row},
        screen::Screen,
    },
};

/// `None` if what the screen showed no longer exists.
pub fn page(context: &Context<'_>, screen: &Screen) -> Option<Page> {
    if context.preferences.blind && !screen.is_safe_when_blind() {
        let show = Action::general(Command::Blind);
        let page = Page::list(
            "Hidden in blind mode",
            "This screen could give away the time available.",
        );
        let timeline = Row::link("Back to the timeline", "", Screen::Timeline);
        let page = page.footer([Para::faint(
            "Text on this screen could give away the time available. Ctrl-B ends blind mode.",
        )]);
        // One row only: the cursor of the hidden screen must not land on one that ends blind mode.
        return Some(page.row(timeline).action(show));
    }
    let page = own_page(context, screen)?;
    Some(with_a_last_row(team::extend(
        context,
        screen,
        methods::extend(context, screen, page),
    )))
}

/// After the last level of a worksheet the cursor needs a row to go to, or one key too many would rescore that level.
fn with_a_last_row(page: Page) -> Page {
    let last = page.rows.iter().rfind(|row| row.is_selectable());
    if !page.is_worksheet
        || last.is_none_or(|row| row.choices.is_none() && row.value_field().is_none())
    {
        return page;
    }
    let leave = Action::new(Command::Done, |workshop| workshop.perform(Command::Back))
        .on("the screen before");
    page.row(Row::button("Done", &leave))
}

fn own_page(context: &Context<'_>, screen: &Screen) -> Option<Page> {
    use Screen::*;
    Some(match screen {
        Start => start::page(),
        Overview => overview::page(context),
        Definition => hubs::definition(context),
        Study => study::details(context),
        Documents => study::documents(context),
        Document(id) => study::document(context, id)?,
        Participants => study::participants(context),
        Participant(id) => study::participant(context, id)?,
        NamePlaces => scenario::name_places::page(context),
        Uncertainty => score::uncertainty::page(context),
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
        Answer { interview, answer } => answers::form(context, interview, answer)?,
        Day(narrowing) => day::page(context, narrowing)?,
        Questions => questions::list(context),
        Question(id) => questions::form(context, id)?,
        Notes => notes::list(context),
        Note(id) => notes::form(context, id)?,
        Walkthrough => walkthrough::steps(context),
        Walk(id) => walkthrough::step(context, id)?,
        Runs => stopwatch::runs(context),
        Run(id) => stopwatch::run(context, id)?,
        RunEntry { run, by_duration } => run_entry::page(context, run, *by_duration)?,
        Timeline => timeline::chart(context),
        TimelineStep(id) => timeline::step(context, id)?,
        TimeAvailable => time_available::form(context),
        Candidate(id) => time_available::candidate(context, id)?,
        Usability => aids::questionnaires(context),
        Questionnaire(id) => aids::questionnaire(context, id)?,
        Checklist(list) => aids::checklist(context, *list),
        Tasks => outline::page(context),
        TaskTable => table::table(context),
        TaskDiagram => tasks::diagram::page(context),
        Task(id) => table::form(context, id)?,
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
        Score => quantification::page(context),
        Worksheet(id) => worksheet::page(context, id)?,
        Findings => check::page(context),
        Heps => results::overview(context),
        Sensitivity => results::sensitivity(context),
        Reduce => reduce::measures(context),
        Impact => reduce::impact(context),
        Priorities => reduce::priorities(context),
        Measure(id) => reduce::measure(context, id)?,
        WhatIf { measure, event } => reduce::what_if(context, measure, event)?,
        Report => report::preview(context, Edition::Client),
        FullReport => report::preview(context, Edition::Full),
        Conclusions => report::conclusions::page(context),
        DocumentControl => report::control::page(context),
        Revision(id) => report::control::revision(context, id)?,
        Abbreviations => report::abbreviations::page(context),
        Pictures => data::pictures::list(context),
        Picture(id) => data::pictures::form(context, id)?,
        Method(screen) => methods::page(context, screen)?,
        Team(screen) => team::page(context, screen)?,
    })
}
