//! Probes with what a designer judges them by.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::plan::{Measures, Plan};
use super::ranking::{self, Distance};
use super::reference::Reference;
use super::targets::{Target, missed};
use crate::job::kit::{Findings, Rows, oligo};
use crate::search::Substring;
use crate::search::probes::Scan;
use crate::sequence::wording::{counted, grouped, shortened};
use crate::sequence::{Alphabet, Code, Input, Text};
use crate::shape::{Cell, Column, Entry, Glyph, Merits, Region, Sheet};
use crate::sorting::SortCompactly;

/// In °C. Of two probes that are otherwise as good, the one that melts nearer to this is better.
const IDEAL_MELTING: f64 = 60.0;
/// The page names no more of the targets that a probe misses.
const MOST_NAMED: usize = 12;

pub(super) struct Designs {
    /// Shortest first.
    probes: Vec<Design>,
    is_order_sheet: bool,
    is_dna: bool,
    targets: Vec<Target>,
    /// The rest serves the ranking, which a plain table does without.
    ranked: OnceLock<Vec<Ranked>>,
    scan: Scan,
    background: Text,
    reference: Reference,
    measures: Measures,
}

struct Design {
    place: Substring,
    in_reference: Range<usize>,
    /// The target that it was taken from.
    supplier: usize,
    /// The targets that hold it, ascending.
    holders: Arc<[u32]>,
}

/// They come by site, and within a site best first.
struct Ranked {
    probe: usize,
    site: u32,
    distance: Distance,
}

impl Designs {
    pub(super) fn new(plan: &Plan, rows: Vec<Substring>, mut measures: Measures) -> Self {
        let everyone: Arc<[u32]> = (0..plan.targets.all.len() as u32).collect();
        let design = |place: Substring| {
            let start = plan.reference.start(place.start as usize);
            let record = plan.context.input.record_index(place.start as usize);
            let supplier = plan.targets.all.partition_point(|it| it.records[0] <= record) - 1;
            Design {
                place,
                supplier,
                in_reference: start..start + place.length as usize,
                holders: everyone.clone(),
            }
        };
        let mut probes: Vec<Design> = rows.into_iter().map(design).collect();
        let mut lengths = std::mem::take(&mut measures.lengths);
        if let Some(census) = measures.census.take() {
            let mut row_at = vec![0u32; lengths.len()];
            lengths.fill(0);
            for (probe, row) in probes.iter().zip(0..) {
                (lengths[probe.in_reference.start], row_at[probe.in_reference.start]) =
                    (probe.place.length, row);
            }
            census.for_each_probe(&lengths, &mut |starts, holders| {
                let mut holders = holders.to_vec();
                holders.sort_compactly(Ord::cmp);
                let holders: Arc<[u32]> = holders.into();
                starts
                    .iter()
                    .for_each(|&it| probes[row_at[it as usize] as usize].holders = holders.clone());
            });
        }
        let background = plan.unrolled.text.copy_of(&plan.background);
        Self {
            probes,
            is_order_sheet: plan.asked.is_order_sheet,
            is_dna: plan.context.input.alphabet == Alphabet::Dna,
            targets: plan.targets.all.clone(),
            ranked: OnceLock::new(),
            scan: plan.scan.clone(),
            background,
            reference: plan.reference.clone(),
            measures,
        }
    }

    /// Its letters, if it is DNA.
    fn oligo(&self, probe: &Design) -> Option<&[Code]> {
        self.is_dna.then(|| &self.scan.reference[probe.in_reference.clone()])
    }

    fn melting(&self, probe: &Design) -> Option<f64> {
        oligo::melting_temperature(self.oligo(probe)?)
    }

    fn warnings(&self, probe: &Design) -> String {
        self.oligo(probe).map(oligo::warnings).unwrap_or_default().join(", ")
    }

    fn misses(&self, probe: &Design) -> String {
        missed(&self.targets, &probe.holders).collect::<Vec<_>>().join(",")
    }

    fn ranked(&self) -> &[Ranked] {
        self.ranked.get_or_init(|| {
            let spans: Vec<_> = self.probes.iter().map(|it| it.in_reference.clone()).collect();
            let distances = ranking::distances(&self.scan, &self.background, &spans);
            let merit = |(probe, distance): (&Design, &Distance)| {
                let tenths_off = self
                    .melting(probe)
                    .map_or(u32::MAX, |it| (10.0 * (it - IDEAL_MELTING).abs()) as u32);
                (Reverse((probe.holders.len(), distance.errors)), tenths_off)
            };
            let merits: Vec<_> = self.probes.iter().zip(&distances).map(merit).collect();
            let mut order: Vec<usize> = (0..spans.len()).collect();
            order.sort_compactly_by_key(|&it| merits[it]);
            let best_first: Vec<_> =
                order.iter().map(|&it| (spans[it].clone(), self.probes[it].supplier)).collect();
            let sites = ranking::sites(&self.scan.reference, &best_first);
            let mut ranked: Vec<Ranked> = order
                .into_iter()
                .zip(sites)
                .map(|(probe, site)| Ranked { probe, site, distance: distances[probe] })
                .collect();
            ranked.sort_compactly_by_key(|it| it.site);
            ranked
        })
    }

