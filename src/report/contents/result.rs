//! A scenario's result as the summary and its chapter give it, and the page for the QRA team.

use std::{cmp::Reverse, collections::BTreeMap};

use super::{
    Case, Study,
    words::{capitalised, lines, named, per_year, required, shown, signs},
};
use crate::{
    analysis::{
        overview::modelled,
        tools::CONDITIONS,
        uncertainty::{JudgedRange, Percentiles},
    },
    methods::Quantity,
    model::{AssumptionStatus, Method, Severity},
    report::{
        document::{Block, Tone},
        table::{Column, Table, row},
        text::{Anchor, Text},
    },
};

impl Case<'_> {
    /// Such as a muster, which has results of its own and no failure probability.
    pub fn has_only_other_results(&self) -> bool {
        self.scenario.events.is_empty() && !self.tools.is_empty()
    }

    pub fn is_provisional(&self) -> bool {
        match self.has_only_other_results() {
            true => self.tools.iter().any(|tool| tool.quantity.is_provisional()),
            false => self.solution.failure.is_provisional(),
        }
    }

    /// The result must not pass for that of a whole muster, which HEPI does not define.
    fn extent(&self) -> Option<String> {
        let actions = modelled(self.scenario, self.solution)
            .filter(|(event, _)| event.governing() == Method::Hepi)
            .count();
        let all = self.scenario.methods.muster.actions.len();
        (actions > 0).then(|| {
            format!("It covers {actions} of the muster's {all} actions, and is no probability for the whole muster.")
        })
    }

    fn judged_range(&self) -> Option<String> {
        let range = JudgedRange::of_total(self.scenario, self.solution);
        range.ends().map(|_| range.shown(self.is_provisional()))
    }

    fn percentiles(&self) -> Option<Percentiles> {
        self.sampled
            .as_ref()?
            .total
            .filter(|total| total.has_spread())
    }

    fn by_condition(&self) -> Option<String> {
        let parts = &self.tools.iter().find(|tool| tool.key == CONDITIONS)?.parts;
        let each = parts.iter().map(|part| {
            format!(
                "{} {}",
                part.title.trim_start_matches("Failure probability, "),
                part.quantity.shown()
            )
        });
        Some(format!(
            "For each case assessed: {}.",
            each.collect::<Vec<String>>().join("; ")
        ))
    }

    /// The scenario's result, with the times that it rests on.
    pub fn result(&self) -> Block {
        if self.has_only_other_results() {
            let results = self
                .tools
                .iter()
                .map(|tool| named(&self.study.marked(&tool.name), tool.quantity.shown()));
            return Block::Callout(Tone::Result, lines(results));
        }
        let failure = &self.solution.failure;
        let schedule = &self.schedule;
        let is_provisional = failure.is_provisional();
        let headline = format!(
            "{}: {}",
            self.study.marked("Failure probability"),
            failure.shown()
        );
        let frequency = self.solution.failure_frequency;
        let frequency = frequency.map(|_| {
            format!(
                "Frequency of failure: {} a year.",
                per_year(frequency, is_provisional)
            )
        });
        let required = schedule
            .required
            .map(|_| format!("Time required: {}.", schedule.required_range()));
        let available = schedule
            .available
            .map(|time| format!("Time available: {time}."));
        let judged = self
            .judged_range()
            .map(|range| format!("Judged range: {range}."));
        let sampled = self
            .percentiles()
            .map(|total| format!("5th to 95th percentile: {}.", total.shown(is_provisional)));
        let acceptance = self.acceptance().map(|held| held.in_a_sentence());
        let further = [
            vec![self.extent(), self.by_condition()],
            vec![judged, sampled],
            vec![frequency],
            vec![acceptance],
            vec![required, available],
        ];
        let further = further.map(|sentences| Text::join(sentences.into_iter().flatten(), " "));
        Block::Callout(
            Tone::Result,
            lines([Text::bold(headline)].into_iter().chain(further)),
        )
    }

    /// What is missing from the result, and what else its reader should know, in full and not by pointing elsewhere.
    pub fn reservations(&self) -> Vec<Block> {
        if self.has_only_other_results() {
            return Vec::new();
        }
        let mut total = self.solution.failure.clone();
        total.flags.notes = self.solution.own_caveats.clone();
        let mut by_caveat: BTreeMap<String, Vec<Text>> = BTreeMap::new();
        for (event, result) in modelled(self.scenario, self.solution)
            .filter(|(event, _)| self.solution.is_leaf(&event.id))
        {
            for caveat in result.caveats() {
                by_caveat
                    .entry(caveat)
                    .or_default()
                    .push(self.event_tag(&event.id));
            }
        }
        let of_events = by_caveat.into_iter().map(|(caveat, events)| {
            Text::join(events, ", ")
                .then(": ")
                .then(signs(&caveat) + ".")
        });
        let mut blocks = Vec::from(super::words::reservations(&total));
        blocks.push(Block::small(lines(of_events)));
        blocks
    }
}

