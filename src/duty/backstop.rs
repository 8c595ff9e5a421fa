//! The backstop duty: Vulkan's selection questionnaire and Marland's ordering data.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::common::*;
use super::motor::{self, MAX_SPEED, STALL_UNKNOWN};
use super::questionnaire::{enquiry, installation};
use super::{Form, Problem, Range, Record, Section};
use crate::duty::typed::{FieldOf, choices, fields};
use crate::text::backstop::fields as text;
use crate::text::{Text, fields::DUTY};
use crate::units::{Angle, Dimension, Distance, Length, Percent, Speed, Throughput, Torque};

pub(crate) static FORM: Form = Form {
    id: "backstop",
    title: text::TITLE,
    sections: &[
        Section { title: DUTY, fields: fields![MACHINE, POWER, SPEED, SHAFT, STALL_TORQUE, STALL_UNKNOWN, INCLINE] },
        Section {
            title: text::DRIVE,
            fields: fields![MOTORS, OTHER_DRIVES, MIN_SPEED, MAX_SPEED, REVERSE_START, JOGGING, ELASTIC_ELEMENT],
        },
        Section {
            title: text::LOAD_AND_LIFE,
            fields: fields![LOAD_TORQUE, LIFT, CAPACITY, MAX_REVERSE_TORQUE, CYCLES, SERVICE_FACTOR, EFFICIENCY],
        },
        super::seat::SECTION,
        Section {
            title: text::MOUNTING_AND_ENVIRONMENT,
            fields: fields![MOUNTING, OWN_BEARINGS, TORQUE_ARM, VERTICAL_SHAFT, RELEASE, DUST, MIN_AMBIENT, AMBIENT],
        },
        Section { title: text::ORDERING, fields: fields![DIRECTION, HUB_LENGTH, PAINT, ARM_TYPE, ARM_POSITION] },
        super::other_make::SECTION,
        Section::for_questionnaire(installation::FIELDS),
        Section::for_questionnaire(enquiry::FIELDS),
    ],
    example: "machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200&incline_deg=12",
    cross_check,
};

choices! {
    /// The choices of `mounting`.
    Mounting {
        ShaftEnd = "shaft-end", text::SHAFT_END;
        ThroughShaft = "through-shaft", text::THROUGH_SHAFT;
    }

    /// The choices of `release`.
    Release {
        Never = "never", text::NEVER;
        Emergency = "emergency", text::EMERGENCY;
        Often = "often", text::OFTEN;
    }

    /// The choices of `direction`.
    Direction {
        Clockwise = "clockwise", text::CLOCKWISE;
        Anticlockwise = "anticlockwise", text::ANTICLOCKWISE;
    }

    /// The choices of `paint`.
    Paint {
        Standard = "standard", text::STANDARD_PAINT;
        Special = "special", text::SPECIAL_PAINT;
        None = "none", text::NO_PAINT;
    }

    /// The choices of `arm_type`.
    ArmType {
        N1 = "n1", text::ARM_N1;
        N2 = "n2", text::ARM_N2;
        L = "l", text::ARM_L;
        C = "c", text::ARM_C;
        None = "none", text::NO_ARM;
    }

    /// The choices of `arm_position`.
    ArmPosition {
        At0 = "0", Text::same("0°");
        At90 = "90", Text::same("90°");
        At180 = "180", Text::same("180°");
        At270 = "270", Text::same("270°");
    }
}

pub static STALL_TORQUE: FieldOf<Percent> = FieldOf::number(
    "stall_torque_percent",
    text::STALL_TORQUE,
    text::STALL_TORQUE_HELP,
    // A nameplate's ratio, such as 2.5, must not pass for 2.5 %.
    Range::new(Dimension::Percent, 100.0, 1000.0).written_as(super::Notation::Multiple),
);
pub static INCLINE: FieldOf<Angle> =
    FieldOf::number("incline_deg", text::INCLINE, text::INCLINE_HELP, Range::new(Dimension::Angle, 0.0, 90.0));
