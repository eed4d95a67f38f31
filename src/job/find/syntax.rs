//! Reads a typed pattern: IUPAC codes for DNA, PROSITE for protein, and plain letters for text.

use crate::job::kit::RunError;
use crate::search::find::{Element, Fit, Pattern};
use crate::sequence::wording::{grouped, shortened};
use crate::sequence::{Alphabet, Code, FIRST_SOLID, Input, is_solid};

pub(super) const LONGEST_SPAN: usize = 1000;
const IUPAC: [&str; 12] =
    ["NACGT", "RAG", "YCT", "SCG", "WAT", "KGT", "MAC", "BCGT", "DAGT", "HACT", "VACG", "XACGT"];

struct Parser<'a> {
    letters: Vec<char>,
    next: usize,
    input: &'a Input,
}

pub(super) fn parse(typed: &str, input: &Input) -> Result<Pattern, RunError> {
    let mut parser = Parser { letters: typed.chars().collect(), next: 0, input };
    let pattern =
        if input.alphabet == Alphabet::Text { parser.plain() } else { parser.pattern()? };
    let message = if pattern.longest_span() > LONGEST_SPAN {
        format!("A pattern may span up to {} letters. Search for its parts.", grouped(LONGEST_SPAN))
    } else if pattern.elements.iter().all(|element| element.least == 0) {
        format!(
            "“{}” could match no letters at all. Give it one that must be there.",
            shortened(typed, 30)
        )
    } else {
        return Ok(pattern);
    };
    Err(RunError::in_option("pattern", message))
}

impl Parser<'_> {
    /// A letter that the text lacks gets a code of no letter.
    fn plain(&self) -> Pattern {
        let code = |letter| self.input.code_of(letter).unwrap_or(self.input.symbols.len() as Code);
        let element =
            |&letter: &char| Element { fit: Fit::Letter(code(letter)), least: 1, most: 1 };
        Pattern { elements: self.letters.iter().map(element).collect(), ..Pattern::default() }
    }

    fn peek(&mut self) -> Option<char> {
        self.next += self.letters[self.next..].iter().take_while(|it| it.is_whitespace()).count();
        self.letters.get(self.next).copied()
    }

    fn takes(&mut self, wanted: char) -> bool {
        let is_there = self.peek() == Some(wanted);
        self.next += usize::from(is_there);
        is_there
    }

    /// Shows the pattern with a mark before the letter at hand.
    fn fault(&self, wanted: &str) -> RunError {
        let before: String = self.letters[self.next.saturating_sub(20)..self.next].iter().collect();
        let after: String = self.letters[self.next..].iter().take(10).collect();
        let example = if self.input.alphabet == Alphabet::Dna {
            "TTGACAN{15,19}TAT[AG]AT"
        } else {
            "C-x(2,4)-C-{P}-[LIVM]"
        };
        let alphabet = self.input.alphabet.title();
        RunError::in_option(
            "pattern",
            format!(
                "Expected {wanted} at the mark: {before}▸{after}. A {alphabet} pattern looks like {example}."
            ),
        )
    }

    fn pattern(&mut self) -> Result<Pattern, RunError> {
        let mut pattern = Pattern { anchors: [self.takes('<'), false], ..Pattern::default() };
        loop {
            let fit = self.fit()?;
            let [least, most] = self.counts()?;
            pattern.elements.push(Element { fit, least, most });
            self.takes('-');
            if matches!(self.peek(), None | Some('>' | '.')) {
                break;
            }
        }
        pattern.anchors[1] = self.takes('>');
        self.takes('.');
        if self.peek().is_some() { Err(self.fault("the end")) } else { Ok(pattern) }
    }

    fn all_letters(&self) -> u32 {
        (1 << (self.input.symbols.len() as Code - FIRST_SOLID)) - 1
    }

    /// The bits of the letters that the next one stands for.
    fn letter(&mut self) -> Result<u32, RunError> {
        let (input, typed) = (self.input, self.peek().map(|it| it.to_ascii_uppercase()));
        let bit = |letter| {
            input.code_of(letter).filter(|&it| is_solid(it)).map(|it| 1 << (it - FIRST_SOLID))
        };
        let bits = typed.and_then(|typed| match input.alphabet {
            Alphabet::Dna => bit(typed).or_else(|| {
                IUPAC.iter().find_map(|it| it.strip_prefix(typed))?.chars().map(bit).sum()
            }),
            _ if typed == 'X' => Some(self.all_letters()),
            _ => bit(typed),
        });
        let bits = bits.ok_or_else(|| self.fault("a letter"))?;
        self.next += 1;
        Ok(bits)
    }

    fn fit(&mut self) -> Result<Fit, RunError> {
        let Some((_, close)) = [('[', ']'), ('{', '}')].into_iter().find(|it| self.takes(it.0))
        else {
            let bits = self.letter()?;
            return Ok(if bits == self.all_letters() { Fit::Anything } else { Fit::Among(bits) });
        };
        let mut bits = self.letter()?;
        while !self.takes(close) {
            bits |= self.letter().map_err(|_| self.fault(&format!("a letter or {close}")))?;
        }
        Ok(Fit::Among(if close == ']' { bits } else { self.all_letters() & !bits }))
    }

    /// Braces hold counts if a digit follows, and otherwise the letters to exclude next.
    fn counts(&mut self) -> Result<[usize; 2], RunError> {
        let close = match self.peek() {
            Some('(') => ')',
            Some('{')
                if !self.letters.get(self.next + 1).is_some_and(char::is_ascii_alphabetic) =>
            {
                '}'
            }
            _ => return Ok([1, 1]),
        };
        self.next += 1;
        let least = self.number(0)?;
        let most = if self.takes(',') { self.number(least)? } else { least };
        if self.takes(close) { Ok([least, most]) } else { Err(self.fault(&close.to_string())) }
    }

    /// Any number above the longest span is as good as another.
    fn number(&mut self, least: usize) -> Result<usize, RunError> {
        self.peek();
        let digits = self.letters[self.next..].iter().map_while(|it| it.to_digit(10));
        let number = digits
            .clone()
            .fold(0, |number, digit| (10 * number + digit as usize).min(LONGEST_SPAN + 1));
        match digits.count() {
            count if count == 0 || number < least => {
                Err(self.fault(&format!("a number from {least} up")))
            }
            count => {
                self.next += count;
                Ok(number)
            }
        }
    }
}
