//! Pages and drawings.

use hra_workshop::report::{
    Format,
    diagram::{Axis, Figure, LineChart, Scale, Shape},
    document,
    document::{Block, Cover, Document},
    table::{Column, Table, TableRow},
    write,
};

use super::{reading::*, studies::*};

fn pages(blocks: Vec<Block>) -> Option<Vec<String>> {
    pdf_pages(
        &write(&Document::new(Cover::default(), blocks), Format::Pdf)
            .unwrap()
            .bytes,
    )
}

#[test]
fn the_contents_give_the_page_of_each_heading() {
    let Some(pages) = pdf_pages(&bytes(&example(), Format::Pdf)) else {
        return;
    };
    for heading in document(&example(), 80)
        .contents()
        .map(|heading| heading.numbered())
    {
        let after = pages[1].split(&format!("{heading} ")).nth(1).unwrap();
        let page: usize = after.split(' ').next().unwrap().parse().unwrap();
        assert_holds(
            &pages[page - 1],
            &[&heading, &format!("Page {page} of {}", pages.len())],
        );
    }
}

#[test]
fn the_summary_is_one_page_however_large_the_study() {
    let mut session = with_every_text(example(), &"Many more words. ".repeat(5));
    let scenario = session.scenarios.at(0).unwrap().clone();
    for copy in ["b", "c", "d"] {
        session.scenarios.push(scenario.clone());
        session.scenarios.iter_mut().last().unwrap().id = copy.into();
    }
    let Some(pages) = pdf_pages(&bytes(&session, Format::Pdf)) else {
        return;
    };
    let summary = pages
        .iter()
        .position(|page| page.contains("Main drivers"))
        .unwrap();
    assert!(
        pages[summary].starts_with("1 Summary")
            && pages[summary + 1].starts_with("2 Input to the QRA")
    );
}

#[test]
fn a_long_cell_runs_on_under_a_repeated_header_and_loses_no_word() {
    let words: Vec<String> = (0..4000).map(|number| format!("w{number}")).collect();
    let rows = [
        TableRow::new(["first".to_owned(), words.join(" ")]),
        TableRow::new(["second".to_owned(), "Q".repeat(900)]),
    ];
    let Some(pages) = pages(vec![
        Table::new("", Column::texts([("Key", 1.0), ("Prose", 4.0)]), rows).into(),
    ]) else {
        return;
    };
    assert!(pages.len() > 5 && pages[2..].iter().all(|page| page.starts_with("Key Prose")));
    let all = pages.join(" ");
    assert!(
        all.split(' ')
            .filter(|word| word.starts_with('w'))
            .eq(&words)
    );
    assert_eq!(all.matches('Q').count(), 900);
}

#[test]
fn no_heading_is_left_at_the_foot_of_a_page() {
    let section = |number: usize| {
        [
            Block::minor_heading(format!("Head{number}.")),
            Block::paragraph(format!("Body{number}.{}", "\nline".repeat(number % 7))),
        ]
    };
    let Some(pages) = pages((0..150).flat_map(section).collect()) else {
        return;
    };
    for number in 0..150 {
        assert!(
            pages
                .iter()
                .any(|page| page.contains(&format!("Head{number}. Body{number}."))),
            "{number}"
        );
    }
}

#[test]
fn the_pdf_has_landscape_pages_bookmarks_and_links() {
    let pdf = bytes(&example(), Format::Pdf);
    let Some(sizes) = poppler("pdfinfo", &["-l", "99"], &pdf, &[]) else {
        return;
    };
    assert_holds(&sizes, &["595.3 x 841.9", "841.9 x 595.3"]);
    let Some(dump) = poppler("pdftohtml", &["-xml", "-i", "-stdout", "-q"], &pdf, &[]) else {
        return;
    };
    assert_holds(&dump, &["<item page=\"3\">1 Summary</item>", "#3\">"]);
}

