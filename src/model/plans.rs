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
const UNITS: &str = "s m h kg mm cm km kn % ° sec min hour bar psi knot degree times metre meter percent ton sek ganger";
/// Follows a number that no longer says what the plan meant, with the cause and a closing bracket.
const REVISE: &str = " (revise: ";
const RANGE_WORDS: [&str; 5] = ["to", "through", "til", "-", "–"];

fn is_step(number: &str, before: &str, after: &str) -> bool {
    let not_of_a_word = |c: char| !c.is_alphabetic() && !"%°§".contains(c);
    let word_before = before
        .trim_end()
        .rsplit(not_of_a_word)
        .next()
        .unwrap_or_default()
        .to_lowercase();
    let word_after = after
        .trim_start()
        .split(not_of_a_word)
        .next()
        .unwrap_or_default()
        .to_lowercase();
    let is_among = |word: &str, list: &str| {
        word.is_empty() || list.split_whitespace().any(|listed| listed == word)
    };
    let is_unit = |unit: &str| {
        word_after == unit || ((unit.len() >= 3 || unit == "°") && word_after.starts_with(unit))
    };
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
    while let Some(start) = plan[from..]
        .find(|c: char| c.is_ascii_digit())
        .map(|offset| from + offset)
    {
        let rest = &plan[start..];
        let length = rest
            .find(|c: char| !c.is_ascii_digit() && c != '.')
            .unwrap_or(rest.len());
        let number = rest[..length].trim_end_matches('.');
        from = start + number.len();
        // The title of a deleted step may hold a number too.
        let in_a_title = plan[..start]
            .rsplit_once(DELETED_STEP)
            .is_some_and(|(_, title)| !title.contains(')'));
        if !in_a_title && is_step(number, &plan[..start], &plan[from..]) {
            found.push(start..from);
        }
    }
    found
}

fn steps_named(plan: &str) -> Vec<String> {
    step_numbers(plan)
        .into_iter()
        .map(|place| plan[place].to_owned())
        .filter(|number| number.contains('.'))
        .collect()
}

/// A plan from another file, with the numbers that its steps have here. `owner` is its step's number there and here.
/// A number that named no imported step is marked if it would now name one of those that are `taken`.
pub fn after_import(
    plan: &str,
    owner: Option<(&str, &str)>,
    now: &FxHashMap<String, String>,
    taken: &FxHashSet<&str>,
) -> Text {
    let places = step_numbers(plan);
    let owner = owner.filter(|_| {
        places
            .iter()
            .all(|place| !plan[place.clone()].contains('.'))
    });
    let mut followed = plan.to_owned();
    for place in places.into_iter().rev() {
        let written = &plan[place.clone()];
        let (found, misread_as) = match owner {
            // Sub-steps without numbers are named by position, which stays.
            Some(("", _)) => continue,
            Some((was, is)) => (
                now.get(&format!("{was}.{written}"))
                    .and_then(|number| number.rsplit('.').next()),
                format!("{is}.{written}"),
            ),
            None => (now.get(written).map(String::as_str), written.to_owned()),
        };
        match found {
            Some(number) => followed.replace_range(place, number),
            None if taken.contains(&*misread_as) && !plan[place.end..].starts_with(REVISE) => {
                followed.insert_str(place.end, &format!("{REVISE}not imported)"))
            }
            None => {}
        }
    }
    followed.into()
}

/// The outline before and after a change.
struct Renumbering<'a> {
    old: Vec<Numbered<'a>>,
    now: FxHashMap<&'a Id, Numbered<'a>>,
    reshaping: Option<Reshaping<'a>>,
}

/// A change that the two outlines do not show by themselves.
#[derive(Clone, Copy)]
pub(super) enum Reshaping<'a> {
    Merged { gone: &'a Id, heir: &'a Id },
    Split { first: &'a Id, second: &'a Id },
}

fn parent(number: &str) -> Option<&str> {
    number.rsplit_once('.').map(|(parent, _)| parent)
}

