//! Results as JSON, CSV and a workbook, each read back.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use hra_workshop::{
    exchange::{EXPORTS, export, results},
    model::Texts,
};
use serde_json::json;

use super::*;

pub const HOSTILE: &str =
    "=1+1;@SUM(A1) <b a=\"'\">&amp; ]]> --\u{1b}[2J\u{0}\u{b}\r\n-2 \u{ffff}Łø";

fn sheets(session: &Session) -> Vec<(String, Vec<Vec<Data>>)> {
    let mut workbook = Xlsx::new(Cursor::new(export(session, "xlsx").unwrap())).unwrap();
    for name in workbook.sheet_names() {
        assert!(
            workbook.worksheet_formula(&name).unwrap().is_empty(),
            "a formula in {name}"
        );
    }
    let rows = |range: calamine::Range<Data>| range.rows().map(<[Data]>::to_vec).collect();
    workbook
        .worksheets()
        .into_iter()
        .map(|(name, range)| (name, rows(range)))
        .collect()
}

fn records(session: &Session) -> Vec<csv::StringRecord> {
    let bytes = export(session, ".CSV").unwrap();
    csv::Reader::from_reader(&bytes[..])
        .records()
        .map(Result::unwrap)
        .collect()
}

#[test]
fn json_holds_results_and_times() {
    let scenario = &results::json(&drive_off(), false)["scenarios"][0];
    close(scenario["failure_probability"].as_f64(), 0.25729890625);
    assert_eq!(
        (&scenario["id"], &scenario["provisional"]),
        (&json!("drive-off"), &json!(false))
    );
    assert_eq!(scenario["events"][1]["probability"], 0.125);
    assert_eq!(scenario["end_states"][5]["failed"], false);
    assert_eq!(
        scenario["timeline"]["required"],
        json!({"low": 43.0, "likely": 45.0, "high": 53.0})
    );
    assert_eq!(scenario["timeline"]["available"], 60.0);
    assert_eq!(scenario["timeline"]["suggested_level"], "moderate-negative");
    close(
        results::json(&recovery(), false)["scenarios"][0]["end_states"][0]["frequency"].as_f64(),
        0.0596,
    );
}

#[test]
fn csv_and_workbook_hold_numbers_as_numbers() {
    let total = &records(&recovery())[0];
    assert_eq!(
        (&total[0], &total[1], &total[5]),
        ("leak", "scenario", "no")
    );
    within(1e-10, total[4].parse().ok(), 0.02994985432);
    within(1e-10, total[6].parse().ok(), 0.05989970864);
    let sheets = sheets(&drive_off());
    let names: Vec<&str> = sheets.iter().map(|(name, _)| &**name).collect();
    assert_eq!(
        names,
        [
            "Study",
            "Results",
            "Tasks",
            "Errors",
            "Worksheets",
            "Timeline",
            "Actions",
            "Uncertainty"
        ]
    );
    for (sheet, number) in [(0, 0.25729890625), (1, 0.12375), (4, 0.5), (5, 53.0)] {
        let holds =
            |cell: &Data| matches!(cell, Data::Float(found) if (found - number).abs() < 1e-12);
        assert!(
            sheets[sheet].1.iter().flatten().any(holds),
            "{number} in {}",
            names[sheet]
        );
    }
}

#[test]
fn a_provisional_result_is_marked_and_a_missing_one_is_empty() {
    let session = one_scenario(&events("a=unscored"));
    assert_eq!(
        results::json(&session, false)["scenarios"][0]["provisional"],
        true
    );
    assert!(records(&session).iter().all(|record| &record[5] == "yes"));
    let sheets = sheets(&session);
    mentions(
        format!("{:?}", sheets[0].1),
        &["Provisional", "Draft", "Not yet approved"],
    );
    assert!(sheets[1].1[1..].iter().all(|row| row[5] == "yes") && sheets[4].1[1][8] == "yes");
    let open = one_scenario(&events("a=?"));
    assert!(results::json(&open, false)["scenarios"][0]["failure_probability"].is_null());
    assert_eq!(&records(&open)[0][4], "");
}

#[test]
fn text_stays_text_in_every_format() {
    let mut session = study(include_str!("../../../sessions/drive-off.yaml"));
    session.participants = Default::default();
    session.each_text(&mut |text| *text = HOSTILE.into());
    let title = first(&session).title.to_string();
    assert_eq!(sheets(&session)[0].1[1][1], *title);
    for record in records(&session) {
        let mut pieces = record.iter().flat_map(|cell| cell.split([';', '\n']));
        assert!(
            !pieces.any(|piece| piece.starts_with(['=', '+', '-', '@'])),
            "{record:?}"
        );
    }
    let json: serde_json::Value =
        serde_json::from_slice(&export(&session, "json").unwrap()).unwrap();
    assert_eq!(json["scenarios"][0]["title"], title);
    open_psa::model(&String::from_utf8(export(&session, "xml").unwrap()).unwrap()).unwrap();
}

#[test]
fn a_text_too_long_for_a_cell_carries_on_below() {
    let mut session = drive_off();
    session.title = "🛢".repeat(20_000).into();
    let study = &sheets(&session)[0].1;
    assert_eq!(format!("{}{}", study[1][1], study[2][1]), *session.title);
}

#[test]
fn a_protected_name_is_in_no_export() {
    let mut session = study(include_str!("../../../sessions/drive-off.yaml"));
    session.each_text(&mut |text| *text = "Ask Solveig".into());
    for person in session.participants.iter_mut() {
        person.name = "Solveig".into();
        person.alias = "DPO A".into();
        person.may_name = false;
    }
    for extension in EXPORTS {
        let text = match extension {
            "xlsx" => format!("{:?}", sheets(&session)),
            _ => String::from_utf8(export(&session, extension).unwrap()).unwrap(),
        };
        assert!(
            text.contains("Ask DPO A") && !text.contains("Solveig"),
            "{extension}"
        );
    }
    mentions(export(&session, "doc").unwrap_err(), &["`.doc`", ".csv"]);
}
