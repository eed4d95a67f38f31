//! Leaves out the pairs that an array, a duplication or a hairpin already tells of.

use std::sync::OnceLock;

use crate::index::Corpus;
use crate::job::arrays::Arrays;
use crate::job::duplications::Duplications;
use crate::job::kit::{Context, Fields, RunError};
use crate::search::duplications::{self, Duplication, at_home, mostly_holds};
use crate::search::mismatches::NearPair;
use crate::search::pairs::{Pair, Query};
use crate::search::{Cut, Listed, Observer};
use crate::sequence::Orientation;

pub(crate) const LONGEST_LOOP: i64 = 12;
/// So many more pairs are sought than are wanted, since some will go.
const SPARE_ROWS: usize = 400_000;
/// Duplications are looked up by stretches of this many letters.
const BIN: usize = 2048;

#[derive(Clone, Copy)]
pub(super) struct Outside {
    arrays: bool,
    duplications: bool,
    hairpins: bool,
}

impl Outside {
    pub(super) fn read(fields: Fields) -> Option<Self> {
        let [arrays, duplications, hairpins] = ["arrays", "duplications", "hairpins"]
            .map(|kind| fields.list("outside").any(|it| it == kind));
        (arrays || duplications || hairpins).then_some(Self { arrays, duplications, hairpins })
    }

    pub(super) fn find<O: Observer>(
        self,
        context: Context,
        query: Query,
        observer: &mut O,
        search: impl FnOnce(Context, Query, &mut O) -> Result<Listed<NearPair>, RunError>,
    ) -> Result<Listed<NearPair>, RunError> {
        let Context { input, corpus, limit, .. } = context;
        let arrays = self.arrays.then(|| Arrays::find(context, observer)).transpose()?;
        let copied = self.duplications.then(|| Copied::find(context, observer)).transpose()?;
        // Unmasked, one long array could fill any list.
        let masked = arrays.as_ref().map(|it| it.masked(corpus.text, query.min_length as usize));
        let tree = OnceLock::new();
        let rest = masked.as_ref().map_or(corpus, |text| Corpus { text, tree: &tree, ..corpus });
        let query = Query { limit: limit + SPARE_ROWS, ..query };
        let mut listed = search(Context { corpus: rest, ..context }, query, observer)?;
        let is_hairpin = |pair: &Pair| {
            pair.orientation == Orientation::Inverted
                && input.gap(&pair.copies(), corpus.rings).is_some_and(|gap| gap <= LONGEST_LOOP)
        };
        listed.rows.retain(|NearPair { pair, .. }| {
            !(self.hairpins && is_hairpin(pair)
                || arrays.as_ref().is_some_and(|it| it.hold(&pair.copies(), input))
                || copied.as_ref().is_some_and(|it| it.holds(pair, corpus)))
        });
        if listed.rows.len() > limit {
            listed.rows.truncate(limit);
            listed.cut = Some(Cut::Rows);
        }
        Ok(listed)
    }
}

/// The duplications that an overview shows.
struct Copied {
    rows: Vec<Duplication>,
    /// The rows whose first copy touches each bin.
    bins: Vec<Vec<u32>>,
}

impl Copied {
    fn find(context: Context, observer: &mut impl Observer) -> Result<Self, RunError> {
        let Context { input, corpus, .. } = context;
        let usual = Duplications::usual(input).0.read::<Duplications>()?;
        let query = usual.query(Context { limit: SPARE_ROWS, ..context });
        let rows =
            observer.aside(|observer| duplications::find(corpus, &query, observer)).listed.rows;
        let mut bins = vec![Vec::new(); corpus.text.len() / BIN + 1];
        for (row, index) in rows.iter().zip(0..) {
            for piece in input.pieces(row.copies[0].clone()) {
                bins[piece.start / BIN..=piece.end / BIN]
                    .iter_mut()
                    .for_each(|bin| bin.push(index));
            }
        }
        Ok(Self { rows, bins })
    }

    fn holds(&self, pair: &Pair, Corpus { rings, .. }: Corpus) -> bool {
        let [a, b] = pair.copies();
        [[&a, &b], [&b, &a]].into_iter().any(|copies| {
            let middle = copies[0].start + copies[0].len() / 2;
            let home = at_home(copies[0].start, middle, rings);
            self.bins[home / BIN].iter().map(|&index| &self.rows[index as usize]).any(|row| {
                row.orientation == pair.orientation
                    && row
                        .copies
                        .iter()
                        .zip(copies)
                        .all(|(outer, inner)| mostly_holds(outer, inner, rings))
            })
        })
    }
}
