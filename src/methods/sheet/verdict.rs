//! A sheet's result, and how far it can be trusted.

use crate::{methods::Quantity, model::figure};

/// Something that the analyst should mend or answer for.
#[derive(Clone, Debug, PartialEq)]
pub struct Warning {
    pub rule: &'static str,
    pub message: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Flags {
    /// What is missing. Any gap makes the result provisional.
    pub gaps: Vec<String>,
    pub warnings: Vec<Warning>,
    pub notes: Vec<String>,
    /// The judgements that have no reason recorded.
    pub unexplained: Vec<String>,
}

fn add<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

impl Flags {
    pub fn gap(&mut self, gap: impl Into<String>) {
        add(&mut self.gaps, gap.into());
    }

    pub fn warn(&mut self, rule: &'static str, message: impl Into<String>) {
        add(&mut self.warnings, Warning { rule, message: message.into() });
    }

    pub fn note(&mut self, note: impl Into<String>) {
        add(&mut self.notes, note.into());
    }

    pub fn expect_reason(&mut self, why: &str, judgement: impl ToString) {
        if why.is_empty() {
            add(&mut self.unexplained, judgement.to_string());
        }
    }

    /// Takes over the flags of a part, each after `lead`.
    pub fn absorb(&mut self, lead: &str, flags: Self) {
        let within = |text: String| format!("{lead}{text}");
        flags.gaps.into_iter().for_each(|gap| self.gap(within(gap)));
        flags.warnings.into_iter().for_each(|one| self.warn(one.rule, within(one.message)));
        flags.notes.into_iter().for_each(|note| self.note(within(note)));
        self.unexplained.extend(flags.unexplained.into_iter().map(within));
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Verdict {
    /// `None` when the data give no result; the gaps say why.
    pub value: Option<f64>,
    /// One line.
    pub working: String,
    /// The value before it was held to the method's bounds, if it was.
    pub unbounded: Option<f64>,
    pub flags: Flags,
}

impl Verdict {
    /// Runs a calculation that flags as it goes, and whose error is the reason for no result.
    pub fn reach(calculate: impl FnOnce(&mut Flags) -> Result<Self, String>) -> Self {
        let mut flags = Flags::default();
        let verdict = calculate(&mut flags).unwrap_or_else(|reason| {
            flags.gaps.insert(0, reason);
            Self { working: "no result".into(), ..Self::default() }
        });
        Self { flags, ..verdict }
    }

    pub fn of(value: f64, working: String) -> Self {
        Self { value: Some(value), working, ..Self::default() }
    }

    /// A probability held between `floor` and 1, from the formula that gave `raw`.
    pub fn held(formula: &str, raw: f64, floor: f64) -> Self {
        let (value, working) = (raw.clamp(floor, 1.0), format!("{formula} = {}", figure(raw)));
        match super::rounded(raw) {
            over if over > 1.0 => Self { unbounded: Some(raw), ..Self::of(value, working + ", cut to 1") },
            under if under < floor => {
                let working = format!("{working}, lifted to {}", figure(floor));
                Self { unbounded: Some(raw), ..Self::of(value, working) }
            }
            _ => Self::of(value, working),
        }
    }

    pub fn shown(&self) -> String {
        Quantity::show(self.value, !self.flags.gaps.is_empty())
    }
}

impl From<Verdict> for Quantity {
    fn from(Verdict { value, working, unbounded, flags }: Verdict) -> Self {
        let warnings = flags.warnings.into_iter().map(|warning| warning.message);
        let caveats = warnings.chain(flags.notes).collect();
        Self { probability: value, working, unbounded, gaps: flags.gaps, caveats }
    }
}
