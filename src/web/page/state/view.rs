//! How the view and the selection change.

use std::ops::Range;

use super::{Action, Shared, State};
use crate::job::Track;
use crate::plot::chart::Grouping;
use crate::plot::{Selection, Viewport};
use crate::sequence::Input;
use crate::shape::Entry;
use crate::web::page::link::{MOST_PINNED, Mode, Sight};
use crate::web::protocol::InputKey;

#[derive(Clone)]
pub(in crate::web::page) enum ViewAction {
    Show(Viewport),
    /// Across and down, in the dot plot.
    ShowBox(Viewport, Viewport),
    /// By this factor, around these shares of the width and the height.
    Zoom(f64, (f64, f64)),
    /// By a button or a key: towards the selection if that is in view, or else the middle.
    ZoomStep(f64),
    /// By these shares of the width and the height.
    Pan(f64, f64),
    /// From the plot, which stays where it is.
    Select(Option<Selection>),
    /// From the table, so the plot must make sure that it shows.
    Reveal(Selection),
    ZoomTo(Selection),
    ShowCopy(Selection, usize),
    Mark(Option<Range<usize>>),
    Found(Range<usize>),
    SetMode(Mode),
    /// Narrows the table to a bar of the chart.
    PickBar(Option<(Grouping, String)>),
    Pin,
    Unpin(usize),
}

impl From<ViewAction> for Action {
    fn from(action: ViewAction) -> Self {
        Self::View(action)
    }
}

impl State {
    pub(in crate::web::page) fn entry(
        &self,
        Selection { track, entry }: Selection,
    ) -> Option<&Entry> {
        self.tracks().get(track)?.entries.get(entry)
    }

    pub(super) fn change_view(&mut self, action: ViewAction) {
        let (view, down) = (self.view, self.down);
        match action {
            ViewAction::Show(view) => self.show(view, None),
            ViewAction::ShowBox(across, down) => self.show(across, Some(down)),
            ViewAction::Zoom(factor, (x, y)) => {
                let down = down.or((self.mode == Mode::Dots && x != y).then_some(view));
                self.show(view.zoomed(factor, x), down.map(|down| down.zoomed(factor, y)));
            }
            ViewAction::ZoomStep(factor) => {
                let selected = self
                    .selected
                    .and_then(|it| self.entry(it))
                    .filter(|_| factor > 1.0 && self.mode == Mode::Tracks);
                let closer = view.zoomed(factor, 0.5);
                let leaving = selected.filter(|entry| !entry.is_in(closer));
                let run = leaving.and_then(|entry| entry.runs().find(|run| view.shows(run)));
                self.view =
                    run.map_or(view, |run| view.centered_on(run.start.midpoint(run.end) as f64));
                self.change_view(ViewAction::Zoom(factor, (0.5, 0.5)));
            }
            ViewAction::Pan(x, y) => {
                let down = down.or((self.mode == Mode::Dots).then_some(view));
                self.show(
                    view.shifted(x * view.span()),
                    down.map(|down| down.shifted(y * down.span())),
                );
            }
            ViewAction::Select(selected) => {
                (self.selected, self.mark) = (selected.map(|it| self.brought_forward(it)), None)
            }
            ViewAction::Reveal(selection) => match self
                .entry(selection)
                .filter(|entry| !entry.is_in(view) || self.mode == Mode::Text)
            {
                Some(_) => self.change_view(ViewAction::ShowCopy(selection, 0)),
                None => self.selected = Some(selection),
            },
            ViewAction::ZoomTo(selection) => {
                self.selected = Some(selection);
                let Some(entry) = self.entry(selection) else { return };
                let (whole, [first, last]) =
                    (entry.extent(), [0, entry.starts.len() - 1].map(|copy| entry.run(copy)));
                match self.mode {
                    Mode::Dots => self.show(Viewport::around(first), Some(Viewport::around(last))),
                    // Two specks far apart would show nothing.
                    _ => self.show(
                        Viewport::around(if whole.len() > 60 * first.len() && !entry.is_array() {
                            first
                        } else {
                            whole
                        }),
                        None,
                    ),
                }
            }
            ViewAction::ShowCopy(selection, copy) => {
                let selection = self.brought_forward(selection);
                self.selected = Some(selection);
                let partner = self.entry(selection).filter(|entry| {
                    entry.is_linked()
                        && copy < 2
                        && self.mode == Mode::Tracks
                        && !view.shows(&entry.run(copy))
                });
                if let Some([_, there]) =
                    partner.and_then(|it| it.counterpart(1 - copy, copy, view.touched()))
                {
                    return self.show(view.centered_on(there as f64), None);
                }
                let Some(run) = self
                    .entry(selection)
                    .filter(|entry| copy < entry.starts.len())
                    .map(|entry| entry.split(copy, entry.run(copy))[0].clone())
                else {
                    return;
                };
                match self.mode {
                    Mode::Text if view.span() > 600.0 => self
                        .show(Viewport::of(run.start.saturating_sub(60)..run.start + 2000), None),
                    Mode::Text if view.shows(&run) => {}
                    _ => self.show(view.centered_on(run.start.midpoint(run.end) as f64), None),
                }
            }
            ViewAction::Mark(mark) => self.mark = mark,
            ViewAction::Found(span) => {
                self.show(Viewport::around(span.clone()), None);
                self.mark = Some(span);
            }
            ViewAction::SetMode(mode) => (self.mode, self.down) = (mode, None),
            ViewAction::PickBar(bar) => self.bar = bar,
            ViewAction::Pin => {
                let request = self.chosen().map(|run| run.request.clone());
                let request = request.filter(|_| self.can_pin());
                self.pins.extend(request);
                self.restart();
            }
            ViewAction::Unpin(index) => {
                if index < self.pins.len() {
                    self.pins.remove(index);
                }
                self.selected = self.selected.filter(|selected| selected.track == 0);
                self.restart();
            }
        }
    }

