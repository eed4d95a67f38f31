//! Report and viewport to shapes. Nothing here touches a browser, so the canvas and the SVG export
//! draw the same picture, and tests need no page.

pub(crate) mod alignment;
pub(crate) mod columns;
pub(crate) mod dots;
pub(crate) mod hairpin;
pub(crate) mod length_gap;
pub(crate) mod locate;
pub(crate) mod pairwise;
mod palette;
pub(crate) mod remarks;
mod scale;
mod scene;
pub(crate) mod stack;
pub(crate) mod svg;
pub(crate) mod tracks;
mod viewport;
pub(crate) mod wrapped;

use std::ops::Range;

pub(crate) use palette::{Ink, Theme};
pub(crate) use scale::{Scale, ticks};
pub(crate) use scene::{Align, Font, Label, Path, Point, Rect, Scene, Shape, Step, Target};
pub(crate) use viewport::Viewport;

use crate::job::Track;
use crate::sequence::Input;
pub(crate) use crate::sequence::wording::visible;
use crate::shape::Entry;

/// One entry of one track.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Selection {
    /// The current result is track 0, and pinned ones follow.
    pub(crate) track: usize,
    pub(crate) entry: usize,
}

/// What all views draw from.
#[derive(Clone)]
pub(crate) struct Subject<'a> {
    pub(crate) input: &'a Input,
    pub(crate) tracks: Vec<&'a Track>,
    pub(crate) view: Viewport,
    pub(crate) selected: Option<Selection>,
    /// Letters that the user has marked or found.
    pub(crate) mark: Option<Range<usize>>,
}

impl<'a> Subject<'a> {
    fn entries(&self) -> &'a [Entry] {
        self.tracks.first().map_or(&[], |track| &track.entries)
    }

    fn selected_in(&self, track: usize) -> Option<usize> {
        self.selected.filter(|selected| selected.track == track).map(|selected| selected.entry)
    }
}

#[cfg(test)]
mod tests;
