//! `hra compare` and `hra merge`, also under git.

use serde_json::Value;

use super::{DRIVE_OFF, Folder, edited, holds, lacks, session};
use crate::field::can_run;

const PROCEDURES: &str = "procedures: {level: low-negative";

fn with_procedures(level: &str) -> String {
    edited(
        DRIVE_OFF,
        &[(PROCEDURES, &format!("procedures: {{level: {level}"))],
    )
}

#[test]
fn compare_says_what_changed_and_what_it_did_to_the_total() {
    let later = edited(
        &with_procedures("low-positive"),
        &[
            ("probability: 0.01", "probability: 0.2"),
            ("Example rig", "Other rig"),
        ],
    );
    let folder = Folder::with(&[("a.yaml", DRIVE_OFF), ("b.yaml", &later)]);
    let (code, text) = folder.hra(&["compare", "a.yaml", "b.yaml"]);
    assert_eq!(code, 0);
    // 1 - 0.8 x 0.9875 x 0.95^3 = 0.3227; 1 - 0.8 x 0.875 x 0.95^3 = 0.3998; 1 - 0.99 x 0.9875 x 0.95^3 = 0.1618.
    holds(
        &text,
        &[
            "Total: 0.257 -> 0.323",
            "0.01 -> 0.2 (x20) ! more than 10x apart alone, this makes the total 0.4",
            "0.125 -> 0.0125 (x0.1) alone, this makes the total 0.162",
            "Procedures A: low negative",
            "facility: \"Example rig\" -> \"Other rig\"",
        ],
    );
    holds(
        &folder.hra(&["compare", "a.yaml", "a.yaml"]).1,
        &["The two are the same"],
    );
}

#[test]
fn compare_finds_independent_scores_in_two_files_or_one() {
    let scoring = |who: &str, level: &str| {
        format!(
            "      - {{id: {who}, analyst: {who}, worksheets: {{diagnose: {{hmi: nominal, procedures: {level}}}}}}}\n"
        )
    };
    let first = scoring("One", "nominal");
    let second = scoring("Two", "high-negative");
    let [a, b, both] = [&first, &second, &(first.clone() + &second)]
        .map(|scores| format!("{DRIVE_OFF}    scorings:\n{scores}"));
    let folder = Folder::with(&[("a.yaml", &a), ("b.yaml", &b), ("both.yaml", &both)]);
    for arguments in [
        &["compare", "a.yaml", "b.yaml"][..],
        &["compare", "both.yaml"],
    ] {
        holds(
            &folder.hra(arguments).1,
            &[
                "they differ on 1 of 9 factors",
                "One 0.01 provisional, Two 0.2 provisional ! more than 10x apart Procedures One: nominal Two: high negative On the worksheet: low negative",
            ],
        );
    }
    assert_eq!(folder.hra(&["compare", "a.yaml"]).0, 2);
}

#[test]
fn a_conflict_is_provisional_in_every_output_and_raises_a_finding() {
    let ours = with_procedures("nominal");
    let theirs = with_procedures("high-negative");
    let folder = Folder::with(&[("base", DRIVE_OFF), ("ours", &ours), ("theirs", &theirs)]);
    let (code, text) = folder.hra(&["merge", "base", "ours", "theirs", "-o", "out.yaml"]);
    assert_eq!((code, folder.read("ours")), (1, ours));
    holds(
        &text,
        &[
            "\"Drive-off is not recognised\" > Procedures",
            "kept \"nominal\", other \"high-negative\"",
        ],
    );
    let json: Value = serde_json::from_str(&folder.hra(&["calc", "out.yaml", "--json"]).1).unwrap();
    let scenario = &json["scenarios"][0];
    let marks =
        [scenario, &scenario["events"][0], &scenario["events"][1]].map(|one| &one["provisional"]);
    assert_eq!(marks, [true, false, true]);
    holds(
        &folder.hra(&["check", "out.yaml"]).1,
        &["Settle the merge conflict"],
    );
    // 0.01 x 5 x 0.5.
    holds(
        &folder.hra(&["report", "out.yaml"]).1,
        &["HEP: 0.025 provisional", "merge conflict is not settled"],
    );
}

#[test]
fn two_copies_merge_without_a_base() {
    let noted =
        |id: &str| format!("{DRIVE_OFF}    notes: [{{id: {id}, text: Heard by the {id}}}]\n");
    let folder = Folder::with(&[
        ("a.yaml", &noted("facilitator")),
        ("b.yaml", &noted("scribe")),
    ]);
    assert_eq!(folder.hra(&["merge", "a.yaml", "b.yaml"]).0, 2);
    assert_eq!(
        folder
            .hra(&["merge", "a.yaml", "b.yaml", "-o", "out.yaml"])
            .0,
        0
    );
    holds(
        &folder.read("out.yaml"),
        &["Heard by the facilitator", "Heard by the scribe"],
    );
}

