//! The examples menu, and the presets.

use crate::job::probes::TO_ORDER;
use crate::job::{Records, Request, Search};
use crate::sequence::Alphabet;

#[derive(Debug, PartialEq)]
pub(super) struct Example {
    /// Its name in links, which must never change.
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    pub(super) content: Content,
    search: Search,
    options: &'static [(&'static str, &'static str)],
    pub(super) what_to_see: &'static str,
    pub(super) credit: &'static str,
}

#[derive(Debug, PartialEq)]
pub(super) enum Content {
    /// In the site's `examples` folder.
    File(&'static str),
    Word(&'static str),
}

impl Example {
    pub(super) fn request(&self) -> Request {
        request(self.search, self.options)
    }
}

fn request(search: Search, options: &[(&str, &str)]) -> Request {
    options.iter().fold(Request::new(search), |request, (name, value)| request.with(name, value))
}

pub(super) fn named(name: &str) -> Option<&'static Example> {
    ALL.iter().find(|example| example.name == name)
}

/// The example that stands in while a search has no input. Some searches need several records.
/// Links without an input rely on it.
pub(super) fn for_search(search: Search) -> &'static Example {
    let needs_records = search.about().records != Records::Any;
    let is_own = needs_records || search == Search::Overview;
    let wanted = if is_own { search } else { Search::Pairs };
    ALL.iter().find(|example| example.search == wanted).unwrap_or(&ALL[0])
}

/// The example that shows a search best.
pub(super) fn showing(search: Search) -> &'static Example {
    named("16s-design").filter(|it| it.search == search).unwrap_or(for_search(search))
}

/// The page opens on the first.
pub(super) const ALL: &[Example] = &[
    Example {
        name: "chloroplast",
        title: "A chloroplast genome",
        content: Content::File("chloroplast.gb"),
        search: Search::Overview,
        options: &[("topology", "declared")],
        what_to_see: "Its great inverted repeat shows best in the Circle view.",
        credit: "RefSeq NC_000932.1",
    },
    Example {
        name: "globin",
        title: "Human β-globin genes",
        content: Content::File("globin.gb"),
        search: Search::Pairs,
        options: &[("min-length", "30"), ("orientation", "direct,inverted")],
        what_to_see: "The fetal genes HBG2 and HBG1 are a recent duplication: 1,058 letters in a \
                      row are still identical.",
        credit: "GenBank U01317.1",
    },
    Example {
        name: "globin-duplications",
        title: "Duplicated globin genes",
        content: Content::File("globin.gb"),
        search: Search::Duplications,
        options: &[],
        what_to_see: "The fetal genes HBG2 and HBG1 lie in two copies of one stretch. Zoom in to \
                      see where they differ.",
        credit: "GenBank U01317.1",
    },
    Example {
        name: "androgen-receptor",
        title: "A CAG repeat in a human gene",
        content: Content::File("androgen-receptor.fa"),
        search: Search::Tandem,
        options: &[],
        what_to_see: "This allele of the androgen receptor has 22 CAGs in a row, and its run starts \
                      one letter sooner. A much longer one causes Kennedy's disease.",
        credit: "GRCh37, Genome Reference Consortium",
    },
    Example {
        name: "aquifex",
        title: "A CRISPR array of Aquifex",
        content: Content::File("aquifex.fa"),
        search: Search::Crispr,
        options: &[],
        what_to_see: "The repeats are nearly equal, and each spacer between them is different.",
        credit: "RefSeq NC_000918.1",
    },
    Example {
        name: "lambda",
        title: "Hairpins of phage lambda",
        content: Content::File("lambda.fa"),
        search: Search::Pairs,
        options: &[("min-length", "8"), ("max-gap", "12"), ("orientation", "inverted")],
        what_to_see: "Each mark is a stem that can fold back around a short loop: double-click a \
                      row to read its letters.",
        credit: "RefSeq NC_001416.1",
    },
    Example {
        name: "crp",
        title: "Binding sites in 18 promoters",
        content: Content::File("crp.fa"),
        search: Search::Dyads,
        options: &[],
        what_to_see: "The best motifs lie in the site of the protein CRP, TGTGA-N6-TCACA.",
        credit: "Stormo and Hartzell (1989)",
    },
    Example {
        name: "restriction-sites",
        title: "Restriction sites of phage lambda",
        content: Content::File("lambda.fa"),
        search: Search::Find,
        options: &[("pattern", "GAATTC;GGATCC;GGCCN{5}GGCC;GTYRAC")],
        what_to_see: "EcoRI and BamHI each cut five times, SfiI never, and HincII often.",
        credit: "RefSeq NC_001416.1",
    },
    Example {
        name: "paxillin",
        title: "Repeats in a protein",
        content: Content::File("paxillin.txt"),
        search: Search::Pairs,
        options: &[("min-length", "5")],
        what_to_see: "The four LIM domains of paxillin are old copies of each other, and still \
                      share words like TWHPEHF.",
        credit: "UniProtKB P49023, © The UniProt Consortium",
    },
    Example {
        name: "16s",
        title: "The shortest probe for Thermotoga",
        content: Content::File("16s.fa"),
        search: Search::Probes,
        options: &[("errors", "3")],
        what_to_see: "Short probes lie where the orange line dips: the variable regions of the \
                      16S gene.",
        credit: "16S genes from the Broad Institute's microbiomeutil",
    },
    Example {
        name: "16s-design",
        title: "Probes to order for Thermotoga",
        content: Content::File("16s.fa"),
        search: Search::Probes,
        options: TO_ORDER,
        what_to_see: "The first record is the target. The best sites are farthest from all the others.",
        credit: "16S genes from the Broad Institute's microbiomeutil",
    },
    Example {
        name: "raven",
        title: "Refrains in a poem",
        content: Content::File("raven.txt"),
        search: Search::Pairs,
        options: &[("min-length", "12")],
        what_to_see: "Poe comes back to the chamber door again and again; the Text view shows it \
                      in place.",
        credit: "Edgar Allan Poe, The Raven (1845)",
    },
    Example {
        name: "pairs",
        title: "Maximal pairs",
        content: Content::Word("maximal"),
        search: Search::Pairs,
        options: &[],
        what_to_see: "The two copies of “ma” can grow neither left nor right, and their gap is 2.",
        credit: "Brodal, Lyngsø, Pedersen and Stoye (1999)",
    },
    Example {
        name: "fixed-gap",
        title: "Repeats with a fixed gap",
        content: Content::Word("abaababaabaababaababa"),
        search: Search::FixedGap,
        options: &[("gap", "2")],
        what_to_see: "A Fibonacci word is full of u v u; those that slide letter by letter are \
                      one family.",
        credit: "For Kolpakov and Kucherov (2000), who give no example word",
    },
    Example {
        name: "quasi-squares",
        title: "Quasi-squares",
        content: Content::Word(">first\nabcabxyzzyab\n>second\nzzyabcabxyzz\n"),
        search: Search::QuasiSquares,
        options: &[],
        what_to_see: "What starts in the first word comes again in the second, right where it \
                      ended.",
        credit: "For Kolpakov and Kucherov (2000), who give no example word",
    },
    Example {
        name: "dont-care",
        title: "A block of don't cares",
        content: Content::Word("BBAZYABAAAXBBAXZABAZAHIABAA"),
        search: Search::DontCare,
        options: &[("gap", "2")],
        what_to_see: "BBA◇◇ABA occurs at 1 and 12, with different letters in its block.",
        credit: "Crochemore, Iliopoulos, Mohamed and Sagot (2004)",
    },
    Example {
        name: "block",
        title: "A block motif",
        content: Content::Word("aabbaxxbxababyyayabbbuu"),
        search: Search::Block,
        options: &[("gap", "2"), ("parameters", "uvxy"), ("center", "groups:ab")],
        what_to_see: "The flanks match once their parameters are renamed, and in the center a and \
                      b count as one letter.",
        credit: "Crochemore, Giancarlo and Sagot (2004)",
    },
    Example {
        name: "probes",
        title: "A characteristic string",
        content: Content::Word(">target\nGTTAGGATTA\n>background\nGTTAGATTA\n"),
        search: Search::Probes,
        options: &[("errors", "1"), ("strand", "forward")],
        what_to_see: "AGGA is in the target, and at least two mismatches from every part of the \
                      background.",
        credit: "Maaß (2003)",
    },
    Example {
        name: "common",
        title: "Common substrings",
        content: Content::Word(">first\nGTTAGGATTA\n>second\nGTTAGATTA\n"),
        search: Search::Common,
        options: &[("strand", "forward")],
        what_to_see: "GTTAG and GATTA are the longest strings that both words hold.",
        credit: "Maaß (2003)",
    },
];

