//! The failure events: making them, listing them, and where each one's probability comes from.

use super::{Screen, methods::MethodScreen};
use crate::{
    analysis::overview::main_drivers,
    methods::Quantity,
    model::{Branch, Choice, Event, Id, Item, Method, Psf, Scenario},
    sketch::text::count,
    tui::{
        App,
        page::{Action, Collection, Context, Field, Page, Para, Pick, Picker, Row, Slot, Tone, names},
    },
};

pub const OPERATORS_ESTIMATE: &str = "Operators' estimate";
/// The key of the row that chooses the method.
pub const SOURCE: &str = "Probability from";

pub fn collection(context: &Context<'_>) -> Collection<Event> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.events), "event", Screen::Event)
}

pub fn make_for_task(app: &mut App, task: &Id) {
    let held = app.scenario().events.iter().find(|event| event.task.as_ref() == Some(task)).cloned();
    if let Some(event) = held {
        return app.say(format!("It has an event already: {}.", event.label()));
    }
    let id = app.fresh_id("event");
    if app.edit_scenario("make an event", |scenario| {
        scenario.task_mut(task).cloned().map(|task| scenario.add_event_for(&task, id))
    }) {
        app.say("Its failure is now on the event tree (step 5).");
    }
}

fn from_tasks(key: char, hint: &'static str, help: &'static str, lowest: bool) -> Action {
    Action::new(key, hint, help, move |app| {
        let tasks = app.scenario().tasks_without_event(lowest);
        if tasks.is_empty() {
            return app.say(if app.scenario().tasks.is_empty() {
                "Outline the steps under 3 Tasks first."
            } else {
                "Every task step has its event."
            });
        }
        let ids: Vec<Id> = tasks.iter().map(|_| app.fresh_id("event")).collect();
        let add =
            |scenario: &mut Scenario| tasks.iter().zip(ids).for_each(|(task, id)| scenario.add_event_for(task, id));
        if app.change_scenario("make events from the task steps", add) {
            app.step_cursor(isize::MIN);
            app.say(format!("Made {} in series. They are provisional until scored.", count(tasks.len(), "event")));
        }
    })
}

/// The actions that make events from the task steps, and a row for the first while some step has none.
pub fn making(context: &Context<'_>) -> ([Action; 2], Option<Row>) {
    let wanted = context.scenario.events.is_empty() || !context.scenario.tasks_without_event(false).is_empty();
    let make = from_tasks(
        'm',
        if wanted { "from tasks" } else { "" },
        "Make an event of each top-level task step, in series",
        false,
    );
    let row = Row::button("+ Make events from the task steps", &Action { hint: "make events", ..make.clone() });
    let row = row.help("One failure event for each top-level step, as the guideline advises (§5.1.1). M takes the lowest-level steps instead.");
    ([make, from_tasks('M', "", "Make an event of each lowest-level task step", true)], wanted.then_some(row))
}

/// Picks an event other than the `barred`, or makes one of what is typed. Hands its id to `place`, and goes to `row`
/// if one is given.
pub fn choose(
    app: &mut App,
    title: &str,
    label: &'static str,
    row: String,
    barred: &[Id],
    place: impl Fn(&mut Scenario, Id) -> Option<()> + Clone + 'static,
) {
    let follow = move |app: &mut App| {
        if !row.is_empty() {
            app.select(&row);
        }
    };
    let pick = |event: &Event| {
        let (id, place, follow) = (event.id.clone(), place.clone(), follow.clone());
        Pick::new(event.label(), move |app| {
            let was_used = app.context().solution().is_modelled(&id);
            if app.edit_scenario(label, |scenario| place(scenario, id.clone())) {
                follow(app);
                if was_used {
                    app.complain("This event now counts in two places. To move it, remove it from the other with d.");
                }
            }
        })
    };
    let context = app.context();
    let offered = context.scenario.events.iter().filter(|event| !barred.contains(&event.id));
    let (used, unused): (Vec<&Event>, Vec<&Event>) =
        offered.partition(|event| context.solution().is_modelled(&event.id));
    let used: Vec<Pick> = used.into_iter().map(|event| pick(event).note("already in use")).collect();
    let picker = Picker::new(title, unused.into_iter().map(pick)).inventing("+ New event", move |app, title| {
        let event = Event { title: title.into(), ..Event::with_id(app.fresh_id("event")) };
        let made = app.edit_scenario(label, |scenario| {
            scenario.branches_mut();
            place(scenario, event.id.clone()).map(|()| scenario.events.push(event))
        });
        if made {
            follow(app);
            app.say("Added as a human event. Enter opens it, for its dependence or to make it hardware.");
        }
    });
    app.pick(picker.by_words().and_rarely(used));
}

