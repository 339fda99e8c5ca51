//! What a set of Open-PSA files defines, and how their names are looked up.

use std::rc::Rc;

use roxmltree::Node;
use rustc_hash::FxHashMap;

use crate::{
    model::{Id, Text, did_you_mean},
    store::Error,
    yaml,
};

/// An element, with what is needed to resolve its references and to point at it.
#[derive(Clone)]
pub struct SourceElement<'a> {
    pub node: Node<'a, 'a>,
    pub file: &'a str,
    /// The fault tree and components around it, joined by full stops.
    pub scope: Rc<str>,
}

impl<'a> SourceElement<'a> {
    pub fn tag(&self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn file_name(&self) -> &'a str {
        self.file.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    pub fn error(&self, message: impl std::fmt::Display) -> Error {
        let line = self
            .node
            .document()
            .text_pos_at(self.node.range().start)
            .row as usize;
        Error::within(self.file, yaml::Error::new(Some(line), message.to_string()))
    }

    pub fn unsupported(&self, fix: &str) -> Error {
        let name = self
            .node
            .attribute("name")
            .map(|name| format!(" name=\"{name}\""));
        self.error(format!(
            "`<{}{}>` is not supported here. {fix}",
            self.tag(),
            name.unwrap_or_default()
        ))
    }

    pub fn required(&self, attribute: &str) -> Result<&'a str, Error> {
        let value = self
            .node
            .attribute(attribute)
            .map(str::trim)
            .filter(|value| !value.is_empty());
        value.ok_or_else(|| self.error(format!("`<{}>` has no `{attribute}`. Add it", self.tag())))
    }

    /// The child elements that carry meaning.
    pub fn parts(&self) -> Result<Vec<Self>, Error> {
        let words = |node: Node<'a, 'a>| node.text().filter(|_| node.is_text()).map(str::trim);
        if let Some(text) = self
            .node
            .children()
            .filter_map(words)
            .find(|text| !text.is_empty())
        {
            return Err(self.error(format!(
                "`<{}>` holds the loose text `{text}`. Put words in a `<label>`, and a number in `<float value=\"...\"/>`",
                self.tag()
            )));
        }
        let meaningful = |node: &Node| {
            node.is_element() && !matches!(node.tag_name().name(), "label" | "attributes")
        };
        let children = self.node.children().filter(meaningful);
        Ok(children
            .map(|node| Self {
                node,
                ..self.clone()
            })
            .collect())
    }

    pub fn part(&self) -> Result<Option<Self>, Error> {
        let mut parts = self.parts()?.into_iter();
        match (parts.next(), parts.next()) {
            (_, Some(extra)) => Err(extra.error(format!(
                "`<{}>` takes one element, and `<{}>` is a second. Join them, or remove one",
                self.tag(),
                extra.tag()
            ))),
            (only, None) => Ok(only),
        }
    }

    pub fn child(&self, tag: &str) -> Result<Self, Error> {
        let found = self.parts()?.into_iter().find(|part| part.tag() == tag);
        found.ok_or_else(|| self.error(format!("`<{}>` has no `<{tag}>`. Add it", self.tag())))
    }

    pub fn only_part(&self) -> Result<Self, Error> {
        let name = self.node.attribute("name").unwrap_or(self.tag());
        self.part()?
            .ok_or_else(|| self.error(format!("`{name}` is empty. Give it its contents")))
    }

    pub fn label(&self) -> Text {
        let label = self.node.children().find(|node| node.has_tag_name("label"));
        let texts = label
            .iter()
            .flat_map(Node::descendants)
            .filter(Node::is_text);
        let text: String = texts.filter_map(|node| node.text()).collect();
        text.split_whitespace().collect::<Vec<_>>().join(" ").into()
    }

    /// The value of one of its `<attributes>`.
    pub fn note(&self, name: &str) -> Option<&'a str> {
        let list = self
            .node
            .children()
            .find(|node| node.has_tag_name("attributes"))?;
        list.children()
            .find(|node| node.attribute("name") == Some(name))?
            .attribute("value")
    }

    pub fn truth(&self) -> Result<bool, Error> {
        match self.required("value")? {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            other => Err(self.error(format!(
                "`{other}` is not a truth value. Write true or false"
            ))),
        }
    }

    fn path(&self, name: &str) -> String {
        if self.scope.is_empty() {
            name.into()
        } else {
            format!("{}.{name}", self.scope)
        }
    }
}

/// An element that gives something a name.
pub struct Definition<'a> {
    /// Its name, or its whole path if it is private.
    pub id: Id,
    pub place: SourceElement<'a>,
}

/// Definitions of one kind, by name.
#[derive(Default)]
pub struct Namespace<'a> {
    pub all: Vec<Definition<'a>>,
    public: FxHashMap<&'a str, usize>,
    paths: FxHashMap<String, usize>,
}

