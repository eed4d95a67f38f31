//! Report and viewport to shapes. Nothing here touches a browser, so the canvas and the SVG export
//! draw the same picture, and tests need no page.

pub(crate) mod alignment;
pub(crate) mod chart;
pub(crate) mod circle;
pub(crate) mod columns;
pub(crate) mod dots;
pub(crate) mod figure;
pub(crate) mod hairpin;
pub(crate) mod length_gap;
pub(crate) mod locate;
pub(crate) mod logo;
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

use crate::job::{Lane, Track};
use crate::sequence::Input;
pub(crate) use crate::sequence::wording::visible;
use crate::shape::Entry;

/// One entry of one track.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Selection {
    /// The chosen result is track 0. The others of an overview follow, and then the pinned ones.
    pub(crate) track: usize,
    pub(crate) entry: usize,
}

/// What all views draw from.
#[derive(Clone)]
pub(crate) struct Subject<'a> {
    pub(crate) input: &'a Input,
    pub(crate) tracks: Vec<&'a Track>,
    /// In an overview, which of its tracks each of the first ones is.
    pub(crate) lanes: Vec<Lane>,
    pub(crate) view: Viewport,
    pub(crate) selected: Option<Selection>,
    /// Letters that the user has marked or found.
    pub(crate) mark: Option<Range<usize>>,
}

impl<'a> Subject<'a> {
    fn entries(&self) -> &'a [Entry] {
        self.tracks.first().map_or(&[], |track| &track.entries)
    }

    /// Hairpins have an ink of their own, and all else that of its entry.
    fn ink(&self, track: usize, entry: &Entry) -> Ink {
        if self.lanes.get(track) == Some(&Lane::Hairpins) { Ink::Purple } else { entry.ink() }
    }

    fn selected_in(&self, track: usize) -> Option<usize> {
        self.selected.filter(|selected| selected.track == track).map(|selected| selected.entry)
    }
}

#[cfg(test)]
mod tests;
