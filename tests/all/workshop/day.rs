//! A workshop from the start screen to the PDF, and sentences on every step, through a pseudo-terminal.

use std::time::Duration;

use hra_workshop::store;

use super::sentences::{Allowed, assert_only_text_was_added, holds, results_of, sentence};
use crate::field::pty::{Desk, Pty, eventually};

/// What the same study takes in the release at commit dc341c8, where a command's letter acted at once.
const KEYS_BEFORE_THE_ENTRY_LINE: usize = 240;

/// Each part with what the screen then shows. Text stands in «», and all else counts as a command key:
/// ⏎ Enter, ⎋ Esc, ⇥ Tab, ⇤ Shift-Tab, ↑ Up, ↓ Down, ^ Ctrl-N.
const DAY: &[(&str, &str)] = &[
    ("⏎⏎⏎", "Created"),
    (
        "1t⏎«Tank overfill»⏎«Example FPSO»⏎«Operator»⎋",
        "Study details",
    ),
    (
        "1c⏎«Overfill of a cargo tank»⏎«The level alarm sounds»⏎«Inlet shut in time»⏎«Oil on deck»⎋",
        "Oil on deck",
    ),
    (
        "2p⏎«Cargo operator»⏎«CO A»⏎⏎⏎↓y⏎«Cargo operator»⏎«CO B»⏎⏎⏎↓y⏎«Deck operator»⏎«Deck»⎋",
        "Deck operator",
    ),
    (
        "2i⏎⏎«By the horn»⇥⏎«Check the level»⏎«Two of us»⏎«Radio the deck»⏎«Shut the inlet»⎋",
        "5 of 55 answered",
    ),
    (
        "^«The list is out of date #procedures»⏎^«No drill since 2019 #training»⏎^«Ten alarms at once #hmi»⏎",
        "under HMI",
    ),
    (
        "3⏎«Stop the filling»⏎«Detect the alarm»⏎⇥«Hear the horn»⏎«Read the list»⏎⇤«Diagnose the overfill»⏎",
        "Diagnose",
    ),
    (
        "«Decide to stop»⏎«Close the inlet»⏎⏎«Stiff in winter»⏎↑«The lead decides at night»⏎",
        "Note filed",
    ),
    ("p⏎«Do 1 to 4 in order»⏎↑↑p⏎«Both, in order»⏎", "[3 Tasks]"),
    (
        "2w⏎⏎«Horn»⏎«It stops»⏎«Alarm page»⏎«Cargo operator»⏎«Noisy room»⏎«Red line»⏎«Line steadies»⎋",
        "step 2 of 5",
    ),
    ("2r⏎⏎ c⏎  «Opens the wrong page»⏎    ", "Finished"),
    ("⏎   «Asks the deck»⏎    ", "Run 2"),
    (
        "↓⏎⏎«20/30/45»⏎«60»⏎«15»⏎«40»⏎↓«10 min»⏎y⏎",
        "Timeline (confirmed)",
    ),
    (
        "4⏎⏎«Alarm taken for another»⏎«Late start»⏎«Second alarm»⏎12y⏎⎋",
        "feeds no event",
    ),
    (
        "↓↓↓⏎«Wrong tank suspected»⏎«Wrong valve shut»⏎«Level still rises»⏎13y⏎⎋",
        "2 analysed",
    ),
    (
        "«Ask the deck crew too»⏎⇥⏎r⏎«Lead misses it too»⏎⏎ynyy⏎",
        "from the questions",
    ),
    ("⇥⏎nnnnn3N⏎«Ten alarms at once»⏎⏎", "2/5"),
    ("nnn4A3AN⏎«No drills»⏎«List out of date»⏎⏎", "3/5"),
    (
        "n2nnnn2N⏎«Spill is feared»⏎«Production comes first»⏎⏎",
        "4/5",
    ),
    ("nnn4nnnn2⏎«Seldom done»⏎«Ice on deck»⏎⏎", "5/5"),
    ("nnn4N⏎«No drills for leads»⏎", "= 0.05"),
    ("⏎w⏎«A measure is proposed»⏎", "[x]"),
    (
        "⇥⏎ynny⏎⎋a⏎«Quarterly drills»⏎«With the deck crew»⏎«OIM»⏎⏎⏎n⏎«Drilled»⏎",
        "What if",
    ),
    ("⇥⏎⏎⏎", "Wrote"),
];

fn bytes_of(key: char) -> String {
    let named = [
        ('⏎', "\r"),
        ('⎋', "\x1b"),
        ('⇥', "\t"),
        ('⇤', "\x1b[Z"),
        ('↓', "\x1b[B"),
        ('↑', "\x1b[A"),
        ('^', "\x0e"),
    ];
    named
        .iter()
        .find(|(name, _)| *name == key)
        .map_or(key.to_string(), |(_, bytes)| (*bytes).into())
}

/// Types the part, and gives the number of its command keys.
fn play(hra: &mut Pty, part: &str) -> usize {
    let mut in_text = false;
    let mut commands = 0;
    for key in part.chars() {
        match key {
            '«' | '»' => in_text = key == '«',
            _ => {
                commands += usize::from(!in_text);
                hra.send(bytes_of(key));
            }
        }
    }
    commands
}

