//! The bottom line: the keys that apply, or what Enter will do with the entry line.

use super::canvas::{Canvas, Region, lines_of};
use crate::{
    text_layout::text::width,
    tui::{
        app::{App, Draft, DraftRole, EntryLine, Layer},
        command::Command,
        key::Key,
        page::{Action, Destination, Layout, Matching, Page, Para, Picker, Tone},
        screen::Screen,
    },
};

/// A key, and what it does here.
struct Hint {
    keys: String,
    does: String,
}

impl Hint {
    fn new(keys: impl ToString, does: impl ToString) -> Self {
        Self {
            keys: keys.to_string(),
            does: does.to_string(),
        }
    }

    fn cells(&self) -> usize {
        width(&self.keys) + width(&self.does) + 3
    }
}

/// The hints that give way when the line is full, and the last, which never does.
struct Hints {
    wanted: Vec<Hint>,
    last: Hint,
}

fn fixed(pairs: &[(&str, &str)]) -> Vec<Hint> {
    pairs
        .iter()
        .map(|(keys, does)| Hint::new(keys, does))
        .collect()
}

/// Neighbours with the same hint become one entry: `K J move`.
fn of_actions(actions: &[Action]) -> Vec<Hint> {
    let mut hints: Vec<Hint> = Vec::new();
    for action in actions {
        let (Some(key), Some(does)) = (action.key_names().into_iter().next(), action.hint()) else {
            continue;
        };
        match hints.last_mut().filter(|last| last.does == does) {
            Some(last) => last.keys = format!("{} {key}", last.keys),
            None => hints.push(Hint::new(key, does)),
        }
    }
    hints
}

fn of_commands(commands: &[Command]) -> Vec<Hint> {
    of_actions(
        &commands
            .iter()
            .copied()
            .map(Action::general)
            .collect::<Vec<Action>>(),
    )
}

fn in_draft(draft: &Draft, page: &Page) -> Hints {
    if matches!(draft.field.destination, Destination::Command(_)) {
        let typing = if draft.editor.selected {
            ("Type", "to replace")
        } else {
            ("Ctrl-U", "clear")
        };
        let wanted = fixed(&[("Enter", "go ahead"), typing, ("Left", "to edit")]);
        return Hints {
            wanted,
            last: Hint::new("Esc", "cancel"),
        };
    }
    let completes = !draft.completions.is_empty();
    let takes = |key: Key| draft.field.actions.iter().any(|action| action.answers(key));
    let on_enter = match draft.role {
        _ if draft.field.is_note && draft.row.is_none() => "file it",
        DraftRole::Opened | DraftRole::Chained
            if draft.row.is_some() && page.layout == Layout::Form =>
        {
            "next field"
        }
        _ => "done",
    };
    let is_untouched = draft.field.is_prose() && !draft.is_blank() && !draft.is_changed();
    let mut wanted = if completes {
        fixed(&[("Tab", "complete"), ("Up Down", "choose")])
    } else {
        Vec::new()
    };
    let is_free = |action: &&Action| {
        !completes
            || ![Key::Tab, Key::Up, Key::Down]
                .iter()
                .any(|key| action.answers(*key))
    };
    if !takes(Key::Enter) {
        wanted.push(Hint::new("Enter", on_enter));
    }
    wanted.extend(of_actions(
        &draft
            .field
            .actions
            .iter()
            .filter(is_free)
            .cloned()
            .collect::<Vec<Action>>(),
    ));
    let others = [
        (
            draft.editor.selected && !draft.is_blank(),
            "Type",
            "to replace",
        ),
        (draft.editor.selected && !draft.is_blank(), "End", "to add"),
        (
            draft.field.speaker.is_some() && !completes,
            "Tab",
            "speaker",
        ),
        (draft.field.is_note, "#", "PSF"),
        (draft.field.is_note, "@", "step"),
        (is_untouched && !draft.editor.selected, "Ctrl-U", "clear"),
        (draft.field.is_prose(), "Ctrl-O", "new line"),
    ];
    wanted.extend(
        others
            .into_iter()
            .filter(|(applies, ..)| *applies)
            .map(|(_, keys, does)| Hint::new(keys, does)),
    );
    Hints {
        wanted,
        last: Hint::new("Esc", "keep and stop"),
    }
}

