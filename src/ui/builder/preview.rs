//! The real element, with the attributes that the snippet gives it.

use super::{Builder, is_same_site, own_address};
use crate::project::{ACCENT, ON_ACCENT, Snippet};
use crate::text::screen::embed as text;
use crate::ui::prelude::*;
use js_sys::{JSON, Reflect};
use web_sys::CustomEvent;

const ELEMENT_SCRIPT: &str = "embed.js";

#[component]
pub(super) fn Preview(builder: Builder) -> impl IntoView {
    let format = use_shell().format;
    // The JSON of the duty in the preview; none while its form has a problem.
    let typed = RwSignal::new(None::<String>);
    let keep_duty = move || typed.get_untracked().iter().for_each(|duty| builder.set("duty", duty));
    // A memo each, since setting `duty` again would undo what was typed in the element.
    let attribute = move |name: &'static str| {
        let own = move |(known, value): (&str, &str)| (known == name).then(|| value.to_owned());
        Memo::new(move |_| builder.0.with(|link| Snippet(link).attributes().into_iter().find_map(own)))
    };
    let (language, range) = (attribute("lang"), attribute("range"));
    // This page's policy lets it fetch from no other site.
    let is_out_of_reach = Memo::new(move |_| range.get().is_some_and(|file| !is_same_site(&file, &own_address())));
    view! {
        <section class="stack">
            <div class="bar">
                <h2>{text::PREVIEW}</h2>
                <div class="actions">
                    <Show when=move || !builder.get("duty").is_empty()>
                        <Button look="quiet" on_click=move || builder.set("duty", "")>{text::DROP_DUTY}</Button>
                    </Show>
                    <Button look="quiet" on_click=keep_duty attr:disabled=move || typed.with(Option::is_none)>
                        {text::KEEP_DUTY}
                    </Button>
                </div>
            </div>
            <Show when=move || is_out_of_reach.get()><p class="quiet">{text::PREVIEW_LACKS_RANGE}</p></Show>
            <div class="preview">
                <shaftwise-selector
                    kind=attribute("kind")
                    series=attribute("series")
                    part=attribute("part")
                    lang=move || language.get().unwrap_or(format.get().locale.language().tag().to_owned())
                    units=attribute("units")
                    theme=attribute("theme")
                    duty=attribute("duty")
                    range=move || range.get().filter(|_| !is_out_of_reach.get())
                    quote=attribute("quote")
                    quote-email=attribute("quote-email")
                    quote-whatsapp=attribute("quote-whatsapp")
                    quote-url=attribute("quote-url")
                    style=(ON_ACCENT, move || builder.0.with(|link| Snippet(link).on_accent().map(str::to_owned)))
                    style=(ACCENT, move || builder.0.with(|link| Snippet(link).accent().map(str::to_owned)))
                    on:shaftwise-result=move |event: CustomEvent| _ = typed.try_set(duty_of(&event))
                    on:shaftwise-invalid=move |_: CustomEvent| _ = typed.try_set(None)
                ></shaftwise-selector>
            </div>
            <script type="module" src=ELEMENT_SCRIPT></script>
        </section>
    }
}

fn duty_of(result: &CustomEvent) -> Option<String> {
    JSON::stringify(&Reflect::get(&result.detail(), &"duty".into()).ok()?).ok()?.as_string()
}
