//! `calc`, `check`, `new`, `quick` and `report`, through the real binary.

use std::process::Command;

use hra_workshop::store;
use serde_json::Value;

/// The exit status, and what was printed on stdout and stderr together.
fn hra(arguments: &[&str]) -> (i32, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_hra"))
        .args(arguments)
        .env_remove("HRA_TEMPLATES")
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

#[track_caller]
fn prints(arguments: &[&str], status: i32, text: &str) {
    let (code, printed) = hra(arguments);
    assert!(
        code == status && printed.contains(text),
        "exit {code}:\n{printed}"
    );
}

#[test]
fn calc_gives_the_drive_off_values() {
    for file in ["tests/data/drive-off.yaml", "sessions/drive-off.yaml"] {
        let json: Value = serde_json::from_str(&hra(&["calc", file, "--json"]).1).unwrap();
        let scenario = &json["scenarios"][0];
        assert!(
            (scenario["failure_probability"].as_f64().unwrap() - 0.257_298_906_25).abs() < 1e-14
        );
        assert_eq!(
            (
                &scenario["events"][1]["probability"],
                &scenario["provisional"]
            ),
            (&0.125.into(), &false.into())
        );
        let timeline = &scenario["timeline"];
        assert_eq!(
            ["low", "likely", "high"].map(|case| timeline["required"][case].as_f64().unwrap()),
            [43.0, 45.0, 53.0]
        );
        assert_eq!(timeline["suggested_level"], "moderate-negative");
    }
}

#[test]
fn check_exits_1_only_for_unanswered_warnings() {
    prints(
        &["check", "sessions/drive-off.yaml"],
        0,
        "0 unanswered warnings",
    );
    let (status, printed) = hra(&["check", "tests/data/drive-off.yaml", "--json"]);
    let json: Value = serde_json::from_str(&printed).unwrap();
    let high = json["findings"]
        .as_array()
        .unwrap()
        .iter()
        .find(|finding| finding["rule"] == "high-hep")
        .unwrap();
    assert_eq!(
        (
            status,
            &high["severity"],
            &high["scenario"],
            &high["events"][0],
            &high["answered"]
        ),
        (
            1,
            &"warning".into(),
            &"drive-off".into(),
            &"diagnose".into(),
            &false.into()
        )
    );
}

#[test]
fn quick_takes_levels_or_multipliers() {
    prints(
        &["quick", "training=5", "Procedures=Low Negative", "hmi=x0,5"],
        0,
        "HEP 0.125 provisional",
    );
    prints(
        &[
            "quick",
            "experience_training=5",
            "procedures=5",
            "hmi=0.5",
            "rest=nominal",
        ],
        0,
        "HEP 0.125 (Petro-HRA)",
    );
    prints(&["quick", "time=certain", "rest=1"], 0, "HEP 1 ");
    prints(&["quick", "time=5"], 2, "time has no level `5`");
    prints(&["quick", "procedurs=5"], 2, "Did you mean `procedures`");
    prints(&["quick", "hmi=10", "hmi=1"], 2, "twice");
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("quick.yaml").display().to_string();
    prints(
        &["quick", "time=10", "rest=n/a", "--save", &file],
        0,
        "Saved",
    );
    prints(&["calc", &file], 0, "Failure probability: 0.1\n");
}

#[test]
fn new_writes_each_starter_without_scores_and_never_overwrites() {
    let folder = tempfile::tempdir().unwrap();
    for name in [
        "blank",
        "gas-leak",
        "drive-off",
        "well-kick",
        "ballast-failure",
    ] {
        let path = folder.path().join(format!("{name}.yaml"));
        prints(
            &["new", path.to_str().unwrap(), "--template", name],
            0,
            "Wrote",
        );
        let bytes = std::fs::read(&path).unwrap();
        let session = store::load(&path).unwrap();
        let scenario = session.scenarios.at(0).unwrap();
        assert!(
            scenario.events.is_empty()
                && (name == "blank")
                    == (scenario.tasks.is_empty() || scenario.questions.is_empty())
        );
        prints(&["new", path.to_str().unwrap()], 2, "exists");
        assert_eq!(std::fs::read(&path).unwrap(), bytes);
    }
    prints(
        &["new", "unwritten.yaml", "--template", "gas-lek"],
        2,
        "Did you mean `gas-leak`?",
    );
}

#[test]
fn a_wrong_file_is_named_with_line_value_and_fix_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("wrong.yaml");
    let text = "format: 1\nscenarios:\n- id: s\n  events:\n  - id: e\n    petro_hra:\n      time: low-negative\n";
    std::fs::write(&path, text).unwrap();
    for command in [&["calc"][..], &["check"], &["report"], &[]] {
        let (status, message) = hra(&[command, &[path.to_str().unwrap()]].concat());
        assert!(
            status == 2
                && ["wrong.yaml", "7", "`low-negative`", "moderate-negative"]
                    .iter()
                    .all(|part| message.contains(part)),
            "{message}"
        );
    }
    assert_eq!(
        (
            std::fs::read_to_string(&path).unwrap().as_str(),
            folder.path().read_dir().unwrap().count()
        ),
        (text, 1)
    );
}

#[test]
fn usage_mistakes_say_what_to_do() {
    prints(&["reprot"], 2, "Did you mean `hra report`?");
    prints(&["demo"], 2, "needs a terminal");
    prints(
        &["report", "sessions/drive-off.yaml", "-o", "out.odt"],
        2,
        ".pdf",
    );
    prints(
        &[
            "report",
            "sessions/drive-off.yaml",
            "-o",
            "sessions/drive-off.yaml",
        ],
        2,
        "session file itself",
    );
    prints(&["completions", "bash"], 0, "--template");
    prints(&["man"], 0, ".SH \"HRA REPORT\"");
    prints(&["schema"], 0, "petro_hra");
}