pub(super) fn hairpins() -> Request {
    request(Search::Pairs, &[("orientation", "inverted"), ("max-gap", "12"), ("mismatches", "1")])
}

/// Whether a request asks for hairpins, whatever its other options.
pub(super) fn is_for_hairpins(request: &Request) -> bool {
    request.search() == Search::Pairs
        && request.get("orientation") == Some("inverted")
        && request.get("max-gap").is_some()
}

/// Ready-made options, for an input in this alphabet.
pub(super) fn presets(alphabet: Alphabet) -> [(&'static str, Request); 2] {
    let renamed = match alphabet {
        Alphabet::Dna => "ACGT",
        Alphabet::Protein => "ACDEFGHIKLMNPQRSTVWY",
        Alphabet::Text => "abcdefghijklmnopqrstuvwxyz",
    };
    [
        (
            "Organelle repeats (30, 3)",
            request(
                Search::Pairs,
                &[("min-length", "30"), ("mismatches", "3"), ("orientation", "direct,inverted")],
            ),
        ),
        (
            "Renamed copies",
            request(Search::Block, &[("gap", "1"), ("parameters", renamed), ("center", "rename")]),
        ),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Reader, Searcher};

    #[test]
    fn every_example_finds_something_and_takes_the_presets_of_its_alphabet() {
        for example in ALL {
            let bytes = match example.content {
                Content::Word(word) => word.into(),
                Content::File(name) => {
                    std::fs::read(format!("{}/static/examples/{name}", env!("CARGO_MANIFEST_DIR")))
                        .unwrap()
                }
            };
            let searcher = Searcher::new(Reader::new().file("", &bytes).read().unwrap());
            assert!(searcher.run(&example.request()).unwrap().row_count() > 0, "{}", example.name);
            let alphabet = searcher.input().alphabet();
            for (title, request) in presets(alphabet) {
                assert_eq!(
                    searcher.run(&request).is_ok(),
                    title != "Organelle repeats (30, 3)" || alphabet == Alphabet::Dna,
                    "{title}"
                );
            }
        }
    }
}
