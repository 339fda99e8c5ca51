//! Actions of one phase mostly have the same factor table, which is then printed once for all of them.

use crate::methods::sheet::{Piece, Table};

/// One action's factor table, and the facts that follow it.
pub struct Worked {
    pub name: String,
    pub factors: Table,
    pub facts: Vec<(&'static str, String)>,
}

/// Those that are alike together, in the order of their first members.
fn grouped(
    actions: impl IntoIterator<Item = Worked>,
    are_alike: fn(&Worked, &Worked) -> bool,
) -> Vec<Vec<Worked>> {
    let mut groups: Vec<Vec<Worked>> = Vec::new();
    for action in actions {
        match groups
            .iter_mut()
            .find(|group| are_alike(&group[0], &action))
        {
            Some(group) => group.push(action),
            None => groups.push(vec![action]),
        }
    }
    groups
}

pub fn pieces(actions: impl IntoIterator<Item = Worked>) -> Vec<Piece> {
    let groups = grouped(actions, |one, other| one.factors.rows == other.factors.rows);
    groups.into_iter().flat_map(under_one_table).collect()
}

fn under_one_table(group: Vec<Worked>) -> Vec<Piece> {
    let mut factors = group[0].factors.clone();
    let others = group.len() - 1;
    if others > 0 {
        factors.title += &format!(", and {others} more with the same ratings");
    }
    let facts = |alike: Vec<Worked>| {
        let names: Vec<&str> = alike.iter().map(|action| action.name.as_str()).collect();
        let heading = (others > 0).then(|| ("For", names.join("; ")));
        Piece::facts(heading.into_iter().chain(alike[0].facts.clone()))
    };
    let facts = grouped(group, |one, other| one.facts == other.facts)
        .into_iter()
        .map(facts);
    [Piece::Table(factors)].into_iter().chain(facts).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn worked(name: &str, rating: &str, why: &str) -> Worked {
        Worked {
            name: name.into(),
            factors: Table::new(format!("Action {name}"), &["Rating"], [[rating.to_owned()]]),
            facts: vec![("Why", why.into())],
        }
    }

    #[test]
    fn a_table_is_printed_once_and_each_action_keeps_its_own_words() {
        let shown: Vec<String> = pieces([
            worked("1", "40", "smoke"),
            worked("2", "70", "calm"),
            worked("3", "40", "noise"),
            worked("4", "40", "smoke"),
        ])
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
                "Action 1, and 2 more with the same ratings",
                "1; 4: smoke",
                "3: noise",
                "Action 2",
                "calm"
            ]
        );
    }
}
