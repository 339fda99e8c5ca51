//! What stops the analytic hierarchy process.

/// Why comparisons give no priorities.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum AhpError {
    #[error("{} are compared both ways round", names.join(" and "))]
    ComparedBothWays { names: [String; 2] },
    #[error("{} are not compared", names.join(" and "))]
    NotCompared { names: [String; 2] },
    #[error("there are {size} items to compare; AHP takes 1 to {most}")]
    WrongSize { size: usize, most: usize },
    #[error("{group}: there is no judge")]
    NoJudge { group: String },
    #[error("{group}: {reason}")]
    Unfinished {
        group: String,
        reason: Box<AhpError>,
    },
    #[error("there are no criteria")]
    NoCriteria,
    #[error("there are no candidates")]
    NoCandidates,
}
