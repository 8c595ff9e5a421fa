//! The comparison that was last open, which "Compare" adds to and "Compare parts" returns to.

use crate::catalog::{Row, Table};
use crate::duty::excerpt;
use crate::select::kinds_of;
use crate::text::screen::catalog as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

pub(super) const MOST_PARTS: usize = 4;

/// Holds its link.
#[derive(Clone, Copy)]
pub(super) struct Compared(RwSignal<String>);

pub(super) fn use_compared() -> Compared {
    lasting(|| Compared(browser::kept_text("comparison")))
}

impl Compared {
    pub fn link(self) -> Link {
        let kept = self.0.get();
        if kept.is_empty() { links::compare(&[], &Link::default()) } else { Link::parse(&kept) }
    }

    pub fn keep(self, link: &Link) {
        self.0.set(link.fragment());
    }

    /// Another kind of part starts a new comparison, and a fifth displaces the first. With no `duty`, its own stays.
    pub fn with_part(self, part: Row, duty: Option<Link>) -> Link {
        let link = untrack(|| self.link());
        let (mut parts, _) = parts_in(&link);
        parts.retain(|other| are_comparable(other.table, part.table));
        let own = Some(duty_in(&link)).filter(|duty| kinds_of(part.table).any(|kind| kind.id() == duty.route));
        parts.extend((!parts.contains(&part)).then_some(part));
        links::compare(&parts[parts.len().saturating_sub(MOST_PARTS)..], &duty.or(own).unwrap_or_default())
    }
}

pub(super) fn are_comparable(one: &'static Table, other: &'static Table) -> bool {
    kinds_of(one).any(|kind| kinds_of(other).any(|own| own == kind))
}

/// The link to the calculator that a comparison came from.
pub(super) fn duty_in(link: &Link) -> Link {
    Link { route: link.get("kind").unwrap_or_default().to_owned(), ..link.machine().with("kind", "") }
}

/// Those that `part=` lists, such as `ABC-1027,omega-extended:ES5-R-M`, and what is wrong with them.
pub(super) fn parts_in(link: &Link) -> (Vec<Row>, Vec<Arg>) {
    let (mut parts, mut faults) = (Vec::new(), Vec::new());
    for name in link.get("part").unwrap_or_default().split(',').filter(|name| !name.is_empty()) {
        if parts.len() + faults.len() == MOST_PARTS {
            faults.push(text::FOUR_AT_MOST.into());
            break;
        }
        let (series, name) = name.split_once(':').unwrap_or(("", name));
        match super::named(name, use_catalog().find_series(series)) {
            Some(part) => parts.extend((!parts.contains(&part)).then_some(part)),
            None => faults.push(text::no_such_part(excerpt(name)).into()),
        }
    }
    (parts, faults)
}

/// For an answer's card.
#[component]
pub(crate) fn CompareButton(part: Signal<Row>) -> impl IntoView {
    let (session, compared) = (use_session(), use_compared());
    let open = move || {
        let part = part.get_untracked();
        let judges_it = kinds_of(part.table).any(|kind| kind == session.kind);
        let duty = if judges_it { untrack(|| session.address()) } else { Link::default() };
        session.shell.go(&compared.with_part(part, Some(duty)));
    };
    view! { <Button on_click=open attr:data-action="compare">{text::COMPARE}</Button> }
}
