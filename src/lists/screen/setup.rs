//! How the list is being read, as controls that correct it.

use super::option;
use crate::duty::{Field, Input, excerpt};
use crate::list_messages::{Concern, Control, Group, Memory, Setup};
use crate::lists::List;
use crate::lists::answers::{self, ASSUME, COLUMN, UNIT, WORD};
use crate::lists::columns::{Column, Decimal, Scale, Target, fields_of, is_in_view, kinds};
use crate::lists::file::column_name;
use crate::lists::notices::Notice;
use crate::lists::values::{Meaning, is_gap, is_missing};
use crate::select::{Depth, select};
use crate::text::lists::screen as text;
use crate::text::{Arg, Text, fold, outcome};
use crate::units::Format;

/// Each brings a long drop-down; more appear as these are answered.
const WORDS_ASKED: usize = 24;
const WORDS_IN_BRIEF: usize = 3;
const HEADING_ROWS_OFFERED: usize = 15;
const UNDECIDED: &str = "?";

impl List {
    pub(in crate::lists) fn setup(&self, opened: &Memory, format: Format) -> Setup {
        let (notices, lacking) = (self.notices(), self.lacking());
        let worded = |asked: bool| {
            let notices = notices.iter().filter(move |notice| notice.is_question == asked);
            notices.map(|notice| notice.message.render(format))
        };
        let labels = lacking.iter().map(|field| field.label).collect();
        let wanted = (!lacking.is_empty()).then(|| text::lacking(labels).render(format));
        let group = |id: &str, title: Text, brief: Vec<String>, controls: Vec<Control>| Group {
            id: id.to_owned(),
            title: title.get(format.locale).to_owned(),
            brief: brief.join(" · "),
            asks: controls.iter().any(|control| control.concern.is_some()) || (id == "columns" && !self.has_fields()),
            controls,
        };
        let file = self.file_controls(&notices, format);
        let chosen =
            |control: &Control| Some(control.options.iter().find(|(value, _)| *value == control.value)?.1.clone());
        let columns = || self.mapping.columns.iter().enumerate().filter(|(_, column)| !column.heading.is_result());
        let taken = columns().filter_map(|(at, column)| {
            let unit = column.scale.map(Scale::symbol).filter(|symbol| *symbol != "×");
            let unit = unit.map_or(String::new(), |symbol| format!(" ({symbol})"));
            Some(format!("{}:\u{a0}{}{unit}", column_name(at), column.target?.label().get(format.locale)))
        });
        let is_main = |field: &Field| lacking.contains(&field) || is_in_view(self.mapping.kind, field);
        let assumptions = |id, title, main: bool| {
            let set = self.assumed.iter().filter(|(field, _)| is_main(field) == main);
            let brief = set.filter_map(|(field, value)| {
                Some(format!("{}: {}", field.label.get(format.locale), field.shown(value)?.render(format)))
            });
            group(
                id,
                title,
                brief.collect(),
                self.assumption_controls(&|field| is_main(field) == main, &lacking, format),
            )
        };
        let filled = columns().filter(|(at, it)| !it.heading.text.is_empty() || self.cells(*at).next().is_some());
        let words = self.word_controls(format);
        let meanings = words.iter().filter_map(|control| Some(format!("{} → {}", control.label, chosen(control)?)));
        let meanings =
            meanings.take(WORDS_IN_BRIEF).chain((words.len() > WORDS_IN_BRIEF).then(|| "…".to_owned())).collect();
        let mut groups = vec![
            group("file", text::FILE, file.iter().filter_map(chosen).collect(), file),
            group(
                "columns",
                text::COLUMNS,
                taken.collect(),
                filled.map(|(at, it)| self.column_control(at, it, &notices, format)).collect(),
            ),
            group("words", text::WORDS, meanings, words),
            assumptions("assumed", text::ASSUMED, true),
            assumptions("more", text::MORE_ASSUMED, false),
        ];
        groups.retain(|group| !group.controls.is_empty());
        let (questions, remarks) = (worded(true).chain(wanted).collect(), worded(false).collect());
        Setup { questions, remarks, groups, memory: self.memory(opened) }
    }

