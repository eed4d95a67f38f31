//! A report in the formats that other tools read.

mod bed;
mod fasta;
mod gff3;
mod json;
mod paf;
mod tsv;

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use crate::job::{Places, Report, Request};

/// A file format for a [`Report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// The table, with one header line.
    Tsv,
    /// The table with the full request, the records and the notes.
    Json,
    /// One line for each copy or occurrence.
    Bed,
    /// One line for each two copies, with their strands.
    Bedpe,
    /// One feature for each copy or occurrence.
    Gff3,
    /// The letters of each copy or occurrence.
    Fasta,
    /// One line for each two copies, with their alignment.
    Paf,
}

impl Format {
    pub(crate) const ALL: [Self; 7] =
        [Self::Tsv, Self::Json, Self::Bed, Self::Bedpe, Self::Gff3, Self::Fasta, Self::Paf];

    /// Its name on the command line, which is also its usual file extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tsv => "tsv",
            Self::Json => "json",
            Self::Bed => "bed",
            Self::Bedpe => "bedpe",
            Self::Gff3 => "gff3",
            Self::Fasta => "fasta",
            Self::Paf => "paf",
        }
    }

    /// Whether the format can hold the answer to a request. BEDPE needs rows with two places, and PAF
    /// direct or inverted pairs or duplications.
    pub fn suits(self, request: &Request) -> bool {
        self.objection(request).is_none()
    }

    pub(crate) fn objection(self, request: &Request) -> Option<&'static str> {
        let request = &request.lane().map_or(request.clone(), |lane| request.typed_for(lane));
        let fields = request.fields();
        let places = match request.search().about().places {
            Places::SeveralUnless(switch) | Places::AlignedUnless(switch)
                if fields.switch(switch) =>
            {
                Places::One
            }
            places => places,
        };
        let has_strands =
            fields.orientations().iter().all(|it| it.is_reversed() == it.is_complemented());
        match (self, places) {
            (Self::Bedpe, Places::One) => {
                Some("BEDPE needs rows with two places. Use bed for these")
            }
            (Self::Paf, Places::Aligned | Places::AlignedUnless(_)) if has_strands => None,
            (Self::Paf, _) => Some("PAF holds duplications, and direct or inverted pairs"),
            _ => None,
        }
    }
}

impl Report {
    /// What other tools would get wrong in this format.
    pub(crate) fn warning(&self, format: Format) -> Option<String> {
        matches!(format, Format::Bed | Format::Bedpe).then(|| bed::warning(self)).flatten()
    }

    /// Writes the report in many small pieces, so `out` should be buffered. A format that does not
    /// [suit](Format::suits) the request is an error of kind `InvalidInput`, and FASTA of more than
    /// 50 million letters one of kind `FileTooLarge`.
    pub fn write(&self, format: Format, mut out: impl Write) -> io::Result<()> {
        if let Some(objection) = format.objection(self.request()) {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, objection));
        }
        let out: &mut dyn Write = &mut out;
        match format {
            Format::Tsv => tsv::write(self, out),
            Format::Json => json::write(self, out),
            Format::Bed => bed::write(self, out),
            Format::Bedpe => bed::write_paired(self, out),
            Format::Gff3 => gff3::write(self, out),
            Format::Fasta => fasta::write(self, out),
            Format::Paf => paf::write(self, out),
        }
    }
}

pub(crate) use tsv::escaped;
