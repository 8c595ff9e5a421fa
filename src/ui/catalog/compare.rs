//! Up to four parts side by side. The link holds them, and the duty if they came from a calculator.

use super::finder::Finder;
use crate::catalog::{Catalog, Row};
use crate::duty::{Duty, Kind, excerpt};
use crate::select::comparison::{Line, compare};
use crate::select::{Candidate, Depth, Series, all_series, as_built, kinds_of, select_series};
use crate::text::screen::{catalog as text, form, results::ERRATUM};
use crate::ui::state::links;
use crate::ui::view::prelude::*;
use std::cell::RefCell;

const MOST_PARTS: usize = 4;

thread_local! {
    /// The parts last compared, which the next "Compare" adds to.
    static COMPARED: RefCell<Vec<Row>> = const { RefCell::new(Vec::new()) };
}

/// For a result card. Not in the embedded element, which has no catalogue.
pub(crate) fn compare_button(session: Session, part: Row) -> Option<View> {
    let open = move |_| {
        let judges_it = kinds_of(part.table).any(|kind| kind == session.kind);
        add(session.shell, part, &if judges_it { untrack(|| session.address()) } else { Link::default() });
    };
    (!session.shell.embedded).then(|| button(text::COMPARE, open).attr("data-action", "compare"))
}

/// Opens the comparison with `part` in it. Another kind of part starts a new one, and a fifth displaces the first.
pub(super) fn add(shell: Shell, part: Row, duty: &Link) {
    let mut parts = COMPARED.with_borrow(Vec::clone);
    parts.retain(|other| kinds_of(other.table).any(|kind| kinds_of(part.table).any(|own| own == kind)));
    parts.extend((!parts.contains(&part)).then_some(part));
    shell.go(&links::compare(&parts[parts.len().saturating_sub(MOST_PARTS)..], duty));
}

pub(super) fn page(shell: Shell, link: Link) -> View {
    let (parts, mut faults) = read_parts(link.get("part").unwrap_or_default());
    COMPARED.set(parts.clone());
    let duty_link = Link { route: link.get("kind").unwrap_or_default().to_owned(), ..link.clone().with("kind", "") };
    let duty =
        Kind::from_id(&duty_link.route).and_then(|kind| duty_link.draft(kind.form(), shell.format.get()).duty().ok());
    faults.extend((duty.is_none() && link.fields().next().is_some()).then_some(text::UNREADABLE_DUTY.into()));
    let duty_link = if duty.is_some() { duty_link.machine() } else { Link::default() };
    shell.keep_address(move || link.clone());
    let caveat = match parts.iter().find(|part| part.table != parts[0].table).map(|it| kinds_of(it.table).next()) {
        Some(Some(Kind::Slewing)) => Some(text::RING_RATINGS_DIFFER),
        _ => parts.iter().any(|it| it.table.catalogue != parts[0].table.catalogue).then_some(text::METHODS_DIFFER),
    };
    let errata = parts.iter().flat_map(|part| part.errata().filter(|it| !it.row.is_empty()).map(move |it| (part, it)));
    let errata = errata
        .map(|(part, it)| el("li").child(el("span").child(part.name()).child(" · ").child(it.message(part.table))));
    let grid =
        (!parts.is_empty()).then(|| el("div.panel grid comparison").child(grid(&parts, duty.as_ref(), &duty_link)));
    let page = el("div.page catalog")
        .child(super::page_head(Vec::new(), text::COMPARISON.into()))
        .children(faults.into_iter().map(super::alert))
        .child(adder(shell, parts.clone(), duty_link))
        .maybe(caveat.map(|caveat| notice("info").child(el("p").child(caveat))))
        .maybe(grid);
    page.maybe((parts.len() > 1).then(|| el("p.quiet").child(text::COMPARISON_HELP)))
        .child(el("ul.notes").children(errata))
}

/// Names such as `ABC-1027,omega-extended:ES5-R-M`, and what is wrong with them.
fn read_parts(names: &str) -> (Vec<Row>, Vec<Arg>) {
    let (mut parts, mut faults) = (Vec::new(), Vec::new());
    for name in names.split(',').filter(|name| !name.is_empty()) {
        if parts.len() + faults.len() == MOST_PARTS {
            faults.push(text::FOUR_AT_MOST.into());
            break;
        }
        let (series, name) = name.split_once(':').unwrap_or(("", name));
        match super::named(name, Catalog::built_in().find_series(series)) {
            Some(part) => parts.extend((!parts.contains(&part)).then_some(part)),
            None => faults.push(text::no_such_part(excerpt(name)).into()),
        }
    }
    (parts, faults)
}

