//! A scene as a standalone SVG document.

use std::fmt::Write;

use super::{Align, Font, Ink, Label, Path, Point, Scene, Shape, Step, Theme};
use crate::shape::Cell;

/// Printing floats as they are would add 10 kB to the page.
fn tenths(number: f32) -> Cell<'static> {
    Cell::tenths(number.into())
}

pub(crate) fn document(scene: &Scene, theme: Theme) -> String {
    let [width, height] = [scene.width, scene.height].map(|it| it.ceil() as u32);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{}\" stroke-linejoin=\"round\">\n<rect \
         width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        Font::Plain.family(),
        Ink::Paper.color(theme)
    );
    for shape in &scene.shapes {
        // Writing to a string cannot fail.
        let _ = match shape {
            Shape::Path(path) => write_path(&mut out, path, theme),
            Shape::Label(label) => write_label(&mut out, label, theme),
        };
    }
    out + "</svg>\n"
}

fn write_path(out: &mut String, path: &Path, theme: Theme) -> std::fmt::Result {
    out.push_str("<path d=\"");
    let point = |(x, y): Point| format!("{} {}", tenths(x), tenths(y));
    for &step in &path.steps {
        match step {
            Step::Move(to) => write!(out, "M{}", point(to)),
            Step::Line(to) => write!(out, "L{}", point(to)),
            Step::Curve(a, b, to) => write!(out, "C{} {} {}", point(a), point(b), point(to)),
            Step::Rect(it) => {
                let [left, top, right, bottom] = [it.left, it.top, it.right, it.bottom].map(tenths);
                write!(out, "M{left} {top}H{right}V{bottom}H{left}Z")
            }
            Step::Close => write!(out, "Z"),
        }?;
    }
    write!(out, "\" fill=\"{}\"", path.fill.map_or("none", |ink| ink.color(theme)))?;
    if let Some((ink, width)) = path.stroke {
        write!(out, " stroke=\"{}\" stroke-width=\"{}\"", ink.color(theme), tenths(width))?;
    }
    if path.is_dashed {
        out.push_str(" stroke-dasharray=\"4 3\"");
    }
    if path.fade > 0.0 {
        let hundredths = (100.0 * (1.0 - path.fade)).round() as u32;
        write!(out, " opacity=\"{}.{:02}\"", hundredths / 100, hundredths % 100)?;
    }
    writeln!(out, "/>")
}

fn write_label(out: &mut String, label: &Label, theme: Theme) -> std::fmt::Result {
    let [x, y, size] = [label.at.0, label.baseline(), label.size].map(tenths);
    write!(
        out,
        "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" fill=\"{}\"",
        label.ink.color(theme)
    )?;
    match label.font {
        Font::Plain => {}
        Font::Bold => out.push_str(" font-weight=\"bold\""),
        Font::Mono => write!(out, " font-family=\"{}\"", Font::Mono.family())?,
    }
    out.push_str(match label.align {
        Align::Start => ">",
        Align::Middle => " text-anchor=\"middle\">",
        Align::End => " text-anchor=\"end\">",
    });
    for character in label.text.chars() {
        match character {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            // XML has no way to write these.
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => out.push('\u{fffd}'),
            _ => out.push(character),
        }
    }
    writeln!(out, "</text>")
}
