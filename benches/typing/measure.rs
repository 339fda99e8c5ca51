//! The two tables.

use std::{
    fs,
    process::{Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use hra_workshop::store;

use crate::{
    process,
    pty::{Desk, HRA, PATIENCE, Pty, eventually},
    study::{self, TITLE},
};

const FILE: &str = "study.yaml";
const EVENTS: usize = 500;
const MERGED: &str = "merged.yaml";
const REPEATS: usize = 5;
/// Long enough for a save to finish, so that the next key meets an idle program.
const REST: Duration = Duration::from_millis(500);
/// Fast typing, during which `hra` is saving all the time.
const FAST: Duration = Duration::from_millis(30);
const FAST_LINES: usize = 50;
const IDLE: Duration = Duration::from_secs(5);

struct Editor {
    name: &'static str,
    command: &'static [&'static str],
    /// The keys that begin a new line of text, and those that finish it.
    begin: &'static str,
    end: &'static str,
}

/// Vim runs with its own defaults, and also bare, with no highlighting or swap file, which is its fastest.
static EDITORS: [Editor; 5] = [
    Editor {
        name: "hra, in a field",
        command: &[HRA, FILE],
        begin: "\x0e",
        end: "\r",
    },
    Editor {
        name: "hra, entry line",
        command: &[HRA, FILE],
        begin: "",
        end: "\r",
    },
    Editor {
        name: "vim",
        command: &[
            "vim",
            "-u",
            "DEFAULTS",
            "-i",
            "NONE",
            "--cmd",
            "set shortmess+=A",
            FILE,
        ],
        begin: "o",
        end: "\x03",
    },
    Editor {
        name: "vim, bare",
        command: &["vim", "-u", "NONE", "-i", "NONE", "-N", "-n", FILE],
        begin: "o",
        end: "\x03",
    },
    Editor {
        name: "nano",
        command: &["nano", "--ignorercfiles", FILE],
        begin: "\x05\r",
        end: "",
    },
];

fn millis_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}

fn quantile(mut samples: Vec<f64>, share: f64) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[((samples.len() - 1) as f64 * share).round() as usize]
}

/// Up to the arrival of the output that completes the text; looking at the screen is not counted.
fn millis_until(pty: &mut Pty, text: &str, start: Instant) -> f64 {
    loop {
        assert!(
            pty.pump(PATIENCE),
            "`{text}` did not appear:\n{}",
            pty.text()
        );
        let taken = millis_since(start);
        if pty.text().contains(text) {
            return taken;
        }
    }
}

impl Editor {
    /// The last of several starts, and their median time to the first screen.
    fn open(&self, desk: &Desk) -> (Pty, f64) {
        let mut last = None;
        let mut times = Vec::new();
        for _ in 0..REPEATS {
            drop(last.take());
            let start = Instant::now();
            let pty = last.insert(Pty::spawn(
                desk.command(self.command[0], &self.command[1..]),
                80,
                24,
            ));
            times.push(millis_until(pty, TITLE, start));
        }
        (last.unwrap(), quantile(times, 0.5))
    }

    /// Types a line of 20 letters, and adds what they cost.
    fn type_line(&self, pty: &mut Pty, gap: Duration, costs: &mut KeyCosts) {
        let mut rng =
            fastrand::Rng::with_seed(gap.as_millis() as u64 * 10_000 + costs.times.len() as u64);
        let mut line: String = (0..5).map(|_| rng.lowercase()).collect();
        pty.send(self.begin).send(&line).wait_for(&line).pause(gap);
        let before = (pty.received.len(), process::writes(pty.id()));
        for _ in 0..20 {
            line.push(rng.lowercase());
            let start = Instant::now();
            costs.times.push(millis_until(
                pty.send(&line[line.len() - 1..]),
                &line,
                start,
            ));
            pty.pause(gap);
        }
        costs.bytes += pty.received.len() - before.0;
        costs.writes += process::writes(pty.id()) - before.1;
        pty.send(self.end).pause(REST);
    }
}

#[derive(Default)]
struct KeyCosts {
    /// From each key to its echo.
    times: Vec<f64>,
    bytes: usize,
    writes: u64,
}

/// An editor with the study open.
struct Contender {
    editor: &'static Editor,
    pty: Pty,
    _desk: Desk,
    first_screen: f64,
    at_rest: KeyCosts,
    fast: KeyCosts,
}

impl Contender {
    fn start(editor: &'static Editor, study: &str) -> Option<Self> {
        if Command::new(editor.command[0])
            .arg("--version")
            .output()
            .is_err()
        {
            println!("{} is not installed.", editor.name);
            return None;
        }
        let desk = desk_with(study);
        let (pty, first_screen) = editor.open(&desk);
        Some(Self {
            editor,
            pty,
            _desk: desk,
            first_screen,
            at_rest: KeyCosts::default(),
            fast: KeyCosts::default(),
        })
    }

    fn print_row(mut self) {
        let pty = &mut self.pty;
        let keys = self.fast.times.len() as f64;
        let before = (pty.pause(IDLE).received.len(), process::wake_ups(pty.id()));
        let idle_bytes = pty.pause(IDLE).received.len() - before.0;
        println!(
            "| {} | {:.1} | {:.2} | {:.2} | {:.2} | {:.1} | {:.2} | {idle_bytes} | {} |",
            self.editor.name,
            self.first_screen,
            quantile(self.at_rest.times, 0.5),
            quantile(self.fast.times.clone(), 0.5),
            quantile(self.fast.times, 0.99),
            self.fast.bytes as f64 / keys,
            self.fast.writes as f64 / keys,
            process::wake_ups(pty.id()) - before.1
        );
    }
}

