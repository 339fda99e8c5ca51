//! The event tree drawn downwards, one branch a line, so that it reads at 80 columns however long it is.

use rustc_hash::FxHashMap;

use super::text::{clip, fit, width};
use crate::{
    analysis::{
        overview::events_by_id,
        trees::{BranchResult, Outcome, Solution},
    },
    model::{Branch, Dependence, Event, Id, Leg, List, Scenario, figure},
};

pub const LEGEND: &str = "Success goes down, failure to the right. x failed end state, ? provisional.";

#[derive(Clone, Debug)]
pub struct TreeLine {
    pub text: String,
    /// The branch on this line; `None` on a line that only ends a list.
    pub branch: Option<Vec<Leg>>,
    /// Its index in the solution's end states, if a path ends here.
    pub outcome: Option<usize>,
}

struct Drawing<'a> {
    events: FxHashMap<&'a Id, &'a Event>,
    results: FxHashMap<&'a [Leg], &'a BranchResult>,
    outcomes: FxHashMap<&'a [Leg], (usize, &'a Outcome)>,
    /// Cells for the branches and for the names of end states.
    columns: (usize, usize),
    lines: Vec<TreeLine>,
}

const NUMBER: usize = 9;

fn number(value: Option<f64>, provisional: bool) -> String {
    value.map_or("none".into(), |value| format!("{}{}", figure(value), if provisional { "?" } else { "" }))
}

impl Drawing<'_> {
    fn line(&mut self, label: String, branch: Option<&[Leg]>, ends: Option<&[Leg]>) {
        let result = branch.and_then(|path| self.results.get(path));
        let outcome = ends.and_then(|path| self.outcomes.get(path)).copied();
        let label = clip(&label, self.columns.0) + " ";
        let rule = "─".repeat((self.columns.0 + 1).saturating_sub(width(&label)));
        let own = result
            .map_or("─".repeat(NUMBER), |result| format!(" {}", number(result.probability, result.provisional)));
        let end = outcome.map(|(_, end)| {
            let fallback = if end.failed { "Failure" } else { "Success" };
            let name = if end.state.is_some() { &end.title } else { fallback };
            let mark = if end.failed { 'x' } else { ' ' };
            format!("─> {mark} {} {}", fit(name, self.columns.1), number(end.probability, end.provisional))
        });
        let text = format!("{label}{rule}{own:<NUMBER$} {}", end.unwrap_or_default()).trim_end().to_owned();
        self.lines.push(TreeLine {
            text,
            branch: branch.map(<[Leg]>::to_vec),
            outcome: outcome.map(|(index, _)| index),
        });
    }

    fn title(&self, branch: &Branch, path: &[Leg]) -> String {
        let title = self.events.get(&branch.event).map_or(&*branch.event, |event| event.label());
        match self.results.get(path).and_then(|result| result.dependence).filter(|level| *level != Dependence::Zero) {
            Some(level) => format!("[{level}] {title}"),
            None => title.to_owned(),
        }
    }

    fn list(&mut self, branches: &List<Branch>, above: &[Leg], indent: &str) {
        for (index, branch) in branches.iter().enumerate() {
            let path = [above, &[if above.is_empty() { Leg::Main(index) } else { Leg::Then(index) }]].concat();
            let ends_after = |recoveries: usize| {
                (branch.then.is_empty() && recoveries == branch.recovery.len()).then_some(&path[..])
            };
            self.line(format!("{indent}├─ {}", self.title(branch, &path)), Some(&path), ends_after(0));
            for (index, recovery) in branch.recovery.iter().enumerate() {
                let own = [&path[..], &[Leg::Recovery(index)]].concat();
                self.line(format!("{indent}│  and {}", self.title(recovery, &own)), Some(&own), ends_after(index + 1));
            }
            if !branch.then.is_empty() {
                self.list(&branch.then, &path, &format!("{indent}│  "));
            }
        }
        self.line(format!("{indent}└─ otherwise"), None, Some(above));
    }
}

/// The column headings, and the lines below them.
pub fn draw(scenario: &Scenario, solution: &Solution, cells: usize) -> (String, Vec<TreeLine>) {
    let room = cells.saturating_sub(2 * NUMBER + 9);
    let named = solution.end_states.iter().filter(|end| end.state.is_some());
    let names = named.map(|end| width(&end.title)).fold("End state".len(), usize::max).min(room / 3);
    let ends = solution.end_states.iter().enumerate();
    let mut drawing = Drawing {
        events: events_by_id(scenario),
        results: solution.branches.iter().map(|result| (&result.path[..], result)).collect(),
        outcomes: ends.map(|(index, end)| (end.path.as_deref().unwrap_or_default(), (index, end))).collect(),
        columns: (room - names, names),
        lines: Vec::new(),
    };
    drawing.list(&scenario.main_line(), &[], "");
    let tree = &scenario.event_tree;
    let frequency = tree.frequency.map(|frequency| format!(", {frequency} a year")).unwrap_or_default();
    let initiator = clip(tree.initiator.or("Initiating event"), (room - names).saturating_sub(width(&frequency)));
    let start = fit(&(initiator + &frequency), room - names);
    (format!("{start}  {:<NUMBER$}     {} P", "Fails", fit("End state", names)), drawing.lines)
}

/// The whole figure, for a text report.
pub fn chart(scenario: &Scenario, solution: &Solution, cells: usize) -> Vec<String> {
    let (heading, lines) = draw(scenario, solution, cells);
    std::iter::once(heading).chain(lines.into_iter().map(|line| line.text)).chain([LEGEND.to_owned()]).collect()
}
