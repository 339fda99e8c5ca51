//! Times from each operator in turn, and then together (§18.1.3).

use crate::{
    analysis::team::consensus::{estimators, span},
    model::{Estimate, Id, Participant, TimeUnit, TimelineStep},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Cell, Context, Field, Layout, Page, Para, Row, Tone, Workshop},
        screen::{Screen, TeamScreen},
    },
};

pub fn link(context: &Context<'_>) -> Option<Row> {
    let asked = estimators(context.session, context.scenario).len();
    let label = format!("Estimates from {}", count(asked, "operator"));
    (asked > 0).then(|| Row::link(label, "", TeamScreen::Estimates.into()).key("estimates"))
}

fn said(step: &TimelineStep, who: &Id) -> Option<Estimate> {
    *step.estimates.get(who)?
}

/// Shows no time, so that it can be on the screen between two operators.
pub fn operators(context: &Context<'_>) -> Page {
    let about = "Ask each operator alone and before any discussion, so that nobody is led by another's figure (§18.1.3).";
    let page = Page::list("Operators' estimates", about);
    let steps = &context.scenario.timeline.steps;
    if steps.is_empty() {
        return page.row(Row::link(
            "First, put the steps on the timeline",
            "",
            Screen::Timeline,
        ));
    }
    let row = |one: &Participant| {
        let given = steps
            .iter()
            .filter(|step| said(step, &one.id).is_some())
            .count();
        let screen = TeamScreen::EstimatesOf(one.id.clone()).into();
        Row::link(
            one.label(),
            format!("{given} of {} steps", steps.len()),
            screen,
        )
        .key(&one.id)
    };
    let last = match context.session.participants.is_empty() {
        true => Row::link("First, add the participants", "", Screen::Participants),
        false => Row::link(
            "Show them together",
            "",
            TeamScreen::EstimatesTogether.into(),
        ),
    };
    page.rows(context.session.participants.iter().map(row))
        .row(last)
        .footer([Para::faint(
            "Each operator's form shows only their own times.",
        )])
}

pub fn of_one(context: &Context<'_>, id: &Id) -> Option<Page> {
    let one = context.session.participants.get(id)?;
    let scenario = context.scenario_slot();
    let steps = part!(scenario.timeline.steps);
    let rows = steps.items().zip(&context.schedule().bars).map(|(step, bar)| {
        Row::time(&bar.title, part!(step.estimates).under(id))
            .key(&step.id)
            .detail([Para::strong(&bar.title)])
            .help("How long would an average operator take? One time (45 s, 1:30) or low/likely/high (18/20/25 s).")
    });
    let screens = context
        .session
        .participants
        .iter()
        .map(|one| TeamScreen::EstimatesOf(one.id.clone()).into());
    let page = Page::form(
        format!("Times from {}", one.label()),
        "One operator's own estimates. Nobody else's are shown.",
    );
    Some(page.rows(rows).actions(Action::neighbours(
        "operator",
        screens,
        &TeamScreen::EstimatesOf(id.clone()).into(),
    )))
}

/// `only` is one step; without it, every step whose duration is not known.
fn adopt(workshop: &mut dyn Workshop, only: Option<&Id>) {
    let known = workshop
        .context()
        .schedule()
        .bars
        .iter()
        .map(|bar| bar.duration.estimate().is_some());
    let known: Vec<bool> = known.collect();
    let mut taken: usize = 0;
    if workshop.change_scenario("use the operators' estimates", |scenario| {
        for (step, known) in scenario.timeline.steps.iter_mut().zip(known) {
            if let Some(span) = span(step).filter(|_| only.map_or(!known, |id| *id == step.id)) {
                step.duration = Some(span);
                taken += 1;
            }
        }
    }) {
        workshop.say(format!(
            "Set the duration of {} to the operators' span.",
            count(taken, "step")
        ));
        workshop.step_cursor(isize::from(only.is_some()));
    }
}

pub fn together(context: &Context<'_>) -> Page {
    let asked = estimators(context.session, context.scenario);
    let scenario = context.scenario_slot();
    let cells = (context.width * 3 / 4 / (asked.len() + 1)).clamp(7, 24);
    let labels = context
        .width
        .saturating_sub(cells * (asked.len() + 1))
        .clamp(12, 60);
    let line = |tone: Tone, label: &str, values: Vec<String>| {
        let values = values
            .into_iter()
            .map(|value| Cell::new(cells - 1, tone, value));
        std::iter::once(Cell::new(labels, tone, label))
            .chain(values)
            .collect::<Vec<Cell>>()
    };
    let told = scenario
        .timeline
        .steps
        .iter()
        .flat_map(|step| asked.iter().filter_map(|one| said(step, &one.id)));
    let unit = TimeUnit::fitting(
        told.chain(
            context
                .schedule()
                .bars
                .iter()
                .filter_map(|bar| bar.duration.estimate()),
        ),
    );
    let shown = |time: Option<Estimate>| time.map_or("-".into(), |time| unit.range(time));
    let steps = part!(scenario.timeline.steps);
    let rows = steps
        .items()
        .zip(&context.schedule().bars)
        .map(|(step, bar)| {
            let id = step.id.clone();
            let times = || asked.iter().map(|one| shown(said(&step, &one.id)));
            let each: Vec<String> = asked
                .iter()
                .zip(times())
                .map(|(one, time)| format!("{} {time}", one.label()))
                .collect();
            let proposal = span(&step).map(|span| {
                Para::plain(format!(
                    "Span {span:#}: lowest, median and highest (our default)."
                ))
            });
            let tone = if bar.duration.estimate().is_none() {
                Tone::Open
            } else {
                Tone::Plain
            };
            Row::of_cells(line(
                tone,
                &bar.title,
                times().chain([shown(bar.duration.estimate())]).collect(),
            ))
            .key(&step.id)
            .editing(Field::value(
                format!("Agreed duration of {}", bar.title),
                part!(step.duration),
            ))
            .action(
                Action::new(Command::Use, move |workshop| adopt(workshop, Some(&id)))
                    .on("the span of the estimates as its duration"),
            )
            .detail(
                [
                    Para::strong(&bar.title).on_one_line(),
                    Para::plain(each.join(", ")),
                ]
                .into_iter()
                .chain(proposal),
            )
        });
    let names = asked
        .iter()
        .map(|one| one.label().to_owned())
        .chain(["Used".into()]);
    let about = "Every operator's time for each step. Discuss the spread; only the duration under Used enters the timeline.";
    Page::new(Layout::Figure, "Estimates together", about)
        .summary(format!("Required {}", context.schedule().required_range()))
        .heading(line(Tone::Strong, "", names.collect()))
        .rows(rows)
        .action(Action::new(Command::UseEverySpan, |workshop| {
            adopt(workshop, None)
        }))
}
