//! Shares the plot's height among its tracks.

use std::ops::Range;

use crate::job::Lane;
use crate::plot::Subject;

pub(super) const TITLE_HEIGHT: f32 = 22.0;
/// The least height for each unit of a track's weight.
const LEAST: f32 = 36.0;

pub(super) struct Band {
    pub(super) track: usize,
    pub(super) rows: Range<f32>,
    /// To be written at its top.
    pub(super) title: Option<String>,
}

/// An overview's tracks keep their order whichever is chosen, and the empty ones are left out.
pub(super) fn of(subject: &Subject, room: Range<f32>, has_gutter: bool) -> Vec<Band> {
    let Subject { tracks, lanes, .. } = subject;
    let mut shown: Vec<(usize, f32, Option<String>)> = Vec::new();
    for lane in Lane::ALL {
        let index =
            lanes.iter().position(|&it| it == lane).filter(|&it| !tracks[it].entries.is_empty());
        let weight = match lane {
            Lane::Duplications | Lane::Repeats => 1.5,
            Lane::Tandem | Lane::Crispr => 1.1,
            Lane::Hairpins => 0.8,
        };
        shown.extend(index.map(|it| (it, weight, (!has_gutter).then(|| lane.title().into()))));
    }
    for (index, track) in tracks.iter().enumerate().skip(lanes.len()) {
        let role = if index == 0 { "Current" } else { "Pinned" };
        shown.push((index, 4.0, (tracks.len() > 1).then(|| format!("{role}: {}", track.title()))));
    }
    if shown.is_empty() {
        return vec![Band { track: 0, rows: room, title: None }];
    }
    let titles = shown.iter().filter(|it| it.2.is_some()).count() as f32 * TITLE_HEIGHT;
    let unit =
        ((room.end - room.start - titles) / shown.iter().map(|it| it.1).sum::<f32>()).max(LEAST);
    let mut top = room.start;
    let band = |(track, weight, title): (usize, f32, Option<String>)| {
        let start = top;
        top += (weight * unit).floor() + if title.is_some() { TITLE_HEIGHT } else { 0.0 };
        Band { track, rows: start..top, title }
    };
    shown.into_iter().map(band).collect()
}
