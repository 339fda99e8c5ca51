//! What is still open in each step.

use crate::{
    analysis::checks::Rule,
    model::{AssumptionStatus, Choice, Id, YesNo},
    templates::prompts,
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Context, Tone, Toned},
        screen::{Screen, Step},
        screens::data::{interviews, walkthrough},
    },
};

/// A thing to do, and where.
pub type Open = (String, Screen);

/// How far a step of the study has come.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    NotBegun,
    Begun,
    Done,
    /// Even the number of findings can give the time available away.
    Hidden,
}

/// For each step, in order.
pub struct Progress(Vec<(Standing, Vec<Open>)>);

fn is_begun(context: &Context<'_>, step: Step) -> bool {
    let Context {
        session, scenario, ..
    } = context;
    match step {
        Step::Scenario => true,
        Step::Data => {
            let has_times = !scenario.runs.is_empty() || !scenario.timeline.steps.is_empty();
            has_times || !session.participants.is_empty() || !scenario.interviews.is_empty()
        }
        Step::Tasks => !scenario.tasks.is_empty(),
        Step::Errors => !scenario.errors.is_empty(),
        Step::Model | Step::Score => !scenario.events.is_empty(),
        Step::Reduce => !scenario.measures.is_empty(),
        Step::Report => !context.solution().failure.is_provisional(),
    }
}

/// Such as `2 parked questions (2f)`.
pub fn with_its_key((what, screen): &Open) -> Toned {
    let leading_there = Command::ALL.iter().map(|command| command.declaration());
    let key = leading_there
        .filter(|command| command.screen.as_ref() == Some(screen))
        .find_map(|command| command.typed);
    Toned::plain(what).then(
        Tone::Key,
        key.map(|key| format!(" ({key})")).unwrap_or_default(),
    )
}

/// What is still open, as it is found.
#[derive(Default)]
struct Gathered(Vec<Open>);

impl Gathered {
    fn unless(mut self, done: bool, what: &str, screen: Screen) -> Self {
        if !done {
            self.0.push((what.to_owned(), screen));
        }
        self
    }

    /// Such as `2 steps` and `not walked through`.
    fn counted(self, number: usize, noun: &str, state: &str, screen: Screen) -> Self {
        self.unless(
            number == 0,
            format!("{} {state}", count(number, noun)).trim_end(),
            screen,
        )
    }
}

impl Progress {
    pub fn of(context: &Context<'_>) -> Self {
        let open = |step: Step| match step {
            Step::Scenario => scenario(context),
            Step::Data => data(context),
            Step::Tasks => tasks(context),
            Step::Errors => errors(context),
            Step::Model => model(context),
            Step::Score => score(context),
            Step::Reduce => reduce(context),
            Step::Report => report(context),
        };
        let of_step = |&step: &Step| {
            if context.preferences.blind && matches!(step, Step::Score | Step::Report) {
                return (Standing::Hidden, Vec::new());
            }
            let open = open(step).0;
            let unfinished = if is_begun(context, step) {
                Standing::Begun
            } else {
                Standing::NotBegun
            };
            (
                if open.is_empty() {
                    Standing::Done
                } else {
                    unfinished
                },
                open,
            )
        };
        Self(Step::ALL.iter().map(of_step).collect())
    }

    pub fn open(&self, step: Step) -> &[Open] {
        &self.0[step as usize].1
    }

    pub fn standing(&self, step: Step) -> Standing {
        self.0[step as usize].0
    }

    /// In the order of the steps.
    pub fn all_open(&self) -> impl Iterator<Item = &Open> {
        self.0.iter().flat_map(|(_, open)| open)
    }

