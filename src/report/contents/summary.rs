//! The one-page summary: result, main drivers, recommendations and open findings.

use rustc_hash::FxHashMap;

use super::{
    Case, Study, comparison, reduction,
    words::{count, excerpt, lines, named, not_recorded, paragraphs, sentence, shown, signs},
};
use crate::{
    analysis::{
        cross_checks::side_by_side,
        overview::{main_drivers, shares},
        tools::CONDITIONS,
        trees::BranchResult,
    },
    methods::{Quantity, petro_hra::credits_text},
    model::{Dependence, Event, Id, Leg, MeasureStatus, percent},
    report::{
        document::Block,
        table::{Column, Table, row},
        text::Text,
        write::fits_one_page,
    },
};

const MOST_ROWS: usize = 10;
const TITLE: usize = 90;

/// How many scenarios have a provisional result or none.
pub fn unsettled(cases: &[Case]) -> usize {
    cases.iter().filter(|case| case.is_provisional()).count()
}

pub fn warnings(study: &Study, cases: &[Case]) -> Vec<Block> {
    let warning = |word, text: &str| Block::warning(Text::bold(word).then(" ").then(text));
    let illustrative = "This study is an example. Its numbers must not enter a decision.";
    let which = match cases {
        [_] => "The result".to_owned(),
        _ => format!(
            "The result of {} of the {} scenarios",
            unsettled(cases),
            cases.len()
        ),
    };
    let provisional = format!(
        "{which} rests on judgements that are missing or unconfirmed, and is not ready for the QRA."
    );
    let all = [
        study
            .session
            .illustrative
            .then(|| warning("Illustrative.", illustrative)),
        (unsettled(cases) > 0).then(|| warning("Provisional.", &provisional)),
    ];
    all.into_iter().flatten().collect()
}

/// The study's, or else those of its only scenario.
pub fn conclusions<'a>(study: &Study<'a>) -> &'a str {
    let scenarios = &study.session.scenarios;
    study.session.conclusions.or(scenarios
        .at(0)
        .filter(|_| scenarios.len() == 1)
        .map_or("", |only| &only.conclusions))
}

/// As many parts of a result as fit beside it.
const MOST_PARTS: usize = 5;

fn further_results(cases: &[Case]) -> Digest {
    let rows = cases.iter().flat_map(|case| {
        // The result above gives the totals by condition.
        case.tools
            .iter()
            .filter(|tool| cases.len() > 1 || tool.key != CONDITIONS)
            .map(move |tool| {
                let parts = tool.parts.iter().filter(|_| tool.parts.len() <= MOST_PARTS);
                let parts =
                    lines(parts.map(|part| format!("{}: {}", part.title, part.quantity.shown())));
                let working = tool
                    .quantity
                    .value
                    .map(|_| excerpt(&sentence(&signs(&tool.quantity.working)), 2 * TITLE));
                row![
                    &tool.name,
                    within(case, cases),
                    tool.quantity.shown(),
                    lines([shown(working).into(), parts])
                ]
            })
    });
    let columns = [
        Column::text("Result", 3.5),
        Column::text("Scenario", 2.5),
        Column::number("Value", 1.3),
        Column::text("In detail", 6.0),
    ];
    Digest {
        title: "Further results",
        table: Table::new("", columns, rows),
        if_empty: Text::default(),
        remark: Text::default(),
    }
}

/// Lists as many of each kind of item as one page can hold.
pub fn chapter(study: &Study, cases: &[Case]) -> Vec<Block> {
    if cases.is_empty() {
        return vec![
            Block::heading(1, "Summary"),
            Block::warning("The study has no scenario yet, and so no result."),
        ];
    }
    let mut lists = vec![
        further_results(cases),
        drivers(cases),
        recommendations(cases),
    ];
    lists.extend(study.in_full_only(Some(open_findings(cases))));
    let with = |most: usize, lists: &[Digest]| {
        let mut blocks = vec![Block::heading(1, "Summary")];
        blocks.extend(result(study, cases, most));
        blocks.extend(warnings(study, cases));
        blocks.extend(Block::section(
            Block::minor_heading("Conclusions"),
            paragraphs(conclusions(study)),
        ));
        blocks.extend(lists.iter().flat_map(|list| list.blocks(most)));
        blocks
    };
    let whole = (1..=MOST_ROWS).rev().map(|most| with(most, &lists));
    // The further results also stand in their scenarios' chapters, so they give way first.
    let without_further_results = std::iter::once_with(|| with(1, &lists[1..]));
    whole
        .chain(without_further_results)
        .find(|blocks| fits_one_page(blocks))
        .unwrap_or_else(|| with(1, &lists))
}

