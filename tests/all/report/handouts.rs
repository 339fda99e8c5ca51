//! The sheets to print.

use hra_workshop::{
    model::{Choice, Psf, Session},
    report::{
        self, Format,
        handouts::{self, Handout, Order},
    },
    store::{self, starters},
    templates::{petro_hra::factor, prompts},
};

const STUDY: &str = "
format: 1
participants: [{id: a, alias: CO A, name: Solveig Example}]
scenarios:
- id: s
  title: Overfill
  summary: The tank is full after 17 min
  questions: [{id: q, text: Is 17 min enough?}]
  tasks: [{id: t, title: Call Solveig Example, cue: Horn, notes: Within 17 min}, {id: u, title: Log it, screened_out: No bearing}]
  events: [{id: e, title: Not shut in 17 min}, {id: h, title: Valve sticks, hardware: true}]
  timeline: {available: 17 min, steps: [{id: x, duration: 60}]}
  actions:
  - {id: a, text: Undated}
  - {id: b, text: Later, owner: OIM, due: 2015-06-01}
  - {id: c, text: Sooner, owner: Solveig Example, due: 2015-05-01}
  - {id: d, text: Finished, done: true}
  measures: [{id: m, title: Drills, due: 2015-07-01}, {id: n, title: Dropped, status: rejected}]
";

fn study() -> Session {
    store::parse(STUDY.as_bytes(), "").unwrap()
}

fn printed(handout: Handout, blind: bool) -> Result<String, handouts::HandoutError> {
    let document = handouts::document(
        &study(),
        &Order {
            handout,
            scenario: None,
            blind,
        },
    )?;
    Ok(
        String::from_utf8(report::write(&document, Format::Markdown).unwrap().bytes)
            .unwrap()
            .replace('\\', ""),
    )
}

#[test]
fn every_sheet_of_every_starter_is_written_in_every_format() {
    for session in starters::all()
        .into_iter()
        .map(|starter| starter.session)
        .chain([Session::new()])
    {
        for &handout in Handout::ALL {
            let document = handouts::document(
                &session,
                &Order {
                    handout,
                    scenario: None,
                    blind: false,
                },
            )
            .unwrap();
            for format in Format::ALL {
                let rendered = report::write(&document, format).unwrap();
                assert!(
                    rendered.warnings.is_empty() && rendered.bytes.len() > 80,
                    "{handout} {format:?}"
                );
                assert!(!String::from_utf8_lossy(&rendered.bytes).contains("\nContents\n"));
            }
        }
    }
}

#[test]
fn the_guide_has_every_prompt_and_the_worksheets_every_level() {
    let guide = printed(Handout::Guide, false).unwrap();
    let sheets = printed(Handout::Worksheets, false).unwrap();
    assert!(
        prompts()
            .interview
            .iter()
            .all(|prompt| guide.contains(&*prompt.text))
            && guide.contains("Is 17 min enough?")
    );
    let levels = Psf::ALL.iter().flat_map(|psf| &factor(*psf).levels);
    assert_eq!(sheets.matches('□').count(), levels.count());
    assert!(
        sheets.contains("Very high negative (×50)")
            && sheets.contains("17 min available")
            && !sheets.contains("Valve")
    );
}

#[test]
fn the_actions_are_the_open_ones_by_due_date() {
    let sheet = printed(Handout::Actions, false).unwrap();
    let places = [
        "Sooner | CO A | 2015-05-01",
        "Later | OIM",
        "Undated | **Not set** | **Not set**",
        "Drills",
    ]
    .map(|text| sheet.find(text).expect(&sheet));
    assert!(places.is_sorted() && !sheet.contains("Finished") && !sheet.contains("Dropped"));
}

#[test]
fn no_sheet_names_a_person_and_no_blind_one_the_time_available() {
    for &handout in Handout::ALL {
        assert!(
            !printed(handout, false).unwrap().contains("Solveig"),
            "{handout}"
        );
        match printed(handout, true) {
            Ok(sheet) => assert!(!sheet.contains("17 min"), "{handout}"),
            Err(why) => assert!(handout == Handout::Actions && why.to_string().contains("blind")),
        }
    }
    let timing = printed(Handout::Timing, false).unwrap();
    assert!(
        timing.contains("Call CO A") && !timing.contains("17 min") && !timing.contains("Log it")
    );
}

#[cfg(unix)]
#[test]
fn a_workshop_that_was_left_blind_prints_blind_from_the_shell() {
    let desk = crate::field::pty::Desk::new();
    desk.write("study.yaml", STUDY);
    desk.hra(&["study.yaml"], 80, 24)
        .wait_for("saved")
        .send("\x02")
        .wait_for("Blind mode")
        .send("\x03")
        .wait_for_exit();
    let gives_it_away = |more: &[&str]| {
        String::from_utf8_lossy(
            &desk
                .run(&[&["print", "study.yaml", "guide"], more].concat())
                .stdout,
        )
        .contains("17 min")
    };
    assert!(!gives_it_away(&[]) && gives_it_away(&["--not-blind"]));
}
