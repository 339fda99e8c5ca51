//! HEPI's inputs.

use super::{
    Rated, TermsOrigin, actions, judging, lines,
    questionnaire::{self, Answer, answer},
    tables, terms, with_its_phase,
    working::{MATRIX, rankings_text, rated, summary},
};
use crate::{
    methods::{
        risk::matrix::shading_rows,
        sheet::{Alternative, Case, Flags, Form, Input, InputSlot, Style},
    },
    model::{
        Choice, Text,
        methods::{Curves, HepiData, Muster, MusterAction, MusterPsf, MusterQuestion, SliBand},
    },
};

fn answer_rows(form: &mut Form, muster: &InputSlot<Muster>, row: MusterQuestion) {
    let graded = at!(muster, answers).factor(row.key());
    let typed = at!(muster, points).key(&row);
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
    let offered = tables()
        .answers
        .get(&row)
        .into_iter()
        .flatten()
        .map(offer)
        .collect();
    let question = tables()
        .questions
        .iter()
        .find(|question| question.rows.contains(&row));
    let is_overridden =
        question.is_some_and(|one| one.key != row && muster.value.points.get(&one.key).is_some());
    form.pick(&format!("answer-{}", row.key()), row, &level, offered)
        .remark(&at!(graded, why))
        .aside(if is_overridden { "total is typed" } else { "" });
    if typed.value.is_some()
        || answer(&muster.value, row).is_some_and(|answer| answer.points.is_none() || answer.unsure)
    {
        form.number(&format!("points-{}", row.key()), "  its points", &typed);
    }
}

fn questionnaire_rows(form: &mut Form, muster: &InputSlot<Muster>) {
    form.styled(Style::Levels);
    let questions = &tables().questions;
    for row in questions.iter().flat_map(|question| &question.rows) {
        answer_rows(form, muster, *row);
    }
    form.fact("Rankings", rankings_text(&muster.value));
    let typed = questions
        .iter()
        .filter(|question| muster.value.points.get(&question.key).is_some())
        .count();
    form.page(
        "totals",
        "Or type the totals",
        format!("{typed} typed"),
        |form| {
            for (index, question) in questions.iter().enumerate() {
                form.number(
                    &format!("totals{}", index + 1),
                    question.key,
                    &at!(muster, points).key(&question.key),
                );
            }
        },
    );
}

fn as_its_phase(own: Option<impl Choice>, counted: Option<impl Choice>) -> String {
    counted
        .filter(|_| own.is_none())
        .map(|value| format!("{}, as its phase", value.label()))
        .unwrap_or_default()
}

fn action_rows(case: Case<'_>, form: &mut Form, action: &InputSlot<MusterAction>) {
    let rated = rated(case, &action.value);
    form.text("title", "Action", &at!(action, title));
    form.fact("HEP and risk", summary(case, &action.value))
        .help(
            rated
                .as_ref()
                .err()
                .map(ToString::to_string)
                .unwrap_or_default(),
        );
    let data = &case.session.methods.hepi;
    let muster = &case.scenario.methods.muster;
    let whole = with_its_phase(muster, &action.value);
    let shared = with_its_phase(
        muster,
        &MusterAction {
            judged: Default::default(),
            ..action.value.clone()
        },
    );
    let inherited = terms::of(data, muster, &shared, &mut Flags::default()).ok();
    // Curves are set aside by a judgement, whereas a phase fills in what the action leaves open.
    let is_exception = terms::is_judged(&action.value);
    let inherited = inherited.filter(|terms| !is_exception || terms.origin == TermsOrigin::Judged);
    let whence = |origin: TermsOrigin| match origin {
        TermsOrigin::Judged => "as its phase".to_owned(),
        other => other.to_string(),
    };
    let state = match &inherited {
        _ if is_exception => "its own".to_owned(),
        Some(terms) => whence(terms.origin),
        None => "none yet".to_owned(),
    };
    if action
        .value
        .phase
        .is_some_and(|phase| muster.phases.get(&phase).is_some())
    {
        form.page(
            "exception",
            "Exception to its phase",
            if is_exception { "made" } else { "none" },
            |form| {
                form.styled(Style::Levels);
                judging::scale_rows(form, &at!(action, judged));
                form.text("why", "Why", &at!(action, why));
            },
        );
    }
    form.page("judged", "Weights and ratings", state, |form| {
        form.text("why", "Why", &at!(action, why));
        let inherited = inherited
            .as_ref()
            .map(|terms| (&terms.terms[..], whence(terms.origin)));
        judging::number_rows(form, &at!(action, judged), inherited);
    });
    let meaning = |index: usize| judging::severity_meaning(whole.consequence, index);
    form.choice(
        "consequence",
        "Main consequence for",
        &at!(action, consequence),
    )
    .aside(as_its_phase(action.value.consequence, whole.consequence));
    form.choice("severity", "Severity", &at!(action, severity))
        .describe(meaning)
        .aside(as_its_phase(action.value.severity, whole.severity));
    form.heading("Mitigation");
    form.text("measures", "Measures", &at!(action, measures));
    for psf in MusterPsf::ALL {
        form.number(
            &format!("improvement-{}", psf.key()),
            format!("{psf}, % gain"),
            &at!(action, improvements).key(psf),
        );
        let is_improved = action.value.improvements.get(psf).is_some();
        let optimal = at!(at!(action, judged).key(psf), optimal);
        let shared = whole.judged.get(psf).and_then(|reading| reading.optimal);
        if is_improved && terms::is_judged(&whole) {
            form.number(
                &format!("optimal-{}", psf.key()),
                "  towards a rating of",
                &optimal,
            )
            .aside(match shared {
                None => "needed",
                Some(_) if optimal.value.is_none() => "as its phase",
                Some(_) => "",
            });
        }
    }
    if let Ok(Rated {
        after: Some(Err(reason)),
        ..
    }) = &rated
    {
        form.fact("No result", reason);
    }
    form.choice(
        "severity_after",
        "Severity after",
        &at!(action, severity_after),
    )
    .describe(meaning);
    form.heading("SheetLocation in the muster");
    form.number("number", "Number", &at!(action, number));
    form.choice("phase", "Phase", &at!(action, phase));
}

