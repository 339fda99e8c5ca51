//! What each sheet of the workbook holds.

use rustc_hash::FxHashMap;

use super::WorkbookTab;
use crate::{
    analysis::{
        acceptance::Acceptance,
        evidence::Dossier,
        methods_used::MethodsUsed,
        reduction::Appraiser,
        status::Status,
        timeline::schedule,
        trees::{Solution, solve},
        uncertainty::{Line, PERCENTILES_ARE, Percentiles, lines, sample},
    },
    exchange::{
        ILLUSTRATIVE, PROGRAM, results,
        table::{Cell, Rows, cells},
        tasks::FIELDS,
    },
    methods::Distribution,
    model::{Choice, Estimate, GUIDELINE, Id, Psf, Scenario, Seconds, Session, Task},
    templates::{
        error_mode,
        petro_hra::{Multiplier, grade},
    },
};

/// A scenario with its results.
struct Solved<'a> {
    session: &'a Session,
    scenario: &'a Scenario,
    solution: Solution,
}

pub fn all(session: &Session, status: &Status) -> Vec<WorkbookTab> {
    let solved = session.scenarios.iter().map(|scenario| Solved {
        session,
        scenario,
        solution: solve(session, scenario),
    });
    let solved: Vec<Solved> = solved.collect();
    let mut titles: FxHashMap<&str, usize> = FxHashMap::default();
    for scenario in session.scenarios.iter() {
        *titles.entry(scenario.label()).or_default() += 1;
    }
    let sheet = |name, headings: &str, rows: fn(&Solved) -> Rows| {
        let of_scenario = |one: &Solved| {
            let scenario = match one.scenario.label() {
                title if titles.get(title) == Some(&1) => Cell::from(title),
                title => Cell::from(format!("{title} ({})", one.scenario.id)),
            };
            rows(one)
                .into_iter()
                .map(move |row| [vec![scenario.clone()], row].concat())
        };
        let headings = std::iter::once("Scenario")
            .chain(headings.split('|'))
            .map(String::from)
            .collect();
        WorkbookTab {
            name,
            headings,
            rows: solved.iter().flat_map(of_scenario).collect(),
        }
    };
    let fields = FIELDS.map(|field| field.heading).join("|");
    vec![
        study(session, status, &solved),
        sheet(
            "Results",
            "Kind|Id|Title|Probability|Provisional|Frequency per year|Failed|Severity|Working|Remarks|Illustrative|Value",
            |one| results::rows(one.session, one.scenario, &one.solution),
        ),
        sheet("Tasks", &format!("Step no.|Description|{fields}"), tasks),
        sheet(
            "Errors",
            "Task step|Guideword|Error|Consequence|Effect|Recovery|Recovery potential|Analysed further|PSFs|Events|Note",
            errors,
        ),
        sheet(
            "Worksheets",
            "Event|PSF|Level|Multiplier|Substantiation|Evidence|HEP of the event|Provisional",
            worksheets,
        ),
        sheet(
            "Timeline",
            "What|Who|Start likely (s)|Duration low (s)|Duration likely (s)|Duration high (s)|End low (s)|End likely (s)|End high (s)|Provisional|Remarks",
            timeline,
        ),
        sheet(
            "Actions",
            "Kind|What|Details|Owner|Status|Failure probability before|Failure probability after|Provisional|Due",
            actions,
        ),
        sheet(
            "Uncertainty",
            "Kind|Id|Title|Probability|Provisional|Judged low|Judged high|Mean|5th percentile|Median|95th percentile|Distribution|Remarks",
            uncertainty,
        ),
    ]
}

