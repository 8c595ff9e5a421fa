//! The zip around XLSX and ODS workbooks.

use super::limits;
use crate::text::{Message, lists::file as text};
use std::io::{Cursor, Read};
use zip::ZipArchive;

pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

pub struct Survey {
    /// Reading merged cells takes a second pass over a sheet, which most can be spared.
    pub has_merged_cells: bool,
}

const MERGE_MARK: &str = "mergeCell ";

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Message> {
        ZipArchive::new(Cursor::new(bytes)).map(Self).map_err(|_| text::damaged_file())
    }

    /// Whether a member's path ends so.
    pub fn has(&self, ending: &str) -> bool {
        self.0.file_names_raw().any(|name| name.to_ascii_lowercase().ends_with(ending.as_bytes()))
    }

    pub fn member(&mut self, path: &str) -> Result<impl Read, Message> {
        self.0.by_name(path).map_err(|_| text::damaged_file())
    }

    /// Unpacks every member and keeps nothing. That checks the checksums and the true size, which a zip can misstate.
    pub fn survey(&mut self) -> Result<Survey, Message> {
        let too_large = || text::unpacks_too_large(limits::UNPACKED_BYTES / limits::MEGABYTE);
        if self.0.decompressed_size().is_some_and(|stated| stated > limits::UNPACKED_BYTES as u128) {
            return Err(too_large());
        }
        let (mut unpacked, mut has_merged_cells) = (0, false);
        let mut window = Vec::new();
        for index in 0..self.0.len() {
            if self.0.by_index_raw(index).is_ok_and(|member| member.encrypted()) {
                return Err(text::encrypted_file());
            }
            let mut member = self.0.by_index(index).map_err(|_| text::damaged_file())?;
            loop {
                window.drain(..window.len().saturating_sub(MERGE_MARK.len()));
                let read = member.by_ref().take(1 << 16).read_to_end(&mut window).map_err(|_| text::damaged_file())?;
                unpacked += read;
                if unpacked > limits::UNPACKED_BYTES {
                    return Err(too_large());
                }
                has_merged_cells = has_merged_cells || mentions_merging(&window);
                if read == 0 {
                    break;
                }
            }
        }
        Ok(Survey { has_merged_cells })
    }
}

fn mentions_merging(xml: &[u8]) -> bool {
    // Plain cells have no `g`, and one byte is found much sooner than a word.
    xml.contains(&b'g') && xml.utf8_chunks().any(|it| it.valid().contains(MERGE_MARK))
}
