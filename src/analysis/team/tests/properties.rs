//! Two people edit copies at random, as the workshop lets them.

use fastrand::Rng;

use crate::{
    analysis::team::{
        merge::merge,
        settle::{Decision, settle},
    },
    model::{
        Branch, Choice, Dependence, Event, Gate, GateKind, Id, Item, Links, List, Note, Psf,
        Scenario, Session, Task, Texts, integrity, links, mentions,
    },
    store,
    support::team::{DRIVE_OFF, EVERY_FIELD, session},
};

fn any<T: Item>(list: &List<T>, random: &mut Rng) -> Option<Id> {
    Some(random.choice(list.iter())?.id().clone())
}

/// `word` is new, and serves as the id and the text of what is added.
fn edit_scenario(scenario: &mut Scenario, word: &str, random: &mut Rng) -> Option<()> {
    let task = random
        .choice(scenario.outline())
        .map(|step| step.task.id.clone());
    let event = any(&scenario.events, random);
    let id = Id::from(word);
    let step = any(&scenario.timeline.steps, random);
    let branch = random
        .choice(scenario.main_line().flatten())
        .map(|(path, _)| path);
    match random.u8(..20) {
        0 => {
            let text = format!(
                "{word} {}",
                task.as_ref().map(mentions::stored_form).unwrap_or_default()
            );
            scenario.notes.push(Note {
                text: text.into(),
                ..Note::with_id(id)
            });
        }
        1 => scenario.task_mut(&task?)?.steps.push(Task {
            title: word.into(),
            ..Task::with_id(id)
        }),
        2 => scenario.tasks.insert(
            random.usize(..3),
            Task {
                title: word.into(),
                ..Task::with_id(id)
            },
        ),
        3 => drop(links::remove_task(scenario, &task?)),
        4 => scenario.indent_task(&task?)?,
        5 => scenario.outdent_task(&task?)?,
        6 => drop(
            scenario
                .siblings_mut(&task?)
                .map(|(list, index)| list.shift(index, -1)),
        ),
        7 => {
            scenario
                .branches_mut()
                .insert(random.usize(..4), Branch::of(&id));
            scenario.events.push(Event {
                title: word.into(),
                task,
                ..Event::with_id(id)
            });
        }
        8 => drop(scenario.events.take(&event?)),
        9 => {
            let event = scenario.events.get_mut(&event?)?;
            let psf = *random.choice(Psf::ALL)?;
            let sheet = event.petro_hra.get_or_insert_default();
            sheet
                .set(psf, random.choice(psf.levels().collect::<Vec<_>>()))
                .ok()?;
            sheet.rating_mut(psf).why = word.into();
        }
        10 => {
            let other = any(&scenario.timeline.steps, random)?;
            scenario
                .timeline
                .steps
                .get_mut(&step?)?
                .after
                .toggle(&other);
        }
        11 => links::remove_timeline_step(scenario, &step?)?,
        12 => {
            let gate = any(&scenario.gates, random)?;
            let input = any(&scenario.gates, random)?;
            scenario.gates.get_mut(&gate)?.inputs.toggle(&input);
        }
        13 => {
            let title = word.into();
            let inputs = Links(vec![event?]);
            scenario.gates.push(Gate {
                id,
                title,
                kind: GateKind::All,
                inputs,
            });
        }
        14 => drop(scenario.gates.take(&any(&scenario.gates, random)?)),
        15 => {
            scenario.branches_mut().branch_mut(&branch?)?.dependence =
                Some(*random.choice(Dependence::ALL)?)
        }
        16 => drop(scenario.branches_mut().shift(random.usize(..4), 1)),
        17 => scenario
            .branches_mut()
            .branch_mut(&branch?)?
            .recovery
            .push(Branch::of(&event?)),
        18 => drop(scenario.notes.take(&any(&scenario.notes, random)?)),
        _ => {
            scenario
                .events
                .get_mut(&event?)?
                .heart
                .get_or_insert_default()
                .why = word.into()
        }
    }
    Some(())
}

fn edit(study: &mut Session, word: &str, random: &mut Rng) -> Option<()> {
    match random.u8(..24) {
        0..8 => {
            let mut texts = 0;
            let mut seen = 0;
            study.each_text(&mut |_| texts += 1);
            let chosen = random.usize(..texts);
            study.each_text(&mut |text| {
                if seen == chosen {
                    *text = format!("{text}\n\"{word}\": #1").into();
                }
                seen += 1;
            });
        }
        8 => drop(study.participants.take(&any(&study.participants, random)?)),
        9 if study.scenarios.len() > 1 => {
            drop(study.scenarios.take(&any(&study.scenarios, random)?))
        }
        _ => edit_scenario(study.scenarios.at_mut(0)?, word, random)?,
    }
    Some(())
}

