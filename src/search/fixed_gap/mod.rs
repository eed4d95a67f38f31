//! Repeats with a fixed gap (Kolpakov and Kucherov 2000): all `u v u` with `|v| = r`, in
//! O(n log r + z) for z families.
//!
//! The paper lists occurrences, and we list whole families. A family is a longest run of letters
//! that equal the letters `|u| + r` further on:
//!
//! ```text
//!     a b c a b c a b c a        r = 1, |u| = 2
//!     [-- left run ---]          its first 2 letters start the first occurrence,
//!           [- right run ---]    and its last 2 letters end the last one
//! ```
//!
//! Each Lempel-Ziv factor is a copy of earlier letters and one new letter. A family that takes in
//! or stops at a new letter is found there by extension functions, in the paper's four cases. Any
//! other lies inside a copy together with the two letters that stop it, so it is a copy too.

mod event;
mod extensions;
mod factors;
mod family;
mod gap_word;

use std::ops::Range;

pub(crate) use self::event::Event;
use self::extensions::{Anchor, Extender, Root};
pub(crate) use self::factors::Factor;
pub(crate) use self::family::{Case, Family};
use self::gap_word::GapWord;
use super::longest::Longest;
use super::observer::{observe, tally};
use super::{Listed, Observer, Stage};
use crate::index::{Corpus, Cover, Excerpt, Method, Unrolled, sorted_by_key, suffix_array};
use crate::sequence::{BOUNDARY, Code, Orientation, Text};

#[derive(Clone, Debug)]
pub(crate) struct Query {
    pub(crate) gap: usize,
    /// If given, it is `gap` long.
    pub(crate) word: Option<Vec<Code>>,
    pub(crate) min_length: u32,
    pub(crate) limit: usize,
    pub(crate) method: Method,
}

/// The families, longest first.
pub(crate) fn find(corpus: Corpus, query: &Query, observer: &mut impl Observer) -> Listed<Family> {
    observer.progress(Stage::Filtering, 0.0);
    let (min_length, gap) = (query.min_length as usize, query.gap);
    let unrolled = Unrolled::new(corpus, |length| [1, length + 2]);
    let excerpt = Excerpt::of(unrolled.corpus(), query.method, (0, gap), || {
        unrolled.cover(min_length, |text| {
            Cover::of_close_repeats(text, min_length, Orientation::Direct, |_| gap as u64)
        })
    });
    let word = query.word.as_deref().filter(|word| !word.is_empty());
    let word = word.map(|word| GapWord::find(excerpt.text(), word));
    let mut rows =
        Rows { longest: Longest::new(query.min_length, query.limit), unrolled: &unrolled, gap };
    search(
        Found { excerpt: &excerpt, word, rows: Some(&mut rows), whole: Vec::new() },
        gap,
        observer,
    );
    rows.longest.finish()
}

/// Every family of squares, in the excerpt's positions, by start and then by end.
pub(crate) fn squares(excerpt: &Excerpt, observer: &mut impl Observer) -> Vec<Family> {
    search(Found { excerpt, word: None, rows: None, whole: Vec::new() }, 0, observer)
}

fn search(mut found: Found, gap: usize, observer: &mut impl Observer) -> Vec<Family> {
    let text = found.excerpt.text();
    observer.progress(Stage::Indexing, 0.0);
    let factors = factors::factorize(text, &suffix_array(text));
    observe!(observer, Event::Factors(factors.clone()));
    tally!(observer, text.len());
    find_at_borders(text, &factors, gap, &mut found, observer);
    copy_inside_factors(&factors, gap, &mut found, observer);
    found.whole
}

/// The quasi-squares of two records of equal length (Section 3), in O(n log n + z). A family's
/// start lies in the first record.
///
/// With the records end to end, a quasi-square is a `u v u` whose gap is the distance between them.
pub(crate) fn quasi_squares(
    text: &Text,
    [first, second]: [Range<usize>; 2],
    min_length: u32,
    limit: usize,
    observer: &mut impl Observer,
) -> Listed<Family> {
    let mut rows = Longest::new(min_length, limit);
    let mut extender = Extender::new(text, second.start - first.start);
    for (done, anchor) in Anchor::halving(second.start, second.end, min_length).enumerate() {
        observer.passed(done, 2 * second.len() / min_length as usize);
        for family in extender.families(anchor, first.start, rows.floor(), observer) {
            rows.push(family);
        }
    }
    rows.finish()
}

struct Rows<'a> {
    longest: Longest<Family>,
    unrolled: &'a Unrolled<'a>,
    gap: usize,
}

