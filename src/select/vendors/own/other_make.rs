//! One installed part of another make, by its nameplate. All of it is ours.
//!
//! Its maker's method is not known. So it fails below the plain torque, passes from the largest that any built-in
//! method or the motors' stall asks for, and is referred in between.

use super::limits::Limits;
use super::{QUESTIONNAIRE, backstop, coupling, refer_unknown};
use crate::catalog::{Catalog, OTHER_MAKE, Table};
use crate::duty::backstop::{MIN_SPEED, STALL_TORQUE};
use crate::duty::common::{MACHINE, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::coupling::APPLICATION;
use crate::duty::motor::STALL_UNKNOWN;
use crate::duty::other_make::{MAX_BORE, MAX_SPEED, TORQUE as RATED};
use crate::duty::{Field, Kind, Record, fields};
use crate::select::backstop::limits::{PEAK, TORQUE};
use crate::select::backstop::load;
use crate::select::{
    Basis, Depth, Detail, Judge, Level, Lever, Method, Series, Source, Status, Vendor, Verdict, series_of,
};
use crate::text::{Message, outcome, range::other as text};
use crate::units::{Torque, within};

/// Nobody installs a part this many times too strong, so its rating was typed in the wrong unit.
const UNLIKELY_RESERVE: f64 = 100.0;

pub(in crate::select::vendors) static VENDOR: Vendor = Vendor {
    folder: OTHER_MAKE,
    methods: &[
        Method {
            kind: Kind::Backstop,
            judge: judge_backstop,
            describe: |_, _, _| Detail::default(),
            coverage: |_| &backstop::LIFTING_OFF,
            lever: |_| Lever::Power,
        },
        Method {
            kind: Kind::Coupling,
            judge: judge_coupling,
            describe: |_, _, _| Detail::default(),
            coverage: |_| &coupling::COVERAGE,
            lever: |_| Lever::Power,
        },
    ],
    questionnaire: &QUESTIONNAIRE,
    general_facts: |_| Detail::default(),
    ratings: |_| None,
    as_built: |_, part| part,
    table_name: str::to_owned,
};

fn judge_backstop(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, source) = (Basis::at(depth), Source { table, section: table.section });
    let (rated, Some(plain)) = (duty.number(&RATED), load::sizing_torque(&mut basis, duty, source)) else {
        return Series::needs(table, duty.lacking(fields![POWER, SPEED, RATED]));
    };
    let mut unknown = duty.lacking(fields![STALL_TORQUE, MACHINE]);
    unknown.extend((duty.flag(&STALL_UNKNOWN) && duty.has(&STALL_TORQUE)).then_some(&STALL_TORQUE.field));
    // A nameplate does not say whether its sprags need a speed to lift off.
    refer_unknown(&mut basis, &[(&MIN_SPEED, duty.has(&MIN_SPEED))]);
    let stall = load::stall_torque(duty).map(|stall| (stall, text::by_stall()));
    let required = largest_demand(&mut basis, source, plain, demands(Kind::Backstop, duty).chain(stall), &unknown);
    concluded(
        duty,
        backstop::judge_at(basis, duty, table, depth, required, &|_, demand, judge| {
            check_torque(judge, rated, plain, required);
            backstop::check_fit(judge, demand, nameplate(duty));
            // A nameplate gives no peak torque, so only a reverse torque within the rated one is known to be safe.
            if let Some((reverse, rated)) = demand.reverse_torque.zip(rated) {
                let mut check = PEAK.compare(reverse, rated);
                if check.verdict == Verdict::Fail {
                    check.verdict = Verdict::Consult;
                    judge.consult(|| text::reverse_above_rating(reverse, rated));
                }
                judge.record(check);
            }
        }),
    )
}

fn judge_coupling(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, source) = (Basis::at(depth), Source { table, section: table.section });
    let (rated, Some(plain)) = (duty.number(&RATED), coupling::operating_torque(&mut basis, duty, source)) else {
        return Series::needs(table, duty.lacking(fields![POWER, SPEED, RATED]));
    };
    let unknown = if duty.has(&SERVICE_FACTOR) { Vec::new() } else { duty.lacking(fields![APPLICATION]) };
    let required = largest_demand(&mut basis, source, plain, demands(Kind::Coupling, duty), &unknown);
    concluded(
        duty,
        coupling::judge_at(basis, duty, table, depth, required, &|_, judge| {
            check_torque(judge, rated, plain, required);
            coupling::check_fit(judge, duty, nameplate(duty));
        }),
    )
}

fn nameplate(duty: &Record) -> Limits {
    Limits { max_speed: duty.number(&MAX_SPEED), max_bore: duty.number(&MAX_BORE), ..Limits::default() }
}

/// What each built-in series asks for, at its catalogue's factors where the user's are lower.
fn demands(kind: Kind, duty: &Record) -> impl Iterator<Item = (Torque, Message)> {
    series_of(Catalog::built_in(), kind).into_iter().filter_map(move |table| {
        let method = Method::of(kind, table)?;
        let judge = |duty: &Record| (method.judge)(duty, table, Depth::Part(0));
        let (series, mut by_the_book) = (judge(duty), duty.clone());
        series.table_values.iter().for_each(|(field, value)| by_the_book.put(field, *value));
        let strictest = if series.table_values.is_empty() { series } else { judge(&by_the_book) };
        Some((strictest.required_torque?, text::by_method(table.vendor, table.catalogue)))
    })
}

/// On Marland's example the stall torque is the largest: 52,091 N·m. While some facts are `unknown`, a larger one may yet come.
fn largest_demand(
    basis: &mut Basis,
    source: Source,
    plain: Torque,
    demands: impl Iterator<Item = (Torque, Message)>,
    unknown: &[&'static Field],
) -> Torque {
    let larger = |largest: (Torque, _), next: (Torque, _)| if next.0 > largest.0 { next } else { largest };
    let (required, origin) = demands.fold((plain, text::by_plain_torque()), larger);
    basis.step(source.given("Treq", outcome::REQUIRED_TORQUE, origin, required).derived_if(true));
    basis.inform(text::method_unknown());
    if !unknown.is_empty() {
        basis.consult(text::duty_incomplete(unknown.iter().map(|field| field.label).collect()));
    }
    required
}

fn check_torque(judge: &mut Judge, rated: Option<Torque>, plain: Torque, required: Torque) {
    let Some(rated) = rated else { return };
    let mut check = TORQUE.compare(if within(plain, rated) { required } else { plain }, rated);
    if check.verdict == Verdict::Fail && within(plain, rated) {
        check.verdict = Verdict::Consult;
        judge.consult(|| text::between_methods(rated, plain, required));
    } else if rated > required * UNLIKELY_RESERVE {
        check.verdict = Verdict::Consult;
        judge.consult(|| text::unlikely_rating(rated));
    }
    judge.record(check);
}

/// Without its rated torque it cannot pass, but it can fail by its speed or its bore.
fn concluded(duty: &Record, mut series: Series) -> Series {
    let fails = series.status == Status::None && series.candidates.iter().all(|it| it.verdict == Verdict::Fail);
    if !duty.has(&RATED) && !fails {
        return Series::needs(series.table, duty.lacking(fields![RATED]));
    }
    // There is no size to choose, and so no reason for one.
    series.notes.retain(|note| note.level != Level::Reason);
    Series { why_this_size: None, ..series }
}
