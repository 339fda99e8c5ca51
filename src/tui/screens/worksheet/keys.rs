//! The keys of one factor.

use super::{Scored, citing};
use std::rc::Rc;

use crate::{
    methods::petro_hra::hep_with,
    model::{Choice, Level, Psf, Scenario, figure},
    templates::petro_hra::factor,
    tui::{
        App,
        page::{Action, Para, Pick, Picker},
        terminal::Key,
    },
};

type OnSheet = Box<dyn Fn(&mut App, &Rc<Scored>)>;

fn make_final(app: &mut App, scored: &Rc<Scored>) {
    let mark = |scenario: &mut Scenario| {
        scenario.events.iter_mut().for_each(|event| event.final_action = event.id == scored.event)
    };
    if app.change_scenario("choose the final action", mark) {
        app.say("This is now the one final action.");
    }
}

pub fn factor_actions(scored: &Rc<Scored>, psf: Psf) -> Vec<Action> {
    let with = |key: Key, hint: &'static str, help: &'static str, run: OnSheet| {
        let scored = Rc::clone(scored);
        Action::new(key, hint, help, move |app| run(app, &scored))
    };
    let setting = |key: Key, hint, help, level: Option<Level>| {
        with(key, hint, help, Box::new(move |app, scored| scored.set(app, psf, level)))
    };
    let mut actions: Vec<Action> = psf
        .levels()
        .filter(|level| level.standing() == *level)
        .zip('1'..)
        .map(|(level, digit)| setting(digit.into(), "level", level.label(), Some(level)))
        .collect();
    // A digit past the last level must not jump to another step in the middle of scoring.
    actions.extend(('1'..='9').skip(actions.len()).map(|digit| {
        Action::new(digit, "", "", |app| app.say("There is no such level. Tab or Esc leaves the worksheet."))
    }));
    actions.push(setting('n'.into(), "nominal", "Nominal", Some(Level::Nominal)));
    actions.push(Action::new(
        'w',
        "why",
        "Give the reason: for the level just set, or else for this factor",
        App::edit_row,
    ));
    actions.push(with(
        Key::Enter,
        if scored.sheet.level(psf).is_some() { "meaning" } else { "" },
        "Read what each level means, and choose",
        Box::new(move |app, scored| {
            let sheet = scored.effective();
            let picks = factor(psf).levels.iter().map(|grade| {
                let (scored, hep) =
                    (Rc::clone(scored), hep_with(&sheet, psf, grade.level).map(figure).unwrap_or_default());
                let pick = Pick::new(grade.level, move |app| scored.set(app, psf, Some(grade.level)));
                pick.note(format!("{}  HEP {hep:<7}", grade.multiplier))
                    .help(&grade.meaning)
                    .marked(sheet.level(psf) == Some(grade.level))
            });
            let start = sheet.level(psf).unwrap_or(Level::Nominal);
            let cursor = factor(psf).levels.iter().position(|grade| grade.level == start).unwrap_or(0);
            app.pick(Picker { cursor, ..Picker::new(psf, picks) });
        }),
    ));
    actions.extend(citing::actions(scored, psf));
    let help = "Make this event the final action, which carries the time margin";
    actions.extend((psf == Psf::Time && scored.checked).then(|| with('f'.into(), "", help, Box::new(make_final))));
    let level = scored.sheet.level(psf);
    actions.extend([
        setting('x'.into(), "", "Not applicable", Some(Level::NotApplicable)),
        setting('i'.into(), "", "Insufficient information", Some(Level::InsufficientInformation)),
        setting(Key::Backspace, "", "Clear the level", None).also(Key::Delete),
        with(
            ' '.into(),
            "",
            "Confirm the level as it is, and go on",
            Box::new(
                move |app, scored| {
                    if level.is_some() { scored.set(app, psf, level) } else { _ = app.step_cursor(1) }
                },
            ),
        ),
        Action::new('g', "", "Read the guidance on this factor", move |app| {
            let levels = factor(psf).levels.iter().flat_map(|grade| {
                [Para::strong(format!("{} ({})", grade.level, grade.multiplier)), Para::plain(&grade.meaning)]
            });
            app.show(
                psf,
                [
                    Para::plain(&factor(psf).definition),
                    Para::default(),
                    Para::plain(&factor(psf).advice),
                    Para::default(),
                ]
                .into_iter()
                .chain(levels)
                .collect(),
                None,
            );
        }),
    ]);
    actions
}
