//! SLIM's inputs and working.

use super::{ahp_group, calibrate, index, kept, tables, terms, weights, words};
use crate::{
    methods::{
        ahp,
        panel::{self, Pooled},
        sheet::{Case, Flags, Form, InputSlot, Piece, Plot, exact},
    },
    model::{
        Text, figure,
        methods::{Anchor, Slim, SlimFactor, SlimPanel},
    },
};

/// Each weight, rating and product.
pub fn terms_table(title: &str, panel: &SlimPanel, sheet: &Slim) -> Piece {
    let terms = terms(panel, sheet, &mut Flags::default()).unwrap_or_default();
    let rows = terms.iter().map(|term| {
        let product = exact(term.weight * term.rating.value);
        [
            term.name.clone(),
            exact(term.weight),
            term.rating.shown(),
            product,
            term.why.to_string(),
        ]
    });
    Piece::table(
        title,
        &["Factor", "Weight", "Rating", "Product", "Why"],
        rows,
    )
}

pub(super) fn explain(case: Case<'_>) -> Vec<Piece> {
    let panel = &case.scenario.methods.slim;
    let sheet = case.event.slim.clone().unwrap_or_default();
    let quiet = &mut Flags::default();
    let mut pieces = vec![terms_table("Success likelihood index", panel, &sheet)];
    let sli = terms(panel, &sheet, quiet).ok().map(|terms| index(&terms));
    let line = calibrate(panel, quiet).ok();
    let anchors = panel.anchors.iter().filter_map(|anchor| {
        Some(format!(
            "HEP {} at {} ({})",
            anchor.hep?,
            anchor.sli?,
            anchor.source.or("no source")
        ))
    });
    pieces.push(Piece::facts([
        ("SLI", sli.map(exact).unwrap_or_default()),
        (
            "Line",
            line.as_ref()
                .map(|line| {
                    format!(
                        "log10(HEP) = a x SLI + b, with a = {} and b = {}",
                        exact(line.slope),
                        exact(line.intercept)
                    )
                })
                .unwrap_or_default(),
        ),
        ("Anchors", anchors.collect::<Vec<_>>().join("; ")),
        (
            "Judges",
            panel::judges(&panel.judges)
                .into_iter()
                .map(|(_, name)| name)
                .collect::<Vec<_>>()
                .join(", "),
        ),
    ]));
    let judged = panel
        .factors
        .iter()
        .filter(|_| !panel.weights_by_ahp)
        .filter_map(|factor| {
            let pooled = Pooled::of(&factor.weight, panel.judges.len(), |weight| {
                Some(weight.get())
            })?;
            let row = [
                factor.title.to_string(),
                pooled.shown(),
                factor.weight.why.to_string(),
            ];
            Some(row).filter(|_| pooled.spread.is_some() || !factor.weight.why.is_empty())
        });
    pieces.push(Piece::table(
        "How the weights were judged",
        &["Factor", "Weight as given", "Why"],
        judged,
    ));
    if let Some(factors) = kept(panel, quiet).ok().filter(|_| panel.weights_by_ahp) {
        pieces.extend(ahp::worksheet::tables(&ahp_group(&factors), &panel.judges));
    }
    if let Some((line, sli)) = line.zip(sli) {
        let at = |sli: f64| (sli, line.hep(sli).min(1.0));
        let mut marks: Vec<_> = line
            .anchors
            .iter()
            .map(|(sli, hep)| (format!("anchor at {sli}"), *sli, *hep))
            .collect();
        marks.push((format!("this task: {}", figure(at(sli).1)), sli, at(sli).1));
        let points = (0..=40).map(|step| at(f64::from(step) * 2.5)).collect();
        pieces.push(Piece::chart(
            "HEP against the index",
            Plot::Curve {
                across: "Success likelihood index",
                up: "HEP",
                points,
                marks,
            },
        ));
    }
    pieces
}

