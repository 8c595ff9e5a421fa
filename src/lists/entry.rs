//! One row of a list into a duty.

use super::List;
use super::columns::{Column, Target, case_table};
use super::file::{Cell, Line, column_name};
use super::values::{
    Meaning, is_missing, is_unknown_stall, read_amount, read_flag, read_poles, read_quantity, read_ratio,
};
use crate::duty::backstop::{INCLINE, MOTORS, STALL_TORQUE};
use crate::duty::common::SPEED;
use crate::duty::motor::{self, FRAME, FREQUENCY, Frame, MAX_SPEED, POLES, STALL_UNKNOWN, Speeds};
use crate::duty::slewing::GEAR;
use crate::duty::{Duty, Field, Input, Kind, OTHER_READING, Problem, Range, Record, Value, conveyor, excerpt};
use crate::duty::{fields, other_make, path};
use crate::project::{Link, MAX_QUANTITY};
use crate::text::motor::{frequency_assumed, speed_assumed};
use crate::text::{Message, lists::rows as text, problem};
use crate::units::{Dimension, Locale};

/// Without one of these a series answers that it needs it, so a row can go on. A default would be taken in silence.
const NEEDED_BY_NAME: [&str; 2] = ["machine", "application"];

pub struct Entry {
    pub tag: String,
    pub quantity: usize,
    /// None if a value cannot be read: selecting without it could pass a part that it would rule out.
    pub duty: Option<Duty>,
    /// Of a conveyor's installed backstop of another make, for which its duty has no place.
    pub nameplate: Record,
    pub findings: Vec<Finding>,
    /// The fields that the row lacks and the user set for all rows, or its installed part shows.
    pub assumed: Vec<&'static Field>,
    /// What else each number that was guessed may mean.
    other_readings: Vec<(&'static Field, f64)>,
}

impl Entry {
    /// Whether its calculator asks about this field's number by itself.
    pub fn has_other_reading(&self, field: &Field) -> bool {
        self.other_readings.iter().any(|(guessed, _)| *guessed == field)
    }

    /// Opens the row in its calculator, which asks about a guessed number as if it had been typed there.
    pub fn link(&self) -> Option<Link> {
        let duty = self.duty.as_ref()?;
        let mut link = Link::to_duty(duty).with_quantity(self.quantity);
        for (field, other) in &self.other_readings {
            let table =
                case_table(duty.kind()).filter(|(_, fields)| fields.contains(field) && !duty.record().has(field));
            let key = path(field.key, table.map(|(table, _)| (table, 0))) + OTHER_READING;
            link = link.with(&key, &other.to_string());
        }
        Some(link.with("tag", &self.tag))
    }
}

/// Something wrong or doubtful in a row.
pub struct Finding {
    pub column: Option<usize>,
    pub target: Option<Target>,
    pub cause: Message,
}

impl Finding {
    pub fn general(cause: Message) -> Self {
        Self { column: None, target: None, cause }
    }

