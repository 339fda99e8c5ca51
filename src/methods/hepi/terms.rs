//! An action's weights and ratings, and where they come from.

use std::fmt;

use super::{curves, error::HepiError, questionnaire, tables};
use crate::{
    methods::sheet::Flags,
    model::{
        Choice,
        methods::{HepiData, Muster, MusterAction, MusterPsf, Reading},
    },
};

/// One factor's weight and rating.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    pub weight: f64,
    pub rating: f64,
    pub optimal: Option<f64>,
}

impl Term {
    pub fn improved(self, percent: f64) -> Result<f64, HepiError> {
        match self.optimal {
            _ if percent == 0.0 => Ok(self.rating),
            Some(optimal) if optimal >= self.rating => {
                Ok(self.rating + (optimal - self.rating) * percent / 100.0)
            }
            Some(optimal) => Err(HepiError::OptimalBelowRating {
                optimal,
                rating: self.rating,
            }),
            None => Err(HepiError::NoOptimalRating),
        }
    }
}

/// Where the weights and ratings come from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TermsOrigin {
    Judged,
    Imported,
    Published,
}

impl fmt::Display for TermsOrigin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Judged => "judged",
            Self::Imported => "imported",
            Self::Published => "published",
        })
    }
}

/// An action's six terms, in the order of `MusterPsf`.
pub struct Terms {
    pub origin: TermsOrigin,
    pub terms: Vec<Term>,
}

/// The action with its phase's judgement wherever it has none of its own.
pub fn with_its_phase(muster: &Muster, action: &MusterAction) -> MusterAction {
    let mut whole = action.clone();
    let Some(phase) = action.phase.and_then(|phase| muster.phases.get(&phase)) else {
        return whole;
    };
    for (psf, shared) in phase.judged.iter() {
        let own: &mut Reading = whole.judged.entry(*psf);
        own.weight = own.weight.or(shared.weight);
        own.rating = own.rating.or(shared.rating);
        own.optimal = own.optimal.or(shared.optimal);
    }
    whole.consequence = action.consequence.or(phase.consequence);
    whole.severity = action.severity.or(phase.severity);
    // The phase's reason does not explain an exception to it.
    if !is_judged(action) && action.why.is_empty() {
        whole.why = phase.why.clone();
    }
    whole
}

pub fn is_judged(action: &MusterAction) -> bool {
    action
        .judged
        .iter()
        .any(|(_, reading)| reading.weight.is_some() || reading.rating.is_some())
}

fn judged(action: &MusterAction) -> Result<Vec<Term>, HepiError> {
    let term = |psf: &MusterPsf| {
        let reading = action.judged.get(psf).cloned().unwrap_or_default();
        let (weight, rating) = reading
            .weight
            .zip(reading.rating)
            .ok_or(HepiError::NotJudged { psf: *psf })?;
        Ok(Term {
            weight: weight.get(),
            rating: rating.get(),
            optimal: reading.optimal.map(|optimal| optimal.get()),
        })
    };
    MusterPsf::ALL.iter().map(term).collect()
}

/// `action` already holds what its phase gives.
pub fn of(
    data: &HepiData,
    muster: &Muster,
    action: &MusterAction,
    flags: &mut Flags,
) -> Result<Terms, HepiError> {
    if is_judged(action) {
        flags.expect_reason(&action.why, "the judged weights and ratings");
        return Ok(Terms {
            origin: TermsOrigin::Judged,
            terms: judged(action)?,
        });
    }
    if let Some(own) = action.number.and_then(|number| data.curves.get(&number)) {
        flags.expect_reason(&data.curves_source, "the source of the curves");
        let rankings = questionnaire::rankings(muster, flags)?;
        return Ok(Terms {
            origin: TermsOrigin::Imported,
            terms: curves::read(own, rankings, flags)?,
        });
    }
    let published = &tables().published;
    let mut own = Flags::default();
    let is_first = action
        .number
        .is_some_and(|number| number.get() == published.action);
    if !is_first || questionnaire::rankings(muster, &mut own) != Ok(published.rankings) {
        return Err(HepiError::NoData);
    }
    flags.absorb("", own);
    let term = |index: usize| Term {
        weight: published.weights[index],
        rating: published.ratings[index],
        optimal: Some(published.optimal[index]),
    };
    Ok(Terms {
        origin: TermsOrigin::Published,
        terms: (0..MusterPsf::ALL.len()).map(term).collect(),
    })
}
