//! The failure events: making them, listing them, and where each one's probability comes from.

use crate::{
    analysis::overview::main_drivers,
    methods::Quantity,
    model::{Choice, Event, Given, Id, Item, Method, Scenario},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{
            Action, Collection, Context, Field, Page, Para, Pick, Picker, Row, Slot, Tone,
            Workshop, names,
        },
        screen::{MethodScreen, Screen},
    },
};

pub const OPERATORS_ESTIMATE: &str = "Operators' estimate";
/// The key of the row that chooses the method.
pub const SOURCE: &str = "Probability from";

pub fn collection(context: &Context<'_>) -> Collection<Event> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.events), "event", Screen::Event).only_added_by_command()
}

/// The event that the screen, or else the row under the cursor, is about.
pub fn under_the_cursor(workshop: &mut dyn Workshop) -> Option<Id> {
    let linked = workshop.selected_row().and_then(|row| row.link);
    workshop
        .place()
        .screen
        .event()
        .or(linked.as_ref().and_then(Screen::event))
        .cloned()
}

pub fn make_for_task(workshop: &mut dyn Workshop, task: &Id) {
    let held = workshop
        .scenario()
        .events
        .iter()
        .find(|event| event.task.as_ref() == Some(task))
        .cloned();
    if let Some(event) = held {
        return workshop.say(format!("It has an event already: {}.", event.label()));
    }
    let id = workshop.fresh_id("event");
    if workshop.edit_scenario("make an event", |scenario| {
        scenario
            .task_mut(task)
            .cloned()
            .map(|task| scenario.add_event_for(&task, id))
    }) {
        workshop.say("Its failure is now on the event tree (step 5).");
    }
}

fn from_tasks(lowest: bool) -> Action {
    Action::new(
        if lowest {
            Command::MakeLowest
        } else {
            Command::Make
        },
        move |workshop| {
            let tasks = workshop.scenario().tasks_without_event(lowest);
            if tasks.is_empty() {
                return workshop.say(if workshop.scenario().tasks.is_empty() {
                    "Outline the steps under 3 Tasks first."
                } else {
                    "Every task step has its event."
                });
            }
            let ids: Vec<Id> = tasks.iter().map(|_| workshop.fresh_id("event")).collect();
            let add = |scenario: &mut Scenario| {
                tasks
                    .iter()
                    .zip(ids)
                    .for_each(|(task, id)| scenario.add_event_for(task, id))
            };
            if workshop.change_scenario("make events from the task steps", add) {
                workshop.step_cursor(isize::MIN);
                workshop.say(format!(
                    "Made {} in series. They are provisional until scored.",
                    count(tasks.len(), "event")
                ));
            }
        },
    )
    .on("events")
}

/// The actions that make events from the task steps, and a row for the first while some step has none.
pub fn making(context: &Context<'_>) -> ([Action; 2], Option<Row>) {
    let wanted = context.scenario.events.is_empty()
        || !context.scenario.tasks_without_event(false).is_empty();
    let make = from_tasks(false);
    let row = Row::button("+ Make events from the task steps", &make);
    let row = row.help("One failure event for each top-level step, as the guideline advises (§5.1.1). M and Enter take the lowest-level steps instead.");
    (
        [make.quiet_if(!wanted), from_tasks(true)],
        wanted.then_some(row),
    )
}

/// Picks an event other than the `barred`, or makes one of what is typed. Hands its id to `place`, and goes to `row`
/// if one is given.
pub fn choose(
    workshop: &mut dyn Workshop,
    title: &str,
    label: &'static str,
    row: String,
    barred: &[Id],
    place: impl Fn(&mut Scenario, Id) -> Option<()> + Clone + 'static,
) {
    let follow = move |workshop: &mut dyn Workshop| {
        if !row.is_empty() {
            workshop.select(&row);
        }
    };
    let pick = |event: &Event| {
        let id = event.id.clone();
        let place = place.clone();
        let follow = follow.clone();
        Pick::new(event.label(), move |workshop| {
            let was_used = workshop.context().solution().is_modelled(&id);
            if workshop.edit_scenario(label, |scenario| place(scenario, id.clone())) {
                follow(workshop);
                if was_used {
                    workshop.complain("This event now counts in two places. To move it, delete it from the other.");
                }
            }
        })
    };
    let context = workshop.context();
    let offered = context
        .scenario
        .events
        .iter()
        .filter(|event| !barred.contains(&event.id));
    let (used, unused): (Vec<&Event>, Vec<&Event>) =
        offered.partition(|event| context.solution().is_modelled(&event.id));
    let used: Vec<Pick> = used
        .into_iter()
        .map(|event| pick(event).note("already in use"))
        .collect();
    let picker = Picker::new(title, unused.into_iter().map(pick)).inventing("+ New event", move |workshop, title| {
        let event = Event { title: title.into(), ..Event::with_id(workshop.fresh_id("event")) };
        let made = workshop.edit_scenario(label, |scenario| {
            scenario.branches_mut();
            place(scenario, event.id.clone()).map(|()| scenario.events.push(event))
        });
        if made {
            follow(workshop);
            workshop.say("Added as a human event. Enter opens it, for its dependence or to make it hardware.");
        }
    });
    workshop.pick(picker.by_words().and_rarely(used));
}

