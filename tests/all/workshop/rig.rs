//! Drives the workshop in memory, with a clock and ids of the test's own.
//!
//! ```text
//! let mut rig = Rig::blank();
//! rig.enter("3").enter("a").enter("Detect the leak").keys("<Esc>").sees("1 Detect the leak");
//! ```

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::Arc,
    time::Duration,
};

use hra_workshop::{
    model::{Ids, Scenario, Seconds, Session, Stamp},
    report, store,
    tui::{
        App, KeyMode, Opening,
        app::Surroundings,
        command::Command,
        draw_room,
        room::Room,
        screen::Screen,
        terminal::{Input, Key, Look, Program},
    },
};
use ratatui::{Terminal, backend::TestBackend, buffer::Buffer};

pub struct Rig {
    pub app: App,
    clock: Rc<Cell<Stamp>>,
    steady: Rc<Cell<Duration>>,
    /// Work that the program would do on another thread. It waits, so that every screen is the same each time.
    jobs: Rc<RefCell<Vec<Job>>>,
    size: (u16, u16),
}

type Job = Box<dyn FnOnce() + Send>;

/// `<Enter>`, `<C-n>` and the like are named keys, and `<lt>` is `<`.
pub fn parse_keys(mut script: &str) -> Vec<Key> {
    let mut keys = Vec::new();
    while let Some(first) = script.chars().next() {
        let Some((name, rest)) = script
            .strip_prefix('<')
            .and_then(|rest| rest.split_once('>'))
        else {
            keys.push(Key::Char(first));
            script = &script[first.len_utf8()..];
            continue;
        };
        use Key::*;
        let named = [
            Enter,
            Esc,
            Tab,
            BackTab,
            Backspace,
            Delete,
            Up,
            Down,
            Left,
            Right,
            Home,
            End,
            PageUp,
            PageDown,
            WordLeft,
            WordRight,
            WordBackspace,
            DragUp,
            DragDown,
            DragLeft,
            DragRight,
        ];
        keys.push(match name.strip_prefix("C-") {
            Some(letter) => Ctrl(letter.chars().next().unwrap()),
            None if name == "lt" => Char('<'),
            None if let Some(Ok(number)) = name.strip_prefix('F').map(str::parse) => F(number),
            None => named
                .into_iter()
                .find(|key| format!("{key:?}") == name)
                .unwrap_or_else(|| panic!("no key <{name}>")),
        });
        script = rest;
    }
    keys
}

impl Rig {
    pub fn with_look(session: Session, look: Look) -> Self {
        Self::new(session, look, KeyMode::Enter)
    }

    pub fn instant(session: Session) -> Self {
        Self::new(
            session,
            Look {
                colour: true,
                ascii: false,
            },
            KeyMode::Instant,
        )
    }

    fn new(session: Session, look: Look, key_mode: KeyMode) -> Self {
        let clock = Rc::new(Cell::new("2015-04-17 09:00".parse::<Stamp>().unwrap()));
        let reading = Rc::clone(&clock);
        let steady = Rc::new(Cell::new(Duration::ZERO));
        let passed = Rc::clone(&steady);
        let jobs = Rc::new(RefCell::new(Vec::new()));
        let queue = Rc::clone(&jobs);
        let mut app = App::new(Surroundings {
            look,
            key_mode,
            clock: Box::new(move || reading.get()),
            steady_clock: Box::new(move || passed.get()),
            ids: Ids::seeded(1),
            waker: Arc::new(|| {}),
            background: Box::new(move |job| queue.borrow_mut().push(job)),
        });
        app.begin(Opening::Unfiled(Box::new(session), Screen::Overview))
            .unwrap();
        Self {
            app,
            clock,
            steady,
            jobs,
            size: (80, 24),
        }
    }

    pub fn of(session: Session) -> Self {
        Self::with_look(
            session,
            Look {
                colour: true,
                ascii: false,
            },
        )
    }

    pub fn blank() -> Self {
        Self::of(Session::new())
    }

    pub fn example() -> Self {
        Self::of(store::starters::example())
    }

    pub fn yaml(text: &str) -> Self {
        Self::of(store::parse(text.as_bytes(), "test.yaml").unwrap())
    }

    pub fn resize(&mut self, columns: u16, lines: u16) -> &mut Self {
        self.size = (columns, lines);
        self.screen();
        self
    }

    pub fn input(&mut self, input: Input) -> &mut Self {
        self.app.handle(input);
        self.app.settle();
        self
    }

