//! GFF3, with types from the Sequence Ontology. The copies of one result share a `Name`.

use std::io::{self, Write};

use crate::job::Report;

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "##gff-version 3")?;
    for record in &report.input.records {
        writeln!(out, "##sequence-region {} 1 {}", encoded(&record.name), record.length())?;
    }
    for (ring, number) in report.rings.0.iter().zip(1..) {
        let (name, length) = (encoded(&report.input.record_at(ring.start).name), ring.len());
        writeln!(
            out,
            "{name}\trefrain\tregion\t1\t{length}\t.\t+\t.\tID=ring{number};Is_circular=true"
        )?;
    }
    for region in report.regions() {
        let attributes: String = region
            .attributes
            .iter()
            .map(|(name, value)| format!(";{name}={}", encoded(value)))
            .collect();
        for (id, place) in region.named_places() {
            let record = report.input.record_at(place.span.start);
            // Across the origin, the end exceeds the record's length.
            let [start, end] =
                [place.span.start + 1, place.span.end].map(|it| it - record.span.start);
            let (record, term, name) = (encoded(&record.name), region.term, &region.name);
            let strand = place.strand;
            writeln!(
                out,
                "{record}\trefrain\t{term}\t{start}\t{end}\t.\t{strand}\t.\tID={id};\
                 Name={name}{attributes}"
            )?;
        }
    }
    Ok(())
}

/// Percent-encodes all that the specification does not allow in a sequence ID, which is
/// enough for an attribute too.
fn encoded(name: &str) -> String {
    let written = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b".:^*$@!+_?-|".contains(&byte) => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    name.bytes().map(written).collect()
}
