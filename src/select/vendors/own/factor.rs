//! The factor of an own series.

use crate::catalog::own::OwnMethod;
use crate::duty::backstop::STALL_TORQUE;
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::{Field, Record};
use crate::select::{Basis, Source, Step};
use crate::text::{Text, backstop::method::stall_up_to, outcome, range::method as text};
use crate::units::{Percent, within};

/// The name of the duty's application, and the factor that a built-in table gives it.
pub(super) type Listed = Option<(Text, f64)>;

/// The duty's own factor, or else the series', or else the `listed` one. Without any, the field that would give one.
///
/// Ours: a series' one factor cannot suit every machine, so a part that would fail at a higher `listed` one is referred.
pub(super) fn service_factor(
    basis: &mut Basis,
    duty: &Record,
    source: Source,
    listed: Listed,
) -> Result<f64, &'static Field> {
    let given = |origin, factor: f64| (factor, source.given("SF", outcome::SERVICE_FACTOR, origin, factor));
    let (of_series, lacking): (_, &Field) = match source.table.traits.own.map(|own| &own.series.method) {
        Some(OwnMethod::StallFactor { factors }) => {
            (duty.number(&STALL_TORQUE).and_then(|stall| by_stall(basis, source, factors, stall)), &STALL_TORQUE)
        }
        Some(OwnMethod::ServiceFactor { factor }) => (factor.map(|it| given(text::of_series(), it)), &SERVICE_FACTOR),
        None => (None, &SERVICE_FACTOR),
    };
    let tabulated = of_series.as_ref().map(|(factor, _)| *factor);
    let stated = duty.number(&SERVICE_FACTOR).map(|it| given(outcome::stated_by_user(), it));
    let borrowed = || listed.map(|(name, it)| given(text::borrowed_factor(name), it));
    let borrowed = || borrowed().map(|(factor, step)| (factor, step.derived_if(true)));
    let (factor, step) = stated.or(of_series).or_else(borrowed).ok_or(lacking)?;
    basis.step(step);
    match listed.filter(|(_, listed)| !within(*listed, factor.max(tabulated.unwrap_or(factor)))) {
        Some((name, listed)) => {
            basis.departs_from_table(&SERVICE_FACTOR, listed, text::application_asks_more(name, listed, factor));
        }
        None => basis.compare_factors(factor, tabulated),
    }
    Ok(factor)
}

/// As Marland's table is read: a stall torque between two rows takes the higher, and one past the last extends it in
/// proportion. With 1.67 up to 250 %, 300 % gives 2.004.
fn by_stall(basis: &mut Basis, source: Source, rows: &[[f64; 2]], stall: Percent) -> Option<(f64, Step)> {
    let mut rows = rows.iter().map(|&[up_to, factor]| (Percent::percent(up_to), factor));
    if let Some((up_to, factor)) = rows.clone().find(|(up_to, _)| within(stall, *up_to)) {
        let origin = outcome::from_table(stall_up_to(up_to).into());
        return Some((factor, source.given("SF", outcome::SERVICE_FACTOR, origin, factor)));
    }
    let (last, highest) = rows.next_back()?;
    basis.consult(text::stall_above_table(last));
    let factor = highest * stall / last;
    let step = source.computed("SF", outcome::SERVICE_FACTOR, "{SFmax} · {s} / {smax}", (highest, stall, last), factor);
    Some((factor, step.derived_if(true)))
}
