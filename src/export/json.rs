//! JSON: the rows, with all that is needed to repeat the search.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::{Serialize, Serializer};

use crate::job::Report;
use crate::shape::Cell;

/// Raised only if a field has to change its meaning. New fields may appear without that.
const FORMAT_VERSION: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    format: &'static str,
    format_version: u32,
    request: BTreeMap<&'a str, &'a str>,
    alphabet: &'static str,
    records: Vec<RecordEntry<'a>>,
    notes: Vec<String>,
    cut: bool,
    columns: &'static [&'static str],
    rows: Rows<'a>,
}

#[derive(Serialize)]
struct RecordEntry<'a> {
    name: &'a str,
    length: usize,
}

/// Made one at a time while they are written.
struct Rows<'a>(&'a Report);

struct Row<'a>(&'static [&'static str], Vec<Cell<'a>>);

impl Serialize for Rows<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.cells().map(|cells| Row(self.0.columns(), cells)))
    }
}

impl Serialize for Row<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().zip(&self.1))
    }
}

impl Serialize for Cell<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) => serializer.serialize_i64(*number),
            Self::Tenths(tenths) => serializer.serialize_f64(*tenths as f64 / 10.0),
            Self::Estimate(_) => serializer.serialize_f64(self.to_string().parse().unwrap_or(0.0)),
            Self::Name(text) => serializer.serialize_str(text),
            Self::Letters(text) => serializer.serialize_str(text),
            Self::Empty => serializer.serialize_none(),
        }
    }
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let request = report.request();
    // A report without the switch reads as it did before there was one.
    let options = request.options().filter(|&option| option != ("annotate", "false"));
    let document = Document {
        format: "refrain-report",
        format_version: FORMAT_VERSION,
        request: options.chain([("search", request.search().name())]).collect(),
        alphabet: report.input.alphabet.name(),
        records: report
            .input
            .records
            .iter()
            .map(|it| RecordEntry { name: &it.name, length: it.length() })
            .collect(),
        notes: report.notes(),
        cut: report.is_cut(),
        columns: report.columns(),
        rows: Rows(report),
    };
    serde_json::to_writer(&mut *out, &document)?;
    writeln!(out)
}
