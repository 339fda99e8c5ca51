//! Merging and splitting task steps, with all that hangs on them.

use super::{
    Gone, Id, Item, Mark, MarkKind, Scenario, Task, Text, TimelineStep, Worksheet,
    evidence::Citation, mentions, plans::Reshaping,
};

/// Why a step cannot be merged with the one above it.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum StepMergeError {
    #[error(transparent)]
    Gone(#[from] Gone),
    #[error("There is no step above it at its level to merge it with.")]
    NothingAbove,
    #[error("One of the two is screened out. Screen out both, or neither, first.")]
    OnlyOneScreenedOut,
}

/// Said once, if both steps say it.
fn join(first: &mut Text, second: &Text, between: &str) {
    if first != second && !second.is_empty() {
        *first = if first.is_empty() {
            second.clone()
        } else {
            format!("{first}{between}{second}").into()
        };
    }
}

impl Task {
    fn absorb(&mut self, other: &Self) {
        join(&mut self.title, &other.title, "; ");
        join(&mut self.who, &other.who, ", ");
        for (own, theirs) in [
            (&mut self.plan, &other.plan),
            (&mut self.cue, &other.cue),
            (&mut self.feedback, &other.feedback),
            (&mut self.hmi, &other.hmi),
            (&mut self.procedure, &other.procedure),
            (&mut self.difficulties, &other.difficulties),
            (&mut self.assumptions, &other.assumptions),
            (&mut self.notes, &other.notes),
            (&mut self.screened_out, &other.screened_out),
        ] {
            join(own, theirs, "\n");
        }
    }
}

impl Scenario {
    fn worksheets_mut(&mut self) -> impl Iterator<Item = &mut Worksheet> {
        let own = self
            .events
            .iter_mut()
            .filter_map(|event| event.petro_hra.as_mut());
        let alone = self
            .scorings
            .iter_mut()
            .flat_map(|scoring| scoring.worksheets.values_mut());
        let what_if = self
            .measures
            .iter_mut()
            .flat_map(|measure| measure.what_if.values_mut());
        own.chain(alone)
            .chain(what_if.map(|change| &mut change.petro_hra))
    }

    /// Wherever one piece of evidence is cited, the other is instead.
    pub fn recite(&mut self, old: &Citation, new: &Citation) {
        for rating in self
            .worksheets_mut()
            .flat_map(Worksheet::ratings_mut)
            .filter(|rating| rating.cites.contains(old))
        {
            rating.cites.retain(|citation| citation != new);
            for citation in rating.cites.iter_mut().filter(|citation| *citation == old) {
                *citation = new.clone();
            }
        }
    }

    /// For a step that is about to go: its timeline step keeps its title, and the marks that gave its time.
    pub(super) fn leave_time_with_timeline_step(&mut self, task: &Task) {
        let family: Vec<&Id> = task.family().into_iter().map(|member| &member.id).collect();
        let bars: Vec<Id> = self
            .timeline
            .steps
            .iter()
            .filter_map(|step| step.task.clone())
            .collect();
        for step in self
            .timeline
            .steps
            .iter_mut()
            .filter(|step| step.task.as_ref() == Some(&task.id))
        {
            step.title = step.title.or(&task.title).into();
            step.who = step.who.or(&task.who).into();
            let is_its_own =
                |id: &Id| *id == task.id || (family.contains(&id) && !bars.contains(id));
            let marks = self.runs.iter_mut().flat_map(|run| run.marks.iter_mut());
            for mark in marks.filter(|mark| {
                mark.kind == MarkKind::Step && mark.task.as_ref().is_some_and(is_its_own)
            }) {
                mark.timeline_step.get_or_insert_with(|| step.id.clone());
            }
        }
    }

    /// Makes one step of this and the one above it at its level, and gives that one's id.
    pub fn merge_task_upwards(&mut self, id: &Id) -> Result<Id, StepMergeError> {
        let before = self.clone();
        let (siblings, index) = self.siblings_mut(id).ok_or(Gone("step"))?;
        let upper = index
            .checked_sub(1)
            .and_then(|above| siblings.at(above))
            .cloned();
        let upper = upper.ok_or(StepMergeError::NothingAbove)?;
        let mut lower = siblings.at(index).cloned().ok_or(Gone("step"))?;
        if upper.screened_out.is_empty() != lower.screened_out.is_empty() {
            return Err(StepMergeError::OnlyOneScreenedOut);
        }
        self.merge_on_timeline(&upper, &lower);
        let (siblings, _) = self.siblings_mut(id).ok_or(Gone("step"))?;
        siblings.take_at(index);
        if let Some(kept) = siblings.at_mut(index - 1) {
            for step in lower.steps.iter() {
                kept.steps.push(step.clone());
            }
        }
        lower.plan = self.plan_after_merge(&before, &lower, &upper.id);
        self.follow_plans(
            &before,
            Some(Reshaping::Merged {
                gone: id,
                heir: &upper.id,
            }),
        );

        self.hand_over_links(&lower, &upper.id);
        if let Some(kept) = self.task_mut(&upper.id) {
            kept.absorb(&lower);
        }
        Ok(upper.id)
    }

