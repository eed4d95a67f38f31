//! What each column of the page's table shows, and how it sorts.

use std::cmp::Ordering;
use std::ops::Range;

use super::{locate, visible};
use crate::job::oligo;
use crate::search::tandem;
use crate::sequence::wording::grouped;
use crate::sequence::{Alphabet, Code, Input, Orientation, complement};
use crate::shape::{Cell, Column, Entry, Glyph};
use crate::sorting::SortCompactly;

/// More than a table cell has room for.
const LETTERS_SHOWN: usize = 64;

impl Column {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Kind => "Kind",
            Self::Length => "Length",
            Self::Unit => "Unit length",
            Self::First => "First",
            Self::Second => "Second",
            Self::Start => "Start",
            Self::End => "End",
            Self::Gap => "Gap",
            Self::Count => "Starts",
            Self::Motifs => "Motifs",
            Self::Left => "Left part",
            Self::Copies => "Copies",
            Self::Repeat => "Repeat",
            Self::Identity => "Identity %",
            Self::Class => "Class",
            Self::Evalue => "E-value",
            Self::Gc => "GC %",
            Self::Melting => "Tm °C",
            Self::Letters => "Letters",
            Self::Where => "Where",
            Self::Pattern => "Motif",
            Self::Strand => "Strand",
            Self::Mismatches => "Mismatches",
            Self::Site => "Site",
            Self::Expected => "Expected",
            Self::Warning => "Warning",
            Self::Targets => "Targets",
            Self::Distance => "Distance",
        }
    }

    pub(crate) fn is_spelled(self) -> bool {
        matches!(
            self,
            Self::Letters
                | Self::Repeat
                | Self::Class
                | Self::Where
                | Self::Pattern
                | Self::Strand
                | Self::Warning
        )
    }

    pub(crate) fn is_position(self) -> bool {
        matches!(self, Self::First | Self::Second | Self::Start | Self::End)
    }

    /// What the column sorts by, unless that is letters.
    fn number(self, entry: &Entry, input: &Input) -> Option<f64> {
        let codes = || input.codes(entry.copy(0)).collect::<Vec<Code>>();
        match (self, &entry.glyph) {
            (Self::Kind, _) => Some(f64::from(entry.orientation() as u8)),
            (Self::Length, _) => Some(entry.columns().into()),
            (Self::Mismatches, Glyph::Site { mismatches, .. }) => Some((*mismatches).into()),
            (Self::Site, Glyph::Dyad(dyad)) => Some(dyad.site.into()),
            (Self::Site, _) => Some(entry.merits()?.site.into()),
            (Self::Targets, _) => Some(entry.merits()?.targets[0].into()),
            (Self::Distance, _) => Some(entry.merits()?.distance.into()),
            (Self::Expected, Glyph::Dyad(dyad)) => Some(dyad.expected),
            (Self::Evalue, Glyph::Dyad(dyad)) => Some(dyad.evalue),
            (Self::Evalue, _) => entry.likeness.as_ref()?.evalue,
            (Self::Unit, _) => Some(entry.unit_length().into()),
            (Self::Identity, _) => entry.identity(),
            (Self::First | Self::Start, _) => Some(entry.starts[0].into()),
            (Self::Second, _) => entry.starts.get(1).map(|_| entry.copy(1).start as f64),
            (Self::End, _) => {
                Some(entry.split(0, entry.extent().end - 1..entry.extent().end)[0].start as f64)
            }
            (Self::Gap, _) => entry.gap(input).map(|gap| gap as f64),
            (Self::Count, Glyph::Family { count } | Glyph::QuasiSquare { count }) => {
                Some((*count).into())
            }
            (Self::Motifs, Glyph::Motifs { splits, .. }) => Some(splits[0].0 as f64),
            (Self::Left, Glyph::Motifs { splits, .. }) => Some(splits[0].1.into()),
            (Self::Copies, _) => Some(entry.copy_count() as f64),
            (Self::Gc, _) => Some(oligo::gc_percent(&codes())),
            (Self::Melting, _) => oligo::melting_temperature(&codes()),
            _ => None,
        }
    }

    pub(crate) fn text(self, entry: &Entry, input: &Input) -> String {
        let from_to = |first: String, last: String| {
            if first == last { first } else { format!("{first}–{last}") }
        };
        match (self, &entry.glyph, self.number(entry, input)) {
            (Self::Letters, ..) => letters(entry, input),
            (Self::Where, ..) => {
                let mut places: Vec<String> =
                    entry.places().into_iter().map(|it| input.whereabouts(it)).collect();
                places.dedup();
                places.join(" / ")
            }
            (Self::Pattern, Glyph::Site { name, .. }, _) => name.to_string(),
            (Self::Pattern, Glyph::Dyad(dyad), _) => dyad.pattern(input.alphabet),
            (Self::Warning, Glyph::Dyad(dyad), _) if dyad.is_from_repeats() => {
                "from repeats".into()
            }
            (Self::Warning, Glyph::Probe(Some(merits)), _) => merits.warnings.clone(),
            (Self::Targets, Glyph::Probe(Some(merits)), _) => {
                format!("{} of {}", merits.targets[0], merits.targets[1])
            }
            (Self::Distance, Glyph::Probe(Some(merits)), _) if !merits.is_distance_exact => {
                format!("≥ {}", merits.distance)
            }
            (Self::Strand, ..) => if entry.is_reverse(0) { "−" } else { "+" }.into(),
            (Self::Repeat, ..) => entry.formula(input),
            (Self::Class, Glyph::Array(array), _) => {
                let class =
                    tandem::class(&array.unit(&input.text), input.alphabet == Alphabet::Dna);
                shown(class.into_iter(), 0..0, input)
            }
            (Self::Kind, ..) => {
                let arrows = match entry.orientation() {
                    Orientation::Direct => "→ →",
                    Orientation::Inverted => "→ ←",
                    Orientation::Mirror => "⇢ ⇠",
                    Orientation::Complement => "⇢ ⇢",
                };
                format!("{arrows} {}", entry.orientation().name())
            }
            (Self::Motifs, Glyph::Motifs { splits, .. }, _) => {
                from_to(grouped(splits[0].0), grouped(splits[splits.len() - 1].0))
            }
            (Self::Left, Glyph::Motifs { splits, .. }, _) => {
                from_to(grouped(splits[0].1), grouped(splits[splits.len() - 1].1))
            }
            (_, _, None) => "–".into(),
            (Self::Melting | Self::Identity | Self::Expected, _, Some(number)) => {
                Cell::tenths(number).to_string()
            }
            (Self::Evalue, _, Some(number)) => Cell::Estimate(number).to_string(),
            (Self::End, _, Some(number)) => grouped(input.local(number as usize)),
            (_, _, Some(number)) if self.is_position() => locate::position(input, number as usize),
            (_, _, Some(number)) => grouped(number.round() as i64),
        }
    }

    /// Sorts indices of entries, keeping their order where they tie.
    pub(crate) fn sort(
        self,
        order: &mut [usize],
        entries: &[Entry],
        input: &Input,
        is_descending: bool,
    ) {
        let directed =
            |ordering: Ordering| if is_descending { ordering.reverse() } else { ordering };
        if self == Self::Letters {
            let shown = |index: usize| input.codes(entries[index].copy(0)).take(LETTERS_SHOWN);
            order.sort_compactly(|&a, &b| directed(shown(a).cmp(shown(b))));
        } else if self.is_spelled() {
            let keys: Vec<String> = entries.iter().map(|entry| self.text(entry, input)).collect();
            order.sort_compactly(|&a, &b| directed(keys[a].cmp(&keys[b])));
        } else {
            let keys: Vec<f64> = entries
                .iter()
                .map(|entry| self.number(entry, input).unwrap_or(f64::INFINITY))
                .collect();
            order.sort_compactly(|&a, &b| directed(keys[a].total_cmp(&keys[b])));
        }
    }
}

