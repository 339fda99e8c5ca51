//! Task steps from files as people have them.

use std::path::Path;

use rust_xlsxwriter::{Format, Workbook};

use super::outlines::shape;
use crate::{
    exchange::{
        import::{Options, Source},
        tasks::{self, Role, from_outline},
    },
    support::trees::*,
};

/// The steps and the remarks, or the refusal.
fn case(name: &str) -> Result<(String, String), crate::store::Error> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/data/imports")
        .join(name);
    let source = Source::read(&path, Options::default())?;
    let imported = source.import(0, &Scenario::default(), false, &mut step_ids())?;
    Ok((
        shape(source.task_part(0).unwrap().steps.as_ref().unwrap()),
        imported.remarks.join("\n"),
    ))
}

#[test]
fn each_case_gives_the_steps_that_its_author_meant() {
    let cases = [
        (
            "wrapped-lines.md",
            "1 Close the inlet valve and wait until the pressure on the local gauge is below 2.5 bar.; 2 Open the drain.; 3 Fit the blind.",
            "",
        ),
        (
            "plan-on-next-lines.txt",
            "0 Change the pump [Plan: do 1, then 2. / If the casing is dry, skip 2.]; 1 Isolate it; 2 Drain it [Plan: Do 2.1, then 2.2.]; 2.1 Open the vent; 2.2 Open the drain; 3 Fit the blind",
            "",
        ),
        (
            "hidden-row.xlsx",
            "1 Isolate the pump [Who: Operator]; 2 Drain the casing [Who: Mechanic]",
            "row 3, which is hidden or filtered out: `2, Withdrawn step",
        ),
        (
            "struck-row.xlsx",
            "1 Isolate the pump [Who: Operator]; 2 Drain the casing [Who: Mechanic]",
            "struck through: `Withdrawn step, 2",
        ),
        (
            "struck-word.xlsx",
            "1 Close the drain",
            "struck through: `Open`",
        ),
        (
            "pfmea-sheet-unmentioned.xlsx",
            "1 Isolate [Error: Wrong valve]; 2 Drain [Error: Not drained]; 3 Vent [Error: Not vented]; 4 Blind [Error: No gasket]",
            "skipped `",
        ),
        (
            "numbered-headings.md",
            "1 Isolate; 1.1 Close the inlet; 1.2 Close the outlet; 2 Drain; 2.1 Open the vent; 2.2 Open the drain",
            "",
        ),
        (
            "bold-numbers.md",
            "0 Change the pump [Plan: 1 then 2]; 1 Isolate; 1.1 Close the inlet; 1.2 Close the outlet; 2 Drain; 2.1 Open the vent",
            "",
        ),
        (
            "checkboxes.md",
            "1 Isolate the pump; 2 Drain the casing; 2.1 Open the vent; 2.2 Open the drain; 3 Fit the blind to V-101 as in the drawing",
            "example.org",
        ),
        (
            "code-fence.md",
            "0 Change the pump; 1 Isolate it; 2 Drain it",
            "",
        ),
        (
            "word-saved-as-text.txt",
            "1 Changing the pump; 1.1 Isolate; 1.1.1 Close the inlet; 1.1.2 Close the outlet; 2 Error analysis:; 2.1 The wrong valve is closed",
            "",
        ),
        (
            "phase-column.csv",
            "1 Get ready [Notes: Phase: Prepare]; 1.1 Get the permit [Notes: Phase: Prepare]; 2 Do the job [Notes: Phase: Execute]; 2.1 Close the inlet [Notes: Phase: Execute]",
            "`1.1 is now 1`",
        ),
        (
            "numbered-procedure.docx",
            "1 Isolate the pump; 1.1 Close the inlet; 2 Drain the casing",
            "",
        ),
        (
            "outline.opml",
            "1 Isolate; 1.1 Close the inlet; 2 Drain",
            "",
        ),
        ("mind-map.mm", "0 Change the pump; 1 Isolate", ""),
    ];
    for (name, expected, remark) in cases {
        let (steps, remarks) = case(name).unwrap();
        assert_eq!(steps, expected, "{name}");
        mentions(remarks, &[remark]);
    }
    mentions(
        case("stray-quote.tsv").unwrap_err(),
        &["line 2", "not closed"],
    );
    mentions(
        case("formula-no-cached-value.xlsx").unwrap_err(),
        &["rows `3`, `4`"],
    );
}

