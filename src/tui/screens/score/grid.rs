//! The events against the nine factors, where a factor that is counted twice stands out.

use crate::{
    methods::{Quantity, petro_hra::judged_range},
    model::{Choice, Event, Level, Psf, Worksheet},
    templates::petro_hra::{Multiplier, grade},
    text_layout::text::width,
    tui::page::{Cell, Context, Para, Tone, Toned},
};

/// Events against factors.
pub struct FactorGrid<'a> {
    context: Context<'a>,
    titles: usize,
    factor: usize,
    results: usize,
}

/// A factor's name in at most so many letters.
fn name(psf: Psf, letters: usize) -> &'static str {
    let names: [&str; 2] = match psf {
        Psf::Time => ["Time", "Time"],
        Psf::ThreatStress => ["Stress", "Strs"],
        Psf::TaskComplexity => ["Complexity", "Cplx"],
        Psf::ExperienceTraining => ["Training", "Trng"],
        Psf::Procedures => ["Procedures", "Proc"],
        Psf::Hmi => ["HMI", "HMI"],
        Psf::Attitudes => ["Attitudes", "Attd"],
        Psf::Teamwork => ["Teamwork", "Team"],
        Psf::PhysicalEnvironment => ["Environment", "Env"],
    };
    names[usize::from(names[0].len() > letters)]
}

impl<'a> FactorGrid<'a> {
    pub fn new(context: &Context<'a>) -> Self {
        let factor = if context.is_wide() { 7 } else { 4 };
        let results = context
            .solution()
            .events
            .iter()
            .map(|result| result.shown().len() + 3)
            .fold(3, usize::max);
        let results = if context.is_wide() {
            results.max(12)
        } else {
            results.min("provisional".len())
        };
        let mut grid = Self {
            context: *context,
            titles: 0,
            factor,
            results,
        };
        let factors: usize = Psf::ALL.iter().map(|psf| grid.width_of(*psf) + 1).sum();
        let longest = context
            .scenario
            .events
            .iter()
            .map(|event| width(event.label()))
            .fold(12, usize::max);
        grid.titles = context
            .width
            .saturating_sub(factors + results + 1)
            .min(longest + 1);
        grid
    }

    fn width_of(&self, psf: Psf) -> usize {
        if self.context.is_wide() {
            self.factor.max(name(psf, usize::MAX).len() + 1)
        } else {
            self.factor
        }
    }

    pub fn heading(&self) -> Vec<Cell> {
        let factor = |psf: &Psf| {
            Cell::new(
                self.width_of(*psf),
                Tone::Faint,
                name(*psf, self.width_of(*psf)),
            )
        };
        let mut cells = vec![Cell::new(self.titles, Tone::Faint, "Event")];
        cells.extend(Psf::ALL.iter().map(factor));
        cells.push(Cell::new(self.results, Tone::Faint, "HEP"));
        cells
    }

    fn may_count_twice(&self, event: &Event, psf: Psf) -> bool {
        let mut open = self
            .context
            .findings()
            .iter()
            .filter(|finding| finding.is_open_warning());
        open.any(|finding| {
            finding.counted_twice.contains(&psf) && finding.events.contains(&event.id)
        })
    }

    fn factor_cell(&self, event: &Event, sheet: &Worksheet, psf: Psf) -> Cell {
        let level = sheet.level(psf);
        let multiplier = level
            .and_then(|level| grade(psf, level))
            .map(|grade| grade.multiplier);
        let text = match (level, multiplier) {
            (Some(Level::Nominal), _) => Toned::new(Tone::Faint, "·"),
            (Some(Level::NotApplicable), _) => Toned::new(Tone::Faint, "n/a"),
            (Some(Level::InsufficientInformation), _) => Toned::new(Tone::Open, "i"),
            (_, Some(Multiplier::Times(factor))) => Toned::new(Tone::of_level(level), factor),
            (_, Some(Multiplier::Certain)) => Toned::new(Tone::Worse, "=1"),
            (_, None) => Toned::new(Tone::Open, "?"),
        };
        let is_unconfirmed = sheet.rating(psf).is_some_and(|rating| rating.unconfirmed);
        let text = text.then(Tone::Provisional, if is_unconfirmed { "?" } else { "" });
        let is_doubted = sheet
            .rating(psf)
            .is_some_and(|rating| rating.doubts().next().is_some());
        let text = text.then(
            Tone::Open,
            if is_doubted && !is_unconfirmed {
                "~"
            } else {
                ""
            },
        );
        let text = text.then(
            Tone::Strong,
            if self.may_count_twice(event, psf) {
                "!"
            } else {
                ""
            },
        );
        Cell::of(self.width_of(psf), text)
    }

    pub fn cells(&self, event: &Event) -> Vec<Cell> {
        let solution = self.context.solution();
        let mut cells = vec![Cell::plain(self.titles, event.label())];
        match event.worksheet() {
            Some(sheet) => cells.extend(
                Psf::ALL
                    .iter()
                    .map(|psf| self.factor_cell(event, &sheet, *psf)),
            ),
            None => {
                let across: usize = Psf::ALL.iter().map(|psf| self.width_of(*psf) + 1).sum();
                cells.push(Cell::new(across - 1, Tone::Faint, event.governing()));
            }
        }
        let result = solution.event(&event.id).cloned().unwrap_or_default();
        // One line must hold the figure with its marks, however many events there are.
        let mark = if result.is_provisional() && result.value.is_some() {
            "?"
        } else {
            ""
        };
        let raised = if solution.most_dependent(&event.id).is_some() {
            "+"
        } else {
            ""
        };
        let counted = solution.counted(&event.id);
        let figure = counted.map_or("none".into(), crate::model::figure);
        let text = [
            Quantity::show(counted, result.is_provisional()) + raised,
            format!("{figure}{mark}{raised}"),
        ];
        let text = &text[usize::from(text[0].len() > self.results)];
        cells.push(Cell::new(
            self.results.max(text.len()),
            Tone::of_result(&result),
            text,
        ));
        cells
    }

    /// Explains only the marks that are in use.
    pub fn legend(&self) -> Option<Para> {
        let Context { scenario, .. } = self.context;
        let solution = self.context.solution();
        let sheets = || scenario.events.iter().filter_map(Event::worksheet);
        let has_level = |level: Level| {
            sheets().any(|sheet| Psf::ALL.iter().any(|psf| sheet.level(*psf) == Some(level)))
        };
        let twice = |event: &Event| Psf::ALL.iter().any(|psf| self.may_count_twice(event, *psf));
        let marks = [
            (sheets().next().is_some(), "· nominal"),
            (
                has_level(Level::InsufficientInformation),
                "i no information",
            ),
            (
                solution.events.iter().any(|result| result.is_provisional()),
                "? provisional",
            ),
            (
                sheets().any(|sheet| judged_range(&sheet).is_some()),
                "~ doubted",
            ),
            (scenario.events.iter().any(twice), "! counted twice?"),
            (
                scenario
                    .events
                    .iter()
                    .any(|event| solution.most_dependent(&event.id).is_some()),
                "+ with dependence",
            ),
        ];
        let used: Vec<&str> = marks
            .into_iter()
            .filter_map(|(is_used, mark)| is_used.then_some(mark))
            .collect();
        (!used.is_empty()).then(|| Para::faint(used.join("; ")))
    }
}
