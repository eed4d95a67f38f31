//! Gathers files into one [`Input`].

use std::collections::{HashMap, HashSet};
use std::sync::OnceLock;

use super::alphabet::Alphabet;
use super::detect::{Verdict, judge_both, why_text};
use super::draft::{Draft, Lines};
use super::encode::Encoder;
use super::error::{Fault, ReadError};
use super::feature::Feature;
use super::feature_files::{self, FeatureFile};
use super::formats::{Content, parse_fasta};
use super::input::{Input, Record};
use super::remarks::Remarks;
use super::unpack::{byte_limit, unpack};

/// The most letters that any search can address, on both strands, in 32 bits.
const MOST_LETTERS: usize = 1_000_000_000;

/// Reads FASTA, PIR, FASTQ, GenBank, EMBL, UniProt, SnapGene, Clustal, Stockholm, NEXUS, PHYLIP,
/// tables, bare sequence and plain text, gzipped or not, and their features from GFF3, GTF and BED.
///
/// ```
/// let input = refrain::Reader::new().file("two.fa", b">a\nACGU\n>b\nacgt\n").read()?;
/// assert_eq!(input.alphabet(), refrain::Alphabet::Dna);
/// assert_eq!(input.records()[1].name(), "b");
/// # Ok::<(), refrain::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reader<'a> {
    files: Vec<File<'a>>,
    alphabet: Option<Alphabet>,
    letter_limit: usize,
}

#[derive(Clone, Debug)]
struct File<'a> {
    name: &'a str,
    bytes: &'a [u8],
    purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Search,
    Background,
    Features,
}

/// What one file turned out to hold.
struct Parsed<'a> {
    drafts: Vec<Draft<'a>>,
    features: Option<FeatureFile<'a>>,
}

