//! Backstops of any vendor with at least the torque, the speed range and the bore of the installed one.

use super::Replacement;
use crate::catalog::{Catalog, Dust, Row};
use crate::duty::Kind;
use crate::duty::backstop::MIN_SPEED;
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::motor::highest_speed;
use crate::select::backstop::Ratings;
use crate::select::backstop::limits::{self, BORE, Bores};
use crate::select::comparison::lubricant;
use crate::select::{Judge, Level, Outcome, Verdict, series_of};
use crate::text::backstop::cautions;
use crate::text::catalog as text;
use crate::units::{Length, Speed, within};

/// Vulkan's 1,670 mm stands for Marland's 1,675; the other lengths are equal.
const SAME_ARM: Length = Length::mm(5.0);

struct Installed {
    part: Row,
    ratings: Ratings,
    /// As stated, or else the only bore the part is sold in.
    shaft: Option<Length>,
    /// The lowest and the highest speed of the duty.
    running: Option<(Speed, Speed)>,
}

/// The best of each series, the first size that does the duty if that one fails it, and the part with the same arm length.
pub(super) fn replacements(catalog: &Catalog, part: Row, outcome: Option<&Outcome>) -> Vec<Replacement> {
    let Some(ratings) = Ratings::of(part) else { return Vec::new() };
    let duty = outcome.map(|outcome| outcome.duty.record());
    let only_bore = if let Bores::Standard(&[bore]) = Bores::of(part) { Some(bore) } else { None };
    let running = duty.and_then(|duty| {
        duty.number(&SPEED)
            .map(|speed| (duty.number(&MIN_SPEED).unwrap_or(speed), highest_speed(duty).unwrap_or(speed)))
    });
    let installed =
        Installed { part, ratings, shaft: duty.and_then(|duty| duty.number(&SHAFT)).or(only_bore), running };
    let mut found = Vec::new();
    for table in series_of(catalog, Kind::Backstop) {
        let others = table.rows().filter(|row| *row != part);
        let mut sizes: Vec<_> = others.filter_map(|row| installed.weigh(Replacement::new(row, outcome))).collect();
        let strong_enough = |it: &Replacement| it.part.number("torque") >= part.number("torque");
        let best = sizes.iter().enumerate().filter(|(_, it)| strong_enough(it)).min_by_key(|(_, it)| it.merit());
        let mut best = best.map(|(index, _)| index).map(|index| sizes.remove(index));
        if best.as_ref().is_some_and(|best| best.in_duty == Some(Verdict::Fail)) {
            let does_duty = |it: &Replacement| matches!(it.in_duty, Some(Verdict::Pass | Verdict::Consult));
            found.extend(sizes.iter().position(does_duty).map(|index| sizes.remove(index)));
        }
        for size in sizes {
            match &mut best {
                _ if same_arm(part, size.part) => found.push(size),
                Some(best) if size.verdict() == Verdict::Pass => best.others.push((size.part, size.in_duty)),
                _ => {}
            }
        }
        found.extend(best);
    }
    found.iter_mut().for_each(|offer| mounting(part, offer));
    found
}

impl Installed {
    /// None if it is not worth showing: it is weaker, does not take the shaft, or cannot run at the speed.
    fn weigh(&self, mut offer: Replacement) -> Option<Replacement> {
        let (old, new) = (&self.ratings, Ratings::of(offer.part)?);
        // With no speed known, it is enough that the two speed ranges overlap.
        let (slowest, fastest) = self.running.unwrap_or((old.max_speed, old.min_speed));
        let can_run = within(new.min_speed, slowest) && within(fastest, new.max_speed);
        let bore = Judge::run(offer.part, true, &|part, judge| self.check_bore(part, judge));
        if !within(old.torque, new.torque) {
            offer.shortfalls.push(text::rated_lower(text::NOMINAL_TORQUE, new.torque, old.torque));
        }
        offer.shortfalls.extend(bore.failures().map(|check| crate::text::outcome::sentence(check.shortfall())));
        let is_out = !offer.shortfalls.is_empty();
        offer.fits = bore.verdict != Verdict::Fail;
        offer.notes = bore.notes;
        if !within(old.max_speed, new.max_speed) {
            offer.shortfalls.push(text::rated_lower(text::MAX_SPEED, new.max_speed, old.max_speed));
        }
        if old.max_speed == Speed::ZERO && self.running.is_none() {
            offer.note(Level::Consult, crate::text::range::method::no_rating(text::MAX_SPEED));
        }
        if !within(new.min_speed, old.min_speed) {
            offer.shortfalls.push(text::lifts_off_later(new.min_speed));
        }
        if (is_out || !(can_run || offer.shortfalls.is_empty())) && !same_arm(self.part, offer.part) {
            return None;
        }
        if !is_out && !within(old.highest_torque(), new.highest_torque()) {
            let lower = text::rated_lower(text::PEAK_TORQUE, new.highest_torque(), old.highest_torque());
            offer.note(Level::Consult, lower);
        }
        let errata = Judge::run(offer.part, true, &|part, judge| {
            limits::check_torque(judge, part, old.torque);
            let slowest = self.running.map_or(old.min_speed, |(slowest, _)| slowest);
            limits::check_lift_off(judge, part, slowest.max(new.min_speed));
        });
        offer.notes.extend(errata.notes);
        Some(offer)
    }