fn study(session: &Session, status: &Status, solved: &[Solved]) -> WorkbookTab {
    let mut rows = vec![cells!["Title", &session.title]];
    if session.illustrative {
        rows.push(cells!["Status", ILLUSTRATIVE]);
    }
    rows.extend(
        status
            .draft_because
            .map(|why| cells!["Status", "Draft", why]),
    );
    let [approved, lapsed] = status.approval.in_words(&session.review.approver);
    rows.push(cells!["Approval", approved, lapsed]);
    for Solved {
        scenario, solution, ..
    } in solved
    {
        let failure = &solution.failure;
        let what = format!("Failure probability: {}", scenario.label());
        let mark = failure
            .is_provisional()
            .then(|| format!("Provisional: {}", failure.flags.gaps.join("; ")));
        rows.push(cells![
            what,
            failure.value.map_or("no result".into(), Cell::from),
            mark
        ]);
        let chosen = Appraiser::new(session, scenario, solution).chosen();
        rows.extend(
            Acceptance::of(scenario, solution, chosen.as_ref()).map(|held| {
                cells![
                    format!("Acceptance criterion: {}", scenario.label()),
                    held.shown(),
                    &scenario.criterion.source
                ]
            }),
        );
    }
    rows.extend([
        cells!["Facility", &session.facility],
        cells!["Client", &session.client],
        cells!["Date", session.date.map(|date| date.to_string())],
        cells!["Analysts", &session.analysts],
        cells![
            "Method",
            MethodsUsed::of(session).named(session.guideline.or(GUIDELINE))
        ],
        cells!["Program", PROGRAM],
    ]);
    WorkbookTab {
        name: "Study",
        headings: ["Item", "Value", "Remarks"].map(String::from).into(),
        rows,
    }
}

fn uncertainty(
    Solved {
        session,
        scenario,
        solution,
    }: &Solved,
) -> Rows {
    let sampled = sample(session, scenario, solution);
    let row = |line: Line<'_>| {
        let mut row = match line.event {
            Some(event) => cells!["event", &event.id, event.label()],
            None => cells!["scenario", &scenario.id, scenario.label()],
        };
        let [low, high] = line.judged.ends().map_or([None; 2], |ends| ends.map(Some));
        row.extend(cells![
            line.result.value,
            line.result.is_provisional(),
            low,
            high
        ]);
        let rounded = |value: f64| Percentiles::figure(value).parse::<f64>().ok();
        let figures = line.percentiles.map_or([None; 4], |one| {
            [one.mean, one.p5, one.median, one.p95].map(rounded)
        });
        row.extend(figures.map(Cell::from));
        row.push(line.distribution.map(Distribution::name).into());
        if line.event.is_none() {
            let judged = format!(
                "Judged range: {}.",
                line.judged.shown(line.result.is_provisional())
            );
            let remarks = [
                Some(judged),
                Some(PERCENTILES_ARE.into()),
                sampled.caveat(scenario),
            ];
            row.push(
                remarks
                    .into_iter()
                    .flatten()
                    .collect::<Vec<String>>()
                    .join(" ")
                    .into(),
            );
        }
        row
    };
    lines(scenario, solution, Some(&sampled))
        .into_iter()
        .map(row)
        .collect()
}

fn tasks(Solved { scenario, .. }: &Solved) -> Rows {
    let row = |number: &str, mut task: Task| {
        let mut row = cells![number, &task.title];
        row.extend(
            FIELDS
                .iter()
                .map(|field| Cell::from(&*(field.of)(&mut task))),
        );
        row
    };
    let goal = Task {
        title: scenario.goal.clone(),
        plan: scenario.plan.clone(),
        ..Task::default()
    };
    let goal = (goal != Task::default()).then(|| row("0", goal));
    goal.into_iter()
        .chain(
            scenario
                .outline()
                .iter()
                .map(|step| row(&step.number, step.task.clone())),
        )
        .collect()
}

fn errors(
    Solved {
        scenario, solution, ..
    }: &Solved,
) -> Rows {
    let steps = scenario.outline_index();
    let guideword =
        |id: &Id| error_mode(id).map_or_else(|| Cell::from(id), |mode| Cell::from(&mode.title));
    let rows = scenario.errors.iter().map(|error| {
        cells![
            error
                .task
                .as_ref()
                .and_then(|id| steps.get(id))
                .map(|step| step.label()),
            error.mode.as_ref().map(guideword),
            &error.description,
            &error.consequence,
            error.effect.map(Choice::label),
            &error.recovery,
            error.recovery_potential.map(Choice::label),
            error.analyse.map(Choice::label),
            error.influences(),
            error
                .events
                .iter()
                .map(|id| solution.label(id))
                .collect::<Vec<_>>()
                .join("\n"),
            &error.note,
        ]
    });
    rows.collect()
}

