//! A Petro-HRA worksheet while it is being scored.

use std::rc::Rc;

use crate::{
    analysis::overview::is_final_action,
    methods::petro_hra::hep_with,
    model::{Choice, Id, Level, Psf, Rating, Worksheet, figure},
    templates::petro_hra::{factor, grade},
    tui::page::{
        ChoiceOption, Choices, Context, Field, NO_INFORMATION_KEY, NOMINAL_KEY, NOT_APPLICABLE_KEY,
        Reason, Slot, Store, Workshop,
    },
};

/// A worksheet being scored: an event's own, an analyst's, or a what-if.
pub struct Scored {
    pub sheet: Slot<Worksheet>,
    pub event: Id,
    /// The levels that hold where `sheet` has none, as the baseline does for a what-if.
    pub beneath: Worksheet,
    /// Shows the check's findings, which are about the event's own worksheet.
    pub checked: bool,
}

impl Scored {
    /// The levels that count.
    pub fn effective(&self) -> Worksheet {
        let mut sheet = self.sheet.value.clone();
        for (psf, rating) in self
            .beneath
            .ratings()
            .filter(|(psf, _)| self.sheet.level(*psf).is_none())
        {
            *sheet.rating_mut(psf) = rating.clone();
        }
        sheet
    }

    pub fn rating(&self, psf: Psf) -> Slot<Rating> {
        self.sheet.part(
            self.sheet.rating(psf).cloned().unwrap_or_default(),
            move |sheet| Some(sheet.rating_mut(psf)),
        )
    }

    pub fn reason(&self, psf: Psf) -> Reason {
        // A what-if departs from the baseline, so even its nominal needs a reason.
        let departs = self.beneath.level(psf).is_some();
        let needed = self
            .sheet
            .level(psf)
            .is_some_and(|level| departs || level.standing() != Level::Nominal);
        reason_of(psf, self.rating(psf), needed)
    }

    pub fn choices(self: &Rc<Self>, psf: Psf) -> Choices {
        let storing = |level: Option<Level>| -> Store {
            let at = self.sheet.at.clone();
            Rc::new(move |session| Ok(at.get(session)?.set(psf, level)?))
        };
        let scored = Rc::clone(self);
        let hep = move |_: &Context<'_>, place: usize| {
            hep_with(&scored.effective(), psf, factor(psf).levels[place].level).map(figure)
        };
        Choices {
            clear: Some(storing(None)),
            confirmable: true,
            is_inherited: self.beneath.level(psf).is_some(),
            hep_with: Some(Rc::new(hep)),
            ..level_choices(psf, self.sheet.level(psf), |level| storing(Some(level)))
        }
    }

    /// The Time level that the timeline gives, if this is an action that carries it.
    pub fn suggested_time(&self, context: &Context<'_>) -> Option<Level> {
        let is_final = is_final_action(context.scenario, &self.event);
        context
            .schedule()
            .suggestion
            .as_ref()
            .filter(|_| is_final)
            .map(|suggestion| suggestion.level)
    }

    /// Nominal for all that is left, but not against the timeline.
    pub fn score_rest(&self, workshop: &mut dyn Workshop) {
        let open = self.effective().level(Psf::Time).is_none();
        let suggested = self
            .suggested_time(&workshop.context())
            .filter(|level| open && level.is_negative());
        let scored = workshop.edit("score the rest as nominal", |session| {
            let sheet = self.sheet.at.get(session)?;
            let effective = self.effective();
            let mut rest = effective
                .unscored()
                .filter(|psf| suggested.is_none() || *psf != Psf::Time);
            Ok(rest.try_for_each(|psf| sheet.set(psf, Some(Level::Nominal)))?)
        });
        if scored {
            let page = workshop.page();
            let next = page
                .rows
                .iter()
                .find(|row| row.wants_reason() || row.choices.is_none());
            workshop.select(next.map_or("", |row| &row.key));
        }
        if let Some(level) = suggested.filter(|_| scored) {
            workshop.select(Psf::Time.key());
            workshop.complain(format!(
                "Time is left for you, because the timeline suggests {level}."
            ));
        }
    }
}

/// A factor's levels under their keys, which are the same wherever it is scored.
pub fn level_choices(psf: Psf, chosen: Option<Level>, storing: impl Fn(Level) -> Store) -> Choices {
    let grades = &factor(psf).levels;
    let options = grades.iter().zip('1'..).map(|(grade, digit)| {
        let keys = match grade.level {
            Level::NotApplicable => vec![NOT_APPLICABLE_KEY],
            Level::InsufficientInformation => vec![NO_INFORMATION_KEY],
            Level::Nominal => vec![digit, NOMINAL_KEY],
            _ => vec![digit],
        };
        ChoiceOption::new(keys, grade.level, storing(grade.level))
            .described(grade.multiplier, &grade.meaning)
    });
    Choices {
        name: psf.short().into(),
        noun: "level",
        options: options.collect(),
        chosen: grades.iter().position(|grade| Some(grade.level) == chosen),
        nominal: grades
            .iter()
            .position(|grade| grade.level == Level::Nominal),
        in_runs: true,
        ..Choices::default()
    }
}

/// A reason that was written for another level is wanted again.
pub fn reason_of(psf: Psf, rating: Slot<Rating>, needed: bool) -> Reason {
    let written_for = rating.outdated_reason().map(|level| level.to_string());
    let reason = Reason::new(
        Field::reason(format!("Why: {}", psf.short()), rating),
        needed,
    );
    Reason {
        wanted: reason.wanted || written_for.is_some(),
        written_for,
        ..reason
    }
}

/// At most 14 cells, such as `v.high neg x50`.
pub fn brief(psf: Psf, level: Option<Level>) -> String {
    let name = match level {
        None => return "not scored".into(),
        Some(Level::Nominal) => return "nominal".into(),
        Some(Level::NotApplicable) => return "n/a".into(),
        Some(Level::InsufficientInformation) => return "no information".into(),
        Some(Level::ExtremelyHighNegative) => "extreme",
        Some(Level::VeryHighNegative) => "v.high neg",
        Some(Level::HighNegative) => "high neg",
        Some(Level::ModerateNegative) => "mod neg",
        Some(Level::LowNegative) => "low neg",
        Some(Level::VeryLowNegative) => "v.low neg",
        Some(Level::LowPositive) => "low pos",
        Some(Level::ModeratePositive) => "mod pos",
    };
    level
        .and_then(|level| grade(psf, level))
        .map_or(name.into(), |grade| format!("{name} {}", grade.multiplier))
}
