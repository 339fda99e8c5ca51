//! The entry line: what Enter does with it, and that every method's worksheet takes it alike.

use hra_workshop::{
    model::{Level, Psf, Session},
    store,
    tui::{command::Command, screen::Screen, terminal::Input},
};

use super::{rig::Rig, screens::visit};

const TWO_EVENTS: &str = "format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Close the valve}], events: [{id: One}, {id: Two}]}]";

fn notes(rig: &Rig) -> Vec<&str> {
    rig.scenario()
        .notes
        .iter()
        .map(|note| &*note.text)
        .collect()
}

fn ratings(rig: &Rig, event: usize) -> Vec<(Psf, Option<Level>, String)> {
    let sheet = rig
        .scenario()
        .events
        .at(event)
        .unwrap()
        .petro_hra
        .clone()
        .unwrap_or_default();
    sheet
        .ratings()
        .map(|(psf, rating)| (psf, rating.level, rating.why.to_string()))
        .collect()
}

fn worksheet() -> Rig {
    let mut rig = Rig::yaml(TWO_EVENTS);
    rig.command(Command::Worksheet);
    rig
}

#[test]
fn a_sentence_on_the_event_tree_is_a_note_on_that_row_and_the_letter_alone_is_the_command() {
    let mut rig = Rig::example();
    rig.command(Command::ModelStep)
        .keys("<Down>d")
        .sees("Enter: delete this branch")
        .keys("rills are rare here")
        .sees("Enter: note on \"Drive-off is not");
    rig.keys("<Enter>").sees("Total 0.257");
    let note = rig.scenario().notes.last().unwrap();
    assert_eq!(
        (&*note.text, &*note.place),
        (
            "drills are rare here",
            "Model: Event tree: Drive-off is not recognised"
        )
    );
    // 1 - 0.99 x 0.95^3.
    rig.command(Command::Delete).sees("Total 0.151");
}

#[test]
fn a_note_on_a_task_step_is_tagged_with_it() {
    let mut rig = Rig::yaml(TWO_EVENTS);
    rig.command(Command::TasksStep)
        .row("Close")
        .enter("stiff in winter")
        .command(Command::OpenDetails)
        .sees("stiff in winter @1");
}

#[test]
fn nine_factors_take_ten_keys_and_the_hep_is_shown_before_enter() {
    let mut rig = worksheet();
    rig.keys("nnn435nxn")
        .sees("Enter: 9 rows, Time to Physical environment  →  0.01 x 5 x 5 x 0.5 = 0.125");
    assert_eq!(ratings(&rig, 0), []);
    rig.keys("<Enter>")
        .sees("> Experience/training")
        .enter("no drills")
        .enter("three manuals")
        .enter("clear trends")
        .sees("> Next event");
    let reasons: Vec<String> = ratings(&rig, 0).into_iter().map(|(.., why)| why).collect();
    assert_eq!(
        reasons,
        [
            "",
            "",
            "",
            "no drills",
            "three manuals",
            "clear trends",
            "",
            "",
            ""
        ]
    );
    rig.keys("<Enter>")
        .sees("2/2 Two")
        .keys("<C-z><C-z><C-z><C-z>");
    assert_eq!(ratings(&rig, 0), []);
}

#[test]
fn a_capital_n_ends_a_run_with_nominal_but_leaves_a_level_that_is_set() {
    let mut rig = worksheet();
    rig.row("HMI")
        .score("5")
        .keys("<Home>")
        .score("n2N")
        .sees("0.01 x 5 x 0.5 = 0.025")
        .sees_no("provisional")
        .sees("> Threat stress");
    rig.palette("spar-h")
        .score("2")
        .score("N")
        .sees("Cross-check 0.001")
        .sees_no("0.001 provisional");
}

