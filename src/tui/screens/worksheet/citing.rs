//! The evidence beside a factor, and citing it.

use std::rc::Rc;

use super::Scored;
use crate::{
    analysis::evidence::Evidence,
    model::{Level, Psf, evidence::Citation},
    sketch::text::clip,
    tui::{
        App,
        page::{Action, Context, Para, Pick, Picker},
    },
};

/// Neighbouring factors take turns with them, so a letter typed just after a level still means what it did before.
/// Left out are those that would score, search or quit if Shift were missed.
const LETTERS: [&str; 2] = ["ABCDEFGH", "MPRSTVYZ"];

impl Scored {
    /// What is tagged with the factor, then anything else that is cited.
    fn evidence<'a>(&self, context: &Context<'a>, psf: Psf) -> Vec<&'a Evidence> {
        let cites = self.sheet.rating(psf).into_iter().flat_map(|rating| &rating.cites);
        let cited = cites.filter_map(|citation| context.dossier().get(citation));
        context.dossier().about(psf).chain(cited.filter(|item| !item.psfs.contains(&psf))).collect()
    }

    fn lettered<'a>(&self, context: &Context<'a>, psf: Psf) -> Vec<(Option<char>, &'a Evidence)> {
        let letters = LETTERS[psf as usize % LETTERS.len()].chars();
        letters.map(Some).chain(std::iter::repeat(None)).zip(self.evidence(context, psf)).collect()
    }

    fn is_cited(&self, psf: Psf, citation: &Citation) -> bool {
        self.sheet.rating(psf).is_some_and(|rating| rating.cites.contains(citation))
    }

    /// Only such a level calls for evidence.
    pub(super) fn changes_hep(&self, psf: Psf) -> bool {
        self.sheet.level(psf).is_some_and(|level| level.standing() != Level::Nominal)
    }

    /// Such as `A [x] It is in three manuals (DPO A)`.
    pub(super) fn evidence_lines(&self, context: &Context<'_>, psf: Psf) -> Vec<Para> {
        let line = |(letter, item): (Option<char>, &Evidence)| {
            let mark = if self.is_cited(psf, &item.citation) { 'x' } else { ' ' };
            Para::plain(format!("{} [{mark}] {} ({})", letter.unwrap_or(' '), item.text, item.source))
        };
        self.lettered(context, psf).into_iter().map(line).collect()
    }

    fn toggle_citation(&self, app: &mut App, psf: Psf, citation: &Citation) {
        let mut cited = false;
        let done = app.edit("change the evidence cited", |session| {
            let cites = &mut self.sheet.at.get(session)?.rating_mut(psf).cites;
            match cites.iter().position(|held| held == citation) {
                Some(index) => drop(cites.remove(index)),
                None => cites.push(citation.clone()),
            }
            cited = cites.contains(citation);
            Ok(())
        });
        if done {
            let text = app.context().dossier().get(citation).map(|item| clip(&item.text, 30)).unwrap_or_default();
            app.say(format!("{} for {}: {text}", if cited { "Cited" } else { "No longer cited" }, psf.short()));
        }
    }
}

fn cite_any(scored: &Rc<Scored>, cursor: Psf) -> Action {
    let scored = Rc::clone(scored);
    let help = "Cite any note, answer or observation: for the level just set, or else for this factor";
    Action::new('e', "cite", help, move |app| {
        let context = app.context();
        let psf = Scored::just_scored(&context, cursor).filter(|psf| scored.changes_hep(*psf)).unwrap_or(cursor);
        let others = context.dossier().items.iter().filter(|item| !item.psfs.contains(&psf));
        let picks = context.dossier().about(psf).chain(others).map(|item| {
            let (cited, scored, citation) =
                (scored.is_cited(psf, &item.citation), Rc::clone(&scored), item.citation.clone());
            Pick::new(&item.text, move |app| scored.toggle_citation(app, psf, &citation))
                .note(&item.source)
                .help(&item.question)
                .help(&item.text)
                .marked(cited)
        });
        let picker = Picker::new(format!("Evidence for {}", psf.short()), picks).several().by_words();
        app.pick(picker);
    })
}

pub fn actions(scored: &Rc<Scored>, cursor: Psf) -> impl Iterator<Item = Action> {
    let by_letter = move |letter: char| {
        let scored = Rc::clone(scored);
        let help =
            if letter == 'A' { "A, B and so on: cite the evidence with that letter, or take it back" } else { "" };
        Action::new(letter, "", help, move |app| {
            let context = app.context();
            let found = std::iter::once(cursor).chain(Scored::just_scored(&context, cursor)).find_map(|psf| {
                let (_, item) = scored.lettered(&context, psf).into_iter().find(|(held, _)| *held == Some(letter))?;
                Some((psf, item.citation.clone()))
            });
            match found {
                Some((psf, citation)) => scored.toggle_citation(app, psf, &citation),
                None => app.say("No evidence here has that letter. e lists all; Ctrl-N takes a note."),
            }
        })
    };
    std::iter::once(cite_any(scored, cursor)).chain(LETTERS.into_iter().flat_map(str::chars).map(by_letter))
}
