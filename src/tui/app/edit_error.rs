//! What stops any edit.

/// Why the workshop makes no change, whatever the screen asks for.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum EditError {
    #[error(
        "As scribe you add notes and answers, and correct your own. The rest is the facilitator's."
    )]
    ScribeOnly,
    #[error("Nothing was changed: this copy is read-only.")]
    ReadOnly,
    #[error("Not done: that would make it depend on itself.")]
    Cycle,
}
