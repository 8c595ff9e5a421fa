//! CSV as the spreadsheets of each language open it.

use super::Page;
use crate::lists::file::{Cell, needs_guard};
use crate::range::price::currency_of;
use crate::units::Locale;
use csv::{Terminator, WriterBuilder};

pub fn write(page: Page, locale: Locale) -> Option<Vec<u8>> {
    let separator = if locale.decimal_mark() == ',' { b';' } else { b',' };
    // Without the byte-order mark, Excel takes UTF-8 for the local code page.
    let start = "\u{feff}".as_bytes().to_vec();
    let mut writer = WriterBuilder::new().delimiter(separator).terminator(Terminator::CRLF).from_writer(start);
    writer.write_record(page.headings.into_iter().map(guarded)).ok()?;
    for row in page.rows {
        writer.write_record(row.into_iter().map(|(cell, _)| field(cell, locale))).ok()?;
    }
    writer.into_inner().ok()
}

fn field(cell: Cell<String>, locale: Locale) -> String {
    match cell {
        Cell::Text(text) | Cell::Date(text) | Cell::Error(text) => guarded(text),
        // A column of prices must still add up.
        Cell::Labelled(_)
            if let Some((price, sign)) = cell.borrowed().number()
                && currency_of(sign).is_some() =>
        {
            Cell::<&str>::Number(price).written(locale)
        }
        // A label comes from the file, so after a sign it could make a formula too.
        Cell::Labelled(_) => guarded(cell.borrowed().written(locale)),
        other => other.borrowed().written(locale),
    }
}

/// An apostrophe keeps a spreadsheet from running the text as a formula.
fn guarded(text: String) -> String {
    if needs_guard(&text) { ["'", &text].concat() } else { text }
}
