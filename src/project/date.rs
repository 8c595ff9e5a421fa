//! A day of the calendar, with no time and no zone.

use crate::text::{Arg, document};
use serde::{Deserialize, Serialize};

const LAST_YEAR: u32 = 9999;

/// Stored as `2026-03-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Date {
    year: u32,
    month: u32,
    day: u32,
}

impl Date {
    pub const EARLIEST: Self = Self { year: 1900, month: 1, day: 1 };

    pub fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        let exists = (1900..=LAST_YEAR).contains(&year) && (1..=12).contains(&month);
        (exists && (1..=days_in(year, month)).contains(&day)).then_some(Self { year, month, day })
    }

    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, '-').map(|part| part.parse().ok());
        Self::new(parts.next()??, parts.next()??, parts.next()??)
    }

    /// In the order of the user's language.
    pub fn shown(self) -> Arg {
        let [year, month, day] = [self.year, self.month, self.day].map(|it| format!("{it:02}"));
        document::date(year, month, day).into()
    }

    pub fn days_since(self, earlier: Self) -> f64 {
        f64::from(self.ordinal()) - f64::from(earlier.ordinal())
    }

    /// Rounded down, and no later than the last day that can be written.
    pub fn after_days(self, days: f64) -> Self {
        let (mut date, mut day) = (self, self.day.saturating_add(days as u32));
        while day > days_in(date.year, date.month) && (date.year, date.month) < (LAST_YEAR, 12) {
            day -= days_in(date.year, date.month);
            date = date.after_months(1);
        }
        Self { day: day.min(31), ..date }
    }

    /// The same day of the month, or its last.
    pub fn after_months(self, months: u32) -> Self {
        let count = (self.year * 12 + self.month - 1 + months).min(LAST_YEAR * 12 + 11);
        let (year, month) = (count / 12, count % 12 + 1);
        Self { year, month, day: self.day.min(days_in(year, month)) }
    }

    fn ordinal(self) -> u32 {
        let (years, months) = (self.year - 1, 1..self.month);
        let leap_days = years / 4 - years / 100 + years / 400;
        365 * years + leap_days + months.map(|month| days_in(self.year, month)).sum::<u32>() + self.day
    }
}

fn days_in(year: u32, month: u32) -> u32 {
    match month {
        2 => 28 + u32::from(year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400))),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

impl TryFrom<String> for Date {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(&text).ok_or("not a date")
    }
}

impl From<Date> for String {
    fn from(Date { year, month, day }: Date) -> Self {
        format!("{year:04}-{month:02}-{day:02}")
    }
}
