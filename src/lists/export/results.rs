//! The user's columns, then the results.
//!
//! The columns that were read are written as they were understood, so the user's answers travel in the file itself
//! and a value edited there is the one that counts next time.

use super::{Cells, Mark, Page, plain, unambiguous};
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::{Field, Input, Value};
use crate::lists::List;
use crate::lists::columns::{Column, Fit, Heading, RESULT_PREFIX, Scale, Target, recognise};
use crate::lists::file::{Cell, Line, Origin};
use crate::lists::judgement::Judgement;
use crate::lists::summary::series_name;
use crate::lists::values::{Amount, Meaning, is_missing, read_amount, read_steel};
use crate::select::{Status, Verdict};
use crate::text::lists::{export as text, rows};
use crate::text::{Arg, outcome};
use crate::units::{Dimension, Format, Locale, Unit, plain_number};

impl List {
    pub(super) fn results_page(&self, format: Format) -> Page<'_> {
        let locale = format.locale;
        let own = self.own_columns().map(|(at, column)| self.heading(at, column, locale));
        let added = self.added_fields().map(|field| {
            let unit = field.range().map(|range| range.dimension.base_unit());
            format!("{} ({})", labelled(Target::Field(field), unit, locale), text::ASSUMED.get(locale))
        });
        let results = [text::status_of(self.mapping.kind.form().title).into(), text::NOTES.into()].into_iter();
        let results = results.chain(self.series().iter().map(|table| series_name(table)));
        let results = results.chain(self.required_headings(format));
        let results = results.chain(self.seat_headings(format));
        let results = results.chain(self.audits().then(|| text::INSTALLED_LOAD.into()));
        let results = results.map(|name: Arg| [RESULT_PREFIX, &name.render(format)].concat());
        Page {
            name: text::LIST.get(locale),
            headings: own.chain(added).chain(results).collect(),
            rows: Box::new(self.lines().map(move |line| self.exported_row(line, format))),
        }
    }

    pub(super) fn summary_page(&self, format: Format) -> Page<'_> {
        let count = |count: usize| (Cell::Number(count as f64), Mark::Plain);
        let sizes = self.summary().into_iter().flat_map(move |series| {
            let name = series_name(series.table).render(format);
            let sizes = series.sizes.into_iter();
            sizes.map(move |size| {
                vec![plain(&name), plain(size.part.name()), count(size.selected), count(size.provisional)]
            })
        });
        let footer = [
            vec![],
            vec![plain(text::ALTERNATIVES.get(format.locale))],
            vec![plain(text::PRELIMINARY.get(format.locale))],
        ];
        let headings = [text::SERIES, text::SIZE, rows::SELECTED, rows::CONSULT];
        Page {
            name: text::SUMMARY.get(format.locale),
            headings: headings.map(|heading| heading.get(format.locale).to_owned()).into(),
            rows: Box::new(sizes.chain(footer)),
        }
    }

    /// Without the results of an earlier export.
    fn own_columns(&self) -> impl Iterator<Item = (usize, &Column)> {
        self.mapping
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| column.target.is_some() || !column.heading.is_result())
    }

    /// The assumed fields that have no column yet.
    fn added_fields(&self) -> impl Iterator<Item = &'static Field> {
        self.assumed
            .iter()
            .map(|(field, _)| *field)
            .filter(|field| self.mapping.position(Target::Field(field)).is_none())
    }

    /// The user's own heading, unless it would be understood differently next time.
    fn heading(&self, at: usize, column: &Column, locale: Locale) -> String {
        let Heading { text: own, units, .. } = &column.heading;
        let understood = recognise(&column.heading, self.mapping.kind);
        let Some(target) = column.target else {
            // An open question stays open.
            let is_marked =
                !self.mapping.asks_about(column) && (understood.is_some() || self.answers.target(at).is_some());
            return if is_marked { format!("{own} ({})", text::UNUSED.get(locale)) } else { own.clone() };
        };
        let may_be_asked = match target {
            Target::Quantity => self.answers.target(at).is_some(),
            _ => target == Target::Field(&SERVICE_FACTOR) && column.heading.may_be_the_motors_factor(self.mapping.kind),
        };
        let understood = understood.filter(|(_, fit)| *fit != Fit::Doubtful && !may_be_asked);
        let unit = column.scale.map(|scale| scale.unit);
        let named = column.field().and_then(|field| match units.first() {
            Some(name) => Scale::find(field, name),
            None => column.scale.filter(|_| Scale::all(field).len() == 1),
        });
        let is_clear = understood.is_some_and(|(known, _)| known == target) && named == unit.map(Scale::of);
        if is_clear { own.clone() } else { labelled(target, unit, locale) }
    }

    fn exported_row(&self, line: Line, format: Format) -> Cells {
        let judged = self.judge(line);
        let assumed = |field: &Field, unit: Option<&Unit>| {
            let (_, value) =
                self.assumed.iter().find(|(known, _)| *known == field && judged.entry.assumed.contains(known))?;
            Some((value_cell(field, value, unit, format.locale), Mark::Assumed))
        };
        let own = self.own_columns().map(|(at, column)| {
            let filled = column.field().and_then(|field| assumed(field, column.scale.map(|scale| scale.unit)));
            let is_named = judged.entry.findings.iter().any(|finding| finding.column == Some(at));
            let cell = || self.understood(line, at, column, format.locale);
            filled.unwrap_or_else(|| (cell(), if is_named { Mark::Doubtful } else { Mark::Plain }))
        });
        let added = self.added_fields().map(|field| {
            assumed(field, field.range().map(|range| range.dimension.base_unit())).unwrap_or((Cell::Blank, Mark::Plain))
        });
        own.chain(added).chain(self.result_cells(&judged, format)).collect()
    }

    fn understood(&self, line: Line, at: usize, column: &Column, locale: Locale) -> Cell<String> {
        let cell = line.cell(at);
        let as_it_was = || cell.map(str::to_owned);
        let Some(field) = column.field().filter(|_| !is_missing(cell)) else {
            return self.number_in_text(cell).filter(|_| column.target.is_none()).map_or_else(as_it_was, Cell::Number);
        };
        // Among tidy numbers these would look readable next time, and be misread without a word.
        let queried = || Cell::Text(cell.shown(locale) + " (?)");
        match (&field.input, column.glossary.meaning(cell)) {
            (Input::Number(_), _) if self.overflow(line).is_some() => queried(),
            (Input::Number(_), _) if let Some(steel) = column.steel(cell) => {
                if steel.is_guess {
                    as_it_was()
                } else {
                    Cell::Text(steel.name.get(locale).to_owned())
                }
            }
            (Input::Number(range), _) => match read_amount(cell, range, column) {
                Ok(amount) => {
                    // A strength of 1045 MPa keeps its unit, or it would be read as the grade.
                    let is_grade = read_steel(Cell::Number(amount.stated(range.dimension)), range, true).is_some();
                    let unit = column.scale.map(|scale| scale.unit).filter(|_| !is_grade);
                    amount_cell(amount, range.dimension, unit, locale)
                }
                Err(_) if column.is_in_doubt(cell, range) => queried(),
                Err(_) => as_it_was(),
            },
            (_, Meaning::Answered(choice)) => Cell::Text(choice.label.get(locale).to_owned()),
            _ => as_it_was(),
        }
    }

    /// A field of a text file that is a number, and loses nothing by becoming one: `007` and `1.10` stay text.
    fn number_in_text(&self, cell: Cell<&str>) -> Option<f64> {
        let typed = cell.text().filter(|_| matches!(self.grid().origin, Origin::Text { .. }))?;
        let (number, locale) = (Dimension::Number, self.mapping.decimal.locale());
        let reading = number.read(typed, number.base_unit(), locale).ok()?;
        (typed.len() <= 11 && plain_number(reading.value, 15, locale) == typed).then_some(reading.value)
    }

    fn result_cells(&self, judged: &Judgement, format: Format) -> Cells {
        let mark = match judged.row_status.verdict() {
            Verdict::Pass => Mark::Good,
            Verdict::Unchecked | Verdict::Consult => Mark::Doubtful,
            Verdict::Fail => Mark::Bad,
        };
        let notes = Arg::Sentences(judged.sentences().into_iter().map(Arg::from).collect());
        let picks = self.series().iter().enumerate().map(|(at, table)| {
            match judged.picks.get(at).map(|pick| (pick.status, pick.part(table))) {
                Some((Status::Selected, Some(part))) => plain(part.name()),
                Some((_, Some(part))) => (Cell::Text(text::provisional(part.name()).render(format)), Mark::Doubtful),
                Some((Status::NeedsInput, _)) => plain(rows::NEEDS_INPUT.get(format.locale)),
                _ => (Cell::Blank, Mark::Plain),
            }
        });
        let row_status = (Cell::Text(judged.row_status.label().get(format.locale).to_owned()), mark);
        let load = (judged.percent_used().map_or(Cell::Blank, Cell::Number), Mark::Plain);
        let load = self.audits().then_some(load);
        [row_status, plain(notes.render(format))]
            .into_iter()
            .chain(picks)
            .chain(self.required_cells(judged, format))
            .chain(self.seat_cells(judged, format))
            .chain(load)
            .collect()
    }
}

