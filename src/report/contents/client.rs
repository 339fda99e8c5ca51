//! The client's edition: the findings first, the tables in appendices, and nothing that is empty.

use super::{
    Case, Study, comparison, conclusions, definition, discussion, discussion_of_the_study,
    fault_trees, findings,
    introductions::{self, give_anchors, leading_to, sections},
    methods, model, opening, pictures, record, reduction, requirements, result, scope, sensitivity,
    summary, tasks, team, timeline, uncertainty, worksheets,
};
use crate::report::{
    document::{Block, Heading},
    text::{Anchor, Text},
    write::share_of_a_page,
};

/// What goes into the chapters, and what into an appendix.
#[derive(Default)]
struct Divided {
    body: Vec<Block>,
    appendix: Vec<Block>,
}

impl Divided {
    /// Its tables go to the appendix under the same headings, and the text says where they are.
    fn add(&mut self, mut part: Vec<Block>, series: &str) {
        part = without_placeholders(part);
        give_anchors(&mut part, &format!("{series}\n{}", self.body.len()));
        for section in sections(&part) {
            let mut moved: Vec<Block> = Vec::new();
            let mut kept: Vec<Block> = Vec::new();
            let mut follows_a_moved_table = false;
            for block in section {
                follows_a_moved_table = match block {
                    Block::Table(table) => !table.is_a_finding && !table.caption.is_empty(),
                    Block::Small(_) | Block::Facts(_) => follows_a_moved_table,
                    _ => false,
                };
                if follows_a_moved_table {
                    &mut moved
                } else {
                    &mut kept
                }
                .push(block.clone());
            }
            if kept.iter().any(|block| !matches!(block, Block::Heading(_))) {
                kept.push(leading_to(
                    &moved
                        .iter()
                        .filter(|block| matches!(block, Block::Table(_)))
                        .collect::<Vec<&Block>>(),
                ));
            }
            self.appendix.extend(
                section
                    .iter()
                    .take(1)
                    .filter(|block| matches!(block, Block::Heading(heading) if heading.level > 1))
                    .cloned(),
            );
            self.appendix.extend(moved);
            self.body.extend(kept);
        }
    }
}

fn quantification(case: &Case) -> Vec<Block> {
    let worksheets = Text::from("The judgements behind each value are in ")
        .then(Text::reference(case.part("worksheets")))
        .then(".");
    let has_worksheets = !worksheets::all(case).is_empty();
    let overview = (case.scenario.events.len() > 1).then(|| worksheets::overview(case));
    let pointer = has_worksheets.then(|| Block::paragraph(worksheets));
    let heading = overview
        .is_some()
        .then(|| Block::heading(2, "Quantification"));
    [heading, overview, pointer].into_iter().flatten().collect()
}

fn scenario(case: &Case) -> Divided {
    let mut divided = Divided::default();
    let series = &case.scenario.id;
    divided.add(opening(case), series);
    divided.add(
        [definition::description(case), pictures::section(case)].concat(),
        series,
    );
    divided
        .appendix
        .extend([definition::assumptions(case), definition::deviations(case)].concat());
    divided.add(tasks::hierarchy(case), series);
    divided
        .appendix
        .extend([tasks::table(case), tasks::errors(case)].concat());
    divided.add(timeline::section(case), series);
    divided.add(model::section(case), series);
    divided.body.extend(quantification(case));
    divided
        .appendix
        .extend([fault_trees::section(case), worksheets::all(case)].concat());
    for part in [
        methods::scenario,
        uncertainty::section,
        sensitivity::section,
        discussion,
        reduction::section,
        conclusions,
    ] {
        divided.add(part(case), series);
    }
    divided.appendix.extend(
        [
            team::for_the_client(case),
            findings::for_the_client(case),
            record::section(case),
        ]
        .concat(),
    );
    divided
}

/// The summary and the page for the QRA each keep to a page, which they share if it holds both.
fn findings_first(study: &Study, cases: &[Case]) -> Vec<Block> {
    const SPARE: f32 = 0.1;
    let summary = without_gaps(summary::chapter(study, cases));
    let qra = without_gaps(result::qra_chapter(study, cases));
    let taken = share_of_a_page(&summary);
    // With a company's own styles there is no telling where the summary ends.
    let needs_a_page = study.order.style.word_file.is_none()
        && taken > 0.5
        && taken <= 1.0
        && taken + share_of_a_page(&qra) > 1.0 - SPARE;
    let mut blocks = [flowing(summary), flowing(qra)];
    for (chapter, starts_page) in blocks.iter_mut().zip([true, needs_a_page]) {
        if let Some(Block::Heading(heading)) = chapter.first_mut() {
            heading.starts_page = starts_page;
        }
    }
    blocks.concat()
}

/// With no heading that turns the page.
fn flowing(mut blocks: Vec<Block>) -> Vec<Block> {
    for block in &mut blocks {
        if let Block::Heading(heading) = block {
            heading.starts_page = false;
        }
    }
    blocks
}

pub fn blocks(study: &Study, cases: &[Case]) -> Vec<Block> {
    let mut body = scope::scope_and_method(study, cases);
    let mut appendices: Vec<Block> = Vec::new();
    for case in cases {
        let divided = scenario(case);
        body.extend(divided.body);
        appendices.push(Block::appendix(
            format!("Appendix: {}", case.scenario.label()),
            case.part("appendix"),
        ));
        appendices.extend(divided.appendix);
    }
    let mut of_the_study = Divided::default();
    of_the_study.add(comparison::chapter(study, cases), "comparison");
    of_the_study.add(methods::study(study), "methods");
    body.extend(of_the_study.body);
    body.extend(discussion_of_the_study(study));
    appendices.push(Block::appendix(
        "Appendix: the study as a whole",
        Anchor::new("appendix"),
    ));
    appendices.extend(
        [
            of_the_study.appendix,
            requirements::review(study),
            scope::documents(study),
        ]
        .concat(),
    );
    let mut appendices = without_gaps(appendices);
    // Its table comes once the whole text is known.
    appendices.extend(scope::abbreviations(study));
    let mut appendices = flowing(appendices);
    if let Some(Block::Heading(first)) = appendices.first_mut() {
        first.starts_page = true;
    }
    [findings_first(study, cases), flowing(body), appendices].concat()
}

fn without_placeholders(blocks: Vec<Block>) -> Vec<Block> {
    let stripped = |block: Block| match block {
        Block::Paragraph(text) if text.is_placeholder() => None,
        Block::Table(table) => Some(table.without_placeholders().into()),
        Block::Facts(mut facts) => {
            facts
                .rows
                .retain(|row| !row.cells.iter().any(Text::is_placeholder));
            (!facts.rows.is_empty()).then_some(Block::Facts(facts))
        }
        other => Some(other),
    };
    blocks
        .into_iter()
        .filter_map(stripped)
        .filter(|block| !block.is_empty())
        .collect()
}

/// Without what says only that something is missing, and without the headings that are then left with nothing.
pub fn without_gaps(blocks: Vec<Block>) -> Vec<Block> {
    let mut backwards: Vec<Block> = Vec::new();
    for block in without_placeholders(blocks).into_iter().rev() {
        let is_bare = |heading: &Heading| match backwards.last() {
            Some(Block::Heading(next)) => next.level <= heading.level,
            next => next.is_none(),
        };
        if !matches!(&block, Block::Heading(heading) if is_bare(heading)) {
            backwards.push(block);
        }
    }
    backwards.reverse();
    backwards
}

pub fn finished(blocks: Vec<Block>) -> Vec<Block> {
    introductions::added(without_gaps(blocks))
}