impl Rows<'_> {
    /// On a ring, a family is kept where it starts among the own letters, and is cut to one turn.
    fn push(&mut self, Family { start, length, mut count }: Family) {
        let (lap, mut start) = (self.unrolled.lap(start as usize), start as usize);
        if let Some(size) = lap.ring_length() {
            let room = (size + 1).saturating_sub(2 * length as usize + self.gap);
            // Occurrences at every start of the ring have no first one but the margin's.
            start += usize::from(start == lap.span.start && count as usize >= size);
            count = count.min(room as u32);
        }
        if count > 0 && lap.own.contains(&start) {
            self.longest.push(Family { start: self.unrolled.fold(start) as u32, length, count });
        }
    }
}

struct Found<'a, 'r> {
    excerpt: &'a Excerpt<'a>,
    word: Option<GapWord>,
    rows: Option<&'a mut Rows<'r>>,
    /// The families that gave a row, before the gap word split them, in the excerpt's positions.
    whole: Vec<Family>,
}

impl Found<'_, '_> {
    fn floor(&self) -> u32 {
        self.rows.as_ref().map_or(1, |rows| rows.longest.floor())
    }

    fn add(&mut self, family: Family, observer: &mut impl Observer) {
        if family.length < self.floor() {
            return;
        }
        let mut has_row = false;
        let mut add_row = |part: Family| {
            let row = Family { start: self.excerpt.origin(part.start as usize), ..part };
            observe!(observer, Event::Family(row));
            tally!(observer, 1);
            self.rows.iter_mut().for_each(|rows| rows.push(row));
            has_row = true;
        };
        match &self.word {
            Some(word) => word.split(family).for_each(add_row),
            None => add_row(family),
        }
        if has_row {
            self.whole.push(family);
        }
    }
}

/// The paper's R′. A right run never holds a whole factor, or that factor's last letter would not
/// be new, so each search is as short as the factors around it.
fn find_at_borders(
    text: &Text,
    factors: &[Factor],
    gap: usize,
    found: &mut Found,
    observer: &mut impl Observer,
) {
    let mut extender = Extender::new(text, gap);
    let mut record_start = 0;
    for (index, factor) in factors.iter().enumerate() {
        observer.passed(index, factors.len());
        let (cut, border) = (factor.new_letter(), factor.new_letter() + 1);
        // Runs must end before the next new letter: those that reach it are found there.
        let latest = factors.get(index + 1).map_or(cut, |next| next.new_letter() - 1);
        let floor = found.floor();
        let mut search = |case, anchor: Anchor, record_start| {
            observe!(
                observer,
                Event::Anchor {
                    case,
                    cut,
                    anchor: anchor.position,
                    window: anchor.from..anchor.to
                }
            );
            for family in extender.families(anchor, record_start, floor, observer) {
                let belongs = match case {
                    Case::LeftRoot => family.right_run_start(gap) >= border,
                    Case::PastTheGap => family.left_run_end() < border,
                    Case::RightRoot | Case::QuasiSquare => true,
                };
                if belongs {
                    observe!(observer, anchor.explain(family, gap));
                    found.add(family, observer);
                }
            }
        };
        let at = |position, root, from| Anchor { position, root, from, to: latest };

        let earliest = (factors[index.saturating_sub(1)].start as usize).max(record_start);
        search(Case::RightRoot, at(cut, Root::Right, earliest), record_start);
        if text.at(cut) == BOUNDARY {
            record_start = border;
        }
        if latest > border {
            let past_gap = border + gap;
            search(Case::LeftRoot, at(border, Root::Left, record_start), record_start);
            if gap > 0 && past_gap <= latest {
                search(Case::PastTheGap, at(past_gap, Root::Right, border), record_start);
            }
            for anchor in Anchor::halving(border, latest.min(past_gap - 1), floor) {
                search(Case::QuasiSquare, anchor, record_start);
            }
        }
    }
}

/// The paper's R″. Going left to right, the families of an earlier start are complete by the time
/// they are copied, even where a factor overlaps its own source.
fn copy_inside_factors(
    factors: &[Factor],
    gap: usize,
    found: &mut Found,
    observer: &mut impl Observer,
) {
    let size = found.excerpt.text().len();
    let by_end = sorted_by_key(&std::mem::take(&mut found.whole), size, |it| it.end(gap) as u32);
    let mut at_borders = sorted_by_key(&by_end, size, |it| it.start).into_iter().peekable();
    // `found.whole` fills up again, sorted by start and then by end.
    let mut first_at = vec![0u32; size + 1];
    for factor in factors {
        for offset in 0..=factor.copied {
            let start = factor.start + offset;
            if 0 < offset && offset < factor.copied {
                let from = factor.source + offset;
                for index in first_at[from as usize]..first_at[from as usize + 1] {
                    let copy = Family { start, ..found.whole[index as usize] };
                    if copy.end(gap) >= factor.new_letter() {
                        break;
                    }
                    observe!(observer, Event::Copy { factor: *factor, from });
                    found.add(copy, observer);
                }
            }
            found.whole.extend(std::iter::from_fn(|| at_borders.next_if(|it| it.start == start)));
            first_at[start as usize + 1] = found.whole.len() as u32;
        }
    }
}
