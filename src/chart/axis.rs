//! An axis: its range, and ticks at round values of the unit on show.

use crate::text::Text;
use crate::units::{Dimension, Format};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Axis {
    pub label: Text,
    pub dimension: Dimension,
    logarithmic: bool,
    /// Finite and never empty, whatever it was given: plotters hangs or panics on anything else.
    range: (f64, f64),
}

impl Axis {
    /// From zero to a little past `max`.
    pub fn linear(label: Text, dimension: Dimension, max: f64) -> Self {
        let max = if max.is_finite() && max > 0.0 { max } else { 1.0 };
        Self { label, dimension, logarithmic: false, range: (0.0, max * 1.08) }
    }

    /// A little past the positive `values` on either side.
    pub fn logarithmic(label: Text, dimension: Dimension, values: &mut dyn Iterator<Item = f64>) -> Self {
        let usable = values.filter(|value| value.is_finite() && *value > 0.0).map(|value| (value, value));
        let (min, max) = usable.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((1.0, 10.0));
        Self { label, dimension, logarithmic: true, range: (min / 1.6, max * 1.6) }
    }

    /// `count` lines from the top down, each one unit high. It has no ticks.
    pub fn lines(count: usize) -> Self {
        Self { label: Text::EMPTY, dimension: Dimension::Number, logarithmic: false, range: (count.max(1) as f64, 0.0) }
    }

    /// A value in the unit on show, without its symbol.
    pub fn figure(&self, value: f64, format: Format) -> String {
        format.number(self.dimension.to_unit(value, self.dimension.unit_in(format.units)))
    }

    /// Where a value lies, from 0 to 1 within the range. Zero on a logarithmic axis lies at its start.
    pub(super) fn position(&self, value: f64) -> f64 {
        let (min, max) = self.range;
        match self.logarithmic {
            true if value <= 0.0 => 0.0,
            true => (value / min).ln() / (max / min).ln(),
            false => (value - min) / (max - min),
        }
    }

    /// Up to about `most` positions with their labels.
    pub(super) fn ticks(&self, format: Format, most: usize) -> Vec<(f64, String)> {
        if self.range.0 > self.range.1 {
            return Vec::new();
        }
        let unit = self.dimension.unit_in(format.units);
        let [min, max] = [self.range.0, self.range.1].map(|value| self.dimension.to_unit(value, unit));
        let round_values = |from: f64, digits: &'static [f64]| {
            (from.log10().floor() as i32..)
                .flat_map(move |power| digits.iter().map(move |digit| digit * 10_f64.powi(power)))
        };
        let values: Vec<f64> = if self.logarithmic {
            let decades = (max / min).log10();
            let digits: &[f64] = if decades * 3.0 <= most as f64 || decades < 2.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let all = round_values(min, digits).take_while(|value| *value <= max).filter(|value| *value >= min);
            all.step_by((decades / most.max(1) as f64).ceil().max(1.0) as usize).collect()
        } else {
            let least_step = max / most.max(1) as f64;
            let step = round_values(least_step, &[1.0, 2.0, 5.0]).find(|step| *step >= least_step).unwrap_or(max);
            (0..=(max / step) as usize).map(|count| count as f64 * step).collect()
        };
        values.into_iter().map(|it| (self.position(self.dimension.to_base(it, unit)), format.number(it))).collect()
    }
}
