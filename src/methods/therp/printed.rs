//! The values that our sources print, each with its origin.

use std::sync::LazyLock;

use serde::Deserialize;

use super::tables;
use crate::{
    methods::audit,
    model::{Choice, Text},
};

/// A task of the published pump example.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PumpTask {
    item: Text,
    hep: f64,
    title: Text,
}

/// A published HEP that can be picked.
pub struct Printed {
    pub key: String,
    pub title: String,
    pub hep: f64,
    pub origin: String,
    /// Its source's own team and factors are already in it.
    pub is_whole_task: bool,
}

pub fn all() -> &'static [Printed] {
    static ALL: LazyLock<Vec<Printed>> = LazyLock::new(|| {
        let errors = audit::tables()
            .library
            .iter()
            .map(|(error, (hep, _))| Printed {
                key: error.key().into(),
                title: error.label().into(),
                hep: *hep,
                origin: "Kariuki (2007), Table 7-6".into(),
                is_whole_task: false,
            });
        let tasks = tables().pump_tasks.iter().map(|task| Printed {
            key: format!("pump-{}", task.item.replace('.', "-")),
            title: format!("Pump job: {}", task.title),
            hep: task.hep,
            origin: format!(
                "Noroozi (2013), Table 6.6, item {}: a whole task, with that study's team and factors",
                task.item
            ),
            is_whole_task: true,
        });
        errors.chain(tasks).collect()
    });
    &ALL
}

pub fn find(key: &str) -> Option<&'static Printed> {
    all().iter().find(|printed| printed.key == key)
}
