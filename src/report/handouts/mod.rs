//! Sheets for places where no laptop may go, and for sending the same evening.

mod actions;
mod guide;
mod steps;
mod worksheets;

use super::{
    contents::words::{capitalised, shown},
    document::{Block, Cover, Document},
    table::{Column, Table, TableRow},
    text::Text,
};
use crate::model::{Choice, Id, PROGRAM, Scenario, Session, privacy};

/// Why a sheet is not printed.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum HandoutError {
    #[error("the actions and measures could give away the time available. Leave blind mode first")]
    RevealsTheTime,
}

choice! {
    /// The sheets that can be printed.
    pub enum Handout {
        Guide = "guide", "Interview guide";
        Worksheets = "worksheets", "Blank worksheets";
        Tasks = "tasks", "Task steps to confirm";
        Timing = "timing", "Timing sheet";
        Actions = "actions", "Open actions and measures";
    }
}

/// Which sheet to print, and of what.
pub struct Order {
    pub handout: Handout,
    /// `None` for all of them.
    pub scenario: Option<Id>,
    /// Leaves out all that the screens hide in blind mode.
    pub blind: bool,
}

/// A box to tick.
const BOX: &str = "□";

/// One line to fill in, under these titles.
fn blanks<const N: usize>(columns: [(&str, f32); N]) -> Block {
    Table::form(Column::texts(columns), [TableRow::default().with_room(2)]).into()
}

fn heading(handout: Handout, scenario: &Scenario) -> Block {
    Block::heading(1, format!("{handout}: {}", scenario.label()))
}

pub fn document(private: &Session, order: &Order) -> Result<Document, HandoutError> {
    let session = privacy::for_publication(private);
    let is_wanted =
        |scenario: &&Scenario| order.scenario.as_ref().is_none_or(|id| *id == scenario.id);
    let untitled = Scenario::default();
    let mut scenarios: Vec<&Scenario> = session.scenarios.iter().filter(is_wanted).collect();
    if scenarios.is_empty() {
        scenarios.push(&untitled);
    }
    let each = |sheet: fn(&Scenario, bool) -> Vec<Block>| -> Vec<Block> {
        scenarios
            .iter()
            .flat_map(|scenario| sheet(scenario, order.blind))
            .collect()
    };
    let blocks = match order.handout {
        Handout::Guide => each(guide::sheet),
        Handout::Worksheets => [each(worksheets::sheets), worksheets::levels()].concat(),
        Handout::Tasks => each(|scenario, _| steps::to_confirm(scenario)),
        Handout::Timing => each(|scenario, _| steps::to_time(scenario)),
        Handout::Actions if order.blind => {
            return Err(HandoutError::RevealsTheTime);
        }
        Handout::Actions => actions::sheet(&scenarios),
    };
    let marks = [
        (session.illustrative, "illustrative"),
        (order.blind, "blind"),
    ];
    let cover = Cover {
        title: session.title.or(order.handout.label()).into(),
        status: capitalised(
            &Text::join(marks.iter().filter(|mark| mark.0).map(|mark| mark.1), ", ").plain(),
        ),
        footer: Text::join([&*session.facility, &shown(session.date), PROGRAM], "  ·  ").plain(),
        is_handout: true,
        style: crate::store::HouseStyle::in_use(),
        ..Cover::default()
    };
    Ok(Document::new(cover, blocks))
}
