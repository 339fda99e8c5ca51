//! What stands beside an event wherever there is room: what it is, its errors and its reasons.

use crate::{
    analysis::overview::errors_behind,
    methods::petro_hra,
    model::Id,
    tui::page::{Context, Para, Tone, Toned},
};

pub fn describe(context: &Context<'_>, id: &Id) -> Vec<Para> {
    let Some(event) = context
        .scenario
        .events
        .get(id)
        .filter(|_| context.is_wide())
    else {
        return Vec::new();
    };
    let mut paras: Vec<Para> = Para::labelled("Counts as", &event.description)
        .into_iter()
        .collect();
    if let Some(sheet) = event.worksheet() {
        for (psf, multiplier) in petro_hra::effects(&sheet) {
            let why = sheet
                .rating(psf)
                .map_or("", |rating| rating.why.or("no reason given"));
            let lead = Toned::new(
                Tone::of_level(sheet.level(psf)),
                format!("{} {multiplier}: ", psf.short()),
            );
            paras.push(lead.then(Tone::Plain, why).into());
        }
    }
    paras.extend(
        errors_behind(context.scenario, id)
            .iter()
            .filter_map(|error| Para::labelled("Error", error.label())),
    );
    paras
}
