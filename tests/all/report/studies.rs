//! The studies that the report tests are run on.

use hra_workshop::{
    model::{Session, Texts},
    store,
};

pub fn parse(yaml: &str) -> Session {
    store::parse(yaml.as_bytes(), "test").unwrap()
}

pub fn example() -> Session {
    parse(include_str!("../../../sessions/drive-off.yaml"))
}

pub fn recovery() -> Session {
    parse(include_str!("../../data/recovery.yaml"))
}

pub fn branching() -> Session {
    parse(include_str!("branching.yaml"))
}

/// With something added to every piece of prose, the empty ones too.
pub fn with_every_text(mut session: Session, addition: &str) -> Session {
    session.each_text(&mut |text| *text = format!("{addition} {text}").into());
    session
}
