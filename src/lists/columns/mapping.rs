//! How each column is read: its field, its unit, its decimal mark and its words.

use super::assignment::assign;
use super::{Decimal, Doubt, Fit, Heading, Layout, Marks, Scale, Suspicion, Target};
use crate::duty::{Field, Input, Kind, Range};
use crate::lists::answers::Answers;
use crate::lists::file::{Cell, Grid, Line, Origin};
use crate::lists::values::{Glossary, Steel, read_amount, read_steel};
use crate::units::{Dimension, Locale, Unit};

/// No catalogue has a bore of this many inches, so a column with a larger number is in millimetres.
const MOST_INCHES: f64 = 24.0;

pub struct Column {
    pub heading: Heading,
    pub target: Option<Target>,
    /// What it may be, if it is left out for doubt or because another column has that target.
    pub candidate: Option<(Target, Fit)>,
    /// While it is not understood, the cells that may bear on a verdict.
    pub suspicion: Suspicion,
    pub doubt: Option<Doubt>,
    /// The column that gives the unit of each of its rows.
    pub units_in: Option<usize>,
    /// None while its unit is an open question. A candidate has one too, to compare it with the column in use.
    pub scale: Option<Scale>,
    /// Whether the scale was told from the size of the numbers.
    pub scale_inferred: bool,
    /// The `cv` of `kW (cv)`.
    pub second_unit: Option<&'static Unit>,
    pub decimal: Decimal,
    /// What its words mean, if it holds a choice.
    pub glossary: Glossary,
}

pub struct Mapping {
    pub kind: Kind,
    pub columns: Vec<Column>,
    /// What the file as a whole shows, or the user said.
    pub decimal: Decimal,
}

impl Mapping {
    /// `locale` decides `1.750` when nothing else does. `lines` are the machines' rows.
    pub fn new(grid: &Grid, layout: &Layout, lines: &[Line], answers: &Answers, locale: Locale) -> Self {
        let kind = answers.kind().unwrap_or(layout.kind);
        let mut columns = assign(grid, layout, lines, kind, answers);
        let (marks, file) = survey_marks(&columns, lines);
        // A spreadsheet separates by semicolons where the comma is the decimal mark, but a region says more.
        let guess = if grid.origin == (Origin::Text { separator: b';' }) && !locale.is_regional() {
            Locale::PtBr
        } else {
            locale
        };
        let answered = answers.decimal().map(Decimal::Known);
        let decimal = answered.or(file).unwrap_or(Decimal::Guessed(guess));
        let is_padded = marks.iter().any(|marks| marks.pads_decimals);
        for (at, (column, marks)) in columns.iter_mut().zip(marks).enumerate() {
            let borrowed = if is_padded { decimal } else { marks.borrow_from(decimal) };
            column.decimal = answered.or(marks.verdict()).unwrap_or(borrowed);
            let Some(field) = column.field().or(column.asked_number()) else { continue };
            let cells = lines.iter().map(|line| line.cell(at));
            match field.input {
                Input::Choice { .. } => column.glossary = Glossary::new(field, cells, answers),
                Input::Number(_) => column.choose_scale(field, answers.unit(at), cells),
                _ => {}
            }
        }
        Self { kind, columns, decimal }
    }

    /// Whether the user must say what a column is: its meaning is in doubt, or it rivals the column in use.
    pub fn asks_about(&self, column: &Column) -> bool {
        let is_rival = |target, fit| fit == Fit::Sure && target != Target::Tag;
        column.suspicion != Suspicion::None
            || column.candidate.is_some_and(|(target, fit)| self.position(target).is_none() || is_rival(target, fit))
    }

    /// The column whose units are in this one.
    pub fn measured_by(&self, units: usize) -> Option<usize> {
        self.columns.iter().position(|column| column.units_in == Some(units))
    }

