//! One line of a calculation.

use crate::catalog::Table;
use crate::text::{Message, Text, outcome as text};
use crate::units::{Format, Locale, Quantity};

/// T [N·m] = 9550 · P [kW] / n [rpm], with the constant that all the catalogues use.
pub(crate) fn torque_nm(power_kw: f64, speed_rpm: f64) -> f64 {
    9550.0 * power_kw / speed_rpm
}

/// A section of the catalogue that `table` comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Source {
    pub table: &'static Table,
    pub section: Text,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    pub symbol: &'static str,
    pub label: Text,
    /// With each operand in braces, as in `9550 · {P} / {n}`. Empty for a value that is looked up or given.
    formula: &'static str,
    /// In the order of the braces.
    operands: Vec<f64>,
    /// Where a value without a formula comes from.
    origin: Option<Message>,
    pub result: Quantity,
    pub source: Source,
    /// Ours, not the vendor's.
    pub derived: bool,
}

impl Source {
    /// A step that follows a formula. Its operands are in the units the formula takes.
    pub fn computed(
        self,
        symbol: &'static str,
        label: Text,
        formula: &'static str,
        operands: &[f64],
        result: Quantity,
    ) -> Step {
        debug_assert_eq!(formula.matches('{').count(), operands.len(), "{formula}");
        Step { symbol, label, formula, operands: operands.to_vec(), origin: None, result, source: self, derived: false }
    }

    /// A step whose value is read from a table or stated by the user.
    pub fn given(self, symbol: &'static str, label: Text, origin: Message, result: Quantity) -> Step {
        Step { origin: Some(origin), ..self.computed(symbol, label, "", &[], result) }
    }

    pub fn citation(self) -> Message {
        text::citation(self.table.vendor, self.table.catalogue, self.table.edition, self.section)
    }
}

impl Step {
    pub fn derived_if(self, derived: bool) -> Self {
        Self { derived, ..self }
    }

    /// In symbols, or in words where there is no formula.
    pub fn formula(&self, format: Format) -> String {
        match &self.origin {
            Some(origin) => origin.render(format),
            None => with_decimal_mark(&self.formula.replace(['{', '}'], ""), format.locale),
        }
    }

    /// The formula with its numbers put in.
    pub fn worked(&self, format: Format) -> Option<String> {
        let mut pieces = self.formula.split('{');
        let mut worked = with_decimal_mark(pieces.next()?, format.locale);
        for (piece, operand) in pieces.zip(&self.operands) {
            worked += &format.number(*operand);
            worked += &with_decimal_mark(piece.split_once('}')?.1, format.locale);
        }
        (!self.operands.is_empty()).then_some(worked)
    }
}

fn with_decimal_mark(formula: &str, locale: Locale) -> String {
    formula.chars().map(|c| if c == '.' { locale.decimal_mark() } else { c }).collect()
}
