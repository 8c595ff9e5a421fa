//! The top and the bottom of every page.

use super::app::{choose_format, choose_language};
use super::pages::{PAGES, Place, route_of};
use super::prelude::*;
use crate::duty::Kind;
use crate::text::screen::frame as text;
use crate::units::{Format, Locale, UnitSystem};

pub(super) fn header(shell: Shell) -> View {
    let brand = el("a.brand").attr("href", "#/").child("Shaftwise");
    el("header.top").child(brand).child(live(move || navigation(shell))).child(live(move || switches(shell)))
}

pub(super) fn footer() -> View {
    let pages = PAGES.iter().filter(|page| page.place == Place::Footer);
    el("footer")
        .child(el("p").child(text::DISCLAIMER))
        .children(pages.map(|page| link_to(&Link::to(page.route), page.title)))
}

fn navigation(shell: Shell) -> View {
    let current = shell.link.with(route_of);
    let calculators = Kind::ALL.iter().map(|kind| (kind.id(), kind.form().title));
    let pages = PAGES.iter().filter(|page| page.place == Place::Navigation).map(|page| (page.route, page.title));
    let tab = |(route, title)| link_to(&Link::to(route), title).attr_if(route == current, "aria-current", "page");
    el("nav").attr("aria-label", text::NAVIGATION).children(calculators.chain(pages).map(tab)).after_render(|nav| {
        // On a phone the tabs scroll sideways, and the current one may be out of sight.
        let nav = nav.clone();
        browser::next_frame(move || {
            if let Ok(Some(tab)) = nav.query_selector("[aria-current]") {
                let left = tab.get_bounding_client_rect().left() as i32;
                nav.set_scroll_left(nav.scroll_left() + left - (nav.client_width() - tab.client_width()) / 2);
            }
        });
    })
}

fn switches(shell: Shell) -> View {
    let now = shell.format.get();
    let choice = |short: &'static str, name: Text, format: Format| {
        button(short, move |_| choose_format(shell, format))
            .attr("title", name)
            .attr("aria-pressed", if format == now { "true" } else { "false" })
    };
    let group = |name: Text| el("div.switch").attr("role", "group").attr("aria-label", name);
    let languages = group(text::LANGUAGE).children(Locale::LANGUAGES.map(|language| {
        button(language.subtag().to_ascii_uppercase(), move |_| choose_language(shell, language))
            .attr("title", language.name())
            .attr("aria-pressed", if language == now.locale.language() { "true" } else { "false" })
    }));
    let units = group(text::UNITS)
        .child(choice("SI", text::METRIC_UNITS, Format { units: UnitSystem::Metric, ..now }))
        .child(choice("US", text::US_UNITS, Format { units: UnitSystem::Us, ..now }));
    el("div.switches").child(languages).child(units)
}
