//! The backstop duty: Vulkan's selection questionnaire and Marland's ordering data.

use super::common::*;
use super::further::{enquiry, installation};
use super::{Choice, Choices, Field, Form, Problem, Range, Record, Section};
use crate::text::backstop::fields as text;
use crate::text::{Text, fields::DUTY};
use crate::units::Dimension;

pub(crate) static FORM: Form = Form {
    id: "backstop",
    title: text::TITLE,
    sections: &[
        Section { title: DUTY, fields: &[&MACHINE, &POWER, &SPEED, &SHAFT, &STALL_TORQUE, &INCLINE] },
        Section {
            title: text::DRIVE,
            fields: &[&MOTORS, &OTHER_DRIVES, &MIN_SPEED, &REVERSE_START, &JOGGING, &ELASTIC_ELEMENT],
        },
        Section {
            title: text::LOAD_AND_LIFE,
            fields: &[&LOAD_TORQUE, &LIFT, &CAPACITY, &MAX_REVERSE_TORQUE, &CYCLES, &SERVICE_FACTOR, &EFFICIENCY],
        },
        super::seat::SECTION,
        Section {
            title: text::MOUNTING_AND_ENVIRONMENT,
            fields: &[&MOUNTING, &OWN_BEARINGS, &TORQUE_ARM, &VERTICAL_SHAFT, &RELEASE, &DUST, &MIN_AMBIENT, &AMBIENT],
        },
        Section { title: text::ORDERING, fields: &[&DIRECTION, &HUB_LENGTH, &PAINT, &ARM_TYPE, &ARM_POSITION] },
        Section::further(installation::FIELDS),
        Section::further(enquiry::FIELDS),
    ],
    example: "machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200&incline_deg=12",
    cross_check,
};

pub(crate) static STALL_TORQUE: Field = Field::number(
    "stall_torque_percent",
    text::STALL_TORQUE,
    text::STALL_TORQUE_HELP,
    // A nameplate's ratio, such as 2.5, must not pass for 2.5 %.
    Range::new(Dimension::Percent, 100.0, 1000.0).written_as(super::Notation::Multiple),
);
pub(crate) static INCLINE: Field =
    Field::number("incline_deg", text::INCLINE, text::INCLINE_HELP, Range::new(Dimension::Angle, 0.0, 90.0));
pub(crate) static MOTORS: Field =
    Field::number("motors", text::MOTORS, text::MOTORS_HELP, Range::count(1.0, 20.0).or(1.0));
pub(crate) static OTHER_DRIVES: Field = Field::flag("other_drives", text::OTHER_DRIVES, text::OTHER_DRIVES_HELP);
pub(crate) static MIN_SPEED: Field = Field::number("min_speed_rpm", text::MIN_SPEED, text::MIN_SPEED_HELP, SPEED_RANGE);
pub(crate) static REVERSE_START: Field = Field::flag("reverse_start", text::REVERSE_START, Text::EMPTY);
pub(crate) static JOGGING: Field = Field::flag("frequent_jogging", text::JOGGING, Text::EMPTY);
pub(crate) static ELASTIC_ELEMENT: Field =
    Field::flag("elastic_element", text::ELASTIC_ELEMENT, text::ELASTIC_ELEMENT_HELP);

pub(crate) static LOAD_TORQUE: Field =
    Field::number("load_torque_nm", text::LOAD_TORQUE, text::LOAD_TORQUE_HELP, TORQUE_RANGE);
pub(crate) static LIFT: Field =
    Field::number("lift_m", text::LIFT, text::LIFT_HELP, Range::new(Dimension::Distance, -10_000.0, 10_000.0));
pub(crate) static CAPACITY: Field =
    Field::number("capacity_tph", text::CAPACITY, text::CAPACITY_HELP, Range::new(Dimension::Throughput, 0.001, 1e6));
pub(crate) static MAX_REVERSE_TORQUE: Field =
    Field::number("max_reverse_torque_nm", text::MAX_REVERSE_TORQUE, text::MAX_REVERSE_TORQUE_HELP, TORQUE_RANGE);
pub(crate) static EFFICIENCY: Field =
    Field::number("efficiency", text::EFFICIENCY, text::EFFICIENCY_HELP, Range::new(Dimension::Number, 0.1, 1.0));

pub(crate) static MOUNTING: Field = Field::choice(
    "mounting",
    text::MOUNTING,
    text::MOUNTING_HELP,
    Choices::Fixed(&[Choice::new("shaft-end", text::SHAFT_END), Choice::new("through-shaft", text::THROUGH_SHAFT)]),
);
pub(crate) static OWN_BEARINGS: Field = Field::flag("own_bearings", text::OWN_BEARINGS, text::OWN_BEARINGS_HELP);
pub(crate) static TORQUE_ARM: Field = Field::flag("torque_arm", text::TORQUE_ARM, text::TORQUE_ARM_HELP);
pub(crate) static VERTICAL_SHAFT: Field = Field::flag("vertical_shaft", text::VERTICAL_SHAFT, Text::EMPTY);
pub(crate) static RELEASE: Field = Field::switch(
    "release",
    text::RELEASE,
    text::RELEASE_HELP,
    &[Choice::new("never", text::NEVER), Choice::new("emergency", text::EMERGENCY), Choice::new("often", text::OFTEN)],
);
pub(crate) static DUST: Field = Field::flag("dust", text::DUST, Text::EMPTY);

pub(crate) static DIRECTION: Field = Field::choice(
    "direction",
    text::DIRECTION,
    text::DIRECTION_HELP,
    Choices::Fixed(&[Choice::new("clockwise", text::CLOCKWISE), Choice::new("anticlockwise", text::ANTICLOCKWISE)]),
);
pub(crate) static HUB_LENGTH: Field =
    Field::number("hub_length_mm", text::HUB_LENGTH, text::HUB_LENGTH_HELP, SHAFT_RANGE);
pub(crate) static PAINT: Field = Field::switch(
    "paint",
    text::PAINT,
    Text::EMPTY,
    &[
        Choice::new("standard", text::STANDARD_PAINT),
        Choice::new("special", text::SPECIAL_PAINT),
        Choice::new("none", text::NO_PAINT),
    ],
);
pub(crate) static ARM_TYPE: Field = Field::choice(
    "arm_type",
    text::ARM_TYPE,
    text::ARM_TYPE_HELP,
    Choices::Fixed(&[
        Choice::new("n1", text::ARM_N1),
        Choice::new("n2", text::ARM_N2),
        Choice::new("l", text::ARM_L),
        Choice::new("c", text::ARM_C),
        Choice::new("none", text::NO_ARM),
    ]),
);
pub(crate) static ARM_POSITION: Field = Field::switch(
    "arm_position",
    text::ARM_POSITION,
    Text::EMPTY,
    &[
        Choice::new("0", Text::same("0°")),
        Choice::new("90", Text::same("90°")),
        Choice::new("180", Text::same("180°")),
        Choice::new("270", Text::same("270°")),
    ],
);

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_SPEED, &SPEED, problems);
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
