use std::rc::Rc;

use super::{Action, Context, Field};
use crate::{
    methods::Quantity,
    tui::{App, screens::Screen, terminal::Key},
};

/// Only ever adds to what the words say.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Faint,
    Strong,
    Warning,
}

/// A paragraph of a detail panel.
#[derive(Clone, Debug, Default)]
pub struct Para {
    pub text: String,
    pub tone: Tone,
    /// Cut at the edge rather than wrapped.
    pub one_line: bool,
    /// In a split layout it goes under the list rather than beside it.
    pub below: bool,
}

impl Para {
    pub fn new(tone: Tone, text: impl ToString) -> Self {
        Self { text: text.to_string(), tone, ..Self::default() }
    }

    pub fn plain(text: impl ToString) -> Self {
        Self::new(Tone::Plain, text)
    }

    pub fn faint(text: impl ToString) -> Self {
        Self::new(Tone::Faint, text)
    }

    pub fn strong(text: impl ToString) -> Self {
        Self::new(Tone::Strong, text)
    }

    pub fn warning(text: impl ToString) -> Self {
        Self::new(Tone::Warning, format!("! {}", text.to_string()))
    }

    /// `Label: text`, unless the text is empty.
    pub fn labelled(label: &str, text: &str) -> Option<Self> {
        (!text.is_empty()).then(|| Self::plain(format!("{label}: {text}")))
    }

    pub fn on_one_line(self) -> Self {
        Self { one_line: true, ..self }
    }

    pub fn placed_below(self) -> Self {
        Self { below: true, ..self }
    }

    /// The working of a result, with all that qualifies it.
    pub fn working(quantity: &Quantity) -> Vec<Self> {
        let verdict = if quantity.probability.is_some() { "Provisional" } else { "No result" };
        let gaps = quantity.gaps.iter().map(|gap| Self::warning(format!("{verdict}: {gap}")));
        let working = quantity.probability.map(|_| Self::plain(&quantity.working));
        working.into_iter().chain(gaps).chain(quantity.caveats.iter().map(Self::plain)).collect()
    }
}

type Describe = Rc<dyn Fn(&Context<'_>) -> Vec<Para>>;

#[derive(Clone, Default)]
pub struct Row {
    /// Keeps the cursor on it while the page changes; unique on the page. Empty if the cursor passes over it.
    pub key: String,
    /// Indentation or a number before the label, which stays while the label is edited.
    pub prefix: String,
    pub label: String,
    pub value: String,
    pub tone: Tone,
    /// What typing on this row edits, and what search looks through.
    pub field: Option<Field>,
    /// The screen that it opens, which search also goes through.
    pub link: Option<Screen>,
    pub actions: Vec<Action>,
    pub detail: Vec<Para>,
    pub describe: Option<Describe>,
}

impl Row {
    pub fn new(label: impl ToString, value: impl ToString) -> Self {
        let label = label.to_string();
        Self { key: label.clone(), label, value: value.to_string(), ..Self::default() }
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

    /// A row that does the action on Enter, so that arrows and Enter are enough.
    pub fn button(label: impl ToString, action: &Action) -> Self {
        Self::new(label, "").action(Action { keys: vec![Key::Enter], ..action.clone() })
    }

    pub fn opens(self, screen: Screen) -> Self {
        Self { link: Some(screen.clone()), ..self }.action(Action::go(Key::Enter, "open", "Open it", screen))
    }

    /// Enter edits the field, unless the row already has a use for Enter.
    pub fn editing(self, field: Field) -> Self {
        let taken = self.actions.iter().any(|action| action.keys.contains(&Key::Enter));
        let edit = Action::new(Key::Enter, "edit", "Edit this field", App::edit_row);
        Self { field: Some(field), ..self }.actions((!taken).then_some(edit))
    }

    pub fn key(self, key: impl ToString) -> Self {
        Self { key: key.to_string(), ..self }
    }

    pub fn prefix(self, prefix: impl ToString) -> Self {
        Self { prefix: prefix.to_string(), ..self }
    }

    pub fn showing(self, value: impl ToString) -> Self {
        Self { value: value.to_string(), ..self }
    }

    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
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
        self.detail.extend(paras.into_iter().filter(|para| !para.text.is_empty()));
        self
    }

    /// Detail that is only worked out when the cursor is on the row.
    pub fn describe(self, describe: impl Fn(&Context<'_>) -> Vec<Para> + 'static) -> Self {
        Self { describe: Some(Rc::new(describe)), ..self }
    }

    pub fn has_detail(&self) -> bool {
        !self.detail.is_empty() || self.describe.is_some()
    }

    pub fn paras(&self, context: &Context<'_>) -> Vec<Para> {
        self.detail.iter().cloned().chain(self.describe.iter().flat_map(|describe| describe(context))).collect()
    }

    /// Its field, if typing is the first thing that the row is for.
    pub fn typed_into(self) -> Option<Field> {
        let edits = self.actions.first().is_some_and(|first| first.hint == "edit");
        self.field.filter(|_| edits && self.link.is_none())
    }

    pub fn is_selectable(&self) -> bool {
        !self.key.is_empty()
    }
}
