//! The text editor.

use hra_workshop::{
    text_layout::text::{clip, width, wrap},
    tui::{command::Command, editor::Editor, terminal::Key},
};

use super::rig::{Rig, parse_keys};

fn typed(start: &str, script: &str) -> Editor {
    let mut editor = Editor::new(start);
    editor.cells = 10;
    for key in parse_keys(script) {
        editor.press(key);
    }
    editor
}

#[test]
fn keys_edit_as_in_a_shell() {
    for (start, script, result) in [
        ("close valve", "<C-w>door", "close door"),
        ("close valve", "<Home>then <End>s", "then close valves"),
        (
            "close the valve",
            "<WordLeft><WordBackspace>a <WordRight>s",
            "close a valves",
        ),
        ("one", "<C-o>two<C-u>three", "one\nthree"),
        ("one two", "<Left><Left><Left><C-k>", "one "),
        ("blåbær", "<Left><Backspace><Delete>", "blåb"),
        ("a👨‍👩‍👧", "<Backspace>", "a"),
        ("g\u{308}o", "<Left><Backspace>", "o"),
        ("first line second", "<Up>X", "first Xline second"),
    ] {
        assert_eq!(typed(start, script).text(), result, "{start} {script}");
    }
}

#[test]
fn the_cursor_counts_cells() {
    assert_eq!(typed("日本語のテキスト", "").layout().cursor, (1, 6));
    assert_eq!(typed("close the valve", "<Left>").layout().cursor, (1, 4));
}

#[test]
fn typing_is_undone_a_word_at_a_time() {
    let mut editor = typed("", "close the valve");
    assert!(editor.undo());
    assert_eq!(editor.text(), "close the ");
    assert!(editor.redo() && !editor.redo() && !editor.press(Key::Enter));
    assert_eq!(editor.text(), "close the valve");
}

#[test]
fn wrapping_loses_nothing_and_fits() {
    let text = "Nødavstengning 緊急停止ボタンを押す averyveryverylongword and\nmore";
    for cells in 2..40 {
        let lines = wrap(text, cells);
        assert!(
            lines.iter().all(|line| width(line) <= cells),
            "{cells}: {lines:?}"
        );
        assert_eq!(
            lines.concat().replace(' ', ""),
            text.replace([' ', '\n'], "")
        );
        assert!(width(&clip(text, cells)) <= cells);
    }
}

#[test]
fn a_long_text_wraps_on_screen_with_its_end_in_view() {
    let mut rig = Rig::blank();
    rig.command(Command::Criteria)
        .keys("<Down><Enter>")
        .keys(&"word ".repeat(400))
        .keys("finally")
        .sees("finally");
}

#[test]
fn a_bad_value_is_explained_and_its_text_is_kept() {
    let mut rig = Rig::blank();
    rig.palette("time available")
        .keys("<Enter>")
        .enter("90")
        .keys("<Esc>")
        .keys("<Home><Enter>")
        .enter("about 2")
        .sees("`about 2`");
    assert_eq!(
        &*rig
            .app
            .snapshot()
            .scenarios
            .at(0)
            .unwrap()
            .notes
            .at(0)
            .unwrap()
            .text,
        "about 2"
    );
    rig.keys("<Esc>").sees("is unchanged").sees("90 s");
    assert_eq!(&*rig.scenario().notes.at(0).unwrap().text, "about 2");
    rig.enter("1,5 h");
    assert_eq!(rig.scenario().timeline.available.unwrap().get(), 5400.0);
}

#[test]
fn enter_goes_through_a_form_one_field_at_a_time() {
    let mut rig = Rig::yaml("format: 1\ndate: 2015-04-17");
    rig.command(Command::Study)
        .keys("<Enter>")
        .enter("Leak")
        .sees("____")
        .enter("Rig")
        .enter("Client")
        .keys("<Enter>Two analysts<Esc>");
    assert_eq!(&*rig.app.session().analysts, "Two analysts");
}
