//! A list as `selectList` gives it, and the options that it takes.

use super::List;
use super::answers::{self, ASSUME, COLUMN, UNIT, WORD};
use super::columns::{Scale, Target, case_table, fields_of, kinds};
use super::entry::Finding;
use super::file::{Line, column_name};
use crate::api::{SeatReport, seat_report};
use crate::catalog::Row;
use crate::duty::{Duty, Json, Problem, excerpt, path};
use crate::select::{Status, Verdict};
use crate::text::{Message, lists::notices, lists::rows, problem};
use crate::units::{Format, Locale, UnitSystem};
use serde::Serialize;

#[derive(Serialize)]
pub struct RowReport {
    row: u32,
    tag: String,
    status: &'static str,
    duty: Option<Duty>,
    leading: Option<&'static str>,
    /// A [`letter`] for each series. Spelling these out in every row would triple the text that crosses to JavaScript.
    picks: String,
    statuses: String,
    installed: Option<InstalledReport>,
    seats: Vec<SeatReport>,
    seats_series: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    figures: Option<crate::ConveyorFigures>,
    assumed: Vec<&'static str>,
    problems: Vec<FindingReport>,
    notes: Vec<FindingReport>,
}

/// For each series, what the letters of a row's `picks` and `statuses` stand for.
#[derive(Serialize)]
pub struct Legend {
    picks: Vec<Vec<&'static str>>,
    statuses: Vec<[Status; 4]>,
}

const STATUSES: [Status; 4] = [Status::Selected, Status::Consult, Status::None, Status::NeedsInput];

/// `A` for the first entry in a legend, and so on; `-` for none.
fn letter(place: Option<usize>) -> char {
    place.and_then(|place| char::from_u32(u32::from('A') + place as u32)).unwrap_or('-')
}

#[derive(Serialize)]
struct InstalledReport {
    part: String,
    series: &'static str,
    verdict: Verdict,
    usage: Option<f64>,
}

#[derive(Serialize)]
struct FindingReport {
    field: String,
    column: Option<String>,
    code: String,
    message: String,
}

/// Everything but the rows.
#[derive(Serialize)]
pub struct ListReport {
    kind: &'static str,
    series: Vec<&'static str>,
    sheet: String,
    sheets: Vec<String>,
    columns: Vec<ColumnReport>,
    warnings: Vec<FindingReport>,
}

#[derive(Serialize)]
struct ColumnReport {
    column: String,
    heading: String,
    field: Option<&'static str>,
    unit: Option<&'static str>,
}

impl List {
    pub(super) fn report(&self, format: Format) -> ListReport {
        let columns = self.mapping.columns.iter().enumerate().map(|(at, column)| ColumnReport {
            column: column_name(at),
            heading: column.heading.text.clone(),
            field: column.target.map(Target::key),
            unit: column.target.and(column.scale).map(Scale::symbol),
        });
        let warning = |column: Option<usize>, message: Message| {
            let target = column.and_then(|at| self.mapping.columns.get(at)?.target);
            self.worded(column, target, &message, &message, format)
        };
        ListReport {
            kind: self.mapping.kind.id(),
            series: self.series().iter().map(|table| table.id()).collect(),
            sheet: self.sheets[self.sheet].name.clone(),
            sheets: self.sheets.iter().map(|sheet| sheet.name.clone()).collect(),
            columns: columns.collect(),
            warnings: self.notices().into_iter().map(|notice| warning(notice.column, notice.message)).collect(),
        }
    }

    pub(super) fn legend(&self) -> Legend {
        let picks = self.series().iter().map(|table| table.rows().map(Row::name).collect()).collect();
        Legend { picks, statuses: vec![STATUSES; self.series().len()] }
    }

    pub(super) fn row_report(&self, line: Line, format: Format) -> RowReport {
        let judged = self.judge(line);
        let series = || self.series().iter().enumerate().map(|(at, table)| (*table, judged.picks.get(at)));
        let problem = |finding: &Finding| {
            let sentence = rows::in_list_row(line.number().to_string(), finding.sentence());
            self.worded(finding.column, finding.target, &finding.cause, &sentence, format)
        };
        RowReport {
            row: line.number(),
            status: judged.row_status.id(),
            leading: judged.leading.map(|place| self.series()[place].id()),
            picks: series().map(|(table, pick)| letter(pick.and_then(|pick| Some(pick.part(table)?.index)))).collect(),
            statuses: series()
                .map(|(_, pick)| letter(pick.and_then(|pick| STATUSES.iter().position(|it| *it == pick.status))))
                .collect(),
            installed: judged.audit.map(|audit| InstalledReport {
                part: audit.name.render(format),
                series: audit.part.table.id(),
                verdict: audit.verdict,
                usage: audit.usage,
            }),
            seats: judged.seats.iter().map(seat_report).collect(),
            seats_series: judged.seats_series.map(|table| table.id()),
            figures: judged.figures.map(crate::ConveyorFigures::new),
            assumed: judged.entry.assumed.iter().map(|field| field.key).collect(),
            problems: judged.entry.findings.iter().map(problem).collect(),
            notes: judged.notes.iter().map(|note| self.worded(None, None, note, note, format)).collect(),
            tag: judged.entry.tag,
            duty: judged.entry.duty,
        }
    }

