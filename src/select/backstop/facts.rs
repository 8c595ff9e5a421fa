//! Mounting and lubrication, from the catalogues.

use super::Design;
use crate::catalog::{MARLAND_RUNOUT, MarlandAbc, Row};
use crate::duty::Record;
use crate::duty::common::SPEED;
use crate::select::{Detail, Fact, within};
use crate::text::backstop::facts as text;
use crate::text::outcome;
use crate::units::Dimension::{Force, Length};

/// What holds for a Marland or Vulkan part in any duty.
pub(crate) fn standing_facts(part: Row) -> Detail {
    for_duty(&Record::default(), part)
}

pub(super) fn for_duty(duty: &Record, part: Row) -> Detail {
    let design = Design::of(part.table);
    let mut detail = Detail::default();
    detail.group(
        outcome::MOUNTING,
        part.typed().map_or_else(|| vulkan_mounting(&design), |it| marland_mounting(duty, it)),
    );
    let lubricant = match design.name {
        "abc" => text::MARLAND_OIL,
        "271" => text::GREASE,
        "261" => text::GEAR_OIL,
        "bas" => text::SEALED_GREASE,
        "b2a" => text::SEALED_GREASE_AND_LABYRINTH,
        "fxms" => text::NO_LUBRICANT,
        "vxms" => text::OIL_MIST,
        "255" | "257" => text::LIGHT_OIL,
        _ => text::LIGHT_OIL_SYSTEM,
    };
    detail.group(outcome::CARE, vec![Fact::new("lubricant", text::LUBRICANT, lubricant)]);
    detail
}

fn marland_mounting(duty: &Record, part: MarlandAbc) -> Vec<Fact> {
    let speed = duty.number(&SPEED).unwrap_or(part.max_speed());
    let runout = MARLAND_RUNOUT.rows().find(|row| within(speed, row.max_speed()));
    let mut facts = vec![Fact::new("arm_reaction", text::ARM_REACTION, Force.of(part.arm_load()))];
    facts.extend(runout.map(|row| Fact::new("runout", text::RUNOUT, Length.of(row.runout()))));
    facts.push(Fact::new("straightness", text::STRAIGHTNESS, text::STRAIGHTNESS_LIMIT));
    facts.push(Fact::new("key", text::KEY, text::MARLAND_KEY));
    facts.push(Fact::new("torque_arm", text::TORQUE_ARM, text::MARLAND_ARM));
    facts
}

fn vulkan_mounting(design: &Design) -> Vec<Fact> {
    // The high-speed catalogue prints one side of each fit.
    let (fit, arm) = match design.name {
        "fxms" | "vxms" => ("H7 / –", text::VULKAN_ARM),
        "bas" | "b2a" => ("– / h6, j6", text::LOCK_PIN),
        "261" => ("H7 / h6", text::FLOATING_ARM),
        _ => ("H7 / j6, k6", text::VULKAN_ARM),
    };
    let mut facts = vec![Fact::new("fit", text::FIT, fit)];
    facts.extend(design.torque_arm.then(|| Fact::new("torque_arm", text::TORQUE_ARM, arm)));
    facts.extend((!design.own_bearings).then(|| Fact::new("centring", text::CENTRING, text::BY_THE_MACHINE)));
    facts
}
