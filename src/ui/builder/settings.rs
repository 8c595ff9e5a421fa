//! The controls of the snippet builder.

use super::{Builder, own_address};
use crate::catalog::{Catalog, Table};
use crate::duty::{Kind, excerpt};
use crate::project::Snippet;
use crate::select::{find_parts, series_of};
use crate::text::screen::{embed as text, frame, results};
use crate::ui::view::prelude::*;
use crate::units::Locale;

pub(super) fn settings(builder: Builder) -> View {
    let kinds = Kind::ALL.iter().map(|kind| (kind.id().to_owned(), kind.form().title.into())).collect();
    // These belong to one calculator.
    let choose_kind = move |id: String| {
        ["series", "part", "duty"].iter().for_each(|key| builder.set(key, ""));
        builder.set("kind", &id);
    };
    let choice = |label: Text, key: &'static str, options: &[(&str, Text)]| {
        let options = options.iter().map(|&(id, label)| (id.to_owned(), label.into())).collect();
        labelled(label, key, dropdown(options, &builder.get(key), move |id| builder.set(key, &id)))
    };
    let typed = |label: Text, key: &'static str, placeholder: String, help: Text, problem: Option<Arg>| {
        let input = el("input")
            .attr("placeholder", placeholder)
            .attr("autocomplete", "off")
            .attr("aria-describedby", [key, "-help"].concat())
            .attr_if(problem.is_some(), "aria-invalid", "true")
            .prop("value", builder.get(key))
            .on("input", move |event| builder.set(key, &browser::target_value(&event)));
        let under =
            problem.map_or_else(|| el("p.help").child(help), |cause| el("p.error").attr("role", "alert").child(cause));
        labelled(label, key, input).child(under.attr("id", [key, "-help"].concat()))
    };
    let languages = Locale::LANGUAGES.map(|it| (it.tag(), Text::same(it.name())));
    let languages = [&[("", text::AS_THE_PAGE)], &languages[..]].concat();
    let part = typed(results::PART, "part", String::new(), text::PART_HELP, part_problem(builder));
    let site_problem = builder.site().is_none().then(|| text::NOT_AN_ADDRESS.into());
    let pairs = el("div.fields")
        .child(choice(frame::LANGUAGE, "language", &languages))
        .child(choice(frame::UNITS, "system", &[("", text::METRIC), ("us", text::US)]))
        .child(choice(text::THEME, "theme", &[("", text::AS_THE_PAGE), ("light", text::LIGHT), ("dark", text::DARK)]))
        .child(typed(text::ACCENT, "accent", "#0b6bcb".to_owned(), Text::EMPTY, accent_problem(builder)));
    el("div.stack")
        .child(labelled(text::CALCULATOR, "kind", dropdown(kinds, builder.kind().id(), choose_kind)))
        .child(series(builder))
        .maybe((builder.kind() != Kind::DriveTrain).then_some(part))
        .child(pairs)
        .child(typed(text::SITE, "site", own_address(), text::SITE_HELP, site_problem))
        .child(choice(text::FORM, "form", &[("", text::SCRIPT), ("iframe", text::IFRAME)]))
}

pub(super) fn are_valid(builder: Builder) -> bool {
    part_problem(builder).or(accent_problem(builder)).is_none()
}

fn labelled(label: Text, key: &'static str, control: View) -> View {
    el("div.field").child(el("label").attr("for", key).child(label)).child(control.attr("id", key).attr("name", key))
}

fn series(builder: Builder) -> View {
    let kinds =
        if builder.kind() == Kind::DriveTrain { vec![Kind::Backstop, Kind::Coupling] } else { vec![builder.kind()] };
    let chosen: Vec<_> = builder.0.with(|link| link.series().map(str::to_owned).collect());
    let tick = |table: &&'static Table| {
        let (id, mut others) = (table.id(), chosen.clone());
        others.retain(|other| other != id);
        let is_ticked = others.len() < chosen.len();
        others.extend((!is_ticked).then(|| id.to_owned()));
        let input = el("input")
            .attr("type", "checkbox")
            .attr("value", id)
            .prop("checked", is_ticked)
            .on("change", move |_| builder.set("series", &others.join(" ")));
        el("label").child(input).child(el("span").child(table.vendor).child(" · ").child(table.title))
    };
    el("fieldset.field")
        .child(el("legend").child(text::SERIES))
        .child(
            el("div.ticks")
                .children(kinds.iter().flat_map(|kind| series_of(Catalog::built_in(), *kind)).map(|it| tick(&it))),
        )
        .child(el("p.help").child(text::SERIES_HELP))
}

fn part_problem(builder: Builder) -> Option<Arg> {
    let name = Some(builder.get("part")).filter(|name| !name.trim().is_empty())?;
    let parts = find_parts(Catalog::built_in(), builder.kind(), name.trim());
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
