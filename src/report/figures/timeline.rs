//! The timeline as a Gantt chart, with the spread of each estimate and the time available.

use crate::{
    model::{Estimate, Seconds},
    report::{
        diagram::{Axis, Diagram, Pen, Scale, Type, even_parts},
        look::Colour,
    },
};

const LEFT: f32 = 176.0;
const RIGHT: f32 = Diagram::WIDTH - 12.0;
const TOP: f32 = 34.0;
const ROW: f32 = 21.0;
const MOST_ROWS: usize = 18;
/// A longer timeline is drawn in minutes.
const LONGEST_IN_SECONDS: f64 = 300.0;

/// How a bar of the timeline is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Critical,
    Other,
    Optional,
    Effect,
    /// Has no duration yet.
    Untimed,
}

impl Kind {
    const ALL: [Self; 5] = [
        Self::Critical,
        Self::Other,
        Self::Optional,
        Self::Effect,
        Self::Untimed,
    ];

    pub fn name(self) -> &'static str {
        self.key().1
    }

    fn key(self) -> (Colour, &'static str) {
        match self {
            Self::Critical => (Colour::BLUE, "Critical path"),
            Self::Other => (Colour::SKY, "Other step"),
            Self::Optional => (Colour::RULE, "Not needed for success"),
            Self::Effect => (Colour::GREEN, "Plant response"),
            Self::Untimed => (Colour::AMBER, "Not timed"),
        }
    }
}

/// A bar of the timeline.
pub struct Step {
    pub label: String,
    pub start: Seconds,
    pub end: Estimate,
    pub kind: Kind,
}

/// A timeline to draw.
pub struct Gantt {
    pub steps: Vec<Step>,
    pub first_cue: Option<Seconds>,
    /// The conservative time required, and its label.
    pub required: Option<(Seconds, String)>,
    pub available: Option<Seconds>,
}

impl Gantt {
    pub fn parts(&self) -> Vec<Diagram> {
        let latest = self
            .steps
            .iter()
            .map(|step| step.end.high())
            .chain(self.available)
            .max()
            .unwrap_or_default();
        let (unit, name) = if latest.get() > LONGEST_IN_SECONDS {
            (60.0, "Minutes")
        } else {
            (1.0, "Seconds")
        };
        let axis = Axis::over(Scale::Linear, [latest.get() / unit]);
        let x = |time: Seconds| LEFT + axis.share(time.get() / unit) * (RIGHT - LEFT);
        let part = |steps: &[Step]| {
            let mut diagram = Diagram::default();
            let bottom = TOP + steps.len() as f32 * ROW;
            if let Some(((required, _), available)) = self.required.as_ref().zip(self.available) {
                let from = x(*required);
                let to = x(available);
                let ground = if to < from {
                    Colour::CREAM
                } else {
                    Colour::MIST
                };
                diagram.rectangle(
                    (from.min(to), TOP),
                    ((to - from).abs(), bottom - TOP),
                    ground,
                    None,
                );
            }
            axis.draw_below(
                &mut diagram,
                (LEFT, RIGHT),
                (TOP, bottom),
                &format!("{name} from the start of the event"),
            );
            for (index, step) in steps.iter().enumerate() {
                draw_step(&mut diagram, step, TOP + (index as f32 + 0.5) * ROW, x);
            }
            for (row, (time, label, colour)) in self.markers().enumerate() {
                let y = 5.0 + row as f32 * 10.0;
                let style = Type::SMALL.bold().coloured(colour).right();
                diagram.line(
                    [(x(time), y - 4.0), (x(time), bottom)],
                    Pen::new(colour, 0.9).dashed(),
                );
                diagram.label((x(time) - 4.0, y), &label, style);
            }
            let used = Kind::ALL
                .into_iter()
                .filter(|kind| steps.iter().any(|step| step.kind == *kind));
            diagram.legend(LEFT, used.map(Kind::key));
            if steps.iter().any(|step| !step.end.is_exact()) {
                diagram.label(
                    (LEFT, diagram.height + 6.0),
                    "A bar shows the likely times; the line under it, the range of the step's end.",
                    Type::FAINT,
                );
                diagram.height += 12.0;
            }
            diagram
        };
        even_parts(&self.steps, MOST_ROWS).map(part).collect()
    }

    /// Latest first: each label lies left of its line and below the last, so no line crosses one.
    fn markers(&self) -> impl Iterator<Item = (Seconds, String, Colour)> {
        let mut markers = Vec::from_iter(
            self.first_cue
                .map(|time| (time, format!("First cue {time}"), Colour::GREY)),
        );
        markers.extend(
            self.required
                .clone()
                .map(|(time, label)| (time, label, Colour::NAVY)),
        );
        markers.extend(
            self.available
                .map(|time| (time, format!("Available {time}"), Colour::RED)),
        );
        markers.sort_by_key(|marker| std::cmp::Reverse(marker.0));
        markers.into_iter()
    }
}

fn draw_step(diagram: &mut Diagram, step: &Step, y: f32, x: impl Fn(Seconds) -> f32) {
    diagram.labels(
        (0.0, y),
        &Type::LABEL.fit(&step.label, LEFT - 8.0, 2),
        Type::LABEL,
    );
    let width = (x(step.end.likely()) - x(step.start)).max(1.5);
    diagram.rectangle(
        (x(step.start), y - 6.0),
        (width, 9.0),
        step.kind.key().0,
        None,
    );
    if !step.end.is_exact() {
        let low = x(step.end.low());
        let high = x(step.end.high());
        let pen = Pen::new(Colour::INK, 0.7);
        diagram.line([(low, y + 6.0), (high, y + 6.0)], pen);
        for &x in &[low, high] {
            diagram.line([(x, y + 4.0), (x, y + 8.0)], pen);
        }
    }
}
