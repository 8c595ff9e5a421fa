//! The looks that change what a text says: struck-out words are withdrawn, and a raised 1 is no digit of the 55 before it.

use super::limits::{self, Usage};
use crate::text::Message;

/// Over all that a spreadsheet's cell can hold, in any script.
const CELL_BYTES: usize = 128 << 10;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Look {
    pub is_struck: bool,
    pub script: Script,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Script {
    #[default]
    Level,
    Raised,
    Lowered,
}

impl Look {
    /// Inside an element of HTML, which the XML of Excel 2003 borrows.
    pub fn within(mut self, element: &str) -> Self {
        match element.to_ascii_lowercase().as_str() {
            "s" | "strike" | "del" => self.is_struck = true,
            "sup" => self.script = Script::Raised,
            "sub" => self.script = Script::Lowered,
            _ => {}
        }
        self
    }
}

/// The text of one cell, put together from its runs.
#[derive(Default)]
pub struct Wording {
    standing: String,
    struck: String,
}

impl Wording {
    pub fn clear(&mut self) {
        self.standing.clear();
        self.struck.clear();
    }

    pub fn push(&mut self, run: &str, look: Look) {
        let text = if look.is_struck { &mut self.struck } else { &mut self.standing };
        let run = &run[..run.floor_char_boundary(CELL_BYTES.saturating_sub(text.len()))];
        let small = match look.script {
            Script::Level => return text.push_str(run),
            Script::Raised => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻",
            Script::Lowered => "₀₁₂₃₄₅₆₇₈₉₋",
        };
        text.extend(run.chars().map(|c| "0123456789-".find(c).and_then(|at| small.chars().nth(at)).unwrap_or(c)));
    }

    /// Whether nothing is left standing of it.
    pub fn is_struck(&self) -> bool {
        !self.struck.trim().is_empty() && self.standing.trim().is_empty()
    }

    /// What is left standing; or what was struck out, if that is all.
    pub fn text(&self) -> &str {
        if self.is_struck() { &self.struck } else { &self.standing }
    }
}

/// The table in which a workbook keeps its texts.
#[derive(Default)]
pub struct Texts {
    joined: String,
    ends: Vec<u32>,
    /// Where in `joined` a run starts, and its look unless that is the cell's. Most texts have none.
    runs: Vec<(u32, Option<Look>)>,
}

impl Texts {
    pub fn start_run(&mut self, look: Option<Look>, usage: &mut Usage) -> Result<(), Message> {
        self.runs.push((self.joined.len() as u32, look));
        usage.add_entry(size_of::<(u32, Option<Look>)>())
    }

    pub fn push(&mut self, words: &str, usage: &mut Usage) -> Result<(), Message> {
        usage.add_entry(words.len())?;
        self.joined.reserve_exact(limits::room(self.joined.len(), limits::TEXT_BYTES));
        self.joined.push_str(words);
        Ok(())
    }

    pub fn end_text(&mut self, usage: &mut Usage) -> Result<(), Message> {
        let end = self.joined.len() as u32;
        // An empty run at the end would pass for the next text's first.
        while self.runs.pop_if(|(start, _)| *start == end).is_some() {}
        self.ends.push(end);
        usage.add_entry(size_of::<u32>())
    }

    /// Adds a text to the wording of a cell with this look. None if there is no such text.
    pub fn show(&self, index: usize, cell: Look, wording: &mut Wording) -> Option<()> {
        let end = *self.ends.get(index)?;
        let mut start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        let [first, last] = [start, end].map(|place| self.runs.partition_point(|(run, _)| *run < place));
        let mut look = if first == last { Look { script: Script::Level, ..cell } } else { cell };
        // Every cell may share this text, so the work on it is bounded: a 256th run lasts to the end.
        for &(next, next_look) in self.runs[first..last].iter().take(256).chain([&(end, None)]) {
            wording.push(&self.joined[start as usize..next as usize], look);
            (start, look) = (next, next_look.unwrap_or(cell));
        }
        Some(())
    }
}
