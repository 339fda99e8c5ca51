//! Timed walk-throughs. The clock is stored, so a running stopwatch outlives the program.

use macro_rules_attribute::apply;

use super::{Gone, Id, List, Seconds, Stamp, Text};

/// Why a mark of a run cannot be given a time.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum MarkError {
    #[error(transparent)]
    Gone(#[from] Gone),
    #[error("{at} would pass the neighbouring step, marked at {neighbour}")]
    PassesNeighbour { at: Seconds, neighbour: Seconds },
    #[error("{} is before the event, at {}", read.time_of_day(), start.time_of_day())]
    BeforeTheEvent { read: Seconds, start: Seconds },
    #[error("a step would begin after the run has finished")]
    AfterTheEnd,
}

/// One timed walk through the scenario.
#[apply(item)]
pub struct Run {
    pub id: Id,
    pub title: Text,
    pub started: Option<Stamp>,
    /// Time on the clock when it last stopped. Time zero is the start of the event.
    pub elapsed: Seconds,
    pub running_since: Option<Stamp>,
    /// Kept on record, but left out of the timeline.
    pub excluded: bool,
    /// The computer's clock jumped while it ran, so its times are not to be trusted until they are confirmed.
    pub clock_doubted: bool,
    /// What the clock read at the start of the event, for a run that is typed in as times of day.
    pub clock_at_start: Option<Seconds>,
    /// In order of time.
    pub marks: List<Mark>,
}

choice! {
    /// What a mark of the stopwatch records.
    #[derive(Default)]
    pub enum MarkKind {
        /// A step begins, and the one before it ends.
        #[default]
        Step = "step", "step";
        /// The step was not performed in this run.
        Skipped = "skipped", "skipped";
        Cue = "cue", "cue";
        Remark = "remark", "remark";
        /// The last step ends.
        End = "end", "end";
    }
}

/// One moment of a run.
#[apply(item)]
pub struct Mark {
    pub id: Id,
    pub at: Seconds,
    pub kind: MarkKind,
    pub task: Option<Id>,
    /// The timeline step that has its time, since the task step it was marked for is gone.
    pub timeline_step: Option<Id>,
    pub text: Text,
}

impl Mark {
    pub fn is_boundary(&self) -> bool {
        matches!(self.kind, MarkKind::Step | MarkKind::End)
    }
}

impl Run {
    pub fn label(&self) -> &str {
        self.title.or("Run")
    }

    /// The time on the clock, to a tenth of a second.
    pub fn reading(&self, now: Stamp) -> Seconds {
        let exact = self.elapsed
            + self
                .running_since
                .map(|since| now.since(since))
                .unwrap_or_default();
        let last_mark = self.marks.last().map(|mark| mark.at).unwrap_or_default();
        Seconds::from_millis((exact.millis() + 50) / 100 * 100).max(last_mark)
    }

    /// When the mark was made, but for any time that the clock was held.
    pub fn time_of(&self, mark: &Mark) -> Option<Stamp> {
        let started = self.started?;
        Some(
            self.clock_at_start
                .map_or(started, |clock| started.midnight().plus(clock))
                .plus(mark.at),
        )
    }

    /// Whether it has recorded a moment that the clock has not reached.
    pub fn is_ahead_of(&self, now: Stamp) -> bool {
        let rounding = Seconds::from_millis(100);
        let last_mark = self.marks.last().map(|mark| mark.at).unwrap_or_default();
        let latest = self
            .running_since
            .map(|since| since.plus(last_mark.saturating_sub(self.elapsed + rounding)));
        latest.is_some_and(|latest| latest.ahead_of(now) > 0)
    }

    pub fn pause(&mut self, now: Stamp) {
        self.elapsed = self.reading(now);
        self.running_since = None;
    }

    pub fn is_finished(&self) -> bool {
        self.marks.iter().any(|mark| mark.kind == MarkKind::End)
    }

    /// Each step mark with how long the step took; `None` for the one still going on.
    pub fn laps(&self) -> Vec<(&Mark, Option<Seconds>)> {
        let boundaries: Vec<&Mark> = self
            .marks
            .iter()
            .filter(|mark| mark.is_boundary())
            .collect();
        let ends = boundaries.iter().skip(1).map(Some).chain([None]);
        let laps = boundaries
            .iter()
            .zip(ends)
            .filter(|(mark, _)| mark.kind == MarkKind::Step);
        laps.map(|(mark, end)| (*mark, end.map(|end| end.at.saturating_sub(mark.at))))
            .collect()
    }

    /// Corrects a mark. A step cannot pass the step before or after it, since that would swap their times.
    pub fn retime(&mut self, id: &Id, at: Seconds) -> Result<(), MarkError> {
        let index = self.marks.position(id).ok_or(Gone("mark"))?;
        if self.marks.at(index).is_some_and(Mark::is_boundary) {
            let before = self
                .marks
                .iter()
                .take(index)
                .rfind(|mark| mark.is_boundary());
            let after = self
                .marks
                .iter()
                .skip(index + 1)
                .find(|mark| mark.is_boundary());
            if let Some(passed) = before
                .filter(|mark| at < mark.at)
                .or(after.filter(|mark| at > mark.at))
            {
                return Err(MarkError::PassesNeighbour {
                    at,
                    neighbour: passed.at,
                });
            }
        }
        let mut marks: Vec<Mark> = self.marks.iter().cloned().collect();
        for mark in marks.iter_mut().filter(|mark| mark.id == *id) {
            mark.at = at;
        }
        marks.sort_by_key(|mark| mark.at);
        self.marks = marks.into_iter().collect();
        Ok(())
    }
}
