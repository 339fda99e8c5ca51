//! A seeded run of damaged input through the parsers. `HRA_FUZZ_ROUNDS` makes it longer.

use std::{fmt::Debug, str::FromStr};

use fastrand::Rng;
use hra_workshop::{
    model::{Date, Estimate, Frequency, Level, Probability, Seconds, Stamp, evidence::Citation},
    store,
    tui::terminal::{Decoder, Input, Key},
};

const PIECES: [&str; 44] = [
    "\n",
    "\r",
    "\t",
    " ",
    "  ",
    ": ",
    ":",
    "- ",
    "? ",
    ",",
    "[",
    "]",
    "{",
    "}",
    "\"",
    "'",
    "\\",
    " #",
    " #a",
    "&a ",
    "*a",
    "<<: ",
    "!!x ",
    "|",
    ">-",
    "---",
    "%",
    "@1",
    "~",
    "0",
    "9999999999999999999999",
    "1e999",
    "-",
    ".",
    "/",
    " min",
    "å",
    "漢",
    "İ",
    "\u{2028}",
    "\x1b",
    "\x1b[",
    "\x1b[200~",
    "\x1b[201~",
];

fn rounds() -> u64 {
    std::env::var("HRA_FUZZ_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap())
}

fn damaged(samples: &[&str], seed: u64) -> Vec<u8> {
    let mut rng = Rng::with_seed(seed);
    let mut bytes = rng.choice(samples).unwrap().as_bytes().to_vec();
    for _ in 0..rng.usize(1..5) {
        let start = rng.usize(..=bytes.len());
        let end = (start + rng.usize(..12)).min(bytes.len());
        match rng.u8(..10) {
            0 => bytes.insert(start, rng.u8(..)),
            1 => bytes.truncate(start),
            2 => drop(bytes.drain(start..end)),
            3 => drop(bytes.splice(start..start, bytes[start..end].to_vec())),
            _ => drop(bytes.splice(start..start, rng.choice(PIECES).unwrap().bytes())),
        }
    }
    bytes
}

#[test]
fn a_damaged_session_is_refused_harmlessly_or_survives_a_save() {
    let samples = [
        super::files::CLEAN,
        include_str!("../../data/recovery.yaml"),
        include_str!("../../data/drive-off.yaml"),
    ];
    let mut loaded = 0;
    for seed in 0..rounds() {
        match store::parse(&damaged(&samples, seed), "") {
            Ok(session) => {
                loaded += 1;
                assert_eq!(
                    store::parse(store::to_yaml(&session).as_bytes(), ""),
                    Ok(session),
                    "seed {seed}"
                );
            }
            Err(error) => assert!(!error.to_string().contains(char::is_control), "seed {seed}"),
        }
    }
    assert!(loaded > rounds() / 50, "only {loaded} loaded");
}

#[test]
fn a_damaged_value_is_refused_or_reads_back_as_it_is_shown() {
    fn check<T: FromStr<Err: PartialEq + Debug> + ToString + PartialEq + Debug>(samples: &[&str]) {
        for seed in 0..rounds() {
            let text = String::from_utf8_lossy(&damaged(samples, seed)).into_owned();
            if let Ok(shown) = text.parse::<T>().map(|value| value.to_string()) {
                assert_eq!(
                    shown.parse::<T>().map(|value| value.to_string()),
                    Ok(shown),
                    "{text:?}"
                );
            }
        }
    }
    check::<Seconds>(&["1 h 2 min 3 s", "1:30", "1,5 min"]);
    check::<Estimate>(&["1/2/3 min", "18 s / 20 s / 1:30"]);
    check::<Probability>(&["0,05", "5E-02", "5 %"]);
    check::<Frequency>(&["2", "1.5e-3"]);
    check::<Date>(&["17.04.2015", "April 17, 2015"]);
    check::<Stamp>(&["2015-04-17T09:30:00+02:00", "2015-04-17 09:30"]);
    check::<Level>(&["very high negative"]);
    check::<Citation>(&["answer:a/b", "checklist:teamwork"]);
}

#[test]
fn damaged_input_never_gives_a_control_character_or_jams_the_decoder() {
    let samples = [
        "\x1b[1;5D\x1bOP\x1b[[A\x1b[15~",
        "blå\x1b[200~a\rb\x1b[201~漢",
    ];
    for seed in 0..rounds() {
        let mut decoder = Decoder::default();
        let mut inputs = Vec::new();
        for (index, chunk) in damaged(&samples, seed)
            .chunks(1 + seed as usize % 7)
            .enumerate()
        {
            inputs.extend(decoder.feed(chunk));
            if (index as u64 + seed).is_multiple_of(5) {
                inputs.extend(decoder.expire());
            }
        }
        inputs.extend(decoder.finish());
        assert!(inputs.iter().all(|input| match input {
            Input::Key(Key::Char(c)) => !c.is_control(),
            Input::Paste(text) =>
                !text.contains(|c: char| c.is_control() && !c.is_ascii_whitespace()),
            _ => true,
        }));
        assert_eq!(
            decoder.feed(b"q"),
            [Input::Key(Key::Char('q'))],
            "seed {seed}"
        );
    }
}
