//! `#/embed`: builds the snippet for another site, beside the real element that it describes.

mod settings;

use crate::duty::Kind;
use crate::project::{ACCENT, Snippet};
use crate::text::screen::{embed as text, results};
use crate::ui::view::browser::copy_button;
use crate::ui::view::prelude::*;
use js_sys::{JSON, Reflect};
use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{CustomEvent, Event, HtmlElement};

pub(super) const ROUTE: &str = "embed";

/// The settings are the pairs of the page's own address.
#[derive(Clone, Copy)]
struct Builder(RwSignal<Link>);

impl Builder {
    fn get(self, key: &str) -> String {
        self.0.with(|link| link.get(key).unwrap_or_default().to_owned())
    }

    fn set(self, key: &str, value: &str) {
        self.0.update(|link| *link = link.clone().with(key, value));
    }

    fn kind(self) -> Kind {
        Kind::from_id(&self.get("kind")).unwrap_or(Kind::Backstop)
    }

    fn site(self) -> Option<String> {
        self.0.with(|link| Snippet(link).site(&own_address()))
    }
}

pub(super) fn page(shell: Shell) -> View {
    let builder = Builder(RwSignal::default());
    browser::effect(move || {
        builder.0.set(Link { route: ROUTE.to_owned(), ..shell.link.get() });
        untrack(|| builder.set("kind", builder.kind().id()));
    });
    shell.keep_address(move || builder.0.get());
    let settings = el("section.panel padded stack")
        .child(el("h1.title").child(text::EMBED))
        .child(live(move || settings::settings(builder)));
    el("div.calculator builder")
        .child(settings)
        .child(el("div.stack").child(live(move || code(builder))).child(preview(shell, builder)))
}

fn own_address() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

/// None while a setting is wrong.
fn html(builder: Builder) -> Option<String> {
    let (site, link) = (builder.site().filter(|_| settings::are_valid(builder))?, builder.0.get());
    let snippet = Snippet(&link);
    Some(if link.get("form") == Some("iframe") { snippet.iframe_form(&site) } else { snippet.script_form(&site) })
}

fn code(builder: Builder) -> View {
    let Some(code) = html(builder) else { return notice("fail").child(results::NO_ANSWER_YET) };
    let copy = copy_button(move || untrack(|| html(builder)).unwrap_or_default());
    el("section.panel padded stack")
        .child(el("div.bar").child(el("h2").child(text::CODE)).child(copy))
        .child(el("pre.snippet").child(code))
        .maybe((builder.get("form") == "iframe").then(|| el("p.quiet").child(text::IFRAME_HELP)))
}

fn preview(shell: Shell, builder: Builder) -> View {
    // The JSON of the duty in the preview; none while its form has a problem.
    let typed = RwSignal::new(None);
    let keep_duty = live(move || {
        let keep = quiet_button(text::KEEP_DUTY, move |_| {
            typed.get_untracked().into_iter().for_each(|duty: String| builder.set("duty", &duty));
        });
        let drop = quiet_button(text::DROP_DUTY, move |_| builder.set("duty", ""));
        el("div.actions").maybe((!builder.get("duty").is_empty()).then_some(drop)).child(keep.attr_if(
            typed.with(Option::is_none),
            "disabled",
            "",
        ))
    });
    let element = live(move || {
        let link = builder.0.get();
        let link = if link.get("language").is_some() {
            link
        } else {
            link.with("language", shell.format.get().locale.language().tag())
        };
        let (snippet, bare) = (Snippet(&link), el("shaftwise-selector"));
        let accent = snippet.accent().unwrap_or_default().to_owned();
        let element =
            snippet.attributes().into_iter().fold(bare, |element, (name, value)| element.attr(name, value.to_owned()));
        element
            .on("shaftwise-result", move |event| typed.set(duty_of(&event)))
            .on("shaftwise-invalid", move |_| typed.set(None))
            .after_render(move |element| {
                _ = element.unchecked_ref::<HtmlElement>().style().set_property(ACCENT, &accent)
            })
    });
    el("section.stack")
        .child(el("div.bar").child(el("h2").child(text::PREVIEW)).child(keep_duty))
        .child(el("div.preview").child(element))
        .child(el("script").attr("type", "module").attr("src", "embed.js"))
}

fn duty_of(result: &Event) -> Option<String> {
    JSON::stringify(&Reflect::get(&result.unchecked_ref::<CustomEvent>().detail(), &"duty".into()).ok()?)
        .ok()?
        .as_string()
}
