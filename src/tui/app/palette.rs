//! Every command and screen, by name.

use super::{App, everywhere};
use crate::tui::{
    page::{Action, Pick, Picker},
    screens::{self, Screen},
    terminal::Key,
};

fn is_listed(action: &Action) -> bool {
    !action.help.is_empty()
}

fn pick_of(action: Action) -> Pick {
    let keys = action.key_names();
    let run = move |app: &mut App| {
        app.finish_drafts();
        app.layers.clear();
        (action.run)(app);
    };
    Pick::new(action.help, run).note(keys)
}

impl App {
    pub(super) fn open_palette(&mut self) {
        const TITLE: &str = "Commands and screens";
        if matches!(self.layers.last(), Some(super::Layer::Picker(picker)) if picker.title == TITLE) {
            return;
        }
        let moves = [Key::Down, Key::Up, Key::PageDown, Key::PageUp, Key::Home, Key::End, Key::Right, Key::Ctrl('p')];
        let general = everywhere(self).into_iter().filter(|action| !action.keys.iter().any(|key| moves.contains(key)));
        // While a field is open the row's actions would act on the text as it was before the typing.
        let local = if self.layers.is_empty() { self.local_actions() } else { Vec::new() };
        let places = screens::by_name().into_iter().filter(|_| self.place().screen != Screen::Start);
        let places = places
            .map(|(name, screen)| pick_of(Action::unbound(name, move |app| app.go(screen.clone()))).note("screen"));
        let picks: Vec<Pick> =
            local.into_iter().filter(is_listed).map(pick_of).chain(places).chain(general.map(pick_of)).collect();
        self.pick(Picker::new(TITLE, picks));
    }

    pub(super) fn open_menu(&mut self) {
        let picks: Vec<Pick> = self.local_actions().into_iter().filter(is_listed).map(pick_of).collect();
        self.pick(Picker::new("On this row", picks));
    }
}
