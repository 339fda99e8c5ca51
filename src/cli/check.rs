//! `hra check`.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use serde_json::{Value, json};

use super::Verdict;
use crate::{
    analysis::{
        checks::{Finding, Standing, Weight, findings, restore_standing},
        trees::solve,
    },
    model::{AnyError, Choice, Scenario, privacy},
    store,
    text_layout::text::{count, wrap},
};

/// The arguments of `hra check`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn print_finding(finding: &Finding, out: &mut dyn Write) -> io::Result<()> {
    let (state, answer) = match &finding.standing {
        Standing::Open => (finding.weight.key(), None),
        Standing::Answered(reason) => ("answered", Some(format!("Answer: {reason}"))),
        Standing::Lapsed(reason) => (
            finding.weight.key(),
            Some(format!(
                "The facts have changed since this answer: {reason}"
            )),
        ),
    };
    writeln!(out, "\n{state} [{}]", finding.rule.key())?;
    [&finding.message]
        .into_iter()
        .chain(&answer)
        .flat_map(|text| wrap(text, 76))
        .try_for_each(|line| writeln!(out, "  {line}"))
}

fn as_json(scenario: &Scenario, finding: &Finding) -> Value {
    json!({
        "rule": finding.rule,
        "severity": finding.weight,
        "scenario": scenario.id,
        "events": finding.events,
        "message": finding.message,
        "answered": finding.is_answered(),
        "answer": if let Standing::Answered(reason) = &finding.standing { Some(reason) } else { None },
        "key": finding.key,
        "facts": finding.facts,
    })
}

pub fn run(Args { file, json }: Args, out: &mut dyn Write) -> Result<Verdict, AnyError> {
    let private = store::load(&file)?;
    let session = privacy::for_publication(&private);
    let mut found: Vec<(&Scenario, Vec<Finding>)> = Vec::new();
    for (scenario, original) in session.scenarios.iter().zip(private.scenarios.iter()) {
        let mut published = findings(&session, scenario, &solve(&session, scenario));
        restore_standing(&mut published, &private, original);
        store::StudyFolder::of(Some(&file)).add_findings(scenario, &mut published);
        found.push((scenario, published));
    }
    let all = || {
        found.iter().flat_map(|(scenario, findings)| {
            findings.iter().map(move |finding| (*scenario, finding))
        })
    };
    let open = |weight: Weight| {
        all()
            .filter(|(_, finding)| finding.weight == weight && !finding.is_answered())
            .count()
    };
    if json {
        let findings: Vec<Value> = all()
            .map(|(scenario, finding)| as_json(scenario, finding))
            .collect();
        writeln!(out, "{:#}", json!({ "findings": findings }))?;
    } else {
        for (scenario, findings) in &found {
            writeln!(out, "{}", scenario.title.or(&scenario.id))?;
            findings
                .iter()
                .try_for_each(|finding| print_finding(finding, out))?;
            writeln!(out)?;
        }
        writeln!(
            out,
            "{}, {}",
            count(open(Weight::Warning), "unanswered warning"),
            count(open(Weight::Hint), "hint")
        )?;
    }
    Ok(if open(Weight::Warning) == 0 {
        Verdict::Done
    } else {
        Verdict::NeedsAttention
    })
}
