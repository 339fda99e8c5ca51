//! The scenario's photographs, screenshots and drawings.

use super::{
    Case,
    words::{enumerated, named, sentence},
};
use crate::{
    model::{Picture, evidence::Citation, mentions::as_prose},
    report::{
        diagram::{Diagram, Figure},
        document::Block,
        text::Text,
    },
};

/// Two of them fit a page.
const LARGEST: (f32, f32) = (Diagram::WIDTH, 290.0);

pub fn section(case: &Case) -> Vec<Block> {
    let blocks: Vec<Block> = case
        .scenario
        .figures
        .iter()
        .map(|picture| block(case, picture))
        .collect();
    let references = blocks.iter().filter_map(|block| match block {
        Block::Figure(figure) => figure.anchor.clone().map(Text::reference),
        _ => None,
    });
    let references = enumerated(references);
    let lead = (!references.is_blank()).then(|| {
        Block::paragraph(
            Text::from("The setting is shown in ")
                .then(references)
                .then("."),
        )
    });
    lead.into_iter().chain(blocks).collect()
}

fn block(case: &Case, picture: &Picture) -> Block {
    let order = case.study.order;
    let caption = as_prose(picture.label());
    let drawn = match order.is_preview {
        true => order.folder.check(picture).map(|()| Diagram::default()),
        false => order
            .folder
            .load(picture)
            .map(|image| Diagram::of_image(image, LARGEST)),
    };
    match drawn {
        Ok(diagram) => {
            let plain = vec!["(A picture, which the PDF, Word and HTML reports show.)".to_owned()];
            let anchor = Some(case.evidence_anchor(&Citation::Figure(picture.id.clone())));
            Figure {
                anchor,
                ..Figure::new(caption, vec![diagram], plain)
            }
            .into()
        }
        Err(fault) => Block::warning(named(
            "Picture missing",
            format!(
                "{} {}",
                sentence(&caption),
                case.study.in_full_only(sentence(&fault.to_string()))
            ),
        )),
    }
}