fn in_picker(picker: &Picker) -> Hints {
    let wanted: &[(&str, &str)] = match picker.matching {
        Matching::Keys => &[("Enter", "choose"), ("Letters", "act at once")],
        Matching::None(typed) => &[("Up Down", "read"), ("Enter", "choose"), ("Type", typed)],
        _ if picker.shown.is_empty() && picker.unmatched_text().is_some() => {
            &[("Enter", "keep it as a note")]
        }
        _ if picker.several => &[("Enter", "mark or unmark"), ("Type", "to narrow")],
        _ if picker.invent.is_some() => &[
            ("Enter", "choose"),
            ("Type", "to narrow, or to name a new one"),
        ],
        _ => &[("Enter", "choose"), ("Type", "to narrow")],
    };
    Hints {
        wanted: fixed(wanted),
        last: Hint::new("Esc", if picker.several { "done" } else { "close" }),
    }
}

fn on_page(app: &App) -> Hints {
    let choices = app.selected_row().and_then(|row| row.choices);
    let mut wanted: Vec<Hint> = Vec::new();
    wanted.extend(choices.and_then(|choices| Some(Hint::new(choices.key_names()?, choices.noun))));
    wanted.extend(app.typing_hint().map(|does| Hint::new("Type", does)));
    wanted.extend(of_actions(&app.local_actions()));
    wanted.extend(of_commands(match app.place().screen {
        Screen::Start => &[Command::Quit],
        Screen::Overview => &[
            Command::NextStep,
            Command::Note,
            Command::Palette,
            Command::Search,
        ],
        _ => &[
            Command::Menu,
            Command::Back,
            Command::Note,
            Command::NextStep,
            Command::Search,
        ],
    }));
    let last = of_commands(&[Command::Help]).remove(0);
    Hints { wanted, last }
}

fn draw_hints(canvas: &mut Canvas<'_>, mut line: Region, hints: &Hints) {
    let mut room = (line.width + 2).saturating_sub(hints.last.cells());
    let fitting = hints.wanted.iter().take_while(|hint| {
        room.checked_sub(hint.cells())
            .map(|left| room = left)
            .is_some()
    });
    for hint in fitting.chain([&hints.last]) {
        canvas.text(line.take_left(width(&hint.keys) + 1), &hint.keys, Tone::Key);
        canvas.text(
            line.take_left(width(&hint.does) + 2),
            &hint.does,
            Tone::Plain,
        );
    }
}

fn draw_verdict(
    canvas: &mut Canvas<'_>,
    rest: &mut Region,
    draft: &Draft,
    line: &EntryLine,
    speaker: Option<&str>,
) {
    let speaker = speaker
        .filter(|_| line.is_text())
        .map(|speaker| format!(" ({speaker})"))
        .unwrap_or_default();
    let tone = if line.verdict.tone == Tone::Plain {
        Tone::Strong
    } else {
        line.verdict.tone
    };
    let mut lines = lines_of(
        &[Para::new(tone, format!("{}{speaker}", line.verdict.text))],
        rest.inset().width,
    );
    lines.truncate(3);
    let mut region = rest.take_bottom(lines.len().max(1)).inset();
    canvas.lines(region, &lines);
    let other_key = match line.highlighted {
        _ if !draft.completions.is_empty() => "Tab completes",
        None if !line.found.is_empty() => "Down goes to a row",
        Some(_) => "Up Down choose",
        _ if line.fills_a_field() && draft.field.speaker.is_some() => "Tab: speaker",
        _ if line.is_text() => "Ctrl-U clears",
        _ => "Backspace takes it back",
    };
    let used = lines.last().map_or(0, |line| width(&line.text));
    if used + 3 + other_key.len() <= region.width {
        canvas.right(&mut region.take_bottom(1), other_key, Tone::Faint);
    }
}

/// Draws at the bottom of `rest`, and leaves it what is above.
pub fn draw(app: &App, page: &Page, canvas: &mut Canvas<'_>, rest: &mut Region) {
    let hints = match app.layers.last() {
        Some(Layer::Draft(draft)) => match draft.line() {
            Some(line) => {
                return draw_verdict(
                    canvas,
                    rest,
                    draft,
                    line,
                    draft.speaker_shown(app.session()),
                );
            }
            None => in_draft(draft, page),
        },
        Some(Layer::Picker(picker)) => in_picker(picker),
        Some(Layer::Popup(popup)) => {
            let mut wanted = of_actions(popup.accept.as_slice());
            wanted.extend(of_actions(popup.other.as_slice()));
            wanted.push(Hint::new("Up Down", "scroll"));
            Hints {
                wanted,
                last: Hint::new("Esc", "close"),
            }
        }
        None => on_page(app),
    };
    draw_hints(canvas, rest.take_bottom(1).inset(), &hints);
}
