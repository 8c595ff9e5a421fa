//! One part: its drawing, its row of the table, its mounting and care, and what can be done with it.

use super::{compare, links};
use crate::catalog::{Catalog, Row};
use crate::duty::Kind;
use crate::select::replacement::replaced_as;
use crate::select::{Detail, general_facts, kinds_of};
use crate::text::screen::catalog as text;
use crate::ui::view::prelude::*;
use crate::ui::{figure, results};

pub(super) fn page(shell: Shell, part: Row) -> View {
    shell.keep_address(move || links::part(part));
    let table = part.table;
    let panel =
        |title: View, content: View| el("section.panel padded stack").child(el("h2").child(title)).child(content);
    let drawing = crate::chart::drawing(part, None).map(|it| el("div.panel padded").child(figure::drawing(&it)));
    let general = table.errata.iter().filter(|erratum| erratum.row.is_empty());
    let values = panel(text::RATINGS_AND_DIMENSIONS.into(), results::values(part))
        .child(el("ul.notes").children(general.map(|erratum| el("li").child(erratum.message(table)))))
        .child(super::source(table));
    // Design 261 has its arms and its through-shaft form in tables of their own.
    let companions =
        Catalog::built_in().tables().filter(|it| it.series.is_none()).filter_map(|it| it.find(part.name()));
    let companions =
        companions.map(|row| panel(link_to(&links::table(row.table), row.table.title), results::values(row)));
    let facts = general_facts(part).groups.into_iter().map(|group| {
        el("section.panel padded").child(results::facts(&Detail { steps: Vec::new(), groups: vec![group] }))
    });
    el("div.page catalog")
        .attr("data-part", part.name())
        .child(super::page_head(vec![(links::table(table), table.title.into())], super::part_name(part)))
        .child(actions(shell, part))
        .maybe(replaced_as(table).is_none().then(|| el("p.quiet").child(text::REPLACED_BY_DUTY)))
        .child(el("div.leaves").maybe(drawing).child(values).children(facts).children(companions))
}

fn actions(shell: Shell, part: Row) -> View {
    let checks = kinds_of(part.table).enumerate().map(|(place, kind)| {
        let label = if kind == Kind::Freewheel { text::CHECK_AS_FREEWHEEL } else { text::CHECK_IT };
        link_to(&links::check(part, &Link::to(kind.id())), label)
            .attr("data-look", if place == 0 { "primary" } else { "" })
    });
    let replace = replaced_as(part.table).map(|_| link_to(&links::replace(part, &Link::default()), text::REPLACE));
    el("div.actions")
        .children(checks)
        .maybe(replace.map(|link| link.attr("data-look", "")))
        .child(button(text::COMPARE, move |_| compare::add(shell, part, &Link::default())))
}
