//! What programs and stored files rely on, held to samples that releases gave. Add a sample for
//! each release, and never edit an old one. Links and stored state are in `browser/released.spec.js`.

#[cfg(feature = "cli")]
mod output;
mod rust_api;
