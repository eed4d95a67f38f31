//! What the module of every search is made from. Nothing here knows which searches there are.

mod answer;
pub(super) mod automatic;
mod context;
mod error;
mod fields;
mod gap_bound;
pub(crate) mod oligo;
pub(crate) mod option;
mod question;
mod settings;

pub(crate) use answer::{Answer, Findings, Remedy, Rows};
pub(crate) use context::Context;
pub use error::RunError;
pub(crate) use fields::{Fields, expected};
pub(crate) use question::{About, Places, Question, Records};
pub(crate) use settings::Settings;
