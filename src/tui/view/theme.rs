//! The one theme. It uses the terminal's own sixteen colours, and neither black nor white for text on the terminal's
//! background, so that it reads on dark and light alike.

use ratatui::style::{Color, Modifier, Style};

use crate::tui::{look::Look, page::Tone};

/// Not red, which is for warnings. Past the last they begin again; the alias always stands beside the colour.
const SPEAKERS: [Color; 5] = [
    Color::Cyan,
    Color::Magenta,
    Color::Green,
    Color::LightBlue,
    Color::Yellow,
];

pub fn style(tone: Tone, look: Look) -> Style {
    if look.colour {
        in_colour(tone)
    } else {
        without_colour(tone)
    }
}

fn in_colour(tone: Tone) -> Style {
    let coloured = |colour: Color| Style::new().fg(colour);
    match tone {
        Tone::Plain | Tone::Faint | Tone::Strong => without_colour(tone),
        Tone::Focus => coloured(Color::White).bg(Color::Blue),
        Tone::Heading => coloured(Color::LightBlue).add_modifier(Modifier::BOLD),
        Tone::Key | Tone::Bar => coloured(Color::Cyan),
        Tone::Done | Tone::Better => coloured(Color::Green),
        Tone::Open => coloured(Color::Yellow),
        Tone::Warning | Tone::Worse | Tone::Critical => coloured(Color::Red),
        Tone::Provisional => coloured(Color::Magenta),
        Tone::Speaker(place) => coloured(SPEAKERS[place % SPEAKERS.len()]),
    }
}

fn without_colour(tone: Tone) -> Style {
    Style::new().add_modifier(match tone {
        Tone::Focus => Modifier::REVERSED,
        Tone::Faint => Modifier::DIM,
        Tone::Strong | Tone::Heading | Tone::Key | Tone::Speaker(_) => Modifier::BOLD,
        Tone::Warning | Tone::Provisional | Tone::Worse => Modifier::BOLD,
        Tone::Plain | Tone::Done | Tone::Open | Tone::Better | Tone::Critical | Tone::Bar => {
            Modifier::empty()
        }
    })
}
