//! The HEP of one event (§6.2.4).

use super::{Flags, Quantity};
use crate::{
    model::{Level, Psf, Worksheet, significant},
    templates::petro_hra::{Multiplier, factor, grade, tables},
};

/// The factors whose level changes the HEP, in worksheet order.
pub fn effects(sheet: &Worksheet) -> impl Iterator<Item = (Psf, Multiplier)> {
    let multipliers = sheet
        .ratings()
        .filter_map(|(psf, rating)| Some((psf, grade(psf, rating.level?)?.multiplier)));
    multipliers.filter(|(_, multiplier)| *multiplier != Multiplier::Times(1.0))
}

/// The factors that raise the HEP, strongest first.
pub fn drivers(sheet: &Worksheet) -> Vec<(Psf, Multiplier)> {
    let strength = |multiplier: Multiplier| match multiplier {
        Multiplier::Times(factor) => factor,
        Multiplier::Certain => f64::INFINITY,
    };
    let mut drivers: Vec<_> = effects(sheet)
        .filter(|(_, multiplier)| strength(*multiplier) > 1.0)
        .collect();
    drivers.sort_by(|a, b| strength(b.1).total_cmp(&strength(a.1)));
    drivers
}

fn listed(effects: impl IntoIterator<Item = (Psf, Multiplier)>) -> String {
    effects
        .into_iter()
        .map(|(psf, multiplier)| format!("{} {multiplier}", psf.short()))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Such as `Procedures x5, HMI x10`; empty if nothing raises the HEP.
pub fn drivers_text(sheet: &Worksheet) -> String {
    listed(drivers(sheet))
}

/// The same for what lowers it.
pub fn credits_text(sheet: &Worksheet) -> String {
    listed(
        effects(sheet).filter(
            |(_, multiplier)| matches!(multiplier, Multiplier::Times(factor) if *factor < 1.0),
        ),
    )
}

/// The nominal HEP times the multipliers, or the factor that makes failure certain.
fn product(sheet: &Worksheet) -> Result<f64, Psf> {
    let product =
        effects(sheet).try_fold(
            tables().nominal,
            |product, (psf, multiplier)| match multiplier {
                Multiplier::Times(factor) => Ok(product * factor),
                Multiplier::Certain => Err(psf),
            },
        )?;
    // The true product is a short decimal. Restoring it keeps binary rounding from tipping it over a bound.
    Ok(format!("{product:.11e}").parse().unwrap_or(product))
}

pub fn hep(sheet: &Worksheet) -> f64 {
    product(sheet).map_or(1.0, |product| product.clamp(tables().floor, 1.0))
}

/// The HEP if one factor had this level.
pub fn hep_with(sheet: &Worksheet, psf: Psf, level: Level) -> Option<f64> {
    let mut changed = sheet.clone();
    changed.set(psf, Some(level)).ok()?;
    Some(hep(&changed))
}

/// The HEP with every recorded doubt settled for the better, and for the worse. `None` if none is recorded.
pub fn judged_range(sheet: &Worksheet) -> Option<[f64; 2]> {
    sheet
        .ratings()
        .find(|(_, rating)| rating.doubts().next().is_some())?;
    let mut ends = [sheet.clone(), sheet.clone()];
    for (psf, rating) in sheet.ratings() {
        let levels = || {
            rating
                .doubts()
                .chain([rating.level.unwrap_or(Level::Nominal)])
        };
        ends[0].rating_mut(psf).level = levels().max_by_key(|level| level.standing());
        ends[1].rating_mut(psf).level = levels().min_by_key(|level| level.standing());
    }
    Some(ends.each_ref().map(hep))
}

/// The next worse and the next better level of a factor. Unscored counts as nominal.
pub fn neighbours(psf: Psf, level: Option<Level>) -> (Option<Level>, Option<Level>) {
    let here = level.map_or(Level::Nominal, Level::standing);
    let scale = || {
        factor(psf)
            .levels
            .iter()
            .map(|grade| grade.level)
            .filter(|level| level.standing() == *level)
    };
    (
        scale().rfind(|level| *level < here),
        scale().find(|level| *level > here),
    )
}

pub fn quantify(sheet: &Worksheet) -> Quantity {
    let probability = hep(sheet);
    let exact = |number: f64| significant(number, 12);
    let unbounded = product(sheet)
        .ok()
        .filter(|product| *product != probability);
    let factors: String = effects(sheet)
        .map(|(_, multiplier)| multiplier.to_string().replace('x', " x "))
        .collect();
    let nominal = tables().nominal;
    let working = match (product(sheet), unbounded) {
        (Err(psf), _) => format!("{} makes failure certain: 1", psf.short()),
        (_, Some(raw)) if raw > probability => {
            format!("{nominal}{factors} = {}, cut to 1", exact(raw))
        }
        (_, Some(raw)) => {
            format!(
                "{nominal}{factors} = {}, lifted to {}",
                exact(raw),
                exact(probability)
            )
        }
        _ if factors.is_empty() => format!("{nominal} x 1 = {nominal}"),
        _ => format!("{nominal}{factors} = {}", exact(probability)),
    };
    let names = |psfs: Vec<Psf>, what: &str| {
        let list = psfs
            .iter()
            .map(|psf| psf.short())
            .collect::<Vec<_>>()
            .join(", ");
        (!psfs.is_empty()).then(|| {
            format!(
                "{what}: {}",
                if psfs.len() == 9 {
                    "all nine PSFs"
                } else {
                    &list
                }
            )
        })
    };
    let unconfirmed = sheet
        .ratings()
        .filter(|(_, rating)| rating.unconfirmed)
        .map(|(psf, _)| psf);
    let unknown = sheet
        .ratings()
        .filter(|(_, rating)| rating.level == Some(Level::InsufficientInformation));
    let gaps = [
        names(
            sheet.unscored().collect(),
            "not scored, and by our default counted as x1",
        ),
        names(
            unconfirmed.collect(),
            "copied from another scenario and not confirmed",
        ),
    ];
    let caveat = names(
        unknown.map(|(psf, _)| psf).collect(),
        "insufficient information, counted as x1",
    );
    Quantity {
        unbounded,
        flags: Flags {
            gaps: gaps.into_iter().flatten().collect(),
            notes: caveat.into_iter().collect(),
            ..Flags::default()
        },
        ..Quantity::of(probability, working)
    }
}
