//! What stands beside a factor while it is scored: its levels, the evidence, the reason and the findings.

use super::citing;
use crate::{
    analysis::{
        checks::{Finding, Rule, Spot, Weight},
        overview::{errors_behind, timed_action},
    },
    methods::petro_hra::hep_with,
    model::{Choice, Level, Psf, Worksheet, figure},
    templates::petro_hra::{Multiplier, factor, grade},
    text_layout::text::{capitalised, clip},
    tui::{
        page::{Context, Para, Tone, Toned},
        screens::score::petro_hra::scored::Scored,
    },
};

/// From this many columns nothing needs shortening.
const ROOMY: usize = 120;

/// And for the evidence below them.
fn has_room_for_every_meaning(context: &Context<'_>) -> bool {
    context.columns >= 150 && context.lines >= 44
}

/// Each level with its key, multiplier and the HEP it would give; with room, also what it means.
fn level_lines(context: &Context<'_>, sheet: &Worksheet, psf: Psf) -> Vec<Para> {
    let chosen = sheet.level(psf);
    let roomy = has_room_for_every_meaning(context);
    let mut paras = vec![
        Para::faint(format!(
            "{:<31} HEP",
            format!("{} (§{})", psf.short(), factor(psf).section)
        ))
        .on_one_line(),
    ];
    for (grade, digit) in factor(psf).levels.iter().zip('1'..) {
        let key = match grade.level {
            Level::NotApplicable => 'x',
            Level::InsufficientInformation => 'i',
            _ => digit,
        };
        let here = chosen == Some(grade.level);
        let times = if grade.multiplier == Multiplier::Certain {
            String::new()
        } else {
            grade.multiplier.to_string()
        };
        let name = grade.level.label();
        let hep = hep_with(sheet, psf, grade.level)
            .map(figure)
            .unwrap_or_default();
        let line = format!(" {name}{times:>room$} {hep}", room = 28 - name.len());
        let lead = Toned::new(Tone::Strong, if here { '>' } else { ' ' }).then(Tone::Key, key);
        let line = lead.then(
            if here {
                Tone::Strong
            } else {
                Tone::of_level(Some(grade.level))
            },
            line,
        );
        paras.push(Para::from(line).on_one_line());
        if roomy {
            paras.push(Para::faint(format!("     {}", grade.meaning)));
        }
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
    let Some(event) = context
        .scenario
        .events
        .get(&scored.event)
        .filter(|_| scored.checked)
    else {
        return Vec::new();
    };
    let open = context
        .findings()
        .iter()
        .filter(|finding| finding.events.contains(&event.id) && !finding.is_answered());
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
        let text = capitalised(if finding.events == [event.id.clone()] {
            finding.without_title()
        } else {
            &finding.message
        });
        if finding.weight == Weight::Warning {
            Para::warning(text)
        } else {
            Para::faint(text)
        }
    };
    // While factors are left to score, they would only crowd out the evidence.
    elsewhere.retain(|finding| {
        finding.weight == Weight::Warning && scored.sheet.unscored().next().is_none()
    });
    if context.columns >= ROOMY || here.len() + elsewhere.len() == 1 {
        return here.into_iter().chain(elsewhere).map(in_full).collect();
    }
    let mut rules: Vec<&str> = elsewhere
        .iter()
        .map(|finding| finding.rule.label())
        .collect();
    rules.dedup();
    let others = (!rules.is_empty())
        .then(|| Para::warning(format!("{} (6c opens the check)", rules.join("; "))));
    here.into_iter().map(in_full).chain(others).collect()
}

/// What the other steps found that bears on this factor of this event.
fn pointers(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let suggestion = (psf == Psf::Time && context.schedule().suggestion.is_some()).then(|| {
        Para::plain(match scored.suggested_time(context) {
            Some(level) => format!("The timeline suggests {level}."),
            None => {
                let last = timed_action(context.scenario)
                    .map(|(event, _)| format!(", \"{}\"", clip(event.label(), 60)));
                let change = if scored.checked {
                    " Right offers to move that here."
                } else {
                    ""
                };
                format!(
                    "The time margin is scored once, on the final action{}.{change}",
                    last.unwrap_or_default()
                )
            }
        })
    });
    let mut errors = errors_behind(context.scenario, &scored.event);
    errors.sort_by_key(|error| error.psfs.get(&psf).is_none());
    let one_line = errors.len() > 2;
    let errors = errors
        .into_iter()
        .map(|error| match error.psfs.get(&psf).copied().flatten() {
            Some(influence) => Para::plain(format!("Error, {influence} here: {}", error.label())),
            None => Para {
                one_line,
                ..Para::faint(format!("Error: {}", error.label()))
            },
        });
    let dependent = context
        .solution()
        .most_dependent(&scored.event)
        .filter(|_| scored.checked);
    let dependent =
        dependent.and_then(|branch| Para::labelled("In the tree", &branch.marked_working()));
    suggestion
        .into_iter()
        .chain(dependent)
        .chain(findings(context, scored, psf))
        .chain(errors)
        .collect()
}

pub fn describe(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let mut paras = level_lines(context, &scored.effective(), psf);
    let evidence = citing::evidence_lines(context, scored, psf);
    paras.push(Para::strong(match evidence.len() {
        0 => format!("No evidence tagged #{} yet", psf.tag()),
        all => format!("Evidence ({all}): its letter cites"),
    }));
    let one_line = !has_room_for_every_meaning(context) && evidence.len() > 1;
    paras.extend(evidence.into_iter().map(|line| Para { one_line, ..line }));

    let rating = scored.rating(psf);
    let mut below: Vec<Para> = Vec::new();
    if rating.unconfirmed {
        below.push(Para::warning(
            "Copied from another scenario: y confirms it.",
        ));
    }
    // On the event's own worksheet the check says this.
    below.extend(
        rating
            .outdated_reason()
            .filter(|_| !scored.checked)
            .map(|was| Para::warning(format!("The reason was written for {was}."))),
    );
    below.extend(
        super::doubting::describe(context, scored, psf)
            .into_iter()
            .filter(|_| scored.checked),
    );
    below.extend(Para::labelled("Why", &rating.why));
    below.extend(
        scored
            .beneath
            .rating(psf)
            .and_then(|held| Para::labelled("Baseline", &held.why)),
    );
    if scored.effective().level(psf).is_none() {
        below.push(Para::faint(
            "Type a level, or one for each row from here down. n is nominal.",
        ));
    }
    below.extend(pointers(context, scored, psf));
    paras.extend(below.into_iter().map(Para::placed_below));
    paras
}
