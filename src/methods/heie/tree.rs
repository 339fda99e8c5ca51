//! The emergency's event tree, by groups of outcomes.

/// A group of outcomes in the tree of an emergency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    AllCorrect,
    VerificationFails,
    WrongCommands(u32),
    WrongDiagnosis,
}

impl std::fmt::Display for Group {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::AllCorrect => formatter.write_str("All correct"),
            Self::VerificationFails => formatter.write_str("Verification fails"),
            Self::WrongCommands(1) => formatter.write_str("1 command wrong"),
            Self::WrongCommands(count) => write!(formatter, "{count} commands wrong"),
            Self::WrongDiagnosis => formatter.write_str("Diagnosis wrong"),
        }
    }
}

pub fn groups(commands: u32) -> impl Iterator<Item = Group> {
    let wrong = (1..=commands).map(Group::WrongCommands);
    [Group::AllCorrect, Group::VerificationFails]
        .into_iter()
        .chain(wrong)
        .chain([Group::WrongDiagnosis])
}

/// The probabilities of failure at each node.
#[derive(Clone, Copy, Debug)]
pub struct Tree {
    pub commands: u32,
    pub diagnosis: f64,
    pub command: f64,
    /// Of a command after the first wrong one; the same as `command` if they are independent.
    pub after_error: f64,
    pub verification: f64,
}

fn choose(n: u32, k: u32) -> f64 {
    (0..k)
        .map(|taken| f64::from(n - taken) / f64::from(taken + 1))
        .product()
}

fn power(base: f64, exponent: u32) -> f64 {
    base.powi(exponent as i32)
}

impl Tree {
    /// One outcome with `wrong` errors, the first of them after `before` correct commands.
    fn outcome(self, wrong: u32, before: u32) -> f64 {
        let later_correct = self.commands - before - wrong;
        (1.0 - self.diagnosis)
            * power(1.0 - self.command, before)
            * self.command
            * power(self.after_error, wrong - 1)
            * power(1.0 - self.after_error, later_correct)
    }

    /// The least and the most likely single outcome with this many wrong commands.
    pub fn outcome_bounds(self, wrong: u32) -> (f64, f64) {
        (
            self.outcome(wrong, 0),
            self.outcome(wrong, self.commands - wrong),
        )
    }

    pub fn probability(self, group: Group) -> f64 {
        let verified = (1.0 - self.diagnosis) * power(1.0 - self.command, self.commands);
        match group {
            Group::AllCorrect => verified * (1.0 - self.verification),
            Group::VerificationFails => verified * self.verification,
            Group::WrongCommands(wrong) => (0..=self.commands - wrong)
                .map(|before| {
                    choose(self.commands - before - 1, wrong - 1) * self.outcome(wrong, before)
                })
                .sum(),
            Group::WrongDiagnosis => self.diagnosis,
        }
    }
}
