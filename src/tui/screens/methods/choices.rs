//! The row of a choice, with its alternatives and what each would give.

use std::rc::Rc;

use super::rows::{Layouter, reason, spaced, store};
use crate::{
    methods::sheet::{self, Alternative, Setter, Style},
    model::figure,
    sketch::text::{clip, fit, width},
    tui::{
        App,
        page::{Action, Context, Para, Pick, Picker, Row, Tone},
        terminal::Key,
    },
};

impl Layouter {
    /// The event's HEP if this row had another value.
    fn hep_with(&self, context: &Context<'_>, set: &Setter, value: &str) -> Option<String> {
        let mut session = self.sheet.method().map(|_| context.session.clone())?;
        set(&mut session, value).ok()?;
        self.sheet.verdict(self.open.data(&session, &context.scenario.id).case()).value.map(figure)
    }

    pub(super) fn choice(&self, row: &sheet::Row, offered: &[Alternative], set: &Setter) -> Row {
        let (chosen, why) = (offered.iter().find(|one| one.key == row.value).cloned().unwrap_or_default(), reason(row));
        let shared = Rc::new((self.clone(), row.clone(), offered.to_vec(), Rc::clone(set)));
        let held = Rc::clone(&shared);
        let choose = Action::new(Key::Enter, "choose", "Read what each means, and choose", move |app| {
            let (layouter, row, offered, set) = &*held;
            let pick = |label: &str, key: &str| {
                let (name, set, key) = (row.label.clone(), Rc::clone(set), key.to_owned());
                Pick::new(label, move |app| _ = store(app, &name, &set, &key))
            };
            let picks = offered.iter().map(|one| {
                let label = if one.label.len() == 1 { spaced([&*one.label, &one.meaning]) } else { one.label.clone() };
                let result = layouter
                    .hep_with(&app.context(), set, &one.key)
                    .map(|hep| format!("HEP {hep}"))
                    .unwrap_or_default();
                pick(&label, &one.key)
                    .note(spaced([&*one.effect, &result]))
                    .help(&one.meaning)
                    .marked(one.key == row.value)
            });
            let picker = Picker::new(row.label.trim(), picks.chain([pick("(not set)", "")]));
            app.pick(picker);
        });
        let reason = row.why.as_ref().and_then(|why| Para::labelled("Why", &why.value));
        let own = match self.style {
            Style::Levels => {
                let value = if chosen.key.is_empty() || !row.aside.is_empty() { &row.aside } else { &chosen.effect };
                let own = Row::new(&row.label, clip(&spaced([&*chosen.label, value]), 20))
                    .actions(digit_keys(row, offered, set));
                own.describe(move |context| shared.0.alternatives(context, &shared.1, &shared.2, &shared.3))
            }
            _ => Row::new(&row.label, spaced([&*chosen.label, &chosen.effect, &row.aside]))
                .help(&chosen.meaning)
                .detail(reason),
        };
        let own = own.action(choose);
        match why {
            Some(field) if self.style == Style::Checklist => {
                let asked = field.clone();
                own.editing(field).action(Action::new('w', "why", "Give the reason", move |app| app.ask(asked.clone())))
            }
            Some(field) => own.editing(field).action(Action::new('w', "why", "Give the reason", App::edit_row)),
            None => own,
        }
    }

    fn alternatives(
        &self,
        context: &Context<'_>,
        row: &sheet::Row,
        offered: &[Alternative],
        set: &Setter,
    ) -> Vec<Para> {
        let heps: Vec<_> = offered.iter().map(|one| self.hep_with(context, set, &one.key)).collect();
        let (has_numbers, roomy) = (offered.iter().any(|one| !one.effect.is_empty()), context.columns >= 120);
        let has_heps = has_numbers && heps.iter().any(Option::is_some);
        let room: usize = if roomy {
            38
        } else if has_heps {
            21
        } else {
            29
        };
        let mut paras = vec![Para::strong(spaced([row.label.trim(), &row.aside]))];
        paras.extend(has_heps.then(|| Para::faint(format!("{:room$}    HEP", ""))));
        for ((one, hep), digit) in offered.iter().zip(heps).zip(1..) {
            let here = one.key == row.value;
            // A severity's label begins with the digit that chooses it.
            let label = one.label.strip_prefix(&format!("{digit} ")).unwrap_or(&one.label);
            // Where a level has no number to tell it by, its meaning is what the analyst chooses on.
            let text = match has_numbers {
                true => format!(
                    "{} {} {}",
                    fit(label, room.saturating_sub(width(&one.effect) + 1)),
                    one.effect,
                    hep.unwrap_or_default()
                ),
                false => spaced([label, &one.meaning]),
            };
            let line = format!("{}{digit} {text}", if here { '>' } else { ' ' });
            paras.push(Para::new(if here { Tone::Strong } else { Tone::Plain }, line));
            paras.extend((has_numbers && (roomy || here || label.len() == 1)).then(|| Para::faint(&one.meaning)));
        }
        paras.extend(row.why.as_ref().and_then(|why| Para::labelled("Why", &why.value)));
        paras.retain(|para| !para.text.is_empty());
        paras
    }
}

/// A digit chooses and moves on.
fn digit_keys(row: &sheet::Row, offered: &[Alternative], set: &Setter) -> Vec<Action> {
    let keys = offered.iter().cloned().zip('1'..='9').map(|(one, digit)| {
        let (set, label, advice) =
            (Rc::clone(set), row.label.clone(), row.why.as_ref().map_or("", |_| " W gives the reason."));
        Action::new(
            digit,
            "level",
            if digit == '1' { "A digit chooses that level and moves on" } else { "" },
            move |app| {
                if store(app, &label, &set, &one.key) {
                    let advice = if app.step_cursor(1) { advice } else { "" };
                    app.say(format!("{}: {}.{advice}", label.trim(), one.label));
                }
            },
        )
    });
    keys.collect()
}

/// For a page of levels: no digit jumps to another step, and the reason can follow the level.
pub fn page_keys() -> impl Iterator<Item = Action> {
    let stay = |app: &mut App| app.say("There is no such level here. Esc leaves the worksheet.");
    let why = Action::new('W', "", "Give the reason for the level above", |app| {
        let (page, here) = (app.page(), app.cursor().index);
        let above = page.rows.iter().take(here).rfind(|row| row.is_selectable());
        match above.and_then(|row| row.field.clone()).filter(|field| field.name.starts_with("Why")) {
            Some(field) => app.ask(field),
            None => app.say("The row above takes no reason."),
        }
    });
    ('1'..='9').map(move |digit| Action::new(digit, "", "", stay)).chain([why])
}