    /// Such as "Column C, Motor power: “abc” is not a number."
    pub fn sentence(&self) -> Message {
        let named =
            self.target.map_or(self.cause.clone(), |target| problem::in_field(target.label(), self.cause.clone()));
        match self.column {
            Some(column) => text::in_column(column_name(column), named),
            None => named,
        }
    }
}

#[derive(Default)]
struct Reader {
    values: Record,
    findings: Vec<Finding>,
    other_readings: Vec<(&'static Field, f64)>,
    refused: bool,
    /// The column that says `2 x 250`, and the 2.
    times: Option<(usize, f64)>,
}

impl List {
    pub(super) fn entry(&self, line: Line) -> Entry {
        let mut reader = Reader::default();
        let (mut tag, mut stated, mut passed_over) = (String::new(), Vec::new(), Vec::new());
        let mut quantity = 1;
        for (at, column) in self.mapping.columns.iter().enumerate() {
            let Some(target) = column.target else {
                let suspect = column.suspicion.falls_on(line.cell(at)).then(|| not_understood(line, at));
                passed_over.extend(suspect.or_else(|| self.passed_over(line, at, column.asked_number()?)));
                continue;
            };
            let cell = line.cell(at);
            let with_unit = column.with_row_unit(cell, line);
            let cell = with_unit.as_ref().map_or(cell, Cell::borrowed);
            match target {
                Target::Tag => tag = cell.shown(Locale::En),
                Target::Quantity if !is_missing(cell) => match read_quantity(cell) {
                    Some(count) => quantity = count,
                    None => passed_over.push(not_a_quantity(cell, at)),
                },
                Target::Field(field) if is_unknown_stall(field, cell) => reader.values.put(&STALL_UNKNOWN, true),
                Target::Field(field) if !is_missing(cell) => {
                    stated.push(field);
                    reader.read(field, cell, at, column);
                }
                _ => {}
            }
        }
        if let Some((fields, headings)) = self.overflow(line) {
            reader.findings = vec![Finding::general(text::row_too_wide(fields, headings))];
            reader.refused = true;
        }
        if let Some(at) = self.struck_column(line) {
            let cause = text::struck_out(excerpt(&line.cell(at).shown(Locale::En)));
            reader.refuse(Finding { column: Some(at), target: self.mapping.columns[at].target, cause });
        }
        reader.count_motors(self.mapping.kind.form().field(MOTORS.key));
        let mut assumed = Vec::new();
        for (field, value) in &self.assumed {
            if !stated.contains(field) && !reader.values.has(field) {
                reader.values.set(field, value.clone());
                assumed.push(*field);
            }
        }
        if reader.values.has(&STALL_TORQUE) && !stated.contains(&&STALL_UNKNOWN.field) {
            reader.take(fields![STALL_UNKNOWN]);
            assumed.retain(|field| **field != STALL_UNKNOWN);
        }
        if !stated.contains(&&GEAR.field)
            && !reader.values.has(&GEAR)
            && let Some(gear) = self.installed_gear(line)
        {
            reader.values.set(&GEAR, Value::Choice(gear));
            assumed.push(&GEAR);
        }
        if let Some(at) = self.mapping.position(Target::Ratio) {
            reader.divide_speed(line.cell(at), at, &self.mapping.columns[at]);
        }
        if self.mapping.kind == Kind::Backstop {
            reader.take(motor::SECTION.fields);
            // Beside a stated speed it has no use, so a cell of it that cannot be read is no fault.
            let is_of_motor =
                |it: &Finding| it.target.and_then(Target::field).is_some_and(|it| motor::SECTION.fields.contains(&it));
            reader.findings.retain(|finding| !(stated.contains(&&SPEED.field) && is_of_motor(finding)));
        }
        passed_over.extend(self.is_kind_in_doubt.then(|| Finding::general(text::taken_for_backstop())));
        reader.leave_out_fall(self.mapping.position(Target::Field(&INCLINE)));
        let nameplate = self.backstop_nameplate(&mut reader);
        let Reader { values, mut findings, other_readings, refused, .. } = reader;
        let duty = match Duty::from_record(self.mapping.kind, self.nest(values)) {
            Ok(duty) => Some(duty).filter(|_| !refused),
            Err(problems) => {
                let placed: Vec<_> = problems.into_iter().map(|problem| self.place(problem)).collect();
                // A refused value looks absent to the checks, which must not blame its cell twice.
                let is_new = |late: &Finding| {
                    !refused || findings.iter().all(|early| early.target.is_some() && early.target != late.target)
                };
                let fresh: Vec<_> = placed.into_iter().filter(is_new).collect();
                findings.extend(fresh);
                None
            }
        };
        findings.extend(passed_over);
        Entry { tag, quantity, duty, nameplate, findings, assumed, other_readings }
    }

    fn backstop_nameplate(&self, reader: &mut Reader) -> Record {
        if self.mapping.kind != Kind::Conveyor {
            return Record::default();
        }
        Kind::Backstop.form().validate(reader.take(other_make::FIELDS), Vec::new()).unwrap_or_else(|problems| {
            problems.into_iter().for_each(|problem| reader.refuse(self.place(problem)));
            Record::default()
        })
    }