pub fn renaming(event: &Id) -> Action {
    let id = event.clone();
    Action::new('e', "rename", "Rename its event", move |app| {
        let title =
            collection(&app.context()).item(&id).map(|event| Field::text("Title of the event", part!(event.title)));
        title.into_iter().for_each(|title| app.ask(title));
    })
}

fn result_row(event: &Event, quantity: &Quantity) -> Row {
    Row::new(event.label(), quantity.shown())
        .tone_if(quantity.is_provisional(), Tone::Warning)
        .detail(Para::working(quantity))
}

pub fn list(context: &Context<'_>) -> Page {
    let (solution, (actions, make)) = (context.solution(), making(context));
    let rows = collection(context).rows(|event| {
        let row = result_row(event, &solution.event(&event.id).cloned().unwrap_or_default());
        row.prefix(if solution.is_modelled(&event.id) { "" } else { "(in no tree) " })
    });
    Page::list("Events", "Every failure event, human or hardware. One only counts when it is in the event tree or in a fault tree of it.")
        .summary(context.total())
        .rows(rows)
        .rows(make)
        .actions(actions)
}

pub fn to_score(context: &Context<'_>) -> Page {
    let (scenario, solution, (actions, make)) = (context.scenario, context.solution(), making(context));
    let row = |(event, quantity): (&Event, &Quantity)| {
        let scored = event.worksheet().map(|sheet| Psf::ALL.len() - sheet.unscored().count());
        let progress = scored.filter(|scored| *scored < Psf::ALL.len()).map(|scored| format!(", {scored} of 9"));
        let dependent = solution.most_dependent(&event.id);
        result_row(event, quantity)
            .showing(
                progress.map_or_else(|| solution.shown_as_counted(&event.id), |progress| quantity.shown() + &progress),
            )
            .detail(dependent.and_then(|branch| Para::labelled("In the tree", &branch.working)))
            .key(&event.id)
            .opens(Screen::Worksheet(event.id.clone()))
            .action(Action::go('o', "event details", "Open the event's details", Screen::Event(event.id.clone())))
            .action(renaming(&event.id))
            .detail(Para::labelled("Drivers", &main_drivers(event)))
    };
    let add = Action::new('a', "add", "Add an event at the end of the main line", |app| {
        choose(app, "Add to the main line", "add an event", String::new(), &[], |scenario, id| {
            scenario.branches_mut().push(Branch::of(&id));
            Some(())
        });
    });
    let open =
        |weight| context.findings().iter().filter(|finding| finding.weight == weight && !finding.is_answered()).count();
    let findings = format!(
        "{}, {}",
        count(open(crate::analysis::checks::Weight::Warning), "warning"),
        count(open(crate::analysis::checks::Weight::Hint), "hint")
    );
    let first_open = scenario.events.iter().zip(&solution.events).find(|(_, quantity)| quantity.is_provisional());
    Page::list("Quantification", "One worksheet for each event, then the check that the numbers are reasonable (§6).")
        .summary(context.total())
        .rows(scenario.events.iter().zip(&solution.events).map(row))
        .rows(make)
        .rows(scenario.events.is_empty().then(|| Row::button("+ Add an event", &add)))
        .rows([
            Row::gap(),
            Row::link("Reasonableness check", findings, Screen::Findings).help("What to reconsider, and your answers."),
            Row::link("HEP overview", "", Screen::Heps)
                .help("All HEPs on a log scale, with their drivers and the operators' own estimates."),
            Row::link("Sensitivity", "", Screen::Sensitivity)
                .help("The total with each PSF one level better or worse, and with other times available."),
            Row::link("Review and sign-off", "", Screen::Review)
                .help("An expert's review of the results, and their approval."),
        ])
        .action(add)
        .action(Action::go('c', "check", "Go to the reasonableness check", Screen::Findings))
        .actions(actions)
        .starting_at(first_open.map(|(event, _)| event.id.to_string()))
}