fn line_state(data: &HepiData, band: SliBand) -> String {
    match lines::line(data, band) {
        Err(fault) => fault.to_string(),
        Ok(None) => "none".into(),
        Ok(Some(_)) if data.lines.get(&band).is_some() => "judged".into(),
        Ok(Some(_)) => "rebuilt".into(),
    }
}

fn line_rows(form: &mut Form, data: &InputSlot<HepiData>, band: SliBand) {
    let line = at!(data, lines).key(&band);
    for (number, anchor) in [(1, at!(line, first)), (2, at!(line, second))] {
        form.number(
            &format!("line-sli{number}"),
            format!("Anchor {number}: index"),
            &at!(anchor, sli),
        );
        form.number(
            &format!("line-hep{number}"),
            format!("Anchor {number}: HEP"),
            &at!(anchor, hep),
        );
    }
    form.text("source", "Source", &at!(line, source));
    form.fact("Line", line_state(&data.value, band));
}

/// Asks for the team's anchors in each band into which an action falls, and for which we have no line.
fn anchor_pages(case: Case<'_>, form: &mut Form) {
    let data = at!(case.study_slot(), hepi);
    let rated = case
        .scenario
        .methods
        .muster
        .actions
        .iter()
        .filter_map(|action| rated(case, action).ok());
    let bands: Vec<SliBand> = rated
        .map(|rated| lines::band_of(&data.value, rated.before.sli))
        .collect();
    for band in [SliBand::Low, SliBand::High]
        .into_iter()
        .filter(|band| bands.contains(band))
    {
        let (foot, top) = lines::range(band);
        let state = match lines::line(&data.value, band) {
            Ok(None) => "needed: without them there is only a bound".into(),
            _ => line_state(&data.value, band),
        };
        let label = format!("Your anchors, SLI {foot} to {top}");
        form.page(&format!("line-{}", band.key()), label, state, |form| {
            line_rows(form, &data, band)
        });
    }
}

fn reference_rows(case: Case<'_>, form: &mut Form, data: &InputSlot<HepiData>) {
    let count = data.value.curves.iter().count();
    let input = if case.measure.is_none() {
        Input::Import
    } else {
        Input::Fact
    };
    form.row(
        "import",
        "Import curves",
        format!("{count} actions have curves"),
        input,
    );
    form.text(
        "curves_source",
        "Source of the curves",
        &at!(data, curves_source),
    );
    if count > 0 {
        form.action("remove_curves", "Remove the curves", data, |data, _| {
            (data.curves, data.curves_source) = (Curves::default(), Text::default())
        });
    }
    for (index, band) in SliBand::ALL.iter().enumerate() {
        let (foot, top) = lines::range(*band);
        let label = format!("HEP line, SLI {foot} to {top}");
        form.page(
            &format!("line{}", index + 1),
            label,
            line_state(&data.value, *band),
            |form| line_rows(form, data, *band),
        );
    }
    form.page("levels", "Levels of the risk cells", "", |form| {
        shading_rows(form, MATRIX, &at!(data, risk_matrix), |_| String::new())
    });
}

pub(super) fn muster(case: Case<'_>, form: &mut Form) {
    let muster = at!(case.methods_slot(), muster);
    form.text("person", "Person and muster", &at!(muster, person));
    if muster.value.actions.is_empty() {
        form.action(
            "judge_by_phase",
            "Judge the 17 standard actions by phase",
            &muster,
            |muster, _| {
                muster.actions = tables().actions.clone();
                // Our weights say how the factors compare, so they must be made to add to 1.
                muster.renormalise = true;
            },
        );
    }
    judging::phase_pages(form, &muster);
    anchor_pages(case, form);
    let is_complete = questionnaire::rankings(&muster.value, &mut Flags::default()).is_ok();
    let state = if is_complete {
        "complete"
    } else {
        "open; only curves need it"
    };
    form.page("questionnaire", "Questionnaire", state, |form| {
        questionnaire_rows(form, &muster)
    });
    form.page("reference", "Curves, lines and matrix", "", |form| {
        reference_rows(case, form, &at!(case.study_slot(), hepi))
    });
    form.toggle(
        "renormalise",
        "Renormalise the weights",
        &at!(muster, renormalise),
    );
    form.heading("Actions");
    if muster.value.actions.is_empty() {
        form.action(
            "standard_actions",
            "The 17 standard actions, for curves",
            &muster,
            |muster, _| muster.actions = tables().actions.clone(),
        );
    }
    let title = |action: &MusterAction| {
        action.number.map_or(action.title.clone(), |number| {
            format!("{number:>2} {}", action.title).into()
        })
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
    let offer = |(name, action): (String, MusterAction)| Alternative {
        effect: summary(case, &action),
        ..Alternative::new(&action.id, &name)
    };
    let offered: Vec<_> = actions(&case.scenario.methods.muster).map(offer).collect();
    let state = format!("{} actions", offered.len());
    form.page("muster", "The scenario's muster", state, |form| {
        muster(case, form)
    });
    form.pick("action", "Action", &at!(link, action).as_key(), offered);
    form.toggle("mitigated", "After mitigation", &at!(link, mitigated));
}
