//! A facilitator and a scribe on one file, as two processes.

use std::{fs, time::Duration};

use hra_workshop::{model::Scenario, store};
use rustix::process::Signal;

use crate::field::pty::{Desk, Pty, eventually};

const STUDY: &str = "
format: 1
title: Tank overfill
participants: [{id: a, alias: CO A, may_quote: true}, {id: b, alias: CO B, may_quote: true}]
scenarios:
- id: s
  plan: Do 1 then 2 then 3
  tasks: [{id: t, title: Detect}, {id: u, title: Walk out}, {id: v, title: Close}]
  interviews: [{id: i, title: Crew}]
";
const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("study.yaml", STUDY);
    desk
}

fn facilitator(desk: &Desk) -> Pty {
    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("saved");
    hra
}

fn scribe(desk: &Desk) -> Pty {
    let mut hra = desk.hra(&["--join", "study.yaml"], 80, 24);
    hra.wait_for("You are the scribe");
    hra
}

fn saved(desk: &Desk) -> Scenario {
    store::load(&desk.path("study.yaml"))
        .unwrap()
        .scenarios
        .at(0)
        .unwrap()
        .clone()
}

fn notes(desk: &Desk) -> Vec<String> {
    saved(desk)
        .notes
        .iter()
        .map(|note| note.text.to_string())
        .collect()
}

fn letters(desk: &Desk) -> Vec<String> {
    let entries = fs::read_dir(desk.path(".study.yaml.hra"))
        .into_iter()
        .flatten()
        .flatten();
    let letters = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with("inbox"));
    letters
        .filter_map(|entry| fs::read_to_string(entry.path()).ok())
        .collect()
}

fn quit(mut hra: Pty) {
    assert_eq!(hra.send("\x03").wait_for_exit(), 0, "{}", hra.text());
}

#[test]
fn an_untidy_day_with_two_typists_and_paper() {
    let desk = desk();
    let mut lead = facilitator(&desk);
    let mut second = desk.hra(&["study.yaml"], 80, 24);
    second
        .wait_for("Join as scribe")
        .send("join\r")
        .wait_for("You are the scribe");

    // Two voices on one prompt, one from each keyboard, while the facilitator is in the middle of the next.
    lead.send("2i\r\rCO A: By the horn\rHalf an ans")
        .wait_for("Half an ans");
    second
        .send("2i\r\r")
        .wait_for("2 of 55 answered")
        .send(format!("\x1b[H{DOWN}{DOWN}"))
        .wait_for("By the horn");
    second
        .send(format!("CO B: Nobody hears it @1\r{UP}X\r"))
        .wait_for("disagrees");
    lead.wait_for("[!]")
        .send("wer\r\x1b")
        .wait_for("2 of 55 answered");

    // The scribe follows a step found late, and can change nothing of it.
    lead.send("3\r")
        .wait_for("Walk out")
        .send(format!("\x1b[H{DOWN}{DOWN}a\rAsk the deck\x1b"))
        .wait_for("2 Ask the deck");
    second
        .send("3\r")
        .wait_for("2 Ask the deck")
        .send(format!("\x1b[H{DOWN}{DOWN}d\r"))
        .wait_for("As scribe you add");
    second.send("Order new radios\r");
    lead.wait_for("Scribe: Order new radios @1")
        .send("\x1a")
        .wait_for("Undid")
        .wait_for_no("Ask the deck");
    second.wait_for_no("Ask the deck");

    // From the process area: a run on paper, and a note.
    assert!(
        desk.run(&["print", "study.yaml", "timing", "-o", "timing.pdf"])
            .status
            .success()
    );
    lead.send(format!("2r\r\r{DOWN}\r10\r50\r5 min\r2 min\r2t\rm\r"))
        .wait_for("8 min");
    let note = [
        "note",
        "study.yaml",
        "--at",
        "2015-04-17 08:00",
        "--speaker",
        "co b",
        "Ice",
        "on",
        "deck",
    ];
    assert!(desk.run(&note).status.success());
    lead.send("3\r")
        .wait_for("Walk out")
        .send(format!("\x1b[H{DOWN}{DOWN}{DOWN}\x10merge this step\r"))
        .wait_for("Detect; Walk out");
    lead.send("2t\r").wait_for("8 min");

    // The evening.
    lead.send("2d\r")
        .wait_for("08:00 CO B: Ice on deck")
        .send(format!("\x1b[H{DOWN}#teamwork\r"))
        .wait_for("deck #teamwork");
    lead.send("2o\r\x1b[F\x04")
        .wait_for("Copied")
        .send("T\ra")
        .wait_for("the new action");
    // `printf 'Order new radios @1' | base64`
    assert!(
        String::from_utf8_lossy(&lead.received).contains("\x1b]52;c;T3JkZXIgbmV3IHJhZGlvcyBAMQ==")
    );
    lead.send("8p\ractions\rtext\r\r").wait_for("Wrote");
    quit(second);
    quit(lead);

    assert!(desk.read("study-actions.txt").contains("Order new radios"));
    assert_eq!(
        notes(&desk),
        ["Order new radios @[t]", "Ice on deck #teamwork"]
    );
    let scenario = saved(&desk);
    let answers = scenario.interviews.at(0).unwrap().answers.iter();
    let answers: Vec<_> = answers
        .map(|one| (one.speaker.as_deref(), &*one.text, one.disagrees))
        .collect();
    assert_eq!(
        answers,
        [
            (Some("a"), "By the horn", false),
            (Some("b"), "Nobody hears it @[t]", true),
            (None, "Half an answer", false)
        ]
    );
    assert_eq!(letters(&desk), [""; 0]);
}

