//! What joins the copies of one entry: arcs, ribbons, and arrows to copies that are off screen.

use super::glyphs::is_hollow;
use super::results::{Placed, Side};
use crate::bounds::Bounded;
use crate::plot::scale::rounded;
use crate::plot::{Align, Font, Label, Path, Point, Rect, Scale, Scene, Step, Target, visible};
use crate::sequence::wording::shortened;
use crate::sequence::{Alphabet, Input};
use crate::shape::in_units;

const NARROWEST_RIBBON: f32 = 10.0;

/// The more alike its copies, the darker a ribbon.
fn shade(identity: Option<f64>) -> f32 {
    identity.map_or(0.24, |it| 0.07 + 0.25 * ((it as f32 - 80.0) / 20.0).bounded(0.0, 1.0))
}

pub(super) struct Links<'a> {
    pub(super) input: &'a Input,
    pub(super) scale: Scale,
    pub(super) placed: &'a Placed<'a>,
    pub(super) side: &'a Side,
    pub(super) opacity: f32,
    /// Only a few entries get ribbons and labels.
    pub(super) is_prominent: bool,
    pub(super) is_crowded: bool,
}

impl Links<'_> {
    /// Returns the labels, which belong on top of all lines.
    pub(super) fn draw(&self, scene: &mut Scene) -> Vec<(Label, Option<Target>)> {
        let Placed { entry, bars, .. } = self.placed;
        let mut labels: Vec<_> = bars
            .windows(2)
            .filter_map(|pair| Some((self.join(scene, pair[0].1, pair[1].1)?, None)))
            .collect();
        if let Some(&(first, bar)) = bars.first().filter(|it| it.0 > 0) {
            labels.extend(self.point_to(scene, first - 1, first, bar));
        }
        if let Some(&(last, bar)) = bars.last().filter(|it| it.0 + 1 < entry.starts.len()) {
            labels.extend(self.point_to(scene, last + 1, last, bar));
        }
        // Of the probes of one site, the best is spelled.
        let is_spelled = entry.merits().map_or(self.is_prominent, |it| {
            self.placed.is_selected || it.is_best && self.is_prominent
        });
        if let ([(_, bar)], 1, true) = (&bars[..], entry.starts.len(), is_spelled) {
            let ((x, y), letters) = (
                self.foot(*bar),
                self.input.codes(entry.copy(0)).take(25).map(|it| visible(self.input.symbol(it))),
            );
            let label = Label::new(
                shortened(&letters.collect::<String>(), 24),
                (x, y - 9.0),
                11.0,
                entry.ink(),
            );
            labels.push((
                label.aligned(Align::Middle).in_font(Font::Mono),
                Some(Target::Entry(self.placed.selection)),
            ));
        }
        labels
    }

    /// The middle of what shows of a bar's outer edge.
    fn foot(&self, bar: Rect) -> Point {
        let x = bar.left.max(self.scale.from).midpoint(bar.right.min(self.scale.to));
        (x, if self.side.tip < self.side.base { bar.top } else { bar.bottom })
    }

    fn line(&self, path: Path) -> Path {
        let Placed { entry, is_selected, .. } = *self.placed;
        path.stroked(entry.ink(), if is_selected { 2.5 } else { 1.0 })
            .dashed(is_hollow(entry))
            .opacity(self.opacity)
    }

    fn join(&self, scene: &mut Scene, a: Rect, b: Rect) -> Option<Label> {
        let (Placed { entry, selection, is_selected, .. }, &Side { base, tip, .. }) =
            (self.placed, self.side);
        let (a, b) = if a.left <= b.left { (a, b) } else { (b, a) };
        let (from, to) = (self.foot(a), self.foot(b));
        let start = if (from.1 - base).abs() > (to.1 - base).abs() { from.1 } else { to.1 };
        let peak = |width: f32| {
            start
                + (tip - start)
                    * (0.1
                        + 0.9
                            * (width / (self.scale.to - self.scale.from)).bounded(0.0, 1.0).sqrt())
        };
        let top = peak(to.0 - from.0);
        let is_wide = (self.is_prominent || entry.likeness.is_some() && !self.is_crowded)
            && a.width().min(b.width()) >= NARROWEST_RIBBON;
        if is_wide && a.right <= b.left + 0.01 {
            let corners = [(a.left, from.1), (b.right, to.1), (b.left, to.1), (a.right, from.1)];
            let inner = start + (top - start) * (b.left - a.right) / (b.right - a.left);
            let (over, back) = (
                Step::arch(corners[0], corners[1], peak(b.right - a.left)),
                Step::arch(corners[2], corners[3], inner),
            );
            let ribbon = Path::new([
                Step::Move(corners[0]),
                over,
                Step::Line(corners[2]),
                back,
                Step::Close,
            ]);
            scene.add_pointable(
                ribbon.filled(entry.ink()).opacity(shade(entry.identity()) * self.opacity),
                Target::Entry(*selection),
            );
        }
        scene.add_pointable(self.line(Path::arch(from, to, top)), Target::Entry(*selection));

        // The label hangs inside a tall arch, and sits on a low one.
        let inward =
            10f32.copysign(base - tip) * if (top - start).abs() > 28.0 { 1.0 } else { -1.0 };
        (*is_selected || is_wide && self.is_prominent && to.0 - from.0 > 70.0).then(|| {
            let mut text = in_units(entry.columns() as usize, self.input);
            text.extend(entry.identity().map(|it| format!(" · {}%", it.floor() as u32)));
            let label = Label::new(text, (from.0.midpoint(to.0), top + inward), 11.0, entry.ink());
            label.aligned(Align::Middle).in_font(Font::Bold)
        })
    }

    /// An arrow from the bar of copy `from` towards `copy`.
    fn point_to(
        &self,
        scene: &mut Scene,
        copy: usize,
        from: usize,
        bar: Rect,
    ) -> Option<(Label, Option<Target>)> {
        let Placed { entry, selection, .. } = *self.placed;
        let (direction, align) = if copy < from { (-1.0, Align::End) } else { (1.0, Align::Start) };
        let (foot, target) = (self.foot(bar), Target::Copy(selection, copy));
        // Neighbours get different heights, so that their arrows can be told apart.
        let (rise, run) = if self.is_crowded && !self.is_prominent {
            (8f32.copysign(self.side.tip - foot.1), 9.0)
        } else {
            ((self.side.tip - foot.1) * (0.3 + 0.14 * (selection.entry % 5) as f32), 30.0)
        };
        let (x, y) = ((foot.0 + run * direction).min(self.scale.to - 2.0).max(2.0), foot.1 + rise);
        scene.add_pointable(
            self.line(Path::new([Step::Move(foot), Step::Curve((foot.0, y), (foot.0, y), (x, y))])),
            target,
        );
        let head = Path::polygon([
            (x + 2.0 * direction, y),
            (x - 6.0 * direction, y - 4.0),
            (x - 6.0 * direction, y + 4.0),
        ]);
        scene.add_pointable(head.filled(entry.ink()).opacity(self.opacity), target);

        let [here, there] = entry.counterpart(from, copy, self.scale.view.touched())?;
        let distance = here.abs_diff(there);
        let text = match distance {
            ..10_000 => format!("{} away", in_units(distance, self.input)),
            _ => format!(
                "{} away",
                rounded(distance, distance / 10, self.input.alphabet == Alphabet::Dna)
            ),
        };
        self.is_prominent.then(|| {
            (
                Label::new(text, (x + 5.0 * direction, y), 11.0, entry.ink()).aligned(align),
                Some(target),
            )
        })
    }
}
