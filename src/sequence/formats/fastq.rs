//! FASTQ: an `@` header, letters, a `+` line, and one quality for each letter.
//!
//! Lines may wrap and a quality may be `@`, so only a count of the qualities finds a record's end.

use crate::sequence::draft::{Draft, Lines, is_comment};
use crate::sequence::error::{Fault, ReadError};

pub(super) fn is_header(line: &str) -> bool {
    line.trim_start().starts_with('@')
}

fn is_separator(line: &str) -> bool {
    line.trim_start().starts_with('+')
}

/// Whether the first `@` line is followed by letters and a `+` line, which prose is not.
pub(super) fn has_separator(text: &str) -> bool {
    if memchr::memchr(b'@', text.as_bytes()).is_none() {
        return false;
    }
    let is_letters = |line: &str| {
        is_comment(line)
            || line
                .chars()
                .all(|it| it.is_ascii_alphabetic() || it.is_whitespace() || ".-*".contains(it))
    };
    let mut below = Lines::new(text).map(|it| it.1).skip_while(|line| !is_header(line)).skip(1);
    below.find(|line| !is_letters(line)).is_some_and(is_separator)
}

pub(super) fn parse(mut lines: Lines<'_>) -> Result<Vec<Draft<'_>>, ReadError> {
    let width = |line: &str| line.chars().filter(|it| !it.is_whitespace()).count();
    let mut drafts = Vec::new();
    while let Some((number, header)) = lines.next_filled() {
        let broken = |cause| Fault::Fastq(cause).at(number);
        let Some(header) = header.trim_start().strip_prefix('@') else {
            if is_comment(header) {
                continue;
            }
            return Err(broken("it does not start with @"));
        };
        let body = lines.take_until(|line| is_separator(line) || is_header(line));
        if !lines.next().is_some_and(|(_, line)| is_separator(line)) {
            return Err(broken("it has no + line"));
        }
        let mut missing: usize = body.filter(|it| !is_comment(it.1)).map(|it| width(it.1)).sum();
        while missing > 0 {
            let uneven = || broken("it has not one quality for each letter");
            let before = lines;
            let (_, line) = lines.next().ok_or_else(uneven)?;
            let qualities = width(line);
            if qualities > missing {
                let surplus = line.trim_start().get(missing..).filter(|it| it.starts_with('@'));
                lines.resume(before, surplus.ok_or_else(uneven)?.len());
                // Surplus qualities may start with `@` too, but have no letters below them.
                if !starts_record(lines) {
                    return Err(uneven());
                }
            }
            missing = missing.saturating_sub(qualities);
        }
        drafts.push(Draft::headed(header, body));
    }
    Ok(drafts)
}

fn starts_record(mut lines: Lines) -> bool {
    lines.next();
    lines.next_filled().is_some_and(|(_, line)| !is_header(line))
}
