//! What a paper's methods section says of a result.

use crate::job::{Request, Search};
use crate::plot::figure::heading;
use crate::sequence::Input;

const PAIRS: &str = "the maximal pairs of Brodal, Lyngsø, Pedersen and Stoye (1999)";
const SQUARES: &str = "the fixed-gap repeats of Kolpakov and Kucherov (2000)";

fn basis(search: Search) -> &'static str {
    match search {
        Search::Pairs | Search::Crispr | Search::Duplications | Search::Overview => PAIRS,
        Search::FixedGap | Search::QuasiSquares | Search::Tandem => SQUARES,
        Search::DontCare => "the method of Crochemore, Iliopoulos, Mohamed and Sagot (2004)",
        Search::Find => "an exhaustive scan",
        Search::Dyads => "the statistic of van Helden, Rios and Collado-Vides (2000)",
        Search::Block => "the method of Crochemore, Giancarlo and Sagot (2004)",
        Search::Probes | Search::Common => "the method of Maaß (2003)",
    }
}

/// Each result comes with its name, and with its request as it was run.
pub(super) fn sentence(input: &Input, results: &[(&str, &Request)]) -> String {
    let clause = |&(name, request): &(&str, &Request)| {
        let has_bearing = |&(name, value): &(&str, &str)| {
            !["alphabet", "annotate", "method", "order-sheet"].contains(&name) && value != "false"
        };
        let settings =
            request.options().filter(has_bearing).map(|(name, value)| format!("{name} {value}"));
        let (search, settings) = (request.search(), settings.collect::<Vec<_>>().join(", "));
        format!("{name}: the {} search ({settings}), based on {}", search.name(), basis(search))
    };
    let (clauses, [title, source]) =
        (results.iter().map(clause).collect::<Vec<_>>(), heading(input));
    format!(
        "Refrain {} was run on {title} ({source}). {}.",
        env!("CARGO_PKG_VERSION"),
        clauses.join(". ")
    )
}
