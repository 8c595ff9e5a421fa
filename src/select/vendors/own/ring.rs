//! Own slewing rings: the shares of the moment and thrust ratings add linearly.

use super::factor::service_factor;
use super::limits::check_or_refer;
use super::{begin, heed_doubts, refer_unknown};
use crate::catalog::{KAYDON_SERVICE_FACTORS, Row, Table};
use crate::duty::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR};
use crate::duty::questionnaire::installation::{LUBRICANT, SITE_NOTES};
use crate::duty::questionnaire::{enquiry, ring::*};
use crate::duty::slewing::*;
use crate::duty::{Field, Record, fields};
use crate::select::vendors::kaydon::{self, Case, Loads};
use crate::select::{Basis, Coverage, Depth, Detail, Judge, Order, Rule, Series, Source};
use crate::text::slewing::method as words;
use crate::text::{outcome, questionnaire, range::method as text};
use crate::units::{Angle, Force, Length, Moment, Speed, Temperature, within};

/// Without a radial rating, a radial load counts as this much thrust, as on the built-in rings.
const RADIAL_WEIGHT: f64 = 5.0;
/// Past these, as for the built-in rings, the duty is no ordinary one.
const LARGEST_RADIAL_SHARE: f64 = 0.1;
const ORDINARY_AMBIENT: [Temperature; 2] = [Temperature::celsius(-40.0), Temperature::celsius(60.0)];

static CAPACITY: Rule<Moment> = Rule::at_most("capacity", words::CAPACITY, words::CAPACITY_REMEDY).of_load();
static BOLTS: Rule<Force> = Rule::at_most("bolts", text::BOLTS, words::CAPACITY_REMEDY).of_load();
static TOP_SPEED: Rule<Speed> = Rule::at_most("speed", outcome::SPEED, words::SPEED_REMEDY);
static BORE: Rule<Length> = Rule::at_most("inner-diameter", words::BORE, words::BORE_REMEDY);
static OUTER: Rule<Length> = Rule::at_most("outer-diameter", words::OUTER_DIAMETER, words::OUTER_REMEDY);
static HEIGHT: Rule<Length> = Rule::at_most("height", words::HEIGHT, words::HEIGHT_REMEDY);

pub(super) static COVERAGE: Coverage = Coverage {
    read: &[
        fields![APPLICATION, SERVICE_FACTOR, LOAD_CASES, AXIAL, RADIAL, MOMENT, GEAR, GEAR_TORQUE, SPEED, MAX_SPEED],
        fields![ROTATION, SWING, LIFE, REVOLUTIONS, AXIAL_DIRECTION, AXIS, TILT, TILT_RANGE, SHOCK, SHOCK_DESCRIPTION],
        fields![MIN_AMBIENT, NORMAL_AMBIENT, AMBIENT, LUBRICANT, SITE_NOTES, REPLACEMENT_REASON],
        fields![MIN_BORE, MAX_OUTER, MAX_HEIGHT, ADD_FRICTION],
        WISHES,
    ],
    passed_on: &[
        fields![INCLUDED_FACTOR, FLEXIBILITY, PINIONS, PINIONS_OPPOSED, ELEMENT_DIAMETER],
        fields![TIME, TYPE, NAME, DESCRIPTION, PURPOSE],
        enquiry::FIELDS,
    ],
};

pub(super) fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, source) = begin(table, depth);
    let duty = &with_factor(&mut basis, duty, source);
    let Some(loads) = Loads::of(duty) else { return kaydon::needs_input(duty, table, false) };
    assess(&mut basis, duty, &loads, table);
    basis.conclude(table, Order::Lightest, depth, &|part, judge| check(judge, part, &loads))
}

/// The duty, with the factor that this series applies as its own.
fn with_factor(basis: &mut Basis, duty: &Record, source: Source) -> Record {
    let application = duty.choice(&APPLICATION).and_then(|id| KAYDON_SERVICE_FACTORS.find(id));
    let listed = application.map(|row| (row.name(), row.factor().unwrap_or(kaydon::PROVISIONAL_FACTOR)));
    let mut duty = duty.clone();
    let factor = service_factor(basis, &duty, source, listed).ok();
    duty.put(&SERVICE_FACTOR, factor);
    duty
}

