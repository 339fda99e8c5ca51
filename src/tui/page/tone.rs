//! What a piece of text means, which the theme turns into colour.

use std::ops::Range;

use crate::{
    methods::Quantity,
    model::{Id, Level, Session},
    text_layout::text::{clip, line_ranges, width},
};

/// A role in the theme. It only ever adds to what the words and marks say.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Faint,
    Strong,
    /// Where the cursor is.
    Focus,
    /// The title of a panel.
    Heading,
    /// Something to press.
    Key,
    Done,
    Open,
    Warning,
    Provisional,
    /// Than nominal; also success.
    Better,
    /// Than nominal; also failure.
    Worse,
    /// The path that sets the time required.
    Critical,
    /// Any other bar of a chart.
    Bar,
    /// By their place among the participants.
    Speaker(usize),
}

impl Tone {
    pub fn of_level(level: Option<Level>) -> Self {
        match level {
            None => Self::Open,
            Some(level) if level.is_negative() => Self::Worse,
            Some(level) if level.is_positive() => Self::Better,
            Some(_) => Self::Plain,
        }
    }

    pub fn of_result(result: &Quantity) -> Self {
        if result.is_provisional() {
            Self::Provisional
        } else {
            Self::Strong
        }
    }

    pub fn of_speaker(session: &Session, speaker: Option<&Id>) -> Self {
        speaker
            .and_then(|id| session.participants.position(id))
            .map_or(Self::Faint, Self::Speaker)
    }
}

/// A stretch of a text, in bytes, that has a tone of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Accent {
    pub range: Range<usize>,
    pub tone: Tone,
}

/// Text whose parts have different tones.
#[derive(Clone, Debug, Default)]
pub struct Toned {
    pub text: String,
    /// Of all that no accent covers.
    pub tone: Tone,
    /// A later one lies over an earlier one.
    pub accents: Vec<Accent>,
}

impl Toned {
    pub fn new(tone: Tone, text: impl ToString) -> Self {
        Self {
            text: text.to_string(),
            tone,
            accents: Vec::new(),
        }
    }

    pub fn plain(text: impl ToString) -> Self {
        Self::new(Tone::Plain, text)
    }

    pub fn then(self, tone: Tone, text: impl ToString) -> Self {
        self.followed_by(Self::new(tone, text))
    }

    pub fn followed_by(mut self, next: Self) -> Self {
        let start = self.text.len();
        self.text.push_str(&next.text);
        if next.tone != self.tone {
            self.accents.push(Accent {
                range: start..self.text.len(),
                tone: next.tone,
            });
        }
        let moved = |accent: Accent| Accent {
            range: start + accent.range.start..start + accent.range.end,
            ..accent
        };
        self.accents.extend(next.accents.into_iter().map(moved));
        self
    }

    /// Gives a tone to one glyph of a chart, wherever it stands.
    pub fn accenting(mut self, glyph: char, tone: Tone) -> Self {
        let places = self.text.match_indices(glyph);
        self.accents.extend(places.map(|(at, found)| Accent {
            range: at..at + found.len(),
            tone,
        }));
        self
    }

    pub fn part(&self, range: Range<usize>) -> Self {
        let inside = |accent: &Accent| {
            let start = accent.range.start.max(range.start);
            let end = accent.range.end.min(range.end);
            (start < end).then(|| Accent {
                range: start - range.start..end - range.start,
                tone: accent.tone,
            })
        };
        let accents = self.accents.iter().filter_map(inside).collect();
        Self {
            text: self.text[range].to_owned(),
            tone: self.tone,
            accents,
        }
    }

    /// On one line, ending in an ellipsis if it was cut.
    pub fn clipped(&self, cells: usize) -> Self {
        let text = clip(&self.text, cells);
        let kept = if width(&text) < width(&self.text) {
            text.len().saturating_sub('…'.len_utf8())
        } else {
            text.len()
        };
        Self {
            text,
            ..self.part(0..self.text.floor_char_boundary(kept))
        }
    }

    /// Clipped or padded to exactly this width.
    pub fn fitted(&self, cells: usize) -> Self {
        let mut line = self.clipped(cells);
        line.text
            .push_str(&" ".repeat(cells.saturating_sub(width(&line.text))));
        line
    }

    /// If there would be more than `most` lines, the last ends in an ellipsis.
    pub fn wrapped(&self, cells: usize, most: usize) -> Vec<Self> {
        // No more of a long text is wrapped than can be shown.
        let bytes = cells
            .saturating_mul(4)
            .saturating_mul(most.saturating_add(1));
        let shown = &self.text[..self.text.floor_char_boundary(bytes)];
        let ranges = line_ranges(shown, cells.max(1));
        let line = |(place, range): (usize, &Range<usize>)| {
            if place + 1 == most && ranges.len() > most {
                return self.part(range.start..shown.len()).clipped(cells);
            }
            self.part(range.start..range.start + shown[range.clone()].trim_end().len())
        };
        ranges.iter().enumerate().take(most).map(line).collect()
    }
}
