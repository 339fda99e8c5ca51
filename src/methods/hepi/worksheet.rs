//! HEPI's inputs.

use super::{
    actions, lines,
    questionnaire::{Answer, answer},
    tables,
    working::{MATRIX, rankings_text, rated, summary},
};
use crate::{
    methods::{
        risk::matrix::shading_rows,
        sheet::{Alternative, Case, Form, Input, Slot, Style, exact},
    },
    model::{
        Choice, Text,
        methods::{Affected, Curves, HepiData, Muster, MusterAction, MusterPsf, MusterQuestion, SliBand},
    },
};

fn answer_rows(form: &mut Form, muster: &Slot<Muster>, row: MusterQuestion) {
    let (graded, typed) = (at!(muster, answers).factor(row.key()), at!(muster, points).key(&row));
    // Points that were typed for one answer must not pass to another.
    let level = muster.within(graded.value.level.clone(), move |muster, change| {
        let mut graded = muster.answers.get(row.key());
        let before = graded.level.clone();
        change(&mut graded.level);
        if graded.level != before && muster.answers.set(row.key(), graded).is_ok() {
            *muster.points.entry(row) = None;
        }
    });
    let offer = |answer: &Answer| {
        let points = answer.points.map_or("points illegible".into(), |points| {
            format!("{points}{}", if answer.unsure { ", uncertain" } else { "" })
        });
        Alternative::keyed(&answer.key, points, &answer.meaning)
    };
    let offered = tables().answers.get(&row).into_iter().flatten().map(offer).collect();
    let question = tables().questions.iter().find(|question| question.rows.contains(&row));
    let is_overridden = question.is_some_and(|one| one.key != row && muster.value.points.get(&one.key).is_some());
    form.pick(&format!("answer-{}", row.key()), row, &level, offered)
        .remark(&at!(graded, why))
        .aside(if is_overridden { "total is typed" } else { "" });
    if typed.value.is_some()
        || answer(&muster.value, row).is_some_and(|answer| answer.points.is_none() || answer.unsure)
    {
        form.number(&format!("points-{}", row.key()), "  its points", &typed);
    }
}

fn questionnaire_rows(form: &mut Form, muster: &Slot<Muster>) {
    form.styled(Style::Levels);
    let questions = &tables().questions;
    questions.iter().flat_map(|question| &question.rows).for_each(|row| answer_rows(form, muster, *row));
    form.fact("Rankings", rankings_text(&muster.value));
    let typed = questions.iter().filter(|question| muster.value.points.get(&question.key).is_some()).count();
    form.page("totals", "Or type the totals", format!("{typed} typed"), |form| {
        for (index, question) in questions.iter().enumerate() {
            form.number(&format!("totals{}", index + 1), question.key, &at!(muster, points).key(&question.key));
        }
    });
}

fn action_rows(case: Case<'_>, form: &mut Form, action: &Slot<MusterAction>) {
    let rated = rated(case, &action.value);
    form.text("title", "Action", &at!(action, title));
    form.fact("HEP and risk", summary(case, &action.value)).help(rated.as_ref().err().map_or("", |reason| reason));
    let origin = rated.as_ref().map_or("none yet", |rated| rated.origin);
    form.page("judged", "Weights and ratings", origin, |form| {
        form.text("why", "Why", &at!(action, why));
        for (index, psf) in MusterPsf::ALL.iter().enumerate() {
            let reading = at!(action, judged).key(psf);
            let term = rated.as_ref().ok().filter(|_| origin != "judged").map(|rated| rated.terms[index]);
            let read = |value: Option<f64>| value.map(|value| format!("{} {origin}", exact(value))).unwrap_or_default();
            form.number(&format!("weight-{}", psf.key()), format!("{psf}: weight"), &at!(reading, weight))
                .aside(read(term.map(|term| term.weight)));
            form.number(&format!("rating-{}", psf.key()), "  rating", &at!(reading, rating))
                .aside(read(term.map(|term| term.rating)));
            form.number(&format!("optimal-{}", psf.key()), "  optimal rating", &at!(reading, optimal))
                .aside(read(term.and_then(|term| term.optimal)));
        }
    });
    let meaning = |index: usize| {
        let meanings =
            Affected::ALL.iter().filter(|whom| action.value.consequence.is_none_or(|chosen| chosen == **whom));
        let meanings =
            meanings.filter_map(|whom| Some(format!("For {whom}: {}", tables().severities.get(whom)?.get(index)?)));
        Some((String::new(), meanings.collect::<Vec<_>>().join(" ")))
    };
    form.choice("consequence", "Main consequence for", &at!(action, consequence));
    form.choice("severity", "Severity", &at!(action, severity)).describe(meaning);
    form.heading("Mitigation");
    form.text("measures", "Measures", &at!(action, measures));
    for psf in MusterPsf::ALL {
        form.number(
            &format!("improvement-{}", psf.key()),
            format!("{psf}, % gain"),
            &at!(action, improvements).key(psf),
        );
    }
    form.choice("severity_after", "Severity after", &at!(action, severity_after)).describe(meaning);
    form.heading("Place in the muster");
    form.number("number", "Number", &at!(action, number));
    form.choice("phase", "Phase", &at!(action, phase));
}

