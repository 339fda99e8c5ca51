//! The real program loses nothing to kills, dropped links, second copies and outside changes.

use std::time::Duration;

use hra_workshop::store;
use rustix::process::Signal;

use super::pty::{Desk, Pty, eventually};

pub const FILE: &str = "study.yaml";
pub const STUDY: &str = "# by hand\nformat: 1\nscenarios:\n  - {id: leak, title: Gas leak}\n";
/// On the first screen of `STUDY`.
pub const READY: &str = "Gas leak";
pub const NOTE: &str = "\x0e";
pub const QUIT: &str = "\x03";

pub fn desk() -> Desk {
    let desk = Desk::new();
    desk.write(FILE, STUDY);
    desk
}

pub fn open(desk: &Desk) -> Pty {
    let mut hra = desk.hra(&[FILE], 80, 24);
    hra.wait_for(READY);
    hra
}

/// Begins a note and leaves it unfiled.
pub fn half_type<'a>(hra: &'a mut Pty, text: &str) -> &'a mut Pty {
    hra.send(NOTE).send(text).wait_for(text)
}

pub fn command<'a>(hra: &'a mut Pty, name: &str) -> &'a mut Pty {
    hra.send("\x10").send(name).send("\r")
}

pub fn notes_in(path: &std::path::Path) -> Vec<String> {
    let session = store::load(path).unwrap();
    session
        .scenarios
        .at(0)
        .unwrap()
        .notes
        .iter()
        .map(|note| note.text.to_string())
        .collect()
}

pub fn notes(desk: &Desk) -> Vec<String> {
    notes_in(&desk.path(FILE))
}

/// Types numbered notes and stops somewhere in one. Gives all that was typed, with `\r` after each filed note.
fn type_at_random(hra: &mut Pty, rng: &mut fastrand::Rng, keys: usize, typed: &mut String) {
    for _ in 0..keys {
        if typed.is_empty() || typed.ends_with('\r') {
            hra.send(NOTE);
        } else if rng.u8(..12) == 0 {
            typed.push('\r');
            hra.send("\r");
            continue;
        }
        let key = rng.choice(['a', 'k', 'q', 'z', '7', 'ø', 'å']).unwrap();
        typed.push(key);
        hra.send(key.to_string())
            .pause(Duration::from_millis(rng.u64(..15)));
    }
}

#[test]
fn a_hang_up_or_sigterm_at_any_moment_loses_nothing_that_was_shown() {
    for seed in 0..10 {
        let desk = desk();
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut typed = String::new();
        let mut hra = open(&desk);
        let keys = rng.usize(1..50);
        type_at_random(&mut hra, &mut rng, keys, &mut typed);
        hra.send(if typed.ends_with('\r') { NOTE } else { "" })
            .send("END")
            .wait_for("END");
        if seed % 2 == 0 {
            assert_eq!(hra.hang_up().wait_for_exit(), 129);
        } else {
            assert_eq!(hra.signal(Signal::TERM).wait_for_exit(), 143);
            assert!(hra.is_restored());
        }
        assert_eq!(notes(&desk).join("\r"), typed + "END", "seed {seed}");
    }
}

#[test]
fn a_kill_at_any_moment_leaves_a_whole_file_that_reopens_for_writing() {
    for seed in 0..8 {
        let desk = desk();
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut typed = String::new();
        let mut hra = open(&desk);
        let keys = rng.usize(1..40);
        type_at_random(&mut hra, &mut rng, 10, &mut typed);
        let early = typed.trim_end().to_owned();
        // Saving must not wait for a pause or for Enter.
        eventually("it is saved while typing goes on", || {
            type_at_random(&mut hra, &mut rng, 1, &mut typed);
            notes(&desk).join("\r").starts_with(&early)
        });
        type_at_random(&mut hra, &mut rng, keys, &mut typed);
        hra.signal(Signal::KILL).wait_for_exit();
        let kept = notes(&desk).join("\r");
        assert!(
            kept.starts_with(&early) && typed.starts_with(&kept),
            "seed {seed}: {kept:?} of {typed:?}"
        );

        assert_eq!(
            half_type(&mut open(&desk), "afterwards")
                .send(QUIT)
                .wait_for_exit(),
            0
        );
        assert_eq!(notes(&desk).join("\r"), kept + "\rafterwards");
        assert_eq!(
            desk.folder.path().read_dir().unwrap().count(),
            2,
            "the session and its side folder"
        );
    }
}

#[test]
fn looking_without_an_edit_leaves_the_bytes_and_reopens_at_the_same_place() {
    let desk = desk();
    let mut hra = open(&desk);
    let first = hra.pause(Duration::from_millis(200)).text();
    let moved = hra
        .send("\t\t")
        .wait_until("another screen", |hra| hra.text() != first)
        .pause(Duration::from_millis(500))
        .text();
    hra.hang_up().wait_for_exit();
    assert_eq!(desk.read(FILE), STUDY);
    desk.hra(&[FILE], 80, 24).wait_for(&moved);
}

#[cfg(target_os = "linux")]
#[test]
fn a_second_copy_is_read_only_and_takes_over_from_one_that_lingers() {
    let desk = desk();
    let mut old = open(&desk);
    // Nothing reads the old terminal from here on, and the process is not even running.
    half_type(&mut old, "said before the drop").signal(Signal::STOP);
    let mut new = desk.hra(&[FILE], 80, 24);
    new.wait_for("Open in another copy")
        .wait_for("Take over")
        .send("\r")
        .wait_for_no("another copy");
    eventually("the old copy ends", || old.has_ended());
    assert_eq!(
        half_type(&mut new, "said after").send(QUIT).wait_for_exit(),
        0
    );
    assert_eq!(notes(&desk), ["said before the drop", "said after"]);
}

