//! The `find` search.

mod syntax;

use super::kit::option::{Kind, OptionSpec, STRAND, option};
use super::kit::{
    About, Answer, Context, Fields, Findings, Places, Question, Records, Rows, RunError,
};
use crate::search::Observer;
use crate::search::find::{self, Query, Site};
use crate::sequence::wording::{counted, grouped, shortened};
use crate::sequence::{Alphabet, Input};
use crate::shape::{Cell, Column, Entry, Glyph, Region, Sheet};

const MOST_PATTERNS: usize = 50;
const MOST_MISMATCHES: u32 = 20;

const OPTIONS: &[OptionSpec] = &[
    option(
        "pattern",
        "Pattern",
        Kind::Value("P"),
        "Like TTGACAN{15,19}TATAAT or C-x(2,4)-C; several are separated by ;",
    )
    .blank("type a motif or a primer"),
    option("mismatches", "Mismatches", Kind::Value("K"), "How many letters may not fit").or("0"),
    STRAND,
];

pub(crate) struct Find {
    typed: String,
    mismatches: u32,
    strands: Option<bool>,
}

impl Question for Find {
    const ABOUT: About = About {
        name: "find",
        title: "Find a motif",
        sign: "",
        purpose: "Finds every place of a motif or a primer that you know, with gaps and mismatches.",
        example: "genome.fa --pattern 'TTGACAN{15,19}TATAAT' --mismatches 2",
        options: OPTIONS,
        records: Records::Any,
        places: Places::One,
        sees_rings: true,
    };

    fn read(fields: Fields) -> Result<Self, RunError> {
        let (typed, mismatches) =
            (fields.verbatim("pattern").unwrap_or_default(), fields.number("mismatches", 0)?);
        let (name, message) = match typed.split(';').filter(|it| !it.trim().is_empty()).count() {
            0 => (
                "pattern",
                "Type a pattern, such as GAATTC, TTGACAN{15,19}TATAAT or C-x(2,4)-C.".into(),
            ),
            count if count > MOST_PATTERNS => {
                ("pattern", format!("This takes up to {MOST_PATTERNS} patterns."))
            }
            _ if mismatches > MOST_MISMATCHES => {
                ("mismatches", format!("This takes up to {MOST_MISMATCHES}."))
            }
            _ => return Ok(Self { typed: typed.into(), mismatches, strands: fields.strands() }),
        };
        Err(RunError::in_option(name, message))
    }

    fn run(self, context: Context, observer: &mut impl Observer) -> Result<Answer, RunError> {
        let (input, has_both_strands) = (context.input, context.has_both_strands(self.strands)?);
        // In text, a space is a letter.
        let tidy = |typed: &str| {
            if input.alphabet == Alphabet::Text { typed } else { typed.trim() }.to_owned()
        };
        let names: Vec<String> =
            self.typed.split(';').filter(|it| !it.trim().is_empty()).map(tidy).collect();
        let patterns =
            names.iter().map(|name| syntax::parse(name, input)).collect::<Result<_, _>>()?;
        let query = Query {
            patterns,
            mismatches: self.mismatches as usize,
            has_both_strands,
            limit: context.limit,
        };
        let listed = find::find(context.corpus, &query, observer);
        let is_whole = listed.cut.is_none();
        let tally = |(number, name): (usize, &String)| {
            tally(&listed.rows, number, name, input, query.mismatches)
        };
        let notes = names.iter().enumerate().filter(|_| is_whole).filter_map(tally).collect();
        let strands = if has_both_strands { " on either strand" } else { "" };
        let answer = Answer { notes, ..Answer::new(listed, |rows| Found { rows, names }) };
        Ok(answer.on_strands(has_both_strands).advising(|| {
            format!(
                "It does not occur{strands}. Try {}.",
                counted(query.mismatches + 1, "mismatch")
            )
        }))
    }
}

/// How many records hold a pattern at best with 0, 1, 2 … mismatches.
fn tally(
    rows: &[Site],
    number: usize,
    name: &str,
    input: &Input,
    mismatches: usize,
) -> Option<String> {
    let mut best = vec![mismatches + 1; input.records.len()];
    for site in rows.iter().filter(|site| usize::from(site.pattern) == number) {
        let own = &mut best[input.record_index(site.start as usize)];
        *own = usize::from(site.mismatches).min(*own);
    }
    let (name, holding) =
        (shortened(name, 30), |count| best.iter().filter(|&&it| it == count).count());
    if let [only] = best[..] {
        return (only > mismatches && !rows.is_empty()).then(|| format!("{name} does not occur."));
    }
    let parts = (0..=mismatches)
        .map(|count| format!("{} with {}", grouped(holding(count)), counted(count, "mismatch")));
    let (parts, none) = (parts.collect::<Vec<_>>().join(", "), grouped(holding(mismatches + 1)));
    Some(format!("Of {}, {name} is in {parts}, and not in {none}.", counted(best.len(), "record")))
}

#[derive(Debug)]
struct Found {
    rows: Vec<Site>,
    names: Vec<String>,
}

impl Found {
    fn name(&self, site: &Site) -> &str {
        &self.names[usize::from(site.pattern)]
    }
}

impl Findings for Found {
    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn columns(&self) -> &'static [&'static str] {
        &["pattern", "record", "start", "end", "strand", "mismatches", "sequence"]
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        Box::new(self.rows.iter().map(|site| {
            let rest = [
                Cell::Strand { is_reverse: site.is_reverse },
                u32::from(site.mismatches).into(),
                Cell::Letters(input.on_strand(site.span(), site.is_reverse)),
            ];
            [Cell::Name(self.name(site))]
                .into_iter()
                .chain(Cell::place(input, site.span()))
                .chain(rest)
                .collect()
        }))
    }

    fn regions<'a>(&'a self, _: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows.iter().map(|site| {
            let mut region = Region::new("site", "sequence_motif", [site.span()]);
            region.places[0].strand = if site.is_reverse { '-' } else { '+' };
            region.with("pattern", self.name(site)).with("mismatches", site.mismatches)
        }))
    }

    fn sheet(&self, _: &Input) -> Sheet {
        use Column::{End, Letters, Mismatches, Pattern, Start, Strand};
        let entry = |site: &Site| {
            let Site { pattern, mismatches, is_reverse, .. } = *site;
            let name = shortened(self.name(site), 40).into();
            Entry::new(
                Glyph::Site { pattern, name, mismatches, is_reverse },
                site.length,
                vec![site.start],
            )
        };
        let reverse = self.rows.iter().filter(|site| site.is_reverse).count();
        let columns = &[Pattern, Start, End, Strand, Mismatches, Letters]
            [usize::from(self.names.len() == 1)..];
        Sheet {
            detail: if reverse > 0 {
                format!("{} on the reverse strand", grouped(reverse))
            } else {
                String::new()
            },
            ..Sheet::new(self.rows.iter().map(entry).collect(), columns, "occurrence", "")
        }
    }
}
