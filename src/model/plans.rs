//! Plans name their steps by number, so they must follow when the outline is renumbered.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Id, List, Numbered, Scenario, Task, Text, mentions::DELETED_STEP};

/// Only after one of these, or after no word at all, is `2.1` a step: not in "exceeds 2.1" or "section 2.1".
const BEFORE_A_STEP: &str = "do then to and or step steps after before until of repeat with from else through either \
    both once if when round gjør utfør så deretter til og eller steg trinn etter før gjenta";
/// A number with no dot is a step only before one of these, or before no word at all: not in "after 2 alarms".
const AFTER_A_BARE_STEP: &str = "then to through and or in if when until as at is are has have fails first last only \
    before after together else så deretter til og eller i hvis når";
/// Before one of these it is a quantity. A longer word that begins with one of three letters or more counts too.
const UNITS: &str =
    "s m h kg mm cm km kn % ° sec min hour bar psi knot degree times metre meter percent ton sek ganger";
const RANGE_WORDS: [&str; 5] = ["to", "through", "til", "-", "–"];

fn is_step(number: &str, before: &str, after: &str) -> bool {
    let not_of_a_word = |c: char| !c.is_alphabetic() && !"%°§".contains(c);
    let word_before = before.trim_end().rsplit(not_of_a_word).next().unwrap_or_default().to_lowercase();
    let word_after = after.trim_start().split(not_of_a_word).next().unwrap_or_default().to_lowercase();
    let is_among = |word: &str, list: &str| word.is_empty() || list.split_whitespace().any(|listed| listed == word);
    let is_unit = |unit: &str| word_after == unit || ((unit.len() >= 3 || unit == "°") && word_after.starts_with(unit));
    is_among(&word_before, BEFORE_A_STEP)
        && (number.contains('.') || is_among(&word_after, AFTER_A_BARE_STEP))
        && !before.trim_end().ends_with(['<', '>', '=', '/'])
        && !after.starts_with([':', '/'])
        && !UNITS.split(' ').any(is_unit)
}

/// Where the plan names a step by its number.
fn step_numbers(plan: &str) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    let mut from = 0;
    while let Some(start) = plan[from..].find(|c: char| c.is_ascii_digit()).map(|offset| from + offset) {
        let rest = &plan[start..];
        let length = rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len());
        let number = rest[..length].trim_end_matches('.');
        from = start + number.len();
        // The title of a deleted step may hold a number too.
        let in_a_title = plan[..start].rsplit_once(DELETED_STEP).is_some_and(|(_, title)| !title.contains(')'));
        if !in_a_title && is_step(number, &plan[..start], &plan[from..]) {
            found.push(start..from);
        }
    }
    found
}

fn steps_named(plan: &str) -> Vec<String> {
    step_numbers(plan).into_iter().map(|place| plan[place].to_owned()).filter(|number| number.contains('.')).collect()
}

/// The outline before and after a change.
struct Renumbering<'a> {
    old: Vec<Numbered<'a>>,
    now: FxHashMap<&'a Id, Numbered<'a>>,
    /// A step that was merged, and the one that it went into.
    merged: Option<(&'a Id, &'a Id)>,
}

