//! Turns the moves of a mouse or of fingers into gestures.

use crate::plot::{Point, Rect};

/// A pointer that strays less than this has clicked, not dragged.
const CLICK_SLACK: f32 = 4.0;

/// What a drag does, which may depend on where it starts and on the Shift key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Drag {
    Pan,
    /// Picks a stretch of the full height.
    Range,
    Box,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gesture {
    Click(Point),
    /// The pointer moved by this many pixels.
    Pan(Point),
    Zoom {
        factor: f32,
        at: Point,
    },
    Picked {
        area: Rect,
        has_shift: bool,
    },
}

#[derive(Default)]
pub(super) struct Pointers {
    down: Vec<(i32, Point)>,
    stroke: Option<Stroke>,
}

struct Stroke {
    drag: Drag,
    start: Point,
    has_shift: bool,
    has_strayed: bool,
}

fn distance(a: Point, b: Point) -> f32 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

impl Pointers {
    pub(super) fn is_idle(&self) -> bool {
        self.down.is_empty()
    }

    pub(super) fn press(&mut self, id: i32, at: Point, drag: Drag, has_shift: bool) {
        self.down.retain(|it| it.0 != id);
        self.down.push((id, at));
        // A second finger makes it a pinch.
        self.stroke = (self.down.len() == 1).then_some(Stroke {
            drag,
            start: at,
            has_shift,
            has_strayed: false,
        });
    }

    pub(super) fn shift(&mut self, id: i32, to: Point) -> Option<Gesture> {
        let index = self.down.iter().position(|it| it.0 == id)?;
        let from = std::mem::replace(&mut self.down[index].1, to);
        if let [first, second] = self.down[..] {
            let other = if index == 0 { second.1 } else { first.1 };
            return Some(Gesture::Zoom {
                factor: distance(to, other).max(10.0) / distance(from, other).max(10.0),
                at: other,
            });
        }
        let stroke = self.stroke.as_mut()?;
        let from = if stroke.has_strayed { from } else { stroke.start };
        stroke.has_strayed |= distance(to, stroke.start) > CLICK_SLACK;
        (stroke.has_strayed && stroke.drag == Drag::Pan)
            .then_some(Gesture::Pan((to.0 - from.0, to.1 - from.1)))
    }

    /// The area that is being picked.
    pub(super) fn band(&self, height: f32) -> Option<Rect> {
        let (stroke, at) =
            (self.stroke.as_ref().filter(|it| it.has_strayed)?, self.down.first()?.1);
        match stroke.drag {
            Drag::Pan => None,
            Drag::Range => Some(Rect::between((stroke.start.0, 0.0), (at.0, height))),
            Drag::Box => Some(Rect::between(stroke.start, at)),
        }
    }

    pub(super) fn release(&mut self, id: i32) -> Option<Gesture> {
        let band = self.band(0.0);
        self.down.retain(|it| it.0 != id);
        let stroke = self.stroke.take()?;
        let picked = band.map(|area| Gesture::Picked { area, has_shift: stroke.has_shift });
        picked.or((!stroke.has_strayed).then_some(Gesture::Click(stroke.start)))
    }
}
