//! Solves a module in several ways at once, and gives most time to the most promising.

use std::cmp::Reverse;

use rayon::prelude::*;

use super::{
    cases::Cases,
    chance::Chance,
    module::{Module, Order},
    orders,
    runner::Runner,
};

// These are ours, chosen by timing generated and published trees. Work is counted in pairs of nodes combined.

/// A module that is done within this needs no race.
const SHORTEST_STRETCH: usize = 4_000;
/// Short enough to keep to the limit of memory, and to show progress.
const LONGEST_STRETCH: usize = 1_000_000;
/// A stretch is this small a part of the race so far, so that little is done in vain after the finish.
const STRETCHES: usize = 24;
/// Not the number of cores, so that every machine finds the same winner and the same digits.
const AT_ONCE: usize = 2;
/// For all the diagrams together.
const MOST_BYTES: usize = 850_000_000;
/// A solution by cases tends to be quick or hopeless.
const PATIENCE_WITH_CASES: usize = 1_000_000;
/// It is given up at this size.
const LARGEST_CASES: usize = 2_000_000;

/// Is told of the work that has been done, and says whether to go on.
pub type Spend<'a> = &'a mut dyn FnMut(usize) -> bool;

/// What solved the module first.
enum Winner {
    Diagram(Box<Runner>),
    Cases(Chance),
}

/// An order in which the module's diagram is small enough to build.
pub fn order(module: &Module, spend: Spend<'_>) -> Option<Order> {
    match race(module, || None, spend)? {
        Winner::Diagram(runner) => Some(runner.order),
        Winner::Cases(_) => None,
    }
}

pub fn chance(module: &Module, of_atoms: &[Chance], spend: Spend<'_>) -> Option<Chance> {
    // Only a diagram shows for certain whether an unknown atom matters.
    let are_known = of_atoms.iter().all(|chance| !chance.occurs.is_nan());
    let cases = || are_known.then(|| Cases::new(module, of_atoms));
    match race(module, cases, spend)? {
        Winner::Diagram(runner) => runner.chance(of_atoms),
        Winner::Cases(chance) => Some(chance),
    }
}

/// Sets the largest aside until the rest fit. The one that leads may still be the one that never ends.
fn keep_within_memory(runners: &mut Vec<Runner>, set_aside: &mut Vec<Order>, module: &Module) {
    while runners.iter().map(Runner::bytes).sum::<usize>() > MOST_BYTES {
        if runners.len() == 1 {
            runners.retain_mut(|only| only.make_room(module) && only.bytes() < MOST_BYTES / 2);
        } else if let Some(largest) = (0..runners.len()).max_by_key(|rank| runners[*rank].bytes()) {
            set_aside.push(runners.remove(largest).order);
        }
    }
}

/// One way of solving the module.
enum Entrant<'a> {
    Diagram(&'a mut Runner),
    Cases(&'a mut Cases),
}

/// Those that have had least of their due.
///
/// A runner's due falls with its place in the race and with its seeding. Place alone would mislead, since some orders
/// make every gate cheap but the last. The solution by cases has a full share at first, and less the longer it takes.
fn next_to_run<'a>(ranked: &'a mut [Runner], cases: Option<&'a mut Cases>) -> Vec<Entrant<'a>> {
    let of_runner = |(runner, place): (&'a mut Runner, usize)| {
        let handicap = runner.seeding * place * place;
        (runner.work() * handicap, Entrant::Diagram(runner))
    };
    let of_cases = |cases: &'a mut Cases| {
        let handicap = 1 + cases.work() / PATIENCE_WITH_CASES;
        (cases.work() * handicap, Entrant::Cases(cases))
    };
    let mut all: Vec<(usize, Entrant<'a>)> = ranked.iter_mut().zip(1..).map(of_runner).collect();
    all.extend(cases.map(of_cases));
    all.sort_by_key(|(served, _)| *served);
    all.truncate(AT_ONCE);
    all.into_iter().map(|(_, entrant)| entrant).collect()
}

fn race(
    module: &Module,
    cases: impl FnOnce() -> Option<Cases>,
    spend: Spend<'_>,
) -> Option<Winner> {
    let mut first = Runner::new(orders::plain(module), 1);
    first.run(module, SHORTEST_STRETCH + 4 * module.places());
    if first.is_done(module) {
        return Some(Winner::Diagram(Box::new(first)));
    }
    let mut cases = cases();
    let seeded = orders::by_promise(module).into_iter().zip(1..);
    let mut runners: Vec<Runner> = seeded
        .map(|(order, seeding)| Runner::new(order, seeding))
        .collect();
    let mut set_aside: Vec<Order> = Vec::new();
    let mut elapsed: usize = 0;
    loop {
        let stretch = (elapsed / STRETCHES).clamp(SHORTEST_STRETCH, LONGEST_STRETCH);
        elapsed += stretch;
        let entrants = next_to_run(&mut runners, cases.as_mut());
        let work = stretch * entrants.len();
        entrants.into_par_iter().for_each(|entrant| match entrant {
            Entrant::Diagram(runner) => runner.run(module, stretch),
            Entrant::Cases(cases) => cases.run(stretch),
        });
        runners.sort_by_key(|runner| (Reverse(runner.reached()), runner.work()));
        if runners[0].is_done(module) {
            return Some(Winner::Diagram(Box::new(runners.swap_remove(0))));
        }
        if let Some(chance) = cases.as_ref().and_then(Cases::result) {
            return Some(Winner::Cases(chance));
        }
        cases.take_if(|cases| cases.size() > LARGEST_CASES);
        keep_within_memory(&mut runners, &mut set_aside, module);
        if runners.is_empty() && !set_aside.is_empty() {
            runners.push(Runner::new(set_aside.remove(0), 1));
        }
        if !spend(work) || runners.is_empty() {
            return None;
        }
    }
}
