//! A made-up study of any size: 25 events a scenario, each with its task, error, note and nine reasons.

use std::fmt::Write;

use hra_workshop::{
    model::{Choice, Psf},
    store,
};

/// On the first screen of `hra` and of an editor alike.
pub const TITLE: &str = "Benchmark";
const EVENTS_A_SCENARIO: usize = 25;

pub fn generate(events: usize) -> String {
    const WORDS: [&str; 12] = [
        "alarm", "operator", "checks", "the", "valve", "panel", "before", "pressure", "drill",
        "on", "måler", "manual",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut words = |count: usize| {
        (0..count)
            .map(|_| WORDS[rng.usize(..WORDS.len())])
            .collect::<Vec<_>>()
            .join(" ")
    };
    let mut text = format!("format: 1\ntitle: {TITLE}\nillustrative: true\nscenarios:\n");
    for scenario in 0..events / EVENTS_A_SCENARIO {
        let list = |name: &str, item: &mut dyn FnMut(usize) -> String| {
            let items: Vec<String> = (0..EVENTS_A_SCENARIO).map(item).collect();
            format!("{name}: [{}]", items.join(", "))
        };
        let lists = [
            list("tasks", &mut |n| {
                format!("{{id: t{n}, title: {}, cue: {}}}", words(5), words(5))
            }),
            list("notes", &mut |n| {
                format!("{{id: n{n}, text: '{} #procedures'}}", words(15))
            }),
            list("errors", &mut |n| {
                format!(
                    "{{id: x{n}, task: t{n}, description: {}, events: [e{n}]}}",
                    words(8)
                )
            }),
            list("events", &mut |n| {
                let ratings = Psf::ALL
                    .iter()
                    .map(|psf| format!("{}: {{level: nominal, why: {}}}", psf.key(), words(11)));
                let worksheet = ratings.collect::<Vec<_>>().join(", ");
                format!(
                    "{{id: e{n}, title: {}, task: t{n}, petro_hra: {{{worksheet}}}}}",
                    words(5)
                )
            }),
        ];
        writeln!(
            text,
            "  - {{id: s{scenario}, title: {TITLE} {scenario}, {}}}",
            lists.join(", ")
        )
        .unwrap();
    }
    store::to_yaml(&store::parse(text.as_bytes(), "generated").unwrap())
}
