//! The high-speed series as backstops.

use super::{PEAK_RATIO, SELECTION_FACTOR, THROUGH_SHAFT_NAMES};
use crate::catalog::{Row, Table, VULKAN_HIGH_EFFICIENCY, VulkanHigh};
use crate::duty::backstop::*;
use crate::duty::common::{MACHINE, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Kind, Record, fields};
use crate::select::backstop::load::{is_load_known, load_torque_step, motor_torque, motor_torque_step};
use crate::select::backstop::{
    self, Demand, HOLDING_FIELDS, ORDER_FIELDS, PLACE_FIELDS, SPRAG_FIELDS, arm, limits, surroundings,
};
use crate::select::seat::{KEY_FIELDS, SHAFT_FIELDS};
use crate::select::{Basis, Coverage, Depth, Detail, Fact, Judge, Lever, Method, Series, Source};
use crate::text::backstop::{cautions, facts, fields as labels, method as text};
use crate::text::{freewheel::STATE_ON_ORDER, outcome};
use crate::units::{Torque, within};

pub(super) const METHOD: Method = Method {
    kind: Kind::Backstop,
    judge,
    describe,
    coverage: |_| &COVERAGE,
    // With a known load, the motor's power has no part in the size.
    lever: |duty| if is_load_known(duty) { Lever::Loads } else { Lever::Power },
};

static COVERAGE: Coverage = Coverage {
    read: &[
        fields![MACHINE, SERVICE_FACTOR],
        HOLDING_FIELDS,
        SPRAG_FIELDS,
        surroundings::FIELDS,
        SHAFT_FIELDS,
        KEY_FIELDS,
    ],
    passed_on: &[fields![ARM_TYPE], ORDER_FIELDS, PLACE_FIELDS, enquiry::FIELDS],
};

/// Ours: a load below this share of the motors' torque may be a slip of the unit, or left from another machine.
const LEAST_LIKELY_LOAD: f64 = 0.2;

static SIZING: Source = Source { table: &VULKAN_HIGH_EFFICIENCY.table, section: text::SELECTING_THE_SIZE };

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let mut basis = Basis::at(depth);
    let Some(required) = selection_torque(&mut basis, duty) else {
        return Series::needs(
            table,
            duty.lacking(if is_load_known(duty) { fields![SPEED] } else { fields![POWER, SPEED] }),
        );
    };
    if duty.number(&SERVICE_FACTOR).is_some_and(|own| own < SELECTION_FACTOR) {
        basis.warn(text::service_factor_not_used());
    }
    if duty.flag(&OTHER_DRIVES) {
        basis.consult(cautions::tandem_rule_borrowed());
    }
    backstop::judge(basis, duty, table, depth, required, &check_part)
}

fn check_part(row: Row, demand: &Demand, judge: &mut Judge) {
    let part = VulkanHigh(row);
    limits::check_torque(judge, row, demand.torque);
    if judge.is_done() {
        return;
    }
    judge.check(&limits::MAX_SPEED, demand.speed, part.max_speed());
    limits::check_lift_off(judge, row, demand.lowest_speed);
    if judge.is_done() {
        return;
    }
    let past_core =
        row.trusted("max_speed").filter(|core| within(demand.speed, part.max_speed()) && !within(demand.speed, *core));
    if let Some(core) = past_core {
        judge.warn(|| text::above_core_speed(core));
    }
    limits::check_bore(judge, row, demand.shaft);
    let peak = PEAK_RATIO * part.torque();
    limits::check_peak(judge, demand, peak);
    // A doubt on the nominal torque is one on the peak too.
    if let Some((trusted, highest)) = row.trusted("torque").zip(limits::highest_torque(demand))
        && within(demand.torque, trusted)
        && within(highest, peak)
        && !within(highest, PEAK_RATIO * trusted)
    {
        judge.consult(|| text::doubtful_torque(trusted));
    }
}

