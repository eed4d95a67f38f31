//! The page and its worker. The page's thread only draws: reading, searching and exporting run in
//! the worker.

mod client;
#[cfg(feature = "worker")]
mod inbox;
#[cfg(feature = "page")]
pub mod page;
mod protocol;
#[cfg(feature = "worker")]
pub mod tutor;
#[cfg(feature = "worker")]
pub mod worker;
