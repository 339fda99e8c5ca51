//! What stands beside a factor while it is scored: its levels, the evidence, the reason and the findings.

use super::Scored;

use crate::{
    analysis::{
        checks::{Finding, Rule, Spot, Weight},
        overview::{errors_behind, timed_action},
    },
    methods::petro_hra::hep_with,
    model::{Choice, Level, Psf, Worksheet, figure},
    sketch::text::{capitalised, clip},
    templates::petro_hra::{Multiplier, factor, grade},
    tui::page::{Context, Para, Tone},
};

/// From this many columns nothing needs shortening.
const ROOMY: usize = 120;

/// Each level with its key, multiplier and the HEP it would give; with room, also what it means.
fn level_lines(context: &Context<'_>, sheet: &Worksheet, psf: Psf) -> Vec<Para> {
    let (chosen, roomy) = (sheet.level(psf), context.columns >= ROOMY);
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

/// The findings about this factor in full, and the event's other warnings by name.
fn findings(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let Some(event) = context.scenario.events.get(&scored.event).filter(|_| scored.checked) else { return Vec::new() };
    let open = context.findings().iter().filter(|finding| finding.events.contains(&event.id) && !finding.is_answered());
    let (here, mut elsewhere): (Vec<&Finding>, Vec<&Finding>) = open
        .filter(|finding| match finding.rule {
            Rule::Unscored => false,
            Rule::Unsubstantiated => finding.weight == Weight::Warning,
            // How an event compares with the others says little until they are all scored.
            Rule::StandsOut => !context.solution().failure.is_provisional(),
            _ => true,
        })
        .partition(|finding| matches!(finding.spot, Spot::Event(_, Some(at)) if at == psf));
    let in_full = |finding: &Finding| {
        let text = finding.message.strip_prefix(&format!("{}: ", event.label())).unwrap_or(&finding.message);
        let text = capitalised(text);
        if finding.weight == Weight::Warning { Para::warning(text) } else { Para::faint(text) }
    };
    // While factors are left to score, they would only crowd out the evidence.
    elsewhere.retain(|finding| finding.weight == Weight::Warning && scored.sheet.unscored().next().is_none());
    if context.columns >= ROOMY || here.len() + elsewhere.len() == 1 {
        return here.into_iter().chain(elsewhere).map(in_full).collect();
    }
    let mut rules: Vec<&str> = elsewhere.iter().map(|finding| finding.rule.label()).collect();
    rules.dedup();
    let others = (!rules.is_empty()).then(|| Para::warning(format!("{} (c opens the check)", rules.join("; "))));
    here.into_iter().map(in_full).chain(others).collect()
}

/// What the other steps found that bears on this factor of this event.
fn pointers(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let suggestion = (psf == Psf::Time && context.schedule().suggestion.is_some()).then(|| {
        Para::plain(match scored.suggested_time(context) {
            Some(level) => format!("The timeline suggests {level}."),
            None => {
                let last =
                    timed_action(context.scenario).map(|(event, _)| format!(", \"{}\"", clip(event.label(), 60)));
                let change = if scored.checked { " f makes this event the final one." } else { "" };
                format!("The time margin is scored once, on the final action{}.{change}", last.unwrap_or_default())
            }
        })
    });
    let mut errors = errors_behind(context.scenario, &scored.event);
    errors.sort_by_key(|error| error.psfs.get(&psf).is_none());
    let one_line = errors.len() > 2;
    let errors = errors.into_iter().map(|error| match error.psfs.get(&psf).copied().flatten() {
        Some(influence) => Para::plain(format!("Error, {influence} here: {}", error.label())),
        None => Para { one_line, ..Para::faint(format!("Error: {}", error.label())) },
    });
    let dependent = context.solution().most_dependent(&scored.event).filter(|_| scored.checked);
    let dependent = dependent.and_then(|branch| Para::labelled("In the tree", &branch.working));
    suggestion.into_iter().chain(dependent).chain(findings(context, scored, psf)).chain(errors).collect()
}

/// The factor just scored: its reason, its evidence, and the keys that still fill them in.
fn recap(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let rating = scored.rating(psf);
    let reason = if rating.why.is_empty() { "w gives its reason" } else { "w revises its reason" };
    let keys = match (context.answered.is_some_and(|last| last.wants_reason), scored.changes_hep(psf)) {
        (true, true) => Some(format!("{reason}, e cites for it.")),
        (true, false) => Some(format!("{reason}.")),
        (false, true) => Some("e cites for it.".into()),
        (false, false) => None,
    };
    let (cells, items) = if context.columns < ROOMY { (100, 3) } else { (200, usize::MAX) };
    let mut paras = vec![Para::strong(format!("Just scored: {}", psf.short()))];
    paras.extend(match rating.outdated_reason() {
        Some(was) => Some(Para::warning(format!("Its reason was written for {was}."))),
        None => Para::labelled("Why", &clip(&rating.why, cells)),
    });
    paras.extend(keys.map(Para::faint));
    paras.extend(scored.evidence_lines(context, psf).into_iter().take(items).map(Para::on_one_line));
    paras
}

pub fn describe(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let (mut paras, evidence) = (level_lines(context, &scored.effective(), psf), scored.evidence_lines(context, psf));
    paras.push(Para::strong(match evidence.len() {
        0 => format!("No evidence tagged #{} yet", psf.tag()),
        all => format!("Evidence ({all}): Shift+letter cites"),
    }));
    let one_line = context.columns < ROOMY && evidence.len() > 1;
    paras.extend(evidence.into_iter().map(|line| Para { one_line, ..line }));

    let (rating, earlier) = (scored.rating(psf), Scored::just_scored(context, psf));
    let mut below: Vec<Para> = earlier.into_iter().flat_map(|earlier| recap(context, scored, earlier)).collect();
    let mut own: Vec<Para> = rating
        .unconfirmed
        .then(|| Para::warning("Copied from another scenario: Space confirms it."))
        .into_iter()
        .collect();
    let invitation = earlier.is_none().then(|| Para::faint(format!("w gives the reason for {}.", psf.short())));
    own.extend(Para::labelled("Why", &rating.why).or(invitation));
    own.extend(scored.beneath.rating(psf).and_then(|held| Para::labelled("Baseline", &held.why)));
    if earlier.is_none() && scored.effective().level(psf).is_none() {
        own.push(Para::faint("Enter shows what each level means."));
    }
    own.extend(pointers(context, scored, psf));
    below.extend((earlier.is_some() && !own.is_empty()).then(|| Para::strong(format!("Now: {}", psf.short()))));
    paras.extend(below.into_iter().chain(own).map(Para::placed_below));
    paras
}
