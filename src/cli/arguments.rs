//! The flags, made from the table of options.

use std::path::PathBuf;

use clap::builder::{NonEmptyStringValueParser, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use clap_complete::Shell;

use crate::export::Format;
use crate::job::option::{ALPHABET, Kind, OptionSpec};
use crate::job::{Request, Search};

const EXIT_STATUS: &str =
    "Exit status: 0 also when nothing is found, 1 for refused input, 2 for a wrong call.";
const INSPECT_EXAMPLE: &str = "refrain inspect reads.fastq.gz";

pub(super) const FOR_RECORDS: [Format; 2] = [Format::Tsv, Format::Json];

fn example(search: Search) -> String {
    format!("refrain {} {}", search.name(), search.about().example)
}

pub(super) fn command() -> Command {
    let examples = Search::ALL.iter().map(|&it| example(it)).collect::<Vec<_>>().join("\n  ");
    let inspect = Command::new("inspect")
        .about("Lists the records of an input, with their lengths and alphabet.")
        .args([files().required(true), flag(&ALPHABET), format_flag(&FOR_RECORDS), output_flag()])
        .arg(
            Arg::new("limit")
                .long("limit")
                .value_name("N")
                .value_parser(value_parser!(u64).range(1..))
                .help("List no more records than this"),
        )
        .after_help(format!("Example:\n  {INSPECT_EXAMPLE}"));
    let completions = Command::new("completions")
        .about("Writes a script that completes this command's words in a shell.")
        .arg(
            Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)),
        )
        .after_help("Example:\n  source <(refrain completions bash)");
    Command::new("refrain")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .args_override_self(true)
        .subcommands(Search::ALL.iter().copied().map(search_command))
        .subcommand(inspect)
        .subcommand(completions)
        .after_help(format!("Examples:\n  {examples}\n  {INSPECT_EXAMPLE}\n\n{EXIT_STATUS}"))
}

fn search_command(search: Search) -> Command {
    let command = Command::new(search.name())
        .about(search.about().purpose)
        .after_help(format!("Example:\n  {}", example(search)));
    let set = |name: &'static str, help| {
        Arg::new(name)
            .long(name)
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf))
            .action(ArgAction::Append)
            .help(help)
    };
    let command = if search.takes_background() {
        command.args([
            files()
                .conflicts_with("targets")
                .help("One input for both sets, to be sorted by --target-records"),
            set("targets", "Records that a probe must be in")
                .required_unless_present("files")
                .requires("background"),
            set("background", "Records that a probe must be far from"),
        ])
    } else {
        command.arg(files().required(true))
    };
    let features =
        set("features", "GFF3, GTF or BED with the genes of the records; may be repeated");
    let threads = Arg::new("threads")
        .long("threads")
        .value_name("N")
        .value_parser(value_parser!(u16).range(1..=1024))
        .help("Use no more threads than this; the rows are the same [default: one for each core]");
    command.args(search.options().map(flag)).args([
        features,
        threads,
        format_flag(&Format::ALL),
        output_flag(),
    ])
}

fn output_flag() -> Arg {
    Arg::new("output")
        .long("output")
        .short('o')
        .value_name("FILE")
        .value_parser(value_parser!(PathBuf))
        .help("Write to this file, in the format that its ending names; .gz packs it")
}

fn files() -> Arg {
    let help = "FASTA, FASTQ, GenBank, EMBL, UniProt, SnapGene, an alignment, a table or plain text, \
                gzipped or not; - is standard input";
    Arg::new("files")
        .value_name("FILE")
        .num_args(1..)
        .value_parser(value_parser!(PathBuf))
        .help(help)
}

fn flag(option: &OptionSpec) -> Arg {
    let default = match option.default {
        "" | "false" => String::new(),
        default => format!(" [default: {default}]"),
    };
    let flag = Arg::new(option.name).long(option.name).help(format!("{}{default}", option.help));
    match option.kind {
        Kind::Switch => flag.action(ArgAction::SetTrue),
        Kind::Value(name) => flag.value_name(name).allow_hyphen_values(true),
        Kind::OneOf(values) => flag
            .value_name(option.name.to_uppercase())
            .value_parser(PossibleValuesParser::new(values)),
        Kind::SomeOf(values) => {
            flag.value_name(values.join(",")).value_parser(NonEmptyStringValueParser::new())
        }
    }
}

fn format_flag(formats: &[Format]) -> Arg {
    let names = PossibleValuesParser::new(formats.iter().map(|format| format.name()));
    Arg::new("format")
        .long("format")
        .value_name("FORMAT")
        .value_parser(names)
        .help("What to write [default: tsv, or as --output ends]")
}

pub(super) fn request(search: Search, arguments: &ArgMatches) -> Request {
    search.options().fold(Request::new(search), |request, option| match option.kind {
        Kind::Switch => request.with(option.name, arguments.get_flag(option.name)),
        _ => request
            .with(option.name, arguments.get_one::<String>(option.name).map_or("", String::as_str)),
    })
}
