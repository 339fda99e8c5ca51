//! Whether a study is approved, and whether it is still a draft.

use super::{checks::findings, sign_off::Approval, trees::solve};
use crate::model::Session;

/// Whether a report would be approved, or a draft.
pub struct Status {
    pub approval: Approval,
    pub draft_because: Option<&'static str>,
}

impl Status {
    /// Of the session as it is stored, and not as it is published.
    pub fn of(session: &Session) -> Self {
        let approval = Approval::of(session, None);
        let mut found = session
            .scenarios
            .iter()
            .flat_map(|one| findings(session, one, &solve(session, one)));
        Self {
            draft_because: approval.draft_because(found.any(|finding| finding.is_open_warning())),
            approval,
        }
    }
}