fn adder(shell: Shell, parts: Vec<Row>, duty: Link) -> View {
    if parts.len() == MOST_PARTS {
        return el("p.quiet").child(text::FOUR_AT_MOST);
    }
    let mut tables = all_series(Catalog::built_in());
    if let Some(first) = parts.first() {
        tables.retain(|table| kinds_of(table).any(|kind| kinds_of(first.table).any(|own| own == kind)));
    }
    let target = Box::new(move |part| links::compare(&[&parts[..], &[part]].concat(), &duty));
    Finder { label: text::ADD_A_PART, tables, query: RwSignal::default(), target }.view(shell)
}

fn grid(parts: &[Row], duty: Option<&Duty>, duty_link: &Link) -> View {
    let stated = duty.map(Duty::record).cloned().unwrap_or_default();
    let part_heading = |part: &Row| {
        let others: Vec<_> = parts.iter().copied().filter(|other| other != part).collect();
        let remove =
            link_to(&links::compare(&others, duty_link), form::REMOVE).child(spoken([" ", part.name()].concat()));
        heading(link_to(&links::part(*part), super::part_name(*part)))
            .attr("data-part", part.name())
            .child(el("small").child(as_built(&stated, *part).table.title))
            .child(el("small").child(remove))
    };
    let headings = [heading(spoken(text::PROPERTY))].into_iter().chain(parts.iter().map(part_heading)).collect();
    let verdicts = duty.map(|duty| verdicts(parts, duty, duty_link)).unwrap_or_default();
    let lines = compare(parts, &stated);
    table(text::COMPARISON, headings, verdicts.into_iter().chain(lines.iter().map(|it| line(it, parts))).collect())
}

/// A row of verdicts, and one of their reasons if any has some.
fn verdicts(parts: &[Row], duty: &Duty, duty_link: &Link) -> Vec<View> {
    let judge = |part: &Row| {
        kinds_of(part.table).find(|kind| *kind == duty.kind())?;
        let series = select_series(duty, part.table, Depth::Part(part.index));
        let (badge, why) = match series.candidate(*part) {
            Some(candidate) => (verdict_badge(series.verdict_on(candidate)), reasons(&series, candidate)),
            None => (status_badge(series.status), Vec::new()),
        };
        Some((link_to(&links::check(*part, duty_link), badge), why))
    };
    let (badges, why): (Vec<_>, Vec<_>) = parts.iter().map(|it| judge(it).unwrap_or(("–".into(), Vec::new()))).unzip();
    let row = |key: &'static str, label: View| el("tr").attr("data-line", key).child(row_heading(label));
    let mut rows = vec![row("verdict", link_to(duty_link, text::IN_THIS_DUTY)).children(badges.into_iter().map(cell))];
    if why.iter().any(|reasons| !reasons.is_empty()) {
        rows.push(el("tr").attr("data-line", "reasons").child(remarks(parts, &why)));
    }
    rows
}

/// Each reason once, after the parts it is about. They span the table, since a phone's columns are too narrow for them.
fn remarks(parts: &[Row], why: &[Vec<Message>]) -> View {
    let all: Vec<_> = why.iter().flatten().collect();
    let distinct = all.iter().enumerate().filter(|(at, reason)| !all[..*at].contains(reason));
    let remark = |(_, reason): (usize, &&Message)| {
        let about = parts.iter().zip(why).filter(|(_, own)| own.contains(reason));
        let names: Vec<_> = about.map(|(part, _)| part.name()).collect();
        el("p").child(el("b").child(names.join(", "))).child(" ").child((*reason).clone())
    };
    el("td").attr("colspan", (parts.len() + 1).to_string()).children(distinct.map(remark))
}

/// The first check that a part fails, or else what must be heeded with it.
pub(super) fn reasons(series: &Series, candidate: &Candidate) -> Vec<Message> {
    candidate.failures().next().map_or_else(|| series.caveats(candidate).cloned().collect(), |it| vec![it.shortfall()])
}

/// One property of `parts`, as a row.
pub(super) fn line(line: &Line, parts: &[Row]) -> View {
    let cells = line.values.iter().zip(parts).map(|(value, part)| {
        let doubted = part.errata().find(|erratum| erratum.column == line.key);
        let mark = doubted.map(|it| el("span.derived").attr("title", it.message(part.table)).child(ERRATUM));
        cell(value.clone().unwrap_or("–".into())).maybe(mark)
    });
    el("tr")
        .attr("data-line", line.key)
        .attr_if(line.differs(), "data-differs", "")
        .child(row_heading(line.label).child(" ").child(el("i").child(line.symbol)))
        .children(cells)
}
