//! What the drive, the mounting and the environment mean for a design.

use super::{Design, Family};
use crate::duty::Record;
use crate::duty::backstop::*;
use crate::duty::common::{AMBIENT, CYCLES, MIN_AMBIENT};
use crate::duty::further::installation::{
    CENTRAL_LUBRICATION, EXPOSURE, LUBRICANT, MACHINE_OIL, SITE_NOTES, SPACE, VISCOSITY,
};
use crate::select::vulkan::low_speed::check_cycles;
use crate::select::{Basis, Judge, Rule, within};
use crate::text::backstop::{cautions as text, fields};
use crate::text::{Message, further};
use crate::units::Dimension::Temperature;

/// Ours: outside this, standard oil and seals cannot be counted on.
const AMBIENT_LIMITS_C: (f64, f64) = (-20.0, 60.0);
/// Ours: no catalogue prints a range, so a warning is given outside an ordinary one.
const ORDINARY_AMBIENT_C: std::ops::RangeInclusive<f64> = 0.0..=40.0;

static THROUGH_SHAFT: Rule = Rule::condition("mounting", fields::THROUGH_SHAFT, text::ANOTHER_DESIGN);
static BEARINGS: Rule = Rule::condition("own-bearings", text::OWN_BEARINGS, text::ANOTHER_DESIGN);
static ARM: Rule = Rule::condition("torque-arm", text::TORQUE_ARM, text::ANOTHER_DESIGN);
static SEALS: Rule = Rule::condition("dust", text::SEALS, text::ANOTHER_DESIGN);

/// The conditions that the duty sets, which every size of a design meets or misses alike.
pub(crate) struct Fit(Vec<Condition>);

struct Condition {
    rule: &'static Rule,
    met: bool,
    shortfall: fn() -> Message,
}

impl Fit {
    pub fn check(&self, judge: &mut Judge) {
        self.0.iter().for_each(|condition| judge.require(condition.rule, condition.met, condition.shortfall));
    }
}

/// Adds the cautions to `basis` and returns the conditions.
pub(super) fn assess(basis: &mut Basis, duty: &Record, design: &Design) -> Fit {
    drive(basis, duty);
    check_cycles(basis, duty.number(&CYCLES));
    if duty.flag(&OTHER_DRIVES) && design.family != Family::Marland {
        basis.consult(text::tandem_rule_borrowed());
    }
    if duty.flag(&JOGGING) {
        basis.consult(text::frequent_jogging());
    } else {
        basis.inform(text::frequent_jogging());
    }
    assess_mounting(basis, duty, design)
}

/// As [`assess`], without what concerns only a backstop.
pub(crate) fn assess_freewheel(basis: &mut Basis, duty: &Record, design: &Design) -> Fit {
    drive(basis, duty);
    super::load::check_load(basis, duty);
    assess_mounting(basis, duty, design)
}

fn assess_mounting(basis: &mut Basis, duty: &Record, design: &Design) -> Fit {
    environment(basis, duty, design);
    standing_cautions(basis, design);
    let mut conditions = Vec::new();
    let mut ask =
        |asked: bool, rule, met, shortfall| conditions.extend(asked.then_some(Condition { rule, met, shortfall }));
    // Ours: the drawings are lost, and the oil glass in the cover of design 255 shows that it is closed.
    ask(duty.choice(&MOUNTING) == Some("through-shaft"), &THROUGH_SHAFT, design.name != "255", text::shaft_end_only);
    ask(duty.flag(&OWN_BEARINGS), &BEARINGS, design.own_bearings, text::has_no_bearings);
    ask(duty.flag(&TORQUE_ARM), &ARM, design.torque_arm, text::has_no_torque_arm);
    // Where the catalogue is silent on dust there is a warning, and no check to pass.
    let sealed = matches!(design.name, "abc" | "261" | "b2a" | "255" | "257");
    ask(duty.flag(&DUST) && (sealed || design.name == "210"), &SEALS, sealed, text::has_no_seals);
    if duty.choice(&EXPOSURE) == Some("outdoors") {
        if sealed { basis.inform(text::sealed_outdoors()) } else { basis.warn(further::needs_shelter()) }
    }
    Fit(conditions)
}

fn drive(basis: &mut Basis, duty: &Record) {
    if duty.flag(&REVERSE_START) {
        basis.consult(text::reverse_start());
    }
    if duty.flag(&ELASTIC_ELEMENT) {
        basis.warn(text::elastic_element());
    }
}

fn environment(basis: &mut Basis, duty: &Record, design: &Design) {
    match (duty.choice(&RELEASE), design.name) {
        (Some("emergency"), "bas" | "b2a") => basis.inform(text::release_by_pin()),
        (Some("emergency" | "often"), _) => basis.consult(text::release_needed()),
        _ => {}
    }
    if duty.flag(&VERTICAL_SHAFT) {
        match design.name {
            "255" => basis.warn(text::vertical_oil_level()),
            "257" | "221" | "222" => basis.warn(text::vertical_special_cover()),
            _ => basis.consult(text::vertical_not_covered()),
        }
    }
    if duty.flag(&DUST) {
        match design.name {
            "abc" | "261" | "b2a" => basis.inform(text::dust_labyrinth()),
            "255" | "257" => basis.inform(text::dust_lips()),
            _ => basis.warn(text::dust_needs_enclosure()),
        }
    }
    if duty.flag(&MACHINE_OIL) || duty.flag(&CENTRAL_LUBRICATION) || duty.has(&LUBRICANT) || duty.has(&VISCOSITY) {
        basis.warn(further::lubricant_needs_approval());
    }
    let temperatures = [duty.number(&MIN_AMBIENT), duty.number(&AMBIENT)].into_iter().flatten();
    let (low, high) = AMBIENT_LIMITS_C;
    if let Some(extreme) = temperatures.clone().find(|celsius| !(within(low, *celsius) && within(*celsius, high))) {
        basis.consult(text::ambient_out_of_range(Temperature.of(extreme), Temperature.of(low), Temperature.of(high)));
    } else if let Some(unusual) = temperatures.into_iter().find(|celsius| !ORDINARY_AMBIENT_C.contains(celsius)) {
        basis.warn(text::unusual_temperature(Temperature.of(unusual)));
    }
    basis.leave_unchecked(duty, &[&SPACE, &SITE_NOTES]);
}

fn standing_cautions(basis: &mut Basis, design: &Design) {
    if !design.own_bearings {
        basis.inform(text::needs_centring());
    }
    if matches!(design.name, "bas" | "b2a") {
        basis.inform(text::no_friction_additives());
    }
}
