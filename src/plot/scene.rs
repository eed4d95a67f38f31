//! A picture as a list of paths and labels, with the places in it that answer to a pointer.

use serde::{Deserialize, Serialize};

use super::Selection;
use super::palette::Ink;
use crate::bounds::Bounded;
use crate::sequence::wording::visible;

pub(crate) type Point = (f32, f32);

/// How near a pointer must come to a thin mark.
const REACH: f32 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rect {
    pub(crate) left: f32,
    pub(crate) top: f32,
    pub(crate) right: f32,
    pub(crate) bottom: f32,
}

impl Rect {
    /// From any two opposite corners.
    pub(crate) fn between(a: Point, b: Point) -> Self {
        Self { left: a.0.min(b.0), top: a.1.min(b.1), right: a.0.max(b.0), bottom: a.1.max(b.1) }
    }

    pub(crate) fn around((x, y): Point, width: f32, height: f32) -> Self {
        Self::between((x - width / 2.0, y - height / 2.0), (x + width / 2.0, y + height / 2.0))
    }

    pub(crate) fn width(self) -> f32 {
        self.right - self.left
    }

    pub(crate) fn height(self) -> f32 {
        self.bottom - self.top
    }

    pub(crate) fn center(self) -> Point {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    fn moved(self, by: impl Fn(Point) -> Point) -> Self {
        Self::between(by((self.left, self.top)), by((self.right, self.bottom)))
    }

    fn distance(self, (x, y): Point) -> f32 {
        (x - x.max(self.left).min(self.right)).hypot(y - y.max(self.top).min(self.bottom))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Step {
    Move(Point),
    Line(Point),
    Curve(Point, Point, Point),
    Rect(Rect),
    Close,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Path {
    pub(crate) steps: Vec<Step>,
    pub(crate) fill: Option<Ink>,
    pub(crate) stroke: Option<(Ink, f32)>,
    pub(crate) is_dashed: bool,
    /// From 0, for solid, to 1.
    pub(crate) fade: f32,
}

impl Path {
    pub(crate) fn new(steps: impl IntoIterator<Item = Step>) -> Self {
        Self { steps: steps.into_iter().collect(), ..Self::default() }
    }

    pub(crate) fn rect(rect: Rect) -> Self {
        Self::new([Step::Rect(rect)])
    }

    pub(crate) fn line(points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(
            points
                .into_iter()
                .enumerate()
                .map(|(index, it)| if index == 0 { Step::Move(it) } else { Step::Line(it) }),
        )
    }

    pub(crate) fn polygon(points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(Self::line(points).steps.into_iter().chain([Step::Close]))
    }

    /// An arch from one point to another that peaks near the height `peak`.
    pub(crate) fn arch(from: Point, to: Point, peak: f32) -> Self {
        Self::new([Step::Move(from), Step::arch(from, to, peak)])
    }

    pub(crate) fn filled(self, ink: Ink) -> Self {
        Self { fill: Some(ink), ..self }
    }

    pub(crate) fn stroked(self, ink: Ink, width: f32) -> Self {
        Self { stroke: Some((ink, width)), ..self }
    }

    pub(crate) fn dashed(self, is_dashed: bool) -> Self {
        Self { is_dashed, ..self }
    }

    pub(crate) fn opacity(self, opacity: f32) -> Self {
        Self { fade: 1.0 - opacity, ..self }
    }

    /// Points along the outline, near enough to each other to measure a pointer against.
    fn outline(&self) -> Vec<Point> {
        let mut points: Vec<Point> = Vec::new();
        for &step in &self.steps {
            match (step, points.last().copied()) {
                (Step::Curve(b, c, d), Some(a)) => points.extend((1..=16u8).map(|index| {
                    let (t, u) = (f32::from(index) / 16.0, 1.0 - f32::from(index) / 16.0);
                    let blend =
                        |a, b, c, d| u * u * u * a + 3.0 * u * t * (u * b + t * c) + t * t * t * d;
                    (blend(a.0, b.0, c.0, d.0), blend(a.1, b.1, c.1, d.1))
                })),
                (Step::Move(point) | Step::Line(point), _) => points.push(point),
                _ => {}
            }
        }
        points
    }

    fn distance(&self, (x, y): Point) -> f32 {
        let points = self.outline();
        let edges = || points.iter().zip(points.iter().skip(1));
        let crossings = edges().filter(|(a, b)| {
            (a.1 > y) != (b.1 > y) && x < a.0 + (y - a.1) / (b.1 - a.1) * (b.0 - a.0)
        });
        let to_edge = |(a, b): (&Point, &Point)| {
            let (dx, dy) = (b.0 - a.0, b.1 - a.1);
            let along = (((x - a.0) * dx + (y - a.1) * dy) / (dx * dx + dy * dy).max(1e-6))
                .bounded(0.0, 1.0);
            (x - a.0 - along * dx).hypot(y - a.1 - along * dy)
        };
        // A filled shape answers inside too, but yields to any line that crosses it.
        let inside =
            if self.fill.is_some() && crossings.count() % 2 == 1 { REACH } else { f32::INFINITY };
        edges().map(to_edge).fold(inside, f32::min)
    }
}

impl Step {
    fn moved(self, by: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Move(to) => Self::Move(by(to)),
            Self::Line(to) => Self::Line(by(to)),
            Self::Curve(a, b, to) => Self::Curve(by(a), by(b), by(to)),
            Self::Rect(rect) => Self::Rect(rect.moved(by)),
            Self::Close => Self::Close,
        }
    }

    pub(crate) fn arch(from: Point, to: Point, peak: f32) -> Self {
        // A cubic curve rises three quarters of the way to its control points.
        let control = (peak - 0.25 * from.1.midpoint(to.1)) / 0.75;
        Self::Curve((from.0, control), (to.0, control), to)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Font {
    Plain,
    Bold,
    Mono,
}

impl Font {
    pub(crate) fn family(self) -> &'static str {
        if self == Self::Mono {
            "ui-monospace, Menlo, Consolas, monospace"
        } else {
            "system-ui, sans-serif"
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Label {
    pub(crate) text: String,
    /// Halfway up the text.
    pub(crate) at: Point,
    pub(crate) size: f32,
    pub(crate) ink: Ink,
    pub(crate) align: Align,
    pub(crate) font: Font,
}

impl Label {
    pub(crate) fn new(text: impl ToString, at: Point, size: f32, ink: Ink) -> Self {
        Self { text: text.to_string(), at, size, ink, align: Align::Start, font: Font::Plain }
    }

    /// One letter of a sequence, centred, with white space made visible.
    pub(crate) fn letter(letter: char, at: Point, size: f32, ink: Ink) -> Self {
        Self::new(visible(letter), at, size, ink).aligned(Align::Middle).in_font(Font::Mono)
    }

    pub(crate) fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub(crate) fn in_font(self, font: Font) -> Self {
        Self { font, ..self }
    }

    pub(crate) fn baseline(&self) -> f32 {
        self.at.1 + 0.35 * self.size
    }

    /// An estimate that suits the widest common fonts.
    pub(crate) fn bounds(&self) -> Rect {
        let per_letter = match self.font {
            Font::Plain => 0.58,
            Font::Mono => 0.61,
            Font::Bold => 0.66,
        };
        let width = self.text.chars().count() as f32 * self.size * per_letter;
        let shift = match self.align {
            Align::Start => 0.5,
            Align::Middle => 0.0,
            Align::End => -0.5,
        };
        Rect::around((self.at.0 + shift * width, self.at.1), width, self.size)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Shape {
    Path(Path),
    Label(Label),
}

impl From<Path> for Shape {
    fn from(path: Path) -> Self {
        Self::Path(path)
    }
}

impl From<Label> for Shape {
    fn from(label: Label) -> Self {
        Self::Label(label)
    }
}

/// What a place in a picture stands for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Target {
    Entry(Selection),
    /// The way to one of an entry's copies, which is off screen.
    Copy(Selection, usize),
    Feature(usize),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Area {
    Rect(Rect),
    /// The path of this index.
    Shape(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Scene {
    pub(crate) width: f32,
    pub(crate) height: f32,
    pub(crate) shapes: Vec<Shape>,
    hotspots: Vec<(Area, Target)>,
    /// The labels that later ones must keep clear of.
    #[serde(skip)]
    taken: Vec<Rect>,
}

impl Scene {
    pub(crate) fn new(width: f32, height: f32) -> Self {
        Self { width, height, ..Self::default() }
    }

    pub(crate) fn add(&mut self, shape: impl Into<Shape>) {
        self.shapes.push(shape.into());
    }

    pub(super) fn add_pointable(&mut self, path: Path, target: Target) {
        self.hotspots.push((Area::Shape(self.shapes.len()), target));
        self.add(path);
    }

    pub(super) fn add_hotspot(&mut self, rect: Rect, target: Target) {
        self.hotspots.push((Area::Rect(rect), target));
    }

    /// The same picture with margins of paper, which also cover what hung over its edges.
    pub(crate) fn with_margins(mut self, [left, top, right, bottom]: [f32; 4]) -> Self {
        let by = |(x, y): Point| (x + left, y + top);
        for shape in &mut self.shapes {
            match shape {
                Shape::Path(path) => path.steps.iter_mut().for_each(|it| *it = it.moved(by)),
                Shape::Label(label) => label.at = by(label.at),
            }
        }
        for (area, _) in &mut self.hotspots {
            if let Area::Rect(rect) = area {
                *rect = rect.moved(by);
            }
        }
        self.taken.clear();
        let edge = left + self.width;
        (self.width, self.height) = (edge + right, top + self.height + bottom);
        let sides = [(0.0, left), (edge, self.width)]
            .map(|(from, to)| Step::Rect(Rect::between((from, 0.0), (to, self.height))));
        self.add(Path::new(sides).filled(Ink::Paper));
        self
    }

    pub(crate) fn keep_clear(&mut self, area: Rect) {
        self.taken.push(area);
    }

    /// Adds a label unless it would leave the picture or touch another that was added this way.
    pub(crate) fn add_if_clear(&mut self, label: Label) -> bool {
        let bounds = label.bounds();
        let padded = Rect { left: bounds.left - 3.0, right: bounds.right + 3.0, ..bounds };
        let is_clear = bounds.left >= 0.0
            && bounds.right <= self.width
            && bounds.top >= 0.0
            && !self.taken.iter().any(|it| it.overlaps(padded));
        if is_clear {
            self.taken.push(bounds);
            self.add(label);
        }
        is_clear
    }

    /// As [`add_if_clear`](Self::add_if_clear), on a patch of paper that keeps lines out of the text.
    pub(crate) fn add_backed_if_clear(&mut self, label: Label) -> bool {
        let patch = Path::rect(label.bounds()).filled(Ink::Paper).opacity(0.8);
        let is_clear = self.add_if_clear(label);
        if is_clear {
            self.shapes.insert(self.shapes.len() - 1, patch.into());
        }
        is_clear
    }

    #[cfg(test)]
    pub(crate) fn labels(&self) -> Vec<&Label> {
        self.shapes
            .iter()
            .filter_map(|it| if let Shape::Label(label) = it { Some(label) } else { None })
            .collect()
    }

    /// The nearest target, and of equally near ones the topmost.
    pub(crate) fn target_at(&self, point: Point) -> Option<Target> {
        let distance = |area: &Area| match area {
            Area::Rect(rect) => rect.distance(point),
            Area::Shape(index) => match &self.shapes[*index] {
                Shape::Path(path) => path.distance(point),
                Shape::Label(label) => label.bounds().distance(point),
            },
        };
        let near = self.hotspots.iter().rev().map(|(area, target)| (distance(area), *target));
        near.filter(|it| it.0 <= REACH).min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
    }
}
