//! The rows of a sheet's form, as rows of a page.

use std::rc::Rc;

use super::{Open, curves};
use crate::{
    methods::sheet::{self, Act, Alternative, Input, Setter, Sheet, Style},
    model::YesNo,
    sketch::text::clip,
    tui::{
        App,
        page::{Action, Context, Field, Para, Pick, Picker, Row, Tone},
        terminal::Key,
    },
};

#[derive(Clone)]
pub struct Layouter {
    pub sheet: &'static Sheet,
    pub open: Rc<Open>,
    pub style: Style,
}

fn prose(name: &str, value: &str, set: &Setter) -> Field {
    let set = Rc::clone(set);
    Field::prose(name, value.into(), move |session, typed| set(session, typed.text))
}

fn reason(row: &sheet::Row) -> Option<Field> {
    let why = row.why.as_ref()?;
    Some(prose(&format!("Why: {}", row.label.trim()), &why.value, why.set.as_ref()?))
}

fn store(app: &mut App, label: &str, set: &Setter, value: &str) -> bool {
    app.edit(format!("change {}", label.trim()), |session| set(session, value))
}

fn spaced<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ")
}

impl Layouter {
    /// `baseline` holds the same page without the measure, so that what it changes can be marked.
    pub fn rows(&self, rows: &[sheet::Row], baseline: Option<&[sheet::Row]>) -> Vec<Row> {
        let (mut laid_out, mut above) = (Vec::new(), None);
        for (index, row) in rows.iter().enumerate() {
            let was = baseline.and_then(|rows| rows.iter().find(|old| old.key == row.key));
            let was = was.filter(|old| row.setter().is_some() && old.value != row.value);
            let mut own = self.row(row, index).help(&row.help);
            if let Some(was) = was {
                let before = if was.value.is_empty() { "not given" } else { was.shown() };
                own = own
                    .tone(Tone::Strong)
                    .detail([Para::strong(format!("Without the measure: {before}"))]);
                own.value = format!("* {}", own.value);
            }
            let earlier = above.take().filter(|_| self.style == Style::Levels);
            laid_out.push(own.actions(earlier.map(|field: Field| {
                Action::new('W', "", "Give the reason for the row above", move |app| {
                    app.ask(field.clone())
                })
            })));
            above = reason(row);
            laid_out.extend(self.reason_row(row));
        }
        laid_out
    }

    /// A number's field is the number, so its reason needs a row of its own.
    fn reason_row(&self, row: &sheet::Row) -> Option<Row> {
        let field = reason(row).filter(|_| matches!(row.input, Input::Number(_)))?;
        let is_asked = self.style == Style::Fields && !row.value.is_empty();
        (is_asked || !field.text.is_empty())
            .then(|| self.typed("    why", field).key(format!("{} why", row.key)))
    }

    fn typed(&self, label: &str, field: Field) -> Row {
        match self.style {
            Style::Fields => Row::new(label, &field.text),
            // These layouts type over the label, and keep only the prefix in view.
            _ => {
                Row::new(clip(&field.text, 200), "").prefix(format!("{label}: ")).help(&field.text)
            }
        }
        .editing(field)
    }

