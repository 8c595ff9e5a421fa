//! An open list: the file, the user's answers, and what has been selected so far.

use super::answers::{self, Answers};
use super::cases::Cases;
use super::columns::{Layout, Mapping, Target, is_heading};
use super::corrections;
use super::file::{self, Grid, Line, Origin, limits};
use super::installed::Named;
use super::judgement::{Judgement, Pick};
use super::row_status::RowStatus;
use super::skipped::{self, Skipped};
use super::values::is_missing;
use crate::catalog::{Catalog, Table};
use crate::duty::common::MACHINE;
use crate::duty::{Field, Kind, Value};
use crate::select::series_of;
use crate::text::{Message, lists::file as text};
use crate::units::{Format, Locale};
use std::cell::RefCell;
use std::collections::HashMap;

pub struct Sheet {
    pub name: String,
    grid: Grid,
    /// Whether its headings are those of a list.
    pub is_list: bool,
}

/// What is kept of a row's judgement.
pub struct Digest {
    pub row_status: RowStatus,
    pub quantity: usize,
    pub picks: Box<[Pick]>,
}

pub struct List {
    pub catalog: Catalog,
    /// Those of the kind that the list is read as, as far as a range shows them.
    series: Vec<&'static Table>,
    pub sheets: Vec<Sheet>,
    /// The sheets that could not be read, and why.
    pub unread: Vec<(String, Message)>,
    /// The index of the one in use.
    pub sheet: usize,
    pub answers: Answers,
    /// The language it was opened in. Changing the page's language later must not change a number.
    locale: Locale,
    pub layout: Layout,
    pub mapping: Mapping,
    pub assumed: Vec<(&'static Field, Value)>,
    /// The machines, as places among the grid's lines.
    rows: Vec<usize>,
    pub cases: Cases,
    /// By row number.
    pub skipped: Vec<(u32, Skipped)>,
    /// Of the rows selected so far.
    pub digests: Vec<Digest>,
    /// Whether the user is asked which part the list is for.
    pub is_kind_in_doubt: bool,
    /// In a text file, the fields of the headings and of the narrowest row that has as many.
    widths: (usize, usize),
    pub parts_by_name: RefCell<HashMap<String, Named>>,
}

impl List {
    pub fn open(catalog: &Catalog, bytes: &[u8], locale: Locale) -> Result<Self, Message> {
        let (mut sheets, mut unread, mut ranks) = (Vec::new(), Vec::new(), Vec::new());
        for file::Sheet { name, hidden, grid } in file::read(bytes, &is_heading)? {
            match grid {
                Ok(grid) => {
                    let layout = Layout::find(&grid);
                    let (merit, rows) = (layout.merit, grid.lines_from(layout.lines.end).len());
                    ranks.push((merit > 0, rows > 0, !hidden, merit));
                    sheets.push(Sheet { name, grid, is_list: layout.is_list() });
                }
                Err(cause) => unread.push((name, cause)),
            }
        }
        if let Some((_, cause)) = unread.first().filter(|_| !sheets.iter().any(|sheet| sheet.is_list)) {
            return Err(cause.clone());
        }
        let sheet = (0..sheets.len()).rev().max_by_key(|at| ranks[*at]).ok_or_else(text::empty_file)?;
        let (answers, grid) = (Answers::default(), &sheets[sheet].grid);
        let layout = Layout::at(grid, None);
        let mapping = Mapping::new(grid, &layout, &[], &answers, locale);
        let (assumed, rows, cases, skipped, digests, widths, parts_by_name) = Default::default();
        let mut list = Self {
            catalog: catalog.clone(),
            series: Vec::new(),
            sheets,
            unread,
            sheet,
            answers,
            locale,
            layout,
            mapping,
            assumed,
            rows,
            cases,
            skipped,
            digests,
            is_kind_in_doubt: false,
            widths,
            parts_by_name,
        };
        list.interpret();
        if list.len() > limits::ROWS { Err(text::list_too_long(limits::ROWS)) } else { Ok(list) }
    }

    /// Takes answers by name, as typed in `format`, and starts the selection again.
    pub fn answer(&mut self, answers: &[(String, String)], format: Format) {
        answers.iter().for_each(|(name, typed)| self.answers.set(name, typed, format));
        let named = self.answers.get(answers::SHEET);
        self.sheet = self.sheets.iter().position(|sheet| Some(sheet.name.as_str()) == named).unwrap_or(self.sheet);
        self.interpret();
    }

