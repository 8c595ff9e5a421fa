//! One comparison of a duty with a part.

use super::Verdict;
use crate::text::{Arg, Message, Text, outcome as text};
use crate::units::{Dimension, Measure, within};
use std::marker::PhantomData;

/// What is checked, described once for all parts.
#[derive(Debug, PartialEq)]
pub(crate) struct Criterion {
    pub id: &'static str,
    pub label: Text,
    pub bound: Bound,
    pub dimension: Dimension,
    /// Whether it measures the load, as against speed, size or fit.
    pub is_load: bool,
    /// What to change when no size passes it.
    pub remedy: Text,
}

/// A criterion that compares a demand with a limit of the same type.
pub(crate) struct Rule<Q> {
    pub criterion: Criterion,
    measure: PhantomData<Q>,
}

/// One check with a limit on either side, such as a hub's smallest and largest bore.
pub(crate) struct Span<Q> {
    low: Rule<Q>,
    high: Rule<Q>,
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

/// Its numbers are in the base unit of its rule's dimension.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Check {
    pub rule: &'static Criterion,
    pub verdict: Verdict,
    pub demand: Option<f64>,
    pub limit: Option<f64>,
    /// The governing load case, or why a condition is not met.
    pub remark: Option<Message>,
}

impl Criterion {
    pub const fn condition(id: &'static str, label: Text, remedy: Text) -> Self {
        Self { id, label, bound: Bound::Condition, dimension: Dimension::Number, is_load: false, remedy }
    }
}

impl<Q: Measure> Rule<Q> {
    pub const fn at_most(id: &'static str, label: Text, remedy: Text) -> Self {
        let criterion = Criterion { id, label, bound: Bound::AtMost, dimension: Q::DIMENSION, is_load: false, remedy };
        Self { criterion, measure: PhantomData }
    }

    pub const fn at_least(id: &'static str, label: Text, remedy: Text) -> Self {
        let mut rule = Self::at_most(id, label, remedy);
        rule.criterion.bound = Bound::AtLeast;
        rule
    }

    pub const fn of_load(mut self) -> Self {
        self.criterion.is_load = true;
        self
    }

    /// Unchecked if either is absent.
    pub fn compare(&'static self, demand: impl Into<Option<Q>>, limit: impl Into<Option<Q>>) -> Check {
        let (rule, demand, limit) = (&self.criterion, demand.into().map(Q::base), limit.into().map(Q::base));
        let verdict = match demand.zip(limit) {
            None => Verdict::Unchecked,
            Some((demand, limit)) if rule.bound == Bound::AtMost && within(demand, limit) => Verdict::Pass,
            Some((demand, limit)) if rule.bound == Bound::AtLeast && within(limit, demand) => Verdict::Pass,
            Some(_) => Verdict::Fail,
        };
        Check { rule, verdict, demand, limit, remark: None }
    }
}

impl<Q: Measure> Span<Q> {
    pub const fn new(id: &'static str, label: Text, if_under: Text, if_over: Text) -> Self {
        Self { low: Rule::at_least(id, label, if_under), high: Rule::at_most(id, label, if_over) }
    }

    /// Against `low` if the demand is under it, and otherwise against `high`.
    pub fn compare(&'static self, demand: Option<Q>, low: impl Into<Option<Q>>, high: Q) -> Check {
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
        let Criterion { label, dimension, bound, .. } = *self.rule;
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
