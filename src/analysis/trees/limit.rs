//! How much work a calculation may take.

use super::logic::Logic;

/// The work that one calculation may take, in pairs of nodes combined. Each pair makes at most one node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit(pub usize);

impl Limit {
    /// For results that are recalculated after every edit.
    pub const WORKSHOP: Self = Self(3_000_000);
    /// For a command that solves one model and ends.
    pub const BATCH: Self = Self(1_000_000_000);

    /// Enough for a tree that shares little, in the order that it is written.
    pub(super) fn for_a_first_try(self, logic: &Logic) -> Self {
        Self(self.0.min(20_000 + 20 * logic.elements.len()))
    }
}