    fn sites(&self) -> impl Iterator<Item = &[Ranked]> {
        self.ranked().chunk_by(|a, b| a.site == b.site)
    }

    /// In the order of the files.
    fn rows(&self) -> Rows<'_, (&Design, Option<&Ranked>)> {
        if self.is_order_sheet {
            Box::new(self.sites().map(|site| (&self.probes[site[0].probe], site.first())))
        } else {
            Box::new(self.probes.iter().map(|probe| (probe, None)))
        }
    }

    fn entry(&self, ranked: &Ranked, site: &[Ranked]) -> Entry {
        let probe = &self.probes[ranked.probe];
        let named: Vec<String> = missed(&self.targets, &probe.holders)
            .take(MOST_NAMED)
            .map(|it| shortened(it, 40))
            .collect();
        let misses = match self.targets.len() - probe.holders.len() - named.len() {
            0 => named.join(", "),
            more => format!("{} and {} more", named.join(", "), grouped(more)),
        };
        let merits = Merits {
            line: if self.is_order_sheet { ranked.site } else { ranked.probe as u32 },
            site: ranked.site + 1,
            site_size: site.len() as u32,
            is_best: site[0].probe == ranked.probe,
            targets: [probe.holders.len() as u32, self.targets.len() as u32],
            misses,
            distance: ranked.distance.errors,
            is_distance_exact: ranked.distance.is_exact,
            warnings: self.warnings(probe),
        };
        Entry::single(probe.place, Glyph::Probe(Some(merits.into())))
    }
}

impl Findings for Designs {
    fn row_count(&self) -> usize {
        if self.is_order_sheet { self.sites().count() } else { self.probes.len() }
    }

    fn columns(&self) -> &'static [&'static str] {
        if self.is_order_sheet {
            &[
                "name", "sequence", "record", "start", "end", "length", "targets", "gc", "tm",
                "distance", "warnings", "misses",
            ]
        } else {
            &["record", "start", "end", "length", "sequence", "targets", "gc", "tm"]
        }
    }

    fn cells<'a>(&'a self, input: &'a Input) -> Rows<'a, Vec<Cell<'a>>> {
        let words = |text: String| if text.is_empty() { Cell::Empty } else { Cell::Letters(text) };
        Box::new(self.rows().map(move |(probe, ranked)| {
            let mut cells = Vec::from(Cell::place(input, probe.place.span()));
            let figures = [self.oligo(probe).map(oligo::gc_percent), self.melting(probe)];
            cells.extend([probe.place.length.into(), (probe.holders.len() as u32).into()]);
            cells.extend(figures.map(|it| it.map_or(Cell::Empty, Cell::tenths)));
            cells.insert(
                if ranked.is_some() { 0 } else { 4 },
                Cell::Letters(input.letters(probe.place.span())),
            );
            if let Some(Ranked { site, distance, .. }) = ranked {
                cells.insert(0, Cell::Letters(format!("probe{}", site + 1)));
                cells.extend([
                    distance.errors.into(),
                    words(self.warnings(probe)),
                    words(self.misses(probe)),
                ]);
            }
            cells
        }))
    }

    fn regions<'a>(&'a self, _: &'a Input) -> Rows<'a, Region> {
        Box::new(self.rows().map(|(probe, _)| {
            let mut region = Region::new("probe", "probe", [probe.place.span()])
                .with("targets", probe.holders.len());
            region.remark = self.oligo(probe).map(oligo::remark).unwrap_or_default();
            region.remark += &format!(" targets={}", probe.holders.len());
            match self.misses(probe) {
                misses if misses.is_empty() => region,
                misses => region.with("misses", misses),
            }
        }))
    }

    fn sheet(&self, input: &Input) -> Sheet {
        use Column::*;
        // The plot draws the first entries, so the best of every site come before the rest.
        let mut entries: Vec<Entry> = self.sites().map(|site| self.entry(&site[0], site)).collect();
        for site in self.sites().filter(|_| !self.is_order_sheet) {
            entries.extend(site[1..].iter().map(|it| self.entry(it, site)));
        }
        let mut columns = vec![Site, Letters, Targets, Distance];
        columns.retain(|&it| it != Targets || self.targets.len() > 1);
        columns.extend(if self.is_dna {
            &[Melting, Warning, Gc, Length, Start][..]
        } else {
            &[Length, Start]
        });
        let best = self.ranked().first().map(|it| &self.probes[it.probe]);
        let detail = best.map(|best| {
            let (holders, targets) =
                (grouped(best.holders.len()), counted(self.targets.len(), "target"));
            let covered = if self.targets.len() > 1 {
                format!(", in {holders} of {targets}")
            } else {
                String::new()
            };
            let letters = shortened(&input.letters(best.place.span()), 40);
            format!("at {}. The best is {letters}{covered}", counted(self.sites().count(), "site"))
        });
        Sheet {
            detail: detail.unwrap_or_default(),
            profile: Some(
                self.measures
                    .profile(&self.reference, best.map_or(0, |it| it.place.start as usize)),
            ),
            ..Sheet::new(entries, &columns, "probe", "")
        }
    }
}