fn source_rows(context: &Context<'_>, event: &Slot<Event>) -> Vec<Row> {
    let method = event.part(event.governing(), |event| {
        event.pin_method();
        event.method.as_mut()
    });
    let all = Screen::from(MethodScreen::Sources(event.id.clone()));
    let others = event.sources().filter(|source| *source != event.governing());
    let others = others.map(Choice::label).collect::<Vec<_>>().join(", ");
    let cross_checks = (!others.is_empty()).then(|| Row::link("Cross-checks", others, all.clone()));
    let choose = Row::picking(SOURCE, event.governing(), move |name| {
        let (usual, all) = ([Method::PetroHra, Method::Given, Method::FaultTree], all.clone());
        let more = Pick::new("Another method, or a cross-check", move |app| app.go(all.clone()));
        let picks = usual.map(|choice| method.pick(name, choice.label(), choice));
        Picker::new(name, picks.into_iter().chain([more.marked(!usual.contains(&method))]))
    });
    // Filling in a source must leave no doubt about which one counts.
    let pinned = event.part(event.value.clone(), |event| {
        event.pin_method();
        Some(event)
    });
    let given = part!(pinned.given).or_default();
    let gates = || names(context.scenario.gates.iter().map(|gate| (&gate.id, gate.label())));
    let own = match event.governing() {
        Method::Given => vec![
            Row::value("Probability", part!(given.probability)).help("Such as 0.05, 0,05, 5E-02 or 5 %."),
            Row::text("Source", part!(given.source)).help("Where the figure comes from."),
        ],
        Method::FaultTree => {
            let tree = event.fault_tree.clone().map_or(Screen::FaultTrees, Screen::FaultTree);
            vec![Row::one_of("Top gate", part!(pinned.fault_tree), gates()), Row::link("Fault tree", "open", tree)]
        }
        _ => vec![Row::link("Worksheet", main_drivers(event), Screen::Worksheet(event.id.clone()))],
    };
    let copied = part!(event.unconfirmed).at;
    let confirm = Action::unbound("Confirm the copied values for this scenario", move |app| {
        app.change(&copied, "a confirmation", |copied| *copied = false)
    });
    let confirm = event
        .unconfirmed
        .then(|| Row::button("Copied: confirm it", &Action { hint: "confirm", ..confirm }).tone(Tone::Warning));
    std::iter::once(choose).chain(own).chain(confirm).chain(cross_checks).collect()
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let (event, quantity) = (list.item(id)?, context.solution().event(id)?);
    let rank = Field::value("Operators' rank", part!(event.operators.rank));
    let page = Page::form("Event", "One failure event: what it means, and where its probability comes from.")
        .summary(quantity.shown())
        .rows([
            Row::text("Title", part!(event.title)).help("Name the failure, such as: The leak goes unnoticed."),
            Row::flag("Hardware", part!(event.hardware)).help("A hardware failure has no worksheet and no dependence."),
        ])
        .rows(source_rows(context, &event))
        .rows([
            Row::text("Description", part!(event.description)).help("What counts as this failure, including how late is too late."),
            Row::one_of("Task step", part!(event.task), context.tasks()),
            Row::flag("Final action", part!(event.final_action)).help("The time margin is scored on the final action. With none marked, it is the last human event of the main line."),
            Row::gap(),
            Row::value(OPERATORS_ESTIMATE, part!(event.operators.estimate)).help("How likely the operators think it is: 0.05 or 5 %."),
            Row::of_field(rank).help("1 for the failure they think most likely."),
            Row::text("Operators' comment", part!(event.operators.comment)),
        ])
        .footer(Para::working(quantity));
    Some(page.actions(list.neighbours(id)))
}
