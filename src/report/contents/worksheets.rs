//! Step 6: the overview of all HEPs, and the §6.5 worksheet of each event.

use super::{
    Case, methods as other_methods, team,
    words::{capitalised, lines, required, required_section, reservations, shown, signs},
};
use crate::{
    analysis::{methods_used::uses_petro_hra, overview::modelled},
    methods::{self, Quantity},
    model::{Choice, Event, Level, Method, Psf, Rating, Worksheet},
    report::{
        diagram::{Bar, BarChart, Scale},
        document::{Block, Tone},
        table::{Column, Table, row},
        text::Text,
    },
    templates::petro_hra::{grade, tables},
};

const FEW_EVENTS: usize = 8;

pub fn section(case: &Case) -> Vec<Block> {
    let events = case
        .scenario
        .events
        .iter()
        .zip(&case.solution.events)
        .enumerate();
    // A short overview shares its page with the first worksheet.
    let shares_page = events.len() <= FEW_EVENTS;
    let sheets = events.flat_map(|(index, (event, quantity))| {
        worksheet(case, event, quantity, index > 0 || !shares_page)
    });
    required_section(
        Block::heading_at(2, "Quantification", case.part("worksheets")).on_new_page_if(
            shares_page
                && case
                    .scenario
                    .events
                    .at(0)
                    .is_some_and(|first| first.worksheet().is_some()),
        ),
        [overview(case)].into_iter().chain(sheets),
    )
}

/// One after the other, for the client's appendix.
pub fn all(case: &Case) -> Vec<Block> {
    let events = case.scenario.events.iter().zip(&case.solution.events);
    // A given value has no working, and the table of events holds it with its source.
    let assessed = events.filter(|(event, _)| {
        event.governing() != Method::Given || event.sources().nth(1).is_some()
    });
    Block::section(
        Block::heading_at(2, "Worksheets", case.part("worksheets")),
        assessed.flat_map(|(event, quantity)| worksheet(case, event, quantity, false)),
    )
}

pub fn overview(case: &Case) -> Block {
    let mut chart = BarChart::new("Probability", Scale::Log);
    let mut human = case.scenario.events.iter().filter(|event| !event.hardware);
    if uses_petro_hra(case.scenario) && human.all(|event| event.worksheet().is_some()) {
        chart = chart.marker(tables().nominal, "Nominal HEP");
    }
    for (event, quantity) in modelled(case.scenario, case.solution) {
        chart.bar(
            case.event_name(&event.id),
            Bar::new(quantity.value.unwrap_or(0.0), quantity.shown()),
        );
    }
    chart
        .figure(
            case.study
                .marked("Probability of each failure event, before any dependence"),
            case.study.columns,
        )
        .into()
}

fn worksheet(case: &Case, event: &Event, quantity: &Quantity, own_page: bool) -> Vec<Block> {
    let session = case.study.session;
    let name = case
        .study
        .marked(if event.hardware { "Probability" } else { "HEP" });
    let working = if event.governing() == Method::Given {
        quantity.working.clone()
    } else {
        signs(&quantity.working)
    };
    let result = Text::bold(format!("{name}: {}", quantity.shown()))
        .then(format!("  ({})", event.governing()));
    let result = lines([
        result,
        quantity
            .value
            .map(|_| capitalised(&working))
            .unwrap_or_default()
            .into(),
    ]);
    let others = event
        .sources()
        .filter(|method| *method != event.governing())
        .filter_map(|method| {
            let other = methods::quantify(session, case.scenario, event, method)
                .or_else(|| case.solution.gate(event.fault_tree.as_ref()?).cloned())?;
            Some(format!("{method}: {}", other.shown()))
        });
    let tree = event
        .fault_tree
        .as_ref()
        .map(|gate| Text::link("Drawn with its cut sets", case.anchor("gate", gate)));
    let sheet = event.worksheet().or_else(|| event.petro_hra.clone());
    let study = Text::join(
        [
            &*session.facility,
            case.scenario.label(),
            &shown(session.date),
            &session.analysts,
        ],
        "; ",
    );
    let mut blocks = vec![
        Block::heading_at(
            3,
            case.event_name(&event.id),
            case.anchor("event", &event.id),
        )
        .on_new_page_if(own_page && sheet.is_some()),
        Block::Callout(Tone::Result, result),
    ];
    blocks.extend(reservations(quantity));
    blocks.push(Block::facts([
        (
            "In the event tree",
            shown(
                case.solution
                    .most_dependent(&event.id)
                    .map(|branch| signs(&branch.working)),
            )
            .into(),
        ),
        ("Failure", Text::from(&event.description)),
        (
            "Task step",
            event
                .task
                .as_ref()
                .map(|id| case.task_link(id))
                .unwrap_or_default(),
        ),
        ("Potential errors", case.errors_of(&event.id, "; ")),
        ("Fault tree", tree.unwrap_or_default()),
        ("Cross-checks, not counted", lines(others)),
        (
            "Study",
            if sheet.is_some() {
                case.study.in_full_only(study)
            } else {
                Text::default()
            },
        ),
    ]));
    blocks.extend(sheet.map(|sheet| ratings(case, event, &sheet).into()));
    blocks.extend(team::event(case, event));
    blocks.extend(other_methods::event(case, event));
    blocks
}

fn ratings(case: &Case, event: &Event, sheet: &Worksheet) -> Table {
    let unrated = Rating::default();
    let rows = Psf::ALL.iter().map(|&psf| {
        let rating = sheet.rating(psf).unwrap_or(&unrated);
        let level = Text::from(shown(rating.level)).or("not scored");
        let level = if rating.unconfirmed {
            level.then(" (copied, not confirmed)")
        } else {
            level
        };
        let doubts = Text::join(rating.doubts().map(|level| level.label()), " or ");
        let doubts = super::words::named("Could also be", doubts);
        let multiplier = rating
            .level
            .and_then(|level| grade(psf, level))
            .map(|grade| signs(&grade.multiplier.to_string()));
        let multiplier = Text::from(multiplier.unwrap_or("(×1)".into()));
        let why = if rating.level.is_some() {
            required(&rating.why)
        } else {
            (&rating.why).into()
        };
        let outdated = rating
            .outdated_reason()
            .map(|was| Text::bold(format!("Written for {was}:")).then(" "));
        let reasons = lines(
            [outdated.unwrap_or_default().then(why), doubts]
                .into_iter()
                .chain([case.cite_all(&rating.cites)]),
        );
        let counts = rating
            .level
            .is_some_and(|level| level.standing() != Level::Nominal);
        let stressed = |text: Text| if counts { text.emboldened() } else { text };
        let mut row = row![
            stressed(psf.short().into()),
            stressed(level),
            stressed(multiplier),
            reasons
        ];
        row.shaded = counts;
        row
    });
    let columns = [
        Column::text("PSF", 1.9),
        Column::text("Level", 1.5),
        Column::number("Multiplier", 0.9),
        Column::text("Substantiation", 6.8),
    ];
    let role = if event.governing() == Method::PetroHra {
        ""
    } else {
        ", as a cross-check"
    };
    Table::new(
        format!("PSF summary worksheet of {}{role}", case.tag(&event.id)),
        columns,
        rows,
    )
}
