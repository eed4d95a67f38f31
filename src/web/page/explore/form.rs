//! The choice of search, and its options, made from the same table as the flags.

use yew::prelude::*;

use super::StoreProps;
use crate::job::Search;
use crate::job::motifs::NAMED_GROUPS;
use crate::job::option::{ALPHABET, AUTOMATIC, Kind, OptionSpec};
use crate::lesson::Topic;
use crate::sequence::Alphabet;
use crate::web::page::examples::presets;
use crate::web::page::state::{Action, Store, sender};
use crate::web::page::widgets::{Choice, is_checked, value_of};

fn alphabet(store: &Store) -> Alphabet {
    store.input().map_or(Alphabet::Dna, |input| input.alphabet)
}

#[component]
pub(super) fn SearchPicker(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <div class="card">
            <fieldset class="searches">
                <legend class="title">{ "What to look for" }</legend>
                for &search in Search::ALL {
                    <label title={search.about().purpose}>
                        <input
                            type="radio"
                            name="search"
                            checked={store.form.request.search() == search}
                            onchange={sender(store, Action::ChooseSearch(search))}
                        />
                        <span class="sign" aria-hidden="true">{ search.about().sign }</span>
                        { search.about().title }
                    </label>
                }
            </fieldset>
            <div class="presets" role="group" aria-label="Presets">
                for (title, request) in presets(alphabet(store)) {
                    <button
                        aria-pressed={(request == store.form.request).to_string()}
                        onclick={sender(store, Action::UsePreset(request))}
                    >
                        { title }
                    </button>
                }
            </div>
        </div>
    }
}

#[component]
pub(super) fn Options(StoreProps { store }: &StoreProps) -> Html {
    let search = store.form.request.search();
    // The records and the alphabet have controls of their own.
    let shown = search.options().filter(|it| !it.name.ends_with("-records") && **it != ALPHABET);
    let (rare, usual): (Vec<&OptionSpec>, Vec<_>) = shown.partition(|option| option.is_rare);
    let (was_opened, is_set) = (
        use_mut_ref(|| false),
        rare.iter().any(|option| store.form.request.get(option.name).is_some()),
    );
    // It stays open, so that a field does not vanish as it is emptied.
    let is_open = was_opened.replace_with(|was| *was || is_set) || is_set;
    let lesson = store.lesson(Some(Topic::for_request(&store.form.request)));
    html! {
        <div class="card options" role="group" aria-label="Options">
            <p class="purpose">{ search.about().purpose }</p>
            for option in usual { { field(store, option) } }
            if search.takes_background() {
                <button onclick={|_| super::records::reveal()}>
                    { "Choose the target records…" }
                </button>
            }
            <details open={is_open}>
                <summary>{ "More options" }</summary>
                for option in rare { { field(store, option) } }
            </details>
            <a class="small" href={lesson.fragment()}>{ "Watch how this search works" }</a>
        </div>
    }
}

