//! One ring's ratings, and what a load case asks of them.

use super::{BoltCircle, Case, FOLDER, Loads, loads::time_for};
use crate::catalog::{Catalog, KAYDON_SERIES, Kaydon, KaydonSeries, Row, Table};
use crate::duty::slewing::Gear;
use crate::duty::typed::Chosen;
use crate::select::load_builder::DRIVE_FACTOR;
use crate::units::{Distance, Force, Length, Moment, Speed, SurfaceSpeed, Time};
use std::f64::consts::PI;
use std::sync::LazyLock;

/// The weight that Kaydon's friction formula gives to moment against thrust.
const MOMENT_WEIGHT: f64 = 4.4;
/// The ratio of thrust to radial rating in Kaydon's overview.
const RADIAL_WEIGHT: f64 = 5.0;
/// An unloaded ring would last for ever, which no report can hold.
const LONGEST_LIFE: Time = Time::hours(1e9);

/// Read once, since every keystroke judges all 242 rings.
static RINGS: LazyLock<Vec<Vec<Ring>>> = LazyLock::new(|| {
    let series = Catalog::built_in().series().filter(|table| table.folder() == FOLDER);
    series.map(|table| table.rows().filter_map(Ring::read).collect()).collect()
});

#[derive(Debug, PartialEq)]
pub(crate) struct Ring {
    pub part: Kaydon,
    pub series: KaydonSeries,
    pub gear: Gear,
    /// Dp.
    pub raceway: Distance,
    /// Ours: the screening line, or KH's intermittent or XR's dynamic ratings.
    pub ratings: Ratings,
    /// For the life of KH and XR.
    pub dynamic: Option<Ratings>,
    pub outer_bolts: BoltCircle,
    pub inner_bolts: BoltCircle,
}

/// The load that a ring takes when it is the only one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ratings {
    pub axial: Force,
    pub radial: Force,
    pub moment: Moment,
}

impl Ratings {
    fn new(axial: Force, radial: Option<Force>, moment: Moment) -> Self {
        Self { axial, radial: radial.unwrap_or(axial / RADIAL_WEIGHT), moment }
    }

    /// Ours: the ratings do not apply together, so their shares add.
    pub fn usage(&self, case: &Case) -> f64 {
        case.axial / self.axial + case.radial / self.radial + case.moment / self.moment
    }
}

