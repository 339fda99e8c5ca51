//! Task steps from CSV, TSV and Excel.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};

use super::outlines::shape;
use crate::{
    exchange::{
        tasks::{self, Steps},
        workbook,
    },
    model::Texts,
    store::Error,
    support::trees::*,
};

fn read(bytes: impl AsRef<[u8]>, name: &str) -> Result<Steps, Error> {
    tasks::read(bytes.as_ref(), name, None)?.remove(0).steps
}

fn csv(text: &str) -> Steps {
    read(text, "tasks.csv").unwrap()
}

fn excel(fill: impl FnOnce(&mut Worksheet)) -> Result<Steps, Error> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Cover page").unwrap();
    fill(workbook.add_worksheet());
    read(workbook.save_to_buffer().unwrap(), "tasks.xlsx")
}

#[test]
fn any_separator_encoding_and_heading_gives_the_same_steps() {
    let expected = "1 Oppdag; 1.1 Hør, så se [Who: DPO]";
    let texts = [
        "Step No.,Description,Person responsible\n1,Oppdag,\n1.1,\"Hør, så se\",DPO\n",
        "\u{feff}Task analysis;;\r\nRev. 2, March\r\n\r\n#;TASK STEP;Role\r\n1;Oppdag\r\n;;\r\n1,1;Hør, så se;DPO\r\n",
        "sep=;\nStep;Action;Actor\n1.0;Oppdag\n'1.1;Hør, så se;DPO",
        "Hvem\tBeskrivelse\tNr\r\tOppdag\t1\rDPO\tHør, så se\t1.1\r",
        "ID, Task, Who (role)\n1, Oppdag,\nID, Task, Who (role)\n1.1, \"Hør, så se\", DPO",
        "| No | Task | Who |\n|---|---|---|\n| 1 | Oppdag | |\n| 1.1 | Hør, så se | DPO |",
        "Task;Sub-task;Who\nOppdag;Hør, så se;DPO",
        "Level;Task;Who\n1;Oppdag\n2;Hør, så se;DPO",
        "Task;Who\nOppdag\n  Hør, så se;DPO",
        "Task;Who\n1 Oppdag\n1.1 Hør, så se;DPO",
        ";Task;Who\nT1;Oppdag\nT1.1;Hør, så se;DPO",
        "No;Step no;Task;Who\n1;1;Oppdag\n2;1a;Hør, så se;DPO",
    ];
    for text in &texts {
        assert_eq!(shape(&csv(text)), expected, "{text:?}");
    }
    let wide: Vec<u8> = texts[1].encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(shape(&read(wide, "unicode.txt").unwrap()), expected);
    let western = read(encoding_rs::WINDOWS_1252.encode(texts[0]).0, "tasks.csv").unwrap();
    assert_eq!(shape(&western), expected);
    mentions(&western.remarks[0], &["Windows-1252", "Hør"]);
}

#[test]
fn a_table_needs_no_headings() {
    assert_eq!(
        shape(&csv("1,Detect\n1.1,Action\n2,Task")),
        "1 Detect; 1.1 Action; 2 Task"
    );
    assert_eq!(
        shape(&csv("Hear, then look\nAction\n")),
        "1 Hear, then look; 2 Action"
    );
    assert_eq!(shape(&csv("Task\nHear, then look\n")), "1 Hear, then look");
    mentions(
        read("red,green\nblue,black", "a.csv").unwrap_err(),
        &["a.csv", "no task steps", "`Description`"],
    );
    mentions(
        read("No,Task\n1,\n2,", "a.csv").unwrap_err(),
        &["no task steps"],
    );
    mentions(read("", "a.csv").unwrap_err(), &["no task steps"]);
}

#[test]
fn plan_rows_go_to_their_steps_and_skips_are_named() {
    let steps = csv(
        "My HTA\nStep No.,Description,Cue / Feedback,Weight\n0,Stop it,,\nPlan 0,DO 1,,\n1,Detect,Horn,Missed\n,,Light,\n,Plan 1 DO 1.1,,\n\n1.1,Hear\nChecked by the OIM",
    );
    assert_eq!(
        shape(&steps),
        "0 Stop it [Plan: DO 1]; 1 Detect [Plan: DO 1.1] [Cue: Horn / Light]; 1.1 Hear"
    );
    mentions(
        steps.remarks.join("\n"),
        &[
            "row 1, above the headings: `My HTA`",
            "row 10, which is not a step",
            "column `Weight`",
        ],
    );
}

#[test]
fn text_without_a_number_does_not_shift_the_numbers() {
    let steps = csv(
        "No,Task,Assumptions\n0,Stop it,Calm sea\n1,Detect\n,From the bridge\n1.1,Hear\n2,Act\n,Press",
    );
    assert_eq!(
        shape(&steps),
        "0 Stop it; 1 Detect [Notes: From the bridge]; 1.1 Hear; 2 Act; 2.1 Press"
    );
    mentions(
        steps.remarks.join("\n"),
        &["row 4, `From the bridge`", "row 7, `Press`"],
    );
    let scenario = steps
        .import(&Scenario::default(), &[], &mut step_ids())
        .scenario;
    assert_eq!(&*scenario.assumptions.at(0).unwrap().text, "Calm sea");
}

#[test]
fn a_title_may_look_like_a_number() {
    for text in [
        "No,Task,Who\n1,Step 1,DPO\n2,Step 2",
        "Task,Who\nStep 1,DPO\nStep 2",
        "Step,Action,Who\n1,Step 1,DPO\n2,Step 2",
    ] {
        assert_eq!(
            shape(&csv(text)),
            "1 Step 1 [Who: DPO]; 2 Step 2",
            "{text:?}"
        );
    }
    assert_eq!(
        shape(&csv("Description,Step\nDetect,1\nHear,1.1")),
        "1 Detect; 1.1 Hear"
    );
}