    /// While a column is asked about, a row that it could change must not look settled.
    #[inline(never)]
    fn passed_over(&self, line: Line, at: usize, field: &'static Field) -> Option<Finding> {
        let (columns, target, range) = (&self.mapping.columns, Target::Field(field), field.range()?);
        let cell = Some(line.cell(at)).filter(|cell| !is_missing(*cell) && self.mapping.asks_about(&columns[at]))?;
        let amount = |at: usize| columns[at].amount(line, at, range).ok();
        let typed = excerpt(&cell.shown(Locale::En));
        let cause = match self.mapping.position(target) {
            None => text::not_used_yet(typed),
            Some(used) if amount(used).zip(amount(at)).is_some_and(|(one, other)| one.agrees_with(other)) => {
                return None;
            }
            Some(used) => text::differs_from_column(typed, column_name(used)),
        };
        Some(Finding { column: Some(at), target: Some(target), cause })
    }

    /// Moves the values of a load case into the one row of their table.
    fn nest(&self, values: Record) -> Record {
        let Some((table, fields)) = case_table(self.mapping.kind) else { return values };
        let (mut record, mut case) = (Record::default(), Record::default());
        let is_elevator = self.mapping.kind == Kind::Conveyor && conveyor::is_elevator(&values);
        for (field, value) in values {
            match is_elevator && *field == conveyor::LIFT {
                true => record.set(&conveyor::LIFT, value),
                false => if fields.contains(&field) { &mut case } else { &mut record }.set(field, value),
            }
        }
        if !is_elevator || case.iter().next().is_some() {
            record.set(table, Value::Rows(vec![case]));
        }
        record
    }

    #[inline(never)]
    fn place(&self, problem: Problem) -> Finding {
        let key = problem.path.rsplit('.').next().unwrap_or_default();
        match Target::find(self.mapping.kind, key) {
            Some(target) => {
                Finding { column: self.mapping.position(target), target: Some(target), cause: problem.cause }
            }
            None => Finding::general(problem.sentence),
        }
    }
}

#[inline(never)]
fn not_understood(line: Line, at: usize) -> Finding {
    Finding { column: Some(at), target: None, cause: text::not_used_yet(excerpt(&line.cell(at).shown(Locale::En))) }
}

#[inline(never)]
fn not_a_quantity(cell: Cell<&str>, at: usize) -> Finding {
    let cause = text::not_a_quantity(excerpt(&cell.shown(Locale::En)), MAX_QUANTITY);
    Finding { column: Some(at), target: Some(Target::Quantity), cause }
}

fn is_unknown_steel(cell: Cell<&str>, range: &Range, column: &Column) -> bool {
    let is_worded = cell.text().is_some_and(|text| text.contains(char::is_alphabetic));
    is_worded && read_amount(cell, range, column).is_err()
}

impl Reader {
    fn read(&mut self, field: &'static Field, cell: Cell<&str>, at: usize, column: &Column) {
        let shown = || excerpt(&cell.shown(Locale::En));
        // Without its poles or its frame, a row either states the speed and the shaft or is told that it lacks them.
        let (mut doubt, mut harmless) = (None, motor::SECTION.fields.contains(&field));
        let value = match &field.input {
            _ if *field == POLES
                && let Some(poles) = cell.text().and_then(read_poles) =>
            {
                Ok(Value::Number(poles))
            }
            _ if *field == FRAME => Frame::read(&shown()).map(|_| Value::Text(shown())),
            Input::Number(_) if let Some(steel) = column.steel(cell) => {
                doubt = steel.is_guess.then(|| text::word_guessed(shown(), steel.name));
                Ok(Value::Number(steel.yield_strength))
            }
            Input::Number(range) if range.dimension == Dimension::Stress && is_unknown_steel(cell, range, column) => {
                Err(text::unknown_steel(shown()))
            }
            Input::Number(range) => read_amount(cell, range, column).map(|amount| {
                self.times = amount.times.map(|times| (at, times)).or(self.times);
                self.other_readings.extend(amount.other.map(|other| (field, other)));
                let quantity = |value| range.dimension.of(value);
                doubt =
                    amount.other.map(|other| text::number_guessed(shown(), quantity(amount.value), quantity(other)));
                Value::Number(amount.value)
            }),
            Input::Choice { default, .. } => {
                let meaning = column.glossary.meaning(cell);
                if let Meaning::Likely(choice) = meaning {
                    doubt = Some(text::word_guessed(shown(), choice.label));
                }
                harmless = default.is_none() && NEEDED_BY_NAME.contains(&field.key);
                meaning.choice().map(|choice| Value::Choice(choice.id)).ok_or_else(|| problem::unknown_id(shown()))
            }
            Input::Flag { .. } => read_flag(cell).map(Value::Flag).ok_or_else(|| text::not_yes_or_no(shown())),
            Input::Text { .. } | Input::Rows { .. } => field.read_word(&cell.shown(Locale::En)),
        };
        let cause = value.map(|value| self.values.set(field, value)).err();
        self.refused |= cause.is_some() && !harmless;
        let finding = |cause| Finding { column: Some(at), target: column.target, cause };
        self.findings.extend(cause.or(doubt).map(finding));
    }

