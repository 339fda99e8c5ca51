//! Quality assurance: the review, the sign-off, and where each item that §8 requires is found.

use super::{
    Case, Study,
    words::{required, shown},
};
use crate::{
    model::{Rating, Scenario, is_default},
    report::{
        document::Block,
        table::{Column, Table, TableRow, row},
        text::{Anchor, Text},
    },
};

/// Who approved and when. An approval of other results than these says so.
pub fn approval(study: &Study) -> Text {
    let [given, lapsed] = study.approval.in_words(&study.session.review.approver);
    Text::join([given.into(), Text::bold(lapsed)], " ")
}

pub fn chapter(study: &Study, cases: &[Case]) -> Vec<Block> {
    let columns = Column::texts([
        ("The guideline asks for", 5.0),
        ("See", 3.0),
        ("On record", 2.5),
    ]);
    let mut blocks = [
        vec![Block::heading(1, "Quality assurance")],
        self::review(study),
    ]
    .concat();
    // The list is Petro-HRA's own.
    if !study.methods.petro_hra {
        return blocks;
    }
    blocks.extend([
        Block::heading(2, "Required contents"),
        Table::new(
            "What §8 of the guideline requires",
            columns,
            of_study(study)
                .into_iter()
                .chain(of_scenarios(cases))
                .chain([of_dependence(cases)]),
        )
        .into(),
        Block::small(if cases.len() > 1 {
            "Each scenario has the same sections; the links lead to the first scenario's."
        } else {
            ""
        }),
    ]);
    blocks
}

pub fn review(study: &Study) -> Vec<Block> {
    let review = &study.session.review;
    vec![
        Block::heading_at(2, "Review and approval", Anchor::new("review")),
        Block::facts([
            ("Reviewer", required(&review.reviewer)),
            ("Reviewed on", shown(review.date).into()),
            ("Comments", (&review.comments).into()),
            ("Changes made", required(&review.changes)),
            ("Approval", approval(study)),
        ]),
    ]
}

fn of_dependence(cases: &[Case]) -> TableRow {
    let mut reasons: Vec<bool> = Vec::new();
    for case in cases {
        let main_line = case.scenario.main_line();
        let branches = main_line.flatten().into_iter().zip(&case.solution.branches);
        reasons.extend(
            branches
                .filter(|(_, result)| result.follows_human_failure)
                .map(|((_, branch), _)| !branch.why.is_empty()),
        );
    }
    let state = match reasons.iter().filter(|is_given| !**is_given).count() {
        _ if reasons.is_empty() => "not needed: no human failure follows another".into(),
        0 => "yes".into(),
        lacking => Text::bold(format!(
            "not recorded for {lacking} of {} events",
            reasons.len()
        )),
    };
    let section = "Human error model";
    row![
        "The rationale for dependence",
        cases.first().map_or(section.into(), |case| Text::link(
            section,
            case.part("model")
        )),
        state
    ]
}

fn of_study(study: &Study) -> [TableRow; 8] {
    let session = study.session;
    let items = [
        (
            "Scope and boundaries",
            "Scope",
            "scope",
            session.scope.is_empty(),
        ),
        (
            "Limitations",
            "Scope",
            "scope",
            session.limitations.is_empty(),
        ),
        (
            "Uncertainties",
            "Scope",
            "scope",
            session.uncertainties.is_empty(),
        ),
        (
            "Departures from the method",
            "Method",
            "method",
            session.departures.is_empty(),
        ),
        (
            "How the data were collected",
            "Data",
            "data",
            session.data_collection.is_empty(),
        ),
        (
            "How the data were analysed",
            "Data",
            "data",
            session.data_analysis.is_empty(),
        ),
        (
            "References to the documents used",
            "References",
            "documents",
            session.documents.is_empty(),
        ),
        (
            "Review by a senior analyst or the client",
            "Review and approval",
            "review",
            session.review.reviewer.is_empty(),
        ),
    ];
    items.map(|(what, section, key, absent)| {
        row![
            what,
            Text::link(section, Anchor::new(key)),
            if absent {
                Text::bold("not recorded")
            } else {
                "yes".into()
            }
        ]
    })
}

/// What is required, the title and key of its section, and whether a scenario lacks it.
type Requirement = (
    &'static str,
    &'static str,
    &'static str,
    fn(&Scenario) -> bool,
);

const OF_SCENARIOS: [Requirement; 12] = [
    ("The scenario", "Description", "description", |one| {
        one.summary.is_empty() && one.description.is_empty()
    }),
    (
        "Its context in the QRA",
        "Description",
        "description",
        |one| one.qra_context.is_empty(),
    ),
    ("Assumptions", "Assumptions", "assumptions", |one| {
        one.assumptions.is_empty()
    }),
    ("The task analysis", "Task analysis", "tasks", |one| {
        one.tasks.is_empty()
    }),
    (
        "The rationale for the timing",
        "Timeline",
        "timeline",
        |one| one.timeline.basis.is_empty(),
    ),
    ("The failure events", "Human error model", "model", |one| {
        one.events.is_empty()
    }),
    (
        "Event or fault trees",
        "Human error model",
        "model",
        |one| one.events.is_empty(),
    ),
    (
        "PSF worksheets, calculations and results",
        "Quantification",
        "worksheets",
        |one| one.events.is_empty(),
    ),
    (
        "The evidence for each level that changes an HEP",
        "Quantification",
        "worksheets",
        lacks_reasons,
    ),
    (
        "Supporting qualitative analyses",
        "Workshop record",
        "evidence",
        |one| {
            one.notes.is_empty()
                && one.interviews.is_empty()
                && one.observations.is_empty()
                && is_default(&one.aids)
        },
    ),
    (
        "The reasonableness check",
        "Reasonableness check",
        "check",
        |one| one.events.is_empty(),
    ),
    (
        "Recommendations for error reduction",
        "Error reduction",
        "reduction",
        |one| one.measures.is_empty(),
    ),
];

fn lacks_reasons(scenario: &Scenario) -> bool {
    let unexplained = |rating: &Rating| {
        let counts = rating
            .level
            .is_some_and(|level| level.is_negative() || level.is_positive());
        counts && rating.why.is_empty() && rating.cites.is_empty()
    };
    let mut sheets = scenario.events.iter().filter_map(|event| event.worksheet());
    scenario.events.is_empty()
        || sheets.any(|sheet| {
            sheet.unscored().next().is_some()
                || sheet.ratings().any(|(_, rating)| unexplained(rating))
        })
}

fn of_scenarios(cases: &[Case]) -> [TableRow; 12] {
    OF_SCENARIOS.map(|(what, section, key, lacks)| {
        let lacking = cases.iter().filter(|case| lacks(case.scenario)).count();
        let state = match lacking {
            _ if lacking == cases.len() => Text::bold("not recorded"),
            0 => "yes".into(),
            _ => Text::bold(format!(
                "not recorded in {lacking} of {} scenarios",
                cases.len()
            )),
        };
        row![
            what,
            cases
                .first()
                .map_or(section.into(), |case| Text::link(section, case.part(key))),
            state
        ]
    })
}
