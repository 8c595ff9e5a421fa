//! Own backstops: the motors' torque times the series' factor.

use super::factor::service_factor;
use super::limits::{Limits, check_or_refer};
use super::{begin, heed_doubts, refer_unknown};
use crate::catalog::own::{OwnKind, OwnMethod};
use crate::catalog::{Row, Table};
use crate::duty::backstop::*;
use crate::duty::common::{MACHINE, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Record, fields};
use crate::select::backstop::limits::{self, BORE, MAX_SPEED, PEAK};
use crate::select::backstop::{self, Demand, Ratings, arm, load, surroundings};
use crate::select::coverage::Fields;
use crate::select::{Basis, Coverage, Depth, Detail, Judge, Rule, Series, seat};
use crate::text::{coupling::method::SMALL_BORE_REMEDY, outcome, range::method as text};
use crate::units::{Length, Torque, within};

/// Ours: the most that Marland's table lets a stalled motor put on a backstop, as a multiple of its rated torque.
const USUAL_OVERLOAD: f64 = 1.75;

static SMALLEST_BORE: Rule<Length> = Rule::at_least("bore", outcome::BORE, SMALL_BORE_REMEDY);

const OWN: Fields = fields![SERVICE_FACTOR];
const UNREAD: Fields = fields![MACHINE, ARM_TYPE, INCLINE, EFFICIENCY];
const LIFT_OFF: Fields = fields![MIN_SPEED];
pub(super) static LIFTING_OFF: Coverage = Coverage {
    read: &[OWN, LIFT_OFF, backstop::HOLDING_FIELDS, surroundings::FIELDS, seat::SHAFT_FIELDS, seat::KEY_FIELDS],
    passed_on: &[UNREAD, backstop::ORDER_FIELDS, backstop::PLACE_FIELDS, enquiry::FIELDS],
};
static RUBBING: Coverage = Coverage {
    read: &[OWN, backstop::HOLDING_FIELDS, surroundings::FIELDS, seat::SHAFT_FIELDS, seat::KEY_FIELDS],
    passed_on: &[UNREAD, LIFT_OFF, backstop::ORDER_FIELDS, backstop::PLACE_FIELDS, enquiry::FIELDS],
};

pub(super) fn coverage(series: &Table) -> &'static Coverage {
    if lifts_off(series) { &LIFTING_OFF } else { &RUBBING }
}

fn lifts_off(series: &Table) -> bool {
    series.traits.design.is_some_and(|design| design.lifts_off)
}

/// Treq = T · SF: 26,045 N·m, with 1.3 for a stall torque of 200 %, need 33,859.
pub(super) fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, source) = begin(table, depth);
    let (torque, factor) =
        (load::sizing_torque(&mut basis, duty, source), service_factor(&mut basis, duty, source, None));
    let (Some(torque), Ok(factor)) = (torque, factor) else {
        return Series::needs(table, duty.lacking(fields![POWER, SPEED]).into_iter().chain(factor.err()).collect());
    };
    let required = torque * factor;
    basis.step(source.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", (torque, factor), required));
    judge_at(basis, duty, table, depth, required, &|part, demand, judge| {
        limits::check_torque(judge, part, demand.torque);
        check_fit(judge, demand, Limits::of(part));
        if lifts_off(table) {
            check_or_refer(judge, limits::LIFT_OFF.compare(demand.lowest_speed, part.get("lift_off_speed")), true);
        }
        check_peak(judge, part, demand);
        heed_doubts(judge, part);
    })
}

/// As any backstop is judged, but what is not known of its design is referred, and neither passed nor failed.
pub(super) fn judge_at(
    mut basis: Basis,
    duty: &Record,
    table: &'static Table,
    depth: Depth,
    required: Torque,
    checks: &dyn Fn(Row, &Demand, &mut Judge),
) -> Series {
    let series = table.traits.own.map(|own| &own.series);
    let bearings = duty.flag(&OWN_BEARINGS) && series.and_then(|it| it.own_bearings).is_none();
    let arm = duty.flag(&TORQUE_ARM) && series.and_then(|it| it.torque_arm).is_none();
    let through =
        duty.choice(&MOUNTING) == Some(Mounting::ThroughShaft) && series.and_then(|it| it.through_shaft).is_none();
    let tandem = duty.flag(&OTHER_DRIVES);
    refer_unknown(
        &mut basis,
        &[(&OWN_BEARINGS, bearings), (&TORQUE_ARM, arm), (&MOUNTING, through), (&OTHER_DRIVES, tandem)],
    );
    let mut answerable = duty.clone();
    answerable.put(&OWN_BEARINGS, bearings.then_some(false));
    answerable.put(&TORQUE_ARM, arm.then_some(false));
    answerable.put(&MOUNTING, through.then_some(Mounting::ShaftEnd));
    backstop::judge(basis, &answerable, table, depth, required, checks)
}

pub(super) fn check_fit(judge: &mut Judge, demand: &Demand, limits: Limits) {
    check_or_refer(judge, MAX_SPEED.compare(demand.speed, limits.max_speed), true);
    limits.check_bore(judge, [&SMALLEST_BORE, &BORE], demand.shaft);
}

fn check_peak(judge: &mut Judge, part: Row, demand: &Demand) {
    if let Some(peak) = part.get("peak_torque") {
        return limits::check_peak(judge, demand, peak);
    }
    check_or_refer(judge, PEAK.compare(demand.reverse_torque, None), demand.reverse_torque.is_some());
    // A table of stall factors has answered for the stall torque already.
    let is_covered = part.table.traits.own.is_some_and(|it| matches!(it.series.method, OwnMethod::StallFactor { .. }));
    let rated = part.get::<Torque>("torque").unwrap_or_default();
    if let Some(stall) = demand.stall_torque.filter(|stall| !is_covered && !within(*stall, rated)) {
        let message = || text::stall_above_rating(stall, rated);
        if within(stall, rated * USUAL_OVERLOAD) { judge.warn(message) } else { judge.consult(message) }
    }
}

pub(super) fn describe(duty: &Record, series: &Series, part: Row) -> Detail {
    let mut detail = Detail::default();
    if part.table.traits.own.is_some_and(|own| own.series.torque_arm == Some(true)) {
        arm::describe(&mut detail, duty, series, part, &[]);
    }
    detail
}

pub(super) fn ratings(part: Row) -> Option<Ratings> {
    part.table.traits.own.filter(|own| own.series.kind == OwnKind::Backstop)?;
    Some(Ratings {
        torque: part.get("torque")?,
        peak_torque: part.get("peak_torque"),
        min_speed: part.get("lift_off_speed").unwrap_or_default(),
        max_speed: part.get("max_speed").unwrap_or_default(),
        max_bore: part.get("max_bore"),
        arm_length: None,
    })
}
