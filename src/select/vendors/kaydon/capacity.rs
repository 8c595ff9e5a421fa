//! The raceway's capacity: the rule that a ring must pass, and the stricter one that a firm pick must pass too.

use super::ring::Ratings;
use super::{Case, Loads, Ring};
use crate::units::{Distance, Force, Moment, within};

/// The raceway diameter, 17 and 26 in, up to which the thrust counts this many times. The screening line would
/// allow rings so small up to 1.82 times the thrust that Kaydon prints for KH.
const SMALL_RINGS: [(Distance, f64); 2] = [(Distance::metres(0.4318), 1.85), (Distance::metres(0.6604), 1.35)];
/// Of Kaydon's gears, in degrees.
const PRESSURE_ANGLE: f64 = 20.0;

/// One ring in one duty. All of it is ours.
#[derive(Clone, Copy)]
pub(crate) struct Capacity<'a> {
    ring: &'a Ring,
    loads: &'a Loads,
    pub ratings: Ratings,
}

impl<'a> Capacity<'a> {
    pub fn of(ring: &'a Ring, loads: &'a Loads) -> Self {
        // KH's higher ratings are for intermittent rotation only.
        let ratings = ring.dynamic.filter(|_| loads.continuous).unwrap_or(ring.ratings);
        Self { ring, loads, ratings }
    }

    /// The moment that would use as much of the ring as the whole case does, with the service factor.
    pub fn equivalent_moment(&self, case: &Case) -> Moment {
        self.loads.service_factor * self.ratings.usage(case) * self.ratings.moment
    }

    /// The moment that would fill the ring beside the case's other loads; negative if they overfill it alone.
    pub fn moment_limit(&self, case: &Case) -> Moment {
        case.moment + (self.ratings.moment - self.equivalent_moment(case)) / self.loads.service_factor
    }

    /// The case as the stricter rule takes it.
    pub fn with_margin(&self, case: &Case) -> Case {
        let (axial, radial) = (case.axial * self.thrust_factor(), case.radial + self.pinion_reaction(case));
        Case { axial, radial, ..case.clone() }
    }

    /// The case that is hardest by the stricter rule, and its equivalent moment.
    pub fn worst_with_margin(&self) -> Option<(&'a Case, Moment)> {
        self.loads.worst(&|case| Some(self.equivalent_moment(&self.with_margin(case))))
    }

    /// 1 on a large ring, and on one whose thrust rating is printed.
    pub fn thrust_factor(&self) -> f64 {
        let small = SMALL_RINGS.iter().find(|(raceway, _)| within(self.ring.raceway, *raceway));
        small.filter(|_| self.ring.part.axial_rating().is_none()).map_or(1.0, |(_, factor)| *factor)
    }

    /// Fg = 2 · Tg / (D2 · cos 20°), the radial load of all the pinions together: 21.3 kN for 10 kN·m on a 1 m gear.
    pub fn pinion_reaction(&self, case: &Case) -> Force {
        let drive =
            self.ring.gear_torque(case).zip(self.ring.part.pitch_diameter()).filter(|_| !self.loads.reactions_cancel);
        drive.map_or(Force::ZERO, |(torque, diameter)| {
            2.0 * torque / (Distance::from(diameter) * PRESSURE_ANGLE.to_radians().cos())
        })
    }
}
