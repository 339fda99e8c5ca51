//! Frames as few bytes: the terminal is told only what differs from what it already has.

use std::{convert::Infallible, fmt::Write};

use ratatui::{
    backend::{Backend, ClearType, WindowSize},
    buffer::Cell,
    layout::{Position, Size},
    style::{Color, Modifier},
};
use unicode_width::UnicodeWidthStr;

type Pen = (Color, Color, Modifier);

const PLAIN: Pen = (Color::Reset, Color::Reset, Modifier::empty());

/// A ratatui backend that collects its output for `take`.
#[derive(Default)]
pub struct ByteBackend {
    size: Size,
    out: String,
    // What the terminal is known to have.
    cursor: Option<Position>,
    cursor_shown: Option<bool>,
    pen: Option<Pen>,
}

impl ByteBackend {
    pub fn resize(&mut self, size: Size) {
        self.size = size;
    }

    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.out)
    }

    fn go(&mut self, to: Position) {
        let _ = match self
            .cursor
            .replace(to)
            .filter(|from| from.y == to.y)
            .map(|from| from.x)
        {
            Some(x) if x == to.x => Ok(()),
            Some(x) if x == to.x + 1 => self.out.write_char('\u{8}'),
            Some(x) if x < to.x => write!(self.out, "\x1b[{}C", to.x - x),
            _ => write!(self.out, "\x1b[{};{}H", to.y + 1, to.x + 1),
        };
    }

    fn use_pen(&mut self, pen: Pen) {
        const ATTRIBUTES: [(Modifier, u8); 6] = [
            (Modifier::BOLD, 1),
            (Modifier::DIM, 2),
            (Modifier::ITALIC, 3),
            (Modifier::UNDERLINED, 4),
            (Modifier::REVERSED, 7),
            (Modifier::CROSSED_OUT, 9),
        ];
        if self.pen.replace(pen) == Some(pen) {
            return;
        }
        let (foreground, background, modifier) = pen;
        let attributes = ATTRIBUTES
            .iter()
            .filter(|(flag, _)| modifier.contains(*flag))
            .map(|(_, code)| code.to_string());
        self.out.push_str("\x1b[0");
        for code in attributes
            .chain(colour(foreground, 30))
            .chain(colour(background, 40))
        {
            self.out.extend([";", &code]);
        }
        self.out.push('m');
    }

    fn show(&mut self, shown: bool) {
        if self.cursor_shown.replace(shown) != Some(shown) {
            self.out
                .push_str(if shown { "\x1b[?25h" } else { "\x1b[?25l" });
        }
    }
}

/// The sixteen named colours get their oldest codes, which every colour terminal knows.
fn colour(colour: Color, base: u8) -> Option<String> {
    use Color::*;
    const NORMAL: [Color; 8] = [Black, Red, Green, Yellow, Blue, Magenta, Cyan, Gray];
    const BRIGHT: [Color; 8] = [
        DarkGray,
        LightRed,
        LightGreen,
        LightYellow,
        LightBlue,
        LightMagenta,
        LightCyan,
        White,
    ];
    match colour {
        Indexed(index) => Some(format!("{};5;{index}", base + 8)),
        Rgb(red, green, blue) => Some(format!("{};2;{red};{green};{blue}", base + 8)),
        _ => {
            let mut codes = NORMAL
                .into_iter()
                .zip(base..)
                .chain(BRIGHT.into_iter().zip(base + 60..));
            codes
                .find(|(named, _)| *named == colour)
                .map(|(_, code)| code.to_string())
        }
    }
}

/// Terminals disagree on the width of other characters, so the cursor is placed afresh after them.
fn is_surely_narrow(symbol: &str) -> bool {
    let mut chars = symbol.chars();
    matches!(
        (chars.next(), chars.next()),
        (Some(' '..='~' | '\u{c0}'..='\u{24f}' | '\u{2500}'..='\u{259f}'), None)
    )
}

impl Backend for ByteBackend {
    type Error = Infallible;

    fn draw<'a, I: Iterator<Item = (u16, u16, &'a Cell)>>(
        &mut self,
        cells: I,
    ) -> Result<(), Infallible> {
        for (x, y, cell) in cells {
            let symbol = cell.symbol();
            let symbol = if symbol.contains(char::is_control) || symbol.width() == 0 {
                " "
            } else {
                symbol
            };
            self.go(Position { x, y });
            self.use_pen((cell.fg, cell.bg, cell.modifier));
            self.out.push_str(symbol);
            self.cursor = (is_surely_narrow(symbol) && x + 1 < self.size.width)
                .then_some(Position { x: x + 1, y });
        }
        Ok(())
    }

    fn hide_cursor(&mut self) -> Result<(), Infallible> {
        self.show(false);
        Ok(())
    }

    fn show_cursor(&mut self) -> Result<(), Infallible> {
        self.show(true);
        Ok(())
    }

    fn get_cursor_position(&mut self) -> Result<Position, Infallible> {
        Ok(self.cursor.unwrap_or_default())
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> Result<(), Infallible> {
        self.go(position.into());
        Ok(())
    }

    fn clear(&mut self) -> Result<(), Infallible> {
        self.cursor = None;
        self.cursor_shown = None;
        self.pen = None;
        self.use_pen(PLAIN);
        self.out.push_str("\x1b[2J");
        Ok(())
    }

    /// The program always has the whole screen.
    fn clear_region(&mut self, _: ClearType) -> Result<(), Infallible> {
        self.clear()
    }

    fn size(&self) -> Result<Size, Infallible> {
        Ok(self.size)
    }

    fn window_size(&mut self) -> Result<WindowSize, Infallible> {
        Ok(WindowSize {
            columns_rows: self.size,
            pixels: Size::default(),
        })
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
