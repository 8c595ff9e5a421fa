//! The language and units that the user chose, which outlast the visit. A link's do not.

use crate::ui::prelude::*;
use crate::units::{Format, Locale};

/// Holds the query of a link, such as `lang=pt-BR&units=metric`.
const KEY: &str = "shaftwise.preferences";

/// Those of the browser's language, until a choice is made.
pub(super) fn format() -> Format {
    let locale = window().navigator().language().and_then(|tag| Locale::from_tag(&tag)).unwrap_or_default();
    let stored = browser::storage().and_then(|storage| storage.get_item(KEY).ok().flatten());
    Link::parse(&["?", &stored.unwrap_or_default()].concat()).format(locale.into())
}

pub(super) fn choose(shell: Shell, format: Format) {
    shell.format.set(format);
    let fragment = Link::default().with_format(format).fragment();
    browser::storage().map(|storage| storage.set_item(KEY, fragment.trim_start_matches("#/?")));
}
