//! The reader's questions, and the controls that correct how the list is read.

use super::data::Data;
use super::store::{self, Slot};
use crate::ui::view::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

pub(super) fn setup(open: RwSignal<Vec<String>>) -> View {
    let setup = store::get(Slot::Setup);
    let sentences = |key: &str, tone| {
        let items = setup.list(key);
        let list = el("ul").children(items.iter().map(|item| el("li").child(item.words())));
        (!items.is_empty()).then(|| notice(tone).child(list))
    };
    let group = |group: &Data| {
        let title =
            el("span").child(el("b").child(group.text("title"))).child(el("span.quiet").child(group.text("brief")));
        fold(open, group.text("id"), title, &|| {
            el("div.fields").children(group.list("controls").iter().map(|it| control(it, "change")))
        })
    };
    el("div.stack")
        .child(el("div.stack").attr("role", "status").children(sentences("questions", "consult")))
        .child(el("div.setup panel").children(setup.list("groups").iter().map(group)))
        .maybe(sentences("remarks", "info"))
}

/// A text box answers on `event`.
pub(super) fn control(data: &Data, event: &'static str) -> View {
    let (id, unit, tone) =
        (["list-", &data.text("name")].concat().replace(' ', "_"), data.get("unit"), data.text("tone"));
    let help = [&id, "-help"].concat();
    let main = input(data, event).attr("id", id.clone()).attr("aria-describedby", help.clone());
    let line = el("div.pair")
        .child(main.attr_if(tone == "fail", "aria-invalid", "true"))
        .maybe(unit.is_some().then(|| input(&unit, event).attr("aria-label", unit.text("label"))));
    el("div.field")
        .child(el("label").attr("for", id).child(data.text("label")))
        .child(line)
        .child(el("p.help").attr("id", help).attr_if(tone == "fail", "role", "alert").child(data.text("help")))
        .attr("data-tone", tone)
}

fn input(data: &Data, event: &'static str) -> View {
    let (name, value, options) = (data.text("name"), data.text("value"), data.list("options"));
    let input = if options.is_empty() {
        el("input")
            .attr("type", "text")
            .attr("placeholder", data.text("placeholder"))
            .on(event, move |event| store::answer(&name, &browser::target_value(&event)))
            .after_render(move |input| {
                // The worker's echo may be a few keystrokes behind.
                if !input.matches(":focus").unwrap_or_default() {
                    input.unchecked_ref::<HtmlInputElement>().set_value(&value);
                }
            })
    } else {
        let options = options.iter().map(|option| (option.text("0"), option.text("1").into())).collect();
        dropdown(options, &value, move |value| store::answer(&name, &value))
    };
    input.attr("name", data.text("name"))
}
