//! How far a result could be out: by the team's own doubts, and by percentiles. Both are our default (§8, §19.2.1).

mod judged;
mod sampling;
mod table;

pub use judged::{JudgedRange, Proposal, proposals};
pub use sampling::{EventUncertainty, Percentiles, Sampled, distribution_of, sample, sample_while};
pub use table::{Line, lines};

pub const JUDGED_RANGE_IS: &str = "The judged range is the result with every recorded doubt about a level settled for \
    the better, and for the worse.";

pub const PERCENTILES_ARE: &str = "The percentiles are our default: each event has a beta distribution about its value, \
    or a lognormal if it has bounds or an error factor, and is sampled independently through the exact \
    tree. Doubt about the method itself, and doubt that events share, are left out.";
