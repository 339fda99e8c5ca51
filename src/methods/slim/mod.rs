//! SLIM: a weighted index of ratings, turned into a HEP by a line through tasks of known HEP.

mod error;
pub(crate) mod worksheet;

pub use error::SlimError;
use serde::Deserialize;
use worksheet::{explain, form};

use super::{
    ahp::Group,
    panel::Pooled,
    sheet::{Case, Flags, Quantity, Scope, Sheet, exact, named, no_parts, point_value, rounded},
};
use crate::model::{
    Id, List, Method, Text,
    methods::{Anchor, Count, Judge, Slim, SlimFactor, SlimPanel},
};

pub static SHEET: Sheet = Sheet {
    key: "slim",
    scope: Scope::Event(Method::Slim),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

template!("slim.yaml");

/// SLIM's presets, from its template.
#[derive(Deserialize)]
pub struct Tables {
    pub presets: Vec<Preset>,
    pub anchors: List<Anchor>,
}

/// A ready set of factors.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    pub key: String,
    title: Text,
    keep_top: Option<Count>,
    pub factors: List<SlimFactor>,
}

/// log10(HEP) = slope x SLI + intercept.
pub struct Line {
    pub slope: f64,
    pub intercept: f64,
    /// The index and the HEP of each.
    anchors: Vec<(f64, f64)>,
}

impl Line {
    pub fn hep(&self, sli: f64) -> f64 {
        10_f64.powf(self.slope * sli + self.intercept)
    }
}

fn points(anchors: &List<Anchor>) -> Vec<(f64, f64)> {
    anchors
        .iter()
        .filter_map(|anchor| Some((anchor.sli?.get(), anchor.hep?.get())))
        .collect()
}

/// By least squares, which for two anchors is the line through both.
pub fn calibrate(panel: &SlimPanel, flags: &mut Flags) -> Result<Line, SlimError> {
    let anchors = points(&panel.anchors);
    if anchors.len() < 2 {
        return Err(SlimError::TooFewAnchors);
    }
    if anchors.len() < panel.anchors.len() {
        flags.gap("an anchor lacks its index or its HEP, and is left out");
    }
    if anchors.iter().all(|anchor| anchor.0 == anchors[0].0) {
        return Err(SlimError::AnchorsCoincide);
    }
    let mean =
        |of: fn(&(f64, f64)) -> f64| anchors.iter().map(of).sum::<f64>() / anchors.len() as f64;
    let index = mean(|anchor| anchor.0);
    let log = mean(|anchor| anchor.1.log10());
    let covariance: f64 = anchors
        .iter()
        .map(|(sli, hep)| (sli - index) * (hep.log10() - log))
        .sum();
    let slope = covariance
        / anchors
            .iter()
            .map(|(sli, _)| (sli - index).powi(2))
            .sum::<f64>();
    if slope > -1e-12 || !slope.is_finite() {
        return Err(SlimError::LineRises);
    }
    if anchors == points(&tables().anchors) {
        flags.warn(
            "slim-preset-anchors",
            "the anchors are the preset ones, which are our reading of a misprint and not data for these tasks",
        );
    }
    for anchor in panel.anchors.iter() {
        flags.expect_reason(&anchor.source, "an anchor's source");
    }
    Ok(Line {
        slope,
        intercept: log - slope * index,
        anchors,
    })
}

/// The factors that count, with their names.
fn kept<'a>(
    panel: &'a SlimPanel,
    flags: &mut Flags,
) -> Result<Vec<(&'a SlimFactor, String)>, SlimError> {
    let each = panel.factors.iter().enumerate();
    let mut factors: Vec<_> = each
        .map(|(index, factor)| (factor, named(&factor.title, "Factor", index)))
        .collect();
    factors.first().ok_or(SlimError::NoFactors)?;
    if let Some(keep) = panel
        .keep_top
        .map(|keep| keep.get() as usize)
        .filter(|keep| *keep < factors.len())
    {
        if let Some((_, name)) = factors
            .iter()
            .find(|(factor, _)| factor.rank_score.is_none())
        {
            return Err(SlimError::NoRankScore {
                keep,
                name: name.into(),
            });
        }
        let score = |factor: &SlimFactor| factor.rank_score.map_or(0.0, |score| score.get());
        factors.sort_by(|a, b| score(b.0).total_cmp(&score(a.0)));
        let last = &factors[keep - 1];
        let next = &factors[keep];
        if score(last.0) == score(next.0) {
            flags.warn(
                "slim-tie-at-cut",
                format!(
                    "{} is kept and {} is cut, though they rank the same",
                    last.1, next.1
                ),
            );
        }
        factors.truncate(keep);
    }
    Ok(factors)
}

