//! What lies ahead of a ring: when its wear may reach the limits, and when to measure next. All but the intervals is ours.

use super::History;
use crate::catalog::KAYDON_UPKEEP;
use crate::project::Date;
use crate::select::vendors::kaydon::wear::{Advice, WATCH_FROM};
use crate::text::{Message, screen::inspections as text};
use crate::units::{Time, within};

const LEAST_READINGS: usize = 3;
/// Over fewer days, a gauge's last digit would pass for a rate.
const SHORTEST_SPAN: f64 = 30.0;
pub(crate) const HORIZON_YEARS: usize = 30;

/// A straight line on from the latest inspection.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Trend {
    pub from: Date,
    pub increase_mm: f64,
    pub mm_a_day: f64,
    limit_mm: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reaches {
    Already,
    On(Date),
    BeyondHorizon,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Due {
    pub date: Date,
    pub reason: Message,
}

impl Trend {
    /// `share` is of the limit, from 0 to 1.
    pub fn reaches(&self, share: f64) -> Reaches {
        let days = (share * self.limit_mm - self.increase_mm) / self.mm_a_day;
        match within(share * self.limit_mm, self.increase_mm) {
            true => Reaches::Already,
            false if (0.0..365.25 * HORIZON_YEARS as f64).contains(&days) => Reaches::On(self.from.after_days(days)),
            false => Reaches::BeyondHorizon,
        }
    }
}

impl History {
    /// None unless the ring is in service on sound readings of three days or more.
    ///
    /// Wear speeds up towards the end, so the rate is that of all the readings by least squares, or that of the last
    /// month or more if it is faster. 0, 0.1 and 0.4 mm a year apart give 0.2 and 0.3 mm a year, and so 0.3.
    pub fn trend(&self) -> Option<Trend> {
        let standing = self.standing().filter(|it| matches!(it.advice, Advice::Keep | Advice::InspectMoreOften))?;
        let mut days: Vec<_> = self.inspections.iter().map(|it| it.date).collect();
        days.dedup();
        if days.len() < LEAST_READINGS || !self.starts_when_new() {
            return None;
        }
        let (from, increase_mm) = (self.latest().date, standing.increase.in_mm());
        let readings = self.inspections.iter().zip(self.wear.as_ref().ok()?);
        let points: Vec<_> = readings.map(|(it, wear)| (it.date.days_since(from), wear.increase.in_mm())).collect();
        let recent = points.iter().rfind(|(day, _)| -day >= SHORTEST_SPAN).map(|(day, mm)| (increase_mm - mm) / -day);
        let mm_a_day = slope(&points).max(recent.unwrap_or(0.0)).max(0.0);
        Some(Trend { from, increase_mm, mm_a_day, limit_mm: standing.limit?.in_mm() })
    }

    /// The soonest of Kaydon's running hours, its months, and the day on which the trend meets the next limit.
    /// None for a ring that is to be replaced.
    pub fn next_inspection(&self) -> Option<Due> {
        let (advice, last) = (self.standing().map(|wear| wear.advice), self.latest().date);
        let is_worn = match advice {
            Some(Advice::Replace) => return None,
            Some(Advice::MeasureAgain) => return Some(Due { date: last, reason: text::due_again() }),
            _ => advice == Some(Advice::InspectMoreOften),
        };
        let (usual, worn) = (KAYDON_UPKEEP.find("tilt")?, KAYDON_UPKEEP.find("tilt-worn")?);
        let (hours, months) = (if is_worn { worn } else { usual }.hours()?, usual.months()?);
        let after = |hours_a_day: f64| last.after_days(hours.in_hours() / hours_a_day);
        let by_hours = match self.hours_a_day() {
            Some(daily) => Some(Due { date: after(daily), reason: text::due_by_meter(hours, Time::hours(daily)) }),
            // A worn ring has no interval in months to fall back on.
            None => is_worn.then(|| Due { date: after(24.0), reason: text::due_without_meter(hours) }),
        };
        let by_trend = match self.trend().map(|trend| trend.reaches(if is_worn { 1.0 } else { WATCH_FROM })) {
            Some(Reaches::On(date)) => Some(Due { date, reason: text::due_by_trend(hours) }),
            _ => None,
        };
        let by_months = Due { date: last.after_months(months as u32), reason: text::due_by_months(months, hours) };
        [by_hours, Some(by_months), by_trend].into_iter().flatten().min_by_key(|due| due.date)
    }

    /// Between the last two readings of the hour meter. None if it stood still, went back, or ran faster than a clock.
    fn hours_a_day(&self) -> Option<f64> {
        let mut readings = self.inspections.iter().rev().filter_map(|it| Some((it.date, it.hours?)));
        let last = readings.next()?;
        let before = readings.find(|(date, _)| *date < last.0)?;
        Some((last.1 - before.1) / last.0.days_since(before.0)).filter(|hours| *hours > 0.0 && *hours <= 24.0)
    }
}

fn slope(points: &[(f64, f64)]) -> f64 {
    let mean = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
    points.iter().map(|(x, y)| (x - mean) * y).sum::<f64>()
        / points.iter().map(|(x, _)| (x - mean).powi(2)).sum::<f64>()
}
