//! Every reference from one item to another, in one place: a file with a dangling one is refused,
//! and after a deletion they are cut and named.

use rustc_hash::FxHashSet;

use super::{
    Branch, Id, Item, Links, List, MarkKind, Scenario, Session, Worksheet, evidence::Citation,
    mentions::DELETED_STEP, problem::Dangling,
};

/// The ids that a link may name.
struct Known {
    kind: &'static str,
    ids: FxHashSet<Id>,
}

impl Known {
    fn of<'a, T: Item + 'a>(kind: &'static str, items: impl IntoIterator<Item = &'a T>) -> Self {
        Self {
            kind,
            ids: items.into_iter().map(|item| item.id().clone()).collect(),
        }
    }
}

/// Says where a reference stands, as its path and its holder. Only called when it dangles.
type Site<'a> = &'a dyn Fn() -> (String, String);

/// Removes the links that name nothing, and lists them.
#[derive(Default)]
struct Cutter {
    scenario: usize,
    cut: Vec<Dangling>,
}

impl Cutter {
    fn record(&mut self, id: String, kind: &'static str, guess: Option<String>, site: Site<'_>) {
        let (field, holder) = site();
        self.cut.push(Dangling {
            path: format!("scenarios[{}].{field}", self.scenario),
            id,
            kind,
            holder,
            guess,
        });
    }

    fn keeps(&mut self, id: &Id, known: &Known, site: Site<'_>) -> bool {
        let sound = known.ids.contains(id);
        if !sound {
            let first = self.cut.is_empty();
            let guess = first
                .then(|| super::did_you_mean(id, known.ids.iter().map(|id| &**id)))
                .flatten();
            self.record(id.to_string(), known.kind, guess, site);
        }
        sound
    }

    fn one(&mut self, link: &mut Option<Id>, known: &Known, site: Site<'_>) {
        link.take_if(|id| !self.keeps(id, known, site));
    }

    fn many(&mut self, links: &mut Links, known: &Known, site: Site<'_>) {
        links.0.retain(|id| self.keeps(id, known, site));
    }

    fn citations(&mut self, sheet: &mut Worksheet, citable: &FxHashSet<Citation>, site: Site<'_>) {
        for rating in sheet.ratings_mut() {
            rating.cites.retain(|citation| {
                let missing = citation.item_kind().filter(|_| !citable.contains(citation));
                missing
                    .inspect(|kind| self.record(citation.to_string(), kind, None, site))
                    .is_none()
            });
        }
    }

    fn branches(&mut self, list: &mut List<Branch>, path: &str, events: &Known, ends: &Known) {
        let mut indices = 0_usize..;
        list.retain_mut(|branch| {
            let path = format!("{path}[{}]", indices.next().unwrap_or_default());
            let site = |field: &str| {
                (
                    format!("{path}.{field}"),
                    "a branch of the event tree".to_owned(),
                )
            };
            self.one(&mut branch.end_state, ends, &|| site("end_state"));
            self.branches(
                &mut branch.recovery,
                &format!("{path}.recovery"),
                events,
                ends,
            );
            self.branches(&mut branch.then, &format!("{path}.then"), events, ends);
            self.keeps(&branch.event, events, &|| site("event"))
        });
    }

    fn people(&mut self, scenario: &mut Scenario, people: &Known) {
        for (index, interview) in scenario.interviews.iter_mut().enumerate() {
            let holder = format!("interview \"{}\"", interview.label());
            let site = |field: &str| (format!("interviews[{index}].{field}"), holder.clone());
            self.many(&mut interview.participants, people, &|| {
                site("participants")
            });
            for (index, answer) in interview.answers.iter_mut().enumerate() {
                self.one(&mut answer.speaker, people, &|| {
                    site(&format!("answers[{index}].speaker"))
                });
            }
        }
        for (index, note) in scenario.notes.iter_mut().enumerate() {
            self.one(&mut note.speaker, people, &|| {
                (format!("notes[{index}].speaker"), "a note".into())
            });
        }
        for (index, step) in scenario.timeline.steps.iter_mut().enumerate() {
            let site = || {
                (
                    format!("timeline.steps[{index}].estimates"),
                    "a time estimate".into(),
                )
            };
            step.estimates
                .retain(|who, time| time.is_none() || self.keeps(who, people, &site));
        }
        for (index, form) in scenario.aids.usability.iter_mut().enumerate() {
            let site = || {
                (
                    format!("aids.usability[{index}].participant"),
                    "a usability scale".into(),
                )
            };
            self.one(&mut form.participant, people, &site);
        }
    }

