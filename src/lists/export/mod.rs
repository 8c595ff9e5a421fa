//! The list with its results, as a workbook or CSV that imports again to the same duties; and blank lists to fill in.

mod csv;
mod laid_out;
mod own_cells;
mod required;
mod results;
mod seats;
mod template;
mod xlsx;

pub(super) use laid_out::write_rows;
pub(super) use template::template;

use super::List;
use super::file::Cell;
use crate::text::Message;
use crate::units::{Format, Locale};

pub(crate) use crate::list_messages::FileType;

/// What a cell's look says about it.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Mark {
    Plain,
    Assumed,
    Struck,
    Good,
    Doubtful,
    Bad,
}

type Cells = Vec<(Cell<String>, Mark)>;

struct Page<'a> {
    name: &'static str,
    headings: Vec<String>,
    rows: Box<dyn Iterator<Item = Cells> + 'a>,
}

fn plain(text: impl Into<String>) -> (Cell<String>, Mark) {
    (Cell::Text(text.into()), Mark::Plain)
}

/// CSV holds only the first page.
fn write(file_type: FileType, pages: Vec<Page>, locale: Locale) -> Result<Vec<u8>, Message> {
    let written = match file_type {
        FileType::Xlsx => xlsx::write(pages).ok(),
        FileType::Csv => pages.into_iter().next().and_then(|page| csv::write(page, locale)),
    };
    written.ok_or_else(crate::text::lists::export::export_failed)
}

impl List {
    pub(super) fn export(&mut self, file_type: FileType, format: Format) -> Result<Vec<u8>, Message> {
        if file_type == FileType::Xlsx {
            self.advance(self.len());
            xlsx::make_room(self.len() * (self.mapping.columns.len() + self.series().len()));
        }
        write(file_type, vec![self.results_page(format), self.summary_page(format)], format.locale)
    }
}