/// One list of the summary, the most important row first.
struct Digest {
    title: &'static str,
    table: Table,
    if_empty: Text,
    remark: Text,
}

impl Digest {
    fn blocks(&self, most: usize) -> Vec<Block> {
        let all = &self.table.rows;
        let first = Table::new(
            "",
            self.table.columns.clone(),
            all.iter().take(most).cloned(),
        );
        let body = if all.is_empty() {
            Block::paragraph(self.if_empty.clone())
        } else {
            first.into()
        };
        let remark = Text::join([left_out(most, all.len()).into(), self.remark.clone()], " ");
        Block::section(
            Block::minor_heading(self.title),
            [body, Block::small(remark)],
        )
    }
}

fn left_out(shown: usize, all: usize) -> String {
    if all > shown {
        format!("These are the first {shown} of {all}.")
    } else {
        String::new()
    }
}

fn result(study: &Study, cases: &[Case], most: usize) -> Vec<Block> {
    if let [case] = cases {
        let scenario = case.scenario;
        // The conclusions say what matters, and the page for the QRA what failure means.
        let about = if conclusions(study).is_empty() {
            lines([
                excerpt(&scenario.summary, 420).into(),
                named("Failure", excerpt(&scenario.failure, 200)),
            ])
        } else {
            excerpt(&scenario.summary, 420).into()
        };
        return vec![
            Block::paragraph(
                Text::bold(format!("{}.", excerpt(scenario.label(), TITLE)))
                    .then(" ")
                    .then(about),
            ),
            case.result(),
        ];
    }
    // The results matter more than any other list.
    let most = 2 * most;
    let mut worst: Vec<&Case> = cases.iter().collect();
    let probability = |case: &Case| case.solution.failure.value.unwrap_or(f64::INFINITY);
    worst.sort_by(|a, b| probability(b).total_cmp(&probability(a)));
    vec![
        Block::minor_heading(study.marked("Results, highest first")),
        comparison::results("", worst.into_iter().take(most), TITLE).into(),
        Block::small(left_out(most, cases.len())),
    ]
}

/// Names the scenario when there are several.
fn within(case: &Case, cases: &[Case]) -> Text {
    if cases.len() > 1 {
        Text::link(excerpt(case.scenario.label(), TITLE / 2), case.part("top"))
    } else {
        Text::default()
    }
}

/// By main-line event, what must fail after it, such as `Recovery E5 fails with 0.505 (high dependence)`.
fn recoveries<'a>(case: &Case<'a>) -> FxHashMap<&'a Id, Text> {
    let told = |branch: &BranchResult| {
        let dependence = branch.dependence.filter(|level| *level != Dependence::Zero);
        let dependence = shown(dependence.map(|level| format!(" ({level} dependence)")));
        let probability = Quantity::show(branch.probability, branch.provisional);
        Text::from("Recovery ")
            .then(case.event_tag(&branch.event))
            .then(format!(" fails with {probability}{dependence}"))
    };
    let families = case
        .solution
        .branches
        .chunk_by(|_, next| next.path.len() > 1);
    let family = |branches: &'a [BranchResult]| {
        let recoveries = branches
            .iter()
            .filter(|branch| matches!(branch.path[..], [_, Leg::Recovery(_)]));
        Some((
            &branches.first()?.event,
            lines(recoveries.take(MOST_ROWS).map(told)),
        ))
    };
    families.filter_map(family).collect()
}

fn cross_checks(case: &Case, event: &Event) -> Vec<String> {
    let others = side_by_side(case.study.session, case.scenario, case.solution, event)
        .into_iter()
        .skip(1);
    others
        .map(|(method, result)| format!("{method}, as a cross-check, gives {}", result.shown()))
        .collect()
}

