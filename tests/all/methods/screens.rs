//! Every worksheet, filled in by keys at 80 by 24.

use hra_workshop::{store, tui::command::Command};

use super::{example, forms::EXAMPLES};
use crate::workshop::rig::Rig;

trait Drive {
    /// Puts the cursor on the row with this key of its form, and presses keys.
    fn on(&mut self, row: &str, keys: &str) -> &mut Self;
    fn open(&mut self, label: &str) -> &mut Self;
}

impl Drive for Rig {
    #[track_caller]
    fn on(&mut self, row: &str, keys: &str) -> &mut Self {
        assert!(
            self.app.page().rows.iter().any(|held| held.key == row),
            "no row `{row}` on\n{}",
            self.screen()
        );
        self.app.select(row);
        self.keys(keys)
    }

    fn open(&mut self, label: &str) -> &mut Self {
        self.row(label).keys("<Enter>")
    }
}

/// A new event's worksheet by this method.
fn new_event(method: &str) -> Rig {
    let mut rig = Rig::blank();
    rig.palette("Other methods")
        .keys("<Enter>")
        .enter("Valve left open")
        .open(method);
    rig
}

fn tool(mut rig: Rig, title: &str) -> Rig {
    rig.palette("Other methods").open(title);
    rig
}

#[track_caller]
fn assert_reloads(rig: &Rig) {
    let saved = store::to_yaml(rig.app.session());
    assert!(
        store::parse(saved.as_bytes(), "saved.yaml").as_ref() == Ok(rig.app.session()),
        "{saved}"
    );
}

#[test]
fn heart_with_its_cold_extension() {
    let mut rig = new_event("HEART");
    rig.sees("No result: no task type")
        .score("5")
        .sees("HEP 0.02");
    rig.on("epc2", "2<Enter>")
        .sees("out of range")
        .keys("<Backspace>")
        .enter("0,01")
        .enter("End of shift");
    rig.sees("why: End of shift")
        .on("epc11", "0.01<Enter>")
        .sees("0.02 x 1.1 x 1.04 = 0.0229");
    rig.on("cold", "<Enter>")
        .on("cold.governs", "<Enter>phys<Enter>")
        .sees("HEP 0.0617");
    rig.keys("=")
        .sees("cold, physical")
        .keys("<Esc><C-z>")
        .sees("HEP 0.0229");
    assert_reloads(&rig);
}

#[test]
fn spar_h_as_a_cross_check_of_a_given_value() {
    let mut rig = new_event("Given value");
    rig.keys("<Enter>0.001<Esc><Esc>")
        .open("SPAR-H")
        .score("122")
        .keys("<Down>")
        .score("2: Three alarms")
        .sees("Cross-check 0.288 provisional");
    rig.score("24332")
        .sees_no("provisional")
        .keys("<Esc>")
        .sees("0.001  (counts)")
        .sees("over 10 times apart");
    rig.row("Given value")
        .command(Command::Delete)
        .sees("Use another first")
        .row("SPAR-H")
        .command(Command::Use)
        .sees("0.288  (counts)");
    let sheet = rig.scenario().events.at(0).unwrap().spar_h.clone().unwrap();
    assert_eq!(&*sheet.diagnosis.get("complexity").why, "Three alarms");
    assert_reloads(&rig);
}

#[test]
fn slim_with_two_judges() {
    let mut rig = new_event("SLIM");
    rig.on("panel", "<Enter>")
        .on("panel.preset_maintenance", "<Enter>")
        .on("panel.preset_anchors", "<Enter>");
    for judge in ["Fitter", "Supervisor"] {
        rig.on("panel.add_judge", &format!("<Enter>{judge}<Esc><Esc>"));
    }
    rig.keys("<Esc>");
    for (row, rating) in [
        ("rating2", 60),
        ("rating3", 40),
        ("rating4", 50),
        ("rating5", 30),
        ("rating6", 80),
        ("rating1-judge1", 75),
    ] {
        rig.on(row, &format!("{rating}<Enter>"));
    }
    rig.sees("provisional")
        .on("rating1-judge2", "65<Enter>")
        .sees("HEP 0.00443")
        .sees_no("provisional");
    // The fitter's 75 is left, which lifts the index from 55.5 to 56.75.
    rig.on("panel", "<Enter>")
        .on("panel.judge2", "d<Enter>")
        .sees("HEP 0.00398");
    assert_reloads(&rig);
}

