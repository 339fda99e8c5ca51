//! Actions of one phase mostly have the same factor table, which is then printed once for all of them.

use crate::methods::sheet::{Piece, Table};

/// One action's factor table, and the facts that follow it.
pub struct Worked {
    pub name: String,
    pub factors: Table,
    pub facts: Vec<(&'static str, String)>,
}

pub fn pieces(actions: impl IntoIterator<Item = Worked>) -> Vec<Piece> {
    let mut groups: Vec<Vec<Worked>> = Vec::new();
    for action in actions {
        let alike = groups
            .iter_mut()
            .find(|group| group[0].factors.rows == action.factors.rows);
        match alike {
            Some(group) => group.push(action),
            None => groups.push(vec![action]),
        }
    }
    groups.into_iter().flat_map(of_group).collect()
}

fn of_group(group: Vec<Worked>) -> Vec<Piece> {
    let mut factors = group[0].factors.clone();
    let others = group.len() - 1;
    if others > 0 {
        factors.title += &format!(", and {others} more with the same ratings");
    }
    let facts = group.into_iter().map(|mut action| {
        if others > 0 {
            action.facts.insert(0, ("Action", action.name));
        }
        Piece::facts(action.facts)
    });
    [Piece::Table(factors)].into_iter().chain(facts).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn worked(name: &str, rating: &str) -> Worked {
        Worked {
            name: name.into(),
            factors: Table::new(format!("Action {name}"), &["Rating"], [[rating.to_owned()]]),
            facts: vec![("Why", format!("reason {name}"))],
        }
    }

    #[test]
    fn a_table_is_printed_once_and_each_action_keeps_its_own_words() {
        let shown: Vec<String> = pieces([worked("1", "40"), worked("2", "70"), worked("3", "40")])
            .into_iter()
            .map(|piece| match piece {
                Piece::Table(table) => table.title,
                Piece::Facts(facts) => facts
                    .into_iter()
                    .map(|(_, value)| value)
                    .collect::<Vec<_>>()
                    .join(": "),
                _ => unreachable!(),
            })
            .collect();
        assert_eq!(
            shown,
            [
                "Action 1, and 1 more with the same ratings",
                "1: reason 1",
                "3: reason 3",
                "Action 2",
                "reason 2"
            ]
        );
    }
}
