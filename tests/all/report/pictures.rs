//! Pictures, from a phone's file to the report, and a company's house style.

use std::{fs, io::Cursor, path::Path, process::Command};

use hra_workshop::{
    model::Session,
    report::{Edition, Format, Order, render_as},
    store::{self, HouseStyle, StudyFolder, pictures::Fault},
};
use image::{ImageFormat, Rgb, RgbImage};

use super::{reading::*, studies::*};

/// Red on the left as it is stored, with the note that it is to be turned a quarter clockwise, and a place.
pub fn photograph(width: u32, height: u32) -> Vec<u8> {
    let pixels = RgbImage::from_fn(width, height, |x, _| {
        Rgb(if x < width / 2 {
            [255, 0, 0]
        } else {
            [0, 0, 255]
        })
    });
    let mut jpeg = Vec::new();
    pixels
        .write_to(&mut Cursor::new(&mut jpeg), ImageFormat::Jpeg)
        .unwrap();
    let exif =
        b"Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0GPS 60.1N 2.3E";
    [
        &jpeg[..2],
        &[0xff, 0xe1, 0, exif.len() as u8 + 2],
        exif,
        &jpeg[2..],
    ]
    .concat()
}

fn with_picture(id: &str, file: &str) -> String {
    format!(
        "format: 1\nscenarios:\n- id: s\n  figures: [{{id: {id}, file: '{file}', caption: 'The {id} #hmi'}}]\n  \
         events: [{{id: e, petro_hra: {{hmi: {{level: nominal, cites: ['figure:{id}']}}}}}}]\n"
    )
}

fn hra(folder: &Path, arguments: &[&str]) -> String {
    let run = Command::new(env!("CARGO_BIN_EXE_hra"))
        .args(arguments)
        .current_dir(folder)
        .output()
        .unwrap();
    squeezed(&String::from_utf8([run.stdout, run.stderr].concat()).unwrap())
}

fn holds_a_place(bytes: &[u8]) -> bool {
    bytes.windows(8).any(|window| window == b"GPS 60.1")
}

#[test]
fn a_phone_s_photograph_is_turned_upright_scaled_down_and_stripped() {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("IMG_1.JPG");
    fs::write(&source, photograph(2400, 60)).unwrap();
    let name = StudyFolder::of(Some(&folder.path().join("study.yaml")))
        .add(&source)
        .unwrap();
    let kept = fs::read(folder.path().join(name.to_string())).unwrap();
    let pixels = image::load_from_memory(&kept).unwrap().into_rgb8();
    assert_eq!(pixels.dimensions(), (50, 2000));
    assert!(
        pixels.get_pixel(25, 100).0[0] > 200 && pixels.get_pixel(25, 1900).0[2] > 200,
        "the left side is now on top"
    );
    assert!(holds_a_place(&fs::read(source).unwrap()) && !holds_a_place(&kept));
}

#[test]
fn a_picture_is_a_numbered_figure_that_a_level_cites() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("panel.jpg"), photograph(80, 60)).unwrap();
    let order = Order::new(Edition::Client, Some(&folder.path().join("study.yaml")));
    let written = |format| {
        render_as(&parse(&with_picture("panel", "panel.jpg")), &order, format)
            .unwrap()
            .bytes
    };
    let html = String::from_utf8(written(Format::Html)).unwrap();
    assert_holds(
        &squeezed(&text_of(xml(&html).root())),
        &[
            "Figure 1. The panel",
            "Evidence: Figure 1",
            "shown in Figure 1",
        ],
    );
    assert!(html.contains("data:image/jpeg;base64,"));
    let word = parts(&written(Format::Word));
    assert!(
        word.iter()
            .any(|(name, bytes)| name.ends_with(".jpeg") && !holds_a_place(bytes))
    );
    let pdf = written(Format::Pdf);
    assert!(!holds_a_place(&pdf));
    poppler("pdfimages", &["-list"], &pdf, &[])
        .inspect(|list| assert_holds(&squeezed(list), &["image 60 80"]));
}

#[test]
fn a_path_cannot_leave_the_study_s_folder_and_a_bad_file_is_a_finding() {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("study");
    fs::create_dir(&folder).unwrap();
    let outside = root.path().join("private.jpg");
    fs::write(&outside, photograph(8, 8)).unwrap();
    fs::write(folder.join("phone.heic"), b"\0\0\0\x18ftypheic").unwrap();
    fs::File::create(folder.join("huge.png"))
        .unwrap()
        .set_len(41_000_000)
        .unwrap();
    let mut cases = vec![
        ("../private.jpg", Fault::Outside),
        ("..\\private.jpg", Fault::Outside),
        ("C:\\private.jpg", Fault::Outside),
        (outside.to_str().unwrap(), Fault::Outside),
        ("pictures/gone.png", Fault::Missing),
        ("phone.heic", Fault::OtherFormat),
        ("huge.png", Fault::TooManyBytes(41)),
    ];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(root.path(), folder.join("link")).unwrap();
        cases.push(("link/private.jpg", Fault::Outside));
    }
    for (file, fault) in cases {
        fs::write(folder.join("study.yaml"), with_picture("panel", file)).unwrap();
        assert_holds(
            &hra(&folder, &["check", "study.yaml"]),
            &["warning [picture]", &fault.to_string()],
        );
        assert_holds(
            &hra(&folder, &["report", "study.yaml", "--edition", "client"]),
            &["Picture missing", "Draft."],
        );
    }
}

