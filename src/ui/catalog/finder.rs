//! A box that finds parts by their number, however it is typed.

use crate::catalog::{Catalog, Row, Table};
use crate::duty::{Kind, excerpt};
use crate::select::{find_parts, search_parts, series_of};
use crate::text::screen::{catalog as text, form::more_matches};
use crate::ui::state::links;
use crate::ui::view::prelude::*;

const MATCHES_SHOWN: usize = 8;

pub(super) struct Finder {
    pub label: Text,
    pub tables: Vec<&'static Table>,
    pub query: RwSignal<String>,
    /// Where a part that was found leads.
    pub target: Box<dyn Fn(Row) -> Link>,
}

impl Finder {
    /// Enter opens the first match.
    pub fn view(self, shell: Shell) -> View {
        self.render(shell, None)
    }

    /// In a `calculator`, leaving the box opens the part that it names, as any other field counts without Enter.
    fn render(self, shell: Shell, calculator: Option<Kind>) -> View {
        let Self { label, tables, query, target } = self;
        let names = [tables.first(), tables.get(tables.len() * 3 / 4)]
            .into_iter()
            .flatten()
            .filter_map(|table| table.rows().nth(2));
        let examples = names.map(Row::name).collect::<Vec<_>>().join(", ") + "…";
        live(move || {
            let typed = query.get();
            let found = search_parts(&tables, &typed);
            let shown: Vec<_> = found.iter().take(MATCHES_SHOWN).map(|part| (*part, target(*part))).collect();
            let input = el("input")
                .attr("type", "search")
                .attr("name", "part")
                .attr("placeholder", examples.clone())
                .attr("autocomplete", "off")
                .attr("spellcheck", "false")
                .prop("value", &typed)
                .on("input", move |event| query.set(browser::target_value(&event)));
            let first = shown.first().map(|(_, link)| link.clone());
            let is_clear = calculator
                .is_some_and(|kind| found.len() == 1 || !find_parts(Catalog::built_in(), kind, &typed).is_empty());
            let named = first.clone().filter(|_| is_clear);
            let leave =
                move |event| named.iter().filter(|_| !browser::stays_within(&event)).for_each(|it| shell.go(it));
            let submit = move |event: web_sys::Event| {
                event.prevent_default();
                first.iter().for_each(|link| shell.go(link));
            };
            let item = |(part, link): &(Row, Link)| {
                let name = super::part_name(*part);
                el("li").child(link_to(link, name).child(el("small").child(part.table.title)))
            };
            let status = match found.len() {
                0 if !typed.trim().is_empty() => text::nothing_named(excerpt(&typed)).into(),
                count if count > MATCHES_SHOWN => more_matches(count - MATCHES_SHOWN).into(),
                0 => nothing(),
                count => spoken(text::parts_found(count)),
            };
            // Safari gives a clicked link no focus, so the click would count as leaving.
            let list = el("ul").on("mousedown", |event| event.prevent_default());
            el("form.finder parts")
                .on("submit", submit)
                .on("focusout", leave)
                .child(el("label").child(el("span.label").child(label)).child(input))
                .maybe((!shown.is_empty()).then(|| list.children(shown.iter().map(item))))
                .child(el("p.help").attr("role", "status").child(status))
        })
    }
}

/// The way from a calculator to judging one of its parts in the duty as typed.
pub(crate) fn installed_part(session: Session) -> View {
    let tables = series_of(Catalog::built_in(), session.kind);
    if session.shell.embedded || tables.is_empty() {
        return nothing();
    }
    let query = RwSignal::new(String::new());
    // The answer names the part once it is chosen.
    browser::effect(move || {
        session.shell.link.track();
        query.set(String::new());
    });
    let target = move |part| links::check(part, &session.address());
    let finder = move || Finder { label: text::PART_NUMBER, tables: tables.clone(), query, target: Box::new(target) };
    el("details.section installed")
        .attr_if(session.setting("part").is_some(), "open", "")
        .child(el("summary").child(text::INSTALLED_PART))
        .child(live(
            move || {
                if session.is_idle.get() { finder().render(session.shell, Some(session.kind)) } else { nothing() }
            },
        ))
        .maybe(crate::ui::view::ported::wear_button(session).map(|button| el("div.actions").child(button)))
}
