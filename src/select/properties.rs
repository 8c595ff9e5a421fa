//! What holds for every calculator. Each one's tests supply the random duties.

use super::{Bound, Depth, Level, Outcome, Series, Status, Verdict, select};
use crate::catalog::{Catalog, Row, other_make};
use crate::duty::common::POWER;
use crate::duty::{Duty, Kind};
use crate::units::Speed;
use fastrand::Rng;

/// Even on a logarithmic scale, as sizes are.
pub(super) fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(rng.f64())
}

/// The duty's own series, or those of its positions.
fn every_series(duty: &Duty, depth: Depth) -> Vec<Series> {
    let outcome = select(Catalog::built_in(), duty, depth);
    outcome.series.into_iter().chain(outcome.positions.into_iter().flat_map(|it| it.outcome.series)).collect()
}

pub(super) fn picks(outcome: &Outcome) -> Vec<(Status, Option<Row>)> {
    outcome.series.iter().map(|it| (it.status, it.picked().map(|pick| pick.row))).collect()
}

/// The second duty of each pair asks more than the first.
pub(super) fn assert_no_verdict_improves(pairs: impl Iterator<Item = (Duty, Duty)>) {
    let mut newly_failing = 0;
    for (duty, harder) in pairs {
        for (before, after) in every_series(&duty, Depth::Full).iter().zip(&every_series(&harder, Depth::Full)) {
            for (before, after) in before.candidates.iter().zip(&after.candidates) {
                assert!(after.verdict >= before.verdict, "{} in {}", after.row.name(), harder.link());
                newly_failing += usize::from(after.verdict == Verdict::Fail && before.verdict != Verdict::Fail);
            }
        }
    }
    assert!(newly_failing > 100);
}

pub(super) fn assert_more_power_improves_no_verdict(seed: u64, duties: impl Iterator<Item = Duty>) {
    let mut rng = Rng::with_seed(seed);
    let pairs = duties.filter_map(|duty| {
        let mut record = duty.record().clone();
        record.put(&POWER, record.number(&POWER)? * between(&mut rng, 1.0, 3.0));
        let stronger = Duty::from_record(duty.kind(), record).unwrap();
        Some((duty, stronger))
    });
    assert_no_verdict_improves(pairs);
}

/// The duties of each kind must between them reach all of `statuses`.
pub(super) fn assert_no_pick_fails_a_check(duties: impl Iterator<Item = Duty>, statuses: &[Status]) {
    let mut seen: Vec<(Kind, Status)> = Vec::new();
    for duty in duties {
        for series in every_series(&duty, Depth::Full) {
            seen.push((duty.kind(), series.status));
            let Some(pick) = series.picked() else {
                assert!(series.candidates.iter().all(|part| part.verdict == Verdict::Fail), "{}", duty.link());
                continue;
            };
            for check in &pick.checks {
                let holds = |(demand, limit)| {
                    if check.rule.bound == Bound::AtLeast { demand >= limit } else { demand <= limit }
                };
                assert!(check.verdict != Verdict::Fail, "{}", duty.link());
                // A stall torque above the peak is referred instead of failed. So are a speed between the printed
                // lift-off speed and the trusted one, and a torque that only some methods ask for.
                let is_above_printed = || check.demand >= pick.row.get::<Speed>("lift_off_speed").map(Speed::in_rpm);
                let may_refer = match check.rule.id {
                    "peak-torque" => true,
                    "lift-off" => is_above_printed(),
                    "torque" => pick.row == other_make(),
                    _ => false,
                };
                let is_referred = may_refer && check.verdict == Verdict::Consult;
                assert!(is_referred || check.demand.zip(check.limit).is_none_or(holds), "{}", duty.link());
            }
            let referred = series.notes.iter().chain(&pick.notes).any(|note| note.level == Level::Consult);
            assert_eq!(series.status, if referred { Status::Consult } else { Status::Selected }, "{}", duty.link());
        }
    }
    let mut kinds: Vec<_> = seen.iter().map(|(kind, _)| *kind).collect();
    kinds.dedup();
    assert!(!kinds.is_empty());
    for kind in kinds {
        assert!(statuses.iter().all(|status| seen.contains(&(kind, *status))), "{}", kind.id());
    }
}

pub(super) fn assert_same_pick_at_either_depth(duties: impl Iterator<Item = Duty>) {
    for duty in duties {
        for (quick, full) in every_series(&duty, Depth::Picks).iter().zip(&every_series(&duty, Depth::Full)) {
            assert_eq!((quick.status, quick.picked()), (full.status, full.picked()), "{}", duty.link());
            assert_eq!(quick.required_torque, full.required_torque, "{}", duty.link());
        }
    }
}
