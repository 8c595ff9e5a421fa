//! The low-speed designs as backstops: the outer ring is held, so the inner ring's speed limit applies.

use super::{ordering, sizing};
use crate::catalog::{Row, Table, VulkanLow};
use crate::duty::backstop::{ARM_TYPE, OTHER_DRIVES};
use crate::duty::common::{CYCLES, MACHINE, SERVICE_FACTOR};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Kind, Record, fields};
use crate::select::backstop::{
    self, HOLDING_FIELDS, ORDER_FIELDS, PLACE_FIELDS, SPRAG_FIELDS, arm, limits, surroundings,
};
use crate::select::coverage::Fields;
use crate::select::seat::{KEY_FIELDS, SHAFT_FIELDS};
use crate::select::{Basis, Coverage, Depth, Detail, Lever, Method, Series};
use crate::text::{backstop::cautions, outcome};

pub(super) const METHOD: Method = Method { kind: Kind::Backstop, judge, describe, coverage, lever: |_| Lever::Power };

fn coverage(series: &Table) -> &'static Coverage {
    const FACTOR: Fields = fields![MACHINE, SERVICE_FACTOR];
    static USUAL: Coverage = Coverage {
        read: &[FACTOR, HOLDING_FIELDS, surroundings::FIELDS, SHAFT_FIELDS, KEY_FIELDS],
        passed_on: &[fields![ARM_TYPE], SPRAG_FIELDS, ORDER_FIELDS, PLACE_FIELDS, enquiry::FIELDS],
    };
    static CHOICE_OF_ARMS: Coverage = Coverage {
        read: &[FACTOR, HOLDING_FIELDS, surroundings::FIELDS, SHAFT_FIELDS, KEY_FIELDS, fields![ARM_TYPE]],
        passed_on: &[SPRAG_FIELDS, ORDER_FIELDS, PLACE_FIELDS, enquiry::FIELDS],
    };
    if ordering::offers_arms(series) { &CHOICE_OF_ARMS } else { &USUAL }
}

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, cycles) = (Basis::at(depth), duty.number(&CYCLES));
    let Some(required) = sizing::equivalent_torque(&mut basis, duty, cycles) else {
        return Series::needs(table, sizing::missing(duty));
    };
    if duty.flag(&OTHER_DRIVES) {
        basis.consult(cautions::tandem_rule_borrowed());
    }
    let arm = ordering::chosen_arm(duty, table);
    backstop::judge(basis, duty, table, depth, required, &|row, demand, judge| {
        let part = VulkanLow(row);
        sizing::check_torque(judge, part, demand.torque, cycles);
        if judge.is_done() {
            return;
        }
        let limit = sizing::speed_limit(part, false);
        judge.check(&limits::MAX_SPEED, demand.speed, limit);
        if judge.is_done() {
            return;
        }
        sizing::check_heat(judge, duty, Some(demand.speed), limit);
        sizing::check_bore(judge, part, demand.shaft);
        limits::check_peak(judge, demand, part.peak_torque());
        if arm.is_some_and(|arm| ordering::arm_size(arm, part).is_none()) {
            judge.warn(crate::text::backstop::facts::only_long_arm);
        }
    })
}

fn describe(duty: &Record, series: &Series, row: Row) -> Detail {
    let part = VulkanLow(row);
    let mut detail = sizing::describe_life(part, series.required_torque, duty.number(&CYCLES));
    detail.group(outcome::ORDERING, ordering::facts(duty, part));
    arm::describe(&mut detail, duty, series, row, &ordering::arms_in_question(duty, part));
    detail
}
