//! Fault trees (step 5).

use macro_rules_attribute::apply;
use serde::{Deserialize, Serialize};

use super::{FieldKind, Id, Item, Links, Text, Texts};

/// Why the keys of a stored gate do not make a gate.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum GateError {
    #[error("gate `{id}` needs `at_least`, 1 or more, together with `of`")]
    IncompleteVote { id: Id },
    #[error("gate `{id}` has {inputs} inputs, and {kind} takes {}", kind.most_inputs())]
    TooManyInputs {
        id: Id,
        kind: GateKind,
        inputs: usize,
    },
    #[error(
        "gate `{id}` needs exactly one of `all`, `any`, `at_least`, `not`, `xor` and `constant`"
    )]
    NotOneKind { id: Id },
}

/// When a gate occurs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum GateKind {
    All,
    #[default]
    Any,
    AtLeast(u32),
    /// Has one input.
    Not,
    /// Has two inputs.
    Xor,
    /// Has no input.
    Constant(bool),
}

impl std::fmt::Display for GateKind {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::All => formatter.pad("AND"),
            Self::Any => formatter.pad("OR"),
            Self::AtLeast(count) => formatter.pad(&format!("AT LEAST {count}")),
            Self::Not => formatter.pad("NOT"),
            Self::Xor => formatter.pad("XOR"),
            Self::Constant(true) => formatter.pad("ALWAYS"),
            Self::Constant(false) => formatter.pad("NEVER"),
        }
    }
}

impl GateKind {
    pub fn most_inputs(self) -> usize {
        match self {
            Self::Constant(_) => 0,
            Self::Not => 1,
            Self::Xor => 2,
            _ => usize::MAX,
        }
    }

    /// With fewer the gate is unfinished, and gives no result.
    pub fn fewest_inputs(self) -> usize {
        match self {
            Self::All | Self::Any => 1,
            Self::AtLeast(count) => count as usize,
            fixed => fixed.most_inputs(),
        }
    }
}

/// Inputs are events or other gates, which share one set of ids.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(try_from = "StoredGate", into = "StoredGate")]
pub struct Gate {
    pub id: Id,
    pub title: Text,
    pub kind: GateKind,
    pub inputs: Links,
}

impl Gate {
    pub fn label(&self) -> &str {
        self.title.or(&self.id)
    }
}

impl Item for Gate {
    fn id(&self) -> &Id {
        &self.id
    }

    fn with_id(id: Id) -> Self {
        Self {
            id,
            ..Self::default()
        }
    }
}

impl Texts for Gate {
    fn field_kind(path: &[&str]) -> FieldKind {
        match path {
            ["title", rest @ ..] => Text::field_kind(rest),
            _ => FieldKind::UNKNOWN,
        }
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        visit(&mut self.title);
    }
}

/// Has exactly one of `all`, `any`, `at_least` with `of`, `not`, `xor` and `constant`.
#[apply(record)]
pub struct StoredGate {
    pub id: Id,
    pub title: Text,
    pub all: Option<Links>,
    pub any: Option<Links>,
    pub at_least: Option<u32>,
    pub of: Option<Links>,
    pub not: Option<Links>,
    pub xor: Option<Links>,
    pub constant: Option<bool>,
}

impl TryFrom<StoredGate> for Gate {
    type Error = GateError;

    fn try_from(stored: StoredGate) -> Result<Self, GateError> {
        let StoredGate {
            id,
            title,
            all,
            any,
            at_least,
            of,
            not,
            xor,
            constant,
        } = stored;
        if at_least.is_some() != of.is_some() || at_least == Some(0) {
            return Err(GateError::IncompleteVote { id });
        }
        let kinds = [
            all.map(|inputs| (GateKind::All, inputs)),
            any.map(|inputs| (GateKind::Any, inputs)),
            at_least.map(GateKind::AtLeast).zip(of),
            not.map(|inputs| (GateKind::Not, inputs)),
            xor.map(|inputs| (GateKind::Xor, inputs)),
            constant.map(|value| (GateKind::Constant(value), Links::default())),
        ];
        let mut given = kinds.into_iter().flatten();
        match (given.next(), given.next()) {
            (Some((kind, inputs)), None) if inputs.len() <= kind.most_inputs() => Ok(Self {
                id,
                title,
                kind,
                inputs,
            }),
            (Some((kind, inputs)), None) => Err(GateError::TooManyInputs {
                id,
                kind,
                inputs: inputs.len(),
            }),
            _ => Err(GateError::NotOneKind { id }),
        }
    }
}

impl From<Gate> for StoredGate {
    fn from(
        Gate {
            id,
            title,
            kind,
            inputs,
        }: Gate,
    ) -> Self {
        let bare = Self {
            id,
            title,
            ..Self::default()
        };
        let inputs = Some(inputs);
        match kind {
            GateKind::All => Self {
                all: inputs,
                ..bare
            },
            GateKind::Any => Self {
                any: inputs,
                ..bare
            },
            GateKind::AtLeast(count) => Self {
                at_least: Some(count),
                of: inputs,
                ..bare
            },
            GateKind::Not => Self {
                not: inputs,
                ..bare
            },
            GateKind::Xor => Self {
                xor: inputs,
                ..bare
            },
            GateKind::Constant(value) => Self {
                constant: Some(value),
                ..bare
            },
        }
    }
}
