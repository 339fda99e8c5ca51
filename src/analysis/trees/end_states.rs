//! The condition under which an event tree ends in each of its end states.

use rustc_hash::FxHashMap;

use super::{
    bdd::{ALWAYS, NEVER, Operator, Ref},
    branches::Placed,
    compile::Compiler,
};
use crate::model::{EndState, EventTree, Id, Leg, Severity};

/// One end state with its probability.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// The branch whose unrecovered failure ends here; `None` for the success of the main line.
    pub path: Option<Vec<Leg>>,
    pub state: Option<Id>,
    /// The named end state, or else the title of the event that failed.
    pub title: String,
    pub severity: Option<Severity>,
    pub failed: bool,
    pub probability: Option<f64>,
    /// Per year.
    pub frequency: Option<f64>,
    pub provisional: bool,
}

/// Where a path ends, and the condition for getting there.
pub struct Ending<'a> {
    /// Among the placed branches; `None` for the success of the main line.
    pub branch: Option<usize>,
    pub state: Option<&'a EndState>,
    /// `None` if it is too large.
    pub condition: Option<Ref>,
}

impl Ending<'_> {
    pub fn failed(&self) -> bool {
        self.branch.is_some() && !self.state.is_some_and(|state| state.acceptable)
    }
}

/// The endings in tree order with the main line's success last, and the condition that any failed one is reached.
pub fn endings<'a>(
    tree: &'a EventTree,
    placed: &[Placed],
    compiler: &mut Compiler,
) -> (Vec<Ending<'a>>, Option<Ref>) {
    let states = tree
        .end_states
        .iter()
        .map(|state| (&state.id, state))
        .collect();
    let mut walk = Walk {
        placed,
        next: 0,
        states,
        compiler,
        endings: Vec::new(),
    };
    let condition = walk.line(1, Some(ALWAYS));
    walk.endings.push(Ending {
        branch: None,
        state: walk.state(tree.success.as_ref()),
        condition,
    });
    let mut failed = walk.endings.iter().filter(|ending| ending.failed());
    let builder = &mut walk.compiler.builder;
    let failure = failed.try_fold(NEVER, |any, ending| {
        builder.apply(Operator::Or, any, ending.condition?)
    });
    (walk.endings, failure)
}

/// Follows every path of the event tree.
struct Walk<'a, 'b, 'c> {
    placed: &'b [Placed<'b>],
    next: usize,
    states: FxHashMap<&'a Id, &'a EndState>,
    compiler: &'b mut Compiler<'c>,
    endings: Vec<Ending<'a>>,
}

impl<'a> Walk<'a, '_, '_> {
    fn state(&self, id: Option<&Id>) -> Option<&'a EndState> {
        self.states.get(id?).copied()
    }

    fn join(&mut self, operator: Operator, a: Option<Ref>, b: Option<Ref>) -> Option<Ref> {
        self.compiler.builder.apply(operator, a?, b?)
    }

    /// The condition that the next branch fails, by itself or through dependence.
    fn take(&mut self) -> Option<Ref> {
        let placed = &self.placed[self.next];
        self.next += 1;
        let own = self.compiler.element(placed.element);
        let coupled = placed
            .coupling()
            .map_or(NEVER, |d| self.compiler.variable(d, None));
        self.join(Operator::Or, own, Some(coupled))
    }

    fn next_leg(&self, depth: usize) -> Option<Leg> {
        let path = &self.placed.get(self.next)?.path;
        path.last().copied().filter(|_| path.len() == depth)
    }

    /// Follows one list of branches, and gives the condition that its end is reached.
    fn line(&mut self, depth: usize, mut reached: Option<Ref>) -> Option<Ref> {
        while self.next_leg(depth).is_some() {
            let branch = self.next;
            let slot = self.endings.len();
            let mut fails = self.take();
            while let Some(Leg::Recovery(_)) = self.next_leg(depth + 1) {
                let recovery = self.take();
                fails = self.join(Operator::And, fails, recovery);
            }
            let state = self.state(self.placed[branch].branch.end_state.as_ref());
            self.endings.push(Ending {
                branch: Some(branch),
                state,
                condition: None,
            });
            let unrecovered = self.join(Operator::And, reached, fails);
            self.endings[slot].condition = self.line(depth + 1, unrecovered);
            reached = self.join(Operator::AndNot, reached, fails);
        }
        reached
    }
}
