//! The pieces of an Open-PSA file: elements, names and formulas.

use quick_xml::escape::escape;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use crate::{methods::Distribution, model::clean};

/// XML text that is being written.
#[derive(Default)]
pub struct Xml {
    pub text: String,
    open: Vec<&'static str>,
}

fn one_line(text: &str) -> String {
    escape(clean(text).replace('\n', " ")).into_owned()
}

impl Xml {
    fn line(&mut self, line: &str) {
        // Without a limit, the indents of a long event tree would make up most of the file.
        const DEEPEST_INDENT: usize = 24;
        self.text.extend([
            "  ".repeat(self.open.len().min(DEEPEST_INDENT)).as_str(),
            line,
            "\n",
        ]);
    }

    fn tag(&mut self, tag: &str, attributes: &[(&str, &str)], end: &str) {
        let pair = |(name, value): &(&str, &str)| format!(" {name}=\"{}\"", one_line(value));
        self.line(&format!(
            "<{tag}{}{end}",
            attributes.iter().map(pair).collect::<String>()
        ));
    }

    pub fn empty(&mut self, tag: &str, attributes: &[(&str, &str)]) {
        self.tag(tag, attributes, "/>");
    }

    pub fn open(&mut self, tag: &'static str, attributes: &[(&str, &str)]) {
        self.tag(tag, attributes, ">");
        self.open.push(tag);
    }

    pub fn close(&mut self) {
        if let Some(tag) = self.open.pop() {
            self.line(&format!("</{tag}>"));
        }
    }

    pub fn define(&mut self, tag: &'static str, name: &str, label: &str, notes: &[(&str, String)]) {
        self.open(tag, &[("name", name)]);
        self.describe(label, notes);
    }

    /// The format allows no empty label or value, so those are left out.
    pub fn describe(&mut self, label: &str, notes: &[(&str, String)]) {
        if !label.is_empty() {
            self.line(&format!("<label>{}</label>", one_line(label)));
        }
        if notes.iter().any(|(_, value)| !value.is_empty()) {
            self.open("attributes", &[]);
            for (name, value) in notes.iter().filter(|(_, value)| !value.is_empty()) {
                self.empty("attribute", &[("name", name), ("value", value)]);
            }
            self.close();
        }
    }

    fn floats(&mut self, values: &[f64]) {
        for value in values {
            self.empty("float", &[("value", &format!("{value:?}"))]);
        }
    }

    pub fn deviate(&mut self, distribution: Distribution) {
        match distribution {
            Distribution::Point(value) => self.floats(&[value]),
            Distribution::Certain => self.floats(&[1.0]),
            Distribution::Beta { alpha, beta } => {
                // SCRAM takes a bare beta to reach past 1, and refuses it.
                self.open("min", &[]);
                self.floats(&[1.0]);
                self.open("beta-deviate", &[]);
                self.floats(&[alpha, beta]);
                self.close();
                self.close();
            }
            Distribution::Lognormal { mean, error_factor } => {
                self.open("min", &[]);
                self.floats(&[1.0]);
                self.open("lognormal-deviate", &[]);
                self.floats(&[mean, error_factor, 0.95]);
                self.close();
                self.close();
            }
        }
    }

    pub fn formula(&mut self, formula: &Formula) {
        let (tag, min, parts) = match formula {
            Formula::Gate(name) => return self.empty("gate", &[("name", name)]),
            Formula::Event(name) => return self.empty("basic-event", &[("name", name)]),
            Formula::Constant(value) => {
                return self.empty("constant", &[("value", &value.to_string())]);
            }
            Formula::Of(tag, parts) => (*tag, None, parts),
            Formula::AtLeast(min, parts) => ("atleast", Some(min.to_string()), parts),
        };
        self.open(tag, min.as_deref().map(|min| ("min", min)).as_slice());
        for part in parts {
            self.formula(part);
        }
        self.close();
    }
}

/// The logic of a gate, as the format has it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    Gate(String),
    Event(String),
    Constant(bool),
    Of(&'static str, Vec<Formula>),
    AtLeast(usize, Vec<Formula>),
}

impl Formula {
    pub fn all(parts: Vec<Self>) -> Self {
        Self::joined("and", true, parts)
    }

    pub fn any(parts: Vec<Self>) -> Self {
        Self::joined("or", false, parts)
    }

    pub fn negated(self) -> Self {
        Self::Of("not", vec![self])
    }

    /// Readers refuse an AND or OR with a repeated input, or with fewer than two.
    fn joined(tag: &'static str, neutral: bool, mut parts: Vec<Self>) -> Self {
        let mut seen = FxHashSet::default();
        parts.retain(|part| *part != Self::Constant(neutral) && seen.insert(part.clone()));
        match parts.len() {
            _ if seen.contains(&Self::Constant(!neutral)) => Self::Constant(!neutral),
            0 | 1 => parts.pop().unwrap_or(Self::Constant(neutral)),
            _ => Self::Of(tag, parts),
        }
    }
}

/// Hands out names that the format allows, each once.
#[derive(Default)]
pub struct Names(FxHashMap<String, usize>);

impl Names {
    pub fn fresh(&mut self, wish: &str) -> String {
        let plain: String = wish
            .nfd()
            .filter(|c| !unicode_normalization::char::is_combining_mark(*c))
            .collect();
        let words = plain.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let mut stem = words
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join("-");
        if !stem.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
            stem.insert(0, '_');
        }
        let mut name = stem.clone();
        // Some readers ignore letter case.
        while self.0.contains_key(&name.to_lowercase()) {
            let copies = self.0.entry(stem.to_lowercase()).or_insert(1);
            *copies += 1;
            name = format!("{stem}-{copies}");
        }
        self.0.insert(name.to_lowercase(), 1);
        name
    }
}
