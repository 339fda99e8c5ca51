//! The palette, which finds every command and screen by name, and the menu of one row.

use super::{App, Layer};
use crate::tui::{
    command::{Command, Group},
    page::{Action, Matching, Pick, Picker, Workshop, YES_KEY},
    screen::Screen,
    screens,
};

fn pick_of(action: &Action) -> Pick {
    let declaration = action.command.declaration();
    let pick = Pick {
        run: action.run.clone(),
        edits: declaration.edits,
        ..Pick::new(action.help(), |_| {})
    };
    pick.note(action.key_names().join(" "))
        .found_by(declaration.words)
}

/// The one character that runs the command, if it has one.
fn letter_of(command: Command) -> Option<char> {
    let declaration = command.declaration();
    declaration
        .typed
        .and_then(|typed| typed.parse().ok())
        .or(declaration.sign)
}

impl App {
    pub(super) fn open_palette(&mut self) {
        if matches!(self.layers.last(), Some(Layer::Picker(picker)) if picker.opened_by == Some(Command::Palette))
        {
            return;
        }
        // While a field is open the row's actions would act on the text as it was before the typing.
        let local = if self.layers.is_empty() {
            self.local_actions()
        } else {
            Vec::new()
        };
        let is_listed = |command: &Command| {
            let only_keys = command.group() == Group::Moving
                || matches!(command, Command::Palette | Command::Menu);
            !only_keys && local.iter().all(|action| action.command != *command)
        };
        let general: Vec<Action> = self
            .general_commands()
            .filter(is_listed)
            .map(Action::general)
            .collect();
        let mut picks: Vec<Pick> = local.iter().chain(&general).map(pick_of).collect();
        if self.place().screen != Screen::Start {
            let elsewhere = screens::file_actions_elsewhere(&self.place().screen);
            picks.extend(elsewhere.iter().map(pick_of));
            picks.extend(screens::named_places(&self.context()));
        }
        self.pick(Picker {
            opened_by: Some(Command::Palette),
            ..Picker::new("Commands and screens", picks)
        });
    }

    /// `again` is the place of a command that has just been run from it.
    pub(super) fn open_menu(&mut self, again: Option<usize>) {
        let entry = |action: &Action| {
            let repeats = action.command.declaration().repeats;
            let others: Vec<String> = action
                .key_names()
                .into_iter()
                .filter(|key| key.chars().count() > 1)
                .collect();
            Pick {
                repeats,
                ..pick_of(action)
                    .note(others.join(" "))
                    .keyed(letter_of(action.command))
            }
        };
        let mut picks: Vec<Pick> = self.local_actions().iter().map(entry).collect();
        if let Some(choices) = self.selected_row().and_then(|row| row.choices) {
            let take = |place: usize| move |workshop: &mut dyn Workshop| workshop.choose(place);
            for (place, option) in choices
                .options
                .iter()
                .enumerate()
                .filter(|(_, option)| !option.keys.is_empty())
            {
                let label = format!("{}: {}", choices.name, option.label);
                picks.push(Pick::new(label, take(place)).keyed(option.keys.first().copied()));
            }
            let present = choices.chosen.filter(|_| choices.confirmable);
            picks.extend(
                present.map(|place| {
                    Pick::new("Confirm it as it is", take(place)).keyed(Some(YES_KEY))
                }),
            );
        }
        let cursor = again.unwrap_or(0).min(picks.len().saturating_sub(1));
        self.pick(Picker {
            matching: Matching::Keys,
            cursor,
            ..Picker::new("On this row", picks)
        });
    }
}
