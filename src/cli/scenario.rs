//! The scenario that `--scenario` names.

use crate::model::{Scenario, Session, squash};

/// Why it is not clear which scenario is meant.
#[derive(Debug, thiserror::Error)]
pub enum ScenarioError {
    #[error("it has several scenarios. Give --scenario with one of {ids}")]
    Several { ids: String },
    #[error("`{wanted}` does not name one scenario. Give --scenario with one of {ids}")]
    Unknown { wanted: String, ids: String },
}

/// By its id or title. With only one there is no need to name it.
pub fn named<'a>(
    session: &'a mut Session,
    wanted: Option<&str>,
) -> Result<&'a mut Scenario, ScenarioError> {
    let scenarios = &mut session.scenarios;
    let ids = scenarios
        .iter()
        .map(|one| format!("`{}` ({})", one.id, one.label()))
        .collect::<Vec<_>>()
        .join(", ");
    let index = match wanted {
        None => (scenarios.len() == 1).then_some(0),
        Some(wanted) => scenarios.position(&wanted.into()).or_else(|| {
            let mut titled = scenarios
                .iter()
                .enumerate()
                .filter(|(_, one)| squash(&one.title) == squash(wanted));
            titled
                .next()
                .filter(|_| titled.next().is_none())
                .map(|(index, _)| index)
        }),
    };

    index
        .and_then(|index| scenarios.at_mut(index))
        .ok_or_else(|| match wanted {
            Some(wanted) => ScenarioError::Unknown {
                wanted: wanted.into(),
                ids,
            },
            None => ScenarioError::Several { ids },
        })
}
