//! The charts that several screens share, in the theme's tones.

use crate::{
    analysis::timeline::{Bar, Measured, Schedule},
    model::{Id, Scenario, TimeUnit},
    text_layout::{
        gantt::Gantt,
        hierarchy::{self, Line, Part},
        text::width,
    },
    tui::page::{Cell, Tone, Toned},
};

const REQUIRED: &str = "Time required";
const AVAILABLE: &str = "Time available";

/// The timeline's three columns: what, how long, and when.
pub struct TimelineChart<'a> {
    schedule: &'a Schedule,
    gantt: Gantt<'a>,
    pub unit: TimeUnit,
    widths: [usize; 3],
    blind: bool,
}

impl<'a> TimelineChart<'a> {
    pub fn new(schedule: &'a Schedule, cells: usize, blind: bool) -> Self {
        let durations = schedule.bars.iter().map(|bar| bar.duration.estimate());
        // In blind mode not even the unit may hint at it.
        let available = schedule
            .available
            .filter(|_| !blind)
            .map(crate::model::Estimate::exactly);
        let estimates = durations
            .chain([schedule.first_cue.estimate(), schedule.required, available])
            .flatten();
        let unit = TimeUnit::fitting(estimates.clone());
        let times = estimates
            .map(|estimate| width(&unit.range(estimate)))
            .fold(7, usize::max);
        let longest = schedule
            .bars
            .iter()
            .map(|bar| width(&bar.title))
            .fold(AVAILABLE.len(), usize::max);
        let labels = (longest + 1).min(cells * 9 / 25);
        let bars = cells.saturating_sub(labels + times + 2);
        Self {
            schedule,
            gantt: Gantt::new(schedule, bars, blind),
            unit,
            widths: [labels, times, bars],
            blind,
        }
    }

    pub fn line(&self, label: Toned, time: Toned, rest: Toned) -> [Cell; 3] {
        [
            Cell::of(self.widths[0], label),
            Cell::of(self.widths[1], time),
            Cell::of(self.widths[2], rest),
        ]
    }

    pub fn axis(&self) -> [Cell; 3] {
        self.line(
            Toned::default(),
            Toned::default(),
            Toned::new(Tone::Faint, self.gantt.axis()),
        )
    }

    pub fn bar(&self, bar: &Bar) -> [Cell; 3] {
        let (time, tone) = match bar.duration.estimate() {
            Some(time) => (
                Toned::plain(self.unit.range(time)),
                if bar.critical {
                    Tone::Critical
                } else {
                    Tone::Bar
                },
            ),
            None => (Toned::new(Tone::Open, "?"), Tone::Open),
        };
        self.line(
            Toned::plain(&bar.title),
            time,
            Toned::new(tone, self.gantt.bar(bar)).accenting('│', Tone::Strong),
        )
    }

    pub fn first_cue(&self, cue: &str) -> [Cell; 3] {
        let first = self.schedule.first_cue;
        let label = if matches!(first, Measured::Timed(_)) {
            "First step at"
        } else {
            "First cue at"
        };
        let time = self.unit.range(first.estimate().unwrap_or_default());
        self.line(
            Toned::plain(label),
            Toned::plain(time),
            Toned::new(Tone::Faint, if self.blind { "" } else { cue }),
        )
    }

    pub fn required(&self) -> Option<[Cell; 3]> {
        let is_settled = self.schedule.gaps.is_empty();
        let label = if is_settled {
            REQUIRED.into()
        } else {
            format!("{REQUIRED}?")
        };
        let tone = if is_settled {
            Tone::Strong
        } else {
            Tone::Provisional
        };
        let bar = Toned::new(Tone::Critical, self.gantt.total())
            .accenting('·', Tone::Better)
            .accenting('│', Tone::Strong);
        Some(self.line(
            Toned::new(tone, label),
            Toned::new(tone, self.unit.range(self.schedule.required?)),
            bar,
        ))
    }

    /// `remark` stands in place of a bar.
    pub fn available(&self, remark: &str) -> [Cell; 3] {
        let time = match self.schedule.available {
            None => Toned::new(Tone::Open, "not set"),
            Some(_) if self.blind => Toned::new(Tone::Faint, "hidden"),
            Some(time) => Toned::new(Tone::Strong, self.unit.time(time)),
        };
        self.line(
            Toned::plain(AVAILABLE),
            time,
            Toned::new(Tone::Faint, remark),
        )
    }

    pub fn legend(&self) -> Toned {
        let legend = Toned::new(Tone::Faint, self.gantt.legend());
        legend
            .accenting('█', Tone::Critical)
            .accenting('▒', Tone::Bar)
            .accenting('·', Tone::Better)
    }

    /// The bars and the two times, to be read and not edited. A title takes at most `most` lines.
    pub fn lines(&self, most: usize) -> Vec<Toned> {
        let bars = self.schedule.bars.iter().map(|bar| self.bar(bar));
        let available = (!self.blind).then(|| self.available(""));
        let wrapped = |[title, time, bar]: [Cell; 3]| {
            let mut titles = title.lines(most).into_iter();
            let first = Cell::of(title.width, titles.next().unwrap_or_default());
            std::iter::once(Cell::joined([first, time, bar])).chain(titles)
        };
        [self.axis()]
            .into_iter()
            .chain(bars)
            .chain(self.required())
            .chain(available)
            .flat_map(wrapped)
            .collect()
    }
}

/// The task hierarchy, with the focus on one step if one is given.
pub fn task_diagram(
    scenario: &Scenario,
    cells: usize,
    blind: bool,
    focus: Option<&Id>,
) -> Vec<Toned> {
    let tone = |part: &Part| match part {
        Part::Step { id, .. } if Some(id) == focus => Tone::Focus,
        Part::Line
        | Part::Step {
            is_screened: true, ..
        } => Tone::Faint,
        Part::Goal | Part::Step { is_main: true, .. } => Tone::Strong,
        Part::Step { .. } => Tone::Plain,
        Part::Plan => Tone::Bar,
    };
    let toned = |line: Line| {
        let line = line
            .into_iter()
            .fold(Toned::default(), |line, (part, text)| {
                line.then(tone(&part), text)
            });
        line.part(0..line.text.trim_end().len())
    };
    hierarchy::draw(scenario, cells, !blind)
        .into_iter()
        .map(toned)
        .collect()
}