    #[inline(never)]
    fn worded(
        &self,
        column: Option<usize>,
        target: Option<Target>,
        cause: &Message,
        sentence: &Message,
        format: Format,
    ) -> FindingReport {
        let in_case = |target: Target| {
            case_table(self.mapping.kind).filter(|(_, fields)| target.field().is_some_and(|it| fields.contains(&it)))
        };
        let field = target.map(|target| path(target.key(), in_case(target).map(|(table, _)| (table, 0))));
        FindingReport {
            field: field.unwrap_or_default(),
            column: column.map(column_name),
            code: cause.code(),
            message: sentence.render(format),
        }
    }

    /// Applies the options of `selectList` other than `locale` and `units`, and refuses any that had no effect.
    #[inline(never)]
    pub(super) fn apply_options(&mut self, options: &[(String, Json)], locale: Locale) -> Result<(), Vec<Problem>> {
        let mut answers = Vec::new();
        options.iter().for_each(|(name, value)| flatten(name, value, locale, &mut answers));
        // Choosing the sheet, the headings or a column forgets the answers that depend on it.
        let order = [answers::SHEET, answers::HEADING_ROW, answers::KIND, COLUMN];
        answers.sort_by_key(|(name, _)| order.iter().position(|start| name.starts_with(start)).unwrap_or(order.len()));
        if !answers.is_empty() {
            self.answer(&answers, Format { locale, units: UnitSystem::Metric });
        }
        let refusal = |(name, typed): &(String, String)| {
            let cause = self.refusal(name, typed)?;
            Some(Problem {
                sentence: notices::in_option(excerpt(name), cause.clone()),
                ..Problem::stray(name.clone(), cause)
            })
        };
        let problems: Vec<_> = answers.iter().filter_map(refusal).collect();
        if problems.is_empty() { Ok(()) } else { Err(problems) }
    }

    fn refusal(&self, name: &str, typed: &str) -> Option<Message> {
        let column = |letter: &str| {
            self.mapping.columns.iter().enumerate().find(|(at, _)| column_name(*at) == letter).map(|it| it.1)
        };
        let field = |key: &str| Target::find(self.mapping.kind, key)?.field();
        let (group, member) = name.split_at(name.find('.').map_or(name.len(), |at| at + 1));
        let understood = match group {
            answers::SHEET => self.sheets.iter().any(|sheet| sheet.name == typed),
            answers::HEADING_ROW => {
                typed == "0" || self.grid().lines_from(0).any(|line| line.number().to_string() == typed)
            }
            answers::KIND => kinds().any(|kind| kind.id() == typed),
            answers::DECIMAL => self.answers.decimal().is_some(),
            COLUMN => column(member).is_some_and(|column| column.target.map_or("", Target::key) == typed),
            UNIT => column(member).and_then(|column| Scale::find(column.field()?, typed)).is_some(),
            WORD => member.split_once('.').and_then(|(key, _)| field(key)?.read_word(typed).ok()).is_some(),
            ASSUME => match field(member).filter(|field| fields_of(self.mapping.kind).contains(field)) {
                Some(field) => return self.answers.assumption(field)?.err(),
                None => return Some(problem::unknown_key(excerpt(member))),
            },
            _ => return Some(notices::unknown_option()),
        };
        (!understood).then(|| problem::unknown_id(excerpt(typed)))
    }
}

/// `{ assume: { machine: "fan" } }` becomes the answer `assume.machine`.
fn flatten(name: &str, value: &Json, locale: Locale, answers: &mut Vec<(String, String)>) {
    let typed = match value {
        Json::Object(members) => {
            return members.iter().for_each(|(key, value)| flatten(&[name, key].join("."), value, locale, answers));
        }
        Json::Null if !name.starts_with(COLUMN) => return,
        Json::Null => String::new(),
        Json::Text(words) => words.clone(),
        Json::Flag(flag) => flag.to_string(),
        Json::Number(number) => super::file::unambiguous(*number, locale),
        Json::List(_) | Json::Other => "?".to_owned(),
    };
    answers.push((name.to_owned(), typed));
}