fn figures(document: &Document) -> impl Iterator<Item = &Figure> {
    document.blocks().iter().filter_map(|block| {
        if let Block::Figure(figure) = block {
            Some(figure)
        } else {
            None
        }
    })
}

#[test]
fn every_drawing_stays_inside_its_frame() {
    for session in [
        example(),
        branching(),
        with_every_text(example(), &"Longer words ".repeat(30)),
    ] {
        for figure in figures(&document(&session, 80)) {
            for (part, shape) in figure
                .parts
                .iter()
                .flat_map(|part| part.shapes.iter().map(move |shape| (part, shape)))
            {
                let points = match shape {
                    Shape::Path { points, .. } => points.clone(),
                    Shape::Image { size, .. } => vec![*size],
                    Shape::Label { at, text, style } => {
                        let left = at.0 - style.width(text) * style.align.share();
                        vec![(left, at.1), (left + style.width(text), at.1)]
                    }
                };
                let inside = |&(x, y): &(f32, f32)| {
                    (-0.5..=part.width + 0.5).contains(&x)
                        && (-0.5..=part.height + 0.5).contains(&y)
                };
                assert!(points.iter().all(inside), "{}: {shape:?}", figure.caption);
            }
        }
    }
}

#[test]
fn wide_trees_come_in_parts_that_hold_every_event_and_end_state() {
    let document = document(&branching(), 80);
    let labels = |caption: &str| {
        let figure = figures(&document)
            .find(|figure| figure.caption.contains(caption))
            .unwrap();
        assert!(figure.parts.len() > 1);
        let shapes = figure.parts.iter().flat_map(|part| &part.shapes);
        shapes
            .filter_map(|shape| {
                if let Shape::Label { text, .. } = shape {
                    Some(format!("{text} "))
                } else {
                    None
                }
            })
            .collect::<String>()
    };
    let tree = labels("event tree");
    assert_holds(
        &tree,
        &[
            "E1 ",
            "E8 ",
            "To A in part 2",
            "Leak contained",
            "Fire kept under control",
        ],
    );
    assert_eq!(tree.matches("Escalating fire").count(), 4);
    assert_holds(
        &labels("Fault tree"),
        &[
            "Detector 8",
            "2/3",
            "XOR",
            "0.028 ",
            "0.57 ",
            "Inputs 5 to 8 of 8",
        ],
    );
}

#[test]
fn axes_have_round_ticks_and_survive_odd_values() {
    let ticks = |scale, values: &[f64]| {
        Axis::over(scale, values.iter().copied())
            .ticks()
            .map(|tick| tick.1)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        ticks(Scale::Linear, &[0.257]),
        ["0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3"]
    );
    assert_eq!(
        ticks(Scale::Log, &[0.01, 0.125, 0.0]),
        ["0.001", "0.01", "0.1", "1"]
    );
    assert_eq!(ticks(Scale::Linear, &[0.0, f64::NAN]), ["0", "1"]);
    let chart = LineChart::new("Minutes", Scale::Linear, "HEP", Scale::Log)
        .series("", [(1.0, 0.5), (2.0, 0.05)]);
    assert_eq!(
        squeezed(&chart.figure("").plain.join(" ")),
        "HEP against Minutes 1 0.5 2 0.05"
    );
}

#[test]
fn a_number_is_parted_from_neither_its_exponent_nor_its_unit() {
    let text = |tail: &str| {
        let paragraph = Block::paragraph(format!("{} {tail}", "a".repeat(76)));
        String::from_utf8(
            write(
                &Document::new(Cover::default(), vec![paragraph]),
                Format::Text,
            )
            .unwrap()
            .bytes,
        )
        .unwrap()
    };
    assert!(text("1e-5").ends_with("a\n1e-5\n") && text("300 s.").ends_with("a\n300 s.\n"));
    assert!(text("300 steps").ends_with("a 300\nsteps\n"));
}
