//! The cells and merges of one worksheet.

use super::records::Record;
use super::{BEGIN, END, Shared, add_text};
use crate::lists::file::limits::{self, Usage};
use crate::lists::file::look::{Texts, Wording};
use crate::lists::file::{Cell, Grid, Origin, builder::Builder};
use crate::text::{Message, lists::file as text};

const FORMULA: u16 = 0x06;
const FORMULA_TEXT: u16 = 0x207;
const NUMBER: u16 = 0x203;
const SHORT_NUMBER: u16 = 0x27E;
const SHORT_NUMBERS: u16 = 0xBD;
const SHARED_TEXT: u16 = 0xFD;
const TEXT: u16 = 0x204;
const RICH_TEXT: u16 = 0xD6;
const FLAG_OR_ERROR: u16 = 0x205;
const ROW: u16 = 0x208;
const COLUMNS: u16 = 0x7D;
const MERGES: u16 = 0xE5;

struct Reader<'a> {
    shared: &'a Shared,
    usage: &'a mut Usage,
    grid: Builder,
    /// A program that cannot calculate saves 0 or nothing for every formula.
    is_calculated: bool,
    wording: Wording,
}

pub fn read(stream: &[u8], shared: &Shared, usage: &mut Usage) -> Result<Grid, Message> {
    let records = || own_records(stream);
    if records().last().is_none_or(|(_, record)| record.kind != END) {
        return Err(text::damaged_file());
    }
    let has_result = |(_, mut record): (u32, Record)| {
        record.kind == FORMULA && record.bytes::<6>().and(record.bytes()).is_some_and(|result| !is_placeholder(result))
    };
    let is_calculated = shared.is_calculated || records().any(has_result);
    let mut reader =
        Reader { shared, usage, grid: Builder::new(Origin::Workbook), is_calculated, wording: Wording::default() };
    for (.., offset) in cells_in_order(stream)? {
        reader.add_cells(Record::first(&stream[offset as usize..]).ok_or_else(text::damaged_file)?)?;
    }
    for (_, record) in records() {
        reader.add_layout(record)?;
    }
    reader.grid.finish(usage)
}

/// Each with its offset, up to the end of the sheet, and without those of the charts in it.
fn own_records(stream: &[u8]) -> impl Iterator<Item = (u32, Record<'_>)> {
    let levels = Record::all(stream).scan(0_usize, |depth, record| {
        *depth += usize::from(record.kind == BEGIN);
        let level = *depth;
        *depth = depth.checked_sub(usize::from(record.kind == END))?;
        (level > 0).then_some((level, record))
    });
    let mut has_ended = false;
    let own = levels.filter(|(level, _)| *level == 1);
    own.take_while(move |(_, record)| !std::mem::replace(&mut has_ended, record.kind == END))
        .map(|(_, record)| ((stream.len() - record.rest.len() - record.left() - 4) as u32, record))
}

/// The row, column and offset of each record of cells. Programs write them in any order, and the last of a place counts.
fn cells_in_order(stream: &[u8]) -> Result<Vec<(u16, u16, u32)>, Message> {
    let mut cells = Vec::new();
    for (offset, mut record) in own_records(stream) {
        if let FORMULA | NUMBER | SHORT_NUMBER | SHORT_NUMBERS | SHARED_TEXT | TEXT | RICH_TEXT | FLAG_OR_ERROR =
            record.kind
        {
            let (row, column) = record.u16().zip(record.u16()).ok_or_else(text::damaged_file)?;
            if cells.len() == limits::CELLS {
                return Err(text::too_many_cells(limits::CELLS));
            }
            cells.push((row, column, offset));
        }
    }
    cells.sort_unstable_by_key(|&(row, column, offset)| (row, column, std::cmp::Reverse(offset)));
    cells.dedup_by_key(|&mut (row, column, _)| (row, column));
    Ok(cells)
}

fn is_placeholder(result: [u8; 8]) -> bool {
    matches!(result, [0, 0, 0, 0, 0, 0, 0, 0] | [3, .., 0xFF, 0xFF])
}