    /// With no shaft known, the part must take every shaft that the installed one does.
    fn check_bore(&self, part: Row, judge: &mut Judge) {
        let shaft = self.shaft.or(self.ratings.max_bore);
        match Bores::of(part) {
            standard @ Bores::Standard(bores) if self.shaft.is_none() => {
                judge.check(&BORE, shaft, standard.largest());
                if !matches!(Bores::of(self.part), Bores::Standard(old) if old.iter().all(|bore| bores.contains(bore)))
                {
                    judge.consult(|| text::standard_bores_only(bores.to_vec().into()));
                }
            }
            _ => limits::check_bore(judge, part, shaft),
        }
        if shaft.is_none() {
            judge.consult(text::shaft_unknown);
        }
    }
}

/// Of two parts of different series that both have one.
fn arm_lengths(old: Row, new: Row) -> Option<(Length, Length)> {
    Ratings::of(old)?.arm_length.zip(Ratings::of(new)?.arm_length).filter(|_| old.table != new.table)
}

fn same_arm(old: Row, new: Row) -> bool {
    arm_lengths(old, new).is_some_and(|(old, new)| (old - new).abs() <= SAME_ARM)
}

fn mounting(installed: Row, offer: &mut Replacement) {
    let part = offer.part;
    let Some((old, new)) = installed.table.traits.design.zip(part.table.traits.design) else { return };
    if installed.table != part.table && (installed.table.is_own() || part.table.is_own()) {
        return offer.note(Level::Warning, crate::text::range::method::mounting_unknown());
    }
    let same = |keys: &[&str]| keys.iter().all(|key| installed.cell(key) == part.cell(key));
    let same_body = same(&["outer_diameter", "bolt_circle", "bolt_count", "bolt_thread", "dim_b", "dim_c", "dim_h"]);
    if old.own_bearings && !new.own_bearings {
        offer.note(Level::Warning, text::loses_bearings());
    }
    match (old.torque_arm, new.torque_arm, arm_lengths(installed, part)) {
        (_, _, Some((from, to))) if same_arm(installed, part) => {
            offer.note(Level::Info, text::same_arm_length(to, from))
        }
        (_, _, Some((from, to))) => offer.note(Level::Warning, text::other_arm_length(to, from)),
        (true, false, _) => offer.note(Level::Warning, text::loses_torque_arm()),
        (false, true, _) => offer.note(Level::Warning, text::gains_torque_arm()),
        _ if same_body => {}
        (true, true, _) => offer.note(Level::Warning, text::other_torque_arm()),
        (false, false, _) => offer.note(Level::Warning, text::other_fixing()),
    }
    if old.through_shaft && !new.through_shaft {
        offer.note(Level::Warning, crate::text::outcome::sentence(cautions::shaft_end_only()));
    }
    if new.dust == Dust::Open && old.dust != Dust::Open {
        offer.note(Level::Warning, crate::text::outcome::sentence(cautions::has_no_seals()));
    }
    if let Some(lubricant) = lubricant(part).filter(|new| Some(new) != lubricant(installed).as_ref()) {
        offer.note(Level::Info, text::other_lubricant(lubricant));
    }
}
