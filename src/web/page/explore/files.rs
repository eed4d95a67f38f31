//! Has the worker write a result as a file, and saves that.

use std::rc::Rc;

use yew::prelude::*;

use crate::export::Format;
use crate::web::client::{Client, Ticket};
use crate::web::page::browser;
use crate::web::page::state::{Action, Store};
use crate::web::protocol::{Command, Reply};

#[derive(Clone)]
pub(super) enum Wish {
    Result(Format),
    /// With this switch turned on.
    Switched(Format, String),
    /// These rows of the file, out of so many, as TSV.
    Rows(Rc<[usize]>, usize),
    /// Every track of an overview, as GFF3.
    AllTracks,
}

/// The start of the names of the chosen result's files.
pub(super) fn file_name(store: &Store) -> String {
    format!(
        "refrain-{}",
        store.lane().map_or(store.form.request.search().name(), |lane| lane.name())
    )
}

#[hook]
pub(super) fn use_download(store: &Store, client: &Client) -> Callback<Wish> {
    let (tickets, store, client) = (use_mut_ref(Vec::<Ticket>::new), store.clone(), client.clone());
    Callback::from(move |wish: Wish| {
        let Some(request) = store.chosen().map(|run| run.request.clone()) else { return };
        let name = file_name(&store);
        let (request, format, name) = match &wish {
            Wish::Result(format) => (request, *format, name),
            Wish::Switched(format, switch) => {
                let switched = match store.lane() {
                    Some(lane) => request.changing(lane, switch, "true"),
                    None => request.with(switch, true),
                };
                (switched, *format, format!("{name}-{switch}"))
            }
            Wish::Rows(..) => (request, Format::Tsv, format!("{name}-filtered")),
            Wish::AllTracks => {
                store.dispatch(Action::notify("Writing all tracks…"));
                (
                    store.form.request.clone().with("track", ""),
                    Format::Gff3,
                    "refrain-overview".into(),
                )
            }
        };
        let (dispatcher, name) = (store.dispatcher(), format!("{name}.{}", format.name()));
        let ticket = client.ask(Command::Export(store.job(&request), format), move |reply| {
            let message = match reply {
                Reply::File(bytes, warning) => match narrowed(bytes, &wish) {
                    Some(bytes) => {
                        browser::download(
                            &name,
                            &browser::blob_of_bytes(&bytes, "application/octet-stream"),
                        );
                        warning
                    }
                    None => Some(
                        "This file's lines are not the table's rows. Download all of it.".into(),
                    ),
                },
                Reply::Failed(problem) => Some(problem.message()),
                _ => None,
            };
            message.into_iter().for_each(|it| dispatcher.dispatch(Action::notify(it)));
        });
        tickets.borrow_mut().push(ticket);
    })
}

fn narrowed(file: Vec<u8>, wish: &Wish) -> Option<Vec<u8>> {
    let Wish::Rows(rows, total) = wish else { return Some(file) };
    let lines: Vec<&[u8]> = file.split_inclusive(|&byte| byte == b'\n').collect();
    let wanted = [0].into_iter().chain(rows.iter().map(|row| row + 1));
    (lines.len() == total + 1).then(|| wanted.flat_map(|line| lines[line]).copied().collect())
}
