//! Measuring, cutting and wrapping text in terminal cells.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::line_breaks::{Piece, break_lines};

pub fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.graphemes(true).map(UnicodeWidthStr::width).sum()
    }
}

/// The text on one line of at most `cells`, ending in an ellipsis if it was cut.
pub fn clip(text: &str, cells: usize) -> String {
    if text.len() <= cells && !text.contains('\n') {
        return text.to_owned();
    }
    let mut line = String::new();
    let mut used = 0;
    let mut with_room = 0;
    for grapheme in text
        .graphemes(true)
        .map(|grapheme| if grapheme == "\n" { " " } else { grapheme })
    {
        used += grapheme.width();
        if used > cells {
            line.truncate(with_room);
            if cells > 0 {
                line.push('…');
            }
            break;
        }
        line.push_str(grapheme);
        with_room = if used < cells { line.len() } else { with_room };
    }
    line
}

/// The text clipped or padded to exactly `cells`.
pub fn fit(text: &str, cells: usize) -> String {
    let line = clip(text, cells);
    let padding = " ".repeat(cells.saturating_sub(width(&line)));
    line + &padding
}

/// The byte range of each wrapped line. Spaces at a break stay with the line before it; line feeds are in none.
pub fn line_ranges(text: &str, cells: usize) -> Vec<Range<usize>> {
    let piece = |text, cells: usize| Piece {
        text,
        width: cells as f32,
        may_end_a_line: text == " ",
    };
    // Most text is plain, and finding graphemes would take most of the time that a frame takes.
    if text.is_ascii() {
        return break_lines(
            (0..text.len()).map(|at| piece(&text[at..=at], 1)),
            cells as f32,
            0.0,
        );
    }
    break_lines(
        text.graphemes(true)
            .map(|grapheme| piece(grapheme, grapheme.width())),
        cells as f32,
        0.0,
    )
}

pub fn wrap(text: &str, cells: usize) -> Vec<String> {
    line_ranges(text, cells)
        .into_iter()
        .map(|line| text[line].trim_end().to_owned())
        .collect()
}

/// The one-cell ASCII stand-in for a glyph that figures and screens use.
pub fn ascii_glyph(glyph: char) -> Option<char> {
    Some(match glyph {
        '─' | '–' | '—' | '−' => '-',
        '“' | '”' => '"',
        '│' => '|',
        '├' | '┤' | '┬' | '┴' | '┼' | '┌' | '┐' | '┘' => '+',
        '└' => '`',
        '█' | '■' => '#',
        '▒' | '═' => '=',
        '░' | '·' => '.',
        '◆' | '•' => '*',
        '…' => '~',
        '›' | '→' => '>',
        '←' => '<',
        '↑' => '^',
        '↓' => 'v',
        '×' => 'x',
        '§' => 'S',
        _ => return None,
    })
}

/// `1 step`, `2 steps`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .map(|first| first.to_uppercase().chain(letters).collect())
        .unwrap_or_default()
}