    pub fn keys(&mut self, script: &str) -> &mut Self {
        for key in parse_keys(script) {
            self.input(Input::Key(key));
        }
        self
    }

    /// Types the command's letters, checks that they mean it here, and presses Enter.
    #[track_caller]
    pub fn command(&mut self, command: Command) -> &mut Self {
        self.types(command.declaration().typed.unwrap());
        assert_eq!(
            self.app.entered_command(),
            Some(command),
            "on\n{}",
            self.screen()
        );
        self.input(Input::Key(Key::Enter))
    }

    /// The same for the keys of one level or of several, from the cursor down.
    #[track_caller]
    pub fn score(&mut self, levels: &str) -> &mut Self {
        self.types(levels);
        assert!(
            self.app.has_entered_levels(),
            "`{levels}` sets no level on\n{}",
            self.screen()
        );
        self.input(Input::Key(Key::Enter))
    }

    /// Types the text and presses Enter.
    pub fn enter(&mut self, text: &str) -> &mut Self {
        self.types(text).input(Input::Key(Key::Enter))
    }

    /// Every character is itself, also `<`.
    pub fn types(&mut self, text: &str) -> &mut Self {
        for letter in text.chars() {
            self.input(Input::Key(Key::Char(letter)));
        }
        self
    }

    /// Runs the first palette entry that matches.
    pub fn palette(&mut self, name: &str) -> &mut Self {
        self.keys(&format!("<C-p>{name}<Enter>"))
    }

    /// Moves the cursor to the first row whose label holds the text.
    pub fn row(&mut self, label: &str) -> &mut Self {
        let page = self.app.page();
        let row = page.rows.iter().find(|row| {
            row.is_selectable()
                && (row.label.contains(label) || row.key.contains('/') && row.value.contains(label))
        });
        let row = row.unwrap_or_else(|| panic!("no row `{label}` on\n{}", self.screen()));
        self.app.select(&row.key);
        self
    }

    pub fn wait(&mut self, seconds: f64) -> &mut Self {
        self.clock.set(
            self.clock
                .get()
                .plus(Seconds::from_millis((seconds * 1000.0) as u64)),
        );
        self.steady
            .set(self.steady.get() + Duration::from_millis((seconds * 1000.0) as u64));
        self.input(Input::Wake)
    }

    pub fn finish_background_work(&mut self) -> &mut Self {
        self.screen();
        for job in self.jobs.take() {
            job();
        }
        self.input(Input::Wake)
    }

    /// Sets the clock on the wall, while no time passes.
    pub fn set_clock(&mut self, by_seconds: i64) -> &mut Self {
        self.clock.set(self.clock.get().shifted(by_seconds * 1000));
        self
    }

    pub fn terminal(&mut self) -> Terminal<TestBackend> {
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal.draw(|frame| self.app.draw(frame)).unwrap();
        terminal
    }

    pub fn buffer(&mut self) -> Buffer {
        self.terminal().backend().buffer().clone()
    }

    /// What `hra show` would draw now, on a terminal of the same size.
    pub fn room(&mut self) -> Buffer {
        self.app.page();
        let sight = store::Sight {
            session: Some(self.app.session().clone()),
            place: Some(self.app.bookmark()),
        };
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal
            .draw(|frame| draw_room(&Room::of(sight), self.app.look(), self.app.now(), frame))
            .unwrap();
        terminal.backend().buffer().clone()
    }

    pub fn screen(&mut self) -> String {
        let terminal = self.terminal();
        let lines = terminal
            .backend()
            .buffer()
            .content
            .chunks(usize::from(self.size.0).max(1));
        lines
            .map(|cells| {
                cells
                    .iter()
                    .map(|cell| cell.symbol())
                    .collect::<String>()
                    .trim_end()
                    .to_owned()
                    + "\n"
            })
            .collect()
    }

    #[track_caller]
    pub fn sees(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "`{text}` is not on\n{screen}");
        self
    }

    #[track_caller]
    pub fn sees_no(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "`{text}` is on\n{screen}");
        self
    }

    /// As Markdown, whose lines are not wrapped.
    pub fn report(&self) -> String {
        let rendered = report::render(self.app.session(), report::Format::Markdown).unwrap();
        String::from_utf8(rendered.bytes).unwrap().replace('\\', "")
    }

    pub fn scenario(&self) -> &Scenario {
        self.app.scenario()
    }
}
