//! The `refrain` command: a thin second front on the same requests.

mod arguments;
mod files;
mod output;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::ArgMatches;
use clap_complete::Shell;
use indicatif::{ProgressBar, ProgressStyle};

use self::output::Output;
use crate::export::{Format, escaped};
use crate::job::{Report, Request, RunError, Search, Searcher};
use crate::parallel;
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
        None if name == "inspect" => inspect(arguments),
        None => completions(arguments),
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
    let (request, output) =
        (arguments::request(search, arguments), Output::new(arguments, &Format::ALL)?);
    let format = output.format;
    parallel::set_limit(arguments.get_one::<u16>("threads").map_or(0, |&it| it.into()));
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
    Ok(output.write(|out| report.write(format, out))?)
}

fn completions(arguments: &ArgMatches) -> Result<(), Failure> {
    // Written to memory first, since the generator panics on a closed pipe.
    let mut script = Vec::new();
    if let Some(&shell) = arguments.get_one::<Shell>("shell") {
        clap_complete::generate(shell, &mut arguments::command(), "refrain", &mut script);
    }
    Ok(io::stdout().write_all(&script)?)
}

fn inspect(arguments: &ArgMatches) -> Result<(), Failure> {
    let output = Output::new(arguments, &arguments::FOR_RECORDS)?;
    let input = read(arguments)?;
    let limit = arguments.get_one::<u64>("limit").map_or(usize::MAX, |&limit| limit as usize);
    let (records, alphabet) =
        (&input.records[..input.records.len().min(limit)], input.alphabet.name());
    let is_cut = records.len() < input.records.len();
    if is_cut {
        tell("note", &format!("The list is cut at {limit} of {} records.", input.records.len()));
    }
    if output.format == Format::Json {
        let row = |it: &crate::Record| serde_json::json!({ "record": it.name, "length": it.length(), "alphabet": alphabet });
        let rows: Vec<_> = records.iter().map(row).collect();
        let document = serde_json::json!({
            "format": "refrain-records", "format_version": 1, "notes": input.notes, "cut": is_cut, "rows": rows,
        });
        return Ok(output.write(|out| writeln!(out, "{document}"))?);
    }
    Ok(output.write(|out| {
        writeln!(out, "record\tlength\talphabet")?;
        records
            .iter()
            .try_for_each(|it| writeln!(out, "{}\t{}\t{alphabet}", escaped(&it.name), it.length()))
    })?)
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