fn ahp_group(factors: &[(&SlimFactor, String)]) -> Group {
    let items = factors
        .iter()
        .map(|(factor, name)| (factor.id.clone(), name.clone()))
        .collect();
    Group {
        key: Judge::TOP.into(),
        title: "The SLIM factors".into(),
        items,
    }
}

/// The id, name and normalised weight of each factor that counts.
pub fn weights(panel: &SlimPanel, flags: &mut Flags) -> Result<Vec<(Id, String, f64)>, SlimError> {
    let factors = kept(panel, flags)?;
    let mut judged = |(factor, name): &(&SlimFactor, String)| {
        let pooled = Pooled::of(&factor.weight, panel.judges.len(), |weight| {
            Some(weight.get())
        });
        let pooled = pooled.ok_or_else(|| SlimError::Unweighted { name: name.into() })?;
        if pooled.partial {
            flags.gap(format!("not every judge has weighted {name}"));
        }
        Ok(pooled.value)
    };
    let raw: Vec<f64> = match panel.weights_by_ahp {
        false => factors
            .iter()
            .map(&mut judged)
            .collect::<Result<_, SlimError>>()?,
        true => ahp_group(&factors).weights(&panel.judges, flags)?,
    };
    let sum = Some(raw.iter().sum::<f64>())
        .filter(|sum| *sum > 0.0)
        .ok_or(SlimError::NoWeight)?;
    let own_sum = |judge: &Judge| {
        let unagreed = factors
            .iter()
            .filter(|(factor, _)| factor.weight.agreed.is_none());
        unagreed
            .map(|(factor, _)| Some((*factor.weight.judges.get(&judge.id)?)?.get()))
            .sum::<Option<f64>>()
    };
    let sums = || panel.judges.iter().filter_map(own_sum);
    if !panel.weights_by_ahp
        && sums().fold(0.0, f64::max) > 2.0 * sums().fold(f64::INFINITY, f64::min)
    {
        flags.warn(
            "slim-weight-scales",
            "one judge's weights add to more than twice another's, so that judge dominates the mean; use one scale",
        );
    }
    Ok(factors
        .into_iter()
        .zip(raw)
        .map(|((factor, name), raw)| (factor.id.clone(), name, raw / sum))
        .collect())
}

/// One factor's weight and rating.
pub struct Term {
    pub name: String,
    pub weight: f64,
    pub rating: Pooled,
    pub why: Text,
}

pub fn terms(panel: &SlimPanel, sheet: &Slim, flags: &mut Flags) -> Result<Vec<Term>, SlimError> {
    let mut terms = Vec::new();
    let mut unrated = Vec::new();
    for (id, name, weight) in weights(panel, flags)?
        .into_iter()
        .filter(|(.., weight)| *weight > 0.0)
    {
        let opinions = sheet.ratings.get(&id).cloned().unwrap_or_default();
        let Some(rating) = Pooled::of(&opinions, panel.judges.len(), |score| Some(score.get()))
        else {
            unrated.push(name);
            continue;
        };
        if rating.partial {
            flags.gap(format!("not every judge has rated {name}"));
        }
        flags.expect_reason(&opinions.why, &name);
        terms.push(Term {
            name,
            weight,
            rating,
            why: opinions.why,
        });
    }
    if unrated.is_empty() {
        Ok(terms)
    } else {
        Err(SlimError::Unrated { factors: unrated })
    }
}

pub fn index(terms: &[Term]) -> f64 {
    terms
        .iter()
        .map(|term| term.weight * term.rating.value)
        .sum()
}

pub fn hep(panel: &SlimPanel, sheet: &Slim, flags: &mut Flags) -> Result<Quantity, SlimError> {
    let sli = index(&terms(panel, sheet, flags)?);
    let line = calibrate(panel, flags)?;
    let beyond = |side: fn(&f64, &f64) -> bool| {
        line.anchors
            .iter()
            .all(|anchor| side(&rounded(sli), &anchor.0))
    };
    if beyond(f64::lt) || beyond(f64::gt) {
        flags.warn(
            "slim-extrapolated",
            format!(
                "the index {} lies outside the anchors, so the HEP is extrapolated",
                exact(sli)
            ),
        );
    }
    let sign = if line.intercept < 0.0 { '-' } else { '+' };
    let formula = format!(
        "10^({} x SLI {} {sign} {})",
        exact(line.slope),
        exact(sli),
        exact(line.intercept.abs())
    );
    Ok(Quantity::held(&formula, line.hep(sli), 0.0))
}

fn assess(case: Case<'_>) -> Quantity {
    let sheet = case.event.slim.clone().unwrap_or_default();
    Quantity::reach(|flags| Ok(hep(&case.scenario.methods.slim, &sheet, flags)?))
}

#[cfg(test)]
pub(super) mod tests;
