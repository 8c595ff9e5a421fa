//! Every check of one ring, each on the case that is worst for it.

use super::{Case, Loads, Ring};
use crate::duty::Value;
use crate::duty::slewing::GEAR;
use crate::select::{Check, Judge, Rule};
use crate::text::slewing::{fields, method as text};
use crate::text::{Message, outcome};
use crate::units::Dimension::{Force, Length, Moment, Speed, Time};

static CAPACITY: Rule = Rule::at_most("capacity", text::CAPACITY, Moment, text::CAPACITY_REMEDY).of_load();
static OUTER_BOLTS: Rule = Rule::at_most("outer-bolts", text::OUTER_BOLTS, Force, text::BOLTS_REMEDY).of_load();
static INNER_BOLTS: Rule = Rule::at_most("inner-bolts", text::INNER_BOLTS, Force, text::BOLTS_REMEDY).of_load();
static TOOTH: Rule = Rule::at_most("gear-tooth", text::TOOTH, Force, text::TOOTH_REMEDY).of_load();
static LIFE: Rule = Rule::at_most("life", text::LIFE, Time, text::LIFE_REMEDY).of_load();
static SPEED: Rule = Rule::at_most("speed", outcome::SPEED, Speed, text::SPEED_REMEDY);
static BRIEF_SPEED: Rule = Rule::at_most("brief-speed", fields::MAX_SPEED, Speed, text::SPEED_REMEDY);
static GEAR_TYPE: Rule = Rule::condition("gear", fields::GEAR, text::GEAR_REMEDY);
static BORE: Rule = Rule::at_most("inner-diameter", text::BORE, Length, text::BORE_REMEDY);
static OUTER: Rule = Rule::at_most("outer-diameter", text::OUTER_DIAMETER, Length, text::OUTER_REMEDY);
static HEIGHT: Rule = Rule::at_most("height", text::HEIGHT, Length, text::HEIGHT_REMEDY);

/// A check and the case that decides it.
pub(super) type Finding<'a> = (Check, Option<&'a Case>);

pub(super) fn run(judge: &mut Judge, ring: &Ring, loads: &Loads) {
    let of_loads = load_findings(ring, loads);
    let bolts_govern = governing(&of_loads).is_some_and(|(check, _)| check.rule.id.ends_with("bolts"));
    let rpm = |raceway_speed: f64| Some(raceway_speed / ring.speed_per_rpm());
    let of_speeds = [
        find(&SPEED, loads.worst(&|case| case.speed), rpm(ring.series.max_pitch_speed())),
        find(&BRIEF_SPEED, loads.worst(&|case| case.max_speed), rpm(ring.series.brief_pitch_speed())),
    ];
    for (check, case) in of_loads.into_iter().chain(of_speeds) {
        judge.record_remarked(check, || case.map(|case| case.label.clone()));
    }
    let (part, gear) = (ring.part, ring.part.gear());
    if loads.gear.is_some() || loads.drives_the_gear() {
        let unfit = gear == "none" && loads.drives_the_gear();
        judge.require(&GEAR_TYPE, !unfit && loads.gear.is_none_or(|wanted| wanted == gear), || {
            gear_shortfall(gear, unfit)
        });
    }
    judge.check(&BORE, loads.min_bore, Some(part.bore()));
    judge.check(&OUTER, Some(part.outer_diameter()), loads.max_outer);
    judge.check(&HEIGHT, part.height(), loads.max_height);
    if ring.outer_bolts.diameter.is_none() || ring.inner_bolts.diameter.is_none() {
        judge.consult(text::unknown_bolt_circles);
    }
    if bolts_govern {
        judge.inform(text::bolts_govern);
    }
}

/// The service factor counts in the capacity only. Ours: bolts have their own factors, and Kaydon gives the gear none.
pub(super) fn load_findings<'a>(ring: &Ring, loads: &'a Loads) -> [Finding<'a>; 5] {
    let bolts = |rule, circle: &super::BoltCircle| {
        let worst = loads.worst(&|case| circle.load(case, loads));
        find(rule, worst.map(|(case, load)| (case, load.max(0.0))), Some(circle.allowed_load()))
    };
    let most_damaging = ring.dynamic.zip(loads.life).and_then(|(ratings, _)| {
        loads.worst(&|case| Some(ratings.usage(case).powf(ring.life_exponent()) * case.weighted_speed))
    });
    [
        find(&CAPACITY, loads.worst(&|case| Some(ring.equivalent_moment(case, loads))), Some(ring.ratings.moment)),
        bolts(&OUTER_BOLTS, &ring.outer_bolts),
        bolts(&INNER_BOLTS, &ring.inner_bolts),
        find(&TOOTH, loads.worst(&|case| ring.tooth_force(case, loads)), ring.part.tooth_load()),
        (LIFE.compare(loads.life, ring.life_hours(loads)), most_damaging.map(|(case, _)| case)),
    ]
}

/// The one that uses most of its limit.
pub(super) fn governing<'a, 'b>(findings: &'b [Finding<'a>]) -> Option<&'b Finding<'a>> {
    let usage = |finding: &Finding| finding.0.usage().unwrap_or(0.0);
    findings.iter().reduce(|worst, next| if usage(next) > usage(worst) { next } else { worst })
}

fn find<'a>(rule: &'static Rule, worst: Option<(&'a Case, f64)>, limit: Option<f64>) -> Finding<'a> {
    (rule.compare(worst.map(|(_, demand)| demand), limit), worst.map(|(case, _)| case))
}

fn gear_shortfall(gear: &'static str, unfit: bool) -> Message {
    match GEAR.shown(&Value::Choice(gear)) {
        Some(gear) if !unfit => text::wrong_gear(gear),
        _ => text::no_gear_for_torque(),
    }
}
