//! The zip around XLSX and ODS workbooks.

use super::limits;
use super::xml::{self, Visitor};
use crate::text::{Message, lists::file as text};
use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use zip::ZipArchive;

const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
/// A workbook has a few for each sheet, and one for each picture.
const MOST_MEMBERS: usize = 50_000;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each member, by its [`key`].
    members: HashMap<String, usize>,
    /// A member counts each time it is read, since many sheets can name the same one.
    unpacked: u64,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Message> {
        // The library holds the whole directory, at several times its size in the file.
        if bytes.windows(DIRECTORY_ENTRY.len()).filter(|window| *window == DIRECTORY_ENTRY).count() > MOST_MEMBERS {
            return Err(text::wrong_file_type(text::ANOTHER_DOCUMENT));
        }
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| text::damaged_file())?;
        let members = zip.file_names_raw().map(|name| key(&String::from_utf8_lossy(name))).zip(0..).collect();
        Ok(Self { zip, members, unpacked: 0 })
    }

    pub fn has(&self, path: &str) -> bool {
        self.members.contains_key(&key(path))
    }

    pub fn walk(&mut self, path: &str, visitor: &mut impl Visitor) -> Result<(), Message> {
        self.read(path, |content| xml::walk(content, visitor))
    }

    pub fn walk_if_present(&mut self, path: &str, visitor: &mut impl Visitor) -> Result<(), Message> {
        if self.has(path) { self.walk(path, visitor) } else { Ok(()) }
    }

    /// Lets `read` take what it needs of a member, then unpacks the rest to check its size and checksum.
    pub fn read<T>(
        &mut self,
        path: &str,
        read: impl FnOnce(&mut dyn BufRead) -> Result<T, Message>,
    ) -> Result<T, Message> {
        let index = *self.members.get(&key(path)).ok_or_else(text::damaged_file)?;
        let (encrypted, size) =
            self.zip.by_index_raw(index).map(|it| (it.encrypted(), it.size())).map_err(|_| text::damaged_file())?;
        if encrypted {
            return Err(text::encrypted_file());
        }
        self.unpacked = self.unpacked.saturating_add(size);
        if self.unpacked > limits::UNPACKED_BYTES as u64 {
            return Err(text::unpacks_too_large(limits::UNPACKED_BYTES / limits::MEGABYTE));
        }
        // A zip can understate a size: one byte more gives it away.
        let member = self.zip.by_index(index).map_err(|_| text::damaged_file())?.take(size + 1);
        let mut content = BufReader::with_capacity(1 << 16, member);
        let result = read(&mut content)?;
        let is_whole = io::copy(&mut content, &mut io::sink()).is_ok() && content.get_ref().limit() > 0;
        if is_whole { Ok(result) } else { Err(text::damaged_file()) }
    }
}

/// Programs differ in the case and the slashes of paths.
fn key(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}
