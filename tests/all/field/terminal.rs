//! The terminal loop, running a small program of its own in a copy of this test binary.

use std::{fs, time::Duration};

use hra_workshop::tui::terminal::{self, Input, Key, Link, Program};
use ratatui::{Frame, style::Stylize, text::Line, widgets::Paragraph};
use rustix::process::Signal;

use super::pty::{Desk, Pty, eventually};

/// Shows what is typed and saves it only on closing. `!` panics, `?` panics on another thread, `*` fills the screen.
#[derive(Default)]
struct Pad {
    text: String,
    floods: u8,
    quit: bool,
}

impl Program for Pad {
    fn handle(&mut self, input: Input) {
        match input {
            Input::Key(Key::Char('!')) => panic!("on purpose"),
            Input::Key(Key::Char('?')) => drop(std::thread::spawn(|| panic!("on purpose")).join()),
            Input::Key(Key::Char('*')) => self.floods += 1,
            Input::Key(Key::Char(c)) => self.text.push(c),
            Input::Key(Key::Ctrl('c')) => self.quit = true,
            Input::Key(Key::F(_)) | Input::Wake | Input::Mouse(_) => {}
            Input::Key(key) => self.text += &format!("<{key:?}>"),
            Input::Paste(text) => self.text += &format!("<{text:?}>"),
        }
    }

    fn settle(&mut self) {}

    fn draw(&mut self, frame: &mut Frame<'_>) {
        let area = frame.area();
        let typed = Line::from(self.text.as_str());
        frame.set_cursor_position((typed.width() as u16, 1));
        let mut lines = vec![
            Line::from(format!("pad {}x{}", area.width, area.height)).bold(),
            typed,
        ];
        if self.floods > 0 {
            lines.resize(
                area.height.into(),
                self.floods.to_string().repeat(area.width.into()).into(),
            );
        }
        frame.render_widget(Paragraph::new(lines), area);
    }

    fn wake_in(&self) -> Option<Duration> {
        None
    }

    fn wants_to_quit(&self) -> bool {
        self.quit
    }

    fn close(&mut self) -> Result<Option<String>, hra_workshop::model::AnyError> {
        fs::write("pad", &self.text).unwrap();
        Ok(Some("all kept".into()))
    }
}

fn pad_on(desk: &Desk, term: &str, columns: u16, rows: u16) -> Pty {
    let binary = std::env::current_exe().unwrap();
    let test = "field::terminal::quitting_closes_the_program_and_restores_the_terminal";
    let mut command = desk.command(binary.to_str().unwrap(), &["--exact", test, "--nocapture"]);
    command.env("BE_THE_PAD", "1");
    command.env("TERM", term);
    let mut pad = Pty::spawn(command, columns, rows);
    pad.wait_for("pad ");
    pad
}

fn pad(desk: &Desk) -> Pty {
    pad_on(desk, "xterm-256color", 80, 24)
}

#[test]
fn quitting_closes_the_program_and_restores_the_terminal() {
    if std::env::var_os("BE_THE_PAD").is_some() {
        return assert_eq!(
            terminal::run(Link::new(), &mut Pad::default()).unwrap(),
            Some("all kept".into())
        );
    }
    let desk = Desk::new();
    let mut pad = pad(&desk);
    assert!(pad.is_raw() && pad.screen().bracketed_paste());
    pad.send("blåbær 漢字 e").wait_for("blåbær 漢字 e");
    pad.wait_until("the cursor", |pad| {
        pad.screen().cursor_position() == (1, 13)
    });
    assert_eq!(pad.send("\x03ignored").wait_for_exit(), 0);
    assert!(pad.is_restored());
    assert_eq!(desk.read("pad"), "blåbær 漢字 e");
}

