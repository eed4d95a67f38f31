//! Bytes to records: decoding, formats, alphabets and annotations.
//!
//! ```text
//! bytes --unpack, decode--> text --formats--> drafts --detect--> alphabet --encode--> Input
//! ```

mod alphabet;
mod decode;
mod detect;
mod draft;
mod encode;
mod error;
mod feature;
mod feature_files;
mod formats;
mod genes;
mod gzip;
mod input;
mod orientation;
mod reader;
mod remarks;
pub(crate) mod rings;
mod text;
mod unpack;
mod whereabouts;
pub(crate) mod wording;

pub use alphabet::Alphabet;
pub(crate) use alphabet::{BOUNDARY, Code, FIRST_SOLID, complement, is_solid, matches};
pub use error::ReadError;
pub(crate) use feature::Feature;
pub use input::{Input, Record};
pub(crate) use orientation::Orientation;
pub use reader::Reader;
pub(crate) use rings::Rings;
pub(crate) use text::Text;
