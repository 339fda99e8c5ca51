//! Where lines break, for screens and pages alike.

use std::ops::Range;

/// One grapheme of a text.
pub struct Piece<'a> {
    pub text: &'a str,
    /// In whatever unit the line's width is given.
    pub width: f32,
    pub may_end_a_line: bool,
}

/// The byte range of each line; there is always at least one. Line feeds are in none. A word is cut only if it is
/// wider than the line. A space stays on a full line if that is no more than `overhang` too wide.
pub fn break_lines<'a>(
    pieces: impl Iterator<Item = Piece<'a>>,
    width: f32,
    overhang: f32,
) -> Vec<Range<usize>> {
    let mut lines: Vec<Range<usize>> = Vec::new();
    let mut start: usize = 0;
    let mut at: usize = 0;
    let mut used: f32 = 0.0;
    // Where the next line could start, and the width used up to there.
    let mut chance: Option<(usize, f32)> = None;
    for piece in pieces {
        let next = at + piece.text.len();
        if piece.text == "\n" {
            lines.push(start..at);
            start = next;
            used = 0.0;
            chance = None;
        } else {
            let hangs = piece.text == " " && used <= width + overhang;
            while !hangs && used + piece.width > width && at > start {
                let (cut, gone) = chance.take().unwrap_or((at, used));
                lines.push(start..cut);
                start = cut;
                used -= gone;
            }
            used += piece.width;
            if piece.may_end_a_line {
                chance = Some((next, used));
            }
        }
        at = next;
    }
    lines.push(start..at);
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str, width: f32) -> Vec<&str> {
        let piece = |at: usize| Piece {
            text: &text[at..=at],
            width: 1.0,
            may_end_a_line: &text[at..=at] == " ",
        };
        break_lines((0..text.len()).map(piece), width, 0.0)
            .into_iter()
            .map(|line| &text[line])
            .collect()
    }

    #[test]
    fn a_line_ends_at_a_space_and_a_word_is_cut_only_if_it_must_be() {
        assert_eq!(
            lines("shut the valve\nnow", 8.0),
            ["shut the ", "valve", "now"]
        );
        assert_eq!(lines("a blowdown", 5.0), ["a ", "blowd", "own"]);
        assert_eq!(lines("", 5.0), [""]);
    }
}
