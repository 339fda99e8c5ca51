//! Text to glyphs. A report repeats its words, so each is shaped once.

use std::collections::BTreeSet;

use krilla::text::{Font, GlyphId, KrillaGlyph};
use rustc_hash::FxHashMap;
use rustybuzz::{Direction, Face, UnicodeBuffer};

use crate::report::font::font;

/// Turns text into glyphs, each word only once.
pub struct Shaper {
    pub font: Font,
    /// Characters that the font does not have.
    pub missing: BTreeSet<char>,
    face: Face<'static>,
    words: FxHashMap<String, Vec<KrillaGlyph>>,
}

impl Shaper {
    pub fn new(bold: bool) -> Option<Self> {
        let data = font(bold).data;
        let font = Font::new(data.into(), 0)?;
        let face = Face::from_slice(data, 0)?;
        Some(Self {
            font,
            face,
            missing: BTreeSet::new(),
            words: FxHashMap::default(),
        })
    }

    /// Glyphs with their advances in ems.
    pub fn shape(&mut self, text: &str) -> Vec<KrillaGlyph> {
        let mut glyphs = Vec::with_capacity(text.len());
        let mut offset = 0;
        for word in text.split_inclusive(' ') {
            if !self.words.contains_key(word) {
                let shaped = self.shape_word(word);
                self.words.insert(word.to_owned(), shaped);
            }
            glyphs.extend(
                self.words
                    .get(word)
                    .into_iter()
                    .flatten()
                    .map(|glyph| KrillaGlyph {
                        text_range: glyph.text_range.start + offset..glyph.text_range.end + offset,
                        ..glyph.clone()
                    }),
            );
            offset += word.len();
        }
        glyphs
    }

    fn shape_word(&mut self, word: &str) -> Vec<KrillaGlyph> {
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(word);
        buffer.set_direction(Direction::LeftToRight);
        let shaped = rustybuzz::shape(&self.face, &[], buffer);
        let em = self.face.units_per_em() as f32;
        let infos = shaped.glyph_infos();
        let glyphs =
            infos
                .iter()
                .zip(shaped.glyph_positions())
                .enumerate()
                .map(|(index, (info, at))| {
                    let next = infos[index..]
                        .iter()
                        .find(|next| next.cluster != info.cluster);
                    let range = info.cluster as usize
                        ..next.map_or(word.len(), |next| next.cluster as usize);
                    if info.glyph_id == 0 {
                        let cluster = word.get(range.clone()).unwrap_or_default().chars();
                        self.missing
                            .extend(cluster.filter(|&c| self.face.glyph_index(c).is_none()));
                    }
                    let [advance, x, y] =
                        [at.x_advance, at.x_offset, at.y_offset].map(|units| units as f32 / em);
                    // An archival PDF may not use the font's own sign for a missing glyph.
                    let empty_box = || {
                        self.face
                            .glyph_index('□')
                            .map_or(0, |glyph| u32::from(glyph.0))
                    };
                    KrillaGlyph::new(
                        GlyphId::new(if info.glyph_id == 0 {
                            empty_box()
                        } else {
                            info.glyph_id
                        }),
                        advance,
                        x,
                        y,
                        0.0,
                        range,
                        None,
                    )
                });
        glyphs.collect()
    }
}
