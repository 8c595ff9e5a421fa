//! What there is to say about a list as a whole: open questions, what was inferred, and what was left out.

use super::List;
use super::columns::{Column, Decimal, Doubt, Suspicion, Target};
use super::file::{Cell, Line, column_name};
use super::skipped::Skipped;
use super::values::{Meaning, is_missing, read_quantity};
use crate::duty::backstop::MOTORS;
use crate::duty::common::{SERVICE_FACTOR, SPEED};
use crate::duty::{Kind, excerpt};
use crate::text::{Arg, Message, lists::file, lists::notices as text};

/// Enough to recognise what is meant, without a wall of text.
const LISTED: usize = 12;

pub struct Notice {
    /// Whether the user should answer it.
    pub is_question: bool,
    pub column: Option<usize>,
    pub message: Message,
}

fn question(column: Option<usize>, message: Message) -> Notice {
    Notice { is_question: true, column, message }
}

fn remark(column: Option<usize>, message: Message) -> Notice {
    Notice { is_question: false, column, message }
}

impl List {
    /// Questions first.
    pub(super) fn notices(&self) -> Vec<Notice> {
        let mut notices = Vec::new();
        notices.extend((!self.has_fields()).then(|| question(None, file::no_headings())));
        notices.extend((self.len() == 0).then(|| remark(None, text::no_rows())));
        notices.extend(self.is_kind_in_doubt.then(|| question(None, text::kind_unknown())));
        for (at, column) in self.mapping.columns.iter().enumerate() {
            notices.extend(self.about_column(at, column));
        }
        notices.extend(self.about_decimal_mark());
        notices.extend(self.about_load_cases());
        notices.extend(self.left_out().into_iter().map(|message| remark(None, message)));
        notices.sort_by_key(|notice| !notice.is_question);
        notices
    }

    pub(super) fn has_fields(&self) -> bool {
        self.mapping.columns.iter().any(|column| column.field().is_some())
    }

    /// The cells of a column that hold a value.
    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = Cell<&str>> {
        self.lines().map(move |line| line.cell(column)).filter(|cell| !is_missing(*cell))
    }

    fn about_column(&self, at: usize, column: &Column) -> Option<Notice> {
        let name = || named(at, column);
        self.cells(at).next()?;
        if let Some(numbers) = self.mapping.measured_by(at) {
            return Some(remark(Some(at), text::units_by_row(name(), column_name(numbers))));
        }
        if column.suspicion != Suspicion::None && column.candidate.is_none() {
            return Some(question(Some(at), text::column_not_understood(name())));
        }
        if let Some((target, _)) = column.candidate {
            let label = target.label();
            let asked = match (self.mapping.position(target), column.doubt) {
                (Some(taken), _) => text::column_repeated(name(), label, column_name(taken)),
                (_, Some(Doubt::Hidden)) => text::column_hidden(name(), label),
                (_, Some(Doubt::BeltSpeed)) => text::whose_speed(name(), label),
                (_, Some(Doubt::MotorSpeed(ratio))) => text::speed_before_gearbox(name(), column_name(ratio), label),
                (_, Some(Doubt::PowerOfAllMotors)) => text::power_of_all_motors(name(), label),
                _ if target == Target::Ratio => text::divide_by_ratio(name(), label),
                _ if target == Target::Field(&SERVICE_FACTOR) => text::whose_factor(name(), label),
                _ => text::column_doubtful(name(), label),
            };
            return self.mapping.asks_about(column).then(|| question(Some(at), asked));
        }
        if column.target == Some(Target::Quantity) {
            return self.may_count_motors(at, column).then(|| remark(Some(at), text::quantity_is_not_motors(name())));
        }
        let field = column.field()?;
        let unknown = column.glossary.unsure().filter(|(_, meaning)| *meaning == Meaning::Unknown);
        let unknown: Vec<_> = unknown.map(|(words, _)| ["“", &excerpt(words), "”"].concat()).collect();
        if !unknown.is_empty() {
            return Some(question(Some(at), text::words_unknown(name(), some_of(unknown))));
        }
        let range = field.range()?;
        let needs_no_unit = |line: Line| {
            let cell = line.cell(at);
            is_missing(cell) || column.steel(cell).is_some() || column.amount(line, at, range).is_ok()
        };
        match column.scale {
            None if self.lines().all(needs_no_unit) => None,
            None => Some(question(Some(at), text::unit_unknown(name()))),
            Some(scale) if column.scale_inferred && scale.factor > 1.0 => {
                Some(remark(Some(at), text::read_as_ratio(name())))
            }
            Some(scale) if column.scale_inferred && column.units_in.is_none() => {
                Some(remark(Some(at), text::unit_inferred(name(), scale.symbol())))
            }
            Some(_)
                if column.is_motor_speed()
                    && *field == SPEED
                    && self.answers.target(at).is_none()
                    && self.mapping.position(Target::Ratio).is_none() =>
            {
                Some(remark(Some(at), text::motor_speed_used(name())))
            }
            Some(_) => None,
        }
    }

