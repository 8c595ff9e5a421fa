//! Lists keep less of the reasoning, and must end where the full selection does.

use crate::catalog::Catalog;
use crate::duty::{Duty, Field, Input, Record, Value};
use crate::lists::columns::kinds;
use crate::select::{Depth, Level, Series, Status, select};
use fastrand::Rng;

/// The fields that most duties state, with the spread of their values.
const USUAL: &[(&str, f64, f64)] = &[
    ("power_kw", 0.2, 1000.0),
    ("speed_rpm", 10.0, 4000.0),
    ("shaft_mm", 15.0, 300.0),
    ("stall_torque_percent", 150.0, 300.0),
    ("overrun_rpm", 50.0, 3000.0),
    ("axial_kn", 5.0, 3000.0),
    ("moment_knm", 5.0, 3000.0),
];

fn random_record(rng: &mut Rng, fields: &[&'static Field]) -> Record {
    let mut record = Record::default();
    for &field in fields {
        let usual = USUAL.iter().find(|(key, ..)| *key == field.key);
        let is_needed = usual.is_some() || ["machine", "application", "load_cases"].contains(&field.key);
        if rng.f64() > if is_needed { 0.9 } else { 0.08 } {
            continue;
        }
        let value = match field.input {
            Input::Number(range) => {
                let (low, high) = usual.map_or((range.min.max(0.1), range.max), |(_, low, high)| (*low, *high));
                let number = low * (high / low).powf(rng.f64());
                Value::Number(if range.whole || number > 10.0 { number.round() } else { number })
            }
            Input::Choice { choices, .. } => Value::Choice(rng.choice(choices.all()).unwrap().id),
            Input::Flag { .. } => Value::Flag(rng.bool()),
            Input::Rows { fields, .. } => Value::Rows(vec![random_record(rng, fields)]),
            Input::Text { .. } => continue,
        };
        record.set(field, value);
    }
    record
}

/// All that a list reads of a series.
fn gist(series: &Series) -> impl PartialEq + std::fmt::Debug {
    let pressing: Vec<_> = series.notes.iter().filter(|note| note.level <= Level::Warning).collect();
    (series.table, series.status, series.picked().map(|pick| (pick.row, pick.verdict)), &series.missing, pressing)
}

#[test]
fn verdicts_agree_with_the_full_selection() {
    let mut rng = Rng::with_seed(41);
    for kind in kinds().filter(|kind| !kind.has_positions()) {
        let (fields, mut statuses): (Vec<_>, Vec<_>) = (kind.form().fields().collect(), Vec::new());
        for duty in (0..500).filter_map(|_| Duty::from_record(kind, random_record(&mut rng, &fields)).ok()) {
            let (quick, full) = (
                select(Catalog::built_in(), &duty, Depth::Verdicts).series,
                select(Catalog::built_in(), &duty, Depth::Full).series,
            );
            let gists = [&quick, &full].map(|all| all.iter().map(gist).collect::<Vec<_>>());
            assert_eq!(gists[0], gists[1], "{}", duty.link());
            statuses.extend(full.iter().map(|series| series.status));
        }
        for status in [Status::Selected, Status::Consult, Status::None, Status::NeedsInput] {
            assert!(statuses.contains(&status), "no {kind:?} duty came to {status:?}");
        }
    }
}
