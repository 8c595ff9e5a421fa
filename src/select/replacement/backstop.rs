//! Backstops of any vendor with at least the torque, the speed range and the bore of the installed one.

use super::Replacement;
use crate::catalog::{Row, VulkanHigh};
use crate::duty::backstop::MIN_SPEED;
use crate::duty::common::{SHAFT, SPEED};
use crate::select::backstop::{Design, Family, METHOD, Ratings, high_speed};
use crate::select::comparison::{arm_length, lubricant};
use crate::select::vulkan::bore::{BORE, check_standard_bores};
use crate::select::vulkan::low_speed::check_bore;
use crate::select::{Judge, Level, Outcome, Verdict, within};
use crate::text::backstop::cautions;
use crate::text::catalog as text;
use crate::units::Dimension::{Length, Speed, Torque};

/// Vulkan's 1,670 mm stands for Marland's 1,675; the other lengths are equal.
const SAME_ARM_MM: f64 = 5.0;

struct Installed {
    part: Row,
    ratings: Ratings,
    /// As stated, or else the only bore the part is sold in.
    shaft: Option<f64>,
    /// The lowest and the highest speed of the duty.
    running: Option<(f64, f64)>,
}

/// The best of each series, the first size that does the duty if that one fails it, and the part with the same arm length.
pub(super) fn replacements(part: Row, outcome: Option<&Outcome>) -> Vec<Replacement> {
    let Some(ratings) = Ratings::of(part) else { return Vec::new() };
    let stated = |field| outcome?.duty.record().number(field);
    let only_bore = if let Some(&[bore]) = standard_bores(part) { Some(bore) } else { None };
    let running = stated(&SPEED).map(|speed| (stated(&MIN_SPEED).unwrap_or(speed), speed));
    let installed = Installed { part, ratings, shaft: stated(&SHAFT).or(only_bore), running };
    let mut found = Vec::new();
    for table in METHOD.tables {
        let others = table.rows().filter(|row| *row != part);
        let mut sizes: Vec<_> = others.filter_map(|row| installed.weigh(Replacement::new(row, outcome))).collect();
        let strong_enough = |it: &Replacement| it.part.number("torque") >= part.number("torque");
        let best = sizes.iter().enumerate().filter(|(_, it)| strong_enough(it)).min_by_key(|(_, it)| it.standing());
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
        let heard = Judge::hear(offer.part, true, &|part, judge| self.check_bore(part, judge));
        if !within(old.torque, new.torque) {
            offer.shortfalls.push(text::rated_lower(
                text::NOMINAL_TORQUE,
                Torque.of(new.torque),
                Torque.of(old.torque),
            ));
        }
        offer.shortfalls.extend(heard.failures().map(|check| crate::text::outcome::sentence(check.shortfall())));
        let is_out = !offer.shortfalls.is_empty();
        offer.fits = heard.verdict != Verdict::Fail;
        offer.notes = heard.notes;
        if !within(old.max_speed, new.max_speed) {
            offer.shortfalls.push(text::rated_lower(text::MAX_SPEED, Speed.of(new.max_speed), Speed.of(old.max_speed)));
        }
        if !within(new.min_speed, old.min_speed) {
            offer.shortfalls.push(text::lifts_off_later(Speed.of(new.min_speed)));
        }
        if (is_out || !(can_run || offer.shortfalls.is_empty())) && !same_arm(self.part, offer.part) {
            return None;
        }
        if !is_out && !within(old.peak_torque, new.peak_torque) {
            let lower = text::rated_lower(text::PEAK_TORQUE, Torque.of(new.peak_torque), Torque.of(old.peak_torque));
            offer.note(Level::Consult, lower);
        }
        let errata = Judge::hear(offer.part, true, &|part, judge| {
            if let Some(part) = part.typed::<VulkanHigh>() {
                high_speed::check_torque(judge, part, old.torque);
                let slowest = self.running.map_or(old.min_speed, |(slowest, _)| slowest);
                high_speed::check_lift_off(judge, part, slowest.max(new.min_speed));
            }
        });
        offer.notes.extend(errata.notes);
        Some(offer)
    }

    /// With no shaft known, the part must take every shaft that the installed one does.
    fn check_bore(&self, part: Row, judge: &mut Judge) {
        let (shaft, bores) = (self.shaft.or(self.ratings.max_bore), standard_bores(part));
        match (bores.filter(|bores| !bores.is_empty()), part.typed()) {
            (Some(bores), _) if self.shaft.is_none() => {
                judge.check(&BORE, shaft, bores.iter().copied().reduce(f64::max));
                let covered = |old: &[f64]| !old.is_empty() && old.iter().all(|bore| bores.contains(bore));
                if !standard_bores(self.part).is_some_and(covered) {
                    judge.consult(|| text::standard_bores_only(part.shown("bores").unwrap_or("".into())));
                }
            }
            (Some(bores), _) => check_standard_bores(judge, shaft, bores),
            (None, Some(low_speed)) => check_bore(judge, low_speed, shaft),
            (None, None) => _ = judge.check(&BORE, shaft, part.number("max_bore")),
        }
        if shaft.is_none() {
            judge.consult(text::shaft_unknown);
        }
    }
}

/// None for a part that is bored to order.
fn standard_bores(part: Row) -> Option<&'static [f64]> {
    match part.cell("bores") {
        _ if part.number("max_bore").is_some() => None,
        crate::catalog::Cell::List(bores) => Some(bores),
        _ => Some(&[]),
    }
}

fn same_arm(old: Row, new: Row) -> bool {
    let lengths = arm_length(old).zip(arm_length(new));
    old.table != new.table && lengths.is_some_and(|(old, new)| (old - new).abs() <= SAME_ARM_MM)
}

fn mounting(installed: Row, offer: &mut Replacement) {
    let (part, old, new) = (offer.part, Design::of(installed.table), Design::of(offer.part.table));
    let same = |keys: &[&str]| keys.iter().all(|key| installed.cell(key) == part.cell(key));
    let same_body = same(&["outer_diameter", "bolt_circle", "bolt_count", "bolt_thread", "dim_b", "dim_c", "dim_h"]);
    if old.own_bearings && !new.own_bearings {
        offer.note(Level::Warning, text::loses_bearings());
    }
    match (old.torque_arm, new.torque_arm, arm_length(installed).zip(arm_length(part))) {
        (_, _, Some((from, to))) if old.table != new.table => {
            let (long_arm, marland) = if old.family == Family::Marland { (to, from) } else { (from, to) };
            let (long_arm, marland) = (Length.of(long_arm), Length.of(marland));
            if same_arm(installed, part) {
                offer.note(Level::Info, text::same_arm_length(long_arm, marland));
            } else {
                offer.note(Level::Warning, text::other_arm_length(long_arm, marland));
            }
        }
        (true, false, _) => offer.note(Level::Warning, text::loses_torque_arm()),
        (false, true, _) => offer.note(Level::Warning, text::gains_torque_arm()),
        _ if same_body => {}
        (true, true, _) => offer.note(Level::Warning, text::other_torque_arm()),
        (false, false, _) => offer.note(Level::Warning, text::other_fixing()),
    }
    if new.name == "255" && old.name != "255" {
        offer.note(Level::Warning, crate::text::outcome::sentence(cautions::shaft_end_only()));
    }
    if new.name == "210" && old.name != "210" {
        offer.note(Level::Warning, crate::text::outcome::sentence(cautions::has_no_seals()));
    }
    if let Some(lubricant) = lubricant(part).filter(|new| Some(new) != lubricant(installed).as_ref()) {
        offer.note(Level::Info, text::other_lubricant(lubricant));
    }
}
