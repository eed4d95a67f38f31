//! The `refrain` command: its streams, its exit status and its formats.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Child, Command, Stdio};

const PLASMID: &str = include_str!("fixtures/plasmid.fa");
const BOTH_WAYS: &str = "pairs - --min-length 15 --orientation direct,inverted";

fn start(arguments: &str, input: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_refrain"));
    command
        .args(arguments.split(' '))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures"));
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A wrong call ends without reading its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child
}

/// The exit status, standard output and standard error.
fn refrain(arguments: &str, input: &str) -> (i32, String, String) {
    let output = start(arguments, input).wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn lines(arguments: &str, input: &str) -> Vec<String> {
    let (status, out, error) = refrain(arguments, input);
    assert_eq!(status, 0, "{error}");
    out.lines().map(|line| line.replace('\t', " ")).collect()
}

#[test]
fn rows_go_to_standard_output_and_notes_to_standard_error() {
    let (status, out, error) = refrain("pairs - --min-gap -5", "maximal");
    assert_eq!(status, 0);
    assert_eq!(
        out,
        "record1\tstart1\tend1\trecord2\tstart2\tend2\tlength\tgap\torientation\n\
         sequence\t1\t2\tsequence\t5\t6\t2\t2\tdirect\n"
    );
    assert_eq!(
        error,
        "note: Read as text; --alphabet overrides that.\nnote: Minimum length 1, chosen for 7 \
         letters of text.\n"
    );
    assert_eq!(
        lines("inspect plasmid.gb plasmid.txt", ""),
        ["record length alphabet", "XY000001.2 150 dna", "sequence 150 dna"]
    );
}

#[test]
fn the_exit_status_tells_nothing_found_from_refusal_and_wrong_call() {
    for (arguments, status, message) in [
        ("pairs - --min-length 9", 0, "Try a minimum length below 9"),
        ("pairs missing.fa", 1, "missing.fa cannot be read"),
        ("pairs - --orientation inverted", 1, "need DNA"),
        ("quasi-squares -", 1, "two records"),
        ("probes --targets plasmid.fa --background plasmid.gb", 1, "XY000001.2 is both"),
        ("pairs - --min-length 0", 2, "--min-length: Expected a whole number from 1"),
        ("pairs - --min-gap 5 --max-gap 4", 2, "--max-gap"),
        ("pairs - --right-maximal --orientation mirror", 2, "direct only"),
        ("block - --gap 2 --center mask:*", 2, "mask is 1 long"),
        ("probes - --metric edit --costs *=2", 2, "--costs"),
        ("common - --format bedpe", 2, "two places"),
        ("pairs - --colour", 2, "--colour"),
    ] {
        let (found, out, error) = refrain(arguments, "banana");
        assert_eq!((found, out.lines().count()), (status, usize::from(status == 0)), "{arguments}");
        assert!(error.contains(message), "{arguments}: {error}");
    }
}

#[test]
fn help_has_an_example_of_each_search() {
    let help = lines("--help", "").join("\n");
    for search in ["pairs", "fixed-gap", "quasi-squares", "dont-care", "block", "probes", "common"]
    {
        assert!(help.contains(&format!("  refrain {search} ")), "{search}");
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let mut child = start("pairs - --min-length 1", &"a".repeat(50_000));
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn positions_follow_each_format() {
    let of = |format| lines(&format!("{BOTH_WAYS} --format {format}"), PLASMID);
    assert_eq!(of("tsv")[2], "XY000001.2 101 117 XY000001.2 124 140 17 6 inverted");
    assert_eq!(
        of("bed")[2..],
        ["XY000001.2 100 117 pair2.1 0 +", "XY000001.2 123 140 pair2.2 0 -"]
    );
    assert_eq!(of("bedpe")[1], "XY000001.2 100 117 XY000001.2 123 140 pair2 17 + -");
    assert_eq!(
        of("gff3")[5],
        "XY000001.2 refrain inverted_repeat 124 140 . - . \
         ID=pair2.2;Name=pair2;orientation=inverted"
    );
    assert_eq!(
        of("fasta")[5..],
        ["CCTAGGATCAATGCGTC", ">pair2.2 XY000001.2:124-140(-)", "CCTAGGATCAATGCGTC"]
    );
}

#[test]
fn json_holds_the_full_request_the_notes_and_the_cut() {
    let (_, out, error) = refrain("fixed-gap - --limit 2 --format json", "aaaaaa");
    let report: serde_json::Value = serde_json::from_str(&out).unwrap();
    let request = serde_json::json!({
        "search": "fixed-gap", "gap": "0", "min-length": "1", "limit": "2", "alphabet": "auto", "method": "auto",
        "topology": "linear",
    });
    assert_eq!(
        (&report["format_version"], &report["cut"], &report["request"]),
        (&1.into(), &true.into(), &request)
    );
    assert_eq!(
        report["rows"][1],
        serde_json::json!({ "record": "sequence", "start": 1, "end": 6, "length": 2, "gap": 0, "count": 3 })
    );
    assert!(
        error.contains("cut at 2 rows")
            && report["notes"][1].as_str().unwrap().contains("cut at 2 rows")
    );
}

#[test]
fn fasta_of_too_many_letters_is_refused_before_it_is_begun() {
    let (status, out, error) = refrain("dont-care - --format fasta", &"a".repeat(6000));
    assert_eq!((status, &out[..]), (1, ""));
    assert!(error.contains("its limit is 50,000,000"), "{error}");
}

#[test]
fn names_and_text_stay_text() {
    assert_eq!(lines("inspect -", ">=SUM(A1)\nACGT")[1], "'=SUM(A1) 4 dna");
    assert_eq!(lines("common -", "=a\tb\nc\\")[1], r"sequence 1 7 7 '=a\tb\nc\\");
    assert_eq!(
        lines("common - --format gff3", ">#a;b=<c>\nACGT")[1],
        "##sequence-region %23a%3Bb%3D%3Cc%3E 1 4"
    );
    assert_eq!(lines("pairs - --vocabulary --format fasta --limit 1", "a>bc.>bc")[1], r"\>bc");
}

#[test]
fn bed_warns_of_the_names_that_bedtools_skips() {
    let input = ">track1\nGATTACA\n>#2\nGATTACA\n>Browser\nGATTACA\n>tracing\nGATTACA\n";
    let (status, _, error) = refrain("pairs - --format bed", input);
    assert!(status == 0 && error.contains("those of track1, #2, Browser. "), "{error}");
    assert!(!refrain("pairs - --format gff3", input).2.contains("bedtools"));
}

#[test]
fn features_come_from_any_number_of_files() {
    let call = "pairs plasmid.fa --min-length 15 --annotate --features plasmid.bed --features -";
    let row = &lines(call, "XY000001\t75\t80\tsite\n")[1];
    assert!(row.ends_with("demA (exon) demA (intron), site GATTACAGGCTCAGTTCGA"), "{row}");
    let (status, _, error) = refrain("tandem plasmid.gff3", "");
    assert!(
        status == 1 && error.contains("plasmid.gff3: This GFF3 file holds features"),
        "{error}"
    );
}

#[test]
fn an_output_file_takes_its_format_from_its_ending_and_never_replaces_an_input() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    for (name, flags, format) in [
        ("a.bed", "", "bed"),
        ("a.GFF", "", "gff3"),
        ("a", "", "tsv"),
        ("b.bed", " --format json", "json"),
    ] {
        assert_eq!(lines(&format!("{BOTH_WAYS} --output {}{flags}", path(name)), PLASMID), [""; 0]);
        let expected = refrain(&format!("{BOTH_WAYS} --format {format}"), PLASMID).1;
        assert_eq!(std::fs::read_to_string(path(name)).unwrap(), expected);
    }
    let packed = path("copies.fa.gz");
    lines(&format!("{BOTH_WAYS} -o {packed}"), PLASMID);
    assert_eq!(std::fs::read(&packed).unwrap()[..2], [0x1f, 0x8b]);
    assert!(lines(&format!("inspect {packed}"), "")[1].starts_with("pair1.1 "));

    let status = |words: String, input| refrain(&words, input).0;
    assert_eq!(status(format!("pairs {packed} -o {packed}"), ""), 2);
    assert_eq!(status(format!("pairs - -o {}", path("a.xlsx")), PLASMID), 2);
    assert_eq!(status(format!("pairs - -o {}", path("missing/a.tsv")), PLASMID), 1);
    assert_eq!(status(format!("pairs - -o {}", path("a.bed")), ""), 1);
    assert!(std::fs::read_to_string(path("a.bed")).unwrap().contains("pair1.1"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 5);
}

#[test]
fn the_rows_are_the_same_for_any_number_of_threads() {
    let searches = [
        "overview ../../static/examples/chloroplast.gb",
        "pairs ../../static/examples/globin.gb --min-length 18 --orientation direct,inverted --limit 300",
        "pairs ../../static/examples/globin.gb --min-length 24 --mismatches 2 --orientation direct,inverted,mirror --limit 300",
        "probes ../../static/examples/16s.fa --min-targets 2 --target-records 1-5 --min-length 20 --all",
    ];
    for search in searches {
        let [one, two, seven] =
            [1, 2, 7].map(|threads| lines(&format!("{search} --threads {threads}"), ""));
        assert!(one.len() > 100 && one == two && one == seven, "{search}");
    }
}

#[test]
fn completions_know_the_searches_and_their_flags() {
    for shell in ["bash", "zsh", "fish"] {
        let script = refrain(&format!("completions {shell}"), "").1;
        assert!(script.contains("tandem") && script.contains("min-targets"), "{shell}");
    }
}
