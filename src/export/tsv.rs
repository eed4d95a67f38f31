//! Tab-separated values that stay text in a spreadsheet.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::job::Report;
use crate::shape::Cell;

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", report.columns().join("\t"))?;
    for row in report.cells() {
        for (index, cell) in row.iter().enumerate() {
            let separator = if index + 1 == row.len() { '\n' } else { '\t' };
            match cell {
                Cell::Name(text) => write!(out, "{}{separator}", escaped(text))?,
                Cell::Letters(text) => write!(out, "{}{separator}", escaped(text))?,
                _ => write!(out, "{cell}{separator}")?,
            }
        }
    }
    Ok(())
}

/// Puts an apostrophe before what a spreadsheet would take for a formula or a quoted cell, and
/// before an apostrophe, so that it can be undone.
pub(crate) fn escaped(text: &str) -> Cow<'_, str> {
    let text = on_one_line(text);
    if text.trim_start().starts_with(['=', '+', '-', '@', '"', '\'']) {
        format!("'{text}").into()
    } else {
        text
    }
}

/// Writes tabs, line breaks and backslashes as `\t`, `\n` and `\\`.
pub(super) fn on_one_line(text: &str) -> Cow<'_, str> {
    if !text.contains(['\t', '\n', '\\']) {
        return text.into();
    }
    text.replace('\\', "\\\\").replace('\t', "\\t").replace('\n', "\\n").into()
}
