//! A clock's reading, large enough to be read from across a room.

/// Five rows of pixels.
fn glyph(character: char) -> [&'static str; 5] {
    match character {
        '0' => ["###", "# #", "# #", "# #", "###"],
        '1' => ["## ", " # ", " # ", " # ", "###"],
        '2' => ["###", "  #", "###", "#  ", "###"],
        '3' => ["###", "  #", "###", "  #", "###"],
        '4' => ["# #", "# #", "###", "  #", "  #"],
        '5' => ["###", "#  ", "###", "  #", "###"],
        '6' => ["###", "#  ", "###", "# #", "###"],
        '7' => ["###", "  #", "  #", "  #", "  #"],
        '8' => ["###", "# #", "###", "# #", "###"],
        '9' => ["###", "# #", "###", "  #", "###"],
        _ => [" ", "#", " ", "#", " "],
    }
}

/// As large as fits, with every line equally wide. Where nothing larger fits, the reading as it is.
pub fn large(reading: &str, columns: usize, lines: usize) -> Vec<String> {
    let pixel_row = |row: usize| {
        reading
            .chars()
            .map(|character| glyph(character)[row])
            .collect::<Vec<_>>()
            .join(" ")
    };
    // A cell is about twice as tall as it is wide.
    let scale = (lines / 5).min(columns / (2 * pixel_row(0).len()).max(1));
    if scale == 0 {
        return vec![reading.to_owned()];
    }
    let pixel = |pixel: char| if pixel == '#' { "█" } else { " " }.repeat(2 * scale);
    (0..5 * scale)
        .map(|line| pixel_row(line / scale).chars().map(pixel).collect())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::large;

    #[test]
    fn it_grows_with_the_room_and_never_beyond_it() {
        assert_eq!(large("0:07", 80, 5)[2], "██  ██      ██  ██      ██");
        assert_eq!(large("0:07", 160, 12).len(), 10);
        assert_eq!(large("0:07", 25, 12), ["0:07"]);
    }
}
