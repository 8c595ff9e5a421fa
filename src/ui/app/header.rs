//! The top and the bottom of every page.

use super::pages::{PAGES, Place};
use super::preferences;
use crate::duty::Kind;
use crate::select::series_of;
use crate::text::screen::frame as text;
use crate::ui::prelude::*;
use crate::units::{Format, Locale, UnitSystem};

#[component]
pub(super) fn Header() -> impl IntoView {
    // Whole machines come before single parts.
    let (machines, parts): (Vec<Kind>, Vec<Kind>) =
        Kind::ALL.iter().partition(|kind| series_of(use_catalog(), **kind).is_empty());
    let calculators =
        machines.into_iter().chain(parts).map(|kind| view! { <Tab route=kind.id() title=kind.form().title /> });
    view! {
        <header class="top">
            <a class="brand" href="#/">"Shaftwise"</a>
            <nav aria-label=text::NAVIGATION>
                {calculators.collect::<Vec<_>>()}
                <span class="divider"></span>
                {tabs(Place::Navigation)}
            </nav>
            <div class="switches">{tabs(Place::Corner)}<LanguageMenu /><UnitSwitch /></div>
        </header>
    }
}

#[component]
pub(super) fn Footer() -> impl IntoView {
    view! { <footer><p>{text::DISCLAIMER}</p>{tabs(Place::Footer)}</footer> }
}

fn tabs(place: Place) -> impl IntoView {
    let pages = PAGES.iter().filter(|page| page.place == place);
    pages.map(|page| view! { <Tab route=page.route title=page.title /> }).collect::<Vec<_>>()
}

#[component]
fn Tab(route: &'static str, title: Text) -> impl IntoView {
    let shell = use_shell();
    let current = move || shell.link.with(|link| link.route == route).then_some("page");
    view! { <a href=Link::to(route).fragment() aria-current=current>{title}</a> }
}

/// Closed, it shows only the language's code.
#[component]
fn LanguageMenu() -> impl IntoView {
    let shell = use_shell();
    let language = move || shell.format.get().locale.language();
    let options = Locale::LANGUAGES.map(|it| (it.tag().to_owned(), Arg::from(it.name()))).to_vec();
    let choose = move |tag: String| preferences::choose_language(shell, Locale::from_tag(&tag).unwrap_or_default());
    view! {
        <div class="language" data-chosen=move || language().subtag()>
            <Dropdown
                options
                value=move || language().tag().to_owned()
                on_change=choose
                attr:name="lang"
                attr:aria-label=text::LANGUAGE
            />
        </div>
    }
}

#[component]
fn UnitSwitch() -> impl IntoView {
    let shell = use_shell();
    let choice = move |short: &'static str, name: Text, units: UnitSystem| {
        let choose = move || preferences::choose(shell, Format { units, ..shell.format.get_untracked() });
        let is_pressed = move || if shell.format.get().units == units { "true" } else { "false" };
        view! { <Button on_click=choose attr:title=name attr:aria-pressed=is_pressed>{short}</Button> }
    };
    view! {
        <div class="switch" role="group" aria-label=text::UNITS>
            {choice("SI", text::METRIC_UNITS, UnitSystem::Metric)}
            {choice("US", text::US_UNITS, UnitSystem::Us)}
        </div>
    }
}