#[test]
fn pictures_survive_a_merge_even_if_both_copies_use_one_name() {
    let root = tempfile::tempdir().unwrap();
    for (side, width) in [("ours", 16), ("theirs", 32)] {
        fs::create_dir_all(root.path().join(side).join("pictures")).unwrap();
        fs::write(
            root.path().join(side).join("pictures/1.jpg"),
            photograph(width, 8),
        )
        .unwrap();
        fs::write(
            root.path().join(side).join("study.yaml"),
            with_picture(side, "pictures/1.jpg"),
        )
        .unwrap();
    }
    hra(
        root.path(),
        &[
            "merge",
            "ours/study.yaml",
            "theirs/study.yaml",
            "-o",
            "merged.yaml",
        ],
    );
    let file = root.path().join("merged.yaml");
    let merged = store::load(&file).unwrap();
    let heights = merged
        .scenarios
        .at(0)
        .unwrap()
        .figures
        .iter()
        .map(|one| StudyFolder::of(Some(&file)).load(one).unwrap().height);
    assert_eq!(heights.collect::<Vec<u32>>(), [16, 32]);
}

#[cfg(unix)]
#[test]
fn a_picture_is_added_by_keys_and_follows_a_save_as_and_a_reuse() {
    let desk = crate::field::pty::Desk::new();
    desk.write("phone.jpg", photograph(16, 8));
    desk.write(
        "study.yaml",
        "format: 1\nscenarios: [{id: s, title: Old one}]\n",
    );
    for folder in ["stick", "next"] {
        fs::create_dir(desk.path(folder)).unwrap();
    }
    let mut workshop = desk.hra(&["study.yaml"], 80, 24);
    workshop
        .wait_for("Old one")
        .send("2g\r\rphone.jpg\r")
        .wait_for("Type its caption")
        .send("The panel\r");
    workshop
        .send("\x10save as\r")
        .wait_for("Save as")
        .send("\x15stick/copy.yaml\r")
        .wait_for("Saved as")
        .send("\x03")
        .wait_for_exit();
    let opens = |file: &str| {
        let session: Session = store::load(&desk.path(file)).unwrap();
        let pictures: Vec<_> = session
            .scenarios
            .iter()
            .flat_map(|one| one.figures.iter())
            .collect();
        assert!(
            pictures.len() == 1
                && StudyFolder::of(Some(&desk.path(file)))
                    .check(pictures[0])
                    .is_ok(),
            "{file}"
        );
    };
    opens("stick/copy.yaml");
    desk.write(
        "next/new.yaml",
        "format: 1\nscenarios: [{id: n, title: New one}]\n",
    );
    let mut command = desk.command(crate::field::pty::HRA, &["next/new.yaml"]);
    command.env("HRA_LIBRARY", desk.path("stick"));
    let mut workshop = crate::field::pty::Pty::spawn(command, 80, 24);
    workshop
        .wait_for("New one")
        .send("1p\r")
        .wait_for("Search for")
        .send("\r")
        .send("old\r")
        .wait_for("Old one")
        .send("\x1b[F\r")
        .wait_for("whole scenario");
    workshop
        .send("\r")
        .wait_for("Taken")
        .send("\x03")
        .wait_for_exit();
    opens("next/new.yaml");
}

/// Our own Word file stands in for a company's, with Norwegian ids for its styles as Word gives them there.
pub fn house_style() -> HouseStyle {
    let folder = tempfile::tempdir().unwrap();
    let mut theirs =
        zip::ZipWriter::new(fs::File::create(folder.path().join("report.docx")).unwrap());
    for (name, bytes) in parts(&bytes(
        &parse("{format: 1, title: Their header}"),
        Format::Word,
    )) {
        let text = String::from_utf8(bytes)
            .unwrap()
            .replace("Heading1", "Overskrift1")
            .replace("Arial", "Verdana");
        theirs
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        std::io::Write::write_all(&mut theirs, text.as_bytes()).unwrap();
    }
    theirs.finish().unwrap();
    fs::write(folder.path().join("logo.jpg"), photograph(20, 60)).unwrap();
    fs::write(
        folder.path().join("company.yaml"),
        "issuer: Safety AS\r\ncolour: #7A1F5C\r\nlogo: logo.jpg\r\n",
    )
    .unwrap();
    HouseStyle::read(folder.path()).unwrap()
}

#[test]
fn a_company_s_logo_colour_issuer_and_word_styles_are_used() {
    let order = Order {
        style: house_style(),
        ..Order::new(Edition::Client, None)
    };
    let written = |format| render_as(&recovery(), &order, format).unwrap().bytes;
    assert_holds(
        str::from_utf8(&written(Format::Html)).unwrap(),
        &["Safety AS", "--navy: #7A1F5C", "aria-label=\"Logo\""],
    );
    let word = written(Format::Word);
    assert_holds(
        &part(&word, "word/document.xml"),
        &["w:val=\"Overskrift1\"", "w:fill=\"7A1F5C\""],
    );
    assert!(!part(&word, "word/document.xml").contains("\"Heading1\""));
    assert_holds(&part(&word, "word/styles.xml"), &["Verdana"]);
    assert_holds(
        &part(&word, "word/headerPortrait.xml").to_lowercase(),
        &["their header", "draft"],
    );
    let broken = Order {
        style: HouseStyle {
            word_file: Some(b"no zip".into()),
            ..HouseStyle::default()
        },
        ..order
    };
    assert_holds(
        &render_as(&recovery(), &broken, Format::Word)
            .unwrap_err()
            .to_string(),
        &["report.docx", "no Word file"],
    );
}