impl Default for Reader<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Reader<'a> {
    /// A reader with no files yet, which detects the alphabet and takes a billion letters.
    pub fn new() -> Self {
        Self { files: Vec::new(), alphabet: None, letter_limit: MOST_LETTERS }
    }

    /// Adds the records of a file. Its name is used in messages and for targets that are whole files,
    /// and may be empty. A file of [features](Self::features) is recognised as one.
    #[must_use]
    pub fn file(mut self, name: &'a str, bytes: &'a [u8]) -> Self {
        self.files.push(File { name, bytes, purpose: Purpose::Search });
        self
    }

    /// Adds a file whose records are the background of a probe search.
    #[must_use]
    pub fn background(mut self, name: &'a str, bytes: &'a [u8]) -> Self {
        self.files.push(File { name, bytes, purpose: Purpose::Background });
        self
    }

    /// Adds a GFF3, GTF or BED file, whose features go on the records that they name. Any
    /// sequences in it are left out.
    #[must_use]
    pub fn features(mut self, name: &'a str, bytes: &'a [u8]) -> Self {
        self.files.push(File { name, bytes, purpose: Purpose::Features });
        self
    }

    /// Sets the alphabet, or with `None` leaves it to be detected.
    #[must_use]
    pub fn alphabet(self, alphabet: Option<Alphabet>) -> Self {
        Self { alphabet, ..self }
    }

    /// Lowers the number of letters past which the input is refused.
    #[must_use]
    pub fn letter_limit(self, letters: usize) -> Self {
        Self { letter_limit: letters.min(MOST_LETTERS), ..self }
    }

    pub(crate) fn byte_limit(&self) -> u64 {
        byte_limit(self.letter_limit)
    }

    /// Refuses a file by its size alone, before it is loaded.
    pub(crate) fn check_size(&self, name: &str, bytes: u64) -> Result<(), ReadError> {
        if bytes > self.byte_limit() {
            return Err(self.too_large().in_file(name));
        }
        Ok(())
    }

    fn too_large(&self) -> ReadError {
        Fault::TooLarge { limit: self.letter_limit }.into()
    }

    /// Reads all files, or says why one of them cannot be read.
    pub fn read(&self) -> Result<Input, ReadError> {
        let mut notes = Vec::new();
        let mut contents = Vec::new();
        let mut size = 0;
        for file in &self.files {
            let content = unpack(file.bytes, self.letter_limit, &mut notes)
                .and_then(|bytes| Content::new(bytes, &mut notes))
                .map_err(|fault| ReadError::from(fault).in_file(file.name))?;
            size += content.size();
            self.check_size(file.name, size)?;
            contents.push(content);
        }
        let mut formats = Vec::new();
        let mut all = Vec::new();
        for (file, content) in self.files.iter().zip(&contents) {
            let (format, parsed) =
                self.parse(file, content, &mut notes).map_err(|it| it.in_file(file.name))?;
            if !formats.iter().any(|known| known == format) {
                formats.push(format.to_owned());
            }
            all.push(parsed);
        }
        drop_repeated_sequences(&mut all);
        let mut input = self.assemble(&all)?;
        notes.append(&mut input.notes);
        notes.dedup();
        Ok(Input { formats, notes, ..input })
    }

    fn parse<'b>(
        &self,
        file: &File,
        content: &'b Content,
        notes: &mut Vec<String>,
    ) -> Result<(&'static str, Parsed<'b>), ReadError> {
        let wants_text = self.alphabet == Some(Alphabet::Text);
        let is_alone = self.files.iter().filter(|it| it.purpose != Purpose::Features).count() == 1;
        let is_told = file.purpose == Purpose::Features;
        if is_told && content.text().is_empty() && content.size() > 0 {
            return Err(Fault::NoFeatureFile.into());
        }
        if is_told
            || !(wants_text && is_alone) && feature_files::recognise(content.text(), is_alone)
        {
            let features = feature_files::parse(content.text())?;
            let drafts = if is_told { Vec::new() } else { parse_fasta(features.sequences, notes) };
            return Ok((features.format, Parsed { drafts, features: Some(features) }));
        }
        let (format, drafts) = content.parse(wants_text, notes)?;
        Ok((format, Parsed { drafts, features: None }))
    }

    /// Words as text records of the given names, whatever characters they hold.
    pub(crate) fn words(named: &[(&str, &str)]) -> Result<Input, ReadError> {
        let drafts =
            named.iter().map(|(name, word)| Draft::headed(name, Lines::new(word))).collect();
        let parsed = Parsed { drafts, features: None };
        Reader::new().alphabet(Some(Alphabet::Text)).file("", &[]).assemble(&[parsed])
    }

    fn assemble(&self, parsed: &[Parsed]) -> Result<Input, ReadError> {
        let all = parsed.iter().flat_map(|it| &it.drafts);
        let side = |purpose| -> Vec<&Draft> {
            let files = self.files.iter().zip(parsed);
            files.filter(|it| it.0.purpose == purpose).flat_map(|it| &it.1.drafts).collect()
        };
        let verdict = match self.alphabet {
            Some(alphabet) => Verdict::certain(alphabet),
            None => judge_both(&side(Purpose::Search), &side(Purpose::Background))?,
        };
        let alphabet = verdict.alphabet;
        let guess =
            why_text(all.clone().filter(|_| alphabet == Alphabet::Text && self.alphabet.is_none()));
        let mut encoder = Encoder::new(verdict, all);
        let (mut records, mut features) = (Vec::new(), Vec::new());
        let mut remarks = Remarks::default();
        let mut feature_files = Vec::new();
        for ((file, Parsed { drafts, features: feature_file }), number) in
            self.files.iter().zip(parsed).zip(0..)
        {
            let records_before = records.len();
            for draft in drafts {
                let added = if draft.is_numbered {
                    encoder.add_numbered(draft)
                } else {
                    encoder.add(draft)
                };
                let span = added.map_err(|error| error.in_file(file.name))?;
                let name = if draft.name.is_empty() { "sequence" } else { &draft.name };
                remarks.consider(name, draft, span.len());
                if span.is_empty() {
                    continue;
                }
                if span.end - records.len() - 1 > self.letter_limit {
                    return Err(self.too_large());
                }
                let inside =
                    draft.features.iter().filter(|feature| feature.span.start < span.len());
                features.extend(inside.map(|feature| Feature {
                    span: span.start + feature.span.start
                        ..span.start + feature.span.end.min(span.len()),
                    ..feature.clone()
                }));
                records.push(Record {
                    name: name.into(),
                    renamed_from: None,
                    description: draft.description.clone(),
                    span,
                    is_background: file.purpose == Purpose::Background,
                    is_circular: draft.is_circular,
                    file: number,
                });
            }
            if let Some(feature_file) = feature_file {
                feature_files.push((file.name, feature_file, records_before..records.len()));
            } else if records.len() == records_before {
                remarks.empty_files.push(file.name.to_owned());
            }
        }
        if records.is_empty() {
            if let Some((name, file, _)) = feature_files.first() {
                return Err(ReadError::from(Fault::FeaturesAlone(file.format)).in_file(name));
            }
            let name = if let [only] = &self.files[..] { only.name } else { "" };
            return Err(ReadError::from(Fault::Empty).in_file(name));
        }
        remarks.renamed = make_names_distinct(&mut records);
        let mut notes: Vec<String> =
            guess.into_iter().chain(encoder.notes()).chain(remarks.notes()).collect();
        for (name, file, own) in feature_files {
            // Two assemblies may each have a `contig1`.
            let records = if own.is_empty() { &mut records[..] } else { &mut records[own] };
            let placed = file.place(records, &mut features);
            notes.append(&mut placed.map_err(|fault| ReadError::from(fault).in_file(name))?);
        }
        let Encoder { text, symbols, .. } = encoder;
        let has_background = self.files.iter().any(|file| file.purpose == Purpose::Background);
        Ok(Input {
            text,
            symbols,
            alphabet,
            records,
            features,
            genes: OnceLock::new(),
            has_background,
            files: self.files.iter().map(|file| file.name.into()).collect(),
            formats: Vec::new(),
            notes,
        })
    }
}

/// Annotation tools write their sequences twice: as FASTA, and at the end of the GFF3 file.
fn drop_repeated_sequences(all: &mut [Parsed]) {
    for index in 0..all.len() {
        let Parsed { drafts, features: Some(_) } = &all[index] else { continue };
        let Some(first) = drafts.first() else { continue };
        let mut others = all.iter().filter(|it| it.features.is_none()).flat_map(|it| &it.drafts);
        if others.any(|draft| draft.name == first.name) {
            all[index].drafts.clear();
        }
    }
}

/// Numbers the later holders of a name, and returns the new names.
fn make_names_distinct(records: &mut [Record]) -> Vec<String> {
    let mut taken: HashSet<String> = records.iter().map(|record| record.name.clone()).collect();
    let mut last_number: HashMap<String, usize> = HashMap::new();
    let mut renamed = Vec::new();
    for record in records {
        let number = last_number.entry(record.name.clone()).or_default();
        *number += 1;
        if *number > 1 {
            while !taken.insert(format!("{}_{number}", record.name)) {
                *number += 1;
            }
            let distinct = format!("{}_{number}", record.name);
            renamed.push(distinct.clone());
            record.renamed_from = Some(std::mem::replace(&mut record.name, distinct));
        }
    }
    renamed
}
