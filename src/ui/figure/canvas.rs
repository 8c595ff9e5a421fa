//! A chart with its title, legend and text equivalent.

use crate::chart::{Axis, Chart, Palette, Tone, paint};
use crate::ui::view::prelude::*;
use crate::units::Format;
use leptos::prelude::window;
use plotters::style::RGBColor;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// In CSS pixels: the text width of A4, and the height that a sheet gives a chart.
const PRINTED_SIZE: [i32; 2] = [686, 220];

/// Call it inside a `live`, which then follows the format and the display.
pub(crate) fn chart(shell: Shell, chart: Chart) -> View {
    figure(shell, chart, None)
}

/// With a second canvas for the printer, since one painted for a phone would not fill the page.
pub(crate) fn printable_chart(shell: Shell, chart: Chart) -> View {
    let printed = canvas(chart.clone(), shell.format.get(), Some(PRINTED_SIZE)).attr("class", "for-print");
    figure(shell, chart, Some(printed))
}

fn figure(shell: Shell, chart: Chart, printed: Option<View>) -> View {
    shell.display.track();
    let format = shell.format.get();
    let axis = |axis: &Axis| match axis.dimension.unit_in(format.units).symbol() {
        "" => el("p.axis").child(axis.label),
        unit => el("p.axis").child(axis.label).child([" (", unit, ")"].concat()),
    };
    let legend = chart.legend.iter().map(|(tone, stroke, words)| {
        el("li").attr("data-tone", tone.id()).attr("data-stroke", stroke.id()).child(words.clone())
    });
    let figure = el("figure.chart").child(el("figcaption").child(chart.title.clone())).child(axis(&chart.y));
    let below = [axis(&chart.x), el("ul.legend").children(legend), el("p.quiet").child(chart.summary.clone())];
    figure.child(canvas(chart, format, None)).maybe(printed).children(below)
}

/// Without a `size`, it takes the one it has on screen.
fn canvas(chart: Chart, format: Format, size: Option<[i32; 2]>) -> View {
    el("canvas").attr("role", "img").attr("aria-label", chart.title.clone()).after_render(move |canvas| {
        let canvas = canvas.clone().unchecked_into();
        browser::next_frame(move || _ = repaint(canvas, &chart, format, size));
    })
}

fn repaint(canvas: HtmlCanvasElement, chart: &Chart, format: Format, size: Option<[i32; 2]>) -> Option<()> {
    // Two, so that it prints sharply from any screen.
    let density = if size.is_some() { 2.0 } else { window().device_pixel_ratio().max(1.0) };
    let size = size.unwrap_or_else(|| [canvas.client_width(), canvas.client_height()]);
    let [width, height] = size.map(|side| (f64::from(side) * density).round() as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    context.clear_rect(0.0, 0.0, width.into(), height.into());
    let palette = palette(&canvas, &context).filter(|_| width > 0 && height > 0)?;
    paint(chart, CanvasBackend::with_canvas_object(canvas)?, density, &palette, format).ok()
}

/// From the style sheet, so that charts follow the theme.
fn palette(canvas: &HtmlCanvasElement, context: &CanvasRenderingContext2d) -> Option<Palette> {
    let style = window().get_computed_style(canvas).ok()??;
    let colour = |name: &str| {
        // The canvas reads any opaque sRGB colour back as #rrggbb.
        context.set_fill_style_str(&style.get_property_value(&["--chart-", name].concat()).unwrap_or_default());
        let hex = js_sys::Reflect::get(context, &"fillStyle".into()).ok().and_then(|style| style.as_string());
        let rgb = hex.and_then(|hex| u32::from_str_radix(hex.strip_prefix('#')?, 16).ok()).unwrap_or(0x0b_6b_cb);
        let [_, red, green, blue] = rgb.to_be_bytes();
        RGBColor(red, green, blue)
    };
    let tones = Tone::ALL.map(|tone| colour(tone.id()));
    Some(Palette { grid: colour("grid"), text: colour("text"), background: colour("background"), tones })
}