/// A copy after some edits, and the words that they added and that are still in it.
fn worked_on(base: &Session, side: &str, random: &mut Rng) -> (Session, Vec<String>) {
    let words: Vec<String> = (0..random.usize(1..14))
        .map(|number| format!("{side}{number}x"))
        .collect();
    let mut study = base.clone();
    for word in &words {
        let mut changed = study.clone();
        if edit(&mut changed, word, random).is_some() {
            links::cut_dangling(&mut changed);
            let fits = changed
                .scenarios
                .iter()
                .flat_map(|one| one.gates.iter())
                .all(|gate| gate.inputs.len() <= gate.kind.most_inputs());
            study = integrity::admit(changed)
                .ok()
                .filter(|_| fits)
                .unwrap_or(study);
        }
    }
    let text = store::to_yaml(&study);
    (
        study,
        words
            .into_iter()
            .filter(|word| text.contains(word))
            .collect(),
    )
}

fn each_case(check: impl Fn(u64, &Session, [(Session, Vec<String>); 2])) {
    let mut every = session(EVERY_FIELD);
    every.conflicts = List::default();
    for one in every.scenarios.iter_mut() {
        one.conflicts = List::default();
    }
    let bases = [every, session(DRIVE_OFF)];
    let seeds = std::env::var("HRA_SEEDS").map_or(60, |seeds| seeds.parse().unwrap());
    for seed in 0..seeds {
        let base = &bases[usize::from(seed % 3 == 0)];
        let random = &mut Rng::with_seed(seed);
        check(
            seed,
            base,
            ["ours", "theirs"].map(|side| worked_on(base, side, random)),
        );
    }
}

#[test]
fn a_merge_opens_and_never_drops_text_from_either_side() {
    each_case(|seed, base, [(ours, our_words), (theirs, their_words)]| {
        for base in [Some(base), None] {
            let merged = merge(base, &ours, &theirs).unwrap();
            let text = store::to_yaml(&merged);
            assert_eq!(session(&text), merged, "seed {seed}");
            for word in our_words.iter().chain(&their_words) {
                assert!(
                    text.contains(word),
                    "seed {seed}, base {}: lost {word}",
                    base.is_some()
                );
            }
            let gave_up =
                |(_, one): (_, &crate::model::Conflict)| one.at.is_empty() && !one.is_deletion();
            assert!(
                !merged.all_conflicts().any(gave_up),
                "seed {seed}: a whole scenario was set aside"
            );
        }
    });
}

#[test]
fn merging_a_file_with_itself_changes_nothing() {
    each_case(|seed, base, [(ours, _), _]| {
        for merged in [
            merge(None, &ours, &ours),
            merge(Some(base), &ours, &ours),
            merge(Some(base), base, &ours),
        ] {
            assert_eq!(merged.unwrap(), ours, "seed {seed}");
        }
        // One more edit on each side takes it through every field, past the short cut for equal copies.
        let [dated, redated] = ["2001-01-01", "2002-02-02"].map(|date| date.parse().ok());
        let mut mine = Session {
            date: dated,
            ..ours.clone()
        };
        let mut other = ours.clone();
        other.review.date = redated;
        let merged = merge(Some(base), &mine, &other).unwrap();
        mine.review.date = redated;
        assert_eq!(merged, mine, "seed {seed}");
    });
}

#[test]
fn edits_on_one_side_come_through_exactly() {
    each_case(|seed, base, [(worked, _), _]| {
        let date = "2001-01-01".parse().ok();
        let dated = Session {
            date,
            ..base.clone()
        };
        let mut wanted = Session {
            date,
            ..worked.clone()
        };
        for mut merged in [
            merge(Some(base), &dated, &worked),
            merge(Some(base), &worked, &dated),
        ]
        .map(Result::unwrap)
        {
            // A main line may be implied or written out.
            for scenario in merged
                .scenarios
                .iter_mut()
                .chain(wanted.scenarios.iter_mut())
            {
                scenario.branches_mut();
            }
            assert_eq!(
                store::to_yaml(&merged),
                store::to_yaml(&wanted),
                "seed {seed}"
            );
        }
    });
}

#[test]
fn every_conflict_can_be_settled_and_the_file_still_opens() {
    each_case(|seed, base, [(ours, _), (theirs, _)]| {
        let mut study = merge(Some(base), &ours, &theirs).unwrap();
        let mut random = Rng::with_seed(seed);
        loop {
            let Some((scenario, conflict)) = study.all_conflicts().next() else {
                break;
            };
            let decide =
                |decision| settle(&study, scenario.map(|one| &one.id), &conflict.id, decision);
            let decision = random.choice([Decision::Other, Decision::Both]).unwrap();
            study = decide(decision)
                .or_else(|_| decide(Decision::Keep))
                .unwrap();
            assert_eq!(session(&store::to_yaml(&study)), study, "seed {seed}");
        }
    });
}
