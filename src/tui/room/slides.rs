//! Each thing that the room can be shown.

use super::{Alignment, Slide};
use crate::{
    analysis::{
        agenda::agenda, evidence, overview::modelled, reduction::Appraiser, timeline::schedule,
        trees::solve,
    },
    model::{
        Choice, Id, Level, MarkKind, PROGRAM, Psf, Run, Scenario, Session, Stamp,
        evidence::Citation,
    },
    templates::{
        Prompt,
        petro_hra::{Grade, factor},
    },
    text_layout::bars::{LogScale, slim},
    tui::{
        page::{Para, Tone, Toned},
        screens::{
            charts::{TimelineChart, task_diagram},
            data::stopwatch::{large_clock, state},
        },
    },
};

pub fn waiting(for_what: &str) -> Slide {
    Slide {
        title: PROGRAM.into(),
        paras: vec![Para::faint(for_what), Para::faint("q quits.")],
        ..Slide::default()
    }
}

fn slide(
    title: impl ToString,
    alignment: Alignment,
    paras: impl IntoIterator<Item = Para>,
) -> Slide {
    Slide {
        title: title.to_string(),
        alignment,
        paras: paras.into_iter().collect(),
        ..Slide::default()
    }
}

fn unwrapped(line: Toned) -> Para {
    Para::from(line).on_one_line()
}

/// Tags are the facilitator's own filing.
fn without_tags(text: &str) -> String {
    let is_tag = |word: &&str| {
        word.strip_prefix('#')
            .is_some_and(|tag| tag.parse::<Psf>().is_ok())
    };
    text.split(' ')
        .filter(|word| !is_tag(word))
        .collect::<Vec<_>>()
        .join(" ")
}

fn psf_of(row: &str) -> Option<Psf> {
    Psf::ALL.iter().copied().find(|psf| psf.key() == row)
}

/// What every slide is made from.
pub struct Stage<'a> {
    pub session: &'a Session,
    pub scenario: &'a Scenario,
    pub blind: bool,
    pub cells: usize,
    pub lines: usize,
    pub now: Stamp,
}

