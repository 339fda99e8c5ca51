//! All that the study knows of one task step.

use crate::{
    analysis::runs::timings,
    model::{Id, Task, YesNo},
    tui::page::{Context, Para, Tone, Toned},
};

fn time(context: &Context<'_>, id: &Id) -> Option<Para> {
    let mut steps = context
        .scenario
        .timeline
        .steps
        .iter()
        .zip(&context.schedule().bars);
    let Some((_, bar)) = steps.find(|(step, _)| step.task.as_ref() == Some(id)) else {
        let timed = timings(context.scenario).tasks.remove(id)?;
        let limit = if timed.partial { "at least " } else { "" };
        return Para::labelled("Time", &format!("{limit}{:#}, as timed", timed.estimate));
    };
    let text = format!("{:#}, {}", bar.duration.estimate()?, bar.duration.origin());
    let line = Toned::new(Tone::Faint, "Time: ").then(Tone::Plain, text);
    Some(
        line.then(
            Tone::Critical,
            if bar.critical { "; critical path" } else { "" },
        )
        .into(),
    )
}

fn fields(task: &Task) -> impl Iterator<Item = Para> {
    let fields = [
        ("Screened out", &task.screened_out.text),
        ("Plan", &task.plan),
        ("Who", &task.who),
        ("Cue", &task.cue),
        ("Feedback", &task.feedback),
        ("HMI", &task.hmi),
        ("Difficulties", &task.difficulties),
        ("Procedure", &task.procedure),
        ("Assumptions", &task.assumptions),
        ("Notes", &task.notes),
    ];
    fields
        .into_iter()
        .filter_map(|(label, text)| Para::labelled(label, text))
}

pub fn describe(context: &Context<'_>, id: &Id) -> Vec<Para> {
    let mut paras: Vec<Para> = time(context, id)
        .into_iter()
        .chain(beside_its_time(context, id))
        .collect();
    if paras.is_empty() && !context.preferences.blind {
        paras.push(Para::faint(
            "Nothing is recorded on this step yet. Its fields, time, errors and notes appear here.",
        ));
    }
    paras
}

/// Nothing in blind mode, since any text could give away the time available.
pub fn beside_its_time(context: &Context<'_>, id: &Id) -> Vec<Para> {
    let Some(task) = context
        .scenario
        .task(id)
        .filter(|_| !context.preferences.blind)
    else {
        return Vec::new();
    };
    let mut paras: Vec<Para> = fields(task).collect();
    for error in context
        .scenario
        .errors
        .iter()
        .filter(|error| error.task.as_ref() == Some(id))
    {
        let (lead, tone) = match error.analyse {
            Some(YesNo::No) => ("Error, screened out: ", Tone::Faint),
            _ => ("Error: ", Tone::Worse),
        };
        paras.push(
            Toned::new(tone, lead)
                .then(Tone::Plain, error.label())
                .into(),
        );
    }
    for said in context
        .dossier()
        .items
        .iter()
        .filter(|item| item.steps.contains(id))
    {
        let tone = Tone::of_speaker(context.session, said.speaker.as_ref());
        paras.push(
            Toned::new(tone, format!("{}: ", said.source))
                .then(Tone::Plain, said.marked_text())
                .into(),
        );
    }
    paras
}
