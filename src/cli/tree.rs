//! `hra tree`: solves the trees of an Open-PSA model.

use std::{
    io::{IsTerminal, Write},
    path::PathBuf,
    time::Instant,
};

use serde_json::{Value, json};

use crate::{
    analysis::trees::{FaultTreeAnalysis, FaultTrees, Importance, LISTED_CUT_SETS, Limit},
    exchange::{
        open_psa::{self, Source},
        results,
    },
    methods::Quantity,
    model::{AnyError, Id, parse_number, significant},
    store,
    text_layout::text::clip,
};

/// Why a text is not a mission time.
#[derive(Debug, thiserror::Error)]
pub(super) enum HoursError {
    #[error(transparent)]
    Number(#[from] crate::model::NumberError),
    #[error("give 0 hours or more")]
    Negative,
}

/// The arguments of `hra tree`.
#[derive(Debug, Default, clap::Args)]
pub struct Args {
    /// An Open-PSA file, or several that together are one model
    #[arg(required = true, value_name = "MODEL.xml")]
    pub models: Vec<PathBuf>,
    /// Print JSON, at full precision
    #[arg(long)]
    pub json: bool,
    /// Also give the rare-event figure and the most probable minimal cut sets (100, or --cut-sets=N)
    #[arg(long, value_name = "N", num_args = 0..=1, require_equals = true)]
    pub cut_sets: Option<Option<usize>>,
    /// Also give each basic event's importance
    #[arg(long)]
    pub importance: bool,
    /// The value of <system-mission-time>
    #[arg(long, value_name = "HOURS", value_parser = hours)]
    pub mission_time: Option<f64>,
}

pub(super) fn hours(text: &str) -> Result<f64, HoursError> {
    Some(parse_number(text)?)
        .filter(|hours| *hours >= 0.0)
        .ok_or(HoursError::Negative)
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<(), AnyError> {
    let source = |path: &PathBuf| {
        store::read(path).map(|bytes| Source {
            name: path.display().to_string(),
            bytes,
        })
    };
    let sources = args
        .models
        .iter()
        .map(source)
        .collect::<Result<Vec<_>, _>>()?;
    let model = open_psa::read(&sources, args.mission_time)?;
    if let Some(incomplete) = model.incomplete.clone() {
        return Err(incomplete.into());
    }
    let trees = model.fault_trees(Limit::BATCH);

    let mut progress = ProgressLine::new();
    let tops =
        trees.probabilities_telling(&model.tops, &mut |gate, spent| progress.show(gate, spent));
    let sequences = model.sequence_values(|gates| {
        trees.probabilities_telling(gates, &mut |gate, spent| progress.show(gate, spent))
    });
    drop(progress);
    write_results(&args, &model, &trees, [&tops, &sequences], out)?;
    let ids = model
        .tops
        .iter()
        .chain(model.sequences.iter().map(|one| &one.id));
    let unsolved = ids
        .zip(tops.iter().chain(&sequences))
        .find(|(_, one)| one.value.is_none());
    let name = sources.first().map_or("", |source| &source.name);
    unsolved.map_or(Ok(()), |(id, open)| {
        Err(store::Error::new(name, format!("`{id}`: {}", open.flags.gaps.join("; "))).into())
    })
}

/// On the terminal, once solving has taken a second.
struct ProgressLine {
    start: Instant,
    is_shown: bool,
}

impl ProgressLine {
    fn new() -> Self {
        Self {
            start: Instant::now(),
            is_shown: false,
        }
    }

    fn show(&mut self, gate: &Id, spent: f64) {
        let seconds = self.start.elapsed().as_secs();
        if seconds > 0 && std::io::stderr().is_terminal() {
            self.is_shown = true;
            eprint!(
                "\r\x1b[KSolving {}: {seconds} s, {:.0} % of its limit of work",
                clip(gate, 30),
                spent * 100.0
            );
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.is_shown {
            eprint!("\r\x1b[K");
        }
    }
}

fn write_results(
    args: &Args,
    model: &open_psa::Model,
    trees: &FaultTrees,
    [tops, sequences]: [&[Quantity]; 2],
    out: &mut dyn Write,
) -> Result<(), AnyError> {
    let listed = args.cut_sets.map(|most| most.unwrap_or(LISTED_CUT_SETS));
    let detail = |top| {
        let wanted = listed.is_some() || args.importance;
        wanted
            .then(|| trees.analyse(top, listed.unwrap_or(0)))
            .flatten()
    };
    let tops = model.tops.iter().zip(tops);
    let sequences = model.sequences.iter().zip(sequences);

    if args.json {
        let entry = |id: &Id, title: &str, result| {
            let title = own_title(id, title);
            results::with_quantity(json!({"id": id, "title": title}), "probability", result)
        };
        let top_events = tops.map(|(id, result)| {
            let mut entry = entry(id, trees.label(id), result);
            detail(id).inspect(|detail| add_detail(&mut entry, detail, args));
            entry
        });
        let sequences = sequences.map(|(sequence, result)| {
            let mut entry = entry(&sequence.id, &sequence.title, result);
            entry["event_tree"] = json!(sequence.event_tree);
            entry
        });
        let all = json!({"top_events": Value::from_iter(top_events), "sequences": Value::from_iter(sequences)});
        return Ok(writeln!(out, "{all:#}")?);
    }
    for (id, result) in tops {
        write_result(out, id, own_title(id, trees.label(id)), result)?;
        if let Some(detail) = detail(id) {
            write_detail(out, &detail, args)?;
        }
    }
    for (sequence, result) in sequences {
        let name = format!("{}, sequence {}", sequence.event_tree, sequence.id);
        write_result(out, &name, own_title(&sequence.id, &sequence.title), result)?;
    }
    Ok(())
}

fn shown(probability: Option<f64>) -> String {
    probability.map_or("no result".into(), |value| match significant(value, 6) {
        rounded if rounded == "1" && value < 1.0 => value.to_string(),
        rounded => rounded,
    })
}

fn own_title<'a>(id: &Id, label: &'a str) -> Option<&'a str> {
    Some(label).filter(|label| !label.is_empty() && **label != **id)
}

fn write_result(
    out: &mut dyn Write,
    name: &str,
    title: Option<&str>,
    result: &Quantity,
) -> std::io::Result<()> {
    let mark = if result.is_provisional() {
        " provisional"
    } else {
        ""
    };

    let title = title.map(|title| format!("  {title}")).unwrap_or_default();
    writeln!(out, "{name}: {}{mark}{title}", shown(result.value))?;
    result
        .caveats()
        .iter()
        .try_for_each(|caveat| writeln!(out, "  Note: {caveat}"))
}

fn add_detail(entry: &mut Value, detail: &FaultTreeAnalysis, args: &Args) {
    if args.cut_sets.is_some() {
        let sets = detail.cut_sets.iter();
        entry["rare_event"] = json!(detail.rare_event.value);
        entry["cut_set_count"] = json!(detail.cut_set_count);
        entry["cut_sets"] = sets
            .map(|set| json!({"events": set.events, "probability": set.probability}))
            .collect();
        entry["notes"] = json!(detail.notes);
    }
    if args.importance {
        let keys = [
            "birnbaum",
            "fussell_vesely",
            "achievement_worth",
            "reduction_worth",
        ];
        let row = |one: &Importance| {
            let mut row = json!({"id": one.event, "probability": one.probability});
            for (key, ratio) in keys.into_iter().zip(one.measures()) {
                row[key] = ratio
                    .finite()
                    .map_or_else(|| json!(ratio.to_string()), Value::from);
            }
            row
        };
        entry["importance"] = detail.importances.iter().map(row).collect();
        entry["definitions"] = keys
            .into_iter()
            .zip(Importance::DEFINITIONS.map(|(_, text)| text))
            .collect();
    }
}

fn write_detail(
    out: &mut dyn Write,
    detail: &FaultTreeAnalysis,
    args: &Args,
) -> std::io::Result<()> {
    if args.cut_sets.is_some() {
        let rare = &detail.rare_event;
        writeln!(
            out,
            "\n  Rare-event approximation: {} ({})",
            shown(rare.value),
            rare.working
        )?;
        writeln!(out, "  Minimal cut sets:")?;
        for set in &detail.cut_sets {
            let events: Vec<&str> = set.events.iter().map(|id| &**id).collect();
            writeln!(
                out,
                "  {:>12}  {}",
                shown(set.probability),
                events.join(", ")
            )?;
        }
        detail
            .notes
            .iter()
            .try_for_each(|note| writeln!(out, "  {note}"))?;
    }
    if args.importance {
        let names = Importance::DEFINITIONS.map(|(name, _)| name);
        writeln!(
            out,
            "\n  {:>10}  {}  Event",
            names[0],
            names[1..].join("  ")
        )?;
        for one in &detail.importances {
            for (name, ratio) in names.into_iter().zip(one.measures()) {
                write!(out, "  {ratio:>width$}", width = name.len().max(10))?;
            }
            writeln!(out, "  {}", one.event)?;
        }
        for (name, definition) in Importance::DEFINITIONS {
            writeln!(out, "  {name}: {definition}.")?;
        }
    }
    writeln!(out)
}
