//! What Linux counts of a running process.

use std::{fs, path::PathBuf};

fn counter(file: PathBuf, name: &str) -> u64 {
    let text = fs::read_to_string(file).unwrap_or_default();
    let value = |line: &str| line.split_whitespace().nth(1)?.parse::<u64>().ok();
    text.lines()
        .filter(|line| line.contains(name))
        .filter_map(value)
        .sum()
}

fn threads(id: u32) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(format!("/proc/{id}/task"))
        .unwrap()
        .map(|thread| thread.unwrap().path())
}

pub fn peak_megabytes(id: u32) -> f64 {
    counter(format!("/proc/{id}/status").into(), "VmHWM") as f64 * 1024.0 / 1e6
}

pub fn wake_ups(id: u32) -> u64 {
    threads(id)
        .map(|thread| counter(thread.join("status"), "ctxt_switches"))
        .sum()
}

/// System calls that write, apart from those of the thread that saves.
pub fn writes(id: u32) -> u64 {
    let saves = |thread: &PathBuf| {
        fs::read_to_string(thread.join("comm")).is_ok_and(|name| name.trim() == "saver")
    };
    threads(id)
        .filter(|thread| !saves(thread))
        .map(|thread| counter(thread.join("io"), "syscw"))
        .sum()
}
