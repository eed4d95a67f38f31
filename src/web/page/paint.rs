//! Draws a scene on a canvas, or saves it as a picture.

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Blob, CanvasRenderingContext2d as Context, HtmlCanvasElement};

use super::browser;
use crate::plot::{Align, Font, Ink, Label, Path, Scene, Shape, Step, Theme, svg};

/// `density` is the number of device pixels to one of the scene's.
pub(super) fn paint(canvas: &HtmlCanvasElement, scene: &Scene, theme: Theme, density: f64) {
    let [width, height] =
        [scene.width, scene.height].map(|length| (f64::from(length) * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let Ok(Some(context)) = canvas.get_context("2d") else { return };
    let context: Context = context.unchecked_into();
    let _ = context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0);
    context.set_global_alpha(1.0);
    context.set_line_join("round");
    context.set_fill_style_str(Ink::Paper.color(theme));
    context.fill_rect(0.0, 0.0, f64::from(scene.width) + 1.0, f64::from(scene.height) + 1.0);
    let mut font = None;
    for shape in &scene.shapes {
        match shape {
            Shape::Path(path) => paint_path(&context, path, theme),
            Shape::Label(label) => paint_label(&context, label, theme, &mut font),
        }
    }
}

fn paint_path(context: &Context, path: &Path, theme: Theme) {
    context.begin_path();
    for &step in &path.steps {
        match step {
            Step::Move((x, y)) => context.move_to(x.into(), y.into()),
            Step::Line((x, y)) => context.line_to(x.into(), y.into()),
            Step::Curve(a, b, to) => context.bezier_curve_to(
                a.0.into(),
                a.1.into(),
                b.0.into(),
                b.1.into(),
                to.0.into(),
                to.1.into(),
            ),
            Step::Rect(it) => {
                context.rect(it.left.into(), it.top.into(), it.width().into(), it.height().into())
            }
            Step::Close => context.close_path(),
        }
    }
    context.set_global_alpha((1.0 - path.fade).into());
    if let Some(ink) = path.fill {
        context.set_fill_style_str(ink.color(theme));
        context.fill();
    }
    if let Some((ink, width)) = path.stroke {
        context.set_stroke_style_str(ink.color(theme));
        context.set_line_width(width.into());
        if path.is_dashed {
            let _ = context.set_line_dash(&js_sys::Array::of2(&4.into(), &3.into()));
        }
        context.stroke();
        if path.is_dashed {
            let _ = context.set_line_dash(&js_sys::Array::new());
        }
    }
}

/// Setting a font is slow, so `current` remembers the last.
fn paint_label(context: &Context, label: &Label, theme: Theme, current: &mut Option<(Font, f32)>) {
    if current.replace((label.font, label.size)) != Some((label.font, label.size)) {
        let weight = if label.font == Font::Bold { "bold " } else { "" };
        context.set_font(&format!(
            "{weight}{}px {}",
            label.size.round() as u32,
            label.font.family()
        ));
    }
    context.set_text_align(match label.align {
        Align::Start => "left",
        Align::Middle => "center",
        Align::End => "right",
    });
    context.set_global_alpha(1.0);
    context.set_fill_style_str(label.ink.color(theme));
    let _ = context.fill_text(&label.text, label.at.0.into(), label.baseline().into());
}

pub(super) fn download_svg(name: &str, scene: &Scene, theme: Theme) {
    browser::download(
        &format!("{name}.svg"),
        &browser::blob_of_bytes(svg::document(scene, theme).as_bytes(), "image/svg+xml"),
    );
}

pub(super) fn download_png(name: &str, scene: &Scene, theme: Theme) {
    const PRINT_DENSITY: f64 = 3.0;
    let Ok(canvas) = gloo::utils::document().create_element("canvas") else { return };
    let (canvas, name): (HtmlCanvasElement, _) = (canvas.unchecked_into(), format!("{name}.png"));
    paint(&canvas, scene, theme, PRINT_DENSITY);
    let save = Closure::once_into_js(move |blob: Option<Blob>| {
        blob.iter().for_each(|blob| browser::download(&name, blob))
    });
    let _ = canvas.to_blob(save.unchecked_ref());
}
