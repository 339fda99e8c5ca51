//! A nominal HEP, moved between its bounds by the audit of the attributes behind the error.

use super::{
    Standing, attributes_of, error::AuditError, name, of_scenario, standing, tables, title,
    weights, words, worksheet,
};
use crate::{
    methods::{
        panel,
        sheet::{
            Case, Flags, Form, FurtherResult, Piece, Plot, Quantity, Scope, Sheet, Style, exact,
            point_value,
        },
    },
    model::{
        Choice, Method, figure,
        methods::{Adjustment, Attribute, Audit, Bounds, LibraryError},
    },
};

pub static SHEET: Sheet = Sheet {
    key: "human_factors",
    scope: Scope::Event(Method::HumanFactors),
    words,
    assess,
    explain,
    form,
    parts,
    distribution: point_value,
};

fn library(sheet: &Adjustment) -> Option<(f64, f64)> {
    tables().library.get(&sheet.error?).copied()
}

pub fn nominal(sheet: &Adjustment) -> Result<f64, AuditError> {
    let typed = sheet.nominal.map(|nominal| nominal.get());
    typed
        .or(library(sheet).map(|(nominal, _)| nominal))
        .ok_or(AuditError::NoNominalHep)
}

/// The HEP of the best and of the worst plant.
pub fn bounds(sheet: &Adjustment) -> Result<(f64, f64), AuditError> {
    let p = nominal(sheet)?;
    let factor = sheet
        .error_factor
        .map(|factor| factor.get())
        .or(library(sheet).map(|(_, factor)| factor));
    let factor = factor.ok_or(AuditError::NoErrorFactor);
    let odds = (1.0 - p) / p;
    match rule(sheet) {
        Bounds::Odds => {
            factor.map(|factor| (1.0 / (1.0 + odds * factor), 1.0 / (1.0 + odds / factor)))
        }
        Bounds::Ratio => factor.map(|factor| (p / factor, (p * factor).min(1.0))),
        Bounds::Typed => match sheet
            .lower
            .zip(sheet.upper)
            .ok_or(AuditError::BoundMissing)?
        {
            (lower, upper) if lower > upper => Err(AuditError::BoundsCrossed { lower, upper }),
            (lower, upper) => Ok((lower.get(), upper.get())),
        },
    }
}

fn rule(sheet: &Adjustment) -> Bounds {
    let typed = sheet.lower.is_some() || sheet.upper.is_some();
    sheet
        .bounds
        .unwrap_or(if typed { Bounds::Typed } else { Bounds::Odds })
}

/// `quality` is beta: 0 for the worst plant and 1 for the best.
pub fn between((lower, upper): (f64, f64), quality: f64) -> f64 {
    upper * (lower / upper).powf(quality)
}

/// One attribute's part in an adjusted HEP.
pub struct Term {
    pub attribute: Attribute,
    /// Its share among the chosen attributes.
    pub weight: f64,
    /// From 0 to 1.
    pub rating: f64,
}

fn chosen(sheet: &Adjustment) -> impl Iterator<Item = Attribute> {
    sheet
        .attributes
        .iter()
        .filter(|(_, bearing)| bearing.influence.is_some())
        .map(|(one, _)| *one)
}

pub fn terms(
    case: Case<'_>,
    sheet: &Adjustment,
    flags: &mut Flags,
) -> Result<Vec<Term>, AuditError> {
    chosen(sheet).next().ok_or(AuditError::NoAttributeChosen)?;
    let audit = of_scenario(case.session, case.scenario)?;
    let weights = weights::in_use(case.session, flags)?;
    let sum: f64 = chosen(sheet)
        .map(|attribute| weights[attribute as usize])
        .sum();
    let term = |attribute: Attribute| match standing(audit, attribute) {
        Standing::Rated(level) => {
            if level.partial {
                flags.gap(format!("not every assessor has rated {}", title(attribute)));
            }
            Ok(Term {
                attribute,
                weight: weights[attribute as usize] / sum,
                rating: (level.value - 1.0) / 4.0,
            })
        }
        _ => Err(AuditError::AttributeUnrated {
            audit: name(case.session, audit),
            attribute: title(attribute),
        }),
    };
    chosen(sheet).map(term).collect()
}

pub fn quality(terms: &[Term]) -> f64 {
    terms.iter().map(|term| term.weight * term.rating).sum()
}

/// The HEP at each audited facility, if there are several.
fn parts(case: Case<'_>) -> Vec<FurtherResult> {
    let audits = &case.session.methods.audits;
    let at = |audit: &Audit| {
        let mut elsewhere = case.scenario.clone();
        elsewhere.methods.audit = Some(audit.id.clone());
        let mut hep = assess(Case {
            scenario: &elsewhere,
            ..case
        });
        hep.flags.notes.clear();
        FurtherResult::under(&audit.id, name(case.session, audit), hep)
    };
    audits.iter().filter(|_| audits.len() > 1).map(at).collect()
}

