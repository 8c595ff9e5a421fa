//! The user's columns as they were, then our corrections to them, then the results.

use super::{Cells, Mark, Page, plain};
use crate::duty::{Field, Value};
use crate::lists::List;
use crate::lists::columns::Target;
use crate::lists::conveyor;
use crate::lists::file::{Cell, Line, RESULT_PREFIX, correction};
use crate::lists::judgement::Judgement;
use crate::lists::summary::series_name;
use crate::select::{Status, Verdict};
use crate::text::lists::{export as text, rows, screen};
use crate::text::{Arg, outcome};
use crate::units::{Format, Locale, Unit};

impl List {
    pub(super) fn results_page(&self, format: Format) -> Page<'_> {
        let locale = format.locale;
        let is_corrected = |at: &usize| {
            self.answer_for(*at, locale).is_some() || self.lines().any(|line| self.meant(line, *at, locale).is_some())
        };
        let corrected: Vec<_> = self.own_columns().filter(is_corrected).collect();
        let own = self.own_columns().map(|at| self.mapping.columns[at].heading.text.clone());
        let own = own.chain(corrected.iter().map(|at| self.correction_heading(*at, locale)));
        let added = self.added_fields().map(|field| {
            let unit = field.range().map(|range| range.dimension.base_unit());
            format!("{RESULT_PREFIX}{} ({})", labelled(Target::Field(field), unit, locale), text::ASSUMED.get(locale))
        });
        // Naming the kind would settle it for the next reading.
        let status = if self.is_kind_in_doubt {
            screen::STATUS.into()
        } else {
            text::status_of(self.mapping.kind.form().title).into()
        };
        let results = [status, text::NOTES.into()].into_iter();
        let results = results.chain(conveyor::figure_headings(self.mapping.kind, format));
        let results = results.chain(self.series().iter().map(|table| series_name(table)));
        let results = results.chain(self.required_headings(format));
        let results = results.chain(self.seat_headings(format));
        let results = results.chain(self.audits().then(|| text::INSTALLED_LOAD.into()));
        let results = results.map(|name: Arg| [RESULT_PREFIX, &name.render(format)].concat());
        Page {
            name: text::LIST.get(locale),
            headings: own.chain(added).chain(results).collect(),
            rows: Box::new(self.lines().map(move |line| self.exported_row(line, &corrected, format))),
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
    fn own_columns(&self) -> impl Iterator<Item = usize> {
        let columns = self.mapping.columns.iter().enumerate();
        columns.filter(|(_, column)| column.target.is_some() || !column.heading.is_result()).map(|(at, _)| at)
    }

    /// The assumed fields that have no column yet.
    fn added_fields(&self) -> impl Iterator<Item = &'static Field> {
        self.assumed
            .iter()
            .map(|(field, _)| *field)
            .filter(|field| self.mapping.position(Target::Field(field)).is_none())
    }

    fn exported_row(&self, line: Line, corrected: &[usize], format: Format) -> Cells {
        let (judged, locale) = (self.judge(line), format.locale);
        let own = self.own_columns().map(|at| {
            let is_named = judged.entry.findings.iter().any(|finding| finding.column == Some(at));
            let mark = if is_named { Mark::Doubtful } else { Mark::Plain };
            (self.own_cell(line, at), if line.is_struck(at) { Mark::Struck } else { mark })
        });
        let corrections = corrected.iter().map(|&at| match self.meant(line, at, locale) {
            Some(meant) => (Cell::Text(correction(self.own_cell(line, at).borrowed(), &meant, locale)), Mark::Assumed),
            None => (Cell::Blank, Mark::Plain),
        });
        let added = self.added_fields().map(|field| {
            let value = self.assumed.iter().find(|(known, _)| *known == field && judged.entry.assumed.contains(known));
            value.map_or((Cell::Blank, Mark::Plain), |(_, value)| (value_cell(field, value, locale), Mark::Assumed))
        });
        own.chain(corrections).chain(added).chain(self.result_cells(&judged, format)).collect()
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
        let figures = conveyor::figure_values(self.mapping.kind, judged.figures, format);
        let load = (judged.percent_used().map_or(Cell::Blank, Cell::Number), Mark::Plain);
        let load = self.audits().then_some(load);
        [row_status, plain(notes.render(format))]
            .into_iter()
            .chain(figures.map(|value| (value.map_or(Cell::Blank, Cell::Number), Mark::Plain)))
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

/// A number is in its base unit.
pub(super) fn value_cell(field: &Field, value: &Value, locale: Locale) -> Cell<String> {
    match value {
        Value::Number(number) => Cell::Number(*number),
        Value::Flag(flag) => Cell::Text(if *flag { outcome::YES } else { outcome::NO }.get(locale).to_owned()),
        _ => field.shown(value).map_or(Cell::Blank, |shown| Cell::Text(shown.render(locale.into()))),
    }
}
