//! A scenario's HEART tasks in normal weather and under each of the four cold categories.

use super::{climates, error::HeartError, relative_increase, words};
use crate::{
    methods::{
        at_least_one,
        risk::{monetary, series},
        sheet::{
            Bar, Case, Flags, Form, FurtherResult, Piece, Quantity, Scope, Sheet, Style, listed,
            point_value,
        },
        statistics::{Test, bonferroni, friedman, quantile, wilcoxon},
    },
    model::{Choice, Event, Method, Scenario, figure, methods::ColdCategory, percent, significant},
};

pub static SHEET: Sheet = Sheet {
    key: "cold",
    scope: Scope::Scenario(is_used),
    words,
    assess,
    explain,
    form,
    parts,
    distribution: point_value,
};

const NAMES: [&str; 5] = [
    "normal",
    "physical",
    "cognitive",
    "instrumentation",
    "management",
];
/// Below this the normal approximation of the tests is poor.
const FEWEST_TASKS: usize = 10;

fn in_cold(event: &Event) -> bool {
    event
        .heart
        .as_ref()
        .is_some_and(|heart| heart.cold.is_assessed())
}

fn is_used(scenario: &Scenario) -> bool {
    scenario.events.iter().any(in_cold)
}

/// The tasks, and their HEPs in a column for each of `NAMES`.
fn columns<'a>(
    scenario: &'a Scenario,
    flags: &mut Flags,
) -> Result<(Vec<&'a Event>, Vec<Vec<f64>>), HeartError> {
    let mut tasks = Vec::new();
    let mut columns = vec![Vec::new(); NAMES.len()];
    let mut left_out = Vec::new();
    for (_, event) in series::tasks(scenario) {
        match event
            .heart
            .as_ref()
            .filter(|_| in_cold(event))
            .map(climates)
        {
            Some(Ok(heps)) => {
                tasks.push(event);
                for (column, hep) in columns.iter_mut().zip(heps) {
                    column.push(hep);
                }
            }
            _ => left_out.push(event.label()),
        }
    }
    tasks.first().ok_or(HeartError::NoColdAssessment)?;
    if !left_out.is_empty() {
        flags.gap(format!(
            "the totals are lower limits, as these have no cold HEP: {}",
            listed(left_out)
        ));
    }
    Ok((tasks, columns))
}

fn assess(case: Case<'_>) -> Quantity {
    Quantity::reach(|flags| {
        let (tasks, columns) = columns(case.scenario, flags)?;
        let totals: Vec<f64> = columns
            .iter()
            .map(|column| at_least_one::total(column.iter().copied()))
            .collect();
        let cold = NAMES.iter().zip(&totals).skip(1);
        let (name, worst) = cold
            .rev()
            .max_by(|a, b| a.1.total_cmp(b.1))
            .ok_or(HeartError::NoColdCategory)?;
        if tasks.len() < FEWEST_TASKS {
            flags.note(format!(
                "with fewer than {FEWEST_TASKS} tasks, the p-values are rough"
            ));
        }
        flags.note(
            "cold HEPs are computed from the normal ones, so significance is built in and is no evidence about cold",
        );
        let working = format!(
            "worst is {name}: {}, against {} in normal weather",
            figure(*worst),
            figure(totals[0])
        );
        Ok(Quantity::of(*worst, working))
    })
}

/// The monetary risk with every cold-assessed task in one climate.
fn risk(case: Case<'_>, cold: Option<ColdCategory>) -> Option<Quantity> {
    if case.scenario.methods.damages.is_empty() {
        return None;
    }
    let mut scenario = case.scenario.clone();
    for event in scenario.events.iter_mut().filter(|event| in_cold(event)) {
        if let Some(heart) = &mut event.heart {
            heart.cold.governs = cold;
        }
        event.method = Some(Method::Heart);
    }
    Some(monetary::assess_scenario(Case {
        scenario: &scenario,
        ..case
    }))
}

pub(super) fn climate(cold: Option<ColdCategory>) -> String {
    cold.map_or("normal weather".into(), |cold| format!("cold, {cold}"))
}