fn factor_rows(form: &mut Form, panel: &InputSlot<SlimPanel>) {
    let judges = panel::judges(&panel.value.judges);
    let by_ahp = panel.value.weights_by_ahp;
    if panel.value.factors.is_empty() {
        for preset in &tables().presets {
            form.action(
                &format!("preset_{}", preset.key),
                format!("Start from {}", preset.title),
                panel,
                |panel, _| {
                    panel.factors = preset.factors.clone();
                    panel.keep_top = preset.keep_top;
                },
            );
        }
    }
    let shares = weights(&panel.value, &mut Flags::default());
    let summary = |factor: &SlimFactor| {
        let share = shares
            .as_ref()
            .map(|shares| shares.iter().find(|(id, ..)| *id == factor.id));
        let state = share
            .map(|share| share.map_or("cut".into(), |share| format!("weight {}", figure(share.2))));
        (factor.title.clone(), state.unwrap_or_default())
    };
    form.list("factor", &at!(panel, factors), summary, |form, factor| {
        form.text("title", "Name", &at!(factor, title));
        form.number("rank_score", "Rank score", &at!(factor, rank_score));
        if !by_ahp {
            let pooled = Pooled::of(&factor.value.weight, judges.len(), |weight| {
                Some(weight.get())
            });
            panel::rows(
                form,
                ("weight", "Weight"),
                &at!(factor, weight),
                (&judges, pooled),
                |form, key, label, slot| form.number(key, label, slot),
            );
        }
    });
    form.number("keep_top", "Keep only the top", &at!(panel, keep_top));
    form.toggle(
        "weights_by_ahp",
        "Weights by AHP",
        &at!(panel, weights_by_ahp),
    );
}

fn panel_rows(form: &mut Form, panel: &InputSlot<SlimPanel>) {
    form.heading("Factors");
    factor_rows(form, panel);
    form.heading("Anchors");
    if panel.value.anchors.is_empty() {
        form.action(
            "preset_anchors",
            "Start from the preset anchors",
            panel,
            |panel, _| panel.anchors = tables().anchors.clone(),
        );
    }
    let summary = |anchor: &Anchor| {
        let both = anchor
            .sli
            .zip(anchor.hep)
            .map(|(sli, hep)| format!("HEP {hep} at {sli}"));
        (Text::default(), both.unwrap_or_default())
    };
    form.list("anchor", &at!(panel, anchors), summary, |form, anchor| {
        form.number("sli", "Index (SLI)", &at!(anchor, sli));
        form.number("hep", "Known HEP", &at!(anchor, hep));
        form.text("source", "Task and source", &at!(anchor, source));
    });
    form.heading("Judges");
    let factors = kept(&panel.value, &mut Flags::default())
        .ok()
        .filter(|_| panel.value.weights_by_ahp);
    ahp::worksheet::judge_pages(
        form,
        &at!(panel, judges),
        factors.map(|factors| ahp_group(&factors)).as_slice(),
    );
}

/// The scenario's panel and one task's ratings. THERP uses them too.
pub fn rows(case: Case<'_>, form: &mut Form, sheet: &InputSlot<Slim>) {
    form.with_words(words(), |form| {
        let panel = at!(case.methods_slot(), slim);
        let SlimPanel {
            judges,
            factors,
            anchors,
            ..
        } = &panel.value;
        let summary = format!(
            "factors: {}, anchors: {}, judges: {}",
            factors.len(),
            anchors.len(),
            judges.len()
        );
        form.page("panel", "Set-up", summary, |form| panel_rows(form, &panel));
        let judges = panel::judges(judges);
        let factors = kept(&panel.value, &mut Flags::default()).unwrap_or_default();
        if !factors.is_empty() {
            form.heading("Ratings, from 0 (worst) to 100 (best)");
        }
        for (index, (factor, name)) in factors.iter().enumerate() {
            let rating = at!(sheet, ratings).key(&factor.id);
            let pooled = Pooled::of(&rating.value, judges.len(), |score| Some(score.get()));
            let key = format!("rating{}", index + 1);
            panel::rows(
                form,
                (&key, name),
                &rating,
                (&judges, pooled),
                |form, key, label, slot| form.number(key, label, slot),
            );
        }
    });
}

pub(super) fn form(case: Case<'_>, form: &mut Form) {
    rows(case, form, &assessment!(case, slim));
}
