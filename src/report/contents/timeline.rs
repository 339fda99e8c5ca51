//! The timeline analysis: time required against time available.

use rustc_hash::FxHashMap;

use super::{
    Case,
    words::{capitalised, lines, named, required, required_section, sentence, shown},
};
use crate::{
    analysis::{
        methods_used::uses_petro_hra,
        overview::{time_level, timed_action},
        timeline::{Bar, Measured, Schedule},
    },
    model::{Choice, Id, Level, TimelineStep, is_default},
    report::{
        diagram::Figure,
        document::Block,
        figures::timeline::{Gantt, Kind, Step},
        table::{Column, Table, row},
        text::Text,
    },
    text_layout::gantt,
};

pub fn section(case: &Case) -> Vec<Block> {
    let heading = Block::heading_at(2, "Timeline", case.part("timeline"));
    if is_default(&case.scenario.timeline) {
        return required_section(heading, []);
    }
    let schedule = &case.schedule;
    let gaps = (!schedule.gaps.is_empty()).then(|| {
        named(
            "The time required is provisional",
            sentence(&schedule.gaps.join("; ")),
        )
    });
    let key = "A time is the likely one. A range in brackets runs from the optimistic to the conservative.";
    let plain = gantt::chart(schedule, case.study.columns);
    vec![
        heading,
        facts(case),
        Block::warning(gaps.unwrap_or_default()),
        Figure::new("Timeline", chart(schedule).parts(), plain).into(),
        steps(case).into(),
        Block::small(if schedule.bars.is_empty() { "" } else { key }),
    ]
}

fn facts(case: &Case) -> Block {
    let timeline = &case.scenario.timeline;
    let schedule = &case.schedule;
    let cue = schedule.first_cue.estimate().map(|at| {
        let timed = matches!(
            schedule.first_cue,
            crate::analysis::timeline::Measured::Timed(_)
        );
        format!(
            "{at:#} ({}{})",
            if timed {
                "taken as the start of the first step: "
            } else {
                ""
            },
            schedule.first_cue.origin()
        )
    });
    let available = timeline.available.map(|time| {
        lines([
            Text::bold(time.to_string()),
            named("Basis", required(&timeline.basis)),
        ])
    });
    let suggestion = schedule
        .suggestion
        .as_ref()
        .filter(|_| uses_petro_hra(case.scenario) || case.scenario.events.is_empty())
        .map(|one| {
            format!(
                "{} {}",
                sentence(&one.level.to_string()),
                if case.study.is_for_client() {
                    &one.basis
                } else {
                    &one.why
                }
            )
        });
    let last = timed_action(case.scenario).map(|(event, _)| &event.id);
    let scored = case
        .scenario
        .events
        .iter()
        .filter(|event| event.worksheet().is_some())
        .filter_map(|event| {
            let level = time_level(event);
            let is_last = last == Some(&event.id);
            let name = level.map_or("Not scored".into(), |level| capitalised(level.label()));
            let line = || {
                Text::from(format!("{name}, on "))
                    .then(case.event_link(&event.id))
                    .then(if is_last { ", the final action" } else { "" })
            };
            (is_last || level.is_some_and(|level| level.standing() != Level::Nominal)).then(line)
        });
    Block::facts([
        (
            "First cue",
            lines([
                &*cue.unwrap_or("Not recorded; counted as 0 s.".into()),
                &*timeline.cue,
            ]),
        ),
        ("Time required", Text::bold(schedule.required_range())),
        (
            "Takes effect at",
            shown(schedule.effect.map(|at| format!("{at:#}"))).into(),
        ),
        (
            "Time available",
            required(available.unwrap_or_else(|| named("Basis", &timeline.basis))),
        ),
        ("Suggested Time level", shown(suggestion).into()),
        ("Scored Time level", lines(scored)),
    ])
}

fn kind(bar: &Bar) -> Kind {
    match bar {
        Bar {
            duration: Measured::Missing,
            ..
        } => Kind::Untimed,
        Bar { critical: true, .. } => Kind::Critical,
        Bar { effect: true, .. } => Kind::Effect,
        Bar { optional: true, .. } => Kind::Optional,
        _ => Kind::Other,
    }
}

fn chart(schedule: &Schedule) -> Gantt {
    let step = |bar: &Bar| {
        let label = if bar.who.is_empty() {
            bar.title.clone()
        } else {
            format!("{} ({})", bar.title, bar.who)
        };
        Step {
            label,
            start: bar.start.likely(),
            end: bar.end,
            kind: kind(bar),
        }
    };
    let mark = match schedule.settled() {
        Some(required) if required.is_exact() => "no spread",
        Some(_) => "conservative",
        None => "provisional",
    };
    Gantt {
        steps: schedule.bars.iter().map(step).collect(),
        first_cue: schedule.first_cue.estimate().map(|cue| cue.likely()),
        required: schedule
            .required
            .map(|time| (time.high(), format!("Required {} ({mark})", time.high()))),
        available: schedule.available,
    }
}

fn steps(case: &Case) -> Table {
    let bars = &case.schedule.bars;
    let titles: FxHashMap<&Id, &str> = bars
        .iter()
        .map(|bar| (&bar.id, bar.title.as_str()))
        .collect();
    let unit = case.schedule.unit();
    let row = |(bar, step): (&Bar, &TimelineStep)| {
        let after = Text::join(
            step.after.iter().filter_map(|id| titles.get(id).copied()),
            "; ",
        );
        let basis = [
            sentence(&bar.duration.origin()).into(),
            named("After", after),
            named("Not before", shown(step.start)),
            (&step.note).into(),
        ];
        let role = if kind(bar) == Kind::Other {
            ""
        } else {
            kind(bar).name()
        };
        let duration = Text::from(shown(
            bar.duration.estimate().map(|takes| unit.range(takes)),
        ))
        .or("not known");
        row![
            lines([Text::bold(&bar.title), role.into()]),
            &bar.who,
            duration,
            unit.range(bar.end),
            lines(basis)
        ]
    };
    let columns = [
        Column::text("Step", 3.5),
        Column::text("Who", 1.2),
        Column::number("Takes", 1.5),
        Column::number("Ends at", 2.6),
        Column::text("Basis", 3.8),
    ];
    Table::new(
        "Times of the steps",
        columns,
        bars.iter()
            .zip(case.scenario.timeline.steps.iter())
            .map(row),
    )
}
