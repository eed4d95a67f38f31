//! The options of a search, made from the same table as the flags.

use yew::prelude::*;

use super::StoreProps;
use crate::job::motifs::NAMED_GROUPS;
use crate::job::option::{ALPHABET, AUTOMATIC, Kind, NOTHING, OptionSpec};
use crate::job::{Request, Search};
use crate::lesson::Topic;
use crate::sequence::Alphabet;
use crate::web::page::state::{Action, Store, sender};
use crate::web::page::widgets::{Choice, is_checked, value_of};

#[component]
pub(super) fn Options(StoreProps { store }: &StoreProps) -> Html {
    let (typed, is_open) = (store.typed(), use_state(|| false));
    let (search, was_set) = (typed.search(), use_mut_ref(Vec::<&str>::new));
    // The records and the alphabet have controls of their own.
    let offered = search.options().filter(|it| !it.name.ends_with("-records") && **it != ALPHABET);
    // A rare option that is in force shows, and stays so that it does not vanish as it is emptied.
    // The topology is told beside the input.
    let mut was_set = was_set.borrow_mut();
    let is_new = |it: &&OptionSpec| {
        typed.get(it.name).is_some() && !was_set.contains(&it.name) && it.name != "topology"
    };
    let newly_set: Vec<_> = search.options().filter(is_new).map(|it| it.name).collect();
    was_set.extend(newly_set);
    let shown = offered.filter(|it| *is_open || !it.is_rare || was_set.contains(&it.name));
    let (lesson, setter, will_open) =
        (store.lesson(Some(Topic::for_request(&typed))), is_open.setter(), !*is_open);
    let is_plain = typed.get("max-length").is_none();
    if search == Search::Overview {
        return Html::default();
    }
    html! {
        <div class={classes!("options", is_open.then_some("open"))} role="group" aria-label="Options">
            if store.lane().is_none() || *is_open { <p class="small purpose">{ search.about().purpose }</p> }
            <>for option in shown { { field(store, &typed, option) } }</>
            <div class="row small more">
                if search.takes_background() && store.alphabet() == Alphabet::Dna {
                    <button class="link" onclick={sender(store, Action::Design(is_plain))}>
                        { if is_plain { "Probes to order" } else { "Shortest strings, as in the paper" } }
                    </button>
                }
                <button class="link" aria-expanded={is_open.to_string()} onclick={move |_| setter.set(will_open)}>
                    { "More options" }
                </button>
                <button class="link" onclick={sender(store, Action::Reset)}>{ "Reset" }</button>
                <a href={lesson.fragment()} aria-label="Watch how this search works">{ "Watch" }</a>
            </div>
        </div>
    }
}

fn field(store: &Store, request: &Request, option: &'static OptionSpec) -> Html {
    let OptionSpec { name, label, kind, default, help, .. } = *option;
    let typed = request.get(name).unwrap_or_default().to_owned();
    // In an overview, what is not typed is chosen for the input, whatever the search's default.
    let is_planned = store.lane().is_some();
    let result = store.track().filter(|it| it.request.search() == request.search());
    let settled = result.and_then(|it| it.request.get(name)).unwrap_or_default();
    let is_list = matches!(kind, Kind::SomeOf(_));
    let value = [
        typed.as_str(),
        if is_planned { settled } else { "" },
        default,
        if is_list { settled } else { "" },
    ]
    .into_iter()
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
    let placeholder = if is_planned && !settled.is_empty() {
        settled.into()
    } else {
        placeholder(option, settled)
    };
    let size = typed.chars().count().max(placeholder.chars().count()).clamp(2, 44);
    let off = if is_planned { "false" } else { "" };
    let control = match kind {
        Kind::Value(_) => html! {
            <>
                { titled }
                <input
                    {id}
                    type="text"
                    value={typed}
                    {placeholder}
                    size={size.to_string()}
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
                    onchange={set.reform(move |event| if is_checked(&event) { "true" } else { off }.into())}
                />
            </>
        },
        Kind::OneOf(values) => {
            // Leaving it out may mean the same as one of its values.
            let blank = if values.contains(&option.blank) { option.blank } else { AUTOMATIC };
            let unset = default.is_empty().then(|| (String::new(), blank.into()));
            let others = values.iter().filter(|&&it| unset.is_none() || it != blank);
            let values: Vec<_> =
                unset.clone().into_iter().chain(others.map(|&it| (it.into(), it.into()))).collect();
            let value = if unset.is_some() && value == blank { String::new() } else { value };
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
fn placeholder(option: &OptionSpec, settled: &str) -> String {
    match (settled, option.default, option.blank) {
        (chosen, "", AUTOMATIC) if !chosen.is_empty() => format!("{AUTOMATIC}: {chosen}"),
        (_, "", blank) => blank.into(),
        (chosen, ..) if option.name == "gap" && !chosen.is_empty() => chosen.into(),
        (_, default, _) => default.into(),
    }
}

/// The last tick cannot be taken away, unless nothing is a choice too.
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
            .filter(|&it| it != NOTHING && is_ticked(it) != (it == name))
            .collect::<Vec<_>>()
            .join(",")
    };
    let tick = |&name: &&'static str| {
        let next = Some(toggled(name))
            .filter(|it| !it.is_empty())
            .unwrap_or(if values.contains(&NOTHING) { NOTHING } else { name }.into());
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
        <div class="ticks" role="group" aria-label={label}>
            if values.contains(&NOTHING) { { label } }
            { for values.iter().filter(|&&it| it != NOTHING).map(tick) }
        </div>
    }
}

fn center_rules(store: &Store, value: String, set: Callback<String>) -> Html {
    let named = NAMED_GROUPS.iter().filter(|named| named.1 == store.alphabet());
    let own_groups =
        if store.alphabet() == Alphabet::Text { "groups:ab,cde" } else { "groups:AG,CT" };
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
