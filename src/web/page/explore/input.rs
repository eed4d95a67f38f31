//! Where the input is typed, pasted, opened or dropped.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::{JsString, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ClipboardEvent, FileList, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::StoreProps;
use crate::sequence::Alphabet;
use crate::sequence::wording::{counted, grouped, some_of};
use crate::shape::in_units;
use crate::web::page::browser;
use crate::web::page::examples::{self, Content};
use crate::web::page::state::{Action, InputAction, LONGEST_TYPED, Origin, Source, Store, sender};
use crate::web::page::widgets::{Choice, Menu};
use crate::web::protocol::NamedBlob;

#[component]
pub(super) fn InputCard(StoreProps { store }: &StoreProps) -> Html {
    let group = |title: &'static str, is_real: bool| {
        let members = examples::ALL
            .iter()
            .filter(move |it| matches!(it.content, Content::File(_)) == is_real);
        html! {
            <>
                <p>{ title }</p>
                for example in members {
                    <button onclick={sender(store, InputAction::OpenExample(example))}>
                        { example.title }
                    </button>
                }
            </>
        }
    };
    let takes_background = store.form.request.search().takes_background();
    html! {
        <div class="card">
            <SourceBox {store} index=0>
                <Menu title="Examples">
                    { group("Real data", true) }
                    { group("From the papers", false) }
                </Menu>
            </SourceBox>
            if takes_background { <SourceBox {store} index=1 /> }
            { summary(store) }
        </div>
    }
}

