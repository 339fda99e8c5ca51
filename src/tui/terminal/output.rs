//! What the terminal does not take at once is written on a thread of its own, so that
//! a dead link cannot hold up saving or ending.

use std::{
    fs::File,
    io::{self, Write},
    sync::{
        Arc,
        mpsc::{self, Sender},
    },
    thread,
    time::Duration,
};

use super::message::{Ending, Message};

/// The alternate screen.
pub const ENTER: &str = "\x1b[?1049h";
/// No wrapping at the margin, marked pastes, and a keypad that types digits.
pub const MODES: &str = "\x1b[?7l\x1b[?2004h\x1b>";
/// Presses and the wheel, in xterm's SGR form. Movement is not asked for, so an idle link stays idle.
pub const MOUSE_ON: &str = "\x1b[?1000h\x1b[?1006h";
pub const MOUSE_OFF: &str = "\x1b[?1006l\x1b[?1000l";
const LEAVE: &str =
    "\x1b[?1006l\x1b[?1000l\x1b[0m\x1b[2J\x1b[H\x1b[?2004l\x1b[?7h\x1b[?1049l\x1b[?25h";
const LAST_WRITE_WAIT: Duration = Duration::from_secs(2);

/// Writes to the terminal without ever blocking the loop.
#[derive(Clone)]
pub struct Output {
    jobs: Sender<(Vec<u8>, Sender<Message>)>,
    /// The terminal, opened so that a write never waits. It spares a key's echo two changes of thread.
    at_once: Option<Arc<File>>,
}

impl Output {
    pub fn start() -> io::Result<Self> {
        let mut terminal = unbuffered()?;
        let (sender, jobs) = mpsc::channel::<(Vec<u8>, Sender<Message>)>();
        thread::Builder::new()
            .name("output".into())
            .spawn(move || {
                for (bytes, report) in jobs {
                    let written = terminal.write_all(&bytes).and_then(|()| terminal.flush());
                    let _ = report
                        .send(written.map_or(Message::End(Ending::HANG_UP), |()| Message::Written));
                }
            })?;
        Ok(Self {
            jobs: sender,
            at_once: never_waiting().map(Arc::new),
        })
    }

    /// Returns at once, and says whether some is still to be written. If so, `report` hears when the terminal has
    /// taken it, and no other frame may be sent until then.
    pub fn send_frame(&self, frame: &[u8], report: &Sender<Message>) -> bool {
        let terminal = self.at_once.as_deref().filter(|_| !frame.is_empty());
        let rest = &frame[terminal
            .and_then(|mut terminal| terminal.write(frame).ok())
            .unwrap_or(0)..];
        !rest.is_empty() && self.jobs.send((rest.to_vec(), report.clone())).is_ok()
    }

    /// Gives the terminal back as it was, and says whether it still takes output.
    pub fn restore(&self, last_words: Option<&str>) -> bool {
        let _ = crossterm::terminal::disable_raw_mode();
        let (report, reply) = mpsc::channel();
        let text = last_words.map_or(LEAVE.into(), |words| format!("{LEAVE}{words}\n"));
        let _ = self.jobs.send((text.into_bytes(), report));
        matches!(reply.recv_timeout(LAST_WRITE_WAIT), Ok(Message::Written))
    }
}

/// Opened anew, because the flag would otherwise reach the shell too. After `su` that is not allowed.
#[cfg(unix)]
fn never_waiting() -> Option<File> {
    use rustix::fs::{Mode, OFlags, open};
    let name = rustix::termios::ttyname(io::stdout(), Vec::new()).ok()?;
    let flags = OFlags::WRONLY | OFlags::NONBLOCK | OFlags::NOCTTY | OFlags::CLOEXEC;
    open(name, flags, Mode::empty()).ok().map(File::from)
}

#[cfg(windows)]
fn never_waiting() -> Option<File> {
    None
}

/// Standard output's own buffer would cut a frame into several writes.
#[cfg(unix)]
fn unbuffered() -> io::Result<impl Write> {
    std::os::fd::AsFd::as_fd(&io::stdout())
        .try_clone_to_owned()
        .map(File::from)
}

#[cfg(windows)]
fn unbuffered() -> io::Result<impl Write> {
    // Asking also switches escape sequences on.
    let unable = || {
        io::Error::other("this console is too old. Use Windows Terminal, or Windows 10 or later")
    };
    crossterm::ansi_support::supports_ansi()
        .then(io::stdout)
        .ok_or_else(unable)
}