/// Such as "Motor power (kW)".
pub(super) fn labelled(target: Target, unit: Option<&Unit>, locale: Locale) -> String {
    let label = target.label().get(locale);
    match unit.map_or("", Unit::symbol) {
        "" => label.to_owned(),
        symbol => format!("{label} ({symbol})"),
    }
}

/// `unit` is that of the column's heading.
pub(super) fn value_cell(field: &Field, value: &Value, unit: Option<&Unit>, locale: Locale) -> Cell<String> {
    match (value, field.range()) {
        (Value::Number(value), Some(range)) => {
            let amount = Amount { value: *value, unit: range.dimension.base_unit(), times: None, other: None };
            amount_cell(amount, range.dimension, unit, locale)
        }
        (Value::Flag(flag), _) => Cell::Text(if *flag { outcome::YES } else { outcome::NO }.get(locale).to_owned()),
        _ => field.shown(value).map_or(Cell::Blank, |shown| Cell::Text(shown.render(locale.into()))),
    }
}

/// A number, unless it has a unit of its own or counts motors: converting it would lose digits and the user's figure.
fn amount_cell(amount: Amount, dimension: Dimension, unit: Option<&Unit>, locale: Locale) -> Cell<String> {
    let stated = amount.stated(dimension);
    if amount.times.is_none() && amount.other.is_none() && unit == Some(amount.unit) {
        return Cell::Number(stated);
    }
    let times = amount.times.map_or(String::new(), |times| format!("{times} x "));
    let written = |number| [&unambiguous(number, locale), amount.unit.symbol()].join(" ").trim_end().to_owned();
    // A guess stays a guess when the file is read again.
    let other = amount.other.map(|value| format!(" ({}?)", written(Amount { value, ..amount }.stated(dimension))));
    Cell::Text([times, written(stated), other.unwrap_or_default()].concat())
}
