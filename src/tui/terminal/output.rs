//! Writing on a thread of its own, so that a dead link cannot hold up saving or ending.

use std::{
    io::{self, Write},
    sync::mpsc::{self, Sender},
    thread,
    time::Duration,
};

use super::run::{Ending, Message};

/// The alternate screen.
pub const ENTER: &str = "\x1b[?1049h";
/// No wrapping at the margin, and marked pastes.
pub const MODES: &str = "\x1b[?7l\x1b[?2004h";
const LEAVE: &str = "\x1b[0m\x1b[2J\x1b[H\x1b[?2004l\x1b[?7h\x1b[?1049l\x1b[?25h";
const LAST_WRITE_WAIT: Duration = Duration::from_secs(2);

#[derive(Clone)]
pub struct Output(Sender<(String, Sender<Message>)>);

impl Output {
    pub fn start() -> io::Result<Self> {
        let mut terminal = unbuffered()?;
        let (sender, jobs) = mpsc::channel::<(String, Sender<Message>)>();
        thread::Builder::new().name("output".into()).spawn(move || {
            for (text, report) in jobs {
                let written = terminal.write_all(text.as_bytes()).and_then(|()| terminal.flush());
                let _ = report.send(written.map_or(Message::End(Ending::HANG_UP), |()| Message::Written));
            }
        })?;
        Ok(Self(sender))
    }

    /// Returns at once; `report` hears when the terminal has taken it.
    pub fn send(&self, text: String, report: &Sender<Message>) {
        let _ = self.0.send((text, report.clone()));
    }

    /// Gives the terminal back as it was, and says whether it still takes output.
    pub fn restore(&self, last_words: Option<&str>) -> bool {
        let _ = crossterm::terminal::disable_raw_mode();
        let (report, reply) = mpsc::channel();
        self.send(last_words.map_or(LEAVE.into(), |words| format!("{LEAVE}{words}\n")), &report);
        matches!(reply.recv_timeout(LAST_WRITE_WAIT), Ok(Message::Written))
    }
}

/// Standard output's own buffer would cut a frame into several writes.
#[cfg(unix)]
fn unbuffered() -> io::Result<impl Write> {
    std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned().map(std::fs::File::from)
}

#[cfg(windows)]
fn unbuffered() -> io::Result<impl Write> {
    // Asking also switches escape sequences on.
    let unable = || io::Error::other("this console is too old. Use Windows Terminal, or Windows 10 or later");
    crossterm::ansi_support::supports_ansi().then(io::stdout).ok_or_else(unable)
}
