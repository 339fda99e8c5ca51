//! Making one part of a study from another, so that nothing is typed twice.

use super::{
    Branch, Date, Event, Format, GUIDELINE, Id, Ids, Item, Links, Numbered, Scenario, Session,
    Task, Text, TimelineStep, YesNo,
};

impl Session {
    /// A new session from this starter. Its scenarios get ids of their own.
    pub fn begun(&self, date: Date, ids: &mut Ids) -> Self {
        let mut session = Self {
            format: Some(Format),
            guideline: GUIDELINE.into(),
            date: Some(date),
            ..self.clone()
        };
        if let (Some(only), 1) = (session.scenarios.at_mut(0), self.scenarios.len()) {
            only.id = ids.fresh("scenario");
        }
        session
    }
}

/// The verbs that task steps commonly begin with.
const IMPERATIVES: &str = "acknowledge act activate adjust alert announce answer ask assess blow bring call carry change check \
    choose circulate close communicate compare confirm connect contact correct cut decide depressurise detect \
    determine diagnose disconnect do drain establish evacuate evaluate execute find follow get give go hear identify inform \
    initiate inspect interpret isolate judge keep launch locate look make measure monitor move muster notice notify \
    observe open operate order perform prepare press push raise read recognise recognize reduce release report reset \
    respond restore secure see select send set shut silence sound start stop switch take tell trip turn \
    understand use vent verify warn watch";

/// `Detect the leak` becomes `Failure to detect the leak`. That would garble `Supervisor checks` or another language.
fn failure_title(task: &Task) -> Text {
    let (first, rest) = task
        .label()
        .split_at(task.label().find([' ', ',']).unwrap_or(task.label().len()));
    match IMPERATIVES
        .split(' ')
        .find(|verb| verb.eq_ignore_ascii_case(first))
    {
        Some(verb) => format!("Failure to {verb}{rest}").into(),
        None => format!("Step fails: {}", task.label()).into(),
    }
}

