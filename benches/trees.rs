//! Whole-process time of `hra tree` against SCRAM on published fault trees, and how solving scales.
//!
//! `cargo bench --bench trees [-- FOLDER...]`, where each folder holds the trees as Open-PSA files.

use std::{
    error::Error,
    hint::black_box,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::Instant,
};

use hra_workshop::{
    analysis::trees::solve,
    model::{Event, Given, Id, Item, Probability, Scenario, Session},
};

type Outcome<T> = Result<T, Box<dyn Error>>;

const RUNS: usize = 5;
/// Below this, starting the process is much of SCRAM's time.
const SLOW_MS: f64 = 200.0;

fn median_milliseconds(mut work: impl FnMut() -> Outcome<()>) -> Outcome<f64> {
    let timed = |_| {
        let start = Instant::now();
        work().map(|()| start.elapsed().as_secs_f64() * 1000.0)
    };
    let mut times = (0..RUNS).map(timed).collect::<Outcome<Vec<f64>>>()?;
    times.sort_by(f64::total_cmp);
    Ok(times[RUNS / 2])
}

fn process(program: &str, arguments: &[&str], model: &Path) -> Outcome<f64> {
    median_milliseconds(|| {
        let status = Command::new(program)
            .args(arguments)
            .arg(model)
            .stdout(Stdio::null())
            .status();
        match status
            .map_err(|error| format!("{program}: {error}"))?
            .success()
        {
            true => Ok(()),
            false => Err(format!("{program} failed on {}", model.display()).into()),
        }
    })
}

fn against_scram(folders: &[String]) -> Outcome<()> {
    let mut models: Vec<PathBuf> = Vec::new();
    for folder in folders {
        let files = std::fs::read_dir(folder).map_err(|error| format!("{folder}: {error}"))?;
        models.extend(files.flatten().map(|file| file.path()));
    }
    models.retain(|path| path.extension().is_some_and(|extension| extension == "xml"));
    models.sort();
    println!(
        "{:<16}{:>10}{:>10}{:>8}   (median of {RUNS} runs)",
        "tree", "hra ms", "SCRAM ms", "ratio"
    );
    let mut logarithms: Vec<f64> = Vec::new();
    let mut of_the_slow: Vec<f64> = Vec::new();
    for model in &models {
        let ours = process(env!("CARGO_BIN_EXE_hra"), &["tree"], model)?;
        let theirs = process(
            "scram",
            &["--bdd", "--probability", "true", "-l", "1"],
            model,
        )?;
        let name = model.file_stem().unwrap_or_default().to_string_lossy();
        println!("{name:<16}{ours:>10.1}{theirs:>10.1}{:>8.3}", ours / theirs);
        logarithms.push((ours / theirs).ln());
        if theirs > SLOW_MS {
            of_the_slow.push((ours / theirs).ln());
        }
    }
    for (which, logarithms) in [
        ("all", logarithms),
        ("those that take SCRAM over 0.2 s", of_the_slow),
    ] {
        if logarithms.is_empty() {
            continue;
        }
        let mean = (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp();
        println!(
            "geometric mean of the ratios, {which} ({}): {mean:.3}",
            logarithms.len()
        );
    }
    Ok(())
}

fn series(events: usize) -> Outcome<()> {
    let event = |number| Event {
        given: Some(Given {
            probability: Probability::new(1e-4),
            ..Given::default()
        }),
        ..Event::with_id(Id::from(format!("e{number}").as_str()))
    };
    let session = Session::new();
    let scenario = Scenario {
        events: (0..events).map(event).collect(),
        ..Scenario::default()
    };
    let solving = median_milliseconds(|| {
        black_box(solve(&session, &scenario));
        Ok(())
    })?;
    let solution = solve(&session, &scenario);
    let varying = median_milliseconds(|| {
        for event in scenario.events.iter() {
            black_box(
                solution
                    .failure_with(&[(event.id.clone(), 0.5)])
                    .ok_or("no result")?,
            );
        }
        Ok(())
    })?;
    println!(
        "{events:>6} events in series: solved in {solving:.2} ms, each varied once in {varying:.2} ms"
    );
    Ok(())
}

fn main() -> Outcome<()> {
    [500, 5_000, 50_000].into_iter().try_for_each(series)?;
    let mut folders: Vec<String> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    if folders.is_empty() {
        folders = vec![
            "../shared/cases/aralia".into(),
            "../shared/cases/hard-trees".into(),
        ];
    }
    against_scram(&folders)
}