#[test]
fn signals_and_panics_close_restore_and_end() {
    let signals = [
        (Signal::HUP, 129),
        (Signal::INT, 130),
        (Signal::QUIT, 131),
        (Signal::TERM, 143),
    ];
    let endings = signals
        .map(|(signal, code)| (Ok(signal), code))
        .into_iter()
        .chain([(Err("!"), 101), (Err("?"), 101)]);
    for (cause, code) in endings {
        let desk = Desk::new();
        let mut pad = pad(&desk);
        pad.send("half a no").wait_for("half a no");
        match cause {
            Ok(signal) => pad.signal(signal),
            Err(key) => pad.send(key).wait_for("on purpose"),
        };
        assert_eq!(pad.wait_for_exit(), code);
        assert!(
            pad.is_restored() && pad.text().contains("all kept"),
            "{cause:?}:\n{}",
            pad.text()
        );
        assert_eq!(desk.read("pad"), "half a no");
    }
}

#[test]
fn a_hang_up_closes_and_ends() {
    let desk = Desk::new();
    assert_eq!(
        pad(&desk)
            .send("half a no")
            .wait_for("half a no")
            .hang_up()
            .wait_for_exit(),
        129
    );
    assert_eq!(desk.read("pad"), "half a no");
}

#[test]
fn blocked_output_holds_up_neither_input_nor_the_end() {
    let desk = Desk::new();
    // One frame of this size is more than the line can hold.
    let mut pad = pad_on(&desk, "xterm", 700, 300);
    pad.send("*").wait_for("111").send("unseen\x03");
    eventually("the program ends", || pad.has_ended());
    assert_eq!(desk.read("pad"), "unseen");
    assert!(!pad.is_raw());
}

#[test]
fn a_key_costs_its_own_bytes_and_an_unchanged_screen_none() {
    let desk = Desk::new();
    let mut pad = pad(&desk);
    pad.send("a")
        .wait_for("\na")
        .pause(Duration::from_millis(200));
    pad.received.clear();
    pad.send("\x1bOP")
        .pause(Duration::from_millis(200))
        .send("ø")
        .wait_for("aø");
    assert_eq!(pad.received, "ø".as_bytes());
}

#[test]
fn ctrl_l_and_a_resize_repaint() {
    let desk = Desk::new();
    let mut pad = pad(&desk);
    pad.send("kept").wait_for("kept").received.clear();
    pad.send("\x0c").wait_until("a repaint", |pad| {
        String::from_utf8_lossy(&pad.received).contains("kept")
    });
    for (columns, rows) in [(1, 1), (0, 5), (0, 0), (3, 200)] {
        pad.resize(columns, rows).pause(Duration::from_millis(30));
    }
    pad.resize(100, 30).wait_for("pad 100x30").wait_for("kept");
}

#[test]
fn keys_that_arrive_together_are_a_paste_only_where_pastes_are_not_marked() {
    let burst = "the first line of it\rand the second line";
    for (term, expected) in [
        ("xterm", "the first line of it<Enter>and the second line"),
        ("linux", r#"<"the first line of it\nand the second line">"#),
    ] {
        pad_on(&Desk::new(), term, 80, 24)
            .send(burst)
            .wait_for(expected);
    }
}

#[test]
fn the_terminal_is_set_up_again_after_a_stop_and_continue() {
    let desk = Desk::new();
    let mut pad = pad(&desk);
    pad.send("before")
        .wait_for("before")
        .signal(Signal::STOP)
        .reset_as_a_shell_does();
    assert!(!pad.is_raw() && !pad.screen().alternate_screen());
    pad.signal(Signal::CONT)
        .wait_until("the screen", |pad| pad.screen().alternate_screen())
        .wait_for("before");
    assert!(pad.is_raw() && pad.screen().bracketed_paste());
    assert_eq!(pad.send(" after\x03").wait_for_exit(), 0);
    assert!(pad.is_restored());
    assert_eq!(desk.read("pad"), "before after");
}

#[test]
fn esc_alone_arrives_and_a_line_feed_is_enter() {
    pad(&Desk::new())
        .send("\x1b")
        .wait_for("<Esc>")
        .send("\n")
        .wait_for("<Esc><Enter>");
}
