//! What both documents have around their content.

use crate::duty::excerpt;
use crate::text::screen::results::REQUEST_A_QUOTE;
use crate::text::{document, screen::documents as text};
use crate::ui::calculator::Queries;
use crate::ui::prelude::*;
use wasm_bindgen::JsCast;

/// The settings that head a document.
const TITLE_BLOCK: [(&str, Text); 2] = [("project", document::PROJECT), ("tag", document::TAG)];

/// The way back, the way to the other document, and the title.
#[component]
pub(super) fn DocumentPage(view: &'static str, #[prop(into)] title: Arg, children: Children) -> impl IntoView {
    let (session, heading) = (use_session(), NodeRef::new());
    // The link that was followed is gone.
    browser::focus_on_mount(heading);
    let (other, other_title) =
        if view == links::SHEET { (links::QUESTIONNAIRE, REQUEST_A_QUOTE) } else { (links::SHEET, text::SHEET) };
    let whole = move || match session.setting("position") {
        Some(_) => session.address().with("position", "").with("pick", ""),
        None => session.address(),
    };
    view! {
        <div class="document" data-view=view>
            <div>
                <div class="bar">
                    <LinkTo link=move || whole().with("view", "").with("pick", "")>{text::BACK}</LinkTo>
                    <LinkTo link=move || whole().with("view", other)>{other_title}</LinkTo>
                </div>
                <h1 tabindex="-1" node_ref=heading>{title}</h1>
                <Queries />
            </div>
            {children()}
        </div>
    }
}

#[component]
pub(super) fn PrintButton() -> impl IntoView {
    view! { <Button look="primary" on_click=|| _ = window().print()>{text::PRINT}</Button> }
}

/// The machine's project and tag.
#[component]
pub(super) fn TitleFields() -> impl IntoView {
    let session = use_session();
    let field = move |(key, label): (&'static str, Text)| {
        view! {
            <div class="field wide">
                <label for=key>{label}</label>
                <input
                    type="text"
                    id=key
                    name=key
                    prop:value=move || session.setting(key).unwrap_or_default()
                    on:input=move |event| session.change_setting(key, &event_target_value(&event))
                />
            </div>
        }
    };
    view! { <div class="fields">{TITLE_BLOCK.map(field).into_iter().collect_view()}</div> }
}

pub(crate) fn today() -> Arg {
    let now = js_sys::Date::new_0();
    let [year, month, day] = [now.get_full_year(), now.get_month() + 1, now.get_date()].map(|it| format!("{it:02}"));
    document::date(year, month, day).into()
}

/// The project, the tag and today's date.
pub(super) fn heading_lines(session: Session) -> Vec<(Text, Option<Arg>)> {
    let stated = TITLE_BLOCK.iter().map(|(key, label)| (*label, session.setting(key).map(Arg::from)));
    stated.chain([(document::DATE, Some(today()))]).collect()
}

/// Names the document at the foot of each printed page, where only CSS can write.
pub(super) fn keep_page_footer(session: Session, subject: impl Fn() -> Arg + 'static) {
    browser::effect_now(move || {
        let parts = heading_lines(session).into_iter().filter_map(|(_, value)| value).chain([subject()]);
        let parts: Vec<_> = parts.map(|part| excerpt(&part.render(session.shell.format.get()))).collect();
        let quoted = parts.join(" · ").replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"");
        if let Some(root) = document().document_element().map(JsCast::unchecked_into::<web_sys::HtmlElement>) {
            _ = web_sys::HtmlElement::style(&root).set_property("--document-name", &["\"", &quoted, "\""].concat());
        }
    });
}

#[component]
pub(super) fn Section(title: Text, children: Children) -> impl IntoView {
    view! { <section><h3>{title}</h3>{children()}</section> }
}

#[component]
pub(super) fn Lines(lines: Vec<Arg>) -> impl IntoView {
    view! { <ul class="notes">{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
}