#[test]
fn text_is_about_the_row_under_the_cursor() {
    let mut rig = worksheet();
    rig.score("3")
        .sees("> Time")
        .enter("2 people on watch")
        .sees("> Threat stress")
        .score("n")
        .sees("> Task complexity");
    rig.score("2: many alarms")
        .sees("> Experience")
        .keys("<Up>")
        .enter("and two screens")
        .sees("> Task complexity");
    assert_eq!(
        ratings(&rig, 0),
        [
            (
                Psf::Time,
                Some(Level::ModerateNegative),
                "2 people on watch".into()
            ),
            (Psf::ThreatStress, Some(Level::Nominal), String::new()),
            (
                Psf::TaskComplexity,
                Some(Level::ModerateNegative),
                "many alarms\nand two screens".into()
            ),
        ]
    );
}

#[test]
fn levels_that_do_not_fit_are_refused_whole_and_no_digit_spills_or_leaves() {
    let mut rig = worksheet();
    for (keys, why) in [
        ("nnnnnnnnn3", "10 keys for 9 rows"),
        ("n7n", "Threat stress has no level 7"),
        ("0", "no level 0"),
    ] {
        rig.keys(keys)
            .keys("<Enter>")
            .sees(why)
            .sees(&format!("> {keys}"))
            .keys("<C-u>");
        assert_eq!(ratings(&rig, 0), []);
    }
    let scored = rig.score("nnnnnnnnn").app.session().clone();
    rig.enter("1")
        .sees("This row takes no level")
        .sees("1/2 One");
    assert_eq!(*rig.app.session(), scored);
}

#[test]
fn leaving_the_line_keeps_its_text_and_never_runs_it() {
    for leave in [
        "<Esc>",
        "<Down>",
        "<Tab>",
        "<C-b>",
        "<C-c>",
        "<C-p>timeline<Enter>",
    ] {
        let mut rig = worksheet();
        rig.keys("3: too late").keys(leave);
        assert_eq!(
            (notes(&rig), ratings(&rig, 0)),
            (vec!["3: too late"], vec![]),
            "{leave}"
        );
        let mut rig = worksheet();
        rig.keys("too late").keys(leave);
        assert_eq!(
            ratings(&rig, 0),
            [(Psf::Time, None, "too late".into())],
            "{leave}"
        );
    }
    let mut rig = Rig::example();
    let before = rig.app.session().clone();
    rig.command(Command::ModelStep)
        .keys("d<Esc>")
        .sees("d was not entered")
        .keys("<C-y>")
        .sees("> d")
        .keys("<Down><Enter>");
    assert_eq!(*rig.app.session(), before);
}

#[test]
fn a_note_taken_over_a_line_of_levels_is_not_lost_to_them() {
    let mut rig = worksheet();
    rig.keys("nn<C-n>").enter("said meanwhile").keys("<Enter>");
    assert_eq!(
        (notes(&rig), ratings(&rig, 0).len()),
        (vec!["said meanwhile"], 2)
    );
}

#[test]
fn word_keys_and_one_backspace_too_many_change_no_score() {
    let mut rig = worksheet();
    rig.score("3")
        .keys("slow pump<WordLeft>fire <WordRight><WordBackspace>water<Esc>");
    rig.keys("ab<Backspace><Backspace><Backspace><WordBackspace><WordRight><WordLeft>");
    assert_eq!(
        ratings(&rig, 0),
        [(
            Psf::Time,
            Some(Level::ModerateNegative),
            "slow fire water".into()
        )]
    );
    assert!(
        rig.scenario()
            .events
            .iter()
            .all(|event| !event.final_action)
    );
}

#[test]
fn a_paste_is_never_a_command_or_a_level_but_can_be_a_value() {
    let mut rig = worksheet();
    rig.input(Input::Paste("335".into())).keys("<Enter>");
    assert_eq!(ratings(&rig, 0), [(Psf::Time, None, "335".into())]);
    rig.command(Command::TimeAvailable)
        .input(Input::Paste("90 s\n".into()))
        .keys("<Enter>");
    assert_eq!(rig.scenario().timeline.available.unwrap().get(), 90.0);
}

