//! Team work on the results of the other methods.

use std::{fs, process::Command};

fn hra(folder: &tempfile::TempDir, arguments: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hra"));
    let output = command
        .args(arguments)
        .current_dir(folder)
        .env("HRA_STATE", folder.path().join(".state"))
        .output()
        .unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

fn line<'a>(printed: &'a str, about: &str) -> &'a str {
    printed
        .lines()
        .find(|line| line.contains(about))
        .unwrap_or_else(|| panic!("no {about} in\n{printed}"))
}

#[test]
fn a_scenarios_index_is_compared_and_is_provisional_in_a_conflict() {
    let folder = tempfile::tempdir().unwrap();
    let base = fs::read_to_string("sessions/emergency.yaml").unwrap();
    for (name, commands) in [("base.yaml", 5), ("ours.yaml", 3), ("theirs.yaml", 9)] {
        fs::write(
            folder.path().join(name),
            base.replace("commands: 5", &format!("commands: {commands}")),
        )
        .unwrap();
    }
    // The paper's case has the index 0.134746.
    assert!(line(&hra(&folder, &["calc", "base.yaml"]), "Criticality").ends_with(": 0.135"));
    assert!(
        line(
            &hra(&folder, &["compare", "base.yaml", "ours.yaml"]),
            "Criticality"
        )
        .contains("0.135 -> ")
    );
    hra(
        &folder,
        &[
            "merge",
            "base.yaml",
            "ours.yaml",
            "theirs.yaml",
            "-o",
            "merged.yaml",
        ],
    );
    assert!(line(&hra(&folder, &["calc", "merged.yaml"]), "Criticality").ends_with("provisional"));
}

#[test]
fn search_reads_the_other_methods_and_lists_a_broken_link() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["heart-cold.yaml", "muster.yaml", "plant-audit.yaml"] {
        fs::copy(format!("sessions/{name}"), folder.path().join(name)).unwrap();
    }
    for (words, file) in [
        ("trainee", "heart-cold.yaml"),
        ("smoke", "muster.yaml"),
        ("Facility B", "plant-audit.yaml"),
    ] {
        line(&hra(&folder, &["search", words, "."]), file);
    }
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("gone", folder.path().join("moved.yaml")).unwrap();
        line(&hra(&folder, &["search", "smoke", "."]), "moved.yaml");
    }
}
