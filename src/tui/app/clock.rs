//! Keeps a running stopwatch true when the computer's clock is set.

use std::time::Duration;

use super::{App, Layer};
use crate::model::{Session, Stamp};

/// Below this, a difference between the two clocks is only the moment between reading them.
const SMALLEST_JUMP_MS: i64 = 250;

/// The clock on the wall and the monotonic one, read together.
#[derive(Clone, Copy)]
pub struct Readings {
    pub wall: Stamp,
    pub steady: Duration,
}

fn shift_stopwatches(session: &mut Session, millis: i64) {
    let runs_in = |session: &Session, index: usize| {
        session
            .scenarios
            .at(index)
            .is_some_and(|scenario| scenario.runs.iter().any(|run| run.running_since.is_some()))
    };
    for index in 0..session.scenarios.len() {
        if runs_in(session, index) {
            let runs = session
                .scenarios
                .at_mut(index)
                .into_iter()
                .flat_map(|scenario| scenario.runs.iter_mut());
            for run in runs {
                run.running_since = run.running_since.map(|since| since.shifted(millis));
            }
        }
    }
}

impl App {
    /// Called before any input is handled. A run stores when it began by the wall clock, so that it outlives the
    /// program; moving that moment with each jump makes it run by the monotonic one.
    pub(super) fn heed_clock(&mut self) {
        let now = Readings {
            wall: self.now(),
            steady: (self.surroundings.steady_clock)(),
        };
        let Some(before) = self.clocks.replace(now) else {
            return;
        };
        let passed =
            i64::try_from(now.steady.saturating_sub(before.steady).as_millis()).unwrap_or(i64::MAX);
        let jump = now.wall.ahead_of(before.wall).saturating_sub(passed);
        let is_timing = self
            .session
            .scenarios
            .iter()
            .flat_map(|one| one.runs.iter())
            .any(|run| run.running_since.is_some());
        if jump.abs() < SMALLEST_JUMP_MS || !is_timing || self.ensure_writable().is_err() {
            return;
        }
        for session in self.history.sessions_mut().chain([&mut self.session]) {
            shift_stopwatches(session, jump);
        }
        for layer in &mut self.layers {
            if let Layer::Draft(draft) = layer {
                draft.began = draft.began.shifted(jump);
            }
        }
        self.session_changed();
        // The monotonic clock also stands still while a laptop sleeps, and that looks the same from here.
        if jump > 0 {
            self.doubt_running_runs();
        }
    }

    pub(super) fn doubt_running_runs(&mut self) {
        let doubted = self.try_edit("doubt a run's times".into(), |session| {
            let runs = session
                .scenarios
                .iter_mut()
                .flat_map(|scenario| scenario.runs.iter_mut());
            for run in runs.filter(|run| run.running_since.is_some()) {
                run.clock_doubted = true;
            }
            Ok(())
        });
        if doubted.is_ok() {
            self.complain(
                "The clock jumped, or the computer slept, during this run. Check its times, and confirm them with y.",
            );
        }
    }
}