impl Stage<'_> {
    pub fn framed(&self, slide: Slide, running: Option<&Run>) -> Slide {
        let corner = match running {
            Some(run) => Toned::new(
                Tone::Done,
                format!("timing {}", run.reading(self.now).clock()),
            ),
            None => Toned::new(
                Tone::Faint,
                if self.session.illustrative {
                    "Illustrative"
                } else {
                    ""
                },
            ),
        };
        Slide { corner, ..slide }
    }

    pub fn title_card(&self) -> Slide {
        let paras = [
            Para::strong(self.scenario.label()),
            Para::default(),
            Para::faint(&self.session.facility),
        ];
        slide(self.session.title.or(PROGRAM), Alignment::Centred, paras)
    }

    fn asking(title: &str, topic: &str, question: &str) -> Slide {
        slide(
            title,
            Alignment::Centred,
            [
                Para::new(Tone::Heading, topic),
                Para::default(),
                Para::strong(question),
            ],
        )
    }

    pub fn prompt(&self, title: &str, prompts: &[Prompt], id: &Id) -> Option<Slide> {
        let prompt = prompts.iter().find(|prompt| prompt.id == *id)?;
        Some(Self::asking(title, &prompt.title, &prompt.text))
    }

    /// An interview's title is left out, since it often says who is being asked.
    pub fn question(&self, interview: &Id, prompt: &Id) -> Option<Slide> {
        let agenda = agenda(self.scenario, self.scenario.interviews.get(interview)?);
        let place = agenda.iter().position(|asked| asked.id == *prompt)?;
        let title = format!("Question {} of {}", place + 1, agenda.len());
        Some(Self::asking(
            &title,
            agenda[place].topic,
            &agenda[place].text,
        ))
    }

    pub fn tasks(&self, focus: &Id) -> Option<Slide> {
        let lines = task_diagram(self.scenario, self.cells, self.blind, Some(focus));
        Some(slide(
            "The task",
            Alignment::Figure,
            lines.into_iter().map(unwrapped),
        ))
    }

    /// Its difficulties and notes are what somebody said, and stay back.
    pub fn step(&self, id: &Id) -> Option<Slide> {
        let outline = self.scenario.outline();
        let walked: Vec<_> = outline
            .iter()
            .filter(|step| step.is_active_leaf())
            .collect();
        let place = walked.iter().position(|step| step.task.id == *id)?;
        let task = walked[place].task;
        let mut paras = vec![Para::strong(walked[place].label()), Para::default()];
        for (label, text) in [
            ("Who", &task.who),
            ("Cue", &task.cue),
            ("Feedback", &task.feedback),
            ("HMI", &task.hmi),
        ] {
            let text: &str = if self.blind { "" } else { text };
            paras.push(
                Toned::new(Tone::Heading, format!("{label:<10}"))
                    .then(Tone::Plain, text)
                    .into(),
            );
        }
        paras.push(Para::default());
        paras.extend(
            walked
                .get(place + 1)
                .map(|next| Para::faint(format!("Then: {}", next.label()))),
        );
        Some(slide(
            format!("Walk-through, step {} of {}", place + 1, walked.len()),
            Alignment::Prose,
            paras,
        ))
    }

    pub fn clock(&self, run: &Id) -> Option<Slide> {
        let run = self.scenario.runs.get(run)?;
        let digits = large_clock(run, self.now, self.cells, self.lines.saturating_sub(6));
        let latest = run
            .marks
            .iter()
            .rev()
            .find(|mark| mark.kind == MarkKind::Step)
            .filter(|_| !run.is_finished());
        let outline = self.scenario.outline();
        let step = latest.and_then(|mark| {
            outline
                .iter()
                .find(|step| Some(&step.task.id) == mark.task.as_ref())
        });
        let below = [
            Para::default(),
            Para::strong(step.map(|step| step.label()).unwrap_or_default()),
        ];
        Some(slide(
            format!("Timed run: {}", state(run)),
            Alignment::Centred,
            digits.into_iter().map(unwrapped).chain(below),
        ))
    }

    pub fn timeline(&self) -> Option<Slide> {
        let schedule = schedule(self.scenario);
        let chart = TimelineChart::new(&schedule, self.cells, self.blind);
        let most = (self.lines.saturating_sub(6) / (schedule.bars.len() + 3)).max(1);
        let mut paras: Vec<Para> = chart.lines(most).into_iter().map(unwrapped).collect();
        paras.extend([Para::default(), unwrapped(chart.legend())]);
        paras.extend(
            (!schedule.gaps.is_empty())
                .then(|| Para::new(Tone::Provisional, "? The timeline is not complete.")),
        );
        (!schedule.bars.is_empty()).then(|| slide("Timeline", Alignment::Figure, paras))
    }

    /// Whether this row is a factor of the worksheet that gives the event's result.
    pub fn scores_in_the_open(&self, event: &Id, row: &str) -> bool {
        psf_of(row).is_some()
            && self
                .scenario
                .events
                .get(event)
                .is_some_and(|event| event.worksheet().is_some())
    }

    /// Without results there are no multipliers either, so that the room chooses by meaning.
    pub fn levels(&self, event: &Id, row: &str, with_results: bool) -> Option<Slide> {
        let psf = psf_of(row)?;
        let event = self.scenario.events.get(event)?;
        let chosen = event
            .worksheet()
            .and_then(|sheet| sheet.level(psf))
            .filter(|_| with_results);
        let is_roomy = self.lines >= 36;
        let mut paras = vec![
            Para::new(Tone::Heading, psf),
            Para::faint(&factor(psf).definition),
        ];
        let is_shown =
            |grade: &&Grade| grade.level < Level::NotApplicable || chosen == Some(grade.level);
        for grade in factor(psf).levels.iter().filter(is_shown) {
            let times = if with_results {
                format!(" ({})", grade.multiplier)
            } else {
                String::new()
            };
            let (mark, tone) = match Tone::of_level(Some(grade.level)) {
                _ if chosen == Some(grade.level) => ("+ ", Tone::Focus),
                Tone::Plain => ("- ", Tone::Strong),
                tone => ("- ", tone),
            };
            let name = Toned::plain(mark).then(tone, format!("{}{times}", grade.level));
            paras.extend(is_roomy.then(Para::default));
            paras.push(
                name.then(Tone::Plain, format!(": {}", grade.meaning))
                    .into(),
            );
        }
        let result =
            with_results.then(|| solve(self.session, self.scenario).shown_as_counted(&event.id));
        let title = result
            .map(|result| format!("HEP {result}: "))
            .unwrap_or_default()
            + event.label();
        Some(slide(title, Alignment::Prose, paras))
    }

    pub fn results(&self, with_measures: bool) -> Slide {
        let solution = solve(self.session, self.scenario);
        let events: Vec<_> = modelled(self.scenario, &solution).collect();
        let scale = LogScale::covering(
            events.iter().filter_map(|(_, result)| result.value),
            self.cells.min(90),
        );
        let total = Para::new(
            Tone::of_result(&solution.failure),
            format!("Total {}", solution.failure.shown()),
        );
        let mut paras = vec![total];
        if with_measures {
            let appraiser = Appraiser::new(self.session, self.scenario, &solution);
            let each = appraiser
                .ranked()
                .into_iter()
                .map(|(measure, gain)| (measure.label(), gain));
            for (title, gain) in each.chain(
                appraiser
                    .chosen()
                    .map(|gain| ("The chosen set together", gain)),
            ) {
                let line = Toned::plain(format!("- {title}: ")).then(Tone::Strong, gain.shown());
                paras.extend([Para::default(), line.into()]);
            }
        } else {
            paras.extend([
                Para::default(),
                unwrapped(Toned::new(Tone::Faint, scale.axis())),
            ]);
            for (event, result) in events {
                let figure = solution.shown_as_counted(&event.id);
                paras.push(
                    Toned::plain(format!("{}: ", event.label()))
                        .then(Tone::of_result(result), figure)
                        .into(),
                );
                paras.push(unwrapped(Toned::new(
                    Tone::Bar,
                    slim(&scale.bar(result.value.unwrap_or(0.0))),
                )));
            }
        }
        slide(
            format!("Results: {}", self.scenario.label()),
            Alignment::Prose,
            paras,
        )
    }

    pub fn words(&self, said: &[Citation], with_speakers: bool) -> Slide {
        let said: Vec<_> = said
            .iter()
            .filter_map(|one| evidence::said(self.session, self.scenario, one))
            .collect();
        let mut paras: Vec<Para> = said
            .first()
            .map(|first| Para::strong(&first.question))
            .into_iter()
            .collect();
        for one in &said {
            let speaker = one.speaker.as_ref().filter(|_| with_speakers);
            let alias = self
                .session
                .speaker(speaker)
                .map(|alias| format!("{alias}: "))
                .unwrap_or_default();
            let lead = Toned::plain("- ").then(Tone::of_speaker(self.session, speaker), alias);
            paras.extend([
                Para::default(),
                lead.then(Tone::Plain, without_tags(&one.marked_text()))
                    .into(),
            ]);
        }
        slide("What was said", Alignment::Prose, paras)
    }
}