fn imported(bytes: impl AsRef<[u8]>, name: &str) -> crate::exchange::Imported {
    let source = Source::Tasks(tasks::read(bytes.as_ref(), name, None).unwrap());
    source
        .import(0, &Scenario::default(), false, &mut step_ids())
        .unwrap()
}

fn shape_of(bytes: impl AsRef<[u8]>, name: &str) -> String {
    shape(
        &tasks::read(bytes.as_ref(), name, None)
            .unwrap()
            .remove(0)
            .steps
            .unwrap(),
    )
}

#[test]
fn cells_read_as_excel_shows_them() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Task", "Cue", "Duration"]).unwrap();
    let rows = [
        (0.85, "0 %", 30.0 / 1440.0, "mm:ss"),
        (12.0, "0 \"bar\"", 30.0 / 1440.0, "h:mm"),
        (1.25, "[h]:mm", 5.0, "0"),
        (0.5, "0%", 5.0, "0 \"min\""),
    ];
    for (row, (cue, cue_format, time, time_format)) in (1..).zip(rows) {
        sheet.write(row, 0, format!("s{row}")).unwrap();
        sheet
            .write_with_format(row, 1, cue, &Format::new().set_num_format(cue_format))
            .unwrap();
        sheet
            .write_with_format(row, 2, time, &Format::new().set_num_format(time_format))
            .unwrap();
    }
    assert_eq!(
        shape_of(workbook.save_to_buffer().unwrap(), "a.xlsx"),
        "1 s1 [Cue: 85 %] [Duration: 30 min]; 2 s2 [Cue: 12 bar] [Duration: 30 min]; 3 s3 [Cue: 30:00] [Notes: Duration: 5]; 4 s4 [Cue: 50%] [Duration: 5 min]"
    );
}

#[test]
fn a_sherpa_table_gives_errors_and_a_timeline_in_series() {
    let text = "No;Task;Time (min);Error mode;Description;Consequence;Recovery\n1;Isolate;1,5;A8;Valve left open;Leak;Step 2\n;;;A6;Wrong valve;Trip;\n2;Drain;2;;;;";
    let scenario = imported(text, "a.csv").scenario;
    let errors: Vec<_> = scenario
        .errors
        .iter()
        .map(|error| {
            format!(
                "{}|{}|{}|{}",
                error.description, error.consequence, error.recovery, error.note
            )
        })
        .collect();
    assert_eq!(
        errors,
        [
            "Valve left open|Leak|Step 2|Error mode: A8",
            "Wrong valve|Trip||Error mode: A6"
        ]
    );
    assert!(
        scenario
            .errors
            .iter()
            .all(|error| error.task.as_ref() == Some(&scenario.tasks.at(0).unwrap().id))
    );
    let times: Vec<_> = scenario
        .timeline
        .steps
        .iter()
        .map(|step| (step.duration.unwrap().likely().get(), step.after.len()))
        .collect();
    assert_eq!(times, [(90.0, 0), (120.0, 1)]);
}

#[test]
fn a_step_with_no_clear_duration_keeps_the_time_required_provisional() {
    let scenario = imported(
        "No;Task;Duration\n1;Detect;\n2;Act;45 s\n2.1;Press;\n3;Pump;6-8 min",
        "a.csv",
    )
    .scenario;
    let timed: Vec<bool> = scenario
        .timeline
        .steps
        .iter()
        .map(|step| step.duration.is_some())
        .collect();
    assert_eq!(timed, [false, true, false]);
    assert!(
        !crate::analysis::timeline::schedule(&scenario)
            .gaps
            .is_empty()
    );
}

