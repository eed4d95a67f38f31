//! The `refrain` command: a thin second front on the same requests.

mod arguments;
mod files;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use clap::ArgMatches;
use indicatif::{ProgressBar, ProgressStyle};

use crate::export::{Format, escaped};
use crate::job::{Report, Request, RunError, Search, Searcher};
use crate::sequence::{Alphabet, Input};

enum Failure {
    /// The input is refused, or the output cannot be written.
    Refused(String),
    WrongCall(String),
    /// Whoever read the output has seen enough.
    ClosedPipe,
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Refused(format!("The result cannot be written: {error}.")),
        }
    }
}

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let matches = arguments::command().get_matches();
    let Some((name, arguments)) = matches.subcommand() else { return ExitCode::from(2) };
    let done = match Search::from_name(name) {
        Some(search) => run(search, arguments),
        None => inspect(arguments),
    };
    let (message, status) = match done {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Refused(message)) => (message, 1),
        Err(Failure::WrongCall(message)) => (message, 2),
    };
    tell("error", &message);
    ExitCode::from(status)
}

fn run(search: Search, arguments: &ArgMatches) -> Result<(), Failure> {
    let (request, format) = (arguments::request(search, arguments), arguments::format(arguments));
    request.validate().map_err(|error| Failure::WrongCall(with_flag(&error)))?;
    if let Some(objection) = format.objection(&request) {
        return Err(Failure::WrongCall(format!("--format: {objection}.")));
    }
    let searcher = Searcher::new(read(arguments)?);
    searcher.forewarning(&request).iter().for_each(|note| tell("note", note));
    let report = with_progress_bar(&searcher, &request)
        .map_err(|error| Failure::Refused(with_flag(&error)))?;
    report.search_notes().for_each(|note| tell("note", &note));
    report.warning(format).iter().for_each(|warning| tell("warning", warning));
    let mut out = BufWriter::new(io::stdout().lock());
    report.write(format, &mut out)?;
    Ok(out.flush()?)
}

fn inspect(arguments: &ArgMatches) -> Result<(), Failure> {
    let input = read(arguments)?;
    let limit = arguments.get_one::<u64>("limit").map_or(usize::MAX, |&limit| limit as usize);
    let (records, alphabet) =
        (&input.records[..input.records.len().min(limit)], input.alphabet.name());
    let is_cut = records.len() < input.records.len();
    if is_cut {
        tell("note", &format!("The list is cut at {limit} of {} records.", input.records.len()));
    }
    let mut out = BufWriter::new(io::stdout().lock());
    if arguments::format(arguments) == Format::Json {
        let row = |it: &crate::Record| serde_json::json!({ "record": it.name, "length": it.length(), "alphabet": alphabet });
        let rows: Vec<_> = records.iter().map(row).collect();
        let document = serde_json::json!({
            "format": "refrain-records", "format_version": 1, "notes": input.notes, "cut": is_cut, "rows": rows,
        });
        writeln!(out, "{document}")?;
    } else {
        writeln!(out, "record\tlength\talphabet")?;
        records.iter().try_for_each(|it| {
            writeln!(out, "{}\t{}\t{alphabet}", escaped(&it.name), it.length())
        })?;
    }
    Ok(out.flush()?)
}

fn read(arguments: &ArgMatches) -> Result<Input, Failure> {
    let input = files::read(arguments)?;
    input.notes.iter().for_each(|note| tell("note", note));
    let is_detected = arguments.get_one::<String>("alphabet").is_none_or(|name| name == "auto");
    if is_detected && input.alphabet != Alphabet::Dna {
        tell("note", &format!("Read as {}; --alphabet overrides that.", input.alphabet.title()));
    }
    Ok(input)
}

/// The bar shows on a terminal only.
fn with_progress_bar(searcher: &Searcher, request: &Request) -> Result<Report, RunError> {
    let style = ProgressStyle::with_template("{msg:30} {bar:30} {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(1000).with_style(style);
    let report = searcher.run_with_progress(request, |progress| {
        bar.set_message(progress.activity);
        bar.set_position((progress.share * 1000.0) as u64);
    });
    bar.finish_and_clear();
    report
}

fn with_flag(error: &RunError) -> String {
    error.option().map_or_else(|| error.to_string(), |name| format!("--{name}: {error}"))
}

/// Names from a file must not drive the terminal, and a closed standard error stops nothing.
fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", message.replace(char::is_control, "\u{fffd}"));
}
