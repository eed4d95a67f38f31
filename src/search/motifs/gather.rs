//! Joins the links that the walk found into whole motifs, and keeps only those that can be listed.
//!
//! The occurrences of a longest motif all lie in different children of one node, or a longer one
//! would exist. So the links made at that node join them all.

use super::motif::Motif;
use crate::sorting::SortCompactly;

/// Two occurrences of a longest motif, by their centers.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) left: u32,
    pub(super) centers: [u32; 2],
}

/// By first occurrence and then left flank, up to and including the first motif past `limit` rows.
pub(super) fn gather(mut links: Vec<Link>, flanks: u32, limit: usize) -> Vec<Motif> {
    links.sort_unstable_by_key(|link| link.left);
    let (mut motifs, mut rows, mut room) = (Vec::new(), 0, limit);
    for links in links.chunk_by(|a, b| a.left == b.left) {
        let left = links[0].left;
        for centers in classes(links) {
            rows += centers.len();
            let starts = centers.into_iter().map(|center| center - left).collect();
            motifs.push(Motif { left, right: flanks - left, starts });
            if rows / 2 > room {
                rows = keep_first(&mut motifs, limit);
                room = rows;
            }
        }
    }
    keep_first(&mut motifs, limit);
    motifs
}

/// Returns how many rows are kept.
fn keep_first(motifs: &mut Vec<Motif>, limit: usize) -> usize {
    motifs.sort_compactly_by_key(|motif| (motif.starts[0], motif.left));
    let mut rows = 0;
    motifs.retain(|motif| {
        let is_kept = rows <= limit;
        rows += if is_kept { motif.starts.len() } else { 0 };
        is_kept
    });
    rows
}

/// The sets of centers that the links join, each ascending, by union and find.
fn classes(links: &[Link]) -> Vec<Vec<u32>> {
    let mut centers: Vec<u32> = links.iter().flat_map(|link| link.centers).collect();
    centers.sort_unstable();
    centers.dedup();
    let mut parent: Vec<usize> = (0..centers.len()).collect();
    let root = |parent: &mut [usize], mut index: usize| {
        while parent[index] != index {
            parent[index] = parent[parent[index]];
            index = parent[index];
        }
        index
    };
    for link in links {
        let [a, b] = link
            .centers
            .map(|center| root(&mut parent, centers.partition_point(|&it| it < center)));
        parent[a.max(b)] = a.min(b);
    }
    let mut classes = vec![Vec::new(); centers.len()];
    for (index, &center) in centers.iter().enumerate() {
        classes[root(&mut parent, index)].push(center);
    }
    classes.retain(|class| !class.is_empty());
    classes
}
