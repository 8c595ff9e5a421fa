//! A conveyor's profile with its material, and the parts of the force in each loading.

use super::{Drawing, Ink};
use crate::duty::conveyor::Stretch;
use crate::select::conveyor::{Case, Loading, Sizing};
use crate::text::screen::conveyor as text;
use crate::text::{Arg, Text};
use crate::units::{Distance, Pull};

/// The profile is scaled to fit these, so that the material and the labels keep their size on the sheet.
const WIDTH: f64 = 300.0;
const HEIGHT: f64 = 130.0;
const MATERIAL: f64 = 6.0;
/// A narrower section goes without its number.
const NUMBERED_FROM: f64 = 14.0;

pub(crate) const PARTS: [(&str, Text); 4] =
    [("lift", text::LIFT), ("main", text::FRICTION), ("secondary", text::SECONDARY), ("special", text::SPECIAL)];

/// In the order of [`PARTS`].
pub(crate) fn parts(loading: &Loading) -> [Pull; 4] {
    [loading.lift, loading.main, loading.secondary, loading.special]
}

pub(crate) fn title(case: Case) -> Text {
    match case {
        Case::Empty => text::EMPTY_BELT,
        Case::Full => text::FULL_BELT,
        Case::Motor => text::WORST_FOR_MOTOR,
        Case::Backstop => text::WORST_FOR_BACKSTOP,
        Case::Brake => text::WORST_FOR_BRAKE,
    }
}

/// The loading that moves a stopped belt, or else the one that sets the motor.
pub(crate) fn worst_case(sizing: &Sizing) -> Case {
    match sizing.figures.map(|it| it.forces) {
        Some(forces) if forces.needs_brake && forces.braking >= forces.runback => Case::Brake,
        Some(forces) if forces.needs_backstop => Case::Backstop,
        _ => Case::Motor,
    }
}

/// To one scale, with material on the sections that are loaded in `case`. None without a section.
pub(crate) fn profile(sizing: &Sizing, case: Case, is_elevator: bool) -> Option<Drawing> {
    let first = sizing.profile.first()?;
    let loaded = sizing.loading(case).map_or(&[][..], |loading| &loading.loaded);
    let heading = if loaded.is_empty() { Arg::from(text::PROFILE) } else { text::profile_in(title(case)).into() };
    Some(if is_elevator {
        elevator(Drawing::new(heading, text::ELEVATOR_CAPTION), first.lift, !loaded.is_empty())
    } else {
        belt(Drawing::new(heading, text::BELT_CAPTION), &sizing.profile, loaded)
    })
}

fn belt(mut drawing: Drawing, profile: &[Stretch], loaded: &[bool]) -> Drawing {
    let mut joints = vec![(0.0, 0.0)];
    for stretch in profile {
        let (x, y) = joints[joints.len() - 1];
        joints.push((x + stretch.run().in_metres(), y + stretch.lift.in_metres()));
    }
    let heights = || joints.iter().map(|(_, y)| *y);
    let (run, low, high) = (joints[profile.len()].0, heights().fold(0.0, f64::min), heights().fold(0.0, f64::max));
    let scale = (WIDTH / run).min(HEIGHT / (high - low));
    let joints: Vec<_> = joints.iter().map(|(x, y)| (x * scale, (y - low) * scale)).collect();
    let (right, top, ground) = (run * scale, (high - low) * scale, -8.0);

    drawing.line(&[&joints[..], &[(right, ground), (0.0, ground), joints[0]]].concat(), Ink::Other);
    let mut start = 0;
    for alike in loaded.chunk_by(|a, b| a == b) {
        let under = &joints[start..=start + alike.len()];
        if alike[0] {
            let over = under.iter().rev().map(|&(x, y)| (x, y + MATERIAL));
            drawing.line(&under.iter().copied().chain(over).chain([under[0]]).collect::<Vec<_>>(), Ink::Body);
        }
        start += alike.len();
    }
    let is_wide = |pair: &[(f64, f64)]| pair[1].0 - pair[0].0 >= NUMBERED_FROM;
    joints.windows(2).skip(1).filter(|pair| is_wide(pair)).for_each(|pair| drawing.circle(pair[0], 3.0, Ink::Hole));
    [joints[0], joints[profile.len()]].into_iter().for_each(|pulley| drawing.circle(pulley, 8.0, Ink::Hole));
    for (index, pair) in joints.windows(2).enumerate().filter(|(_, pair)| is_wide(pair) && profile.len() > 1) {
        drawing.label((pair[0].0.midpoint(pair[1].0), pair[0].1.midpoint(pair[1].1) + MATERIAL + 10.0), index + 1);
    }
    drawing.dimension((0.0, ground - 22.0), (right, ground - 22.0), Distance::metres(run));
    if high > low {
        drawing.dimension((right + 30.0, 0.0), (right + 30.0, top), Distance::metres(high - low));
    }
    drawing
}

