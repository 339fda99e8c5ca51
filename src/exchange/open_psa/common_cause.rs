//! A common-cause group as events: one for each set of members that can fail together.

use super::{
    definitions::{Group, SourceElement},
    expression::Calculator,
};
use crate::store::Error;

/// Ours. All but the beta model make 2^n − 1 events.
const MOST_MEMBERS: usize = 12;

/// An event that fails just these members.
pub struct Cause {
    pub members: Vec<usize>,
    pub probability: f64,
}

/// How a member's probability is shared among the causes.
#[derive(Clone, Copy, PartialEq)]
enum Model {
    Beta,
    MultipleGreekLetter,
    Alpha,
    Phi,
}

impl Group<'_> {
    pub fn causes(&self, calculator: &mut Calculator) -> Result<Vec<Cause>, Error> {
        let model = self.model()?;
        let size = self.members.len();
        if size < 2 || (size > MOST_MEMBERS && model != Model::Beta) {
            return Err(self.place.error(format!(
                "this group has {size} members. Give it 2 to {MOST_MEMBERS}"
            )));
        }
        let total = fraction(&self.place.child("distribution")?.only_part()?, calculator)?;
        let factors = self.factors(model, calculator)?;
        let cause = |members: Vec<usize>| Cause {
            probability: total * share(model, &factors, members.len()),
            members,
        };
        let mut causes: Vec<Cause> = self.sets(model).into_iter().map(cause).collect();
        causes.retain(|cause| cause.members.len() == 1 || cause.probability > 0.0);
        Ok(causes)
    }

    fn model(&self) -> Result<Model, Error> {
        match self.place.required("model")? {
            "beta-factor" => Ok(Model::Beta),
            "MGL" => Ok(Model::MultipleGreekLetter),
            "alpha-factor" => Ok(Model::Alpha),
            "phi-factor" => Ok(Model::Phi),
            other => Err(self.place.error(format!(
                "`{other}` is not a model. Write beta-factor, MGL, alpha-factor or phi-factor"
            ))),
        }
    }

    /// By the number of members that fail, from 0.
    fn factors(&self, model: Model, calculator: &mut Calculator) -> Result<Vec<f64>, Error> {
        let size = self.members.len();
        let mut listed = self
            .place
            .child("factors")
            .map_or_else(|_| self.place.parts(), |list| list.parts())?;
        listed.retain(|part| part.tag() == "factor");
        let first_level = match model {
            Model::Beta => size,
            Model::MultipleGreekLetter => 2,
            Model::Alpha | Model::Phi => 1,
        };
        let mut factors = vec![0.0; size + 1];
        for (factor, level) in listed.iter().zip(first_level..) {
            let stated = factor
                .node
                .attribute("level")
                .filter(|_| model != Model::Beta);
            if level > size || stated.is_some_and(|stated| stated.trim() != level.to_string()) {
                return Err(factor.error(format!(
                    "this factor is out of place. Give the levels {first_level} to {size} in order"
                )));
            }
            factors[level] = fraction(&factor.only_part()?, calculator)?;
        }
        let sum: f64 = factors.iter().sum();
        match model {
            _ if listed.is_empty() => Err(self.place.error("this group has no `<factor>`. Add it")),
            Model::Alpha if sum == 0.0 => {
                Err(self.place.error("these factors are all 0. Correct them"))
            }
            Model::Phi if (sum - 1.0).abs() > 1e-4 => Err(self.place.error(format!(
                "these factors add up to {sum}. Make them add up to 1"
            ))),
            _ => Ok(factors),
        }
    }

    fn sets(&self, model: Model) -> Vec<Vec<usize>> {
        if model == Model::Beta {
            return self
                .members
                .iter()
                .map(|member| vec![*member])
                .chain([self.members.clone()])
                .collect();
        }
        let chosen = |bits: usize| {
            (0..self.members.len())
                .filter(|at| bits >> at & 1 == 1)
                .map(|at| self.members[at])
                .collect()
        };
        (1..1 << self.members.len()).map(chosen).collect()
    }
}

/// The share of a member's total probability that goes to one particular set of `failing` members.
fn share(model: Model, factors: &[f64], failing: usize) -> f64 {
    let size = factors.len() - 1;
    let sets_with_a_member: f64 = (1..failing)
        .map(|step| (size - step) as f64 / step as f64)
        .product();
    match model {
        Model::Beta if failing == 1 => 1.0 - factors[size],
        Model::Beta | Model::Phi => factors[failing],
        Model::MultipleGreekLetter => {
            let spreads: f64 = factors[2..=failing].iter().product();
            let stops = 1.0 - factors.get(failing + 1).unwrap_or(&0.0);
            spreads * stops / sets_with_a_member
        }
        Model::Alpha => {
            let weighted: f64 = factors
                .iter()
                .enumerate()
                .map(|(level, alpha)| level as f64 * alpha)
                .sum();
            failing as f64 * factors[failing] / weighted / sets_with_a_member
        }
    }
}

fn fraction(expression: &SourceElement, calculator: &mut Calculator) -> Result<f64, Error> {
    let value = calculator.value(expression, 0)?;
    if !(0.0..=1.0).contains(&value) {
        return Err(expression.error(format!("this comes to {value}. Give a value from 0 to 1")));
    }
    Ok(value)
}
