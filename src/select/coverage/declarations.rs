//! For each series, the fields that it reads and those that it only passes on.

use super::Coverage;
use crate::catalog::*;
use crate::duty::backstop::*;
use crate::duty::common::*;
use crate::duty::coupling as omega;
use crate::duty::further::installation::*;
use crate::duty::further::{enquiry, ring};
use crate::duty::{Field, Kind, freewheel, seat, slewing as kaydon};

type Fields = &'static [&'static Field];

const SIZING: Fields = &[&POWER, &SPEED, &SHAFT, &SERVICE_FACTOR, &CYCLES, &LOAD_TORQUE, &MAX_REVERSE_TORQUE];
const SURROUNDINGS: Fields = &[
    &REVERSE_START,
    &ELASTIC_ELEMENT,
    &MOUNTING,
    &OWN_BEARINGS,
    &VERTICAL_SHAFT,
    &RELEASE,
    &DUST,
    &MIN_AMBIENT,
    &AMBIENT,
    &EXPOSURE,
    &MACHINE_OIL,
    &CENTRAL_LUBRICATION,
    &LUBRICANT,
    &VISCOSITY,
    &SPACE,
    &SITE_NOTES,
];
const HOLDING: Fields = &[&STALL_TORQUE, &MOTORS, &OTHER_DRIVES, &JOGGING, &LIFT, &CAPACITY, &TORQUE_ARM];
const KEY: Fields = &[&seat::KEY_YIELD, &seat::KEY_STANDARD, &seat::KEYS, &seat::KEY_LENGTH, &HUB_LENGTH];
const SHAFT_STEEL: Fields = &[&seat::SHAFT_YIELD];
const INSTALLATION: Fields = &[
    &INSTALLED_ON,
    &OTHER_UNIT,
    &BUILT_INTO,
    &OTHER_PLACE,
    &FASTER_SHAFT,
    &TRANSMISSION_EFFICIENCY,
    &DAILY_HOURS,
    &VISCOSITY_AT,
];
const ORDER: Fields = &[&DIRECTION, &PAINT, &ARM_POSITION];
/// Rollers have no lift-off speed, and take no credit for the machine's losses.
const FOR_SPRAGS: Fields = &[&MIN_SPEED, &INCLINE, &EFFICIENCY];
const OVERRUNNING: Fields = &[
    &MACHINE,
    &freewheel::OVERRUN_SPEED,
    &freewheel::RING,
    &freewheel::STROKES,
    &freewheel::HOURS,
    &omega::DRIVEN_SHAFT,
    &omega::OFFSET,
];

const SLEWING: Fields = &[
    &kaydon::APPLICATION,
    &SERVICE_FACTOR,
    &kaydon::INCLUDED_FACTOR,
    &kaydon::FLEXIBILITY,
    &kaydon::LOAD_CASES,
    &kaydon::AXIAL,
    &kaydon::RADIAL,
    &kaydon::MOMENT,
    &kaydon::GEAR_TORQUE,
    &kaydon::SPEED,
    &kaydon::MAX_SPEED,
    &kaydon::GEAR,
    &kaydon::PINIONS,
    &kaydon::PINIONS_OPPOSED,
    &kaydon::ROTATION,
    &kaydon::LIFE,
    &kaydon::AXIAL_DIRECTION,
    &kaydon::AXIS,
    &kaydon::MIN_BORE,
    &kaydon::MAX_OUTER,
    &kaydon::MAX_HEIGHT,
    &kaydon::ELEMENT_DIAMETER,
    &MIN_AMBIENT,
    &AMBIENT,
    &LUBRICANT,
    &SITE_NOTES,
    &ring::NORMAL_AMBIENT,
    &ring::TILT,
    &ring::TILT_RANGE,
    &ring::SWING,
    &ring::REVOLUTIONS,
    &ring::SHOCK,
    &ring::SHOCK_DESCRIPTION,
    &ring::REPLACEMENT_REASON,
];
const DESCRIBING: Fields = &[&kaydon::TYPE, &kaydon::NAME, &ring::DESCRIPTION, &ring::PURPOSE];