#[test]
fn no_undo_or_redo_takes_back_the_scribes_words_not_even_that_of_their_interview() {
    let desk = desk();
    let mut lead = facilitator(&desk);
    let mut second = scribe(&desk);
    lead.send("\x0eMine\r2i\ra\r").wait_for("Interview 2");
    second
        .send("2i\r")
        .wait_for("Interview 2")
        .send(format!("{DOWN}\rCO A: Theirs\r"));
    lead.wait_for("1 of 55 answered");
    for (keys, said) in [
        ("\x1a\x1a\x1a", "Nothing to undo"),
        ("\x19\x19\x19", "Nothing to redo"),
    ] {
        lead.send(keys)
            .wait_for(said)
            .send("\x13")
            .wait_for("Everything is saved");
        assert_eq!(
            desk.read("study.yaml").matches("Theirs").count(),
            1,
            "{said}"
        );
        assert_eq!(notes(&desk).len(), usize::from(said.contains("redo")));
    }
    second
        .send("\x1b")
        .wait_for_no("next prompt")
        .send("\x1a")
        .wait_for("Undid");
    eventually("the scribe's own undo is saved", || {
        !desk.read("study.yaml").contains("Theirs")
    });
}

#[test]
fn half_typed_words_outlive_both_copies() {
    let desk = desk();
    let mut second = scribe(&desk);
    second.send("\x0eThe pump tr");
    eventually("the words are on disk", || {
        letters(&desk).concat().contains("The pump tr")
    });
    second.signal(Signal::KILL).wait_for_exit();
    assert!(
        String::from_utf8_lossy(&desk.run(&["report", "study.yaml"]).stderr)
            .contains("not in the file yet")
    );
    quit(facilitator(&desk));
    assert_eq!(
        (notes(&desk), letters(&desk).len()),
        (vec!["The pump tr".to_owned()], 0)
    );
}

