//! Reads a gap bound such as `-5`, `0.5*len` or `10+2*len`, without rounding.

use crate::search::pairs::GapBound;
use crate::sequence::wording::grouped;

/// Keeps every sum and product far inside 128 bits.
const MOST_DIGITS: usize = 12;
const MOST_TERMS: usize = 8;

pub(crate) fn parse(text: &str) -> Option<GapBound> {
    let text = text.replace('−', "-").replace('×', "*").to_ascii_lowercase();
    let mut rest = text.trim();
    let mut bound = GapBound::default();
    for _ in 0..MOST_TERMS {
        let sign = if rest.starts_with('-') { -1 } else { 1 };
        rest = rest.strip_prefix(['+', '-']).unwrap_or(rest);
        let (term, after) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
        match term.split('*').map(str::trim).collect::<Vec<_>>()[..] {
            ["len"] => bound.slope += sign * GapBound::SCALE,
            ["len", factor] | [factor, "len"] => bound.slope += sign * decimal(factor)?,
            [constant] => bound.constant += sign * decimal(constant)?,
            _ => return None,
        }
        if after.is_empty() {
            return Some(bound);
        }
        rest = after;
    }
    None
}

fn decimal(text: &str) -> Option<i128> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    // Commas may group thousands, but never stand for the decimal point.
    let ungrouped = whole.replace(',', "");
    let whole = if grouped(&ungrouped) == whole { &ungrouped } else { whole };
    let digits = [whole, fraction].concat();
    let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit()) && whole.len() <= MOST_DIGITS;
    let padding = GapBound::DECIMALS.checked_sub(fraction.len()).filter(|_| is_plain)?;
    Some(digits.parse::<i128>().ok()? * 10i128.pow(padding as u32))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_are_evaluated_exactly() {
        let at_30 = |text| parse(text).map(|bound| (bound.floor(30), bound.ceiling(30)));
        assert_eq!(at_30("0.1*len"), Some((3, 3)));
        assert_eq!(at_30(" 10 + 2 * len "), Some((70, 70)));
        assert_eq!(at_30("5,000"), Some((5000, 5000)));
        assert_eq!(at_30("1-len"), Some((-29, -29)));
        assert_eq!(at_30("-len*.25"), Some((-8, -7)));
    }

    #[test]
    fn anything_else_is_refused() {
        for text in [
            "",
            "-",
            "1+",
            "len*len",
            "2len",
            "1 0",
            "1e3",
            "1,5",
            "--1",
            "0.1234567890123",
            "9999999999999",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
