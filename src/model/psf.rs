//! Petro-HRA's performance shaping factors and the levels each of them has.

use super::Choice;

choice! {
    /// Petro-HRA's nine performance shaping factors.
    pub enum Psf {
        Time = "time" | "available time", "Time";
        ThreatStress = "threat_stress" | "stress", "Threat stress";
        TaskComplexity = "task_complexity" | "complexity", "Task complexity";
        ExperienceTraining = "experience_training" | "training" | "experience", "Experience/training";
        Procedures = "procedures" | "procedure", "Procedures";
        Hmi = "hmi", "Human-machine interface";
        Attitudes = "attitudes", "Attitudes to safety, work and management support";
        Teamwork = "teamwork", "Teamwork";
        PhysicalEnvironment = "physical_environment" | "environment", "Physical working environment";
    }
}

choice! {
    /// From worst to best, then the two that say nothing about the factor.
    pub enum Level {
        ExtremelyHighNegative = "extremely-high-negative", "extremely high negative";
        VeryHighNegative = "very-high-negative", "very high negative";
        HighNegative = "high-negative", "high negative";
        ModerateNegative = "moderate-negative", "moderate negative";
        LowNegative = "low-negative", "low negative";
        VeryLowNegative = "very-low-negative", "very low negative";
        Nominal = "nominal", "nominal";
        LowPositive = "low-positive", "low positive";
        ModeratePositive = "moderate-positive", "moderate positive";
        NotApplicable = "not-applicable" | "n/a", "not applicable";
        InsufficientInformation = "insufficient-information", "insufficient information";
    }
}

impl Level {
    /// Its place on the scale from worst to best, where the two neutral levels stand with nominal.
    pub fn standing(self) -> Self {
        if self >= Self::NotApplicable {
            Self::Nominal
        } else {
            self
        }
    }

    pub fn is_negative(self) -> bool {
        self < Self::Nominal
    }

    pub fn is_positive(self) -> bool {
        self.standing() > Self::Nominal
    }
}

/// A level that the factor does not have.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{} has no level `{}`. Use one of: {}", psf.key(), level.key(), self.offered())]
pub struct NoSuchLevel {
    psf: Psf,
    level: Level,
}

impl NoSuchLevel {
    fn offered(self) -> String {
        let keys: Vec<&str> = self.psf.levels().map(Level::key).collect();
        keys.join(", ")
    }
}

impl Psf {
    /// A name of at most 20 characters.
    pub fn short(self) -> &'static str {
        match self {
            Self::Hmi => "HMI",
            Self::Attitudes => "Attitudes",
            Self::PhysicalEnvironment => "Physical environment",
            other => other.label(),
        }
    }

    /// The word after `#` in a note.
    pub fn tag(self) -> &'static str {
        match self {
            Self::ThreatStress => "stress",
            Self::TaskComplexity => "complexity",
            Self::ExperienceTraining => "training",
            Self::PhysicalEnvironment => "environment",
            other => other.key(),
        }
    }

    /// The levels it has (Tables 11 to 20), in the order of `Level`.
    pub fn levels(self) -> impl Iterator<Item = Level> {
        use Level::*;
        let own: &[Level] = match self {
            Self::Time => &[
                ExtremelyHighNegative,
                VeryHighNegative,
                ModerateNegative,
                ModeratePositive,
            ],
            Self::ThreatStress => &[HighNegative, LowNegative, VeryLowNegative],
            Self::TaskComplexity => &[
                VeryHighNegative,
                ModerateNegative,
                VeryLowNegative,
                ModeratePositive,
            ],
            Self::ExperienceTraining => &[
                ExtremelyHighNegative,
                VeryHighNegative,
                ModerateNegative,
                LowNegative,
                ModeratePositive,
            ],
            Self::Procedures => &[VeryHighNegative, HighNegative, LowNegative, LowPositive],
            Self::Hmi => &[
                ExtremelyHighNegative,
                VeryHighNegative,
                ModerateNegative,
                LowPositive,
            ],
            Self::Attitudes => &[VeryHighNegative, ModerateNegative, LowPositive],
            Self::Teamwork => &[
                VeryHighNegative,
                ModerateNegative,
                VeryLowNegative,
                LowPositive,
            ],
            Self::PhysicalEnvironment => &[ExtremelyHighNegative, ModerateNegative],
        };
        Level::ALL
            .iter()
            .copied()
            .filter(|level| level.standing() == Nominal || own.contains(level))
    }

    /// The level under its usual name, or why this factor cannot have it.
    pub fn accept(self, level: Level) -> Result<Level, NoSuchLevel> {
        match (self, level) {
            // Tables 13 and 17 give these two levels another name than Table 10 and the worksheet do.
            (Self::TaskComplexity, Level::LowPositive) => Ok(Level::ModeratePositive),
            (Self::Attitudes, Level::ModeratePositive) => Ok(Level::LowPositive),
            _ if self.levels().any(|own| own == level) => Ok(level),
            _ => Err(NoSuchLevel { psf: self, level }),
        }
    }
}
