//! A report as it travels to the page, which has the input already.

use std::ops::Deref;

use serde::{Deserialize, Serialize};

use super::kit::Remedy;
use super::report::Report;
use super::request::Request;
use crate::shape::{Column, Sheet};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Track {
    /// With every default and automatic choice filled in.
    pub(crate) request: Request,
    pub(crate) sheet: Sheet,
    pub(crate) notes: Vec<String>,
    /// Why there are no rows, or no more of them.
    pub(crate) verdict: Option<String>,
    pub(crate) remedies: Vec<Remedy>,
}

impl Deref for Track {
    type Target = Sheet;

    fn deref(&self) -> &Sheet {
        &self.sheet
    }
}

impl Track {
    pub(crate) fn new(report: &Report) -> Self {
        let mut sheet = report.answer.findings.sheet(&report.input);
        for entry in &mut sheet.entries {
            entry.rings = [0, entry.starts.len().min(2) - 1].map(|copy| {
                // A later copy may start past its ring's end, and then belongs to the first one's.
                let own = entry.starts[if entry.is_linked() { copy } else { 0 }];
                report
                    .rings
                    .at(own as usize)
                    .map(|ring| ring.start as u32..ring.end as u32)
                    .unwrap_or_default()
            });
        }
        if !report.input.features.is_empty() && !sheet.columns.contains(&Column::Expected) {
            let places = [Column::First, Column::Second, Column::Start, Column::End];
            let last = sheet.columns.iter().rposition(|column| places.contains(column));
            sheet.columns.insert(last.map_or(sheet.columns.len(), |it| it + 1), Column::Where);
        }
        Self {
            request: report.request().clone(),
            sheet,
            notes: report.answer.notes.clone(),
            verdict: report.verdict(),
            remedies: report.answer.remedies.clone(),
        }
    }

    /// The search and the options that are not at their default, to tell pinned tracks apart.
    pub(crate) fn title(&self) -> String {
        let about = self.request.search().about();
        let set = about.options.iter().filter_map(|option| {
            let value = self
                .request
                .get(option.name)
                .filter(|&value| value != option.default && !option.name.ends_with("-records"))?;
            Some(if value == "true" {
                option.name.into()
            } else {
                format!("{} {value}", option.name)
            })
        });
        [about.name.to_owned()].into_iter().chain(set).collect::<Vec<_>>().join(" · ")
    }
}
