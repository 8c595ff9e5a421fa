//! A chart with its title, legend and text equivalent.

use super::lines::{Attention, Lines, Readout};
use crate::catalog::Row;
use crate::chart::{Axis, Chart, Palette, Stroke, Tone, height_of_lines, paint};
use crate::ui::prelude::*;
use crate::units::Format;
use plotters::style::RGBColor;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// In CSS pixels: the text width of A4, and the height that a sheet gives a chart.
const PRINTED_SIZE: [i32; 2] = [686, 220];

#[component]
pub(crate) fn ChartFigure(
    #[prop(into)] chart: Signal<Chart>,
    /// Adds a second canvas for the printer, since one painted for a phone would not fill the page.
    #[prop(optional)]
    printable: bool,
    /// Called with a named size that is pressed, unless it fails.
    #[prop(optional_no_strip)]
    on_choose: Option<Callback<Row>>,
) -> impl IntoView {
    let format = use_shell().format;
    let axis = move |axis: &Axis| match axis.dimension.unit_in(format.get().units).symbol() {
        "" => Arg::from(axis.label),
        unit => Arg::Sentences(vec![axis.label.into(), format!("({unit})").into()]),
    };
    let legend = Memo::new(move |_| chart.with(|it| it.legend.clone()));
    let entry = |(tone, stroke, words): (Tone, Stroke, Arg)| {
        view! { <li data-tone=tone.id() data-stroke=stroke.id()>{words}</li> }
    };
    let height = Memo::new(move |_| chart.with(height_of_lines));
    let has_lines = Memo::new(move |_| height.get().is_some());
    let attention = (!printable).then(Attention::default);
    view! {
        <figure class="chart">
            <figcaption>{move || chart.with(|it| it.title.clone())}</figcaption>
            <Show when=move || !has_lines.get()><p class="axis">{move || chart.with(|it| axis(&it.y))}</p></Show>
            <div class="plot" class:lined=has_lines style:height=move || height.get().map(|it| format!("{it}px"))>
                <Canvas chart />
                {printable.then(|| view! { <Canvas chart size=PRINTED_SIZE /> })}
                <Show when=move || has_lines.get()><Lines chart attention on_choose /></Show>
            </div>
            <p class="axis">{move || chart.with(|it| axis(&it.x))}</p>
            <ul class="legend">{move || legend.get().into_iter().map(entry).collect_view()}</ul>
            {attention.map(|attention| view! { <Readout chart attention /> })}
            <p class="quiet">{move || chart.with(|it| it.summary.clone())}</p>
        </figure>
    }
}

/// Without a `size`, it takes the one it has on screen.
#[component]
fn Canvas(chart: Signal<Chart>, #[prop(optional)] size: Option<[i32; 2]>) -> impl IntoView {
    let (shell, canvas, is_due) = (use_shell(), NodeRef::<html::Canvas>::new(), StoredValue::new(false));
    let paint_latest = move || {
        is_due.try_set_value(false);
        let (canvas, format) = (canvas.try_get_untracked()??, shell.format.try_get_untracked()?);
        chart.try_with_untracked(|chart| repaint(canvas, chart, format, size))?
    };
    Effect::new(move || {
        chart.try_with(|_| ());
        shell.format.track();
        shell.display.track();
        // Once a frame, however many keys were pressed in it.
        if is_due.try_update_value(|is_due| std::mem::replace(is_due, true)) == Some(false) {
            browser::next_frame(move || _ = paint_latest());
        }
    });
    let title = move || chart.with(|it| it.title.clone());
    view! { <canvas role="img" aria-label=title class:for-print=size.is_some() node_ref=canvas></canvas> }
}

fn repaint(canvas: HtmlCanvasElement, chart: &Chart, format: Format, size: Option<[i32; 2]>) -> Option<()> {
    // Two, so that it prints sharply from any screen.
    let density = if size.is_some() { 2.0 } else { window().device_pixel_ratio().max(1.0) };
    let size = size.map(|[width, height]| [width, height_of_lines(chart).map_or(height, |it| it as i32)]);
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
