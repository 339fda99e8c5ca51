//! Small studies with trees, and ways to compare their results.

pub use hra_workshop::{
    analysis::trees::{Solution, solve},
    model::{Id, Ids, Scenario, Session},
    store,
};

/// Data that is not ours to publish. The tests that need it are ignored unless asked for, and then fail without it.
pub fn shared_cases(name: &str) -> std::path::PathBuf {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../shared/cases")
        .join(name);
    assert!(folder.is_dir(), "{} is missing", folder.display());
    folder
}

pub fn study(yaml: &str) -> Session {
    store::parse(yaml.as_bytes(), "study.yaml").unwrap()
}

/// A study of one scenario, from the keys of that scenario in YAML's flow style.
pub fn one_scenario(keys: &str) -> Session {
    study(&format!("{{format: 1, scenarios: [{{id: s, {keys}}}]}}"))
}

/// The `events` key, from words like `a=0.1`. An id in capitals is hardware.
pub fn events(list: &str) -> String {
    let event = |word: &str| {
        let (id, value) = word.split_once('=').unwrap();
        let source = match value.parse::<f64>() {
            Ok(_) => format!("given: {{probability: {value}}}"),
            Err(_) if value == "?" => "given: {}".into(),
            Err(_) if value == "unscored" => "petro_hra: {}".into(),
            Err(_) => format!("fault_tree: {value}"),
        };
        format!(
            "{{id: {id}, hardware: {}, {source}}}",
            id.starts_with(char::is_uppercase)
        )
    };
    format!(
        "events: [{}]",
        list.split(' ').map(event).collect::<Vec<_>>().join(", ")
    )
}

pub fn first(session: &Session) -> &Scenario {
    session.scenarios.at(0).unwrap()
}

pub fn solved(session: &Session) -> Solution {
    solve(session, first(session))
}

pub fn step_ids() -> impl FnMut() -> Id {
    let mut ids = Ids::seeded(1);
    move || ids.fresh("step")
}

pub fn drive_off() -> Session {
    study(include_str!("../data/drive-off.yaml"))
}

pub fn recovery() -> Session {
    study(include_str!("../data/recovery.yaml"))
}

#[track_caller]
pub fn within(tolerance: f64, found: impl Into<Option<f64>>, expected: f64) {
    let found = found.into().expect("no result");
    assert!(
        (found - expected).abs() <= tolerance * expected.abs(),
        "{found} is not {expected}"
    );
}

#[track_caller]
pub fn close(found: impl Into<Option<f64>>, expected: f64) {
    within(1e-11, found, expected);
}

#[track_caller]
pub fn mentions(text: impl ToString, words: &[&str]) {
    let text = text.to_string();
    for word in words {
        assert!(text.contains(word), "no `{word}` in: {text}");
    }
}
