//! The cell styles of XLSX and XLS, which name their formats and fonts by number.

use super::look::Look;
use super::number_format::NumberFormat;
use std::collections::HashMap;

/// Counted for each style or font.
pub const STYLE_BYTES: usize = 32;

#[derive(Default)]
pub struct Styles {
    pub formats: HashMap<u32, NumberFormat>,
    pub fonts: Vec<Look>,
    /// The format and the font of each style.
    pub styles: Vec<(u32, usize)>,
    pub dates_from_1904: bool,
}

impl Styles {
    pub fn look(&self, style: usize) -> Look {
        self.styles.get(style).and_then(|(_, font)| self.fonts.get(*font)).copied().unwrap_or_default()
    }

    pub fn show(&self, number: f64, style: usize) -> super::Cell<String> {
        let id = self.styles.get(style).map_or(0, |(format, _)| *format);
        match self.formats.get(&id) {
            Some(format) => format.show(number, self.dates_from_1904),
            None => NumberFormat::built_in(id).show(number, self.dates_from_1904),
        }
    }
}
