//! JSON: the rows, with all that is needed to repeat the search.
//!
//! Numbers are written as in TSV. That keeps the two alike, and 25 kB of tables for printing and
//! parsing floats out of the worker.

use std::io::{self, Write};

use crate::job::Report;
use crate::shape::Cell;

/// Raised only if a field has to change its meaning. New fields may appear without that.
const FORMAT_VERSION: u32 = 1;

fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

fn value(cell: &Cell) -> String {
    match cell {
        Cell::Name(text) => quoted(text),
        Cell::Letters(text) => quoted(text),
        Cell::Strand { .. } => quoted(&cell.to_string()),
        Cell::Empty => "null".into(),
        number => number.to_string(),
    }
}

fn listed(items: &mut dyn Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(",")
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let request = report.request().clone().with("search", report.request().search().name());
    // A report without the switch reads as it did before there was one.
    let options = request.options().filter(|&option| option != ("annotate", "false"));
    let options =
        listed(&mut options.map(|(name, value)| format!("{}:{}", quoted(name), quoted(value))));
    let records = listed(
        &mut report
            .input
            .records
            .iter()
            .map(|it| format!(r#"{{"name":{},"length":{}}}"#, quoted(&it.name), it.length())),
    );
    let notes = listed(&mut report.notes().iter().map(|note| quoted(note)));
    let names: Vec<String> = report.columns().iter().map(|name| quoted(name)).collect();
    let (alphabet, cut, columns) = (report.input.alphabet.name(), report.is_cut(), names.join(","));
    write!(out, r#"{{"format":"refrain-report","format_version":{FORMAT_VERSION},"#)?;
    write!(out, r#""request":{{{options}}},"alphabet":"{alphabet}","records":[{records}],"#)?;
    write!(out, r#""notes":[{notes}],"cut":{cut},"columns":[{columns}],"rows":["#)?;
    for (index, cells) in report.cells().enumerate() {
        let mut fields =
            names.iter().zip(&cells).map(|(name, cell)| format!("{name}:{}", value(cell)));
        write!(out, "{}{{{}}}", if index > 0 { "," } else { "" }, listed(&mut fields))?;
    }
    writeln!(out, "]}}")
}
