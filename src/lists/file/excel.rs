//! XLSX and XLS workbooks, through calamine.

use super::cell::Cell;
use super::grid::{Grid, Origin, Usage};
use super::number_format::NumberFormat;
use super::{Sheet, limits};
use crate::text::{Message, lists::file as text};
use calamine::{Data, DataRef, Dimensions, Reader, SheetType, SheetVisible};
use calamine::{Xls, XlsError, XlsOptions, Xlsx, XlsxCellReader, XlsxError};
use std::io::Cursor;

pub fn read_xlsx(bytes: &[u8], has_merged_cells: bool) -> Result<Vec<Sheet>, Message> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| text::damaged_file())?;
    let mut usage = Usage::default();
    Ok(each_worksheet(workbook.sheets_metadata().to_vec(), |name| {
        let mut grid = stream(&mut workbook, name, &mut usage)?;
        if has_merged_cells {
            merge(&mut grid, workbook.merge_cells_by_sheet_name(name).map_err(|_| text::damaged_file())?);
        }
        Ok(grid)
    }))
}

/// Cell by cell: asked for a whole range, calamine would fill the gaps of a sparse sheet.
fn stream(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, usage: &mut Usage) -> Result<Grid, Message> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(|_| text::damaged_file())?;
    let formats: Vec<_> = reader.styles().iter().map(NumberFormat::of).collect();
    let mut grid = Grid::new(Origin::Workbook);
    while copy_cell(&mut reader, &formats, &mut grid, usage)? {}
    Ok(grid)
}

/// False at the end of the sheet.
#[inline(never)]
fn copy_cell(
    reader: &mut XlsxCellReader<Cursor<&[u8]>>,
    formats: &[NumberFormat],
    grid: &mut Grid,
    usage: &mut Usage,
) -> Result<bool, Message> {
    let Some((cell, style)) = reader.next_cell_with_style_id().map_err(|_| text::damaged_file())? else {
        return Ok(false);
    };
    let (row, column) = (cell.get_position().0, cell.get_position().1 as usize);
    match cell.get_value() {
        DataRef::SharedString(words) => grid.push(row, column, Cell::Text(words), usage),
        DataRef::Float(number) => match formats.get(style) {
            Some(NumberFormat::Percentage) => grid.push(row, column, Cell::Percent(*number), usage),
            Some(NumberFormat::Labelled(label)) => {
                grid.push(row, column, Cell::number_with(*number, label).borrowed(), usage)
            }
            _ => grid.push(row, column, Cell::Number(*number), usage),
        },
        other => push_data(grid, row, column, &other.clone().into(), usage),
    }?;
    Ok(true)
}

pub fn read_xls(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    // An XLSX with a password is wrapped in the container of the old format.
    if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) {
        return Err(text::encrypted_file());
    }
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => text::encrypted_file(),
        XlsError::CellLimitExceeded { .. } => text::too_many_cells(limits::CELLS),
        _ => text::damaged_file(),
    })?;
    let mut usage = Usage::default();
    Ok(each_worksheet(workbook.sheets_metadata().to_vec(), |name| {
        let range = workbook.worksheet_range(name).map_err(|_| text::damaged_file())?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid::new(Origin::OldWorkbook);
        for (row, column, data) in range.used_cells() {
            push_data(&mut grid, top + row as u32, left as usize + column, data, &mut usage)?;
        }
        merge(&mut grid, workbook.merge_cells_by_sheet_name(name).unwrap_or_default());
        Ok(grid)
    }))
}

fn each_worksheet(sheets: Vec<calamine::Sheet>, mut read: impl FnMut(&str) -> Result<Grid, Message>) -> Vec<Sheet> {
    let worksheets = sheets.into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    worksheets
        .map(|sheet| Sheet {
            grid: read(&sheet.name),
            hidden: sheet.visible != SheetVisible::Visible,
            name: sheet.name,
        })
        .collect()
}

#[inline(never)]
fn push_data(grid: &mut Grid, row: u32, column: usize, data: &Data, usage: &mut Usage) -> Result<(), Message> {
    let mut push = |cell: Cell<&str>| grid.push(row, column, cell, usage);
    match data {
        Data::Empty => Ok(()),
        Data::Int(number) => push(Cell::Number(*number as f64)),
        Data::Float(number) => push(Cell::Number(*number)),
        Data::String(words) => push(Cell::Text(words)),
        Data::Bool(flag) => push(Cell::Flag(*flag)),
        Data::DateTimeIso(date) | Data::DurationIso(date) => push(Cell::Date(date)),
        Data::Error(error) => push(Cell::Error(&error.to_string())),
        // Past the year 9999 a spreadsheet shows no date either.
        Data::DateTime(date) if !(0.0..2_958_466.0).contains(&date.as_f64()) => push(Cell::Error("####")),
        Data::DateTime(date) => push(Cell::Date(&match date.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year:04}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, second, _) => {
                format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
            }
        })),
    }
}

fn merge(grid: &mut Grid, regions: Vec<Dimensions>) {
    grid.set_merges(regions.iter().map(|region| (region.start.1 as usize, region.start.0..=region.end.0)).collect());
}
