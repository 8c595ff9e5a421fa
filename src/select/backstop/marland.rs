//! Marland ABC: the motor's torque times a factor for its stall torque.

use super::{Demand, Design, MAX_SPEED, PEAK, load, surroundings};
use crate::catalog::{MARLAND_ABC, MARLAND_STALL_FACTORS, MarlandAbc};
use crate::duty::backstop::{MOTORS, OTHER_DRIVES, STALL_TORQUE};
use crate::duty::common::{POWER, SERVICE_FACTOR, SPEED};
use crate::duty::{Field, Record};
use crate::select::vulkan::{bore::BORE, low_speed::TORQUE};
use crate::select::{Basis, Depth, Order, Series, Source, within};
use crate::text::{backstop::method as text, outcome};
use crate::units::Dimension::{Number, Percent, Torque};

static HOW_TO_SELECT: Source = Source { table: &MARLAND_ABC.table, section: text::HOW_TO_SELECT };
static TABLE_B: Source = Source { section: text::TABLE_B, ..HOW_TO_SELECT };

pub(super) fn size(basis: &mut Basis, duty: &Record) -> Result<f64, Vec<&'static Field>> {
    let Some((torque, factor)) = load::sizing_torque(basis, duty, HOW_TO_SELECT).zip(factor(basis, duty)) else {
        let needed: &[_] = if duty.has(&SERVICE_FACTOR) { &[&POWER, &SPEED] } else { &[&POWER, &SPEED, &STALL_TORQUE] };
        return Err(duty.lacking(needed));
    };
    let result = Torque.of(torque * factor);
    let required =
        basis.step(HOW_TO_SELECT.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", &[torque, factor], result));
    basis.required_torque_nm = Some(required);
    if duty.number(&MOTORS).is_some_and(|motors| motors > 1.0) || duty.flag(&OTHER_DRIVES) {
        basis.consult(text::several_drives());
    }
    Ok(required)
}

pub(super) fn judge(mut basis: Basis, demand: &Demand, duty: &Record, design: &Design, depth: Depth) -> Series {
    let fit = surroundings::assess(&mut basis, duty, design);
    let Demand { required, speed, shaft, ref peaks, .. } = *demand;
    basis
        .conclude(design.table, Order::Catalogue, depth, &|row, judge| {
            let part = MarlandAbc(row);
            judge.check(&TORQUE, Some(required), Some(part.torque()));
            judge.check(&MAX_SPEED, Some(speed), Some(part.max_speed()));
            judge.check(&BORE, shaft, Some(part.max_bore()));
            // Ours: Marland prints no peak torque, so the rated one serves.
            judge.check(&PEAK, peaks.reverse, Some(part.torque()));
            fit.check(judge);
        })
        .or_else_try(|_| Some(crate::text::backstop::facts::try_cecon()))
}

/// Table B. Ours: a stall torque between two rows takes the higher, and one past the last extends it in proportion.
fn factor(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let last = MARLAND_STALL_FACTORS.rows().next_back()?;
    let tabulated = duty.number(&STALL_TORQUE).map(|stall| {
        if let Some(row) = MARLAND_STALL_FACTORS.rows().find(|row| within(stall, row.stall_percent())) {
            let origin = outcome::from_table(text::stall_up_to(Percent.of(row.stall_percent())).into());
            let between_rows = row.0.index > 0 && !within(row.stall_percent(), stall);
            return TABLE_B
                .given("SF", outcome::SERVICE_FACTOR, origin, Number.of(row.factor()))
                .derived_if(between_rows);
        }
        basis.consult(text::stall_above_table(Percent.of(last.stall_percent())));
        let operands = [last.factor(), stall, last.stall_percent()];
        let factor = Number.of(last.factor() * stall / last.stall_percent());
        TABLE_B.computed("SF", outcome::SERVICE_FACTOR, "{SFmax} · {s} / {smax}", &operands, factor).derived_if(true)
    });
    let Some(own) = duty.number(&SERVICE_FACTOR) else { return tabulated.map(|step| basis.step(step)) };
    basis.compare_factors(own, tabulated.map(|step| step.result.value));
    Some(basis.step(TABLE_B.given("SF", outcome::SERVICE_FACTOR, outcome::stated_by_user(), Number.of(own))))
}
