//! Paints a chart with plotters. Titles and legends stay in HTML, and no text is measured: on a canvas, plotters
//! would do that with a styled element in the host's page.

use super::{Chart, Line, Mark, Stroke, Tone};
use crate::units::Format;
use plotters::coord::Shift;
use plotters::element::{Circle, PathElement};
use plotters::prelude::{
    Color, DrawingArea, DrawingAreaErrorKind, DrawingBackend, FontFamily, IntoDrawingArea, IntoFont, RGBColor,
};
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// In CSS pixels, as are all lengths here.
const FONT_SIZE: f64 = 12.0;
const CHARACTER_WIDTH: f64 = 0.58 * FONT_SIZE;
const DASH: f64 = 5.0;
const DOT_RADIUS: f64 = 4.5;
const BAR_WIDTH: f64 = 10.0;
/// `style/figures.css` lays the names of the lines over the plot by these three.
const ABOVE: f64 = 8.0;
const BELOW: f64 = 22.0;
const LINE_HEIGHT: f64 = 24.0;
/// What a line's padding takes on either side, and its verdict on the right.
const LINE_PADDING: f64 = 12.0;
const VERDICT_WIDTH: f64 = 22.0;

pub(crate) struct Palette {
    pub grid: RGBColor,
    pub text: RGBColor,
    pub background: RGBColor,
    /// In the order of [`Tone::ALL`].
    pub tones: [RGBColor; Tone::ALL.len()],
}

type Point = (f64, f64);
type Painted<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

struct Plot<'a, B: DrawingBackend> {
    area: DrawingArea<B, Shift>,
    palette: &'a Palette,
    /// Device pixels to a CSS pixel.
    density: f64,
    origin: Point,
    /// The corner opposite the origin.
    far: Point,
}

/// None unless the chart has named lines, which set its height.
pub(crate) fn height_of_lines(chart: &Chart) -> Option<f64> {
    (!chart.lines.is_empty()).then_some(ABOVE + LINE_HEIGHT * chart.lines.len() as f64 + BELOW)
}

/// The room on the left and on the right of the plot, for the ticks or for what is written on the lines.
fn margins(chart: &Chart, y_ticks: &[(f64, String)], format: Format) -> (f64, f64) {
    if chart.lines.is_empty() {
        return (y_ticks.iter().map(|(_, label)| text_width(label)).fold(0.0, f64::max) + 8.0, 4.0);
    }
    let sizes = || chart.lines.iter().filter_map(Line::size);
    // Names are in capitals, and may be bold.
    let names = sizes().map(|size| 1.15 * text_width(size.part.name())).fold(0.0, f64::max);
    let figures = sizes().map(|size| 1.1 * text_width(&chart.x.figure(size.value, format))).fold(0.0, f64::max);
    (names + LINE_PADDING, figures + VERDICT_WIDTH + LINE_PADDING)
}

pub(crate) fn paint<B: DrawingBackend>(
    chart: &Chart,
    backend: B,
    density: f64,
    palette: &Palette,
    format: Format,
) -> Painted<B> {
    let (width, height) = backend.get_size();
    let (width, height) = (f64::from(width) / density, f64::from(height) / density);
    let y_ticks = chart.y.ticks(format, (height / 36.0) as usize);
    let (left, right) = margins(chart, &y_ticks, format);
    let plot = Plot {
        area: backend.into_drawing_area(),
        palette,
        density,
        origin: (left, height - BELOW),
        far: (width - right, ABOVE),
    };

    for (y, label) in &y_ticks {
        plot.line(&[plot.at((0.0, *y)), plot.at((1.0, *y))], palette.grid, 1.0)?;
        plot.text(label, (left - 6.0, plot.at((0.0, *y)).1), HPos::Right, palette.text)?;
    }
    let mut free_from = 0.0;
    for (x, label) in &chart.x.ticks(format, ((width - left - right) / 48.0) as usize) {
        let foot = plot.at((*x, 0.0));
        plot.line(&[foot, plot.at((*x, 1.0))], palette.grid, 1.0)?;
        let half = text_width(label) / 2.0;
        let centre = foot.0.min(width - half);
        if centre - half >= free_from {
            plot.text(label, (centre, foot.1 + 13.0), HPos::Center, palette.text)?;
            free_from = centre + half + 6.0;
        }
    }
    plot.line(&[plot.at((0.0, 1.0)), plot.origin, plot.at((1.0, 0.0))], palette.text, 1.0)?;

    let placed =
        |mark: &Mark| mark.points.iter().map(|(x, y)| (chart.x.position(*x), chart.y.position(*y))).collect::<Vec<_>>();
    for (index, mark) in chart.marks.iter().enumerate() {
        // Several designs share one size, and so one line.
        if !chart.marks[index + 1..].contains(mark) {
            plot.mark(mark, &placed(mark))?;
        }
    }
    let dots = chart.marks.iter().filter(|mark| mark.stroke == Stroke::Dots).flat_map(placed);
    let mut taken = dots.map(|dot| (plot.at(dot), DOT_RADIUS)).collect();
    for mark in chart.marks.iter().rev() {
        let Some(label) = &mark.label else { continue };
        let points = placed(mark);
        if let Some(&end) = points.iter().rfind(|point| is_inside(**point)) {
            plot.label(&label.render(format), plot.at(end), points[0].1 > end.1, mark.tone, &mut taken)?;
        }
    }
    plot.area.present()
}

