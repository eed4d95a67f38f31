//! A scene as a standalone SVG document.

use std::fmt::Write;

use super::{Align, Font, Ink, Label, Path, Scene, Shape, Step, Theme};

pub(crate) fn document(scene: &Scene, theme: Theme) -> String {
    let Scene { width, height, .. } = scene;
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
    for step in &path.steps {
        match step {
            Step::Move((x, y)) => write!(out, "M{x:.1} {y:.1}"),
            Step::Line((x, y)) => write!(out, "L{x:.1} {y:.1}"),
            Step::Curve((ax, ay), (bx, by), (x, y)) => {
                write!(out, "C{ax:.1} {ay:.1} {bx:.1} {by:.1} {x:.1} {y:.1}")
            }
            Step::Rect(it) => write!(
                out,
                "M{:.1} {:.1}H{:.1}V{:.1}H{:.1}Z",
                it.left, it.top, it.right, it.bottom, it.left
            ),
            Step::Close => write!(out, "Z"),
        }?;
    }
    write!(out, "\" fill=\"{}\"", path.fill.map_or("none", |ink| ink.color(theme)))?;
    if let Some((ink, width)) = path.stroke {
        write!(out, " stroke=\"{}\" stroke-width=\"{width}\"", ink.color(theme))?;
    }
    if path.is_dashed {
        out.push_str(" stroke-dasharray=\"4 3\"");
    }
    if path.fade > 0.0 {
        write!(out, " opacity=\"{:.2}\"", 1.0 - path.fade)?;
    }
    writeln!(out, "/>")
}

fn write_label(out: &mut String, label: &Label, theme: Theme) -> std::fmt::Result {
    let (x, y, size) = (label.at.0, label.baseline(), label.size);
    write!(
        out,
        "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\" fill=\"{}\"",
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
