//! Excel's dates, which are counts of days.

use super::cell::Cell;
use calamine::ExcelDateTime;

pub fn cell(date: ExcelDateTime) -> Cell<String> {
    // Past the year 9999 a spreadsheet shows no date either.
    if !(0.0..2_958_466.0).contains(&date.as_f64()) {
        return Cell::Error("####".to_owned());
    }
    Cell::Date(match date.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year:04}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
        }
    })
}