#[test]
fn blank_lines_in_an_unmarked_paste_choose_nothing() {
    for start in [Rig::example(), Rig::yaml(TWO_EVENTS)] {
        let mut rig = start;
        let levels = |rig: &Rig| {
            (0..2)
                .flat_map(|event| ratings(rig, event))
                .filter_map(|(_, level, _)| level)
                .collect::<Vec<_>>()
        };
        let before = levels(&rig);
        rig.command(Command::Worksheet)
            .enter("first of all")
            .keys("<Enter><Enter><Enter>")
            .enter("nothing in the log")
            .keys("<Enter><Enter>")
            .enter("no more");
        assert_eq!(levels(&rig), before);
        let saved = store::to_yaml(rig.app.session());
        assert!(
            ["first of all", "nothing in the log", "no more"]
                .iter()
                .all(|line| saved.contains(line)),
            "{saved}"
        );
    }
}

#[test]
fn no_word_is_taken_for_the_name_of_a_level() {
    for word in ["Nei", "No", "Hi", "Not set", "nominal", "high"] {
        for blank_lines in 1..4 {
            let mut rig = worksheet();
            rig.score("3: tight")
                .keys("<Up>")
                .enter("Is it enough?")
                .keys(&"<Enter>".repeat(blank_lines))
                .keys(word)
                .keys("<Enter>");
            assert_eq!(
                ratings(&rig, 0)[0].1,
                Some(Level::ModerateNegative),
                "{word}"
            );
            assert!(
                ratings(&rig, 0)
                    .iter()
                    .skip(1)
                    .all(|(_, level, _)| level.is_none()),
                "{word}"
            );
            assert!(store::to_yaml(rig.app.session()).contains(word), "{word}");
        }
    }
}

#[test]
fn paragraphs_become_notes_and_rename_nothing() {
    let mut rig = Rig::yaml(TWO_EVENTS);
    rig.command(Command::TasksStep)
        .row("Close")
        .enter("It takes time.")
        .keys("<Enter>")
        .enter("Most at night.")
        .command(Command::Timeline)
        .command(Command::Make)
        .enter("First on the chart.")
        .keys("<Enter>")
        .enter("Second on it.");
    rig.command(Command::TimeAvailable)
        .keys("<Enter>")
        .enter("Wind is the trouble.")
        .enter("3 men on deck.")
        .keys("<Enter>")
        .enter("The last word.");
    assert_eq!(notes(&rig).len(), 7);
    assert_eq!(
        notes(&rig)[4..],
        ["Wind is the trouble.", "3 men on deck.", "The last word."]
    );
    rig.command(Command::Timeline).sees("1 Close the valve");
    assert_eq!(
        &*rig.scenario().tasks.at(0).unwrap().title,
        "Close the valve"
    );
}

#[test]
fn a_sign_acts_at_once_and_a_sentence_gets_it_back() {
    let mut rig = worksheet();
    rig.keys("?")
        .sees("Help:")
        .keys("<Esc>]")
        .sees("2/2 Two")
        .score("n")
        .keys("<Home>[")
        .sees("1/2 One")
        .keys("]");
    rig.enter("[laughs] never")
        .enter("?who knows")
        .enter("= 3 bar");
    assert_eq!(
        ratings(&rig, 1),
        [(
            Psf::Time,
            Some(Level::Nominal),
            "[laughs] never\n?who knows\n= 3 bar".into()
        )]
    );
    rig.enter("?3t")
        .sees("Task table")
        .enter("/dev is down again")
        .keys(":no such thing here<Esc>/typo<Esc>");
    assert_eq!(notes(&rig), ["/dev is down again", ":no such thing here"]);
}

