//! The alternatives of a choice, and what each would give.

use std::rc::Rc;

use crate::{
    methods::sheet::{self, Alternative, Setter, Sheet},
    model::figure,
    text_layout::text::{fit, width},
    tui::{
        page::{
            ChoiceOption, Choices, Context, NO_INFORMATION_KEY, NOMINAL_KEY, Para, Store, Tone,
        },
        screen::Open,
        screens::score::methods::opened,
    },
};

/// The stored keys of the levels that have a letter of their own, as in Petro-HRA. Neither needs a reason.
const LETTERED: [(&str, char); 2] = [
    ("nominal", NOMINAL_KEY),
    ("insufficient-information", NO_INFORMATION_KEY),
];
/// Beyond these there are no digits, and the list is narrowed by typing instead.
const MOST_NUMBERED: usize = 9;

pub fn spaced<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("  ")
}

pub fn storing(set: &Setter, value: &str) -> Store {
    let set = Rc::clone(set);
    let value = value.to_owned();
    Rc::new(move |session| set(session, &value))
}

pub fn letter_of(key: &str) -> Option<char> {
    LETTERED
        .iter()
        .find(|(lettered, _)| *lettered == key)
        .map(|(_, letter)| *letter)
}

/// One choice of one open sheet.
pub struct SheetChoice {
    pub sheet: &'static Sheet,
    pub open: Rc<Open>,
    pub row: sheet::InputRow,
    pub offered: Vec<Alternative>,
    pub set: Setter,
}

impl SheetChoice {
    /// The event's HEP if this row had another value.
    fn hep_with(&self, context: &Context<'_>, value: &str) -> Option<String> {
        let mut session = self.sheet.method().map(|_| context.session.clone())?;
        (self.set)(&mut session, value).ok()?;
        self.sheet
            .verdict(opened::data(&self.open, &session, &context.scenario.id).case())
            .value
            .map(figure)
    }

    pub fn choices(self: &Rc<Self>, in_runs: bool) -> Choices {
        let is_numbered = self.offered.len() <= MOST_NUMBERED;
        let option = |(one, digit): (&Alternative, char)| {
            let keys = is_numbered
                .then_some(digit)
                .into_iter()
                .chain(letter_of(&one.key));
            // A bare letter, such as HEART's task type, says nothing by itself.
            let label = if one.label.len() == 1 {
                spaced([&*one.label, &one.meaning])
            } else {
                one.label.clone()
            };
            ChoiceOption::new(keys, label, storing(&self.set, &one.key))
                .described(&one.effect, &one.meaning)
        };
        let choice = Rc::clone(self);
        Choices {
            name: self.row.label.trim().into(),
            noun: "level",
            options: self.offered.iter().zip('1'..).map(option).collect(),
            chosen: self
                .offered
                .iter()
                .position(|one| one.key == self.row.value),
            is_inherited: self.row.value.is_empty() && !self.row.aside.is_empty(),
            nominal: self
                .offered
                .iter()
                .position(|one| letter_of(&one.key) == Some(NOMINAL_KEY)),
            clear: Some(storing(&self.set, "")),
            in_runs,
            confirmable: true,
            hep_with: Some(Rc::new(move |context, place| {
                choice.hep_with(context, &choice.offered[place].key)
            })),
        }
    }

    /// The panel beside a level.
    pub fn alternatives(&self, context: &Context<'_>) -> Vec<Para> {
        let Self { row, offered, .. } = self;
        let heps: Vec<_> = offered
            .iter()
            .map(|one| self.hep_with(context, &one.key))
            .collect();
        let has_numbers = offered.iter().any(|one| !one.effect.is_empty());
        let roomy = context.columns >= 120;
        let has_heps = has_numbers && heps.iter().any(Option::is_some);
        let room: usize = if roomy {
            38
        } else if has_heps {
            21
        } else {
            29
        };
        let mut paras = vec![Para::strong(spaced([row.label.trim(), &row.aside]))];
        if has_heps {
            paras.push(Para::faint(format!("{:room$}    HEP", "")));
        }
        for ((one, hep), digit) in offered.iter().zip(heps).zip(1..) {
            let here = one.key == row.value;
            // A severity's label begins with the digit that chooses it.
            let label = one
                .label
                .strip_prefix(&format!("{digit} "))
                .unwrap_or(&one.label);
            // Where a level has no number to tell it by, its meaning is what the analyst chooses on.
            let text = match has_numbers {
                true => format!(
                    "{} {} {}",
                    fit(label, room.saturating_sub(width(&one.effect) + 1)),
                    one.effect,
                    hep.unwrap_or_default()
                ),
                false => spaced([label, &one.meaning]),
            };
            let line = format!("{}{digit} {text}", if here { '>' } else { ' ' });
            paras.push(Para::new(
                if here { Tone::Strong } else { Tone::Plain },
                line,
            ));
            if has_numbers && (roomy || here || label.len() == 1) {
                paras.push(Para::faint(&one.meaning));
            }
        }
        paras.extend(
            row.why
                .as_ref()
                .and_then(|why| Para::labelled("Why", &why.value)),
        );
        paras.retain(|para| !para.text.is_empty());
        paras
    }
}
