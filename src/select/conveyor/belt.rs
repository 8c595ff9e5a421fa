//! The forces of a belt conveyor by ISO 5048, in the loading that is worst for each question.

use super::sizing::{Case, Forces, Loading, Working};
use crate::catalog::{CONVEYORS_BELT_MASSES, CONVEYORS_LENGTH_FACTORS};
use crate::duty::conveyor::*;
use crate::select::{Level, Source};
use crate::text::conveyor::method as text;
use crate::text::{Message, Text, outcome};
use crate::units::{Angle, Distance, Length, LinearMass, Pull, SurfaceSpeed, within};

/// Ours: kg/m of rotating idlers for each mm of belt width, at the top of the few published figures.
const IDLERS_BY_WIDTH: f64 = 0.022;
/// The friction that is credited at rest is half the running one, and of no more than this.
const MOST_CREDITED_FRICTION: f64 = 0.02;
/// Ours: a mass that was assumed on the heavy side must not be trusted to hold the belt.
const CREDIT_FOR_ASSUMED_MASS: f64 = 0.7;
/// Ours: belts flood, so a backstop or a brake is needed if this many times the throughput would move the belt.
const FLOODED: f64 = 2.0;
/// Below this the standard asks for the secondary resistances one by one.
const SHORT_CONVEYOR: Distance = Distance::metres(80.0);
/// Ours: bulk material slides on a smooth belt well before this.
const STEEP: Angle = Angle::degrees(25.0);

pub(super) const fn standard(section: Text) -> Source {
    Source { table: &CONVEYORS_LENGTH_FACTORS.table, section }
}

static RESISTANCES: Source = standard(text::RESISTANCES);
static HOLDING: Source = standard(text::HOLDING);
static USUAL_MASSES: Source = Source { table: &CONVEYORS_BELT_MASSES.table, section: text::MOVING_MASSES };

/// What resists on each metre.
#[derive(Clone, Copy)]
struct Belt<'a> {
    profile: &'a [Stretch],
    friction: f64,
    belt: LinearMass,
    idlers: LinearMass,
    material: LinearMass,
}

/// The sections that carry material, and their totals.
struct Load {
    sections: Vec<bool>,
    run: Distance,
    lift: Distance,
}

#[derive(Clone, Copy)]
enum Secondary {
    Stated(Pull),
    /// C, and the least resistance of a belt that is being fed.
    ByLength(f64, Pull),
}

impl Belt<'_> {
    fn length(self) -> Distance {
        self.profile.iter().map(|it| it.length).sum()
    }

    fn run(self) -> Distance {
        self.profile.iter().map(|it| it.run()).sum()
    }

    fn load(self, is_loaded: impl Fn(Stretch) -> bool) -> Load {
        let sections: Vec<_> = self.profile.iter().map(|it| is_loaded(*it)).collect();
        let loaded = || self.profile.iter().zip(&sections).filter(|(_, is_loaded)| **is_loaded).map(|(it, _)| it);
        Load { run: loaded().map(|it| it.run()).sum(), lift: loaded().map(|it| it.lift).sum(), sections }
    }

    /// FH = Σ f · g · L · (qR + (2 · qB + qG) · cos δ), with qG on the loaded sections only.
    fn main_resistance(self, load: &Load) -> Pull {
        let moving = self.idlers.weight(self.length()) + 2.0 * self.belt.weight(self.run());
        self.friction * (moving + self.material.weight(load.run))
    }

    fn running(self, case: Case, load: &Load, secondary: Secondary, special: Pull) -> Loading {
        let main = self.main_resistance(load);
        let secondary = match secondary {
            Secondary::Stated(stated) => stated,
            Secondary::ByLength(factor, _) if case == Case::Empty => (factor - 1.0) * main,
            Secondary::ByLength(factor, least) => ((factor - 1.0) * main).max(least),
        };
        Loading { case, loaded: load.sections.clone(), lift: self.material.weight(load.lift), main, secondary, special }
    }

    /// Ours: the secondary and special resistances earn no credit, since they vanish at rest.
    fn stopped(self, case: Case, load: &Load) -> Loading {
        let (lift, main) = (self.material.weight(load.lift.abs()), -self.main_resistance(load));
        Loading { case, loaded: load.sections.clone(), lift, main, secondary: Pull::ZERO, special: Pull::ZERO }
    }
}