fn by_severity(case: &Case) -> Table {
    let mut sums: BTreeMap<Reverse<Option<Severity>>, (f64, Option<f64>)> = BTreeMap::new();
    for end in case.solution.end_states.iter().filter(|end| end.failed) {
        let (probability, frequency) = sums.entry(Reverse(end.severity)).or_default();
        *probability += end.probability.unwrap_or_default();
        *frequency = end.frequency.map(|own| own + frequency.unwrap_or_default());
    }
    let is_rated = sums.keys().any(|severity| severity.0.is_some());
    let is_provisional = case.is_provisional();
    let rows = sums.into_iter().filter(|_| is_rated).map(
        |(Reverse(severity), (probability, frequency))| {
            let severity = severity.map_or("Not rated".into(), |severity| {
                capitalised(&severity.to_string())
            });
            row![
                severity,
                Quantity::show(Some(probability), is_provisional),
                per_year(frequency, is_provisional)
            ]
        },
    );
    let columns = [
        Column::text("Severity", 4.0),
        Column::number("Probability", 2.0),
        Column::number("Per year", 2.0),
    ];
    Table::new(
        case.study.marked("Failed end states by severity"),
        columns,
        rows,
    )
    .among_the_findings()
}

fn for_the_qra(case: &Case) -> Vec<Block> {
    let scenario = case.scenario;
    let failure = &case.solution.failure;
    let is_provisional = failure.is_provisional();
    let value = Text::bold(case.study.marked(&failure.shown())).then(" for each demand");
    let percentiles = case.percentiles().map(|one| {
        format!(
            "{}, with a median of {}",
            one.shown(is_provisional),
            Percentiles::figure(one.median)
        )
    });
    let frequency = case
        .solution
        .failure_frequency
        .zip(scenario.event_tree.frequency)
        .map(|(failures, demands)| {
            format!(
                "{} a year, from {demands} demands a year",
                per_year(Some(failures), is_provisional)
            )
        });
    let criterion = case.acceptance().map(|held| {
        lines([
            held.in_a_sentence().into(),
            named("Source", &scenario.criterion.source),
        ])
    });
    let facts = Block::facts([
        (
            "Value to use",
            lines([
                value,
                shown(case.extent()).into(),
                shown(case.by_condition()).into(),
            ]),
        ),
        ("Where", required(&scenario.qra_context)),
        ("Failure means", (&scenario.failure).into()),
        ("Judged range", shown(case.judged_range()).into()),
        ("5th to 95th percentile", shown(percentiles).into()),
        ("Frequency of failure", shown(frequency).into()),
        ("Acceptance criterion", criterion.unwrap_or_default()),
    ]);
    let standing = scenario
        .assumptions
        .iter()
        .filter(|one| one.status != AssumptionStatus::Rejected);
    let assumed = standing.map(|one| {
        Text::from(&one.text).then(Text::bold(if one.status == AssumptionStatus::Open {
            " Not yet confirmed."
        } else {
            ""
        }))
    });
    let assumed = Block::section(
        Block::minor_heading("The value holds only under these assumptions"),
        [Block::list(assumed)],
    );
    [
        vec![facts],
        case.reservations(),
        vec![by_severity(case).into()],
        assumed,
    ]
    .concat()
}

/// Nothing, if no scenario has a failure probability.
pub fn qra_chapter(study: &Study, cases: &[Case]) -> Vec<Block> {
    let with_a_result = cases
        .iter()
        .filter(|case| case.solution.failure.value.is_some());
    let sections = with_a_result.flat_map(|case| match study.session.scenarios.len() {
        1 => for_the_qra(case),
        _ => Block::section(Block::heading(2, case.scenario.label()), for_the_qra(case)),
    });
    Block::section(
        Block::heading_at(1, "Input to the QRA", Anchor::new("qra")),
        sections,
    )
}
