//! A row for each kind of stored field.

use std::{error::Error, fmt::Display, rc::Rc, str::FromStr};

use super::{
    Action, ChoiceOption, Choices, Field, Layout, NO_KEY, NOT_SET, Named, Names, Pick, Picker,
    Reason, Row, Slot, Store, Workshop, YES_KEY,
};
use crate::{
    model::{Check, Choice, Id, Links, Text, YesNo},
    templates::Prompt,
    tui::command::Command,
};

impl Named {
    pub fn of_prompts(prompts: &[Prompt]) -> Names {
        prompts
            .iter()
            .map(|prompt| Self {
                id: prompt.id.clone(),
                label: prompt.title.to_string(),
                help: prompt.text.clone(),
            })
            .collect()
    }

    /// The label of the option with this id, or else the id.
    pub fn label_of<'a>(options: &'a [Self], id: &'a Id) -> &'a str {
        options
            .iter()
            .find(|option| option.id == *id)
            .map_or(id, |option| &option.label)
    }
}

impl<T: Clone + PartialEq + 'static> Slot<T> {
    pub fn storing(&self, value: T) -> Store {
        let at = self.at.clone();
        Rc::new(move |session| at.get(session).map(|held| *held = value.clone()))
    }

    /// An option of a picker that stores this value.
    pub fn pick(&self, name: &str, label: impl ToString, value: T) -> Pick {
        let at = self.at.clone();
        let name = name.to_owned();
        let marked = self.value == value;
        let choose = move |workshop: &mut dyn Workshop| {
            // A form goes on to the next row, as it does after a text.
            let filling = workshop.page().layout == Layout::Form;
            // Setting a value can clear others that imply it, so choosing the present one must not set it.
            if !marked {
                workshop.change(&at, &name, |held| *held = value.clone());
            }
            _ = filling && workshop.step_cursor(1);
        };
        Pick::new(label, choose).marked(marked)
    }
}

impl Choices {
    pub fn yes_or_no(name: String, now: Option<bool>, storing: impl Fn(bool) -> Store) -> Self {
        let options = vec![
            ChoiceOption::new([YES_KEY], YesNo::Yes, storing(true)),
            ChoiceOption::new([NO_KEY], YesNo::No, storing(false)),
        ];
        let chosen = now.map(|yes| usize::from(!yes));
        Self {
            name,
            noun: "answer",
            options,
            chosen,
            in_runs: true,
            ..Self::default()
        }
    }
}

impl Row {
    pub fn text(label: impl ToString, slot: Slot<Text>) -> Self {
        Self::of_field(Field::text(label, slot))
    }

    /// A number or date.
    pub fn value<T: FromStr<Err: Error + 'static> + Display + 'static>(
        label: impl ToString,
        slot: Slot<Option<T>>,
    ) -> Self {
        Self::of_field(Field::value(label, slot))
    }

    pub fn time<T: FromStr<Err: Error + 'static> + Display + 'static>(
        label: impl ToString,
        slot: Slot<Option<T>>,
    ) -> Self {
        Self::of_field(Field::value(label, slot).offering_units())
    }

    pub fn of_field(field: Field) -> Self {
        Self::new(&field.name, &field.text).editing(field)
    }

    /// The answer to a prompt, with its question as the guidance.
    pub fn prompt(prompt: &Prompt, slot: Slot<Text>) -> Self {
        Self::text(&prompt.title, slot)
            .key(&prompt.id)
            .help(&prompt.text)
    }

    /// Enter opens a picker, which is built only then.
    pub fn picking(
        label: impl ToString,
        value: impl ToString,
        picker: impl Fn(&str) -> Picker + 'static,
    ) -> Self {
        let name = label.to_string();
        Self::new(label, value).action(Action::new(Command::Choose, move |workshop| {
            workshop.pick(picker(&name))
        }))
    }