fn assess(case: Case<'_>) -> Quantity {
    let sheet = case.event.human_factors.clone().unwrap_or_default();
    Quantity::reach(|flags| {
        let (lower, upper) = bounds(&sheet)?;
        let terms = terms(case, &sheet, flags)?;
        if terms.len() > tables().most_attributes {
            let most = tables().most_attributes;
            flags.warn(
                "too-many-attributes",
                format!(
                    "{} attributes are chosen; the method keeps {most} at most",
                    terms.len()
                ),
            );
        }
        if sheet.already_shaped {
            flags.warn(
                "shaped-twice",
                "the nominal HEP already reflects performance shaping factors, so the same conditions count twice",
            );
        }
        if rule(&sheet) == Bounds::Typed && !(lower..=upper).contains(&nominal(&sheet)?) {
            flags.warn(
                "nominal-outside-bounds",
                "the nominal HEP lies outside the typed bounds",
            );
        }
        if sheet.nominal.is_some() {
            flags.expect_reason(&sheet.source, "the source of the nominal HEP");
        }
        if case.session.methods.audits.len() > 1 {
            flags.note(format!(
                "this is the HEP at {}",
                name(case.session, of_scenario(case.session, case.scenario)?)
            ));
        }
        let beta = quality(&terms);
        let formula = format!(
            "{0} x ({1} / {0})^{2}",
            exact(upper),
            exact(lower),
            exact(beta)
        );
        Ok(Quantity::held(&formula, between((lower, upper), beta), 0.0))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let sheet = case.event.human_factors.clone().unwrap_or_default();
    let (Ok(p), Ok(bounds), Ok(mut terms)) = (
        nominal(&sheet),
        bounds(&sheet),
        terms(case, &sheet, &mut Flags::default()),
    ) else {
        return Vec::new();
    };
    let room = |term: &Term| term.weight * (1.0 - term.rating);
    terms.sort_by(|a, b| room(b).total_cmp(&room(a)));
    let beta = quality(&terms);
    let typed = sheet.nominal.is_some();
    let hep = between(bounds, beta);
    let origin = sheet
        .error
        .filter(|_| !typed)
        .map_or(sheet.source.or("no source recorded"), |error| error.label());
    let rows = terms.iter().map(|term| {
        let bearing = sheet
            .attributes
            .get(&term.attribute)
            .cloned()
            .unwrap_or_default();
        let influence = bearing
            .influence
            .map(|grade| grade.to_string())
            .unwrap_or_default();
        [
            title(term.attribute),
            influence,
            exact(term.weight),
            exact(term.rating),
            figure(room(term)),
            bearing.why.to_string(),
        ]
    });
    let points = (0..=40)
        .map(|step| f64::from(step) / 40.0)
        .map(|beta| (beta, between(bounds, beta)))
        .collect();
    let marks = vec![(format!("this plant: {}", figure(hep)), beta, hep)];
    vec![
        Piece::facts([
            (
                "Facility",
                of_scenario(case.session, case.scenario)
                    .map(|audit| name(case.session, audit))
                    .unwrap_or_default(),
            ),
            (
                "Role",
                sheet.role.map(|role| role.to_string()).unwrap_or_default(),
            ),
            ("Nominal HEP", format!("{} ({origin})", exact(p))),
            (
                "Bounds",
                format!(
                    "{} to {}, {}",
                    exact(bounds.0),
                    exact(bounds.1),
                    rule(&sheet)
                ),
            ),
            (
                "Beta",
                format!("{}, the sum of weight x rating", exact(beta)),
            ),
            ("HEP / nominal", figure(hep / p)),
        ]),
        Piece::table(
            "Attributes, the most room to improve first",
            &["Attribute", "Influence", "Weight", "Rating", "Room", "Why"],
            rows,
        ),
        Piece::chart(
            "HEP against the plant's quality",
            Plot::Curve {
                across: "Beta, from the worst plant to the best",
                up: "HEP",
                points,
                marks,
            },
        ),
    ]
}

fn form(case: Case<'_>, form: &mut Form) {
    let sheet = assessment!(case, human_factors);
    form.choice("error", "Kind of error", &at!(sheet, error))
        .describe(|index| {
            let (nominal, factor) = tables().library.get(LibraryError::ALL.get(index)?)?;
            Some((exact(*nominal), format!("Error factor {factor}.")))
        });
    let listed = |value: Option<f64>| {
        value
            .map(|value| format!("library: {}", exact(value)))
            .unwrap_or_default()
    };
    form.number("nominal", "Nominal HEP", &at!(sheet, nominal))
        .aside(listed(library(&sheet.value).map(|row| row.0)));
    form.number("error_factor", "Error factor", &at!(sheet, error_factor))
        .aside(listed(library(&sheet.value).map(|row| row.1)));
    form.text("source", "Source", &at!(sheet, source));
    form.toggle(
        "already_shaped",
        "PSFs already applied",
        &at!(sheet, already_shaped),
    );
    form.choice("bounds", "Bounds", &at!(sheet, bounds)).aside(
        bounds(&sheet.value)
            .map(|(lower, upper)| format!("{} to {}", figure(lower), figure(upper)))
            .unwrap_or_default(),
    );
    if rule(&sheet.value) == Bounds::Typed {
        form.number("lower", "  lower", &at!(sheet, lower));
        form.number("upper", "  upper", &at!(sheet, upper));
    }
    form.choice("role", "Role in the accident", &at!(sheet, role));
    form.page(
        "attributes",
        "Attributes behind it",
        format!("{} chosen", chosen(&sheet.value).count()),
        |form| {
            form.styled(Style::Levels);
            for (factor, heading) in &tables().factors {
                form.heading(heading);
                for attribute in attributes_of(factor) {
                    let bearing = at!(sheet, attributes).key(&attribute);
                    form.choice(
                        &format!("influence-{}", attribute.key()),
                        title(attribute),
                        &at!(bearing, influence),
                    )
                    .why(&at!(bearing, why));
                }
            }
        },
    );
    if case.session.methods.audits.is_empty() {
        worksheet::add_facility_row(case, form);
    }
    worksheet::facility_row(case, form);
    if let Ok(audit) = of_scenario(case.session, case.scenario) {
        form.heading(format!(
            "Audit of {}, shared by all its events",
            name(case.session, audit)
        ));
        let ratings = worksheet::ratings_slot(case, audit);
        let assessors = panel::members(&audit.assessors, "Assessor");
        for attribute in chosen(&sheet.value) {
            worksheet::level_rows(form, audit, &ratings, attribute, &assessors);
        }
    }
}
