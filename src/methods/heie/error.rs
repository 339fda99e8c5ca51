//! What stops HEIE.

use crate::{
    methods::{multipliers::ImpossibleLevel, sheet::exact},
    model::methods::{Node, Part},
};

/// Why HEIE gives no result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum HeieError {
    #[error(transparent)]
    Level(#[from] ImpossibleLevel),
    #[error("no task type is chosen")]
    NoTaskType,
    #[error("the custom task's percentiles must rise from the 5th to the 95th")]
    PercentilesOutOfOrder,
    #[error("a custom task needs its 5th, 50th and 95th percentiles")]
    PercentilesMissing,
    #[error("the hours into the shift are not given")]
    NoHours,
    #[error("the anchors lie at 1, 4.5 and 8 hours, not at {hours}")]
    NotAtAnAnchor { hours: f64 },
    #[error("say whether this is a diagnosis, an action or both")]
    NoPart,
    #[error("{factor} has no multiplier for the {column}")]
    NoMultiplier { factor: String, column: Part },
    #[error("{node}: {reason}")]
    AtNode { node: Node, reason: Box<HeieError> },
    #[error("the number of commands is not given")]
    NoCommands,
    #[error("a command's HEP after an error, {after_error}, is below its own HEP, {}", exact(*command))]
    BetterAfterError { after_error: f64, command: f64 },
}
