//! XLS workbooks, through calamine.

use super::cell::Cell;
use super::grid::{Grid, Origin, Usage};
use super::{Sheet, date, limits};
use crate::text::{Message, lists::file as text};
use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions};
use std::io::Cursor;

type Workbook<'a> = Xls<Cursor<&'a [u8]>>;

#[inline(never)]
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => text::encrypted_file(),
        XlsError::CellLimitExceeded { .. } => text::too_many_cells(limits::CELLS),
        _ if wraps_encrypted_xlsx(bytes) => text::encrypted_file(),
        _ => text::damaged_file(),
    })?;
    let (sheets, mut usage) = (workbook.sheets_metadata().to_vec(), Usage::default());
    let worksheets = sheets.into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(|sheet| Sheet {
        grid: read_sheet(&mut workbook, &sheet.name, &mut usage),
        hidden: sheet.visible != SheetVisible::Visible,
        name: sheet.name,
    });
    Ok(worksheets.collect())
}

/// An XLSX with a password is a stream of this name in the container of the old format.
fn wraps_encrypted_xlsx(bytes: &[u8]) -> bool {
    let name: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    bytes.windows(name.len()).any(|window| window == name)
}

fn read_sheet(workbook: &mut Workbook, name: &str, usage: &mut Usage) -> Result<Grid, Message> {
    let range = workbook.worksheet_range(name).map_err(|_| text::damaged_file())?;
    let (top, left) = range.start().unwrap_or_default();
    let mut grid = Grid::new(Origin::OldWorkbook);
    for (row, column, data) in range.used_cells() {
        grid.push(top + row as u32, left as usize + column, cell(data).borrowed(), usage)?;
    }
    let regions = workbook.merge_cells_by_sheet_name(name).unwrap_or_default();
    grid.set_merges(regions.iter().map(|region| (region.start.1 as usize, region.start.0..=region.end.0)).collect());
    Ok(grid)
}

#[inline(never)]
fn cell(data: &Data) -> Cell<String> {
    match data {
        Data::Empty => Cell::Blank,
        Data::Int(number) => Cell::Number(*number as f64),
        Data::Float(number) => Cell::Number(*number),
        Data::String(words) => Cell::Text(words.clone()),
        Data::Bool(flag) => Cell::Flag(*flag),
        Data::DateTimeIso(date) | Data::DurationIso(date) => Cell::Date(date.clone()),
        Data::Error(error) => Cell::Error(error.to_string()),
        Data::DateTime(date) => date::cell(*date),
    }
}
