//! Several people's judgements side by side: analysts' levels (§18.3.1) and operators' times (§18.1.3).

use crate::{
    analysis::magnitude::far_apart,
    methods::{Quantity, petro_hra},
    model::{
        Choice, Estimate, Event, Keyed, Level, Participant, Psf, Rating, Scenario, Scoring,
        Session, Text, TimelineStep, Worksheet,
    },
};

/// One event as each analyst scored it.
pub struct Panel<'a> {
    pub event: &'a Event,
    /// In the order of the scorings; empty where an analyst has not scored the event.
    pub sheets: Vec<(&'a str, Worksheet)>,
    decided: Keyed<Psf, Option<Level>>,
}

/// The events that any of the analysts scored.
pub fn panels<'a>(scenario: &'a Scenario, scorings: &[&'a Scoring]) -> Vec<Panel<'a>> {
    scenario
        .events
        .iter()
        .filter_map(|event| Panel::among(scenario, event, scorings.iter().copied()))
        .collect()
}

/// The events' own worksheets as one analyst's scores, for someone who scored in their own copy of the file.
pub fn as_scoring(scenario: &Scenario, analyst: Text) -> Scoring {
    let sheets = scenario
        .events
        .iter()
        .filter_map(|event| Some((event.id.clone(), event.petro_hra.clone()?)));
    Scoring {
        analyst,
        worksheets: sheets.collect(),
        ..Scoring::default()
    }
}

impl<'a> Panel<'a> {
    pub fn of(scenario: &'a Scenario, event: &'a Event) -> Option<Self> {
        Self::among(scenario, event, scenario.scorings.iter())
    }

    fn among(
        scenario: &Scenario,
        event: &'a Event,
        scorings: impl Iterator<Item = &'a Scoring>,
    ) -> Option<Self> {
        let sheet = |scoring: &'a Scoring| {
            (
                scoring.label(),
                scoring
                    .worksheets
                    .get(&event.id)
                    .cloned()
                    .unwrap_or_default(),
            )
        };
        let sheets: Vec<_> = scorings.map(sheet).collect();
        let decided = scenario
            .consensus
            .get(&event.id)
            .cloned()
            .unwrap_or_default();
        sheets
            .iter()
            .any(|(_, sheet)| sheet.ratings().next().is_some())
            .then_some(Self {
                event,
                sheets,
                decided,
            })
    }

    pub fn levels(&self, psf: Psf) -> impl Iterator<Item = Option<Level>> {
        self.sheets.iter().map(move |(_, sheet)| sheet.level(psf))
    }

    /// The level, if every analyst chose it.
    pub fn unanimous(&self, psf: Psf) -> Option<Level> {
        self.levels(psf)
            .reduce(|one, other| one.filter(|_| one == other))?
    }

    /// One left it unscored and another did not, or they chose different levels.
    pub fn differs(&self, psf: Psf) -> bool {
        self.unanimous(psf).is_none() && self.levels(psf).any(|level| level.is_some())
    }

    pub fn differences(&self) -> impl Iterator<Item = Psf> {
        Psf::ALL.iter().copied().filter(|psf| self.differs(*psf))
    }

    /// The rating that counts, if all chose its level or have agreed on it since. One that was simply
    /// on the worksheet before they scored is no consensus.
    pub fn agreed(&self, psf: Psf) -> Option<&'a Rating> {
        let settled = self
            .decided
            .get(&psf)
            .copied()
            .flatten()
            .or(self.unanimous(psf));
        self.standing(psf)
            .filter(|rating| rating.level == settled && !rating.unconfirmed)
    }

    /// The analysts differ from each other or from the worksheet, or did so until they agreed.
    pub fn is_disputed(&self, psf: Psf) -> bool {
        let held = self.standing(psf).and_then(|rating| rating.level);
        let overruled = held
            .zip(self.unanimous(psf))
            .is_some_and(|(held, all)| held != all);
        self.differs(psf) || overruled || self.decided.get(&psf).is_some()
    }

    /// The event's own rating, if it has a level.
    pub fn standing(&self, psf: Psf) -> Option<&'a Rating> {
        self.event
            .petro_hra
            .as_ref()?
            .rating(psf)
            .filter(|rating| rating.level.is_some())
    }

    /// No result for an analyst who has chosen no level.
    pub fn heps(&self) -> Vec<Quantity> {
        let hep = |(_, sheet): &(&str, Worksheet)| match sheet.unscored().count() < Psf::ALL.len() {
            true => petro_hra::quantify(sheet),
            false => Quantity::missing("not scored"),
        };
        self.sheets.iter().map(hep).collect()
    }

    /// The analysts' HEPs are more than ten times apart (§6.6).
    pub fn is_far_apart(&self) -> bool {
        let heps: Vec<f64> = self.heps().iter().filter_map(|hep| hep.value).collect();
        heps.iter()
            .any(|one| heps.iter().any(|other| far_apart(*one, *other)))
    }

    /// The level with the reasons and evidence of those who chose it.
    pub fn pooled(&self, psf: Psf, level: Level) -> Rating {
        let mut reasons = Vec::new();
        let mut cites = Vec::new();
        let ratings = self
            .sheets
            .iter()
            .filter_map(|(_, sheet)| sheet.rating(psf));
        for rating in ratings.filter(|rating| rating.level == Some(level)) {
            if !reasons.contains(&&*rating.why) {
                reasons.push(&*rating.why);
            }
            let new: Vec<_> = rating
                .cites
                .iter()
                .filter(|one| !cites.contains(*one))
                .cloned()
                .collect();
            cites.extend(new);
        }
        Rating {
            level: Some(level),
            why: reasons.join("\n").into(),
            cites,
            ..Rating::default()
        }
    }
}

/// The participants who have estimated any step.
pub fn estimators<'a>(session: &'a Session, scenario: &Scenario) -> Vec<&'a Participant> {
    let steps = &scenario.timeline.steps;
    let asked = |one: &&Participant| {
        steps
            .iter()
            .any(|step| step.estimates.get(&one.id).is_some())
    };
    session.participants.iter().filter(asked).collect()
}

/// The lowest low, the median likely and the highest high of the operators' estimates: our default.
pub fn span(step: &TimelineStep) -> Option<Estimate> {
    let given = || step.estimates.iter().filter_map(|(_, estimate)| *estimate);
    let middle = Estimate::spanning(given().map(Estimate::likely).collect())?.likely();
    Estimate::new(
        given().map(Estimate::low).min()?,
        middle,
        given().map(Estimate::high).max()?,
    )
    .ok()
}
