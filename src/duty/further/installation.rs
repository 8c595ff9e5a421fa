//! Where a backstop or a freewheel works, as Vulkan's questionnaire asks.

use super::{choice, flag, line, number, paragraph};
use crate::duty::common::TEMPERATURE_RANGE;
use crate::duty::{Choice, Field, Range};
use crate::text::further::installation as text;
use crate::units::Dimension;

/// Of backstops and freewheels alike.
pub(crate) static FIELDS: &[&Field] = &[
    &INSTALLED_ON,
    &OTHER_UNIT,
    &BUILT_INTO,
    &OTHER_PLACE,
    &SPACE,
    &FASTER_SHAFT,
    &TRANSMISSION_EFFICIENCY,
    &DAILY_HOURS,
    &EXPOSURE,
    &MACHINE_OIL,
    &CENTRAL_LUBRICATION,
    &LUBRICANT,
    &VISCOSITY,
    &VISCOSITY_AT,
    &SITE_NOTES,
];

pub(crate) static INSTALLED_ON: Field = choice(
    "installed_on",
    text::INSTALLED_ON,
    &[Choice::new("gearbox", text::GEARBOX), Choice::new("motor", text::MOTOR), Choice::new("other", text::OTHER)],
);
pub(crate) static OTHER_UNIT: Field = line("other_unit", text::OTHER_UNIT);
pub(crate) static BUILT_INTO: Field = choice(
    "built_into",
    text::BUILT_INTO,
    &[Choice::new("pulley", text::PULLEY), Choice::new("gear", text::GEAR), Choice::new("other", text::OTHER)],
);
pub(crate) static OTHER_PLACE: Field = line("other_place", text::OTHER_PLACE);
pub(crate) static SPACE: Field = line("available_space", text::SPACE);
pub(crate) static FASTER_SHAFT: Field = flag("faster_shaft_possible", text::FASTER_SHAFT);
/// From the motor to the part, which is not the η of Vulkan's high-speed method.
pub(crate) static TRANSMISSION_EFFICIENCY: Field =
    number("transmission_efficiency", text::TRANSMISSION_EFFICIENCY, Range::new(Dimension::Number, 0.1, 1.0));
pub(crate) static DAILY_HOURS: Field =
    number("hours_per_day", text::DAILY_HOURS, Range::new(Dimension::Time, 0.01, 24.0));
pub(crate) static EXPOSURE: Field = choice(
    "exposure",
    text::EXPOSURE,
    &[
        Choice::new("outdoors", text::OUTDOORS),
        Choice::new("indoors", text::INDOORS),
        Choice::new("enclosed", text::ENCLOSED),
    ],
);
pub(crate) static MACHINE_OIL: Field = flag("machine_oil", text::MACHINE_OIL);
pub(crate) static CENTRAL_LUBRICATION: Field = flag("central_lubrication", text::CENTRAL_LUBRICATION);
pub(crate) static LUBRICANT: Field = line("lubricant", text::LUBRICANT);
pub(crate) static VISCOSITY: Field = number("viscosity_mm2s", text::VISCOSITY, Range::new(Dimension::Number, 0.1, 1e5));
pub(crate) static VISCOSITY_AT: Field = number("viscosity_at_c", text::VISCOSITY_AT, TEMPERATURE_RANGE);
pub(crate) static SITE_NOTES: Field = paragraph("site_notes", text::SITE_NOTES);
