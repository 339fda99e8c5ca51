//! What holds for every sheet: its form, its stored values and its re-rating.

use hra_workshop::{
    analysis::cross_checks::solver,
    methods::{
        self, SHEETS, heie, hepi,
        sheet::{Input, InputRow, Sheet, SheetLocation},
        spar_h,
    },
    model::{
        Choice, Ids, Session, links,
        methods::{HeieScale, Part, Questionnaire, Scale, SparAction, SparDiagnosis},
    },
    store,
};

use super::{close, example, place, study, try_study, verdict};

pub const EXAMPLES: [&str; 7] = [
    "heart-cold",
    "spar-h",
    "slim",
    "therp",
    "plant-audit",
    "muster",
    "emergency",
];

fn rows(session: &Session, sheet: &Sheet, place: &SheetLocation) -> Vec<InputRow> {
    sheet.rows(place.open(session, solver).case(), None).rows
}

fn set(session: &mut Session, sheet: &str, place: &SheetLocation, key: &str, typed: &str) {
    let row = rows(session, Sheet::named(sheet).unwrap(), place)
        .into_iter()
        .find(|row| row.key == key);
    row.unwrap().setter().unwrap()(session, typed).unwrap();
}

#[test]
fn the_templates_offer_exactly_the_levels_that_a_file_may_hold() {
    fn scale<S: Scale>() -> Vec<(String, Vec<String>)> {
        S::FACTORS
            .iter()
            .map(|(key, levels)| {
                (
                    key.to_string(),
                    levels.iter().map(|level| level.to_string()).collect(),
                )
            })
            .collect()
    }
    for (factors, column, expected) in [
        (
            &spar_h::tables().factors,
            Part::Diagnosis,
            scale::<SparDiagnosis>(),
        ),
        (
            &spar_h::tables().factors,
            Part::Action,
            scale::<SparAction>(),
        ),
        (
            &heie::tables().factors,
            Part::Diagnosis,
            scale::<HeieScale>(),
        ),
    ] {
        let offered = factors.iter().map(|factor| {
            let levels = factor
                .levels
                .iter()
                .filter(|level| level.multiplier(column).is_some());
            (
                factor.key.clone(),
                levels.map(|level| level.key.clone()).collect(),
            )
        });
        assert_eq!(offered.collect::<Vec<_>>(), expected);
    }
    let answers = hepi::tables().answers.iter().map(|(row, answers)| {
        (
            row.key().to_owned(),
            answers.iter().map(|answer| answer.key.clone()).collect(),
        )
    });
    assert_eq!(answers.collect::<Vec<_>>(), scale::<Questionnaire>());
    for sheet in SHEETS {
        let about = sheet.about();
        assert!(
            [
                about.title,
                about.purpose,
                about.limits,
                about.source,
                about.result
            ]
            .iter()
            .all(|text| !text.is_empty()),
            "{}",
            sheet.key
        );
    }
}

