//! Tells DNA, protein and text apart.

use super::alphabet::Alphabet;
use super::draft::{Draft, Lines, Role, is_comment, role, without_end_marks};

const SHORTEST_PROTEIN: u64 = 40;
const FEWEST_AMINO_ACIDS: usize = 10;

/// The alphabet of the whole input, judged by what remains once white space, digits, dashes and
/// end marks are set aside.
pub(super) fn detect<'a>(drafts: impl Iterator<Item = &'a Draft<'a>> + Clone) -> Alphabet {
    let mut census = Census::default();
    drafts.clone().for_each(|draft| census.add(draft.body));
    let letters = census.letters();
    let nucleotides: u64 = "ACGTUN".bytes().map(|letter| census.of(letter)).sum();
    if letters > 0 && nucleotides * 10 >= letters * 9 {
        return Alphabet::Dna;
    }
    let amino_acids = (b'A'..=b'Z').map(|letter| census.of(letter));
    let is_protein = letters >= SHORTEST_PROTEIN
        && amino_acids.clone().sum::<u64>() + census.bytes[usize::from(b'*')] == letters
        && amino_acids.filter(|&count| count > 0).count() >= FEWEST_AMINO_ACIDS
        && drafts.filter(|draft| draft.is_bare).all(|draft| is_laid_out_as_sequence(draft.body));
    if is_protein { Alphabet::Protein } else { Alphabet::Text }
}

/// Records under headers are seldom meant as text, so this names what made them so.
pub(super) fn why_text<'a>(mut drafts: impl Iterator<Item = &'a Draft<'a>>) -> Option<String> {
    let is_odd = |it: &char| role(*it) == Role::Letter && !it.is_ascii_alphabetic() && *it != '*';
    let (line, character) = drafts.find_map(|draft| {
        let mut lines = draft.body.filter(|(_, line)| !draft.is_bare && !is_comment(line));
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
    fn add(&mut self, body: Lines) {
        for (_, line) in body.filter(|(_, line)| !is_comment(line)) {
            let line = without_end_marks(line);
            line.bytes().for_each(|byte| self.bytes[usize::from(byte)] += 1);
            if !line.is_ascii() {
                let others = line.chars().filter(|&it| !it.is_ascii() && role(it) == Role::Letter);
                self.letters_beyond_ascii += others.count() as u64;
            }
        }
    }

    fn of(&self, upper: u8) -> u64 {
        self.bytes[usize::from(upper)] + self.bytes[usize::from(upper.to_ascii_lowercase())]
    }

    fn letters(&self) -> u64 {
        let ascii = (0..128).filter(|&byte| role(char::from(byte)) == Role::Letter);
        ascii.map(|byte| self.bytes[usize::from(byte)]).sum::<u64>() + self.letters_beyond_ascii
    }
}

/// No spaces, or blocks of one length, of which a line's last may fall short.
fn is_laid_out_as_sequence(body: Lines) -> bool {
    let mut block_length = None;
    body.filter(|(_, line)| !is_comment(line)).all(|(_, line)| {
        let is_residue = |&it: &char| matches!(role(it), Role::Letter | Role::Dash);
        let blocks: Vec<usize> = without_end_marks(line)
            .split_whitespace()
            .map(|block| block.chars().filter(is_residue).count())
            .filter(|&length| length > 0)
            .collect();
        let [full @ .., last] = &blocks[..] else { return true };
        full.iter().all(|length| length == block_length.get_or_insert(*length) && last <= length)
    })
}
