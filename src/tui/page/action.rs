use std::rc::Rc;

use crate::tui::{App, screens::Screen, terminal::Key};

pub type Run = Rc<dyn Fn(&mut App)>;

/// Something the user can do, declared once for its keys, hint, help and palette entry.
#[derive(Clone)]
pub struct Action {
    /// The first is the one shown. With none, it is only in the palette.
    pub keys: Vec<Key>,
    /// A word or two for the hint bar; empty keeps it off. Neighbours with the same hint share an entry.
    pub hint: &'static str,
    /// Empty keeps it out of help and the palette, for a key that another's help already covers.
    pub help: &'static str,
    pub run: Run,
}

impl From<char> for Key {
    fn from(letter: char) -> Self {
        Self::Char(letter)
    }
}

impl Action {
    pub fn new(key: impl Into<Key>, hint: &'static str, help: &'static str, run: impl Fn(&mut App) + 'static) -> Self {
        Self { keys: vec![key.into()], hint, help, run: Rc::new(run) }
    }

    pub fn unbound(help: &'static str, run: impl Fn(&mut App) + 'static) -> Self {
        Self { keys: Vec::new(), hint: "", help, run: Rc::new(run) }
    }

    pub fn go(key: impl Into<Key>, hint: &'static str, help: &'static str, screen: Screen) -> Self {
        Self::new(key, hint, help, move |app| app.go(screen.clone()))
    }

    pub fn also(mut self, key: impl Into<Key>) -> Self {
        self.keys.push(key.into());
        self
    }

    /// `[` and `]`, to the screens before and after this one.
    pub fn neighbours(hint: &'static str, screens: impl Iterator<Item = Screen>, here: &Screen) -> [Self; 2] {
        let (mut before, mut screens) = (None, screens);
        for screen in screens.by_ref().take_while(|screen| screen != here) {
            before = Some(screen);
        }
        let turn = |screen: Option<Screen>, end: &'static str| {
            move |app: &mut App| match &screen {
                Some(screen) => app.replace(screen.clone()),
                None => app.say(end),
            }
        };
        [
            Self::new('[', hint, "Go to the previous one", turn(before, "This is the first.")),
            Self::new(']', hint, "Go to the next one", turn(screens.next(), "This is the last.")),
        ]
    }

    pub fn key_names(&self) -> String {
        self.keys.iter().map(|key| key_name(*key)).collect::<Vec<_>>().join(" ")
    }
}

pub fn key_name(key: Key) -> String {
    match key {
        Key::Char(' ') => "Space".into(),
        Key::Char(letter) => letter.into(),
        Key::Ctrl(letter) => format!("Ctrl-{}", letter.to_ascii_uppercase()),
        Key::BackTab => "Shift-Tab".into(),
        Key::F(number) => format!("F{number}"),
        named => format!("{named:?}"),
    }
}