#[test]
fn out_of_range_input_is_refused_by_name() {
    for (scenario, event, words) in [
        (
            "",
            "heart: {conditions: [{epc: 39}]}",
            ["epc", "`39`", "1 to 38"],
        ),
        (
            "",
            "heart: {conditions: [{epc: 2, proportion: 1.2}]}",
            ["proportion", "`1.2`", "0 to 1"],
        ),
        (
            "",
            "heart: {conditions: [{epc: 2, proportion: .nan}]}",
            ["proportion", "nan", "not a number"],
        ),
        (
            "",
            "heart: {conditions: [{epc: 2}, {epc: 2}]}",
            ["conditions[1]", "`2`", "twice"],
        ),
        ("", "heart: {task: Z}", ["task", "`Z`", "A, B"]),
        (
            "",
            "spar_h: {action: {complexity: obvious}}",
            ["complexity", "`obvious`", "moderate"],
        ),
        (
            "",
            "spar_h: {action: {stres: high}}",
            ["action", "`stres`", "`stress`"],
        ),
        (
            "",
            "slim: {ratings: {trainig: {agreed: 5}}}",
            ["slim.ratings", "`trainig`", "SLIM factor"],
        ),
        (
            "slim: {anchors: [{id: a, hep: 0}]}",
            "",
            ["hep", "`0`", "above 0"],
        ),
        (
            "slim: {factors: [{id: a, weight: {agreed: -1}}]}",
            "",
            ["weight", "`-1`", "from 0"],
        ),
        (
            "slim: {factors: [{id: a}, {id: a}]}",
            "",
            ["factors[1]", "`a`", "twice"],
        ),
        (
            "",
            "therp: {elements: [{id: x, people: 2.5}]}",
            ["people", "`2.5`", "whole"],
        ),
        (
            "",
            "human_factors: {nominal: 1}",
            ["nominal", "`1`", "below 1"],
        ),
        (
            "",
            "human_factors: {error_factor: 0.5}",
            ["error_factor", "`0.5`", "from 1"],
        ),
        (
            "",
            "hepi: {action: gone}",
            ["hepi.action", "`gone`", "muster action"],
        ),
        ("", "heie: {hours: -1}", ["hours", "`-1`", "from 0"]),
        (
            "emergency: {commands: 21}",
            "",
            ["commands", "`21`", "1 to 20"],
        ),
        (
            "with_measure: {gone: {emergency: {hours: 1}}}",
            "",
            ["with_measure", "`gone`", "measure"],
        ),
    ] {
        let refusal = try_study("", scenario, event)
            .err()
            .unwrap_or_else(|| panic!("accepted {scenario}{event}"));
        assert!(words.iter().all(|word| refusal.contains(word)), "{refusal}");
    }
}

/// One random use of a row, as a facilitator could make it.
fn poke(session: &mut Session, row: &InputRow, random: &mut fastrand::Rng, ids: &mut Ids) {
    const TYPED: [&str; 12] = [
        "", "0", "1", "0.3", "0.001", "2", "5", "60", "100", "1/3", "1e-30", "yes",
    ];
    let outcome = match &row.input {
        Input::Choice(offered, set) if !offered.is_empty() => {
            set(session, &offered[random.usize(..offered.len())].key)
        }
        Input::Number(set) | Input::Text(set) | Input::Toggle(set) => {
            set(session, TYPED[random.usize(..TYPED.len())])
        }
        Input::Action(act) => act(session, &ids.fresh("item")),
        Input::Page(Some(remove)) if random.u8(..4) == 0 => {
            remove(session, &ids.fresh("item")).map(|()| drop(links::cut_dangling(session)))
        }
        _ => Ok(()),
    };
    if let Some(set) = row
        .why
        .as_ref()
        .and_then(|why| why.set.as_ref())
        .filter(|_| outcome.is_err())
    {
        set(session, "a reason").unwrap();
    }
}

#[test]
fn any_state_of_any_form_saves_loads_and_gives_a_sound_result() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut ids = Ids::seeded(1);
    for start in EXAMPLES {
        for sheet in SHEETS {
            let mut session = example(start);
            let scenario = session.scenarios.at(0).unwrap().clone();
            let mut place = place(&session, &scenario.events.last().unwrap().id);
            for step in 0..16 {
                place.measure = (step >= 12).then(|| scenario.measures.at(0).unwrap().id.clone());
                let rows = rows(&session, sheet, &place);
                let mut keys: Vec<&str> = rows
                    .iter()
                    .map(|row| row.key.as_str())
                    .filter(|key| !key.is_empty() && !key.ends_with('.'))
                    .collect();
                keys.sort_unstable();
                assert!(
                    keys.windows(2).all(|pair| pair[0] != pair[1]),
                    "{}: {keys:?}",
                    sheet.key
                );
                let Some(row) = random.choice(&rows) else {
                    break;
                };
                poke(&mut session, row, &mut random, &mut ids);
                let opened = place.open(&session, solver);
                let verdict = sheet.verdict(opened.case());
                let most = if sheet.method().is_some() {
                    1.0
                } else {
                    f64::MAX
                };
                assert!(
                    verdict
                        .value
                        .map_or(!verdict.flags.gaps.is_empty(), |value| (0.0..=most)
                            .contains(&value)),
                    "{verdict:?}"
                );
                assert!(!format!("{:?}", (sheet.explain)(opened.case())).contains("NaN"));
            }
            let loaded = store::parse(store::to_yaml(&session).as_bytes(), "saved.yaml");
            assert!(
                loaded.as_ref() == Ok(&session),
                "{start}, {}: {:?}",
                sheet.key,
                loaded.err()
            );
        }
    }
}

