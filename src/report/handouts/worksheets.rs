//! Petro-HRA worksheets to score by hand, and what the levels mean.

use super::{BOX, blanks};
use crate::{
    analysis::{evidence::timeline_summary, timeline::schedule},
    model::{Choice, Level, Psf, Scenario},
    report::{
        contents::words::{capitalised, lines, named, shown, signs},
        document::Block,
        table::{Column, Table, TableRow, row},
        text::Text,
    },
    templates::petro_hra::{Grade, factor, tables},
};

fn name(grade: &Grade) -> String {
    format!(
        "{} ({})",
        capitalised(grade.level.label()),
        signs(&grade.multiplier.to_string())
    )
}

fn is_a_judgement(grade: &&Grade) -> bool {
    !matches!(
        grade.level,
        Level::NotApplicable | Level::InsufficientInformation
    )
}

fn factor_row(psf: Psf) -> TableRow {
    let ticked = |grade: &Grade| format!("{BOX} {}", name(grade));
    let (judgements, others): (Vec<&Grade>, Vec<&Grade>) =
        factor(psf).levels.iter().partition(is_a_judgement);
    let others = others
        .into_iter()
        .map(|grade| format!("{BOX} {}", capitalised(grade.level.label())));
    let name = std::iter::once(Text::bold(psf.short())).chain(others.map(Text::from));
    row![lines(name), lines(judgements.into_iter().map(ticked))]
}

fn sheet(title: &str, about: Text) -> [Block; 5] {
    let columns = Column::texts([
        ("Factor", 2.7),
        ("Level", 4.4),
        ("Reason and evidence", 4.4),
    ]);
    let working = format!(
        "HEP ({} × the nine multipliers; at least {}, at most 1)",
        tables().nominal,
        tables().floor
    );
    [
        Block::heading(2, title).on_new_page_if(true),
        Block::small(about),
        Table::form(columns, Psf::ALL.iter().copied().map(factor_row)).into(),
        blanks([(&working, 6.0), ("Scored by, and date", 4.0)]),
        Block::small("Not applicable and insufficient information count as ×1."),
    ]
}

/// One for each human failure event, or one to be named by hand.
pub fn sheets(scenario: &Scenario, blind: bool) -> Vec<Block> {
    let time = timeline_summary(&schedule(scenario)).filter(|_| !blind);
    let about = Text::join(
        [
            named("Scenario", scenario.label()),
            named("Time", shown(time)),
        ],
        ". ",
    );
    let events = scenario
        .events
        .iter()
        .filter(|event| !event.hardware && !blind);
    let mut titles: Vec<String> = events
        .map(|event| format!("Worksheet: {}", event.label()))
        .collect();
    if titles.is_empty() {
        titles.push("Worksheet for the event:".into());
    }
    titles
        .iter()
        .flat_map(|title| sheet(title, about.clone()))
        .collect()
}

pub fn levels() -> Vec<Block> {
    let of_factor = |psf: &Psf| {
        let factor = factor(*psf);
        let heading = row![
            psf.short(),
            format!("{} (§{})", factor.definition, factor.section)
        ]
        .strong_if(true);
        let levels = factor
            .levels
            .iter()
            .filter(is_a_judgement)
            .map(|grade| row![name(grade), &grade.meaning]);
        std::iter::once(heading).chain(levels)
    };
    let table = Table::form(
        Column::texts([("Level", 3.0), ("Meaning", 7.5)]),
        Psf::ALL.iter().flat_map(of_factor),
    );
    vec![
        Block::heading(2, "What the levels mean").on_new_page_if(true),
        table.into(),
    ]
}
