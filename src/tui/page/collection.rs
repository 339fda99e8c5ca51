//! Adding, moving and deleting the items of a list.

use std::rc::Rc;

use super::{Action, Row, Slot, Workshop};
use crate::{
    model::{Id, Item, List, Stamp, Text},
    tui::{command::Command, screen::Screen},
};

type Prepare<T> = Rc<dyn Fn(&mut T, Stamp)>;

/// A list of items that can be added, opened, moved and deleted, with the same keys everywhere.
#[derive(Clone)]
pub struct Collection<T> {
    list: Slot<List<T>>,
    noun: &'static str,
    screen: Rc<dyn Fn(Id) -> Screen>,
    prepare: Option<Prepare<T>>,
    /// Whether typing on an "Add" row makes an item.
    named_by_typing: bool,
}

impl<T: Item + PartialEq + 'static> Collection<T> {
    /// `screen` is the form of one item.
    pub fn new(
        list: Slot<List<T>>,
        noun: &'static str,
        screen: impl Fn(Id) -> Screen + 'static,
    ) -> Self {
        Self {
            list,
            noun,
            screen: Rc::new(screen),
            prepare: None,
            named_by_typing: true,
        }
    }

    /// Fills in a new item. Such an item is kept even if nothing is typed into it.
    pub fn preparing(self, prepare: impl Fn(&mut T, Stamp) + 'static) -> Self {
        Self {
            prepare: Some(Rc::new(prepare)),
            ..self
        }
    }

    /// For items that bear on a result as soon as they exist, or that have no title.
    pub fn only_added_by_command(self) -> Self {
        Self {
            named_by_typing: false,
            ..self
        }
    }

    /// Such as `an assumption`.
    fn one(&self) -> String {
        let article = if self.noun.starts_with(['a', 'e', 'i', 'o']) {
            "an"
        } else {
            "a"
        };
        format!("{article} {}", self.noun)
    }

    fn button(&self, label: String, add: &Action) -> Row {
        if self.named_by_typing {
            Row::adding(label, add)
        } else {
            Row::button(label, add)
        }
    }

    /// Adds an item at the end, opens it and starts on its first field.
    pub fn add(&self) -> Action {
        let this = self.clone();
        Action::new(Command::Add, move |workshop| {
            let id = workshop.fresh_id(this.noun);
            let mut item = T::with_id(id.clone());
            if let Some(prepare) = &this.prepare {
                prepare(&mut item, workshop.now());
            }
            if !workshop.edit(format!("add {}", this.noun), |session| {
                this.list.at.get(session).map(|list| list.push(item))
            }) {
                return;
            }
            workshop.select(&id);
            workshop.go((this.screen)(id.clone()));
            if this.prepare.is_none() {
                let at = this.list.at.clone();
                let blank = T::with_id(id);
                workshop.edit_new_row(Rc::new(move |session| {
                    at.get(session)
                        .map(|list| list.retain(|item| *item != blank))
                }));
            }
        })
        .on(self.one())
    }

    pub fn delete(&self, id: &Id) -> Action {
        let at = self.list.at.clone();
        let id = id.clone();
        let noun = self.noun;
        Action::delete(move |workshop| {
            workshop.delete(noun, |session| {
                at.get(session).map(|list| drop(list.take(&id)))
            })
        })
        .on(format!("this {noun}"))
    }

    pub fn moves(&self, id: &Id) -> [Action; 2] {
        let at = self.list.at.clone();
        let id = id.clone();
        let noun = self.noun;
        Action::moves(move |workshop, by| {
            workshop.change(&at, &format!("order of {noun}s"), |list| {
                _ = list.position(&id).and_then(|index| list.shift(index, by))
            });
        })
    }

    /// One row an item, from `describe`.
    pub fn item_rows(&self, describe: impl Fn(&Slot<T>) -> Row) -> Vec<Row> {
        let row = |item: Slot<T>| {
            let id = item.id();
            let mut row = describe(&item);
            let own = std::mem::take(&mut row.actions);
            let delete = own
                .iter()
                .all(|action| action.command != Command::Delete)
                .then(|| self.delete(id));
            row.key(id)
                .opens((self.screen)(id.clone()))
                .actions(own)
                .action(self.add())
                .actions(delete)
                .actions(self.moves(id))
        };
        self.list.items().map(row).collect()
    }

    pub fn add_row(&self) -> Row {
        self.button(format!("+ Add {}", self.one()), &self.add())
    }

    /// The last rows of an item's form: Enter there starts the next item.
    pub fn another(&self) -> [Row; 2] {
        let add = self.add();
        let again = move |workshop: &mut dyn Workshop| {
            workshop.perform(Command::Back);
            (add.run)(workshop);
        };
        let again = Action::new(Command::Add, again).on(self.one());
        [
            Row::gap(),
            self.button(format!("+ Add another {}", self.noun), &again),
        ]
    }

    /// The items, then the row that adds one.
    pub fn rows(&self, describe: impl Fn(&Slot<T>) -> Row) -> Vec<Row> {
        self.item_rows(describe)
            .into_iter()
            .chain([self.add_row()])
            .collect()
    }

    /// `[` and `]` for the form of one item.
    pub fn neighbours(&self, id: &Id) -> [Action; 2] {
        Action::neighbours(
            self.noun,
            self.list
                .iter()
                .map(|item| (self.screen)(item.id().clone())),
            &(self.screen)(id.clone()),
        )
    }

    pub fn item(&self, id: &Id) -> Option<Slot<T>> {
        self.list.item(id)
    }
}

/// `Run 2`, until the item is given a title of its own.
pub fn numbered_title(noun: &str, number: usize) -> Text {
    format!("{noun} {number}").into()
}

pub fn is_numbered_title(title: &str, noun: &str) -> bool {
    title
        .strip_prefix(noun)
        .is_some_and(|rest| rest.trim_start().parse::<usize>().is_ok())
}
