//! One page of any sheet, and its working.

use std::rc::Rc;

use crate::{
    methods::sheet::{Case, Quantity, Sheet, Style},
    model::{Session, percent},
    report::{TextOptions, contents::methods::working_text},
    tui::{
        command::Command,
        page::{Action, Context, Layout, Page, Para, ResultsTest, Row},
        screen::{MethodScreen, Open},
        screens::score::methods::{opened, rows},
    },
};

/// As many as a small terminal shows. Typing finds a row of a longer list.
const ROWS_OF_A_SHORT_LIST: usize = 16;

/// Such as `0.0108 -> 0.00648 (-40 %)`.
pub(super) fn before_and_after(before: &Quantity, after: &Quantity) -> String {
    let share = before
        .value
        .zip(after.value)
        .filter(|(before, after)| *before > 0.0 && before != after);
    let share = share.map(|(before, after)| {
        format!(
            " ({}{})",
            if after > before { "+" } else { "" },
            percent(after / before - 1.0)
        )
    });
    format!(
        "{} -> {}{}",
        before.shown(),
        after.shown(),
        share.unwrap_or_default()
    )
}

fn title(sheet: &Sheet, case: Case<'_>, trail: &[String]) -> String {
    let name = format!(
        "{}{}",
        if case.measure.is_some() {
            "What if, "
        } else {
            ""
        },
        sheet.about().title
    );
    match trail.last() {
        Some(page) => format!("{name} › {}", page.trim()),
        None if sheet.method().is_some() => format!("{name}: {}", case.event.label()),
        None => name,
    }
}

/// What is missing comes first, as only the first lines may fit.
fn footer(verdict: &Quantity, one_line: bool) -> Vec<Para> {
    let state = if verdict.value.is_some() {
        "Provisional"
    } else {
        "No result"
    };
    let gap = verdict
        .flags
        .gaps
        .first()
        .map(|gap| Para::warning(format!("{state}: {gap}")));
    let working = verdict.value.map(|_| Para::faint(&verdict.working));
    let warnings = verdict
        .flags
        .warnings
        .iter()
        .map(|warning| Para::warning(&warning.message));
    gap.into_iter()
        .chain(warnings)
        .take(1)
        .chain(working)
        .map(|para| Para { one_line, ..para })
        .collect()
}

pub fn page(context: &Context<'_>, open: &Open) -> Option<Page> {
    let (sheet, data) = opened::found(open, context)?;
    let case = data.case();
    let about = sheet.about();
    let form = sheet.rows(case, Some(&open.page));
    let verdict = sheet.verdict(case);
    if !open.page.is_empty() && form.rows.is_empty() {
        return None;
    }
    let baseline = case.measure.map(|_| opened::baseline(open, context));
    let is_cross_check = sheet
        .method()
        .is_some_and(|method| method != case.event.governing());
    let summary = match &baseline {
        Some(before) => before_and_after(&sheet.verdict(before.case()), &verdict),
        None if is_cross_check && case.event.sources().next().is_some() => {
            format!("Cross-check {}", verdict.shown())
        }
        None if verdict.value.is_none() => verdict.shown(),
        None => format!("{} {}", about.result, verdict.shown()),
    };
    let before = baseline.map(|before| sheet.rows(before.case(), Some(&open.page)).rows);
    let layout = match form.style {
        Style::Fields => Layout::Form,
        Style::Levels => Layout::Split(44),
        Style::Checklist => Layout::List,
    };
    let help = match case.measure {
        Some(_) => {
            "Change only what the measure changes, and say why. The baseline is not touched; Delete goes back to it."
        }
        None => {
            "Type a level or value on each row, in any order, and then its reason. The result follows each change, and the line under the rows says what is still missing."
        }
    };
    let sheet_rows = rows::SheetRows {
        sheet,
        open: Rc::new(open.clone()),
        style: form.style,
    };
    let working = MethodScreen::Working(Open {
        page: String::new(),
        ..open.clone()
    });
    let sources = MethodScreen::Sources(open.event.clone());
    let page = Page::new(layout, title(sheet, case, &form.trail), help)
        .worksheet()
        .summary(summary)
        .rows(sheet_rows.rows(&form.rows, before.as_deref()))
        .rows(open.page.is_empty().then(|| {
            Row::button(
                "Working, in full",
                &Action::go(Command::Open, working.clone().into()),
            )
            .detail([Para::plain(&about.purpose), Para::faint(&about.limits)])
        }))
        .footer(footer(&verdict, form.style != Style::Levels))
        .action(Action::go(Command::ShowInFull, working.into()))
        .actions(
            (sheet.method().is_some() && case.measure.is_none())
                .then(|| Action::go(Command::CompareMethods, sources.into())),
        );
    let narrows = form.style != Style::Levels && form.rows.len() > ROWS_OF_A_SHORT_LIST;
    Some(Page {
        narrows,
        keeps_results: Some(results_test(sheet, open)),
        ..page
    })
}

/// Words can switch a part of a sheet on, as the weather does HEART's cold extension.
fn results_test(sheet: &'static Sheet, open: &Open) -> ResultsTest {
    let open = open.clone();
    Rc::new(move |context: &Context<'_>, other: &Session| {
        let [now, then] = [context.session, other].map(|session| {
            let data = opened::data(&open, session, &context.scenario.id);
            let verdict = sheet.verdict(data.case());
            let parts_of_the_working = (sheet.explain)(data.case()).len();
            (
                sheet.is_used(data.case()),
                verdict.value,
                verdict.flags.gaps.len(),
                parts_of_the_working,
            )
        });
        now == then
    })
}

pub fn working(context: &Context<'_>, open: &Open) -> Option<Page> {
    let (sheet, data) = opened::found(open, context)?;
    let options = TextOptions {
        width: context.columns.saturating_sub(4).min(120),
        ascii: false,
    };
    let lines = working_text(sheet, data.case(), options)
        .into_iter()
        .enumerate();
    let page = Page::new(
        Layout::Reader,
        title(sheet, data.case(), &[]),
        "How the result comes about, as the report shows it.",
    );
    Some(page.rows(lines.map(|(index, line)| Row::new(line, "").key(index))))
}
