//! The belt from the side, to scale. Only its lines are scaled: their weights and the labels keep their size at any width.

use super::title;
use crate::duty::conveyor::Stretch;
use crate::select::conveyor::{Case, Sizing};
use crate::text::screen::conveyor as text;
use crate::text::{Arg, Text};
use crate::units::{Angle, Distance, Pull};

/// The sheet is this wide, so that a length on it is a percentage of its width.
const WIDTH: f64 = 100.0;
const TALLEST_BELT: f64 = 32.0;
const TALLEST_ELEVATOR: f64 = 60.0;
/// The ground under the belt's lowest point.
const GROUND: f64 = 5.0;
/// The least distance between two sections' numbers, and the least width of a section whose slope is written.
const NUMBER_ROOM: f64 = 7.0;
const SLOPE_ROOM: f64 = 22.0;

/// x to the right and y downwards.
type Point = (f64, f64);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Profile {
    pub title: Arg,
    pub is_elevator: bool,
    /// Of the sheet, in percent of its width.
    pub height: f64,
    /// These four are SVG paths.
    pub belt: String,
    pub material: String,
    pub ground: String,
    pub joints: String,
    pub tail: Spot,
    pub head: Spot,
    /// How far down the sheet the belt's lowest point lies, in percent. Its highest is at the top.
    pub lowest: f64,
    pub run: Distance,
    /// From the lowest point to the highest.
    pub rise: Distance,
    /// Under the sections that have room for one, in percent from the left.
    pub labels: Vec<(f64, Arg)>,
    /// None for a stopped belt that friction holds.
    pub motion: Option<Motion>,
}

/// In percent of the sheet's width and height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spot {
    pub left: f64,
    pub top: f64,
}

/// An arrow along the section that does most to move the belt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Motion {
    pub at: Spot,
    /// Clockwise from pointing to the right.
    pub degrees: f64,
    pub meaning: Text,
    /// Whether the load moves the belt, and not the motor.
    pub is_unwanted: bool,
}

impl Profile {
    /// With material on the sections that are loaded in `case`. None without a section.
    pub fn of(sizing: &Sizing, case: Case) -> Option<Self> {
        let (stretches, is_elevator, loading) = (&sizing.profile, sizing.is_elevator, sizing.loading(case));
        let (points, run, rise) = fit(stretches, if is_elevator { TALLEST_ELEVATOR } else { TALLEST_BELT })?;
        let lowest = points.iter().map(|(_, y)| *y).fold(0.0, f64::max);
        let (tail, head, height) = (points[0], points[stretches.len()], lowest + GROUND);
        let spot = |(left, y): Point| Spot { left, top: 100.0 * y / height };
        let middle = |at: usize| (points[at].0.midpoint(points[at + 1].0), points[at].1.midpoint(points[at + 1].1));
        let motion = loading.and_then(|it| motion(stretches, case, it.force(), &|at| spot(middle(at))));
        Some(Self {
            title: loading.map_or(text::PROFILE.into(), |_| text::profile_in(title(case)).into()),
            is_elevator,
            height,
            belt: path(&points),
            material: material(&points, loading.map_or(&[], |it| &it.loaded)),
            ground: path(&[&points[..], &[(head.0, height), (tail.0, height)]].concat()),
            joints: points.iter().map(|&(x, y)| path(&[(x, y), (x, height)])).collect(),
            tail: spot(tail),
            head: spot(head),
            lowest: 100.0 * lowest / height,
            run,
            rise,
            labels: if is_elevator { Vec::new() } else { labels(stretches, &points) },
            motion,
        })
    }
}

/// The ends of the sections, centred on the sheet, with the whole run and rise.
fn fit(stretches: &[Stretch], tallest: f64) -> Option<(Vec<Point>, Distance, Distance)> {
    stretches.first()?;
    let (mut points, mut end) = (vec![(0.0, 0.0)], (0.0, 0.0));
    for stretch in stretches {
        end = (end.0 + stretch.run().in_metres(), end.1 + stretch.lift.in_metres());
        points.push(end);
    }
    let heights = || points.iter().map(|(_, y)| *y);
    let (run, low, high) = (end.0, heights().fold(0.0, f64::min), heights().fold(0.0, f64::max));
    let scale = (WIDTH / run).min(tallest / (high - low).abs());
    let placed = points.iter().map(|(x, y)| (WIDTH / 2.0 + (x - run / 2.0) * scale, (high - y) * scale));
    Some((placed.collect(), Distance::metres(run), Distance::metres(high - low)))
}

/// One line over each run of loaded sections.
fn material(points: &[Point], loaded: &[bool]) -> String {
    let (mut lines, mut start) = (String::new(), 0);
    for alike in loaded.chunk_by(|a, b| a == b) {
        if alike[0] {
            lines += &path(&points[start..=start + alike.len()]);
        }
        start += alike.len();
    }
    lines
}

fn labels(stretches: &[Stretch], points: &[Point]) -> Vec<(f64, Arg)> {
    let mut labels = Vec::new();
    let mut free_from = f64::MIN;
    for (index, (stretch, ends)) in stretches.iter().zip(points.windows(2)).enumerate() {
        let (middle, slope) = (tenths(ends[0].0.midpoint(ends[1].0)), tenths(stretch.slope().in_degrees()));
        let has_slope = ends[1].0 - ends[0].0 >= SLOPE_ROOM && slope != 0.0;
        if middle >= free_from || has_slope {
            let words =
                if has_slope { text::sloping(index + 1, Angle::degrees(slope)).into() } else { (index + 1).into() };
            labels.push((middle, words));
            free_from = middle + NUMBER_ROOM;
        }
    }
    labels
}

fn motion(stretches: &[Stretch], case: Case, force: Pull, middle_of: &dyn Fn(usize) -> Spot) -> Option<Motion> {
    let (meaning, weight): (_, fn(&Stretch) -> Distance) = match case {
        Case::Backstop => (text::RUNS_BACK, |it| it.lift),
        Case::Brake => (text::RUNS_AWAY, |it| -it.lift),
        Case::Empty | Case::Full | Case::Motor => (text::TRAVEL, |it| it.length),
    };
    let is_unwanted = matches!(case, Case::Backstop | Case::Brake);
    let weighed = stretches.iter().map(|it| weight(it).in_metres()).enumerate();
    let (at, _) = weighed.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|_| !is_unwanted || force > Pull::ZERO)?;
    let forwards = -stretches[at].slope().in_degrees();
    let degrees = if case == Case::Backstop { forwards + 180.0 } else { forwards };
    Some(Motion { at: middle_of(at), degrees, meaning, is_unwanted })
}

fn path(points: &[Point]) -> String {
    let step = |(at, (x, y)): (usize, &Point)| format!("{}{x:.2} {y:.2}", if at == 0 { 'M' } else { 'L' });
    points.iter().enumerate().map(step).collect()
}

fn tenths(value: f64) -> f64 {
    (10.0 * value).round() / 10.0
}
