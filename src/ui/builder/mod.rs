//! `#/embed`: builds the snippet for another site, beside the real element that it describes.

mod guide;
mod preview;
mod settings;

use super::prelude::*;
use crate::duty::Kind;
use crate::project::{Channel, Snippet};
use crate::text::screen::{embed as text, results};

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

    fn is_iframe(self) -> bool {
        self.get("form") == "iframe"
    }

    /// None while a setting is wrong.
    fn html(self) -> Option<String> {
        let (site, link) = (self.site().filter(|_| settings::are_valid(self))?, self.0.get());
        Some(if self.is_iframe() { Snippet(&link).iframe_form(&site) } else { Snippet(&link).script_form(&site) })
    }
}

#[component]
pub(crate) fn BuilderPage() -> impl IntoView {
    let (shell, builder) = (use_shell(), Builder(RwSignal::default()));
    browser::effect_now(move || {
        builder.0.set(Link { route: ROUTE.to_owned(), ..shell.link.get() });
        untrack(|| builder.set("kind", builder.kind().id()));
    });
    if Channel::ALL.iter().all(|channel| untrack(|| builder.get(channel.attribute())).is_empty()) {
        let range = use_range();
        let own = Channel::ALL.into_iter().filter_map(|channel| channel.of(&range.range.company));
        own.for_each(|to| builder.set(to.channel.attribute(), &to.address));
    }
    shell.keep_address(move || builder.0.get());
    view! {
        <div class="calculator builder">
            <section class="panel padded stack"><h1 class="title">{text::EMBED}</h1><settings::Settings builder /></section>
            <div class="stack"><Code builder /><preview::Preview builder /></div>
        </div>
    }
}

#[component]
fn Code(builder: Builder) -> impl IntoView {
    let html = Memo::new(move |_| builder.html());
    view! {
        <Present value=html let:code>
            <section class="panel padded stack">
                <div class="bar"><h2>{text::CODE}</h2><CopyButton content=code /></div>
                <pre class="snippet">{code}</pre>
                <Show when=move || builder.is_iframe()><p class="quiet">{text::IFRAME_HELP}</p></Show>
                <guide::Guide />
            </section>
        </Present>
        <Show when=move || html.with(Option::is_none)><Notice tone="fail">{results::NO_ANSWER_YET}</Notice></Show>
    }
}

fn own_address() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

fn is_same_site(address: &str, other: &str) -> bool {
    let origin = |address| web_sys::Url::new(address).ok().map(|url| url.origin());
    origin(address).is_some() && origin(address) == origin(other)
}
