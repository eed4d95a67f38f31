//! A record whose format is understood, but whose alphabet is not yet known.

use std::borrow::Cow;

use super::alphabet::Alphabet;
use super::feature::Feature;

/// The end of a feature that runs up to the origin, wherever the record's letters turn out to stop.
pub(super) const TO_THE_END: usize = usize::MAX;

#[derive(Default)]
pub(super) struct Draft<'a> {
    /// Empty where there is no header.
    pub(super) name: String,
    pub(super) description: String,
    pub(super) body: Body<'a>,
    /// Bare input keeps its line breaks if it turns out to be text.
    pub(super) is_bare: bool,
    /// Whether numbers among the letters belong to the format.
    pub(super) is_numbered: bool,
    pub(super) is_circular: bool,
    /// Whether it is a region of a longer record, whose range is in its name.
    pub(super) is_excerpt: bool,
    pub(super) stated_alphabet: Option<Alphabet>,
    pub(super) stated_length: Option<usize>,
    /// In positions counted from the record's first letter, as 0.
    pub(super) features: Vec<Feature>,
}

impl<'a> Draft<'a> {
    /// A record under a FASTA or FASTQ header, given without its `>` or `@`.
    pub(super) fn headed(header: &str, body: Lines<'a>) -> Self {
        let header = header.trim();
        let (name, description) = header.split_once(char::is_whitespace).unwrap_or((header, ""));
        Self {
            name: name.into(),
            description: description.trim().into(),
            body: body.into(),
            ..Self::default()
        }
    }
}

/// The lines that hold a record's letters: a run of the file's own, or pieces gathered from it.
#[derive(Default)]
pub(super) struct Body<'a> {
    pub(super) text: Cow<'a, str>,
    lines_before: usize,
    /// The line that each gathered piece comes from.
    origins: Vec<usize>,
}

impl<'a> Body<'a> {
    pub(super) fn on_line(text: &'a str, line: usize) -> Self {
        Lines { text, lines_before: line - 1 }.into()
    }

    /// One line of `text` for each of the `origins`.
    pub(super) fn gathered(text: String, origins: Vec<usize>) -> Self {
        Self { text: text.into(), lines_before: 0, origins }
    }

    /// Each line, with its number in the file.
    pub(super) fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        Lines::new(&self.text).map(|(number, line)| {
            (self.origins.get(number - 1).copied().unwrap_or(self.lines_before + number), line)
        })
    }
}

impl<'a> From<Lines<'a>> for Body<'a> {
    fn from(Lines { text, lines_before }: Lines<'a>) -> Self {
        Self { text: text.into(), lines_before, origins: Vec::new() }
    }
}

/// A run of lines that knows their numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct Lines<'a> {
    pub(super) text: &'a str,
    lines_before: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, lines_before: 0 }
    }

    /// Takes the lines that come before the first one to pass the test.
    pub(super) fn take_until(&mut self, mut is_end: impl FnMut(&str) -> bool) -> Self {
        let start = *self;
        let mut ahead = *self;
        while ahead.next().is_some_and(|(_, line)| !is_end(line)) {
            *self = ahead;
        }
        Self { text: &start.text[..start.text.len() - self.text.len()], ..start }
    }

    /// Takes the first `bytes` bytes. A line that is cut keeps its number in both parts.
    pub(super) fn take_bytes(&mut self, bytes: usize) -> Self {
        let (text, rest) = self.text.split_at(bytes);
        let taken = Self { text, ..*self };
        self.lines_before += memchr::memchr_iter(b'\n', text.as_bytes()).count();
        self.text = rest;
        taken
    }

    /// The number of the line that comes next.
    pub(super) fn number(&self) -> usize {
        self.lines_before + 1
    }

    /// Steps back to the last `tail` bytes of the line just read from `before`. Files that were
    /// joined without a final line break share that line.
    pub(super) fn resume(&mut self, mut before: Self, tail: usize) {
        let read = &before.text[..before.text.len() - self.text.len()];
        before.take_bytes(read.strip_suffix('\n').unwrap_or(read).len() - tail);
        *self = before;
    }

    pub(super) fn next_filled(&mut self) -> Option<(usize, &'a str)> {
        self.find(|(_, line)| !line.trim().is_empty())
    }

    /// The next line that is neither blank nor a comment.
    pub(super) fn next_significant(&mut self) -> Option<(usize, &'a str)> {
        self.find(|(_, line)| !line.trim().is_empty() && !is_comment(line))
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        if self.text.is_empty() {
            return None;
        }
        let end = memchr::memchr(b'\n', self.text.as_bytes()).unwrap_or(self.text.len());
        let line = &self.text[..end];
        self.text = self.text.get(end + 1..).unwrap_or_default();
        self.lines_before += 1;
        Some((self.lines_before, line))
    }
}

/// A name that BED, GFF3 and FASTA can hold, for formats that allow spaces in one.
pub(super) fn as_one_word(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join("_")
}

/// What a character is in a DNA or protein sequence.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Space,
    Digit,
    Dash,
    Letter,
}

pub(super) fn role(character: char) -> Role {
    match character {
        '0'..='9' => Role::Digit,
        '-' | '\u{2010}'..='\u{2015}' | '−' => Role::Dash,
        // Web pages use these invisible ones to let long words wrap.
        '\u{ad}' | '\u{200b}' | '\u{2060}' => Role::Space,
        _ if character.is_whitespace() => Role::Space,
        _ => Role::Letter,
    }
}

/// Whether a character may stand for a residue, a stop or a gap.
pub(super) fn is_residue(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '*' || role(character) == Role::Dash
}

/// Whether a line among sequence lines is a comment, a keyword copied with a GenBank view, or
/// the fence around a block of Markdown.
pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim();
    line.starts_with([';', '#']) || line.starts_with("```") || line == "//" || line == "ORIGIN"
}

/// The line with a space in place of each 5' or 3' mark and the dash that ties it on.
pub(super) fn without_end_marks(line: &str) -> Cow<'_, str> {
    const PRIMES: [char; 6] = ['\'', '′', '’', '‘', '´', '`'];
    if memchr::memchr2(b'5', b'3', line.as_bytes()).is_none() || !line.contains(PRIMES) {
        return line.into();
    }
    let is_dash = |character| role(character) == Role::Dash;
    let mut kept = String::with_capacity(line.len());
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        if matches!(character, '5' | '3') && characters.next_if(|it| PRIMES.contains(it)).is_some()
        {
            if kept.ends_with(is_dash) {
                kept.pop();
            }
            characters.next_if(|&it| is_dash(it));
            kept.push(' ');
        } else {
            kept.push(character);
        }
    }
    kept.into()
}
