//! One cell of an exported table.

use std::fmt;
use std::ops::Range;

use crate::sequence::Input;

pub(crate) enum Cell<'a> {
    Number(i64),
    /// A number with one decimal, times ten.
    Tenths(i64),
    /// A number that is not negative, to three significant digits.
    Estimate(f64),
    /// `+` or `-`, which no spreadsheet takes for a formula.
    Strand {
        is_reverse: bool,
    },
    Name(&'a str),
    Letters(String),
    Empty,
}

impl<'a> Cell<'a> {
    pub(crate) fn tenths(number: f64) -> Self {
        Self::Tenths((number * 10.0).round_ties_even() as i64)
    }

    /// The record, start and end of a span, counted from 1 and with the end included. An end past
    /// the origin is less than its start.
    pub(crate) fn place(input: &'a Input, span: Range<usize>) -> [Self; 3] {
        let record = input.record_at(span.start);
        let number = |position: usize| {
            Self::Number(((position - record.span.start) % record.length() + 1) as i64)
        };
        [Self::Name(&record.name), number(span.start), number(span.end - 1)]
    }
}

/// The three leading digits, and the power of ten that the last one stands for.
fn significant(number: f64) -> (u32, i32) {
    if number <= 0.0 {
        return (0, 0);
    }
    let power = number.log10().floor() as i32 - 2;
    match (number / 10f64.powi(power)).round() as u32 {
        1000.. => (100, power + 1),
        digits => (digits, power),
    }
}

impl From<u32> for Cell<'_> {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Tenths(tenths) => {
                let sign = if *tenths < 0 { "-" } else { "" };
                write!(out, "{sign}{}.{}", tenths.abs() / 10, tenths.abs() % 10)
            }
            Self::Estimate(number) => match significant(*number) {
                (0, _) => 0.fmt(out),
                (digits, 0) => digits.fmt(out),
                (digits, power @ -6..0) => {
                    let (places, unit) = (-power as usize, 10u32.pow(power.unsigned_abs()));
                    write!(out, "{}.{:0places$}", digits / unit, digits % unit)
                }
                (digits, power) => {
                    write!(out, "{}.{:02}e{:+03}", digits / 100, digits % 100, power + 2)
                }
            },
            Self::Strand { is_reverse } => if *is_reverse { "-" } else { "+" }.fmt(out),
            Self::Name(text) => text.fmt(out),
            Self::Letters(text) => text.fmt(out),
            Self::Empty => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn estimates_have_three_significant_digits() {
        let numbers = [0.0, 1.2345e-45, 0.000_999_9, 0.031_44, 1.0, 12.36, 999.4, 12_345.0];
        let written = ["0", "1.23e-45", "0.00100", "0.0314", "1.00", "12.4", "999", "1.23e+04"];
        assert_eq!(numbers.map(|it| Cell::Estimate(it).to_string()), written);
    }
}
