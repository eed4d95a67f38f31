//! Reads the ambiguous letters of the background as all that they may be.

use crate::index::{Lap, Unrolled};
use crate::search::probes::Readings;
use crate::sequence::{Code, FIRST_SOLID, Input};

/// So many unknown letters in a row are a gap in the assembly, which would match every probe.
pub(super) const SHORTEST_GAP: usize = 5;
/// A code that no alphabet uses, and that stands for nothing.
const IN_GAP: u8 = FIRST_SOLID as u8 - 1;

/// Marks the gaps of these records, and returns what their other letters may be.
pub(super) fn readings(input: &Input, unrolled: &mut Unrolled, records: &[usize]) -> Readings {
    let code = |letter| input.code_of(letter).unwrap_or_default();
    let Some(&(unknown, _)) = input.alphabet.ambiguities().first() else {
        return Readings::default();
    };
    let mut readings = vec![0; input.symbols.len()];
    for &(letter, meant) in input.alphabet.ambiguities() {
        readings[code(letter) as usize] =
            meant.chars().map(|it| 1 << (code(it) - FIRST_SOLID)).sum();
    }
    let mut has_any = false;
    for &record in records {
        let lap = unrolled.laps[record].clone();
        for position in gaps(unrolled, &lap, code(unknown)) {
            unrolled.text.to_mut().set(position, IN_GAP);
        }
        has_any |= unrolled.text.codes(lap.own).any(|it| readings.get(it as usize) > Some(&0));
    }
    Readings(if has_any { readings } else { Vec::new() })
}

/// Takes the mark of a gap away. N and X are the first code after the boundary.
pub(super) fn as_read(code: Code) -> Code {
    if code == Code::from(IN_GAP) { 1 } else { code }
}

fn gaps(unrolled: &Unrolled, lap: &Lap, unknown: Code) -> Vec<usize> {
    // On a ring, a gap may begin before the origin and end after it.
    let margin = if lap.is_ring { SHORTEST_GAP } else { 0 };
    let (mut run, mut gaps) = (0, Vec::new());
    for end in lap.own.start..lap.own.end + margin {
        run = if unrolled.text.at(lap.home(end)) == unknown { run + 1 } else { 0 };
        if run >= SHORTEST_GAP {
            let first = if run == SHORTEST_GAP { end + 1 - run } else { end };
            let both_turns = |it: usize| [lap.home(it), lap.home(it) + lap.own.len()];
            gaps.extend((first..=end).flat_map(both_turns).filter(|it| lap.span.contains(it)));
        }
    }
    gaps
}
