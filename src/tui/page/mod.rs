//! What a screen is made of. A screen is a function from the session to a `Page`: rows bound to fields, and the
//! commands that apply. A handler reaches the running program only through `Workshop`.

#[macro_use]
mod slot;

mod action;
mod bound_rows;
mod cell;
mod choices;
mod collection;
mod context;
mod field;
mod input_error;
mod para;
mod picker;
mod row;
mod tone;
mod workshop;

use std::rc::Rc;

pub use action::{Action, Handler};
pub use cell::Cell;
pub use choices::{
    CITATION_LETTERS, ChoiceOption, Choices, Citable, Citables, NO_INFORMATION_KEY, NO_KEY,
    NOMINAL_KEY, NOT_APPLICABLE_KEY, Reason, YES_KEY,
};
pub use collection::{Collection, is_numbered_title, numbered_title};
pub use context::{Background, Context, Facts, Job, Named, Names, Preferences, Revealed, names};
pub use field::{Completion, Destination, Field, Typed};
pub use input_error::InputError;
pub use para::{Panel, Para};
pub use picker::{Matching, NOT_SET, Pick, Picker};
pub use row::{Previews, Row, Said, TextGoes};
pub use slot::{At, Slot};
pub use tone::{Accent, Tone, Toned};
pub use workshop::{Change, FileRequest, Finished, Store, Workshop};

use crate::model::Session;

/// From this many columns, panels stand beside the rows rather than below them.
pub const WIDE: usize = 130;

/// How a page's rows are arranged.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    /// Labels with their wrapped values beside them.
    #[default]
    Form,
    /// One line a row, with a short value on the right.
    List,
    /// A list this many cells wide at 80 columns, with the detail always beside it.
    Split(usize),
    /// Rows of cells, across `Context::width`.
    Figure,
    /// Rows of cells, and on a wide terminal the panels in the other half.
    Dashboard,
    /// Text across the whole terminal that scrolls as a whole.
    Reader,
}

pub type OnPaste = Rc<dyn Fn(&mut dyn Workshop, &str)>;

pub type ResultsTest = Rc<dyn Fn(&Context<'_>, &Session) -> bool>;

/// What one screen shows and offers.
#[derive(Default)]
pub struct Page {
    pub title: String,
    /// The result or count shown opposite the title.
    pub summary: String,
    pub summary_tone: Option<Tone>,
    /// What the screen is for, as help shows it.
    pub about: &'static str,
    pub layout: Layout,
    /// Column headings or an axis, which stay while the rows scroll.
    pub heading: Option<Toned>,
    /// Stands above the rows, centred.
    pub banner: Vec<Toned>,
    pub panels: Vec<Panel>,
    /// The lines that a row may take even when that makes the page scroll.
    pub lines_a_row: usize,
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
    /// Digits are levels and values here, so none goes to a step, and the summary is previewed as they are typed.
    pub is_worksheet: bool,
    /// Typing the words of a row's label finds that row.
    pub narrows: bool,
    /// Whether another state of the session has the results that this one has. Text that is typed on a row goes to a
    /// note if storing it would change them.
    pub keeps_results: Option<ResultsTest>,
    /// Takes what is typed on any row, in place of a note, and says what it becomes.
    pub takes_text: Option<(&'static str, Field)>,
}

impl Page {
    pub fn new(layout: Layout, title: impl Into<String>, about: &'static str) -> Self {
        Self {
            layout,
            title: title.into(),
            about,
            ..Self::default()
        }
    }

    pub fn form(title: impl Into<String>, about: &'static str) -> Self {
        Self::new(Layout::Form, title, about)
    }

    pub fn list(title: impl Into<String>, about: &'static str) -> Self {
        Self::new(Layout::List, title, about)
    }

    pub fn summary(self, summary: impl Into<String>) -> Self {
        Self {
            summary: summary.into(),
            ..self
        }
    }

    /// The scenario's total opposite the title, and its working for `=`.
    pub fn with_total(self, context: &Context<'_>) -> Self {
        if context.scenario.events.is_empty() {
            return self;
        }
        let total = &context.solution().failure;
        Self {
            working: Para::working(total),
            summary_tone: Some(Tone::of_result(total)),
            ..self.summary(context.total())
        }
    }

    pub fn worksheet(self) -> Self {
        Self {
            is_worksheet: true,
            ..self
        }
    }

    pub fn heading(self, cells: impl IntoIterator<Item = Cell>) -> Self {
        Self {
            heading: Some(Cell::joined(cells)),
            ..self
        }
    }

    /// One with nothing in it is left out.
    pub fn panel(mut self, panel: Panel) -> Self {
        if !panel.paras.is_empty() {
            self.panels.push(panel);
        }
        self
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

    pub fn position(&self, key: &str) -> Option<usize> {
        self.rows.iter().position(|row| row.key == key)
    }

    /// The next row that the cursor stops on.
    pub fn after(&self, index: usize) -> Option<usize> {
        (index + 1..self.rows.len()).find(|index| self.rows[*index].is_selectable())
    }

    pub fn starting_at(self, start: Option<String>) -> Self {
        Self { start, ..self }
    }
}