    fn row(&self, row: &sheet::Row, index: usize) -> Row {
        let plain = Row::new(&row.label, spaced([row.shown(), &row.aside]));
        let own = match &row.input {
            Input::Heading => return Row::heading(&row.label),
            Input::Fact => {
                return plain.key(index).tone(Tone::Faint).help(format!(
                    "{}: {}",
                    row.label.trim(),
                    row.value
                ));
            }
            Input::Text(set) => self.typed(&row.label, prose(&row.label, &row.value, set)),
            Input::Number(set) => self.number(row, set),
            Input::Choice(offered, set) => self.choice(row, offered, set),
            Input::Toggle(set) => {
                let (set, label) = (Rc::clone(set), row.label.clone());
                let other =
                    if row.value.parse() == Ok(YesNo::Yes) { YesNo::No } else { YesNo::Yes };
                let switch = move |app: &mut App| _ = store(app, &label, &set, &other.to_string());
                plain.action(
                    Action::new(Key::Enter, "switch", "Switch between yes and no", switch)
                        .also(' '),
                )
            }
            Input::Action(act) => Row::button(format!("+ {}", row.label), &self.action(row, act)),
            Input::Page(remove) => {
                let noun = row
                    .key
                    .rsplit('.')
                    .next()
                    .unwrap_or_default()
                    .trim_end_matches(char::is_numeric)
                    .to_owned();
                let delete = remove.clone().map(|remove| {
                    Action::delete(move |app| {
                        app.delete(&noun, |session| remove(session, &"".into()))
                    })
                });
                Row::link(
                    format!("{} ›", row.label),
                    &row.value,
                    self.open.at(format!("{}.", row.key)),
                )
                .actions(delete)
            }
            Input::Import => plain.action(Action::new(
                Key::Enter,
                "import",
                "Import a file of curves",
                curves::ask,
            )),
        };
        let clear = row.setter().filter(|_| !matches!(row.input, Input::Text(_))).map(|set| {
            let (set, label) = (Rc::clone(set), row.label.clone());
            Action::new(Key::Backspace, "", "Clear it", move |app| _ = store(app, &label, &set, ""))
                .also(Key::Delete)
        });
        own.key(&row.key).actions(clear)
    }

    fn number(&self, row: &sheet::Row, set: &Setter) -> Row {
        let set = Rc::clone(set);
        let field = Field::parsed(row.label.trim(), row.value.as_str(), move |session, text| {
            set(session, text)
        });
        let aside = if row.aside.is_empty() { String::new() } else { format!("({})", row.aside) };
        let own = Row::new(&row.label, spaced([&*row.value, &aside]));
        let own = if self.style == Style::Checklist {
            Row { label: String::new(), ..own }.prefix(format!("{}  ", row.label))
        } else {
            own
        };
        // A digit begins the number. Elsewhere it would go to another step.
        let digits = ('0'..='9').chain(['.', ',']).map(|digit| {
            Action::new(digit, "", "", move |app| {
                app.edit_row();
                app.draft()
                    .into_iter()
                    .for_each(|draft| draft.editor.replace_before(usize::MAX, &digit.to_string()));
            })
        });
        let why = reason(row).map(|field| {
            Action::new('w', "why", "Give the reason", move |app| app.ask(field.clone()))
        });
        own.editing(field).actions(digits).actions(why)
    }

    /// The sheet's result if this row had another value.
    fn result_with(&self, context: &Context<'_>, set: &Setter, value: &str) -> String {
        let mut session = context.session.clone();
        let verdict = set(&mut session, value)
            .map(|()| (self.sheet.assess)(self.open.data(&session, &context.scenario.id).case()));
        let counts = |_: &f64| self.sheet.method().is_some();
        verdict
            .ok()
            .and_then(|verdict| verdict.value)
            .filter(counts)
            .map(|hep| format!("HEP {}", crate::model::figure(hep)))
            .unwrap_or_default()
    }

