//! CSV, TSV and rows pasted from a spreadsheet.

use super::builder::Builder;
use super::limits::{self, Usage};
use super::{Cell, Grid, Origin};
use crate::text::{Message, lists::file as text};
use csv::{Position, ReaderBuilder, StringRecord};
use std::io::Cursor;

/// In order of preference: a comma may be a decimal mark.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

#[inline(never)]
pub fn read(content: &str, is_heading: &dyn Fn(&str) -> bool) -> Result<Grid, Message> {
    // A spreadsheet does not show the `sep=` line, so it has no row number.
    let (separator, content) = declared(content).unwrap_or_else(|| (guess_separator(content, is_heading), content));
    let (mut grid, mut usage) = (Builder::new(Origin::Text { separator }), Usage::default());
    each_record(content, separator, &mut |row, record| {
        for (column, field) in record.iter().enumerate() {
            grid.push((row, column), Cell::Text(unguarded(field)), false, &mut usage)?;
        }
        grid.count_fields(row, record.len());
        Ok(())
    })?;
    grid.finish(&mut usage)
}

fn declared(content: &str) -> Option<(u8, &str)> {
    let (first, rest) = content.split_once('\n')?;
    let (name, value) = first.trim_start_matches('"').split_once('=')?;
    let separator = value.bytes().next().filter(|byte| byte.is_ascii() && *byte != b'"')?;
    name.eq_ignore_ascii_case("sep").then_some((separator, rest))
}

/// The one that uncovers most headings in a row; failing that, the one that gives most rows of equal length.
fn guess_separator(content: &str, is_heading: &dyn Fn(&str) -> bool) -> u8 {
    let content = content.trim_start_matches('\n');
    let lines = content[..content.floor_char_boundary(1 << 16)].split_inclusive('\n');
    let sample = &lines.filter(|line| !line.trim().is_empty()).take(limits::HEADING_ROWS).collect::<String>();
    let merit = |separator: &u8| {
        let (mut headings, mut lengths) = (0, Vec::new());
        let outcome = each_record(sample, *separator, &mut |_, record| {
            if record.len() > 1 {
                headings = headings.max(record.iter().filter(|field| is_heading(field)).count());
                lengths.push(record.len());
            }
            Ok(())
        });
        let alike = lengths.iter().map(|length| lengths.iter().filter(|other| *other == length).count()).max();
        (outcome.is_ok(), headings, alike)
    };
    SEPARATORS.into_iter().rev().max_by_key(merit).unwrap_or(b',')
}

/// Visits each record with its row, counted from 0 as a spreadsheet does: blank lines count, breaks in a cell do not.
fn each_record(
    content: &str,
    separator: u8,
    visit: &mut dyn FnMut(u32, &StringRecord) -> Result<(), Message>,
) -> Result<(), Message> {
    // The reader holds a record whole, so it is shown only so much past the start of each.
    let in_reach = |start: usize| &content.as_bytes()[..content.len().min(start + limits::PIECE_BYTES)];
    let mut reader = ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(Cursor::new(in_reach(0)));
    let separator = char::from(separator);
    let (mut record, mut row, mut start, mut usual_length) = (StringRecord::new(), 0, 0, 0);
    while reader.read_record(&mut record).map_err(|_| text::damaged_file())? {
        let mut end = reader.position().byte() as usize;
        let consumed = content.get(start..end).unwrap_or_default();
        let raw = consumed.trim_start_matches('\n');
        row += (consumed.len() - raw.len()) as u32;
        if let Some((line, _)) = raw.split_once('\n').filter(|_| ran_away(raw, &record, separator, usual_length)) {
            record = line.split(separator).collect();
            end -= raw.len() - line.len() - 1;
            reader.seek(Position::new().set_byte(end as u64).clone()).map_err(|_| text::damaged_file())?;
        }
        if end - start >= limits::PIECE_BYTES {
            return Err(text::row_too_long(row as usize + 1, limits::PIECE_BYTES / limits::MEGABYTE));
        }
        visit(row, &record)?;
        *reader.get_mut().get_mut() = in_reach(end);
        (row, start, usual_length) = (row + 1, end, record.len());
    }
    // Blank lines alone may fill all that was in reach.
    if in_reach(start).len() < content.len() && !content[start..].trim_start_matches('\n').is_empty() {
        return Err(text::row_too_long(row as usize + 1, limits::PIECE_BYTES / limits::MEGABYTE));
    }
    Ok(())
}

/// Whether a quotation mark that was never closed has swallowed the rows below it.
fn ran_away(raw: &str, record: &StringRecord, separator: char, usual_length: usize) -> bool {
    let holds_rows = |field: &str| field.contains('\n') && field.matches(separator).count() >= 2;
    // A cell that was quoted on purpose is in the file just as a writer would put it.
    let closed = |field: &str| {
        let quoted = ["\"", &field.replace('"', "\"\""), "\""].concat();
        raw.split_once(&quoted).is_some_and(|(_, rest)| rest.is_empty() || rest.starts_with([separator, '\n']))
    };
    let unclosed = |field: &str| field.contains('\n') && !closed(field);
    record.iter().any(|field| unclosed(field) || (holds_rows(field) && record.len() < usual_length))
}

/// Whether a spreadsheet would take this text for a formula, or for a text already guarded against that.
pub fn needs_guard(field: &str) -> bool {
    field.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// Undoes the two ways of telling a spreadsheet that a field is text, and quotes that a space kept from being read.
fn unguarded(field: &str) -> &str {
    let guarded = field.strip_prefix('\'').filter(|rest| needs_guard(rest));
    let within = |opening| field.strip_prefix(opening)?.strip_suffix('"');
    guarded.or_else(|| within("=\"")).or_else(|| within(" \"")).unwrap_or(field)
}