#[test]
fn enter_through_any_form_flips_nothing() {
    fn answers(session: &Session) -> Vec<String> {
        let saved = store::to_yaml(session);
        let is_answer = |line: &&str| {
            ["true", "false", "yes", "no", "\"yes\"", "\"no\""]
                .iter()
                .any(|end| line.ends_with(&format!(": {end}")))
        };
        saved.lines().filter(is_answer).map(String::from).collect()
    }
    let mut rig = Rig::of(store::load("tests/data/format-1.yaml".as_ref()).unwrap());
    let start = rig.app.session().clone();
    let mut answered = 0;
    visit(&mut rig, |rig| {
        let place = rig.app.place().clone();
        for row in rig
            .app
            .page()
            .rows
            .iter()
            .filter(|row| row.choices.is_some() || row.enter_command() == Some(Command::Choose))
        {
            rig.app.jump(place.clone(), &row.key);
            rig.keys("<Enter>");
            if !rig.app.layers.is_empty() && row.choices.is_some() {
                rig.keys("<Enter>");
            }
            rig.app.close_layers();
            assert_eq!(
                answers(rig.app.session()),
                answers(&start),
                "`{}` of {place:?}",
                row.key
            );
            assert!(*rig.app.session() == start, "`{}` of {place:?}", row.key);
            answered += 1;
        }
    });
    assert!(answered > 50);
    let mut rig = Rig::blank();
    rig.command(Command::Participants)
        .enter("Operator")
        .enter("CRO A")
        .enter("Kari")
        .enter("Ten years")
        .keys("<Enter><Enter>");
    let one = rig.app.session().participants.at(0).unwrap();
    assert_eq!(
        (&*one.experience, one.may_name, one.may_quote),
        ("Ten years", false, false)
    );
    assert!(
        rig.row("May be quoted")
            .score("y")
            .app
            .session()
            .participants
            .at(0)
            .unwrap()
            .may_quote
    );
}

#[test]
fn typing_replaces_a_proposed_title_but_not_one_of_the_users() {
    let mut rig =
        Rig::yaml("format: 1\nscenarios: [{id: s, tasks: [{id: t, title: Close the valve}]}]");
    rig.command(Command::ScoreStep)
        .command(Command::Make)
        .command(Command::OpenDetails)
        .enter("Valve left open")
        .keys("<Esc><Home>")
        .enter("only at night");
    assert_eq!(
        (&*rig.scenario().events.at(0).unwrap().title, notes(&rig)),
        ("Valve left open", vec!["only at night"])
    );
    rig.command(Command::Interviews)
        .enter("Night crew")
        .enter("By the horn")
        .keys("<Esc>")
        .command(Command::Runs)
        .keys("<Enter><Esc>")
        .command(Command::Rename)
        .enter("Dry run");
    let interview = rig.scenario().interviews.at(0).unwrap();
    assert_eq!(
        (&*interview.title, &*interview.answers.at(0).unwrap().text),
        ("Night crew", "By the horn")
    );
    assert_eq!(&*rig.scenario().runs.at(0).unwrap().title, "Dry run");
}

#[test]
fn another_method_takes_levels_and_reasons_as_petro_hra_does() {
    let mut rig = worksheet();
    rig.palette("spar-h")
        .score("2")
        .keys("n2")
        .sees("Enter: 2 rows")
        .keys("<Enter>")
        .sees("> Stress")
        .enter("alarm flood");
    rig.score("n: routine")
        .enter("nnnnnn")
        .sees("6 keys for 5 rows")
        .keys("<Backspace><Enter>")
        .sees("HEP 0.002")
        .enter("0")
        .sees("SPAR-H");
    let sheet = rig.scenario().events.at(0).unwrap().spar_h.clone().unwrap();
    assert_eq!(
        [
            &*sheet.action.get("stress").why,
            &*sheet.action.get("complexity").why
        ],
        ["alarm flood", "routine"]
    );
}

#[test]
fn hearts_conditions_are_narrowed_by_typing() {
    let mut rig = worksheet();
    rig.palette("heart")
        .score("5")
        .keys("<Down>poor")
        .sees("13 Poor system")
        .sees("16 Poor information")
        .sees_no("Rare or novel");
    // 0.02 x (1 + (3 - 1) x 0.5).
    rig.keys("<Down><Enter>0,5")
        .sees("HEP 0.04")
        .enter(": old drawings")
        .sees("why: old drawings")
        .sees("> 17 Little");
    assert!(notes(&rig).is_empty());
}

