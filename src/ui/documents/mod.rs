//! A calculator's documents: `view=sheet` and `view=questionnaire`.

mod choice;
mod contact;
mod inputs;
mod part;
mod questionnaire;
mod request;
mod sheet;
mod train;

pub(super) use contact::Contact;

use crate::duty::{Kind, excerpt};
use crate::text::{document, screen::documents as text, screen::results};
use crate::ui::view::ported::queries;
use crate::ui::view::prelude::*;
use leptos::prelude::window;
use wasm_bindgen::JsCast;

const SHEET: &str = "sheet";
const QUESTIONNAIRE: &str = "questionnaire";

/// The settings that head a document.
pub(super) const TITLE_BLOCK: [(&str, Text); 2] = [("project", document::PROJECT), ("tag", document::TAG)];

/// The document that `view`, one of [`VIEWS`], names.
pub(super) fn document(session: Session, contact: Contact, view: &str) -> View {
    match view {
        SHEET => sheet::page(session, contact),
        _ if session.kind == Kind::DriveTrain => train::requests(session),
        _ => questionnaire::page(session, contact),
    }
}

/// The ways to both documents, for the answer of one series. A `part=` in the address stays.
pub(super) fn links(session: Session, series: &str) -> Vec<View> {
    if session.shell.embedded {
        return Vec::new();
    }
    // Encoded once for both, since every card does this on every keystroke.
    let address = session.address().with("pick", series).with("view", "").fragment();
    let link = |view, label: Text| {
        el("a").attr("href", [&address, "&view=", view].concat()).attr("data-look", "plain").child(label)
    };
    vec![link(SHEET, text::SHEET), link(QUESTIONNAIRE, results::REQUEST_A_QUOTE)]
}

/// The way back, the title, and the way to the `other` document.
fn top_bar(session: Session, title: Arg, other: (&'static str, Text)) -> View {
    let links = live(move || {
        let address = session.address();
        el("div.bar")
            .child(link_to(&address.clone().with("view", "").with("pick", ""), text::BACK))
            .child(link_to(&address.with("view", other.0), other.1))
    });
    el("div").child(links).child(el("h1").attr("tabindex", "-1").child(title)).child(queries(session))
}

/// The link that was followed is gone, so the focus starts again from the title.
fn page(name: &'static str) -> View {
    el("div.document").attr("data-view", name).after_render(|page| {
        let title = page.query_selector("h1").ok().flatten();
        browser::next_frame(move || _ = title.map(|title| title.unchecked_into::<web_sys::HtmlElement>().focus()));
    })
}

fn print_button() -> View {
    primary_button(text::PRINT, |_| _ = window().print())
}

/// The project and the tag are kept in the address.
fn title_fields(session: Session) -> View {
    el("div.fields").children(TITLE_BLOCK.map(|(key, label)| {
        live(move || {
            let input = el("input").attr("type", "text").attr("id", key).attr("name", key);
            let input = input.prop("value", session.setting(key).unwrap_or_default());
            let store = move |event| session.change_setting(key, &browser::target_value(&event));
            el("div.field wide").child(el("label").attr("for", key).child(label)).child(input.on("input", store))
        })
    }))
}

pub(super) fn today() -> Arg {
    let now = js_sys::Date::new_0();
    let [year, month, day] = [now.get_full_year(), now.get_month() + 1, now.get_date()]
        .map(|number| [if number < 10 { "0" } else { "" }, &number.to_string()].concat());
    document::date(year, month, day).into()
}

/// The project, the tag and today's date.
fn heading_lines(session: Session) -> Vec<(Text, Option<Arg>)> {
    let stated = TITLE_BLOCK.iter().map(|(key, label)| (*label, session.setting(key).map(Arg::from)));
    stated.chain([(document::DATE, Some(today()))]).collect()
}

/// Names the document at the foot of each printed page, where only CSS can write.
fn set_page_footer(session: Session, subject: Arg) {
    let parts = heading_lines(session).into_iter().filter_map(|(_, value)| value).chain([subject]);
    let parts: Vec<_> = parts.map(|part| excerpt(&part.render(session.shell.format.get()))).collect();
    let quoted = parts.join(" · ").replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"");
    let root = window().document().and_then(|page| page.document_element());
    if let Some(root) = root.map(JsCast::unchecked_into::<web_sys::HtmlElement>) {
        _ = root.style().set_property("--document-name", &["\"", &quoted, "\""].concat());
    }
}

fn section(title: impl Into<View>, content: View) -> View {
    el("section").child(el("h3").child(title)).child(content)
}

fn list(items: Vec<Arg>) -> View {
    el("ul.notes").children(items.into_iter().map(|item| el("li").child(item)))
}
