//! A gate's diagram, made from those of its inputs two at a time, so that the work can stop and go on.

use super::{ALWAYS, Builder, NEVER, Operator, Ref};
use crate::model::GateKind;

/// A gate whose first inputs have been joined.
#[derive(Debug)]
pub struct Assembly {
    inputs: Vec<Ref>,
    /// How many of the inputs.
    pub joined: usize,
    so_far: SoFar,
}

/// What the inputs that have been joined come to.
#[derive(Debug)]
enum SoFar {
    Folded(Operator, Ref),
    Counted(Tally),
}

/// The state of an "at least" gate.
#[derive(Debug)]
struct Tally {
    /// For each count, that at least so many inputs have occurred.
    reached: Vec<Ref>,
    /// How many counts, from the highest down, already take in the input that is being joined.
    raised: usize,
    /// That this input lifts the tally to the next of those counts.
    lifted: Option<Ref>,
}

impl Tally {
    fn up_to(count: usize) -> Self {
        let mut reached: Vec<Ref> = vec![NEVER; count + 1];
        reached[0] = ALWAYS;
        Self {
            reached,
            raised: 0,
            lifted: None,
        }
    }

    fn add(
        &mut self,
        builder: &mut Builder,
        input: Ref,
        before: usize,
        after: usize,
    ) -> Option<()> {
        let needed = self.reached.len() - 1;
        let still_useful = needed.saturating_sub(after).max(1);
        for count in (still_useful..=needed.min(before + 1))
            .rev()
            .skip(self.raised)
        {
            let lifted = match self.lifted {
                Some(lifted) => lifted,
                None => builder.apply(Operator::And, input, self.reached[count - 1])?,
            };
            self.lifted = Some(lifted);
            self.reached[count] = builder.apply(Operator::Or, lifted, self.reached[count])?;
            self.lifted = None;
            self.raised += 1;
        }
        self.raised = 0;
        Some(())
    }
}

impl Assembly {
    pub fn new(builder: &Builder, kind: GateKind, mut inputs: Vec<Ref>) -> Self {
        // Lowest first, so that each input goes on top of what is already joined.
        inputs.sort_by_key(|input| builder.table.at(*input).variable);
        let so_far = match kind {
            GateKind::All => SoFar::Folded(Operator::And, ALWAYS),
            GateKind::Any => SoFar::Folded(Operator::Or, NEVER),
            GateKind::Xor => SoFar::Folded(Operator::Xor, NEVER),
            GateKind::Not => SoFar::Folded(Operator::AndNot, ALWAYS),
            GateKind::Constant(true) => SoFar::Folded(Operator::Or, ALWAYS),
            GateKind::Constant(false) => SoFar::Folded(Operator::And, NEVER),
            GateKind::AtLeast(count) => SoFar::Counted(Tally::up_to(count as usize)),
        };
        Self {
            inputs,
            joined: 0,
            so_far,
        }
    }

    /// `None` once the builder's budget is spent. Another call goes on from there.
    pub fn finish(&mut self, builder: &mut Builder) -> Option<Ref> {
        while let Some(input) = self.inputs.get(self.joined).copied() {
            let after = self.inputs.len() - self.joined - 1;
            match &mut self.so_far {
                SoFar::Folded(operator, all) => *all = builder.apply(*operator, *all, input)?,
                SoFar::Counted(tally) => tally.add(builder, input, self.joined, after)?,
            }
            self.joined += 1;
        }
        match &self.so_far {
            SoFar::Folded(_, all) => Some(*all),
            SoFar::Counted(tally) => tally.reached.last().copied(),
        }
    }
}