impl<B: DrawingBackend> Plot<'_, B> {
    /// From positions along the axes to the canvas.
    fn at(&self, (x, y): Point) -> Point {
        (self.origin.0 + x * (self.far.0 - self.origin.0), self.origin.1 + y * (self.far.1 - self.origin.1))
    }

    fn pixel(&self, (x, y): Point) -> (i32, i32) {
        ((x * self.density).round() as i32, (y * self.density).round() as i32)
    }

    fn mark(&self, mark: &Mark, points: &[Point]) -> Painted<B> {
        let colour = self.palette.tones[mark.tone as usize];
        let width = match (mark.stroke, mark.tone) {
            (Stroke::Bar, _) => BAR_WIDTH,
            (Stroke::Upright, _) => 2.0,
            (_, Tone::Pick) => 3.0,
            _ => 1.4,
        };
        if mark.stroke == Stroke::Dots {
            for point in points.iter().filter(|point| is_inside(**point)) {
                for (radius, colour) in [(DOT_RADIUS + 2.0, self.palette.background), (DOT_RADIUS, colour)] {
                    self.area.draw(&Circle::new(
                        self.pixel(self.at(*point)),
                        (radius * self.density) as i32,
                        colour.filled(),
                    ))?;
                }
            }
            return Ok(());
        }
        for (from, to) in points.windows(2).filter_map(|pair| clip(pair[0], pair[1])) {
            let (from, to) = (self.at(from), self.at(to));
            let length = (to.0 - from.0).hypot(to.1 - from.1);
            let pieces = if mark.stroke == Stroke::Dashed { (length / DASH) as usize | 1 } else { 1 };
            for piece in (0..pieces).step_by(2) {
                self.line(&[piece, piece + 1].map(|end| between(from, to, end as f64 / pieces as f64)), colour, width)?;
            }
        }
        Ok(())
    }

    /// Level with `point`, where it cannot be taken for another line's, unless the edge, a dot or a label is in the way.
    fn label(&self, words: &str, point: Point, falls: bool, tone: Tone, taken: &mut Vec<(Point, f64)>) -> Painted<B> {
        let width = text_width(words);
        let has_room = point.0 + 8.0 + width <= self.far.0;
        let x = if has_room { point.0 + 8.0 } else { point.0 - 8.0 - width };
        let is_free = |y: &f64| {
            let clear_of =
                |(at, other): &(Point, f64)| (at.1 - y).abs() > FONT_SIZE || x > at.0 + other || at.0 > x + width;
            (self.far.1..self.origin.1 - 6.0).contains(y) && taken.iter().all(clear_of)
        };
        // On the left, a level label would cover its own line, and so would one above a line that falls.
        let side = if falls && !has_room { -1.0 } else { 1.0 };
        let offsets = &[0.0, -13.0, 13.0, -26.0, 26.0, -39.0][usize::from(!has_room)..];
        let Some(y) = offsets.iter().map(|offset| point.1 + side * offset).find(is_free) else {
            return Ok(());
        };
        taken.push(((x, y), width));
        self.line(&[(x - 2.0, y), (x + width, y)], self.palette.background, FONT_SIZE + 1.0)?;
        self.text(
            words,
            (x, y),
            HPos::Left,
            if tone == Tone::Faint { self.palette.text } else { self.palette.tones[tone as usize] },
        )
    }

    fn line(&self, points: &[Point], colour: RGBColor, width: f64) -> Painted<B> {
        let pixels: Vec<_> = points.iter().map(|point| self.pixel(*point)).collect();
        self.area.draw(&PathElement::new(pixels, colour.stroke_width((width * self.density).round().max(1.0) as u32)))
    }

    fn text(&self, words: &str, at: Point, align: HPos, colour: RGBColor) -> Painted<B> {
        // A bare name would bring in Unicode's case tables.
        let font = (FontFamily::Name("system-ui, sans-serif"), FONT_SIZE * self.density).into_font();
        self.area.draw_text(words, &font.color(&colour).pos(Pos::new(align, VPos::Center)), self.pixel(at))
    }
}

fn text_width(words: &str) -> f64 {
    words.chars().count() as f64 * CHARACTER_WIDTH
}

fn is_inside((x, y): Point) -> bool {
    [x, y].iter().all(|position| (-1e-9..=1.0 + 1e-9).contains(position))
}

fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}

/// The part of a segment within the axes. Plotters would move its ends instead, and so change its slope.
fn clip(from: Point, to: Point) -> Option<(Point, Point)> {
    let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
    for (start, change) in [(from.0, to.0 - from.0), (from.1, to.1 - from.1)] {
        if change != 0.0 {
            let (at_zero, at_one) = (-start / change, (1.0 - start) / change);
            (enters, leaves) = (enters.max(at_zero.min(at_one)), leaves.min(at_zero.max(at_one)));
        }
    }
    let ends = (between(from, to, enters), between(from, to, leaves));
    (enters <= leaves && is_inside(ends.0) && is_inside(ends.1)).then_some(ends)
}
