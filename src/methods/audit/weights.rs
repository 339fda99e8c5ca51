//! The weights of the audit's attributes: the published ones, or the study's own by AHP.

use std::cell::RefCell;

use super::{attributes_of, error::AuditError, tables, title, words};
use crate::{
    methods::{
        ahp::{self, Group},
        sheet::{Bar, Case, Flags, Form, Piece, Quantity, Scope, Sheet, no_parts, point_value},
    },
    model::{
        Choice, List, Session, figure,
        methods::{Attribute, Judge},
    },
};

pub static SHEET: Sheet = Sheet {
    key: "audit_weights",
    scope: Scope::Study(|session| !session.methods.audit_judges.is_empty()),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

/// The factors, and then the attributes of each.
pub fn groups() -> Vec<Group> {
    let factors = tables()
        .factors
        .iter()
        .map(|(id, name)| (id.clone(), name.to_string()));
    let top = Group {
        key: Judge::TOP.into(),
        title: "The seven factors".into(),
        items: factors.clone().collect(),
    };
    let within = factors.map(|(key, title)| {
        let items = attributes_of(&key)
            .map(|one| (one.key().into(), one.to_string()))
            .collect();
        Group { key, title, items }
    });
    [top].into_iter().chain(within).collect()
}

/// In the order of `Attribute`: the mean weight of its factor times its own mean weight within it.
pub fn judged(judges: &List<Judge>, flags: &mut Flags) -> Result<Vec<f64>, AuditError> {
    let means = groups()
        .iter()
        .map(|group| group.weights(judges, flags))
        .collect::<Result<Vec<_>, _>>()?;
    let (factors, within) = means.split_first().ok_or(AuditError::NoFactors)?;
    Ok(factors
        .iter()
        .zip(within)
        .flat_map(|(factor, own)| own.iter().map(move |one| factor * one))
        .collect())
}

/// The judges, what is still missing from them, and their weights.
type Remembered = (List<Judge>, Vec<String>, Result<Vec<f64>, AuditError>);

pub fn in_use(session: &Session, flags: &mut Flags) -> Result<Vec<f64>, AuditError> {
    thread_local! {
        // Eight eigenvectors for each judge are too much work to repeat for every event.
        static LAST: RefCell<Option<Remembered>> = const { RefCell::new(None) };
    }
    let judges = &session.methods.audit_judges;
    if judges.is_empty() {
        return Ok(tables()
            .attributes
            .values()
            .map(|attribute| attribute.weight)
            .collect());
    }
    LAST.with_borrow_mut(|last| {
        last.take_if(|(held, ..)| held != judges);
        let (_, gaps, weights) = last.get_or_insert_with(|| {
            let mut own = Flags::default();
            let weights = judged(judges, &mut own);
            (judges.clone(), own.gaps, weights)
        });
        if !gaps.is_empty() {
            flags.gap("not every judge has finished the study's own attribute weights");
        }
        weights
            .clone()
            .map_err(|reason| AuditError::WeightsUnfinished {
                reason: Box::new(reason),
            })
    })
}

fn assess(case: Case<'_>) -> Quantity {
    let judges = &case.session.methods.audit_judges;
    Quantity::reach(|flags| {
        judges.at(0).ok_or(AuditError::NoJudge)?;
        judged(judges, flags)?;
        let ratio = ahp::largest_ratio(&groups(), judges).unwrap_or_default();
        Ok(Quantity::of(
            ratio,
            format!(
                "the mean weights of {} judges replace the published ones",
                judges.len()
            ),
        ))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let judges = &case.session.methods.audit_judges;
    let weights = judged(judges, &mut Flags::default()).unwrap_or_default();
    let each = || Attribute::ALL.iter().copied().zip(&weights);
    let published = |attribute| {
        tables()
            .attributes
            .get(&attribute)
            .map(|one| figure(one.weight))
            .unwrap_or_default()
    };
    let bars = each().map(|(one, weight)| {
        Bar::new(
            title(one),
            *weight,
            format!("{} (published {})", figure(*weight), published(one)),
        )
    });
    let mut pieces = vec![
        Piece::bars("Global weights", "Weight", bars),
        ahp::worksheet::backgrounds(judges),
    ];
    pieces.extend(
        groups()
            .iter()
            .flat_map(|group| ahp::worksheet::tables(group, judges)),
    );
    pieces
}

fn form(case: Case<'_>, form: &mut Form) {
    ahp::worksheet::judge_pages(form, &at!(case.study_slot(), audit_judges), &groups());
}