#[test]
fn numbers_in_plans_follow_the_steps() {
    let steps = from_outline(
        "Plan 0: 1 then 2 then 3\n1 Detect\n3 Act\nPlan 3: 3.2 then 3.5 if above 3.5 bar\n3.2 Press\n3.5 Check",
    );
    assert_eq!(
        shape(&steps),
        "[Plan: 1 then 2 (revise: not imported) then 2]; 1 Detect; 2 Act [Plan: 2.1 then 2.2 if above 3.5 bar]; 2.1 Press; 2.2 Check"
    );
    let held = one_scenario("tasks: [{id: a, plan: do 1.1, steps: [{id: b}]}]");
    let after = from_outline("Act\n  Plan: do 1.1 then 1.2\n  Press\n  Check")
        .import(first(&held), &[], &mut step_ids())
        .scenario;
    assert_eq!(&*after.tasks.at(1).unwrap().plan, "do 2.1 then 2.2");
    let before = from_outline("Act\nWait")
        .import(first(&held), &[0], &mut step_ids())
        .scenario;
    assert_eq!(&*before.tasks.at(2).unwrap().plan, "do 3.1");
}

#[test]
fn the_user_says_which_column_is_which() {
    let mut part = tasks::read(b"Was,Wer\nAbsperren,Fahrer", "a.csv", None)
        .unwrap()
        .remove(0);
    mentions(part.steps.as_ref().unwrap_err(), &["--column"]);
    part.assign(part.column_named("was").unwrap(), Some(Role::Title));
    part.assign(
        part.column_named("B").unwrap(),
        Role::choices().find(|role| role.name() == "Who"),
    );
    assert_eq!(shape(&part.steps.unwrap()), "1 Absperren [Who: Fahrer]");
}

