//! The room's view: what it shows, and that nothing else reaches it.

use hra_workshop::{
    model::{Choice, Level, Psf, Session},
    store,
    tui::command::Command,
};
use ratatui::buffer::Buffer;

use super::{picture, rig::Rig};

fn text(screen: &Buffer) -> String {
    let words: String = screen.content.iter().map(|cell| cell.symbol()).collect();
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn it_follows_the_facilitator() {
    for (name, keys, shown) in [
        ("question", "2i<Enter><Enter><Up>", "Question"),
        ("tasks", "3<Enter><Down><Down><Down>", "Plan 0"),
        ("step", "2w<Enter><Home><Enter>", "Walk-through, step 1"),
        ("clock", "2r<Enter>a<Enter>  ", "████"),
        ("timeline", "2t<Enter>", "Time available 60 s"),
        (
            "levels",
            "6<Enter><Down><Enter><Down><Down><Down><Down>",
            "low negative: Complete, but",
        ),
        (
            "level_chosen",
            "6<Enter><Down><Enter><Down><Down><Down><Down>R<Enter><Enter>",
            "HEP 0.125",
        ),
        ("results", "R<Enter><Enter>", "Total 0.257"),
        ("title", "7<Enter>", "Illustrative"),
    ] {
        for (columns, lines) in [(80, 24), (160, 48)] {
            let room = Rig::example()
                .resize(columns, lines)
                .keys(keys)
                .wait(83.0)
                .room();
            assert!(text(&room).contains(shown), "{name}: {}", text(&room));
            picture::keep_if_asked(&format!("room_{name}"), &room);
            insta::assert_snapshot!(format!("{name}_{columns}"), picture::with_styles(&room));
        }
    }
}

/// The same study, but for all that the room must not learn.
fn with_other_secrets(mut session: Session, blind: bool) -> Session {
    for one in session.participants.iter_mut() {
        one.alias = format!("Other {}", one.id).into();
    }
    for scenario in session.scenarios.iter_mut() {
        for text in scenario.tagged_texts_mut() {
            *text = format!("secret {text}").into();
        }
        for note in scenario.notes.iter_mut() {
            note.speaker = None;
        }
        for interview in scenario.interviews.iter_mut() {
            interview.title = "secret".into();
            for answer in interview.answers.iter_mut() {
                answer.speaker = None;
                answer.disagrees = true;
            }
        }
        let steps: Vec<_> = scenario
            .outline()
            .iter()
            .map(|step| step.task.id.clone())
            .collect();
        for id in steps {
            let task = scenario.task_mut(&id).unwrap();
            task.notes = "secret".into();
            task.difficulties = "secret".into();
            if blind {
                task.plan = "within 17 min".into();
                task.cue = "within 17 min".into();
            }
        }
        for sheet in scenario
            .events
            .iter_mut()
            .filter_map(|event| event.petro_hra.as_mut())
        {
            for psf in Psf::ALL {
                let rating = sheet.rating_mut(*psf);
                rating.level = Some(Level::InsufficientInformation);
                rating.why = "secret".into();
            }
        }
        if blind {
            scenario.timeline.available = Some("17 min".parse().unwrap());
            scenario.goal = "within 17 min".into();
            scenario.plan = "within 17 min".into();
        }
    }
    session
}

#[test]
fn nothing_secret_reaches_it_from_any_row_of_any_screen() {
    let every_field = store::load("tests/data/format-1.yaml".as_ref()).unwrap();
    for (session, blind) in [
        (store::starters::example(), false),
        (store::starters::example(), true),
        (every_field, false),
    ] {
        let mut rigs = [
            Rig::of(session.clone()),
            Rig::of(with_other_secrets(session, blind)),
        ];
        let mut places = Vec::new();
        rigs[0].app.each_page(|_, place, page| {
            places.extend(
                page.rows
                    .iter()
                    .filter(|row| row.is_selectable())
                    .map(|row| (place.clone(), row.key.clone())),
            );
        });
        assert!(places.len() > 300, "{}", places.len());
        for rig in &mut rigs {
            _ = rig.resize(120, 40).keys(if blind { "<C-b>" } else { "" });
        }
        for (place, row) in places {
            let [one, other] = rigs.each_mut().map(|rig| {
                rig.app.jump(place.clone(), &row);
                text(&rig.room())
            });
            assert_eq!(one, other, "{place:?} {row}");
        }
    }
}

#[test]
fn what_is_revealed_goes_when_the_facilitator_moves_on() {
    let mut rig =
        Rig::yaml("format: 1\nparticipants: [{id: a, alias: CRO A, name: Kari Nordmann}]\n");
    rig.command(Command::Interviews)
        .enter("Night shift")
        .keys("CRO A: Kari never reads it<Esc>");
    assert!(!text(&rig.room()).contains("never reads"));
    let anonymous = text(
        &rig.command(Command::Reveal)
            .keys("<Enter>")
            .sees("REVEALED")
            .room(),
    );
    assert!(
        anonymous.contains("- CRO A never reads it") && !anonymous.contains("Kari"),
        "{anonymous}"
    );
    assert!(
        text(
            &rig.command(Command::Reveal)
                .command(Command::Reveal)
                .keys("<Down><Enter>")
                .room()
        )
        .contains("CRO A: CRO A never")
    );
    assert!(!text(&rig.keys("<Down><Up>").sees_no("REVEALED").room()).contains("never reads"));

    let mut rig = Rig::example();
    assert!(text(&rig.command(Command::Reveal).keys("<Enter>").room()).contains("0.257"));
    assert!(!text(&rig.keys("<Tab>").room()).contains("0.257"));
    assert!(
        !text(
            &rig.command(Command::Overview)
                .command(Command::Reveal)
                .keys("<Enter><C-b>")
                .room()
        )
        .contains("0.257")
    );
    rig.command(Command::Reveal)
        .sees("Nothing is revealed in blind mode");
}

#[cfg(unix)]
#[test]
fn it_starts_before_the_workshop_outlives_it_and_never_writes() {
    use std::time::Duration;
    let desk = crate::field::pty::Desk::new();
    let mut room = desk.hra(&["show", "study.yaml"], 80, 24);
    room.wait_for("Waiting for the session file");
    let yaml = store::to_yaml(&store::starters::example());
    desk.write("study.yaml", &yaml);
    room.wait_for("Waiting for the workshop")
        .send("words\r\x0e");
    assert_eq!(std::fs::read_dir(desk.folder.path()).unwrap().count(), 1);
    assert_eq!(std::fs::read_dir(desk.state.path()).unwrap().count(), 0);

    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("Total").send("2t\r");
    room.wait_for("Time available")
        .pause(Duration::from_millis(300));
    assert!(
        !room.pump(Duration::from_millis(500)),
        "an idle room sends nothing"
    );
    hra.send("\x02");
    room.wait_for_no("Time available");
    hra.send("\x02R\r\r");
    room.wait_for("Total 0.257");
    hra.signal(rustix::process::Signal::KILL).wait_for_exit();
    room.wait_for("Waiting for the workshop");

    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("Timeline");
    assert_eq!(room.wait_for("Time available").send("q").wait_for_exit(), 0);
    assert_eq!(desk.read("study.yaml"), yaml);
}
