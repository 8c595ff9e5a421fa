//! The controls of the snippet builder.

use super::{Builder, is_same_site, own_address};
use crate::catalog::Table;
use crate::duty::{Kind, excerpt};
use crate::project::{Channel, Colour, Snippet};
use crate::range::is_web_address;
use crate::select::{find_parts, series_of};
use crate::text::screen::{embed as text, frame, results};
use crate::ui::prelude::*;
use crate::units::Locale;

#[component]
pub(super) fn Settings(builder: Builder) -> impl IntoView {
    let kinds = Kind::ALL.iter().map(|kind| (kind.id(), kind.form().title)).collect();
    let languages = Locale::LANGUAGES.map(|it| (it.tag(), Text::same(it.name())));
    let languages = [&[("", text::AS_THE_PAGE)], &languages[..]].concat();
    let themes = vec![("", text::AS_THE_PAGE), ("light", text::LIGHT), ("dark", text::DARK)];
    let site_problem = |builder: Builder| builder.site().is_none().then(|| text::NOT_AN_ADDRESS.into());
    view! {
        <div class="stack">
            <Chosen builder key="kind" label=text::CALCULATOR options=kinds resets=&["series", "part", "duty"] />
            <SeriesTicks builder />
            <Show when=move || !series_of(use_catalog(), builder.kind()).is_empty()>
                <Typed builder key="part" label=results::PART help=text::PART_HELP problem=part_problem />
            </Show>
            <Destinations builder />
            <div class="fields">
                <Chosen builder key="language" label=frame::LANGUAGE options=languages />
                <Chosen builder key="system" label=frame::UNITS options=vec![("", text::METRIC), ("us", text::US)] />
                <Chosen builder key="theme" label=text::THEME options=themes />
                <Typed builder key="accent" label=text::ACCENT placeholder="#0b6bcb" problem=accent_problem />
            </div>
            {move || faint_accent(builder).map(|words| view! { <Notice tone="consult" attr:role="status">{words}</Notice> })}
            <Typed builder key="range-file" label=text::RANGE_FILE help=text::RANGE_FILE_HELP problem=range_problem />
            <Typed builder key="site" label=text::SITE help=text::SITE_HELP placeholder=own_address() problem=site_problem />
            <Chosen builder key="form" label=text::FORM options=vec![("", text::SCRIPT), ("iframe", text::IFRAME)] />
        </div>
    }
}

pub(super) fn are_valid(builder: Builder) -> bool {
    let are_reachable = Channel::ALL.into_iter().all(|channel| destination_problem(builder, channel).is_none());
    are_reachable && part_problem(builder).or(accent_problem(builder)).or(range_problem(builder)).is_none()
}

#[component]
fn Destinations(builder: Builder) -> impl IntoView {
    let is_off = move || builder.get("quote") == "off";
    let has_none = move || builder.0.with(|link| Snippet(link).attributes().contains(&("quote", "copy")));
    let switch = move |event| builder.set("quote", if event_target_checked(&event) { "off" } else { "" });
    let [email, whatsapp, form] = Channel::ALL.map(Channel::attribute);
    view! {
        <fieldset class="stack">
            <legend>{text::WHERE_REQUESTS_GO}</legend>
            <Show when=has_none><p class="help">{text::NO_DESTINATION}</p></Show>
            <Show when=move || !is_off()>
                <Typed builder key=email label=text::YOUR_EMAIL problem=|it| destination_problem(it, Channel::Email) />
                <Typed builder key=whatsapp label=text::YOUR_WHATSAPP placeholder="+" problem=|it| destination_problem(it, Channel::WhatsApp) />
                <Typed builder key=form label=text::YOUR_FORM help=text::FORM_HELP placeholder="https://" problem=|it| destination_problem(it, Channel::Form) />
            </Show>
            <div class="field flag">
                <input type="checkbox" id="quote" name="quote" prop:checked=is_off on:change=switch />
                <label for="quote">{text::NO_BUTTON}</label>
            </div>
        </fieldset>
    }
}

#[component]
fn Chosen(
    builder: Builder,
    key: &'static str,
    label: Text,
    options: Vec<(&'static str, Text)>,
    /// The settings that belong to one choice of this one.
    #[prop(optional)]
    resets: &'static [&'static str],
) -> impl IntoView {
    let options: Vec<_> = options.into_iter().map(|(id, label)| (id.to_owned(), Arg::from(label))).collect();
    let choose = move |id: String| {
        resets.iter().for_each(|key| builder.set(key, ""));
        builder.set(key, &id);
    };
    view! {
        <div class="field">
            <label for=key>{label}</label>
            <Dropdown options value=move || builder.get(key) on_change=choose attr:id=key attr:name=key />
        </div>
    }
}

