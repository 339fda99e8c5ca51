//! Who is to do what, and by when.

use super::Handout;
use crate::{
    model::{Choice, Date, MeasureStatus, Scenario},
    report::{
        contents::words::{lines, shown},
        document::Block,
        table::{Column, Table, row},
        text::Text,
    },
};

/// An action or a measure that someone owns.
struct Duty<'a> {
    what: Text,
    scenario: &'a Scenario,
    owner: &'a str,
    due: Option<Date>,
    status: &'static str,
}

/// The earliest due first. A missing owner or date stands out, so that it is asked for.
fn section(title: &str, mut duties: Vec<Duty<'_>>, names_scenario: bool) -> [Block; 2] {
    duties.sort_by_key(|duty| (duty.due.is_none(), duty.due));
    let or_missing = |text: &str| Text::from(text).or(Text::bold("Not set"));
    let rows = duties.iter().zip(1_usize..).map(|(duty, number)| {
        let scenario = if names_scenario {
            duty.scenario.label()
        } else {
            ""
        };
        row![
            number.to_string(),
            duty.what.clone(),
            scenario,
            or_missing(duty.owner),
            or_missing(&shown(duty.due)),
            duty.status
        ]
    });
    let columns = [
        ("No.", 0.5),
        ("What", 6.0),
        ("Scenario", 2.5),
        ("Owner", 2.0),
        ("Due", 1.4),
        ("Status", 1.2),
    ];
    let table = Block::from(Table::new("", Column::texts(columns), rows));
    [
        Block::heading(2, title),
        if table.is_empty() {
            Block::paragraph("None is open.")
        } else {
            table
        },
    ]
}

pub fn sheet(scenarios: &[&Scenario]) -> Vec<Block> {
    let mut actions = Vec::new();
    let mut measures = Vec::new();
    for &scenario in scenarios {
        for action in scenario.actions.iter().filter(|action| !action.done) {
            actions.push(Duty {
                what: (&action.text).into(),
                scenario,
                owner: &action.owner,
                due: action.due,
                status: "",
            });
        }
        let is_open = |status: MeasureStatus| {
            matches!(status, MeasureStatus::Proposed | MeasureStatus::Accepted)
        };
        for measure in scenario
            .measures
            .iter()
            .filter(|measure| is_open(measure.status))
        {
            let what = lines([Text::bold(measure.label()), (&measure.description).into()]);
            measures.push(Duty {
                what,
                scenario,
                owner: &measure.owner,
                due: measure.due,
                status: measure.status.label(),
            });
        }
    }
    let heading = match scenarios {
        [only] => super::heading(Handout::Actions, only),
        _ => Block::heading(1, Handout::Actions.label()),
    };
    let sections = [("Actions", actions), ("Measures", measures)];
    let sections = sections
        .into_iter()
        .flat_map(|(title, duties)| section(title, duties, scenarios.len() > 1));
    std::iter::once(heading).chain(sections).collect()
}
