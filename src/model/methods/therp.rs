//! THERP: a task as error elements in series.

use macro_rules_attribute::apply;

use super::{Multiplier, Person, Slim};
use crate::model::{Dependence, Id, Keyed, List, Probability, Text};

/// An event's THERP assessment.
#[apply(rated)]
pub struct Therp {
    pub elements: List<Element>,
}

/// One part of a task that can go wrong.
#[apply(rated_item)]
pub struct Element {
    pub id: Id,
    pub title: Text,
    pub nominal: Option<Probability>,
    /// The key of a value in `templates/methods/therp.yaml`, which gives the nominal value when none is typed.
    pub printed: Option<Id>,
    /// The handbook's table and item.
    pub reference: Text,
    /// Gives the nominal value when none is typed or chosen.
    pub slim: Slim,
    /// How many must all fail. With none, one.
    pub people: Option<Person>,
    /// Of each person from the second on, on the one before.
    pub dependence: Keyed<Person, Option<Dependence>>,
    pub factors: List<Modifier>,
    pub why: Text,
}

/// A performance shaping factor.
#[apply(rated_item)]
pub struct Modifier {
    pub id: Id,
    pub title: Text,
    pub multipliers: Keyed<Person, Option<Multiplier>>,
}
