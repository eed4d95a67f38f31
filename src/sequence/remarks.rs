//! The records that the user must be told about.

use super::draft::{Draft, TO_THE_END};
use super::wording::{counted, grouped, some_of};

#[derive(Default)]
pub(super) struct Remarks {
    pub(super) empty_files: Vec<String>,
    empty: Vec<String>,
    excerpts: Vec<String>,
    linear_but_wrapped: Vec<String>,
    of_wrong_length: Vec<String>,
    pub(super) renamed: Vec<String>,
}

impl Remarks {
    pub(super) fn consider(&mut self, name: &str, draft: &Draft, length: usize) {
        if length == 0 {
            self.empty.push(name.into());
        }
        if draft.is_excerpt {
            self.excerpts.push(name.into());
        }
        if !draft.is_circular && draft.features.iter().any(|feature| feature.span.end == TO_THE_END)
        {
            self.linear_but_wrapped.push(name.into());
        }
        if let Some(stated) = draft.stated_length.filter(|&stated| stated != length) {
            self.of_wrong_length.push(format!(
                "{name} ({} of {})",
                grouped(length),
                grouped(stated)
            ));
        }
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = String> {
        [
            (&self.empty_files, "file", "with no letters, skipped"),
            (&self.empty, "empty record", "skipped"),
            (&self.excerpts, "excerpt", "named by range, with positions from 1 within the excerpt"),
            (
                &self.linear_but_wrapped,
                "linear record",
                "with a feature that ends before it starts, drawn across the origin",
            ),
            (&self.of_wrong_length, "record", "not of the stated length, perhaps cut short"),
            (&self.renamed, "duplicate name", "made distinct"),
        ]
        .into_iter()
        .filter(|(names, ..)| !names.is_empty())
        .map(|(names, noun, fate)| {
            format!("{} {fate}: {}.", counted(names.len(), noun), some_of(names))
        })
    }
}