/// MA = 1.75 · η · ML for a known load, or else 1.75 · η² · T: 804.8 N·m on a belt at 12°, with η² = 0.74, give 1,042 N·m.
fn selection_torque(basis: &mut Basis, duty: &Record) -> Option<Torque> {
    let ([formula, with_own_factor], squared, torque) = match load_torque_step(basis, duty, SIZING) {
        Some(load) => {
            match motor_torque(duty) {
                Some(motor) if load < LEAST_LIKELY_LOAD * motor => basis.warn(text::load_far_below_motor(load, motor)),
                Some(motor) => basis.explain(text::sized_from_load(load, motor)),
                None => {}
            }
            (["1.75 · {η} · {ML}", "{SF} · {η} · {ML}"], false, load)
        }
        None => (["1.75 · {η²} · {T}", "{SF} · {η²} · {T}"], true, motor_torque_step(basis, duty, SIZING)?),
    };
    let efficiency = efficiency(basis, duty, squared);
    // Ours: an own service factor counts where it is the higher.
    let own = duty.number(&SERVICE_FACTOR).filter(|own| *own > SELECTION_FACTOR);
    let required = own.unwrap_or(SELECTION_FACTOR) * efficiency * torque;
    basis.step(match own {
        Some(own) => SIZING
            .computed("MA", text::SELECTION_TORQUE, with_own_factor, (own, efficiency, torque), required)
            .derived_if(true),
        None => SIZING.computed("MA", text::SELECTION_TORQUE, formula, (efficiency, torque), required),
    });
    Some(required)
}

/// η or η². Ours: an incline between two rows takes the steeper, and whatever the table lacks takes 1, the upper bound.
fn efficiency(basis: &mut Basis, duty: &Record, squared: bool) -> f64 {
    let (machine, incline) = (duty.choice(&MACHINE), duty.number(&INCLINE));
    let rows = || VULKAN_HIGH_EFFICIENCY.rows();
    let row = rows().find(|row| {
        let covers = |steepest| incline.is_some_and(|incline| within(incline, steepest));
        Some(row.machine()) == machine && row.max_incline().is_none_or(covers)
    });
    let (value, origin, derived) = match (duty.number(&EFFICIENCY), row) {
        (Some(own), _) => {
            // Ours: where the table has no row, a steeper belt is held to its steepest, and the rest to its lowest.
            let steepest = rows().rfind(|row| Some(row.machine()) == machine && incline.is_some());
            let nearest = row.or(steepest).or_else(|| rows().min_by(|a, b| a.eta().total_cmp(&b.eta())));
            if let Some(row) = nearest.filter(|row| !within(row.eta(), own)) {
                let tabulated = if squared { row.eta_squared().sqrt() } else { row.eta() };
                basis.departs_from_table(&EFFICIENCY, tabulated, text::efficiency_below_table(own, row.eta()));
            }
            (if squared { own * own } else { own }, outcome::stated_by_user(), false)
        }
        (None, Some(row)) => {
            let origin = match row.max_incline() {
                Some(steepest) => outcome::from_table(text::incline_up_to(steepest).into()),
                None => text::tabulated_for_machine(),
            };
            (if squared { row.eta_squared() } else { row.eta() }, origin, false)
        }
        (None, None) => {
            basis.inform(text::efficiency_assumed());
            (1.0, text::upper_bound(), true)
        }
    };
    let (symbol, label) = if squared { ("η²", text::EFFICIENCY_SQUARED) } else { ("η", text::EFFICIENCY) };
    basis.step(SIZING.given(symbol, label, origin, value).derived_if(derived));
    value
}

fn describe(duty: &Record, series: &Series, part: Row) -> Detail {
    let renamed =
        THROUGH_SHAFT_NAMES.iter().find_map(|(end, through)| Some([through, part.name().strip_prefix(end)?].concat()));
    let renamed = renamed.filter(|_| duty.choice(&MOUNTING) == Some(Mounting::ThroughShaft));
    let mut ordering = Vec::from_iter(renamed.map(|name| Fact::new("order_as", facts::ORDER_AS, name)));
    let direction = match duty.choice(&DIRECTION) {
        Some(Direction::Clockwise) => labels::CLOCKWISE,
        Some(Direction::Anticlockwise) => labels::ANTICLOCKWISE,
        None => STATE_ON_ORDER,
    };
    ordering.push(Fact::new("direction", labels::DIRECTION, direction));
    let mut detail = Detail::default();
    detail.group(outcome::ORDERING, ordering);
    arm::describe(&mut detail, duty, series, part, &[]);
    detail
}
