//! A row for each kind of stored field.

use std::{fmt::Display, rc::Rc, str::FromStr};

use super::{Action, Field, Layout, Named, Names, Pick, Picker, Row, Slot};
use crate::{
    model::{Check, Choice, Id, Links, Text, YesNo},
    templates::Prompt,
    tui::{App, terminal::Key},
};

const NOT_SET: &str = "(not set)";

impl Named {
    pub fn of_prompts(prompts: &[Prompt]) -> Names {
        prompts
            .iter()
            .map(|prompt| Self { id: prompt.id.clone(), label: prompt.title.to_string(), help: prompt.text.clone() })
            .collect()
    }

    /// The label of the option with this id, or else the id.
    pub fn label_of<'a>(options: &'a [Self], id: &'a Id) -> &'a str {
        options.iter().find(|option| option.id == *id).map_or(id, |option| &option.label)
    }
}

impl<T: Clone + PartialEq + 'static> Slot<T> {
    /// An option of a picker that stores this value.
    pub fn pick(&self, name: &str, label: impl ToString, value: T) -> Pick {
        let (at, name, marked) = (self.at.clone(), name.to_owned(), self.value == value);
        let choose = move |app: &mut App| {
            // A form goes on to the next row, as it does after a text.
            let filling = app.page().layout == Layout::Form;
            // Setting a value can clear others that imply it, so choosing the present one must not set it.
            if !marked {
                app.change(&at, &name, |held| *held = value.clone());
            }
            _ = filling && app.step_cursor(1);
        };
        Pick::new(label, choose).marked(marked)
    }
}

impl Row {
    pub fn text(label: impl ToString, slot: Slot<Text>) -> Self {
        Self::of_field(Field::text(label, slot))
    }

    /// A number or date.
    pub fn value<T: FromStr<Err: Display> + Display + 'static>(label: impl ToString, slot: Slot<Option<T>>) -> Self {
        Self::of_field(Field::value(label, slot))
    }

    pub fn time<T: FromStr<Err: Display> + Display + 'static>(label: impl ToString, slot: Slot<Option<T>>) -> Self {
        Self::of_field(Field::value(label, slot).offering_units())
    }

    pub fn of_field(field: Field) -> Self {
        Self::new(&field.name, &field.text).editing(field)
    }

    /// The answer to a prompt, with its question as the guidance.
    pub fn prompt(prompt: &Prompt, slot: Slot<Text>) -> Self {
        Self::text(&prompt.title, slot).key(&prompt.id).help(&prompt.text)
    }

    /// Enter opens a picker, which is built only then.
    pub fn picking(label: impl ToString, value: impl ToString, picker: impl Fn(&str) -> Picker + 'static) -> Self {
        let name = label.to_string();
        Self::new(label, value)
            .action(Action::new(Key::Enter, "choose", "Choose from a list", move |app| app.pick(picker(&name))))
    }

    pub fn choice<C: Choice>(label: impl ToString, slot: Slot<Option<C>>) -> Self {
        Self::picking(label, slot.map_or("", Choice::label), move |name| {
            let picks = C::ALL.iter().map(|choice| slot.pick(name, choice.label(), Some(*choice)));
            Picker::new(name, picks.chain([slot.pick(name, NOT_SET, None).marked(false)]))
        })
    }

    /// A choice that always has a value.
    pub fn setting<C: Choice>(label: impl ToString, slot: Slot<C>) -> Self {
        Self::picking(label, slot.label(), move |name| {
            Picker::new(name, C::ALL.iter().map(|choice| slot.pick(name, choice.label(), *choice)))
        })
    }

    pub fn flag(label: impl ToString, slot: Slot<bool>) -> Self {
        let name = label.to_string();
        Self::new(label, if slot.value { "yes" } else { "no" }).action(
            Action::new(Key::Enter, "switch", "Switch between yes and no", move |app| {
                app.change(&slot.at, &name, |on| *on = !*on)
            })
            .also(' '),
        )
    }

    /// Yes, no or not answered, each with one key.
    pub fn yes_no(label: impl ToString, slot: Slot<Option<YesNo>>) -> Self {
        let name: Rc<str> = label.to_string().into();
        let answer = |key: char, hint: &'static str, help: &'static str, answer: YesNo| {
            let (at, name) = (slot.at.clone(), Rc::clone(&name));
            Action::new(key, hint, help, move |app| {
                app.change(&at, &name, |held| *held = Some(answer));
                let reason = app.selected_row().and_then(|row| row.field);
                app.answered_row(reason.is_some_and(|reason| reason.text.is_empty()));
            })
        };
        let keys = [answer('y', "yes", "Answer yes", YesNo::Yes), answer('n', "no", "Answer no", YesNo::No)];
        Self::choice(label, slot).actions(keys)
    }

    /// A yes-or-no prompt with room for a reason.
    pub fn check(prompt: &Prompt, slot: &Slot<Check>) -> Self {
        let shown = match (slot.answer, slot.note.is_empty()) {
            (Some(answer), false) => format!("{answer}: {}", slot.note),
            (answer, _) => format!("{}{}", answer.map_or("", Choice::label), slot.note),
        };
        Self::yes_no(&prompt.title, part!(slot.answer))
            .editing(Field::text(&prompt.title, part!(slot.note)))
            .action(Action::new('w', "why", "Give the reason", App::edit_row))
            .key(&prompt.id)
            .showing(shown)
            .help(&prompt.text)
    }

    pub fn one_of(label: impl ToString, slot: Slot<Option<Id>>, options: Names) -> Self {
        let shown = slot.as_ref().map(|id| Named::label_of(&options, id).to_owned()).unwrap_or_default();
        Self::picking(label, shown, move |name| {
            let picks =
                options.iter().map(|option| slot.pick(name, &option.label, Some(option.id.clone())).help(&option.help));
            Picker::new(name, picks.chain([slot.pick(name, NOT_SET, None).marked(false)]))
        })
    }

    pub fn many_of(label: impl ToString, slot: Slot<Links>, options: Names) -> Self {
        let shown = slot.iter().map(|id| Named::label_of(&options, id)).collect::<Vec<_>>().join("; ");
        Self::picking(label, shown, move |name| {
            let picks = options.iter().map(|option| {
                let (at, name, id) = (slot.at.clone(), name.to_owned(), option.id.clone());
                let pick = Pick::new(&option.label, move |app| app.change(&at, &name, |links| links.toggle(&id)));
                pick.marked(slot.contains(&option.id)).help(&option.help)
            });
            Picker::new(name, picks).several()
        })
    }
}