fn title_field(context: &Context<'_>, event: &Slot<Event>) -> Field {
    Field::text("Title", part!(event.title)).proposed_if(context.scenario.has_proposed_title(event))
}

pub fn renaming(event: &Id) -> Action {
    let id = event.clone();
    let rename = move |workshop: &mut dyn Workshop| {
        let context = workshop.context();
        if let Some(title) = collection(&context)
            .item(&id)
            .map(|event| title_field(&context, &event))
        {
            workshop.ask(title);
        }
    };
    Action::new(Command::Rename, rename).on("its event")
}

pub fn result_row(event: &Event, quantity: &Quantity) -> Row {
    Row::new(event.label(), quantity.shown())
        .value_tone(Tone::of_result(quantity))
        .detail(Para::working(quantity))
}

pub fn list(context: &Context<'_>) -> Page {
    let solution = context.solution();
    let (actions, make) = making(context);
    let rows = collection(context).rows(|event| {
        let row = result_row(
            event,
            &solution.event(&event.id).cloned().unwrap_or_default(),
        );
        row.prefix(if solution.is_modelled(&event.id) {
            ""
        } else {
            "(in no tree) "
        })
    });
    Page::list("Events", "Every failure event, human or hardware. One only counts when it is in the event tree or in a fault tree of it.")
        .with_total(context)
        .rows(rows)
        .rows(make)
        .actions(actions)
}

fn source_rows(context: &Context<'_>, event: &Slot<Event>) -> Vec<Row> {
    let method = event.part(event.governing(), |event| {
        event.pin_method();
        event.method.as_mut()
    });
    let all = Screen::from(MethodScreen::Sources(event.id.clone()));
    let others = event
        .sources()
        .filter(|source| *source != event.governing());
    let others = others.map(Choice::label).collect::<Vec<_>>().join(", ");
    let cross_checks = (!others.is_empty()).then(|| Row::link("Cross-checks", others, all.clone()));
    let choose = Row::picking(SOURCE, event.governing(), move |name| {
        let usual = [Method::PetroHra, Method::Given, Method::FaultTree];
        let all = all.clone();
        let more = Pick::new("Another method, or a cross-check", move |workshop| {
            workshop.go(all.clone())
        });
        let picks = usual.map(|choice| method.pick(name, choice.label(), choice));
        Picker::new(
            name,
            picks
                .into_iter()
                .chain([more.marked(!usual.contains(&method))]),
        )
    });
    // Filling in a source must leave no doubt about which one counts.
    let pinned = event.part(event.value.clone(), |event| {
        event.pin_method();
        Some(event)
    });
    let given = part!(pinned.given).or_default();
    let gates = || {
        names(
            context
                .scenario
                .gates
                .iter()
                .map(|gate| (&gate.id, gate.label())),
        )
    };
    let own = match event.governing() {
        Method::Given => vec![
            Row::value("Probability", part!(given.probability))
                .help("Such as 0.05, 0,05, 5E-02 or 5 %."),
            Row::text("Source", part!(given.source)).help("Where the figure comes from."),
            error_factor_row(&given),
        ],
        Method::FaultTree => {
            let tree = event
                .fault_tree
                .clone()
                .map_or(Screen::FaultTrees, Screen::FaultTree);
            vec![
                Row::one_of("Top gate", part!(pinned.fault_tree), gates()),
                Row::link("Fault tree", "open", tree),
            ]
        }
        _ => vec![Row::link(
            "Worksheet",
            main_drivers(event),
            Screen::Worksheet(event.id.clone()),
        )],
    };
    let copied = part!(event.unconfirmed).at;
    let confirm = Action::new(Command::Yes, move |workshop| {
        workshop.change(&copied, "a confirmation", |copied| *copied = false)
    });
    let confirm = event.unconfirmed.then(|| {
        Row::new("Copied", "y and Enter confirm it")
            .action(confirm.on("confirm"))
            .tone(Tone::Warning)
    });
    std::iter::once(choose)
        .chain(own)
        .chain(confirm)
        .chain(cross_checks)
        .collect()
}

pub fn error_factor_row(given: &Slot<Given>) -> Row {
    Row::value("Error factor", part!(given.error_factor))
        .help("Its 95th percentile over its median, if the source gives one. It only enters the percentiles.")
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let event = list.item(id)?;
    let quantity = context.solution().event(id)?;
    let rank = Field::whole_number("Operators' rank", part!(event.operators.rank));
    let page = Page::form("Event", "One failure event: what it means, and where its probability comes from.")
        .summary(quantity.shown())
        .rows([
            Row::of_field(title_field(context, &event)).help("Name the failure, such as: The leak goes unnoticed."),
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
