//! The service factor, and what lies outside Kaydon's "normal application" (section 2).

use super::Ring;
use super::loads::{self, Loads};
use crate::catalog::{KAYDON_SERVICE_FACTORS, KAYDON_XR, Table};
use crate::duty::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR};
use crate::duty::questionnaire::installation::{LUBRICANT, SITE_NOTES};
use crate::duty::questionnaire::ring::{
    NORMAL_AMBIENT, REPLACEMENT_REASON, REVOLUTIONS, SHOCK, SHOCK_DESCRIPTION, SWING, TILT, TILT_RANGE, WISHES,
};
use crate::duty::slewing::{
    ALL_THE_TIME, AXIS, Axis, FLEXIBILITY, INCLUDED_FACTOR, LOAD_CASES, PINIONS, PINIONS_OPPOSED, ROTATION, TIME,
    USUAL_FLEXIBILITY, is_static, requires_life, time_shares, turning_speed,
};
use crate::duty::{Record, fields};
use crate::select::{Basis, Source};
use crate::text::{outcome, questionnaire, slewing::method as text};
use crate::units::{Angle, Percent, Speed, Temperature, within};

const COLDEST: Temperature = Temperature::celsius(-40.0);
const HOTTEST: Temperature = Temperature::celsius(60.0);
const LARGEST_RADIAL_SHARE: f64 = 0.1;
/// Ours: cranes and excavators slew more slowly.
const FASTEST_USUAL_SLEWING: Speed = Speed::rpm(10.0);

static FACTOR_TABLE: Source = Source { table: &KAYDON_SERVICE_FACTORS.table, section: text::FACTOR_TABLE };

pub(super) fn assess(basis: &mut Basis, duty: &Record, loads: &Loads, table: &Table, rated_for_life: bool) {
    service_factor(basis, duty, loads.service_factor);
    refer_the_abnormal(basis, duty, loads, rated_for_life);
    question_the_motion(basis, duty, loads);
    if rated_for_life && loads.life.is_some() {
        explain_time(basis, duty, loads);
    }
    if duty.flag(&SHOCK) || duty.has(&SHOCK_DESCRIPTION) {
        basis.warn(questionnaire::shock_belongs_in_the_loads());
    }
    let mut unchecked = [WISHES, fields![REPLACEMENT_REASON, LUBRICANT, SITE_NOTES]].concat();
    // The swing only turns a count of oscillations into hours.
    unchecked.extend((!duty.has(&REVOLUTIONS)).then_some(&SWING.field));
    basis.leave_unchecked(duty, &unchecked);
    if let Some(hours) = loads.life.filter(|_| duty.has(&REVOLUTIONS)) {
        basis.inform(questionnaire::life_from_revolutions(hours));
    }
    if loads.flexibility < USUAL_FLEXIBILITY {
        let warning = text::low_flexibility_factor(loads.flexibility, USUAL_FLEXIBILITY);
        basis.departs_from_table(&FLEXIBILITY, USUAL_FLEXIBILITY, warning);
    }
    basis.inform(if rated_for_life { text::ratings_add_linearly() } else { text::derived_screening_line() });
    if loads.continuous && Ring::all_in(table).iter().any(|ring| ring.dynamic.is_some_and(|it| it != ring.ratings)) {
        basis.inform(text::held_to_dynamic_ratings());
    }
    if *table == KAYDON_XR.table {
        basis.inform(text::ring_section_may_limit());
    }
    if let Some(factor) = duty.number(&INCLUDED_FACTOR) {
        basis.inform(text::safety_factor_included(factor));
    }
    if loads.pinions > 1.0 && loads.drives_the_gear() {
        basis.inform(text::pinions_share_equally(loads.pinions));
    }
    if loads.reactions_cancel && loads.drives_the_gear() {
        basis.inform(text::reactions_cancel());
    }
}

