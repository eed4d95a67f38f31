//! Loads the files that a call names.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::Failure;
use crate::sequence::{Alphabet, Input, Reader};

const STANDARD_INPUT: &str = "-";

/// Each file with the flag that named it.
pub(super) fn named(arguments: &ArgMatches) -> impl Iterator<Item = (&Path, &'static str)> {
    ["files", "targets", "background", "features"].into_iter().flat_map(|flag| {
        let paths = arguments.try_get_many::<PathBuf>(flag).ok().flatten().into_iter().flatten();
        paths.map(move |path| (path.as_path(), flag))
    })
}

pub(super) fn read(arguments: &ArgMatches) -> Result<Input, Failure> {
    let paths: Vec<_> = named(arguments).collect();
    if paths.iter().filter(|(path, _)| *path == STANDARD_INPUT).count() > 1 {
        return Err(Failure::WrongCall("Standard input can stand for one file only.".into()));
    }
    let alphabet =
        arguments.get_one::<String>("alphabet").and_then(|name| Alphabet::from_name(name));
    let mut reader = Reader::new().alphabet(alphabet);
    let loaded: Vec<_> =
        paths.iter().map(|(path, _)| load(path, &reader)).collect::<Result<_, _>>()?;
    for ((name, bytes), &(_, flag)) in loaded.iter().zip(&paths) {
        reader = match flag {
            "background" => reader.background(name, bytes),
            "features" => reader.features(name, bytes),
            _ => reader.file(name, bytes),
        };
    }
    reader.read().map_err(|error| {
        let flag = if error.is_readable_as_text() { " (--alphabet text)" } else { "" };
        Failure::Refused(format!("{error}{flag}"))
    })
}

/// The name to use in messages, and the bytes.
fn load(path: &Path, reader: &Reader) -> Result<(String, Vec<u8>), Failure> {
    let is_piped = path == STANDARD_INPUT;
    let name = if is_piped { "standard input".into() } else { path.display().to_string() };
    let unreadable =
        |error: io::Error| Failure::Refused(format!("{name} cannot be read: {error}."));
    let (source, size): (Box<dyn Read>, u64) = if is_piped {
        (Box::new(io::stdin()), 0)
    } else {
        let file = fs::File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), size)
    };
    reader.check_size(&name, size).map_err(|error| Failure::Refused(error.to_string()))?;
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe need never end. One byte past the limit is enough for the reader to refuse it.
    source.take(reader.byte_limit() + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok((name, bytes))
}
