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

pub const LEGEND: &str =
    "Success goes down, failure to the right. x failed end state, ? provisional.";

/// The end state that a line leads to.
#[derive(Clone, Debug)]
pub struct End {
    /// Among the solution's end states.
    pub index: usize,
    pub name: String,
    pub failed: bool,
    pub probability: String,
}

/// One line of the drawn tree.
#[derive(Clone, Debug)]
pub struct TreeLine {
    /// The lines of the tree before the title, and what goes on below them.
    pub lead: String,
    pub hang: String,
    pub title: String,
    /// The branch on this line; `None` on a line that only ends a list.
    pub branch: Option<Vec<Leg>>,
    pub succeeds: Option<String>,
    pub fails: Option<String>,
    pub end: Option<End>,
}

/// An event tree that is being drawn.
struct Drawing<'a> {
    events: FxHashMap<&'a Id, &'a Event>,
    results: FxHashMap<&'a [Leg], &'a BranchResult>,
    outcomes: FxHashMap<&'a [Leg], (usize, &'a Outcome)>,
    lines: Vec<TreeLine>,
}

const NUMBER: usize = 9;

fn number(value: Option<f64>, provisional: bool) -> String {
    value.map_or("none".into(), |value| {
        format!("{}{}", figure(value), if provisional { "?" } else { "" })
    })
}

impl Drawing<'_> {
    fn line(
        &mut self,
        [lead, hang]: [String; 2],
        branch: Option<(&Branch, &[Leg])>,
        ends: Option<&[Leg]>,
    ) {
        let result = branch.and_then(|(_, path)| self.results.get(path));
        let end = ends
            .and_then(|path| self.outcomes.get(path))
            .map(|&(index, end)| {
                let fallback = if end.failed { "Failure" } else { "Success" };
                let name = if end.state.is_some() {
                    end.title.to_string()
                } else {
                    fallback.into()
                };
                End {
                    index,
                    name,
                    failed: end.failed,
                    probability: number(end.probability, end.provisional),
                }
            });
        self.lines.push(TreeLine {
            lead,
            hang,
            title: branch.map_or("otherwise".into(), |(branch, path)| {
                self.title(branch, path)
            }),
            branch: branch.map(|(_, path)| path.to_vec()),
            succeeds: result.map(|result| {
                number(
                    result.probability.map(|fails| 1.0 - fails),
                    result.provisional,
                )
            }),
            fails: result.map(|result| number(result.probability, result.provisional)),
            end,
        });
    }

    fn title(&self, branch: &Branch, path: &[Leg]) -> String {
        let title = self
            .events
            .get(&branch.event)
            .map_or(&*branch.event, |event| event.label());
        match self
            .results
            .get(path)
            .and_then(|result| result.dependence)
            .filter(|level| *level != Dependence::Zero)
        {
            Some(level) => format!("[{level}] {title}"),
            None => title.to_owned(),
        }
    }

    fn list(&mut self, branches: &List<Branch>, above: &[Leg], indent: &str) {
        for (index, branch) in branches.iter().enumerate() {
            let path = [
                above,
                &[if above.is_empty() {
                    Leg::Main(index)
                } else {
                    Leg::Then(index)
                }],
            ]
            .concat();
            let ends_after = |recoveries: usize| {
                (branch.then.is_empty() && recoveries == branch.recovery.len()).then_some(&path[..])
            };
            self.line(
                [format!("{indent}├─ "), format!("{indent}│  ")],
                Some((branch, &path)),
                ends_after(0),
            );
            for (index, recovery) in branch.recovery.iter().enumerate() {
                let own = [&path[..], &[Leg::Recovery(index)]].concat();
                let leads = [format!("{indent}│  and "), format!("{indent}│      ")];
                self.line(leads, Some((recovery, &own)), ends_after(index + 1));
            }
            if !branch.then.is_empty() {
                self.list(&branch.then, &path, &format!("{indent}│  "));
            }
        }
        self.line(
            [format!("{indent}└─ "), format!("{indent}   ")],
            None,
            Some(above),
        );
    }
}

pub fn lines(scenario: &Scenario, solution: &Solution) -> Vec<TreeLine> {
    let ends = solution.end_states.iter().enumerate();
    let mut drawing = Drawing {
        events: events_by_id(scenario),
        results: solution
            .branches
            .iter()
            .map(|result| (&result.path[..], result))
            .collect(),
        outcomes: ends
            .map(|(index, end)| (end.path.as_deref().unwrap_or_default(), (index, end)))
            .collect(),
        lines: Vec::new(),
    };
    drawing.list(&scenario.main_line(), &[], "");
    drawing.lines
}

/// The initiating event with its frequency, which is never cut off.
pub fn start(scenario: &Scenario, cells: usize) -> String {
    let tree = &scenario.event_tree;
    let frequency = tree
        .frequency
        .map(|frequency| format!(", {frequency} a year"))
        .unwrap_or_default();
    clip(
        tree.initiator.or("Initiating event"),
        cells.saturating_sub(width(&frequency)),
    ) + &frequency
}

/// The whole figure, for a text report.
pub fn chart(scenario: &Scenario, solution: &Solution, cells: usize) -> Vec<String> {
    let room = cells.saturating_sub(2 * NUMBER + 9);
    let named = solution.end_states.iter().filter(|end| end.state.is_some());
    let names = named
        .map(|end| width(&end.title))
        .fold("End state".len(), usize::max)
        .min(room / 3);
    let labels = room - names;
    let text = |line: TreeLine| {
        let label = clip(&(line.lead + &line.title), labels) + " ";
        let rule = "─".repeat((labels + 1).saturating_sub(width(&label)));
        let own = line
            .fails
            .map_or("─".repeat(NUMBER), |fails| format!(" {fails}"));
        let mark = |end: &End| if end.failed { 'x' } else { ' ' };
        let end = line.end.map(|end| {
            format!(
                "─> {} {} {}",
                mark(&end),
                fit(&end.name, names),
                end.probability
            )
        });
        format!("{label}{rule}{own:<NUMBER$} {}", end.unwrap_or_default())
            .trim_end()
            .to_owned()
    };
    let heading = format!(
        "{}  {:<NUMBER$}     {} P",
        fit(&start(scenario, labels), labels),
        "Fails",
        fit("End state", names)
    );
    std::iter::once(heading)
        .chain(lines(scenario, solution).into_iter().map(text))
        .chain([LEGEND.to_owned()])
        .collect()
}