#[test]
fn step_ten_is_not_step_one() {
    let rows = |numbers: &[&str]| {
        numbers
            .iter()
            .map(|number| format!("{number},s{number}\n"))
            .collect::<String>()
    };
    let nine = rows(&[
        "1", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "1.8", "1.9",
    ]);
    mentions(
        shape(&csv(&format!("{nine}1.10,ten\n1.10.1,below"))),
        &["1.1 s1.1;", "1.10 ten; 1.10.1 below"],
    );
    mentions(
        shape(&csv(&nine.replace("1.2,", "1.10,ten\n1.2,"))),
        &["1.9 s1.9; 1.10 ten"],
    );
    let steps = excel(|sheet| {
        sheet
            .write_row(0, 0, ["Step", "Task"])
            .unwrap()
            .write(1, 0, 1)
            .unwrap()
            .write(1, 1, "top")
            .unwrap();
        for step in 1..=11 {
            let number: f64 = format!("1.{step}").parse().unwrap();
            sheet
                .write(step + 1, 0, number)
                .unwrap()
                .write(step + 1, 1, format!("s{step}"))
                .unwrap();
        }
    });
    let steps = steps.unwrap();
    mentions(shape(&steps), &["1.1 s1;", "1.10 s10; 1.11 s11"]);
    assert_eq!(
        steps.remarks,
        ["On row 12, 1.1 follows 1.9 and was read as 1.10."]
    );
}

#[test]
fn merged_cells_speak_for_each_of_their_rows() {
    let steps = excel(|sheet| {
        let plain = Format::new();
        sheet
            .merge_range(0, 1, 0, 4, "Task analysis", &plain)
            .unwrap();
        sheet
            .write_row(2, 1, ["Task", "Description", "Who"])
            .unwrap();
        sheet
            .merge_range(3, 1, 4, 1, "Detect", &plain)
            .unwrap()
            .write(5, 1, "Act")
            .unwrap();
        sheet.write_column(3, 2, ["Hear", "See", "Press"]).unwrap();
        sheet.merge_range(4, 3, 5, 3, "DPO", &plain).unwrap();
    });
    assert_eq!(
        shape(&steps.unwrap()),
        "1 Detect; 1.1 Hear; 1.2 See [Who: DPO]; 2 Act; 2.1 Press [Who: DPO]"
    );
}

#[test]
fn a_cells_indent_makes_a_sub_step() {
    let steps = excel(|sheet| {
        sheet.write_column(0, 0, ["Task", "Detect"]).unwrap();
        sheet
            .write_with_format(2, 0, "Hear", &Format::new().set_indent(1))
            .unwrap();
    });
    assert_eq!(shape(&steps.unwrap()), "1 Detect; 1.1 Hear");
}

#[test]
fn damage_is_refused_with_its_place() {
    let dated = excel(|sheet| {
        sheet
            .write_row(0, 0, ["No", "Task"])
            .unwrap()
            .write(1, 1, "Hear")
            .unwrap();
        let date = ExcelDateTime::from_ymd(2024, 2, 1).unwrap();
        sheet
            .write_with_format(1, 0, &date, &Format::new().set_num_format("d.m"))
            .unwrap();
    });
    mentions(
        dated.unwrap_err(),
        &["sheet `Sheet2`, row 2", "`2024-02-01`", "date"],
    );
    mentions(
        read("No;Task\n1E+00;Detect\n1,10E+00;Hear", "a.csv").unwrap_err(),
        &["line 2", "`1E+00`", "scientific"],
    );
    mentions(
        read("No;Task\n1;Detect\n01.jan;Hear", "a.csv").unwrap_err(),
        &["line 3", "`01.jan`"],
    );
    for rest in ["2,Act\n", "1.1,\"See\"\n"] {
        mentions(
            read(format!("No,Task\n1,\"Detect\n{rest}"), "a.csv").unwrap_err(),
            &["line 2", "not closed"],
        );
    }
    mentions(
        read(b"PK\x03\x04 cut short", "a.xlsx").unwrap_err(),
        &["cannot be read as an Excel workbook"],
    );
}

#[test]
fn our_own_workbook_imports_back() {
    let mut session = study(include_str!("../../../../sessions/drive-off.yaml"));
    session.participants = Default::default();
    let mut other =
        one_scenario("title: Other, goal: g, tasks: [{id: a, steps: [{id: b}]}, {id: c}]");
    other.each_text(&mut |text| *text = "Plan 1: =1+1\n_x0041_ 2. <b>".into());
    session.scenarios.push(first(&other).clone());
    let parts = tasks::read(&workbook::write(&session).unwrap(), "study.xlsx", None).unwrap();
    for scenario in session
        .scenarios
        .iter()
        .filter(|scenario| !scenario.tasks.is_empty())
    {
        let steps = parts[tasks::choose(&parts, None, scenario).unwrap()]
            .steps
            .as_ref()
            .unwrap();
        let empty = Scenario::default();
        let mut imported = steps.import(&empty, &[], &mut step_ids());
        let read = imported.preview(&empty);
        imported.scenario = Scenario {
            goal: scenario.goal.clone(),
            plan: scenario.plan.clone(),
            tasks: scenario.tasks.clone(),
            ..Scenario::default()
        };
        assert_eq!(
            (read, &imported.remarks),
            (imported.preview(&empty), &Vec::new())
        );
    }
    mentions(
        tasks::choose(&parts, None, &Scenario::default()).unwrap_err(),
        &["--sheet"],
    );
}