fn field(store: &Store, option: &'static OptionSpec) -> Html {
    let OptionSpec { name, label, kind, default, help, .. } = *option;
    let typed = store.form.request.get(name).unwrap_or_default().to_owned();
    let settled = store
        .track()
        .filter(|_| matches!(kind, Kind::SomeOf(_)))
        .and_then(|it| it.request.get(name));
    let value = [typed.as_str(), default]
        .into_iter()
        .chain(settled)
        .find(|it| !it.is_empty())
        .unwrap_or_default()
        .to_owned();
    let error = store
        .problem()
        .filter(|problem| problem.option() == Some(name))
        .map(|problem| problem.message());
    let dispatcher = store.dispatcher();
    let set = Callback::from(move |value: String| dispatcher.dispatch(Action::set(name, value)));
    let (id, about) = (format!("option-{name}"), format!("about-{name}"));
    let titled = html! { <label for={id.clone()}>{ label }</label> };
    let control = match kind {
        Kind::Value(_) => html! {
            <>
                { titled }
                <input
                    {id}
                    type="text"
                    value={typed}
                    placeholder={placeholder(store, option)}
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    aria-invalid={error.is_some().to_string()}
                    aria-describedby={about.clone()}
                    oninput={set.reform(|event: InputEvent| value_of(&event))}
                />
                if name == "center" { { center_rules(store, value, set) } }
            </>
        },
        Kind::Switch => html! {
            <>
                { titled }
                <input
                    {id}
                    type="checkbox"
                    checked={value == "true"}
                    aria-describedby={about.clone()}
                    onchange={set.reform(|event| if is_checked(&event) { "true" } else { "" }.into())}
                />
            </>
        },
        Kind::OneOf(values) => {
            let unset = default.is_empty().then(|| (String::new(), "auto".into()));
            let values: Vec<_> =
                unset.into_iter().chain(values.iter().map(|&it| (it.into(), it.into()))).collect();
            html! { <>{ titled }<Choice {id} {values} {value} on_change={set} /></> }
        }
        Kind::SomeOf(values) => some_of(label, values, &value, &set),
    };
    html! {
        <div class="field" key={name} title={help}>
            { control }
            <p id={about} class={if error.is_some() { "error" } else { "hint" }}>
                { error.unwrap_or(help.into()) }
            </p>
        </div>
    }
}

/// What an empty field means: for an automatic choice, the value that was chosen.
fn placeholder(store: &Store, option: &OptionSpec) -> String {
    let settled = store
        .track()
        .map(|track| &track.request)
        .filter(|it| it.search() == store.form.request.search());
    match (settled.and_then(|request| request.get(option.name)), option.default, option.blank) {
        (Some(chosen), "", AUTOMATIC) => format!("{AUTOMATIC}: {chosen}"),
        (_, "", blank) => blank.into(),
        (chosen, default, _) => chosen.filter(|_| option.name == "gap").unwrap_or(default).into(),
    }
}

/// The last tick cannot be taken away.
fn some_of(
    label: &'static str,
    values: &'static [&'static str],
    value: &str,
    set: &Callback<String>,
) -> Html {
    let is_ticked = |wanted: &str| value.split(',').any(|it| it.trim() == wanted);
    let toggled = |name: &str| {
        values
            .iter()
            .copied()
            .filter(|&it| is_ticked(it) != (it == name))
            .collect::<Vec<_>>()
            .join(",")
    };
    let tick = |&name: &&'static str| {
        let next = Some(toggled(name)).filter(|it| !it.is_empty()).unwrap_or(name.into());
        html! {
            <label>
                <input
                    type="checkbox"
                    checked={is_ticked(name)}
                    onchange={set.reform(move |_| next.clone())}
                />
                { name }
            </label>
        }
    };
    html! {
        <div class="ticks" role="group" aria-label={label}>{ for values.iter().map(tick) }</div>
    }
}

fn center_rules(store: &Store, value: String, set: Callback<String>) -> Html {
    let named = NAMED_GROUPS.iter().filter(|named| named.1 == alphabet(store));
    let own_groups =
        if alphabet(store) == Alphabet::Text { "groups:ab,cde" } else { "groups:AG,CT" };
    let gap = store
        .form
        .request
        .get("gap")
        .and_then(|gap| gap.trim().parse().ok())
        .unwrap_or(1usize)
        .min(100);
    let mask: String = "=*".chars().cycle().take(gap).collect();
    let plain = [
        ("any", "anything"),
        ("rename", "parameters renamed"),
        ("rename-all", "all letters renamed"),
    ];
    let mut values: Vec<(String, String)> =
        plain.map(|(rule, text)| (rule.into(), text.into())).into();
    values.extend(
        named.map(|(name, _, groups)| (format!("groups:{name}"), format!("{name}: {groups}"))),
    );
    values.extend([
        (own_groups.into(), "my own groups".into()),
        (format!("mask:{mask}"), "a mask of = and *".into()),
    ]);
    if values.iter().all(|it| it.0 != value) {
        values.push((value.clone(), "as typed".into()));
    }
    html! { <Choice label="Ready-made rules" {values} {value} on_change={set} /> }
}
