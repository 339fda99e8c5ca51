//! A drawn screen with its styles: as marked text for snapshots, and as a picture.

use ratatui::{
    buffer::{Buffer, Cell},
    style::{Color, Modifier},
};

/// Background, text, and red, green, yellow, blue, magenta, cyan and bright blue.
pub struct Palette(&'static str, &'static str, [&'static str; 7]);

pub const DARK: Palette = Palette(
    "#16181d",
    "#d4d7dd",
    [
        "#f0626e", "#5fc27e", "#dcb455", "#2b57b8", "#cd7fe0", "#4cb9c9", "#6aa5ff",
    ],
);
pub const LIGHT: Palette = Palette(
    "#ffffff",
    "#1c1c1c",
    [
        "#c01c28", "#1d8a4c", "#a2734c", "#12488b", "#a347ba", "#1a8ba0", "#2a7bde",
    ],
);

impl Palette {
    fn of(&self, colour: Color) -> Option<&'static str> {
        use Color::*;
        let named = [Red, Green, Yellow, Blue, Magenta, Cyan, LightBlue]
            .iter()
            .position(|one| *one == colour);
        named
            .map(|place| self.2[place])
            .or((colour == White).then_some("#ffffff"))
    }
}

fn lines(buffer: &Buffer) -> impl Iterator<Item = &[Cell]> {
    buffer.content.chunks(buffer.area.width.into())
}

fn style_name(cell: &Cell) -> String {
    let colour = (cell.fg != Color::Reset && cell.bg == Color::Reset).then(|| cell.fg.to_string());
    let background = (cell.bg != Color::Reset).then(|| format!("on {}", cell.bg));
    let modifiers = cell.modifier.iter_names().map(|(name, _)| name.to_owned());
    colour
        .into_iter()
        .chain(background)
        .chain(modifiers)
        .collect::<Vec<_>>()
        .join(" ")
        .to_lowercase()
}

/// The screen, and under it each line that has styles again, with them marked: `«red:x5»`.
pub fn with_styles(buffer: &Buffer) -> String {
    let text = |cells: &[Cell]| cells.iter().map(Cell::symbol).collect::<String>();
    let mut page: String = lines(buffer)
        .map(|line| text(line).trim_end().to_owned() + "\n")
        .collect();
    for (number, line) in lines(buffer).enumerate() {
        let runs = line
            .chunk_by(|one, next| one.style() == next.style())
            .map(|run| (style_name(&run[0]), text(run)));
        let is_only_a_rule = |text: &str| text.chars().all(|glyph| " ─│┬".contains(glyph));
        let styled = runs.filter(|(style, text)| !style.is_empty() && !is_only_a_rule(text));
        let marked: String = styled
            .map(|(style, text)| format!(" «{style}:{}»", text.trim()))
            .collect();
        if !marked.is_empty() {
            page += &format!("\n{:>2}{marked}", number + 1);
        }
    }
    page
}

const CELL: (usize, usize) = (9, 18);
const MARGIN: usize = 12;

/// Blocks and lines are drawn as shapes, so that they join in any font.
fn shape(symbol: &str, (x, y): (usize, usize), cells: usize, ink: &str) -> Option<String> {
    let width = CELL.0 * cells;
    let height = CELL.1;
    let block = |opacity: &str| {
        format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{ink}" opacity="{opacity}"/>"#
        )
    };
    let arms = match symbol {
        "█" => return Some(block("1")),
        "▒" => return Some(block(".6")),
        "░" => return Some(block(".3")),
        "─" => "lr",
        "│" => "ud",
        "┌" => "rd",
        "┐" => "ld",
        "└" => "ru",
        "┘" => "lu",
        "├" => "udr",
        "┬" => "lrd",
        "┴" => "lru",
        _ => return None,
    };
    let middle = (x as f32 + width as f32 / 2.0, y as f32 + 9.5);
    let arm = |arm: char| {
        let to = [
            ('l', 'H', x),
            ('r', 'H', x + width),
            ('u', 'V', y),
            ('d', 'V', y + height),
        ];
        let (_, way, end) = to.into_iter().find(|(name, ..)| *name == arm).unwrap();
        format!("M{} {}{way}{end}", middle.0, middle.1)
    };
    Some(format!(
        r#"<path d="{}" stroke="{ink}"/>"#,
        arms.chars().map(arm).collect::<String>()
    ))
}

pub fn svg(buffer: &Buffer, palette: &Palette) -> String {
    let width = usize::from(buffer.area.width) * CELL.0 + 2 * MARGIN;
    let height = usize::from(buffer.area.height) * CELL.1 + 2 * MARGIN;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" font-size=\"15\" \
         font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" shape-rendering=\"crispEdges\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{}\"/>\n",
        palette.0
    );
    let is_shape = |cell: &Cell| shape(cell.symbol(), (0, 0), 1, "").is_some();
    let joins = |one: &Cell, next: &Cell| {
        let is_long_shape = one.symbol() == next.symbol() && "─█▒░".contains(one.symbol());
        let is_word = [one, next]
            .iter()
            .all(|cell| !is_shape(cell) && cell.symbol() != " ");
        one.style() == next.style() && (is_long_shape || is_word)
    };
    for (number, line) in lines(buffer).enumerate() {
        let mut x = MARGIN;
        let y = MARGIN + number * CELL.1;
        for run in line.chunk_by(joins) {
            let cell = &run[0];
            let length = run.len() * CELL.0;
            if let Some(fill) = palette.of(cell.bg) {
                svg += &format!(
                    r#"<rect x="{x}" y="{y}" width="{length}" height="{}" fill="{fill}"/>"#,
                    CELL.1
                );
            }
            let dim = if cell.modifier.contains(Modifier::DIM) {
                "99"
            } else {
                ""
            };
            let ink = format!("{}{dim}", palette.of(cell.fg).unwrap_or(palette.1));
            let weight = if cell.modifier.contains(Modifier::BOLD) {
                r#" font-weight="bold""#
            } else {
                ""
            };
            let word = run
                .iter()
                .map(Cell::symbol)
                .collect::<String>()
                .replace('&', "&amp;")
                .replace('<', "&lt;");
            match shape(cell.symbol(), (x, y), run.len(), &ink) {
                Some(shape) => svg += &shape,
                None if word == " " => {}
                None => {
                    svg += &format!(
                        r#"<text x="{x}" y="{}" fill="{ink}"{weight}>{word}</text>"#,
                        y + 14
                    )
                }
            }
            x += length;
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

/// With `HRA_PICTURES=DIR`, writes the screen there on a dark and on a light background.
pub fn keep_if_asked(name: &str, buffer: &Buffer) {
    let Some(folder) = std::env::var_os("HRA_PICTURES").map(std::path::PathBuf::from) else {
        return;
    };
    std::fs::create_dir_all(&folder).unwrap();
    for (background, palette) in [("dark", DARK), ("light", LIGHT)] {
        let file = format!("{}-{background}-{name}.svg", buffer.area.width);
        std::fs::write(folder.join(file), svg(buffer, &palette)).unwrap();
    }
}