    pub fn listed(&self, step: Step) -> String {
        self.open(step)
            .iter()
            .map(|(what, _)| what.as_str())
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// What is open on this very screen; or else, on one that leads to others, the next thing and the way there.
    pub fn advice(&self, screen: &Screen) -> Option<Toned> {
        let of_its_step = screen
            .step()
            .map(|step| self.open(step))
            .unwrap_or_default();
        let here: Vec<&str> = of_its_step
            .iter()
            .filter(|(_, at)| at == screen)
            .map(|(what, _)| what.as_str())
            .collect();
        if !here.is_empty() {
            return Some(Toned::new(Tone::Open, "Open: ").then(Tone::Plain, here.join(", ")));
        }
        let next = match screen.step() {
            None if *screen == Screen::Overview => self.all_open().next(),
            Some(step) if step.screen() == *screen => of_its_step.first(),
            _ => None,
        };
        Some(Toned::new(Tone::Open, "Next: ").followed_by(with_its_key(next?)))
    }
}

fn scenario(context: &Context<'_>) -> Gathered {
    let Context {
        session, scenario, ..
    } = context;
    let unanswered = prompts()
        .meeting
        .iter()
        .filter(|prompt| scenario.meeting.get(&prompt.id).is_none());
    let described = |id: &Id| {
        scenario
            .description
            .get(id)
            .is_some_and(|topic| !topic.description.is_empty())
    };
    let undescribed = prompts()
        .description
        .iter()
        .filter(|prompt| &*prompt.id != "deviations" && !described(&prompt.id));
    Gathered::default()
        .unless(
            !session.title.is_empty() && !session.facility.is_empty(),
            "study details",
            Screen::Study,
        )
        .unless(
            !scenario.success.is_empty() && !scenario.failure.is_empty(),
            "success and failure",
            Screen::Criteria,
        )
        .counted(unanswered.count(), "meeting question", "", Screen::Meeting)
        .unless(
            !session.documents.is_empty(),
            "documents",
            Screen::Documents,
        )
        .counted(
            undescribed.count(),
            "topic",
            "to describe",
            Screen::Description,
        )
        .counted(
            scenario
                .assumptions
                .iter()
                .filter(|one| one.status == AssumptionStatus::Open)
                .count(),
            "assumption",
            "",
            Screen::Assumptions,
        )
        .counted(
            scenario
                .actions
                .iter()
                .filter(|action| !action.done)
                .count(),
            "action",
            "",
            Screen::Actions,
        )
        .counted(
            scenario
                .deviations
                .iter()
                .filter(|one| one.decision.is_none())
                .count(),
            "deviation",
            "to screen",
            Screen::Deviations,
        )
}

fn data(context: &Context<'_>) -> Gathered {
    let Context {
        session, scenario, ..
    } = context;
    let schedule = context.schedule();
    let unwalked = scenario
        .outline()
        .into_iter()
        .filter(|step| step.is_active_leaf() && !walkthrough::is_walked(step.task));
    let confirmed = schedule.settled().is_none()
        || scenario.timeline.confirmed.text == scenario.tasks_fingerprint();
    Gathered::default()
        .unless(
            !session.participants.is_empty(),
            "participants",
            Screen::Participants,
        )
        .unless(
            !scenario.interviews.is_empty(),
            "an interview",
            Screen::Interviews,
        )
        .counted(
            interviews::parked_count(scenario),
            "parked question",
            "",
            Screen::Parked,
        )
        .counted(
            unwalked.count(),
            "step",
            "to walk through",
            Screen::Walkthrough,
        )
        .unless(
            schedule.settled().is_some(),
            "time required",
            Screen::Timeline,
        )
        .unless(
            schedule.available.is_some(),
            "time available",
            Screen::TimeAvailable,
        )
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
    let unfed = errors
        .iter()
        .filter(|error| error.analyse == Some(YesNo::Yes) && error.events.is_empty());
    Gathered::default()
        .unless(!errors.is_empty(), "no error identified", Screen::Errors)
        .counted(
            errors
                .iter()
                .filter(|error| error.analyse.is_none())
                .count(),
            "error",
            "to screen",
            Screen::Errors,
        )
        .counted(unfed.count(), "error", "feeding no event", Screen::Errors)
}

fn model(context: &Context<'_>) -> Gathered {
    let events = &context.scenario.events;
    let solution = context.solution();
    let dependence = context
        .findings()
        .iter()
        .filter(|finding| finding.rule == Rule::DependenceMissing && !finding.is_answered());
    Gathered::default()
        .unless(!events.is_empty(), "no failure event", Screen::Tree)
        .counted(
            events
                .iter()
                .filter(|event| !solution.is_modelled(&event.id))
                .count(),
            "event",
            "in no tree",
            Screen::Events,
        )
        .counted(dependence.count(), "dependence level", "", Screen::Tree)
}

fn score(context: &Context<'_>) -> Gathered {
    let provisional = context
        .solution()
        .events
        .iter()
        .filter(|quantity| quantity.is_provisional());
    Gathered::default()
        .unless(
            !context.scenario.events.is_empty(),
            "no event to score",
            Screen::Score,
        )
        .counted(provisional.count(), "provisional event", "", Screen::Score)
        .counted(
            open_warnings(context),
            "unanswered warning",
            "",
            Screen::Findings,
        )
}

/// Before there is an event they would only repeat that the study has not been done.
fn open_warnings(context: &Context<'_>) -> usize {
    let warnings = context
        .findings()
        .iter()
        .filter(|finding| finding.is_open_warning());
    if context.scenario.events.is_empty() {
        0
    } else {
        warnings.count()
    }
}

fn reduce(context: &Context<'_>) -> Gathered {
    let scenario = context.scenario;
    let answered = |id: &Id| {
        scenario
            .impact
            .get(id)
            .is_some_and(|check| check.answer.is_some())
    };
    Gathered::default()
        .unless(
            prompts()
                .impact
                .iter()
                .all(|criterion| answered(&criterion.id)),
            "impact criteria",
            Screen::Impact,
        )
        .unless(
            !scenario.measures.is_empty(),
            "no measure proposed",
            Screen::Reduce,
        )
}

fn report(context: &Context<'_>) -> Gathered {
    Gathered::default()
        .unless(
            !context.solution().failure.is_provisional(),
            "the result is not final",
            Screen::Score,
        )
        .counted(
            open_warnings(context),
            "unanswered warning",
            "",
            Screen::Findings,
        )
        .unless(
            context.session.review.approved.is_some(),
            "review and sign-off",
            Screen::Review,
        )
}
