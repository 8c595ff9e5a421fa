//! Formatted workbooks. Text is always written as a string cell, so it never becomes a formula.

use super::{Mark, Page};
use crate::lists::file::Cell;
use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError};

/// All that a cell can hold.
const CELL_CHARACTERS: usize = 32_767;
/// In characters.
const COLUMN_WIDTHS: (usize, usize) = (11, 60);
/// Of 9. The usual 6 takes much longer for a slightly smaller file.
const COMPRESSION: u8 = 3;
/// Somewhat less than the library takes.
const BYTES_PER_CELL: usize = 100;
const MOST_ROOM: usize = 256 << 20;

/// Grows the heap once. Left alone, a wasm heap grows 64 KiB at a time, and each step may set off a garbage collection.
pub fn make_room(cells: usize) {
    let mut room = Vec::<u8>::new();
    if room.try_reserve_exact(cells.saturating_mul(BYTES_PER_CELL).min(MOST_ROOM)).is_ok() {
        std::hint::black_box(room);
    }
}

pub fn write(pages: Vec<Page>) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for page in pages {
        write_page(workbook.add_worksheet(), page)?;
    }
    workbook.set_zip_compression_level(COMPRESSION).save_to_buffer()
}

fn write_page(sheet: &mut Worksheet, page: Page) -> Result<(), XlsxError> {
    sheet.set_name(page.name)?;
    let heading_look =
        Format::new().set_bold().set_text_wrap().set_align(FormatAlign::Top).set_background_color("#E3E9F0");
    let mut widths = Vec::new();
    for (column, heading) in (0..).zip(&page.headings) {
        sheet.write_string_with_format(0, column, fitted(heading), &heading_look)?;
        widths.push(heading.chars().count() / 2 + 4);
    }
    let looks = [Mark::Assumed, Mark::Struck, Mark::Good, Mark::Doubtful, Mark::Bad].map(|mark| (mark, look(mark)));
    let mut last_row = 0;
    for (row, cells) in (1..).zip(page.rows) {
        for ((column, (cell, mark)), width) in (0..).zip(cells).zip(&mut widths) {
            *width = cell.borrowed().text().map_or(0, |text| text.chars().count() + 2).max(*width);
            write_cell(sheet, row, column, cell, looks.iter().find(|(known, _)| *known == mark).map(|(_, look)| look))?;
        }
        last_row = row;
    }
    for (column, width) in (0..).zip(&widths) {
        sheet.set_column_width(column, (*width).clamp(COLUMN_WIDTHS.0, COLUMN_WIDTHS.1) as f64)?;
    }
    sheet.set_row_height(0, 45)?.set_freeze_panes(1, 1)?.set_landscape().set_repeat_rows(0, 0)?;
    sheet.autofilter(0, 0, last_row, widths.len().saturating_sub(1) as u16)?;
    Ok(())
}

fn write_cell(
    sheet: &mut Worksheet,
    row: u32,
    column: u16,
    cell: Cell<String>,
    look: Option<&Format>,
) -> Result<(), XlsxError> {
    // A cell has one format for both its colours and its number, and would show a date or 250 % as a bare number.
    let shown_as = |code: &str| Some(look.cloned().unwrap_or_default().set_num_format(code));
    let own = match &cell {
        Cell::Blank => return Ok(()),
        Cell::Number(number) => sheet.write_number(row, column, *number).map(|_| None),
        Cell::Percent(number) => sheet.write_number(row, column, *number).map(|_| shown_as("0.0##%")),
        Cell::Labelled(_) => {
            let (number, label) = cell.borrowed().number().unwrap_or_default();
            let code = format!("General\" {}\"", label[..label.floor_char_boundary(60)].replace('"', "\"\\\"\""));
            sheet.write_number(row, column, number).map(|_| shown_as(&code))
        }
        Cell::Flag(flag) => sheet.write_boolean(row, column, *flag).map(|_| None),
        Cell::Date(text) if let Some(date) = date(text) => {
            let code = if text.contains('T') { "yyyy-mm-dd hh:mm:ss" } else { "yyyy-mm-dd" };
            sheet.write_datetime(row, column, date).map(|_| shown_as(code))
        }
        Cell::Text(text) | Cell::Date(text) | Cell::Error(text) => {
            sheet.write_string(row, column, fitted(text)).map(|_| None)
        }
    }?;
    own.as_ref().or(look).map_or(Ok(()), |format| sheet.set_cell_format(row, column, format).map(drop))
}

/// The library would take a time, or the start of any text, for a date.
fn date(text: &str) -> Option<ExcelDateTime> {
    let is_iso = [10, 19].contains(&text.len()) && text.is_ascii() && text.as_bytes()[4] == b'-';
    is_iso.then(|| ExcelDateTime::parse_from_str(text).ok()).flatten()
}

pub fn fitted(text: &str) -> &str {
    text.char_indices().nth(CELL_CHARACTERS).map_or(text, |(end, _)| &text[..end])
}

fn look(mark: Mark) -> Format {
    let tinted = |ink: &str, paper: &str| Format::new().set_font_color(ink).set_background_color(paper);
    match mark {
        Mark::Plain => Format::new(),
        Mark::Assumed => tinted("#1F4E8C", "#EAF1FB").set_italic(),
        Mark::Struck => Format::new().set_font_strikethrough(),
        Mark::Good => tinted("#14602E", "#E2F3E6"),
        Mark::Doubtful => tinted("#7A4B00", "#FFF2CC"),
        Mark::Bad => tinted("#9C1C1C", "#FDE3E1"),
    }
}