    fn refuse(&mut self, finding: Finding) {
        self.findings.push(finding);
        self.refused = true;
    }

    fn divide_speed(&mut self, cell: Cell<&str>, at: usize, column: &Column) {
        let ratio = read_ratio(cell, column);
        if let Some(ratio) = ratio {
            self.take_speed_from_poles(ratio);
        }
        let cause = match (ratio, self.values.get(&SPEED)) {
            (Some(ratio), Some(&Value::Number(speed))) => {
                let others = self.other_readings.iter_mut().filter(|(field, _)| **field == SPEED);
                others.for_each(|(_, other)| *other /= ratio);
                return self.values.set(&SPEED, Value::Number(speed / ratio));
            }
            (Some(_), _) if self.refused => return,
            (Some(_), _) => text::no_speed_to_divide(),
            (None, _) if is_missing(cell) => text::no_ratio(),
            (None, _) => text::not_a_ratio(excerpt(&cell.shown(Locale::En))),
        };
        self.refuse(Finding { column: Some(at), target: column.target, cause });
    }

    /// The motor's, for [`Self::divide_speed`]. Behind a gearbox its nameplate says nothing more of the part's shaft.
    fn take_speed_from_poles(&mut self, ratio: f64) {
        let is_assumed = !self.values.has(&SPEED) && self.values.number(&POLES).is_some_and(|poles| poles % 2.0 == 0.0);
        if let Some(Speeds { rated, highest }) = motor::speeds(&self.values, &SPEED).filter(|_| is_assumed) {
            let words = if self.values.has(&FREQUENCY) { speed_assumed } else { frequency_assumed };
            self.findings.push(Finding::general(words(rated, highest)));
            self.values.put(&SPEED, rated);
            self.values.put(&MAX_SPEED, (highest / ratio).max(self.values.number(&MAX_SPEED).unwrap_or_default()));
        }
        if ratio > 1.0 {
            self.take(motor::SECTION.fields);
        }
    }

    /// Leaves these fields out of the duty.
    fn take(&mut self, fields: &[&'static Field]) -> Record {
        let mut taken = Record::default();
        if fields.iter().any(|field| self.values.has(field)) {
            for (field, value) in std::mem::take(&mut self.values) {
                if fields.contains(&field) { &mut taken } else { &mut self.values }.set(field, value);
            }
            self.other_readings.retain(|(field, _)| !fields.contains(field));
        }
        taken
    }

    /// The catalogues know only rising conveyors. Without an incline they credit no friction, which is the safe side.
    fn leave_out_fall(&mut self, column: Option<usize>) {
        if matches!(self.values.get(&INCLINE), Some(Value::Number(incline)) if (-90.0..0.0).contains(incline)) {
            self.take(fields![INCLINE]);
            self.findings.push(Finding { column, target: Some(Target::Field(&INCLINE)), cause: text::falls() });
        }
    }

    /// `field` is the number of motors, if the calculator has one.
    fn count_motors(&mut self, field: Option<&'static Field>) {
        let Some((column, times)) = self.times else { return };
        let cause = match (field, self.values.get(&MOTORS)) {
            (Some(_), Some(Value::Number(stated))) if *stated != times => text::motors_disagree(times, *stated),
            (Some(field), _) => return self.values.set(field, Value::Number(times)),
            (None, _) if times == 1.0 => return,
            (None, _) => text::one_motor_only(),
        };
        self.refuse(Finding { column: Some(column), target: None, cause });
    }
}
