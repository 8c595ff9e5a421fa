//! What the documents have around their content.

use super::title_block::TitleField;
use crate::duty::excerpt;
use crate::text::screen::report::FITTERS_CARD;
use crate::text::screen::results::REQUEST_A_QUOTE;
use crate::text::{document, screen::documents as text};
use crate::ui::calculator::Queries;
use crate::ui::prelude::*;
use wasm_bindgen::JsCast;

const DOCUMENTS: [(&str, Text); 3] =
    [(links::SHEET, text::SHEET), (links::CARD, FITTERS_CARD), (links::QUESTIONNAIRE, REQUEST_A_QUOTE)];

/// The settings that head a document.
const TITLE_BLOCK: [(&str, Text); 2] = [("project", document::PROJECT), ("tag", document::TAG)];

/// The way back, the ways to the other documents, and the title.
#[component]
pub(super) fn DocumentPage(view: &'static str, #[prop(into)] title: Arg, children: Children) -> impl IntoView {
    let (session, heading) = (use_session(), NodeRef::new());
    // The link that was followed is gone.
    browser::focus_on_mount(heading);
    let whole = move || match session.setting("position") {
        Some(_) => session.address().with("position", "").with("pick", ""),
        None => session.address(),
    };
    let others = DOCUMENTS.into_iter().filter(move |(other, _)| *other != view);
    let way_to = move |(other, title): (&'static str, Text)| {
        view! { <LinkTo link=move || whole().with("view", other)>{title}</LinkTo> }
    };
    view! {
        <div class="document" data-view=view>
            <div>
                <div class="bar">
                    <LinkTo link=move || whole().with("view", "").with("pick", "")>{text::BACK}</LinkTo>
                    <div class="actions">{others.map(way_to).collect_view()}</div>
                </div>
                <h1 tabindex="-1" node_ref=heading>{title}</h1>
                <Queries />
            </div>
            {children()}
        </div>
    }
}

#[component]
pub(crate) fn PrintButton() -> impl IntoView {
    view! { <Button look="primary" on_click=|| _ = window().print()>{text::PRINT}</Button> }
}

/// The machine's project and tag.
#[component]
pub(super) fn TitleFields() -> impl IntoView {
    view! { <div class="fields">{TITLE_BLOCK.map(|(key, label)| setting_field(key.to_owned(), label)).into_iter().collect_view()}</div> }
}

pub(super) fn setting_field(key: String, label: Text) -> AnyView {
    let (session, name, key) = (use_session(), key.clone(), StoredValue::new(key));
    let value = Signal::derive(move || key.with_value(|key| session.setting(key)).unwrap_or_default());
    let on_input = move |typed: String| key.with_value(|key| session.change_setting(key, &typed));
    view! { <TitleField name label value on_input /> }.into_any()
}

pub(crate) fn today() -> Arg {
    browser::today().shown()
}

/// The project, the tag and today's date.
pub(super) fn heading_lines(session: Session) -> Vec<(Text, Option<Arg>)> {
    let stated = TITLE_BLOCK.iter().map(|(key, label)| (*label, session.setting(key).map(Arg::from)));
    stated.chain([(document::DATE, Some(today()))]).collect()
}

pub(super) fn keep_page_footer(session: Session, subject: impl Fn() -> Arg + 'static) {
    name_pages(move || heading_lines(session).into_iter().filter_map(|(_, value)| value).chain([subject()]).collect());
}

/// Names the document at the foot of each printed page, where only CSS can write.
pub(crate) fn name_pages(parts: impl Fn() -> Vec<Arg> + 'static) {
    let format = use_shell().format;
    browser::effect_now(move || {
        let parts: Vec<_> = parts().iter().map(|part| excerpt(&part.render(format.get()))).collect();
        let quoted = parts.join(" · ").replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"");
        if let Some(root) = document().document_element().map(JsCast::unchecked_into::<web_sys::HtmlElement>) {
            _ = web_sys::HtmlElement::style(&root).set_property("--document-name", &["\"", &quoted, "\""].concat());
        }
    });
}

#[component]
pub(crate) fn Section(title: Text, children: Children) -> impl IntoView {
    view! { <section><h3>{title}</h3>{children()}</section> }
}

#[component]
pub(super) fn Lines(lines: Vec<Arg>) -> impl IntoView {
    view! { <ul class="notes">{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
}