fn elevator(mut drawing: Drawing, lift: Distance, is_loaded: bool) -> Drawing {
    // Keeps the sheet at the scale of a belt's.
    drawing.line(&[(-WIDTH / 2.0 - 15.0, -18.0), (WIDTH / 2.0 + 15.0, -18.0)], Ink::Centre);
    drawing.rectangle((-10.0, 0.0), (10.0, HEIGHT), Ink::Other);
    for bucket in 0..7 {
        let y = 8.0 + 17.5 * f64::from(bucket);
        let rising = [(-10.0, y), (-20.0, y + 10.0), (-10.0, y + 10.0), (-10.0, y)];
        drawing.line(&rising, if is_loaded { Ink::Body } else { Ink::Hole });
        drawing.line(&[(10.0, y + 10.0), (20.0, y), (10.0, y), (10.0, y + 10.0)], Ink::Hole);
    }
    [0.0, HEIGHT].into_iter().for_each(|y| drawing.circle((0.0, y), 20.0, Ink::Hole));
    drawing.dimension((55.0, 0.0), (55.0, HEIGHT), lift);
    drawing
}

/// One loading's bar. What helps stands left of zero, and what must be overcome right of it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Bar {
    pub case: Case,
    pub force: Pull,
    /// These are in percent of the chart's width.
    pub zero: f64,
    /// The start and the width of each of [`PARTS`].
    pub spans: [(f64, f64); 4],
}

/// All to one scale.
pub(crate) fn bars(sizing: &Sizing) -> Vec<Bar> {
    let reach = |side: fn(Pull, Pull) -> Pull| {
        let sum = |loading: &Loading| parts(loading).into_iter().map(|part| side(part, Pull::ZERO)).sum::<Pull>().abs();
        sizing.loadings.iter().map(sum).fold(Pull::ZERO, Pull::max)
    };
    let (left, right) = (reach(Pull::min), reach(Pull::max));
    let percent = |force: Pull| 100.0 * (force / (left + right));
    let bar = |loading: &Loading| {
        let zero = percent(left);
        let (mut helping, mut resisting) = (zero, zero);
        let spans = parts(loading).map(|part| {
            let width = percent(part.abs());
            if part < Pull::ZERO {
                helping -= width;
                (helping, width)
            } else {
                resisting += width;
                (resisting - width, width)
            }
        });
        Bar { case: loading.case, force: loading.force(), zero, spans }
    };
    sizing.loadings.iter().map(bar).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Catalog;
    use crate::chart::Shape;
    use crate::select::{Depth, select};

    /// 400 m across and 30 m up, then 100 m level.
    fn hill() -> Sizing {
        let link = "conveyor?sections.0.run_m=400&sections.0.lift_m=30&sections.1.length_m=100\
                    &capacity_tph=360&belt_width_mm=800&belt_speed_mps=2";
        *select(Catalog::built_in(), &crate::Duty::from_link(link).unwrap(), Depth::Picks).conveyor.unwrap()
    }

    #[test]
    fn the_material_lies_on_the_rising_section_at_its_true_slope() {
        let shapes = profile(&hill(), worst_case(&hill()), false).unwrap().place().shapes;
        let mut bands =
            shapes.iter().filter_map(|it| if let Shape::Line(at, Ink::Body) = it { Some(at) } else { None });
        let band = bands.next().unwrap();
        assert_eq!((band.len(), bands.next()), (5, None));
        assert!(((band[0].1 - band[1].1) / (band[1].0 - band[0].0) - 30.0 / 400.0).abs() < 1e-9);
    }

    #[test]
    fn friction_stands_left_of_zero_where_it_holds_the_belt() {
        let bars = bars(&hill());
        let (full, stopped) = (&bars[1], &bars[3]);
        assert!((full.spans[3].0 + full.spans[3].1 - 100.0).abs() < 1e-9);
        assert_eq!((stopped.case, stopped.spans[1]), (Case::Backstop, (0.0, stopped.zero)));
        assert_eq!(stopped.spans[0].1, full.spans[0].1);
    }
}
