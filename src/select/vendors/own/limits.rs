//! Checks against ratings that may be absent.

use crate::catalog::Row;
use crate::select::{Check, Judge, Rule, Verdict};
use crate::text::range::method as text;
use crate::units::{Length, Speed};

/// Of a backstop or a coupling, from its table or its nameplate.
#[derive(Clone, Copy, Default)]
pub(super) struct Limits {
    pub max_speed: Option<Speed>,
    pub min_bore: Option<Length>,
    pub max_bore: Option<Length>,
    pub outer_diameter: Option<Length>,
}

/// The smallest and the largest bore for one shaft.
pub(super) type BoreRules = [&'static Rule<Length>; 2];

impl Limits {
    pub fn of(part: Row) -> Self {
        let [min_bore, max_bore, outer_diameter] = ["min_bore", "max_bore", "outer_diameter"].map(|key| part.get(key));
        Self { max_speed: part.get("max_speed"), min_bore, max_bore, outer_diameter }
    }

    pub fn check_bore(self, judge: &mut Judge, [smallest, largest]: BoreRules, shaft: Option<Length>) {
        let under = smallest.compare(shaft, self.min_bore);
        let check = if under.verdict == Verdict::Fail { under } else { largest.compare(shaft, self.max_bore) };
        check_or_refer(judge, check, shaft.is_some());
    }
}

/// A check that the duty asks for and no rating answers needs consulting.
pub(super) fn check_or_refer(judge: &mut Judge, mut check: Check, is_asked: bool) {
    if is_asked && check.verdict == Verdict::Unchecked {
        check.verdict = Verdict::Consult;
        judge.consult(|| text::no_rating(check.rule.label));
    }
    judge.record(check);
}
