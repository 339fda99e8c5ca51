//! Runs a program in a pseudo-terminal and reads its screen.
//!
//! ```text
//! let desk = Desk::new();
//! desk.write("study.yaml", "format: 1\n");
//! let mut hra = desk.hra(&["study.yaml"], 80, 24);
//! hra.wait_for("Scenario").send("\x0ea note\r").wait_for("a note").send("\x03");
//! assert_eq!(hra.wait_for_exit(), 0);
//! ```
#![allow(dead_code, reason = "shared with the benchmark, and each uses a part")]

use std::{
    fs::{self, File},
    io::{Read, Write},
    path::PathBuf,
    process::{Command, Output},
    sync::mpsc::{self, Receiver},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::{
    fs::{Mode, OFlags},
    process::{Pid, Signal, kill_process},
    termios::{LocalModes, OptionalActions, SpecialCodeIndex, tcgetattr, tcsetattr},
};
use tempfile::TempDir;

pub const HRA: &str = env!("CARGO_BIN_EXE_hra");
/// Only a failing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);
const GLANCE: Duration = Duration::from_millis(10);

/// A temporary working folder, and a home and state folder to go with it.
pub struct Desk {
    pub folder: TempDir,
    pub state: TempDir,
}

impl Desk {
    pub fn new() -> Self {
        Self {
            folder: TempDir::new().unwrap(),
            state: TempDir::new().unwrap(),
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }

    /// Empty if the file is not there.
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    /// A command that runs in the folder, on a UTF-8 xterm, with nothing else of our environment but `PATH`.
    pub fn command(&self, program: &str, arguments: &[&str]) -> CommandBuilder {
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(self.folder.path());
        command.env_clear();
        command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
        for name in ["HRA_STATE", "HOME", "TMPDIR"] {
            command.env(name, self.state.path());
        }
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        command
    }

    pub fn hra(&self, arguments: &[&str], columns: u16, rows: u16) -> Pty {
        Pty::spawn(self.command(HRA, arguments), columns, rows)
    }

    /// `hra` with no terminal.
    pub fn batch(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(HRA);
        command
            .args(arguments)
            .current_dir(self.folder.path())
            .env("HRA_STATE", self.state.path());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.batch(arguments).output().unwrap()
    }
}

/// Waits for something outside the terminal, such as a file's contents.
#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !holds() {
        assert!(Instant::now() < deadline, "gave up waiting until {what}");
        thread::sleep(GLANCE);
    }
}

/// The terminal's end of the line.
struct Line {
    master: Box<dyn MasterPty + Send>,
    writer: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
    reader: JoinHandle<()>,
}

/// Output is only read while a method waits, so between calls the link is as good as stalled.
pub struct Pty {
    child: Box<dyn Child + Send + Sync>,
    line: Option<Line>,
    slave: File,
    parser: vt100::Parser,
    /// Every byte that the program has written so far.
    pub received: Vec<u8>,
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize {
        rows,
        cols,
        pixel_width: 0,
        pixel_height: 0,
    }
}

/// The emulator needs room for a wide character.
fn emulated(length: u16) -> std::num::NonZeroU16 {
    length.max(2).try_into().unwrap()
}

impl Pty {
    pub fn spawn(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let pair = native_pty_system().openpty(size(columns, rows)).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
        let slave =
            rustix::fs::open(pair.master.tty_name().unwrap(), flags, Mode::empty()).unwrap();
        // With an end-of-file character set, dropping the writer would type Enter.
        let mut modes = tcgetattr(&slave).unwrap();
        modes.special_codes[SpecialCodeIndex::VEOF] = 0;
        tcsetattr(&slave, OptionalActions::Now, &modes).unwrap();

        let mut output = pair.master.try_clone_reader().unwrap();
        let (sender, chunks) = mpsc::sync_channel(0);
        let reader = thread::spawn(move || {
            let mut bytes = vec![0; 1 << 14];
            while let Ok(count @ 1..) = output.read(&mut bytes)
                && sender.send(bytes[..count].to_vec()).is_ok()
            {}
        });
        let writer = pair.master.take_writer().unwrap();
        Self {
            child: pair.slave.spawn_command(command).unwrap(),
            line: Some(Line {
                master: pair.master,
                writer,
                chunks,
                reader,
            }),
            slave: slave.into(),
            parser: vt100::Parser::new(emulated(rows), emulated(columns), 0),
            received: Vec::new(),
        }
    }

