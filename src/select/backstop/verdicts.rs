//! Every series for one of thousands of duties: each family is sized once, and hopeless parts are not heard.

use super::{Demand, Design, Family, METHOD, Ratings, judge_sized, size};
use crate::duty::Record;
use crate::duty::common::CYCLES;
use crate::select::{Depth, Series, own_values, within};
use std::ops::Range;
use std::sync::LazyLock;

/// Each series with the ratings of its parts.
static RATED: LazyLock<Vec<(Design, Vec<Option<Ratings>>)>> = LazyLock::new(|| {
    METHOD.tables.iter().map(|table| (Design::of(table), table.rows().map(Ratings::of).collect())).collect()
});

pub(crate) fn verdicts(duty: &Record) -> Vec<Series> {
    let mut all = Vec::with_capacity(RATED.len());
    for related in RATED.chunk_by(|(a, _), (b, _)| a.family == b.family) {
        let family = related[0].0.family;
        let sizing = size(duty, family, Depth::Verdicts);
        // For few cycles, a low-speed part may carry more than its nominal torque.
        let by_torque = family != Family::LowSpeed || !duty.has(&CYCLES);
        for (design, parts) in related {
            let mut sizing = sizing.clone();
            if let Ok((basis, demand)) = &mut sizing {
                basis.hopeful = Some(hopeful(parts, demand, by_torque));
            }
            let mut series = judge_sized(sizing, duty, design, Depth::Verdicts);
            own_values::refer(&mut series, duty, |duty, depth| super::judge(duty, design.table, depth));
            all.push(series);
        }
    }
    all
}

/// From the first to the last part that its ratings alone do not rule out.
fn hopeful(parts: &[Option<Ratings>], demand: &Demand, by_torque: bool) -> Range<usize> {
    let may_pass = |part: &Option<Ratings>| {
        part.as_ref().is_none_or(|part| {
            (!by_torque || within(demand.required, part.torque))
                && within(demand.speed, part.max_speed)
                && within(part.min_speed, demand.lowest_speed)
                && demand.shaft.zip(part.max_bore).is_none_or(|(shaft, bore)| within(shaft, bore))
        })
    };
    let Some(first) = parts.iter().position(may_pass) else { return 0..0 };
    first..parts.iter().rposition(may_pass).unwrap_or(first) + 1
}
