//! Making an action, assumption, step or error of something that was said. The words stay where they were too.

use crate::{
    analysis::evidence::{self, Evidence},
    model::{
        Assumption, Gone, HumanError, Id, Influence, Item, OpenAction, Scenario, Session, Task,
        Text, mentions, privacy,
    },
    tui::{
        command::Command,
        page::{Action, Matching, Pick, Picker, Said, Workshop},
        screen::{Place, Screen},
    },
};

/// Adds the item under this id, and gives the screen that shows it.
type Make = fn(&mut Scenario, &Evidence, Id) -> Screen;

fn words(said: &Evidence) -> Text {
    mentions::without_closing_tags(&said.text).into()
}

fn make_action(scenario: &mut Scenario, said: &Evidence, id: Id) -> Screen {
    scenario.actions.push(OpenAction {
        text: words(said),
        ..OpenAction::with_id(id.clone())
    });
    Screen::Action(id)
}

fn make_assumption(scenario: &mut Scenario, said: &Evidence, id: Id) -> Screen {
    scenario.assumptions.push(Assumption {
        text: words(said),
        ..Assumption::with_id(id.clone())
    });
    Screen::Assumption(id)
}

/// After the step that it is tagged with, or else at the end.
fn make_step(scenario: &mut Scenario, said: &Evidence, id: Id) -> Screen {
    let step = Task {
        title: words(said),
        ..Task::with_id(id)
    };
    match said
        .steps
        .first()
        .and_then(|tagged| scenario.siblings_mut(tagged))
    {
        Some((siblings, index)) => siblings.insert(index + 1, step),
        None => scenario.tasks.push(step),
    }
    Screen::Tasks
}

fn make_error(scenario: &mut Scenario, said: &Evidence, id: Id) -> Screen {
    let mut error = HumanError {
        description: words(said),
        task: said.steps.first().cloned(),
        ..HumanError::with_id(id.clone())
    };
    for psf in &said.psfs {
        *error.psfs.entry(*psf) = Some(Influence::Negative);
    }
    scenario.errors.push(error);
    Screen::Error(id)
}

fn turn(workshop: &mut dyn Workshop, said: &Said, noun: &str, make: Make) -> Option<()> {
    let Said { scenario, citation } = said;
    let id = workshop.fresh_id(noun);
    let session = workshop.session();
    let mut changed = session.scenarios.get(scenario)?.clone();
    let said = evidence::said(session, &changed, citation)?;
    let is_private = privacy::may_not_be_printed(session, &changed, citation);
    let screen = make(&mut changed, &said, id.clone());
    let store = |session: &mut Session| {
        session
            .scenarios
            .get_mut(scenario)
            .map(|held| *held = changed)
            .ok_or_else(|| Gone("scenario").into())
    };
    workshop.edit(format!("add {noun}"), store).then_some(())?;
    workshop.jump(
        Place {
            scenario: scenario.clone(),
            screen,
        },
        &id,
    );
    match is_private {
        true => workshop.complain(privacy::PUT_IT_IN_YOUR_WORDS),
        false => workshop.say(format!(
            "This is the new {noun}. What was said is kept too; Esc goes back to it."
        )),
    }
    Some(())
}

pub fn action(said: Said) -> Action {
    let kinds: [(char, &str, &str, Make); 4] = [
        ('a', "An open action", "action", make_action),
        ('u', "An assumption", "assumption", make_assumption),
        ('s', "A task step", "step", make_step),
        ('e', "An error", "error", make_error),
    ];
    Action::new(Command::TurnInto, move |workshop| {
        let picks = kinds.map(|(key, label, noun, make)| {
            let said = said.clone();
            Pick::new(label, move |workshop| _ = turn(workshop, &said, noun, make)).keyed(Some(key))
        });
        workshop.pick(Picker {
            matching: Matching::Keys,
            ..Picker::new("Turn it into", picks)
        });
    })
}
