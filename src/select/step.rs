//! One line of a calculation.

use crate::catalog::Table;
use crate::text::{Message, Text, outcome as text};
use crate::units::{Format, Locale, Measure, Quantity};

/// The numbers of a formula: a tuple of quantities, each in the unit that the formula takes.
pub(crate) trait Operands {
    fn numbers(self) -> Vec<f64>;
}

macro_rules! operands {
    ($first:ident $($rest:ident)*) => {
        impl<$first: Measure, $($rest: Measure),*> Operands for ($first, $($rest,)*) {
            #[expect(non_snake_case)]
            fn numbers(self) -> Vec<f64> {
                let ($first, $($rest,)*) = self;
                vec![$first.base(), $($rest.base()),*]
            }
        }
        operands!($($rest)*);
    };
    () => {
        impl Operands for () {
            fn numbers(self) -> Vec<f64> {
                Vec::new()
            }
        }
    };
}
operands!(A B C D E F G H I);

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
    /// A step that follows a formula, written with each operand in braces.
    pub fn computed(
        self,
        symbol: &'static str,
        label: Text,
        formula: &'static str,
        operands: impl Operands,
        result: impl Measure,
    ) -> Step {
        let (operands, result) = (operands.numbers(), result.into());
        debug_assert_eq!(formula.matches('{').count(), operands.len(), "{formula}");
        Step { symbol, label, formula, operands, origin: None, result, source: self, derived: false }
    }

    /// A step whose value is read from a table or stated by the user.
    pub fn given(self, symbol: &'static str, label: Text, origin: Message, result: impl Measure) -> Step {
        Step { origin: Some(origin), ..self.computed(symbol, label, "", (), result) }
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