impl Reader<'_> {
    fn add_cells(&mut self, mut record: Record) -> Result<(), Message> {
        let (row, mut column) = record.u16().zip(record.u16().map(usize::from)).ok_or_else(text::damaged_file)?;
        loop {
            let style = record.u16().ok_or_else(text::damaged_file)?.into();
            self.wording.clear();
            let cell = self.cell(&mut record, style).ok_or_else(text::damaged_file)?;
            let (cell, is_struck) = match &cell {
                Cell::Blank => (Cell::Text(self.wording.text()), self.wording.is_struck()),
                cell => (cell.borrowed(), self.shared.styles.look(style).is_struck),
            };
            self.grid.push((row.into(), column), cell, is_struck, self.usage)?;
            // A run of numbers ends with the number of its last column.
            if record.kind != SHORT_NUMBERS || record.left() < 6 {
                return Ok(());
            }
            column += 1;
        }
    }

    /// A text with runs is left in `wording`, and gives a blank.
    fn cell(&mut self, record: &mut Record, style: usize) -> Option<Cell<String>> {
        let Shared { texts, styles, is_unicode, .. } = self.shared;
        let mut worded =
            |texts: &Texts, index| texts.show(index, styles.look(style), &mut self.wording).map(|()| Cell::Blank);
        Some(match record.kind {
            NUMBER => styles.show(f64::from_le_bytes(record.bytes()?), style),
            SHORT_NUMBER | SHORT_NUMBERS => styles.show(record.short_number()?, style),
            SHARED_TEXT => worded(texts, record.u32()? as usize)?,
            TEXT | RICH_TEXT => {
                let (mut text, mut own) = (record.counted_text(*is_unicode)?, Texts::default());
                let mut number = || if *is_unicode { record.u16() } else { record.u8().map(u16::from) };
                let runs = number().unwrap_or_default();
                text.runs.extend((0..runs).map_while(|_| number().zip(number())));
                add_text(&mut own, &text, styles, &mut Usage::default()).ok()?;
                worded(&own, 0)?
            }
            FLAG_OR_ERROR => match record.bytes()? {
                [flag, 0] => Cell::Flag(flag != 0),
                [code, _] => error(code),
            },
            _ => match record.bytes::<8>()? {
                result if !self.is_calculated && is_placeholder(result) => Cell::uncalculated(""),
                // The text follows, perhaps after a formula that several cells share.
                [0, .., 0xFF, 0xFF] => match Record::all(record.rest).take(3).find(|it| it.kind == FORMULA_TEXT) {
                    Some(mut result) => Cell::Text(result.counted_text(*is_unicode)?.plain()),
                    None => Cell::uncalculated(""),
                },
                [1, _, flag, .., 0xFF, 0xFF] => Cell::Flag(flag != 0),
                [2, _, code, .., 0xFF, 0xFF] => error(code),
                [.., 0xFF, 0xFF] => Cell::Blank,
                result => styles.show(f64::from_le_bytes(result), style),
            },
        })
    }

    fn add_layout(&mut self, mut record: Record) -> Result<(), Message> {
        let kind = record.kind;
        let mut numbers = std::iter::from_fn(|| record.u16());
        let mut next = || numbers.next().unwrap_or_default();
        match kind {
            ROW => {
                let [row, _, _, _, _, _, flags] = std::array::from_fn(|_| next());
                if flags & 0x20 != 0 {
                    self.grid.hide_rows(row.into()..=row.into());
                }
            }
            COLUMNS => {
                let [first, last, width, _, flags] = std::array::from_fn(|_| next());
                if flags & 1 != 0 || width == 0 {
                    self.grid.hide_columns(first.into()..=last.into());
                }
            }
            MERGES => {
                numbers.next();
                while let [Some(top), Some(bottom), Some(left), Some(right)] = std::array::from_fn(|_| numbers.next()) {
                    self.grid.merge((top.into(), left.into()), (bottom.into(), right.into()), self.usage)?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn error(code: u8) -> Cell<String> {
    let name = match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
    Cell::Error(name.to_owned())
}
