//! Letters under each other.

use yew::prelude::*;

use crate::plot::alignment::{Column, Part};
use crate::plot::stack::{Line, Mark};
use crate::sequence::Orientation;
use crate::sequence::wording::grouped;

/// One line for each heading, and below them a line that marks where they agree and differ.
pub(super) fn aligned(headings: Vec<Html>, columns: &[Column], orientation: Orientation) -> Html {
    let cell = |column: &Column, line: Option<usize>| match column {
        Column::Omitted(count) => {
            html! {
                <td class="omitted">
                    { line.map_or(format!("{} more", grouped(count)), |_| "…".into()) }
                </td>
            }
        }
        Column::Letters { part, letters, is_match } => {
            let part = match part {
                Part::Context => "context",
                Part::Solid => "solid",
                Part::Block => "block",
            };
            let mark = if *is_match { '|' } else { '×' };
            let letter = line.map_or(mark, |line| letters[line].unwrap_or('-'));
            html! {
                <td class={classes!(line.map(|_| part), (!is_match).then_some("differs"))}>
                    { letter }
                </td>
            }
        }
    };
    let is_compared = headings.len() > 1;
    html! {
        <div
            class={classes!("alignment", orientation.name())}
            role="group"
            aria-label="Aligned letters"
            tabindex="0"
        >
            <table role="presentation">
                for (line, heading) in headings.into_iter().enumerate() {
                    <tr>
                        <td class="place">{ heading }</td>
                        { for columns.iter().map(|column| cell(column, Some(line))) }
                    </tr>
                }
                if is_compared {
                    <tr class="marks">
                        <td />
                        { for columns.iter().map(|column| cell(column, None)) }
                    </tr>
                }
            </table>
        </div>
    }
}

pub(super) fn stacked(lines: Vec<Line>, kind: &'static str) -> Html {
    let class = |mark| match mark {
        Mark::Consensus => "consensus",
        Mark::Same => "solid",
        Mark::Differs => "solid differs",
        Mark::Aside => "context",
    };
    html! {
        <div class={classes!("alignment", "stack", kind)} role="group" aria-label="Aligned letters" tabindex="0">
            for Line { heading, pieces } in lines {
                <div>
                    <span class="place">{ heading }</span>
                    for (mark, text) in pieces { <span class={class(mark)}>{ text }</span> }
                </div>
            }
        </div>
    }
}
