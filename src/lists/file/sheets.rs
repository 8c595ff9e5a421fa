//! The sheets of a workbook that holds them all in one stream, where one past a limit must not stop those after it.

use super::builder::Builder;
use super::limits::{SHEET_BYTES, Usage};
use super::{Origin, Sheet};
use crate::text::Message;

#[derive(Default)]
pub struct Sheets {
    pub done: Vec<Sheet>,
    pub usage: Usage,
    /// Its name, whether it is hidden, and its cells so far.
    open: Option<(String, bool, Result<Builder, Message>)>,
}

impl Sheets {
    pub fn start(&mut self, name: String, hidden: bool) -> Result<(), Message> {
        self.usage.add_entry(SHEET_BYTES + name.len())?;
        self.open = Some((name, hidden, Ok(Builder::new(Origin::Workbook))));
        Ok(())
    }

    /// Changes the open sheet, unless an earlier change failed.
    pub fn fill(&mut self, change: impl FnOnce(&mut Builder, &mut Usage) -> Result<(), Message>) {
        if let Some((.., open)) = &mut self.open
            && let Ok(grid) = open
            && let Err(cause) = change(grid, &mut self.usage)
        {
            *open = Err(cause);
        }
    }

    /// The same for a change that cannot fail.
    pub fn change(&mut self, change: impl FnOnce(&mut Builder)) {
        if let Some((.., Ok(grid))) = &mut self.open {
            change(grid);
        }
    }

    pub fn hide(&mut self) {
        self.open.iter_mut().for_each(|(_, hidden, _)| *hidden = true);
    }

    pub fn end(&mut self) {
        if let Some((name, hidden, grid)) = self.open.take() {
            self.done.push(Sheet { name, hidden, grid: grid.and_then(|grid| grid.finish(&mut self.usage)) });
        }
    }
}
