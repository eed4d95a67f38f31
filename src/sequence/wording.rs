//! Numbers and lists as they are written in sentences.

/// `4938920` becomes `4,938,920`.
pub(crate) fn grouped(number: impl ToString) -> String {
    let plain = number.to_string();
    let (sign, digits) = plain.split_at(usize::from(plain.starts_with('-')));
    let mut written = sign.to_owned();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            written.push(',');
        }
        written.push(digit);
    }
    written
}

/// `1 pair`, `4,558 pairs`, `2 families`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    let written = grouped(count);
    match noun.strip_suffix('y').filter(|stem| !stem.ends_with('a')) {
        _ if count == 1 => format!("1 {noun}"),
        _ if noun == "leaf" => format!("{written} leaves"),
        Some(stem) => format!("{written} {stem}ies"),
        None if ["sh", "ch", "x"].iter().any(|end| noun.ends_with(end)) => {
            format!("{written} {noun}es")
        }
        None => format!("{written} {noun}s"),
    }
}

/// `45 s`, `3 min`, `2 h`.
pub(crate) fn duration(seconds: f64) -> String {
    match seconds.ceil() as u64 {
        seconds @ ..90 => format!("{seconds} s"),
        seconds @ ..5400 => format!("{} min", seconds.div_ceil(60)),
        seconds => format!("{} h", seconds.div_ceil(3600)),
    }
}

/// The first few names, and how many more there are.
pub(crate) fn some_of(names: &[String]) -> String {
    let shown: Vec<String> = names.iter().take(3).map(|name| shortened(name, 40)).collect();
    match names.len() - shown.len() {
        0 => shown.join(", "),
        more => format!("{} and {} more", shown.join(", "), grouped(more)),
    }
}

/// At most `limit` characters, with an ellipsis where some were cut.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// A stand-in for letters that leave no ink.
pub(crate) fn visible(letter: char) -> char {
    match letter {
        ' ' => '␣',
        '\n' => '↵',
        '\t' => '⇥',
        _ if letter.is_control() => '\u{fffd}',
        _ => letter,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_in_threes() {
        assert_eq!([0, 999, 1000, -123_456].map(grouped), ["0", "999", "1,000", "-123,456"]);
    }

    #[test]
    fn nouns_agree_with_their_number() {
        let written = [
            counted(1, "family"),
            counted(2, "family"),
            counted(0, "mismatch"),
            counted(2, "array"),
        ];
        assert_eq!(written, ["1 family", "2 families", "0 mismatches", "2 arrays"]);
    }
}
