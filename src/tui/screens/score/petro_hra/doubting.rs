//! Recording the other levels that the team could also defend.

use std::rc::Rc;

use crate::{
    analysis::uncertainty::{Proposal, proposals},
    methods::petro_hra::{hep_with, judged_range},
    model::{Choice, Psf, figure},
    templates::petro_hra::{Grade, factor},
    tui::{
        command::Command,
        page::{Action, Context, Para, Pick, Picker, Tone},
        screens::score::petro_hra::scored::Scored,
    },
};

fn proposed(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Proposal> {
    let event = context.scenario.events.get(&scored.event);
    event
        .map(|event| proposals(context.scenario, context.schedule(), event, psf))
        .unwrap_or_default()
}

pub fn action(scored: &Rc<Scored>, psf: Psf) -> Action {
    let scored = Rc::clone(scored);
    Action::new(Command::Doubt, move |workshop| {
        let rating = scored.rating(psf);
        if rating.level.is_none() {
            return workshop.complain("Choose the level that counts first.");
        }
        let proposed = proposed(&workshop.context(), &scored, psf);
        let pick = |grade: &Grade| {
            let at = rating.at.clone();
            let level = grade.level;
            let hep = hep_with(&scored.sheet, psf, level)
                .map(figure)
                .unwrap_or_default();
            let because = proposed
                .iter()
                .find(|one| one.level == level)
                .map(|one| format!("{}; ", one.because));
            Pick::new(level, move |workshop| {
                workshop.change(&at, "a doubt", |rating| rating.toggle_doubt(level))
            })
            .note(format!("{}HEP {hep}", because.unwrap_or_default()))
            .help(&grade.meaning)
            .marked(rating.also.contains(&level))
        };
        let is_another = |grade: &&Grade| {
            Some(grade.level) != rating.level && grade.level.standing() == grade.level
        };
        let picks = factor(psf).levels.iter().filter(is_another).map(pick);
        workshop.pick(Picker::new(format!("{} could also be", psf.short()), picks).several());
    })
}

pub fn describe(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let doubts: Vec<&str> = scored.rating(psf).doubts().map(Choice::label).collect();
    let range = judged_range(&scored.sheet).filter(|[low, high]| low < high && !doubts.is_empty());
    let range = range
        .map(|[low, high]| format!(" (HEP {} to {})", figure(low), figure(high)))
        .unwrap_or_default();
    let proposal = |one: Proposal| {
        Para::new(
            Tone::Open,
            format!(
                "Also {}? {}. Q records it.",
                one.level,
                crate::text_layout::text::capitalised(&one.because)
            ),
        )
    };
    let recorded = Para::labelled("Could also be", &(doubts.join(" or ") + &range));
    recorded
        .into_iter()
        .chain(proposed(context, scored, psf).into_iter().map(proposal))
        .collect()
}