    pub fn position(&self, target: Target) -> Option<usize> {
        self.columns.iter().position(|column| column.target == Some(target))
    }
}

impl Column {
    pub fn field(&self) -> Option<&'static Field> {
        self.target?.field()
    }

    /// The numeric field that it may give, while it is left out.
    pub fn asked_number(&self) -> Option<&'static Field> {
        self.candidate?.0.field().filter(|field| field.range().is_some())
    }

    /// Whether its heading is the motor's speed, which is the part's only if the part is on the motor.
    pub fn is_motor_speed(&self) -> bool {
        self.heading.name == "motor speed"
    }

    /// The steel that a cell names, if the column holds yield strengths.
    pub fn steel(&self, cell: Cell<&str>) -> Option<Steel> {
        read_steel(cell, self.field()?.range()?, !self.heading.units.is_empty())
    }

    /// Whether a cell holds a number that reads two ways, with nothing to settle it.
    pub fn is_in_doubt(&self, cell: Cell<&str>, range: &Range) -> bool {
        read_amount(cell, range, self).map_or_else(|cause| cause.code() == "ambiguous-number", |it| it.other.is_some())
    }

    #[inline(never)]
    fn choose_scale<'a>(&mut self, field: &Field, answer: Option<&str>, cells: impl Iterator<Item = Cell<&'a str>>) {
        let Some(range) = field.range() else { return };
        self.second_unit = self.heading.units.get(1).and_then(|name| range.dimension.find_unit(name));
        self.scale = answer.and_then(|name| Scale::find(field, name));
        if self.scale.is_some() {
            return;
        }
        let named = self.heading.units.first().and_then(|name| Scale::find(field, name));
        let locale = self.decimal.locale();
        let largest = || cells.filter_map(|cell| bare_number(cell, locale)).reduce(f64::max);
        let base = Scale::of(range.dimension.base_unit());
        // A stall torque of 2.5 can only be a ratio; a time share of 0.5 under "%" is not.
        let may_be_ratio = named.is_none() || 100.0 * range.min > range.max;
        let inferred = match range.dimension {
            Dimension::Percent if may_be_ratio => {
                largest().filter(|most| *most > 0.0 && 100.0 * most <= range.max).map(|_| Scale::ratio())
            }
            Dimension::Length
                if self.heading.units.is_empty() && ["shaft_mm", "driven_shaft_mm"].contains(&field.key) =>
            {
                largest().filter(|most| *most > MOST_INCHES).map(|_| base)
            }
            Dimension::Number if named.is_some() => largest().filter(|most| *most <= 1.0).map(|_| base),
            _ => None,
        };
        self.scale_inferred = inferred.is_some() && inferred != named;
        self.scale = inferred.or(named).or((range.dimension.units().len() == 1).then_some(base));
    }
}

pub(super) fn bare_number(cell: Cell<&str>, locale: Locale) -> Option<f64> {
    match cell {
        Cell::Text(text) => Dimension::Number.read(text, Dimension::Number.base_unit(), locale).ok().map(|it| it.value),
        numeric => numeric.number().map(|(number, _)| number),
    }
}

/// The marks of each column of numbers, and what the file shows: those columns together, or else the unused ones.
#[inline(never)]
fn survey_marks(columns: &[Column], lines: &[Line]) -> (Vec<Marks>, Option<Decimal>) {
    let (mut own, mut unused) = (vec![Marks::default(); columns.len()], Marks::default());
    for (at, cell) in lines.iter().flat_map(|line| line.cells()) {
        let Some((text, column)) = cell.text().zip(columns.get(at)) else { continue };
        match column.target {
            Some(Target::Field(Field { input: Input::Number(_), .. }) | Target::Ratio) => own[at].observe(text),
            None => unused.observe_unknown(text),
            Some(_) => {}
        }
    }
    let file = own.iter().copied().fold(Marks::default(), Marks::with).verdict().or(unused.verdict());
    (own, file)
}
