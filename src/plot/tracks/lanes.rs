//! Packs bars into lanes so that they do not touch.

pub(super) struct Lanes(Vec<Vec<(f32, f32)>>);

impl Lanes {
    pub(super) fn new(count: usize) -> Self {
        Self(vec![Vec::new(); count])
    }

    pub(super) fn last(&self) -> usize {
        self.0.len() - 1
    }

    /// The first lane with room between these pixels.
    pub(super) fn place(&mut self, left: f32, right: f32) -> Option<usize> {
        let lane = self.0.iter().position(|bars| {
            bars.iter().all(|bar| bar.1 <= left + 0.01 || right <= bar.0 + 0.01)
        })?;
        self.0[lane].push((left, right));
        Some(lane)
    }
}