/// What is said of the motion and the drive may be incomplete, or at odds with itself.
pub(crate) fn question_the_motion(basis: &mut Basis, duty: &Record, loads: &Loads) {
    let fast = loads.worst(&|case| case.speed).filter(|(_, speed)| !within(*speed, FASTEST_USUAL_SLEWING));
    if let Some((case, speed)) = fast.filter(|_| !duty.has(&ROTATION)) {
        basis.warn(text::is_rotation_continuous(case.label.clone(), speed));
    }
    if let Some(swing) = duty.number(&SWING).filter(|_| loads.continuous) {
        basis.consult(text::swing_while_continuous(swing));
    }
    if duty.flag(&PINIONS_OPPOSED) && !loads.reactions_cancel {
        let note = if duty.has(&PINIONS) { Basis::consult } else { Basis::warn };
        note(basis, text::one_pinion_opposed());
    }
}

fn service_factor(basis: &mut Basis, duty: &Record, factor: f64) {
    let application = loads::application(duty);
    let tabulated = application.and_then(|row| row.factor());
    if application.is_some() && tabulated.is_none() {
        basis.consult(text::alternate_criteria());
    }
    if application.is_some_and(|row| row.id().starts_with("mobile-crane")) {
        basis.inform(text::limited_by_tipping());
    }
    basis.compare_factors(factor, tabulated);
    let (origin, derived) = match application.filter(|_| !duty.has(&SERVICE_FACTOR)) {
        None => (outcome::stated_by_user(), false),
        Some(row) if tabulated.is_some() => (outcome::from_table(row.name().into()), false),
        Some(_) => (text::provisional_factor(), true),
    };
    basis.step(FACTOR_TABLE.given("SF", outcome::SERVICE_FACTOR, origin, factor).derived_if(derived));
}

fn refer_the_abnormal(basis: &mut Basis, duty: &Record, loads: &Loads, rated_for_life: bool) {
    if let Some(case) = loads.cases.iter().find(|case| !within(case.radial, LARGEST_RADIAL_SHARE * case.axial)) {
        basis.consult(text::high_radial_load(case.label.clone()));
    }
    if loads.suspended {
        basis.consult(text::suspended_load());
    }
    let tilts =
        [&TILT, &TILT_RANGE].iter().any(|field| duty.number(field).is_some_and(|degrees| degrees > Angle::ZERO));
    if tilts || duty.choice(&AXIS) != Some(Axis::Vertical) {
        basis.consult(text::axis_not_vertical());
    }
    let abnormal = |celsius: Temperature| !(within(COLDEST, celsius) && within(celsius, HOTTEST));
    if [&MIN_AMBIENT, &NORMAL_AMBIENT, &AMBIENT].iter().any(|field| duty.number(field).is_some_and(abnormal)) {
        basis.consult(text::outside_temperature_range(COLDEST, HOTTEST));
    }
    if loads.continuous && !rated_for_life {
        basis.consult(text::continuous_rotation());
    }
    if requires_life(duty) && !rated_for_life {
        basis.consult(text::life_not_rated());
    }
    if loads.continuous && loads.drives_the_gear() {
        basis.consult(text::continuous_gear());
    }
}

/// Whatever the life leaves out must be said, since each omission lengthens it.
fn explain_time(basis: &mut Basis, duty: &Record, loads: &Loads) {
    let rows = duty.rows(&LOAD_CASES);
    for case in loads.cases.iter().filter(|case| case.weighted_speed == Speed::ZERO) {
        let row = &rows[case.index];
        if case.speed.is_none() && !is_static(row) {
            basis.warn(text::taken_as_parked(case.label.clone()));
        } else if turning_speed(row) > Speed::ZERO && !row.has(&TIME) {
            basis.warn(text::no_time_left(case.label.clone()));
        }
    }
    let total: Percent = time_shares(rows).into_iter().sum();
    if !within(ALL_THE_TIME, total) {
        basis.warn(text::rest_is_idle(ALL_THE_TIME - total));
    }
}