    fn times(&mut self, scenario: &mut Scenario, tasks: &Known) {
        let steps = Known::of("timeline step", scenario.timeline.steps.iter());
        for (index, run) in scenario.runs.iter_mut().enumerate() {
            let holder = format!("run \"{}\"", run.label());
            for (place, mark) in run.marks.iter_mut().enumerate() {
                let site = |field: &str| {
                    (
                        format!("runs[{index}].marks[{place}].{field}"),
                        holder.clone(),
                    )
                };
                self.one(&mut mark.task, tasks, &|| site("task"));
                self.one(&mut mark.timeline_step, &steps, &|| site("timeline_step"));
            }
        }

        for (index, step) in scenario.timeline.steps.iter_mut().enumerate() {
            let site = |field: &str| {
                (
                    format!("timeline.steps[{index}].{field}"),
                    "a timeline step".to_owned(),
                )
            };
            self.one(&mut step.task, tasks, &|| site("task"));
            self.many(&mut step.after, &steps, &|| site("after"));
        }
    }

    fn model(&mut self, scenario: &mut Scenario, tasks: &Known) {
        let events = Known::of("event", scenario.events.iter());
        let gates = Known::of("gate", scenario.gates.iter());
        let nodes = Known {
            kind: "event or gate",
            ids: &events.ids | &gates.ids,
        };
        let errors = Known::of("error", scenario.errors.iter());
        let ends = Known::of("end state", scenario.event_tree.end_states.iter());
        let citable = citable(scenario);
        for (index, error) in scenario.errors.iter_mut().enumerate() {
            let site = |field: &str| {
                (
                    format!("errors[{index}].{field}"),
                    format!("error \"{}\"", error.description),
                )
            };
            self.one(&mut error.task, tasks, &|| site("task"));
            self.many(&mut error.events, &events, &|| site("events"));
        }
        for (index, event) in scenario.events.iter_mut().enumerate() {
            let site = |field: &str| {
                (
                    format!("events[{index}].{field}"),
                    format!("event \"{}\"", event.title),
                )
            };
            self.one(&mut event.task, tasks, &|| site("task"));
            if event
                .fault_tree
                .take_if(|gate| !self.keeps(gate, &gates, &|| site("fault_tree")))
                .is_some()
            {
                // It must give no result now, not that of an unscored worksheet.
                event.method.get_or_insert(super::Method::FaultTree);
            }
            if let Some(sheet) = &mut event.petro_hra {
                self.citations(sheet, &citable, &|| site("petro_hra"));
            }
        }
        for (index, gate) in scenario.gates.iter_mut().enumerate() {
            self.many(&mut gate.inputs, &nodes, &|| {
                (
                    format!("gates[{index}]"),
                    format!("gate \"{}\"", gate.title),
                )
            });
        }
        let tree = &mut scenario.event_tree;
        self.one(&mut tree.success, &ends, &|| {
            (
                "event_tree.success".into(),
                "the event tree's success".into(),
            )
        });
        self.branches(&mut tree.branches, "event_tree.branches", &events, &ends);
        scenario.consensus.retain(|event, levels| {
            let site = || ("consensus".into(), "the consensus".into());
            levels.is_empty() || self.keeps(event, &events, &site)
        });
        let assumptions = Known::of("assumption", scenario.assumptions.iter());
        for (index, origin) in scenario.origins.iter_mut().enumerate() {
            let site = |field: &str| {
                (
                    format!("origins[{index}].{field}"),
                    "reused work".to_owned(),
                )
            };
            self.many(&mut origin.unconfirmed, &events, &|| site("unconfirmed"));
            self.many(&mut origin.assumptions, &assumptions, &|| {
                site("assumptions")
            });
        }
        for (index, scoring) in scenario.scorings.iter_mut().enumerate() {
            let site = || {
                (
                    format!("scorings[{index}].worksheets"),
                    format!("the scores of {}", scoring.analyst),
                )
            };
            scoring.worksheets.retain(|event, sheet| {
                self.citations(sheet, &citable, &site);
                self.keeps(event, &events, &site)
            });
        }
        for (index, measure) in scenario.measures.iter_mut().enumerate() {
            let site = |field: &str| {
                (
                    format!("measures[{index}].{field}"),
                    format!("measure \"{}\"", measure.title),
                )
            };
            self.many(&mut measure.errors, &errors, &|| site("errors"));
            measure.what_if.retain(|event, change| {
                self.citations(&mut change.petro_hra, &citable, &|| site("what_if"));
                self.keeps(event, &events, &|| site("what_if"))
            });
        }
    }
}

