//! The sections of the methods other than Petro-HRA, written from what each sheet says of itself.

mod charts;

use crate::{
    analysis::cross_checks::{side_by_side, solver},
    methods::{
        SHEETS, audit,
        sheet::{self, Piece, Quantity, Scope, Sheet},
    },
    model::{Event, Scenario},
    report::{
        TextOptions,
        contents::{
            Case, Study,
            words::{lines, reservations, signs},
        },
        diagram::{Bar, BarChart, Scale},
        document::{Block, Cover, Document, Tone},
        table::{Column, Table, TableRow},
        text::Text,
        write::plain,
    },
    text_layout::text::width,
};

fn is_figure(cell: &str) -> bool {
    cell.is_empty() || cell.trim_end_matches(" %").parse::<f64>().is_ok()
}

fn table(table: &sheet::Table, caption: String) -> Block {
    let columns = table.columns.iter().enumerate().map(|(index, title)| {
        let cells = || table.rows.iter().filter_map(|row| row.get(index));
        let longest = cells()
            .map(|cell| width(cell))
            .max()
            .unwrap_or_default()
            .clamp(6, 40) as f32;
        if cells().all(|cell| is_figure(cell)) {
            Column::number(title, longest)
        } else {
            Column::text(title, longest)
        }
    });
    Table::new(caption, columns, table.rows.iter().map(TableRow::new)).into()
}

/// `caption` makes a piece's caption from its title.
fn blocks(pieces: &[Piece], columns: usize, caption: impl Fn(&str) -> String) -> Vec<Block> {
    let block = |piece: &Piece| match piece {
        Piece::Facts(facts) => Block::facts(facts.iter().map(|(name, value)| (name, value))),
        Piece::Table(rows) => table(rows, caption(&rows.title)),
        Piece::Note(note) => Block::paragraph(signs(note)),
        Piece::Chart(chart) => charts::figure(&chart.plot, caption(&chart.title), columns).into(),
    };
    pieces
        .iter()
        .filter(|piece| !piece.is_empty())
        .map(block)
        .collect()
}

fn result(name: &str, verdict: Quantity) -> Vec<Block> {
    let working = verdict
        .value
        .map(|_| signs(&verdict.working))
        .unwrap_or_default();
    let headline = Text::bold(format!("{name}: {}", verdict.shown()));
    let mut blocks = vec![Block::Callout(
        Tone::Result,
        lines([headline, working.into()]),
    )];
    blocks.extend(reservations(&verdict));
    blocks
}

fn scope_and_source(sheet: &Sheet) -> Block {
    let about = sheet.about();
    Block::small(format!(
        "{} {} Source: {}.",
        about.purpose, about.limits, about.source
    ))
}

/// One sheet's result and working as plain text, for a screen or the command line.
pub fn working_text(sheet: &Sheet, case: sheet::Case<'_>, options: TextOptions) -> Vec<String> {
    let mut pieces = (sheet.explain)(case);
    if case.measure.is_none() {
        pieces.push(sheet.before_and_after(case));
    }
    let mut all = result(&sheet.about().result, sheet.verdict(case));
    all.extend(blocks(
        &pieces,
        options.width.max(plain::NARROWEST),
        str::to_owned,
    ));
    all.push(scope_and_source(sheet));
    let written = |blocks| plain::write(&Document::new(Cover::default(), blocks), options);
    let front_matter = written(Vec::new()).len() + 1;
    written(all)
        .into_iter()
        .skip(front_matter)
        .map(|line| line.text)
        .collect()
}

/// Follows the event's worksheet, under its heading of level 3.
pub fn event(case: &Case, event: &Event) -> Vec<Block> {
    let study = case.study;
    let tag = case.tag(&event.id);
    let own = sheet::Case::of(study.session, case.scenario, event);
    let mut all = Vec::new();
    let caption = |title: &str| study.marked(&format!("{tag}: {title}"));
    for sheet in event.sources().filter_map(Sheet::of) {
        let title = sheet.about().title;
        let counts = sheet.method() == Some(event.governing());
        all.push(Block::minor_heading(if counts {
            title.to_string()
        } else {
            format!("{title}, as a cross-check")
        }));
        if !counts {
            all.extend(result(
                &study.marked("HEP, not counted"),
                sheet.verdict(own),
            ));
        }
        let pieces = [(sheet.explain)(own), vec![sheet.before_and_after(own)]].concat();
        all.extend(blocks(&pieces, study.columns, caption));
    }
    if !all.is_empty() && event.sources().nth(1).is_some() {
        let mut chart = BarChart::new("Probability", Scale::Log);
        for (method, result) in side_by_side(study.session, case.scenario, case.solution, event) {
            let role = if method == event.governing() {
                ", counted"
            } else {
                ""
            };
            chart.bar(
                format!("{method}{role}"),
                Bar::new(result.value.unwrap_or_default(), result.shown()),
            );
        }
        all.push(
            chart
                .figure(caption("The methods side by side"), study.columns)
                .into(),
        );
    }
    all
}

fn section(study: &Study, sheet: &Sheet, case: sheet::Case<'_>) -> Vec<Block> {
    let about = sheet.about();
    let mut all = vec![Block::heading(2, &*about.title)];
    all.extend(result(&study.marked(&about.result), sheet.verdict(case)));
    let pieces = [(sheet.explain)(case), vec![sheet.before_and_after(case)]].concat();
    all.extend(blocks(&pieces, study.columns, |title| study.marked(title)));
    // A sheet's first table gives its results, and the others their working.
    if let Some(Block::Table(first)) = all
        .iter_mut()
        .find(|block| matches!(block, Block::Table(_)))
    {
        first.is_a_finding = true;
    }
    all
}

/// Follows the scenario's worksheets.
pub fn scenario(case: &Case) -> Vec<Block> {
    let study = case.study;
    let no_event = Event::default();
    let own = sheet::Case {
        solver,
        ..sheet::Case::of(study.session, case.scenario, &no_event)
    };
    let used = SHEETS
        .iter()
        .filter(|sheet| matches!(sheet.scope, Scope::Scenario(_)) && sheet.is_used(own));
    let mut all: Vec<Block> = used.flat_map(|sheet| section(study, sheet, own)).collect();
    if audit::SHEET.is_used(own) {
        let rerated = blocks(
            &[audit::SHEET.before_and_after(own)],
            study.columns,
            |title| study.marked(title),
        );
        all.extend(Block::section(
            Block::heading(2, "Measures and the plant audit"),
            rerated,
        ));
    }
    all
}

/// Follows the last scenario. A study by Petro-HRA alone has nothing here.
pub fn study(study: &Study) -> Vec<Block> {
    let no_scenario = Scenario::default();
    let no_event = Event::default();
    let own = sheet::Case {
        solver,
        ..sheet::Case::of(study.session, &no_scenario, &no_event)
    };
    let used = SHEETS
        .iter()
        .filter(|sheet| matches!(sheet.scope, Scope::Study(_)) && sheet.is_used(own));
    Block::section(
        Block::heading(1, "Results for the whole study"),
        used.flat_map(|sheet| section(study, sheet, own)),
    )
}
