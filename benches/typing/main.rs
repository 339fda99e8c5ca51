//! `hra` beside vim and nano in the same pseudo-terminal, and how its costs grow with the study.
//!
//! `cargo bench --bench typing` runs all; add `-- editors`, `-- memory` or `-- growth` for one part.
#![cfg_attr(target_os = "linux", allow(clippy::unwrap_used, clippy::expect_used))]

#[cfg(target_os = "linux")]
mod measure;
#[cfg(target_os = "linux")]
mod process;
#[cfg(target_os = "linux")]
#[path = "../../tests/all/field/pty.rs"]
mod pty;
#[cfg(target_os = "linux")]
mod study;

#[cfg(target_os = "linux")]
fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let parts: [(&str, fn()); 3] = [
        ("editors", measure::beside_editors),
        ("memory", measure::memory_with_undo),
        ("growth", measure::growth),
    ];
    for (name, part) in parts {
        if arguments.len() == 1 || arguments.iter().any(|argument| argument == name) {
            part();
        }
    }
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("This benchmark reads /proc, so it runs on Linux only.");
}
