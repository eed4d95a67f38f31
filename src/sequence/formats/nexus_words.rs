//! The words of a NEXUS file, without its `[comments]`, `#` lines or a Markdown fence.

use crate::sequence::draft::Lines;

#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub(super) line: usize,
    /// With its quotes, if it has any.
    pub(super) text: &'a str,
}

impl Word<'_> {
    pub(super) fn is(&self, keyword: &str) -> bool {
        self.text.eq_ignore_ascii_case(keyword)
    }

    pub(super) fn unquoted(&self) -> String {
        let inside = |quote| self.text.strip_prefix(quote)?.strip_suffix(quote);
        inside('\'').or(inside('"')).unwrap_or(self.text).replace("''", "'")
    }
}

pub(super) struct Words<'a>(pub(super) Lines<'a>);

impl<'a> Iterator for Words<'a> {
    type Item = Word<'a>;

    fn next(&mut self) -> Option<Word<'a>> {
        loop {
            let Self(lines) = self;
            lines.take_bytes(lines.text.len() - lines.text.trim_start().len());
            let (line, text) = (lines.number(), lines.text);
            let first = text.chars().next()?;
            let is_remark = first == '`'
                || first == '#'
                    && !text.get(..6).is_some_and(|it| it.eq_ignore_ascii_case("#NEXUS"));
            let length = match first {
                '[' => comment_length(text),
                '\'' | '"' => quoted_length(text, first),
                ';' | '=' => Some(1),
                _ if is_remark => text.find('\n'),
                _ => text.find(|it: char| it.is_whitespace() || "[;=".contains(it)),
            };
            let text = lines.take_bytes(length.unwrap_or(text.len())).text;
            if !matches!(first, '[' | '#' | '`') {
                return Some(Word { line, text });
            }
        }
    }
}

/// Comments nest.
fn comment_length(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    let end = text.bytes().position(|byte| {
        depth = depth + usize::from(byte == b'[') - usize::from(byte == b']');
        depth == 0
    });
    Some(end? + 1)
}

/// A doubled quote stands for one.
fn quoted_length(text: &str, quote: char) -> Option<usize> {
    let mut length = 0;
    while text[length..].starts_with(quote) {
        length += text[length + 1..].find(quote)? + 2;
    }
    Some(length)
}
