//! Outside validators: the Open XML SDK for Word, and Apache PDFBox's Preflight for PDF/A.

use std::{fs, path::PathBuf, process::Command};

use hra_workshop::report::{Edition, Format, Order, render_as};

use super::{
    pictures::{house_style, photograph},
    reading::*,
    studies::*,
};
use crate::field::can_run;

/// Both editions, other methods, a picture, a house style and a sign that the font lacks.
fn written(folder: &tempfile::TempDir, format: Format) -> Vec<PathBuf> {
    fs::write(folder.path().join("panel.jpg"), photograph(80, 60)).unwrap();
    let order = |edition| Order::new(edition, Some(&folder.path().join("study.yaml")));
    let pictured = parse(
        "{format: 1, title: 点检, scenarios: [{id: s, figures: [{id: p, file: panel.jpg, caption: Panel}]}]}",
    );
    let cold = hra_workshop::store::load("sessions/heart-cold.yaml".as_ref()).unwrap();
    let cases = [
        (example(), order(Edition::Full)),
        (example(), order(Edition::Client)),
        (cold, order(Edition::Client)),
        (
            pictured,
            Order {
                style: house_style(),
                ..order(Edition::Client)
            },
        ),
    ];
    let write = |(number, (session, order))| {
        let path = folder
            .path()
            .join(format!("{number}.{}", format.extension()));
        fs::write(&path, render_as(&session, &order, format).unwrap().bytes).unwrap();
        path
    };
    cases.into_iter().enumerate().map(write).collect()
}

#[test]
fn the_word_files_are_valid_open_xml() {
    if !can_run(&["sh", "-c", "command -v ooxml-validator"]) {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for file in written(&folder, Format::Word) {
        let run = Command::new("ooxml-validator").arg(&file).output().unwrap();
        let verdict: serde_json::Value = serde_json::from_slice(&run.stdout).unwrap();
        assert_eq!(verdict["ok"], true, "{verdict:#}");
    }
}

#[test]
fn the_pdf_is_tagged_and_archival_with_the_analysts_as_authors() {
    if !can_run(&[
        "sh",
        "-c",
        "command -v java && test -e /usr/share/java/preflight.jar",
    ]) {
        return;
    }
    let jars = [
        "preflight",
        "pdfbox2",
        "xmpbox",
        "fontbox2",
        "commons-logging",
        "jaxb-api",
        "javax.activation",
    ];
    let jars = jars
        .map(|name| format!("/usr/share/java/{name}.jar"))
        .join(":");
    let folder = tempfile::tempdir().unwrap();
    let files = written(&folder, Format::Pdf);
    for file in &files {
        let run = Command::new("java")
            .args(["-cp", &jars, "org.apache.pdfbox.preflight.Validator_A1b"])
            .arg(file)
            .output();
        let verdict = String::from_utf8(run.unwrap().stdout).unwrap();
        assert!(verdict.contains("PDF/A-1b file"), "{verdict}");
        // Preflight does not follow a bookmark's reference to its destination, which PDF allows for any object.
        let errors = verdict
            .lines()
            .skip(1)
            .filter(|line| !line.is_empty() && !line.contains("convert to Destination COSObject"));
        assert_eq!(errors.collect::<Vec<&str>>(), Vec::<&str>::new());
    }
    let info = Command::new("pdfinfo")
        .arg(&files[1])
        .output()
        .unwrap()
        .stdout;
    assert_holds(
        &squeezed(str::from_utf8(&info).unwrap()),
        &["Author: Analyst 1, Analyst 2", "Tagged: yes"],
    );
    let structure = Command::new("pdfinfo")
        .arg("-struct-text")
        .arg(&files[1])
        .output()
        .unwrap()
        .stdout;
    assert_holds(
        &squeezed(str::from_utf8(&structure).unwrap()),
        &[
            "\"1\" \"Summary\"",
            "TR TD \"Facility\" TD \"Example rig\"",
            "Figure",
        ],
    );
}
