//! One comparison of a duty with a part.

use super::Verdict;
use crate::text::{Arg, Message, Text, outcome as text};
use crate::units::Dimension;

/// What is checked, described once for all parts.
#[derive(Debug, PartialEq)]
pub(crate) struct Rule {
    pub id: &'static str,
    pub label: Text,
    pub bound: Bound,
    pub dimension: Dimension,
    /// Whether it measures the load, as against speed, size or fit.
    pub is_load: bool,
    /// What to change when no size passes it.
    pub remedy: Text,
}

/// One check with a limit on either side, such as a hub's smallest and largest bore.
pub(crate) struct Span {
    low: Rule,
    high: Rule,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bound {
    /// The demand may not exceed the limit.
    AtMost,
    /// The demand must reach the limit.
    AtLeast,
    /// Met or not, with no numbers.
    Condition,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Check {
    pub rule: &'static Rule,
    pub verdict: Verdict,
    pub demand: Option<f64>,
    pub limit: Option<f64>,
    /// The governing load case, or why a condition is not met.
    pub remark: Option<Message>,
}

/// `low` ≤ `high`, allowing for the rounding of a unit conversion. False if either is NaN.
pub(crate) fn within(low: f64, high: f64) -> bool {
    low <= high + high.abs() * 1e-9
}

impl Rule {
    pub const fn at_most(id: &'static str, label: Text, dimension: Dimension, remedy: Text) -> Self {
        Self { id, label, bound: Bound::AtMost, dimension, is_load: false, remedy }
    }

    pub const fn at_least(id: &'static str, label: Text, dimension: Dimension, remedy: Text) -> Self {
        Self { bound: Bound::AtLeast, ..Self::at_most(id, label, dimension, remedy) }
    }

    pub const fn condition(id: &'static str, label: Text, remedy: Text) -> Self {
        Self { bound: Bound::Condition, ..Self::at_most(id, label, Dimension::Number, remedy) }
    }

    pub const fn of_load(self) -> Self {
        Self { is_load: true, ..self }
    }

    /// Unchecked if either number is absent.
    pub fn compare(&'static self, demand: Option<f64>, limit: Option<f64>) -> Check {
        let verdict = match demand.zip(limit) {
            None => Verdict::Unchecked,
            Some((demand, limit)) if self.bound == Bound::AtMost && within(demand, limit) => Verdict::Pass,
            Some((demand, limit)) if self.bound == Bound::AtLeast && within(limit, demand) => Verdict::Pass,
            Some(_) => Verdict::Fail,
        };
        Check { rule: self, verdict, demand, limit, remark: None }
    }
}

impl Span {
    pub const fn new(id: &'static str, label: Text, dimension: Dimension, if_under: Text, if_over: Text) -> Self {
        Self { low: Rule::at_least(id, label, dimension, if_under), high: Rule::at_most(id, label, dimension, if_over) }
    }

    /// Against `low` if the demand is under it, and otherwise against `high`.
    pub fn compare(&'static self, demand: Option<f64>, low: Option<f64>, high: Option<f64>) -> Check {
        let under = self.low.compare(demand, low);
        if under.verdict == Verdict::Fail { under } else { self.high.compare(demand, high) }
    }
}

impl Check {
    /// The share of the limit that the duty uses; over 1 fails.
    pub fn usage(&self) -> Option<f64> {
        let (demand, limit) = self.demand.zip(self.limit)?;
        let usage = if self.rule.bound == Bound::AtLeast { limit / demand } else { demand / limit };
        // A share of a temperature would depend on its scale.
        (self.rule.dimension != Dimension::Temperature && usage.is_finite()).then_some(usage)
    }

    /// Such as "Torque: 29,952 N·m against a limit of 26,850 N·m".
    pub fn shortfall(&self) -> Message {
        let Rule { label, dimension, bound, .. } = *self.rule;
        let Some((demand, limit)) = self.demand.zip(self.limit) else {
            return self.remark.clone().unwrap_or_else(|| text::not_met(label));
        };
        let wording = if bound == Bound::AtLeast { text::under_limit } else { text::over_limit };
        // Rounded as usual, a near miss would show two equal numbers.
        let shown = if (demand - limit).abs() < 1e-3 * limit.abs() { Arg::Exact } else { Arg::Quantity };
        let shortfall = wording(label, shown(dimension.of(demand)), shown(dimension.of(limit)));
        match self.remark.clone() {
            Some(remark) => text::remarked(shortfall, remark),
            None => shortfall,
        }
    }
}
