//! The observer that a lesson is told from.

use std::any::Any;

use crate::search::Observer;

/// Counts operations, and keeps the events if it has a list for them.
#[derive(Default)]
pub(super) struct Recorder {
    events: Option<Vec<Box<dyn Any>>>,
    pub(super) operations: u64,
}

impl Recorder {
    pub(super) fn listening() -> Self {
        Self { events: Some(Vec::new()), operations: 0 }
    }

    /// The events, in the type of the search that was run.
    pub(super) fn told<E: 'static>(self) -> Vec<E> {
        self.events.into_iter().flatten().filter_map(|it| Some(*it.downcast().ok()?)).collect()
    }
}

impl Observer for Recorder {
    fn event<E: 'static>(&mut self, event: impl FnOnce() -> E) {
        if let Some(events) = &mut self.events {
            events.push(Box::new(event()));
        }
    }

    fn wants_every_step(&self) -> bool {
        true
    }

    fn operations(&mut self, count: usize) {
        self.operations += count as u64;
    }
}