impl Renumbering<'_> {
    fn old_place(&self, number: &str) -> Option<usize> {
        self.old.iter().position(|step| step.number == number)
    }

    fn present(&self, id: &Id) -> Option<&Numbered<'_>> {
        self.now.get(self.merged.filter(|(gone, _)| *gone == id).map_or(id, |(_, heir)| heir))
    }

    /// The new ends of a range: its steps may have changed places among themselves.
    fn ends_of(&self, first: usize, last: usize) -> Option<[&Numbered<'_>; 2]> {
        let depth = self.old[first].depth;
        let members = self.old.get(first..=last)?.iter().filter(|step| step.depth == depth);
        let parent = |number: &str| number.rsplit_once('.').map(|(parent, _)| parent.to_owned());
        let anchor = self.present(&self.old[first].task.id).filter(|_| self.old[last].depth == depth)?;
        self.present(&self.old[last].task.id).filter(|end| parent(&end.number) == parent(&anchor.number))?;
        let members = members.filter_map(|step| self.present(&step.task.id));
        let members: Vec<&Numbered<'_>> =
            members.filter(|step| parent(&step.number) == parent(&anchor.number)).collect();
        let position =
            |step: &&&Numbered<'_>| step.number.rsplit('.').next().and_then(|last| last.parse::<usize>().ok());
        Some([members.iter().min_by_key(position)?, members.iter().max_by_key(position)?])
    }

    /// `owner` is the plan's step as it was numbered, and as it is; plan 0 has none.
    fn follow(&self, plan: &str, owner: Option<(&str, &str)>) -> String {
        let places = step_numbers(plan);
        // "Do 1 then 2" under a step means its own sub-steps.
        let owner = owner.filter(|_| places.iter().all(|place| !plan[place.clone()].contains('.')));
        let old_place = |place: &Range<usize>| match owner {
            Some((was, _)) => self.old_place(&format!("{was}.{}", &plan[place.clone()])),
            None => self.old_place(&plan[place.clone()]),
        };
        let spelled = |step: &Numbered<'_>| {
            let own = owner.and_then(|(_, now)| step.number.strip_prefix(now)?.strip_prefix('.'));
            own.filter(|own| !own.contains('.')).unwrap_or(&step.number).to_owned()
        };
        let mut new: Vec<Option<String>> = Vec::new();
        for place in &places {
            new.push(old_place(place).map(|index| self.old[index].task).map(|task| match self.present(&task.id) {
                Some(step) => spelled(step),
                None => format!("{DELETED_STEP}{})", task.label()),
            }));
        }
        for (index, pair) in places.windows(2).enumerate() {
            let is_range = RANGE_WORDS.contains(&plan[pair[0].end..pair[1].start].trim());
            let ends = old_place(&pair[0]).zip(old_place(&pair[1])).filter(|_| is_range);
            if let Some([first, last]) = ends.and_then(|(first, last)| self.ends_of(first, last)) {
                new[index] = Some(spelled(first));
                new[index + 1] = Some(spelled(last));
            }
        }
        let mut followed = plan.to_owned();
        for (place, number) in places.into_iter().zip(new).rev() {
            if let Some(number) = number {
                followed.replace_range(place, &number);
            }
        }
        followed
    }
}

/// The positions, from 1, of the step's own sub-steps that its plan names. Plan 0 must hold a range from 1.
fn positions_named(plan: &str, step: Option<&str>) -> Vec<usize> {
    let Some(step) = step else {
        let words: Vec<&str> = plan.split([' ', ',', ';']).map(|word| word.trim_end_matches('.')).collect();
        let has_range = words.windows(2).any(|words| words == ["1", "to"]);
        return words.iter().filter_map(|word| word.parse().ok()).filter(|_| has_range).collect();
    };
    let position = |number: &String| number.strip_prefix(step)?.strip_prefix('.')?.split('.').next()?.parse().ok();
    steps_named(plan).iter().filter_map(position).collect()
}

fn is_below(number: &str, step: &str) -> bool {
    number.strip_prefix(step).is_some_and(|rest| rest.starts_with('.'))
}

impl Scenario {
    /// Brings the plans up to date after the outline has changed from `before`, and names those that were rewritten
    /// or whose sub-steps changed. Each number follows its step, and one whose step is gone says so.
    pub fn renumber_plans(&mut self, before: &Self) -> Vec<String> {
        self.follow_plans(before, None)
    }

