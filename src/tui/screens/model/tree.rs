//! Step 5: the event tree, drawn and edited.

use crate::{
    methods::Quantity,
    model::{Branch, DEEPEST_BRANCH, EndState, Leg, Scenario},
    text_layout::{
        event_tree::{self, LEGEND, TreeLine},
        text::width,
    },
    tui::{
        command::Command,
        page::{Action, Cell, Context, Layout, Page, Panel, Para, Previews, Row, Tone, Toned},
        screen::Screen,
        screens::model::events,
    },
};

fn row_key(path: &[Leg]) -> String {
    format!("{path:?}")
}

/// Adds a branch at `path`, whose last index may be past the end of its list.
fn adding(command: Command, object: &'static str, path: Vec<Leg>) -> Action {
    let title = command.declaration().help(Some(object));
    Action::new(command, move |workshop| {
        let path = path.clone();
        let list = workshop
            .scenario()
            .main_line()
            .holder_mut(&path)
            .map_or(0, |list| list.len());
        let new: Vec<Leg> = path
            .iter()
            .enumerate()
            .map(|(at, leg)| {
                if at + 1 == path.len() {
                    leg.with_index(leg.index().min(list))
                } else {
                    *leg
                }
            })
            .collect();
        let failed = workshop.scenario().main_line().failed_before(&new);
        events::choose(
            workshop,
            &title,
            "add a branch",
            row_key(&new),
            &failed,
            move |scenario, event| {
                let list = scenario
                    .branches_mut()
                    .holder_mut(&path)
                    .filter(|_| path.len() <= DEEPEST_BRANCH)?;
                list.insert(path.last()?.index(), Branch::of(&event));
                Some(())
            },
        );
    })
    .on(object)
}

fn branch_actions(path: &[Leg], branch: &Branch) -> Option<Vec<Action>> {
    let (last, above) = path.split_last()?;
    let next = [above, &[last.with_index(last.index() + 1)]].concat();
    let mut actions = vec![Action::go(
        Command::Worksheet,
        Screen::Worksheet(branch.event.clone()),
    )];
    if matches!(last, Leg::Recovery(_)) {
        actions.push(adding(Command::AddRecovery, "a recovery", next));
    } else {
        actions.extend([
            adding(Command::Add, "a branch after this one", next),
            adding(
                Command::AddRecovery,
                "a recovery",
                [path, &[Leg::Recovery(usize::MAX)]].concat(),
            ),
            adding(
                Command::AddBeneath,
                "a branch that its failure leads on to",
                [path, &[Leg::Then(usize::MAX)]].concat(),
            ),
        ]);
    }
    actions.push(events::renaming(&branch.event));
    let removed = path.to_vec();
    let moved = path.to_vec();
    let last = *last;
    let above = above.to_vec();
    actions.push(
        Action::delete(move |workshop| {
            if workshop.edit_scenario("remove the branch", |scenario| {
                scenario
                    .branches_mut()
                    .holder_mut(&removed)?
                    .take_at(last.index())
                    .map(drop)
            }) {
                let implied = workshop.scenario().event_tree.branches.is_empty();
                workshop.say(if implied {
                    "With no branch left, the events are taken in series. Delete them under Events."
                } else {
                    "Removed from the tree. The event is kept under Events."
                });
            }
        })
        .on("this branch; its event is kept"),
    );
    actions.extend(Action::moves(move |workshop, by| {
        let mut index = None;
        workshop.edit_scenario("move the branch further", |scenario| {
            scenario
                .branches_mut()
                .holder_mut(&moved)?
                .shift(last.index(), by)
                .map(|new| index = Some(new))
        });
        if let Some(index) = index {
            workshop.select(&row_key(&[&above[..], &[last.with_index(index)]].concat()));
        }
    }));
    Some(actions)
}

/// The widths of the tree's columns.
struct Columns {
    titles: usize,
    chances: usize,
    ends: usize,
    results: usize,
}

impl Columns {
    const ARROW: usize = "-> x ".len();

    /// Numbers are never cut; titles and end states share the rest.
    fn fitting(lines: &[TreeLine], cells: usize) -> Self {
        let widest = |least: usize, of: &dyn Fn(&TreeLine) -> Option<usize>| {
            lines.iter().filter_map(of).fold(least, usize::max)
        };
        let chances = widest("Success".len(), &|line| {
            line.succeeds
                .iter()
                .chain(&line.fails)
                .map(String::len)
                .max()
        });
        let results = widest(1, &|line| Some(line.end.as_ref()?.probability.len()));
        let room = cells.saturating_sub(2 * chances + results + 4);
        let titles = widest(30, &|line| Some(width(&line.lead) + width(&line.title) + 3));
        let ends = widest("End state".len(), &|line| {
            Some(width(&line.end.as_ref()?.name))
        }) + Self::ARROW;
        let ends = ends.min((room * 2 / 5).max(room.saturating_sub(titles)));
        Self {
            titles: (room - ends).min(titles + cells / 8),
            chances,
            ends,
            results,
        }
    }

    fn heading(&self, scenario: &Scenario) -> [Cell; 5] {
        [
            Cell::new(
                self.titles,
                Tone::Strong,
                event_tree::start(scenario, self.titles),
            ),
            Cell::new(self.chances, Tone::Better, "Success"),
            Cell::new(self.chances, Tone::Worse, "Failure"),
            Cell::new(self.ends, Tone::Faint, "End state").led_by(" ".repeat(Self::ARROW)),
            Cell::new(self.results, Tone::Faint, "P"),
        ]
    }

