//! Key events from a Windows console, on a thread of their own.

use std::{
    io,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
        mpsc::Sender,
    },
    thread::{self, JoinHandle},
    time::Duration,
};

use crossterm::event::{self, Event};

use super::{
    Input,
    console_keys::ConsoleKeys,
    keys,
    message::{Ending, Message},
    output::Output,
};

/// Nobody types this many keys without a pause of `BURST_GAP`.
const FEWEST_PASTED: usize = 4;
const BURST_GAP: Duration = Duration::from_millis(3);
/// A console read cannot be interrupted, so the reader looks up this often to see if it should stop.
const STOP_CHECK: Duration = Duration::from_millis(250);

/// The thread that reads the console.
pub struct Source {
    stopped: Arc<AtomicBool>,
    reader: JoinHandle<()>,
}

impl Source {
    pub fn start(sender: &Sender<Message>) -> io::Result<Self> {
        let stopped = Arc::new(AtomicBool::new(false));
        let sender = sender.clone();
        let flag = Arc::clone(&stopped);
        let reader = thread::Builder::new().name("input".into()).spawn(move || {
            let mut console = ConsoleKeys::default();
            while !flag.load(Ordering::Relaxed) && forward_burst(&sender, &mut console).is_ok() {}
            let _ = sender.send(Message::End(Ending::HANG_UP));
        })?;
        Ok(Self { stopped, reader })
    }

    pub fn stop(self) {
        self.stopped.store(true, Ordering::Relaxed);
        let _ = self.reader.join();
    }
}

/// The console reports the mouse by a mode of its own, not by escape sequences.
pub fn capture_mouse(is_on: bool) {
    let _ = match is_on {
        true => crossterm::execute!(io::stdout(), event::EnableMouseCapture),
        false => crossterm::execute!(io::stdout(), event::DisableMouseCapture),
    };
}

fn forward_burst(sender: &Sender<Message>, console: &mut ConsoleKeys) -> io::Result<()> {
    let mut burst = Vec::new();
    while event::poll(if burst.is_empty() {
        STOP_CHECK
    } else {
        BURST_GAP
    })? {
        match event::read()? {
            Event::Key(key) => {
                burst.extend(console.inputs(key, || clipboard_win::get_clipboard_string().ok()))
            }
            Event::Paste(text) => burst.push(keys::paste(&text)),
            Event::Mouse(mouse) => burst.extend(keys::from_mouse_event(mouse).map(Input::Mouse)),
            Event::Resize(..) => drop(sender.send(Message::Repaint)),
            _ => {}
        }
    }
    if !burst.is_empty() {
        let _ = sender.send(Message::Inputs(keys::burst_as_paste(burst, FEWEST_PASTED)));
    }
    Ok(())
}

/// Windows has no signals: closing the window ends the process like a kill.
pub struct Watch;

impl Watch {
    pub fn start(_: &Sender<Message>, _: &Output) -> io::Result<Self> {
        Ok(Self)
    }
}
