//! The checks of a backstop or a freewheel against its table, heeding the errata that doubt a printed value.

use super::Demand;
use crate::catalog::Row;
use crate::select::{Basis, Judge, Rule, Verdict};
use crate::text::{backstop::method as text, outcome};
use crate::units::{Length, Speed, Torque, within};

/// The lock-ups that a nominal torque stands for.
pub(crate) const RATED_CYCLES: f64 = 1e7;

pub(crate) static TORQUE: Rule<Torque> = Rule::at_most("torque", outcome::TORQUE, text::TORQUE_REMEDY).of_load();
pub(crate) static PEAK: Rule<Torque> = Rule::at_most("peak-torque", text::PEAK_TORQUE, text::PEAK_REMEDY).of_load();
pub(crate) static MAX_SPEED: Rule<Speed> = Rule::at_most("speed", outcome::SPEED, text::SPEED_REMEDY);
pub(crate) static LIFT_OFF: Rule<Speed> = Rule::at_least("lift-off", text::LIFT_OFF, text::LIFT_OFF_REMEDY);
pub(crate) static BORE: Rule<Length> = Rule::at_most("bore", outcome::BORE, text::BORE_REMEDY);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bores {
    /// Any, up to this one.
    ToOrder(Length),
    Standard(&'static [Length]),
    NotPrinted,
}

impl Bores {
    pub fn of(part: Row) -> Self {
        match (part.get("max_bore"), part.cell("bores").list()) {
            (Some(largest), _) => Self::ToOrder(largest),
            (None, []) => Self::NotPrinted,
            (None, bores) => Self::Standard(bores),
        }
    }

    pub fn largest(self) -> Option<Length> {
        match self {
            Self::ToOrder(largest) => Some(largest),
            Self::Standard(bores) => bores.iter().copied().reduce(Length::max),
            Self::NotPrinted => None,
        }
    }
}

/// Vulkan's rule, and ours for the vendors who rate no life at all.
pub(crate) fn check_cycles(basis: &mut Basis, cycles: Option<f64>) {
    if cycles.is_some_and(|cycles| !within(cycles, RATED_CYCLES)) {
        basis.consult(text::cycles_above_rating());
    }
}

pub(crate) fn check_torque(judge: &mut Judge, part: Row, required: Torque) {
    let trusted = || part.trusted("torque").filter(|trusted| !within(required, *trusted));
    judge.check_or_consult(TORQUE.compare(required, part.get("torque")), || trusted().map(text::doubtful_torque));
}

/// The sprags wear below their lift-off speed. Where the printed one is doubted, the limit and the margin are those of
/// the trusted one, unless the part fails even the printed.
pub(crate) fn check_lift_off(judge: &mut Judge, part: Row, lowest_speed: Speed) {
    let printed = part.get::<Speed>("lift_off_speed");
    let mut check = LIFT_OFF.compare(lowest_speed, printed);
    let trusted = || part.trusted::<Speed>("lift_off_speed").filter(|trusted| Some(*trusted) > printed);
    let Some(trusted) = (check.verdict == Verdict::Pass).then(trusted).flatten() else {
        judge.record(check);
        return;
    };
    check = LIFT_OFF.compare(lowest_speed, trusted);
    if check.verdict == Verdict::Fail {
        check.verdict = Verdict::Consult;
        judge.consult(|| text::lift_off_margin(trusted));
    }
    judge.record_remarked(check, || printed.map(text::lift_off_as_printed));
}

/// A stated reverse torque above the peak fails. Ours: a jammed belt can return the motors' stall torque, so one above
/// the peak needs consulting.
pub(crate) fn check_peak(judge: &mut Judge, demand: &Demand, peak: Torque) {
    let (reverse, mut highest) =
        (PEAK.compare(demand.reverse_torque, peak), PEAK.compare(highest_torque(demand), peak));
    if reverse.verdict == Verdict::Fail {
        highest = reverse;
    } else if let Some(stall) = demand.stall_torque.filter(|_| highest.verdict == Verdict::Fail) {
        highest.verdict = Verdict::Consult;
        judge.consult(|| text::stall_exceeds_peak(stall, peak));
    }
    judge.record(highest);
}

/// The larger of the reverse and the stall torque.
pub(crate) fn highest_torque(demand: &Demand) -> Option<Torque> {
    demand.reverse_torque.into_iter().chain(demand.stall_torque).reduce(Torque::max)
}

pub(crate) fn check_bore(judge: &mut Judge, part: Row, shaft: Option<Length>) {
    let bores = Bores::of(part);
    let check = BORE.compare(shaft, bores.largest());
    judge.check_or_consult(check, || match bores {
        Bores::ToOrder(_) => part
            .trusted("max_bore")
            .filter(|trusted| shaft.is_some_and(|it| !within(it, *trusted)))
            .map(text::doubtful_bore),
        Bores::Standard(bores) => special_bore(shaft?, bores),
        Bores::NotPrinted => None,
    });
    if bores == Bores::NotPrinted {
        judge.consult(text::by_consultation_only);
    }
}

/// Ours: a smaller shaft that matches no standard bore needs consulting.
fn special_bore(shaft: Length, bores: &[Length]) -> Option<crate::text::Message> {
    if bores.iter().any(|&bore| within(shaft, bore) && within(bore, shaft)) {
        return None;
    }
    // Standard bores are metric, and a rounded figure in inches would miss them.
    let advice = match bores.iter().copied().filter(|&bore| bore < shaft).reduce(Length::max) {
        Some(bore) => text::turn_shaft_down(bore.in_mm()),
        None => text::make_shaft_larger(bores.iter().copied().reduce(Length::min)?.in_mm()),
    };
    Some(text::special_bore(shaft, advice))
}