    fn may_count_motors(&self, at: usize, column: &Column) -> bool {
        let lacks_motors =
            self.mapping.kind == Kind::Backstop && self.mapping.position(Target::Field(&MOTORS)).is_none();
        let is_bare = column.heading.is_bare_quantity() && self.answers.target(at).is_none();
        lacks_motors && is_bare && self.cells(at).any(|cell| read_quantity(cell) != Some(1))
    }

    #[inline(never)]
    fn about_decimal_mark(&self) -> Option<Notice> {
        let unsure = self.mapping.columns.iter().enumerate().filter(|(_, it)| !matches!(it.decimal, Decimal::Known(_)));
        let mut examples = unsure.filter_map(|(at, column)| {
            let range = column.field()?.range()?;
            self.cells(at).find(|cell| column.is_in_doubt(*cell, range))?.text()
        });
        examples.next().map(|typed| question(None, text::decimal_mark_unknown(excerpt(typed))))
    }

    /// Someone who lists a crane's cases one under another must not take one row's ring for the answer.
    fn about_load_cases(&self) -> Option<Notice> {
        let first = self.line(self.cases.first_repeated().filter(|_| self.mapping.kind == Kind::Slewing)?)?;
        let repeated = first.cell(self.mapping.position(Target::Tag)?).shown(Default::default());
        Some(remark(None, text::cases_judged_apart(excerpt(&repeated))))
    }

    fn left_out(&self) -> Vec<Message> {
        let rows =
            |why: Skipped| self.skipped.iter().filter(|it| it.1 == why).map(|it| it.0.to_string()).collect::<Vec<_>>();
        let numbers = |is_named: &dyn Fn(Line) -> bool| {
            self.lines().filter(|line| is_named(*line)).map(|line| line.number().to_string()).collect()
        };
        let columns = self.mapping.columns.iter().enumerate().filter(|(at, _)| self.mapping.measured_by(*at).is_none());
        let unused = columns
            .filter(|(at, it)| it.target.is_none() && !it.heading.is_result() && self.cells(*at).next().is_some());
        let sheets = self.sheets.iter().enumerate().filter(|(at, sheet)| sheet.is_list && *at != self.sheet);
        let groups = [
            (text::totals_skipped as fn(Arg) -> Message, rows(Skipped::Totals)),
            (text::headings_skipped, rows(Skipped::RepeatedHeadings)),
            (text::remarks_skipped, rows(Skipped::Remark)),
            (text::rows_hidden, numbers(&|line| line.is_hidden())),
            (text::rows_struck_out, numbers(&|line| self.struck_column(line).is_some())),
            (text::columns_unused, unused.map(|(at, column)| named(at, column)).collect()),
            (text::sheets_unused, sheets.map(|(_, sheet)| excerpt(&sheet.name)).collect()),
        ];
        let listed =
            groups.into_iter().filter(|(_, items)| !items.is_empty()).map(|(word, items)| word(some_of(items)));
        listed.chain(self.unread.iter().map(|(name, cause)| text::sheet_unread(excerpt(name), cause.clone()))).collect()
    }
}

/// Such as `C “Power”`.
fn named(at: usize, column: &Column) -> String {
    match excerpt(&column.heading.text).as_str() {
        "" => column_name(at),
        heading => format!("{} “{heading}”", column_name(at)),
    }
}

pub(super) fn some_of(mut items: Vec<String>) -> Arg {
    let more = items.len().saturating_sub(LISTED);
    items.truncate(LISTED);
    if more == 0 { items.into() } else { text::and_more(items.into(), more).into() }
}
