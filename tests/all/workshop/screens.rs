//! Whole screens: as they look at 80×24 and 160×48, and that they can be drawn at any size.

use hra_workshop::{
    store,
    tui::{command::Command, terminal::Look},
};
use ratatui::style::Color;

use super::{picture, rig::Rig};

#[test]
fn snapshots_with_their_styles() {
    for (name, keys) in [
        ("overview", ""),
        ("description", "1f<Enter>"),
        ("interview", "2i<Enter><Enter><Up>"),
        ("run", "2r<Enter><Enter>"),
        ("timeline", "2t<Enter><Down><Down>"),
        ("timeline_blind", "2t<Enter>b<Enter>"),
        ("outline", "3<Enter><Down><Down>"),
        ("task_diagram", "3d<Enter>"),
        ("stopwatch", "2r<Enter>a<Enter>  "),
        ("data", "2<Enter><Down>"),
        ("score", "6<Enter><Down>"),
        ("task_table", "3t<Enter><Down>"),
        ("errors", "4<Enter><Down><Down>"),
        ("event_tree", "5<Enter>"),
        ("worksheet", "6<Enter><Down><Enter><Down><Down><Down><Down>"),
        ("check", "6c<Enter>"),
        ("hep_overview", "<C-p>HEP overview<Enter>"),
        ("sensitivity", "<C-p>sensitivity<Enter>"),
        ("measures", "7<Enter><Down><Down>"),
        ("note", "5<Enter><C-n>Nobody reads it #pr"),
        ("line_with_a_command", "5<Enter><Down>d"),
        ("line_with_a_sentence", "5<Enter><Down>drills are rare here"),
        ("line_with_levels", "6<Enter><Down><Enter>nnn33"),
        ("line_that_narrows", "6<Enter><Down><C-p>heart<Enter>poor"),
        ("menu", "3<Enter><Down><Down><Right>"),
    ] {
        for (columns, lines) in [(80, 24), (160, 48)] {
            let screen = Rig::example().resize(columns, lines).keys(keys).buffer();
            picture::keep_if_asked(name, &screen);
            insta::assert_snapshot!(format!("{name}_{columns}"), picture::with_styles(&screen));
        }
    }
}

#[test]
fn a_wide_screen_leaves_no_pane_empty() {
    for (study, session) in [
        ("example", store::starters::example()),
        (
            "all",
            store::load("tests/data/format-1.yaml".as_ref()).unwrap(),
        ),
    ] {
        let mut rig = Rig::of(session);
        visit(&mut rig, |rig| {
            let place = format!("{:?}", rig.app.place().screen);
            let name: String = place
                .split('"')
                .next()
                .unwrap()
                .chars()
                .filter(|letter| letter.is_alphabetic())
                .collect();
            for (columns, lines) in [(80, 24), (160, 48)] {
                picture::keep_if_asked(
                    &format!("{study}-{name}"),
                    &rig.resize(columns, lines).buffer(),
                );
            }
            let screen = rig.screen();
            let Some(upright) = screen
                .lines()
                .nth(2)
                .unwrap()
                .chars()
                .position(|glyph| glyph == '┬')
            else {
                return;
            };
            let beside: String = screen
                .lines()
                .skip(3)
                .take(5)
                .flat_map(|line| line.chars().skip(upright + 1))
                .collect();
            assert!(beside.contains(char::is_alphanumeric), "{screen}");
        });
    }
}

/// Shows each page of the example, or only the first of each kind.
pub fn visit(rig: &mut Rig, mut look: impl FnMut(&mut Rig)) {
    let mut places = Vec::new();
    rig.app.each_page(|_, place, _| places.push(place.clone()));
    let mut kinds = std::collections::HashSet::new();
    let kind = |screen: String| {
        screen
            .split('"')
            .next()
            .unwrap()
            .trim_end_matches(|c: char| !c.is_alphabetic())
            .to_owned()
    };
    for place in places
        .into_iter()
        .filter(|place| kinds.insert(kind(format!("{:?}", place.screen))))
    {
        rig.app.jump(place, "");
        look(rig);
    }
    for keys in [
        "2w<Enter><Home><Enter>",
        "3t<Enter>",
        "<C-p>sensitivity<Enter>",
        "<C-p>fault trees<Enter><Home><Enter><C-p>cut sets<Enter>",
        "8<Enter>",
    ] {
        rig.keys("<Tab>").command(Command::Overview).keys(keys);
        look(rig);
        rig.app.close_layers();
    }
}

#[test]
fn no_size_is_too_small() {
    let mut rig = Rig::of(store::load("tests/data/format-1.yaml".as_ref()).unwrap());
    visit(&mut rig, |rig| {
        let title = rig.app.page().title.clone();
        for (columns, lines) in [(0, 0), (1, 1), (2, 40), (9, 5), (30, 9), (200, 3)] {
            rig.resize(columns, lines);
            for layer in ["?", "<C-n>日本 #", "<C-p>", "a line 日本", "nn", "<Right>"] {
                rig.keys(layer).screen();
                rig.app.layers.clear();
            }
        }
        rig.resize(160, 48).sees(title.split(':').next().unwrap());
    });
}

#[test]
fn ascii_and_no_colour_are_kept_to() {
    let mut rig = Rig::with_look(
        store::starters::example(),
        Look {
            colour: false,
            ascii: true,
        },
    );
    visit(&mut rig, |rig| {
        let screen = rig.screen();
        assert!(screen.is_ascii(), "{screen}");
        assert!(
            rig.terminal()
                .backend()
                .buffer()
                .content
                .iter()
                .all(|cell| cell.fg == Color::Reset && cell.bg == Color::Reset)
        );
    });
}