    pub fn choice<C: Choice>(label: impl ToString, slot: Slot<Option<C>>) -> Self {
        Self::picking(label, slot.map_or("", Choice::label), move |name| {
            let picks = C::ALL
                .iter()
                .map(|choice| slot.pick(name, choice.label(), Some(*choice)));
            Picker::new(
                name,
                [slot.pick(name, NOT_SET, None)].into_iter().chain(picks),
            )
        })
    }

    /// A choice on a worksheet, where a digit takes an option.
    pub fn numbered<C: Choice>(label: impl ToString, slot: Slot<Option<C>>) -> Self {
        let option = |(&choice, digit): (&C, char)| {
            ChoiceOption::new([digit], choice.label(), slot.storing(Some(choice)))
        };
        let choices = Choices {
            name: label.to_string(),
            noun: "answer",
            options: C::ALL.iter().zip('1'..).map(option).collect(),
            chosen: C::ALL.iter().position(|choice| Some(*choice) == slot.value),
            clear: Some(slot.storing(None)),
            in_runs: true,
            ..Choices::default()
        };
        Self::new(label, slot.map_or("", Choice::label)).choosing(choices)
    }

    /// A choice that always has a value.
    pub fn setting<C: Choice>(label: impl ToString, slot: Slot<C>) -> Self {
        Self::picking(label, slot.label(), move |name| {
            Picker::new(
                name,
                C::ALL
                    .iter()
                    .map(|choice| slot.pick(name, choice.label(), *choice)),
            )
        })
    }

    pub fn flag(label: impl ToString, slot: Slot<bool>) -> Self {
        let choices = Choices::yes_or_no(label.to_string(), Some(slot.value), |answer| {
            slot.storing(answer)
        });
        Self::new(label, YesNo::from(slot.value)).answering(choices)
    }

    /// Yes, no or not answered.
    pub fn yes_no(label: impl ToString, slot: Slot<Option<YesNo>>) -> Self {
        let now = slot.map(|answer| answer == YesNo::Yes);
        let choices = Choices::yes_or_no(label.to_string(), now, |answer| {
            slot.storing(Some(answer.into()))
        });
        Self::new(label, slot.map_or("", Choice::label)).answering(Choices {
            clear: Some(slot.storing(None)),
            ..choices
        })
    }

    /// A yes-or-no prompt with room for a reason.
    pub fn check(prompt: &Prompt, slot: &Slot<Check>) -> Self {
        let shown = match (slot.answer, slot.note.is_empty()) {
            (Some(answer), false) => format!("{answer}: {}", slot.note),
            (answer, _) => format!("{}{}", answer.map_or("", Choice::label), slot.note),
        };
        Self::yes_no(&prompt.title, part!(slot.answer))
            .explained(Reason::new(
                Field::text(&prompt.title, part!(slot.note)),
                false,
            ))
            .key(&prompt.id)
            .showing(shown)
            .help(&prompt.text)
    }

    pub fn one_of(label: impl ToString, slot: Slot<Option<Id>>, options: Names) -> Self {
        let shown = slot
            .as_ref()
            .map(|id| Named::label_of(&options, id).to_owned())
            .unwrap_or_default();
        Self::picking(label, shown, move |name| {
            let picks = options.iter().map(|option| {
                slot.pick(name, &option.label, Some(option.id.clone()))
                    .help(&option.help)
            });
            Picker::new(
                name,
                [slot.pick(name, NOT_SET, None)].into_iter().chain(picks),
            )
        })
    }

    pub fn many_of(label: impl ToString, slot: Slot<Links>, options: Names) -> Self {
        let shown = slot
            .iter()
            .map(|id| Named::label_of(&options, id))
            .collect::<Vec<_>>()
            .join("; ");
        Self::picking(label, shown, move |name| {
            let picks = options.iter().map(|option| {
                let at = slot.at.clone();
                let name = name.to_owned();
                let id = option.id.clone();
                let pick = Pick::new(&option.label, move |workshop| {
                    workshop.change(&at, &name, |links| links.toggle(&id))
                });
                pick.marked(slot.contains(&option.id)).help(&option.help)
            });
            Picker::new(name, picks).several()
        })
    }
}
