//! Bytes from the terminal and signals from the system, each on a thread that sleeps until there are some.

use std::{
    io,
    os::unix::net::UnixStream,
    sync::mpsc::Sender,
    thread::{self, JoinHandle},
    time::Duration,
};

use rustix::{
    event::{PollFd, PollFlags, Timespec, poll},
    io::Errno,
    stdio::stdin,
    termios::{OptionalActions, tcgetattr, tcsetattr},
};
use signal_hook::{
    consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ},
    iterator::{Handle, Signals},
};

use super::{
    Decoder, keys,
    message::{Ending, Message},
    output::Output,
};
use crate::tui::look;

/// More keys than a slow link gathers from someone typing.
const FEWEST_PASTED: usize = 32;
/// How long the program gets to close after a signal, should it be stuck.
const GRACE: Duration = Duration::from_secs(20);

/// The thread that reads the terminal.
pub struct Source {
    /// Closing this ends the reader.
    leash: UnixStream,
    reader: JoinHandle<()>,
}

impl Source {
    pub fn start(sender: &Sender<Message>) -> io::Result<Self> {
        let (leash, collar) = UnixStream::pair()?;
        let sender = sender.clone();
        let reader = thread::Builder::new()
            .name("input".into())
            .spawn(move || read(&collar, &sender))?;
        Ok(Self { leash, reader })
    }

    /// Returns when everything typed so far has been sent on.
    pub fn stop(self) {
        drop(self.leash);
        let _ = self.reader.join();
    }
}

fn read(collar: &UnixStream, sender: &Sender<Message>) {
    let term = std::env::var("TERM").unwrap_or_default();
    let marks_pastes = !look::is_basic(&term);
    let mut decoder = Decoder::for_terminal(&term);
    let mut bytes: Vec<u8> = vec![0; 1 << 16];
    loop {
        let patience = decoder
            .patience()
            .and_then(|wait| Timespec::try_from(wait).ok());
        let mut sources = [
            PollFd::from_borrowed_fd(stdin(), PollFlags::IN),
            PollFd::new(collar, PollFlags::IN),
        ];
        let polled = poll(&mut sources, patience.as_ref());
        let [typed, stopped] = sources.map(|source| !source.revents().is_empty());
        let inputs = match polled.and_then(|_| {
            typed
                .then(|| rustix::io::read(stdin(), &mut bytes[..]))
                .transpose()
        }) {
            Err(Errno::INTR | Errno::AGAIN) => continue,
            Err(_) | Ok(Some(0)) => break,
            Ok(None) => decoder.expire(),
            Ok(Some(count)) if marks_pastes => decoder.feed(&bytes[..count]),
            Ok(Some(count)) => keys::burst_as_paste(decoder.feed(&bytes[..count]), FEWEST_PASTED),
        };
        if !inputs.is_empty() {
            let _ = sender.send(Message::Inputs(inputs));
        }
        if stopped {
            break;
        }
    }
    let _ = sender.send(Message::Inputs(decoder.finish()));
    let _ = sender.send(Message::End(Ending::HANG_UP));
}

/// A shell resets the terminal when its job stops. Crossterm would do nothing, since it takes the mode to be on still.
fn make_raw_again() {
    if let Ok(mut modes) = tcgetattr(stdin()) {
        modes.make_raw();
        let _ = tcsetattr(stdin(), OptionalActions::Now, &modes);
    }
}

/// Turns signals into messages until it is dropped.
pub struct Watch(Handle);

impl Watch {
    pub fn start(sender: &Sender<Message>, output: &Output) -> io::Result<Self> {
        let mut signals = Signals::new([
            SIGHUP, SIGINT, SIGTERM, SIGQUIT, SIGWINCH, SIGCONT, SIGTSTP, SIGXFSZ,
        ])?;
        let handle = signals.handle();
        let sender = sender.clone();
        let output = output.clone();
        thread::Builder::new()
            .name("signals".into())
            .spawn(move || {
                for signal in &mut signals {
                    match signal {
                        SIGWINCH => drop(sender.send(Message::Repaint)),
                        SIGCONT => {
                            make_raw_again();
                            let _ = sender.send(Message::Resumed);
                        }
                        // The first would leave the shell in raw mode; the second shows as a failed save.
                        SIGTSTP | SIGXFSZ => {}
                        _ => {
                            let _ = sender.send(Message::End(Ending::Signal(signal)));
                            thread::sleep(GRACE);
                            output.restore(Some(
                                "hra did not close in time. The file holds what was last saved.",
                            ));
                            std::process::exit(128 + signal);
                        }
                    }
                }
            })?;
        Ok(Self(handle))
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.0.close();
    }
}
