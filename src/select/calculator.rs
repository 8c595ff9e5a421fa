//! A calculator is a form and a function. Most ask every series that their catalogue has for them.

use super::seat::Seat;
use super::{
    Basis, Depth, Detail, Method, Outcome, Series, catalogue_facts, coverage, later, motor, own_values, vendors,
};
use crate::catalog::{Catalog, Row, Table};
use crate::duty::{Duty, Kind, Record};
use crate::text::seat::SHAFT_AND_KEY;

pub(crate) fn select(catalog: &Catalog, duty: &Duty, depth: Depth) -> Outcome {
    let own = later::find(|methods| methods.calculators.iter().find(|(kind, _)| *kind == duty.kind()));
    let answer = own.map_or(ask_every_series as later::Calculator, |(_, answer)| *answer);
    answer(catalog, duty, depth)
}

fn ask_every_series(catalog: &Catalog, duty: &Duty, depth: Depth) -> Outcome {
    let placed = |table: &'static Table| Series { place: catalog.place_of(table), ..select_series(duty, table, depth) };
    let series =
        series_of(catalog, duty.kind()).into_iter().map(placed).chain(select_other_make(duty, depth)).collect();
    Outcome { duty: duty.clone(), series, positions: Vec::new(), chosen: None, conveyor: None }
}

/// The part whose nameplate the duty states, if it does. It is not for sale, and so never among the answers.
fn select_other_make(duty: &Duty, depth: Depth) -> Option<Series> {
    let series = || Series { place: None, ..select_series(duty, crate::catalog::other_make().table, depth) };
    crate::duty::other_make::is_stated(duty.record()).then(series)
}

/// Those that a calculator judges itself, in the order of its outcome. A drive train has none.
pub(crate) fn series_of(catalog: &Catalog, kind: Kind) -> Vec<&'static Table> {
    let judged: Vec<_> = catalog.series().filter(|table| table.traits.is_judged_by(kind.id())).collect();
    let of_vendor = |folder| judged.iter().copied().filter(move |table| table.folder() == folder);
    vendors::ALL.iter().flat_map(|vendor| of_vendor(vendor.folder)).collect()
}

/// Every table of parts, once, in the order of the calculators.
pub(crate) fn all_series(catalog: &Catalog) -> Vec<&'static Table> {
    let mut tables = Vec::new();
    for table in Kind::ALL.iter().flat_map(|kind| series_of(catalog, *kind)) {
        if !tables.contains(&table) {
            tables.push(table);
        }
    }
    tables
}

/// The calculators that judge a series.
pub(crate) fn kinds_of(table: &'static Table) -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().filter(move |kind| table.traits.is_judged_by(kind.id()))
}

/// `table` is one of the series of the duty's kind.
pub(crate) fn select_series(duty: &Duty, table: &'static Table, depth: Depth) -> Series {
    judge_series(duty.kind(), duty.record(), table, depth)
}

pub(super) fn judge_series(kind: Kind, duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let Some(method) = Method::of(kind, table) else { return Series::needs(table, Vec::new()) };
    let judge = |duty: &Record, depth| (method.judge)(duty, table, depth);
    let in_effect = crate::duty::motor::completed(kind, duty);
    let mut series = judge(&in_effect, depth);
    own_values::refer(&mut series, &in_effect, judge);
    motor::explain(&mut series, Basis::at(depth), kind, duty);
    if depth != Depth::Verdicts {
        series.notes.extend(coverage::unread_fields((method.coverage)(table), kind, duty));
    }
    series
}

/// What there is to say about one part in this duty, beyond its checks.
pub(crate) fn describe(duty: &Duty, part: Row) -> Detail {
    let Some(method) = Method::of(duty.kind(), part.table) else { return Detail::default() };
    let duty = duty.in_effect();
    let series = (method.judge)(&duty, part.table, Depth::Part(part.index));
    let mut detail = (method.describe)(&duty, &series, part);
    catalogue_facts::add(&mut detail, part);
    detail.steps.extend(series.seats.iter().flat_map(Seat::steps));
    detail.group(SHAFT_AND_KEY, series.seats.iter().map(Seat::fact).collect());
    detail
}
