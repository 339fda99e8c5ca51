//! The sheets that explain: the keys of this row, and the row in full.

use super::{App, KeyMode};
use crate::{
    model::Choice,
    tui::{
        command::{Group, TEXT_KEYS},
        page::{CITATION_LETTERS, Para, Row},
    },
};

const ON_ENTER: &str = "Typing is always typing. It collects in a line at the bottom, which says what Enter will do: \
    run a command whose key is the whole line, store a level or value, or else keep the text.";
const INSTANT: &str = "The letter of a command or a level acts at once. Other typing collects in a line at the \
    bottom, and Ctrl-N takes a note that may begin with any letter.";

fn key_line(keys: &str, help: &str) -> Para {
    let keys = if keys.is_empty() {
        "(menu, Ctrl-P)"
    } else {
        keys
    };
    Para::plain(format!("{keys:<15}  {help}"))
}

/// What can be typed on the row besides commands.
fn typing_lines(row: &Row) -> Vec<Para> {
    let mut lines: Vec<Para> = Vec::new();
    if let Some(choices) = &row.choices {
        for option in choices
            .options
            .iter()
            .filter(|option| !option.keys.is_empty())
        {
            let keys: Vec<String> = option.keys.iter().map(char::to_string).collect();
            lines.push(key_line(&keys.join(" "), &option.label));
        }
        if choices.confirmable {
            lines.push(key_line("y", "Confirm it as it is"));
        }
        if choices.in_runs {
            lines.push(key_line(
                "several keys",
                "One for each row, from the cursor down",
            ));
            lines.extend(
                choices
                    .nominal
                    .map(|_| key_line("N after them", "The rows below are nominal")),
            );
        }
    }
    if row.value_field().is_some() {
        lines.push(key_line("a value", "Store it"));
    }
    if row.reason.is_some() {
        lines.push(key_line(
            "KEY: words",
            "A level or value together with its reason",
        ));
    }
    if row.citables.is_some() {
        let letters = format!(
            "A to {}",
            CITATION_LETTERS.chars().next_back().unwrap_or('A')
        );
        lines.push(key_line(
            &letters,
            "Cite that evidence, or take it back; 3AB scores and cites",
        ));
    }
    lines
}

impl App {
    pub(super) fn show_help(&mut self) {
        let page = self.page();
        let rule = if self.key_mode() == KeyMode::Instant {
            INSTANT
        } else {
            ON_ENTER
        };
        let mut paras = vec![
            Para::plain(page.about),
            Para::default(),
            Para::plain(rule),
            Para::default(),
        ];
        paras.push(Para::strong("On this row"));
        paras.extend(self.selected_row().iter().flat_map(typing_lines));
        paras.extend(
            self.local_actions()
                .iter()
                .map(|action| key_line(&action.key_names().join(" "), &action.help())),
        );
        for group in [Group::Everywhere, Group::Moving, Group::Places] {
            paras.extend([Para::default(), Para::strong(group.label())]);
            for command in self
                .general_commands()
                .filter(|command| command.group() == group)
            {
                let keys = command.key_names().join(" ");
                paras.push(key_line(
                    if keys.is_empty() { "(Ctrl-P)" } else { &keys },
                    &command.declaration().help(None),
                ));
            }
        }
        paras.extend([Para::default(), Para::strong("While typing")]);
        paras.extend(TEXT_KEYS.iter().map(|(keys, help)| key_line(keys, help)));
        self.show(format!("Help: {}", page.title), paras, None);
    }

    pub(super) fn show_in_full(&mut self) {
        let page = self.page();
        let row = self.selected_row().unwrap_or_default();
        let mut paras = vec![
            Para::strong(format!("{}{}", row.prefix.trim_start(), row.label)),
            Para::plain(&row.value),
        ];
        paras.retain(|para| !para.text.is_empty());
        // What stands below a split list is what gets cut, so it comes first.
        let mut detail = self.detail().to_vec();
        detail.sort_by_key(|para| !para.below);
        paras.extend(detail.iter().chain(&page.footer).map(|para| Para {
            one_line: false,
            ..para.clone()
        }));
        paras.push(Para::default());
        match &row.working {
            Some(working) => paras.extend(working(&self.context())),
            None => {
                paras.push(Para::strong(&page.summary));
                paras.extend(page.working.iter().cloned());
            }
        }
        self.show(&page.title, paras, None);
    }
}
