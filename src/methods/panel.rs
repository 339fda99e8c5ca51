//! One number from several judges.

use super::sheet::{Form, InputRow, InputSlot, exact, named};
use crate::model::{
    Id, List,
    methods::{Judge, Named, Opinions},
};

/// The id and the name of each judge.
pub type Panel = Vec<(Id, String)>;

pub fn judges(judges: &List<Judge>) -> Panel {
    let each = judges.iter().enumerate();
    each.map(|(index, judge)| (judge.id.clone(), named(&judge.title, "Judge", index)))
        .collect()
}

pub fn members(list: &List<Named>, kind: &str) -> Panel {
    let each = list.iter().enumerate();
    each.map(|(index, one)| (one.id.clone(), named(&one.title, kind, index)))
        .collect()
}

/// Several judges' values as one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pooled {
    pub value: f64,
    /// The lowest and the highest of the judges' values, where the value is their mean.
    pub spread: Option<(f64, f64)>,
    /// Some judge has yet to give a value.
    pub partial: bool,
}

impl Pooled {
    /// The agreed value, or else the judges' mean.
    pub fn of<V: Copy + PartialEq>(
        opinions: &Opinions<V>,
        panel_size: usize,
        number: impl Fn(V) -> Option<f64>,
    ) -> Option<Self> {
        if let Some(agreed) = opinions.agreed {
            return Some(Self {
                value: number(agreed)?,
                spread: None,
                partial: false,
            });
        }
        let given = || opinions.judges.iter().filter_map(|(_, value)| *value);
        let values: Vec<f64> = given().filter_map(number).collect();
        let extreme = |pick| values.iter().copied().reduce(pick);
        let spread = (
            extreme(f64::min as fn(f64, f64) -> f64)?,
            extreme(f64::max)?,
        );
        let value = values.iter().sum::<f64>() / values.len() as f64;
        Some(Self {
            value,
            spread: Some(spread),
            partial: given().count() < panel_size,
        })
    }

    /// Such as `65 (60 to 70)`.
    pub fn shown(self) -> String {
        match self.spread.filter(|(low, high)| low != high) {
            Some((low, high)) => {
                format!("{} ({} to {})", exact(self.value), exact(low), exact(high))
            }
            None => exact(self.value),
        }
    }
}

/// A row for the agreed value, with its reason, and one under it for each judge. `add` makes one row.
pub fn rows<V: Clone + PartialEq + 'static>(
    form: &mut Form,
    (key, label): (&str, &str),
    opinions: &InputSlot<Opinions<V>>,
    (panel, pooled): (&Panel, Option<Pooled>),
    add: impl for<'a> Fn(&'a mut Form, &str, String, &InputSlot<Option<V>>) -> &'a mut InputRow,
) {
    let mean = pooled.filter(|pooled| pooled.spread.is_some());
    add(form, key, label.into(), &at!(opinions, agreed))
        .why(&at!(opinions, why))
        .aside(
            mean.map(|mean| format!("mean {}", mean.shown()))
                .unwrap_or_default(),
        );
    for (index, (judge, name)) in panel.iter().enumerate() {
        let key = format!("{key}-judge{}", index + 1);
        let slot = at!(opinions, judges).key(judge);
        let overruled = opinions.value.agreed.is_some() && slot.value.is_some();
        add(form, &key, format!("  {name}"), &slot).aside(if overruled {
            "agreed value stands"
        } else {
            ""
        });
    }
}