fn desk_with(study: &str) -> Desk {
    let desk = Desk::new();
    desk.write(FILE, study);
    desk
}

pub fn beside_editors() {
    let study = study::generate(EVENTS);
    println!(
        "{EVENTS} events, {} kB, 80x24. Times are medians in ms.\n",
        study.len() / 1000
    );
    let mut contenders: Vec<Contender> = EDITORS
        .iter()
        .filter_map(|editor| Contender::start(editor, &study))
        .collect();
    for one in &mut contenders {
        one.editor.type_line(&mut one.pty, REST, &mut one.at_rest);
    }
    // They take turns, so that a noisy minute on the machine falls on all alike.
    for _ in 0..FAST_LINES {
        for one in &mut contenders {
            one.editor.type_line(&mut one.pty, FAST, &mut one.fast);
        }
    }
    println!(
        "| | first screen | echo at rest | echo typing fast | its 99th percentile | bytes a key | writes a key | bytes in {IDLE:?} idle | wake-ups in {IDLE:?} idle |"
    );
    println!("|---|---|---|---|---|---|---|---|---|");
    contenders.into_iter().for_each(Contender::print_row);
}

pub fn memory_with_undo() {
    let study = study::generate(EVENTS);
    let desk = desk_with(&study);
    let mut pty = EDITORS[0].open(&desk).0;
    for edit in 1..=1000 {
        pty.send(format!("\x0eedit {edit}."))
            .wait_for(&format!("edit {edit}."))
            .send("\r");
    }
    eventually("the edits are saved", || {
        desk.read(FILE).contains("edit 1000.")
    });
    pty.send("\x1a".repeat(1000))
        .wait_until("every edit to be undone", |pty| {
            pty.pause(REST);
            desk.read(FILE) == study
        });
    println!(
        "\nPeak memory after 1,000 notes, then undoing them all: {:.0} MB",
        process::peak_megabytes(pty.id())
    );
}

/// The median time in ms and the peak memory in MB, which is sampled every millisecond.
fn batch(desk: &Desk, arguments: &[&str]) -> (f64, f64) {
    let mut times = Vec::new();
    let mut peak = 0.0_f64;
    let mut command: Command = desk.batch(arguments);
    for _ in 0..REPEATS {
        // A merge does not write over an earlier result.
        fs::remove_file(desk.path(MERGED)).ok();
        let start = Instant::now();
        let mut child = command.stdout(Stdio::null()).spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            peak = peak.max(process::peak_megabytes(child.id()));
            thread::sleep(Duration::from_millis(1));
        }
        times.push(millis_since(start));
        // 1 only says that `check` has findings.
        assert!(
            matches!(child.wait().unwrap().code(), Some(0 | 1)),
            "{command:?} failed"
        );
    }
    (quantile(times, 0.5), peak)
}

fn costs(events: usize) -> Vec<(&'static str, (f64, f64))> {
    let desk = desk_with(&study::generate(events));
    // Two copies, each with an edit of its own to every scenario.
    let base = store::load(&desk.path(FILE)).unwrap();
    let mut ours = base.clone();
    let mut theirs = base;
    for scenario in ours.scenarios.iter_mut() {
        scenario.summary = "Changed on one laptop".into();
    }
    for event in theirs
        .scenarios
        .iter_mut()
        .flat_map(|scenario| scenario.events.iter_mut())
    {
        event.description = "Changed on the other".into();
    }
    desk.write("ours.yaml", store::to_yaml(&ours));
    desk.write("theirs.yaml", store::to_yaml(&theirs));
    let commands: [(_, &[&str]); 5] = [
        ("calc", &["calc", FILE]),
        ("check", &["check", FILE]),
        (
            "merge",
            &["merge", FILE, "ours.yaml", "theirs.yaml", "-o", MERGED],
        ),
        ("report, text", &["report", FILE]),
        ("report, PDF", &["report", FILE, "-o", "report.pdf"]),
    ];
    let batches = commands.map(|(name, arguments)| (name, batch(&desk, arguments)));

    let session = store::load(&desk.path(FILE)).unwrap();
    let save = |_| {
        let start = Instant::now();
        store::write_atomically(&desk.path("copy.yaml"), store::to_yaml(&session).as_bytes())
            .unwrap();
        millis_since(start)
    };
    let saving = quantile((0..REPEATS).map(save).collect(), 0.5);
    let (mut pty, opening) = EDITORS[0].open(&desk);
    let opened = process::peak_megabytes(pty.id());
    let length = || fs::metadata(desk.path(FILE)).unwrap().len();
    let before = length();
    pty.send("\x0eone note\r")
        .wait_until("the save", |_| length() != before);
    let saved = process::peak_megabytes(pty.id());
    [("open", (opening, opened)), ("save", (saving, saved))]
        .into_iter()
        .chain(batches)
        .collect()
}

pub fn growth() {
    let example = desk_with(&store::to_yaml(&store::starters::example()));
    let (time, memory) = batch(&example, &["report", FILE, "-o", "report.pdf"]);
    println!("\nThe example's PDF: {time:.0} ms, {memory:.0} MB");
    println!(
        "\n| | {EVENTS} events | {} events | time grows | memory grows |\n|---|---|---|---|---|",
        10 * EVENTS
    );
    for ((name, small), (_, large)) in costs(EVENTS).into_iter().zip(costs(10 * EVENTS)) {
        let cell = |(time, memory): (f64, f64)| format!("{time:.0} ms, {memory:.0} MB");
        println!(
            "| {name} | {} | {} | x{:.1} | x{:.1} |",
            cell(small),
            cell(large),
            large.0 / small.0,
            large.1 / small.1
        );
    }
}
