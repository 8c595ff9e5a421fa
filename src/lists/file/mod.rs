//! The bytes of a file into grids of cells. The content decides the format; the file's name is never seen.

mod archive;
mod builder;
mod cell;
mod correction;
mod date;
mod delimited;
mod encoding;
mod grid;
mod html;
pub(super) mod limits;
mod look;
mod number_format;
mod ods;
mod sheets;
mod shown_number;
mod style;
mod xls;
mod xlsx;
mod xml;
mod xml_2003;

pub(super) use cell::{Cell, unambiguous};
pub(super) use correction::{ARROW, RESULT_PREFIX, correction};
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
        read_text(bytes, is_heading)?
    };
    sheets.retain(|sheet| !sheet.grid.as_ref().is_ok_and(Grid::is_empty));
    if sheets.is_empty() { Err(text::empty_file()) } else { Ok(sheets) }
}

pub(super) fn check_size(bytes: usize) -> Result<(), Message> {
    if bytes > limits::FILE_BYTES { Err(text::file_too_large(limits::FILE_BYTES / limits::MEGABYTE)) } else { Ok(()) }
}

fn read_archive(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let mut archive = archive::Archive::open(bytes)?;
    if archive.has("content.xml") { ods::read(&mut archive) } else { xlsx::read(&mut archive) }
}

#[inline(never)]
fn read_text(bytes: &[u8], is_heading: &dyn Fn(&str) -> bool) -> Result<Vec<Sheet>, Message> {
    if bytes.starts_with(b"%PDF") {
        return Err(text::wrong_file_type(text::A_PDF));
    }
    if PICTURES.iter().any(|signature| bytes.starts_with(signature)) {
        return Err(text::wrong_file_type(text::A_PICTURE));
    }
    let content = encoding::decode(bytes);
    let start = content.trim_start().chars().take(4096).collect::<String>().to_lowercase();
    // One stray control character, such as the end-of-file mark of DOS, does not make a file binary.
    let controls = start.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    let only = |grid| Ok(vec![Sheet { name: String::new(), hidden: false, grid: Ok(grid) }]);
    // A title such as `<Client>` is a tag too, but is never closed.
    let is_markup =
        start.starts_with('<') && ["</", "<!", "<?", "<html", "<table"].iter().any(|tag| start.contains(tag));
    if controls > 1 + start.len() / 50 {
        Err(text::wrong_file_type(text::BINARY_DATA))
    } else if html::is_archive(&start) {
        drop(content);
        html::read_archive(bytes)
    } else if !is_markup {
        only(delimited::read(&encoding::with_line_feeds(content), is_heading)?)
    } else if start.contains("xmlns:office:1.0") {
        ods::read_flat(&content)
    } else if start.contains("<workbook") || start.contains(":workbook ") {
        xml_2003::read(&content)
    } else {
        only(html::read(&content)?)
    }
}