fn drivers(cases: &[Case]) -> Digest {
    let mut ranked = Vec::new();
    for case in cases {
        let shares = shares(case.scenario, case.solution);
        let stakes = crate::analysis::reduction::stakes(case.scenario, case.solution);
        let mut recoveries = recoveries(case);
        let total = case.solution.failure.value.unwrap_or(0.0);
        // A fault tree says nothing by itself, so the human failures in it take its place.
        let is_a_branch = |event: &Event| {
            case.solution
                .branches
                .iter()
                .any(|branch| branch.event == event.id)
        };
        let is_told = |event: &Event| {
            case.solution.is_leaf(&event.id)
                && (shares.contains_key(&event.id) || !(event.hardware || is_a_branch(event)))
        };
        for (event, quantity) in case.scenario.events.iter().zip(&case.solution.events) {
            // Recoveries are told with the event that they follow.
            let Some(&stake) = stakes.get(&event.id).filter(|_| is_told(event)) else {
                continue;
            };
            let name = case
                .event_tag(&event.id)
                .then(format!(" {}", excerpt(event.label(), TITLE)));
            let mark = if case.solution.failure.is_provisional() {
                " provisional"
            } else {
                ""
            };
            let credits = event
                .worksheet()
                .map(|sheet| credits_text(&sheet))
                .filter(|credits| !credits.is_empty());
            let credits = credits.map(|credits| format!("Lowered by {}", signs(&credits)));
            let driven = lines([
                event
                    .worksheet()
                    .map(|_| signs(&main_drivers(event)))
                    .unwrap_or_default()
                    .into(),
                lines(cross_checks(case, event)),
                shown(credits).into(),
                recoveries.remove(&event.id).unwrap_or_default(),
            ]);
            let cells = row![
                name,
                within(case, cases),
                quantity.shown(),
                percent(stake) + mark,
                driven
            ];
            ranked.push((stake * total, cells));
        }
    }
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let columns = [
        Column::text("Failure event", 4.5),
        Column::text("Scenario", 3.0),
        Column::number("Probability", 1.2),
        Column::number("At stake", 1.0),
        Column::text("Driven by", 4.0),
    ];
    let remark = "At stake: the part of the scenario's result that would go if this event never failed. The event's probability is before any recovery or dependence.";
    Digest {
        title: "Main drivers",
        remark: if ranked.is_empty() {
            Text::default()
        } else {
            remark.into()
        },
        table: Table::new("", columns, ranked.into_iter().map(|entry| entry.1)),
        if_empty: Text::default(),
    }
}

fn recommendations(cases: &[Case]) -> Digest {
    let mut ranked = Vec::new();
    for case in cases {
        let standing = case
            .measures
            .iter()
            .zip(1_usize..)
            .filter(|((measure, _), _)| measure.status != MeasureStatus::Rejected);
        for ((measure, gain), number) in standing {
            let name = Text::link(format!("M{number}"), case.anchor("measure", &measure.id))
                .then(format!(" {}", excerpt(measure.label(), TITLE)));
            let cells = row![
                name,
                within(case, cases),
                excerpt(&measure.owner, TITLE / 2),
                shown(measure.due),
                measure.status.to_string(),
                shown(
                    gain.after
                        .map(|_| Quantity::show(gain.after, gain.provisional))
                ),
                reduction::change(gain)
            ];
            ranked.push((
                gain.before
                    .zip(gain.after)
                    .map_or(f64::NEG_INFINITY, |(before, after)| before - after),
                cells,
            ));
        }
    }
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let columns = [
        Column::text("Measure", 4.5),
        Column::text("Scenario", 3.0),
        Column::text("Owner", 2.2),
        Column::text("Due", 1.3),
        Column::text("Status", 1.2),
        Column::number("Result with it", 1.5),
        Column::number("Change", 1.3),
    ];
    let together = match cases {
        [case] => case
            .chosen
            .as_ref()
            .filter(|gain| gain.after.is_some())
            .zip(Some(case)),
        _ => None,
    };
    let together = together.map(|(gain, case)| {
        format!(
            "{} would give {}, a change of {}.",
            reduction::chosen_name(case),
            Quantity::show(gain.after, gain.provisional),
            reduction::change(gain)
        )
    });
    Digest {
        title: "Recommendations",
        table: Table::new("", columns, ranked.into_iter().map(|entry| entry.1)),
        if_empty: not_recorded(),
        remark: together.unwrap_or_default().into(),
    }
}

fn open_findings(cases: &[Case]) -> Digest {
    let all = || {
        cases
            .iter()
            .flat_map(|case| case.findings.iter().map(move |finding| (case, finding)))
    };
    let rows = all()
        .filter(|(_, finding)| finding.is_open_warning())
        .map(|(case, finding)| {
            let rule = Text::link(
                finding.rule.to_string(),
                case.anchor("finding", &finding.key),
            );
            row![
                rule,
                within(case, cases),
                excerpt(&finding.message, 4 * TITLE)
            ]
        });
    let table = Table::new(
        "",
        Column::texts([
            ("Check", 2.2),
            ("Scenario", 2.5),
            ("Unanswered warning", 8.0),
        ]),
        rows,
    );
    let answered = all().filter(|(_, finding)| finding.is_answered()).count();
    let hints = all().count() - answered - table.rows.len();
    let others = [(answered, "answered finding"), (hints, "open hint")]
        .into_iter()
        .filter(|other| other.0 > 0);
    let others = Text::join(others.map(|(number, noun)| count(number, noun)), " and ").plain();
    let remark = if others.is_empty() {
        others
    } else {
        format!("The reasonableness check also has {others}.")
    };
    Digest {
        title: "Open findings",
        table,
        if_empty: "No warning is unanswered.".into(),
        remark: remark.into(),
    }
}
