//! Takes a result away: as a file, a picture, a link or a command.

use js_sys::{Function, Promise};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::files::{Wish, file_name, use_download};
use crate::export::Format;
use crate::plot::{Scene, Theme, figure};
use crate::sequence::BOUNDARY;
use crate::shape::in_units;
use crate::web::client::Client;
use crate::web::page::command_line::command_line;
use crate::web::page::link::{Exploration, LONGEST_LINK, Link};
use crate::web::page::packing::{MOST_BYTES, PackedInput};
use crate::web::page::state::{Action, Role, Shared, State, Store};
use crate::web::page::widgets::{Menu, copy_and_tell, is_checked};
use crate::web::page::{browser, methods, paint};
use crate::web::protocol::NamedBlob;

const MOST_LETTERS_COPIED: usize = 10_000_000;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) store: Store,
    pub(super) client: Client,
    pub(super) scene: Option<Shared<Scene>>,
}

#[component]
pub(super) fn Exports(Props { store, client, scene }: &Props) -> Html {
    let (download, is_dark) = (use_download(store, client), use_state(|| false));
    let (is_ready, typed) = (store.is_ready(), store.typed());
    let item = |title: &str, is_enabled: bool, onclick: Callback<MouseEvent>| {
        html! { <button disabled={!is_enabled} {onclick}>{ title }</button> }
    };
    let file =
        |title: &str, wish: Wish| item(title, is_ready, download.reform(move |_| wish.clone()));
    let picture = |title: &str, save: fn(&str, &Scene, Theme)| {
        let (store, plot, theme) =
            (store.clone(), scene.clone(), if *is_dark { Theme::Dark } else { Theme::Light });
        let on_click = move |_| {
            if let Some((plot, subject)) = plot.as_ref().zip(store.subject()) {
                save(&file_name(&store), &figure::of_plot(plot, &subject), theme);
            }
        };
        item(title, scene.is_some(), on_click.into())
    };
    let with_store = |act: fn(&Store)| {
        let store = store.clone();
        Callback::from(move |_| act(&store))
    };
    let formats = Format::ALL[1..].iter().copied().filter(|format| format.suits(&typed));
    let mut files: Vec<Html> =
        formats.map(|it| file(&it.name().to_ascii_uppercase(), Wish::Result(it))).collect();
    files.push(file("TSV with genes and letters", Wish::Switched(Format::Tsv, "annotate".into())));
    let also = store.track().and_then(|it| it.also_as_fasta.clone());
    files.extend(also.map(|(title, switch)| file(&title, Wish::Switched(Format::Fasta, switch))));
    let order_sheet = Wish::Switched(Format::Tsv, "order-sheet".into());
    files.extend(typed.search().takes_background().then(|| file("Order sheet", order_sheet)));
    files.extend(store.lane().map(|_| file("All tracks as GFF3", Wish::AllTracks)));
    let set_dark = is_dark.setter();
    let view = [
        picture("SVG", paint::download_svg),
        picture("PNG", paint::download_png),
        html! {
            <label onclick={|event: MouseEvent| event.stop_propagation()}>
                <input type="checkbox" checked={*is_dark} onchange={move |event| set_dark.set(is_checked(&event))} />
                { "Dark figure" }
            </label>
        },
        item(
            if store.mark.is_some() { "Copy letters marked" } else { "Copy letters in view" },
            scene.is_some(),
            with_store(copy_letters),
        ),
    ];
    let request = [
        item("Copy a methods sentence", is_ready, with_store(copy_methods)),
        item("Copy as command", true, with_store(copy_command)),
    ];
    html! {
        <div class="row">
            if store.track().is_some() {
                <button class="primary" disabled={!is_ready} onclick={download.reform(|_| Wish::Result(Format::Tsv))}>
                    { "Download TSV" }
                </button>
            }
            if !store.runs.is_empty() {
                <Menu title="Export">
                    <p>{ "The result" }</p>
                    { for files }
                    <p>{ "The current view" }</p>
                    { for view }
                    <p>{ "The request" }</p>
                    { for request }
                </Menu>
                { item("Share", true, with_store(share)) }
            }
        </div>
    }
}

fn copy_methods(store: &Store) {
    let Some(input) = store.input() else { return };
    let results = store.runs.iter().filter(|run| !run.is_running()).filter_map(|run| {
        let request = &run.track.as_ref()?.request;
        Some((
            if let Role::Lane(lane) = run.role {
                lane.title()
            } else {
                request.search().about().title
            },
            request,
        ))
    });
    let sentence = methods::sentence(input, &results.collect::<Vec<_>>());
    copy_and_tell(store, sentence, "Copied the methods.".into());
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
        store.chosen().map_or(&store.form.request, |run| &run.request),
        &names(&job.files, "sequence.txt"),
        &names(&job.background, "background.txt"),
    );
    let is_pasted = job.files.iter().chain(&job.background).any(|file| file.name.is_empty());
    let hint = if is_pasted { " Save the input under the file name that it uses." } else { "" };
    copy_and_tell(store, line, format!("Copied the command.{hint}"));
}

fn share(store: &Store) {
    let (store, mut deliver) = (store.clone(), Function::from(JsValue::UNDEFINED));
    let copied = browser::copy_later(&Promise::new(&mut |resolve, _| deliver = resolve));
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
        let _ =
            deliver.call1(&JsValue::NULL, &browser::blob_of_bytes(link.as_bytes(), "text/plain"));
        if let Some(copied) = copied
            && copied.await.is_ok()
        {
            return store.dispatch(Action::notify(message));
        }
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
