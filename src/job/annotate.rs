//! `--annotate`: adds to the rows of any search where they lie, and their letters.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use super::kit::{Answer, Findings, Rows};
use crate::search::{Cut, MOST_LETTERS_LISTED};
use crate::sequence::Input;
use crate::shape::{Cell, Region, Sheet};

type Columns = &'static [&'static str];
type PlacedRow<'a> = (Vec<Cell<'a>>, Vec<Range<usize>>);

#[derive(Debug)]
struct Annotated {
    plain: Arc<dyn Findings>,
    columns: Columns,
    adds_letters: bool,
    row_count: usize,
    /// Fewer than the rows where a motif has one for each occurrence.
    region_count: usize,
}

/// Leaves an answer whose rows have no positions as it is.
pub(super) fn annotate(mut answer: Answer, input: &Input) -> Answer {
    let plain = Arc::clone(&answer.findings);
    let has = |name| plain.columns().contains(&name);
    let wheres: Columns = match (has("record"), has("start") || has("start1")) {
        (true, _) => &["where"],
        (false, true) => &["where1", "where2"],
        (false, false) => return answer,
    };
    let adds_letters = !has("sequence");
    let letters: Columns = if adds_letters { &["sequence"] } else { &[] };
    let columns = interned([plain.columns(), wheres, letters].concat());
    let fitting = if adds_letters { fitting(&*plain, input) } else { None };
    let (row_count, region_count) = fitting.unwrap_or((plain.row_count(), usize::MAX));
    answer.cut = fitting.map(|_| Cut::Letters).or(answer.cut);
    answer.findings = Arc::new(Annotated { plain, columns, adds_letters, row_count, region_count });
    let note = "The input has no features, so no genes are named. Add a GFF3 or BED file of them.";
    answer.noting(input.features.is_empty().then(|| note.into()))
}

/// A report's columns are `'static`. Each list is leaked once, and there are only a few.
fn interned(columns: Vec<&'static str>) -> Columns {
    static KNOWN: Mutex<Vec<Columns>> = Mutex::new(Vec::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.iter().copied().find(|it| **it == columns).unwrap_or_else(|| {
        let leaked = &*columns.leak();
        known.push(leaked);
        leaked
    })
}

/// How many rows and regions stay within the limit on letters, if not all do. One row always fits,
/// and the cut falls between motifs where one fits whole.
fn fitting(plain: &dyn Findings, input: &Input) -> Option<(usize, usize)> {
    let motif = plain.columns().iter().position(|&name| name == "motif");
    let (mut letters, mut region, mut whole_rows) = (0, 1, 0);
    for (index, (cells, spans)) in placed_rows(plain, input).enumerate() {
        let own = motif.map_or(index + 1, |column| number(&cells[column]));
        if own != region {
            (region, whole_rows) = (own, index);
        }
        letters += spans[0].len() as u64;
        if letters > MOST_LETTERS_LISTED && index > 0 {
            return Some(if region > 1 { (whole_rows, region - 1) } else { (index, 1) });
        }
    }
    None
}

/// Each row with the span of each `record start end` in it. Rows that name no record, as those of
/// quasi-squares, have the two places of their region.
fn placed_rows<'a>(plain: &'a dyn Findings, input: &'a Input) -> Rows<'a, PlacedRow<'a>> {
    let columns = plain.columns();
    let is_record = |&column: &usize| matches!(columns[column], "record" | "record1" | "record2");
    let places: Vec<usize> = (0..columns.len()).filter(is_record).collect();
    let mut regions = plain.regions(input);
    let mut by_name: HashMap<String, usize> = HashMap::new();
    for (index, record) in input.records.iter().enumerate() {
        by_name.insert(record.name.clone(), index);
    }
    Box::new(plain.cells(input).map(move |cells| {
        let span = |&column: &usize| {
            let record = &input.records[by_name[&cells[column].to_string()]].span;
            let [start, end] = [1, 2].map(|it| record.start + number(&cells[column + it]));
            start - 1..if end < start { end + record.len() } else { end }
        };
        let spans = if places.is_empty() {
            let places = regions.next().unwrap_or_default().places;
            [0, places.len() - 1].map(|copy| places[copy].span.clone()).into()
        } else {
            places.iter().map(span).collect()
        };
        (cells, spans)
    }))
}

fn number(cell: &Cell) -> usize {
    if let Cell::Number(number) = cell { *number as usize } else { 0 }
}

impl Findings for Annotated {
    fn row_count(&self) -> usize {
        self.row_count
    }

    fn columns(&self) -> Columns {
        self.columns
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(placed_rows(&*self.plain, input).take(self.row_count).map(|(mut cells, spans)| {
            for span in &spans {
                let words = input.whereabouts(span.clone());
                cells.push(if words.is_empty() { Cell::Empty } else { Cell::Letters(words) });
            }
            if self.adds_letters {
                cells.push(Cell::Letters(input.letters(spans[0].clone())));
            }
            cells
        }))
    }

    fn regions<'a>(&'a self, input: &'a Input) -> Rows<'a, Region> {
        Box::new(self.plain.regions(input).take(self.region_count))
    }

    /// The page spells out no more letters than it shows, so its list stays whole.
    fn sheet(&self, input: &Input) -> Sheet {
        self.plain.sheet(input)
    }
}
