//! What a screen is made of. A screen is a function from the session to a `Page`: rows bound to fields, and the
//! actions that apply. Keys, hints, help, the palette, search and the key reference all come from that.

#[macro_use]
mod slot;

mod action;
mod bound_rows;
mod collection;
mod context;
mod field;
mod picker;
mod row;

use std::rc::Rc;

pub use action::{Action, Run, key_name};
pub use collection::Collection;
pub use context::{Answered, Context, Facts, Named, Names, Preferences, names};
pub use field::{Completion, Destination, Field, Typed};
pub use picker::{Matching, Pick, Picker};
pub use row::{Para, Row, Tone};
pub use slot::{At, Slot};

use super::App;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    /// Labels with their wrapped values beside them. Typing a letter on a text field starts to edit it.
    #[default]
    Form,
    /// One line a row, with a short value on the right.
    List,
    /// A list this many cells wide at 80 columns, with the detail always beside it.
    Split(usize),
    /// Lines drawn by the screen itself, to `Context::width`.
    Figure,
    /// Text across the whole terminal that scrolls as a whole.
    Reader,
}

pub type OnPaste = Rc<dyn Fn(&mut App, &str)>;

#[derive(Default)]
pub struct Page {
    pub title: String,
    /// The result or count shown opposite the title.
    pub summary: String,
    /// What the screen is for, as help shows it.
    pub about: &'static str,
    pub layout: Layout,
    /// Column headings or an axis, which stay while the rows scroll.
    pub heading: Option<String>,
    pub rows: Vec<Row>,
    /// Stays below the rows.
    pub footer: Vec<Para>,
    /// How the figure in the summary comes about, which `=` shows.
    pub working: Vec<Para>,
    /// Apply on every row, after the row's own.
    pub actions: Vec<Action>,
    /// Takes text of several lines that is pasted here.
    pub on_paste: Option<OnPaste>,
    /// The row to start on, when the screen has not been visited.
    pub start: Option<String>,
    /// Changes by itself, as a stopwatch does, so it is built again at each wake.
    pub live: bool,
}

impl Page {
    pub fn new(layout: Layout, title: impl Into<String>, about: &'static str) -> Self {
        Self { layout, title: title.into(), about, ..Self::default() }
    }

    pub fn form(title: impl Into<String>, about: &'static str) -> Self {
        Self::new(Layout::Form, title, about)
    }

    pub fn list(title: impl Into<String>, about: &'static str) -> Self {
        Self::new(Layout::List, title, about)
    }

    pub fn summary(self, summary: impl Into<String>) -> Self {
        Self { summary: summary.into(), ..self }
    }

    pub fn heading(self, heading: impl Into<String>) -> Self {
        Self { heading: Some(heading.into()), ..self }
    }

    pub fn row(self, row: Row) -> Self {
        self.rows([row])
    }

    pub fn rows(mut self, rows: impl IntoIterator<Item = Row>) -> Self {
        self.rows.extend(rows);
        self
    }

    pub fn footer(mut self, paras: impl IntoIterator<Item = Para>) -> Self {
        self.footer.extend(paras);
        self
    }

    pub fn action(self, action: Action) -> Self {
        self.actions([action])
    }

    pub fn actions(mut self, actions: impl IntoIterator<Item = Action>) -> Self {
        self.actions.extend(actions);
        self
    }

    pub fn starting_at(self, start: Option<String>) -> Self {
        Self { start, ..self }
    }
}