    pub(in crate::web::page) fn can_pin(&self) -> bool {
        let is_new = self.chosen().is_some_and(|run| !self.pins.contains(&run.request));
        self.is_ready() && is_new && self.pins.len() < MOST_PINNED
    }

    /// A click on another track of an overview chooses that track.
    fn brought_forward(&mut self, selection: Selection) -> Selection {
        let Some(&lane) = self.lanes().get(selection.track).filter(|&&it| Some(it) != self.lane())
        else {
            return selection;
        };
        self.form.set("track", lane.name());
        self.bar = None;
        Selection { track: 0, ..selection }
    }

    fn show(&mut self, view: Viewport, down: Option<Viewport>) {
        let Some(input) = self.input() else { return };
        (self.view, self.down) = (view.within(input), down.map(|down| down.within(input)));
    }

    /// The whole input, or the reference if the result lies on it alone.
    pub(in crate::web::page) fn home(&self) -> Viewport {
        match self.track().map(|track| &track.profile) {
            Some(Some(profile)) => Viewport::of(profile.reference.clone()),
            _ => self.input().map(|input| Viewport::whole(input)).unwrap_or_default(),
        }
    }

    pub(super) fn show_input(&mut self, input: Option<(InputKey, Shared<Input>)>) {
        (self.input, self.mark, self.down) = (input, None, None);
        self.runs.iter_mut().for_each(|run| run.track = None);
        self.view = self.home();
    }

    /// Fits the view and the selection to the chosen result, given what that and its home were.
    pub(super) fn follow_result(&mut self, (track, home): (Option<Shared<Track>>, Viewport)) {
        if self.track() != track.as_ref() {
            (self.selected, self.bar) = (None, None);
            if self.view == home || self.home() != home && !self.view.shows(&self.home().letters())
            {
                self.view = self.home();
            }
        }
        let is_ready = self.is_ready();
        if let Some(sight) = self.wanted_sight.take_if(|_| is_ready) {
            self.show_sight(&sight);
        }
        self.selected = self.selected.filter(|&it| self.entry(it).is_some());
    }

    pub(super) fn show_sight(&mut self, sight: &Sight) {
        let viewport = |(first, last): (usize, usize)| Viewport::of(first..last + 1);
        self.show(sight.view.map_or(self.home(), viewport), sight.down.map(viewport));
        self.selected = sight.row.map(|entry| Selection { track: 0, entry });
    }

    pub(super) fn sight(&self) -> Sight {
        let range = |view: Viewport| (view.letters().start, view.letters().end - 1);
        self.wanted_sight.clone().unwrap_or_else(|| Sight {
            mode: self.mode,
            view: (self.view != self.home()).then(|| range(self.view)),
            down: self.down.map(range),
            row: self
                .selected
                .filter(|selected| selected.track == 0)
                .map(|selected| selected.entry),
        })
    }
}