pub(super) static ALL: &[Coverage] = &[
    Coverage {
        kind: Kind::Backstop,
        series: &[&MARLAND_ABC.table],
        read: &[SIZING, SURROUNDINGS, HOLDING, SHAFT_STEEL, KEY],
        passed_on: &[&[&MACHINE, &ARM_TYPE], FOR_SPRAGS, ORDER, INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Backstop,
        series: &[&VULKAN_LOW_242.table],
        read: &[SIZING, SURROUNDINGS, HOLDING, SHAFT_STEEL, &[&MACHINE]],
        passed_on: &[&[&ARM_TYPE], KEY, FOR_SPRAGS, ORDER, INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Backstop,
        series: &[
            &VULKAN_LOW_231.table,
            &VULKAN_LOW_220.table,
            &VULKAN_LOW_260.table,
            &VULKAN_LOW_221.table,
            &VULKAN_LOW_210.table,
            &VULKAN_LOW_222.table,
            &VULKAN_LOW_271.table,
            &VULKAN_LOW_255.table,
            &VULKAN_LOW_257.table,
        ],
        read: &[SIZING, SURROUNDINGS, HOLDING, SHAFT_STEEL, KEY, &[&MACHINE]],
        passed_on: &[&[&ARM_TYPE], FOR_SPRAGS, ORDER, INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Backstop,
        series: &[&VULKAN_LOW_261.table],
        read: &[SIZING, SURROUNDINGS, HOLDING, SHAFT_STEEL, KEY, &[&MACHINE, &ARM_TYPE]],
        passed_on: &[FOR_SPRAGS, ORDER, INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Backstop,
        series: &[&VULKAN_HIGH_FXMS.table, &VULKAN_HIGH_BAS.table, &VULKAN_HIGH_B2A.table, &VULKAN_HIGH_VXMS.table],
        read: &[SIZING, SURROUNDINGS, HOLDING, SHAFT_STEEL, KEY, FOR_SPRAGS, &[&MACHINE]],
        passed_on: &[&[&ARM_TYPE], ORDER, INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Freewheel,
        series: &[&VULKAN_LOW_242.table],
        read: &[SIZING, SURROUNDINGS, OVERRUNNING, SHAFT_STEEL],
        passed_on: &[&[&INCLINE, &EFFICIENCY], KEY, INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Freewheel,
        series: &[
            &VULKAN_LOW_231.table,
            &VULKAN_LOW_220.table,
            &VULKAN_LOW_260.table,
            &VULKAN_LOW_221.table,
            &VULKAN_LOW_210.table,
            &VULKAN_LOW_222.table,
            &VULKAN_LOW_228.table,
            &VULKAN_LOW_238.table,
            &VULKAN_HIGH_VXMS.table,
        ],
        read: &[SIZING, SURROUNDINGS, OVERRUNNING, SHAFT_STEEL, KEY],
        passed_on: &[&[&INCLINE, &EFFICIENCY], INSTALLATION, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Coupling,
        series: &[&OMEGA_STANDARD.table, &OMEGA_SPACER.table, &OMEGA_EXTENDED.table],
        read: &[
            &[&POWER, &SPEED, &SHAFT, &SERVICE_FACTOR, &AMBIENT, &MIN_AMBIENT, &REVERSE_START],
            &[&omega::APPLICATION, &omega::DRIVER, &omega::CYLINDERS, &omega::FLYWHEEL, &omega::RECIPROCATING],
            &[&omega::DRIVEN_SHAFT, &omega::GAP, &omega::MAX_OUTER, &omega::ANGLE, &omega::OFFSET],
            &[&omega::SLEEVE_BEARINGS, &omega::HUMID],
            seat::FIELDS,
        ],
        passed_on: &[enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Slewing,
        series: &[&KAYDON_KH.table, &KAYDON_XR.table],
        read: &[SLEWING, ring::WISHES, &[&kaydon::TIME]],
        passed_on: &[DESCRIBING, enquiry::FIELDS],
    },
    Coverage {
        kind: Kind::Slewing,
        series: &[
            &KAYDON_RK.table,
            &KAYDON_HS.table,
            &KAYDON_HT.table,
            &KAYDON_MT.table,
            &KAYDON_XT.table,
            &KAYDON_DT.table,
            &KAYDON_TR.table,
        ],
        read: &[SLEWING, ring::WISHES],
        // They have no life rating, so every case counts in full.
        passed_on: &[&[&kaydon::TIME], DESCRIBING, enquiry::FIELDS],
    },
];