pub(super) fn forces(working: &mut Working) -> Option<Forces> {
    let profile = read_profile(working);
    let (capacity, speed) = (working.require(&CAPACITY), working.require(&BELT_SPEED));
    let masses = masses(working);
    let ((belt, idlers), (capacity, speed)) = masses.zip(capacity.zip(speed)).filter(|_| !profile.is_empty())?;
    let material = working.material(capacity, speed, RESISTANCES);
    let friction = working.stated_or_default(&FRICTION, "f", RESISTANCES);
    let running = Belt { profile: &profile, friction, belt, idlers, material };
    let drive = drive_force(working, running, speed);

    let credited = |mass, is_stated| if is_stated { mass } else { CREDIT_FOR_ASSUMED_MASS * mass };
    let stopped = Belt {
        friction: friction.min(MOST_CREDITED_FRICTION) / 2.0,
        belt: credited(belt, working.duty.has(&BELT_MASS)),
        idlers: credited(idlers, working.duty.has(&IDLER_MASS)),
        ..running
    };
    let step = HOLDING.computed("fb", text::CREDITED_FRICTION, "min({f}; 0.02) / 2", (friction,), stopped.friction);
    working.step(step.derived_if(true));
    for (symbol, formula, mass, lower) in
        [("qB′", "0.7 · {qB}", belt, stopped.belt), ("qR′", "0.7 · {qR}", idlers, stopped.idlers)]
    {
        let step = HOLDING.computed(symbol, text::CREDITED_MASS, formula, (mass,), lower).derived_if(true);
        working.step(if lower < mass {
            step
        } else {
            HOLDING.given(symbol, text::CREDITED_MASS, outcome::stated_by_user(), mass)
        });
    }
    let (runback, needs_backstop) = holding_force(working, stopped, Case::Backstop);
    let (braking, needs_brake) = holding_force(working, stopped, Case::Brake);
    working.note(Level::Info, text::not_covered());
    Some(Forces { drive, runback, braking, needs_backstop, needs_brake })
}

fn read_profile(working: &mut Working) -> Vec<Stretch> {
    let rows = working.duty.rows(&SECTIONS);
    let profile: Vec<_> = rows.iter().filter_map(|row| Stretch::read(row).ok()?).collect();
    if profile.is_empty() {
        working.sizing.missing.push(&SECTIONS);
    } else if !rows.iter().any(|row| row.has(&SECTION_LIFT) || row.has(&SLOPE)) {
        working.note(Level::Warning, text::taken_as_level());
    }
    if let Some(steep) = profile.iter().find(|it| it.lift.abs() > it.length * STEEP.in_degrees().to_radians().sin()) {
        working.note(Level::Warning, text::too_steep(steep.slope().abs()));
    }
    working.sizing.profile.clone_from(&profile);
    profile
}

/// qB and qR: as stated, or else the usual ones for the belt's width.
fn masses(working: &mut Working) -> Option<(LinearMass, LinearMass)> {
    let (belt, idlers) = (working.duty.number(&BELT_MASS), working.duty.number(&IDLER_MASS));
    let width = if belt.and(idlers).is_some() { Length::ZERO } else { working.require(&BELT_WIDTH)? };
    let usual = CONVEYORS_BELT_MASSES.rows().find(|row| within(width, row.width())).map(|row| row.belt_mass());
    let Some(belt) = belt.or(usual) else {
        working.note(Level::Warning, text::belt_too_wide(width));
        return working.require(&BELT_MASS).zip(idlers);
    };
    let belt = working.stated_or(&BELT_MASS, belt, "qB", USUAL_MASSES);
    let Some(idlers) = idlers else {
        let idlers = LinearMass::kg_per_m(IDLERS_BY_WIDTH * width.in_mm());
        working.assume(&IDLER_MASS, idlers);
        working.step(USUAL_MASSES.computed("qR", IDLER_MASS.label, "0.022 · {B}", (width,), idlers).derived_if(true));
        return Some((belt, idlers));
    };
    Some((belt, working.stated_or(&IDLER_MASS, idlers, "qR", USUAL_MASSES)))
}

