//! A vendor that exists only in the tests, added as `docs/extending.md` says. Its folder is `tests/fixtures/example`.

use crate::catalog::{Row, Table};
use crate::duty::backstop::{ARM_TYPE, OTHER_DRIVES};
use crate::duty::common::{MACHINE, POWER, SERVICE_FACTOR, SHAFT, SPEED};
use crate::duty::questionnaire::{Questionnaire, enquiry, section};
use crate::duty::{Kind, Record, contact, fields};
use crate::select::backstop::{self, Ratings, arm, limits, load, surroundings};
use crate::select::{Basis, Coverage, Depth, Detail, Lever, Method, Series, Source, Vendor, seat};
use crate::text::{document, outcome, questionnaire};
use crate::units::Speed;

const FACTOR: f64 = 2.0;

pub(super) static VENDOR: Vendor = Vendor {
    folder: "example",
    methods: &[Method { kind: Kind::Backstop, judge, describe, coverage: |_| &COVERAGE, lever: |_| Lever::Power }],
    questionnaire: &Questionnaire {
        vendor: "Example",
        title: document::QUOTE,
        items: &[
            section("1", document::DRIVE, fields![POWER, SPEED, SHAFT]),
            section("2", document::CONTACT, contact::DETAILS),
        ],
    },
    general_facts: |_| Detail::default(),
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

/// Treq = 2 · T, or the user's own factor if it is higher: 26,045 N·m need 52,091.
fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, source) = (Basis::at(depth), Source { table, section: table.section });
    let Some(torque) = load::sizing_torque(&mut basis, duty, source) else {
        return Series::needs(table, duty.lacking(fields![POWER, SPEED]));
    };
    let factor = duty.number(&SERVICE_FACTOR).map_or(FACTOR, |own| own.max(FACTOR));
    let required = torque * factor;
    basis.step(source.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", (torque, factor), required));
    if duty.flag(&OTHER_DRIVES) {
        basis.consult(questionnaire::stated_but_not_checked(vec![OTHER_DRIVES.label]));
    }
    backstop::judge(basis, duty, table, depth, required, &|part, demand, judge| {
        limits::check_torque(judge, part, demand.torque);
        judge.check(&limits::MAX_SPEED, demand.speed, part.get("max_speed"));
        limits::check_bore(judge, part, demand.shaft);
        limits::check_peak(judge, demand, part.get("torque").unwrap_or_default());
    })
}

fn describe(duty: &Record, series: &Series, part: Row) -> Detail {
    let mut detail = Detail::default();
    arm::describe(&mut detail, duty, series, part, &[]);
    detail
}

fn ratings(part: Row) -> Option<Ratings> {
    Some(Ratings {
        torque: part.get("torque")?,
        peak_torque: None,
        min_speed: Speed::ZERO,
        max_speed: part.get("max_speed")?,
        max_bore: part.get("max_bore"),
        arm_length: part.get("arm_length"),
    })
}