fn summary(store: &Store) -> Html {
    let input = store.input().filter(|_| store.has_current_input());
    let chosen = store.form.request.get("alphabet").unwrap_or("auto");
    let automatic = input
        .filter(|_| chosen == "auto")
        .map_or("detect".into(), |it| format!("{} (detected)", it.alphabet.title()));
    let alphabets = [Alphabet::Dna, Alphabet::Protein, Alphabet::Text]
        .map(|it| (it.name().into(), it.title().into()));
    let values: Vec<_> = [("auto".into(), automatic)].into_iter().chain(alphabets).collect();
    let dispatcher = store.dispatcher();
    let on_change = move |name: String| {
        dispatcher.dispatch(Action::set("alphabet", if name == "auto" { "" } else { &name }))
    };
    let dispatcher = store.dispatcher();
    let add = Callback::from(move |files| dispatcher.dispatch(InputAction::Add(files).into()));
    let add = add.filter_reform(|event: Event| {
        if let Source::Files(files) = picked(&event)? { Some(files) } else { None }
    });
    let facts = input.map(|it| {
        format!(
            "{} · {} · {}{}",
            it.formats.join(", "),
            counted(it.records.len(), "record"),
            in_units(it.letter_count(), it),
            match (store.form.request.get("topology"), it.has_rings()) {
                (Some("circular"), _) | (Some("declared"), true) => " · circular",
                (_, true) => " · circular, searched as linear",
                _ => "",
            }
        )
    });
    html! {
        <div class="small facts">
            if let Some(facts) = facts { <p>{ facts }</p> }
            if let Origin::Example(example) = store.origin {
                <p>
                    <b>{ "Example: " }{ example.title }{ ". " }</b>
                    if example.request() == store.form.request.clone().with("track", "") { { example.what_to_see }{ " " } }
                    <i>{ example.credit }{ "." }</i>
                </p>
            }
            for note in input.iter().flat_map(|input| &input.notes) { <p>{ note }</p> }
            <p class="row">
                <label for="alphabet">{ "Alphabet" }</label>
                <Choice id="alphabet" {values} value={chosen.to_owned()} {on_change} />
            </p>
            <p class="row">
                if input.is_some() {
                    <label class="button link" title="A GFF3, GTF or BED file for these records">
                        { "Add genes…" }
                        <input type="file" class="unseen" aria-label="Open features" onchange={move |event| _ = add.emit(event)} />
                    </label>
                }
                if store.set_aside.is_some() {
                    <button class="link" onclick={sender(store, InputAction::TakeBack)}>
                        { "Back to my input" }
                    </button>
                }
                <button
                    class="link"
                    title="Empties the form, and removes what this browser has stored"
                    onclick={sender(store, InputAction::Forget)}
                >
                    { "Forget" }
                </button>
            </p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SourceProps {
    store: Store,
    /// 0 for the main input, 1 for the background.
    index: usize,
    #[prop_or_default]
    children: Html,
}

/// Yew would copy a controlled text box's value at every render, so this one is left uncontrolled.
#[component]
fn SourceBox(SourceProps { store, index, children }: &SourceProps) -> Html {
    let (index, area, source) = (*index, use_node_ref(), &store.sources[*index]);
    let in_box = use_mut_ref(|| Rc::<str>::from(""));
    // An example from a file stays out of the box, which then invites a paste.
    let is_inviting =
        index == 0 && store.example().is_some_and(|it| matches!(it.content, Content::File(_)));
    let wanted = if is_inviting { Source::default() } else { source.clone() };
    let (node, shown) = (area.clone(), in_box.clone());
    use_effect_with(store.edition, move |_| {
        let text = if let Source::Typed(text) = wanted { text } else { "".into() };
        if let Some(area) = node.cast::<HtmlTextAreaElement>().filter(|_| *shown.borrow() != text) {
            area.set_value(&text);
            // An example that arrives under the cursor must give way to what is typed next.
            if area.matches(":focus").unwrap_or(false) {
                area.select();
            }
            area.set_scroll_top(0);
            shown.replace(text);
        }
    });

    let dispatcher = store.dispatcher();
    let give =
        Callback::from(move |source| dispatcher.dispatch(InputAction::Give(index, source).into()));
    let on_input = give.reform(move |event: InputEvent| {
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        let value = value_in_place(&area);
        if value.length() as usize > LONGEST_TYPED {
            area.set_value("");
            in_box.replace("".into());
            return too_long_to_show(&[&value]);
        }
        in_box.replace(String::from(value).into());
        Source::Typed(in_box.borrow().clone())
    });
    let is_borrowed = store.is_borrowed && index == 0;
    let on_paste = give.filter_reform(move |event: Event| paste(&event, is_borrowed));
    let on_files = give.filter_reform(|event: Event| picked(&event));

    let (id, title, opener) =
        [("sequence", "Sequence", "Open file"), ("background", "Background", "Open background")]
            [index];
    let placeholder = match source {
        Source::Files(files) => format!("{}\n\nType or paste here to replace it.", describe(files)),
        Source::Typed(_) if index == 0 => {
            "Paste your DNA, protein or text here, or drop files.".into()
        }
        Source::Typed(_) => {
            "What probes must miss. If this is empty, all records but the targets count.".into()
        }
    };
    html! {
        <div class="source" data-source={index.to_string()}>
            <div class="row">
                <label for={id} class="title grow">{ title }</label>
                <label class="button">
                    { "Open" }
                    <input
                        type="file"
                        multiple=true
                        class="unseen"
                        aria-label={opener}
                        onchange={move |event| _ = on_files.emit(event)}
                    />
                </label>
                if index == 1 && !source.is_empty() {
                    <button onclick={give.reform(|_| Source::default())}>{ "Clear" }</button>
                }
                { children.clone() }
            </div>
            <textarea
                ref={area}
                {id}
                {placeholder}
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                oninput={on_input}
                onpaste={move |event| _ = on_paste.emit(event)}
            />
        </div>
    }
}

fn describe(files: &[NamedBlob]) -> String {
    let name = |file: &NamedBlob| {
        if file.name.is_empty() { "Pasted text".into() } else { file.name.clone() }
    };
    let kilobytes = (files.iter().map(|file| file.blob.size()).sum::<f64>() / 1000.0).ceil() as u64;
    format!(
        "{} ({} kB)",
        some_of(&files.iter().map(name).collect::<Vec<String>>()),
        grouped(kilobytes)
    )
}

/// Without a copy into this thread's memory.
fn value_in_place(area: &HtmlTextAreaElement) -> JsString {
    Reflect::get(area, &"value".into()).unwrap_or_default().unchecked_into()
}

fn too_long_to_show(parts: &[&JsValue]) -> Source {
    Source::Files(vec![NamedBlob { name: String::new(), blob: browser::blob(parts, "text/plain") }])
}

/// A paste replaces a borrowed input whole. A long one never enters the box, which would freeze the page.
fn paste(event: &Event, is_borrowed: bool) -> Option<Source> {
    let (area, clipboard): (HtmlTextAreaElement, _) =
        (event.target_unchecked_into(), event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?);
    if is_borrowed {
        area.select();
    }
    let text = clipboard.get_data("text/plain").ok()?;
    let source = if text.is_empty() {
        opened(clipboard.files())?
    } else if text.len() > LONGEST_TYPED {
        let (value, start, end) =
            (value_in_place(&area), area.selection_start().ok()??, area.selection_end().ok()??);
        too_long_to_show(&[&value.slice(0, start), &text.into(), &value.slice(end, value.length())])
    } else {
        return None;
    };
    event.prevent_default();
    Some(source)
}

fn picked(event: &Event) -> Option<Source> {
    let picker: HtmlInputElement = event.target_unchecked_into();
    let source = opened(picker.files());
    // So that the same file can be opened again after it has changed.
    picker.set_value("");
    source
}

fn opened(list: Option<FileList>) -> Option<Source> {
    let list = list.filter(|list| list.length() > 0)?;
    let files = (0..list.length()).filter_map(|index| list.get(index));
    Some(Source::Files(
        files.map(|file| NamedBlob { name: file.name(), blob: file.into() }).collect(),
    ))
}

/// Takes files dropped anywhere on the page, and returns whether some are being dragged over it.
#[hook]
pub(super) fn use_file_drop(store: &Store) -> bool {
    let is_dropping = use_state_eq(|| false);
    let (dispatcher, setter) = (store.dispatcher(), is_dropping.setter());
    use_effect_with((), move |()| {
        let handle = move |event: &Event| {
            let Some(carried) = event
                .unchecked_ref::<DragEvent>()
                .data_transfer()
                .filter(|it| it.types().includes(&"Files".into(), 0))
            else {
                return;
            };
            event.prevent_default();
            setter.set(event.type_() == "dragover");
            if let Some(source) = opened(carried.files()).filter(|_| event.type_() == "drop") {
                let target = event.target().and_then(|it| it.dyn_into::<web_sys::Element>().ok());
                let is_on_background =
                    target.is_some_and(|it| matches!(it.closest("[data-source='1']"), Ok(Some(_))));
                dispatcher
                    .dispatch(InputAction::Give(usize::from(is_on_background), source).into());
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listen = |kind| {
            EventListener::new_with_options(&gloo::utils::window(), kind, options, handle.clone())
        };
        let listeners = ["dragover", "dragleave", "drop"].map(listen);
        move || drop(listeners)
    });
    *is_dropping
}