#[test]
fn a_whole_workshop_takes_no_more_command_keys_than_single_letters_did() {
    let desk = Desk::new();
    let mut hra = desk.hra(&[], 80, 24);
    hra.wait_for("New session");
    let mut keys = 0;
    for (part, shown) in DAY {
        keys += play(&mut hra, part);
        hra.wait_for(shown);
    }
    assert_eq!(hra.send("\x03").wait_for_exit(), 0);
    let saved = desk.read("study.yaml");

    let texts = DAY
        .iter()
        .flat_map(|(part, _)| part.split('«').skip(1))
        .filter_map(|rest| rest.split('»').next());
    for text in texts.filter(|text| text.starts_with(char::is_alphabetic)) {
        assert!(saved.contains(text), "`{text}` is not in\n{saved}");
    }
    assert_eq!(
        store::parse(saved.as_bytes(), "")
            .unwrap()
            .scenarios
            .at(0)
            .unwrap()
            .notes
            .len(),
        6
    );
    // 0.01 times 10; 5 x 5; 5 x 10; 5 x 10; and 5.
    let printed = String::from_utf8(desk.run(&["calc", "study.yaml"]).stdout).unwrap();
    for working in [
        "0.01 x 10 = 0.1",
        "0.01 x 5 x 5 = 0.25",
        "0.01 x 5 x 10 = 0.5",
        "0.01 x 5 = 0.05",
    ] {
        assert!(printed.contains(working), "{working} is not in\n{printed}");
    }
    assert!(
        std::fs::read(desk.path("study.pdf"))
            .unwrap()
            .starts_with(b"%PDF")
    );
    assert!(keys <= KEYS_BEFORE_THE_ENTRY_LINE, "{keys} command keys");
}

#[test]
fn sentences_on_every_step_change_nothing_whether_slow_marked_as_pasted_or_not() {
    let desk = Desk::new();
    let before = store::starters::example();
    desk.write("study.yaml", store::to_yaml(&before));
    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("Total 0.257");
    let mut random = fastrand::Rng::with_seed(12);
    let mut typed: Vec<String> = Vec::new();
    for (number, place) in ["0", "1", "2t", "3", "4", "5", "6", "6w", "6c", "7", "8"]
        .iter()
        .enumerate()
    {
        // Tab first, since on a worksheet a digit is no step.
        hra.send(format!("\t{place}\r"));
        let lines: [String; 5] = std::array::from_fn(|_| sentence(&mut random));
        hra.send(format!("{}\r{}\r{}\r", lines[0], lines[1], lines[2]))
            .paste(&lines[3])
            .send("\r");
        for (at, letter) in lines[4].chars().enumerate() {
            // Longer than any gap that could be taken to end a word.
            let gap = if at < 2 && number % 4 == 1 { 700 } else { 2 };
            hra.send(letter.to_string())
                .pause(Duration::from_millis(gap));
        }
        hra.send("\r");
        typed.extend(lines);
    }
    hra.send("\t5\rcut off in mid")
        .wait_for("cut off in mid")
        .hang_up()
        .wait_for_exit();
    typed.push("cut off in mid".into());
    let after = store::load(&desk.path("study.yaml")).unwrap();
    for sentence in &typed {
        assert!(holds(&after, sentence), "{sentence:?} is not whole");
    }
    assert_eq!(results_of(&after), results_of(&before));
    assert_only_text_was_added(&before, &after, Allowed::default(), "");
}

fn any_file_holds(path: &std::path::Path, text: &str) -> bool {
    let mut inside = std::fs::read_dir(path).into_iter().flatten().flatten();
    inside.any(|entry| any_file_holds(&entry.path(), text))
        // A draft is not in place yet.
|| (path.extension() != Some("tmp".as_ref()) && std::fs::read_to_string(path).is_ok_and(|held| held.contains(text)))
}

#[test]
fn a_kill_keeps_the_line_and_never_runs_it() {
    let desk = Desk::new();
    desk.write(
        "study.yaml",
        "format: 1\nscenarios: [{id: s, events: [{id: Detect}]}]\n",
    );
    let untouched = desk.read("study.yaml");
    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("Scenario").send("6w\rnn2").wait_for("> nn2");
    eventually("the line is noted", || {
        any_file_holds(desk.state.path(), "nn2")
    });
    hra.signal(rustix::process::Signal::KILL).wait_for_exit();
    assert_eq!(desk.read("study.yaml"), untouched);
    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("> nn2")
        .wait_for("Enter: 3 rows")
        .send("\x152: far too late")
        .wait_for("far too late");
    eventually("the words are saved", || {
        desk.read("study.yaml").contains("2: far too late")
    });
    assert!(!desk.read("study.yaml").contains("negative"));
}

#[test]
fn instant_keys_are_chosen_by_flag_or_variable() {
    let desk = Desk::new();
    desk.hra(&["--keys", "instant", "quick"], 80, 24)
        .wait_for("not scored")
        .send("nnn435nxnq")
        .wait_for("HEP 0.125");
    let with_variable = |value: &str| {
        let mut command = desk.command(crate::field::pty::HRA, &["quick"]);
        command.env("HRA_KEYS", value);
        Pty::spawn(command, 80, 24)
    };
    with_variable("instant")
        .wait_for("not scored")
        .send("3")
        .wait_for("0.01 x 10 = 0.1")
        .wait_for_no("Enter:");
    assert_eq!(
        with_variable("fast")
            .wait_for("HRA_KEYS")
            .wait_for("instant")
            .wait_for_exit(),
        2
    );
}
