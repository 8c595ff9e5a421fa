//! XLS workbooks of Excel 5 to 2003 (MS-XLS). They are read here because the libraries hide the formats, the fonts and
//! what is hidden, and panic on a damaged file, which a wasm module does not recover from.

mod records;
mod sheet;

use super::Sheet;
use super::limits::{self, Usage};
use super::look::{Look, Script, Texts};
use super::number_format::{FORMAT_BYTES, NumberFormat};
use super::style::{STYLE_BYTES, Styles};
use crate::text::{Message, lists::file as text};
use records::{Record, Text};
use std::io::{Cursor, Read};

const BEGIN: u16 = 0x809;
const END: u16 = 0x0A;
const PASSWORD: u16 = 0x2F;
const DATE_SYSTEM: u16 = 0x22;
const FONT: u16 = 0x31;
const FORMAT: u16 = 0x41E;
const STYLE: u16 = 0xE0;
const SHEET: u16 = 0x85;
const TEXTS: u16 = 0xFC;
const CALCULATION_ENGINE: u16 = 0x1C1;
const EXCEL_5: u16 = 0x500;
/// The end of the container's header, which is as long as the smallest sector.
const SECTOR_LIST: std::ops::Range<usize> = 76..512;
/// From here on, a number marks a sector as free or special.
const FIRST_SECTOR_MARK: u32 = 0xFFFF_FFFA;

/// What the cells of every sheet refer to.
#[derive(Default)]
struct Shared {
    is_unicode: bool,
    texts: Texts,
    styles: Styles,
    /// Whether Excel says that it calculated the formulas.
    is_calculated: bool,
    /// Each one's name, whether it is hidden, and where it starts.
    sheets: Vec<(String, bool, usize)>,
}

#[inline(never)]
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let (stream, usage) = (workbook_stream(bytes)?, &mut Usage::default());
    let mut begin = Record::first(&stream).filter(|it| it.kind == BEGIN).ok_or_else(text::damaged_file)?;
    let mut shared = Shared { is_unicode: begin.u16() != Some(EXCEL_5), ..Shared::default() };
    for record in Record::all(begin.rest).take_while(|record| record.kind != END) {
        match record.kind {
            PASSWORD => return Err(text::encrypted_file()),
            TEXTS => shared.add_texts(record, usage)?,
            _ => usage.add_entry(shared.add(record).ok_or_else(text::damaged_file)?)?,
        }
    }
    // A sheet ends before the next starts, so no record is read for two of them.
    let mut starts: Vec<_> = shared.sheets.iter().map(|(.., start)| *start).collect();
    starts.sort_unstable();
    if starts.is_empty() || starts.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(text::damaged_file());
    }
    let sheet = |(name, hidden, start): &(String, bool, usize)| {
        let end = starts.iter().copied().find(|next| next > start).unwrap_or(usize::MAX).min(stream.len());
        let grid = sheet::read(stream.get(*start..end).unwrap_or_default(), &shared, usage);
        Sheet { name: name.clone(), hidden: *hidden, grid }
    };
    Ok(shared.sheets.iter().map(sheet).collect())
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Message> {
    // The format has no checksum, so a header that names a sector past the end is the only sign that bytes have changed.
    let (sectors, _) = bytes.get(SECTOR_LIST).unwrap_or_default().as_chunks();
    let is_lost = |sector: u32| sector as usize > bytes.len() / SECTOR_LIST.end && sector < FIRST_SECTOR_MARK;
    if sectors.iter().copied().map(u32::from_le_bytes).any(is_lost) {
        return Err(text::damaged_file());
    }
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|_| text::damaged_file())?;
    // An XLSX with a password is a stream in the container of the old format.
    if file.is_stream("EncryptedPackage") {
        return Err(text::encrypted_file());
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or_else(|| text::wrong_file_type(text::ANOTHER_DOCUMENT))?;
    let mut content = Vec::with_capacity(bytes.len());
    let read = file.open_stream(name).and_then(|stream| stream.take(bytes.len() as u64).read_to_end(&mut content));
    read.map(|_| content).map_err(|_| text::damaged_file())
}

impl Shared {
    /// Gives the bytes that are kept of the record, or none if it is broken.
    fn add(&mut self, mut record: Record) -> Option<usize> {
        let Styles { formats, fonts, styles, dates_from_1904 } = &mut self.styles;
        match record.kind {
            DATE_SYSTEM => *dates_from_1904 = record.u16()? == 1,
            CALCULATION_ENGINE => self.is_calculated = true,
            FONT => {
                let [_, _, flags, .., script] = record.bytes::<9>().unwrap_or_default();
                let script = *[Script::Level, Script::Raised, Script::Lowered].get(usize::from(script % 3))?;
                // No font has the number 4.
                let places = if fonts.len() == 4 { 2 } else { 1 };
                fonts.extend(std::iter::repeat_n(Look { is_struck: flags & 8 != 0, script }, places));
                return Some(STYLE_BYTES);
            }
            FORMAT => {
                let id = record.u16()?;
                let length = if self.is_unicode { record.u16()? } else { record.u8()?.into() };
                formats.insert(id.into(), NumberFormat::of(&record.text(length, self.is_unicode)?.plain()));
                return Some(FORMAT_BYTES);
            }
            STYLE => {
                let (font, format) = record.u16().zip(record.u16())?;
                styles.push((format.into(), font.into()));
                return Some(STYLE_BYTES);
            }
            SHEET => {
                let (start, [visibility, kind, length]) = record.u32().zip(record.bytes())?;
                let name = record.text(length.into(), self.is_unicode)?.plain().replace('\0', "");
                // Charts and macros have sheets too.
                self.sheets.extend((kind == 0).then_some((name, visibility & 3 != 0, start as usize)));
                return Some(limits::SHEET_BYTES);
            }
            _ => {}
        }
        Some(0)
    }

    /// Programs misstate their number, so all that are there are read. A cell that names another is damaged.
    fn add_texts(&mut self, mut record: Record, usage: &mut Usage) -> Result<(), Message> {
        record.bytes::<8>();
        while let Some(text) = record.counted_text(true) {
            add_text(&mut self.texts, &text, &self.styles, usage)?;
        }
        Ok(())
    }
}

fn add_text(texts: &mut Texts, text: &Text, styles: &Styles, usage: &mut Usage) -> Result<(), Message> {
    let mut start = 0;
    for &(next, font) in &text.runs {
        let next = usize::from(next).clamp(start, text.units.len());
        texts.push(&String::from_utf16_lossy(&text.units[start..next]), usage)?;
        texts.start_run(styles.fonts.get(usize::from(font)).copied(), usage)?;
        start = next;
    }
    texts.push(&String::from_utf16_lossy(&text.units[start..]), usage)?;
    texts.end_text(usage)
}
