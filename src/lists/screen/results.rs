//! The results: the rows that pass the filters, their problems, or the count by size.

use super::option;
use super::rows::{cell, tag};
use crate::catalog::Row;
use crate::list_messages::{Cell, Control, Results};
use crate::lists::List;
use crate::lists::columns::Target;
use crate::lists::file::{Line, column_name};
use crate::lists::judgement::Judgement;
use crate::lists::row_status::RowStatus;
use crate::lists::summary::{SeriesCount, SizeCount, series_name};
use crate::select::Status;
use crate::text::lists::{export, rows, screen as text};
use crate::text::{Arg, document::followed_by, fold, problem};
use crate::units::{Format, Locale};

const PROBLEMS_SHOWN: usize = 300;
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
    pub(super) columns: Vec<SeriesCount>,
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
        let shown = text::rows_shown(self.rows.len(), list.len());
        let troubled = self.rows.iter().filter(|index| admits(ATTENTION, list.digests[**index].row_status)).count();
        let blank = Results {
            tabs: Control::new("tab", text::RESULTS, &self.tab, format).offering(tabs, format),
            filters: vec![self.status_filter(list, format), series, search],
            headings: Vec::new(),
            total: 0,
            selections: Vec::new(),
            saving: String::new(),
            rows: Vec::new(),
            caption: shown.render(format),
            announcement: followed_by(shown.into(), text::counted(text::NEEDS_ATTENTION, troubled).into())
                .render(format),
        };
        match self.tab.as_str() {
            "problems" => self.problems(list, blank, format),
            "summary" => self.summary(list, blank, format),
            _ => {
                let (selections, saving) = self.savable(list);
                let (headings, total) = (self.headings(list, format), self.rows.len());
                Results { headings, total, selections, saving: saving.render(format), ..blank }
            }
        }
    }

    /// The leading pick and its status, or those of the one series that is shown.
    pub(super) fn leading(&self, list: &List, judged: &Judgement) -> Option<(Row, Status)> {
        let place = if self.series.is_empty() { judged.leading? } else { self.columns.first()?.place };
        let pick = judged.picks.get(place)?;
        Some((pick.part(list.series()[place])?, pick.status))
    }

    fn matching(&self, list: &List) -> Vec<usize> {
        let (wanted, tags) = (fold(self.search.trim()), list.mapping.position(Target::Tag));
        let is_found = |line: Line| {
            line.number().to_string() == wanted
                || tags.is_some_and(|at| fold(&line.cell(at).shown(Locale::En)).contains(&wanted))
        };
        let digests = list.digests.iter().enumerate().filter(|(_, digest)| admits(&self.status, digest.row_status));
        digests
            .map(|(index, _)| index)
            .filter(|index| wanted.is_empty() || list.line(*index).is_some_and(is_found))
            .collect()
    }

    fn status_filter(&self, list: &List, format: Format) -> Control {
        let named = RowStatus::ALL.map(|row_status| (row_status.id(), row_status.label()));
        let filters = [("", text::ALL_ROWS), (ATTENTION, text::NEEDS_ATTENTION)].into_iter().chain(named);
        let options = filters.filter_map(|(id, label)| {
            let count = list.digests.iter().filter(|digest| admits(id, digest.row_status)).count();
            (count > 0 || ["", ATTENTION, &self.status].contains(&id)).then(|| option(id, text::counted(label, count)))
        });
        Control::new("status", text::STATUS, &self.status, format).offering(options, format)
    }

    fn problems(&self, list: &List, blank: Results, format: Format) -> Results {
        let troubled = self.rows.iter().filter(|index| list.digests[**index].row_status != RowStatus::Selected);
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
            let (selected, provisional) = series.rows;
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

fn admits(filter: &str, row_status: RowStatus) -> bool {
    filter.is_empty() || filter == row_status.id() || (filter == ATTENTION && row_status != RowStatus::Selected)
}
