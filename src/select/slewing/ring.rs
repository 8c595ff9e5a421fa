//! One ring's ratings, and what a load case asks of them.

use super::{BoltCircle, Case, Loads, METHOD};
use crate::catalog::{KAYDON_SERIES, Kaydon, KaydonSeries, Row, Table};
use std::f64::consts::PI;
use std::sync::LazyLock;

/// The weight that Kaydon's friction formula gives to moment against thrust.
const MOMENT_WEIGHT: f64 = 4.4;
/// The ratio of thrust to radial rating in Kaydon's overview.
const RADIAL_WEIGHT: f64 = 5.0;
/// An unloaded ring would last for ever, which no report can hold.
const LONGEST_LIFE_HOURS: f64 = 1e9;

/// Unpacked once, since every keystroke judges all 242 rings.
static RINGS: LazyLock<Vec<Vec<Ring>>> =
    LazyLock::new(|| METHOD.tables.iter().map(|table| table.rows().filter_map(Ring::read).collect()).collect());

#[derive(Debug, PartialEq)]
pub(crate) struct Ring {
    pub part: Kaydon,
    pub series: KaydonSeries,
    /// Dp, in m.
    pub raceway: f64,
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
    pub axial: f64,
    pub radial: f64,
    pub moment: f64,
}

impl Ratings {
    fn new(axial: f64, radial: Option<f64>, moment: f64) -> Self {
        Self { axial, radial: radial.unwrap_or(axial / RADIAL_WEIGHT), moment }
    }

    /// Ours: the ratings do not apply together, so their shares add.
    pub fn usage(&self, case: &Case) -> f64 {
        case.axial / self.axial + case.radial / self.radial + case.moment / self.moment
    }
}

impl Ring {
    pub fn all_in(table: &Table) -> &'static [Self] {
        METHOD.tables.iter().position(|known| *known == table).map_or(&[], |at| &RINGS[at])
    }

    pub fn of(part: Row) -> Option<&'static Self> {
        Self::all_in(part.table).get(part.index)
    }

    fn read(row: Row) -> Option<Self> {
        let part = Kaydon(row);
        let circles = part.outer_bolt_circle().zip(part.inner_bolt_circle());
        let (outer, inner) = circles.unwrap_or((part.outer_diameter(), part.bore()));
        let raceway = (outer + inner) / 2000.0;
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
    pub fn bolted_moment_limit(&self, axial: f64, loads: &Loads) -> Option<f64> {
        Some(self.outer_bolts.moment_limit(axial, loads)?.min(self.inner_bolts.moment_limit(axial, loads)?))
    }

    /// Ours: the pinions share the torque equally.
    pub fn tooth_force(&self, case: &Case, loads: &Loads) -> Option<f64> {
        Some(2000.0 * case.gear_torque? / (self.part.pitch_diameter()? * loads.pinions))
    }

    /// The raceway speed in m/s at 1 rpm.
    pub fn speed_per_rpm(&self) -> f64 {
        PI * self.raceway / 60.0
    }

    /// Not valid at zero load, where seals and grease still drag.
    pub fn friction_torque(&self, case: &Case) -> Option<f64> {
        let load = MOMENT_WEIGHT * case.moment + (case.axial + 2.2 * case.radial) * self.raceway;
        (load > 0.0).then(|| self.series.friction() * load / 2.0)
    }

    pub fn life_exponent(&self) -> f64 {
        if self.has_rollers() { 10.0 / 3.0 } else { 3.0 }
    }

    /// The share of the dynamic ratings that does the same damage as all the cases, weighted by their revolutions.
    pub fn combined_usage(&self, loads: &Loads) -> Option<f64> {
        let (ratings, exponent, speed) = (self.dynamic?, self.life_exponent(), loads.mean_speed());
        let damage: f64 = loads.cases.iter().map(|case| ratings.usage(case).powf(exponent) * case.weighted_speed).sum();
        (speed > 0.0).then(|| (damage / speed).powf(1.0 / exponent))
    }

    pub fn life_hours(&self, loads: &Loads) -> Option<f64> {
        let revolutions = 1e6 / self.combined_usage(loads)?.powf(self.life_exponent());
        Some((revolutions / (60.0 * loads.mean_speed())).min(LONGEST_LIFE_HOURS))
    }

    /// Ours: a ball or roller is smaller than the section, and than the height, which two rows share on DT and TR.
    pub fn has_room_for(&self, element: f64) -> bool {
        let part = self.part;
        let of_one_row = part.outer_height().zip(part.inner_height()).map(|(outer, inner)| outer.min(inner));
        let height = match self.series.element_rows() {
            1.0 => of_one_row.or(part.height()),
            _ => part.height().map(|height| height / 2.0),
        };
        2.0 * element < part.outer_diameter() - part.bore() && height.is_none_or(|height| element < height)
    }

    /// Kaydon's first guess at Dw, in mm. Ours: where two or three rows share the height, the guess would allow far
    /// too much wear and distortion, so there is none.
    pub fn estimated_element(&self) -> Option<f64> {
        let height = self.part.outer_height()?.min(self.part.inner_height()?);
        (self.series.element_rows() == 1.0).then(|| height * super::facts::mounting_rule("element-diameter"))
    }
}
