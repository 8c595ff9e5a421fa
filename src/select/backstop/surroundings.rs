//! What the drive, the mounting and the environment mean for a design.

use crate::catalog::{Design, Dust, VerticalShaft};
use crate::duty::backstop::*;
use crate::duty::common::{AMBIENT, MIN_AMBIENT};
use crate::duty::questionnaire::installation::*;
use crate::duty::{Record, fields};
use crate::select::coverage::Fields;
use crate::select::{Basis, Criterion, Judge};
use crate::text::backstop::{cautions as text, fields as labels};
use crate::text::{Message, questionnaire};
use crate::units::{Temperature, within};

/// What [`assess`] reads of a backstop and of a freewheel alike.
pub(crate) const FIELDS: Fields = fields![
    REVERSE_START,
    ELASTIC_ELEMENT,
    MOUNTING,
    OWN_BEARINGS,
    VERTICAL_SHAFT,
    RELEASE,
    DUST,
    MIN_AMBIENT,
    AMBIENT,
    EXPOSURE,
    MACHINE_OIL,
    CENTRAL_LUBRICATION,
    LUBRICANT,
    VISCOSITY,
    SPACE,
    SITE_NOTES,
];

/// Ours: outside this, standard oil and seals cannot be counted on.
const AMBIENT_LIMITS: [Temperature; 2] = [Temperature::celsius(-20.0), Temperature::celsius(60.0)];
/// Ours: no catalogue prints a range, so a warning is given outside an ordinary one.
const ORDINARY_AMBIENT: std::ops::RangeInclusive<Temperature> = Temperature::celsius(0.0)..=Temperature::celsius(40.0);

static THROUGH_SHAFT: Criterion = Criterion::condition("mounting", labels::THROUGH_SHAFT, text::ANOTHER_DESIGN);
static BEARINGS: Criterion = Criterion::condition("own-bearings", text::OWN_BEARINGS, text::ANOTHER_DESIGN);
static ARM: Criterion = Criterion::condition("torque-arm", text::TORQUE_ARM, text::ANOTHER_DESIGN);
static SEALS: Criterion = Criterion::condition("dust", text::SEALS, text::ANOTHER_DESIGN);

/// Those that the duty sets, which every size of a design meets or misses alike.
pub(crate) struct Conditions(Vec<Condition>);

struct Condition {
    rule: &'static Criterion,
    met: bool,
    shortfall: fn() -> Message,
}

impl Conditions {
    pub fn check(&self, judge: &mut Judge) {
        self.0.iter().for_each(|condition| judge.require(condition.rule, condition.met, condition.shortfall));
    }
}

/// Adds the cautions to `basis`, and returns the conditions.
pub(crate) fn assess(basis: &mut Basis, duty: &Record, design: Design) -> Conditions {
    drive(basis, duty);
    mounting(basis, duty, design);
    environment(basis, duty, design);
    let mut conditions = Vec::new();
    let mut ask =
        |asked: bool, rule, met, shortfall| conditions.extend(asked.then_some(Condition { rule, met, shortfall }));
    let passes_through = duty.choice(&MOUNTING) == Some(Mounting::ThroughShaft);
    ask(passes_through, &THROUGH_SHAFT, design.through_shaft, text::shaft_end_only);
    ask(duty.flag(&OWN_BEARINGS), &BEARINGS, design.own_bearings, text::has_no_bearings);
    ask(duty.flag(&TORQUE_ARM), &ARM, design.torque_arm, text::has_no_torque_arm);
    // Where the catalogue is silent on dust there is a warning, and no check to pass.
    ask(duty.flag(&DUST) && design.dust != Dust::Unstated, &SEALS, is_sealed(design), text::has_no_seals);
    Conditions(conditions)
}

fn is_sealed(design: Design) -> bool {
    matches!(design.dust, Dust::Labyrinth | Dust::Lips)
}

fn drive(basis: &mut Basis, duty: &Record) {
    if duty.flag(&REVERSE_START) {
        basis.consult(text::reverse_start());
    }
    if duty.flag(&ELASTIC_ELEMENT) {
        basis.warn(text::elastic_element());
    }
}

fn mounting(basis: &mut Basis, duty: &Record, design: Design) {
    match duty.choice(&RELEASE) {
        Some(Release::Emergency) if design.release_pin => basis.inform(text::release_by_pin()),
        Some(Release::Emergency | Release::Often) => basis.consult(text::release_needed()),
        Some(Release::Never) | None => {}
    }
    if duty.flag(&VERTICAL_SHAFT) {
        match design.vertical_shaft {
            VerticalShaft::OilLevel => basis.warn(text::vertical_oil_level()),
            VerticalShaft::SpecialCover => basis.warn(text::vertical_special_cover()),
            VerticalShaft::Unstated => basis.consult(text::vertical_not_covered()),
        }
    }
    if !design.own_bearings {
        basis.inform(text::needs_centring());
    }
}

fn environment(basis: &mut Basis, duty: &Record, design: Design) {
    if duty.flag(&DUST) {
        match design.dust {
            Dust::Labyrinth => basis.inform(text::dust_labyrinth()),
            Dust::Lips => basis.inform(text::dust_lips()),
            Dust::Unstated | Dust::Open => basis.warn(text::dust_needs_enclosure()),
        }
    }
    if duty.choice(&EXPOSURE) == Some(Exposure::Outdoors) {
        if is_sealed(design) {
            basis.inform(text::sealed_outdoors())
        } else {
            basis.warn(questionnaire::needs_shelter())
        }
    }
    if duty.flag(&MACHINE_OIL) || duty.flag(&CENTRAL_LUBRICATION) || duty.has(&LUBRICANT) || duty.has(&VISCOSITY) {
        basis.warn(questionnaire::lubricant_needs_approval());
    }
    if design.slips_with_additives {
        basis.inform(text::no_friction_additives());
    }
    let (mut stated, [low, high]) =
        ([duty.number(&MIN_AMBIENT), duty.number(&AMBIENT)].into_iter().flatten(), AMBIENT_LIMITS);
    if let Some(extreme) = stated.clone().find(|ambient| !(within(low, *ambient) && within(*ambient, high))) {
        basis.consult(text::ambient_out_of_range(extreme, low, high));
    } else if let Some(unusual) = stated.find(|ambient| !ORDINARY_AMBIENT.contains(ambient)) {
        basis.warn(text::unusual_temperature(unusual));
    }
    basis.leave_unchecked(duty, fields![SPACE, SITE_NOTES]);
}