#[test]
fn therp_with_a_team_and_a_modifier() {
    let mut rig = new_event("THERP");
    rig.keys("<Enter>")
        .enter("Valve skipped")
        .enter("0.01")
        .on("element1.people", "2<Enter>")
        .sees("no result");
    rig.on("element1.dependence2", "4<Enter>")
        .sees("HEP 0.00505");
    rig.on(
        "element1.add_factor",
        "<Enter>Stress<Enter>1.1<Enter>1.3<Enter>",
    )
    .sees("HEP 0.00606");
    assert_reloads(&rig);
}

#[test]
fn an_audit_adjusts_a_hep_and_gives_an_index() {
    let mut rig = new_event("Audit-adjusted");
    rig.keys("<Enter>")
        .enter("General omission")
        .on("attributes", "<Enter>")
        .on("attributes.influence-B1", "1<Enter><Esc>");
    rig.sees("the plant has no audit")
        .on("add_facility", "<Enter>")
        .on("level-B1", "<Enter>average<Enter>")
        .sees("HEP 0.00962");
    let mut rig = tool(rig, "Plant audit");
    rig.on("facility1", "<Enter>");
    for (factor, attributes) in "ABCDEFG".chars().zip([5, 5, 3, 5, 5, 4, 3]) {
        rig.sees("provisional").on(
            &format!("facility1.{factor}"),
            &format!("<Enter>{}<Enter><Esc>", "4".repeat(attributes)),
        );
    }
    rig.sees("80.0 %, above average").sees_no("provisional");
    let mut rig = tool(rig, "Top event");
    rig.on("frequency", "300<Enter>")
        .sees("Top event a year 0.935");
    assert_reloads(&rig);
}

#[test]
fn an_audit_in_use_cannot_be_deleted() {
    tool(Rig::of(example("plant-audit")), "Plant audit")
        .on("facility1", "d<Enter>")
        .sees("is set in this facility");
}

#[test]
fn ahp_shows_each_judge_s_consistency() {
    let mut rig = tool(Rig::blank(), "Audit weights");
    rig.keys("<Enter>Analyst<Esc>")
        .on("judge1.group1", "<Enter>");
    for (score, item) in "5434113".chars().zip(1..) {
        rig.on(
            &format!("judge1.group1.score{item}"),
            &format!("{score}<Enter>"),
        );
    }
    rig.keys("<Home>").sees("CR 0.0336");
    let mut rig = tool(Rig::of(example("slim")), "Choose a method");
    rig.sees("first: SLIM")
        .on("judge1", "<Enter>")
        .on("judge1.group1", "<Enter>")
        .on("judge1.group1.pair1-2", "1/9<Enter>")
        .sees("first: HEART");
    assert_reloads(&rig);
}