    fn cells(&self, line: &TreeLine) -> Vec<Cell> {
        let chance = |chance: &Option<String>| match chance {
            Some(chance) => Cell::plain(self.chances, chance),
            None => Cell::new(self.chances, Tone::Faint, "─".repeat(self.chances)),
        };
        let title = Cell {
            lead: line.lead.clone(),
            hang: line.hang.clone(),
            is_ruled: true,
            ..Cell::plain(self.titles, &line.title)
        };
        let mut cells = vec![title, chance(&line.succeeds), chance(&line.fails)];
        if let Some(end) = &line.end {
            let (arrow, tone) = if end.failed {
                ("─> x ", Tone::Worse)
            } else {
                ("─>   ", Tone::Better)
            };
            cells.push(Cell::new(self.ends, tone, &end.name).led_by(arrow));
            cells.push(Cell::new(self.results, tone, &end.probability));
        }
        cells
    }
}

/// Each named end state, with all the paths to it added up.
fn outcomes(context: &Context<'_>) -> Panel {
    let line = |state: &EndState| {
        let paths = || {
            context
                .solution()
                .end_states
                .iter()
                .filter(|end| end.state.as_ref() == Some(&state.id))
        };
        let first = paths().next()?;
        let total = Quantity::show(
            paths().map(|end| end.probability).sum(),
            paths().any(|end| end.provisional),
        );
        let severity = state
            .severity
            .map(|severity| format!(" ({severity})"))
            .unwrap_or_default();
        let title = Toned::new(
            if first.failed {
                Tone::Worse
            } else {
                Tone::Better
            },
            &first.title,
        );
        Some(Para::from(
            title
                .then(Tone::Faint, severity)
                .then(Tone::Plain, format!(": {total}")),
        ))
    };
    Panel::new(
        "End states",
        context
            .scenario
            .event_tree
            .end_states
            .iter()
            .filter(|_| context.is_wide())
            .filter_map(line),
    )
}

pub fn page(context: &Context<'_>) -> Page {
    let scenario = context.scenario;
    let solution = context.solution();
    let lines = event_tree::lines(scenario, solution);
    let columns = Columns::fitting(&lines, context.width);
    let main_line = scenario.main_line();
    let flat = main_line.flatten();
    let mut branches = flat.iter().zip(&solution.branches);
    let row = |(number, line): (usize, TreeLine)| {
        let end = line
            .end
            .as_ref()
            .and_then(|end| solution.end_states.get(end.index))
            .map(|end| {
                let frequency = end
                    .frequency
                    .map(|frequency| format!(", {} a year", crate::model::figure(frequency)))
                    .unwrap_or_default();
                let severity = end
                    .severity
                    .map(|severity| format!(" ({severity})"))
                    .unwrap_or_default();
                Para::plain(format!(
                    "Ends in {}{severity}: {}{frequency}",
                    end.title,
                    Quantity::show(end.probability, end.provisional)
                ))
            });
        let row = Row::of_cells(columns.cells(&line));
        match line.branch.and_then(|_| branches.next()) {
            Some(((path, branch), result)) => {
                let event = branch.event.clone();
                let working = result.marked_working();
                let describe = move |context: &Context<'_>| {
                    let title = context
                        .scenario
                        .events
                        .get(&event)
                        .map(|event| Para::strong(event.label()).on_one_line());
                    title
                        .into_iter()
                        .chain([Para::plain(&working)])
                        .chain(end.clone())
                        .chain(super::about_event::describe(context, &event))
                        .collect()
                };
                row.key(row_key(path))
                    .about(
                        scenario
                            .events
                            .get(&branch.event)
                            .map_or("", |event| event.label()),
                    )
                    .opens(Screen::Branch(path.clone()))
                    .previewing(Previews::Other(Screen::Worksheet(branch.event.clone())))
                    .actions(branch_actions(path, branch).unwrap_or_default())
                    .describe(describe)
            }
            None => row
                .key(format!("end {number}"))
                .opens(Screen::EndStates)
                .detail(end),
        }
    };
    let drawn: Vec<Row> = lines
        .into_iter()
        .enumerate()
        .map(row)
        .filter(|_| !main_line.is_empty())
        .collect();
    let (making, make) = events::making(context);
    let add = adding(
        Command::Add,
        "a branch at the end of the main line",
        vec![Leg::Main(usize::MAX)],
    );
    let implied = scenario.event_tree.branches.is_empty() && !main_line.is_empty();
    let about = "Each line is an event. Its success goes down; its failure goes through its recoveries (\"and\"), any of which rejoins \
        the line, and otherwise to further branches or an end state. A level in brackets is the dependence applied (§5).";
    let page = Page::new(Layout::Figure, "Event tree", about)
        .with_total(context)
        .rows(drawn)
        .rows((!main_line.is_empty()).then(|| Row::fixed(LEGEND, "").tone(Tone::Faint)))
        .rows(make)
        .rows([
            Row::button("+ Add a branch", &add)
                .help("Enter offers the events, or takes the title of a new one."),
            Row::link(
                format!("Events ({})", scenario.events.len()),
                "",
                Screen::Events,
            )
            .help("Every event, also those in no tree."),
            Row::link("End states and initiating event", "", Screen::EndStates)
                .help("Name the outcomes, rate their severity, and give the initiating frequency."),
            Row::link("Fault trees", "", Screen::FaultTrees)
                .help("For an event that is a combination of others."),
        ])
        .footer(implied.then(|| {
            Para::faint("No tree is recorded, so the events are taken in series, in their order.")
        }))
        .panel(outcomes(context))
        .action(add)
        .actions(making);
    let page = Page {
        lines_a_row: 2,
        ..page
    };
    if main_line.is_empty() {
        page
    } else {
        page.heading(columns.heading(scenario))
    }
}
