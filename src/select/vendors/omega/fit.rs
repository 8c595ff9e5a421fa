//! Whether one size suits the speed, the shafts and the space between them.

use crate::catalog::{OMEGA_STANDARD, Omega};
use crate::duty::Record;
use crate::duty::common::SHAFT;
use crate::duty::coupling::{DRIVEN_SHAFT, GAP, MAX_OUTER};
use crate::select::{Judge, Rule, Span, Verdict};
use crate::text::backstop::method::BORE_REMEDY;
use crate::text::coupling::{fields, method as text};
use crate::text::outcome;
use crate::units::{Length, Speed, within};

static SPEED: Rule<Speed> = Rule::at_most("speed", outcome::SPEED, text::SPEED_REMEDY);
static DRIVING_BORE: Span<Length> = Span::new("bore", text::DRIVING_BORE, text::SMALL_BORE_REMEDY, BORE_REMEDY);
static DRIVEN_BORE: Span<Length> = Span::new("driven-bore", text::DRIVEN_BORE, text::SMALL_BORE_REMEDY, BORE_REMEDY);
static SHAFT_GAP: Span<Length> = Span::new("gap", fields::GAP, text::SHORT_GAP_REMEDY, text::GAP_REMEDY);
static OUTER: Rule<Length> = Rule::at_most("outer-diameter", text::OUTER_DIAMETER, text::OUTER_REMEDY);

/// With the high-speed ring, or machined as an assembly, where the size has that option.
pub(crate) fn top_speed(part: Omega) -> Speed {
    part.ring_speed().or(part.machined_speed()).unwrap_or(part.max_speed())
}

pub(super) fn check_speed(judge: &mut Judge, part: Omega, speed: Speed) {
    let plain = part.max_speed();
    let needs_option = !within(speed, plain);
    let check = SPEED.compare(speed, if needs_option { top_speed(part) } else { plain });
    if needs_option && check.verdict == Verdict::Pass && part.ring_speed().is_some() {
        judge.warn(|| text::high_speed_ring(plain));
    }
    judge.check_or_consult(check, || {
        (needs_option && part.machined_speed().is_some()).then(|| text::machined_assembly(plain))
    });
}

/// The sleeve extensions that `gap` needs, from 0 to 2; none for a series without them.
pub(crate) fn extensions(part: Omega, gap: Length) -> Option<usize> {
    Some([part.base_gap()?, part.one_extension_gap()?].iter().filter(|reach| !within(gap, **reach)).count())
}

/// What one extension adds to the gap; zero for a series without them.
pub(crate) fn sleeve_length(part: Omega) -> Length {
    part.one_extension_gap().zip(part.base_gap()).map_or(Length::ZERO, |(extended, base)| extended - base)
}

pub(super) struct Space {
    shaft: Option<Length>,
    driven_shaft: Option<Length>,
    gap: Option<Length>,
    max_outer: Option<Length>,
}

impl Space {
    pub fn of(duty: &Record) -> Self {
        let [shaft, driven_shaft, gap, max_outer] = [&SHAFT, &DRIVEN_SHAFT, &GAP, &MAX_OUTER].map(|it| duty.number(it));
        Self { shaft, driven_shaft, gap, max_outer }
    }

    pub fn check(&self, judge: &mut Judge, part: Omega) {
        judge.record(DRIVING_BORE.compare(self.shaft, part.min_bore(), part.max_bore()));
        judge.record(DRIVEN_BORE.compare(self.driven_shaft, part.min_bore(), part.max_bore()));
        check_gap(judge, part, self.gap);
        judge.check(&OUTER, part.outer_diameter(), self.max_outer);
    }
}

/// Ours: dimension C has the shaft ends flush with the hubs, so a standard coupling also takes a smaller gap.
pub(crate) fn shortest_gap(part: Omega) -> Option<Length> {
    (*part.0.table != OMEGA_STANDARD.table).then(|| part.min_gap())
}

fn check_gap(judge: &mut Judge, part: Omega, gap: Option<Length>) {
    let verdict = judge.record(SHAFT_GAP.compare(gap, shortest_gap(part), part.max_gap()));
    let Some(gap) = gap else {
        if part.base_gap().is_some() {
            judge.inform(text::gap_sets_extensions);
        }
        return;
    };
    if verdict == Verdict::Fail {
        return;
    }
    let count = extensions(part, gap);
    match count {
        None => {}
        Some(0) => judge.inform(text::no_extension_needed),
        Some(1) => judge.warn(text::one_extension),
        Some(_) => judge.warn(text::two_extensions),
    }
    // A sleeve lengthens the shortest flush gap as much as the longest.
    let flush = part.min_gap() + count.unwrap_or(0) as f64 * sleeve_length(part);
    if !within(flush, gap) {
        judge.warn(|| text::shafts_overhang(flush));
    }
}
