//! A request as a line for a POSIX shell.

use crate::job::Request;
use crate::job::option::Kind;

pub(super) fn command_line(request: &Request, files: &[String], background: &[String]) -> String {
    let mut words = vec!["refrain".to_owned(), request.search().name().into()];
    // A leading dash would make a flag of a file name.
    let path = |name: &String| {
        quoted(&if name.starts_with('-') { format!("./{name}") } else { name.clone() })
    };
    if request.search().takes_background() && !background.is_empty() {
        words.extend(files.iter().map(|name| format!("--targets {}", path(name))));
        words.extend(background.iter().map(|name| format!("--background {}", path(name))));
    } else {
        words.extend(files.iter().map(path));
    }
    for option in request.search().options() {
        match (
            request
                .get(option.name)
                .filter(|&value| value != option.default || option.name == "min-length"),
            option.kind,
        ) {
            (Some("true"), Kind::Switch) => words.push(format!("--{}", option.name)),
            (None, _) | (_, Kind::Switch) => {}
            (Some(value), _) => words.push(format!("--{} {}", option.name, quoted(value))),
        }
    }
    words.join(" ")
}

fn quoted(word: &str) -> String {
    let is_safe = |letter: char| letter.is_ascii_alphanumeric() || "-_.,:/+".contains(letter);
    if !word.is_empty() && word.chars().all(is_safe) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::Search;

    #[test]
    fn nothing_is_left_for_the_shell_to_expand() {
        let request = Request::new(Search::Pairs)
            .with("max-gap", "2*len")
            .with("vocabulary", true)
            .with("orientation", "direct");
        let line = command_line(&request, &["-it's $(x).fa".into()], &[]);
        assert_eq!(line, r"refrain pairs './-it'\''s $(x).fa' --max-gap '2*len' --vocabulary");
    }

    #[test]
    fn probes_name_their_two_sets() {
        let line = command_line(&Request::new(Search::Probes), &["a.fa".into()], &["b.fa".into()]);
        assert_eq!(line, "refrain probes --targets a.fa --background b.fa");
    }
}