impl Renumbering<'_> {
    fn old_place(&self, number: &str) -> Option<usize> {
        self.old.iter().position(|step| step.number == number)
    }

    fn present(&self, id: &Id) -> Option<&Numbered<'_>> {
        match self.reshaping {
            Some(Reshaping::Merged { gone, heir }) if gone == id => self.now.get(heir),
            _ => self.now.get(id),
        }
    }

    fn second_half(&self, id: &Id) -> Option<&Numbered<'_>> {
        match self.reshaping {
            Some(Reshaping::Split { first, second }) if first == id => self.now.get(second),
            _ => None,
        }
    }

    fn reshaped(&self, id: &Id) -> Option<&'static str> {
        match self.reshaping? {
            Reshaping::Merged { gone, .. } => (gone == id).then_some("merged"),
            Reshaping::Split { first, .. } => (first == id).then_some("split"),
        }
    }

    /// The new ends of a range: its steps may have changed places among themselves.
    fn ends_of(&self, first: usize, last: usize) -> Option<[&Numbered<'_>; 2]> {
        let depth = self.old[first].depth;
        let members = self
            .old
            .get(first..=last)?
            .iter()
            .filter(|step| step.depth == depth);

        let anchor = self
            .present(&self.old[first].task.id)
            .filter(|_| self.old[last].depth == depth)?;
        self.present(&self.old[last].task.id)
            .filter(|end| parent(&end.number) == parent(&anchor.number))?;
        let members = members.flat_map(|step| {
            self.present(&step.task.id)
                .into_iter()
                .chain(self.second_half(&step.task.id))
        });
        let members: Vec<&Numbered<'_>> = members
            .filter(|step| parent(&step.number) == parent(&anchor.number))
            .collect();
        let position = |step: &&&Numbered<'_>| {
            step.number
                .rsplit('.')
                .next()
                .and_then(|last| last.parse::<usize>().ok())
        };
        Some([
            members.iter().min_by_key(position)?,
            members.iter().max_by_key(position)?,
        ])
    }

    /// `owner` is the plan's step as it was numbered, and as it is; plan 0 has none.
    fn follow(&self, plan: &str, owner: Option<(&str, &str)>) -> String {
        let places = step_numbers(plan);
        // "Do 1 then 2" under a step means its own sub-steps.
        let owner = owner.filter(|_| {
            places
                .iter()
                .all(|place| !plan[place.clone()].contains('.'))
        });
        let old_place = |place: &Range<usize>| match owner {
            Some((was, _)) => self.old_place(&format!("{was}.{}", &plan[place.clone()])),
            None => self.old_place(&plan[place.clone()]),
        };
        let spelled = |step: &Numbered<'_>| {
            let own = owner.and_then(|(_, now)| step.number.strip_prefix(now)?.strip_prefix('.'));
            own.filter(|own| !own.contains('.'))
                .unwrap_or(&step.number)
                .to_owned()
        };
        // Each new number, and why it needs a second look.
        let mut new: Vec<Option<(String, Option<&str>)>> = Vec::new();
        for place in &places {
            new.push(
                old_place(place)
                    .map(|index| self.old[index].task)
                    .map(|task| match self.present(&task.id) {
                        // Among bare numbers, that of a top-level step would be read as a sub-step's.
                        Some(step) if owner.is_some() && step.depth == 0 => {
                            (spelled(step), Some("moved"))
                        }
                        Some(step) => (spelled(step), self.reshaped(&task.id)),
                        None => (format!("{DELETED_STEP}{})", task.label()), None),
                    }),
            );
        }
        for (index, pair) in places.windows(2).enumerate() {
            let is_range = RANGE_WORDS.contains(&plan[pair[0].end..pair[1].start].trim());
            let Some((first, last)) = old_place(&pair[0])
                .zip(old_place(&pair[1]))
                .filter(|_| is_range)
            else {
                continue;
            };
            let are_present = [first, last]
                .iter()
                .all(|end| self.present(&self.old[*end].task.id).is_some());
            match self.ends_of(first, last) {
                Some([first, last]) => {
                    (new[index], new[index + 1]) =
                        (Some((spelled(first), None)), Some((spelled(last), None)))
                }
                None if are_present && self.were_siblings(first, last) => new[index + 1]
                    .iter_mut()
                    .for_each(|(_, cause)| *cause = Some("moved")),
                None => {}
            }
        }
        let mut followed = plan.to_owned();
        for (place, (number, cause)) in places
            .into_iter()
            .zip(new)
            .rev()
            .filter_map(|(place, new)| Some((place, new?)))
        {
            let cause = cause.filter(|_| !plan[place.end..].starts_with(REVISE));
            followed.replace_range(
                place,
                &(number
                    + &cause
                        .map(|cause| format!("{REVISE}{cause})"))
                        .unwrap_or_default()),
            );
        }
        followed
    }

    fn were_siblings(&self, first: usize, last: usize) -> bool {
        first < last && parent(&self.old[first].number) == parent(&self.old[last].number)
    }
}

/// The positions, from 1, of the step's own sub-steps that its plan names. Plan 0 must hold a range from 1.
fn positions_named(plan: &str, step: Option<&str>) -> Vec<usize> {
    let Some(step) = step else {
        let words: Vec<&str> = plan
            .split([' ', ',', ';'])
            .map(|word| word.trim_end_matches('.'))
            .collect();
        let has_range = words.windows(2).any(|words| words == ["1", "to"]);
        return words
            .iter()
            .filter_map(|word| word.parse().ok())
            .filter(|_| has_range)
            .collect();
    };
    let position = |number: &String| {
        number
            .strip_prefix(step)?
            .strip_prefix('.')?
            .split('.')
            .next()?
            .parse()
            .ok()
    };
    steps_named(plan).iter().filter_map(position).collect()
}