pub static MOTORS: FieldOf<f64> =
    FieldOf::number("motors", text::MOTORS, text::MOTORS_HELP, Range::count(1.0, 20.0).or(1.0));
pub static OTHER_DRIVES: FieldOf<bool> = FieldOf::flag("other_drives", text::OTHER_DRIVES, text::OTHER_DRIVES_HELP);
pub static MIN_SPEED: FieldOf<Speed> =
    FieldOf::number("min_speed_rpm", text::MIN_SPEED, text::MIN_SPEED_HELP, SPEED_RANGE);
pub static REVERSE_START: FieldOf<bool> = FieldOf::flag("reverse_start", text::REVERSE_START, Text::EMPTY);
pub static JOGGING: FieldOf<bool> = FieldOf::flag("frequent_jogging", text::JOGGING, Text::EMPTY);
pub static ELASTIC_ELEMENT: FieldOf<bool> =
    FieldOf::flag("elastic_element", text::ELASTIC_ELEMENT, text::ELASTIC_ELEMENT_HELP);

pub static LOAD_TORQUE: FieldOf<Torque> =
    FieldOf::number("load_torque_nm", text::LOAD_TORQUE, text::LOAD_TORQUE_HELP, TORQUE_RANGE);
pub static LIFT: FieldOf<Distance> =
    FieldOf::number("lift_m", text::LIFT, text::LIFT_HELP, Range::new(Dimension::Distance, -10_000.0, 10_000.0));
pub static CAPACITY: FieldOf<Throughput> =
    FieldOf::number("capacity_tph", text::CAPACITY, text::CAPACITY_HELP, Range::new(Dimension::Throughput, 0.001, 1e6));
pub static MAX_REVERSE_TORQUE: FieldOf<Torque> =
    FieldOf::number("max_reverse_torque_nm", text::MAX_REVERSE_TORQUE, text::MAX_REVERSE_TORQUE_HELP, TORQUE_RANGE);
pub static EFFICIENCY: FieldOf<f64> =
    FieldOf::number("efficiency", text::EFFICIENCY, text::EFFICIENCY_HELP, Range::new(Dimension::Number, 0.1, 1.0));

pub static MOUNTING: FieldOf<Mounting> = FieldOf::choice("mounting", text::MOUNTING, text::MOUNTING_HELP);
pub static OWN_BEARINGS: FieldOf<bool> = FieldOf::flag("own_bearings", text::OWN_BEARINGS, text::OWN_BEARINGS_HELP);
pub static TORQUE_ARM: FieldOf<bool> = FieldOf::flag("torque_arm", text::TORQUE_ARM, text::TORQUE_ARM_HELP);
pub static VERTICAL_SHAFT: FieldOf<bool> = FieldOf::flag("vertical_shaft", text::VERTICAL_SHAFT, Text::EMPTY);
pub static RELEASE: FieldOf<Release> = FieldOf::switch("release", text::RELEASE, text::RELEASE_HELP);
pub static DUST: FieldOf<bool> = FieldOf::flag("dust", text::DUST, Text::EMPTY);

pub static DIRECTION: FieldOf<Direction> = FieldOf::choice("direction", text::DIRECTION, text::DIRECTION_HELP);
pub static HUB_LENGTH: FieldOf<Length> =
    FieldOf::number("hub_length_mm", text::HUB_LENGTH, text::HUB_LENGTH_HELP, SHAFT_RANGE);
pub static PAINT: FieldOf<Paint> = FieldOf::switch("paint", text::PAINT, Text::EMPTY);
pub static ARM_TYPE: FieldOf<ArmType> = FieldOf::choice("arm_type", text::ARM_TYPE, text::ARM_TYPE_HELP);
pub static ARM_POSITION: FieldOf<ArmPosition> = FieldOf::switch("arm_position", text::ARM_POSITION, Text::EMPTY);

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_SPEED, &SPEED, problems);
    motor::check(record, &SPEED, problems);
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
