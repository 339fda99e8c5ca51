//! The real binary in a pseudo-terminal.

use crate::field::pty::Desk;

#[test]
fn from_an_empty_session_to_a_report_that_says_0_125() {
    let desk = Desk::new();
    let mut hra = desk.hra(&[], 80, 24);
    hra.wait_for("New session")
        .send("\r")
        .wait_for("Blank session")
        .send("\r")
        .wait_for("study.yaml")
        .send("\r")
        .wait_for("Created");
    hra.send("1t\r")
        .wait_for("Facility")
        .send("Drive-off\rExample rig\r\x1b")
        .wait_for("Enter edit");
    hra.send("3\r")
        .wait_for("Task hierarchy")
        .send("Disconnect in time\rDiagnose the drive-off\r\r")
        .wait_for("1 Diagnose");
    hra.send("\x0eIt is in three manuals #procedures\r")
        .wait_for("Note filed");
    hra.send("6\rm\r")
        .wait_for("0.01 provisional")
        .send("\r")
        .wait_for("not scored");
    hra.send("nnn4\r\x1b[B3A: Spread over several manuals\r5nxn\r")
        .wait_for("0.01 x 5 x 5 x 0.5 = 0.125")
        .wait_for_no("provisional");
    hra.send("\t\t")
        .wait_for("Report preview")
        .wait_for("0.125")
        .send("\r")
        .wait_for("Markdown");
    hra.send("markdown\r")
        .wait_for("study-full.md")
        .send("\r")
        .wait_for("Wrote")
        .send("q\r");
    assert_eq!(hra.wait_for_exit(), 0);
    let report = desk.read("study-full.md");
    for text in [
        "0.125",
        "Example rig",
        "Spread over several manuals",
        "It is in three manuals",
    ] {
        assert!(report.contains(text), "{text} is not in\n{report}");
    }
    assert!(
        String::from_utf8(desk.run(&["calc", "study.yaml"]).stdout)
            .unwrap()
            .contains("Failure probability: 0.125\n")
    );
}

#[test]
fn the_demo_is_a_copy_and_an_edited_one_is_kept() {
    let desk = Desk::new();
    let mut first = desk.hra(&["demo"], 80, 24);
    first
        .wait_for("Total 0.257")
        .send("\x0emy own words\r")
        .wait_for("Note filed")
        .send("q\r");
    assert_eq!(first.wait_for_exit(), 0);
    let mut second = desk.hra(&["demo"], 80, 24);
    second
        .wait_for("Total 0.257")
        .send("/my own words")
        .wait_for("Nothing matches")
        .send("\x7f\x7f\x7f\x7f\x7f\x7f\x03")
        .wait_for("drive-off-2.yaml");
}

#[test]
fn a_missing_file_is_only_created_when_a_starter_is_chosen() {
    let desk = Desk::new();
    assert_eq!(
        desk.hra(&["new.yaml"], 80, 24)
            .wait_for("does not exist")
            .send("\x03")
            .wait_for_exit(),
        0
    );
    assert!(!desk.path("new.yaml").exists());
    desk.hra(&["new.yaml"], 80, 24)
        .wait_for("does not exist")
        .send("kick\r")
        .wait_for("Created")
        .send("q\r")
        .wait_for_exit();
    assert!(desk.read("new.yaml").contains("kick"));
    desk.hra(&[], 80, 24)
        .wait_for("Recent")
        .wait_for("new.yaml")
        .send("\x1b[F\r")
        .wait_for("1 Scenario");
}

#[test]
fn a_quick_check_needs_no_file_and_can_become_one() {
    let desk = Desk::new();
    let mut hra = desk.hra(&["quick"], 80, 24);
    hra.wait_for("not scored")
        .send("nnn435nxn\r")
        .wait_for("= 0.125")
        .send("q\r")
        .wait_for("HEP 0.125");
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 0);
    let mut hra = desk.hra(&["quick"], 80, 24);
    hra.wait_for("not scored")
        .send("3: tight\r\x13")
        .wait_for("quick-check.yaml")
        .send("\r")
        .wait_for("Saved as")
        .send("2\rq\r")
        .wait_for_exit();
    assert!(
        String::from_utf8(desk.run(&["calc", "quick-check.yaml"]).stdout)
            .unwrap()
            .contains("0.01 x 10 x 5 = 0.5")
    );
    desk.hra(&["quick"], 80, 24)
        .wait_for("not scored")
        .send("worth keeping\x03")
        .wait_for("What you wrote is kept in");
}
