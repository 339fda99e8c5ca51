//! How a page's rows and panes share the room between the title and the bottom lines.

use super::{
    GUTTER,
    canvas::{Canvas, Region, lines_of},
    grid,
    panes::{Pane, stack},
    rows::Rows,
};
use crate::tui::{
    app::App,
    page::{Layout, Page, Para, Row, WIDE},
};

/// `with_panes` is off while a picker or a field takes the bottom of the screen.
pub fn draw(
    app: &mut App,
    page: &Page,
    canvas: &mut Canvas<'_>,
    mut region: Region,
    with_panes: bool,
) {
    let is_wide = region.width >= WIDE;
    match page.layout {
        Layout::Split(cells) => {
            let left = cells.min(region.width / 2 + 4) + region.width.saturating_sub(80) / 4;
            split(app, page, canvas, region, left);
        }
        Layout::Dashboard if is_wide => {
            let side = take_side(canvas, &mut region, |width| width / 2);
            let panels: Vec<Pane> = page
                .panels
                .iter()
                .map(|panel| Pane::panel(panel, side))
                .collect();
            stack(canvas, side, &panels);
            let below = draw_rows(app, page, canvas, region, 0);
            let panes = of_the_row(app, below);
            stack(canvas, below, &panes);
        }
        Layout::Dashboard => {
            let mut below = draw_rows(app, page, canvas, region, region.height / 5);
            for (place, panel) in page.panels.iter().enumerate().filter(|_| with_panes) {
                let own = below.take_left(below.width / (page.panels.len() - place));
                stack(canvas, own, &[Pane::panel(panel, own)]);
            }
        }
        Layout::Form | Layout::List if is_wide => {
            let wanted = if page.layout == Layout::Form {
                0
            } else {
                grid::wanted_width(page) + GUTTER + 3
            };
            let side = take_side(canvas, &mut region, |width| match page.layout {
                Layout::Form if is_a_menu(page) => width * 9 / 20,
                Layout::Form => width * 3 / 5,
                _ => wanted.clamp(width * 9 / 20, width * 2 / 3),
            });
            draw_rows(app, page, canvas, region, 0);
            let mut panes = of_the_row(app, side);
            panes.extend(page.panels.iter().map(|panel| Pane::panel(panel, side)));
            if leave_half_empty(&panes, side) {
                panes.push(Pane::help(app, page, side));
                panes.extend(
                    (page.layout == Layout::Form)
                        .then(|| Pane::surroundings(app, side))
                        .flatten(),
                );
            }
            stack(canvas, side, &panes);
        }
        _ if !with_panes => _ = draw_rows(app, page, canvas, region, 0),
        _ => with_panes_below(app, page, canvas, region),
    }
}

fn leave_half_empty(panes: &[Pane], region: Region) -> bool {
    panes
        .iter()
        .map(|pane| pane.wanted_lines(region))
        .sum::<usize>()
        < region.height / 2
}

fn is_a_menu(page: &Page) -> bool {
    page.rows
        .iter()
        .all(|row| row.field.is_none() && row.choices.is_none())
}

/// Leaves `region` the part to the left. The side begins on the rule under the title, which then holds its first title.
fn take_side(
    canvas: &mut Canvas<'_>,
    region: &mut Region,
    left_width: impl Fn(usize) -> usize,
) -> Region {
    let mut side = region.take_right(region.width.saturating_sub(left_width(region.width)));
    canvas.upright(side.take_left(1));
    let rule = usize::from(side.y > 0 && side.height > 0);
    Region {
        y: side.y - rule,
        height: side.height + rule,
        ..side
    }
}

fn of_the_row(app: &App, region: Region) -> Vec<Pane> {
    Pane::detail(&app.detail(), region)
        .into_iter()
        .chain(Pane::preview(app, region))
        .collect()
}