    /// The fields that some series needs and no column gives, going by the first row that can be read.
    fn lacking(&self) -> Vec<&'static Field> {
        let duty = self.lines().take(100).find_map(|line| self.entry(line).duty).filter(|_| self.has_fields());
        let series = |duty| match crate::lists::conveyor::ConveyorRow::of(&self.catalog, &duty) {
            Some(conveyor) => conveyor.series,
            None => select(&self.catalog, &duty, Depth::Picks).series,
        };
        let all = duty.map(series).unwrap_or_default();
        let is_lacking = |field: &&'static Field| {
            self.mapping.position(Target::Field(field)).is_none()
                && all.iter().any(|series| series.missing.contains(field))
        };
        fields_of(self.mapping.kind).into_iter().filter(is_lacking).collect()
    }

    fn file_controls(&self, notices: &[Notice], format: Format) -> Vec<Control> {
        let undecided = self.is_kind_in_doubt.then(|| option(UNDECIDED, text::CHOOSE));
        let chosen = if self.is_kind_in_doubt { UNDECIDED } else { self.mapping.kind.id() };
        let kind = Control::new(answers::KIND, text::CALCULATOR, chosen, format)
            .offering(undecided.into_iter().chain(kinds().map(|kind| option(kind.id(), kind.form().title))), format)
            .asking(self.is_kind_in_doubt);
        let sheet = Control::new(answers::SHEET, text::SHEET, &self.sheets[self.sheet].name, format).offering(
            self.sheets.iter().map(|sheet| option(&sheet.name, text::sheet_named(sheet.name.clone()))),
            format,
        );
        let current = self.layout.main_line.and_then(|place| self.grid().line(place));
        let lines = self.grid().lines_from(0).take(HEADING_ROWS_OFFERED.max(self.layout.lines.end));
        let rows = lines.map(|line| option(line.number().to_string(), text::headings_in(line.number().to_string())));
        let headings =
            Control::new(answers::HEADING_ROW, text::HEADINGS, current.map_or(0, |it| it.number()).to_string(), format)
                .offering([option("0", text::NO_HEADINGS)].into_iter().chain(rows), format);
        let is_asked = notices.iter().any(|notice| notice.message.code() == "decimal-mark-unknown");
        let mark = match self.mapping.decimal {
            Decimal::Known(locale) if !is_asked => locale.decimal_mark().to_string(),
            _ => String::new(),
        };
        let marks = [
            option("", if is_asked { text::CHOOSE } else { text::EITHER_MARK }),
            option(".", text::POINT),
            option(",", text::COMMA),
        ];
        let decimal =
            Control::new(answers::DECIMAL, text::DECIMAL_MARK, mark, format).offering(marks, format).asking(is_asked);
        [Some(kind), (self.sheets.len() > 1).then_some(sheet), Some(headings), Some(decimal)]
            .into_iter()
            .flatten()
            .collect()
    }

    fn column_control(&self, at: usize, column: &Column, notices: &[Notice], format: Format) -> Control {
        let letter = column_name(at);
        let label =
            [letter.as_str(), &excerpt(&column.heading.text)].join(" · ").trim_end_matches([' ', '·']).to_owned();
        let targets = Target::all(self.mapping.kind).into_iter().map(|target| option(target.key(), target.label()));
        let is_asked = notices.iter().any(|notice| notice.is_question && notice.column == Some(at));
        let has_row_units = column.units_in.is_some() && column.scale.is_none() && !is_asked;
        let scales = column.field().map(Scale::all).filter(|scales| scales.len() > 1 && !has_row_units);
        let unit = scales.map(|scales| {
            let unknown = column.scale.is_none().then(|| option("", text::WHICH_UNIT));
            let units = unknown.into_iter().chain(scales.iter().map(|scale| option(scale.symbol(), scale.symbol())));
            let chosen = column.scale.map_or("", Scale::symbol);
            let control = Control::new([UNIT, &letter].concat(), text::unit_of(letter.clone()), chosen, format);
            Box::new(control.offering(units, format))
        });
        // Until it is answered it shows neither, or "Not used" could not be chosen.
        let undecided = (is_asked && column.target.is_none()).then(|| option(UNDECIDED, text::CHOOSE));
        let undecided =
            undecided.or(self.mapping.measured_by(at).map(|it| option(UNDECIDED, text::unit_of(column_name(it)))));
        let chosen = if undecided.is_some() { UNDECIDED } else { column.target.map_or("", Target::key) };
        let control = Control::new([COLUMN, &letter].concat(), label, chosen, format)
            .offering(undecided.into_iter().chain([option("", text::NOT_USED)]).chain(targets), format)
            .asking(is_asked && (column.target.is_none() || (unit.is_some() && column.scale.is_none())));
        Control { unit, help: self.sample(at, column, format), ..control }
    }

    /// The column's first cell, and what it was understood to say.
    fn sample(&self, at: usize, column: &Column, format: Format) -> String {
        let Some(line) = self.lines().find(|line| !is_missing(line.cell(at))) else {
            return text::EMPTY_COLUMN.get(format.locale).to_owned();
        };
        let cell = line.cell(at);
        let amount = column
            .field()
            .and_then(Field::range)
            .and_then(|range| Some(Arg::from(range.dimension.of(column.amount(line, at, range).ok()?.value))));
        let understood = amount.or_else(|| Some(column.glossary.meaning(cell).choice()?.label.into()));
        let typed = excerpt(&cell.shown(format.locale));
        match understood.map(|it| it.render(format)).filter(|it| fold(it) != fold(&typed)) {
            Some(understood) => format!("{typed} → {understood}"),
            None => typed,
        }
    }

    fn word_controls(&self, format: Format) -> Vec<Control> {
        let columns = self.mapping.columns.iter().filter_map(|column| Some((column.field()?, column)));
        let words = columns
            .flat_map(|(field, column)| column.glossary.unsure().map(move |(words, meaning)| (field, words, *meaning)));
        let mut unanswered = 0;
        let shown = words.take_while(|(.., meaning)| {
            unanswered += usize::from(!matches!(meaning, Meaning::Answered(_)));
            unanswered <= WORDS_ASKED
        });
        let control = |(field, words, meaning): (&Field, &String, Meaning)| {
            let (answer, guess) = match meaning {
                Meaning::Answered(choice) => (choice.id, text::CHOOSE.into()),
                other => {
                    ("", other.choice().map_or(text::CHOOSE.into(), |choice| Arg::from(text::probably(choice.label))))
                }
            };
            let control = Control::new([WORD, field.key, ".", words].concat(), excerpt(words), answer, format);
            let control = control.offering([option("", guess)].into_iter().chain(options(field, format)), format);
            Control { help: field.label.get(format.locale).to_owned(), ..control.asking(meaning == Meaning::Unknown) }
        };
        shown.map(control).collect()
    }

    fn assumption_controls(
        &self,
        is_wanted: &dyn Fn(&Field) -> bool,
        lacking: &[&'static Field],
        format: Format,
    ) -> Vec<Control> {
        let has_gaps = |field: &&'static Field| {
            self.mapping
                .position(Target::Field(field))
                .is_none_or(|at| self.lines().any(|line| is_gap(field, line.cell(at))))
        };
        let control = |field: &'static Field| {
            let name = [ASSUME, field.key].concat();
            let typed = self.answers.assumption_in(field, format);
            let mut control = Control::new(&name, field.label, typed, format).asking(lacking.contains(&field));
            match field.range() {
                Some(range) => range.dimension.unit_in(format.units).symbol().clone_into(&mut control.placeholder),
                None => {
                    control =
                        control.offering([option("", text::NOT_SET)].into_iter().chain(options(field, format)), format)
                }
            }
            match self.answers.assumption(field) {
                Some(Err(cause)) => Control { help: cause.render(format), concern: Some(Concern::Error), ..control },
                Some(Ok(value)) if field.range().is_some() => Control {
                    help: field.shown(&value).map(|it| text::read_as(it).render(format)).unwrap_or_default(),
                    ..control
                },
                _ => control,
            }
        };
        let fields =
            fields_of(self.mapping.kind).into_iter().filter(|field| !matches!(field.input, Input::Text { .. }));
        fields.filter(|field| is_wanted(field)).filter(has_gaps).map(control).collect()
    }
}

fn options(field: &Field, format: Format) -> Vec<(String, Arg)> {
    let Input::Choice { choices, .. } = field.input else {
        return vec![option("true", outcome::YES), option("false", outcome::NO)];
    };
    let mut choices = choices.all();
    if choices.len() > 10 {
        choices.sort_by_cached_key(|choice| fold(choice.label.get(format.locale)));
    }
    choices.into_iter().map(|choice| option(choice.id, choice.label)).collect()
}
