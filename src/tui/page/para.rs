//! Text that stands beside or below the rows.

use super::{Accent, Tone, Toned};
use crate::methods::Quantity;

/// A paragraph of a detail panel.
#[derive(Clone, Debug, Default)]
pub struct Para {
    pub text: String,
    pub tone: Tone,
    pub accents: Vec<Accent>,
    /// Cut at the edge rather than wrapped.
    pub one_line: bool,
    /// In a split layout it goes under the list rather than beside it.
    pub below: bool,
}

impl Para {
    pub fn new(tone: Tone, text: impl ToString) -> Self {
        Self {
            text: text.to_string(),
            tone,
            ..Self::default()
        }
    }

    pub fn plain(text: impl ToString) -> Self {
        Self::new(Tone::Plain, text)
    }

    pub fn faint(text: impl ToString) -> Self {
        Self::new(Tone::Faint, text)
    }

    pub fn strong(text: impl ToString) -> Self {
        Self::new(Tone::Strong, text)
    }

    pub fn warning(text: impl ToString) -> Self {
        Self::new(Tone::Warning, format!("! {}", text.to_string()))
    }

    /// `Label: text`, unless the text is empty.
    pub fn labelled(label: &str, text: &str) -> Option<Self> {
        (!text.is_empty()).then(|| {
            Toned::new(Tone::Faint, format!("{label}: "))
                .then(Tone::Plain, text)
                .into()
        })
    }

    pub fn on_one_line(self) -> Self {
        Self {
            one_line: true,
            ..self
        }
    }

    pub fn placed_below(self) -> Self {
        Self {
            below: true,
            ..self
        }
    }

    /// The working of a result, with all that qualifies it.
    pub fn working(quantity: &Quantity) -> Vec<Self> {
        let verdict = if quantity.value.is_some() {
            "Provisional"
        } else {
            "No result"
        };
        let gaps = quantity
            .flags
            .gaps
            .iter()
            .map(|gap| Self::new(Tone::Provisional, format!("! {verdict}: {gap}")));
        let working = quantity.value.map(|_| Self::plain(&quantity.working));
        working
            .into_iter()
            .chain(gaps)
            .chain(quantity.caveats().iter().map(Self::plain))
            .collect()
    }
}

impl From<Toned> for Para {
    fn from(
        Toned {
            text,
            tone,
            accents,
        }: Toned,
    ) -> Self {
        Self {
            text,
            tone,
            accents,
            ..Self::default()
        }
    }
}

/// A titled part of a page that does not depend on the row under the cursor.
#[derive(Clone, Debug, Default)]
pub struct Panel {
    pub title: String,
    pub paras: Vec<Para>,
}

impl Panel {
    pub fn new(title: impl ToString, paras: impl IntoIterator<Item = Para>) -> Self {
        Self {
            title: title.to_string(),
            paras: paras.into_iter().collect(),
        }
    }
}
