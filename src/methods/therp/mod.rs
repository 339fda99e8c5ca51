//! THERP: a task fails if any of its error elements does. SLIM supplies what the handbook lacks.

mod error;
pub(crate) mod printed;

use error::TherpError;
use serde::Deserialize;

use super::{
    Distribution, at_least_one,
    dependence::conditional,
    sheet::{
        Alternative, Bar, Case, Flags, Form, InputSlot, Piece, Quantity, Scope, Sheet, Style,
        exact, named, no_parts, rounded,
    },
    slim,
};
use crate::model::{
    Choice, Dependence, Method, figure,
    methods::{Element, Modifier, Person, SlimPanel},
};

pub static SHEET: Sheet = Sheet {
    key: "therp",
    scope: Scope::Event(Method::Therp),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: |_, hep| Distribution::between(hep, bounds(hep)),
};

template!("therp.yaml");

/// THERP's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    bounds: Bounds,
    pump_tasks: Vec<printed::PumpTask>,
}

/// The uncertainty bounds for each range of HEP.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Bounds {
    low_below: f64,
    high_above: f64,
    low: (f64, f64),
    middle: (f64, f64),
    high: (f64, f64),
    floor: f64,
}

/// The lower and the upper uncertainty bound.
pub fn bounds(hep: f64) -> (f64, f64) {
    let table = &tables().bounds;
    let (down, up) = match rounded(hep) {
        low if low < table.low_below => table.low,
        high if high > table.high_above => table.high,
        _ => table.middle,
    };
    ((hep / down).max(table.floor).min(hep), (hep * up).min(1.0))
}

pub fn bounds_text(hep: f64) -> String {
    let (lower, upper) = bounds(hep);
    format!("{} to {}", figure(lower), figure(upper))
}

/// An element's value after each step.
pub struct Steps {
    pub nominal: f64,
    pub team: f64,
    pub modifier: f64,
    pub hep: f64,
}

fn team(element: &Element) -> impl Iterator<Item = Person> + Clone {
    Person::all().take(element.people.map_or(1, |people| people.get() as usize))
}

/// The mean over the team.
fn mean(element: &Element, factor: &Modifier) -> Option<f64> {
    let given = team(element).map(|person| Some((*factor.multipliers.get(&person)?)?.get()));
    Some(given.sum::<Option<f64>>()? / team(element).count() as f64)
}

fn nominal(panel: &SlimPanel, element: &Element, flags: &mut Flags) -> Result<f64, TherpError> {
    if let Some(typed) = element.nominal {
        flags.expect_reason(&element.reference, "the handbook reference");
        return Ok(typed.get());
    }
    if let Some(key) = &element.printed {
        let printed = printed::find(key).ok_or(TherpError::UnknownPrintedValue {
            key: key.to_string(),
        })?;
        if printed.is_whole_task && (team(element).count() > 1 || !element.factors.is_empty()) {
            flags.warn(
                "therp-counted-twice",
                "the printed value already includes a team and factors, and yours are applied on top",
            );
        }
        return Ok(printed.hep);
    }
    if element.slim.ratings.is_empty() {
        return Err(TherpError::NoNominalHep);
    }
    slim::hep(panel, &element.slim, flags)?
        .value
        .ok_or(TherpError::NoSlimResult)
}

fn printed_value(element: &Element) -> Option<&'static printed::Printed> {
    printed::find(element.printed.as_ref()?)
}

pub fn steps(panel: &SlimPanel, element: &Element, flags: &mut Flags) -> Result<Steps, TherpError> {
    let nominal = nominal(panel, element, flags)?;
    let others = team(element).skip(1).map(|person| {
        let level = element.dependence.get(&person).copied().flatten();
        Ok(conditional(
            nominal,
            level.ok_or(TherpError::NoDependence { person })?,
        ))
    });
    let team = nominal * others.product::<Result<f64, TherpError>>()?;
    let means = element.factors.iter().enumerate().map(|(index, factor)| {
        mean(element, factor).ok_or_else(|| TherpError::NoMultiplier {
            factor: named(&factor.title, "Factor", index),
        })
    });
    let modifier = means.product::<Result<f64, TherpError>>()?;
    if team * modifier > 1.0 {
        flags.note(format!("{} is cut to 1", figure(team * modifier)));
    }
    Ok(Steps {
        nominal,
        team,
        modifier,
        hep: (team * modifier).min(1.0),
    })
}

fn elements(case: Case<'_>) -> impl Iterator<Item = (String, &Element)> {
    let elements = case
        .event
        .therp
        .iter()
        .flat_map(|therp| therp.elements.iter());
    elements
        .enumerate()
        .map(|(index, element)| (named(&element.title, "Element", index), element))
}

