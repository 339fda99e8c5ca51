//! What frames every page: the steps, the title, the message and the entry line.

use super::{
    canvas::{Canvas, Region, lines_of},
    hints, rows,
};
use crate::{
    model::{Choice, PROGRAM},
    text_layout::text::width,
    tui::{
        app::{App, Target, tour},
        page::{Layout, Page, Para, Tone, Toned},
        screen::{Screen, Step},
        screens::progress::Standing,
    },
};

/// Draws the frame, and leaves `rest` as the room for the page.
pub fn draw(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, rest: &mut Region) {
    steps(app, page, canvas, rest.take_top(1));
    hints::draw(app, page, canvas, rest);
    let mut title = rest.take_top(1).inset();
    let room = title
        .width
        .saturating_sub(width(&page.title).min(title.width / 3) + 2);
    canvas.right(
        &mut title,
        &crate::text_layout::text::clip(&page.summary, room),
        page.summary_tone.unwrap_or(Tone::Strong),
    );
    canvas.text(title, &page.title, Tone::Strong);
    let several = app.session().scenarios.len() > 1 && !app.place().screen.is_of_the_study();
    canvas.rule(
        rest.take_top(1),
        if several { app.scenario().label() } else { "" },
    );
    status(app, canvas, rest);
    if let Some((index, stop)) = app
        .preferences
        .tour
        .and_then(|index| Some((index, tour::STOPS.get(index)?)))
    {
        let lines = lines_of(&[Para::plain(stop.text)], rest.inset().width);
        canvas.lines(rest.take_bottom(lines.len()).inset(), &lines);
        canvas.rule(
            rest.take_bottom(1),
            &format!(
                "Tour {} of {}: Ctrl-T goes on",
                index + 1,
                tour::STOPS.len()
            ),
        );
    }
}

/// A worksheet with no study around it, where the steps would only distract.
fn is_quick_check(app: &App) -> bool {
    app.file().is_none()
        && &*app.place().scenario == "quick"
        && app.place().screen.step() == Some(Step::Score)
}

fn steps(app: &App, page: &Page, canvas: &mut Canvas<'_>, mut line: Region) {
    if app.place().screen == Screen::Start || is_quick_check(app) {
        return canvas.text(line.inset(), PROGRAM, Tone::Faint);
    }
    let current = app.place().screen.step();
    let progress = app.progress();
    let roomy = line.width >= 100;
    // Where digits are answers, the steps must not invite them.
    let on_a_value = app
        .selected_row()
        .is_some_and(|row| row.value_field().is_some());
    let digits_taken = page.is_worksheet || (page.layout == Layout::Form && on_a_value);
    let mut closes = false;
    for (&step, number) in Step::ALL.iter().zip(1_usize..) {
        let here = current == Some(step);
        let standing = progress.standing(step);
        let mark = if standing == Standing::Begun { "*" } else { "" };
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
        let tab = match standing {
            _ if here => Toned::new(Tone::Focus, tab),
            Standing::Done => Toned::new(Tone::Done, tab),
            Standing::Begun => Toned::plain(tab).accenting('*', Tone::Open),
            Standing::NotBegun | Standing::Hidden => Toned::new(Tone::Faint, tab),
        };
        let place = line.take_left(width(&tab.text));
        canvas.toned(place, &tab);
        canvas.target(place, Target::Step(step));
        line.take_left(usize::from(roomy) * (1 + usize::from(here)));
    }
    if let Some(name) = app
        .file()
        .and_then(|file| file.file_name())
        .filter(|_| roomy)
    {
        canvas.right(&mut line.inset(), &name.to_string_lossy(), Tone::Faint);
    }
}

/// The states that must not be forgotten, and that of the file.
fn marks(app: &App) -> Toned {
    let timing = app
        .running_stopwatch()
        .map(|run| format!("timing {}", run.reading(app.now()).clock()));
    let blind = app.preferences.blind.then(|| "BLIND".to_owned());
    let revealed = app
        .preferences
        .revealed
        .as_ref()
        .map(|_| "REVEALED".to_owned());
    let states: String = [timing, blind, revealed]
        .into_iter()
        .flatten()
        .map(|state| state + "  ")
        .collect();
    let filing = if app.filing_trouble().is_some() {
        Tone::Warning
    } else {
        Tone::Faint
    };
    Toned::new(Tone::Open, states).then(filing, app.filing_state())
}

/// The message, or else the next open thing; and the state of the clock and the file.
fn status(app: &mut App, canvas: &mut Canvas<'_>, rest: &mut Region) {
    let marks = marks(app);
    let has_line = entry_line(app, canvas, rest, &marks);
    let refusal = app
        .draft_mut()
        .and_then(|draft| draft.error.as_ref().map(Para::warning));
    let screen = app.place().screen.clone();
    let wants_advice = !has_line && app.layers.is_empty() && !is_quick_check(app);
    let open = wants_advice
        .then(|| app.progress().advice(&screen))
        .flatten()
        .map(|open| Para::from(open).on_one_line());
    let mut paras: Vec<Para> = refusal
        .or(app.message.clone())
        .or(open)
        .into_iter()
        .collect();
    paras.extend(app.filing_trouble().map(Para::warning));
    let mut lines = lines_of(
        &paras,
        rest.inset().width.saturating_sub(width(&marks.text) + 2),
    );
    lines.truncate(6);
    let mut region = rest
        .take_bottom(lines.len().max(usize::from(!has_line)))
        .inset();
    canvas.lines(region, &lines);
    if !has_line {
        canvas.toned(region.take_bottom(1).take_right(width(&marks.text)), &marks);
    }
}

/// Draws the entry line, if there is one. It takes the message's place, so that the page stands still.
fn entry_line(app: &mut App, canvas: &mut Canvas<'_>, rest: &mut Region, marks: &Toned) -> bool {
    const PROMPT: &str = "> ";
    let Some(draft) = app.draft_mut().filter(|draft| draft.line().is_some()) else {
        return false;
    };
    draft.editor.cells = rest
        .inset()
        .width
        .saturating_sub(PROMPT.len() + width(&marks.text) + 2)
        .max(1);
    let lines = draft
        .editor
        .layout()
        .lines
        .len()
        .clamp(1, (rest.height / 3).max(1));
    let mut region = rest.take_bottom(lines).inset();
    canvas.toned(
        { region }.take_bottom(1).take_right(width(&marks.text)),
        marks,
    );
    canvas.text(region.take_left(PROMPT.len()), PROMPT, Tone::Heading);
    rows::editor(canvas, region, &draft.editor, true);
    true
}