    pub(super) fn follow_plans(&mut self, before: &Self, merged: Option<(&Id, &Id)>) -> Vec<String> {
        let after = self.clone();
        let renumbering = Renumbering { old: before.outline(), now: after.outline_index(), merged };
        let order = |tasks: &List<Task>| tasks.iter().map(|task| task.id.clone()).collect::<Vec<Id>>();
        let is_numbered = |plan: &str| plan.contains(|c: char| c.is_ascii_digit());
        let mut doubtful: Vec<String> = Vec::new();
        if self.plan == before.plan && is_numbered(&self.plan) {
            self.plan = renumbering.follow(&before.plan, None).into();
            doubtful.extend((order(&self.tasks) != order(&before.tasks)).then(|| "0".into()));
        }
        for earlier in renumbering.old.iter().filter(|step| is_numbered(&step.task.plan)) {
            let untouched = renumbering.now.get(&earlier.task.id).filter(|step| step.task.plan == earlier.task.plan);
            let Some(step) = untouched else { continue };
            let plan = renumbering.follow(&step.task.plan, Some((&earlier.number, &step.number)));
            if plan != *step.task.plan || order(&step.task.steps) != order(&earlier.task.steps) {
                doubtful.push(step.number.clone());
            }
            if let Some(task) = self.task_mut(&step.task.id).filter(|_| plan != *step.task.plan) {
                task.plan = plan.into();
            }
        }
        doubtful.sort();
        doubtful
    }

    /// The plan of a step that has gone into `heir`, with its numbers followed.
    pub(super) fn plan_after_merge(&self, before: &Self, gone: &Task, heir: &Id) -> Text {
        let renumbering =
            Renumbering { old: before.outline(), now: self.outline_index(), merged: Some((&gone.id, heir)) };
        let was = renumbering.old.iter().find(|step| step.task.id == gone.id).map(|step| step.number.as_str());
        let now = renumbering.now.get(heir).map(|step| step.number.as_str());
        renumbering.follow(&gone.plan, was.zip(now)).into()
    }

    /// Each plan that still names a step which was deleted, with that step's title.
    pub fn plans_that_lost_a_step(&self) -> Vec<(String, String)> {
        let steps = self.outline().into_iter().map(|step| (step.number, &step.task.plan));
        let lost = |(number, plan): (String, &Text)| {
            let (_, rest) = plan.split_once(DELETED_STEP)?;
            Some((number, format!("\"{}\"", rest.split(')').next()?)))
        };
        std::iter::once(("0".to_owned(), &self.plan)).chain(steps).filter_map(lost).collect()
    }

    /// Each step whose plan names a sub-step that it does not have, with that number.
    pub fn plans_pointing_nowhere(&self) -> Vec<(String, String)> {
        let outline = self.outline();
        let numbers: FxHashSet<&str> = outline.iter().map(|step| step.number.as_str()).collect();
        let named = outline
            .iter()
            .flat_map(|step| steps_named(&step.task.plan).into_iter().map(|number| (step.number.clone(), number)));
        named.filter(|(step, number)| is_below(number, step) && !numbers.contains(number.as_str())).collect()
    }

    /// Each plan that goes through its sub-steps by number, with one that lies before or after all that it names.
    pub fn plans_falling_short(&self) -> Vec<(String, String)> {
        let outline = self.outline();
        let plans = outline
            .iter()
            .filter(|step| !step.screened)
            .map(|step| (Some(&*step.number), &step.task.plan, &step.task.steps));
        let left_out = |(step, plan, tasks): (Option<&str>, &Text, &List<Task>)| {
            let named = Some(positions_named(plan, step)).filter(|named| named.len() > 1)?;
            let covered = *named.iter().min()?..=*named.iter().max()?;
            let (position, _) = (1..)
                .zip(tasks.iter())
                .find(|(position, task)| !covered.contains(position) && task.screened_out.is_empty())?;
            Some((
                step.unwrap_or("0").to_owned(),
                step.map_or(position.to_string(), |step| format!("{step}.{position}")),
            ))
        };
        std::iter::once((None, &self.plan, &self.tasks)).chain(plans).filter_map(left_out).collect()
    }
}
