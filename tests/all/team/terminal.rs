//! From two independent scorings to a consensus in the report, through the real program.

use super::{holds, lacks};
use crate::field::pty::Desk;

#[test]
fn two_analysts_score_alone_agree_and_the_report_keeps_it_all() {
    let desk = Desk::new();
    desk.write(
        "study.yaml",
        "format: 1\nscenarios: [{id: s, events: [{id: e, title: Kick is missed}]}]\n",
    );
    let mut hra = desk.hra(&["study.yaml"], 80, 24);
    hra.wait_for("Scenario")
        .send("6\r")
        .wait_for("Kick is missed")
        .send("6t\r")
        .wait_for("Score independently");

    hra.send("\r")
        .wait_for("Who scores now")
        .send("Lead\r")
        .wait_for("Lead scores alone")
        .send("\r")
        .wait_for("Lead alone");
    hra.send("nnnn2\r")
        .wait_for("reason for Procedures")
        .send("Out of date\r")
        .wait_for("Kept under");
    hra.send("nnnn\r")
        .wait_for("0.01 x 20 = 0.2")
        .send("f\r")
        .wait_for("9 of 9 scored");

    hra.send("\r")
        .wait_for("Who scores now")
        .send("Scribe\r")
        .wait_for("Scribe scores alone")
        .send("\r")
        .wait_for("Scribe alone");
    hra.send("nnnn\r").wait_for("Procedures (");
    lacks(&hra.text(), &["Out of date", "Lead", "high neg x20"]);
    hra.send("nnnnn\r")
        .wait_for("0.01 x 1 = 0.01")
        .send("f\r")
        .wait_for("Compare and agree");

    hra.send("\r")
        .wait_for("1 of 1 difference to agree")
        .wait_for("HEPs over 10x apart")
        .wait_for("> Procedures");
    hra.send("3\r")
        .wait_for("Type its reason")
        .send("Dated but usable\r")
        .wait_for("0 of 1 difference");
    hra.send("Y\r").wait_for("Accepted 8 levels").send("\x03");
    assert_eq!(hra.wait_for_exit(), 0);

    let report = String::from_utf8(
        desk.run(&["report", "study.yaml", "-o", "report.md"])
            .stderr,
    )
    .unwrap()
        + &desk.read("report.md");
    holds(
        &report.replace(['*', '|'], ""),
        &[
            "Independent scores and consensus",
            "Dated but usable",
            "Out of date",
            "HEP 0.2 0.01 0.05",
            "more than 10 times apart",
        ],
    );
}
