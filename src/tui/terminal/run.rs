//! The loop: handle all waiting input, draw once, sleep. However it ends, the program is closed first.

use std::{
    io::{self, IsTerminal},
    panic::{self, AssertUnwindSafe},
    sync::{
        Arc,
        mpsc::{self, Receiver, Sender},
    },
    time::{Duration, Instant},
};

use crossterm::{Command, clipboard::CopyToClipboard};
use ratatui::{Terminal, layout::Size};

use super::{
    ByteBackend, Input, Key, Program,
    message::{Ending, Message},
    output::{ENTER, MODES, MOUSE_OFF, MOUSE_ON, Output},
    source::{Source, Watch},
};
use crate::model::{AnyError, clean};

/// Why the workshop cannot run here, or did not end cleanly.
#[derive(Debug, thiserror::Error)]
pub enum TerminalError {
    #[error(
        "the workshop needs a terminal, and input or output is not one. Over SSH use `ssh -t`; \
             in a script use `hra calc`, `hra check` or `hra report`"
    )]
    NotATerminal,
    #[error("the terminal cannot be used: {error}")]
    Unusable { error: io::Error },
    #[error("closing failed. The file holds what was last saved")]
    ClosingFailed,
}

/// Under a flood of input, work is still handed to the saver and drawn this often.
const LONGEST_DRAIN: Duration = Duration::from_millis(50);

/// The loop's mailbox, made first so that background threads can be given a way to wake it.
pub struct Link {
    sender: Sender<Message>,
    receiver: Receiver<Message>,
}

impl Link {
    pub fn new() -> Self {
        let (sender, receiver) = mpsc::channel();
        Self { sender, receiver }
    }

    /// Makes the program get `Input::Wake`.
    pub fn waker(&self) -> Arc<dyn Fn() + Send + Sync> {
        let sender = self.sender.clone();
        Arc::new(move || drop(sender.send(Message::Inputs(vec![Input::Wake]))))
    }
}

impl Default for Link {
    fn default() -> Self {
        Self::new()
    }
}

/// Whether `run` has a terminal; the error is the message for when it has not.
pub fn is_interactive() -> Result<(), TerminalError> {
    if io::stdin().is_terminal() && io::stdout().is_terminal() {
        return Ok(());
    }
    Err(TerminalError::NotATerminal)
}

/// Gives what `Program::close` gave, for the caller to print. After a signal, a panic or on a dead link it
/// does not return: it prints that itself if it can, and ends the process.
pub fn run(link: Link, program: &mut impl Program) -> Result<Option<String>, AnyError> {
    let (output, _watch, source) = match is_interactive().and_then(|()| take_terminal(&link)) {
        Ok(parts) => parts,
        Err(error) => return program.close().and(Err(error.into())),
    };
    // A panic on any thread ends the loop, and is told once the screen can show it.
    let usual_hook = panic::take_hook();
    let sender = link.sender.clone();
    panic::set_hook(Box::new(move |panic| {
        drop(sender.send(Message::End(Ending::Panic(panic.to_string()))))
    }));

    let mut ending =
        guarded(|| turn(&link, &output, program)).unwrap_or(Ending::Panic(String::new()));
    #[cfg(windows)]
    super::source::capture_mouse(false);
    source.stop();
    for message in link.receiver.try_iter() {
        match (message, &ending) {
            (Message::Inputs(inputs), Ending::Signal(_)) => {
                _ = guarded(|| deliver(inputs, program))
            }
            (Message::End(told @ Ending::Panic(_)), Ending::Panic(text)) if text.is_empty() => {
                ending = told
            }
            _ => {}
        }
    }
    let closed =
        guarded(|| program.close()).unwrap_or_else(|| Err(TerminalError::ClosingFailed.into()));
    panic::set_hook(usual_hook);
    leave(&output, ending, closed)
}

fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).ok()
}

fn take_terminal(link: &Link) -> Result<(Output, Watch, Source), TerminalError> {
    let attempt = || -> io::Result<_> {
        let output = Output::start()?;
        let watch = Watch::start(&link.sender, &output)?;
        crossterm::terminal::enable_raw_mode()?;
        Ok((output, watch, Source::start(&link.sender)?))
    };
    attempt().map_err(|error| {
        let _ = crossterm::terminal::disable_raw_mode();
        TerminalError::Unusable { error }
    })
}

