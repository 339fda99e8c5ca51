//! What frames every page: the steps, the title, the message and the key hints.

use super::canvas::{Canvas, Region, lines_of};
use crate::{
    model::{Choice, PROGRAM},
    sketch::text::width,
    tui::{
        App,
        app::{Layer, tour},
        page::{Action, Destination, Layout, Page, Para, Tone, key_name},
        screens::{Screen, Step},
        terminal::Key,
    },
};

/// Draws the frame, and leaves `rest` as the room for the page.
pub fn draw(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, rest: &mut Region) {
    steps(app, canvas, rest.take_top(1));
    hints(app, page, canvas, rest.take_bottom(1).inset());
    let mut title = rest.take_top(1).inset();
    let room = title.width.saturating_sub(width(&page.title).min(title.width / 3) + 2);
    canvas.right(&mut title, &crate::sketch::text::clip(&page.summary, room), Tone::Strong);
    canvas.text(title, &page.title, Tone::Strong);
    let several = app.session().scenarios.len() > 1 && !app.place().screen.is_of_the_study();
    canvas.rule(rest.take_top(1), if several { app.scenario().label() } else { "" });
    status(app, canvas, rest);
    if let Some((index, stop)) = app.preferences.tour.and_then(|index| Some((index, tour::STOPS.get(index)?))) {
        let lines = lines_of(&[Para::plain(stop.text)], rest.inset().width);
        canvas.lines(rest.take_bottom(lines.len()).inset(), &lines);
        canvas.rule(rest.take_bottom(1), &format!("Tour {} of {}: Ctrl-T goes on", index + 1, tour::STOPS.len()));
    }
}

/// A worksheet with no study around it, where the steps would only distract.
fn is_quick_check(app: &App) -> bool {
    app.file().is_none() && &*app.place().scenario == "quick" && app.place().screen.step() == Some(Step::Score)
}

fn steps(app: &mut App, canvas: &mut Canvas<'_>, mut line: Region) {
    if app.place().screen == Screen::Start || is_quick_check(app) {
        return canvas.text(line.inset(), PROGRAM, Tone::Faint);
    }
    let (current, progress) = (app.place().screen.step(), app.progress());
    let roomy = line.width >= 100;
    // Where digits are answers, the steps must not invite them.
    let digits_taken =
        app.row_takes_digits() || app.local_actions().iter().any(|action| action.keys.contains(&Key::Char('1')));
    let mut closes = false;
    for (&step, number) in Step::ALL.iter().zip(1_usize..) {
        let here = current == Some(step);
        let mark = if progress.open(step).is_empty() { "" } else { "*" };
        let name = if digits_taken {
            format!(" {step}{mark} ")
        } else if line.width + line.x >= 79 || here {
            format!("{number} {step}{mark}")
        } else {
            format!("{number}{mark}")
        };
        let before = match (here, std::mem::replace(&mut closes, here)) {
            (true, _) => "[",
            (false, true) => "",
            (false, false) => " ",
        };
        let tab = format!("{before}{name}{}", if here { "]" } else { "" });
        let style = if here { Canvas::selected() } else { canvas.style(Tone::Plain) };
        canvas.styled(line.take_left(width(&tab)), &tab, style);
        line.take_left(usize::from(roomy) * (1 + usize::from(here)));
    }
    if let Some(name) = app.file().and_then(|file| file.file_name()).filter(|_| roomy) {
        canvas.right(&mut line.inset(), &name.to_string_lossy(), Tone::Faint);
    }
}

/// The message, or else the next open thing; and the state of the clock and the file.
fn status(app: &mut App, canvas: &mut Canvas<'_>, rest: &mut Region) {
    let mut marks: Vec<String> = Vec::new();
    marks.extend(app.running_stopwatch().map(|run| format!("timing {}", run.reading(app.now()).clock())));
    marks.extend(app.preferences.blind.then(|| "BLIND".into()));
    marks.push(app.filing_state().into());
    let marks = marks.join("  ");
    let refusal = app.draft().and_then(|draft| draft.error.as_ref().map(Para::warning));
    let open = app
        .place()
        .screen
        .step()
        .filter(|_| !is_quick_check(app))
        .and_then(|step| app.progress().summary(step))
        .map(|open| Para::faint(open).on_one_line());
    let mut paras: Vec<Para> = refusal.or(app.message.clone()).or(open).into_iter().collect();
    paras.extend(app.filing_trouble().map(Para::warning));
    let mut lines = lines_of(&paras, rest.inset().width.saturating_sub(width(&marks) + 2));
    lines.truncate(6);
    let mut region = rest.take_bottom(lines.len().max(1)).inset();
    canvas.lines(region, &lines);
    canvas.right(&mut region.take_bottom(1), marks.trim(), Tone::Faint);
}

