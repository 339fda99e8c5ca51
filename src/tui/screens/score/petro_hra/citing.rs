//! The evidence beside a factor, and citing it.

use std::rc::Rc;

use crate::{
    analysis::evidence::Evidence,
    model::{Psf, evidence::Citation},
    tui::{
        command::Command,
        page::{
            Action, CITATION_LETTERS, Citable, Citables, Context, Para, Pick, Picker, Store, Tone,
            Toned,
        },
        screens::score::petro_hra::scored::Scored,
    },
};

/// What is tagged with the factor, then anything else that is cited, then the other side of any disagreement.
fn evidence<'a>(context: &Context<'a>, scored: &Scored, psf: Psf) -> Vec<&'a Evidence> {
    let cites = scored
        .sheet
        .rating(psf)
        .into_iter()
        .flat_map(|rating| &rating.cites);
    let cited = cites.filter_map(|citation| context.dossier().get(citation));
    let mut listed: Vec<&Evidence> = context
        .dossier()
        .about(psf)
        .chain(cited.filter(|item| !item.psfs.contains(&psf)))
        .collect();
    for opposed in listed.clone().into_iter().flat_map(|item| &item.opposed) {
        if listed.iter().all(|item| item.citation != *opposed) {
            listed.extend(context.dossier().get(opposed));
        }
    }
    listed
}

fn citable(scored: &Scored, psf: Psf, item: &Evidence) -> Citable {
    let at = scored.sheet.at.clone();
    let citation: Citation = item.citation.clone();
    let cited = scored
        .sheet
        .rating(psf)
        .is_some_and(|rating| rating.cites.contains(&citation));
    let toggle: Store = Rc::new(move |session| {
        let cites = &mut at.get(session)?.rating_mut(psf).cites;
        match cites.iter().position(|held| *held == citation) {
            Some(index) => drop(cites.remove(index)),
            None => cites.push(citation.clone()),
        }
        Ok(())
    });
    Citable {
        text: item.marked_text(),
        cited,
        toggle,
    }
}

pub fn citables(scored: &Rc<Scored>, psf: Psf) -> Citables {
    let scored = Rc::clone(scored);
    Rc::new(move |context| {
        evidence(context, &scored, psf)
            .into_iter()
            .map(|item| citable(&scored, psf, item))
            .collect()
    })
}

/// Such as `A [x] It is in three manuals (DPO A)`.
pub fn evidence_lines(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let letters = CITATION_LETTERS.chars().chain(std::iter::repeat(' '));
    let line = |(letter, item): (char, &Evidence)| {
        let mark = if citable(scored, psf, item).cited {
            'x'
        } else {
            ' '
        };
        let tone = if item.dispute.is_some() {
            Tone::Warning
        } else {
            Tone::Plain
        };
        let line =
            Toned::new(Tone::Key, letter).then(tone, format!(" [{mark}] {}", item.marked_text()));
        Para::from(line.then(
            Tone::of_speaker(context.session, item.speaker.as_ref()),
            format!(" ({})", item.source),
        ))
    };
    letters
        .zip(evidence(context, scored, psf))
        .map(line)
        .collect()
}

pub fn cite_any(scored: &Rc<Scored>, psf: Psf) -> Action {
    let scored = Rc::clone(scored);
    Action::new(Command::Cite, move |workshop| {
        let context = workshop.context();
        let others = context
            .dossier()
            .items
            .iter()
            .filter(|item| !item.psfs.contains(&psf));
        let picks = context.dossier().about(psf).chain(others).map(|item| {
            let Citable {
                text,
                cited,
                toggle,
            } = citable(&scored, psf, item);
            Pick::new(text, move |workshop| {
                _ = workshop.edit("change the evidence cited", |session| toggle(session))
            })
            .note(&item.source)
            .help(&item.question)
            .help(&item.text)
            .marked(cited)
        });
        let picker = Picker::new(format!("Evidence for {}", psf.short()), picks)
            .several()
            .by_words();
        workshop.pick(picker);
    })
}
