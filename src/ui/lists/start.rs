//! The ways to bring a list in, and the templates.

use super::data::Data;
use super::store::{self, Slot};
use crate::duty::Kind;
use crate::text::screen::lists as text;
use crate::ui::view::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::Event;

pub(super) fn start() -> View {
    let chooser = el("input.spoken")
        .attr("type", "file")
        .attr("accept", ".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt")
        .on("change", |event| open_first(&event, "target"));
    let drop = el("div.drop")
        .child(el("p").child(text::DROP))
        .child(el("label.chooser").child(chooser).child(text::CHOOSE_FILE))
        .child(quiet_button(text::TRY_EXAMPLE, |_| store::open(JsValue::UNDEFINED, text::EXAMPLE.into())));
    let pasted = || untrack(|| store::get(Slot::Pasted)).words();
    let rows = el("textarea")
        .attr("rows", "5")
        .attr("wrap", "off")
        .prop("value", pasted())
        .on("input", |event| store::set(Slot::Pasted, browser::target_value(&event).into()));
    let read = button(text::READ_ROWS, move |_| store::open(pasted().into(), text::PASTED.into()));
    let paste = el("div.stack panel padded")
        .child(el("label.stack label").child(text::PASTE).child(rows))
        .child(el("div.actions").child(read));
    el("div.stack intake")
        .child(el("h1").child(text::HEADING))
        .child(el("p").child(text::INTRODUCTION))
        .child(live(super::progress))
        .child(drop)
        .child(paste)
        .child(component("templates", templates))
}

fn templates() -> View {
    let kind = RwSignal::new(Kind::Backstop.id().to_owned());
    let kinds = Kind::ALL.iter().filter(|kind| **kind != Kind::DriveTrain);
    let kinds = kinds.map(|kind| (kind.id().to_owned(), kind.form().title.into())).collect();
    let get = |label: &'static str, file_type: &'static str| {
        button(label, move |_| store::work(&["template".into(), kind.get_untracked().into(), file_type.into()]))
    };
    el("div.actions")
        .child(
            el("label.inline")
                .child(text::TEMPLATE)
                .child(dropdown(kinds, Kind::Backstop.id(), move |id| kind.set(id))),
        )
        .child(get("XLSX", "xlsx"))
        .child(get("CSV", "csv"))
}

/// Opens the first file that the event's `holder` has, if any.
pub(super) fn open_first(event: &Event, holder: &str) {
    let holder = Data(event.into()).get(holder);
    let file = holder.get("files").get("0");
    if file.is_some() {
        event.prevent_default();
        store::open(file.0.clone(), file.text("name").into());
        // Or choosing the same file again, once corrected, would not count as a change.
        _ = js_sys::Reflect::set(&holder.0, &"value".into(), &"".into());
    }
}