/// Neighbours with the same hint become one entry: `1-7 level`, `K J move`.
fn grouped(actions: &[Action]) -> Vec<(String, &'static str)> {
    let hinted: Vec<(Key, &'static str)> = actions
        .iter()
        .filter(|action| !action.hint.is_empty())
        .filter_map(|action| Some((*action.keys.first()?, action.hint)))
        .collect();
    let entry = |group: &[(Key, &'static str)]| {
        let names: Vec<String> = group.iter().map(|(key, _)| key_name(*key)).collect();
        let keys = match &names[..] {
            [first, _, .., last] if first == "1" => format!("{first}-{last}"),
            _ => names.join(" "),
        };
        (keys, group[0].1)
    };
    // A letter for what Enter does here would only repeat it.
    let on_enter = hinted.iter().find(|(key, _)| *key == Key::Enter).map(|(_, hint)| *hint);
    let hinted: Vec<_> =
        hinted.into_iter().filter(|(key, hint)| *key == Key::Enter || Some(*hint) != on_enter).collect();
    hinted.chunk_by(|a, b| a.1 == b.1).map(entry).collect()
}

type Hints = Vec<(String, &'static str)>;

fn fixed(pairs: &[(&str, &'static str)]) -> Hints {
    pairs.iter().map(|(keys, hint)| ((*keys).to_owned(), *hint)).collect()
}

/// The hints that give way when the line is full, and those that never do.
fn wanted_hints(app: &mut App, page: &Page) -> (Hints, Hints) {
    match app.layers.last() {
        Some(Layer::Draft(draft)) if matches!(draft.field.destination, Destination::Command(_)) => {
            (fixed(&[("Enter", "go ahead"), ("Type", "to replace"), ("Left", "to edit")]), fixed(&[("Esc", "cancel")]))
        }
        Some(Layer::Draft(draft)) => {
            let mut hints = if draft.completions.is_empty() {
                Vec::new()
            } else {
                fixed(&[("Tab", "complete"), ("Up Down", "choose")])
            };
            let in_form = draft.row.is_some() && page.layout == Layout::Form;
            let mut offered = grouped(&draft.field.actions);
            offered.extend(fixed(&[("Enter", if in_form { "next field" } else { "done" })]));
            offered.extend(
                fixed(&[("Type", "to replace"), ("End", "to add")]).into_iter().filter(|_| draft.editor.selected),
            );
            offered.extend(fixed(&[("Tab", "speaker")]).into_iter().filter(|_| draft.field.speaker.is_some()));
            offered.extend(fixed(&[("#", "PSF"), ("@", "step")]).into_iter().filter(|_| draft.field.name == "Note"));
            let goes_on = draft.field.is_prose() && !draft.is_blank() && !draft.is_changed();
            offered.extend(fixed(&[("Ctrl-U", "clear")]).into_iter().filter(|_| goes_on));
            offered.extend(fixed(&[("Ctrl-O", "new line")]).into_iter().filter(|_| draft.field.is_prose()));
            for hint in offered {
                if hints.iter().all(|held| held.0.split(' ').all(|key| key != hint.0)) {
                    hints.push(hint);
                }
            }
            (hints, fixed(&[("Esc", if draft.tentative { "cancel" } else { "keep and stop" })]))
        }
        Some(Layer::Picker(picker)) if picker.several => {
            (fixed(&[("Enter", "mark or unmark"), ("Type", "to narrow")]), fixed(&[("Esc", "done")]))
        }
        Some(Layer::Picker(picker)) if picker.invent.is_some() => {
            (fixed(&[("Enter", "choose"), ("Type", "to narrow, or to name a new one")]), fixed(&[("Esc", "close")]))
        }
        Some(Layer::Picker(_)) => (fixed(&[("Enter", "choose"), ("Type", "to narrow")]), fixed(&[("Esc", "close")])),
        Some(Layer::Sheet(sheet)) => {
            ([grouped(sheet.accept.as_slice()), fixed(&[("Up Down", "scroll")])].concat(), fixed(&[("Esc", "close")]))
        }
        None if app.place().screen == Screen::Start => {
            (grouped(&app.local_actions()), fixed(&[("q", "quit"), ("?", "help")]))
        }
        None => {
            let general =
                [("Esc", "back"), ("Ctrl-N", "note"), ("Tab", "next step"), ("Ctrl-P", "commands"), ("/", "search")];
            let general = &general[usize::from(app.place().screen == Screen::Overview)..];
            ([grouped(&app.local_actions()), fixed(general)].concat(), fixed(&[("?", "help")]))
        }
    }
}

fn hints(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, mut line: Region) {
    let (wanted, always) = wanted_hints(app, page);
    let cells = |(keys, hint): &(String, &str)| width(keys) + width(hint) + 3;
    let mut room = (line.width + 2).saturating_sub(always.iter().map(cells).sum());
    let fitting = wanted.iter().take_while(|hint| room.checked_sub(cells(hint)).map(|left| room = left).is_some());
    for (keys, hint) in fitting.chain(&always) {
        canvas.text(line.take_left(width(keys) + 1), keys, Tone::Strong);
        canvas.text(line.take_left(width(hint) + 2), hint, Tone::Plain);
    }
}
