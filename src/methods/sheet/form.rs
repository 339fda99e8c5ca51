//! A worksheet's inputs as rows, with no knowledge of the terminal.

use std::{error::Error, fmt::Display, rc::Rc, str::FromStr};

use super::{
    Act, Alternative, Input, InputRow, InputSlot, Setter, Words, named,
    row::{optional, setter},
};
use crate::model::{Choice, Id, Item, List, Text, UnknownWord, YesNo, squash};

/// What a page mostly holds, which decides how a screen lays it out.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Style {
    #[default]
    Fields,
    /// Choices, each shown with its alternatives.
    Levels,
    /// Long labels with short values.
    Checklist,
}

/// Collects the input rows of a worksheet.
pub struct Form {
    words: &'static Words,
    /// The page that is wanted, or `None` for all.
    wanted: Option<String>,
    page: String,
    rerating: bool,
    /// Takes the changes to a row of a page that is not wanted.
    spare: Option<InputRow>,
    /// The labels of the pages that lead to the wanted one.
    pub trail: Vec<String>,
    pub style: Style,
    pub rows: Vec<InputRow>,
}

impl Form {
    pub(super) fn new(words: &'static Words, wanted: Option<&str>, rerating: bool) -> Self {
        let wanted = wanted.map(str::to_owned);
        let page = String::new();
        Self {
            words,
            wanted,
            page,
            rerating,
            spare: None,
            trail: Vec::new(),
            style: Style::default(),
            rows: Vec::new(),
        }
    }

    pub fn styled(&mut self, style: Style) {
        if self.wanted.as_ref() == Some(&self.page) {
            self.style = style;
        }
    }

    /// Adds rows whose help is in another method's template.
    pub fn with_words(&mut self, words: &'static Words, add: impl FnOnce(&mut Self)) {
        let own = std::mem::replace(&mut self.words, words);
        add(self);
        self.words = own;
    }

    pub fn row(
        &mut self,
        key: &str,
        label: impl ToString,
        value: String,
        input: Input,
    ) -> &mut InputRow {
        let stem = key.strip_prefix("add_").unwrap_or(key);
        let stem = stem
            .split(|c: char| c == '-' || c.is_numeric())
            .next()
            .unwrap_or(stem);
        let row = InputRow {
            key: format!("{}{key}", self.page),
            label: label.to_string(),
            value,
            aside: String::new(),
            help: self
                .words
                .help
                .get(stem)
                .map(Text::to_string)
                .unwrap_or_default(),
            input,
            why: None,
        };
        if self
            .wanted
            .as_ref()
            .is_none_or(|wanted| *wanted == self.page)
        {
            self.rows.push_mut(row)
        } else {
            self.spare.insert(row)
        }
    }

    pub fn heading(&mut self, label: impl ToString) {
        self.row("", label, String::new(), Input::Heading);
    }

    pub fn fact(&mut self, label: impl ToString, value: impl ToString) -> &mut InputRow {
        self.row("", label, value.to_string(), Input::Fact)
    }

    pub fn number<N>(
        &mut self,
        key: &str,
        label: impl ToString,
        slot: &InputSlot<Option<N>>,
    ) -> &mut InputRow
    where
        N: FromStr<Err: Error + 'static> + Display + 'static,
    {
        let value = slot.value.as_ref().map(N::to_string).unwrap_or_default();
        let set = setter(slot, |typed| optional(typed, str::parse));
        self.row(key, label, value, set.map_or(Input::Fact, Input::Number))
    }

    pub fn text(
        &mut self,
        key: &str,
        label: impl ToString,
        slot: &InputSlot<Text>,
    ) -> &mut InputRow {
        let set = setter(slot, |typed| Ok(typed.into()));
        self.row(
            key,
            label,
            slot.value.to_string(),
            set.map_or(Input::Fact, Input::Text),
        )
    }

    pub fn toggle(
        &mut self,
        key: &str,
        label: impl ToString,
        slot: &InputSlot<bool>,
    ) -> &mut InputRow {
        let set = setter(slot, |typed| {
            Ok(optional(typed, YesNo::parse)? == Some(YesNo::Yes))
        });
        let value = if slot.value { YesNo::Yes } else { YesNo::No };
        self.row(
            key,
            label,
            value.to_string(),
            set.map_or(Input::Fact, Input::Toggle),
        )
    }

