//! Where a backstop or a freewheel works, as Vulkan's questionnaire asks.

use super::{choice, flag, line, number, paragraph};
use crate::duty::common::TEMPERATURE_RANGE;
use crate::duty::typed::{FieldOf, choices, fields};
use crate::duty::{Field, Range};
use crate::text::questionnaire::installation as text;
use crate::units::{Dimension, Temperature, Time};

/// Of backstops and freewheels alike.
pub(crate) static FIELDS: &[&Field] = fields![
    INSTALLED_ON,
    OTHER_UNIT,
    BUILT_INTO,
    OTHER_PLACE,
    SPACE,
    FASTER_SHAFT,
    TRANSMISSION_EFFICIENCY,
    DAILY_HOURS,
    EXPOSURE,
    MACHINE_OIL,
    CENTRAL_LUBRICATION,
    LUBRICANT,
    VISCOSITY,
    VISCOSITY_AT,
    SITE_NOTES,
];

choices! {
    /// The choices of `installed_on`.
    InstalledOn {
        Gearbox = "gearbox", text::GEARBOX;
        Motor = "motor", text::MOTOR;
        Other = "other", text::OTHER;
    }

    /// The choices of `built_into`.
    BuiltInto {
        Pulley = "pulley", text::PULLEY;
        Gear = "gear", text::GEAR;
        Other = "other", text::OTHER;
    }

    /// The choices of `exposure`.
    Exposure {
        Outdoors = "outdoors", text::OUTDOORS;
        Indoors = "indoors", text::INDOORS;
        Enclosed = "enclosed", text::ENCLOSED;
    }
}

pub(crate) static INSTALLED_ON: FieldOf<InstalledOn> = choice("installed_on", text::INSTALLED_ON);
pub(crate) static OTHER_UNIT: FieldOf<String> = line("other_unit", text::OTHER_UNIT);
pub(crate) static BUILT_INTO: FieldOf<BuiltInto> = choice("built_into", text::BUILT_INTO);
pub(crate) static OTHER_PLACE: FieldOf<String> = line("other_place", text::OTHER_PLACE);
pub(crate) static SPACE: FieldOf<String> = line("available_space", text::SPACE);
pub(crate) static FASTER_SHAFT: FieldOf<bool> = flag("faster_shaft_possible", text::FASTER_SHAFT);
/// From the motor to the part, which is not the η of Vulkan's high-speed method.
pub(crate) static TRANSMISSION_EFFICIENCY: FieldOf<f64> =
    number("transmission_efficiency", text::TRANSMISSION_EFFICIENCY, Range::new(Dimension::Number, 0.1, 1.0));
pub(crate) static DAILY_HOURS: FieldOf<Time> =
    number("hours_per_day", text::DAILY_HOURS, Range::new(Dimension::Time, 0.01, 24.0));
pub(crate) static EXPOSURE: FieldOf<Exposure> = choice("exposure", text::EXPOSURE);
pub(crate) static MACHINE_OIL: FieldOf<bool> = flag("machine_oil", text::MACHINE_OIL);
pub(crate) static CENTRAL_LUBRICATION: FieldOf<bool> = flag("central_lubrication", text::CENTRAL_LUBRICATION);
pub(crate) static LUBRICANT: FieldOf<String> = line("lubricant", text::LUBRICANT);
pub(crate) static VISCOSITY: FieldOf<f64> =
    number("viscosity_mm2s", text::VISCOSITY, Range::new(Dimension::Number, 0.1, 1e5));
pub(crate) static VISCOSITY_AT: FieldOf<Temperature> = number("viscosity_at_c", text::VISCOSITY_AT, TEMPERATURE_RANGE);
pub(crate) static SITE_NOTES: FieldOf<String> = paragraph("site_notes", text::SITE_NOTES);
