//! What stops the measures of risk.

/// Why the tasks of a scenario give no total or risk.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum RiskError {
    #[error("no task has a HEP")]
    NoHep,
    #[error("no task has both a HEP and a severity")]
    NothingPlaced,
    #[error("the event tree has no frequency")]
    NoFrequency,
    #[error("the event tree gives no result")]
    TreeUnsolved,
    #[error("the event tree gives no result: {gap}")]
    TreeHasGap { gap: String },
    #[error("no end state that is reached has a damage")]
    NoDamage,
}
