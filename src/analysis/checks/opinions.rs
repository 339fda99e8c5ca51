//! Rules that hold the HEPs against what analysts and operators think.

use super::{Finding, Rule, Spot, Subject, Wording};
use crate::{
    analysis::magnitude::far_apart,
    methods::petro_hra,
    model::{Choice, Event, Psf, Rating, Scenario, evidence::Citation, figure},
};

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let mut ranked: Vec<(u32, f64, &Event)> = Vec::new();
    for (event, quantity) in subject.scenario.events.iter().zip(&subject.solution.events) {
        found.extend(analysts(subject, event));
        found.extend(one_sided(subject.scenario, event));
        let Some(hep) = quantity.value else { continue };
        ranked.extend(event.operators.rank.map(|rank| (rank, hep, event)));
        if let Some(estimate) = event
            .operators
            .estimate
            .filter(|estimate| far_apart(estimate.get(), hep))
        {
            let message = Wording::with_advice(
                format!(
                    "the operators expect {estimate}, over 10 times (our default) from the HEP, {}",
                    quantity.shown()
                ),
                "Discuss which is right",
            );
            let finding = Finding::on(
                event,
                Rule::OperatorsDiffer,
                "",
                format!("operators {estimate}, HEP {}", figure(hep)),
                message,
            );
            found.push(Finding {
                spot: Spot::Operators(event.id.clone()),
                ..finding
            });
        }
    }
    found.extend(ranking(ranked));
}

/// Whether the answer is disputed by, or disagrees with, answers of which the rating cites none.
fn lacks_the_other_side(scenario: &Scenario, rating: &Rating, cited: &Citation) -> Option<bool> {
    let Citation::Answer {
        interview,
        question,
    } = cited
    else {
        return None;
    };
    let interview = scenario.interviews.get(interview)?;
    let opposed = interview.opposed_to(interview.answers.get(question)?);
    Some(!opposed.is_empty() && !opposed.iter().any(|other| rating.cites.contains(other)))
}

fn one_sided(scenario: &Scenario, event: &Event) -> Vec<Finding> {
    let Some(sheet) = event.worksheet() else {
        return Vec::new();
    };
    let finding = |(psf, rating): (Psf, &Rating)| {
        let cited = rating
            .cites
            .iter()
            .find(|cited| lacks_the_other_side(scenario, rating, cited) == Some(true))?;
        let message = Wording::with_advice(
            format!("{} cites one side of a disagreement", psf.short()),
            "Cite the other too, or say why it does not count",
        );
        Some(
            Finding::on(
                event,
                Rule::OneSideCited,
                psf.key(),
                format!("{cited} for {}", rating.level?.key()),
                message,
            )
            .at(psf),
        )
    };
    sheet.ratings().filter_map(finding).collect()
}

fn analysts(subject: &Subject<'_>, event: &Event) -> Option<Finding> {
    let sheets = subject
        .scenario
        .scorings
        .iter()
        .filter_map(|scoring| Some((scoring.label(), scoring.worksheets.get(&event.id)?)));
    let heps = || {
        sheets
            .clone()
            .filter(|(_, sheet)| sheet.unscored().next().is_none())
            .map(|(who, sheet)| (who, petro_hra::hep(sheet)))
    };
    let lowest = heps().min_by(|a, b| a.1.total_cmp(&b.1))?;
    let highest = heps().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let low = figure(lowest.1);
    let high = figure(highest.1);
    let message = Wording::with_advice(
        format!(
            "{} gets {low} and {} gets {high}, over 10 times apart",
            lowest.0, highest.0
        ),
        "Compare the levels",
    );
    let finding = Finding::on(
        event,
        Rule::AnalystsDiffer,
        "",
        format!("{low} and {high}"),
        message,
    );
    far_apart(lowest.1, highest.1).then(|| Finding {
        spot: Spot::Consensus(event.id.clone()),
        ..finding
    })
}

/// The pair whose HEPs go most strongly against the operators' order.
fn ranking(mut ranked: Vec<(u32, f64, &Event)>) -> Option<Finding> {
    // Within a shared rank the highest comes first, so that no pair inside it counts as reversed.
    ranked.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
    let mut lowest = *ranked.first()?;
    let pairs = ranked.iter().map(|later| {
        let earlier = lowest;
        lowest = if later.1 < lowest.1 { *later } else { lowest };
        (earlier, *later)
    });
    let reversed = pairs.filter(|(earlier, later)| later.1 > earlier.1 * (1.0 + 1e-9));
    let ((_, low, feared), (_, high, other)) =
        reversed.max_by(|a, b| (a.1.1 / a.0.1).total_cmp(&(b.1.1 / b.0.1)))?;
    let low = figure(low);
    let high = figure(high);
    let message = Wording::with_advice(
        format!(
            "The operators rank \"{}\" as likelier than \"{}\", but the HEPs are {low} and {high}",
            feared.label(),
            other.label()
        ),
        "Discuss which is right",
    );
    let facts = format!("{} {low} before {} {high}", feared.id, other.id);
    let finding = Finding::new(
        Rule::OperatorsDiffer,
        "",
        Spot::Operators(feared.id.clone()),
        facts,
        message,
    );
    Some(Finding {
        events: vec![feared.id.clone(), other.id.clone()],
        ..finding
    })
}
