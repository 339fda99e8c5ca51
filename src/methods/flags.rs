//! All that qualifies a result.

/// Something that the analyst should mend or answer for.
#[derive(Clone, Debug, PartialEq)]
pub struct Warning {
    pub rule: &'static str,
    pub message: String,
}

/// That a value is only known to lie beyond the one that is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bound {
    AtLeast,
    Below,
}

/// What must be said wherever a result is shown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Flags {
    /// Of this result alone: it is not taken over from a part.
    pub bound: Option<Bound>,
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
        add(
            &mut self.warnings,
            Warning {
                rule,
                message: message.into(),
            },
        );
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
        for gap in flags.gaps {
            self.gap(within(gap));
        }
        for one in flags.warnings {
            self.warn(one.rule, within(one.message));
        }
        for note in flags.notes {
            self.note(within(note));
        }
        self.unexplained
            .extend(flags.unexplained.into_iter().map(within));
    }
}

pub(super) const COPIED: &str = "copied from another scenario and not confirmed";