fn citable(scenario: &Scenario) -> FxHashSet<Citation> {
    let interviews = scenario.interviews.iter();
    let answers = interviews.flat_map(|interview| {
        interview
            .answers
            .iter()
            .map(|answer| interview.citation(answer))
    });
    let marks = scenario.runs.iter().flat_map(|run| {
        run.marks
            .iter()
            .map(move |mark| Citation::of_mark(run, mark))
    });
    let steps = scenario
        .tasks
        .iter()
        .flat_map(|task| task.family())
        .map(|task| Citation::Step(task.id.clone()));
    let notes = scenario
        .notes
        .iter()
        .map(|note| Citation::Note(note.id.clone()));
    let figures = scenario
        .figures
        .iter()
        .map(|figure| Citation::Figure(figure.id.clone()));
    notes
        .chain(answers)
        .chain(steps)
        .chain(marks)
        .chain(figures)
        .collect()
}

/// Cuts every reference to something that is not there, and lists them.
pub fn cut_dangling(session: &mut Session) -> Vec<Dangling> {
    let people = Known::of("participant", session.participants.iter());
    let scenarios = Known::of("scenario", session.scenarios.iter());
    let mut cutter = Cutter::default();
    for (index, scenario) in session.scenarios.iter_mut().enumerate() {
        cutter.scenario = index;
        let tasks = Known::of(
            "task step",
            scenario.tasks.iter().flat_map(|task| task.family()),
        );
        cutter.people(scenario, &people);
        cutter.times(scenario, &tasks);
        cutter.model(scenario, &tasks);
        let holder = format!("scenario \"{}\"", scenario.label());
        cutter.one(&mut scenario.derived_from, &scenarios, &|| {
            ("derived_from".into(), holder.clone())
        });
        for (index, deviation) in scenario.deviations.iter_mut().enumerate() {
            let site = || {
                (
                    format!("deviations[{index}].scenario"),
                    format!("deviation \"{}\"", deviation.title),
                )
            };
            cutter.one(&mut deviation.scenario, &scenarios, &site);
        }
    }
    cutter
        .cut
        .extend(super::methods::links::cut_dangling(session));
    cutter.cut
}

/// Removes a step with its sub-steps. What was shown through them keeps their title, and their measured time stays
/// with their timeline step or else with the step above. The count is of notes rewritten. Follow with `cut_dangling`.
pub fn remove_task(scenario: &mut Scenario, id: &Id) -> Option<usize> {
    let parent = scenario.parent_of(id).map(|parent| parent.id.clone());
    let (siblings, index) = scenario.siblings_mut(id)?;
    let removed = siblings.take_at(index)?;
    let mut notes = 0;
    // From the bottom up, so that each mark goes to the nearest timeline step.
    for task in removed.family().into_iter().rev() {
        scenario.leave_time_with_timeline_step(task);
    }
    for task in removed.family() {
        notes += scenario.replace_mentions(&task.id, &format!("{DELETED_STEP}{})", task.label()));
        let marks = scenario
            .runs
            .iter_mut()
            .flat_map(|run| run.marks.iter_mut());
        for mark in marks.filter(|mark| mark.task.as_ref() == Some(&task.id)) {
            mark.text = mark.text.or(&task.title).into();
            // Skipping a part does not skip the whole.
            if parent.is_some() && mark.kind == MarkKind::Step {
                mark.task.clone_from(&parent);
            }
        }
    }
    Some(notes)
}

/// Removes a timeline step. Those that waited for it now wait for what it waited for.
pub fn remove_timeline_step(scenario: &mut Scenario, id: &Id) -> Option<()> {
    let removed = scenario.timeline.steps.take(id)?;
    for step in scenario
        .timeline
        .steps
        .iter_mut()
        .filter(|step| step.after.contains(id))
    {
        let inherited: Vec<Id> = removed
            .after
            .iter()
            .filter(|id| !step.after.contains(id))
            .cloned()
            .collect();
        step.after.0.extend(inherited);
        step.start = step.start.max(removed.start);
    }
    Some(())
}