impl Ring {
    pub fn all_in(table: &Table) -> &'static [Self] {
        RINGS
            .iter()
            .find(|rings| rings.first().is_some_and(|ring| ring.part.0.table == table))
            .map_or(&[], Vec::as_slice)
    }

    pub fn of(part: Row) -> Option<&'static Self> {
        Self::all_in(part.table).get(part.index)
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        RINGS.iter().flatten().find(|ring| ring.part.part() == name)
    }

    fn read(row: Row) -> Option<Self> {
        let part = Kaydon(row);
        let circles = part.outer_bolt_circle().zip(part.inner_bolt_circle());
        let (outer, inner) = circles.unwrap_or((part.outer_diameter(), part.bore()));
        let raceway = Distance::from((outer + inner) / 2.0);
        // M + Dp · (Fa + 5 Fr) / 4.4 ≤ Crm meets the thrust axis here.
        let on_the_line = MOMENT_WEIGHT * part.moment_rating() / raceway;
        let ratings =
            Ratings::new(part.axial_rating().unwrap_or(on_the_line), part.radial_rating(), part.moment_rating());
        let dynamic = match part.dynamic_axial_rating().zip(part.dynamic_moment_rating()) {
            Some((axial, moment)) => Some(Ratings::new(axial, None, moment)),
            None => part.radial_rating().map(|_| ratings),
        };
        Some(Self {
            part,
            series: KAYDON_SERIES.find(row.table.id())?,
            gear: Gear::from_id(part.gear())?,
            raceway,
            ratings,
            dynamic,
            outer_bolts: BoltCircle::new(
                part.outer_bolt_circle(),
                part.outer_holes(),
                part.outer_thread(),
                part.outer_hole_diameter(),
            )?,
            inner_bolts: BoltCircle::new(
                part.inner_bolt_circle(),
                part.inner_holes(),
                part.inner_thread(),
                part.inner_hole_diameter(),
            )?,
        })
    }

    pub fn has_rollers(&self) -> bool {
        self.series.element() == "roller"
    }

    /// The moment at which the weaker ring's bolts reach their limit under this thrust.
    pub fn bolted_moment_limit(&self, axial: Force, loads: &Loads) -> Option<Moment> {
        Some(self.outer_bolts.moment_limit(axial, loads)?.min(self.inner_bolts.moment_limit(axial, loads)?))
    }

    /// Tg: the stated torque, and 1.3 times this ring's friction if the case adds it.
    pub fn gear_torque(&self, case: &Case) -> Option<Moment> {
        let friction = case.adds_friction.then(|| DRIVE_FACTOR * self.friction_torque(case).unwrap_or_default());
        friction.map(|friction| friction + case.gear_torque.unwrap_or_default()).or(case.gear_torque)
    }

    /// Ft = 2 · Tg / (D2 · k): 20 kN for 10 kN·m on a 1 m gear. Ours: the k pinions share the torque equally.
    pub fn tooth_force(&self, case: &Case, loads: &Loads) -> Option<Force> {
        Some(2.0 * self.gear_torque(case)? / (Distance::from(self.part.pitch_diameter()?) * loads.pinions))
    }

    /// v = π · Dp · n: 0.524 m/s for 10 rpm on a 1 m raceway.
    pub fn raceway_speed(&self, speed: Speed) -> SurfaceSpeed {
        PI * self.raceway * speed
    }

    pub fn speed_at(&self, raceway_speed: SurfaceSpeed) -> Speed {
        raceway_speed / (PI * self.raceway)
    }

    /// Mw = μ · (4.4 · M + Fa · Dp + 2.2 · Fr · Dp) / 2: 1.47 kN·m for 100 kN·m and 50 kN on a 1 m ball ring. It is not
    /// valid at zero load, where seals and grease still drag.
    pub fn friction_torque(&self, case: &Case) -> Option<Moment> {
        let load = MOMENT_WEIGHT * case.moment + (case.axial + 2.2 * case.radial) * self.raceway;
        (load > Moment::ZERO).then(|| self.series.friction() * load / 2.0)
    }

    pub fn life_exponent(&self) -> f64 {
        if self.has_rollers() { 10.0 / 3.0 } else { 3.0 }
    }

    /// The share of the dynamic ratings that does the same damage as all the cases, weighted by their revolutions.
    pub fn combined_usage(&self, loads: &Loads) -> Option<f64> {
        let (ratings, exponent, speed) = (self.dynamic?, self.life_exponent(), loads.mean_speed());
        let damage: Speed =
            loads.cases.iter().map(|case| ratings.usage(case).powf(exponent) * case.weighted_speed).sum();
        (speed > Speed::ZERO).then(|| (damage / speed).powf(1.0 / exponent))
    }

    /// L10 = 10⁶ / u^p revolutions: a ball ring at half its dynamic ratings lasts 8 million.
    pub fn life(&self, loads: &Loads) -> Option<Time> {
        let revolutions = 1e6 / self.combined_usage(loads)?.powf(self.life_exponent());
        Some(time_for(revolutions, loads.mean_speed()).min(LONGEST_LIFE))
    }

    /// Ours: a ball or roller is smaller than the section, and than the height, which two rows share on DT and TR.
    pub fn has_room_for(&self, element: Length) -> bool {
        let part = self.part;
        let of_one_row = part.outer_height().zip(part.inner_height()).map(|(outer, inner)| outer.min(inner));
        let height = match self.series.element_rows() {
            1.0 => of_one_row.or(part.height()),
            _ => part.height().map(|height| height / 2.0),
        };
        2.0 * element < part.outer_diameter() - part.bore() && height.is_none_or(|height| element < height)
    }

    /// Kaydon's first guess at Dw. Ours: where two or three rows share the height, the guess would allow far
    /// too much wear and distortion, so there is none.
    pub fn estimated_element(&self) -> Option<Length> {
        let height = self.part.outer_height()?.min(self.part.inner_height()?);
        (self.series.element_rows() == 1.0).then(|| height * super::facts::mounting_rule("element-diameter"))
    }
}
