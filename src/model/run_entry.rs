//! A run that was timed on paper, and is typed in afterwards.

use super::{Id, Item, Mark, MarkKind, Run, Seconds, run::MarkError};

/// A moment of a run: the start of a task step, or with `None` the end of the last.
pub type Moment<'a> = Option<&'a Id>;

fn stands_for(mark: &Mark, moment: Moment<'_>) -> bool {
    match moment {
        Some(task) => mark.kind == MarkKind::Step && mark.task.as_ref() == Some(task),
        None => mark.kind == MarkKind::End,
    }
}

fn new_mark(id: &Id, moment: Moment<'_>, at: Seconds) -> Mark {
    let kind = if moment.is_some() {
        MarkKind::Step
    } else {
        MarkKind::End
    };
    Mark {
        at,
        kind,
        task: moment.cloned(),
        ..Mark::with_id(id.clone())
    }
}

impl Run {
    pub fn mark_of(&self, moment: Moment<'_>) -> Option<&Mark> {
        self.marks.iter().find(|mark| stands_for(mark, moment))
    }

    /// What the clock read at that moment: the one on the wall, or else a stopwatch.
    pub fn clock_time_of(&self, moment: Moment<'_>) -> Option<String> {
        let at = self.mark_of(moment)?.at;
        Some(
            self.clock_at_start
                .map_or_else(|| at.clock(), |start| (start + at).time_of_day()),
        )
    }

    pub fn duration_of(&self, task: &Id) -> Option<Seconds> {
        self.laps()
            .into_iter()
            .find(|(mark, _)| mark.task.as_ref() == Some(task))?
            .1
    }

    fn settle_marks(&mut self, mut marks: Vec<Mark>) {
        marks.sort_by_key(|mark| mark.at);
        self.elapsed = marks.last().map(|mark| mark.at).unwrap_or_default();
        self.marks = marks.into_iter().collect();
    }

    /// Sets a moment by the clock. `id` is for its mark, if it has none yet.
    pub fn set_clock_time(
        &mut self,
        moment: Moment<'_>,
        read: Seconds,
        id: &Id,
    ) -> Result<(), MarkError> {
        let start = self.clock_at_start.unwrap_or_default();
        let at = if read < start {
            read + Seconds::DAY
        } else {
            read
        }
        .saturating_sub(start);
        // Midnight may have passed, but a run that would last over half a day is a mistyped time.
        if read < start && at + at > Seconds::DAY {
            return Err(MarkError::BeforeTheEvent { read, start });
        }
        let mut marks: Vec<Mark> = self.marks.iter().cloned().collect();
        match marks.iter_mut().find(|mark| stands_for(mark, moment)) {
            Some(mark) => mark.at = at,
            None => marks.push(new_mark(id, moment, at)),
        }
        let end = marks
            .iter()
            .find(|mark| mark.kind == MarkKind::End)
            .map(|mark| mark.at);
        if marks
            .iter()
            .any(|mark| mark.kind == MarkKind::Step && end.is_some_and(|end| mark.at > end))
        {
            return Err(MarkError::AfterTheEnd);
        }
        self.settle_marks(marks);
        Ok(())
    }

    /// Moves a mark and all after it, so that no other duration changes.
    fn shift_from(&mut self, index: usize, to: Seconds) {
        let from = self.marks.at(index).map(|mark| mark.at).unwrap_or_default();
        let mut marks: Vec<Mark> = self.marks.iter().cloned().collect();
        for mark in marks.iter_mut().skip(index) {
            mark.at = to + mark.at.saturating_sub(from);
        }
        self.settle_marks(marks);
    }

    fn ensure_end(&mut self, id: &Id) {
        if !self.is_finished() {
            self.marks.push(new_mark(
                &format!("{id}-end").as_str().into(),
                None,
                self.elapsed,
            ));
        }
    }

    /// The time from the event to the first step.
    pub fn lead_in(&self) -> Option<Seconds> {
        self.marks
            .iter()
            .find(|mark| mark.is_boundary())
            .map(|mark| mark.at)
    }

    pub fn set_lead_in(&mut self, time: Seconds, id: &Id) {
        self.ensure_end(id);
        let first = self.marks.iter().position(Mark::is_boundary).unwrap_or(0);
        self.shift_from(first, time);
    }

    /// `later` are the steps after it in the outline, before whose marks a new one goes.
    pub fn set_duration(&mut self, task: &Id, took: Seconds, later: &[Id], id: &Id) {
        self.ensure_end(id);
        let is_later = |mark: &Mark| {
            later.iter().any(|later| stands_for(mark, Some(later))) || mark.kind == MarkKind::End
        };
        let next = self
            .marks
            .iter()
            .enumerate()
            .find(|(_, mark)| is_later(mark))
            .map(|(index, mark)| (index, mark.at));
        if let (None, Some((index, at))) = (self.mark_of(Some(task)), next) {
            self.marks.insert(index, new_mark(id, Some(task), at));
        }
        let mut from_it = self
            .marks
            .iter()
            .enumerate()
            .skip_while(|(_, mark)| !stands_for(mark, Some(task)));
        let began = from_it.next().map(|(_, mark)| mark.at);
        let next = from_it
            .find(|(_, mark)| mark.is_boundary())
            .map(|(index, _)| index);
        drop(from_it);
        if let Some((began, next)) = began.zip(next) {
            self.shift_from(next, began + took);
        }
    }
}
