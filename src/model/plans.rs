//! Plans name their steps by number, so they must follow when the outline is renumbered.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Id, List, Numbered, Scenario, Task, Text};

/// Only after one of these, or after no word at all, is `2.1` a step: not in "exceeds 2.1" or "section 2.1".
const BEFORE_A_STEP: &str =
    "do then to and or step steps after before until of repeat with from else through either both once if when round";
/// Before one of these it is a quantity. A longer word that begins with one of three letters or more counts too.
const UNITS: &str = "s m h kg mm cm km kn % ° sec min hour bar psi knot degree times metre meter percent ton";

fn is_step(before: &str, after: &str) -> bool {
    let not_of_a_word = |c: char| !c.is_alphabetic() && !"%°§".contains(c);
    let word_before = before.trim_end().rsplit(not_of_a_word).next().unwrap_or_default().to_lowercase();
    let word_after = after.trim_start().split(not_of_a_word).next().unwrap_or_default().to_lowercase();
    let is_unit = |unit: &str| word_after == unit || ((unit.len() >= 3 || unit == "°") && word_after.starts_with(unit));
    (word_before.is_empty() || BEFORE_A_STEP.split(' ').any(|word| word == word_before))
        && !before.trim_end().ends_with(['<', '>', '='])
        && !UNITS.split(' ').any(is_unit)
}

/// Offers each step number with a dot in it, such as `2.1`, for replacement.
fn rewrite(plan: &str, mut replace: impl FnMut(&str) -> Option<String>) -> String {
    let (mut done, mut rest) = (String::new(), plan);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let length = rest[start..].find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len() - start);
        let number = rest[start..start + length].trim_end_matches('.');
        let (before, after) = (&rest[..start], &rest[start + number.len()..]);
        let is_step = number.contains('.') && is_step(before, after);
        done += before;
        done += &is_step.then(|| replace(number)).flatten().unwrap_or_else(|| number.to_owned());
        rest = after;
    }
    done + rest
}

fn steps_named(plan: &str) -> Vec<String> {
    let mut named = Vec::new();
    rewrite(plan, |number| {
        named.push(number.to_owned());
        None
    });
    named
}

fn depth(number: &str) -> usize {
    number.matches('.').count()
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
    /// Brings the plans up to date after the outline has changed from `before`, and names those that
    /// were rewritten or whose sub-steps changed.
    ///
    /// Steps are followed by id. But when a plan's own sub-steps change places, or one that it names is gone, they
    /// keep their positions, since "2.1 to 2.3" is a range.
    pub fn renumber_plans(&mut self, before: &Self) -> Vec<String> {
        let (old, new) = (before.outline(), self.outline());
        let (was, now) = (before.outline_index(), self.outline_index());
        let ids: FxHashMap<&str, &Id> = old.iter().map(|step| (step.number.as_str(), &step.task.id)).collect();
        let order = |tasks: &List<Task>| tasks.iter().map(|task| task.id.clone()).collect::<Vec<Id>>();
        let numbered = |plan: &str| plan.contains(|c: char| c.is_ascii_digit());
        let mut doubtful: Vec<String> = Vec::new();
        doubtful.extend((numbered(&self.plan) && order(&self.tasks) != order(&before.tasks)).then(|| "0".into()));
        let followed = |number: &str| Some(now.get(ids.get(number)?)?.number.clone());
        let mut plans: Vec<(Id, String)> = Vec::new();
        let untouched =
            |step: &Numbered<'_>| was.get(&step.task.id).filter(|earlier| earlier.task.plan == step.task.plan).cloned();
        for (step, earlier) in
            new.iter().filter(|step| numbered(&step.task.plan)).filter_map(|step| Some((step, untouched(step)?)))
        {
            let own = |number: &str| format!("{}{}", step.number, &number[earlier.number.len()..]);
            let positions: Vec<usize> =
                earlier.task.steps.iter().filter_map(|task| step.task.steps.position(&task.id)).collect();
            let mut named = steps_named(&step.task.plan).into_iter().filter(|number| is_below(number, &earlier.number));
            let stays = |number: String| {
                followed(&number).is_some_and(|new| {
                    is_below(&new, &step.number) && depth(&new) - step.depth == depth(&number) - earlier.depth
                })
            };
            let by_position = !positions.is_sorted() || !named.all(stays);
            let plan = rewrite(&step.task.plan, |number| {
                if by_position && is_below(number, &earlier.number) { Some(own(number)) } else { followed(number) }
            });
            doubtful.extend(
                (plan != *step.task.plan || order(&step.task.steps) != order(&earlier.task.steps))
                    .then(|| step.number.clone()),
            );
            plans.extend((plan != *step.task.plan).then(|| (step.task.id.clone(), plan)));
        }
        if self.plan == before.plan {
            self.plan = rewrite(&before.plan, followed).into();
        }
        for (id, plan) in plans {
            self.task_mut(&id).into_iter().for_each(|task| task.plan = plan.as_str().into());
        }
        doubtful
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
