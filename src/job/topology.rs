//! Which records a request takes for rings.

use super::request::Request;
use crate::sequence::wording::{counted, some_of};
use crate::sequence::{Input, Record, Rings};

/// The unrolled text holds a ring three times and in two orientations, and must fit 32 bits.
pub(super) const MOST_LETTERS_IN_RINGS: usize = 300_000_000;

fn is_ring(record: &Record, request: &Request) -> bool {
    match request.fields().text("topology") {
        _ if !request.search().about().sees_rings => false,
        "declared" => record.is_circular,
        topology => topology == "circular",
    }
}

pub(super) fn rings(input: &Input, request: &Request) -> Rings {
    let rings = input.records.iter().filter(|record| is_ring(record, request));
    Rings(rings.map(|record| record.span.clone()).collect())
}

/// Says which circular records were cut open.
pub(super) fn note(input: &Input, request: &Request) -> Option<String> {
    let is_forced = request.fields().text("topology") == "circular";
    let cut =
        input.records.iter().filter(|it| (is_forced || it.is_circular) && !is_ring(it, request));
    let names: Vec<String> = cut.map(|record| record.name.clone()).collect();
    let way_out = if request.search().about().sees_rings {
        "Set the topology to “declared” to join the ends."
    } else {
        "This search ignores the topology."
    };
    (!names.is_empty()).then(|| {
        format!(
            "{} searched as linear: {}. {way_out}",
            counted(names.len(), "circular record"),
            some_of(&names)
        )
    })
}