#[test]
fn an_outside_change_stands_until_the_user_chooses() {
    let desk = desk();
    let theirs = STUDY.replace("Gas leak", "Oil leak");
    let mut hra = open(&desk);
    desk.write(FILE, &theirs);
    half_type(&mut hra, "my remark")
        .send("\r")
        .wait_for("changed from outside");
    assert_eq!(desk.read(FILE), theirs);
    hra.send("\x13")
        .wait_for("Keep mine")
        .send("\r")
        .wait_for_no("NOT SAVED");
    assert_eq!(notes(&desk), ["my remark"]);
    let side_files = desk.path(".study.yaml.hra").read_dir().unwrap();
    assert!(
        side_files
            .flatten()
            .any(|file| std::fs::read_to_string(file.path()).unwrap() == theirs)
    );
}

#[test]
fn wide_text_and_a_large_paste_are_kept_and_never_run_as_commands() {
    let desk = desk();
    let pasted = "q\r\nblåbær 漢字\u{b}".repeat(5000) + "the end";
    let mut hra = open(&desk);
    hra.send(NOTE)
        .paste(&pasted)
        .wait_for("the end")
        .resize(3, 2)
        .resize(120, 40)
        .send("\r");
    assert_eq!(hra.send(QUIT).wait_for_exit(), 0);
    assert!(notes(&desk) == ["q\nblåbær 漢字\n".repeat(5000) + "the end"]);
}

#[test]
fn plain_terminals_get_no_colour_and_only_ascii() {
    for (flag, name, value, colourless, ascii) in [
        (None, "NO_COLOR", "1", true, false),
        (Some("--ascii"), "TERM", "xterm", false, true),
        (None, "TERM", "linux", false, true),
        (None, "TERM", "vt100", true, true),
    ] {
        let desk = desk();
        let mut command = desk.command(super::pty::HRA, &[FILE]);
        command.args(flag);
        command.env(name, value);
        let mut hra = Pty::spawn(command, 80, 24);
        half_type(hra.wait_for(READY), "a note");
        let mut cells = (0..24)
            .flat_map(|row| (0..80).map(move |column| (row, column)))
            .filter_map(|(row, column)| hra.screen().cell(row, column));
        let plain = vt100::Color::Default;
        assert!(
            !colourless || cells.all(|cell| cell.fgcolor() == plain && cell.bgcolor() == plain),
            "{name}={value}"
        );
        assert!(
            !ascii || hra.received.is_ascii(),
            "{name}={value}:\n{}",
            hra.text()
        );
    }
}

#[test]
fn without_a_terminal_it_says_so_and_on_a_closed_pipe_nothing() {
    let desk = desk();
    let run = desk.run(&[FILE]);
    assert_eq!((run.status.code(), run.stdout.len()), (Some(2), 0));
    assert!(String::from_utf8_lossy(&run.stderr).contains("needs a terminal"));
    for arguments in [
        &["calc", FILE][..],
        &["calc", FILE, "--json"],
        &["check", FILE],
        &["report", FILE],
        &["--help"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = desk.batch(arguments).stdout(writer).output().unwrap();
        assert!(
            run.stderr.is_empty() && matches!(run.status.code(), Some(0 | 1)),
            "{arguments:?}: {run:?}"
        );
    }
}

#[test]
fn a_bad_file_is_refused_with_exit_2_by_every_command() {
    let desk = Desk::new();
    desk.write(FILE, "format: 1\ntitel: x\n");
    for command in ["calc", "check", "report"] {
        let run = desk.run(&[command, FILE]);
        assert_eq!(run.status.code(), Some(2));
        assert!(
            String::from_utf8_lossy(&run.stderr)
                .contains("study.yaml, line 2: unknown key `titel`")
        );
    }
    let mut hra = desk.hra(&[FILE], 120, 24);
    assert_eq!(hra.wait_for("`titel`").wait_for_exit(), 2);
    assert!(hra.is_restored());
}

#[test]
fn an_earlier_version_is_restored_from_inside() {
    let desk = desk();
    assert_eq!(
        half_type(&mut open(&desk), "a mistake")
            .send(QUIT)
            .wait_for_exit(),
        0
    );
    let mut hra = open(&desk);
    command(&mut hra, "restore an earlier")
        .wait_for("original")
        .send("\r")
        .wait_for("Restored");
    assert_eq!(hra.send(QUIT).wait_for_exit(), 0);
    assert_eq!(
        store::load(&desk.path(FILE)),
        store::parse(STUDY.as_bytes(), "")
    );
}

#[test]
fn a_running_stopwatch_is_accounted_for_on_reopening() {
    let desk = Desk::new();
    let since = (chrono::Utc::now() - chrono::TimeDelta::minutes(7)).to_rfc3339();
    desk.write(
        FILE,
        STUDY.replace(
            '}',
            &format!(", runs: [{{id: run, running_since: '{since}'}}]}}"),
        ),
    );
    assert!(
        open(&desk)
            .wait_for("kept running")
            .text()
            .contains("reads 7:")
    );
}

#[test]
fn a_company_folder_adds_starters_and_its_faults_are_named() {
    let desk = Desk::new();
    std::fs::create_dir_all(desk.path("company/starters")).unwrap();
    desk.write("company/starters/ours.yaml", STUDY);
    let new = |name| desk.run(&["new", name, "--template", "ours", "--templates", "company"]);
    assert!(new("a.yaml").status.success() && desk.read("a.yaml").contains(READY));
    desk.write(
        "company/prompts.yaml",
        "meeting:\n  - {id: own, titel: Ours}\n",
    );
    assert!(
        String::from_utf8_lossy(&new("b.yaml").stderr)
            .contains("prompts.yaml, line 2: meeting[0]: unknown key `titel`")
    );
}
