//! The total and each event within their ranges.

use crate::{
    analysis::{
        acceptance::Acceptance,
        uncertainty::{
            JUDGED_RANGE_IS, JudgedRange, Line, PERCENTILES_ARE, Percentiles, lines, proposals,
        },
    },
    model::{Choice, Event, Psf},
    text_layout::{
        bars::LogScale,
        ranges::{LEGEND, Ranges},
        text::{count, width},
    },
    tui::{
        page::{Cell, Context, Layout, Page, Panel, Para, Row, Tone, Toned},
        screen::Screen,
    },
};

const WAITING: &str = "being worked out";

fn percentiles_of_the_total(context: &Context<'_>) -> String {
    match context.sampled() {
        Some(sampled) => sampled.total.map_or("none".into(), |total| {
            total.shown(context.solution().failure.is_provisional())
        }),
        None => WAITING.into(),
    }
}

/// For the list of events to score, which must be `live` while `is_waiting`.
pub fn link(context: &Context<'_>) -> Row {
    let percentiles = context.solution().failure.value.map(|_| {
        format!(
            "5th to 95th percentile: {}",
            percentiles_of_the_total(context)
        )
    });
    Row::link(
        "Uncertainty",
        percentiles.unwrap_or_default(),
        Screen::Uncertainty,
    )
    .help("The total and each event within the judged range and the percentiles.")
}

/// Ask before building the page, so that a result which comes meanwhile is not missed.
pub fn is_waiting(context: &Context<'_>) -> bool {
    context.solution().failure.value.is_some() && context.sampled().is_none()
}

fn doubts(context: &Context<'_>, event: &Event) -> Vec<Para> {
    let Some(sheet) = event.worksheet() else {
        return Vec::new();
    };
    let mut paras: Vec<Para> = Vec::new();
    for psf in Psf::ALL.iter().copied() {
        let doubts: Vec<&str> = sheet
            .rating(psf)
            .iter()
            .flat_map(|rating| rating.doubts())
            .map(Choice::label)
            .collect();
        paras.extend(Para::labelled(
            &format!("{} could also be", psf.short()),
            &doubts.join(" or "),
        ));
        for one in proposals(context.scenario, context.schedule(), event, psf) {
            paras.push(Para::new(
                Tone::Open,
                format!(
                    "Proposed for {}: {}, as {}.",
                    psf.short(),
                    one.level,
                    one.because
                ),
            ));
        }
    }
    paras
}

fn detail(line: &Line<'_>) -> Vec<Para> {
    let is_provisional = line.result.is_provisional();
    let percentiles = line.percentiles.map(|one| {
        let distribution = line
            .distribution
            .map(|one| format!("; {}", one.name()))
            .unwrap_or_default();
        format!(
            "{} (median {}{distribution})",
            one.shown(is_provisional),
            Percentiles::figure(one.median)
        )
    });
    let percentiles = percentiles.or(line.distribution.map(|one| format!("none: {}", one.name())));
    let facts = [
        ("Judged range", line.judged.shown(is_provisional)),
        ("5th to 95th percentile", percentiles.unwrap_or_default()),
    ];
    facts
        .iter()
        .filter_map(|(label, text)| Para::labelled(label, text))
        .collect()
}

pub fn page(context: &Context<'_>) -> Page {
    let live = is_waiting(context);
    let sampled = context
        .solution()
        .failure
        .value
        .and_then(|_| context.sampled());
    let lines = lines(context.scenario, context.solution(), sampled);
    let title = |line: &Line<'_>| line.event.map_or("Total", Event::label).to_owned();
    let titles = lines
        .iter()
        .map(|line| width(&title(line)) + 1)
        .fold(0, usize::max)
        .min(context.width * 2 / 5);
    let results = lines
        .iter()
        .map(|line| line.result.shown().len())
        .fold("Result".len(), usize::max);
    let bars = context.width.saturating_sub(titles + results + 2);
    let scale = LogScale::covering(
        lines.iter().flat_map(|line| Ranges::of(line).values()),
        bars,
    );
    let toned = |drawn: String, tone: Tone| {
        Toned::new(tone, drawn)
            .accenting('■', Tone::Bar)
            .accenting('◆', Tone::Strong)
    };
    let row = |line: &Line<'_>| {
        let row = Row::of_cells([
            Cell::new(
                titles,
                if line.event.is_some() {
                    Tone::Plain
                } else {
                    Tone::Strong
                },
                title(line),
            ),
            Cell::new(results, Tone::of_result(line.result), line.result.shown()),
            Cell::of(bars, toned(Ranges::of(line).drawn(scale), Tone::Plain)),
        ]);
        let row = row.detail(detail(line));
        match line.event {
            Some(event) => row
                .key(&event.id)
                .opens(Screen::Worksheet(event.id.clone()))
                .detail(doubts(context, event)),
            None => row.key("the total"),
        }
    };
    let of_event = |event: &Event| {
        Psf::ALL
            .iter()
            .map(|psf| proposals(context.scenario, context.schedule(), event, *psf).len())
            .sum::<usize>()
    };
    let advice = match context.scenario.events.iter().map(of_event).sum() {
        0 if lines[0].judged == JudgedRange::NoDoubtRecorded => Some(
            "No doubt is recorded. On a factor, Q records other levels that could be defended."
                .into(),
        ),
        0 => None,
        proposed => Some(format!(
            "{} proposed by the timeline or by other analysts: see the events.",
            count(proposed, "doubt")
        )),
    };
    let criterion = Acceptance::of(context.scenario, context.solution(), None);
    let method = Panel::new(
        "How",
        [Para::faint(JUDGED_RANGE_IS), Para::faint(PERCENTILES_ARE)],
    );
    let page = Page::new(Layout::Figure, "Uncertainty", PERCENTILES_ARE)
        .with_total(context)
        .heading([
            Cell::plain(titles, ""),
            Cell::new(results, Tone::Faint, "Result"),
            Cell::new(bars, Tone::Faint, scale.axis()),
        ])
        .rows(lines.iter().map(row))
        .footer([Para::from(toned(
            format!("{LEGEND} (our default)"),
            Tone::Faint,
        ))])
        .footer(criterion.map(|held| Para::strong(held.in_a_sentence())))
        .footer(live.then(|| Para::faint(format!("The percentiles are {WAITING}."))))
        .footer(
            sampled
                .and_then(|sampled| sampled.caveat(context.scenario))
                .map(Para::warning),
        )
        .footer(advice.map(|advice| Para::new(Tone::Open, advice)))
        .panel(method);
    Page { live, ..page }
}
