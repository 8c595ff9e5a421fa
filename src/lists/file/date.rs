//! Excel's dates, which are counts of days.

use super::cell::Cell;

/// From the start of 1900 to that of 1904, as Excel counts.
const DAYS_TO_1904: f64 = 1462.0;

pub fn cell(days: f64, from_1904: bool) -> Cell<String> {
    // Past the year 9999 a spreadsheet shows no date either.
    if !(0.0..2_958_466.0).contains(&days) {
        return Cell::Error("####".to_owned());
    }
    let seconds = ((days + if from_1904 { DAYS_TO_1904 } else { 0.0 }) * 86_400.0).round() as u64;
    let ((year, month, day), time) = (civil(seconds / 86_400), seconds % 86_400);
    Cell::Date(match time {
        0 => format!("{year:04}-{month:02}-{day:02}"),
        _ => format!("{year:04}-{month:02}-{day:02}T{:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60),
    })
}

/// In years that start in March, so that a leap day is the last.
fn civil(serial: u64) -> (u64, u64, u64) {
    // Excel's day 60 is a 29 February 1900 that never was.
    let days = serial + if serial < 60 { 693_900 } else { 693_899 };
    let (era, of_era) = (days / 146_097, days % 146_097);
    let year = (of_era - of_era / 1460 + of_era / 36_524 - of_era / 146_096) / 365;
    let of_year = of_era - (365 * year + year / 4 - year / 100);
    let month = (5 * of_year + 2) / 153;
    (400 * era + year + u64::from(month >= 10), (month + 2) % 12 + 1, of_year - (153 * month + 2) / 5 + 1)
}