#[test]
fn a_muster_from_totals_to_mitigation_and_imported_curves() {
    let mut rig = tool(Rig::blank(), "HEPI muster");
    rig.on("standard_actions", "<Enter>")
        .sees("no data")
        .on("questionnaire", "<Enter>9<Enter>")
        .sees("its points");
    rig.on("questionnaire.totals", "<Enter>30<Enter>30<Enter>30<Enter>0<Enter>10<Enter>30<Enter>10<Enter>20<Enter>0<Enter>40<Enter>30<Enter>0<Enter><Esc><Esc>");
    rig.on("action1", "<Enter>")
        .on("action1.severity", "<Enter>high<Enter>");
    rig.on(
        "action1.improvement-stress",
        "30<Enter>30<Enter>60<Enter>20<Enter>20<Enter>30<Enter>",
    );
    rig.on("action1.severity_after", "<Enter>medium<Enter><Esc>")
        .sees("0.04 2B, then 0.019 3B");
    let file = tempfile::Builder::new().suffix(".csv").tempfile().unwrap();
    let points = "SCTXEA"
        .chars()
        .map(|psf| format!("2;{psf};0;0,25;41,5333333\r\n2;{psf};300;0,25;41,5333333\r\n"));
    std::fs::write(
        &file,
        format!(
            "\u{feff}action;psf;ranking;weight;rating\r\n{}",
            points.collect::<String>()
        ),
    )
    .unwrap();
    rig.on("reference", "<Enter>").on(
        "reference.import",
        &format!("<Enter>{}<Enter>", file.path().display()),
    );
    // 6 x 0.25 x 41.533 is 62.3, the index of one of the line's anchors.
    rig.sees("Imported the curves")
        .keys("<Esc>")
        .on("action2", "<Enter>")
        .sees("imported");
    rig.palette("Other methods")
        .keys("<Home><Enter>")
        .enter("Alarm mistaken")
        .open("HEPI")
        .on("action", "<Enter>Identify<Enter>")
        .sees("HEP 0.04");
    assert_reloads(&rig);
}

#[test]
fn an_emergency_and_a_task_within_it() {
    let mut rig = tool(Rig::blank(), "HEIE emergency");
    rig.on("commands", "5<Enter>")
        .on("hours", "5<Enter>")
        .on("time", "323222<Enter>");
    for (node, task, complexity) in [
        ("diagnosis", 3, 1),
        ("command", 2, 3),
        ("slip", 2, 2),
        ("misjudgement", 2, 2),
    ] {
        rig.on(node, &format!("<Enter>{task}<Enter>")).on(
            &format!("{node}.complexity"),
            &format!("{complexity}<Enter><Esc>"),
        );
    }
    rig.sees("Criticality index 0.135").sees_no("provisional");
    rig.palette("Other methods")
        .keys("<Home><Enter>")
        .enter("One command")
        .open("HEIE")
        .score("22")
        .sees("HEP 0.0476");
    assert_reloads(&rig);
}

#[test]
fn the_risk_tools_follow_the_tasks() {
    let mut rig = tool(Rig::of(example("heart-cold")), "Risk matrix");
    rig.sees("Tasks at high risk 1")
        .on("severity3", "1<Enter>")
        .sees("Tasks at high risk 2");
    rig.on("levels", "<Enter>")
        .on("levels.levels1B", "2<Enter>")
        .sees("Tasks at high risk 0");
    // 1 - (1 - 0.02288)(1 - 0.0108)(1 - 0.046512)(1 - 0.026) = 0.10235, at 4567.8 USD a year for a HEP of 1.
    let mut rig = tool(rig, "Series total");
    rig.sees("Series total 0.102");
    let mut rig = tool(rig, "Monetary risk");
    rig.sees("USD a year 468")
        .on("frequency", "0.6<Enter>")
        .sees("USD a year 935");
    tool(rig, "Cold comparison")
        .sees("worst is cognitive")
        .on("assessed2", "n<Enter>")
        .sees("lower limits");
}

#[test]
fn a_measure_rerates_an_event_and_is_ranked_by_it() {
    let mut rig = Rig::of(example("heart-cold"));
    rig.command(Command::ReduceStep)
        .open("A supervisor")
        .open("What-if score")
        .enter("Leak test");
    rig.on("epc21", "0<Enter>")
        .sees("0.026 -> 0.02 (-23.1 %)")
        .keys("<Up>")
        .sees("Without the measure: 0.3");
    rig.keys("<Esc>")
        .sees("Leak test is cut short")
        .open("Leak test")
        .on("epc21", "<Delete>")
        .sees("0.026 -> 0.026");
    assert!(rig.scenario().events == example("heart-cold").scenarios.at(0).unwrap().events);
    assert_reloads(&rig);
}

