//! One branch of the event tree, and the end states.

use crate::{
    methods::Quantity,
    model::{Branch, Choice, Circumstances, EndState, Event, Id, Item, Leg},
    tui::{
        page::{Collection, Context, Named, Names, Page, Para, Picker, Row, Slot, names},
        screen::Screen,
    },
};

fn state_names(context: &Context<'_>) -> Names {
    names(
        context
            .scenario
            .event_tree
            .end_states
            .iter()
            .map(|state| (&state.id, state.title.or(&state.id))),
    )
}

/// Picks a named end state, or names a new one.
fn end_state_row(context: &Context<'_>, label: &str, slot: Slot<Option<Id>>) -> Row {
    let options = state_names(context);
    let scenario = context.scenario_slot();
    let states = part!(scenario.event_tree.end_states).at;
    let shown = slot
        .as_ref()
        .map(|id| Named::label_of(&options, id).to_owned());
    Row::picking(label, shown.unwrap_or_default(), move |name| {
        let picks = options
            .iter()
            .map(|option| slot.pick(name, &option.label, Some(option.id.clone())));
        let states = states.clone();
        let at = slot.at.clone();
        Picker::new(
            name,
            [slot.pick(name, "(not named)", None)]
                .into_iter()
                .chain(picks),
        )
        .inventing("+ New end state", move |workshop, title| {
            let id = workshop.fresh_id("end");
            workshop.edit("name an end state", |session| {
                states.get(session)?.push(EndState {
                    title: title.into(),
                    ..EndState::with_id(id.clone())
                });
                at.get(session).map(|held| *held = Some(id))
            });
        })
    })
}

const FIRST_QUESTION: &str = "Same crew";

fn dependence_rows(branch: &Slot<Branch>, before: &[&str]) -> Vec<Row> {
    // The level and the questions are two ways to say one thing, so using either clears the other.
    let asked = branch.part(branch.circumstances.clone(), |branch| {
        branch.dependence = None;
        Some(&mut branch.circumstances)
    });
    let level = branch.part(branch.stated_dependence(), |branch| {
        branch.circumstances = Circumstances::default();
        Some(&mut branch.dependence)
    });
    let derived = branch
        .circumstances
        .level()
        .map(|level| format!("{level}, from the questions"));
    let stated = Row::choice("Dependence", level)
        .help("Or set the level yourself, which clears the questions.");
    let waiver = (before.len() >= 2 || !branch.waive_floor.is_empty()).then(|| {
        Row::text("Waive the floor", part!(branch.waive_floor.text)).only_when_opened()
            .help("A third human failure in a row is at least moderately dependent, and later ones highly. A reason here (Enter opens it) lifts that.")
    });
    let rows = [
        Row::gap(),
        Row::heading(format!(
            "Dependence on: {}",
            before.last().unwrap_or(&"the human failure before it")
        )),
        Row::yes_no(FIRST_QUESTION, part!(asked.same_crew))
            .help("Is it the same person or crew as in the failure before?"),
        Row::yes_no("Close in time", part!(asked.close_in_time))
            .help("Does it follow soon after that failure?"),
        Row::yes_no("Same location", part!(asked.same_location))
            .help("Is it done in the same place?"),
        Row::yes_no("New cues", part!(asked.new_cues))
            .help("Is there new information that was not there before?"),
        stated
            .showing(derived.unwrap_or_else(|| branch.dependence.map_or("", Choice::label).into())),
        Row::text("Reason", part!(branch.why)),
    ];
    rows.into_iter().chain(waiver).collect()
}

pub fn form(context: &Context<'_>, path: &[Leg]) -> Option<Page> {
    let scenario = context.scenario_slot();
    let owned = path.to_vec();
    let branch = scenario.part(
        scenario.main_line().branch_mut(path)?.clone(),
        move |scenario| scenario.branches_mut().branch_mut(&owned),
    );
    let result = context
        .solution()
        .branches
        .iter()
        .find(|result| result.path == path)?;
    let event = scenario.events.get(&branch.event)?;
    let recovers = matches!(path.last(), Some(Leg::Recovery(_)));
    let page = Page::form(
        event.label(),
        "One branch: where its failure ends, and how far it depends on the failure before it (§5.4.1).",
    )
    .summary(Quantity::show(result.probability, result.provisional))
    .row(Row::link("Event details", if event.hardware { "hardware" } else { "human" }, Screen::Event(event.id.clone())))
    .row(Row::link(
        "Own probability",
        context.solution().event(&event.id)?.shown(),
        Screen::Worksheet(event.id.clone()),
    ))
    .rows((!recovers).then(|| {
        end_state_row(context, "Failure ends in", part!(branch.end_state))
            .help("With further branches: where it ends if they all succeed.")
    }))
    .rows(if result.follows_human_failure || branch.stated_dependence().is_some() {
        let before = scenario.main_line().failed_before(path);
        let before = before.iter().filter_map(|id| scenario.events.get(id)).filter(|event| !event.hardware);
        dependence_rows(&branch, &before.map(Event::label).collect::<Vec<_>>())
    } else {
        Vec::new()
    })
    .footer([Para::plain(result.marked_working())]);
    let is_unasked = result.follows_human_failure && branch.stated_dependence().is_none();
    Some(page.starting_at(is_unasked.then(|| FIRST_QUESTION.into())))
}

fn collection(context: &Context<'_>) -> Collection<EndState> {
    let scenario = context.scenario_slot();
    Collection::new(
        part!(scenario.event_tree.end_states),
        "end state",
        Screen::EndState,
    )
}

pub fn end_states(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let tree = part!(scenario.event_tree);
    let rows = collection(context).rows(|state| {
        let paths = || {
            context
                .solution()
                .end_states
                .iter()
                .filter(|end| end.state.as_ref() == Some(&state.id))
        };
        let total = Quantity::show(
            paths().map(|end| end.probability).sum(),
            paths().any(|end| end.provisional),
        );
        let total = if paths().next().is_some() {
            total
        } else {
            "no path ends here".into()
        };
        Row::new(
            state.title.or(&state.id),
            format!(
                "{}, {total}",
                state.severity.map_or("not rated", Choice::label)
            ),
        )
    });
    Page::form(
        "End states and initiating event",
        "Name the outcomes here, then open a branch to say where its failure ends.",
    )
    .with_total(context)
    .rows([
        Row::text("Initiating event", part!(tree.initiator)),
        Row::value("Frequency a year", part!(tree.frequency))
            .help("May exceed 1. With it, each end state also gets a frequency."),
        end_state_row(context, "Success ends in", part!(tree.success)),
        Row::gap(),
        Row::heading("End states"),
    ])
    .rows(rows)
}

pub fn end_state(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let state = list.item(id)?;
    let page = Page::form("End state", "One outcome of the scenario.").rows([
        Row::text("Title", part!(state.title)),
        Row::choice("Severity", part!(state.severity))
            .help("The four classes are ours; they rank the events for error reduction."),
        Row::flag("Acceptable", part!(state.acceptable))
            .help("Yes leaves the paths that end here out of the scenario's failure probability."),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}