fn leave(
    output: &Output,
    ending: Ending,
    closed: Result<Option<String>, AnyError>,
) -> Result<Option<String>, AnyError> {
    let (cause, code) = match ending {
        Ending::Quit if output.restore(None) => return closed,
        // The caller would block on printing.
        Ending::Quit => std::process::exit(if closed.is_ok() { 0 } else { 2 }),
        Ending::Signal(number) => (
            "hra was closed from outside, or taken over by another copy.".to_owned(),
            128 + number,
        ),
        Ending::Panic(text) => (
            format!("hra stopped on a fault of its own. Please report this: {text}"),
            101,
        ),
    };
    let outcome = closed
        .unwrap_or_else(|error| Some(error.to_string()))
        .unwrap_or_else(|| "Everything is saved.".into());
    output.restore(Some(clean(&format!("{cause}\n{outcome}")).trim_end()));
    std::process::exit(code)
}

/// A line with no size set, such as a serial one, is taken as 80×24.
fn terminal_size() -> Size {
    const LARGEST: u16 = 1000;
    match crossterm::terminal::size() {
        Ok((0, 0)) | Err(_) => Size::new(80, 24),
        Ok((width, height)) => Size::new(width.min(LARGEST), height.min(LARGEST)),
    }
}

/// Says whether a repaint was asked for.
fn deliver(inputs: Vec<Input>, program: &mut impl Program) -> bool {
    let mut repaint = false;
    for input in inputs {
        match input {
            _ if program.wants_to_quit() => break,
            Input::Key(Key::Ctrl('l')) => repaint = true,
            // Some terminals and scripts send a line feed for Enter.
            Input::Key(Key::Ctrl('j')) => program.handle(Input::Key(Key::Enter)),
            other => program.handle(other),
        }
    }
    repaint
}

fn turn(link: &Link, output: &Output, program: &mut impl Program) -> Ending {
    let Ok(mut terminal) = Terminal::new(ByteBackend::default());
    let mut repaint = true;
    let mut stale = true;
    let mut writing = false;
    let mut alarm = None;
    let mut opening = ENTER.to_owned();
    let mut mouse_is_on = false;
    program.settle();
    while !program.wants_to_quit() {
        // While the link is still taking a frame no other is drawn, so a slow link skips to the latest.
        if stale && !writing {
            let mut frame = std::mem::take(&mut opening);
            if mouse_is_on != program.wants_mouse() || (mouse_is_on && repaint) {
                mouse_is_on = program.wants_mouse();
                frame.push_str(if mouse_is_on { MOUSE_ON } else { MOUSE_OFF });
                #[cfg(windows)]
                super::source::capture_mouse(mouse_is_on);
            }
            if std::mem::take(&mut repaint) {
                frame.push_str(MODES);
                let size = terminal_size();
                terminal.backend_mut().resize(size);
                let Ok(()) = terminal.resize(size.into());
            }
            let Ok(_) = terminal.draw(|frame| program.draw(frame));
            frame.push_str(&terminal.backend_mut().take());
            if let Some(text) = program.take_copied() {
                // Writing to a string cannot fail.
                CopyToClipboard::to_clipboard_from(text)
                    .write_ansi(&mut frame)
                    .ok();
            }
            stale = false;
            writing = output.send_frame(frame.as_bytes(), &link.sender);
            alarm = program
                .wake_in()
                .and_then(|wait| Instant::now().checked_add(wait));
        }
        let first = match alarm {
            Some(alarm) => link
                .receiver
                .recv_timeout(alarm.saturating_duration_since(Instant::now()))
                .ok(),
            None => link.receiver.recv().ok(),
        };
        let mut next = first;
        let mut handled = false;
        let started = Instant::now();
        if alarm.take_if(|alarm| *alarm <= started).is_some() {
            program.handle(Input::Wake);
            handled = true;
        }
        while let Some(message) = next {
            match message {
                Message::Inputs(inputs) => {
                    repaint |= deliver(inputs, program);
                    handled = true;
                }
                Message::Repaint => repaint = true,
                Message::Resumed => {
                    ENTER.clone_into(&mut opening);
                    repaint = true;
                }
                Message::Written => writing = false,
                Message::End(ending) => return ending,
            }
            next = (started.elapsed() < LONGEST_DRAIN)
                .then(|| link.receiver.try_recv().ok())
                .flatten();
        }
        if handled {
            program.settle();
        }
        stale |= handled || repaint;
    }
    Ending::Quit
}