#[test]
fn filling_in_a_second_method_does_not_change_the_result() {
    let mut session = study("", "", "given: {probability: 0.2}");
    let place = place(&session, "e");
    set(&mut session, "heart", &place, "task", "E");
    assert_eq!(
        session
            .scenarios
            .at(0)
            .unwrap()
            .events
            .at(0)
            .unwrap()
            .governing()
            .key(),
        "given"
    );
}

#[test]
fn a_copy_is_provisional_until_it_is_confirmed() {
    let mut session = example("emergency");
    session
        .scenarios
        .at_mut(0)
        .unwrap()
        .unconfirm_other_methods();
    for sheet in ["heie", "emergency"] {
        assert!(
            verdict(&session, sheet, "deluge")
                .shown()
                .ends_with("provisional")
        );
        let rows = rows(
            &session,
            Sheet::named(sheet).unwrap(),
            &place(&session, "deluge"),
        );
        let Input::Toggle(confirm) = &rows[0].input else {
            panic!("{}", rows[0].key)
        };
        confirm(&mut session, "yes").unwrap();
        assert!(verdict(&session, sheet, "deluge").flags.gaps.is_empty());
    }
}

fn after(session: &Session, event: &str) -> Option<f64> {
    let scenario = session.scenarios.at(0).unwrap();
    methods::what_if(
        session,
        scenario,
        scenario.events.get(&event.into()).unwrap(),
        scenario.measures.at(0).unwrap(),
    )?
    .value
}

#[test]
fn every_method_gives_its_value_after_a_measure() {
    close(
        after(&example("heart-cold"), "isolate").unwrap(),
        0.003 * 1.8 * 1.2,
    );
    assert_eq!(after(&example("heart-cold"), "permit"), None);
    close(
        after(&example("spar-h"), "blowdown").unwrap(),
        0.001 * 10.0 * 2.0,
    );
    close(
        after(&example("therp"), "close-valves").unwrap(),
        1.0 - (1.0 - 0.000342316144) * 0.999,
    );
    close(after(&example("muster"), "alarm").unwrap(), 0.01938551763);
    // The least-squares slope is -0.03917527, and the index rises by 0.15 x 45.
    close(
        after(&example("slim"), "lock-and-tag").unwrap(),
        0.00606001331 * 10_f64.powf(-0.03917527 * 6.75),
    );
    // Displays go from 0 to 0.75, at a weight of 0.034 in 0.164.
    close(
        after(&example("plant-audit"), "no-room").unwrap(),
        0.011426 * (0.00100908_f64 / 0.0917431).powf(0.75 * 0.034 / 0.164),
    );
    close(
        after(&example("emergency"), "deluge").unwrap(),
        0.003485055668 * 5.5 / (0.003485055668 * 4.5 + 1.0),
    );
}

#[test]
fn a_rerating_leaves_the_baseline_alone_and_follows_its_corrections() {
    let mut session = example("heart-cold");
    let baseline = place(&session, "permit");
    let before = session.scenarios.at(0).unwrap().events.clone();
    let rerating = SheetLocation {
        measure: Some("checker".into()),
        ..baseline.clone()
    };
    set(&mut session, "heart", &rerating, "epc2", "0");
    assert!(session.scenarios.at(0).unwrap().events == before);
    close(after(&session, "permit").unwrap(), 0.02 * 1.04);
    set(&mut session, "heart", &baseline, "task", "D");
    close(after(&session, "permit").unwrap(), 0.09 * 1.04);
    set(&mut session, "heart", &rerating, "epc2", "");
    assert_eq!(after(&session, "permit"), None);
}
