//! Step 7: the impact assessment, the measures, and the result before and after.

use super::{
    Case,
    words::{capitalised, checks, excerpt, lines, named, not_recorded, shown, signs},
};
use crate::{
    analysis::{
        overview::main_drivers,
        reduction::{COMBINING_RULE, Gain, RANKING_RULE, priorities},
    },
    methods::Quantity,
    model::{Id, Measure, MeasureStatus, WhatIf, percent},
    report::{
        diagram::{Bar, BarChart, Scale},
        document::Block,
        look::Colour,
        table::{Column, Table, row},
        text::Text,
    },
    templates::prompts,
};

pub fn section(case: &Case) -> Vec<Block> {
    let mut blocks = vec![Block::heading_at(
        2,
        "Error reduction",
        case.part("reduction"),
    )];
    let impact = checks(
        "Impact criteria; yes calls for further analysis",
        "Answer",
        &case.scenario.impact,
        &prompts().impact,
    );
    blocks.extend(Block::section(
        Block::heading(3, "Impact and priorities"),
        [impact].into_iter().chain(ranking(case)),
    ));

    blocks.push(Block::heading(3, "Recommendations"));
    blocks.push(if case.measures.is_empty() {
        Block::paragraph(not_recorded())
    } else {
        measures(case).into()
    });
    blocks.extend(Block::section(
        Block::heading(3, "Before and after"),
        effects(case),
    ));
    blocks
}

/// Such as `−33 %`.
pub fn change(gain: &Gain) -> String {
    let Some(share) = gain.reduction() else {
        return "not quantified".into();
    };
    let sign = if share > 0.0 {
        "−"
    } else if share < 0.0 {
        "+"
    } else {
        ""
    };
    format!(
        "{sign}{}{}",
        percent(share.abs()),
        if gain.provisional { " provisional" } else { "" }
    )
}

fn is_chosen(measure: &Measure) -> bool {
    measure.chosen && measure.status != MeasureStatus::Rejected
}

pub fn chosen_name(case: &Case) -> String {
    let chosen = case
        .measures
        .iter()
        .zip(1_usize..)
        .filter(|((measure, _), _)| is_chosen(measure));
    let tags = Text::join(chosen.map(|(_, number)| format!("M{number}")), ", ");
    format!(
        "The chosen measures together ({})",
        excerpt(&tags.plain(), 60)
    )
}

pub fn is_ranked(case: &Case) -> bool {
    priorities(case.scenario, case.solution).len() > 1
}

fn ranking(case: &Case) -> Vec<Block> {
    let ranked = priorities(case.scenario, case.solution);
    if ranked.len() < 2 {
        return Vec::new();
    }
    let mark = if case.solution.failure.is_provisional() {
        " provisional"
    } else {
        ""
    };
    let rows = ranked.iter().zip(1_usize..).map(|(one, rank)| {
        row![
            rank.to_string(),
            case.event_link(&one.event.id),
            case.solution.shown_as_counted(&one.event.id),
            shown(one.stake.map(|stake| percent(stake) + mark)),
            shown(one.severity),
            signs(&main_drivers(one.event))
        ]
    });
    let columns = [
        Column::text("Rank", 0.5),
        Column::text("Event", 4.5),
        Column::number("HEP", 1.0),
        Column::number("At stake", 1.0),
        Column::text("Severity", 1.3),
        Column::text("Driven by", 4.0),
    ];
    vec![
        Table::new(
            case.study.marked("Events in order of priority"),
            columns,
            rows,
        )
        .into(),
        Block::small(case.study.in_full_only(RANKING_RULE)),
    ]
}

fn measures(case: &Case) -> Table {
    let rows = case
        .measures
        .iter()
        .zip(1_usize..)
        .map(|((measure, _), number)| {
            let against = [
                capitalised(&shown(measure.kind)).into(),
                named(
                    "Errors",
                    Text::join(measure.errors.iter().map(|id| case.error_tag(id)), ", "),
                ),
                named(
                    "PSFs",
                    Text::join(measure.psfs.iter().map(|psf| psf.short()), ", "),
                ),
            ];

            let what = lines([Text::bold(measure.label()), (&measure.description).into()]);
            row![
                format!("M{number}"),
                what,
                lines(against),
                &measure.owner,
                shown(measure.due),
                capitalised(&measure.status.to_string())
            ]
            .at(case.anchor("measure", &measure.id))
        });
    let columns = Column::texts([
        ("No.", 0.4),
        ("Measure", 5.6),
        ("Aimed at", 3.0),
        ("Owner", 1.5),
        ("Due", 1.2),
        ("Status", 1.2),
    ]);
    Table::new("Measures, the largest gain first", columns, rows).among_the_findings()
}

