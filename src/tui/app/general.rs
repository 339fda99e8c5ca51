//! The commands that work on every screen.

use super::App;
use crate::{
    model::Choice,
    tui::{
        command::{Command, Group},
        editor::Editor,
        page::Action,
        screen::{Screen, Step},
        screens,
    },
};

impl App {
    fn works_here(&self, command: Command) -> bool {
        let has_session = self.place().screen != Screen::Start;
        match (command, command.group()) {
            (Command::Note | Command::Palette | Command::Help | Command::ShowInFull, _) => true,
            (Command::Menu | Command::Quit | Command::Mouse, _) => true,
            (Command::Back | Command::NextStep | Command::PreviousStep, _) => has_session,
            (_, Group::Moving) => true,
            (_, Group::Everywhere | Group::Places) => has_session,
            (_, Group::Start) => !has_session,
            _ => false,
        }
    }

    pub fn general_commands(&self) -> impl Iterator<Item = Command> {
        Command::ALL
            .iter()
            .copied()
            .filter(|command| self.works_here(*command))
    }

    /// What applies on this row of this screen: the row's own actions, then the page's.
    pub fn local_actions(&self) -> Vec<Action> {
        let mut actions = self
            .selected_row()
            .map(|row| row.actions)
            .unwrap_or_default();
        for action in &self.page().actions {
            if actions.iter().all(|held| held.command != action.command) {
                actions.push(action.clone());
            }
        }
        actions
    }

    /// The first action that fits: of the row, then of the page, then of those that work everywhere.
    pub(super) fn find_action(&self, fits: impl Fn(Command) -> bool) -> Option<Action> {
        let local = self
            .local_actions()
            .into_iter()
            .find(|action| fits(action.command));
        local.or_else(|| {
            self.general_commands()
                .find(|command| fits(*command))
                .map(Action::general)
        })
    }

    pub fn perform(&mut self, command: Command) {
        let page_lines = self.page_lines() as isize;
        match command {
            Command::Note => self.start_note(),
            Command::Palette => self.open_palette(),
            Command::Help => self.show_help(),
            Command::ShowInFull => self.show_in_full(),
            Command::Menu => self.open_menu(None),
            Command::Search => self.open_search(),
            Command::NextHit => self.step_through_hits(1),
            Command::PreviousHit => self.step_through_hits(-1),
            Command::Replace => self.ask_what_to_replace(),
            Command::Copy => self.copy(false),
            Command::Cut => self.copy(true),
            Command::Paste => self.paste_held(),
            Command::Undo => self.undo_typing_or_edit(),
            Command::Redo => self.redo_typing_or_edit(),
            Command::Blind => self.toggle_blind(),
            Command::Mouse => self.toggle_mouse(),
            Command::Tour => self.advance_tour(),
            Command::EndTour => self.prefer(|preferences| preferences.tour = None),
            Command::Save => self.save_now(),
            Command::SaveAs => self.ask_save_as(),
            Command::RestoreVersion => self.offer_versions(),
            Command::Quit => self.quit(),
            Command::Back => self.back(),
            Command::NextStep => self.turn_step(1),
            Command::PreviousStep => self.turn_step(Step::ALL.len() - 1),
            Command::NextRow => _ = self.step_cursor(1),
            Command::PreviousRow => _ = self.step_cursor(-1),
            Command::NextPage => _ = self.step_cursor(page_lines),
            Command::PreviousPage => _ = self.step_cursor(-page_lines),
            Command::FirstRow => _ = self.step_cursor(isize::MIN),
            Command::LastRow => _ = self.step_cursor(isize::MAX),
            Command::NewSession => self.offer_starters("Start from", None),
            Command::OpenExample => self
                .open_example()
                .unwrap_or_else(|error| self.complain(error)),
            Command::QuickCheck => self.begin_quick_check(),
            Command::OpenFile => self.ask_for_file(),
            _ => match command.declaration().screen.clone() {
                Some(screen) => self.open_screen(screen),
                None => screens::perform(self, command),
            },
        }
    }

    fn open_screen(&mut self, screen: Screen) {
        match screen.step().filter(|step| step.screen() == screen) {
            Some(step) => self.go_to_step(step),
            None => self.go(screen),
        }
    }

    /// Goes on by this many steps, and round from the last to the first.
    fn turn_step(&mut self, by: usize) {
        let next = match self.place().screen.step() {
            Some(step) => step as usize + by,
            None if by == 1 => 0,
            None => by,
        };
        self.go_to_step(Step::ALL[next % Step::ALL.len()]);
    }

    fn undo_typing_or_edit(&mut self) {
        if !self.travel_in_draft(Editor::undo)
            && self.draft_mut().is_none_or(|draft| !draft.is_changed())
        {
            self.undo();
        }
    }

    fn redo_typing_or_edit(&mut self) {
        match self.dropped_key.take() {
            Some(key) => self.enter_text(&key, false),
            None if self.travel_in_draft(Editor::redo) || self.draft_mut().is_some() => {}
            None => self.redo(),
        }
    }

    fn toggle_blind(&mut self) {
        self.close_layers();
        self.prefer(|preferences| preferences.blind = !preferences.blind);
        self.preferences.revealed = None;
        self.say(if self.preferences.blind {
            "Blind mode: the time available, and all that would give it away, is hidden."
        } else {
            "Blind mode is off."
        });
    }
}
