//! Every check of one ring, each on the case that is worst for it.

use super::{Capacity, Case, Loads, Ring, gear};
use crate::duty::slewing::{GEAR, Gear};
use crate::select::{Check, Criterion, Judge, Rule, Verdict};
use crate::text::slewing::{fields, method as text};
use crate::text::{Arg, Message, Text, outcome};
use crate::units::{Force, Length, Measure, Moment, Speed, SurfaceSpeed, Time, within};

static CAPACITY: Rule<Moment> = Rule::at_most("capacity", text::CAPACITY, text::CAPACITY_REMEDY).of_load();
static OUTER_BOLTS: Rule<Force> = Rule::at_most("outer-bolts", text::OUTER_BOLTS, text::BOLTS_REMEDY).of_load();
static INNER_BOLTS: Rule<Force> = Rule::at_most("inner-bolts", text::INNER_BOLTS, text::BOLTS_REMEDY).of_load();
static TOOTH: Rule<Force> = Rule::at_most("gear-tooth", text::TOOTH, text::TOOTH_REMEDY).of_load();
static LIFE: Rule<Time> = Rule::at_most("life", text::LIFE, text::LIFE_REMEDY).of_load();
static SPEED: Rule<Speed> = Rule::at_most("speed", outcome::SPEED, text::SPEED_REMEDY);
static BRIEF_SPEED: Rule<Speed> = Rule::at_most("brief-speed", fields::MAX_SPEED, text::SPEED_REMEDY);
static GEAR_TYPE: Criterion = Criterion::condition("gear", fields::GEAR, text::GEAR_REMEDY);
static BORE: Rule<Length> = Rule::at_most("inner-diameter", text::BORE, text::BORE_REMEDY);
static OUTER: Rule<Length> = Rule::at_most("outer-diameter", text::OUTER_DIAMETER, text::OUTER_REMEDY);
static HEIGHT: Rule<Length> = Rule::at_most("height", text::HEIGHT, text::HEIGHT_REMEDY);

/// A check and the case that decides it.
pub(super) type Finding<'a> = (Check, Option<&'a Case>);

pub(super) fn run(judge: &mut Judge, ring: &Ring, loads: &Loads) {
    let mut of_loads = load_findings(ring, loads);
    let [(capacity, _), ..] = &mut of_loads;
    hold_to_margin(judge, capacity, Capacity::of(ring, loads));
    let bolts_govern = governing(&of_loads).is_some_and(|(check, _)| check.rule.id.ends_with("bolts"));
    let rpm = |raceway_speed: SurfaceSpeed| Some(ring.speed_at(raceway_speed));
    let of_speeds = [
        find(&SPEED, loads.worst(&|case| case.speed), rpm(ring.series.max_pitch_speed())),
        find(&BRIEF_SPEED, loads.worst(&|case| case.max_speed), rpm(ring.series.brief_pitch_speed())),
    ];
    for (check, case) in of_loads.into_iter().chain(of_speeds) {
        judge.record_remarked(check, || case.map(|case| case.label.clone()));
    }
    let (part, gear) = (ring.part, ring.gear);
    if loads.gear.is_some() || loads.drives_the_gear() {
        let unfit = gear == Gear::None && loads.drives_the_gear();
        judge.require(&GEAR_TYPE, !unfit && loads.gear.is_none_or(|wanted| wanted == gear), || {
            gear_shortfall(gear, unfit)
        });
    }
    judge.check(&BORE, loads.min_bore, part.bore());
    judge.check(&OUTER, part.outer_diameter(), loads.max_outer);
    judge.check(&HEIGHT, part.height(), loads.max_height);
    if let Some(limit) = loads.max_height.filter(|_| part.height().is_none()) {
        judge.consult(|| text::height_not_printed(limit));
    }
    if ring.outer_bolts.diameter.is_none() || ring.inner_bolts.diameter.is_none() {
        judge.consult(text::unknown_bolt_circles);
    }
    if bolts_govern {
        judge.inform(text::bolts_govern);
    }
    gear::warn_of_pinions(judge, ring, loads);
}

/// A ring that passes the capacity rule but not the stricter one is for the vendor to decide.
fn hold_to_margin(judge: &mut Judge, check: &mut Check, capacity: Capacity) {
    let rating = capacity.ratings.moment;
    let over = capacity.worst_with_margin().filter(|(_, moment)| !within(*moment, rating));
    let Some((case, moment)) = over.filter(|_| check.verdict == Verdict::Pass) else { return };
    check.verdict = Verdict::Consult;
    judge.consult(|| {
        let (factor, reaction) = (capacity.thrust_factor(), capacity.pinion_reaction(case));
        let thrust = (factor > 1.0 && case.axial > Force::ZERO).then(|| text::thrust_of_small_ring(factor));
        let pinion = (reaction > Force::ZERO).then(|| text::reaction_of_pinion(reaction));
        let causes = thrust.into_iter().chain(pinion).reduce(text::both_causes);
        let causes = causes.map_or(Text::EMPTY.into(), Arg::from);
        text::capacity_margin(causes, case.label.clone(), moment, rating)
    });
}

/// The service factor counts in the capacity only. Ours: bolts have their own factors, and Kaydon gives the gear none.
pub(super) fn load_findings<'a>(ring: &Ring, loads: &'a Loads) -> [Finding<'a>; 5] {
    let bolts = |rule, circle: &super::BoltCircle| {
        let worst = loads.worst(&|case| circle.load(case, loads));
        find(rule, worst.map(|(case, load)| (case, load.max(Force::ZERO))), Some(circle.allowed_load()))
    };
    let most_damaging = ring.dynamic.zip(loads.life).and_then(|(ratings, _)| {
        loads.worst(&|case| Some(ratings.usage(case).powf(ring.life_exponent()) * case.weighted_speed))
    });
    let capacity = Capacity::of(ring, loads);
    [
        find(&CAPACITY, loads.worst(&|case| Some(capacity.equivalent_moment(case))), Some(capacity.ratings.moment)),
        bolts(&OUTER_BOLTS, &ring.outer_bolts),
        bolts(&INNER_BOLTS, &ring.inner_bolts),
        find(&TOOTH, loads.worst(&|case| ring.tooth_force(case, loads)), ring.part.tooth_load()),
        (LIFE.compare(loads.life, ring.life(loads)), most_damaging.map(|(case, _)| case)),
    ]
}

/// The one that uses most of its limit.
pub(super) fn governing<'a, 'b>(findings: &'b [Finding<'a>]) -> Option<&'b Finding<'a>> {
    let usage = |finding: &Finding| finding.0.usage().unwrap_or(0.0);
    findings.iter().reduce(|worst, next| if usage(next) > usage(worst) { next } else { worst })
}

fn find<'a, Q: Measure>(rule: &'static Rule<Q>, worst: Option<(&'a Case, Q)>, limit: Option<Q>) -> Finding<'a> {
    (rule.compare(worst.map(|(_, demand)| demand), limit), worst.map(|(case, _)| case))
}

fn gear_shortfall(gear: Gear, unfit: bool) -> Message {
    match GEAR.shown(&gear.into()) {
        Some(gear) if !unfit => text::wrong_gear(gear),
        _ => text::no_gear_for_torque(),
    }
}
