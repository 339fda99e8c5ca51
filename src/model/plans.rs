//! Plans name their steps by number, so they must follow when the outline is renumbered.

use rustc_hash::FxHashMap;

use super::{Id, Numbered, Scenario};

/// Only after one of these, or after no word at all, is `2.1` a step: not in "exceeds 2.1" or "section 2.1".
const BEFORE_A_STEP: &str =
    "do then to and or step steps after before until of repeat with from else through either both once if when";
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

fn is_below(number: &str, step: &str) -> bool {
    number.strip_prefix(step).is_some_and(|rest| rest.starts_with('.'))
}

impl Scenario {
    /// Brings the plans up to date after the outline has changed from `before`, and names those that
    /// were rewritten or whose sub-steps changed.
    ///
    /// A plan's own sub-steps keep their positions, since "2.1 to 2.3" is a range; any other step is followed by id.
    pub fn renumber_plans(&mut self, before: &Self) -> Vec<String> {
        let (old, new) = (before.outline(), self.outline());
        let (was, now) = (before.outline_index(), self.outline_index());
        let ids: FxHashMap<&str, &Id> = old.iter().map(|step| (step.number.as_str(), &step.task.id)).collect();
        let order = |tasks: &super::List<super::Task>| tasks.iter().map(|task| task.id.clone()).collect::<Vec<Id>>();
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
            let plan = rewrite(&step.task.plan, |number| {
                if is_below(number, &earlier.number) { Some(own(number)) } else { followed(number) }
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
        let (outline, mut found) = (self.outline(), Vec::new());
        let numbers: rustc_hash::FxHashSet<&str> = outline.iter().map(|step| step.number.as_str()).collect();
        for step in &outline {
            rewrite(&step.task.plan, |number| {
                found.extend(
                    (is_below(number, &step.number) && !numbers.contains(number))
                        .then(|| (step.number.clone(), number.to_owned())),
                );
                None
            });
        }
        found
    }
}
