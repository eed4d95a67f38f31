//! What every search is given besides its own options.

use super::error::RunError;
use crate::index::{Corpus, Method};
use crate::sequence::{Alphabet, Code, Input, Orientation, is_solid};

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) input: &'a Input,
    pub(crate) corpus: Corpus<'a>,
    pub(crate) limit: usize,
    pub(crate) method: Method,
}

impl Context<'_> {
    /// The code of a letter named in an option. A letter that a text lacks gets a code of no letter.
    pub(crate) fn solid_code(self, option: &str, letter: char) -> Result<Code, RunError> {
        let alphabet = self.input.alphabet;
        match self.input.code_of(letter) {
            Some(code) if is_solid(code) => Ok(code),
            Some(_) => Err(RunError::in_option(
                option,
                format!("{letter:?} is ambiguous and matches nothing. Leave it out."),
            )),
            None if alphabet == Alphabet::Text => Ok(self.input.symbols.len() as Code),
            None => Err(RunError::in_option(
                option,
                format!("{letter:?} is no {} letter.", alphabet.title()),
            )),
        }
    }

    pub(crate) fn check_orientations(self, orientations: &[Orientation]) -> Result<(), RunError> {
        let alphabet = self.input.alphabet;
        match orientations.iter().find(|it| it.is_complemented() && alphabet != Alphabet::Dna) {
            Some(it) => {
                let message = format!(
                    "{} copies need DNA, and this is {}. Use direct.",
                    it.title(),
                    alphabet.title()
                );
                Err(RunError::in_option("orientation", message))
            }
            None => Ok(()),
        }
    }

    /// `asked` is what [`Fields::strands`](super::Fields::strands) read.
    pub(crate) fn has_both_strands(self, asked: Option<bool>) -> Result<bool, RunError> {
        let alphabet = self.input.alphabet;
        if alphabet != Alphabet::Dna && asked == Some(true) {
            return Err(RunError::in_option(
                "strand",
                format!("Only DNA has two strands, and this is {}.", alphabet.title()),
            ));
        }
        Ok(asked.unwrap_or(alphabet == Alphabet::Dna))
    }
}