fn parts(case: Case<'_>) -> Vec<FurtherResult> {
    let climates = [None]
        .into_iter()
        .chain(ColdCategory::ALL.iter().copied().map(Some));
    let of_climate = |((place, name), cold): ((usize, &&str), Option<ColdCategory>)| {
        let total = Quantity::reach(|flags| {
            Ok(at_least_one::verdict(
                &columns(case.scenario, flags)?.1[place],
            ))
        });
        let total = FurtherResult::new(name, format!("Series total, {}", climate(cold)), total);
        let risk = risk(case, cold).map(|risk| {
            FurtherResult::new(
                format!("{name}-usd"),
                format!("USD a year, {}", climate(cold)),
                risk,
            )
        });
        [total].into_iter().chain(risk)
    };
    NAMES
        .iter()
        .enumerate()
        .zip(climates)
        .flat_map(of_climate)
        .collect()
}

fn tests(columns: &[Vec<f64>]) -> Piece {
    let row = |name: String, test: Option<Test>, symbol: &str, level: f64| match test {
        Some(Test { statistic, p }) => {
            let verdict = if p < level {
                "significant"
            } else {
                "not significant"
            };
            [
                name,
                format!("{symbol} = {statistic:.3}"),
                significant(p, 2),
                format!("{verdict} at {}", figure(level)),
            ]
        }
        None => [name, String::new(), String::new(), "no difference".into()],
    };
    let pair = |a: usize, b: usize, level: f64| {
        row(
            format!("Wilcoxon: {} and {}", NAMES[a], NAMES[b]),
            wilcoxon(&columns[a], &columns[b]),
            "z",
            level,
        )
    };
    let cold = 1..NAMES.len();
    let mut rows: Vec<_> = cold
        .clone()
        .map(|index| pair(0, index, bonferroni(2)))
        .collect();
    rows.push(row(
        "Friedman: the four cold categories".into(),
        friedman(&columns[1..]),
        "chi2(3)",
        bonferroni(2),
    ));
    for a in cold.clone() {
        rows.extend((a + 1..NAMES.len()).map(|b| pair(a, b, bonferroni(cold.len()))));
    }
    Piece::table("Rank tests", &["Test", "Statistic", "p", "Result"], rows)
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let Ok((tasks, columns)) = columns(case.scenario, &mut Flags::default()) else {
        return Vec::new();
    };
    let by_task = |title: &str, cell: &dyn Fn(usize, usize) -> String| {
        let rows = tasks.iter().enumerate().map(|(row, task)| {
            let cells = (0..NAMES.len()).map(|column| cell(row, column));
            [task.label().to_owned()]
                .into_iter()
                .chain(cells)
                .collect::<Vec<_>>()
        });
        Piece::table(title, &[&["Task"], &NAMES[..]].concat(), rows)
    };
    let increase = |row: usize, column: usize| match column {
        0 => String::new(),
        _ => percent(relative_increase(columns[0][row], columns[column][row])),
    };
    let total = |column: &Vec<f64>| at_least_one::total(column.iter().copied());
    let climates = [None]
        .into_iter()
        .chain(ColdCategory::ALL.iter().copied().map(Some));
    let summary = NAMES
        .iter()
        .zip(&columns)
        .zip(climates)
        .map(|((name, column), cold)| {
            let at = |p: f64| quantile(column, p).map(figure).unwrap_or_default();
            [
                (*name).into(),
                figure(total(column)),
                at(0.25),
                at(0.5),
                at(0.75),
                risk(case, cold)
                    .map(|risk| risk.shown())
                    .unwrap_or_default(),
            ]
        });
    let bars = NAMES
        .iter()
        .zip(&columns)
        .map(|(name, column)| Bar::figure(name, total(column)));
    vec![
        Piece::table(
            "Results by condition",
            &[
                "Condition",
                "Series total",
                "Q1",
                "Median",
                "Q3",
                "USD a year",
            ],
            summary,
        ),
        Piece::bars("Series total by condition", "Probability", bars),
        by_task("HEP by task", &|row, column| figure(columns[column][row])),
        by_task("Increase over normal", &increase),
        tests(&columns),
    ]
}

fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Checklist);
    let events = at!(case.scenario_slot(), events);
    form.heading("HEART tasks to assess in the cold");
    for (index, event) in case.scenario.events.iter().enumerate() {
        if let Some(heart) = &event.heart {
            let slot = at!(at!(events.item(event), heart).or_default(), cold.assessed);
            let worst = climates(heart)
                .ok()
                .and_then(|heps| heps.into_iter().reduce(f64::max));
            form.toggle(&format!("assessed{}", index + 1), event.label(), &slot)
                .aside(worst.map_or("no result".into(), |hep| format!("worst {}", figure(hep))));
        }
    }
}