#[test]
fn a_merge_loses_no_file() {
    let folder = Folder::with(&[
        ("a", DRIVE_OFF),
        ("b", &with_procedures("nominal")),
        ("bad", "format: 1\ntitel: x\n"),
        ("other", "Someone's work"),
    ]);
    let (code, text) = folder.hra(&["merge", "a", "b", "bad", "-o", "other"]);
    assert_eq!(code, 2);
    holds(&text, &["bad, line 2", "`title`"]);
    holds(
        &folder.hra(&["merge", "a", "b", "-o", "other"]).1,
        &["now in other.before-1"],
    );
    assert_eq!(
        [folder.read("b"), folder.read("other.before-1")],
        [with_procedures("nominal"), "Someone's work".into()]
    );
}

#[test]
fn git_uses_it_as_a_merge_driver() {
    if !can_run(&["git", "--version"]) {
        return;
    }
    let folder = Folder::with(&[
        (".gitattributes", "*.yaml merge=hra\n"),
        ("study.yaml", DRIVE_OFF),
    ]);
    let git = |line: &str| folder.run("git", &line.split(' ').collect::<Vec<_>>());
    let commit = |branch: &str, from: &str, name: &str, text: &str| {
        assert_eq!(git(format!("checkout -q -b {branch} {from}").trim()).0, 0);
        folder.write(name, text);
        assert_eq!((git("add .").0, git("commit -q -m edit").0), (0, 0));
    };
    for line in [
        "init -q",
        "config user.name Analyst",
        "config user.email analyst@example.invalid",
    ] {
        assert_eq!(git(line).0, 0);
    }
    let driver = format!("'{}' merge %O %A %B -o %A", env!("CARGO_BIN_EXE_hra"));
    folder.run("git", &["config", "merge.hra.driver", &driver]);
    commit("base", "", "study.yaml", DRIVE_OFF);

    // Both edit the same line, which git alone cannot merge.
    commit(
        "reason",
        "base",
        "study.yaml",
        &edited(DRIVE_OFF, &[("several manuals", "three manuals")]),
    );
    commit(
        "worse",
        "base",
        "study.yaml",
        &with_procedures("high-negative"),
    );
    assert_eq!(git("merge -q --no-edit reason").0, 0);
    let wanted = edited(
        &with_procedures("high-negative"),
        &[("several manuals", "three manuals")],
    );
    assert_eq!(session(&folder.read("study.yaml")), session(&wanted));

    commit("better", "base", "study.yaml", &with_procedures("nominal"));
    assert_eq!(git("merge --no-edit worse").0, 1);
    holds(&git("status --short").1, &["UU study.yaml"]);
    lacks(&folder.read("study.yaml"), &["<<<<<<<"]);
    assert_eq!(
        session(&folder.read("study.yaml")).all_conflicts().count(),
        1
    );
    assert_eq!(git("merge --abort").0, 0);

    // A slip of the pen on their side must not leave our file looking finished.
    commit(
        "slip",
        "base",
        "study.yaml",
        &format!("{}titel: Theirs\n", with_procedures("nominal")),
    );
    commit(
        "sound",
        "base",
        "study.yaml",
        &with_procedures("high-negative"),
    );
    assert_eq!(git("merge --no-edit slip").0, 1);
    holds(
        &folder.read("study.yaml"),
        &[
            "<<<<<<<",
            "level: nominal",
            "level: high-negative",
            "titel: Theirs",
        ],
    );
    assert_eq!(git("merge --abort").0, 0);

    // Both add the file, so git has no base to give.
    commit("left", "base", "new.yaml", "format: 1\ntitle: New\n");
    commit("right", "base", "new.yaml", "format: 1\nfacility: Rig\n");
    assert_eq!(git("merge -q --no-edit left").0, 0);
    holds(&folder.read("new.yaml"), &["title: New", "facility: Rig"]);
}

#[test]
fn one_command_sets_git_up_and_can_be_repeated() {
    if !can_run(&["git", "--version"]) {
        return;
    }
    let folder = Folder::with(&[(".gitattributes", "*.pdf binary")]);
    folder.run("git", &["init", "-q"]);
    assert_eq!(
        [0, 1].map(|_| folder.hra(&["merge", "--set-up-git"]).0),
        [0, 0]
    );
    assert_eq!(
        folder.read(".gitattributes"),
        "*.pdf binary\n*.yaml merge=hra\n"
    );
    assert_eq!(
        folder.run("git", &["config", "merge.hra.driver"]).1.trim(),
        "hra merge %O %A %B -o %A"
    );
}
