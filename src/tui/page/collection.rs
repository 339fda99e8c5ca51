use std::rc::Rc;

use super::{Action, Row, Slot};
use crate::{
    model::{Id, Item, List, Stamp},
    tui::{App, screens::Screen, terminal::Key},
};

type Prepare<T> = Rc<dyn Fn(&mut T, Stamp)>;

/// A list of items that can be added, opened, moved and deleted, with the same keys everywhere.
#[derive(Clone)]
pub struct Collection<T> {
    list: Slot<List<T>>,
    noun: &'static str,
    screen: Rc<dyn Fn(Id) -> Screen>,
    prepare: Option<Prepare<T>>,
}

impl<T: Item + PartialEq + 'static> Collection<T> {
    /// `screen` is the form of one item.
    pub fn new(list: Slot<List<T>>, noun: &'static str, screen: impl Fn(Id) -> Screen + 'static) -> Self {
        Self { list, noun, screen: Rc::new(screen), prepare: None }
    }

    /// Fills in a new item. Such an item is kept even if nothing is typed into it.
    pub fn preparing(self, prepare: impl Fn(&mut T, Stamp) + 'static) -> Self {
        Self { prepare: Some(Rc::new(prepare)), ..self }
    }

    /// Adds an item at the end, opens it and starts on its first field.
    pub fn add(&self) -> Action {
        let this = self.clone();
        Action::new('a', "add", "Add one", move |app| {
            let id = app.fresh_id(this.noun);
            let mut item = T::with_id(id.clone());
            this.prepare.iter().for_each(|prepare| prepare(&mut item, app.now()));
            if !app.edit(format!("add {}", this.noun), |session| this.list.at.get(session).map(|list| list.push(item)))
            {
                return;
            }
            app.select(&id);
            app.go((this.screen)(id.clone()));
            if this.prepare.is_none() {
                let (at, blank) = (this.list.at.clone(), T::with_id(id));
                app.edit_new_row(move |session| at.get(session).map(|list| list.retain(|item| *item != blank)));
            }
        })
    }

    pub fn delete(&self, id: &Id) -> Action {
        let (at, id, noun) = (self.list.at.clone(), id.clone(), self.noun);
        Action::delete(move |app| app.delete(noun, |session| at.get(session).map(|list| drop(list.take(&id)))))
    }

    pub fn moves(&self, id: &Id) -> [Action; 2] {
        let (at, id, noun) = (self.list.at.clone(), id.clone(), self.noun);
        Action::moves(move |app, by| {
            app.change(&at, &format!("order of {noun}s"), |list| {
                _ = list.position(&id).and_then(|index| list.shift(index, by))
            });
        })
    }

    /// One row an item, from `describe`.
    pub fn item_rows(&self, describe: impl Fn(&Slot<T>) -> Row) -> Vec<Row> {
        let row = |item: Slot<T>| {
            let (id, mut row) = (item.id(), describe(&item));
            let own = std::mem::take(&mut row.actions);
            let delete = own.iter().all(|action| action.hint != "delete").then(|| self.delete(id));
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
        let article = if self.noun.starts_with(['a', 'e', 'i', 'o']) { "an" } else { "a" };
        Row::button(format!("+ Add {article} {}", self.noun), &self.add()).action(Action { hint: "", ..self.add() })
    }

    /// The last rows of an item's form: Enter there starts the next item.
    pub fn another(&self) -> [Row; 2] {
        let add = self.add();
        let again = Action::new(Key::Enter, "add", "Add another", move |app| {
            app.back();
            (add.run)(app);
        });
        [Row::gap(), Row::button(format!("+ Add another {}", self.noun), &again)]
    }

    /// The items, then the row that adds one.
    pub fn rows(&self, describe: impl Fn(&Slot<T>) -> Row) -> Vec<Row> {
        self.item_rows(describe).into_iter().chain([self.add_row()]).collect()
    }

    /// `[` and `]` for the form of one item.
    pub fn neighbours(&self, id: &Id) -> [Action; 2] {
        Action::neighbours(
            self.noun,
            self.list.iter().map(|item| (self.screen)(item.id().clone())),
            &(self.screen)(id.clone()),
        )
    }

    pub fn item(&self, id: &Id) -> Option<Slot<T>> {
        self.list.item(id)
    }
}

impl Action {
    pub fn delete(run: impl Fn(&mut App) + 'static) -> Self {
        Self::new('d', "delete", "Delete it", run).also(Key::Delete)
    }

    /// `K` and `J`; `shift` gets -1 or 1.
    pub fn moves(shift: impl Fn(&mut App, isize) + Clone + 'static) -> [Self; 2] {
        let up = shift.clone();
        [
            Self::new('K', "move", "Move it up", move |app| up(app, -1)),
            Self::new('J', "move", "Move it down", move |app| shift(app, 1)),
        ]
    }
}
