//! The results: the rows that pass the filters, their problems, or the count by size.

use super::{Control, option};
use crate::duty::backstop::MOTORS;
use crate::duty::{Duty, Input, Value, excerpt};
use crate::lists::List;
use crate::lists::columns::{Target, case_table, fields_of};
use crate::lists::file::{Line, column_name};
use crate::lists::judgement::{Judgement, Standing};
use crate::lists::summary::{SeriesCount, SizeCount, series_name};
use crate::project::Link;
use crate::select::Status;
use crate::text::lists::{export, rows, screen as text};
use crate::text::{Arg, Text, fold, problem};
use crate::units::{Dimension, Format, Locale};
use serde::Serialize;

const PROBLEMS_SHOWN: usize = 300;
const VALUES_SHOWN: usize = 5;
const ATTENTION: &str = "attention";

/// What the user has chosen to look at, and the rows and series that come to.
#[derive(Default)]
pub struct View {
    tab: String,
    status: String,
    series: String,
    search: String,
    /// As indexes of machines.
    pub rows: Vec<usize>,
    columns: Vec<SeriesCount>,
}

#[derive(Serialize)]
pub struct Results {
    tabs: Control,
    filters: Vec<Control>,
    headings: Vec<Cell>,
    /// How many rows there are to ask for in windows; zero if `rows` holds them all.
    total: usize,
    rows: Vec<Vec<Cell>>,
    caption: String,
}

#[derive(Default, Serialize)]
pub struct Cell {
    text: String,
    /// A second line.
    small: String,
    /// Makes the text a badge.
    tone: &'static str,
    link: String,
    /// For the stylesheet.
    role: &'static str,
}

impl View {
    /// False if `name` is not one of its settings.
    pub fn set(&mut self, name: &str, value: &str) -> bool {
        let setting = match name {
            "tab" => &mut self.tab,
            "status" => &mut self.status,
            "series" => &mut self.series,
            "search" => &mut self.search,
            _ => return false,
        };
        value.clone_into(setting);
        true
    }

    /// Applies the filters to a list whose selection is done.
    pub fn results(&mut self, list: &List, format: Format) -> Results {
        let summary = list.summary();
        if summary.iter().all(|series| series.table.id() != self.series) {
            self.series.clear();
        }
        let every = summary.iter().map(|series| option(series.table.id(), series_name(series.table)));
        let series = Control::new("series", export::SERIES, &self.series, format)
            .offering([option("", text::ALL_SERIES)].into_iter().chain(every), format);
        self.columns =
            summary.into_iter().filter(|it| self.series.is_empty() || it.table.id() == self.series).collect();
        self.rows = self.matching(list);
        let search = Control::new("search", text::FIND, &self.search, format);
        let tabs = [option("", text::ROWS), option("problems", text::PROBLEMS), option("summary", export::SUMMARY)];
        let blank = Results {
            tabs: Control::new("tab", text::RESULTS, &self.tab, format).offering(tabs, format),
            filters: vec![self.status_filter(list, format), series, search],
            headings: Vec::new(),
            total: 0,
            rows: Vec::new(),
            caption: text::rows_shown(self.rows.len(), list.len()).render(format),
        };
        match self.tab.as_str() {
            "problems" => self.problems(list, blank, format),
            "summary" => self.summary(list, blank, format),
            _ => Results { headings: self.headings(list, format), total: self.rows.len(), ..blank },
        }
    }

    fn matching(&self, list: &List) -> Vec<usize> {
        let (wanted, tags) = (fold(self.search.trim()), list.mapping.position(Target::Tag));
        let is_found = |line: Line| {
            line.number().to_string() == wanted
                || tags.is_some_and(|at| fold(&line.cell(at).shown(Locale::En)).contains(&wanted))
        };
        let digests = list.digests.iter().enumerate().filter(|(_, digest)| admits(&self.status, digest.standing));
        digests
            .map(|(index, _)| index)
            .filter(|index| wanted.is_empty() || list.line(*index).is_some_and(is_found))
            .collect()
    }

