//! How a search tells what it is doing.

use crate::parallel::{self, Listener};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stage {
    Filtering,
    Indexing,
    Searching,
}

/// Searches are generic over their observer, so what nobody listens to is compiled away.
pub(crate) trait Observer {
    /// One step of the algorithm, built only if it is wanted. Each search has its own type of event.
    #[inline(always)]
    fn event<E: 'static>(&mut self, _event: impl FnOnce() -> E) {}

    /// Whether a lesson is watching, so that not even a hopeless step may be skipped.
    fn wants_every_step(&self) -> bool {
        false
    }

    /// The search has done this many more constant-time operations.
    #[inline(always)]
    fn operations(&mut self, _count: usize) {}

    /// The share of the current pass that is done, from 0 to 1.
    fn progress(&mut self, _stage: Stage, _share: f64) {}

    /// The next calls of `progress` are about one pass out of several, which ends when this share
    /// of the whole search is done.
    fn pass(&mut self, _ends_at: f64) {}

    /// Reports the search's progress now and then; cheap enough to call for every item.
    #[inline]
    fn passed(&mut self, done: usize, total: usize) {
        if done.is_multiple_of(1 << 15) {
            self.progress(Stage::Searching, done as f64 / total.max(1) as f64);
        }
    }

    /// The passes from now on end at their share of this part of the whole search: for a search
    /// that runs another as its first step.
    fn scale_passes(&mut self, _part: f64) {}

    /// Runs a whole search that prepares this one, and leaves it out of the progress.
    fn aside<T>(&mut self, search: impl FnOnce(&mut Self) -> T) -> T {
        search(self)
    }
}

pub(crate) struct Unobserved;

impl Observer for Unobserved {}

/// For a piece of a search that may run on another thread. It passes on only how far it has come.
pub(crate) struct Relay<'a>(pub(crate) Listener<'a>);

impl Observer for Relay<'_> {
    fn progress(&mut self, _: Stage, share: f64) {
        (self.0)(share);
    }
}

/// The result of each of `count` pieces of a search, which threads may share.
pub(crate) fn in_pieces<T: Send>(
    count: usize,
    observer: &mut impl Observer,
    work: impl Fn(usize, &mut Relay) -> T + Sync,
) -> Vec<T> {
    let listener = &mut |share| observer.progress(Stage::Searching, share);
    parallel::map(count, listener, |index, listener| work(index, &mut Relay(listener)))
}

macro_rules! observe {
    ($observer:expr, $event:expr) => {
        #[cfg(not(unobserved))]
        $observer.event(|| $event)
    };
}

macro_rules! tally {
    ($observer:expr, $count:expr) => {
        #[cfg(not(unobserved))]
        $observer.operations($count)
    };
}

pub(super) use {observe, tally};
