//! The forces of a bucket elevator. Its belt and buckets balance, so only the material counts.

use super::sizing::{Case, Forces, Loading, Working};
use crate::catalog::CONVEYORS_ELEVATORS;
use crate::duty::Field;
use crate::duty::conveyor::*;
use crate::select::{Level, Source};
use crate::text::conveyor::method as text;
use crate::units::{Distance, Pull, within};

pub(super) static ELEVATORS: Source = Source { table: &CONVEYORS_ELEVATORS.table, section: text::POWER };

/// FU = 1.15 · g · qG · H: 100,000 lb/h over 105 ft take 6.10 hp. No friction is credited against running back.
pub(super) fn forces(working: &mut Working) -> Option<Forces> {
    let duty = working.duty;
    let has_sections = duty.rows(&SECTIONS).iter().any(|row| row.iter().next().is_some());
    let is_stated = |field: &&&Field| if ***field == SECTIONS { has_sections } else { duty.has(field) };
    let unused: Vec<_> = BELT_FIELDS.iter().filter(is_stated).map(|field| field.label).collect();
    if !unused.is_empty() {
        working.note(Level::Warning, text::not_used_for_elevator(unused));
    }
    if duty.has(&BELT_WIDTH) {
        working.note(Level::Info, text::not_used_for_elevator(vec![BELT_WIDTH.label]));
    }
    let (height, capacity, speed) = (working.require(&LIFT), working.require(&CAPACITY), working.require(&BELT_SPEED));
    working.sizing.profile.extend(height.map(|lift| Stretch { length: lift, lift }));
    let (height, capacity, speed) = (height?, capacity?, speed?);
    let stretches = duty.rows(&SECTIONS).iter().filter_map(|row| Stretch::read(row).ok()?);
    let rise: Distance = stretches.map(|it| it.lift.max(Distance::ZERO)).sum();
    if !within(rise, height) {
        working.note(Level::Consult, text::sections_above_elevator(rise, height));
    }

    let material = working.material(capacity, speed, ELEVATORS);
    let (lift, factor) = (material.weight(height), CONVEYORS_ELEVATORS.rows().next()?.power_factor());
    working.step(ELEVATORS.computed("FSt", text::LIFT, "9.80665 · {qG} · {H}", (material, height), lift));
    let special = working.stated_or_default(&SPECIAL_RESISTANCE, "FS", ELEVATORS);
    let (main, secondary) = (Pull::ZERO, Pull::ZERO);
    let stopped = Loading { case: Case::Backstop, loaded: vec![true], lift, main, secondary, special: Pull::ZERO };
    let running = Loading { case: Case::Motor, main: (factor - 1.0) * lift, special, ..stopped.clone() };
    let drive = running.force();
    working.step(ELEVATORS.computed("FU", text::DRIVE_FORCE, "{k} · {FSt} + {FS}", (factor, lift, special), drive));
    let runback = ELEVATORS.computed("FR", text::RUNBACK_FORCE, "9.80665 · {qG} · {H}", (material, height), lift);
    working.step(runback.derived_if(true));
    working.sizing.loadings.extend([running, stopped]);
    working.note(Level::Reason, text::elevator_needs_backstop(lift));
    working.note(Level::Info, text::not_covered());
    Some(Forces { drive, runback: lift, braking: Pull::ZERO, needs_backstop: true, needs_brake: false })
}
