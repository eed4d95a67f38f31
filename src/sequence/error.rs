//! Why an input is refused: the cause, the line and what to do.

use super::wording::grouped;

/// An input that cannot be read. It displays as a message for the user.
#[derive(Debug, thiserror::Error)]
#[error("{place}{fault}", place = place(.file, *.line))]
pub struct ReadError {
    file: Option<String>,
    line: Option<usize>,
    fault: Fault,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error("There are no letters to search. Give a sequence, or a file that holds one.")]
    Empty,
    #[error("This is {kind}, which cannot be read. {remedy}")]
    Unsupported { kind: &'static str, remedy: &'static str },
    #[error("The gzip data is cut short or damaged. Download or compress the file again.")]
    DamagedGzip,
    #[error("The SnapGene file is cut short or damaged. Save it again, or export it as GenBank.")]
    DamagedSnapGene,
    #[error("The {0} text is cut short or damaged. Save the file again as UTF-8.")]
    DamagedText(&'static str),
    #[error(
        "The input holds more than the limit of {} letters. Split it, or search one region at \
         a time. The refrain command takes up to 1,000,000,000 letters, the page 50,000,000.",
        grouped(.limit)
    )]
    TooLarge { limit: usize },
    #[error(
        "The {format} record {name} holds no sequence, only a description. Download it again with \
         its sequence (at NCBI: “GenBank (full)” or FASTA)."
    )]
    NoSequence { format: &'static str, name: String },
    #[error("This FASTQ record is broken: {0}. Mend the record, or download the file again.")]
    Fastq(&'static str),
    #[error("This {format} alignment cannot be read: {cause}. Mend it, or export it as FASTA.")]
    Alignment { format: &'static str, cause: String },
    #[error(
        "This table cannot be read: {0}. Or set the alphabet to text to read it as it is typed."
    )]
    Table(String),
    #[error("This {format} line cannot be read: {cause}. Mend it, or remove it.")]
    FeatureLine { format: &'static str, cause: String },
    #[error(
        "This is no line of GFF3, GTF or BED. A file of features needs tabs between its columns, \
         and a # before any title."
    )]
    NoFeatureFile,
    #[error(
        "This {0} file holds features, but no letters to search. Give it together with the file \
         of its sequences."
    )]
    FeaturesAlone(&'static str),
    #[error(
        "The features lie on {named}, but the input holds {records}. Check that the files belong \
         together, or make the names agree."
    )]
    ForeignFeatures { named: String, records: String },
    #[error(
        "This line follows the end of a {0} record, but starts no new one. Remove it, or put it \
         in a file of its own."
    )]
    BetweenRecords(&'static str),
    #[error(
        "{character:?} is no {alphabet} letter. Remove it, or set the alphabet to text to read \
         the input as it is typed."
    )]
    Stray { character: char, alphabet: &'static str },
    #[error(
        "'X' is no DNA letter, and in so short an input it is not taken for a mask. Set the \
         alphabet to DNA to read it as N, or to text to read the input as it is typed."
    )]
    DoubtfulMask,
    #[error(
        "The targets read as {targets}, but the background as {background}. Check that these are \
         the right inputs, or set the alphabet to read both in the same one."
    )]
    TwoAlphabets { targets: &'static str, background: &'static str },
    #[error(
        "The record {name} is {stated}, but the input as a whole reads as {detected}. Search them \
         apart, or set the alphabet to read all records in the same one."
    )]
    Outvoted { name: String, stated: &'static str, detected: &'static str },
}

impl Fault {
    pub(super) fn at(self, line: usize) -> ReadError {
        ReadError { line: Some(line), ..self.into() }
    }
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> Self {
        Self { file: None, line: None, fault }
    }
}

impl ReadError {
    pub(super) fn in_file(self, name: &str) -> Self {
        Self { file: (!name.is_empty()).then(|| name.to_owned()), ..self }
    }

    /// Whether the text alphabet would take this input.
    pub(crate) fn is_readable_as_text(&self) -> bool {
        matches!(
            self.fault,
            Fault::Stray { .. } | Fault::DoubtfulMask | Fault::Table(_) | Fault::FeaturesAlone(_)
        )
    }
}

fn place(file: &Option<String>, line: Option<usize>) -> String {
    match (file, line) {
        (Some(file), Some(line)) => format!("{file}, line {line}: "),
        (Some(file), None) => format!("{file}: "),
        (None, Some(line)) => format!("Line {line}: "),
        (None, None) => String::new(),
    }
}