#[test]
fn the_palette_goes_straight_to_what_people_ask_for() {
    for (word, shown) in [
        ("worksheet", "1/2 One"),
        ("print", "PDF"),
        ("pdf", "Word"),
        ("muster", "HEPI muster"),
        ("heart", "HEART: for which event?"),
        ("stopwatch", "Timed runs"),
        ("hta", "Task hierarchy"),
    ] {
        Rig::yaml(TWO_EVENTS)
            .palette(word)
            .sees(shown)
            .sees_no("Commands and screens");
    }
    worksheet().keys("]").palette("heart").sees("HEART: Two");
    worksheet()
        .palette("score")
        .sees("Quantification")
        .sees("provisional");
}

#[test]
fn the_menu_takes_letters_at_once_and_stays_for_what_is_repeated() {
    let mut rig = Rig::yaml(
        "format: 1\nscenarios: [{id: s, tasks: [{id: a, title: A}, {id: b, title: B}, {id: c, title: C}]}]",
    );
    rig.command(Command::TasksStep)
        .row("C")
        .keys("<Right>KK")
        .sees("On this row")
        .keys("<Esc><DragDown><DragRight>")
        .sees("1.1 C")
        .sees("2 B");
}

#[test]
fn the_working_of_a_measure_is_its_own() {
    let mut rig = Rig::example();
    let baseline = rig.app.context().solution().failure.working.clone();
    rig.resize(200, 60)
        .command(Command::ModelStep)
        .keys("=")
        .sees(&baseline)
        .keys("<Esc>")
        .command(Command::ReduceStep)
        .keys("<Down><Down>=")
        .sees("solved again")
        .sees_no(&baseline);
    rig.keys("<Esc><Enter>=")
        .sees("Total 0.257 -> ")
        .sees("solved again")
        .sees_no(&baseline);
}

#[test]
fn only_a_real_note_offers_tags() {
    Rig::example()
        .command(Command::Timeline)
        .keys("<Down><Enter>")
        .row("Note")
        .keys("<Enter>")
        .sees_no("# PSF")
        .keys("<C-n>")
        .sees("# PSF");
}

#[test]
fn a_command_that_is_declared_not_to_edit_changes_nothing() {
    let mut rig = Rig::of(store::load("tests/data/format-1.yaml".as_ref()).unwrap());
    let start = rig.app.session().clone();
    let mut ran = 0;
    visit(&mut rig, |rig| {
        let place = rig.app.place().clone();
        let page = rig.app.page();
        for row in page.rows.iter().filter(|row| row.is_selectable()).take(12) {
            for action in row
                .actions
                .iter()
                .chain(&page.actions)
                .filter(|action| !action.command.declaration().edits)
            {
                // These would search the working folder.
                if action.command != Command::SimilarEvents {
                    rig.app.jump(place.clone(), &row.key);
                    (action.run)(&mut rig.app);
                    rig.app.close_layers();
                    assert!(
                        *rig.app.session() == start,
                        "{:?} on `{}` of {place:?}",
                        action.command,
                        row.key
                    );
                    ran += 1;
                }
            }
        }
    });
    assert!(ran > 200);
}

#[test]
fn with_instant_keys_a_letter_acts_at_once_and_other_typing_is_text() {
    let mut rig = Rig::instant(store::parse(TWO_EVENTS.as_bytes(), "").unwrap());
    rig.keys("2i");
    assert_eq!(rig.app.place().screen, Screen::Interviews);
    rig.enter("6")
        .keys("nnn435nxn")
        .sees("0.01 x 5 x 5 x 0.5 = 0.125")
        .keys("1")
        .sees("takes no level")
        .sees("= 0.125");
    rig.keys("<Home>")
        .enter("Tight at night")
        .keys("<Down>")
        .enter("wno alarm")
        .keys("<Esc>5")
        .wait(5.0)
        .keys("d")
        .sees("Removed from the tree");
    assert_eq!(
        ratings(&rig, 0)[..2]
            .iter()
            .map(|(.., why)| why)
            .collect::<Vec<_>>(),
        ["Tight at night", "no alarm"]
    );
    rig.enter("2a45");
    assert_eq!(rig.scenario().timeline.available.unwrap().get(), 45.0);
}
