//! Where the result goes, and in which format.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use flate2::Compression;
use flate2::write::GzEncoder;

use super::{Failure, files};
use crate::export::Format;

pub(super) struct Output {
    pub(super) format: Format,
    /// `None` for standard output.
    path: Option<PathBuf>,
}

/// What a file's name ends in, apart from `.gz`, and whether it has that too.
fn ending(path: &Path) -> (String, bool) {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    let plain = name.strip_suffix(".gz").unwrap_or(&name);
    (plain.rsplit_once('.').map_or("", |it| it.1).into(), plain != name)
}

impl Output {
    /// Refuses now what could only fail after the search.
    pub(super) fn new(arguments: &ArgMatches, formats: &[Format]) -> Result<Self, Failure> {
        let path = arguments.get_one::<PathBuf>("output").filter(|&path| path != "-").cloned();
        let ending = path.as_deref().map(|path| ending(path).0).unwrap_or_default();
        let name = match (arguments.get_one::<String>("format"), ending.as_str()) {
            (Some(name), _) => name,
            (_, "" | "txt" | "tab") => "tsv",
            (_, "gff") => "gff3",
            (_, "fa" | "fna" | "faa") => "fasta",
            (_, ending) => ending,
        };
        let format =
            formats.iter().copied().find(|format| format.name() == name).ok_or_else(|| {
                let names: Vec<_> = formats.iter().map(|format| format.name()).collect();
                Failure::WrongCall(format!(
                    "--output: .{name} is none of {}. Use one of those, or say --format.",
                    names.join(", ")
                ))
            })?;
        if let Some(path) = &path {
            let is_same = |input: &Path| {
                fs::canonicalize(input).is_ok_and(|it| fs::canonicalize(path).ok() == Some(it))
            };
            if files::named(arguments).any(|(input, _)| is_same(input)) {
                return Err(Failure::WrongCall(format!(
                    "--output: {} is an input too, and would be lost.",
                    path.display()
                )));
            }
            let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
            if path.is_dir() || folder.is_some_and(|it| !it.is_dir()) {
                return Err(Failure::Refused(format!(
                    "{} cannot be written: it is a folder, or lies in none.",
                    path.display()
                )));
            }
        }
        Ok(Self { format, path })
    }

    /// An earlier file of that name is replaced only once the new one is whole.
    pub(super) fn write(
        &self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        let Some(path) = &self.path else {
            return buffered(io::stdout().lock(), content).map(drop);
        };
        let write_to = |place: &Path| match (File::create(place)?, ending(path).1) {
            (file, true) => {
                buffered(GzEncoder::new(file, Compression::default()), content)?.finish().map(drop)
            }
            (file, false) => buffered(file, content).map(drop),
        };
        // A pipe, a device or a link must stay what it is.
        if fs::symlink_metadata(path).is_ok_and(|it| !it.is_file()) {
            return write_to(path);
        }
        let draft = path.with_added_extension(format!("{}.part", std::process::id()));
        write_to(&draft)
            .and_then(|()| fs::rename(&draft, path))
            .inspect_err(|_| drop(fs::remove_file(&draft)))
    }
}

fn buffered<W: Write>(
    sink: W,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<W> {
    let mut out = BufWriter::new(sink);
    content(&mut out)?;
    out.flush()?;
    Ok(out.into_inner()?)
}