    fn status_filter(&self, list: &List, format: Format) -> Control {
        let named = Standing::ALL.map(|standing| (standing.id(), standing.label()));
        let filters = [("", text::ALL_ROWS), (ATTENTION, text::NEEDS_ATTENTION)].into_iter().chain(named);
        let options = filters.filter_map(|(id, label)| {
            let count = list.digests.iter().filter(|digest| admits(id, digest.standing)).count();
            (count > 0 || ["", ATTENTION, &self.status].contains(&id)).then(|| option(id, text::counted(label, count)))
        });
        Control::new("status", text::STATUS, &self.status, format).offering(options, format)
    }

    fn headings(&self, list: &List, format: Format) -> Vec<Cell> {
        let audit = list.mapping.position(Target::Installed).map(|_| cell(rows::INSTALLED_PART, "part", format));
        let series = self.columns.iter().map(|series| cell(series_name(series.table), "part", format));
        let fixed = [(rows::TAG, "tag"), (text::STATUS, "status"), (text::DUTY, "duty")];
        fixed.map(|(label, role)| cell(label, role, format)).into_iter().chain(audit).chain(series).collect()
    }

    /// Up to `count` of the rows that pass the filters.
    pub fn window(&self, list: &List, first: usize, count: usize, format: Format) -> Vec<Vec<Cell>> {
        let lines = self.rows.iter().skip(first).take(count).filter_map(|index| list.line(*index));
        lines.map(|line| self.row(list, line, format)).collect()
    }

    fn row(&self, list: &List, line: Line, format: Format) -> Vec<Cell> {
        let judged = list.judge(line);
        let picks = || self.columns.iter().filter_map(|series| Some((series.table, *judged.picks.get(series.place)?)));
        let leading = picks().min_by_key(|(_, pick)| pick.status).and_then(|(table, pick)| pick.part(table));
        let status = Cell {
            tone: judged.standing.verdict().id(),
            small: leading.map(|part| [part.table.vendor, part.name()].join(" ")).unwrap_or_default(),
            ..cell(judged.standing.label(), "status", format)
        };
        let notes = Arg::Sentences(judged.sentences().into_iter().map(Arg::from).collect()).render(format);
        let duty = Cell {
            small: notes,
            ..cell(judged.entry.duty.as_ref().map(|duty| brief(duty, format)).unwrap_or_default(), "duty", format)
        };
        let audit = list.mapping.position(Target::Installed).map(|at| match (&judged.audit, &judged.entry.duty) {
            (Some(audit), Some(duty)) => Cell {
                tone: audit.verdict.id(),
                link: Link::to_duty(duty).with("part", audit.part.name()).fragment(),
                small: audit
                    .usage
                    .map(|it| text::of_limit(Dimension::Percent.of((100.0 * it).ceil())).render(format))
                    .unwrap_or_default(),
                ..cell(audit.part.name(), "part", format)
            },
            _ => cell(excerpt(&line.cell(at).shown(format.locale)), "part", format),
        });
        let parts = self.columns.iter().map(|series| {
            let pick = judged.picks.get(series.place);
            let small = match pick.map(|pick| pick.status) {
                Some(Status::Consult) => rows::CONSULT,
                Some(Status::NeedsInput) => rows::NEEDS_INPUT,
                _ => Text::EMPTY,
            };
            let name = pick.and_then(|pick| pick.part(series.table)).map_or("–", |part| part.name());
            Cell { small: small.get(format.locale).to_owned(), ..cell(name, "part", format) }
        });
        [tag(line, &judged, format), status, duty].into_iter().chain(audit).chain(parts).collect()
    }