fn assess(case: Case<'_>) -> Quantity {
    Quantity::reach(|flags| {
        let mut heps = Vec::new();
        for (name, element) in elements(case) {
            let mut own = Flags::default();
            match steps(&case.scenario.methods.slim, element, &mut own) {
                Ok(steps) => heps.push(steps.hep),
                Err(reason) => own.gap(format!("{reason}, so the total is a lower limit")),
            }
            flags.absorb(&format!("{name}: "), own);
        }
        heps.first().ok_or(TherpError::NoElement)?;
        Ok(at_least_one::verdict(&heps))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let panel = &case.scenario.methods.slim;
    let mut rows = Vec::new();
    let mut details = Vec::new();
    let mut bars = Vec::new();
    let mut rated = Vec::new();
    for (name, element) in elements(case) {
        let Ok(steps) = steps(panel, element, &mut Flags::default()) else {
            details.push([
                name.clone(),
                element.reference.to_string(),
                String::new(),
                String::new(),
                element.why.to_string(),
            ]);
            rows.push(vec![name, "no result".into()]);
            continue;
        };
        let origin = match (element.nominal, printed_value(element)) {
            (Some(_), _) => element.reference.or("typed, with no reference").to_owned(),
            (None, Some(printed)) => format!("{}; {}", printed.title, printed.origin),
            (None, None) => {
                rated.push(slim::worksheet::terms_table(
                    &format!("SLIM ratings of \"{name}\""),
                    panel,
                    &element.slim,
                ));
                format!(
                    "SLIM: {}",
                    slim::hep(panel, &element.slim, &mut Flags::default())
                        .unwrap_or_default()
                        .working
                )
            }
        };
        let levels = team(element).skip(1).filter_map(|person| {
            Some(format!(
                "person {person} {}",
                (*element.dependence.get(&person)?)?
            ))
        });
        let means = element.factors.iter().filter_map(|factor| {
            Some(format!(
                "{} x{}",
                factor.title,
                exact(mean(element, factor)?)
            ))
        });
        details.push([
            name.clone(),
            origin,
            levels.collect::<Vec<_>>().join(", "),
            means.collect::<Vec<_>>().join(", "),
            element.why.to_string(),
        ]);
        bars.push(Bar::figure(&name, steps.hep));
        rows.push(vec![
            name,
            exact(steps.nominal),
            exact(steps.team),
            exact(steps.modifier),
            exact(steps.hep),
        ]);
    }
    let mut pieces = vec![
        Piece::table(
            "Value after each step",
            &["Element", "Nominal", "Team", "Modifier", "HEP"],
            rows,
        ),
        Piece::facts([(
            "Bounds of the task's HEP",
            assess(case).value.map(bounds_text).unwrap_or_default(),
        )]),
        Piece::table(
            "Origins",
            &["Element", "Nominal from", "Dependence", "Factors", "Why"],
            details,
        ),
    ];
    pieces.extend(rated);
    pieces.push(Piece::decades("HEP of each element", bars));
    pieces
}

fn element_rows(case: Case<'_>, form: &mut Form, element: &InputSlot<Element>) {
    let held = &element.value;
    form.text("title", "Error", &at!(element, title));
    form.number("nominal", "Nominal HEP", &at!(element, nominal))
        .why(&at!(element, why));
    form.text("reference", "Handbook reference", &at!(element, reference));
    let offer = |one: &printed::Printed| Alternative {
        meaning: format!("{}, from {}", one.hep, one.origin),
        ..Alternative::new(&one.key, &one.title)
    };
    let is_overridden = held.nominal.is_some() && held.printed.is_some();
    form.pick(
        "printed",
        "Or a printed value",
        &at!(element, printed).as_key(),
        printed::all().iter().map(offer).collect(),
    )
    .aside(if is_overridden { "not used" } else { "" });
    let by_slim = slim::hep(
        &case.scenario.methods.slim,
        &held.slim,
        &mut Flags::default(),
    )
    .ok();
    let summary = by_slim.map(|verdict| {
        verdict.shown()
            + if held.nominal.is_some() || held.printed.is_some() {
                ", not used"
            } else {
                ""
            }
    });
    form.page(
        "slim",
        "Or rate it by SLIM",
        summary.unwrap_or_default(),
        |form| slim::worksheet::rows(case, form, &at!(element, slim)),
    );
    form.number("people", "People who must all fail", &at!(element, people));
    let nominal = steps(
        &case.scenario.methods.slim,
        &Element {
            people: None,
            factors: Default::default(),
            ..held.clone()
        },
        &mut Flags::default(),
    );
    for person in team(held).skip(1) {
        form.choice(
            &format!("dependence{person}"),
            format!("Dependence of person {person}"),
            &at!(element, dependence).key(&person),
        )
        .describe(|index| {
            let value = conditional(nominal.as_ref().ok()?.nominal, *Dependence::ALL.get(index)?);
            Some((format!("x{}", figure(value)), String::new()))
        });
    }
    let summary = |factor: &Modifier| {
        (
            factor.title.clone(),
            mean(held, factor)
                .map(|mean| format!("x{}", exact(mean)))
                .unwrap_or_default(),
        )
    };
    form.list("factor", &at!(element, factors), summary, |form, factor| {
        form.text("title", "Factor", &at!(factor, title));
        for person in team(held) {
            form.number(
                &format!("person{person}"),
                format!("Multiplier for person {person}"),
                &at!(factor, multipliers).key(&person),
            );
        }
    });
}

fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Checklist);
    let summary = |element: &Element| {
        let steps = steps(&case.scenario.methods.slim, element, &mut Flags::default());
        (
            element.title.clone(),
            steps.map_or("no result".into(), |steps| figure(steps.hep)),
        )
    };
    let elements = at!(assessment!(case, therp), elements);
    form.list("element", &elements, summary, |form, element| {
        element_rows(case, form, element)
    });
}
