//! The scenario that `--scenario` names.

use crate::model::{Scenario, Session, squash};

/// By its id or title. With only one there is no need to name it.
pub fn named<'a>(
    session: &'a mut Session,
    wanted: Option<&str>,
) -> Result<&'a mut Scenario, String> {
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
    let problem = wanted.map_or("it has several scenarios".into(), |wanted| {
        format!("`{wanted}` does not name one scenario")
    });
    index
        .and_then(|index| scenarios.at_mut(index))
        .ok_or_else(|| format!("{problem}. Give --scenario with one of {ids}"))
}
