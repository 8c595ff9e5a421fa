//! A part's outline as a file for CAD: full size, in mm, on named layers.

mod dxf;
mod svg;
#[cfg(test)]
mod tests;

use super::drawing::{Point, bounds};
use super::{Layer, Shape, drawing};
use crate::catalog::Row;
use crate::duty::Duty;
use crate::text::{Arg, screen::cad as text};
use crate::units::{Format, Locale};

/// Of a line of the notes.
const LINE_CHARACTERS: usize = 80;
/// A generous width for a character of an unknown font, as a share of its height.
const CHARACTER_WIDTH: f64 = 0.9;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CadFormat {
    Dxf,
    Svg,
}

impl CadFormat {
    pub fn extension(self) -> &'static str {
        ["dxf", "svg"][self as usize]
    }
}

/// None if the part has no drawing.
pub(crate) fn cad_file(part: Row, duty: Option<&Duty>, locale: Locale, format: CadFormat) -> Option<String> {
    let sheet = Sheet::of(part, duty, locale)?;
    Some(if format == CadFormat::Dxf { dxf::write(&sheet) } else { svg::write(&sheet) })
}

/// The outline with its notes below it.
struct Sheet {
    title: String,
    shapes: Vec<(Layer, Shape)>,
    /// Each line, and where its baseline starts.
    lines: Vec<(Point, String)>,
    text_height: f64,
    low: Point,
    high: Point,
}

impl Sheet {
    fn of(part: Row, duty: Option<&Duty>, locale: Locale) -> Option<Self> {
        let (drawing, format) = (drawing(part, duty)?, Format::from(locale));
        let (title, shapes) = (drawing.title.render(format), drawing.outline.shapes);
        let (low, high) = bounds(&mut shapes.iter().map(|(_, shape)| shape));
        let text_height = (high.0 - low.0) / (CHARACTER_WIDTH * LINE_CHARACTERS as f64);

        let errata = part.errata().filter(|it| !it.row.is_empty()).map(|it| Arg::from(it.message(part.table)));
        let heading = [drawing.title, text::NOT_CERTIFIED.into(), text::FULL_SIZE.into()];
        let notes = heading.into_iter().chain(drawing.outline.notes).chain(errata);
        let baseline = |index: usize| (low.0, low.1 - text_height * (3.0 + 1.7 * index as f64));
        let lines = notes.flat_map(|note| wrapped(&note.render(format)));
        let lines: Vec<_> = lines.enumerate().map(|(index, line)| (baseline(index), line)).collect();
        let margin = text_height;
        let (low, high) = ((low.0 - margin, baseline(lines.len()).1), (high.0 + margin, high.1 + margin));
        Some(Self { title, shapes, lines, text_height, low, high })
    }

    /// Those that hold something, in the order of their first use.
    fn layers(&self) -> Vec<Layer> {
        let mut layers = Vec::new();
        for layer in self.shapes.iter().map(|(layer, _)| *layer).chain([Layer::Notes]) {
            if !layers.contains(&layer) {
                layers.push(layer);
            }
        }
        layers
    }
}

fn wrapped(note: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in note.split(|it: char| it == ' ' || it.is_control()).filter(|word| !word.is_empty()) {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < LINE_CHARACTERS) {
            Some(line) => *line = [line.as_str(), word].join(" "),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

impl Layer {
    /// The same in every language, so that a drawing office's filters keep working.
    fn name(self) -> &'static str {
        match self {
            Self::Outline => "OUTLINE",
            Self::Envelope => "ENVELOPE",
            Self::Bore => "BORE",
            Self::Keyway => "KEYWAY",
            Self::BoltCircle => "BOLT_CIRCLE",
            Self::Holes => "HOLES",
            Self::Threads => "THREADS",
            Self::PitchCircle => "PITCH_CIRCLE",
            Self::TorqueArm => "TORQUE_ARM",
            Self::Centre => "CENTRE",
            Self::Notes => "NOTES",
        }
    }

    /// Drawn as a chain line, since it is no edge of the part.
    fn is_imaginary(self) -> bool {
        matches!(self, Self::Envelope | Self::BoltCircle | Self::PitchCircle | Self::Centre)
    }
}

/// To a ten-thousandth of a mm.
fn number(value: f64) -> String {
    // Adding zero turns a negative zero into a plain one.
    ((value * 1e4).round() / 1e4 + 0.0).to_string()
}
