//! A motif with all its occurrences.

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Motif {
    pub(crate) left: u32,
    pub(crate) right: u32,
    /// Where each occurrence starts, in ascending order.
    pub(crate) starts: Vec<u32>,
}
