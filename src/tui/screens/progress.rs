//! What is still open in each step.

use crate::{
    analysis::checks::Rule,
    model::{AssumptionStatus, Choice, Id, YesNo},
    sketch::text::count,
    templates::prompts,
    tui::{
        page::Context,
        screen::{Screen, Step},
        screens::data::{interviews, walkthrough},
    },
};

/// A thing to do, and where.
pub type Open = (String, Screen);

pub struct Progress(Vec<Vec<Open>>);

#[derive(Default)]
struct Gathered(Vec<Open>);

impl Gathered {
    fn unless(mut self, done: bool, what: &str, screen: Screen) -> Self {
        self.0.extend((!done).then(|| (what.to_owned(), screen)));
        self
    }

    /// Such as `2 steps` and `not walked through`.
    fn counted(self, number: usize, noun: &str, state: &str, screen: Screen) -> Self {
        self.unless(number == 0, format!("{} {state}", count(number, noun)).trim_end(), screen)
    }
}

impl Progress {
    pub fn of(context: &Context<'_>) -> Self {
        let open = |step: &Step| match step {
            // Even the number of findings can give the time available away.
            Step::Score | Step::Report if context.preferences.blind => {
                Gathered::default().unless(false, "hidden in blind mode", Screen::Timeline)
            }
            Step::Scenario => scenario(context),
            Step::Data => data(context),
            Step::Tasks => tasks(context),
            Step::Errors => errors(context),
            Step::Model => model(context),
            Step::Score => score(context),
            Step::Reduce => reduce(context),
            Step::Report => report(context),
        };
        Self(Step::ALL.iter().map(|step| open(step).0).collect())
    }

    pub fn open(&self, step: Step) -> &[Open] {
        &self.0[step as usize]
    }

    pub fn listed(&self, step: Step) -> String {
        self.open(step).iter().map(|(what, _)| what.as_str()).collect::<Vec<_>>().join(", ")
    }

    pub fn summary(&self, step: Step) -> Option<String> {
        (!self.open(step).is_empty()).then(|| format!("Open: {}", self.listed(step)))
    }
}

fn scenario(context: &Context<'_>) -> Gathered {
    let Context { session, scenario, .. } = context;
    let unanswered = prompts().meeting.iter().filter(|prompt| scenario.meeting.get(&prompt.id).is_none());
    let described = |id: &Id| scenario.description.get(id).is_some_and(|topic| !topic.description.is_empty());
    let undescribed =
        prompts().description.iter().filter(|prompt| &*prompt.id != "deviations" && !described(&prompt.id));
    Gathered::default()
        .unless(!session.title.is_empty() && !session.facility.is_empty(), "study details", Screen::Study)
        .unless(!scenario.success.is_empty() && !scenario.failure.is_empty(), "success and failure", Screen::Criteria)
        .counted(unanswered.count(), "meeting question", "", Screen::Meeting)
        .unless(!session.documents.is_empty(), "documents", Screen::Documents)
        .counted(undescribed.count(), "topic", "to describe", Screen::Description)
        .counted(
            scenario.assumptions.iter().filter(|one| one.status == AssumptionStatus::Open).count(),
            "assumption",
            "",
            Screen::Assumptions,
        )
        .counted(scenario.actions.iter().filter(|action| !action.done).count(), "action", "", Screen::Actions)
        .counted(
            scenario.deviations.iter().filter(|one| one.decision.is_none()).count(),
            "deviation",
            "to screen",
            Screen::Deviations,
        )
}

fn data(context: &Context<'_>) -> Gathered {
    let (Context { session, scenario, .. }, schedule) = (context, context.schedule());
    let unwalked =
        scenario.outline().into_iter().filter(|step| step.is_active_leaf() && !walkthrough::is_walked(step.task));
    let confirmed = schedule.settled().is_none() || scenario.timeline.confirmed == scenario.tasks_fingerprint();
    Gathered::default()
        .unless(!session.participants.is_empty(), "participants", Screen::Participants)
        .unless(!scenario.interviews.is_empty(), "an interview", Screen::Interviews)
        .counted(interviews::parked_count(scenario), "parked question", "", Screen::Parked)
        .counted(unwalked.count(), "step", "to walk through", Screen::Walkthrough)
        .unless(schedule.settled().is_some(), "time required", Screen::Timeline)
        .unless(schedule.available.is_some(), "time available", Screen::TimeAvailable)
        .unless(confirmed, "confirm the timeline", Screen::Timeline)
}

fn tasks(context: &Context<'_>) -> Gathered {
    let scenario = context.scenario;
    let unplanned = scenario
        .outline()
        .into_iter()
        .filter(|step| !step.screened && step.task.steps.len() > 1 && step.task.plan.is_empty());
    Gathered::default()
        .unless(!scenario.goal.is_empty(), "the goal", Screen::Tasks)
        .unless(!scenario.tasks.is_empty(), "the steps", Screen::Tasks)
        .counted(
            unplanned.count() + usize::from(scenario.tasks.len() > 1 && scenario.plan.is_empty()),
            "plan",
            "",
            Screen::Tasks,
        )
}

fn errors(context: &Context<'_>) -> Gathered {
    let errors = &context.scenario.errors;
    let unfed = errors.iter().filter(|error| error.analyse == Some(YesNo::Yes) && error.events.is_empty());
    Gathered::default()
        .unless(!errors.is_empty(), "no error identified", Screen::Errors)
        .counted(errors.iter().filter(|error| error.analyse.is_none()).count(), "error", "to screen", Screen::Errors)
        .counted(unfed.count(), "error", "feeding no event", Screen::Errors)
}

fn model(context: &Context<'_>) -> Gathered {
    let (events, solution) = (&context.scenario.events, context.solution());
    let dependence =
        context.findings().iter().filter(|finding| finding.rule == Rule::DependenceMissing && !finding.is_answered());
    Gathered::default()
        .unless(!events.is_empty(), "no failure event", Screen::Tree)
        .counted(
            events.iter().filter(|event| !solution.is_modelled(&event.id)).count(),
            "event",
            "in no tree",
            Screen::Events,
        )
        .counted(dependence.count(), "dependence level", "", Screen::Tree)
}

fn score(context: &Context<'_>) -> Gathered {
    let provisional = context.solution().events.iter().filter(|quantity| quantity.is_provisional());
    Gathered::default()
        .unless(!context.scenario.events.is_empty(), "no event to score", Screen::Score)
        .counted(provisional.count(), "provisional event", "", Screen::Score)
        .counted(open_warnings(context), "unanswered warning", "", Screen::Findings)
}

/// Before there is an event they would only repeat that the study has not been done.
fn open_warnings(context: &Context<'_>) -> usize {
    let warnings = context.findings().iter().filter(|finding| finding.is_open_warning());
    if context.scenario.events.is_empty() { 0 } else { warnings.count() }
}

fn reduce(context: &Context<'_>) -> Gathered {
    let scenario = context.scenario;
    let answered = |id: &Id| scenario.impact.get(id).is_some_and(|check| check.answer.is_some());
    Gathered::default()
        .unless(prompts().impact.iter().all(|criterion| answered(&criterion.id)), "impact criteria", Screen::Impact)
        .unless(!scenario.measures.is_empty(), "no measure proposed", Screen::Reduce)
}

fn report(context: &Context<'_>) -> Gathered {
    Gathered::default()
        .unless(!context.solution().failure.is_provisional(), "the result is not final", Screen::Score)
        .counted(open_warnings(context), "unanswered warning", "", Screen::Findings)
        .unless(context.session.review.approved.is_some(), "review and sign-off", Screen::Review)
}
