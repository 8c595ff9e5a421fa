//! Shared by the native tests.

use serde_json::Value;
use shaftwise::{CandidateReport, CheckReport, Duty, Locale, Report, SeriesReport, Status, select};

pub fn report(duty: &Value) -> Report {
    select(&Duty::read(duty).unwrap_or_else(|error| panic!("{duty}: {error}")), Locale::En)
}

pub fn series(duty: &Value, id: &str) -> SeriesReport {
    report(duty).find(id).unwrap_or_else(|| panic!("no series {id}")).clone()
}

/// `base` with the members of `changes`; a null one removes the field.
pub fn with(base: &Value, changes: Value) -> Value {
    let mut duty = base.clone();
    duty.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    duty
}

pub fn candidate<'a>(series: &'a SeriesReport, part: &str) -> &'a CandidateReport {
    series.candidates.iter().find(|candidate| candidate.part == part).unwrap_or_else(|| panic!("no part {part}"))
}

pub fn check<'a>(candidate: &'a CandidateReport, id: &str) -> &'a CheckReport {
    candidate.checks.iter().find(|check| check.id == id).unwrap_or_else(|| panic!("no check {id}"))
}

/// On the series or on its pick.
pub fn has_note(series: &SeriesReport, code: &str) -> bool {
    series.notes.iter().chain(series.pick.iter().flat_map(|pick| &pick.notes)).any(|note| note.code == code)
}

#[track_caller]
pub fn assert_pick(series: &SeriesReport, status: Status, part: Option<&str>) {
    assert_eq!((series.status, series.pick.as_ref().map(|pick| pick.part)), (status, part), "{}", series.id);
}

#[track_caller]
pub fn assert_near(actual: impl Into<Option<f64>>, expected: f64, tolerance: f64) {
    let actual = actual.into().expect("a number");
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}