#[test]
fn notes_from_many_shells_at_once_all_reach_a_closed_file() {
    let desk = desk();
    let texts: Vec<String> = (10..22).map(|number| format!("Note {number}")).collect();
    let shells: Vec<_> = texts
        .iter()
        .map(|text| {
            desk.batch(&["note", "study.yaml", text])
                .stdout(std::process::Stdio::null())
                .spawn()
                .unwrap()
        })
        .collect();
    assert!(
        shells
            .into_iter()
            .all(|mut shell| shell.wait().unwrap().success())
    );
    let mut held = notes(&desk);
    held.sort();
    assert_eq!(held, texts);
}

#[test]
fn a_shell_adds_an_answer_or_says_what_is_wrong() {
    let desk = desk();
    assert!(
        desk.run(&[
            "note",
            "study.yaml",
            "--answer",
            "2",
            "CO B: By the level @3"
        ])
        .status
        .success()
    );
    let answer = saved(&desk)
        .interviews
        .at(0)
        .unwrap()
        .answers
        .at(0)
        .unwrap()
        .clone();
    let second_prompt = &hra_workshop::templates::prompts().interview[1].id;
    assert_eq!(
        (answer.prompt(), answer.speaker.as_deref(), &*answer.text),
        (second_prompt, Some("b"), "By the level @[v]")
    );
    let before = desk.read("study.yaml");
    for (wrong, told) in [
        (["--answer", "99"], "from 1 to 55"),
        (["--speaker", "CO"], "alias"),
        (["--at", "25:00"], "not a time"),
        (["--at", "2999-01-01 10:00"], "not come yet"),
        (["--speaker", "CO B"], "another"),
    ] {
        let run = desk.run(&[&["note", "study.yaml", "CO A: Words"][..], &wrong].concat());
        assert!(
            run.status.code() == Some(2) && String::from_utf8_lossy(&run.stderr).contains(told),
            "{wrong:?}"
        );
    }
    assert_eq!(desk.read("study.yaml"), before);
}

#[test]
fn two_typists_killed_at_random_lose_and_double_nothing() {
    let seeds = std::env::var("HRA_SEEDS").map_or(1, |seeds| seeds.parse().unwrap());
    (0..seeds).for_each(type_and_kill);
}

fn type_and_kill(seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    let desk = desk();
    let mut lead = facilitator(&desk);
    let mut second = scribe(&desk);
    let mut typed = Vec::new();
    let mut safe = Vec::new();
    for round in 0..12 {
        for burst in 0..3 {
            for (who, hra) in [("lead", &mut lead), ("scribe", &mut second)] {
                typed.push(format!("<{who} {round} {burst}>"));
                hra.send(format!("\x0e{}", typed.last().unwrap()));
                hra.pause(Duration::from_millis(random.u64(0..120)))
                    .send(" ended\r");
            }
            if burst == 0 {
                eventually("the first of the round is on disk", || {
                    let on_disk = letters(&desk).concat() + &desk.read("study.yaml");
                    typed
                        .iter()
                        .rev()
                        .take(2)
                        .all(|text| on_disk.contains(text))
                });
            }
        }
        lead.pause(Duration::from_millis(random.u64(0..300)));
        // Whatever has once reached the disk must stay.
        let on_disk = letters(&desk).concat() + &desk.read("study.yaml");
        safe.extend(typed.iter().filter(|text| on_disk.contains(*text)).cloned());
        let victims = random.u8(1..4);
        if victims & 1 != 0 {
            lead.signal(Signal::KILL).wait_for_exit();
            lead = facilitator(&desk);
        }
        if victims & 2 != 0 {
            second.signal(Signal::KILL).wait_for_exit();
            second = scribe(&desk);
        }
    }
    quit(second);
    quit(lead);
    let held = notes(&desk).join("\n");
    for text in &typed {
        let least = usize::from(safe.contains(text));
        assert!(
            (least..=1).contains(&held.matches(text).count()),
            "seed {seed}: {text} in\n{held}"
        );
    }
    assert!(safe.len() >= 24 && letters(&desk).is_empty());
}
