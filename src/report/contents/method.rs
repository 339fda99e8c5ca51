//! The methods that the study used, and those of our defaults that came into play.

use super::{Case, Study, words::required};
use crate::{
    analysis::{
        methods_used::uses_petro_hra,
        reduction::{COMBINING_RULE, RANKING_RULE},
        uncertainty::{JUDGED_RANGE_IS, JudgedRange, PERCENTILES_ARE},
    },
    model::{GUIDELINE, PROGRAM, significant},
    report::{
        document::Block,
        table::{Column, Table, row},
        text::Text,
    },
    templates::petro_hra::tables,
};

fn petro_hra() -> String {
    format!(
        "Petro-HRA estimates how likely operators are to fail at a safety action once an accident has begun. The human \
         error probability (HEP) of a failure event is the nominal {} times one multiplier for each of nine \
         performance shaping factors (PSFs), held between {} and 1.",
        tables().nominal,
        significant(tables().floor, 3)
    )
}

const TREES: &str = "An event tree combines the failure events, and the failure probability of a scenario is the sum over its failed end states.";
const NUMBERS: &str = "Results are calculated in full and printed to three significant digits, percentiles to two and steps of a working to five. \
    A number below 0.0001 is written with its power of ten, so that 2e-5 is 0.00002.";

/// A default of ours, and whether a scenario made use of it.
type OurDefault = (&'static str, fn(&Case) -> bool);

const DEFAULTS: [OurDefault; 4] = [
    (
        "A PSF that has not been scored counts as 1, and every result built on it is marked provisional.",
        |case| {
            case.scenario
                .events
                .iter()
                .filter_map(|event| event.worksheet())
                .any(|sheet| sheet.unscored().next().is_some())
        },
    ),
    (
        "The time margins that separate the suggested Time levels are 5 %, 25 % and 50 %; only the last is the guideline's.",
        |case| uses_petro_hra(case.scenario) && case.schedule.suggestion.is_some(),
    ),
    (
        "The least dependence for a third or later failure counts the human events in one unbroken run of failures.",
        |case| {
            case.solution
                .branches
                .iter()
                .any(|branch| branch.follows_human_failure)
        },
    ),
    (
        "Fault trees are solved exactly, with a repeated event counted once. The sum of the cut sets is shown beside the result.",
        |case| !case.scenario.gates.is_empty(),
    ),
];

/// The full edition states these beside the results that they bear on.
const STATED_HERE_FOR_THE_CLIENT: [OurDefault; 4] = [
    (JUDGED_RANGE_IS, |case| {
        JudgedRange::of_total(case.scenario, case.solution)
            .ends()
            .is_some()
    }),
    (PERCENTILES_ARE, |case| {
        case.sampled
            .as_ref()
            .and_then(|sampled| sampled.total)
            .is_some_and(|total| total.has_spread())
    }),
    (RANKING_RULE, |case| super::reduction::is_ranked(case)),
    (COMBINING_RULE, |case| {
        case.measures
            .iter()
            .filter(|(measure, _)| measure.chosen)
            .count()
            > 1
    }),
];

pub fn blocks(study: &Study, cases: &[Case]) -> Vec<Block> {
    let session = study.session;
    let is_petro_hra = study.methods.petro_hra;
    let has_events = session
        .scenarios
        .iter()
        .any(|scenario| !scenario.events.is_empty());
    let outline = [
        if is_petro_hra {
            petro_hra()
        } else {
            String::new()
        },
        if has_events { TREES } else { "" }.into(),
        NUMBERS.into(),
    ];
    let others = study.methods.sheets.iter().map(|sheet| sheet.about());
    let others =
        others.map(|about| row![&about.title, &about.purpose, &about.limits, &about.source]);
    let columns = Column::texts([
        ("Method", 1.2),
        ("Used for", 2.0),
        ("Limits", 2.5),
        ("Source", 2.5),
    ]);
    let caption = if is_petro_hra {
        "Methods used besides Petro-HRA"
    } else {
        "Methods used"
    };
    let is_another_edition = is_petro_hra && &*session.guideline != GUIDELINE;
    let sections = format!(
        "A § number refers to {GUIDELINE}, from which only the checks and the rules for trees are taken."
    );
    let for_client = STATED_HERE_FOR_THE_CLIENT
        .iter()
        .filter(|_| study.is_for_client());
    let defaults = DEFAULTS
        .iter()
        .chain(for_client)
        .filter(|(_, is_used)| cases.iter().any(is_used));
    let defaults = Block::list(defaults.map(|(text, _)| *text));
    vec![
        Block::paragraph(Text::join(outline, " ")),
        Table::new(caption, columns, others)
            .among_the_findings()
            .into(),
        Block::facts([
            (
                "Method edition",
                Text::from(if is_petro_hra {
                    format!("{GUIDELINE}. A § number refers to it.")
                } else {
                    String::new()
                }),
            ),
            (
                "Study begun under",
                if is_another_edition {
                    (&session.guideline).into()
                } else {
                    Text::default()
                },
            ),
            ("Calculated with", PROGRAM.into()),
            ("Departures from the method", required(&session.departures)),
        ]),
        Block::small(if is_petro_hra {
            String::new()
        } else {
            study.in_full_only(sections)
        }),
        Block::paragraph(if defaults.is_empty() {
            ""
        } else {
            "Where the method gives no rule, these defaults were applied:"
        }),
        defaults,
    ]
}