/// The consensus or the first copy, with a motif's block as diamonds.
fn letters(entry: &Entry, input: &Input) -> String {
    let first = input.codes(entry.copy(0));
    match &entry.glyph {
        Glyph::Motifs { gap, splits } => shown(first, splits[0].1..splits[0].1 + gap, input),
        Glyph::Site { is_reverse: true, .. } => shown(first.rev().map(complement), 0..0, input),
        Glyph::Spaced { repeat, .. } => input.spelled(repeat),
        _ => shown(first, 0..0, input),
    }
}

fn shown(codes: impl ExactSizeIterator<Item = Code>, block: Range<u32>, input: &Input) -> String {
    let more = (codes.len() > LETTERS_SHOWN).then_some('…');
    let letter =
        |(code, offset)| if block.contains(&offset) { '◇' } else { visible(input.symbol(code)) };
    codes.zip(0..).take(LETTERS_SHOWN).map(letter).chain(more).collect()
}

/// The browser has its own tables of cases, and ours would add 8 kB to the page.
pub(crate) fn lowered(text: &str) -> String {
    match text {
        _ if text.is_ascii() => text.to_ascii_lowercase(),
        _ if cfg!(target_family = "wasm") => js_sys::JsString::from(text).to_lower_case().into(),
        _ => text.to_lowercase(),
    }
}

/// Whether any cell holds the text, whatever its case and commas, or the text spells an array's
/// unit in any rotation.
pub(crate) fn matcher<'a>(
    filter: &str,
    columns: &'a [Column],
    input: &'a Input,
) -> impl Fn(&Entry) -> bool + use<'a> {
    let plain = |text: &str| lowered(text).replace(',', "").replace('␣', " ");
    let wanted = plain(filter);
    let class = |unit: &[Code]| tandem::class(unit, input.alphabet == Alphabet::Dna);
    let unit: Option<Vec<Code>> =
        filter.trim().chars().map(|letter| input.code_of(letter)).collect();
    let wanted_class = unit.map(|unit| class(&unit)).unwrap_or_default();
    move |entry| {
        let is_of_class = matches!(&entry.glyph, Glyph::Array(array) if array.period as usize == wanted_class.len() && class(&array.unit(&input.text)) == wanted_class);
        wanted.is_empty()
            || is_of_class
            || columns.iter().any(|column| plain(&column.text(entry, input)).contains(&wanted))
    }
}
