//! An option, described once. Its flag, its field in the form and its key in links come from this.

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct OptionSpec {
    pub(crate) name: &'static str,
    pub(crate) label: &'static str,
    pub(crate) kind: Kind,
    /// Empty where leaving the option out means "any" or "automatic".
    pub(crate) default: &'static str,
    /// What an empty field says where there is no default.
    pub(crate) blank: &'static str,
    /// Whether the form folds it away until it is set.
    pub(crate) is_rare: bool,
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

pub(crate) const NUMBER: Kind = Kind::Value("N");
/// Among the choices of a list that may be empty.
pub(crate) const NOTHING: &str = "nothing";
/// The `blank` of an option whose value is then chosen for the input.
pub(crate) const AUTOMATIC: &str = "auto";

pub(crate) const fn option(
    name: &'static str,
    label: &'static str,
    kind: Kind,
    help: &'static str,
) -> OptionSpec {
    let default = if matches!(kind, Kind::Switch) { "false" } else { "" };
    OptionSpec { name, label, kind, default, blank: "any", is_rare: false, help }
}

impl OptionSpec {
    pub(crate) const fn or(self, default: &'static str) -> Self {
        Self { default, ..self }
    }

    pub(crate) const fn blank(self, blank: &'static str) -> Self {
        Self { blank, ..self }
    }

    pub(crate) const fn rare(self) -> Self {
        Self { is_rare: true, ..self }
    }
}

pub(crate) const ALPHABET: OptionSpec = option(
    "alphabet",
    "Alphabet",
    Kind::OneOf(&["auto", "dna", "protein", "text"]),
    "How to read the letters",
)
.or("auto");
const LIMIT: OptionSpec =
    option("limit", "Row limit", NUMBER, "Cut the list after this many rows").or("100000").rare();
const METHOD: OptionSpec = option(
    "method",
    "Method",
    Kind::OneOf(&["auto", "paper", "fast"]),
    "Changes the speed; paper runs the published algorithm with no filter in front",
)
.or("auto")
.rare();

const TOPOLOGY: OptionSpec = option(
    "topology",
    "Topology",
    Kind::OneOf(&["linear", "declared", "circular"]),
    "Whether a record's end joins its start; declared believes the file",
)
.or("linear")
.rare();

const ANNOTATE: OptionSpec = option(
    "annotate",
    "Genes and letters",
    Kind::Switch,
    "Add the genes that each row lies in or between, and its letters, to TSV and JSON",
)
.rare();

pub(crate) const MIN_LENGTH: OptionSpec = option(
    "min-length",
    "Minimum length",
    NUMBER,
    "Shortest copy; chosen from the input's size if left out",
)
.blank(AUTOMATIC);
pub(crate) const STRAND: OptionSpec = option(
    "strand",
    "Strands",
    Kind::OneOf(&["both", "forward"]),
    "Both for DNA, unless set to forward",
);

/// A search's own options, and then those that all searches have.
pub(crate) fn with_shared(own: &'static [OptionSpec]) -> impl Iterator<Item = &'static OptionSpec> {
    own.iter().chain(&[ALPHABET, TOPOLOGY, ANNOTATE, LIMIT, METHOD])
}

pub(crate) fn named(own: &'static [OptionSpec], name: &str) -> Option<&'static OptionSpec> {
    with_shared(own).find(|option| option.name == name)
}
