//! Marland ABC backstops: the motor's torque times a factor for its stall torque.

use crate::catalog::{MARLAND_ABC, MARLAND_RUNOUT, MARLAND_STALL_FACTORS, MarlandAbc, Row, Table};
use crate::duty::backstop::{ARM_TYPE, MOTORS, OTHER_DRIVES, STALL_TORQUE};
use crate::duty::common::{MACHINE, POWER, SERVICE_FACTOR, SHAFT, SPEED};
use crate::duty::motor::{self, STALL_UNKNOWN, highest_speed};
use crate::duty::questionnaire::{Questionnaire, enquiry, section};
use crate::duty::{Kind, Record, contact, fields};
use crate::select::backstop::limits::{BORE, MAX_SPEED, PEAK, TORQUE};
use crate::select::backstop::{self, Ratings, arm, load, surroundings};
use crate::select::{Basis, Coverage, Depth, Detail, Fact, Lever, Method, Series, Source, Step, Vendor, seat};
use crate::text::backstop::{facts, method as text};
use crate::text::{document, outcome};
use crate::units::{Percent, Speed, Torque, within};

pub(super) static VENDOR: Vendor = Vendor {
    folder: "marland",
    methods: &[Method { kind: Kind::Backstop, judge, describe, coverage: |_| &COVERAGE, lever: |_| Lever::Power }],
    questionnaire: &QUESTIONNAIRE,
    general_facts: |part| mounting(Detail::default(), None, MarlandAbc(part)),
    ratings,
    as_built: |_, part| part,
    table_name: str::to_owned,
};

static COVERAGE: Coverage = Coverage {
    read: &[
        fields![SERVICE_FACTOR],
        backstop::HOLDING_FIELDS,
        surroundings::FIELDS,
        seat::SHAFT_FIELDS,
        seat::KEY_FIELDS,
    ],
    passed_on: &[
        fields![MACHINE, ARM_TYPE],
        backstop::SPRAG_FIELDS,
        backstop::ORDER_FIELDS,
        backstop::PLACE_FIELDS,
        enquiry::FIELDS,
    ],
};

/// The four things that Marland wants with an order.
static QUESTIONNAIRE: Questionnaire = Questionnaire {
    vendor: "Marland",
    title: document::MARLAND,
    items: &[
        section("1", document::MOTORS, fields![POWER, MOTORS, STALL_TORQUE, STALL_UNKNOWN]),
        section("2", document::SPEED, fields![SPEED, motor::MAX_SPEED]),
        section("3", document::SHAFT, fields![SHAFT]),
        section("4", document::ARRANGEMENT, fields![enquiry::DRAWING]),
        section(
            "",
            document::QUOTE,
            fields![enquiry::REFERENCE, enquiry::QUANTITY, enquiry::DELIVERY, enquiry::REMARKS],
        ),
        section("", document::CONTACT, contact::DETAILS),
    ],
};

static HOW_TO_SELECT: Source = Source { table: &MARLAND_ABC.table, section: text::HOW_TO_SELECT };
static TABLE_B: Source = Source { section: text::TABLE_B, ..HOW_TO_SELECT };

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let mut basis = Basis::at(depth);
    let Some(required) = required_torque(&mut basis, duty) else {
        let needed: &[_] =
            if duty.has(&SERVICE_FACTOR) { fields![POWER, SPEED] } else { fields![POWER, SPEED, STALL_TORQUE] };
        return Series::needs(table, duty.lacking(needed));
    };
    if duty.number(&MOTORS).is_some_and(|motors| motors > 1.0) || duty.flag(&OTHER_DRIVES) {
        basis.consult(text::several_drives());
    }
    let series = backstop::judge(basis, duty, table, depth, required, &|row, demand, judge| {
        let part = MarlandAbc(row);
        judge.check(&TORQUE, demand.torque, part.torque());
        judge.check(&MAX_SPEED, demand.speed, part.max_speed());
        judge.check(&BORE, demand.shaft, part.max_bore());
        // Ours: Marland prints no peak torque, so the rated one serves.
        judge.check(&PEAK, demand.reverse_torque, part.torque());
    });
    series.or_else_try(|_| Some(facts::try_cecon()))
}

