//! The options of each search. The flags, the form and the links are all made from this table.

use super::request::Search;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct OptionSpec {
    pub(crate) name: &'static str,
    pub(crate) label: &'static str,
    pub(crate) kind: Kind,
    /// Empty where leaving the option out means "any" or "automatic".
    pub(crate) default: &'static str,
    pub(crate) help: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// Typed, and called this in the usage line.
    Value(&'static str),
    Switch,
    OneOf(&'static [&'static str]),
    /// Separated by commas.
    SomeOf(&'static [&'static str]),
}

const fn option(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    default: &'static str,
    help: &'static str,
) -> OptionSpec {
    OptionSpec { name, label, kind, default, help }
}

const NUMBER: Kind = Kind::Value("N");

pub(crate) const ALPHABET: OptionSpec = option(
    "alphabet",
    "Alphabet",
    Kind::OneOf(&["auto", "dna", "protein", "text"]),
    "auto",
    "How to read the letters",
);
pub(crate) const LIMIT: OptionSpec =
    option("limit", "Row limit", NUMBER, "100000", "Cut the list after this many rows");
pub(crate) const METHOD: OptionSpec = option(
    "method",
    "Method",
    Kind::OneOf(&["auto", "paper", "fast"]),
    "auto",
    "Changes the speed only; paper runs the published algorithm with no shortcut",
);
const SHARED: [OptionSpec; 3] = [ALPHABET, LIMIT, METHOD];

const MIN_LENGTH: OptionSpec = option(
    "min-length",
    "Minimum length",
    NUMBER,
    "",
    "Shortest copy; chosen from the input's size if left out",
);
const STRAND: OptionSpec = option(
    "strand",
    "Strands",
    Kind::OneOf(&["both", "forward"]),
    "",
    "Both for DNA, unless set to forward",
);

const PAIRS: &[OptionSpec] = &[
    MIN_LENGTH,
    option("max-length", "Maximum length", NUMBER, "", "Longest copy"),
    option(
        "min-gap",
        "Minimum gap",
        Kind::Value("G"),
        "",
        "Letters between the copies; below 0, they may overlap",
    ),
    option(
        "max-gap",
        "Maximum gap",
        Kind::Value("G"),
        "",
        "A number, or like 10+2*len, where len is a copy's length",
    ),
    option(
        "orientation",
        "Orientation",
        Kind::SomeOf(&["direct", "inverted", "mirror", "complement"]),
        "direct",
        "How the second copy repeats the first",
    ),
    option(
        "right-maximal",
        "Right-maximal",
        Kind::Switch,
        "false",
        "Also list pairs that could grow to the left",
    ),
    option(
        "vocabulary",
        "Vocabulary",
        Kind::Switch,
        "false",
        "List the distinct repeated strings, not the pairs",
    ),
];

const FIXED_GAP: &[OptionSpec] = &[
    option(
        "gap",
        "Gap",
        Kind::Value("R"),
        "0",
        "Letters between the copies; 0 gives tandem repeats",
    ),
    option(
        "word",
        "Gap word",
        Kind::Value("V"),
        "",
        "The very letters between the copies, in place of a gap",
    ),
    MIN_LENGTH,
];

const DONT_CARE: &[OptionSpec] =
    &[option("gap", "Don't cares", Kind::Value("K"), "1", "Length of the free block, at least 1")];

const BLOCK: &[OptionSpec] = &[
    option(
        "gap",
        "Center length",
        Kind::Value("K"),
        "1",
        "Length of the central block; a mask brings its own",
    ),
    option(
        "parameters",
        "Parameters",
        Kind::Value("LETTERS"),
        "",
        "The letters that may be renamed, such as xyz",
    ),
    option(
        "center",
        "Center rule",
        Kind::Value("RULE"),
        "any",
        "When centers match: any, rename, rename-all, groups:ab,cde, groups:NAME or mask:*==*",
    ),
];

const PROBES: &[OptionSpec] = &[
    option(
        "errors",
        "Errors",
        Kind::Value("K"),
        "1",
        "A probe differs from all background by more than this",
    ),
    option(
        "metric",
        "Distance",
        Kind::OneOf(&["hamming", "edit"]),
        "hamming",
        "Count mismatches only, or insertions and deletions too",
    ),
    STRAND,
    option("min-length", "Minimum length", NUMBER, "1", "Shortest probe"),
    option(
        "costs",
        "Mismatch costs",
        Kind::Value("COSTS"),
        "",
        "Weights for Hamming distance, probe letter first: CT=1,*=2",
    ),
    option(
        "all",
        "Every start",
        Kind::Switch,
        "false",
        "List the shortest probe at every start that has one",
    ),
    option(
        "target-records",
        "Target records",
        Kind::Value("NUMBERS"),
        "",
        "The targets by record number: 1,5-9",
    ),
    option(
        "background-records",
        "Background records",
        Kind::Value("NUMBERS"),
        "",
        "The background by record number",
    ),
];

const COMMON: &[OptionSpec] = &[
    STRAND,
    option(
        "all",
        "Every start",
        Kind::Switch,
        "false",
        "List the longest common string at every start",
    ),
];

impl Search {
    /// The options that only some searches have.
    pub(crate) fn own_options(self) -> &'static [OptionSpec] {
        match self {
            Self::Pairs => PAIRS,
            Self::FixedGap => FIXED_GAP,
            Self::QuasiSquares => &[MIN_LENGTH],
            Self::DontCare => DONT_CARE,
            Self::Block => BLOCK,
            Self::Probes => PROBES,
            Self::Common => COMMON,
        }
    }

    pub(crate) fn options(self) -> impl Iterator<Item = &'static OptionSpec> {
        self.own_options().iter().chain(&SHARED)
    }

    pub(crate) fn option(self, name: &str) -> Option<&'static OptionSpec> {
        self.options().find(|option| option.name == name)
    }

    /// What it finds, in a biologist's words.
    pub(crate) fn purpose(self) -> &'static str {
        match self {
            Self::Pairs => {
                "Finds two exact copies of a stretch, direct or inverted, a chosen distance apart."
            }
            Self::FixedGap => {
                "Finds tandem repeats, or two copies around a spacer of one exact length. Those \
                 that slide along letter by letter are one family."
            }
            Self::QuasiSquares => {
                "In two aligned sequences, finds stretches of the first that recur right after \
                 themselves in the second."
            }
            Self::DontCare => {
                "Finds the longest repeat with two conserved parts around a block that may vary."
            }
            Self::Block => {
                "Finds the longest repeat whose letters may be renamed, around a block of \
                 equivalent letters."
            }
            Self::Probes => {
                "Finds the shortest stretches that all targets have, and nothing in the background \
                 resembles."
            }
            Self::Common => "Finds the longest stretch that every record holds.",
        }
    }
}