fn assess(basis: &mut Basis, duty: &Record, loads: &Loads, table: &Table) {
    let [coldest, hottest] = ORDINARY_AMBIENT;
    let is_extreme = |field| duty.number(field).is_some_and(|it| !(within(coldest, it) && within(it, hottest)));
    let tilts = |field| duty.number(field).is_some_and(|angle: Angle| angle > Angle::ZERO);
    let has_factor = |id| KAYDON_SERVICE_FACTORS.find(id).is_some_and(|row| row.factor().is_some());
    let facts: [(&Field, bool); 13] = [
        (&APPLICATION, !duty.choice(&APPLICATION).is_none_or(has_factor)),
        (&GEAR, loads.gear.is_some()),
        (&GEAR_TORQUE, loads.drives_the_gear()),
        (&ROTATION, loads.continuous),
        (&LIFE, duty.has(&LIFE)),
        (&REVOLUTIONS, duty.has(&REVOLUTIONS)),
        (&AXIAL_DIRECTION, loads.suspended),
        (&AXIS, duty.choice(&AXIS) != Some(Axis::Vertical)),
        (&TILT, tilts(&TILT)),
        (&TILT_RANGE, tilts(&TILT_RANGE)),
        (&MIN_AMBIENT, is_extreme(&MIN_AMBIENT)),
        (&NORMAL_AMBIENT, is_extreme(&NORMAL_AMBIENT)),
        (&AMBIENT, is_extreme(&AMBIENT)),
    ];
    refer_unknown(basis, &facts);
    kaydon::question_the_motion(basis, duty, loads);
    if duty.flag(&SHOCK) || duty.has(&SHOCK_DESCRIPTION) {
        basis.warn(questionnaire::shock_belongs_in_the_loads());
    }
    basis.leave_unchecked(duty, &[WISHES, fields![REPLACEMENT_REASON, LUBRICANT, SITE_NOTES, SWING]].concat());
    basis.inform(text::ring_shares_add());
    if table.column("radial_rating").is_none() && loads.cases.iter().any(|case| case.radial > Force::ZERO) {
        basis.inform(text::radial_as_thrust(RADIAL_WEIGHT));
    }
}

fn check(judge: &mut Judge, part: Row, loads: &Loads) {
    let ratings = Ratings::of(part);
    let worst = loads.worst(&|case| Some(ratings.equivalent_moment(case, loads)));
    let capacity = CAPACITY.compare(worst.map(|(_, moment)| moment), ratings.moment);
    judge.record_remarked(capacity, || worst.map(|(case, _)| case.label.clone()));
    // They often govern, so a pass must not be taken to cover them.
    judge.check(&BOLTS, None, None);
    let sideways = loads.cases.iter().any(|case| !within(case.radial, LARGEST_RADIAL_SHARE * case.axial));
    if sideways && part.get::<Force>("radial_rating").is_none() {
        judge.consult(|| text::no_rating(RADIAL.label));
    }
    let speed = loads.worst(&|case| case.max_speed.or(case.speed)).map(|(_, speed)| speed);
    check_or_refer(judge, TOP_SPEED.compare(speed, part.get("max_speed")), speed > Some(Speed::ZERO));
    check_or_refer(judge, BORE.compare(loads.min_bore, part.get("min_bore")), loads.min_bore.is_some());
    check_or_refer(judge, OUTER.compare(part.get("outer_diameter"), loads.max_outer), loads.max_outer.is_some());
    check_or_refer(judge, HEIGHT.compare(part.get("height"), loads.max_height), loads.max_height.is_some());
    heed_doubts(judge, part);
}

struct Ratings {
    moment: Moment,
    axial: Force,
    radial: Force,
}

impl Ratings {
    fn of(part: Row) -> Self {
        let axial: Force = part.get("axial_rating").unwrap_or_default();
        let radial = part.get("radial_rating").unwrap_or(axial / RADIAL_WEIGHT);
        Self { moment: part.get("moment_rating").unwrap_or_default(), axial, radial }
    }

    /// Meq = SF · (M / Cm + Fa / Ca + Fr / Cr) · Cm. On 400 kN·m and 2,000 kN, 120 kN·m and 200 kN at 1.25 make 200.
    fn equivalent_moment(&self, case: &Case, loads: &Loads) -> Moment {
        let usage = case.moment / self.moment + case.axial / self.axial + case.radial / self.radial;
        loads.service_factor * usage * self.moment
    }
}

pub(super) fn describe(duty: &Record, _: &Series, part: Row) -> Detail {
    let (source, ratings) = (Source { table: part.table, section: part.table.section }, Ratings::of(part));
    let mut detail = Detail::default();
    if let Some(loads) = Loads::of(&with_factor(&mut Basis::default(), duty, source))
        && let Some((case, moment)) = loads.worst(&|case| Some(ratings.equivalent_moment(case, &loads)))
    {
        let Ratings { moment: cm, axial: ca, radial: cr } = ratings;
        let formula = "{SF} · ({M} / {Cm} + {Fa} / {Ca} + {Fr} / {Cr}) · {Cm}";
        let operands = (loads.service_factor, case.moment, cm, case.axial, ca, case.radial, cr, cm);
        detail.steps.push(source.computed("Meq", text::EQUIVALENT_MOMENT, formula, operands, moment).derived_if(true));
    }
    detail
}
