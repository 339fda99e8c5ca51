//! Line breaking and column widths, in whatever unit the caller measures.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::text::{Span, Text};
use crate::text_layout::line_breaks::{Piece, break_lines};

/// Breaks at spaces and after hyphens, and inside a word only when it is wider than the line.
/// `measure` gives the width of one grapheme, regular or bold. There is always at least one line.
pub fn wrap(text: &Text, width: f32, measure: impl Fn(&str, bool) -> f32) -> Vec<Text> {
    let mut pieces: Vec<Piece<'_>> = Vec::new();
    let mut after_letter = false;
    let mut after_digit = false;
    for span in text.spans() {
        let mut end: usize = 0;
        for_each_grapheme(&span.text, |grapheme| {
            end += grapheme.len();
            let binds = after_digit && grapheme == " " && starts_with_unit(&span.text[end..]);
            let may_end_a_line =
                (grapheme == " " && !binds) || (after_letter && matches!(grapheme, "-" | "/"));
            let width = if grapheme == "\n" {
                0.0
            } else {
                measure(grapheme, span.bold)
            };
            pieces.push(Piece {
                text: grapheme,
                width,
                may_end_a_line,
            });
            // The e of 1e-5 does not count, so that a number stays whole.
            let in_number = grapheme == "e" && !after_letter;
            after_letter = grapheme.starts_with(char::is_alphabetic) && !in_number;
            after_digit = grapheme.starts_with(|c: char| c.is_ascii_digit());
        });
    }
    cut(text, &break_lines(pieces.into_iter(), width, f32::INFINITY))
}

fn starts_with_unit(text: &str) -> bool {
    let ends = |rest: &str| !rest.starts_with(char::is_alphanumeric);
    ["s", "min", "h", "m", "%"]
        .iter()
        .any(|unit| text.strip_prefix(unit).is_some_and(ends))
}

fn for_each_grapheme<'a>(text: &'a str, visit: impl FnMut(&'a str)) {
    if text.is_ascii() {
        (0..text.len()).map(|at| &text[at..=at]).for_each(visit);
    } else {
        text.graphemes(true).for_each(visit);
    }
}

fn cut(text: &Text, lines: &[Range<usize>]) -> Vec<Text> {
    let mut spans = text.spans().iter().peekable();
    let mut offset = 0;
    let line = |range: &Range<usize>| {
        let mut line = Vec::new();
        while let Some(span) = spans.peek() {
            let end = offset + span.text.len();
            let from = range.start.max(offset);
            let to = range.end.min(end);
            if from < to {
                let text = span.text[from - offset..to - offset].to_owned();
                line.push(Span {
                    text,
                    bold: span.bold,
                    link: span.link.clone(),
                    role: span.role,
                });
            }
            if end > range.end {
                break;
            }
            offset = end;
            spans.next();
        }
        Text(line).trimmed()
    };
    lines.iter().map(line).collect()
}

/// What one column asks for.
#[derive(Debug, Clone, Copy)]
pub struct Claim {
    pub weight: f32,
    pub least: f32,
    pub most: f32,
}

/// Shares `total` by weight, holding each column between its least and its most.
pub fn share(total: f32, claims: &[Claim]) -> Vec<f32> {
    let least: f32 = claims.iter().map(|claim| claim.least).sum();
    if least >= total {
        return claims
            .iter()
            .map(|claim| claim.least * total / least)
            .collect();
    }
    let widths = |unit: f32| {
        claims
            .iter()
            .map(move |claim| (claim.weight * unit).min(claim.most).max(claim.least))
    };
    let lightest = claims.iter().map(|claim| claim.weight).fold(1.0, f32::min);
    let mut low = 0.0;
    let mut high = total / lightest.max(0.01);
    for _ in 0..30 {
        let unit = (low + high) / 2.0;
        if widths(unit).sum::<f32>() > total {
            high = unit
        } else {
            low = unit
        }
    }
    widths(low).collect()
}
