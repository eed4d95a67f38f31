//! A plot made ready for a paper: with a title, the accession, a legend and margins.

use super::{Font, Ink, Label, Path, Rect, Scene, Subject};
use crate::bounds::Bounded;
use crate::job::Lane;
use crate::sequence::Input;
use crate::sequence::wording::{counted, shortened};
use crate::shape::{Glyph, in_units};

const MARGIN: f32 = 24.0;
const HEADING_HEIGHT: f32 = 46.0;
const LEGEND_LINE: f32 = 20.0;

/// What the input is called, and its accession or its number of records.
pub(crate) fn heading(input: &Input) -> [String; 2] {
    let (first, size) = (&input.records[0], in_units(input.letter_count(), input));
    let description = first.description.trim().trim_end_matches('.');
    match input.records.len() {
        1 if description.is_empty() => [first.name.clone(), size],
        1 => [description.into(), format!("{}, {size}", first.name)],
        count => [counted(count, "record"), format!("{} and others, {size}", first.name)],
    }
}

pub(crate) fn of_plot(plot: &Scene, subject: &Subject) -> Scene {
    framed(plot, heading(subject.input), &legend(subject))
}

pub(super) fn framed(
    plot: &Scene,
    [title, subtitle]: [String; 2],
    legend: &[(Ink, &str)],
) -> Scene {
    let (mut left, mut line) = (0.0, 0.0);
    let place = |&(ink, text): &(Ink, &str)| {
        let width = 34.0 + 6.8 * text.len() as f32;
        if left + width > plot.width {
            (left, line) = (0.0, line + LEGEND_LINE);
        }
        left += width;
        (ink, text.to_owned(), (MARGIN + left - width, line))
    };
    let keys: Vec<_> = legend.iter().map(place).collect();
    let (top, below) =
        (MARGIN + HEADING_HEIGHT, keys.last().map_or(0.0, |key| key.2.1 + 1.5 * LEGEND_LINE));
    let mut scene = plot.clone().with_margins([MARGIN, top, MARGIN, below + MARGIN]);
    // A long title gets smaller before it is cut.
    let size = (plot.width / (0.63 * title.chars().count() as f32)).floor().bounded(11.0, 15.0);
    let room = (plot.width / (0.62 * size)) as usize;
    scene.add(
        Label::new(shortened(&title, room), (MARGIN, MARGIN + 8.0), size, Ink::Text)
            .in_font(Font::Bold),
    );
    scene.add(Label::new(shortened(&subtitle, room), (MARGIN, MARGIN + 28.0), 11.0, Ink::Muted));
    for (ink, text, (x, line)) in keys {
        let y = top + plot.height + LEGEND_LINE + line;
        scene.add(Path::rect(Rect::around((x + 7.0, y), 14.0, 9.0)).filled(ink));
        scene.add(Label::new(text, (x + 19.0, y), 12.0, Ink::Text));
    }
    scene
}

fn legend<'a>(subject: &Subject<'a>) -> Vec<(Ink, &'a str)> {
    let mut keys = Vec::new();
    keys.extend((!subject.input.features.is_empty()).then_some((Ink::Feature, "gene or feature")));
    for (index, track) in subject.tracks.iter().enumerate() {
        for entry in &track.entries {
            let name = match entry.glyph {
                _ if subject.lanes.get(index) == Some(&Lane::Hairpins) => "hairpin",
                Glyph::Pair(orientation) => {
                    ["direct repeat", "inverted repeat", "mirror repeat", "complement repeat"]
                        [orientation as usize]
                }
                Glyph::Array(_) => "tandem repeat",
                Glyph::Spaced { .. } => "CRISPR array",
                Glyph::Family { .. } | Glyph::QuasiSquare { .. } => "family of repeats",
                Glyph::Motifs { .. } | Glyph::Dyad(_) => "motif",
                Glyph::Site { ref name, .. } => name,
                Glyph::Word => "string",
                Glyph::Probe(_) => "probe",
            };
            let key = (subject.ink(index, entry), name);
            keys.extend((!keys.contains(&key)).then_some(key));
        }
    }
    keys
}
