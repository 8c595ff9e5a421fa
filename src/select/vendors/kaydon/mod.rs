//! Slewing rings, by Kaydon's Catalog 390.

mod application;
mod bolts;
mod capacity;
mod checks;
mod coverage;
mod drive;
mod facts;
mod gear;
mod loads;
mod questionnaire;
mod ring;
mod steps;
#[cfg(test)]
mod tests;
pub(crate) mod wear;

pub(super) use application::question_the_motion;
pub(crate) use bolts::{BoltCircle, star_order};
pub(crate) use capacity::Capacity;
pub(crate) use drive::Drive;
pub(super) use loads::PROVISIONAL_FACTOR;
pub(crate) use loads::{Case, Loads};
pub(crate) use ring::Ring;

use crate::catalog::{Row, Table};
use crate::duty::slewing::{APPLICATION, AXIAL, LIFE, LOAD_CASES, MOMENT, SPEED, requires_life};
use crate::duty::{Field, Kind, Record, fields};
use crate::select::{Basis, Depth, Detail, Level, Lever, Method, Note, Order, Series, Vendor};
use crate::text::slewing::method as text;
use crate::units::Speed;

const FOLDER: &str = "kaydon";

pub(in crate::select) static VENDOR: Vendor = Vendor {
    folder: FOLDER,
    methods: &[Method {
        kind: Kind::Slewing,
        judge,
        describe: |duty, _, part| describe(duty, part),
        coverage: coverage::of_series,
        lever: |_| Lever::Loads,
    }],
    questionnaire: &questionnaire::QUESTIONNAIRE,
    general_facts: |part| describe(&Record::default(), part),
    ratings: |_| None,
    as_built: |_, part| part,
    table_name: str::to_owned,
};

fn is_rated_for_life(series: &Table) -> bool {
    Ring::all_in(series).iter().any(|ring| ring.dynamic.is_some())
}

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let rings = Ring::all_in(table);
    let rated_for_life = is_rated_for_life(table);
    let Some(loads) = Loads::of(duty).filter(|loads| !rated_for_life || settles_life(duty, loads)) else {
        return needs_input(duty, table, rated_for_life);
    };
    let mut basis = Basis::at(depth);
    application::assess(&mut basis, duty, &loads, table, rated_for_life);
    let series =
        basis.conclude(table, Order::Lightest, depth, &|row, judge| checks::run(judge, &rings[row.index], &loads));
    series.or_else_try(|_| Some(text::custom_ranges()))
}

/// Whether a life is either not called for or can be worked out.
fn settles_life(duty: &Record, loads: &Loads) -> bool {
    if requires_life(duty) {
        loads.mean_speed() > Speed::ZERO && loads::lacking_speed(duty).next().is_none()
    } else {
        !loads.continuous
    }
}

pub(super) fn needs_input(duty: &Record, table: &'static Table, rated_for_life: bool) -> Series {
    let (mut missing, mut reasons) = (Vec::<&'static Field>::new(), Vec::new());
    missing.extend(loads::service_factor(duty).is_none().then_some(&APPLICATION.field));
    missing.extend(loads::stated_cases(duty).next().is_none().then_some(&LOAD_CASES.field));
    for (index, case) in loads::stated_cases(duty) {
        let mut lacking = case.lacking(fields![AXIAL, MOMENT]);
        reasons.extend((!lacking.is_empty()).then(|| text::incomplete_case(loads::label(index, case))));
        lacking.retain(|field| !missing.contains(field));
        missing.append(&mut lacking);
    }
    if rated_for_life && loads::is_continuous(duty) && !requires_life(duty) {
        missing.push(&LIFE);
        reasons.push(text::continuous_needs_life());
    }
    if rated_for_life && Loads::of(duty).is_some_and(|loads| requires_life(duty) && !settles_life(duty, &loads)) {
        missing.push(&SPEED);
        reasons
            .extend(loads::lacking_speed(duty).map(|(index, case)| text::case_needs_speed(loads::label(index, case))));
    }
    let mut series = Series::needs(table, missing);
    series.notes.extend(reasons.into_iter().map(|message| Note { level: Level::Reason, message }));
    series
}

fn describe(duty: &Record, part: Row) -> Detail {
    let Some(ring) = Ring::of(part) else { return Detail::default() };
    let loads = Loads::of(duty);
    let mut detail = facts::for_duty(duty, loads.as_ref(), ring);
    detail.steps = loads.map(|loads| steps::work_out(ring, &loads)).unwrap_or_default();
    detail
}