#[test]
fn a_reason_can_be_found_by_search() {
    Rig::of(example("therp"))
        .enter("/walks the line")
        .sees("THERP › A valve on the list");
}

#[test]
fn every_page_of_every_example_is_drawn_at_any_size() {
    for name in EXAMPLES {
        let mut rig = Rig::of(example(name));
        let mut places = Vec::new();
        rig.app.each_page(|_, place, page| {
            let mut keys: Vec<&str> = page
                .rows
                .iter()
                .filter(|row| row.is_selectable())
                .map(|row| &*row.key)
                .collect();
            keys.sort_unstable();
            assert!(keys.windows(2).all(|pair| pair[0] != pair[1]), "{place:?}");
            if format!("{:?}", place.screen).starts_with("Method") {
                places.push(place.clone());
            }
        });
        assert!(places.len() > 2, "{name}");
        for place in places {
            rig.app.jump(place, "");
            for (columns, lines) in [(0, 0), (20, 6), (160, 48)] {
                rig.resize(columns, lines);
            }
        }
    }
}

#[test]
fn a_petro_hra_study_shows_none_of_it() {
    let mut rig = Rig::example();
    for keys in ["6<Enter>", "<Enter>", "o<Enter>"] {
        rig.keys(keys)
            .sees_no("ther method")
            .sees_no("ross-check")
            .sees_no("HEART");
    }
}

#[test]
fn a_muster_is_judged_by_phase_from_a_blank_session_to_a_ranked_table() {
    let mut rig = tool(Rig::blank(), "HEPI muster");
    rig.enter("Deck hand");
    assert_eq!(&*rig.scenario().methods.muster.person, "Deck hand");
    rig.on("judge_by_phase", "<Enter>")
        .open("Phase: awareness")
        .keys("333")
        .sees("? Weigh complexity")
        .keys("<C-u>")
        .score("33333344433343");
    // Equal weights, and ratings of 70, 70, 70, 50, 50, 50: an index of 60.
    rig.sees("0.046").keys("<Esc>").sees("0.046 3B");
    rig.open("Phase: egress")
        .on("phase-egress.as_before", "<Enter>")
        .on("phase-egress.condition-event", "1<Enter>");
    rig.on("phase-egress.condition-atmospheric", "2<Enter>")
        .on("phase-egress.severity", "1<Enter><Esc>");
    rig.open("Phase: recovery")
        .score("33333355555544")
        .keys("<Esc>")
        .sees("Your anchors, SLI 76 to 88");
    rig.open("Move along it")
        .open("Exception to its phase")
        .on("action10.exception.condition-stress", "1<Enter>");
    let report = rig.report();
    let place = |text: &str| {
        report
            .find(text)
            .unwrap_or_else(|| panic!("no `{text}` in\n{report}"))
    };
    assert!(
        place("10 Move along it | judged | 40 | at least 0.085 | 1B or worse")
            < place("9 Choose a route | judged | 50 | 0.072 | 1B")
    );
    assert!(
        place("1 Detect the alarm | judged | 60 | 0.046 | 3B")
            < place("15 Register at the refuge | judged | 90 | below 0.014 | 4B or better")
    );
    place("1 placed by a lower limit, so that the true cell may be worse");
    rig.keys("<Tab>")
        .command(Command::Overview)
        .sees("Highest action HEP (HEPI muster)");
    assert_reloads(&rig);
}

#[test]
fn therp_offers_the_printed_values_with_their_origin() {
    let mut rig = new_event("THERP");
    rig.on("add_element", "<Enter>Gauge<Esc>")
        .on("element1.printed", "<Enter>gauge mis<Enter>")
        .sees("HEP 0.005");
    assert!(rig.report().contains("Kariuki (2007), Table 7-6"));
    rig.on("element1.printed", "<Enter>motor dead<Enter>")
        .sees("HEP 0.00727");
    rig.on("element1.people", "2<Enter>")
        .on("element1.dependence2", "<Enter>high<Enter>")
        .sees("already includes a team");
    assert_reloads(&rig);
}