fn effects(case: &Case) -> Vec<Block> {
    let numbered = case
        .measures
        .iter()
        .zip(1_usize..)
        .filter(|((_, gain), _)| !gain.events.is_empty());
    let single: Vec<_> = numbered
        .map(|((measure, gain), number)| (format!("M{number}"), *measure, gain))
        .collect();
    if single.is_empty() {
        return Vec::new();
    }
    let name = |tag: &str, measure: &Measure| {
        format!(
            "{tag} {}{}",
            measure.label(),
            if measure.status == MeasureStatus::Rejected {
                " (rejected)"
            } else {
                ""
            }
        )
    };
    let together = case
        .chosen
        .iter()
        .filter(|gain| !gain.events.is_empty())
        .map(|gain| (chosen_name(case), gain));
    let all: Vec<(String, &Gain)> = single
        .iter()
        .map(|(tag, measure, gain)| (name(tag, measure), *gain))
        .chain(together)
        .collect();

    let before = &case.solution.failure;
    let mut chart = BarChart::new("Failure probability of the scenario", Scale::Linear)
        .coloured_series([("Before", Colour::SKY), ("After", Colour::BLUE)]);
    if let Some(limit) = case
        .acceptance()
        .and_then(|held| held.highest_probability)
        .filter(|limit| *limit <= 1.0)
    {
        chart = chart.marker(limit, "Criterion");
    }
    let after = |gain: &Gain| Quantity::show(gain.after, gain.provisional);
    for (label, gain) in &all {
        let bars = [
            Bar::new(before.value.unwrap_or(0.0), before.shown()),
            Bar::new(gain.after.unwrap_or(0.0), after(gain)),
        ];
        chart.group(label, bars.map(Some));
    }
    let totals = all.iter().enumerate().map(|(index, (label, gain))| {
        let mut events: Vec<_> = gain.events.iter().collect();
        events.sort_by_key(|one| case.position(&one.event.id));
        let events = events.iter().map(|one| {
            case.event_tag(&one.event.id).then(format!(
                " {} → {}",
                one.before.shown(),
                one.after.shown()
            ))
        });
        row![label, lines(events), after(gain), change(gain)].strong_if(index == single.len())
    });
    let columns = [
        Column::text("Measure", 5.0),
        Column::text("Events changed", 3.0),
        Column::number("Result", 1.2),
        Column::number("Change", 1.4),
    ];
    let judgements = single.iter().flat_map(|(tag, measure, _)| {
        measure.what_if.iter().map(move |(id, what_if)| {
            row![
                Text::link(tag, case.anchor("measure", &measure.id)),
                case.event_link(id),
                judgement(case, id, what_if)
            ]
        })
    });
    let judged = Column::texts([
        ("No.", 0.4),
        ("Event", 3.5),
        ("What would change, and why", 7.0),
    ]);
    vec![
        Block::paragraph(format!(
            "These are what-if results. The result of the study stays {} until the measures are in place and scored.",
            before.shown()
        )),
        Block::paragraph(shown(case.acceptance().map(|held| held.in_a_sentence()))),
        chart
            .figure(
                case.study
                    .marked("The result before and after each measure"),
                case.study.columns,
            )
            .into(),
        Table::new(case.study.marked("Effect of the measures"), columns, totals).into(),
        Block::small(if all.len() > single.len() {
            case.study.in_full_only(COMBINING_RULE)
        } else {
            ""
        }),
        Table::new("What-if judgements", judged, judgements).into(),
    ]
}

fn judgement(case: &Case, event: &Id, what_if: &WhatIf) -> Text {
    let sheet = case
        .event(event)
        .and_then(|event| event.worksheet())
        .unwrap_or_default();
    let levels = what_if.petro_hra.ratings().map(|(psf, rating)| {
        let before = Text::from(shown(sheet.level(psf))).or("not scored");
        let moved = rating
            .level
            .map(|level| before.then(format!(" → {level}.")))
            .unwrap_or_default();
        let cited = [case.cite_all(&rating.cites)];
        lines(
            [named(
                psf.short(),
                Text::join([moved, (&rating.why).into()], " "),
            )]
            .into_iter()
            .chain(cited),
        )
    });
    lines(levels.chain([
        named("Probability", shown(what_if.probability)),
        (&what_if.why).into(),
    ]))
}
