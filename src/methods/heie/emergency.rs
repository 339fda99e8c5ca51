//! The whole emergency: four nodes, the tree, and the criticality of each group of outcomes.

use super::{
    beside, divisors,
    error::HeieError,
    rate, tables,
    tree::{Group, Tree, groups},
    within, words,
    worksheet::{by_hour, setting_rows, task_rows},
};
use crate::{
    methods::{
        multipliers,
        sheet::{
            Bar, Case, Flags, Form, InputSlot, Piece, Quantity, Scope, Sheet, Style, exact,
            no_parts, point_value,
        },
    },
    model::{
        Choice, figure, is_default,
        methods::{
            Commands, Divisor, Emergency, Heie, Levels, Node, NodeRating, Part, Proportion,
            Vulnerability,
        },
        percent,
    },
};

pub static SHEET: Sheet = Sheet {
    key: "emergency",
    scope: Scope::Scenario(|scenario| {
        let emergency = &scenario.methods.emergency;
        emergency.commands.is_some()
            || !emergency.nodes.is_empty()
            || !is_default(&emergency.procedure)
    }),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

fn column(node: Node) -> Part {
    if matches!(node, Node::Command | Node::Slip) {
        Part::Action
    } else {
        Part::Diagnosis
    }
}

fn rating(emergency: &Emergency, node: Node) -> NodeRating {
    emergency.nodes.get(&node).cloned().unwrap_or_default()
}

fn task(emergency: &Emergency, node: Node) -> Heie {
    let NodeRating {
        task,
        custom,
        levels,
        ..
    } = rating(emergency, node);
    within(
        emergency,
        &Heie {
            part: Some(column(node)),
            task,
            custom,
            levels,
            ..Heie::default()
        },
    )
}

pub fn node_hep(
    emergency: &Emergency,
    node: Node,
    divisor: Divisor,
    flags: &mut Flags,
) -> Result<f64, HeieError> {
    let rating = rating(emergency, node);
    if let Some(typed) = rating.probability {
        flags.expect_reason(&rating.source, format!("the source of {node}"));
        return Ok(typed.get());
    }
    let rated = rate(&task(emergency, node), divisor, flags);
    rated
        .map(|rated| rated.hep)
        .map_err(|reason| HeieError::AtNode {
            node,
            reason: Box::new(reason),
        })
}

pub fn tree(emergency: &Emergency, divisor: Divisor, flags: &mut Flags) -> Result<Tree, HeieError> {
    let commands = emergency.commands.ok_or(HeieError::NoCommands)?.get();
    let mut hep = |node| node_hep(emergency, node, divisor, flags);
    let diagnosis = hep(Node::Diagnosis)?;
    let command = hep(Node::Command)?;
    let verification = hep(Node::Slip)? + hep(Node::Misjudgement)?;
    if verification > 1.0 {
        flags.warn(
            "heie-verification-capped",
            format!(
                "the two verification HEPs add to {}, which is cut to 1",
                figure(verification)
            ),
        );
    }
    let after_error = emergency.after_error.map_or(command, |typed| typed.get());
    if after_error < command {
        return Err(HeieError::BetterAfterError {
            after_error,
            command,
        });
    }
    Ok(Tree {
        commands,
        diagnosis,
        command,
        after_error,
        verification: verification.min(1.0),
    })
}

fn vulnerability_slot(
    held: &InputSlot<Vulnerability>,
    group: Group,
) -> InputSlot<Option<Proportion>> {
    match group {
        Group::AllCorrect => at!(held, all_correct),
        Group::VerificationFails => at!(held, verification_fails),
        Group::WrongDiagnosis => at!(held, wrong_diagnosis),
        Group::WrongCommands(count) => Commands::new(count)
            .map_or(InputSlot::fixed(None), |count| {
                at!(held, wrong_commands).key(&count)
            }),
    }
}

fn default_vulnerability(group: Group, commands: u32) -> f64 {
    let defaults = &tables().vulnerability;
    match group {
        Group::AllCorrect => defaults.all_correct,
        Group::VerificationFails => defaults.verification_fails,
        Group::WrongCommands(count) => f64::from(count) / f64::from(commands),
        Group::WrongDiagnosis => defaults.wrong_diagnosis,
    }
}

/// One way that the emergency can go.
pub struct Outcome {
    pub group: Group,
    pub probability: f64,
    pub vulnerability: f64,
}

impl Outcome {
    pub fn criticality(&self) -> f64 {
        self.probability * self.vulnerability
    }
}

pub fn outcomes(
    emergency: &Emergency,
    divisor: Divisor,
    flags: &mut Flags,
) -> Result<Vec<Outcome>, HeieError> {
    let tree = tree(emergency, divisor, flags)?;
    let held = InputSlot::fixed(emergency.vulnerability.clone());
    let outcome = |group| {
        let vulnerability = vulnerability_slot(&held, group).value.map_or_else(
            || {
                flags.note("vulnerabilities that were not judged are defaults, taken from the paper's own case");
                default_vulnerability(group, tree.commands)
            },
            Proportion::get,
        );
        Outcome {
            group,
            probability: tree.probability(group),
            vulnerability,
        }
    };
    Ok(groups(tree.commands).map(outcome).collect())
}

/// C_imp: the expected loss, from 0 to 1.
fn index(emergency: &Emergency, divisor: Divisor, flags: &mut Flags) -> Result<f64, HeieError> {
    Ok(outcomes(emergency, divisor, flags)?
        .iter()
        .map(Outcome::criticality)
        .sum())
}

fn assess(case: Case<'_>) -> Quantity {
    let emergency = &case.scenario.methods.emergency;
    let (divisor, other) = divisors(case);
    Quantity::reach(|flags| {
        let value = index(emergency, divisor, flags)?;
        let verdict = Quantity::of(
            value,
            format!("the sum of probability x vulnerability = {}", figure(value)),
        );
        Ok(beside(
            verdict,
            other,
            index(emergency, other, &mut Flags::default()),
        ))
    })
}

fn nodes_table(emergency: &Emergency, divisor: Divisor) -> Piece {
    let rows = Node::ALL.iter().map(|node| {
        let own = rating(emergency, *node);
        let task = task(emergency, *node);
        let name = node.to_string();
        let blank = String::new;
        match (own.probability, rate(&task, divisor, &mut Flags::default())) {
            (Some(typed), _) => {
                vec![
                    name,
                    "typed".into(),
                    blank(),
                    blank(),
                    blank(),
                    typed.to_string(),
                    own.source.to_string(),
                ]
            }
            (_, Err(reason)) => {
                vec![
                    name,
                    blank(),
                    blank(),
                    blank(),
                    blank(),
                    "no result".into(),
                    reason.to_string(),
                ]
            }
            (_, Ok(rated)) => {
                let levels = multipliers::table(&tables().factors, &task.levels, column(*node));
                let times: Vec<&str> = levels
                    .iter()
                    .map(|row| if row[2].is_empty() { "x1" } else { &row[2] })
                    .collect();
                let differing = multipliers::table(&tables().factors, &own.levels, column(*node))
                    .into_iter()
                    .filter(|row| !row[2].is_empty() || !row[3].is_empty());
                let reasons =
                    differing.map(|[factor, level, _, why]| format!("{factor} {level}. {why}"));
                let reasons = [own.why.to_string()]
                    .into_iter()
                    .chain(reasons)
                    .collect::<Vec<_>>()
                    .join("\n");
                let letter = task
                    .task
                    .map(|letter| letter.to_string())
                    .unwrap_or_default();
                let composite = rated.composite.map(exact).unwrap_or_default();
                vec![
                    name,
                    letter,
                    exact(rated.nominal),
                    times.join(" "),
                    composite,
                    exact(rated.hep),
                    reasons,
                ]
            }
        }
    });
    Piece::table(
        "Nodes",
        &["Node", "Task", "H(t)", "Multipliers", "M", "HEP", "Basis"],
        rows,
    )
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let emergency = &case.scenario.methods.emergency;
    let (divisor, _) = divisors(case);
    let quiet = &mut Flags::default();
    let mut pieces = vec![
        Piece::facts([
            ("Procedure", emergency.procedure.to_string()),
            ("Vulnerabilities", emergency.vulnerability.why.to_string()),
        ]),
        super::worksheet::levels_table(&within(
            emergency,
            &Heie {
                part: Some(Part::Both),
                ..Heie::default()
            },
        )),
        nodes_table(emergency, divisor),
    ];
    let (Ok(tree), Ok(mut outcomes)) = (
        tree(emergency, divisor, quiet),
        outcomes(emergency, divisor, quiet),
    ) else {
        return pieces;
    };
    outcomes.sort_by(|a, b| b.criticality().total_cmp(&a.criticality()));
    let total: f64 = outcomes.iter().map(Outcome::criticality).sum();
    let rows = outcomes.iter().map(|one| {
        let bounds = match one.group {
            Group::WrongCommands(count) if emergency.after_error.is_some() => {
                Some(tree.outcome_bounds(count))
            }
            _ => None,
        };
        let bounds = bounds.map(|(least, most)| format!("{} to {}", figure(least), figure(most)));
        let share = if total > 0.0 {
            percent(one.criticality() / total)
        } else {
            String::new()
        };
        [
            one.group.to_string(),
            exact(one.probability),
            figure(one.vulnerability),
            exact(one.criticality()),
            share,
            bounds.unwrap_or_default(),
        ]
    });
    let count = outcomes.len();
    let at = |hours| {
        index(
            &Emergency {
                hours,
                basis: None,
                ..emergency.clone()
            },
            divisor,
            &mut Flags::default(),
        )
        .ok()
    };
    pieces.extend([
        Piece::table(
            "Outcomes, the most critical first",
            &["Group", "P", "V", "C", "Share", "One outcome"],
            rows,
        ),
        Piece::facts([
            (
                "C_imp",
                format!(
                    "{}, the expected loss, with divisor {divisor}",
                    exact(total)
                ),
            ),
            ("1 - C_imp", exact(1.0 - total)),
            (
                "R_imp",
                format!(
                    "{} over {count} groups; not a probability, and it changes with the grouping",
                    exact(count as f64 - total)
                ),
            ),
        ]),
        Piece::bars(
            "Criticality by group",
            "Criticality",
            outcomes
                .iter()
                .map(|one| Bar::figure(one.group, one.criticality())),
        ),
    ]);
    pieces.extend(
        emergency
            .hours
            .map(|hours| by_hour("C_imp", (hours.get(), total), at)),
    );
    pieces
}

fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Levels);
    let emergency = case.rerated(at!(case.methods_slot(), emergency), |rerating| {
        &mut rerating.emergency
    });
    let held = &emergency.value;
    let factors = ("", &tables().factors[..]);
    form.text(
        "procedure",
        "Emergency and procedure",
        &at!(emergency, procedure),
    );
    form.number("commands", "Commands", &at!(emergency, commands));
    setting_rows(
        case,
        form,
        (&at!(emergency, hours), &at!(emergency, basis)),
        &at!(emergency, extra_factors),
    );
    form.heading("Levels for every node");
    multipliers::rows(
        form,
        factors,
        (&at!(emergency, levels), &Levels::default()),
        Part::Both,
    );
    form.heading("Nodes");
    for node in Node::ALL.iter().copied() {
        let hep = Quantity::reach(|flags| {
            Ok(Quantity::of(
                node_hep(held, node, divisors(case).0, flags)?,
                String::new(),
            ))
        });
        form.page(node.key(), node, hep.shown(), |form| {
            let own = at!(emergency, nodes).key(&node);
            form.styled(Style::Levels);
            task_rows(form, &at!(own, task), &at!(own, custom), &at!(own, why));
            multipliers::rows(
                form,
                factors,
                (&at!(own, levels), &held.levels),
                column(node),
            );
            form.number("probability", "Or a typed HEP", &at!(own, probability));
            form.text("source", "Its source", &at!(own, source));
        });
    }
    form.number(
        "after_error",
        "Command HEP after an error",
        &at!(emergency, after_error),
    );
    let commands = held.commands.map_or(0, Commands::get);
    let vulnerability = at!(emergency, vulnerability);
    form.page(
        "vulnerability",
        "Vulnerabilities",
        if is_default(&vulnerability.value) {
            "defaults"
        } else {
            "judged"
        },
        |form| {
            for (index, group) in groups(commands).enumerate() {
                form.number(
                    &format!("vulnerability{}", index + 1),
                    group,
                    &vulnerability_slot(&vulnerability, group),
                )
                .aside(format!(
                    "default {}",
                    figure(default_vulnerability(group, commands))
                ));
            }
            form.text("why", "Why", &at!(vulnerability, why));
        },
    );
}