/// Draws all but the panes, and gives what is left below: at least `kept` lines, so that long lists do not jump.
fn draw_rows(
    app: &mut App,
    page: &Page,
    canvas: &mut Canvas<'_>,
    mut region: Region,
    kept: usize,
) -> Region {
    for line in &page.banner {
        canvas.centred(region.take_top(1), line);
    }
    if let Some(heading) = &page.heading {
        let mut line = region.take_top(1);
        line.take_left(GUTTER);
        canvas.toned(line, heading);
    }
    let footer = lines_of(&page.footer, region.inset().width);
    let room = region.height.saturating_sub(kept);
    let least_footer = if page.layout == Layout::Figure { 5 } else { 2 };
    let footer_lines = footer
        .len()
        .min(room.saturating_sub(page.rows.len() + 1).max(least_footer))
        .min(room / 2);
    let room = room - footer_lines;
    let rows = Rows::new(app, page, region.width, room);
    let needed = rows.height(room);
    // A blank line is only afforded where it takes nothing from the rows or the panes.
    let breath = usize::from(room > needed + 6);
    rows.draw(app, canvas, region.take_top(needed + breath));
    canvas.cut_lines(
        region.take_top(footer_lines).inset(),
        &footer,
        ": = shows all",
    );
    region
}

fn with_panes_below(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, region: Region) {
    let is_wide = region.width >= WIDE;
    let kept = match page.layout {
        _ if !page.rows.iter().any(Row::has_detail) => 0,
        Layout::Figure if !is_wide => 3 + usize::from(page.footer.len() < 3),
        _ => 1 + region.height / 4,
    };
    let mut below = draw_rows(app, page, canvas, region, kept);
    let mut panels = page.panels.iter();
    let mut has_help = false;
    let has_previews = page.rows.iter().any(|row| row.previewed().is_some());
    if is_wide && has_previews && below.height > 2 {
        canvas.rule(below.take_top(1), "");
        let side = take_side(canvas, &mut below, |width| width / 2);
        let mut beside: Vec<Pane> = Pane::preview(app, side).into_iter().collect();
        beside.extend(panels.by_ref().map(|panel| Pane::panel(panel, side)));
        if beside.is_empty() {
            beside.push(Pane::help(app, page, side));
        }
        has_help = matches!(beside[..], [Pane::Help(_)]);
        stack(canvas, side, &beside);
        below = Region {
            y: side.y,
            height: side.height,
            ..below
        };
    }
    let mut panes: Vec<Pane> = Pane::detail(&app.detail(), below).into_iter().collect();
    // Under a figure, a few lines of another page would only distract.
    let is_worth_previewing = !is_wide && (page.layout != Layout::Figure || below.height > 9);
    panes.extend(
        is_worth_previewing
            .then(|| Pane::preview(app, below))
            .flatten(),
    );
    panes.extend(panels.map(|panel| Pane::panel(panel, below)));
    if is_wide && !has_help && page.layout != Layout::Reader && leave_half_empty(&panes, below) {
        panes.push(Pane::help(app, page, below));
    }
    stack(canvas, below, &panes);
}

/// The detail is beside the rows at any width, but for the part of it that belongs under them.
fn split(
    app: &mut App,
    page: &Page,
    canvas: &mut Canvas<'_>,
    mut region: Region,
    left_width: usize,
) {
    let side = take_side(canvas, &mut region, |_| left_width);
    let (under, beside): (Vec<Para>, Vec<Para>) =
        app.detail().iter().cloned().partition(|para| para.below);
    let mut panes: Vec<Pane> = Pane::detail(&beside, side)
        .into_iter()
        .chain(Pane::preview(app, side))
        .collect();
    panes.extend(page.panels.iter().map(|panel| Pane::panel(panel, side)));
    if panes.is_empty() {
        panes.push(Pane::help(app, page, side));
    }
    stack(canvas, side, &panes);
    let kept = if under.is_empty() {
        0
    } else {
        region.height.saturating_sub(page.rows.len())
    };
    let below = draw_rows(app, page, canvas, region, kept);
    stack(canvas, below, Pane::detail(&under, below).as_slice());
}
