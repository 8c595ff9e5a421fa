//! A column of units, which gives each row of another column its own.

use super::assignment::sample;
use super::{Column, Heading, Target};
use crate::duty::Range;
use crate::lists::answers::Answers;
use crate::lists::file::{Cell, Line};
use crate::lists::values::{Amount, is_missing, names_unit, read_amount};
use crate::text::Message;
use crate::units::{Dimension, Locale};

/// Finds them by their cells, since "Power unit" may head either a power or its units.
pub(super) fn find(columns: &mut [Column], lines: &[Line], answers: &Answers) -> Vec<usize> {
    let holds_units = |&at: &usize| {
        let (Column { heading, candidate, .. }, mut cells) = (&columns[at], sample(lines, at).peekable());
        let is_free = candidate.is_none_or(|(target, _)| dimension(target).is_some()) && answers.target(at).is_none();
        let is_unit = |cell| Cell::text(cell).is_some_and(|text| Heading::is_unit(&format!("({text})")));
        let is_named = is_named(heading);
        // Under any other heading, a few cells of "N" or "M" are no units.
        let is_enough = |units: usize, all: usize| if is_named { units > 0 } else { 2 * units > all };
        is_free && !heading.is_set_aside() && cells.peek().is_some() && {
            let (units, all) = cells.fold((0, 0), |(units, all), cell| (units + usize::from(is_unit(cell)), all + 1));
            is_enough(units, all)
        }
    };
    let found: Vec<_> = (0..columns.len()).filter(holds_units).collect();
    found.iter().for_each(|at| columns[*at].candidate = None);
    found
}

/// Gives each to the column of numbers on its left, or else to the nearest that takes its units.
pub(super) fn attach(columns: &mut [Column], found: &[usize], lines: &[Line]) {
    for &units in found {
        let measure = |at: usize| {
            let Column { target, candidate, units_in, .. } = &columns[at];
            dimension(target.or(candidate.map(|(target, _)| target))?).filter(|_| units_in.is_none())
        };
        let takes = |at: &usize| {
            let is_its = |cell: Cell<&str>, it: Dimension| cell.text().is_some_and(|name| it.find_unit(name).is_some());
            measure(*at).is_some_and(|it| sample(lines, units).any(|cell| is_its(cell, it)))
        };
        let lacks_unit = |at: &usize| columns[*at].heading.units.is_empty();
        let is_numeric = |cell: Cell<&str>| cell.shown(Locale::En).starts_with(|c: char| c.is_ascii_digit());
        // They may be those of a quantity that is not used, such as the belt's width.
        let is_bare = |at: &usize| lacks_unit(at) && sample(lines, *at).any(is_numeric);
        let left = units.checked_sub(1);
        let is_theirs =
            |at: &usize| takes(at) || (is_named(&columns[units].heading) && lacks_unit(at) && measure(*at).is_some());
        let named = || {
            let is_its_name = |at: &usize| {
                columns[units]
                    .heading
                    .name
                    .split(' ')
                    .any(|word| word != "unit" && columns[*at].heading.name.split(' ').any(|own| own == word))
            };
            (0..columns.len()).filter(takes).find(is_its_name)
        };
        let nearest = || {
            let others =
                (0..columns.len()).filter(lacks_unit).filter(takes).filter(|_| !left.is_some_and(|it| is_bare(&it)));
            others.min_by_key(|at| at.abs_diff(units))
        };
        if let Some(numbers) = named().or(left.filter(is_theirs)).or_else(nearest) {
            columns[numbers].units_in = Some(units);
        }
    }
}

fn is_named(heading: &Heading) -> bool {
    heading.name.split(' ').any(|word| word == "unit") || heading.name == "m u"
}

fn dimension(target: Target) -> Option<Dimension> {
    Some(target.field()?.range()?.dimension).filter(|dimension| *dimension != Dimension::Number)
}

impl Column {
    /// A cell of this column with its row's unit, as if that had been typed in it. None if there is nothing to add.
    pub fn with_row_unit(&self, cell: Cell<&str>, line: Line) -> Option<Cell<String>> {
        let unit = Some(line.cell(self.units_in?)).filter(|unit| !is_missing(*unit))?.shown(Locale::En);
        match cell {
            Cell::Number(number) => Some(Cell::number_with(number, &unit)),
            Cell::Text(typed) if !is_missing(cell) && !names_unit(typed) => Some(Cell::Text([typed, &unit].join(" "))),
            _ => None,
        }
    }

    /// The number in a row of this column, which is at `at`.
    pub fn amount(&self, line: Line, at: usize, range: &Range) -> Result<Amount, Message> {
        let cell = line.cell(at);
        read_amount(self.with_row_unit(cell, line).as_ref().map_or(cell, Cell::borrowed), range, self)
    }
}