    #[inline(never)]
    fn interpret(&mut self) {
        let grid = &mut self.sheets[self.sheet].grid;
        grid.corrected_in.clear();
        self.layout = match self.answers.get(answers::HEADING_ROW).and_then(|number| number.parse::<u32>().ok()) {
            Some(number) => Layout::at(grid, grid.lines_from(0).find(|line| line.number() == number)),
            None => Layout::find(grid),
        };
        corrections::take_up(&self.layout, self.answers.kind().unwrap_or(self.layout.kind), grid, &mut self.answers);
        let (grid, mut skipped) = (&self.sheets[self.sheet].grid, Vec::new());
        let mut keep =
            |line: &Line, why: Option<Skipped>| why.inspect(|why| skipped.push((line.number(), *why))).is_none();
        let mut lines: Vec<_> = grid.lines_from(self.layout.lines.end).collect();
        lines.retain(|line| keep(line, skipped::by_shape(grid, &self.layout, *line)));
        let heading = grid.lines_from(self.layout.lines.start).take(self.layout.lines.len()).map(Line::fields).max();
        let heading = heading.unwrap_or(usize::MAX);
        self.widths =
            (heading, lines.iter().map(|line| line.fields()).filter(|it| *it >= heading).min().unwrap_or(heading));
        self.mapping = Mapping::new(grid, &self.layout, &lines, &self.answers, self.locale);
        lines.retain(|line| keep(line, skipped::by_content(&self.mapping, *line)));
        self.series = series_of(&self.catalog, super::conveyor::judged_as(self.mapping.kind));
        self.series.retain(|table| self.catalog.place_of(table).is_some());
        self.series.sort_by_key(|table| self.catalog.place_of(table));
        self.rows = lines.iter().map(|line| line.place).collect();
        self.cases = Cases::of(self);
        self.is_kind_in_doubt = self.doubts_kind();
        self.skipped = skipped;
        self.assumed = self.answers.assumed(self.mapping.kind);
        self.digests.clear();
        self.parts_by_name.get_mut().clear();
    }

    pub fn grid(&self) -> &Grid {
        &self.sheets[self.sheet].grid
    }

    pub fn series(&self) -> &[&'static Table] {
        &self.series
    }

    /// The number of machines.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// The line of a machine.
    pub fn line(&self, index: usize) -> Option<Line<'_>> {
        self.grid().line(*self.rows.get(index)?)
    }

    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        (0..self.len()).filter_map(|index| self.line(index))
    }

    /// Selects up to `count` more rows, and says how many are done in all.
    pub fn advance(&mut self, count: usize) -> usize {
        let lines = (self.digests.len()..).take(count).map_while(|index| self.line(index));
        let digest =
            |it: Judgement| Digest { row_status: it.row_status, quantity: it.entry.quantity, picks: it.picks.into() };
        let fresh: Vec<_> = lines.map(|line| digest(self.judge(line))).collect();
        self.digests.extend(fresh);
        self.digests.len()
    }

    /// The first column in use whose value is struck out.
    pub fn struck_column(&self, line: Line) -> Option<usize> {
        let is_struck = |at: usize| line.is_struck(at) && !is_missing(line.cell(at));
        (0..).zip(&self.mapping.columns).position(|(at, column)| column.target.is_some() && is_struck(at))
    }

    /// Headings that suit any drive are taken for backstops, which is a fair guess only for conveyors and elevators.
    fn doubts_kind(&self) -> bool {
        let Some(machines) = self.mapping.position(Target::Field(&MACHINE)) else { return false };
        let is_telling = |target: Target| match target {
            Target::Field(field) => *field != MACHINE && Kind::Coupling.form().field(field.key).is_none(),
            other => other == Target::Installed,
        };
        let is_settled = self.answers.kind().is_some()
            || self.layout.names_kind
            || self.mapping.columns.iter().filter_map(|column| column.target).any(is_telling);
        let lifts_nothing = |line: &Line| {
            let machine = self.mapping.columns[machines].glossary.meaning(line.cell(machines)).choice();
            machine.is_some_and(|it| !it.id.ends_with("-conveyor") && !it.id.ends_with("-elevator"))
        };
        self.mapping.kind == Kind::Backstop
            && !is_settled
            && 2 * self.lines().filter(lifts_nothing).count() >= self.len().max(1)
    }

    /// The fields of a row and of the headings, if a separator inside a value has pushed its cells to the right.
    pub fn overflow(&self, line: Line) -> Option<(usize, usize)> {
        let (heading, narrowest) = self.widths;
        let spills = line.cells().any(|(column, _)| column >= heading);
        // A decimal comma spills nothing if the last cell is blank, but still makes its row the wider.
        let widened = self.grid().origin == (Origin::Text { separator: b',' }) && line.fields() > narrowest;
        (line.fields() > heading && (spills || widened)).then_some((line.fields(), heading))
    }
}
