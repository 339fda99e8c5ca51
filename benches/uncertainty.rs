//! Sampling the example: `cargo bench --bench uncertainty`.
#![allow(clippy::unwrap_used)]

use std::time::{Duration, Instant};

use hra_workshop::{
    analysis::{trees::solve, uncertainty::sample},
    store,
};

const ROUNDS: usize = 21;

fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let study = store::starters::example();
    let scenario = study.scenarios.at(0).unwrap();
    let mut trials: usize = 0;
    let timed = |_| {
        let start = Instant::now();
        trials = sample(&study, scenario, &solve(&study, scenario)).trials;
        start.elapsed()
    };
    let mut times: Vec<Duration> = (0..ROUNDS).map(timed).collect();
    times.sort();
    println!(
        "{trials} trials: median {:.1?}, longest {:.1?} of {ROUNDS}",
        times[ROUNDS / 2],
        times[ROUNDS - 1]
    );
}
