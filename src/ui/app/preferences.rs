//! The language and units that the user chose, which outlast the visit. A link's do not.

use crate::js::language;
use crate::text::{is_loaded, screen::frame as text};
use crate::ui::prelude::*;
use crate::units::{Format, Locale};

/// Holds the query of a link, such as `lang=pt-BR&units=metric`.
const KEY: &str = "shaftwise.preferences";

/// Those of the browser's language, until a choice is made.
pub(super) fn format() -> Format {
    let stored = browser::storage().and_then(|storage| storage.get_item(KEY).ok().flatten());
    Link::parse(&["?", &stored.unwrap_or_default()].concat()).format(language::preferred().into())
}

/// Once its words have come, or have failed to.
pub(super) fn choose_language(shell: Shell, locale: Locale) {
    language::switch(locale, move |locale| choose(shell, Format { locale, ..shell.format.get_untracked() }));
}

pub(super) fn choose(shell: Shell, format: Format) {
    shell.format.set(format);
    let fragment = Link::default().with_format(format).fragment();
    browser::storage().map(|storage| storage.set_item(KEY, fragment.trim_start_matches("#/?")));
}

/// While the words on show are another language's than the one chosen.
#[component]
pub(super) fn LanguageBanner() -> impl IntoView {
    let shell = use_shell();
    let banner = move |locale: Locale| {
        view! {
            <Notice tone="fail" attr:role="alert">
                <p>{text::language_not_downloaded(locale.name())}</p>
                <Button on_click=move || choose_language(shell, locale)>{text::TRY_AGAIN}</Button>
            </Notice>
        }
    };
    move || Some(shell.format.get().locale).filter(|locale| !is_loaded(*locale)).map(banner)
}