#[component]
fn Typed(
    builder: Builder,
    key: &'static str,
    label: Text,
    #[prop(default = Text::EMPTY)] help: Text,
    #[prop(optional, into)] placeholder: String,
    problem: fn(Builder) -> Option<Arg>,
) -> impl IntoView {
    let (problem, under) = (Memo::new(move |_| problem(builder)), move || [key, "-help"].concat());
    view! {
        <div class="field">
            <label for=key>{label}</label>
            <input
                id=key
                name=key
                placeholder=placeholder
                autocomplete="off"
                aria-describedby=under()
                aria-invalid=move || problem.get().map(|_| "true")
                prop:value=move || builder.get(key)
                on:input=move |event| builder.set(key, &event_target_value(&event))
            />
            {move || match problem.get() {
                Some(cause) => view! { <p id=under() class="error" role="alert">{cause}</p> }.into_any(),
                None => view! { <p id=under() class="help">{help}</p> }.into_any(),
            }}
        </div>
    }
}

#[component]
fn SeriesTicks(builder: Builder) -> impl IntoView {
    let tables = move || {
        let kind = builder.kind();
        // A calculator with no parts of its own offers those of its positions.
        let kinds =
            if series_of(use_catalog(), kind).is_empty() { vec![Kind::Backstop, Kind::Coupling] } else { vec![kind] };
        kinds.into_iter().flat_map(|kind| series_of(use_catalog(), kind)).collect::<Vec<_>>()
    };
    let tick = move |table: &'static Table| {
        let id = table.id();
        let change = move |event| {
            let link = builder.0.get_untracked();
            let others = link.series().filter(|other| *other != id);
            builder
                .set("series", &others.chain(event_target_checked(&event).then_some(id)).collect::<Vec<_>>().join(" "));
        };
        let is_ticked = move || builder.0.with(|link| link.series().any(|ticked| ticked == id));
        view! {
            <label>
                <input type="checkbox" value=id prop:checked=is_ticked on:change=change />
                <span>{table.vendor} " · " {table.title}<OwnMark is_own=table.is_own() /></span>
            </label>
        }
    };
    view! {
        <fieldset class="field">
            <legend>{text::SERIES}</legend>
            <div class="ticks"><For each=tables key=|table| table.id() children=tick /></div>
            <p class="help">{text::SERIES_HELP}</p>
        </fieldset>
    }
}

fn part_problem(builder: Builder) -> Option<Arg> {
    let name = Some(builder.get("part")).filter(|name| !name.trim().is_empty())?;
    let parts = find_parts(use_catalog(), builder.kind(), name.trim());
    if parts.is_empty() {
        return Some(results::unknown_part(excerpt(&name)).into());
    }
    let is_offered = builder.0.with(|link| parts.iter().any(|part| link.offers(part.table.id())));
    (!is_offered).then(|| text::PART_NOT_OFFERED.into())
}

fn accent_problem(builder: Builder) -> Option<Arg> {
    let is_colour = builder.0.with(|link| Snippet(link).accent().is_some());
    (!is_colour && !builder.get("accent").trim().is_empty()).then(|| text::NOT_A_COLOUR.into())
}

/// The text on a button follows the accent, but a link is written in it.
fn faint_accent(builder: Builder) -> Option<Message> {
    let (accent, theme) = (Colour::from_hex(builder.get("accent").trim())?, builder.get("theme"));
    let faint_on =
        |ground| Some((accent.contrast(ground) * 10.0).floor() / 10.0).filter(|it| *it < Colour::READABLE_CONTRAST);
    let on_light = faint_on(Colour::LIGHT_PAGE).filter(|_| theme != "dark").map(text::faint_on_light);
    on_light.or(faint_on(Colour::DARK_PANEL).filter(|_| theme != "light").map(text::faint_on_dark))
}

fn destination_problem(builder: Builder, channel: Channel) -> Option<Arg> {
    let typed = builder.get(channel.attribute());
    let cause = match channel {
        Channel::Email => text::NOT_AN_EMAIL,
        Channel::WhatsApp => text::NOT_A_PHONE,
        Channel::Form => text::NOT_A_PAGE,
    };
    (builder.get("quote") != "off" && !typed.trim().is_empty() && !channel.is_sure_to_reach(&typed))
        .then(|| cause.into())
}

fn range_problem(builder: Builder) -> Option<Arg> {
    let (typed, site) = (builder.get("range-file"), builder.site().unwrap_or_default());
    let cause = match typed.trim() {
        "" => {
            let named = find_parts(use_catalog(), builder.kind(), builder.get("part").trim());
            let is_own = |id: &str| use_catalog().find_series(id).is_some_and(Table::is_own);
            let needs_one =
                builder.0.with(|link| link.series().any(is_own)) || named.iter().any(|it| it.table.is_own());
            return needs_one.then(|| text::RANGE_FILE_NEEDED.into());
        }
        file if !is_web_address(file) => crate::text::range::not_a_web_address().into(),
        // The frame's own policy lets it fetch from no other site.
        file if builder.is_iframe() && is_web_address(&site) && !is_same_site(file, &site) => {
            text::RANGE_IN_FRAME.into()
        }
        _ => return None,
    };
    Some(cause)
}
