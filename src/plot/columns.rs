//! What each column of the page's table shows, and how it sorts.

use std::cmp::Ordering;

use super::{locate, visible};
use crate::job::oligo;
use crate::sequence::wording::grouped;
use crate::sequence::{Code, Input, Orientation};
use crate::shape::{Column, Entry, Glyph};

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
            Self::Occurrences => "Copies",
            Self::Gc => "GC %",
            Self::Melting => "Tm °C",
            Self::Letters => "Letters",
        }
    }

    pub(crate) fn is_position(self) -> bool {
        matches!(self, Self::First | Self::Second | Self::Start | Self::End)
    }

    /// What the column sorts by, unless that is letters.
    fn number(self, entry: &Entry, input: &Input) -> Option<f64> {
        let codes = || input.text.codes(entry.copy(0)).collect::<Vec<Code>>();
        match (self, &entry.glyph) {
            (Self::Kind, _) => Some(f64::from(entry.orientation() as u8)),
            (Self::Length | Self::Unit, _) => Some(entry.length.into()),
            (Self::First | Self::Start, _) => Some(entry.starts[0].into()),
            (Self::Second, _) => entry.starts.get(1).map(|&start| start.into()),
            (Self::End, _) => Some((entry.extent().end - 1) as f64),
            (Self::Gap, _) => entry.gap(input).map(|gap| gap as f64),
            (Self::Count, Glyph::Family { count } | Glyph::QuasiSquare { count }) => {
                Some((*count).into())
            }
            (Self::Motifs, Glyph::Motifs { splits, .. }) => Some(splits[0].0 as f64),
            (Self::Left, Glyph::Motifs { splits, .. }) => Some(splits[0].1.into()),
            (Self::Occurrences, _) => Some(entry.starts.len() as f64),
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
            (Self::Melting, _, Some(degrees)) => format!("{degrees:.1}"),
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
            let shown = |index: usize| input.text.codes(entries[index].copy(0)).take(LETTERS_SHOWN);
            order.sort_by(|&a, &b| directed(shown(a).cmp(shown(b))));
        } else {
            let keys: Vec<f64> = entries
                .iter()
                .map(|entry| self.number(entry, input).unwrap_or(f64::INFINITY))
                .collect();
            order.sort_by(|&a, &b| directed(keys[a].total_cmp(&keys[b])));
        }
    }
}

/// The start of the first copy, with a motif's block as diamonds.
fn letters(entry: &Entry, input: &Input) -> String {
    let block = match &entry.glyph {
        Glyph::Motifs { gap, splits } => splits[0].1..splits[0].1 + gap,
        _ => 0..0,
    };
    let codes = input.text.codes(entry.copy(0)).zip(0..).take(LETTERS_SHOWN);
    let shown =
        codes.map(
            |(code, offset)| {
                if block.contains(&offset) { '◇' } else { visible(input.symbol(code)) }
            },
        );
    shown.chain((entry.length as usize > LETTERS_SHOWN).then_some('…')).collect()
}

/// Whether any cell holds the text, whatever its case and commas.
pub(crate) fn matcher<'a>(
    filter: &str,
    columns: &'a [Column],
    input: &'a Input,
) -> impl Fn(&Entry) -> bool + use<'a> {
    let plain = |text: &str| text.to_lowercase().replace(',', "").replace('␣', " ");
    let wanted = plain(filter);
    move |entry| {
        wanted.is_empty()
            || columns.iter().any(|column| plain(&column.text(entry, input)).contains(&wanted))
    }
}
