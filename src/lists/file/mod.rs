//! The bytes of a file into grids of cells. The content decides the format; the file's name is never seen.

mod archive;
mod cell;
mod date;
mod delimited;
mod encoding;
mod grid;
pub(super) mod limits;
mod number_format;
mod ods;
mod xls;
mod xlsx;

pub(super) use cell::Cell;
pub(super) use delimited::needs_guard;
pub(super) use grid::{Grid, Line, Origin, column_name};

use crate::text::{Message, lists::file as text};

pub(super) struct Sheet {
    /// Empty for a text file.
    pub name: String,
    pub hidden: bool,
    /// One sheet past a limit does not stop the others.
    pub grid: Result<Grid, Message>,
}

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";
const PICTURES: &[&[u8]] = &[b"\x89PNG", b"\xFF\xD8\xFF", b"GIF8", b"RIFF"];

/// Every sheet that holds something. `is_heading` helps to tell which separator a text file uses.
pub(super) fn read(bytes: &[u8], is_heading: &dyn Fn(&str) -> bool) -> Result<Vec<Sheet>, Message> {
    check_size(bytes.len())?;
    let mut sheets = if bytes.starts_with(ZIP) {
        read_archive(bytes)?
    } else if bytes.starts_with(COMPOUND_FILE) {
        xls::read(bytes)?
    } else {
        let grid = delimited::read(&read_text(bytes)?, is_heading)?;
        vec![Sheet { name: String::new(), hidden: false, grid: Ok(grid) }]
    };
    sheets.retain(|sheet| !sheet.grid.as_ref().is_ok_and(Grid::is_empty));
    if sheets.is_empty() { Err(text::empty_file()) } else { Ok(sheets) }
}

pub(super) fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > limits::FILE_BYTES { Err(text::file_too_large(limits::FILE_BYTES / limits::MEGABYTE)) } else { Ok(()) }
}

fn read_archive(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut archive = archive::Archive::open(bytes)?;
    if archive.has("xl/workbook.bin") {
        Err(text::wrong_file_type(text::A_BINARY_WORKBOOK))
    } else if archive.has_anywhere("content.xml") {
        ods::read(&mut archive)
    } else if archive.has_anywhere("workbook.xml") {
        xlsx::read(&mut archive)
    } else {
        Err(text::wrong_file_type(text::ANOTHER_DOCUMENT))
    }
}

#[inline(never)]
fn read_text(bytes: &[u8]) -> Result<String, Message> {
    if bytes.starts_with(b"%PDF") {
        return Err(text::wrong_file_type(text::A_PDF));
    }
    if PICTURES.iter().any(|signature| bytes.starts_with(signature)) {
        return Err(text::wrong_file_type(text::A_PICTURE));
    }
    let content = encoding::decode(bytes);
    let start: String = content.trim_start().chars().take(4096).collect();
    // One stray control character, such as the end-of-file mark of DOS, does not make a file binary.
    let controls = start.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    if controls > 1 + start.len() / 50 {
        Err(text::wrong_file_type(text::BINARY_DATA))
    } else if ["<?xml", "<!doctype", "<html", "<table"].iter().any(|tag| start.to_lowercase().starts_with(tag)) {
        Err(text::wrong_file_type(text::A_WEB_PAGE))
    } else {
        Ok(content)
    }
}