    fn choice(&self, row: &sheet::Row, offered: &[Alternative], set: &Setter) -> Row {
        let (chosen, why) = (
            offered.iter().find(|one| one.key == row.value).cloned().unwrap_or_default(),
            reason(row),
        );
        let shared = Rc::new((self.clone(), row.clone(), offered.to_vec(), Rc::clone(set)));
        let held = Rc::clone(&shared);
        let choose =
            Action::new(Key::Enter, "choose", "Read what each means, and choose", move |app| {
                let (layouter, row, offered, set) = &*held;
                let pick = |label: &str, key: &str| {
                    let (name, set, key) = (row.label.clone(), Rc::clone(set), key.to_owned());
                    Pick::new(label, move |app| _ = store(app, &name, &set, &key))
                };
                let picks = offered.iter().map(|one| {
                    let label = if one.label.len() == 1 {
                        spaced([&*one.label, &one.meaning])
                    } else {
                        one.label.clone()
                    };
                    let result = layouter.result_with(&app.context(), set, &one.key);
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
                let value = if chosen.key.is_empty() || !row.aside.is_empty() {
                    &row.aside
                } else {
                    &chosen.effect
                };
                let own = Row::new(&row.label, clip(&spaced([&*chosen.label, value]), 20))
                    .actions(digit_keys(row, offered, set));
                own.describe(move |context| {
                    shared.0.alternatives(context, &shared.1, &shared.2, &shared.3)
                })
            }
            _ => Row::new(&row.label, spaced([&*chosen.label, &chosen.effect, &row.aside]))
                .help(&chosen.meaning)
                .detail(reason),
        };
        let own = own.action(choose);
        match why {
            Some(field) if self.style == Style::Checklist => {
                let asked = field.clone();
                own.editing(field).action(Action::new('w', "why", "Give the reason", move |app| {
                    app.ask(asked.clone())
                }))
            }
            Some(field) => {
                own.editing(field).action(Action::new('w', "why", "Give the reason", App::edit_row))
            }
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
        let mut paras = vec![Para::strong(spaced([row.label.trim(), &row.aside]))];
        // Where a level has no number to tell it by, its meaning is what the analyst chooses on.
        let roomy = context.columns >= 120 || offered.iter().all(|one| one.effect.is_empty());
        for (one, digit) in offered.iter().zip(1..) {
            let (here, result) = (one.key == row.value, self.result_with(context, set, &one.key));
            let meaning = if roomy && one.effect.is_empty() { &*one.meaning } else { "" };
            let line = format!(
                "{}{digit} {}",
                if here { '>' } else { ' ' },
                spaced([&*one.label, &one.effect, &result, meaning])
            );
            paras.push(Para::new(if here { Tone::Strong } else { Tone::Plain }, line));
            if (roomy || here) && meaning.is_empty() && !one.meaning.is_empty() {
                paras.push(Para::faint(format!("   {}", one.meaning)));
            }
        }
        paras.extend(row.why.as_ref().and_then(|why| Para::labelled("Why", &why.value)));
        paras
    }

    /// What is added is opened, ready for its name.
    fn action(&self, row: &sheet::Row, act: &Act) -> Action {
        let (act, key, label) = (Rc::clone(act), row.key.clone(), row.label.to_lowercase());
        Action::new(Key::Enter, "do it", "", move |app| {
            let added = key.rsplit_once("add_").map(|(page, kind)| (format!("{page}{kind}"), kind));
            let id = app.fresh_id(added.as_ref().map_or("item", |(_, kind)| kind));
            if app.edit(label.clone(), |session| act(session, &id))
                && let Some((stem, _)) = added
            {
                let page = app.page();
                if let Some((key, screen)) = page
                    .rows
                    .iter()
                    .rfind(|row| row.key.starts_with(&stem))
                    .and_then(|row| Some((&row.key, row.link.clone()?)))
                {
                    app.select(key);
                    app.go(screen);
                    app.step_cursor(isize::MIN);
                    app.edit_row();
                }
            }
        })
    }
}

/// A digit chooses and moves on. One past the last alternative must not jump to another step.
fn digit_keys(row: &sheet::Row, offered: &[Alternative], set: &Setter) -> Vec<Action> {
    let keys = ('1'..='9').enumerate().map(|(index, digit)| {
        let Some(one) = offered.get(index).cloned() else {
            return Action::new(digit, "", "", |app| {
                app.say("There is no such level. Esc leaves the worksheet.")
            });
        };
        let (set, label, advice) = (
            Rc::clone(set),
            row.label.clone(),
            row.why.as_ref().map_or("", |_| " W gives the reason."),
        );
        Action::new(
            digit,
            "level",
            if index == 0 { "A digit chooses that level and moves on" } else { "" },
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
