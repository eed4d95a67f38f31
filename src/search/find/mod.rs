//! The occurrences of typed patterns, with ranges of gaps and with mismatches. The search is exact.
//!
//! [`starts`] finds the places that have an occurrence, and [`ends`] lists those of each place. Both
//! take time in proportion to a pattern's longest span, however many ways there are to fill it.

mod ends;
mod pattern;
mod starts;

use self::ends::Ends;
pub(crate) use self::pattern::{Element, Fit, Pattern};
use self::starts::Window;
use super::{Cut, Listed, Observer, Stage};
use crate::index::{Corpus, Unrolled};
use crate::sorting::SortCompactly;

/// The starts that are looked at together. Their bits stay in the cache.
const WINDOW: usize = 1 << 15;

pub(crate) struct Query {
    pub(crate) patterns: Vec<Pattern>,
    pub(crate) mismatches: usize,
    pub(crate) has_both_strands: bool,
    pub(crate) limit: usize,
}

/// Ordered so that the best reading of a span comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Site {
    pub(crate) start: u32,
    pub(crate) length: u32,
    pub(crate) pattern: u16,
    pub(crate) mismatches: u8,
    pub(crate) is_reverse: bool,
}

impl Site {
    pub(crate) fn span(self) -> std::ops::Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }
}

/// In order of position.
pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Listed<Site> {
    let mut readings = Vec::new();
    for (pattern, number) in query.patterns.iter().zip(0..) {
        readings.push((pattern.clone(), number, false));
        readings
            .extend(query.has_both_strands.then(|| (pattern.reverse_complement(), number, true)));
    }
    let reach = query.patterns.iter().map(Pattern::longest_span).max().unwrap_or(0);
    let unrolled = Unrolled::new(corpus, |length| [0, reach.min(length)]);
    let (mut rows, mut here, mut ends) = (Vec::new(), Vec::new(), Ends::default());
    let windows = unrolled
        .laps
        .iter()
        .flat_map(|lap| lap.own.clone().step_by(WINDOW).map(move |first| (lap, first)));
    for (lap, first) in windows {
        observer.progress(Stage::Searching, first as f64 / unrolled.text.len() as f64);
        let mut window =
            Window::new(&unrolled.text, first..lap.span.end.min(first + WINDOW + reach));
        let starts: Vec<_> =
            readings.iter().map(|it| window.starts(&it.0, query.mismatches)).collect();
        let count = WINDOW.min(lap.own.end - first);
        let in_any = |word: usize| starts.iter().fold(0, |all, bits| all | bits[word]);
        let words = (0..count.div_ceil(64)).filter(|&word| in_any(word) != 0);
        for offset in words.flat_map(|word| 64 * word..count.min(64 * word + 64)) {
            let start = first + offset;
            let room = start..lap.span.end.min(start + lap.own.len());
            for (&(ref pattern, number, is_reverse), bits) in readings.iter().zip(&starts) {
                let [is_at_start, is_at_end] = pattern.anchors;
                let is_far = is_at_start && start > lap.own.start
                    || is_at_end && start + reach < lap.own.end;
                if bits[offset / 64] >> (offset % 64) & 1 == 0 || is_far {
                    continue;
                }
                let found = ends.of(pattern, &unrolled.text, room.clone(), query.mismatches);
                here.extend(found.filter(|it| !is_at_end || it.0 == lap.own.end).map(
                    |(end, mismatches)| Site {
                        start: unrolled.fold(start) as u32,
                        length: (end - start) as u32,
                        pattern: number,
                        mismatches: mismatches as u8,
                        is_reverse,
                    },
                ));
            }
            if here.is_empty() {
                continue;
            }
            here.sort_compactly(Ord::cmp);
            here.dedup_by_key(|site: &mut Site| (site.length, site.pattern));
            rows.append(&mut here);
            if rows.len() > query.limit {
                rows.truncate(query.limit);
                return Listed { rows, cut: Some(Cut::Rows) }.within_letters(|site| site.length);
            }
        }
    }
    Listed { rows, cut: None }.within_letters(|site| site.length)
}
