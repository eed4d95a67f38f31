//! The options of `probes`.

use crate::job::kit::option::{Kind, NUMBER, OptionSpec, STRAND, option};

const PERCENT: Kind = Kind::Value("PERCENT");
const DEGREES: Kind = Kind::Value("DEGREES");

pub(super) const OPTIONS: &[OptionSpec] = &[
    option(
        "errors",
        "Errors",
        Kind::Value("K"),
        "A probe differs from all background by more than this",
    )
    .or("1"),
    option(
        "metric",
        "Distance",
        Kind::OneOf(&["hamming", "edit"]),
        "Count mismatches only, or insertions and deletions too",
    )
    .or("hamming"),
    STRAND,
    option(
        "min-targets",
        "In targets",
        Kind::Value("N|P%"),
        "How many targets must hold a probe, as a number or a share",
    )
    .blank("all"),
    option("min-length", "Minimum length", NUMBER, "Shortest probe").or("1"),
    option("max-length", "Maximum length", NUMBER, "Longest probe").rare(),
    option("min-gc", "Minimum GC %", PERCENT, "Least share of G and C").rare(),
    option("max-gc", "Maximum GC %", PERCENT, "Greatest share of G and C").rare(),
    option("min-tm", "Minimum Tm", DEGREES, "Lowest melting temperature, in °C").rare(),
    option("max-tm", "Maximum Tm", DEGREES, "Highest melting temperature, in °C").rare(),
    option("max-run", "Longest run", NUMBER, "How often one letter may stand in a row").rare(),
    option(
        "ambiguous",
        "Ambiguous letters",
        Kind::OneOf(&["mismatch", "cautious"]),
        "With cautious, a background code such as R matches each letter that it stands for",
    )
    .blank("mismatch")
    .rare(),
    option(
        "target-by",
        "One target per",
        Kind::OneOf(&["record", "file"]),
        "With file, a genome's contigs and plasmids are one target",
    )
    .blank("record")
    .rare(),
    option(
        "reference",
        "Reference",
        NUMBER,
        "Take the probes from this target alone, counted from 1",
    )
    .blank("auto")
    .rare(),
    option(
        "costs",
        "Mismatch costs",
        Kind::Value("COSTS"),
        "Weights for Hamming distance, probe letter first: CT=1,*=2",
    )
    .blank("none")
    .rare(),
    option(
        "all",
        "Every start",
        Kind::Switch,
        "List the shortest probe at every start that has one",
    ),
    option(
        "order-sheet",
        "Order sheet",
        Kind::Switch,
        "List the best probe of each site, with a name, the targets it misses and warnings",
    )
    .rare(),
    option(
        "target-records",
        "Target records",
        Kind::Value("NUMBERS"),
        "The targets by record number: 1,5-9",
    ),
    option(
        "background-records",
        "Background records",
        Kind::Value("NUMBERS"),
        "The background by record number",
    ),
];

/// Any of these makes the paper's question a designer's, whose rows have more columns. So none of
/// them has a default that a report would fill in.
pub(super) const FOR_DESIGN: [&str; 10] = [
    "target-by",
    "min-targets",
    "reference",
    "ambiguous",
    "max-length",
    "min-gc",
    "max-gc",
    "min-tm",
    "max-tm",
    "max-run",
];

/// What a designer asks of a probe in DNA.
pub(crate) const TO_ORDER: &[(&str, &str)] = &[
    ("all", "true"),
    ("min-length", "18"),
    ("max-length", "25"),
    ("min-gc", "35"),
    ("max-gc", "65"),
    ("max-run", "4"),
    ("ambiguous", "cautious"),
];

/// The options to clear for the paper's question. What a target is stays.
pub(crate) fn beyond_the_paper() -> impl Iterator<Item = &'static str> {
    FOR_DESIGN[1..].iter().copied().chain(["all", "min-length", "order-sheet"])
}
