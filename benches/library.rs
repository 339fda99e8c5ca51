//! Searching 1,000 copies of the example, beside only parsing them on all cores: `cargo bench --bench library`.
#![allow(clippy::unwrap_used)]

use std::{fs, time::Instant};

use hra_workshop::{
    analysis::team::search::Query,
    store::{self, library},
};
use rayon::prelude::*;

const STUDIES: usize = 1000;
const ROUNDS: usize = 5;

fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let mut study = store::starters::example();
    // A name to replace makes the privacy rules do their full work.
    study.participants.at_mut(0).unwrap().name = "Kari Nordmann".into();
    let files: Vec<_> = (0..STUDIES)
        .map(|number| folder.path().join(format!("{number}.yaml")))
        .collect();
    for (number, file) in files.iter().enumerate() {
        study.facility = format!("Rig-{number:04}").into();
        fs::write(file, store::to_yaml(&study)).unwrap();
    }
    let search = |query: Query| {
        library::find(folder.path(), &query, &Default::default())
            .unwrap()
            .studies
            .len()
    };
    let cases: [(&str, &dyn Fn() -> usize); 4] = [
        ("parse only", &|| {
            files
                .par_iter()
                .filter(|file| store::load(file).is_ok())
                .count()
        }),
        ("a word in one study", &|| search(Query::words("rig-0500"))),
        ("a word in every study", &|| {
            search(Query::words("thruster"))
        }),
        ("similar events", &|| {
            search(Query::Like("Failure to disconnect".into()))
        }),
    ];
    // The cases take turns, so that other load on the machine falls on all alike.
    let mut times = [const { Vec::new() }; 4];
    for _ in 0..ROUNDS {
        for ((_, case), times) in cases.iter().zip(&mut times) {
            let start = Instant::now();
            let studies = case();
            times.push((start.elapsed(), studies));
        }
    }
    let medians = times.map(|mut times| {
        times.sort();
        times[ROUNDS / 2]
    });
    let size = files[0].metadata().unwrap().len() / 1000;
    println!(
        "{STUDIES} studies of {size} kB, {} threads, median of {ROUNDS}",
        rayon::current_num_threads()
    );
    for ((name, _), (time, studies)) in cases.iter().zip(medians) {
        let ratio = time.div_duration_f64(medians[0].0);
        println!(
            "{name:<22} {:>6.2} s  x{ratio:.2}  {studies} studies",
            time.as_secs_f64()
        );
    }
}
