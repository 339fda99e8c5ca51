//! What a row offers to choose among, and the reason that goes with it. Every method's worksheet is made of these.

use std::rc::Rc;

use super::{
    Action, Context, Field, Matching, Pick, Picker, Row, Store, Workshop, picker::NOT_SET,
};
use crate::tui::command::Command;

pub const NOMINAL_KEY: char = 'n';
pub const NOT_APPLICABLE_KEY: char = 'x';
pub const NO_INFORMATION_KEY: char = 'i';
pub const YES_KEY: char = 'y';
pub const NO_KEY: char = 'n';
/// For the evidence beside a factor, in order. The capitals after them are commands.
pub const CITATION_LETTERS: &str = "ABCDEFGHI";

/// One level or answer.
#[derive(Clone)]
pub struct ChoiceOption {
    /// Any of these in the entry line takes it. The first is the one shown.
    pub keys: Vec<char>,
    pub label: String,
    /// Such as its multiplier.
    pub effect: String,
    pub meaning: String,
    pub store: Store,
}

impl ChoiceOption {
    pub fn new(keys: impl IntoIterator<Item = char>, label: impl ToString, store: Store) -> Self {
        let keys = keys.into_iter().collect();
        Self {
            keys,
            label: label.to_string(),
            effect: String::new(),
            meaning: String::new(),
            store,
        }
    }

    pub fn described(self, effect: impl ToString, meaning: impl ToString) -> Self {
        Self {
            effect: effect.to_string(),
            meaning: meaning.to_string(),
            ..self
        }
    }
}

/// The HEP that an option would give, by its place.
type HepWith = Rc<dyn Fn(&Context<'_>, usize) -> Option<String>>;

/// The options that a row takes by key.
#[derive(Clone, Default)]
pub struct Choices {
    /// What is being chosen, such as `Procedures`.
    pub name: String,
    /// What an option is called on the hint line, such as `level`.
    pub noun: &'static str,
    pub options: Vec<ChoiceOption>,
    pub chosen: Option<usize>,
    /// With none chosen, a level from elsewhere holds, as the baseline's does in a what-if.
    pub is_inherited: bool,
    /// The option that neither helps nor hinders.
    pub nominal: Option<usize>,
    pub clear: Option<Store>,
    /// Whether one line may hold the keys of this row and of those below it.
    pub in_runs: bool,
    /// Whether `y` takes the present option again, which confirms it.
    pub confirmable: bool,
    pub hep_with: Option<HepWith>,
}

impl Choices {
    /// The place of the option that the key stands for.
    pub fn find(&self, key: char) -> Option<usize> {
        let keyed = self
            .options
            .iter()
            .position(|option| option.keys.contains(&key));
        keyed.or(self.chosen.filter(|_| self.confirmable && key == YES_KEY))
    }

    /// Such as `1-5` or `y n`.
    pub fn key_names(&self) -> Option<String> {
        let keys: Vec<char> = self
            .options
            .iter()
            .filter_map(|option| option.keys.first().copied())
            .collect();
        let ordered: Vec<char> = keys
            .iter()
            .copied()
            .filter(|key| !key.is_lowercase())
            .collect();
        match (&ordered[..], &keys[..]) {
            ([first, _, .., last], _) => Some(format!("{first}-{last}")),
            (_, [first, second, ..]) => Some(format!("{first} {second}")),
            _ => None,
        }
    }

    /// Starts on what holds now, so that Enter and Enter again change nothing.
    fn picker(&self, context: &Context<'_>) -> Picker {
        let pass = |workshop: &mut dyn Workshop| _ = workshop.step_cursor(1);
        let unset = match self.chosen {
            None => Some(Pick::new(NOT_SET, pass).marked(true)),
            Some(_) => self
                .clearing()
                .map(|clear| Pick::new(NOT_SET, move |workshop| (clear.run)(workshop))),
        };
        let picks = self.options.iter().enumerate().map(|(place, option)| {
            let hep = self
                .hep_with
                .as_ref()
                .and_then(|hep_with| hep_with(context, place));
            let note = hep.map_or(option.effect.clone(), |hep| {
                format!("{}  HEP {hep:<7}", option.effect)
            });
            let pick = match self.chosen == Some(place) {
                true => Pick::new(&option.label, pass).marked(true),
                false => Pick::new(&option.label, move |workshop| workshop.choose(place)),
            };
            pick.note(note)
                .help(&option.meaning)
                .keyed(option.keys.first().copied())
        });
        let is_keyed = self.in_runs && self.options.iter().all(|option| !option.keys.is_empty());
        let matching = if is_keyed {
            Matching::None("a key, or the reason")
        } else {
            Matching::Fuzzy
        };
        Picker {
            matching,
            ..Picker::new(&self.name, unset.into_iter().chain(picks))
        }
    }

    fn clearing(&self) -> Option<Action> {
        let clear = self.clear.clone()?;
        let name = self.name.clone();
        let run = move |workshop: &mut dyn Workshop| {
            if workshop.edit(format!("clear {name}"), |session| clear(session)) {
                workshop.say(format!("{name} is cleared. Ctrl-Z undoes it."));
            }
        };
        Some(Action::new(Command::Clear, run))
    }
}

/// Why a row has its level or value.
#[derive(Clone)]
pub struct Reason {
    pub field: Field,
    /// The level or value calls for a reason and has none that fits it, so the cursor waits for one.
    pub wanted: bool,
    /// The earlier level that the text was written for.
    pub written_for: Option<String>,
}

impl Reason {
    /// Wanted if `needed` and it is still empty.
    pub fn new(field: Field, needed: bool) -> Self {
        Self {
            wanted: needed && field.text.is_empty(),
            written_for: None,
            field,
        }
    }

    /// An empty field whose text joins what is there.
    pub fn addition(&self) -> Field {
        match self.written_for.clone() {
            Some(level) => self
                .field
                .joining(move |old, new| format!("{new}\n(Written for {level}: {old})")),
            None => self.field.appending(),
        }
    }
}

/// A piece of evidence that a letter cites.
#[derive(Clone)]
pub struct Citable {
    pub text: String,
    pub cited: bool,
    pub toggle: Store,
}

/// The evidence of a row, in the order of `CITATION_LETTERS`.
pub type Citables = Rc<dyn Fn(&Context<'_>) -> Vec<Citable>>;

impl Row {
    /// Keys in the entry line choose, and Enter lists the options with what they mean.
    pub fn choosing(self, choices: Choices) -> Self {
        let choices = Rc::new(choices);
        let listed = Rc::clone(&choices);
        let list =
            move |workshop: &mut dyn Workshop| workshop.pick(listed.picker(&workshop.context()));
        self.action(Action::new(Command::Choose, list))
            .answered_by(choices)
    }

    /// Only keys in the entry line or the row's menu choose: Enter leaves the answer as it is.
    pub fn answering(self, choices: Choices) -> Self {
        let pass = Action::new(Command::Pass, |workshop| _ = workshop.step_cursor(1));
        self.action(pass).answered_by(Rc::new(choices))
    }

    fn answered_by(self, choices: Rc<Choices>) -> Self {
        let clear = choices.clearing().filter(|_| choices.chosen.is_some());
        Self {
            choices: Some(choices),
            ..self
        }
        .actions(clear)
    }
}
