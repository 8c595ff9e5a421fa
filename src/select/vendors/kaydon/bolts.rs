//! The bolts of one ring: Kaydon's section 3, 1.1.5.1.

use super::{Case, Loads};
use crate::catalog::{KAYDON_BOLTS, KAYDON_DERIVED_BOLTS, KAYDON_HOLES, KaydonBolt};
use crate::units::{Distance, Force, Length, Moment, within};

const LEAST_SAFETY_FACTOR: f64 = 3.0;

#[derive(Debug, PartialEq)]
pub(crate) struct BoltCircle {
    /// None where it is misprinted.
    pub diameter: Option<Length>,
    pub holes: f64,
    pub thread: Option<&'static str>,
    /// The diameter of a through hole.
    pub hole: Option<Length>,
    pub bolt: KaydonBolt,
}

impl BoltCircle {
    /// A tapped hole names its bolt, and a fine thread takes the coarse proof load. Ours: the bolt for a through hole.
    pub(super) fn new(
        diameter: Option<Length>,
        holes: f64,
        thread: Option<&'static str>,
        hole: Option<Length>,
    ) -> Option<Self> {
        let name = match (thread, hole) {
            (Some(thread), _) => thread.split(['-', 'x']).next()?,
            (None, hole) => {
                let hole = hole?;
                KAYDON_HOLES
                    .rows()
                    .find(|it| within(it.smallest_hole(), hole) && within(hole, it.largest_hole()))?
                    .bolt()
            }
        };
        let bolt = KAYDON_BOLTS.find(name).or_else(|| KAYDON_DERIVED_BOLTS.find(name))?;
        Some(Self { diameter, holes, thread, hole, bolt })
    }

    /// Whether the bolt's size or its proof load is ours.
    pub fn is_derived(&self) -> bool {
        self.thread.is_none() || *self.bolt.0.table != KAYDON_BOLTS.table
    }

    pub fn allowed_load(&self) -> Force {
        self.bolt.proof_load() / LEAST_SAFETY_FACTOR
    }

    /// Rb = M · Ff / (L · n) ± Fa / n, on the most loaded bolt. It is negative while the thrust keeps the joint closed.
    /// With Ff = 3, 100 kN·m on 20 bolts in a 1 m circle under 50 kN of thrust give 12.5 kN.
    pub fn load(&self, case: &Case, loads: &Loads) -> Option<Force> {
        Some((loads.flexibility * case.moment / Distance::from(self.diameter?) + pull(case.axial, loads)) / self.holes)
    }

    /// The moment at which Rb reaches the allowed load under this thrust.
    pub fn moment_limit(&self, axial: Force, loads: &Loads) -> Option<Moment> {
        Some(
            (self.allowed_load() * self.holes - pull(axial, loads)) * Distance::from(self.diameter?)
                / loads.flexibility,
        )
    }
}

fn pull(axial: Force, loads: &Loads) -> Force {
    if loads.suspended { axial } else { -axial }
}

/// The holes, counted round the ring from 0, in the order of tightening. Ours: Kaydon asks for a star, and this one
/// crosses the ring and then halves the widest gaps, for any number of holes.
pub(crate) fn star_order(holes: usize) -> Vec<usize> {
    let mut order = Vec::new();
    for turn in 0..holes.next_power_of_two() as u32 {
        let hole = ((u64::from(turn.reverse_bits()) * holes as u64) >> 32) as usize;
        if !order.contains(&hole) {
            order.push(hole);
        }
    }
    order
}
