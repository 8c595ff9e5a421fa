//! The least that this kind of app can be: one Leptos field and one plotters chart. `make bench` measures against it.

use leptos::html::Canvas;
use leptos::prelude::*;
use plotters::prelude::*;
use plotters_canvas::CanvasBackend;

fn draw(canvas: web_sys::HtmlCanvasElement, power_kw: f64) -> Option<()> {
    let area = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
    area.fill(&WHITE).ok()?;
    let mut builder = ChartBuilder::on(&area);
    builder.x_label_area_size(30).y_label_area_size(60);
    let mut chart = builder.build_cartesian_2d(20.0..200.0, 0.0..100_000.0).ok()?;
    chart.configure_mesh().draw().ok()?;
    let curve: Vec<_> = (20..200).map(f64::from).map(|speed| (speed, 9550.0 * power_kw / speed)).collect();
    chart.draw_series([PathElement::new(curve, BLUE)]).ok().map(drop)
}

fn main() {
    mount_to_body(|| {
        let power_kw = RwSignal::new(150.0);
        let canvas = NodeRef::<Canvas>::new();
        Effect::new(move || _ = canvas.get().and_then(|canvas| draw(canvas, power_kw.get())));
        view! {
            <input value="150" on:input=move |event| power_kw.set(event_target_value(&event).parse().unwrap_or(0.0)) />
            <output data-part="">{move || 9550.0 * power_kw.get() / 55.0}</output>
            <canvas node_ref=canvas width="340" height="240" />
        }
    });
}
