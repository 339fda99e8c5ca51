//! The rows of a sheet's form, as rows of a page.

use std::rc::Rc;

use crate::{
    methods::sheet::{self, Act, Alternative, Input, Setter, Sheet, Style},
    model::{Choice, YesNo},
    text_layout::text::clip,
    tui::{
        command::Command,
        page::{Action, Choices, Field, Para, Reason, Row, TextGoes, Tone},
        screen::Open,
        screens::score::methods::{choices, curves},
    },
};

/// Lays out one page of one open sheet.
pub struct SheetRows {
    pub sheet: &'static Sheet,
    pub open: Rc<Open>,
    pub style: Style,
}

fn prose(name: &str, value: &str, set: &Setter) -> Field {
    let set = Rc::clone(set);
    Field::prose(name, value.into(), move |session, typed| {
        set(session, typed.text)
    })
}

fn reason(row: &sheet::InputRow) -> Option<Reason> {
    let why = row.why.as_ref()?;
    let field = prose(
        &format!("Why: {}", row.label.trim()),
        &why.value,
        why.set.as_ref()?,
    );
    let is_judged = !row.value.is_empty() && choices::letter_of(&row.value).is_none();
    Some(Reason::new(field, why.expected && is_judged))
}

impl SheetRows {
    /// `baseline` holds the same page without the measure, so that what it changes can be marked.
    pub fn rows(&self, rows: &[sheet::InputRow], baseline: Option<&[sheet::InputRow]>) -> Vec<Row> {
        let mut laid_out = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let was = baseline.and_then(|rows| rows.iter().find(|old| old.key == row.key));
            let was = was.filter(|old| row.setter().is_some() && old.value != row.value);
            let is_the_baselines = baseline.is_some() && was.is_none();
            let mut own = self
                .explained(self.row(row, index), row, is_the_baselines)
                .help(&row.help);
            if let Some(was) = was {
                let before = if was.value.is_empty() {
                    "not given"
                } else {
                    was.shown()
                };
                own = own
                    .tone(Tone::Strong)
                    .detail([Para::strong(format!("Without the measure: {before}"))]);
                own.value = format!("* {}", own.value);
            }
            laid_out.push(own);
            laid_out.extend(self.reason_row(row));
        }
        laid_out
    }

    fn explained(&self, own: Row, row: &sheet::InputRow, is_the_baselines: bool) -> Row {
        let Some(reason) = reason(row) else {
            return own;
        };
        // A level can be argued before it is chosen, but words on a row that is left empty are no reason for it.
        let takes_text =
            !is_the_baselines && (self.style == Style::Levels || !row.value.is_empty());
        own.explained(reason).text_goes(if takes_text {
            TextGoes::ToReason
        } else {
            TextGoes::ToNote
        })
    }

    /// Beside levels the reason stands in the panel. Elsewhere it is shown under its row.
    fn reason_row(&self, row: &sheet::InputRow) -> Option<Row> {
        let why = row
            .why
            .as_ref()
            .filter(|why| self.style != Style::Levels && !why.value.is_empty())?;
        let shown = match self.style {
            Style::Fields => Row::fixed("    why", &why.value),
            _ => Row::fixed(format!("    why: {}", clip(&why.value, 200)), ""),
        };
        Some(shown.tone(Tone::Faint))
    }

    fn choice(&self, row: &sheet::InputRow, offered: &[Alternative], set: &Setter) -> Row {
        let chosen = offered
            .iter()
            .find(|one| one.key == row.value)
            .cloned()
            .unwrap_or_default();
        let choice = Rc::new(choices::SheetChoice {
            sheet: self.sheet,
            open: Rc::clone(&self.open),
            row: row.clone(),
            offered: offered.to_vec(),
            set: Rc::clone(set),
        });
        if self.style != Style::Levels {
            let own = Row::new(
                &row.label,
                choices::spaced([&*chosen.label, &chosen.effect, &row.aside]),
            );
            return own.choosing(choice.choices(false)).help(&chosen.meaning);
        }
        let value = if chosen.key.is_empty() || !row.aside.is_empty() {
            &row.aside
        } else {
            &chosen.effect
        };
        Row::new(
            &row.label,
            clip(&choices::spaced([&*chosen.label, value]), 20),
        )
        .choosing(choice.choices(true))
        .describe(move |context| choice.alternatives(context))
    }

    fn typed(&self, label: &str, field: Field) -> Row {
        match self.style {
            Style::Fields => Row::new(label, &field.text),
            // These layouts type over the label, and keep only the prefix in view.
            _ => Row::new(clip(&field.text, 200), "")
                .prefix(format!("{label}: "))
                .help(&field.text),
        }
        .about(label)
        .editing(field)
    }

    fn row(&self, row: &sheet::InputRow, index: usize) -> Row {
        let plain = Row::new(&row.label, choices::spaced([row.shown(), &row.aside]));
        let own = match &row.input {
            Input::Heading => return Row::heading(&row.label),
            Input::Fact => {
                return plain.key(index).tone(Tone::Faint).help(format!(
                    "{}: {}",
                    row.label.trim(),
                    row.value
                ));
            }
            Input::Text(set) => self.typed(&row.label, prose(&row.label, &row.value, set)),
            Input::Number(set) => self.number(row, set),
            Input::Choice(offered, set) => self.choice(row, offered, set),
            Input::Toggle(set) => {
                let now = row.value.parse() == Ok(YesNo::Yes);
                let storing = |yes: bool| choices::storing(set, YesNo::from(yes).key());
                plain.answering(Choices::yes_or_no(
                    row.label.trim().into(),
                    Some(now),
                    storing,
                ))
            }
            Input::Action(act) => Row::button(format!("+ {}", row.label), &self.action(row, act)),
            Input::Page(remove) => {
                let noun = row
                    .key
                    .rsplit('.')
                    .next()
                    .unwrap_or_default()
                    .trim_end_matches(char::is_numeric)
                    .to_owned();
                let delete = remove.clone().map(|remove| {
                    Action::delete(move |workshop| {
                        workshop.delete(&noun, |session| remove(session, &"".into()))
                    })
                });
                Row::link(
                    format!("{} ›", row.label),
                    &row.value,
                    self.open.at(format!("{}.", row.key)),
                )
                .actions(delete)
            }
            Input::Import => plain.action(
                Action::new(Command::Import, curves::ask)
                    .on("a file of curves")
                    .by_enter(),
            ),
        };
        own.key(&row.key)
    }

    fn number(&self, row: &sheet::InputRow, set: &Setter) -> Row {
        let cleared = choices::storing(set, "");
        let label = format!("clear {}", row.label.trim());
        let clear = Action::new(Command::Clear, move |workshop| {
            _ = workshop.edit(&label, |session| cleared(session))
        });
        let set = Rc::clone(set);
        let field = Field::parsed(
            row.label.trim(),
            row.value.as_str(),
            move |session, text| set(session, text),
        );
        let aside = if row.aside.is_empty() {
            String::new()
        } else {
            format!("({})", row.aside)
        };
        let own = Row::new(&row.label, choices::spaced([&*row.value, &aside]));
        own.editing(field).action(clear)
    }

    /// What is added is opened, ready for its name.
    fn action(&self, row: &sheet::InputRow, act: &Act) -> Action {
        let act = Rc::clone(act);
        let key = row.key.clone();
        let label = row.label.to_lowercase();
        let object = label.clone();
        Action::new(Command::Apply, move |workshop| {
            let added = key
                .rsplit_once("add_")
                .map(|(page, kind)| (format!("{page}{kind}"), kind));
            let id = workshop.fresh_id(added.as_ref().map_or("item", |(_, kind)| kind));
            if workshop.edit(label.clone(), |session| act(session, &id))
                && let Some((stem, _)) = added
            {
                let page = workshop.page();
                if let Some((key, screen)) = page
                    .rows
                    .iter()
                    .rfind(|row| row.key.starts_with(&stem))
                    .and_then(|row| Some((&row.key, row.link.clone()?)))
                {
                    workshop.select(key);
                    workshop.go(screen);
                    workshop.step_cursor(isize::MIN);
                    workshop.edit_row();
                }
            }
        })
        .on(object)
    }
}
