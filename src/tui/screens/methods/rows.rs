//! The rows of a sheet's form, as rows of a page.

use std::rc::Rc;

use super::{Open, curves};
use crate::{
    methods::sheet::{self, Act, Input, Setter, Sheet, Style},
    model::YesNo,
    sketch::text::clip,
    tui::{
        App,
        page::{Action, Field, Para, Row, Tone},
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

pub fn reason(row: &sheet::Row) -> Option<Field> {
    let why = row.why.as_ref()?;
    Some(prose(&format!("Why: {}", row.label.trim()), &why.value, why.set.as_ref()?))
}

pub fn store(app: &mut App, label: &str, set: &Setter, value: &str) -> bool {
    app.edit(format!("change {}", label.trim()), |session| set(session, value))
}

pub fn spaced<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ")
}

impl Layouter {
    /// `baseline` holds the same page without the measure, so that what it changes can be marked.
    pub fn rows(&self, rows: &[sheet::Row], baseline: Option<&[sheet::Row]>) -> Vec<Row> {
        let mut laid_out = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            let was = baseline.and_then(|rows| rows.iter().find(|old| old.key == row.key));
            let was = was.filter(|old| row.setter().is_some() && old.value != row.value);
            let mut own = self.row(row, index).help(&row.help);
            if let Some(was) = was {
                let before = if was.value.is_empty() { "not given" } else { was.shown() };
                own = own.tone(Tone::Strong).detail([Para::strong(format!("Without the measure: {before}"))]);
                own.value = format!("* {}", own.value);
            }
            laid_out.push(own);
            laid_out.extend(self.reason_row(row));
        }
        laid_out
    }

    /// A number's field is the number, so its reason needs a row of its own.
    fn reason_row(&self, row: &sheet::Row) -> Option<Row> {
        let field = reason(row).filter(|_| matches!(row.input, Input::Number(_)))?;
        let is_asked = self.style == Style::Fields && !row.value.is_empty();
        (is_asked || !field.text.is_empty()).then(|| self.typed("    why", field).key(format!("{} why", row.key)))
    }

    fn typed(&self, label: &str, field: Field) -> Row {
        match self.style {
            Style::Fields => Row::new(label, &field.text),
            // These layouts type over the label, and keep only the prefix in view.
            _ => Row::new(clip(&field.text, 200), "").prefix(format!("{label}: ")).help(&field.text),
        }
        .editing(field)
    }

    fn row(&self, row: &sheet::Row, index: usize) -> Row {
        let plain = Row::new(&row.label, spaced([row.shown(), &row.aside]));
        let own = match &row.input {
            Input::Heading => return Row::heading(&row.label),
            Input::Fact => {
                return plain.key(index).tone(Tone::Faint).help(format!("{}: {}", row.label.trim(), row.value));
            }
            Input::Text(set) => self.typed(&row.label, prose(&row.label, &row.value, set)),
            Input::Number(set) => self.number(row, set),
            Input::Choice(offered, set) => self.choice(row, offered, set),
            Input::Toggle(set) => {
                let (set, label) = (Rc::clone(set), row.label.clone());
                let other = if row.value.parse() == Ok(YesNo::Yes) { YesNo::No } else { YesNo::Yes };
                let switch = move |app: &mut App| _ = store(app, &label, &set, &other.to_string());
                plain.action(Action::new(Key::Enter, "switch", "Switch between yes and no", switch).also(' '))
            }
            Input::Action(act) => Row::button(format!("+ {}", row.label), &self.action(row, act)),
            Input::Page(remove) => {
                let noun = row.key.rsplit('.').next().unwrap_or_default().trim_end_matches(char::is_numeric).to_owned();
                let delete = remove
                    .clone()
                    .map(|remove| Action::delete(move |app| app.delete(&noun, |session| remove(session, &"".into()))));
                Row::link(format!("{} ›", row.label), &row.value, self.open.at(format!("{}.", row.key))).actions(delete)
            }
            Input::Import => plain.action(Action::new(Key::Enter, "import", "Import a file of curves", curves::ask)),
        };
        let clear = row.setter().filter(|_| !matches!(row.input, Input::Text(_))).map(|set| {
            let (set, label) = (Rc::clone(set), row.label.clone());
            Action::new(Key::Backspace, "", "Clear it", move |app| _ = store(app, &label, &set, "")).also(Key::Delete)
        });
        own.key(&row.key).actions(clear)
    }

    fn number(&self, row: &sheet::Row, set: &Setter) -> Row {
        let set = Rc::clone(set);
        let field = Field::parsed(row.label.trim(), row.value.as_str(), move |session, text| set(session, text));
        // A form goes on to the next field by itself, and a row with a reason waits for it.
        let onward =
            Action::new(Key::Enter, "next", "Keep it and go on", |app| _ = app.finish_draft() && app.step_cursor(1));
        let field = if self.style == Style::Fields || reason(row).is_some() { field } else { field.action(onward) };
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
                app.draft().into_iter().for_each(|draft| draft.editor.replace_before(usize::MAX, &digit.to_string()));
            })
        });
        let why =
            reason(row).map(|field| Action::new('w', "why", "Give the reason", move |app| app.ask(field.clone())));
        own.editing(field).actions(digits).actions(why)
    }

    /// What is added is opened, ready for its name.
    fn action(&self, row: &sheet::Row, act: &Act) -> Action {
        let (act, key, label) = (Rc::clone(act), row.key.clone(), row.label.to_lowercase());
        Action::new(Key::Enter, "do it", "Do what the row says", move |app| {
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
