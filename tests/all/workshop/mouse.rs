//! The wheel and clicks, where they are turned on.

use hra_workshop::tui::{
    command::Command,
    terminal::{Decoder, Input, Mouse},
};

use super::rig::Rig;

fn click_on(rig: &mut Rig, text: &str) {
    let screen = rig.screen();
    let place =
        |(line, shown): (usize, &str)| Some((line, shown[..shown.find(text)?].chars().count()));
    let (line, column) = screen
        .lines()
        .enumerate()
        .find_map(place)
        .unwrap_or_else(|| panic!("no {text} on\n{screen}"));
    rig.input(Input::Mouse(Mouse::Click {
        column: column as u16,
        line: line as u16,
    }));
}

#[test]
fn reports_are_read_in_xterms_sgr_form() {
    let inputs = Decoder::default()
        .feed(b"\x1b[<0;12;3M\x1b[<0;12;3m\x1b[<64;1;1M\x1b[<65;1;1M\x1b[<2;4;4M\x1b[<0;0;0M");
    assert_eq!(
        inputs,
        [
            Mouse::Click {
                column: 11,
                line: 2
            },
            Mouse::WheelUp,
            Mouse::WheelDown
        ]
        .map(Input::Mouse)
    );
}

#[test]
fn the_mouse_does_nothing_until_it_is_turned_on() {
    let mut rig = Rig::example();
    click_on(&mut rig, "2 Data");
    rig.sees_no("Data collection").palette("mouse");
    click_on(&mut rig, "2 Data");
    rig.sees("Data collection");
    click_on(&mut rig, "Interviews");
    rig.sees("> 2i")
        .input(Input::Mouse(Mouse::WheelDown))
        .input(Input::Mouse(Mouse::WheelDown))
        .sees("> 2r");
    click_on(&mut rig, "2r  Timed runs");
    rig.sees("+ Add a run");
}

#[test]
fn the_mouse_never_moves_a_sentence_or_presses_a_button_that_edits() {
    let mut rig = Rig::example();
    rig.palette("mouse")
        .command(Command::ModelStep)
        .keys("<Down>drills are")
        .input(Input::Mouse(Mouse::WheelDown));
    click_on(&mut rig, "otherwise");
    rig.enter(" rare");
    let note = rig.scenario().notes.last().unwrap();
    assert!(
        &*note.text == "drills are rare" && note.place.contains("Drive-off is not recognised"),
        "{note:?}"
    );

    let before = rig.command(Command::Runs).app.session().clone();
    click_on(&mut rig, "+ Add a run");
    click_on(&mut rig, "+ Add a run");
    assert!(*rig.app.session() == before);
}

#[cfg(unix)]
#[test]
fn the_terminal_is_asked_for_the_mouse_only_on_request_and_gets_it_back() {
    use vt100::MouseProtocolMode;
    let desk = crate::field::pty::Desk::new();
    let mut plain = desk.hra(&["demo"], 80, 24);
    assert_eq!(
        plain.wait_for("Total").screen().mouse_protocol_mode(),
        MouseProtocolMode::None
    );
    plain.send("\x03").wait_for_exit();
    let mut hra = desk.hra(&["--mouse", "demo"], 80, 24);
    assert_eq!(
        hra.wait_for("Total").screen().mouse_protocol_mode(),
        MouseProtocolMode::PressRelease
    );
    hra.send("\x1b[<0;15;1M")
        .wait_for("Data collection")
        .send("\x03")
        .wait_for_exit();
    assert_eq!(hra.screen().mouse_protocol_mode(), MouseProtocolMode::None);
}
