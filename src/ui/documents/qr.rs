//! An address as a QR code.

use crate::text::screen::report as text;
use crate::ui::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// The standard's blank margin, in modules.
const QUIET_ZONE: i32 = 4;
/// What a phone reads from an office printer's page.
const LEAST_MODULE_MM: f64 = 0.35;
const LEAST_SIDE_MM: f64 = 32.0;

/// It is also a link. A longer address makes it larger, and not finer.
#[component]
pub(super) fn QrLink(#[prop(into)] address: Signal<String>) -> impl IntoView {
    move || {
        let address = address.get();
        let Ok(code) = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low) else {
            return view! { <p class="qr quiet">{text::TOO_LONG_FOR_QR}</p> }.into_any();
        };
        let side = code.size() + 2 * QUIET_ZONE;
        let width = format!("{:.1}mm", LEAST_SIDE_MM.max(LEAST_MODULE_MM * f64::from(side)));
        view! {
            <a class="qr" href=address style:width=width>
                <svg viewBox=format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}") aria-hidden="true"><path d=outline(&code) /></svg>
                {text::SCAN}
            </a>
        }
        .into_any()
    }
}

/// A rectangle for each run of dark modules.
fn outline(code: &QrCode) -> String {
    let columns: Vec<_> = (0..code.size()).collect();
    let mut path = String::new();
    for y in 0..code.size() {
        let runs = columns.chunk_by(|a, b| code.get_module(*a, y) == code.get_module(*b, y));
        let dark = runs.filter(|run| code.get_module(run[0], y));
        path.extend(dark.map(|run| format!("M{} {y}h{length}v1h-{length}z", run[0], length = run.len())));
    }
    path
}