    /// The two timeline steps as one, if that cannot change any time.
    fn joined_step(&self, first: &TimelineStep, second: &TimelineStep) -> Option<TimelineStep> {
        let follows_it_alone = second.after[..] == [first.id.clone()] && second.start.is_none();
        let has_other_followers = self
            .timeline
            .steps
            .iter()
            .any(|step| step.id != second.id && step.after.contains(&first.id));
        let is_alike = (first.effect, first.optional) == (second.effect, second.optional);
        let has_estimates = [first, second]
            .iter()
            .any(|step| step.estimates.iter().next().is_some());
        let runs_timing = |step: &TimelineStep| -> Vec<bool> {
            let family = step
                .task
                .as_ref()
                .and_then(|task| self.task(task))
                .map(Task::family)
                .unwrap_or_default();
            self.runs
                .iter()
                .map(|run| {
                    family
                        .iter()
                        .any(|task| run.duration_of(&task.id).is_some())
                })
                .collect()
        };
        let duration = match (first.duration, second.duration) {
            (Some(first), Some(second)) => Some(first + second),
            // Otherwise the time of one would pass for that of both.
            (None, None) if runs_timing(first) == runs_timing(second) => None,
            _ => return None,
        };
        let mut joined = TimelineStep {
            duration,
            ..first.clone()
        };
        join(&mut joined.title, &second.title, "; ");
        join(&mut joined.who, &second.who, ", ");
        join(&mut joined.note, &second.note, "\n");
        (follows_it_alone && !has_other_followers && is_alike && !has_estimates).then_some(joined)
    }

    /// Called while both task steps are still there.
    fn merge_on_timeline(&mut self, upper: &Task, lower: &Task) {
        let step_of = |task: &Task| {
            self.timeline
                .steps
                .at(self.timeline.place_of(&task.id)?)
                .cloned()
        };
        let pair = step_of(upper).zip(step_of(lower));
        if let Some((joined, second)) =
            pair.and_then(|(first, second)| Some((self.joined_step(&first, &second)?, second)))
        {
            self.timeline.steps.take(&second.id);
            self.timeline.redirect(&second.id, &joined.id);
            if let Some(held) = self.timeline.steps.entry(&joined.id) {
                *held = joined.clone();
            }
            return;
        }
        // Neither stands for the merged step, so each goes on by itself with the time that it had.
        for task in [upper, lower] {
            self.leave_time_with_timeline_step(task);
            for step in self.timeline.steps.iter_mut() {
                drop(step.task.take_if(|held| *held == task.id));
            }
        }
    }

    fn split_on_timeline(&mut self, first: &Id, second: &Id, id: Id) {
        let Some(place) = self.timeline.place_of(first) else {
            return;
        };
        let Some(TimelineStep {
            id: earlier,
            effect,
            optional,
            ..
        }) = self.timeline.steps.at(place).cloned()
        else {
            return;
        };
        self.timeline.redirect(&earlier, &id);
        let mut step = TimelineStep {
            task: Some(second.clone()),
            effect,
            optional,
            ..TimelineStep::with_id(id)
        };
        step.after.toggle(&earlier);
        self.timeline.steps.insert(place + 1, step);
    }

    fn hand_over_links(&mut self, gone: &Task, heir: &Id) {
        let marks = self
            .runs
            .iter_mut()
            .flat_map(|run| run.marks.iter_mut())
            .map(|mark| &mut mark.task);
        let errors = self.errors.iter_mut().map(|error| &mut error.task);
        let events = self.events.iter_mut().map(|event| &mut event.task);
        for link in marks
            .chain(errors)
            .chain(events)
            .filter(|link| link.as_ref() == Some(&gone.id))
        {
            *link = Some(heir.clone());
        }
        self.replace_mentions(&gone.id, &mentions::stored_form(heir));
        self.recite(
            &Citation::Step(gone.id.clone()),
            &Citation::Step(heir.clone()),
        );
    }

    /// Gives the step a new title, and adds one after it. The first keeps
    /// all else. In each run the new step begins as the first one ends, until its mark is moved to divide the time.
    pub fn split_task(
        &mut self,
        id: &Id,
        titles: [Text; 2],
        fresh: &mut dyn FnMut(&str) -> Id,
    ) -> Option<Id> {
        let [first_title, second_title] = titles;
        let before = self.clone();
        let (siblings, index) = self.siblings_mut(id)?;
        let first = siblings.at_mut(index)?;
        first.title = first_title;
        let family: Vec<Id> = first
            .family()
            .into_iter()
            .map(|member| member.id.clone())
            .collect();
        let second = Task {
            title: second_title,
            who: first.who.clone(),
            screened_out: first.screened_out.clone(),
            ..Task::with_id(fresh("step"))
        };
        let new = second.id.clone();
        siblings.insert(index + 1, second);
        for run in self.runs.iter_mut() {
            let marks: Vec<&Mark> = run.marks.iter().collect();
            let last = marks
                .iter()
                .rposition(|mark| mark.task.as_ref().is_some_and(|task| family.contains(task)));
            let next = last
                .and_then(|last| (last + 1..marks.len()).find(|place| marks[*place].is_boundary()));
            if let Some(next) = next {
                let mark = Mark {
                    at: marks[next].at,
                    task: Some(new.clone()),
                    ..Mark::with_id(fresh("mark"))
                };
                run.marks.insert(next, mark);
            }
        }
        self.split_on_timeline(id, &new, fresh("time"));
        self.follow_plans(
            &before,
            Some(Reshaping::Split {
                first: id,
                second: &new,
            }),
        );
        Some(new)
    }
}
