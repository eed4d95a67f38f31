//! The longest common extension functions, and the families that they reveal (Lemmas 1 to 4).
//!
//! For each root length p, the anchor has a partner `p + gap` letters away. If the letters that
//! match backward and forward from the two number p or more, they are a family's two runs.

use super::event::Event;
use super::family::Family;
use crate::search::Observer;
use crate::search::observer::tally;
use crate::sequence::{Code, Text, is_solid};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Root {
    Left,
    Right,
}

/// Asks for the families whose left or right run holds or touches `position`, a place between two
/// letters. That run must not start before `from`, and the right run must not end after `to`.
#[derive(Clone, Copy)]
pub(super) struct Anchor {
    pub(super) position: usize,
    pub(super) root: Root,
    pub(super) from: usize,
    pub(super) to: usize,
}

impl Anchor {
    /// Divide and conquer (Theorem 1): a right run between `from` and `to` touches the middle, or
    /// lies in one half. So exactly one of these anchors finds it.
    pub(super) fn halving(from: usize, to: usize, min_length: u32) -> impl Iterator<Item = Self> {
        let has_room = move |&(from, to): &(usize, usize)| to >= from + min_length as usize;
        let mut pending: Vec<_> = Some((from, to)).into_iter().filter(has_room).collect();
        std::iter::from_fn(move || {
            let (from, to) = pending.pop()?;
            let position = from.midpoint(to);
            pending.extend([(position + 1, to), (from, position - 1)].into_iter().filter(has_room));
            Some(Self { position, root: Root::Right, from, to })
        })
    }

    /// The extensions that gave a family.
    pub(super) fn explain(self, family: Family, gap: usize) -> Event {
        let (length, anchor) = (family.length as usize, self.position);
        let (partner, run_start) = match self.root {
            Root::Left => (anchor + length + gap, family.start as usize),
            Root::Right => (anchor - length - gap, family.right_run_start(gap)),
        };
        let backward = anchor - run_start;
        Event::Extensions {
            partner,
            backward,
            forward: length + family.count as usize - 1 - backward,
            length,
        }
    }
}

pub(super) struct Extender<'a> {
    text: &'a Text,
    gap: usize,
    matcher: PrefixMatcher,
    forward: Vec<u32>,
    backward: Vec<u32>,
}

impl<'a> Extender<'a> {
    pub(super) fn new(text: &'a Text, gap: usize) -> Self {
        Self {
            text,
            gap,
            matcher: PrefixMatcher::default(),
            forward: Vec::new(),
            backward: Vec::new(),
        }
    }

    /// Takes time in proportion to the anchor's window. No family starts before `record_start`.
    pub(super) fn families(
        &mut self,
        anchor: Anchor,
        record_start: usize,
        min_length: u32,
        observer: &mut impl Observer,
    ) -> Vec<Family> {
        let Anchor { position, root, from, to } = anchor;
        let (text, gap, shortest) = (self.text, self.gap, min_length as usize);
        let longest = match root {
            Root::Left => (to - position).saturating_sub(gap),
            Root::Right => (to - from).min((position - record_start).saturating_sub(gap)),
        };
        if longest < shortest {
            return Vec::new();
        }
        let (nearest, farthest, most_backward) = match root {
            Root::Left => (position + gap + shortest, to, (position - from).min(to - position)),
            Root::Right => (position - gap - longest, position - gap - shortest, position - from),
        };
        // One letter more than is allowed shows whether a run goes on beyond the window.
        let (ahead, behind, count) = (to - position + 1, most_backward + 1, farthest - nearest + 1);
        let rightward =
            |start: usize, length: usize| text.codes(start..text.len().min(start + length));
        let leftward =
            |end: usize, length: usize| text.codes(end.saturating_sub(length)..end).rev();
        self.matcher.lengths(
            rightward(position, ahead),
            rightward(nearest, count + ahead),
            count,
            &mut self.forward,
        );
        self.matcher.lengths(
            leftward(position, behind),
            leftward(farthest, count + behind),
            count,
            &mut self.backward,
        );
        tally!(observer, 2 * count + ahead + behind);

        let family_at = |partner: usize| {
            let forward = self.forward[partner - nearest] as usize;
            let backward = self.backward[farthest - partner] as usize;
            let length = partner.abs_diff(position) - gap;
            let is_inside = backward <= most_backward && position.max(partner) + forward <= to;
            (is_inside && backward + forward >= length).then(|| Family {
                start: (position.min(partner) - backward) as u32,
                length: length as u32,
                count: (backward + forward - length + 1) as u32,
            })
        };
        (nearest..=farthest).filter_map(family_at).collect()
    }
}

/// The variant of Knuth-Morris-Pratt that Main and Lorentz (1984) use, with its buffers.
#[derive(Default)]
pub(super) struct PrefixMatcher {
    pattern: Vec<Code>,
    subject: Vec<Code>,
    own: Vec<u32>,
}

impl PrefixMatcher {
    /// For the first `count` positions of `subject`, how long a prefix of `pattern` starts there.
    pub(super) fn lengths(
        &mut self,
        pattern: impl Iterator<Item = Code>,
        subject: impl Iterator<Item = Code>,
        count: usize,
        lengths: &mut Vec<u32>,
    ) {
        self.pattern.clear();
        self.pattern.extend(pattern.take_while(|&code| is_solid(code)));
        self.subject.clear();
        self.subject.extend(subject.take(count + self.pattern.len()));
        self.own.clear();
        self.own.push(self.pattern.len() as u32);
        extend(&self.pattern, &self.pattern, self.pattern.len(), None, &mut self.own);
        lengths.clear();
        extend(&self.pattern, &self.subject, count, Some(&self.own), lengths);
    }
}

/// Fills `lengths` up to `count`. `own` holds the lengths of the pattern against itself, unless
/// those are what is being computed.
fn extend(
    pattern: &[Code],
    subject: &[Code],
    count: usize,
    own: Option<&[u32]>,
    lengths: &mut Vec<u32>,
) {
    // The match that reaches furthest right so far.
    let (mut start, mut end) = (0, 0);
    for position in lengths.len()..count {
        let mut length = 0;
        if position < end {
            length = (own.unwrap_or(lengths)[position - start] as usize).min(end - position);
        }
        if position + length >= end {
            while pattern.get(length).is_some_and(|it| subject.get(position + length) == Some(it)) {
                length += 1;
            }
            (start, end) = (position, position + length);
        }
        lengths.push(length as u32);
    }
}
