//! Where a visit begins: at its link, or else where the last visit ended.

use super::pages;
use crate::duty::Kind;
use crate::ui::browser::history;
use crate::ui::prelude::*;
use crate::ui::state::first_format_calculator;

/// Holds a link's fragment.
const KEY: &str = "shaftwise.place";

/// The link in the address bar. One with a duty and no route is a backstop's.
pub(super) fn current_link() -> Link {
    let mut link = Link::parse(&history::fragment());
    if link.route.is_empty() && !without_format(&link).pairs.is_empty() {
        link.route = Kind::Backstop.id().to_owned();
        history::redirect(&link.fragment());
    }
    link
}

/// Turns an address that names no page into that of the last visit. A reload of the start page stays there.
pub(super) fn resume() {
    let link = current_link();
    if link.route.is_empty()
        && !history::is_revisit()
        && let Some(mut place) = last_place().filter(|place| !place.route.is_empty() && pages::exists(place))
    {
        place.pairs.extend(link.pairs);
        history::redirect(&place.fragment());
    }
}

/// On reaching a page and on leaving the app, so that typing costs nothing more.
pub(super) fn remember_place(shell: Shell) {
    let remember = || {
        let place = without_format(&Link::parse(&history::fragment()));
        browser::storage().filter(|_| pages::exists(&place)).map(|storage| storage.set_item(KEY, &place.fragment()));
    };
    Effect::watch(move || shell.link.track(), move |_, _, _| remember(), true);
    for event in ["visibilitychange", "pagehide", "blur"] {
        browser::listen(event, move |_| remember());
    }
}

fn last_place() -> Option<Link> {
    let stored = browser::storage().and_then(|storage| storage.get_item(KEY).ok()?);
    stored.map(|fragment| Link::parse(&fragment)).or_else(|| first_format_calculator().map(|kind| Link::to(kind.id())))
}

/// A link's language and units do not outlast the visit.
fn without_format(link: &Link) -> Link {
    link.clone().with("lang", "").with("units", "")
}