impl Scenario {
    /// The analysed steps at the top or the bottom of the hierarchy that none of `used` is, is part of, or holds.
    fn uncovered<'a>(&self, lowest: bool, used: impl Iterator<Item = &'a Id>) -> Vec<Task> {
        let outline = self.outline();
        let used: rustc_hash::FxHashSet<&Id> = used.collect();
        let within = outline
            .iter()
            .filter(|step| used.contains(&step.task.id))
            .flat_map(|step| step.task.family());
        let covered: rustc_hash::FxHashSet<&Id> = within.map(|task| &task.id).collect();
        let wanted = |step: &&Numbered<'_>| {
            if lowest {
                step.is_active_leaf()
            } else {
                step.depth == 0 && !step.screened
            }
        };
        let open = |step: &&Numbered<'_>| {
            step.task
                .family()
                .iter()
                .all(|task| !covered.contains(&task.id))
        };
        outline
            .iter()
            .filter(wanted)
            .filter(open)
            .map(|step| step.task.clone())
            .collect()
    }

    pub fn tasks_without_event(&self, lowest: bool) -> Vec<Task> {
        self.uncovered(
            lowest,
            self.events.iter().filter_map(|event| event.task.as_ref()),
        )
    }

    pub fn tasks_off_the_timeline(&self, lowest: bool) -> Vec<Task> {
        self.uncovered(
            lowest,
            self.timeline
                .steps
                .iter()
                .filter_map(|step| step.task.as_ref()),
        )
    }

    /// The tree's branches for editing, written out if they were only implied.
    pub fn branches_mut(&mut self) -> &mut super::List<Branch> {
        self.event_tree.branches = self.main_line();
        &mut self.event_tree.branches
    }

    /// Adds the step's failure to the main line, in the order of the steps. Its errors that feed no event feed this one.
    pub fn add_event_for(&mut self, task: &Task, id: Id) {
        let outline = self.outline();
        let later: Vec<&Id> = outline
            .iter()
            .map(|step| &step.task.id)
            .skip_while(|step| **step != task.id)
            .collect();
        let follows = |event: &Event| {
            event
                .task
                .as_ref()
                .is_some_and(|step| later.contains(&step))
        };
        let branch = self
            .main_line()
            .iter()
            .position(|branch| self.events.get(&branch.event).is_some_and(follows));
        let place = self.events.iter().position(follows);
        self.branches_mut()
            .insert(branch.unwrap_or(usize::MAX), Branch::of(&id));
        let family = task.family();
        for error in self
            .errors
            .iter_mut()
            .filter(|error| error.events.is_empty() && error.analyse != Some(YesNo::No))
        {
            if family
                .iter()
                .any(|step| Some(&step.id) == error.task.as_ref())
            {
                error.events.toggle(&id);
            }
        }
        let event = Event {
            title: failure_title(task),
            task: Some(task.id.clone()),
            ..Event::with_id(id)
        };
        self.events.insert(place.unwrap_or(usize::MAX), event);
    }

    /// Whether the event still has the title that was made from its step.
    pub fn has_proposed_title(&self, event: &Event) -> bool {
        let outline = self.outline();
        let step = outline
            .iter()
            .find(|step| event.task.as_ref() == Some(&step.task.id));
        step.is_some_and(|step| failure_title(step.task) == event.title)
    }

    /// The event made from this step, or else from the nearest step above it.
    pub fn event_of_task(&self, task: &Id) -> Option<&Event> {
        let outline = self.outline();
        let holding = outline
            .iter()
            .rev()
            .filter(|step| step.task.family().iter().any(|member| member.id == *task));
        holding
            .filter_map(|step| {
                self.events
                    .iter()
                    .find(|event| event.task.as_ref() == Some(&step.task.id))
            })
            .next()
    }

    /// Puts a task's step before that of the next task in the outline, which then waits for it; or else at the end.
    pub fn insert_on_timeline(&mut self, step: TimelineStep) {
        let outline = self.outline();
        let later = outline
            .iter()
            .map(|numbered| &numbered.task.id)
            .skip_while(|id| Some(*id) != step.task.as_ref())
            .skip(1);
        let is_in_series = |place: &usize| {
            self.timeline
                .steps
                .at(*place)
                .is_some_and(|next| next.start.is_none() && !next.effect && !next.optional)
        };
        let place = later
            .filter_map(|id| self.timeline.place_of(id))
            .find(is_in_series);
        // A step beside others would take the new one off the path that sets the time required.
        let stands_alone = |place: &usize| {
            let awaited = self.timeline.steps.at(*place).map(|next| &next.after);
            self.timeline
                .steps
                .iter()
                .filter(|other| Some(&other.after) == awaited && !other.effect && !other.optional)
                .count()
                == 1
        };
        let Some((place, next)) = place
            .filter(stands_alone)
            .and_then(|place| Some((place, self.timeline.steps.at_mut(place)?)))
        else {
            return self.append_to_timeline(step);
        };
        let after = std::mem::replace(&mut next.after, Links(vec![step.id.clone()]));
        self.timeline
            .steps
            .insert(place, TimelineStep { after, ..step });
    }

    /// Adds a step that waits for the last needed operator action.
    pub fn append_to_timeline(&mut self, step: TimelineStep) {
        let last = self
            .timeline
            .steps
            .iter()
            .rfind(|step| !step.effect && !step.optional);
        let after = Links(last.map(|last| last.id.clone()).into_iter().collect());
        self.timeline.steps.push(TimelineStep { after, ..step });
    }

    /// A copy to change into a deviation. What was said, seen and decided stays with the original, and the
    /// scores are provisional until confirmed.
    pub fn derived(&self, id: Id, title: Text) -> Self {
        let copied = |conflict: &&super::Conflict| {
            let parts = [
                "criterion",
                "timeline",
                "events",
                "gates",
                "event_tree",
                "methods",
            ];
            conflict
                .at
                .first()
                .is_some_and(|part| parts.contains(&&**part))
        };
        let mut copy = Self {
            derived_from: Some(self.id.clone()),
            criterion: self.criterion.clone(),
            // What is in doubt in the original is in doubt in the copy.
            origins: self.origins.clone(),
            conflicts: self.conflicts.iter().filter(copied).cloned().collect(),
            title,
            summary: self.summary.clone(),
            qra_context: self.qra_context.clone(),
            success: self.success.clone(),
            failure: self.failure.clone(),
            description: self.description.clone(),
            assumptions: self.assumptions.clone(),
            goal: self.goal.clone(),
            plan: self.plan.clone(),
            tasks: self.tasks.clone(),
            timeline: self.timeline.clone(),
            taxonomy: self.taxonomy,
            errors: self.errors.clone(),
            events: self.events.clone(),
            gates: self.gates.clone(),
            event_tree: self.event_tree.clone(),
            methods: self.methods.clone(),
            ..Self::with_id(id)
        };
        copy.timeline.confirmed.text = Text::default();
        for step in copy.timeline.steps.iter_mut() {
            step.estimates = Default::default();
        }
        copy.unconfirm_other_methods();
        for assumption in copy.assumptions.iter_mut() {
            assumption.status = Default::default();
        }
        for event in copy.events.iter_mut() {
            event.operators = Default::default();
            for rating in event
                .petro_hra
                .iter_mut()
                .flat_map(|sheet| sheet.ratings_mut())
            {
                rating.cites.clear();
                rating.unconfirmed = rating.level.is_some();
            }
        }
        copy
    }
}
