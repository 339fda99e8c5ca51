//! What stands beside a factor while it is scored: its levels, the evidence, the reason and the findings.

use super::{CITING_KEYS, Scored};

use crate::{
    analysis::{
        checks::{Rule, Spot, Weight},
        overview::final_actions,
    },
    methods::petro_hra::hep_with,
    model::{Choice, Level, Psf, Worksheet, YesNo, figure},
    templates::petro_hra::{Multiplier, factor, grade},
    tui::page::{Context, Para, Subject, Tone},
};

/// Each level with its key, multiplier and the HEP it would give; with room, also what it means.
fn level_lines(context: &Context<'_>, sheet: &Worksheet, psf: Psf) -> Vec<Para> {
    let (chosen, roomy) = (sheet.level(psf), context.columns >= 120);
    let mut paras =
        vec![Para::faint(format!("{:<31} HEP", format!("{} (§{})", psf.short(), factor(psf).section))).on_one_line()];
    for (grade, digit) in factor(psf).levels.iter().zip('1'..) {
        let key = match grade.level {
            Level::NotApplicable => 'x',
            Level::InsufficientInformation => 'i',
            _ => digit,
        };
        let here = chosen == Some(grade.level);
        let times = if grade.multiplier == Multiplier::Certain { String::new() } else { grade.multiplier.to_string() };
        let (name, hep) = (grade.level.label(), hep_with(sheet, psf, grade.level).map(figure).unwrap_or_default());
        let line = format!("{}{key} {name}{times:>room$} {hep}", if here { '>' } else { ' ' }, room = 28 - name.len());
        paras.push(Para::new(if here { Tone::Strong } else { Tone::Plain }, line).on_one_line());
        paras.extend(roomy.then(|| Para::faint(format!("     {}", grade.meaning))));
    }
    let meaning = chosen
        .and_then(|level| grade(psf, level))
        .filter(|_| !roomy)
        .map_or(&factor(psf).definition, |grade| &grade.meaning);
    paras.push(Para::faint(meaning));
    paras
}

/// What the other steps found that bears on this factor of this event.
fn pointers(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let is_final = || final_actions(context.scenario).iter().any(|event| event.id == scored.event);
    let suggestion = context.schedule().suggestion.as_ref().filter(|_| psf == Psf::Time).map(|suggestion| {
        Para::plain(if is_final() {
            format!("The timeline suggests {}.", suggestion.level)
        } else {
            "Score the time margin on the final action only.".into()
        })
    });
    let here = |spot: &Spot| matches!(spot, Spot::Event(_, Some(at)) if *at == psf);
    let findings = context
        .findings()
        .iter()
        .filter(|finding| scored.checked && finding.events.contains(&scored.event) && !finding.is_answered());
    let (title, mut findings): (_, Vec<_>) =
        (context.scenario.events.get(&scored.event).map(|event| format!("{}: ", event.label())), findings.collect());
    findings.retain(|finding| {
        finding.rule != Rule::Unscored
            && (finding.weight == Weight::Warning || (here(&finding.spot) && finding.rule != Rule::Unsubstantiated))
    });
    // How an event compares with the others says little until they are all scored.
    findings.retain(|finding| finding.rule != Rule::StandsOut || !context.solution().failure.is_provisional());
    findings.sort_by_key(|finding| !here(&finding.spot));
    let few = findings.len() <= 2;
    let findings = findings.into_iter().map(|finding| {
        let text = finding.message.strip_prefix(title.as_deref().unwrap_or_default()).unwrap_or(&finding.message);
        let para = if finding.weight == Weight::Warning { Para::warning(text) } else { Para::faint(text) };
        if few || here(&finding.spot) { para } else { para.on_one_line() }
    });
    let errors = context
        .scenario
        .errors
        .iter()
        .filter(|error| error.events.contains(&scored.event) && error.analyse != Some(YesNo::No));
    let mut errors: Vec<_> = errors.collect();
    errors.sort_by_key(|error| error.psfs.get(&psf).is_none());
    let errors = errors.into_iter().map(|error| match error.psfs.get(&psf).copied().flatten() {
        Some(influence) => Para::plain(format!("Error, {influence} here: {}", error.label())),
        None => Para::faint(format!("Error: {}", error.label())).on_one_line(),
    });
    suggestion.into_iter().chain(findings).chain(errors).collect()
}

pub fn describe(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let mut paras = level_lines(context, &scored.effective(), psf);
    let (evidence, levels) = (scored.evidence(context, psf), paras.len());
    paras.push(Para::strong(if evidence.is_empty() {
        format!("No evidence tagged #{} yet", psf.tag())
    } else {
        format!("Evidence ({}) for {}", evidence.len(), psf.short())
    }));
    paras.extend(evidence.iter().enumerate().map(|(index, item)| {
        let line = format!(
            "{} [{}] {} ({})",
            CITING_KEYS.get(index).unwrap_or(&' '),
            if scored.is_cited(psf, item) { 'x' } else { ' ' },
            item.text,
            item.source
        );
        Para { one_line: context.columns < 120 && evidence.len() > 1, ..Para::plain(line) }
    }));
    paras.extend((!evidence.is_empty()).then(|| Para::faint("Its letter cites it.")));
    paras[levels..].iter_mut().for_each(|para| para.subject = Subject::Citation);
    let rating = scored.rating(psf);
    let copied = rating.unconfirmed.then(|| Para::warning("Copied from another scenario: Space confirms it."));
    let why = if rating.why.is_empty() {
        Para::faint(format!("w gives the reason for {}.", psf.short()))
    } else {
        Para::plain(format!("Why: {}", rating.why))
    };
    let baseline = scored.beneath.rating(psf).and_then(|held| Para::labelled("Baseline", &held.why));
    let meanings = scored.effective().level(psf).is_none().then(|| Para::faint("Enter shows what each level means."));
    paras.extend(
        copied
            .into_iter()
            .chain([why.about(Subject::Reason)])
            .chain(baseline)
            .chain(meanings)
            .chain(pointers(context, scored, psf))
            .map(Para::placed_below),
    );
    paras
}
