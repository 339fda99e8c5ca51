//! The session as plain typed data, and the edits to it. It holds judgements, never results.

#[macro_use]
mod declare;

mod any_error;
mod contribution;
mod data;
mod document_control;
mod errors;
mod event;
mod event_tree;
pub mod evidence;
mod field_kind;
mod gate;
pub mod integrity;
mod interview;
pub mod links;
pub mod mentions;
pub mod methods;
mod misspelling;
mod names;
pub(crate) mod plans;
pub mod privacy;
mod problem;
mod psf;
mod reduction;
mod reuse;
mod rework;
mod run;
mod run_entry;
mod scenario;
#[cfg(feature = "schema")]
mod schema;
mod session;
mod speech;
mod spelling;
mod task;
mod team;
mod timeline;
mod value;
mod worksheet;

pub use any_error::{AnyError, Gone};
pub use contribution::{Contribution, Words};
pub use data::*;
pub use declare::{Choice, Texts, is_default};
pub use document_control::*;
pub use errors::*;
pub use event::*;
pub use event_tree::*;
pub use field_kind::{FieldKind, Holds, Ruling};
pub use gate::*;
pub use interview::*;
pub use misspelling::{UnknownWord, did_you_mean, nearest, not_among, squash};
pub use problem::Problem;
pub use psf::*;
pub use reduction::*;
pub use run::*;
pub use scenario::*;
#[cfg(feature = "schema")]
pub use schema::schema;
pub use session::*;
pub use task::*;
pub use team::*;
pub use timeline::*;
pub use value::*;
pub use worksheet::*;