    fn problems(&self, list: &List, blank: Results, format: Format) -> Results {
        let troubled = self.rows.iter().filter(|index| list.digests[**index].standing != Standing::Selected);
        let found = troubled.filter_map(|index| list.line(*index)).flat_map(|line| {
            let judged = list.judge(line);
            let findings = judged.entry.findings.iter().map(|finding| {
                let cause = finding.cause.clone();
                (
                    finding.column,
                    finding.target.map_or(cause.clone(), |target| problem::in_field(target.label(), cause)),
                )
            });
            let row = |(column, message): (Option<usize>, _)| {
                let place = column.map_or(String::new(), |column| column_name(column) + &line.number().to_string());
                vec![tag(line, &judged, format), cell(place, "", format), cell(message, "prose", format)]
            };
            findings.chain(judged.notes.iter().map(|note| (None, note.clone()))).map(row).collect::<Vec<_>>()
        });
        let mut rows: Vec<_> = found.take(PROBLEMS_SHOWN + 1).collect();
        let caption = match rows.len() {
            0 => text::NO_PROBLEMS.into(),
            count if count > PROBLEMS_SHOWN => Arg::from(text::first_problems(PROBLEMS_SHOWN)),
            count => text::counted(text::PROBLEMS, count).into(),
        };
        rows.truncate(PROBLEMS_SHOWN);
        let headings = [rows::TAG, text::CELL, text::PROBLEM].map(|label| cell(label, "", format)).into();
        Results { headings, rows, caption: caption.render(format), ..blank }
    }

    /// Of the whole list, so only the series filter applies.
    fn summary(&self, list: &List, blank: Results, format: Format) -> Results {
        let row = |series: &SeriesCount| {
            let sizes = |count: fn(&SizeCount) -> usize| {
                let counted = series.sizes.iter().filter(|size| count(size) > 0);
                let named = |size| format!("{}\u{a0}×\u{a0}{}", format.number(count(size) as f64), unbroken(size));
                cell(counted.map(named).collect::<Vec<_>>().join(" · "), "prose", format)
            };
            let (selected, provisional) = series.totals();
            let small = text::rows_shown(selected + provisional, list.len()).render(format);
            vec![
                Cell { small, ..cell(series_name(series.table), "name", format) },
                sizes(|it| it.selected),
                sizes(|it| it.provisional),
            ]
        };
        Results {
            filters: blank.filters.into_iter().filter(|filter| filter.name == "series").collect(),
            headings: [export::SERIES, rows::SELECTED, rows::CONSULT].map(|label| cell(label, "", format)).into(),
            rows: self.columns.iter().map(row).collect(),
            caption: export::ALTERNATIVES.get(format.locale).to_owned(),
            ..blank
        }
    }
}

/// A part's name that no line break splits.
fn unbroken(size: &SizeCount) -> String {
    size.part.name().replace(' ', "\u{a0}").replace('-', "-\u{2060}")
}

fn admits(filter: &str, standing: Standing) -> bool {
    filter.is_empty() || filter == standing.id() || (filter == ATTENTION && standing != Standing::Selected)
}

fn cell(words: impl Into<Arg>, role: &'static str, format: Format) -> Cell {
    Cell { text: words.into().render(format), role, ..Cell::default() }
}

/// It opens the calculator, if the row has a duty.
fn tag(line: Line, judged: &Judgement, format: Format) -> Cell {
    let row = text::row_number(line.number().to_string()).render(format);
    let (text, small) =
        if judged.entry.tag.is_empty() { (row, String::new()) } else { (excerpt(&judged.entry.tag), row) };
    Cell { text, small, link: judged.entry.duty.as_ref().map(Duty::link).unwrap_or_default(), role: "tag", tone: "" }
}

/// The main values, such as "2 × 250 kW · 48.5 rpm · 240 mm · Belt conveyor".
fn brief(duty: &Duty, format: Format) -> String {
    let case = case_table(duty.kind()).and_then(|(table, _)| duty.record().rows(table).first());
    let motors = duty.record().number(&MOTORS).filter(|count| *count > 1.0);
    let mut fields = fields_of(duty.kind());
    // A number with no unit, or a yes, means nothing without its label.
    fields.retain(|field| match field.input {
        Input::Number(range) => range.dimension != Dimension::Number,
        _ => ["machine", "application"].contains(&field.key),
    });
    let stated =
        fields.into_iter().filter_map(|field| Some((field, duty.record().get(field).or_else(|| case?.get(field))?)));
    let mut stated: Vec<_> = stated.take(VALUES_SHOWN).collect();
    stated.sort_by_key(|(_, value)| !matches!(value, Value::Number(_)));
    let shown = stated.into_iter().filter_map(|(field, value)| {
        let times = motors.filter(|_| field.key == "power_kw").map_or(String::new(), |count| format!("{count} × "));
        Some(times + &field.shown(value)?.render(format))
    });
    shown.collect::<Vec<_>>().join(" · ")
}
