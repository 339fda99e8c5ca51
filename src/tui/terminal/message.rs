//! What wakes the loop.

use super::Input;

/// What the loop is woken with.
pub(super) enum Message {
    Inputs(Vec<Input>),
    Repaint,
    /// The process was stopped and goes on, and a shell may have had the terminal meanwhile.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only signals stop a process"))]
    Resumed,
    Written,
    End(Ending),
}

/// Why the loop ends.
pub(super) enum Ending {
    Quit,
    Signal(i32),
    Panic(String),
}

impl Ending {
    /// The terminal is gone, which counts as SIGHUP whether or not that arrives.
    pub const HANG_UP: Self = Self::Signal(1);
}