fn is_below(number: &str, step: &str) -> bool {
    number
        .strip_prefix(step)
        .is_some_and(|rest| rest.starts_with('.'))
}

impl Scenario {
    /// Brings the plans up to date after the outline has changed from `before`, and names those that were rewritten
    /// or whose sub-steps changed. Each number follows its step, and one whose step is gone says so.
    pub fn renumber_plans(&mut self, before: &Self) -> Vec<String> {
        self.follow_plans(before, None)
    }

    pub(super) fn follow_plans(
        &mut self,
        before: &Self,
        reshaping: Option<Reshaping<'_>>,
    ) -> Vec<String> {
        let after = self.clone();
        let renumbering = Renumbering {
            old: before.outline(),
            now: after.outline_index(),
            reshaping,
        };
        let order = |tasks: &List<Task>| {
            tasks
                .iter()
                .map(|task| task.id.clone())
                .collect::<Vec<Id>>()
        };
        let is_numbered = |plan: &str| plan.contains(|c: char| c.is_ascii_digit());
        let mut doubtful: Vec<String> = Vec::new();
        if self.plan == before.plan && is_numbered(&self.plan) {
            self.plan = renumbering.follow(&before.plan, None).into();
            if order(&self.tasks) != order(&before.tasks) {
                doubtful.push("0".into());
            }
        }
        for earlier in renumbering
            .old
            .iter()
            .filter(|step| is_numbered(&step.task.plan))
        {
            let untouched = renumbering
                .now
                .get(&earlier.task.id)
                .filter(|step| step.task.plan == earlier.task.plan);
            let Some(step) = untouched else { continue };
            let plan = renumbering.follow(&step.task.plan, Some((&earlier.number, &step.number)));
            if plan != *step.task.plan || order(&step.task.steps) != order(&earlier.task.steps) {
                doubtful.push(step.number.clone());
            }
            if let Some(task) = self
                .task_mut(&step.task.id)
                .filter(|_| plan != *step.task.plan)
            {
                task.plan = plan.into();
            }
        }
        doubtful.sort();
        doubtful
    }

    /// The plan of a step that has gone into `heir`, with its numbers followed.
    pub(super) fn plan_after_merge(&self, before: &Self, gone: &Task, heir: &Id) -> Text {
        let renumbering = Renumbering {
            old: before.outline(),
            now: self.outline_index(),
            reshaping: Some(Reshaping::Merged {
                gone: &gone.id,
                heir,
            }),
        };
        let was = renumbering
            .old
            .iter()
            .find(|step| step.task.id == gone.id)
            .map(|step| step.number.as_str());
        let now = renumbering.now.get(heir).map(|step| step.number.as_str());
        renumbering.follow(&gone.plan, was.zip(now)).into()
    }

    /// Each plan that still names a step which was deleted, with that step's title.
    pub fn plans_that_lost_a_step(&self) -> Vec<(String, String)> {
        self.plans_marked(DELETED_STEP)
            .map(|(number, title)| (number, format!("\"{title}\"")))
            .collect()
    }

    /// Each plan with a step that was merged, split or moved from under it, and which of these.
    pub fn plans_to_revise(&self) -> Vec<(String, String)> {
        self.plans_marked(REVISE)
            .map(|(number, cause)| (number, cause.to_owned()))
            .collect()
    }

    /// The number of each plan that holds the mark, with the words from there to the closing bracket.
    fn plans_marked(&self, mark: &'static str) -> impl Iterator<Item = (String, &str)> {
        let steps = self
            .outline()
            .into_iter()
            .map(|step| (step.number, &step.task.plan));
        let plans = std::iter::once(("0".to_owned(), &self.plan)).chain(steps);
        plans.filter_map(move |(number, plan)| {
            Some((number, plan.split_once(mark)?.1.split(')').next()?))
        })
    }

    /// Each step whose plan names a sub-step that it does not have, with that number.
    pub fn plans_pointing_nowhere(&self) -> Vec<(String, String)> {
        let outline = self.outline();
        let numbers: FxHashSet<&str> = outline.iter().map(|step| step.number.as_str()).collect();
        let named = outline.iter().flat_map(|step| {
            steps_named(&step.task.plan)
                .into_iter()
                .map(|number| (step.number.clone(), number))
        });
        named
            .filter(|(step, number)| is_below(number, step) && !numbers.contains(number.as_str()))
            .collect()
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
            let (position, _) = (1..).zip(tasks.iter()).find(|(position, task)| {
                !covered.contains(position) && task.screened_out.is_empty()
            })?;
            Some((
                step.unwrap_or("0").to_owned(),
                step.map_or(position.to_string(), |step| format!("{step}.{position}")),
            ))
        };
        std::iter::once((None, &self.plan, &self.tasks))
            .chain(plans)
            .filter_map(left_out)
            .collect()
    }
}