/// Treq = T · SF. Marland's example: 26,045 N·m and a stall torque of 200 % give 1.15 times as much, 29,952 N·m.
fn required_torque(basis: &mut Basis, duty: &Record) -> Option<Torque> {
    let (torque, factor) = (load::sizing_torque(basis, duty, HOW_TO_SELECT)?, service_factor(basis, duty)?);
    let required = torque * factor;
    basis.step(HOW_TO_SELECT.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", (torque, factor), required));
    Some(required)
}

fn service_factor(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let tabulated = duty.number(&STALL_TORQUE).and_then(|stall| table_b(basis, stall));
    let (factor, step) = match duty.number(&SERVICE_FACTOR) {
        None => tabulated?,
        Some(own) => {
            basis.compare_factors(own, tabulated.map(|(factor, _)| factor));
            (own, TABLE_B.given("SF", outcome::SERVICE_FACTOR, outcome::stated_by_user(), own))
        }
    };
    basis.step(step);
    Some(factor)
}

/// Ours: a stall torque between two rows takes the higher, and one past the last extends it in proportion.
fn table_b(basis: &mut Basis, stall: Percent) -> Option<(f64, Step)> {
    if let Some(row) = MARLAND_STALL_FACTORS.rows().find(|row| within(stall, row.stall_percent())) {
        let origin = outcome::from_table(text::stall_up_to(row.stall_percent()).into());
        let between_rows = row.0.index > 0 && !within(row.stall_percent(), stall);
        return Some((
            row.factor(),
            TABLE_B.given("SF", outcome::SERVICE_FACTOR, origin, row.factor()).derived_if(between_rows),
        ));
    }
    let last = MARLAND_STALL_FACTORS.rows().next_back()?;
    basis.consult(text::stall_above_table(last.stall_percent()));
    let (factor, operands) =
        (last.factor() * stall / last.stall_percent(), (last.factor(), stall, last.stall_percent()));
    let step = TABLE_B.computed("SF", outcome::SERVICE_FACTOR, "{SFmax} · {s} / {smax}", operands, factor);
    Some((factor, step.derived_if(true)))
}

fn describe(duty: &Record, series: &Series, part: Row) -> Detail {
    let mut detail = Detail::default();
    let keyway = part.shown("keyway").map(|keyway| Fact::new("keyway", facts::KEYWAY, facts::millimetres(keyway)));
    detail.group(outcome::ORDERING, Vec::from_iter(keyway));
    let mut detail = mounting(detail, highest_speed(duty), MarlandAbc(part));
    arm::describe(&mut detail, duty, series, part, &[]);
    detail
}

/// With no speed stated, the run-out is that for the part's highest.
fn mounting(mut detail: Detail, speed: Option<Speed>, part: MarlandAbc) -> Detail {
    let runout = MARLAND_RUNOUT.rows().find(|row| within(speed.unwrap_or(part.max_speed()), row.max_speed()));
    let mut mounting = vec![Fact::new("arm_reaction", facts::ARM_REACTION, part.arm_load())];
    mounting.extend(runout.map(|row| Fact::new("runout", facts::RUNOUT, row.runout())));
    detail.group(outcome::MOUNTING, mounting);
    detail
}

fn ratings(row: Row) -> Option<Ratings> {
    row.typed().map(|part: MarlandAbc| Ratings {
        torque: part.torque(),
        peak_torque: None,
        min_speed: Speed::ZERO,
        max_speed: part.max_speed(),
        max_bore: Some(part.max_bore()),
        arm_length: Some(part.arm_length()),
    })
}
