//! Tells DNA, protein and text apart.

use super::alphabet::Alphabet;
use super::draft::{Draft, Lines, Role, is_comment, role, without_end_marks};
use super::error::Fault;

const SHORTEST_PROTEIN: u64 = 40;
const FEWEST_AMINO_ACIDS: usize = 10;
const SHORTEST_DEGENERATE_PRIMER: u64 = 12;
/// Up to this many letters, an X is more likely part of a word than a mask.
const LONGEST_UNMASKED: u64 = 40;

/// An alphabet, with the evidence for it.
#[derive(Clone, Copy)]
pub(super) struct Verdict {
    pub(super) alphabet: Alphabet,
    /// Whether an X in DNA is a mask, and no stray character.
    pub(super) allows_masks: bool,
}

impl Verdict {
    pub(super) fn certain(alphabet: Alphabet) -> Self {
        Self { alphabet, allows_masks: true }
    }
}

/// The alphabet that targets and background share. Each is judged alone, lest the larger decide.
pub(super) fn judge_both(targets: &[&Draft], background: &[&Draft]) -> Result<Verdict, Fault> {
    match (judge(targets)?, judge(background)?) {
        (Some(targets), Some(background)) if targets.alphabet != background.alphabet => {
            Err(Fault::TwoAlphabets {
                targets: targets.alphabet.title(),
                background: background.alphabet.title(),
            })
        }
        (Some(targets), Some(background)) => {
            Ok(if targets.allows_masks { targets } else { background })
        }
        (targets, background) => {
            Ok(targets.or(background).unwrap_or(Verdict::certain(Alphabet::Text)))
        }
    }
}

/// What the records state, or else what their letters show. Empty records show nothing.
fn judge(drafts: &[&Draft]) -> Result<Option<Verdict>, Fault> {
    let filled = drafts.iter().copied().filter(|draft| !draft.body.text.trim().is_empty());
    let Some(first) = filled.clone().next() else { return Ok(None) };
    let is_agreed =
        |&alphabet: &Alphabet| filled.clone().all(|it| it.stated_alphabet == Some(alphabet));
    if let Some(alphabet) = first.stated_alphabet.filter(is_agreed) {
        return Ok(Some(Verdict::certain(alphabet)));
    }
    let mut verdict = by_letters(drafts);
    for draft in filled {
        let Some(stated) = draft.stated_alphabet else { continue };
        if stated != verdict.alphabet {
            let (stated, detected) = (stated.title(), verdict.alphabet.title());
            return Err(Fault::Outvoted { name: draft.name.clone(), stated, detected });
        }
        verdict.allows_masks = true;
    }
    Ok(Some(verdict))
}

/// The alphabet of some records, judged by what remains once white space, digits, dashes and end
/// marks are set aside.
pub(super) fn detect(drafts: &[Draft]) -> Alphabet {
    by_letters(&drafts.iter().collect::<Vec<_>>()).alphabet
}

/// Whether this piece of text alone would be read as DNA.
pub(super) fn is_dna(text: &str) -> bool {
    let mut census = Census::default();
    census.add(text);
    census.is_dna()
}

fn by_letters(drafts: &[&Draft]) -> Verdict {
    let mut census = Census::default();
    drafts.iter().for_each(|draft| census.add(&draft.body.text));
    let mut bare = drafts.iter().filter(|draft| draft.is_bare);
    let alphabet = if census.is_dna() {
        Alphabet::Dna
    } else if census.is_protein() && bare.all(|draft| is_laid_out_as_sequence(&draft.body.text)) {
        Alphabet::Protein
    } else {
        Alphabet::Text
    };
    Verdict { alphabet, allows_masks: census.letters() > LONGEST_UNMASKED }
}

/// Records under headers are seldom meant as text, so this names what made them so.
pub(super) fn why_text<'a>(mut drafts: impl Iterator<Item = &'a Draft<'a>>) -> Option<String> {
    let is_odd = |it: &char| role(*it) == Role::Letter && !it.is_ascii_alphabetic() && *it != '*';
    let (line, character) = drafts.find_map(|draft| {
        let mut lines = draft.body.lines().filter(|(_, line)| !draft.is_bare && !is_comment(line));
        lines.find_map(|(number, line)| {
            Some((number, without_end_marks(line).chars().find(is_odd)?))
        })
    })?;
    Some(format!(
        "The input is read as text, with one strand and no folding of case, for it holds \
         {character:?} (line {line}). If it is DNA or protein, remove that."
    ))
}

struct Census {
    bytes: [u64; 256],
    letters_beyond_ascii: u64,
}

impl Default for Census {
    fn default() -> Self {
        Self { bytes: [0; 256], letters_beyond_ascii: 0 }
    }
}

impl Census {
    fn add(&mut self, text: &str) {
        for (_, line) in Lines::new(text).filter(|(_, line)| !is_comment(line)) {
            let line = without_end_marks(line);
            for &byte in line.as_bytes() {
                self.bytes[usize::from(byte)] += 1;
            }
            if !line.is_ascii() {
                let others = line.chars().filter(|&it| !it.is_ascii() && role(it) == Role::Letter);
                self.letters_beyond_ascii += others.count() as u64;
            }
        }
    }

    fn is_dna(&self) -> bool {
        let letters = self.letters();
        let bases = self.count(b"ACGTU");
        let unknown = self.count(if letters > LONGEST_UNMASKED { b"NX" } else { b"N" });
        let is_degenerate = letters >= SHORTEST_DEGENERATE_PRIMER
            && bases + unknown + self.count(b"SWRYKMBVDH") == letters
            && bases * 3 >= letters * 2;
        letters > 0 && (bases + unknown) * 10 >= letters * 9 || is_degenerate
    }

    fn is_protein(&self) -> bool {
        let letters = self.letters();
        let amino_acids = (b'A'..=b'Z').map(|letter| self.count(&[letter]));
        letters >= SHORTEST_PROTEIN
            && amino_acids.clone().sum::<u64>() + self.bytes[usize::from(b'*')] == letters
            && amino_acids.filter(|&count| count > 0).count() >= FEWEST_AMINO_ACIDS
    }

    /// How often these capitals occur, in either case.
    fn count(&self, capitals: &[u8]) -> u64 {
        let of = |byte: u8| self.bytes[usize::from(byte)];
        capitals.iter().map(|&capital| of(capital) + of(capital.to_ascii_lowercase())).sum()
    }

    fn letters(&self) -> u64 {
        let ascii = (0..128).filter(|&byte| role(char::from(byte)) == Role::Letter);
        ascii.map(|byte| self.bytes[usize::from(byte)]).sum::<u64>() + self.letters_beyond_ascii
    }
}

/// No spaces, or blocks of one length, of which a line's last may fall short.
pub(super) fn is_laid_out_as_sequence(text: &str) -> bool {
    let mut block_length = None;
    Lines::new(text).filter(|(_, line)| !is_comment(line)).all(|(_, line)| {
        let is_column = |&it: &char| matches!(role(it), Role::Letter | Role::Dash);
        let blocks: Vec<usize> = without_end_marks(line)
            .split_whitespace()
            .map(|block| block.chars().filter(is_column).count())
            .filter(|&length| length > 0)
            .collect();
        let [full @ .., last] = &blocks[..] else { return true };
        full.iter().all(|length| length == block_length.get_or_insert(*length) && last <= length)
    })
}
