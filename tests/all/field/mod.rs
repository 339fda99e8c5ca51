//! What happens in the field: files as people save them, failing disks, odd terminals and dropped links.

mod autosave;
mod census;
#[cfg(target_os = "linux")]
mod disks;
mod files;
mod format;
mod fuzz;

#[cfg(unix)]
pub mod pty;
mod refusals;
#[cfg(target_os = "linux")]
mod ssh;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod workshop;

use std::process::Command;

/// Whether the command runs and succeeds. If not, the test is to be skipped, unless tools are required.
pub fn can_run(words: &[&str]) -> bool {
    let works = Command::new(words[0])
        .args(&words[1..])
        .output()
        .is_ok_and(|run| run.status.success());
    if !works {
        assert!(
            std::env::var_os("HRA_REQUIRE_TOOLS").is_none(),
            "cannot run {words:?}"
        );
        eprintln!("skipped: cannot run {words:?}");
    }
    works
}
