//! Sorts the records of a probe search into targets and background.

use yew::prelude::*;

use super::StoreProps;
use crate::job::probes::{RecordSet, Roles, roles};
use crate::plot::columns::lowered;
use crate::sequence::Record;
use crate::sequence::wording::{counted, grouped, shortened};
use crate::web::page::state::{Action, Shared};
use crate::web::page::widgets::{is_checked, use_virtual_rows, value_of};

#[component]
pub(super) fn RecordSorter(StoreProps { store }: &StoreProps) -> Html {
    let (filter, input) = (use_state(String::new), store.input().cloned());
    let shown = use_memo((input.clone(), lowered(&filter)), |(input, wanted)| {
        let is_wanted = |it: &Record| {
            wanted.is_empty()
                || lowered(&format!("{} {}", it.name, it.description)).contains(wanted)
        };
        input
            .iter()
            .flat_map(|input| &input.records)
            .enumerate()
            .filter(|it| is_wanted(it.1))
            .map(|it| it.0)
            .collect::<Vec<_>>()
    });
    let sets = ["target-records", "background-records"]
        .map(|name| store.form.request.get(name).and_then(RecordSet::parse));
    let current = use_memo((input.clone(), sets), |(input, [targets, background])| {
        let input = input.as_ref()?;
        // Numbers that do not fit this input are reported by the search; ticking starts afresh.
        roles(input, targets.as_ref(), background.as_ref())
            .or_else(|_| roles(input, None, None))
            .ok()
            .map(Shared::new)
    });
    let (rows, is_shown) = (use_virtual_rows(shown.len()), use_state(|| None::<bool>));
    let (Some(input), Some(current)) = (input, current.as_ref().clone()) else {
        return Html::default();
    };

    // Gives some records a role: whether each is a target, and whether background.
    let (dispatcher, before) = (store.dispatcher(), current.clone());
    // A share suits other targets too, but a number does not.
    let share = store
        .form
        .request
        .get("min-targets")
        .filter(|it| it.ends_with('%'))
        .unwrap_or_default()
        .to_owned();
    // With one input, the first record is the target only for want of a choice.
    let is_unchosen = store.form.request.get("target-records").is_none() && !input.has_background;
    let assign =
        Callback::from(move |(records, is_target, is_background): (Vec<usize>, bool, bool)| {
            let mut roles: Roles = (*before).clone();
            if is_unchosen && is_target && records.len() > 1 {
                (roles.is_target[0], roles.is_background[0]) = (false, true);
            }
            records.iter().for_each(|&it| {
                (roles.is_target[it], roles.is_background[it]) = (is_target, is_background)
            });
            let [targets, background] = [roles.is_target, roles.is_background]
                .map(|it| RecordSet::of_members(&it).to_string());
            dispatcher.dispatch(Action::SetOptions(vec![
                ("target-records", targets),
                ("background-records", background),
                ("reference", String::new()),
                ("min-targets", share.clone()),
            ]));
        });
    let assign_shown = |is_target: bool, is_background| {
        let (shown, set_shown) = (shown.clone(), is_shown.setter());
        assign.reform(move |_: MouseEvent| {
            // With the targets chosen, the result needs the room.
            set_shown.set(Some(!is_target));
            (shown.to_vec(), is_target, is_background)
        })
    };
    let row = |row: usize| {
        let (index, record) = (shown[row], &input.records[shown[row]]);
        let tick = |title: &str, checked: bool, is_target: bool| {
            let onchange = assign.reform(move |event| {
                (vec![index], is_checked(&event) && is_target, is_checked(&event) && !is_target)
            });
            html! {
                <label>
                    <input
                        type="checkbox"
                        aria-label={format!("{title} {}", record.name)}
                        {checked}
                        {onchange}
                    />
                </label>
            }
        };
        html! {
            <div class="line" key={index} style={rows.row_style(row)}>
                { tick("Target", current.is_target[index], true) }
                { tick("Miss", current.is_background[index], false) }
                <span class="number">{ grouped(record.length()) }</span>
                <span><b>{ &record.name }</b>{ " " }{ shortened(&record.description, 160) }</span>
            </div>
        }
    };
    let [targets, background] = [&current.is_target, &current.is_background]
        .map(|set| set.iter().filter(|&&it| it).count());
    let (set_filter, which) = (filter.setter(), counted(shown.len(), "record"));
    let noun = if store.form.request.get("target-by") == Some("file") {
        "target record"
    } else {
        "target"
    };
    let is_open = is_shown
        .unwrap_or(!input.has_background && input.records.len() > 2 && store.example().is_none());
    let toggle = is_shown.setter();
    html! {
        <section class="records" aria-label="Records">
            <div class="row wrap">
                <button aria-expanded={is_open.to_string()} onclick={move |_| toggle.set(Some(!is_open))}>
                    { if is_open { "▾ Choose targets" } else { "▸ Choose targets" } }
                </button>
                <span class="grow">
                    { format!("{}, {} in the background", counted(targets, noun), grouped(background)) }
                </span>
                if is_open {
                    <input
                        type="search"
                        aria-label="Filter names"
                        placeholder="Filter names"
                        value={(*filter).clone()}
                        oninput={move |event: InputEvent| set_filter.set(value_of(&event))}
                    />
                    <span class="small">{ format!("Make the {which} shown") }</span>
                    <button onclick={assign_shown(true, false)}>{ "targets" }</button>
                    <button onclick={assign_shown(false, true)}>{ "background" }</button>
                    <button onclick={assign_shown(false, false)}>{ "neither" }</button>
                }
            </div>
            <div class="scroller" hidden={!is_open} ref={rows.scroller.clone()} onscroll={&rows.on_scroll}>
                <div class="line head" aria-hidden="true">
                    <span>{ "Target" }</span>
                    <span>{ "Background" }</span>
                    <span class="number">{ "Length" }</span>
                    <span>{ "Name" }</span>
                </div>
                <div class="rows" style={rows.body_style()}>{ for rows.range().map(row) }</div>
            </div>
        </section>
    }
}
