//! The interview's prompts, numbered as on the screen, with room for the answers.

use super::{Handout, blanks, heading};
use crate::{
    analysis::agenda::agenda,
    model::{Interview, Scenario},
    report::{
        contents::words::lines,
        document::Block,
        table::{Column, Table, TableRow, row},
        text::Text,
    },
};

const LINES_FOR_AN_ANSWER: usize = 6;

pub fn sheet(scenario: &Scenario, blind: bool) -> Vec<Block> {
    let without_our_text = Scenario::default();
    let shown = if blind { &without_our_text } else { scenario };
    let mut rows: Vec<TableRow> = Vec::new();
    let mut topic = "";
    for (asked, number) in agenda(shown, &Interview::default())
        .into_iter()
        .zip(1_usize..)
    {
        if std::mem::replace(&mut topic, asked.topic) != asked.topic {
            rows.push(row!["", asked.topic].strong_if(true));
        }
        let title = if asked.title == asked.text {
            Text::default()
        } else {
            Text::bold(&*asked.title)
        };
        rows.push(
            row![number.to_string(), lines([title, (&asked.text).into()])]
                .with_room(LINES_FOR_AN_ANSWER),
        );
    }
    let columns = Column::texts([
        ("No.", 0.6),
        ("Question", 3.4),
        ("Answers", 6.0),
        ("Who, when", 1.3),
    ]);
    vec![
        heading(Handout::Guide, scenario),
        Block::paragraph(&shown.summary),
        blanks([
            ("With (roles or aliases)", 5.0),
            ("Interviewer", 3.0),
            ("Date and time", 3.0),
        ]),
        Block::small("Write down who said each thing, and mark where they disagree."),
        Table::form(columns, rows).into(),
    ]
}
