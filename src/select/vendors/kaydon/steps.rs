//! The calculation of one ring, written out.

use super::ring::Ratings;
use super::{BoltCircle, Capacity, Case, Loads, Ring};
use crate::select::step::Operands;
use crate::select::{Source, Step};
use crate::text::Text;
use crate::text::slewing::{fields, method as text};
use crate::units::{Distance, Force, Measure, Speed};

struct Working<'a> {
    ring: &'a Ring,
    loads: &'a Loads,
    steps: Vec<Step>,
    /// The section being followed.
    section: Text,
    /// The case whose loads were last written.
    case: Option<usize>,
}

pub(super) fn work_out(ring: &Ring, loads: &Loads) -> Vec<Step> {
    let mut working = Working { ring, loads, steps: Vec::new(), section: text::STRUCTURE, case: None };
    working.raceway();
    working.capacity();
    working.margin();
    working.bolts(&ring.outer_bolts, ["Rb,o", "Fs,o"], text::OUTER_BOLT_LOAD);
    working.bolts(&ring.inner_bolts, ["Rb,i", "Fs,i"], text::INNER_BOLT_LOAD);
    working.friction();
    working.tooth();
    working.speed();
    working.life();
    working.steps
}

impl Working<'_> {
    fn source(&self) -> Source {
        Source { table: self.ring.part.0.table, section: self.section }
    }

    fn vendors(
        &mut self,
        symbol: &'static str,
        label: Text,
        formula: &'static str,
        operands: impl Operands,
        result: impl Measure,
    ) {
        self.steps.push(self.source().computed(symbol, label, formula, operands, result));
    }

    fn mark_last(&mut self, derived: bool) {
        if let Some(step) = self.steps.last_mut() {
            step.derived = derived;
        }
    }

    fn ours(
        &mut self,
        symbol: &'static str,
        label: Text,
        formula: &'static str,
        operands: impl Operands,
        result: impl Measure,
    ) {
        self.vendors(symbol, label, formula, operands, result);
        self.mark_last(true);
    }

    fn stated(&mut self, symbol: &'static str, label: Text, case: &Case, value: impl Measure) {
        self.steps.push(self.source().given(symbol, label, text::from_case(case.label.clone()), value));
    }

    fn take_case(&mut self, case: &Case) {
        if self.case.replace(case.index) != Some(case.index) {
            self.stated("Fa", fields::AXIAL, case, case.axial);
            self.stated("Fr", fields::RADIAL, case, case.radial);
            self.stated("M", fields::MOMENT, case, case.moment);
        }
    }

    fn raceway(&mut self) {
        let (part, result) = (self.ring.part, self.ring.raceway);
        let circles = part.outer_bolt_circle().zip(part.inner_bolt_circle());
        let formula = if circles.is_some() { "({Lo} + {Li}) / 2" } else { "({Do} + {di}) / 2" };
        let (outer, inner) = circles.unwrap_or((part.outer_diameter(), part.bore()));
        self.vendors("Dp", text::RACEWAY_DIAMETER, formula, (Distance::from(outer), Distance::from(inner)), result);
        self.mark_last(circles.is_none());
    }

    fn capacity(&mut self) -> Option<()> {
        let Self { ring, loads, .. } = *self;
        let capacity = Capacity::of(ring, loads);
        let (case, moment) = loads.worst(&|case| Some(capacity.equivalent_moment(case)))?;
        let (factor, result) = (loads.service_factor, moment);
        self.section = text::RATINGS;
        self.take_case(case);
        if ring.dynamic.is_some() {
            let ratings = capacity.ratings;
            self.usage(
                if Some(ratings) == ring.dynamic { text::DYNAMIC_USE } else { text::RATINGS_USED },
                ratings,
                case,
            );
            let operands = (factor, ratings.usage(case), ratings.moment);
            self.ours("Meq", text::EQUIVALENT_MOMENT, "{SF} · {u} · {Cm}", operands, result);
        } else {
            let formula = "{SF} · ({M} + {Dp} · ({Fa} + 5 · {Fr}) / 4.4)";
            let operands = (factor, case.moment, ring.raceway, case.axial, case.radial);
            self.ours("Meq", text::EQUIVALENT_MOMENT, formula, operands, result);
        }
        Some(())
    }

    fn margin(&mut self) -> Option<()> {
        let Self { ring, loads, .. } = *self;
        let capacity = Capacity::of(ring, loads);
        let (case, moment) = capacity.worst_with_margin().filter(|(case, _)| capacity.with_margin(case) != **case)?;
        let reaction = capacity.pinion_reaction(case);
        self.take_case(case);
        if reaction > Force::ZERO {
            self.add_friction(case);
            let operands = (ring.gear_torque(case)?, Distance::from(ring.part.pitch_diameter()?));
            self.ours("Fg", text::PINION_REACTION, "2 · {Tg} / ({D2} · cos 20°)", operands, reaction);
        }
        let (factor, ratings) = (loads.service_factor, capacity.ratings);
        if ring.dynamic.is_some() {
            let formula = "{SF} · ({Fa} / {Ca} + ({Fr} + {Fg}) / {Cr} + {M} / {Cm}) · {Cm}";
            let Ratings { axial, radial, moment: rating } = ratings;
            let operands = (factor, case.axial, axial, case.radial, reaction, radial, case.moment, rating, rating);
            self.ours("Meq,m", text::MOMENT_WITH_MARGIN, formula, operands, moment);
        } else {
            let formula = "{SF} · ({M} + {Dp} · ({ka} · {Fa} + 5 · ({Fr} + {Fg})) / 4.4)";
            let operands =
                (factor, case.moment, ring.raceway, capacity.thrust_factor(), case.axial, case.radial, reaction);
            self.ours("Meq,m", text::MOMENT_WITH_MARGIN, formula, operands, moment);
        }
        Some(())
    }

    fn usage(&mut self, label: Text, ratings: Ratings, case: &Case) {
        let (result, &Case { axial, radial, moment, .. }) = (ratings.usage(case), case);
        if self.ring.part.radial_rating().is_some() {
            let operands = (axial, ratings.axial, radial, ratings.radial, moment, ratings.moment);
            self.ours("u", label, "{Fa} / {Ca} + {Fr} / {Cr} + {M} / {Cm}", operands, result);
        } else {
            let operands = (axial, radial, ratings.axial, moment, ratings.moment);
            self.ours("u", label, "({Fa} + 5 · {Fr}) / {Ca} + {M} / {Cm}", operands, result);
        }
    }

    fn bolts(
        &mut self,
        circle: &BoltCircle,
        [load_symbol, safety_symbol]: [&'static str; 2],
        label: Text,
    ) -> Option<()> {
        let loads = self.loads;
        let (case, load) = loads.worst(&|case| circle.load(case, loads))?;
        self.section = text::BOLTING;
        self.take_case(case);
        let formula = if loads.suspended {
            "{M} · {Ff} / ({L} · {n}) + {Fa} / {n}"
        } else {
            "{M} · {Ff} / ({L} · {n}) − {Fa} / {n}"
        };
        let operands =
            (case.moment, loads.flexibility, Distance::from(circle.diameter?), circle.holes, case.axial, circle.holes);
        self.vendors(load_symbol, label, formula, operands, load);
        let proof = circle.bolt.proof_load();
        if load > Force::ZERO && (proof / load).is_finite() {
            self.vendors(safety_symbol, text::BOLT_SAFETY, "{Fp} / {Rb}", (proof, load), proof / load);
            self.mark_last(circle.is_derived());
        }
        Some(())
    }

    fn friction(&mut self) -> Option<()> {
        let Self { ring, loads, .. } = *self;
        let (case, torque) = loads.worst(&|case| ring.friction_torque(case))?;
        self.section = text::FRICTION_SECTION;
        self.take_case(case);
        let formula = "{μ} · (4.4 · {M} + {Fa} · {Dp} + 2.2 · {Fr} · {Dp}) / 2";
        let operands = (ring.series.friction(), case.moment, case.axial, ring.raceway, case.radial, ring.raceway);
        self.vendors("Mw", text::FRICTION, formula, operands, torque);
        Some(())
    }

    /// None if the case adds none.
    fn add_friction(&mut self, case: &Case) -> Option<()> {
        let torque = self.ring.gear_torque(case).filter(|_| case.adds_friction)?;
        let operands = (case.gear_torque.unwrap_or_default(), self.ring.friction_torque(case).unwrap_or_default());
        self.stated("T₀", fields::GEAR_TORQUE, case, operands.0);
        self.ours("Tg", fields::TORQUE_WITH_FRICTION, "{T₀} + 1.3 · {Mw}", operands, torque);
        Some(())
    }

    fn tooth(&mut self) -> Option<()> {
        let Self { ring, loads, .. } = *self;
        let (case, force) = loads.worst(&|case| ring.tooth_force(case, loads))?;
        let operands = (ring.gear_torque(case)?, Distance::from(ring.part.pitch_diameter()?), loads.pinions);
        self.section = text::GEAR_RATING;
        if self.add_friction(case).is_none() {
            self.stated("Tg", fields::GEAR_TORQUE, case, operands.0);
        }
        self.vendors("Ft", text::TOOTH, "2 · {Tg} / ({D2} · {k})", operands, force);
        self.mark_last(loads.pinions > 1.0);
        Some(())
    }

    fn speed(&mut self) -> Option<()> {
        let (case, speed) = self.loads.worst(&|case| case.speed)?;
        let result = self.ring.raceway_speed(speed);
        self.section = text::SPEED_LIMITS;
        self.stated("N", fields::SPEED, case, speed);
        self.vendors("v", text::RACEWAY_SPEED, "π · {Dp} · {N} / 60", (self.ring.raceway, speed), result);
        Some(())
    }

    fn life(&mut self) -> Option<()> {
        let Self { ring, loads, .. } = *self;
        let (usage, exponent, speed) = (ring.combined_usage(loads)?, ring.life_exponent(), loads.mean_speed());
        let revolutions = Some(1e6 / usage.powf(exponent)).filter(|revolutions| revolutions.is_finite())?;
        self.section = text::SERIES_TABLE;
        for case in loads.cases.iter().filter(|case| case.weighted_speed > Speed::ZERO) {
            self.stated("N·t", text::SPEED_BY_TIME, case, case.weighted_speed);
            self.usage(text::DYNAMIC_USE, ring.dynamic?, case);
        }
        self.ours("Nm", text::MEAN_SPEED, "Σ N·t", (), speed);
        self.ours("ue", text::COMBINED_USE, "(Σ u^p · N·t / Nm)^(1/p)", (), usage);
        self.ours("L10", text::REVOLUTIONS, "10⁶ / {ue}^{p}", (usage, exponent), revolutions);
        self.ours("L10h", text::LIFE, "{L10} / (60 · {Nm})", (revolutions, speed), ring.life(loads)?);
        Some(())
    }
}
