//! Scrolls any number of rows by keeping only those in view in the document.

use std::ops::Range;

use web_sys::Element;
use yew::prelude::*;

const ROW_HEIGHT: f64 = 30.0;
/// Browsers cap the height of an element. A longer list scrolls faster than its bar.
const TALLEST: f64 = 8_000_000.0;
const SPARE_ROWS: usize = 6;

#[derive(Clone)]
pub(crate) struct VirtualRows {
    /// For the element that scrolls.
    pub(crate) scroller: NodeRef,
    pub(crate) on_scroll: Callback<Event>,
    count: usize,
    rows_in_view: usize,
    scroll_top: f64,
}

/// The scroller starts with one line of headings.
#[hook]
pub(crate) fn use_virtual_rows(count: usize) -> VirtualRows {
    let (scroller, scroll_top) = (use_node_ref(), use_state_eq(|| 0.0));
    let rows_in_view = ((f64::from(super::use_size(&scroller).1) / ROW_HEIGHT) as usize).max(2) - 1;
    let (node, setter) = (scroller.clone(), scroll_top.setter());
    let on_scroll = Callback::from(move |_| {
        node.cast::<Element>().iter().for_each(|it| setter.set(it.scroll_top().into()))
    });
    VirtualRows { scroller, on_scroll, count, rows_in_view, scroll_top: *scroll_top }
}

impl VirtualRows {
    fn height(&self) -> f64 {
        (self.count as f64 * ROW_HEIGHT).min(TALLEST)
    }

    fn speed(&self) -> f64 {
        let window = self.rows_in_view as f64 * ROW_HEIGHT;
        if self.height() < TALLEST {
            1.0
        } else {
            (self.count as f64 * ROW_HEIGHT - window) / (TALLEST - window)
        }
    }

    /// For the element that holds the rows.
    pub(crate) fn body_style(&self) -> String {
        format!("height:{}px", self.height() as u32)
    }

    /// The rows to put in the document.
    pub(crate) fn range(&self) -> Range<usize> {
        let first = ((self.scroll_top * self.speed() / ROW_HEIGHT) as usize)
            .min(self.count.saturating_sub(self.rows_in_view));
        first.saturating_sub(SPARE_ROWS)..self.count.min(first + self.rows_in_view + SPARE_ROWS)
    }

    pub(crate) fn row_style(&self, row: usize) -> String {
        format!(
            "top:{}px",
            (row as f64 * ROW_HEIGHT - self.scroll_top * (self.speed() - 1.0)) as i32
        )
    }

    /// Scrolls no further than it takes to show the row.
    pub(crate) fn reveal(&self, row: usize) {
        let Some(scroller) = self.scroller.cast::<Element>() else { return };
        let latest = row as f64 * ROW_HEIGHT / self.speed();
        let earliest =
            (row + 1).saturating_sub(self.rows_in_view) as f64 * ROW_HEIGHT / self.speed();
        scroller.set_scroll_top(f64::from(scroller.scroll_top()).min(latest).max(earliest) as i32);
    }
}
