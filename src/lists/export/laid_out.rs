//! Writes a sheet that a page has laid out. Text is always a string cell, so it never becomes a formula.

use super::xlsx::fitted;
use crate::text::{Message, lists::export::export_failed};
use crate::workbook::Value;
use rust_xlsxwriter::{Format, FormatAlign, Workbook, XlsxError};

/// In characters.
const COLUMN_WIDTHS: (usize, usize) = (12, 44);
/// In points.
const LINE_HEIGHT: f64 = 15.0;

pub fn write_rows(rows: &[Vec<Value>]) -> Result<Vec<u8>, Message> {
    write(rows).map_err(|_| export_failed())
}

fn write(rows: &[Vec<Value>]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let (sheet, widths) = (workbook.add_worksheet(), widths(rows));
    let plain = Format::new().set_align(FormatAlign::Top).set_text_wrap();
    let strong = plain.clone().set_bold();
    let heading = strong.clone().set_background_color("#E3E9F0");
    for (row, values) in (0..).zip(rows) {
        for (column, value) in (0..).zip(values) {
            let (text, look) = match value {
                Value::Text(text) => (fitted(text), &plain),
                Value::Strong(text) => (fitted(text), &strong),
                Value::Heading(text) => (fitted(text), &heading),
                Value::Number(number) => {
                    sheet.write_number_with_format(row, column, *number, &plain)?;
                    continue;
                }
                Value::Money(amount, decimals) => {
                    let code = ["#,##0.", &"0".repeat(*decimals)].concat();
                    let look = plain.clone().set_num_format(code.trim_end_matches('.'));
                    sheet.write_number_with_format(row, column, *amount, &look)?;
                    continue;
                }
            };
            if values.len() == 1 && widths.len() > 1 {
                sheet.merge_range(row, 0, row, widths.len() as u16 - 1, text, look)?;
                // A spreadsheet does not fit a row to merged cells.
                let lines: usize =
                    text.lines().map(|line| line.chars().count() / widths.iter().sum::<usize>() + 1).sum();
                sheet.set_row_height(row, LINE_HEIGHT * lines.max(1) as f64)?;
            } else {
                sheet.write_string_with_format(row, column, text, look)?;
            }
        }
    }
    for (column, width) in (0..).zip(&widths) {
        sheet.set_column_width(column, *width as f64)?;
    }
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    workbook.save_to_buffer()
}

fn widths(rows: &[Vec<Value>]) -> Vec<usize> {
    let mut widths = Vec::new();
    for values in rows.iter().filter(|values| values.len() > 1) {
        widths.resize(widths.len().max(values.len()), COLUMN_WIDTHS.0);
        for (value, width) in values.iter().zip(&mut widths) {
            let characters = match value {
                Value::Text(text) | Value::Strong(text) | Value::Heading(text) => text.chars().count(),
                Value::Number(_) => 0,
                Value::Money(amount, _) => format!("{amount:.2}").len() * 4 / 3,
            };
            *width = (characters + 2).clamp(*width, COLUMN_WIDTHS.1);
        }
    }
    widths
}
