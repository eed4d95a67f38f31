//! The few shapes that every answer takes. A search says what it found in these terms, so that the
//! exports, the plots and the page need know no search by name.

mod alignment;
mod cell;
mod entry;
mod merits;
mod region;
mod sheet;

pub(crate) use alignment::Alignment;
pub(crate) use cell::Cell;
pub(crate) use entry::{Entry, Frequent, Glyph, Likeness, in_units};
pub(crate) use merits::Merits;
pub(crate) use region::Region;
pub(crate) use sheet::{Column, Profile, Sheet};
