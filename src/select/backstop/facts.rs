//! Mounting and care of backstops: what is computed, then what the catalogue says.

use crate::catalog::{MARLAND_RUNOUT, MarlandAbc, Row};
use crate::duty::Record;
use crate::duty::common::SPEED;
use crate::select::{Detail, Fact, catalogue_facts, within};
use crate::text::backstop::facts as text;
use crate::text::outcome;
use crate::units::Dimension::{Force, Length};

/// What holds for a Marland or Vulkan part in any duty.
pub(crate) fn standing_facts(part: Row) -> Detail {
    for_duty(&Record::default(), part)
}

pub(super) fn for_duty(duty: &Record, part: Row) -> Detail {
    let mut detail = Detail::default();
    if let Some(part) = part.typed() {
        detail.group(outcome::MOUNTING, marland_mounting(duty, part));
    }
    catalogue_facts::add(&mut detail, part);
    detail
}

fn marland_mounting(duty: &Record, part: MarlandAbc) -> Vec<Fact> {
    let speed = duty.number(&SPEED).unwrap_or(part.max_speed());
    let runout = MARLAND_RUNOUT.rows().find(|row| within(speed, row.max_speed()));
    let mut facts = vec![Fact::new("arm_reaction", text::ARM_REACTION, Force.of(part.arm_load()))];
    facts.extend(runout.map(|row| Fact::new("runout", text::RUNOUT, Length.of(row.runout()))));
    facts
}
