//! The embedded font. Its widths are Arial's, so one layout serves PDF, Word and HTML.

use std::sync::LazyLock;

use rustybuzz::ttf_parser::{Face, GlyphId};

use super::{
    text::{Text, one_line},
    wrap::wrap,
};

/// The report's font, and its widths.
pub struct Font {
    pub data: &'static [u8],
    pub face: Option<Face<'static>>,
    ascii: Vec<f32>,
}

static REGULAR: LazyLock<Font> = LazyLock::new(|| {
    Font::load(include_bytes!(
        "../../templates/fonts/ReportSans-Regular.ttf"
    ))
});
static BOLD: LazyLock<Font> =
    LazyLock::new(|| Font::load(include_bytes!("../../templates/fonts/ReportSans-Bold.ttf")));

pub fn font(bold: bool) -> &'static Font {
    if bold { &BOLD } else { &REGULAR }
}

impl Font {
    fn load(data: &'static [u8]) -> Self {
        let mut font = Self {
            data,
            face: Face::parse(data, 0).ok(),
            ascii: Vec::new(),
        };
        font.ascii = ('\0'..='~').map(|c| font.advance(c)).collect();
        font
    }

    pub fn glyph(&self, c: char) -> Option<GlyphId> {
        self.face.as_ref()?.glyph_index(c)
    }

    /// The width of a character in ems.
    pub fn advance(&self, c: char) -> f32 {
        let look_up = || {
            let face = self.face.as_ref()?;
            let units = face.glyph_hor_advance(self.glyph(c).unwrap_or_default())?;
            Some(f32::from(units) / f32::from(face.units_per_em()))
        };
        self.ascii
            .get(c as usize)
            .copied()
            .or_else(look_up)
            .unwrap_or(1.0)
    }
}

/// The width in points, without kerning.
pub fn width(text: &str, size: f32, bold: bool) -> f32 {
    let font = font(bold);
    text.chars().map(|c| font.advance(c)).sum::<f32>() * size
}

pub fn lines(text: &Text, size: f32, room: f32) -> Vec<Text> {
    wrap(text, room, |grapheme, bold| width(grapheme, size, bold))
}

/// A label on at most `most` lines, ending in an ellipsis when it had to be cut.
pub fn fit(text: &str, size: f32, bold: bool, room: f32, most: usize) -> Vec<String> {
    let text = one_line(text);
    let text = if bold { Text::bold(text) } else { text.into() };
    let all = lines(&text, size, room);
    let mut kept: Vec<String> = all.iter().take(most).map(Text::plain).collect();
    if let Some(last) = kept.last_mut().filter(|_| all.len() > most) {
        while width(last, size, bold) + size > room && last.pop().is_some() {}
        last.push('…');
    }
    kept
}