/// FU = FH + FN + FS + FSt, with material wherever it adds to the force.
fn drive_force(working: &mut Working, belt: Belt, speed: SurfaceSpeed) -> Pull {
    let (length, run) = (belt.length(), belt.run());
    working.step(RESISTANCES.given("L", text::LENGTH, text::sum_of_all(), length));
    working.step(RESISTANCES.given("Lh", text::RUN, text::sum_of_all(), run));
    let secondary = secondary(working, belt, speed);
    let special = working.stated_or_default(&SPECIAL_RESISTANCE, "FS", RESISTANCES);
    let running = |case, load: &Load| belt.running(case, load, secondary, special);

    let (everywhere, resisting) = (belt.load(|_| true), belt.load(|it| it.lift > -belt.friction * it.run()));
    let full = running(Case::Full, &everywhere);
    // Ours: C multiplies the friction of a gentle decline too, which can make the full belt the harder to drive.
    let load = if full.force() > running(Case::Motor, &resisting).force() { everywhere } else { resisting };
    let worst = running(Case::Motor, &load);
    let Loading { lift, main, secondary: extra, .. } = worst;

    load_steps(working, &load, ["Lm", "Hm"], [text::DRIVEN_RUN, text::DRIVEN_LIFT]);
    let operands = (belt.friction, length, belt.idlers, belt.belt, run, belt.material, load.run);
    let formula = "{f} · 9.80665 · ({L} · {qR} + 2 · {qB} · {Lh} + {qG} · {Lm})";
    working.step(RESISTANCES.computed("FH", text::MAIN, formula, operands, main));
    let label = SECONDARY_RESISTANCE.label;
    working.step(match secondary {
        Secondary::Stated(stated) => RESISTANCES.given("FN", label, outcome::stated_by_user(), stated),
        Secondary::ByLength(factor, least) if least > (factor - 1.0) * main => {
            let formula = "max(({C} − 1) · {FH}; 2 · {qG} · {v}²)";
            RESISTANCES.computed("FN", label, formula, (factor, main, belt.material, speed), extra).derived_if(true)
        }
        Secondary::ByLength(factor, _) => RESISTANCES.computed("FN", label, "({C} − 1) · {FH}", (factor, main), extra),
    });
    working.step(RESISTANCES.computed("FSt", text::LIFT, "9.80665 · {qG} · {Hm}", (belt.material, load.lift), lift));
    let (force, parts) = (worst.force(), (main, extra, special, lift));
    working.step(RESISTANCES.computed("FU", text::DRIVE_FORCE, "{FH} + {FN} + {FS} + {FSt}", parts, force));
    working.sizing.loadings.extend([running(Case::Empty, &belt.load(|_| false)), full, worst]);
    force
}

fn secondary(working: &mut Working, belt: Belt, speed: SurfaceSpeed) -> Secondary {
    if let Some(stated) = working.duty.number(&SECONDARY_RESISTANCE) {
        if working.duty.has(&LENGTH_FACTOR) {
            working.note(Level::Warning, text::length_factor_unused());
        }
        return Secondary::Stated(stated);
    }
    if !within(SHORT_CONVEYOR, belt.length()) {
        working.note(Level::Warning, text::short_conveyor(SHORT_CONVEYOR));
    }
    let factor = working.stated_or(&LENGTH_FACTOR, length_factor(belt.length()), "C", RESISTANCES);
    // Ours: the table alone understates what it takes to speed up the material on a short, fast, heavy belt.
    let speeding_up = Pull::newtons(2.0 * belt.material.in_kg_per_m() * speed.in_m_per_s().powi(2));
    Secondary::ByLength(factor, if working.duty.has(&LENGTH_FACTOR) { Pull::ZERO } else { speeding_up })
}

