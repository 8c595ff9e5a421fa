//! The weights and side forces that a slewing ring's load cases are built from.

use super::slewing::{FORCE_RANGE, GEAR_TORQUE, SPEED};
use super::{Form, Problem, Range, Record, Section};
use crate::duty::typed::{FieldOf, Rows, fields};
use crate::text::slewing::tools as text;
use crate::text::{Text, problem};
use crate::units::{Dimension, Distance, Force, Percent};

pub(crate) static FORM: Form = Form {
    id: "load-builder",
    title: text::BUILDER,
    sections: &[Section { title: text::BUILDER, fields: fields![WEIGHTS, SIDE_FORCES, TEST_LOAD, SPEED, GEAR_TORQUE] }],
    example: "weights.0.weight_kn=30&weights.0.radius_m=5&weights.0.payload=true\
        &weights.1.weight_kn=12&weights.1.radius_m=2.2&weights.2.weight_kn=45&weights.2.radius_m=-1\
        &side_forces.0.force_kn=3&side_forces.0.height_m=2.5&test_percent=125&speed_rpm=2",
    cross_check,
};

const ARM_RANGE: Range = Range::new(Dimension::Distance, -500.0, 500.0);

pub(crate) static WEIGHTS: FieldOf<Rows> =
    FieldOf::rows("weights", [text::WEIGHTS, text::WEIGHTS_HELP, text::WEIGHT], fields![WEIGHT, RADIUS, PAYLOAD], 20);
pub(crate) static WEIGHT: FieldOf<Force> = FieldOf::number("weight_kn", text::WEIGHT, Text::EMPTY, FORCE_RANGE);
pub(crate) static RADIUS: FieldOf<Distance> = FieldOf::number("radius_m", text::RADIUS, Text::EMPTY, ARM_RANGE);
pub(crate) static PAYLOAD: FieldOf<bool> = FieldOf::flag("payload", text::PAYLOAD, Text::EMPTY);

pub(crate) static SIDE_FORCES: FieldOf<Rows> =
    FieldOf::rows("side_forces", [text::SIDE_FORCES, text::SIDE_FORCES_HELP, text::FORCE], fields![FORCE, HEIGHT], 10);
pub(crate) static FORCE: FieldOf<Force> = FieldOf::number("force_kn", text::FORCE, Text::EMPTY, FORCE_RANGE);
pub(crate) static HEIGHT: FieldOf<Distance> = FieldOf::number("height_m", text::HEIGHT, Text::EMPTY, ARM_RANGE);

pub(crate) static TEST_LOAD: FieldOf<Percent> = FieldOf::number(
    "test_percent",
    text::TEST_LOAD,
    text::TEST_LOAD_HELP,
    Range::new(Dimension::Percent, 100.0, 500.0).written_as(super::Notation::Overload),
);

/// A load without its arm would be dropped or put on the axis, and either understates the moment.
fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    for (table, pair) in [(&WEIGHTS, [&WEIGHT.field, &RADIUS.field]), (&SIDE_FORCES, [&FORCE.field, &HEIGHT.field])] {
        for (index, row) in record.rows(table).iter().enumerate().filter(|(_, row)| row.iter().next().is_some()) {
            let blame = |field| Problem::at(field, Some((table, index)), problem::empty());
            problems.extend(row.lacking(&pair).into_iter().map(blame));
        }
    }
    let weights = record.rows(&WEIGHTS);
    if weights.iter().all(|row| row.iter().next().is_none()) {
        problems.push(Problem::on(&WEIGHTS, text::no_weight()));
    } else if record.has(&TEST_LOAD) && !weights.iter().any(|row| row.flag(&PAYLOAD)) {
        problems.push(Problem::on(&TEST_LOAD, text::test_needs_payload()));
    }
}
