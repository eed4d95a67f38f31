//! The Help page.

use yew::prelude::*;

use super::examples::{self, Content};
use crate::job::Search;

const MOVES: [(&str, &str); 14] = [
    (
        "Choose a track",
        "In the overview, click a card or a mark to get that track's table and options.",
    ),
    (
        "Name the genes",
        "A GenBank file brings its own. Beside a FASTA, Add genes takes a GFF3, GTF or BED file.",
    ),
    ("Order probes", "Choose the targets above the result, and save Export → Order sheet."),
    (
        "Make a figure",
        "Export saves the view as SVG or PNG, and copies a sentence for the methods.",
    ),
    ("Pan", "Drag the plot or the window in the strip above it, or press ← and →."),
    (
        "Zoom",
        "Ctrl+wheel, pinch, double-click, the + and − buttons or keys. Home shows everything.",
    ),
    ("Zoom to a range", "Drag along the ruler, or drag a box in the dot plot."),
    (
        "Go to",
        "Type name:1,000-2,000, 1000..2000, a position, a feature's name or letters. Enter again \
         finds the next.",
    ),
    (
        "Select",
        "Click a result in the plot or the table. In the table, ↑ and ↓ move, and Enter zooms to \
         the result.",
    ),
    ("Follow a pair", "An arrow points to a copy that is off screen. Click it to go there."),
    (
        "Copy letters",
        "Shift+drag marks a range. Export → Copy letters takes the mark, or else all in view.",
    ),
    ("Compare", "Pin keeps a result as a track while you run another search."),
    ("Narrow down", "Click a bar of the chart, or drag a box in the plot of length against gap."),
    (
        "Keep it",
        "A reload restores your input and options from this browser's own storage. Forget removes \
         them.",
    ),
];

const FACTS: [&str; 6] = [
    "Duplications, CRISPR arrays and imperfect tandem arrays can be missed, though every row is \
     true. All other searches are exact. A record that its file calls circular is searched as a ring.",
    "Positions count from 1 and include their end, on the forward strand. BED and BEDPE count \
     from 0.",
    "In DNA, case is folded and U equals T. N and the other ambiguity codes match nothing, not \
     even themselves.",
    "A gap bound may depend on the length of the copies, as in 0.5*len or 10+2*len. Overlap is a \
     negative gap.",
    "A probe's guarantee is about letters, not hybridization: it differs from all of the \
     background you gave.",
    "The page takes 50 million letters, and the refrain command a billion.",
];

#[component]
pub(super) fn Help() -> Html {
    let definitions = |items: &mut dyn Iterator<Item = (&'static str, &'static str)>| {
        html! { <dl>for (term, text) in items { <dt>{ term }</dt><dd>{ text }</dd> }</dl> }
    };
    let real = examples::ALL.iter().filter(|example| matches!(example.content, Content::File(_)));
    html! {
        <main class="help card">
            <h2>{ "Getting an answer" }</h2>
            <p>
                { "Paste a sequence, or open or drop files: FASTA, FASTQ, GenBank, EMBL, UniProt, SnapGene, an alignment, \
                  a table of names and sequences, bare sequence or plain text, gzipped or not. The overview runs by itself, and so \
                  does any search that you choose. After one visit the page works offline." }
            </p>
            { definitions(&mut Search::ALL.iter().map(|search| (search.about().title, search.about().purpose))) }
            <h2>{ "Moving around" }</h2>
            { definitions(&mut MOVES.into_iter()) }
            <h2>{ "Reading the plot" }</h2>
            <p>
                { "A bar is one copy, and its point shows its direction. Copies that run the same way are joined above the \
                  axis, and arms that face each other below it. Hollow bars and dashed arcs are mirror and complement \
                  pairs. A diamond is a motif's block. The pale end of a bar is how far a family of repeats slides. \
                  A tower is an array, taller for a longer one. A ribbon is darker for copies that are more alike, and a \
                  yellow notch is a place where they differ. A zigzag marks a copy that goes on across the origin." }
            </p>
            <h2>{ "What to keep in mind" }</h2>
            <ul>for fact in FACTS { <li>{ fact }</li> }</ul>
            <h2>{ "Credits" }</h2>
            <p>
                { "The methods are those of Brodal, Lyngsø, Pedersen and Stoye (1999); Kolpakov and Kucherov (2000); \
                  Crochemore, Iliopoulos, Mohamed and Sagot (2004); Crochemore, Giancarlo and Sagot (2004); and Maaß (2003)." }
            </p>
            { definitions(&mut real.map(|example| (example.title, example.credit))) }
        </main>
    }
}