/// C, linearly between the table's rows and constant past its ends: 420 m give 1.24.
pub(super) fn length_factor(length: Distance) -> f64 {
    let rows = || CONVEYORS_LENGTH_FACTORS.rows().map(|row| (row.length(), row.length_factor()));
    match (rows().rfind(|(below, _)| *below <= length), rows().find(|(above, _)| *above > length)) {
        (Some((from, first)), Some((to, second))) => first + (second - first) * ((length - from) / (to - from)),
        (below, above) => below.or(above).map_or(1.0, |(_, factor)| factor),
    }
}

/// What a backstop or a brake must hold at the stated throughput, and whether one is needed at all.
fn holding_force(working: &mut Working, belt: Belt, case: Case) -> (Pull, bool) {
    let is_backstop = case == Case::Backstop;
    let load = belt.load(|it| (if is_backstop { it.lift } else { -it.lift }) > belt.friction * it.run());
    let loading = belt.stopped(case, &load);
    let force = loading.force().max(Pull::ZERO);
    let flooded = Belt { material: FLOODED * belt.material, ..belt }.stopped(case, &load).force();
    let (is_needed, is_loaded) = (flooded > Pull::ZERO, load.sections.contains(&true));
    let (level, verdict) = verdict(case, force, flooded);
    working.note(level, verdict);
    // A belt that nowhere falls has no braking case worth showing.
    if !is_backstop && !is_loaded {
        return (force, is_needed);
    }
    let (symbols, labels, formulas) = if is_backstop {
        let friction = "{fb} · 9.80665 · ({L} · {qR′} + 2 · {qB′} · {Lh} + {qG} · {Lr})";
        let labels = [text::RISING_RUN, text::RISING_LIFT, text::RUNBACK_FORCE];
        (["Lr", "Hr", "FHr", "FR"], labels, [friction, "max(9.80665 · {qG} · {Hr} − {FHr}; 0)"])
    } else {
        let friction = "{fb} · 9.80665 · ({L} · {qR′} + 2 · {qB′} · {Lh} + {qG} · {Lb})";
        let labels = [text::FALLING_RUN, text::FALLING_LIFT, text::BRAKING_FORCE];
        (["Lb", "Hb", "FHb", "FB"], labels, [friction, "max(9.80665 · {qG} · {Hb} − {FHb}; 0)"])
    };
    let load = Load { lift: load.lift.abs(), ..load };
    load_steps(working, &load, [symbols[0], symbols[1]], [labels[0], labels[1]]);
    let operands = (belt.friction, belt.length(), belt.idlers, belt.belt, belt.run(), belt.material, load.run);
    let friction = HOLDING.computed(symbols[2], text::FRICTION_AT_REST, formulas[0], operands, -loading.main);
    let held = HOLDING.computed(symbols[3], labels[2], formulas[1], (belt.material, load.lift, -loading.main), force);
    working.sizing.steps.extend([friction.derived_if(true), held.derived_if(true)]);
    working.sizing.loadings.push(loading);
    (force, is_needed)
}

fn verdict(case: Case, force: Pull, flooded: Pull) -> (Level, Message) {
    match (case, force > Pull::ZERO, flooded > Pull::ZERO) {
        (Case::Backstop, true, _) => (Level::Reason, text::backstop_needed(force)),
        (Case::Backstop, _, true) => (Level::Reason, text::backstop_needed_if_flooded(flooded)),
        (Case::Backstop, ..) => (Level::Reason, text::no_backstop_needed(-flooded)),
        (_, true, _) => (Level::Consult, text::brake_needed(force)),
        (_, _, true) => (Level::Consult, text::brake_needed_if_flooded(flooded)),
        _ => (Level::Info, text::no_brake_needed(-flooded)),
    }
}

fn load_steps(working: &mut Working, load: &Load, symbols: [&'static str; 2], labels: [Text; 2]) {
    let loaded = load.sections.iter().filter(|is_loaded| **is_loaded).count();
    let origin = || text::sum_of_loaded(loaded, load.sections.len());
    working.step(RESISTANCES.given(symbols[0], labels[0], origin(), load.run));
    working.step(RESISTANCES.given(symbols[1], labels[1], origin(), load.lift));
}
