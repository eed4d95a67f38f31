//! Takes a result away: as a file, a picture, a link or a command.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::export::Format;
use crate::plot::Scene;
use crate::sequence::BOUNDARY;
use crate::shape::in_units;
use crate::web::client::{Client, Ticket};
use crate::web::page::command_line::command_line;
use crate::web::page::link::{Exploration, LONGEST_LINK, Link};
use crate::web::page::packing::{MOST_BYTES, PackedInput};
use crate::web::page::state::{Action, Shared, State, Status, Store};
use crate::web::page::widgets::{Menu, copy_and_tell, use_current_theme};
use crate::web::page::{browser, paint};
use crate::web::protocol::{Command, NamedBlob, Reply};

const MOST_LETTERS_COPIED: usize = 10_000_000;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) store: Store,
    pub(super) client: Client,
    pub(super) scene: Option<Shared<Scene>>,
}

#[component]
pub(super) fn Exports(Props { store, client, scene }: &Props) -> Html {
    let (tickets, theme) = (use_mut_ref(Vec::<Ticket>::new), use_current_theme());
    let name = format!("refrain-{}", store.form.request.search().name());
    let is_ready = store.status == Status::Done;
    let download = {
        let (store, client, name) = (store.clone(), client.clone(), name.clone());
        // A switch, if one is given, is turned on for this file alone.
        Callback::from(move |(format, switch): (Format, Option<String>)| {
            let (mut request, mut name) = (store.form.request.clone(), name.clone());
            if let Some(switch) = switch {
                (request, name) = (request.with(&switch, true), format!("{name}-{switch}"));
            }
            let (dispatcher, name) = (store.dispatcher(), format!("{name}.{}", format.name()));
            let ticket =
                client.ask(
                    &Command::Export(store.job(&request), format),
                    move |reply| match reply {
                        Reply::File(bytes, warning) => {
                            browser::download(
                                &name,
                                &browser::blob_of_bytes(&bytes, "application/octet-stream"),
                            );
                            warning
                                .into_iter()
                                .for_each(|it| dispatcher.dispatch(Action::notify(it)));
                        }
                        Reply::Failed(problem) => {
                            dispatcher.dispatch(Action::notify(problem.message()))
                        }
                        _ => {}
                    },
                );
            tickets.borrow_mut().push(ticket);
        })
    };
    let picture = |save: fn(&str, &Scene, _)| {
        let (scene, name) = (scene.clone(), name.clone());
        move |_| scene.iter().for_each(|scene| save(&name, scene, theme))
    };
    let with_store = |act: fn(&Store)| {
        let store = store.clone();
        move |_| act(&store)
    };
    let formats =
        Format::ALL[1..].iter().copied().filter(|format| format.suits(&store.form.request));
    html! {
        <div class="row">
            if store.result.is_some() {
                <button
                    class="primary"
                    disabled={!is_ready}
                    onclick={download.reform(|_| (Format::Tsv, None))}
                >
                    { "Download TSV" }
                </button>
            }
            if store.status != Status::Empty {
                <Menu title="Export">
                    <p>{ "The result" }</p>
                    for format in formats {
                        <button
                            disabled={!is_ready}
                            onclick={download.reform(move |_| (format, None))}
                        >
                            { format.name().to_uppercase() }
                        </button>
                    }
                    if let Some((title, switch)) = store.track().and_then(|it| it.also_as_fasta.clone()) {
                        <button
                            disabled={!is_ready}
                            onclick={download.reform(move |_| (Format::Fasta, Some(switch.clone())))}
                        >
                            { title }
                        </button>
                    }
                    <p>
                        { "The current view" }
                    </p>
                    <button disabled={scene.is_none()} onclick={picture(paint::download_svg)}>
                        { "SVG" }
                    </button>
                    <button disabled={scene.is_none()} onclick={picture(paint::download_png)}>
                        { "PNG" }
                    </button>
                    <button disabled={scene.is_none()} onclick={with_store(copy_letters)}>
                        { if store.mark.is_some() { "Copy letters marked" } else { "Copy letters in view" } }
                    </button>
                    <p>{ "The request" }</p>
                    <button onclick={with_store(copy_command)}>{ "Copy as command" }</button>
                </Menu>
                <button onclick={with_store(share)}>{ "Share" }</button>
            }
        </div>
    }
}

fn copy_letters(store: &Store) {
    let Some(input) = store.input() else { return };
    let span = store.mark.clone().unwrap_or(store.view.letters());
    if span.len() > MOST_LETTERS_COPIED {
        return store.dispatch(Action::notify(
            "That is too much for the clipboard. Zoom in to 10 million letters or fewer.",
        ));
    }
    let letters = input
        .text
        .codes(span.clone())
        .map(|code| if code == BOUNDARY { '\n' } else { input.symbol(code) });
    copy_and_tell(store, letters.collect(), format!("Copied {}.", in_units(span.len(), input)));
}

fn copy_command(store: &Store) {
    let job = store.job(&store.form.request);
    let names = |files: &[NamedBlob], stand_in: &str| -> Vec<String> {
        files
            .iter()
            .map(|file| if file.name.is_empty() { stand_in.into() } else { file.name.clone() })
            .collect()
    };
    let line = command_line(
        &store.form.request,
        &names(&job.files, "sequence.txt"),
        &names(&job.background, "background.txt"),
    );
    let is_pasted = job.files.iter().chain(&job.background).any(|file| file.name.is_empty());
    let hint = if is_pasted { " Save the input under the file name that it uses." } else { "" };
    copy_and_tell(store, line, format!("Copied the command.{hint}"));
}

fn share(store: &Store) {
    let store = store.clone();
    spawn_local(async move {
        let address = |exploration: Exploration| {
            browser::address_with(&Link::Explore(exploration.into()).fragment())
        };
        let (link, message) = match with_input(&store)
            .await
            .map(address)
            .filter(|link| link.len() <= LONGEST_LINK)
        {
            Some(link) => (link, "Copied a link, with the input in it."),
            None => (
                address(Exploration { input: Some(PackedInput::default()), ..store.exploration() }),
                "Copied a link to the request and the view. The input is left out, as it is too \
                 large: send the file with it.",
            ),
        };
        copy_and_tell(&store, link, message.into());
    });
}

/// `None` if the input is too large to try, or can no longer be read.
async fn with_input(state: &State) -> Option<Exploration> {
    let (exploration, job) = (state.exploration(), state.job(&state.form.request));
    if exploration.example.is_some() || exploration.input.is_some() {
        return Some(exploration);
    }
    if job.files.iter().chain(&job.background).map(|file| file.blob.size()).sum::<f64>()
        > MOST_BYTES as f64
    {
        return None;
    }
    let mut contents = [Vec::new(), Vec::new()];
    for (files, contents) in [job.files, job.background].into_iter().zip(&mut contents) {
        for file in files {
            contents.push(browser::bytes_of(&file.blob).await?);
        }
    }
    Some(Exploration { input: Some(PackedInput::new([&contents[0], &contents[1]])), ..exploration })
}
