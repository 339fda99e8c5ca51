//! The rows that pages are made of.

use std::rc::Rc;

use super::{
    Accent, Action, At, Cell, Choices, Citables, Context, Field, Para, Reason, Tone, Toned,
};
use crate::{
    model::{Id, Text, evidence::Citation},
    tui::{command::Command, key::Key, screen::Screen},
};

type Describe = Rc<dyn Fn(&Context<'_>) -> Vec<Para>>;

/// What becomes of text that is typed on a row without opening it. None of these may change a result.
#[derive(Clone, Default)]
pub enum TextGoes {
    #[default]
    ToNote,
    /// Into the row's field if that is empty or only proposed, and otherwise to a note.
    ToEmptyField,
    /// It joins the row's reason.
    ToReason,
    /// Into this field, under this name: `answer`.
    To(&'static str, Rc<Field>),
    /// This action adds an item and opens its first field, which gets the text.
    ToNewItem(Action),
}

/// The note or answer that a row shows.
#[derive(Clone, PartialEq)]
pub struct Said {
    pub scenario: Id,
    pub citation: Citation,
}

impl Said {
    pub fn text(&self) -> At<Text> {
        let Self { scenario, citation } = self.clone();
        At::new(move |session| session.scenarios.get_mut(&scenario)?.said_mut(&citation))
    }
}

/// Which screen is shown in small while the cursor is on a row.
#[derive(Clone, Default)]
pub enum Previews {
    #[default]
    ItsLink,
    /// Its own detail says it all.
    Nothing,
    Other(Screen),
}

/// One line of a page, and what can be done on it.
#[derive(Clone, Default)]
pub struct Row {
    /// Keeps the cursor on it while the page changes; unique on the page. Empty if the cursor passes over it.
    pub key: String,
    /// Indentation or a number before the label, which stays while the label is edited.
    pub prefix: String,
    pub label: String,
    pub value: String,
    pub tone: Tone,
    /// Within the label.
    pub accents: Vec<Accent>,
    /// Where it differs from the row's.
    pub value_tone: Option<Tone>,
    /// In a table or a chart these are drawn in place of the label and the value.
    pub cells: Vec<Cell>,
    pub previews: Previews,
    /// What opening the row edits, and what search looks through. A value can also be typed straight on the row.
    pub field: Option<Field>,
    pub choices: Option<Rc<Choices>>,
    pub reason: Option<Reason>,
    pub citables: Option<Citables>,
    pub text_goes: TextGoes,
    /// What a note on this row is about, where that is not its label. Empty keeps the row out of the note.
    pub subject: Option<String>,
    /// The note, answer or remark that it shows, for cutting and copying.
    pub said: Option<Said>,
    /// The screen that it opens, which search also goes through.
    pub link: Option<Screen>,
    pub actions: Vec<Action>,
    pub detail: Vec<Para>,
    pub describe: Option<Describe>,
    /// How the row's own figure comes about, which `=` shows in place of the page's working.
    pub working: Option<Describe>,
}

impl Row {
    pub fn new(label: impl ToString, value: impl ToString) -> Self {
        let label = label.to_string();
        Self {
            key: label.clone(),
            label,
            value: value.to_string(),
            ..Self::default()
        }
    }

    pub fn toned(label: Toned, value: impl ToString) -> Self {
        Self {
            tone: label.tone,
            accents: label.accents,
            ..Self::new(label.text, value)
        }
    }

    /// Its first cell is its label.
    pub fn of_cells(cells: impl IntoIterator<Item = Cell>) -> Self {
        let cells: Vec<Cell> = cells.into_iter().collect();
        let label = cells
            .first()
            .map(|cell| cell.text.text.clone())
            .unwrap_or_default();
        Self {
            cells,
            ..Self::new(label, "")
        }
    }

    /// Text that the cursor passes over.
    pub fn fixed(label: impl ToString, value: impl ToString) -> Self {
        Self::new(label, value).key("")
    }

    pub fn heading(label: impl ToString) -> Self {
        Self::fixed(label, "").tone(Tone::Strong)
    }

    pub fn gap() -> Self {
        Self::default()
    }

    pub fn link(label: impl ToString, value: impl ToString, screen: Screen) -> Self {
        Self::new(label, value).opens(screen)
    }

    /// A link to the screen that the command opens, with its name and key.
    pub fn place(command: Command, state: impl ToString) -> Self {
        let declaration = command.declaration();
        let row = Self::new(declaration.help(None), state)
            .prefix(format!("{:<4}", declaration.typed.unwrap_or_default()));
        declaration
            .screen
            .clone()
            .into_iter()
            .fold(row, Self::opens)
    }

    /// A row that does the action on Enter, so that arrows and Enter are enough.
    pub fn button(label: impl ToString, action: &Action) -> Self {
        Self::new(label, "").action(action.clone().by_enter())
    }

    pub fn opens(self, screen: Screen) -> Self {
        Self {
            link: Some(screen.clone()),
            ..self
        }
        .action(Action::go(Command::Open, screen))
    }

    /// Enter edits the field, unless the row already has a use for Enter.
    pub fn editing(self, field: Field) -> Self {
        let taken = self.enter_command().is_some();
        let edit = Action::new(Command::Edit, |workshop| workshop.edit_row());
        self.holding(field)
            .text_goes(TextGoes::ToEmptyField)
            .actions((!taken).then_some(edit))
    }

    /// A field that Enter does not open.
    pub fn holding(self, field: Field) -> Self {
        Self {
            field: Some(field),
            ..self
        }
    }

    /// For a field whose text decides something, such as a waiver. Typing on the row does not reach it.
    pub fn only_when_opened(self) -> Self {
        self.text_goes(TextGoes::ToNote)
    }

    pub fn text_goes(self, text_goes: TextGoes) -> Self {
        Self { text_goes, ..self }
    }

    /// Typing on the row adds to the reason, and `w` edits it.
    pub fn explained(self, reason: Reason) -> Self {
        let why = Action::new(Command::Why, |workshop| workshop.edit_reason());
        Self {
            reason: Some(reason),
            ..self
        }
        .text_goes(TextGoes::ToReason)
        .action(why)
    }

    /// A button that adds an item, which can also be named by typing on the row.
    pub fn adding(label: impl ToString, add: &Action) -> Self {
        Self::button(label, add).text_goes(TextGoes::ToNewItem(add.clone()))
    }

    pub fn standing_for(self, said: Said) -> Self {
        Self {
            said: Some(said),
            ..self
        }
    }

    pub fn about(self, subject: impl ToString) -> Self {
        Self {
            subject: Some(subject.to_string()),
            ..self
        }
    }

    pub fn wants_reason(&self) -> bool {
        self.reason.as_ref().is_some_and(|reason| reason.wanted)
    }

    /// Its field, if that takes a number, time or date.
    pub fn value_field(&self) -> Option<&Field> {
        self.field.as_ref().filter(|field| field.is_value())
    }

    pub fn enter_command(&self) -> Option<Command> {
        self.actions
            .iter()
            .find(|action| action.answers(Key::Enter))
            .map(|action| action.command)
    }

    pub fn key(self, key: impl ToString) -> Self {
        Self {
            key: key.to_string(),
            ..self
        }
    }

    pub fn prefix(self, prefix: impl ToString) -> Self {
        Self {
            prefix: prefix.to_string(),
            ..self
        }
    }

    pub fn showing(self, value: impl ToString) -> Self {
        Self {
            value: value.to_string(),
            ..self
        }
    }

    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    pub fn value_tone(self, tone: Tone) -> Self {
        Self {
            value_tone: Some(tone),
            ..self
        }
    }

    pub fn previewing(self, previews: Previews) -> Self {
        Self { previews, ..self }
    }

    pub fn previewed(&self) -> Option<&Screen> {
        let screen = match &self.previews {
            Previews::ItsLink => self.link.as_ref(),
            Previews::Nothing => None,
            Previews::Other(screen) => Some(screen),
        };
        screen.filter(|screen| screen.is_quick_to_build())
    }

    pub fn tone_if(self, condition: bool, tone: Tone) -> Self {
        if condition { self.tone(tone) } else { self }
    }

    pub fn action(self, action: Action) -> Self {
        self.actions([action])
    }

    pub fn actions(mut self, actions: impl IntoIterator<Item = Action>) -> Self {
        self.actions.extend(actions);
        self
    }

    /// Guidance shown while the cursor is on the row.
    pub fn help(self, text: impl ToString) -> Self {
        self.detail([Para::plain(text)])
    }

    pub fn detail(mut self, paras: impl IntoIterator<Item = Para>) -> Self {
        self.detail
            .extend(paras.into_iter().filter(|para| !para.text.is_empty()));
        self
    }

    /// Detail that is only worked out when the cursor is on the row.
    pub fn describe(self, describe: impl Fn(&Context<'_>) -> Vec<Para> + 'static) -> Self {
        Self {
            describe: Some(Rc::new(describe)),
            ..self
        }
    }

    pub fn with_working(self, working: impl Fn(&Context<'_>) -> Vec<Para> + 'static) -> Self {
        Self {
            working: Some(Rc::new(working)),
            ..self
        }
    }

    pub fn has_detail(&self) -> bool {
        !self.detail.is_empty() || self.describe.is_some()
    }

    pub fn paras(&self, context: &Context<'_>) -> Vec<Para> {
        self.detail
            .iter()
            .cloned()
            .chain(self.describe.iter().flat_map(|describe| describe(context)))
            .collect()
    }

    /// Its field, if filling in a form goes on into it.
    pub fn typed_into(self) -> Option<Field> {
        let takes_text = !matches!(self.text_goes, TextGoes::ToNote);
        let is_edited = self.enter_command() == Some(Command::Edit) && self.link.is_none();
        self.field
            .filter(|field| is_edited && (takes_text || field.is_value()))
    }

    pub fn is_selectable(&self) -> bool {
        !self.key.is_empty()
    }
}