    fn offer(
        &mut self,
        key: &str,
        label: String,
        chosen: &str,
        offered: Vec<Alternative>,
        set: Option<Setter>,
    ) -> &mut InputRow {
        match set {
            Some(set) => self.row(key, label, chosen.into(), Input::Choice(offered, set)),
            None => self.fact(
                label,
                offered
                    .iter()
                    .find(|one| one.key == chosen)
                    .map_or("", |one| &one.label),
            ),
        }
    }

    pub fn choice<C: Choice>(
        &mut self,
        key: &str,
        label: impl ToString,
        slot: &InputSlot<Option<C>>,
    ) -> &mut InputRow {
        let offered = C::ALL
            .iter()
            .map(|one| Alternative::new(one.key(), one.label()))
            .collect();
        let set = setter(slot, |typed| optional(typed, C::parse));
        self.offer(
            key,
            label.to_string(),
            slot.value.map_or("", C::key),
            offered,
            set,
        )
    }

    /// A choice among alternatives that no type lists. The slot holds the key.
    pub fn pick(
        &mut self,
        key: &str,
        label: impl ToString,
        slot: &InputSlot<Text>,
        offered: Vec<Alternative>,
    ) -> &mut InputRow {
        let keys: Vec<String> = offered.iter().map(|one| one.key.clone()).collect();
        let find = move |typed: &str| {
            let exact = keys.iter().find(|key| *key == typed);
            let found = exact.or_else(|| keys.iter().find(|key| squash(key) == squash(typed)));
            found
                .map(|key| Text::from(key.as_str()))
                .ok_or_else(|| UnknownWord::new(typed, &keys))
        };
        let set = setter(slot, move |typed| {
            Ok(optional(typed, &find)?.unwrap_or_default())
        });
        self.offer(key, label.to_string(), &slot.value, offered, set)
    }

    /// Left out where the slot cannot be changed.
    pub fn action<T: 'static>(
        &mut self,
        key: &str,
        label: impl ToString,
        slot: &InputSlot<T>,
        act: impl Fn(&mut T, &Id) + 'static,
    ) {
        if let Some(edit) = slot.editor() {
            let act: Act = Rc::new(move |session, id| {
                edit(session, &mut |held| act(held, id));
                Ok(())
            });
            self.row(key, label, String::new(), Input::Action(act));
        }
    }

    /// A row that opens more rows, which are only made when they are wanted.
    pub fn page(
        &mut self,
        key: &str,
        label: impl ToString,
        summary: impl ToString,
        fill: impl FnOnce(&mut Self),
    ) {
        self.removable_page(key, label.to_string(), summary.to_string(), None, fill);
    }

    pub fn removable_page(
        &mut self,
        key: &str,
        label: String,
        summary: String,
        remove: Option<Act>,
        fill: impl FnOnce(&mut Self),
    ) {
        self.row(key, &label, summary, Input::Page(remove));
        let inner = format!("{}{key}.", self.page);
        if self
            .wanted
            .as_ref()
            .is_none_or(|wanted| wanted.starts_with(&inner))
        {
            self.trail.push(label);
            let outer = std::mem::replace(&mut self.page, inner);
            fill(self);
            self.page = outer;
        }
    }

    /// A page for each item, keyed `kind1`, `kind2` and so on, and a row that adds one.
    /// `summary` gives an item's title and what to show beside it.
    pub fn list<T: Item + 'static>(
        &mut self,
        kind: &'static str,
        list: &InputSlot<List<T>>,
        summary: impl Fn(&T) -> (Text, String),
        fill: impl Fn(&mut Self, &InputSlot<T>),
    ) {
        let capital = kind[..1].to_uppercase() + &kind[1..];
        for (index, item) in list.value.iter().enumerate() {
            let (title, summary) = summary(item);
            let id = item.id().clone();
            // A re-rating can change or add an item, but has no way to say that one is gone.
            let remove = list.editor().filter(|_| !self.rerating).map(|edit| -> Act {
                Rc::new(move |session, _| {
                    edit(session, &mut |held| drop(held.take(&id)));
                    Ok(())
                })
            });
            let key = format!("{kind}{}", index + 1);
            let label = named(&title, &capital, index);
            self.removable_page(&key, label, summary, remove, |form| {
                fill(form, &list.item(item))
            });
        }
        let article = if kind.starts_with(['a', 'e']) {
            "an"
        } else {
            "a"
        };
        self.action(
            &format!("add_{kind}"),
            format!("Add {article} {kind}"),
            list,
            |held, id| {
                held.push(T::with_id(id.clone()));
            },
        );
    }
}
