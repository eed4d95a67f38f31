//! One cell of an exported table.

use std::fmt;
use std::ops::Range;

use crate::sequence::Input;

pub(crate) enum Cell<'a> {
    Number(i64),
    /// A number with one decimal, times ten.
    Tenths(i64),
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
            Self::Name(text) => text.fmt(out),
            Self::Letters(text) => text.fmt(out),
            Self::Empty => Ok(()),
        }
    }
}