fn reference_rows(case: Case<'_>, form: &mut Form, data: &Slot<HepiData>) {
    let count = data.value.curves.iter().count();
    let input = if case.measure.is_none() { Input::Import } else { Input::Fact };
    form.row("import", "Import curves", format!("{count} actions have curves"), input);
    form.text("curves_source", "Source of the curves", &at!(data, curves_source));
    if count > 0 {
        form.action("remove_curves", "Remove the curves", data, |data, _| {
            (data.curves, data.curves_source) = (Curves::default(), Text::default())
        });
    }
    for (index, band) in SliBand::ALL.iter().enumerate() {
        let (line, (foot, top)) = (at!(data, lines).key(band), lines::range(*band));
        let state = match lines::line(&data.value, *band) {
            Err(fault) => fault,
            Ok(None) => "none".into(),
            Ok(Some(_)) => if data.value.lines.get(band).is_some() { "judged" } else { "rebuilt" }.into(),
        };
        form.page(&format!("line{}", index + 1), format!("HEP line, SLI {foot} to {top}"), &state, |form| {
            for (number, anchor) in [(1, at!(line, first)), (2, at!(line, second))] {
                form.number(&format!("line-sli{number}"), format!("Anchor {number}: index"), &at!(anchor, sli));
                form.number(&format!("line-hep{number}"), format!("Anchor {number}: HEP"), &at!(anchor, hep));
            }
            form.text("source", "Source", &at!(line, source));
            form.fact("Line", &state);
        });
    }
    form.page("levels", "Levels of the risk cells", "", |form| {
        shading_rows(form, MATRIX, &at!(data, risk_matrix), |_| String::new())
    });
}

pub(super) fn muster(case: Case<'_>, form: &mut Form) {
    let muster = at!(case.methods_slot(), muster);
    form.text("person", "Person and muster", &at!(muster, person));
    let state = if rankings_text(&muster.value).starts_with("no result") { "open" } else { "complete" };
    form.page("questionnaire", "Questionnaire", state, |form| questionnaire_rows(form, &muster));
    form.page("reference", "Curves, lines and matrix", "", |form| {
        reference_rows(case, form, &at!(case.study_slot(), hepi))
    });
    form.toggle("renormalise", "Renormalise the weights", &at!(muster, renormalise));
    form.heading("Actions");
    if muster.value.actions.is_empty() {
        form.action("standard_actions", "Start from the 17 standard actions", &muster, |muster, _| {
            muster.actions = tables().actions.clone()
        });
    }
    let title = |action: &MusterAction| {
        action.number.map_or(action.title.clone(), |number| format!("{number:>2} {}", action.title).into())
    };
    form.list(
        "action",
        &at!(muster, actions),
        |action| (title(action), summary(case, action)),
        |form, action| action_rows(case, form, action),
    );
}

pub(super) fn event(case: Case<'_>, form: &mut Form) {
    let link = assessment!(case, hepi);
    let offer = |(name, action): (String, &MusterAction)| Alternative {
        effect: summary(case, action),
        ..Alternative::new(&action.id, &name)
    };
    let offered: Vec<_> = actions(&case.scenario.methods.muster).map(offer).collect();
    let state = format!("{} actions", offered.len());
    form.page("muster", "The scenario's muster", state, |form| muster(case, form));
    form.pick("action", "Action", &at!(link, action).as_key(), offered);
    form.toggle("mitigated", "After mitigation", &at!(link, mitigated));
}