    fn line(&mut self) -> &mut Line {
        self.line.as_mut().expect("the line was hung up")
    }

    /// Raw bytes: `\r` is Enter, `\x0e` Ctrl-N, `\x1b[A` Up.
    pub fn send(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.line().writer.write_all(bytes.as_ref()).unwrap();
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(format!("\x1b[200~{text}\x1b[201~"))
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.parser.set_size(emulated(rows), emulated(columns));
        self.line().master.resize(size(columns, rows)).unwrap();
        self
    }

    /// Takes in the next output, if some comes in time.
    pub fn pump(&mut self, wait: Duration) -> bool {
        let Some(line) = &self.line else {
            thread::sleep(wait);
            return false;
        };
        let Ok(bytes) = line.chunks.recv_timeout(wait) else {
            return false;
        };
        self.parser.process(&bytes);
        self.received.extend(bytes);
        true
    }

    /// Keeps reading for this long.
    pub fn pause(&mut self, time: Duration) -> &mut Self {
        let end = Instant::now() + time;
        while let Some(left) = end.checked_duration_since(Instant::now()) {
            self.pump(left);
        }
        self
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    /// The screen, a line a row, without the blanks at their ends.
    pub fn text(&self) -> String {
        let rows = self.screen().rows(0, self.screen().size().1.get());
        rows.map(|row| row.trim_end().to_owned())
            .collect::<Vec<_>>()
            .join("\n")
    }

    #[track_caller]
    pub fn wait_until(
        &mut self,
        what: &str,
        mut holds: impl FnMut(&mut Self) -> bool,
    ) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !holds(self) {
            assert!(
                Instant::now() < deadline,
                "gave up waiting for {what}:\n{}",
                self.text()
            );
            self.pump(GLANCE);
        }
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(&format!("`{text}`"), |pty| pty.text().contains(text))
    }

    #[track_caller]
    pub fn wait_for_no(&mut self, text: &str) -> &mut Self {
        self.wait_until(&format!("`{text}` to go"), |pty| !pty.text().contains(text))
    }

    pub fn id(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(Pid::from_raw(self.id() as i32).unwrap(), signal).unwrap();
        self
    }

    /// Closes the terminal's end, as sshd does when the link drops.
    pub fn hang_up(&mut self) -> &mut Self {
        if let Some(Line { chunks, reader, .. }) = self.line.take() {
            drop(chunks);
            // Wakes the reader, which holds the line open too.
            let _ = self.slave.write(b"\0");
            reader.join().unwrap();
        }
        self
    }

    /// Does not read any output.
    pub fn has_ended(&mut self) -> bool {
        self.child.try_wait().unwrap().is_some()
    }

    /// The exit code, with all output read.
    #[track_caller]
    pub fn wait_for_exit(&mut self) -> u32 {
        self.wait_until("the program to end", Self::has_ended);
        if self.line.is_some() {
            self.wait_until("room on the line", |pty| pty.slave.write(b"\0").is_ok());
            self.wait_until("the last output", |pty| {
                pty.received.pop_if(|byte| *byte == 0).is_some()
            });
        }
        self.child.wait().unwrap().exit_code()
    }

    pub fn is_raw(&self) -> bool {
        !tcgetattr(&self.slave)
            .unwrap()
            .local_modes
            .contains(LocalModes::ICANON | LocalModes::ECHO)
    }

    /// What a shell does to the terminal when its job is stopped.
    pub fn reset_as_a_shell_does(&mut self) {
        let mut modes = tcgetattr(&self.slave).unwrap();
        modes.local_modes |= LocalModes::ICANON | LocalModes::ECHO;
        tcsetattr(&self.slave, OptionalActions::Now, &modes).unwrap();
        self.parser.process(b"\x1b[?1049l\x1b[?2004l");
    }

    /// As a shell expects to find it.
    pub fn is_restored(&self) -> bool {
        let screen = self.screen();
        !(self.is_raw()
            || screen.alternate_screen()
            || screen.hide_cursor()
            || screen.bracketed_paste())
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if !self.has_ended() {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
        self.hang_up();
    }
}
