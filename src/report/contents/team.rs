//! Independent scores and the consensus, the operators' times, reuse, and what a merge left unsettled.

use super::{
    Case, Study,
    words::{lines, named, shown},
};
use crate::{
    analysis::{
        team::consensus::{Panel, estimators},
        unsettled::{Reach, reach},
    },
    model::{Choice, Conflict, Event, List, Psf, ScoreChange, TimelineStep},
    report::{
        document::Block,
        table::{Column, Table, TableRow, row},
        text::Text,
    },
};

/// Follows the event's worksheet, under its heading of level 3.
pub fn event(case: &Case, event: &Event) -> Vec<Block> {
    let Some(panel) = Panel::of(case.scenario, event) else {
        return Vec::new();
    };
    let factor = |&psf: &Psf| {
        let differs = panel.sheets.len() > 1 && panel.differs(psf);
        let own = panel.sheets.iter().map(|(_, sheet)| {
            let why = sheet.rating(psf).map(|rating| Text::from(&rating.why));
            let level = Text::from(shown(sheet.level(psf))).or("not scored");
            lines([
                if differs { level.emboldened() } else { level },
                why.unwrap_or_default(),
            ])
        });
        let agreed = match panel.standing(psf).and_then(|rating| rating.level) {
            Some(level) if panel.agreed(psf).is_none() => {
                format!("{level} (used, but not recorded as agreed)")
            }
            level => shown(level),
        };
        let name = Text::from(psf.short()).then(if differs { " (differed)" } else { "" });
        let cells = [name]
            .into_iter()
            .chain(own)
            .chain([Text::from(agreed).or("not agreed")]);
        TableRow {
            shaded: differs,
            ..TableRow::new(cells)
        }
    };
    let agreed = event
        .petro_hra
        .as_ref()
        .map(|sheet| match event.worksheet() {
            Some(_) => case
                .position(&event.id)
                .map(|at| case.solution.events[at].shown())
                .unwrap_or_default(),
            None => crate::methods::petro_hra::quantify(sheet).shown(),
        });
    let heps = panel.heps().into_iter().map(|hep| hep.shown());
    let heps =
        TableRow::new(["HEP".to_owned()].into_iter().chain(heps).chain(agreed)).strong_if(true);
    let analysts = panel.sheets.iter().map(|(who, _)| Column::text(who, 3.0));
    let columns = [Column::text("PSF", 2.0)]
        .into_iter()
        .chain(analysts)
        .chain([Column::text("Consensus", 2.0)]);
    let caption = format!(
        "Independent scores and consensus of {} (§18.3.1)",
        case.tag(&event.id)
    );
    let table = Table::new(
        case.study.marked(&caption),
        columns,
        Psf::ALL.iter().map(factor).chain([heps]),
    );
    let apart = panel
        .is_far_apart()
        .then(|| Block::small("The analysts' own HEPs are more than 10 times apart."));
    [table.into()].into_iter().chain(apart).collect()
}

fn estimates(case: &Case) -> Block {
    let asked = estimators(case.study.session, case.scenario);
    let steps = case.scenario.timeline.steps.iter().zip(&case.schedule.bars);
    let row = |(step, bar): (&TimelineStep, &crate::analysis::timeline::Bar)| {
        let said = asked
            .iter()
            .map(|one| shown(step.estimates.get(&one.id).copied().flatten()));
        TableRow::new(
            [bar.title.clone()]
                .into_iter()
                .chain(said)
                .chain([shown(bar.duration.estimate())]),
        )
    };
    let people = asked.iter().map(|one| Column::number(one.label(), 1.5));
    let columns = [Column::text("Step", 3.5)]
        .into_iter()
        .chain(people)
        .chain([Column::number("Used", 1.5)]);
    let rows = steps
        .filter(|(step, _)| !step.estimates.is_empty())
        .map(row);
    Table::new(
        "Each operator's own estimate of the time (§18.1.3)",
        columns,
        rows,
    )
    .into()
}

fn score_changes(case: &Case) -> Block {
    let row = |change: &ScoreChange| {
        let event = match case.event(&change.event) {
            Some(_) => case.event_tag(&change.event),
            None => "deleted".into(),
        };
        row![
            change.when(),
            change.author(),
            event,
            change.score_label(),
            change.movement()
        ]
    };
    let columns = Column::texts([
        ("When", 2.0),
        ("Who", 1.6),
        ("Event", 0.8),
        ("Score", 2.2),
        ("Change", 4.0),
    ]);
    let changes = case
        .scenario
        .score_changes
        .iter()
        .filter(|_| case.study.session.report_score_changes);
    Table::new("Who changed which score", columns, changes.map(row)).into()
}

fn conflicts(level: u8, conflicts: &List<Conflict>) -> Vec<Block> {
    let row = |conflict: &Conflict| {
        let sides = [
            conflict.kind.label().into(),
            named("Kept", &conflict.kept),
            named("Other", &conflict.other),
        ];
        let effect = if reach(conflict) == Reach::Words {
            "none"
        } else {
            "provisional"
        };
        row![&conflict.place, lines(sides), effect]
    };
    let columns = Column::texts([
        ("Where", 3.0),
        ("Conflict", 5.0),
        ("Effect on results", 1.5),
    ]);
    let table = Table::new(
        "What two copies of the study disagree on",
        columns,
        conflicts.iter().map(row),
    );
    Block::section(
        Block::heading(level, "Unsettled merge conflicts"),
        [table.into()],
    )
}

/// Follows the scenario's worksheets.
pub fn scenario(case: &Case) -> Vec<Block> {
    let origins = case
        .scenario
        .origins
        .iter()
        .map(|origin| match origin.taken {
            Some(date) => format!("{}, taken on {date}.", origin.label()),
            None => format!("{}.", origin.label()),
        });
    let sections = [
        ("Work reused from other studies", Block::list(origins)),
        ("Operators' time estimates", estimates(case)),
        ("Record of changed scores", score_changes(case)),
    ];
    let sections = sections
        .into_iter()
        .flat_map(|(title, body)| Block::section(Block::heading(2, title), [body]));
    sections
        .chain(conflicts(2, &case.scenario.conflicts))
        .collect()
}

/// Of the above, what a reader must know to trust the result.
pub fn for_the_client(case: &Case) -> Vec<Block> {
    let origins = case
        .scenario
        .origins
        .iter()
        .map(|origin| format!("{}.", origin.label()));
    [
        Block::section(
            Block::heading(2, "Work reused from other studies"),
            [Block::list(origins)],
        ),
        Block::section(
            Block::heading(2, "Record of changed scores"),
            [score_changes(case)],
        ),
    ]
    .concat()
}

/// Follows the last scenario.
pub fn study(study: &Study) -> Vec<Block> {
    let library = &study.session.library;
    let entry = Block::facts([
        ("Facility family", shown(library.facility_family)),
        ("Facility type", shown(library.facility_type)),
        ("Hazard situations", library.hazards_text()),
        ("Lessons learned", library.lessons.to_string()),
    ]);
    let mut blocks = Block::section(
        Block::heading(1, "Library entry and lessons learned"),
        [entry],
    );
    blocks.extend(conflicts(1, &study.session.conflicts));
    blocks
}
