//! Probabilities in the analyst's own text that are no longer among the results.

use super::{Finding, Rule, Spot, Subject, Wording};
use crate::{
    analysis::{
        reduction::Appraiser,
        tools::all_further_results,
        trees::{Solution, solve},
        uncertainty::JudgedRange,
    },
    model::{Scenario, Session, significant},
};

/// The numbers below 1 in a text, such as `0.257` or `2e-5`, but not those with a unit, such as `0.5 s`.
fn small_numbers(text: &str) -> Vec<(&str, f64)> {
    const UNITS: [&str; 7] = ["s", "min", "h", "m", "bar", "%", "times"];
    let is_punctuation = |letter: char| !letter.is_alphanumeric() && letter != '%';
    let words: Vec<&str> = text
        .split_whitespace()
        .map(|word| word.trim_matches(is_punctuation))
        .collect();
    let number = |(place, word): (usize, &&'_ str)| {
        let has_a_unit = words
            .get(place + 1)
            .is_some_and(|next| UNITS.contains(next));
        word.replace(',', ".")
            .parse::<f64>()
            .ok()
            .filter(|value| *value > 0.0 && *value < 1.0 && !has_a_unit)
    };
    words
        .iter()
        .enumerate()
        .filter_map(|word| Some((*word.1, number(word)?)))
        .collect()
}

fn results(session: &Session, scenario: &Scenario, solution: &Solution) -> Vec<f64> {
    let appraiser = Appraiser::new(session, scenario, solution);
    let gains = appraiser
        .ranked()
        .into_iter()
        .map(|(_, gain)| gain)
        .chain(appraiser.chosen());
    let mut totals: Vec<f64> = gains
        .filter_map(|gain| gain.after)
        .chain(solution.failure.value)
        .collect();
    totals.extend(
        JudgedRange::of_total(scenario, solution)
            .ends()
            .into_iter()
            .flatten(),
    );
    let frequency = scenario
        .event_tree
        .frequency
        .map(|frequency| frequency.get());
    let mut all: Vec<f64> = totals
        .iter()
        .filter_map(|total| Some(total * frequency?))
        .collect();
    all.extend(totals);
    all.extend(frequency);
    all.extend(scenario.criterion.probability.map(|limit| limit.get()));
    all.extend(scenario.criterion.frequency.map(|limit| limit.get()));
    all.extend(
        solution
            .events
            .iter()
            .chain(&solution.gates)
            .filter_map(|result| result.value),
    );
    all.extend(
        solution
            .branches
            .iter()
            .filter_map(|branch| branch.probability),
    );
    all.extend(
        solution
            .end_states
            .iter()
            .flat_map(|end| [end.probability, end.frequency])
            .flatten(),
    );
    all.extend(
        all_further_results(session, scenario, solution)
            .iter()
            .filter_map(|one| one.quantity.value),
    );
    // Not the swings: after one level is changed, the old total is always among them.
    all
}

fn finding(matter: &str, texts: [&str; 2], results: impl FnOnce() -> Vec<f64>) -> Option<Finding> {
    let written: Vec<(&str, f64)> = texts.into_iter().flat_map(small_numbers).collect();
    written.first()?;
    let results = results();
    let is_a_result = |number: f64| {
        (1..=4).any(|digits| {
            results
                .iter()
                .any(|one| significant(*one, digits) == significant(number, 6))
        })
    };
    let outdated: Vec<&str> = written
        .iter()
        .filter(|(_, number)| !is_a_result(*number))
        .map(|(word, _)| *word)
        .collect();
    outdated.first()?;
    let numbers = outdated.join(", ");
    let message = Wording::with_advice(
        format!(
            "The {matter}'s discussion or conclusions give {numbers}, which the results do not"
        ),
        "Update the text, or say where that is from",
    );
    Some(Finding::new(
        Rule::OutdatedNumber,
        matter,
        Spot::Conclusions,
        numbers.as_str(),
        message,
    ))
}

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject {
        session,
        scenario,
        solution,
    } = subject;
    let own = || results(session, scenario, solution);
    found.extend(finding(
        "scenario",
        [&scenario.discussion, &scenario.conclusions],
        own,
    ));
    if session
        .scenarios
        .at(0)
        .is_some_and(|first| first.id == scenario.id)
    {
        let others = session
            .scenarios
            .iter()
            .skip(1)
            .flat_map(|one| results(session, one, &solve(session, one)));
        found.extend(finding(
            "study",
            [&session.discussion, &session.conclusions],
            || others.chain(own()).collect(),
        ));
    }
}
