//! The cells of a machine's row.

use super::View;
use crate::catalog::other_make;
use crate::duty::backstop::MOTORS;
use crate::duty::{Duty, Input, QUESTION, Value, excerpt, path};
use crate::list_messages::Cell;
use crate::lists::List;
use crate::lists::columns::{Target, case_table, fields_of};
use crate::lists::conveyor;
use crate::lists::entry::{Entry, Finding};
use crate::lists::file::Line;
use crate::lists::judgement::Judgement;
use crate::lists::row_status::RowStatus;
use crate::lists::summary::series_name;
use crate::project::Link;
use crate::select::{Status, Verdict};
use crate::text::lists::{rows, screen as text};
use crate::text::{Arg, Text};
use crate::units::{Dimension, Format};

const VALUES_SHOWN: usize = 5;

impl View {
    pub(super) fn headings(&self, list: &List, format: Format) -> Vec<Cell> {
        let audit = list.audits().then(|| cell(rows::INSTALLED_PART, "part", format));
        let series = self.columns.iter().map(|series| cell(series_name(series.table), "part", format));
        let first = [cell(rows::TAG, "tag", format), cell(text::STATUS, "status", format)];
        first.into_iter().chain(audit).chain([cell(text::DUTY, "duty", format)]).chain(series).collect()
    }

    /// Up to `count` of the rows that pass the filters.
    pub fn window(&self, list: &List, first: usize, count: usize, format: Format) -> Vec<Vec<Cell>> {
        let lines = self.rows.iter().skip(first).take(count).filter_map(|index| list.line(*index));
        lines.map(|line| self.row(list, line, format)).collect()
    }

    fn row(&self, list: &List, line: Line, format: Format) -> Vec<Cell> {
        let judged = list.judge(line);
        let is_unjudged = match &judged.audit {
            Some(audit) => audit.verdict == Verdict::Unchecked,
            None => judged.entry.findings.iter().any(|finding| finding.target == Some(Target::Installed)),
        };
        let leading = self.leading(list, &judged).map(|(part, status)| {
            // The row's status is that of its best series, which need not be the one that leads.
            let is_provisional = status == Status::Consult && judged.row_status != RowStatus::Consult;
            // Nothing speaks against the installed part, so the pick must not read as its replacement.
            let words = match (is_unjudged, is_provisional) {
                (true, true) => text::provisional_if_new,
                (true, false) => text::if_new,
                (false, true) => text::provisional_pick,
                (false, false) => text::pick,
            };
            part.table.marked(words(part.table.vendor, part.name())).render(format)
        });
        let status = Cell {
            tone: judged.row_status.verdict().id().to_owned(),
            small: leading.unwrap_or_default(),
            ..cell(judged.row_status.label(), "status", format)
        };
        let notes = Arg::Sentences(judged.sentences().into_iter().map(Arg::from).collect()).render(format);
        let duty = Cell {
            small: notes,
            ..cell(judged.entry.duty.as_ref().map(|duty| brief(duty, format)).unwrap_or_default(), "duty", format)
        };
        let named = list.mapping.position(Target::Installed).map(|at| excerpt(&line.cell(at).shown(format.locale)));
        let to_part = |link: Link| conveyor::to_backstop(&list.catalog, &judged, &link, format).unwrap_or(link);
        let audit = list.audits().then(|| match (&judged.audit, link(&judged.entry, format).map(to_part)) {
            (Some(audit), Some(link)) => Cell {
                tone: audit.verdict.id().to_owned(),
                link: link.with("part", if audit.part == other_make() { "" } else { audit.part.name() }).fragment(),
                small: judged
                    .percent_used()
                    .map(|percent| text::of_limit(Dimension::Percent.of(percent)).render(format))
                    .unwrap_or_default(),
                ..cell(audit.part.table.marked(audit.name.clone()), "part", format)
            },
            _ => cell(named.unwrap_or_default(), "part", format),
        });
        let audit = audit.map(|cell| Cell {
            label: if cell.text.is_empty() {
                String::new()
            } else {
                rows::INSTALLED_PART.get(format.locale).to_owned()
            },
            small: if is_unjudged { text::NOT_JUDGED.get(format.locale).to_owned() } else { cell.small },
            ..cell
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
        [tag(line, &judged, format), status].into_iter().chain(audit).chain([duty]).chain(parts).collect()
    }
}

pub fn cell(words: impl Into<Arg>, role: &str, format: Format) -> Cell {
    Cell { text: words.into().render(format), role: role.to_owned(), ..Cell::default() }
}

/// It opens the calculator, if the row has a duty.
pub fn tag(line: Line, judged: &Judgement, format: Format) -> Cell {
    let row = text::row_number(line.number().to_string()).render(format);
    let (text, small) =
        if judged.entry.tag.is_empty() { (row, String::new()) } else { (excerpt(&judged.entry.tag), row) };
    let link = link(&judged.entry, format).map(|link| link.fragment()).unwrap_or_default();
    Cell { small, link, ..cell(text, "tag", format) }
}

/// What is still open about the row's cells is asked again in its calculator.
fn link(entry: &Entry, format: Format) -> Option<Link> {
    let (mut link, cases) = (entry.link()?, case_table(entry.duty.as_ref()?.kind()));
    // The calculator asks for itself about a number's two readings and a missing field, and gets no unknown part.
    let is_asked = |it: &&Finding| match it.cause.code().as_str() {
        "number-guessed" => !it.target.and_then(Target::field).is_some_and(|field| entry.has_other_reading(field)),
        code => code != "needs-input" && it.target != Some(Target::Installed),
    };
    for finding in entry.findings.iter().filter(is_asked) {
        let key = finding.target.and_then(Target::field).map_or("list".to_owned(), |field| {
            path(field.key, cases.filter(|(_, fields)| fields.contains(&field)).map(|(table, _)| (table, 0)))
        });
        link.pairs.push((key + QUESTION, finding.sentence().render(format)));
    }
    Some(link)
}

/// The main values, such as "2 × 250 kW · 48.5 rpm · 240 mm · Belt conveyor".
fn brief(duty: &Duty, format: Format) -> String {
    let case = case_table(duty.kind()).and_then(|(table, _)| duty.record().rows_in(table).first());
    let motors = duty.record().number(&MOTORS).filter(|count| *count > 1.0);
    let mut fields = fields_of(duty.kind());
    // A number with no unit, or a yes, means nothing without its label. A nameplate's would be taken for the duty's.
    fields.retain(|field| !crate::duty::other_make::FIELDS.contains(field));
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
