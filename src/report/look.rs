//! The report's colours, type sizes and page, shared by the formats that have them. Lengths are points.

use std::fmt;

/// Red, green and blue.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Colour(pub u8, pub u8, pub u8);

impl Colour {
    pub const INK: Self = Self(0x1f, 0x29, 0x33);
    pub const NAVY: Self = Self(0x14, 0x36, 0x5c);
    pub const BLUE: Self = Self(0x1f, 0x63, 0xa8);
    pub const SKY: Self = Self(0xa9, 0xc7, 0xe6);
    pub const MIST: Self = Self(0xea, 0xf0, 0xf7);
    pub const GREY: Self = Self(0x5c, 0x68, 0x75);
    pub const RULE: Self = Self(0xcb, 0xd3, 0xdc);
    pub const RED: Self = Self(0xb0, 0x32, 0x28);
    pub const AMBER: Self = Self(0xc7, 0x7c, 0x0e);
    pub const CREAM: Self = Self(0xfd, 0xf4, 0xe0);
    pub const GREEN: Self = Self(0x2c, 0x7a, 0x57);
    pub const WHITE: Self = Self(0xff, 0xff, 0xff);
}

impl Colour {
    /// Darkened until white text on it has the contrast of 4.5 that WCAG asks for.
    #[must_use]
    pub fn dark_enough_for_white(self) -> Self {
        let linear = |channel: u8| match f32::from(channel) / 255.0 {
            low @ ..=0.04045 => low / 12.92,
            high => libm::powf((high + 0.055) / 1.055, 2.4),
        };
        let luminance = 0.2126 * linear(self.0) + 0.7152 * linear(self.1) + 0.0722 * linear(self.2);
        if 1.05 / (luminance + 0.05) >= 4.5 {
            return self;
        }
        let darker = |channel: u8| (f32::from(channel) * 0.95) as u8;
        Self(darker(self.0), darker(self.1), darker(self.2)).dark_enough_for_white()
    }
}

/// Six hexadecimal digits.
impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02X}{:02X}{:02X}", self.0, self.1, self.2)
    }
}

/// Where text stands in its space.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Align {
    /// How much of a line's width lies to the left of its reference point.
    pub fn share(self) -> f32 {
        match self {
            Self::Left => 0.0,
            Self::Centre => 0.5,
            Self::Right => 1.0,
        }
    }
}

/// A paragraph style.
#[derive(Debug, Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub leading: f32,
    pub before: f32,
    pub bold: bool,
    pub colour: Colour,
}

impl Style {
    pub const TITLE: Self = Self::new(26.0, 32.0, 0.0).strong(Colour::WHITE);
    pub const SUBTITLE: Self = Self::new(13.0, 18.0, 10.0).coloured(Colour::WHITE);
    pub const BODY: Self = Self::new(9.5, 13.5, 6.0);
    pub const ITEM: Self = Self::new(9.5, 13.5, 3.0);
    pub const SMALL: Self = Self::new(8.0, 11.0, 5.0).coloured(Colour::GREY);
    pub const CELL: Self = Self::new(8.5, 11.0, 0.0);
    pub const CAPTION: Self = Self::new(8.5, 11.5, 10.0).strong(Colour::NAVY);
    pub const FIGURE_CAPTION: Self = Self {
        before: 4.0,
        ..Self::CAPTION
    };
    pub const CHAPTER_ENTRY: Self = Self::new(9.5, 13.5, 7.0).strong(Colour::NAVY);
    pub const SECTION_ENTRY: Self = Self::new(9.5, 13.5, 0.0);

    pub const fn heading(level: u8) -> Self {
        match level {
            1 => Self::new(17.0, 22.0, 24.0).strong(Colour::NAVY),
            2 => Self::new(12.5, 16.0, 16.0).strong(Colour::NAVY),
            3 => Self::new(10.5, 14.0, 14.0).strong(Colour::NAVY),
            _ => Self::new(9.5, 13.5, 10.0).strong(Colour::NAVY),
        }
    }

    const fn new(size: f32, leading: f32, before: f32) -> Self {
        Self {
            size,
            leading,
            before,
            bold: false,
            colour: Colour::INK,
        }
    }

    pub const fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub const fn strong(self, colour: Colour) -> Self {
        Self {
            bold: true,
            colour,
            ..self
        }
    }
}

/// A4, either way up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Paper {
    Portrait,
    Landscape,
}

impl Paper {
    pub const SIDE: f32 = 51.0;
    pub const TOP: f32 = 60.0;
    pub const BOTTOM: f32 = 54.0;

    pub const fn size(self) -> (f32, f32) {
        match self {
            Self::Portrait => (595.3, 841.9),
            Self::Landscape => (841.9, 595.3),
        }
    }

    pub const fn text_width(self) -> f32 {
        self.size().0 - 2.0 * Self::SIDE
    }

    pub const fn text_height(self) -> f32 {
        self.size().1 - Self::TOP - Self::BOTTOM
    }
}

/// The space inside a table cell, beside and above its text.
pub const CELL_PADDING: (f32, f32) = (4.0, 2.5);
/// The space above a table, figure or callout.
pub const GAP: f32 = 8.0;
pub const BULLET_INDENT: f32 = 14.0;

/// How far the title of a numbered heading stands from the margin.
pub const fn heading_indent(level: u8) -> f32 {
    if level < 3 { 36.0 } else { 44.0 }
}

/// A table row of up to this many lines is never split between pages.
pub const UNBROKEN_LINES: usize = 8;
