//! Whether a part can be bored to a shaft.

use crate::select::{Judge, Rule, within};
use crate::text::{backstop::method as text, outcome};
use crate::units::Dimension::Length;

pub(crate) static BORE: Rule = Rule::at_most("bore", outcome::BORE, Length, text::BORE_REMEDY);

/// For parts sold in standard bores only. Ours: a smaller shaft that matches none of them needs consulting.
pub(crate) fn check_standard_bores(judge: &mut Judge, shaft: Option<f64>, bores: &[f64]) {
    let check = BORE.compare(shaft, bores.iter().copied().reduce(f64::max));
    let Some(shaft) = shaft else {
        judge.record(check);
        return;
    };
    let standard = bores.iter().any(|&bore| within(shaft, bore) && within(bore, shaft));
    judge.check_or_consult(check, !standard, || {
        match bores.iter().copied().filter(|&bore| bore < shaft).reduce(f64::max) {
            Some(bore) => text::special_bore(Length.of(shaft), text::turn_shaft_down(bore)),
            None => {
                let smallest = bores.iter().copied().fold(f64::INFINITY, f64::min);
                text::special_bore(Length.of(shaft), text::make_shaft_larger(smallest))
            }
        }
    });
}