fn worksheets(
    Solved {
        session,
        scenario,
        solution,
    }: &Solved,
) -> Rows {
    let dossier = Dossier::of(session, scenario);
    let mut rows = Vec::new();
    for (event, result) in scenario.events.iter().zip(&solution.events) {
        let Some(sheet) = event.worksheet() else {
            continue;
        };
        for &psf in Psf::ALL {
            let rating = sheet.rating(psf).cloned().unwrap_or_default();
            let multiplier = rating
                .level
                .and_then(|level| grade(psf, level))
                .map(|grade| match grade.multiplier {
                    Multiplier::Times(factor) => Cell::from(factor),
                    Multiplier::Certain => Cell::from("HEP = 1"),
                });
            let level = rating.level.map_or("not scored", Choice::label);
            let cited = rating
                .cites
                .iter()
                .filter_map(|citation| dossier.get(citation));
            rows.push(cells![
                event.label(),
                psf.label(),
                format!(
                    "{level}{}",
                    if rating.unconfirmed {
                        " (not confirmed)"
                    } else {
                        ""
                    }
                ),
                multiplier,
                rating
                    .outdated_reason()
                    .map(|was| format!("Written for {was}: "))
                    .unwrap_or_default()
                    + &rating.why,
                cited
                    .map(|evidence| format!("{}: {}", evidence.source, evidence.text))
                    .collect::<Vec<_>>()
                    .join("\n"),
                result.value,
                result.is_provisional(),
            ]);
        }
    }
    rows
}

fn timeline(Solved { scenario, .. }: &Solved) -> Rows {
    let schedule = schedule(scenario);
    let times = |time: Option<Estimate>| {
        [Estimate::low, Estimate::likely, Estimate::high]
            .map(|part| Cell::from(time.map(part).map(Seconds::get)))
    };
    let row = |head: Vec<Cell>, duration, end, provisional: bool, remarks: &[&str]| {
        let remarks: Vec<&str> = remarks
            .iter()
            .copied()
            .filter(|remark| !remark.is_empty())
            .collect();
        [
            &head[..],
            &times(duration),
            &times(end),
            &[provisional.into(), remarks.join("; ").into()],
        ]
        .concat()
    };
    let open = !schedule.gaps.is_empty();
    let mut rows = Vec::new();
    let when = |holds: bool, remark| if holds { remark } else { "" };
    for (bar, step) in schedule.bars.iter().zip(scenario.timeline.steps.iter()) {
        let origin = format!("duration {}", bar.duration.origin());
        let remarks = [
            &origin,
            when(bar.critical, "critical"),
            when(bar.effect, "the plant's response"),
            when(bar.optional, "optional"),
            &step.note,
        ];
        let head = cells![&bar.title, &bar.who, bar.start.likely().get()];
        rows.push(row(
            head,
            bar.duration.estimate(),
            Some(bar.end),
            open,
            &remarks,
        ));
    }
    let mut total = |what: &str, time: Option<Estimate>, provisional, remark: &str| {
        rows.extend(time.map(|_| row(cells![what, "", ""], None, time, provisional, &[remark])));
    };
    total(
        "First cue",
        schedule.first_cue.estimate(),
        false,
        &scenario.timeline.cue,
    );
    let suggestion = schedule
        .suggestion
        .as_ref()
        .map(|one| format!("Suggested Time level: {}. {}", one.level, one.why));
    total(
        "Time required",
        schedule.required,
        open,
        &Vec::from_iter(schedule.gaps.iter().cloned().chain(suggestion)).join("; "),
    );
    total(
        "Time available",
        schedule.available.map(Estimate::exactly),
        false,
        &scenario.timeline.basis,
    );
    rows
}

fn actions(
    Solved {
        session,
        scenario,
        solution,
    }: &Solved,
) -> Rows {
    let due = |due: Option<crate::model::Date>| due.map(|due| due.to_string()).unwrap_or_default();
    let measures = Appraiser::new(session, scenario, solution)
        .ranked()
        .into_iter()
        .map(|(measure, gain)| {
            let kind = measure
                .kind
                .map_or("Measure".into(), |kind| format!("Measure ({kind})"));
            cells![
                kind,
                measure.label(),
                &measure.description,
                &measure.owner,
                measure.status.label(),
                gain.before,
                gain.after,
                gain.provisional,
                due(measure.due)
            ]
        });
    let actions = scenario.actions.iter().map(|action| {
        cells![
            "Action",
            &action.text,
            &action.outcome,
            &action.owner,
            if action.done { "done" } else { "open" },
            "",
            "",
            "",
            due(action.due)
        ]
    });
    let assumptions = scenario
        .assumptions
        .iter()
        .map(|one| cells!["Assumption", &one.text, &one.basis, "", one.status.label()]);
    measures.chain(actions).chain(assumptions).collect()
}