impl<'a> Namespace<'a> {
    fn add(&mut self, place: SourceElement<'a>, private: bool) -> Result<(), Error> {
        let name = place.required("name")?;
        let index = self.all.len();
        let path = place.path(name);
        let id: Id = if private { &path } else { name }
            .parse()
            .map_err(|why| place.error(why))?;
        let twice = !private && self.public.insert(name, index).is_some();
        if self.paths.insert(path, index).is_some() || twice {
            return Err(place.error(format!("`{name}` is defined twice. Rename or remove one")));
        }
        self.all.push(Definition { id, place });
        Ok(())
    }

    /// The index of the definition that a reference means.
    pub fn resolve(&self, reference: &SourceElement) -> Result<usize, Error> {
        let name = reference.required("name")?;
        let local = self.paths.get(&reference.path(name));
        let found = local
            .or_else(|| self.public.get(name))
            .or_else(|| self.paths.get(name));
        found.copied().ok_or_else(|| {
            let fix = match did_you_mean(name, self.all.iter().map(|one| &*one.id)) {
                Some(question) => format!("{question} If not, define it"),
                None => "Define it, or also give the file that does".into(),
            };
            reference.error(format!(
                "the {} `{name}` is not defined. {fix}",
                reference.tag()
            ))
        })
    }
}

/// A common-cause group.
pub struct Group<'a> {
    pub place: SourceElement<'a>,
    /// Their indices among the events.
    pub members: Vec<usize>,
}

/// All that the files define.
#[derive(Default)]
pub struct Definitions<'a> {
    /// Gates, basic events and house events.
    pub events: Namespace<'a>,
    pub parameters: Namespace<'a>,
    pub event_trees: Vec<SourceElement<'a>>,
    pub rules: Namespace<'a>,
    pub groups: Vec<Group<'a>>,
    /// The event trees that an initiating event names.
    pub initiated: Vec<&'a str>,
}

impl<'a> Definitions<'a> {
    /// Every element with this tag in the event trees and their rules.
    pub fn in_event_trees(&self, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
        let places = self
            .event_trees
            .iter()
            .chain(self.rules.all.iter().map(|rule| &rule.place));
        places
            .flat_map(|place| place.node.descendants())
            .filter(move |node| node.has_tag_name(tag))
    }

    fn add_group(&mut self, place: SourceElement<'a>, private: bool) -> Result<(), Error> {
        let first = self.events.all.len();
        for member in place.child("members")?.parts()? {
            if member.tag() != "basic-event" {
                return Err(member.unsupported("The members of a group are basic events"));
            }
            self.events.add(member, private)?;
        }
        self.groups.push(Group {
            place,
            members: (first..self.events.all.len()).collect(),
        });
        Ok(())
    }

    pub fn gather(&mut self, root: SourceElement<'a>) -> Result<(), Error> {
        if !matches!(root.tag(), "opsa-mef" | "open-psa") {
            let found = root.tag();
            return Err(root.error(format!(
                "this is `<{found}>`, not an Open-PSA model, which begins with `<opsa-mef>`"
            )));
        }
        let mut pending: Vec<_> = root
            .parts()?
            .into_iter()
            .rev()
            .map(|part| (part, false))
            .collect();
        while let Some((mut place, inherited)) = pending.pop() {
            let private = match place.node.attribute("role").map(str::trim) {
                None => inherited,
                Some("private") => true,
                Some("public") => false,
                Some(other) => {
                    return Err(
                        place.error(format!("`{other}` is not a role. Write public or private"))
                    );
                }
            };
            match place.tag() {
                "define-gate" | "define-basic-event" | "define-house-event" => {
                    self.events.add(place, private)?;
                }
                "define-parameter" => self.parameters.add(place, private)?,
                "define-rule" => self.rules.add(place, private)?,
                "define-CCF-group" => self.add_group(place, private)?,
                "define-alignment" => {
                    return Err(place.unsupported("Solve each phase as a model of its own"));
                }
                "define-substitution" => {
                    return Err(
                        place.unsupported("It edits cut sets, which an exact result does not use. Model it with gates")
                    );
                }
                "define-event-tree" => self.event_trees.push(place),
                // It only names the start of an event tree, unless it brings a value of its own.
                "define-initiating-event" => {
                    self.initiated
                        .extend(place.node.attribute("event-tree").map(str::trim));
                    if let Some(part) = place.parts()?.first() {
                        return Err(part.unsupported("Leave the initiating event empty"));
                    }
                }
                "define-fault-tree" | "define-component" | "model-data" => {
                    if place.tag() != "model-data" {
                        place.scope = place.path(place.required("name")?).into();
                    }
                    if place.scope.len() > LONGEST_PATH {
                        return Err(place.error("components are nested too deeply. Flatten them"));
                    }
                    pending.extend(place.parts()?.into_iter().rev().map(|part| (part, private)));
                }
                _ => return Err(place.unsupported("Model it with gates and basic events instead")),
            }
        }
        Ok(())
    }
}

const LONGEST_PATH: usize = 1000;