fn word(body: &str) -> Vec<u8> {
    let level = |level: usize, format: &str, text: &str| {
        format!(
            "<w:lvl w:ilvl='{level}'><w:numFmt w:val='{format}'/><w:lvlText w:val='{text}'/></w:lvl>"
        )
    };
    let levels = level(0, "decimal", "%1.")
        + &level(1, "decimal", "%1.%2")
        + &level(2, "lowerLetter", "%3)");
    let lists = format!(
        "<w:abstractNum w:abstractNumId='0'>{levels}</w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>"
    );
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, xml) in [("document", body), ("numbering", &lists)] {
        archive
            .start_file(
                format!("word/{name}.xml"),
                zip::write::SimpleFileOptions::default(),
            )
            .unwrap();
        std::io::Write::write_all(
            &mut archive,
            format!("<w:{name} xmlns:w='w'>{xml}</w:{name}>").as_bytes(),
        )
        .unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn run(text: &str) -> String {
    format!("<w:r><w:t>{text}</w:t></w:r>")
}

fn paragraph(properties: &str, runs: &str) -> String {
    format!("<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>")
}

fn listed(level: usize) -> String {
    format!("<w:numPr><w:ilvl w:val='{level}'/><w:numId w:val='1'/></w:numPr>")
}

fn table(rows: &[[&str; 3]]) -> String {
    let row = |cells: &[&str; 3]| {
        format!(
            "<w:tr>{}</w:tr>",
            cells
                .map(|text| format!("<w:tc>{}</w:tc>", paragraph("", &run(text))))
                .concat()
        )
    };
    format!(
        "<w:tbl>{}</w:tbl>",
        rows.iter().map(row).collect::<String>()
    )
}

#[test]
fn a_procedure_reads_as_if_its_changes_were_accepted() {
    let deleted = |text: &str| format!("<w:del><w:r><w:delText>{text}</w:delText></w:r></w:del>");
    let body = [
        paragraph("<w:pStyle w:val='Title'/>", &run("Change the pump")),
        paragraph(&listed(0), &run("Isolate")),
        paragraph("", &run("WARNING: the line is hot")),
        paragraph(
            &listed(1),
            &format!(
                "{}<w:ins>{}</w:ins>{}",
                deleted("Open"),
                run("Close"),
                run(" the inlet")
            ),
        ),
        paragraph(
            &(listed(1) + "<w:rPr><w:del/></w:rPr>"),
            &deleted("Call the OIM"),
        ),
        paragraph(&listed(1), &run("2.5 bar is reached")),
        paragraph(&listed(2), &run("Read the gauge")),
        paragraph(&listed(0), &run("Drain")),
    ];
    let file = word(&body.concat());
    assert_eq!(
        shape_of(&file, "a.docx"),
        "0 Change the pump; 1 Isolate [Notes: WARNING: the line is hot]; 1.1 Close the inlet; 1.2 2.5 bar is reached; 1.2.1 Read the gauge; 2 Drain"
    );
    mentions(
        imported(&file, "a.docx").remarks.join("\n"),
        &["tracked deletion: `Open`", "`Call the OIM`"],
    );
}

#[test]
fn tables_of_steps_go_under_their_headings() {
    let heading = |text: &str| paragraph("<w:pStyle w:val='Heading1'/>", &run(text));
    let steps = |title: &str| table(&[["Step", "Action", "Responsible"], ["1", title, "AO"]]);
    let body = [
        table(&[["Rev", "Date", "By"], ["A", "May", "X"]]),
        heading("Isolate"),
        steps("Close"),
        heading("Drain"),
        steps("Open"),
    ];
    let file = word(&body.concat());
    assert_eq!(
        shape_of(&file, "a.docx"),
        "1 Isolate; 1.1 Close [Who: AO]; 2 Drain; 2.1 Open [Who: AO]"
    );
    mentions(
        imported(&file, "a.docx").remarks.join("\n"),
        &["Table 1", "left out: `Rev, Date"],
    );
}

#[test]
fn every_word_of_a_source_is_imported_or_named_as_left_out() {
    for seed in 0..150 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut count = 0;
        let mut next = || {
            count += 1;
            format!("word{count}x")
        };
        let (name, bytes) = match seed % 5 {
            0 => {
                let shapes = [
                    "# W",
                    "## 1. W",
                    "1. W",
                    "   1.1 W",
                    "- [ ] W",
                    "  W",
                    "",
                    "W",
                    "> W",
                    "**Plan 1:** W",
                    "    W",
                    "```",
                    "~~W~~",
                    "| W |\n|---|",
                    "<!-- W -->\n",
                ];
                (
                    "a.md",
                    (0..15)
                        .map(|_| {
                            let shape = shapes[rng.usize(..shapes.len())];
                            shape.replace(
                                'W',
                                &if shape.contains('W') {
                                    next()
                                } else {
                                    String::new()
                                },
                            ) + "\n"
                        })
                        .collect::<String>()
                        .into_bytes(),
                )
            }
            1 => {
                let styles = [
                    String::new(),
                    listed(0),
                    listed(1),
                    listed(2),
                    "<w:pStyle w:val='Heading1'/>".into(),
                    "<w:rPr><w:del/></w:rPr>".into(),
                ];
                let block = |_| match rng.usize(..8) {
                    6 => table(&[["No", "Task", "Who"], ["1", &next(), &next()]]),
                    7 => table(&[[&next(), &next(), ""]]),
                    style => paragraph(&styles[style], &run(&next())),
                };
                ("a.docx", word(&(0..12).map(block).collect::<String>()))
            }
            2 => {
                let item = |_| {
                    format!(
                        "<outline text='{}{}' _note='{}'>",
                        ["", "1 ", "Plan: ", "2.1 "][rng.usize(..4)],
                        next(),
                        next()
                    ) + ["</outline>", "<outline/></outline>"][rng.usize(..2)]
                };
                (
                    "a.opml",
                    format!(
                        "<opml><body><outline text='top'>{}</outline></body></opml>",
                        (0..8).map(item).collect::<String>()
                    )
                    .into_bytes(),
                )
            }
            _ => {
                let mut row = |_| {
                    let label =
                        ["", "1", "1.1", "2", "2.3", "0", "Plan 1", "Total"][rng.usize(..8)];
                    let cells: Vec<String> = (0..7)
                        .map(|_| if rng.bool() { next() } else { String::new() })
                        .collect();
                    format!("{label};{}\n", cells.join(";"))
                };
                (
                    "a.csv",
                    format!(
                        "No;Phase;Task;Level;Who;Duration;Error;Consequence\n1;;top\n{}",
                        (0..10).map(&mut row).collect::<String>()
                    )
                    .into_bytes(),
                )
            }
        };
        let result = imported(&bytes, name);
        let mut session = one_scenario("title: Any");
        *session.scenarios.at_mut(0).unwrap() = Scenario {
            id: "s".into(),
            ..result.scenario
        };
        let kept = store::to_yaml(&study(&store::to_yaml(&session))) + &result.remarks.join("\n");
        for n in 1..=count {
            assert!(
                kept.contains(&format!("word{n}x")),
                "seed {seed}, word{n}x of:\n{}\n{kept}",
                String::from_utf8_lossy(&bytes)
            );
        }
    }
}
