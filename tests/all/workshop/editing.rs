//! The text editor.

use hra_workshop::{
    sketch::text::{clip, width, wrap},
    tui::{editor::Editor, terminal::Key},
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
        assert!(lines.iter().all(|line| width(line) <= cells), "{cells}: {lines:?}");
        assert_eq!(lines.concat().replace(' ', ""), text.replace([' ', '\n'], ""));
        assert!(width(&clip(text, cells)) <= cells);
    }
}

#[test]
fn a_long_text_wraps_on_screen_with_its_end_in_view() {
    let mut rig = Rig::blank();
    rig.keys("1c<Down><Enter>").keys(&"word ".repeat(400)).keys("finally").sees("finally");
}

#[test]
fn a_sentence_typed_on_a_field_is_text_not_commands() {
    let mut rig = Rig::blank();
    rig.keys("1cQuiet leak 3<Esc>Again<Esc>");
    assert_eq!(&*rig.scenario().title, "Quiet leak 3 Again");
}

#[test]
fn a_bad_value_is_explained_and_its_text_is_kept() {
    let mut rig = Rig::blank();
    rig.palette("time available").keys("<Enter>90<Enter><Esc><Up><Enter>about 2<Enter>").sees("`about 2`");
    rig.keys("<Esc>").sees("is unchanged").sees("90 s").keys("<Enter>").sees("about 2");
    rig.keys("<C-u>1,5 h<Enter>");
    assert_eq!(rig.scenario().timeline.available.unwrap().get(), 5400.0);
}

#[test]
fn a_sentence_begun_outside_a_field_runs_no_command_and_is_kept() {
    let mut rig = Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Act}], events: [{id: e}]}]");
    rig.keys("6<Enter>no drill in 2 years<Esc>2").wait(1.0).keys("in three manuals<Esc>");
    let sheet = rig.scenario().events.at(0).unwrap().petro_hra.clone().unwrap();
    let rated: Vec<_> = sheet.ratings().map(|(_, rating)| (rating.level.is_some(), &*rating.why)).collect();
    assert_eq!(rated, [(true, "no drill in 2 years"), (false, "in three manuals")]);
    rig.keys("<Esc>2i").wait(1.0).keys("a").wait(1.0).keys("people still inside<Esc>");
    let answers = &rig.scenario().interviews.at(0).unwrap().answers;
    assert_eq!(
        (answers.len(), answers.at(0).unwrap().deferred, &*answers.at(0).unwrap().text),
        (1, None, "people still inside")
    );
    rig.keys("3").row("Act").keys("driller was late<Enter>");
    assert_eq!((rig.scenario().tasks.len(), &*rig.scenario().notes.at(0).unwrap().text), (1, "driller was late"));
}

#[test]
fn enter_goes_through_a_form_one_field_at_a_time() {
    let mut rig = Rig::yaml("format: 1\ndate: 2015-04-17");
    rig.keys("1s<Enter>Leak<Enter>").sees("____").keys("Rig<Enter>Client<Enter><Enter>Two analysts<Esc>");
    assert_eq!(&*rig.app.session().analysts, "Two analysts");
}

#[test]
fn a_sentence_made_of_command_letters_changes_nothing_but_is_kept() {
    for (keys, sentence) in [
        ("6<Enter>", "never enough time"),
        ("6<Enter>", "evidence is thin"),
        ("6<Enter>", "quite hard"),
        ("3<Down><Down>", "data is missing"),
        ("3<Down><Down>", "do not trust it"),
        ("1a", "data is missing"),
    ] {
        let mut rig = Rig::example();
        let before = rig.scenario().clone();
        rig.keys(keys).wait(1.0).keys(sentence).keys("<Esc>").wait(1.0);
        assert!(hra_workshop::store::to_yaml(rig.app.session()).contains(sentence), "{sentence}");
        assert!(!hra_workshop::tui::terminal::Program::wants_to_quit(&rig.app));
        rig.keys("<C-z>");
        assert!(*rig.scenario() == before, "{sentence}");
    }
}

#[test]
fn a_digit_on_a_value_begins_it_but_only_enter_stores_it() {
    let mut rig = Rig::blank();
    rig.palette("time available").keys("3 min<Enter><Esc><Home>6<Esc>").sees("Not changed");
    assert_eq!(rig.scenario().timeline.available.unwrap().get(), 180.0);
}

#[test]
fn one_answer_too_many_is_not_taken_for_a_word() {
    let mut rig = Rig::blank();
    rig.keys("5aOperator<Enter>rColleague<Enter><Enter>")
        .row("Same crew")
        .wait(1.0)
        .keys("ynyyyn")
        .sees("moderate, from the questions");
    assert!(rig.scenario().notes.is_empty());
}

#[test]
fn text_that_begins_with_a_number_goes_into_the_field_but_a_step_and_its_letter_do_not() {
    for typed in ["2 crews only", "2.5 bar", "10 min at most", "24/7 manning", "1: the first"] {
        let mut rig = Rig::blank();
        rig.palette("study details").row("Scope").keys(typed).keys("<Esc>").sees("Study details");
        assert_eq!((&*rig.app.session().scope, rig.scenario().notes.len()), (typed, 0));
    }
    let mut rig = Rig::blank();
    rig.palette("study details").row("Scope").keys("2ia").sees("Interview 1");
    assert!(rig.app.session().scope.is_empty());
}
