//! Find and replace, in the prose that the screens show, after a preview.

use std::{collections::BTreeSet, ops::Range, rc::Rc};

use super::App;
use crate::{
    model::{AnyError, Session, Text, Texts, mentions},
    store,
    text_layout::text::count,
    tui::page::{Field, InputError, Matching, Pick, Picker, Workshop},
};

/// Of the text before a match, in the preview.
const LETTERS_BEFORE: usize = 20;

/// Where `wanted` stands in the text, in either case.
fn matches(text: &str, wanted: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    for (start, _) in text.char_indices() {
        let mut letters = text[start..].chars();
        let alike = |letter: char| {
            letters
                .next()
                .is_some_and(|own| own.to_lowercase().eq(letter.to_lowercase()))
        };
        if found.last().is_none_or(|last| last.end <= start) && wanted.chars().all(alike) {
            found.push(start..text.len() - letters.as_str().len());
        }
    }
    found
}

/// A find and replace that is being previewed.
#[derive(Clone)]
struct Replacement {
    wanted: String,
    new: String,
    /// Each text that holds it, as it is stored.
    texts: Rc<[Text]>,
    left_out: BTreeSet<Text>,
}

impl Replacement {
    /// `write` gives what is to stand for each match.
    fn rewritten(&self, text: &str, write: impl Fn(&str) -> String) -> String {
        mentions::outside_links(text, |part| {
            let mut part = part.to_owned();
            for place in matches(&part, &self.wanted).into_iter().rev() {
                part.replace_range(place.clone(), &write(&part[place]));
            }
            part
        })
    }

    fn carry_out(&self, workshop: &mut dyn Workshop) {
        let mut changed = 0;
        let replace = |session: &mut Session| {
            session.each_text(&mut |text| {
                if self.texts.contains(text) && !self.left_out.contains(text) {
                    *text = self.rewritten(text, |_| self.new.clone()).into();
                    changed += 1;
                }
            });
            let reread = store::parse(store::to_yaml(session).as_bytes(), "the session");
            reread.map_err(InputError::ReplacementBreaksTheFile)?;
            Ok(())
        };
        if workshop.edit(format!("replace \"{}\"", self.wanted), replace) {
            workshop.say(format!(
                "Replaced in {}. Ctrl-Z takes it all back.",
                count(changed, "text")
            ));
        }
    }

    fn pick(&self, place: usize, text: &Text, shown: &dyn Fn(&str) -> String) -> Pick {
        let marked = shown(&self.rewritten(text, |old| format!("[{old} → {}]", self.new)));
        let before = marked
            .find(" → ")
            .and_then(|arrow| marked[..arrow].rfind('['))
            .unwrap_or(0);
        let start = marked[..before]
            .char_indices()
            .nth_back(LETTERS_BEFORE)
            .map_or(0, |(at, _)| at);
        let is_left_out = self.left_out.contains(text);
        let mut toggled = self.clone();
        if !toggled.left_out.remove(text) {
            toggled.left_out.insert(text.clone());
        }
        let label = format!("{}{}", if start > 0 { "…" } else { "" }, &marked[start..]);
        Pick::new(label, move |workshop| toggled.preview(workshop, place + 1))
            .note(if is_left_out { "left out" } else { "" })
            .help(&marked)
            .help(if is_left_out {
                "Enter takes it in again."
            } else {
                "Enter leaves it as it is."
            })
    }

    fn preview(&self, workshop: &mut dyn Workshop, cursor: usize) {
        let numberings: Vec<_> = workshop
            .session()
            .scenarios
            .iter()
            .map(mentions::Numbering::of)
            .collect();
        let shown = |text: &str| {
            numberings
                .iter()
                .fold(text.to_owned(), |text, numbering| numbering.show(&text))
        };
        let all = self.clone();
        let chosen = self.texts.len() - self.left_out.len();
        let accept = Pick::new(format!("Replace in {chosen} of these"), move |workshop| {
            all.carry_out(workshop)
        });
        let each = self
            .texts
            .iter()
            .enumerate()
            .map(|(place, text)| self.pick(place, text, &shown));
        let title = format!("Replace \"{}\" with \"{}\"", self.wanted, self.new);
        let picker = Picker::new(title, std::iter::once(accept).chain(each));
        workshop.pick(Picker {
            matching: Matching::None("a note"),
            cursor,
            ..picker
        });
    }
}

fn ask_for_the_new_text(
    workshop: &mut dyn Workshop,
    wanted: &str,
    prose: &BTreeSet<Text>,
) -> Result<(), AnyError> {
    let mut replacement = Replacement {
        wanted: wanted.into(),
        new: String::new(),
        texts: [].into(),
        left_out: [].into(),
    };
    let holds_it = |text: &&Text| {
        !wanted.is_empty() && replacement.rewritten(text, |_| String::new()) != ***text
    };
    replacement.texts = prose.iter().filter(holds_it).cloned().collect();
    if replacement.texts.is_empty() {
        return Err(InputError::NoTextHolds {
            wanted: wanted.into(),
        }
        .into());
    }
    workshop.ask(Field::command(
        format!("Replace \"{wanted}\" with"),
        "",
        move |workshop, new| {
            Replacement {
                new: new.into(),
                ..replacement.clone()
            }
            .preview(workshop, 0);
            Ok(())
        },
    ));
    Ok(())
}

impl App {
    /// As it is stored. What no screen lets the user type, such as a digest or the record of changes, is not among it.
    fn prose(&self) -> BTreeSet<Text> {
        let mut prose = BTreeSet::new();
        self.each_field(|context, _, _, _, field| {
            if field.is_prose() {
                prose.extend([field.text.clone(), context.numbering().store(&field.text)]);
            }
        });
        let mut stored = BTreeSet::new();
        self.session
            .clone()
            .each_text(&mut |text| stored.extend(prose.get(text).cloned()));
        stored
    }

    pub(super) fn ask_what_to_replace(&mut self) {
        self.close_layers();
        let prose = self.prose();
        let last = self
            .searched
            .as_ref()
            .map_or("", |searched| &searched.query)
            .to_owned();
        self.ask(Field::command(
            "Find this text, to replace it",
            last,
            move |workshop, wanted| ask_for_the_new_text(workshop, wanted, &prose),
        ));
    }
}
