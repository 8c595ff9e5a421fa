//! What differs between two revisions of a report.

use super::{Subject, Summary, machine_figures};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Draft, Field, Input, Kind, Record, Value};
use crate::project::{Backstops, FrozenSelection, Link, Pick, Revision, TitleItem, Worksheet, catalog, status_word};
use crate::select::{Depth, select};
use crate::text::screen::{projects, report as text};
use crate::text::{Arg, Message, document, drive_train, project};
use crate::units::{Dimension::Percent, Format};

/// One line of the table. A value that was absent is none.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Difference {
    /// The title block, or a selection.
    pub place: Arg,
    pub item: Arg,
    pub before: Option<Arg>,
    pub after: Option<Arg>,
}

/// Selections are matched by id, so a new tag or a new order is no new selection.
pub(crate) fn differences(before: &Revision, after: &Revision) -> Vec<Difference> {
    let mut found = Differences { place: text::TITLE_BLOCK.into(), all: Vec::new() };
    for &item in TitleItem::ALL {
        found.compare(item.label(), stated(before.title_block.get(item)), stated(after.title_block.get(item)));
    }
    for new in &after.selections {
        found.place = name_of(new);
        match before.selections.iter().find(|old| old.id == new.id) {
            Some(old) if old == new => {}
            Some(old) => found.compare_selections(old, new),
            None => found.compare(text::ADDED, None, Some(parts(new))),
        }
    }
    for old in before.selections.iter().filter(|old| after.selections.iter().all(|new| new.id != old.id)) {
        found.place = name_of(old);
        found.compare(text::REMOVED, Some(parts(old)), None);
    }
    found.all
}

/// Its tag, or else its calculator.
pub(crate) fn name_of(selection: &FrozenSelection) -> Arg {
    let calculator = || Kind::from_id(&Link::parse(&selection.link).route).map(|kind| kind.form().title.into());
    stated(&selection.tag).or_else(calculator).unwrap_or("–".into())
}

struct Differences {
    place: Arg,
    all: Vec<Difference>,
}

impl Differences {
    fn compare(&mut self, item: impl Into<Arg>, before: Option<Arg>, after: Option<Arg>) {
        if before != after {
            self.all.push(Difference { place: self.place.clone(), item: item.into(), before, after });
        }
    }

    fn compare_selections(&mut self, old: &FrozenSelection, new: &FrozenSelection) {
        self.compare(document::TAG, stated(&old.tag), stated(&new.tag));
        self.compare(project::QUANTITY, Some(old.quantity.into()), Some(new.quantity.into()));
        self.compare(projects::BACKSTOP_TO_ORDER, Some(backstops(old)), Some(backstops(new)));
        self.compare_inputs(old, new);
        for (label, [was, is]) in machine_figures::side_by_side([&old.figures, &new.figures]) {
            self.compare(label, was.map(Arg::from), is.map(Arg::from));
        }
        let gone = old.picks.iter().filter(|pick| at(new, pick).is_none());
        for pick in new.picks.iter().chain(gone) {
            let item = |what: Arg| pick.position_title().map_or(what.clone(), |it| vec![it, what].into());
            let [was, is] = [old, new].map(|it| at(it, pick).map(answer));
            self.compare(item(project::PART.into()), was, is);
            let [was, is] = [old, new].map(|it| it.finding(pick)?.used_percent.map(|it| Percent.of(it.into()).into()));
            self.compare(item(crate::text::screen::documents::USED.into()), was, is);
            let [was, is] = [old, new].map(|it| Some((&at(it, pick)?.part, &it.finding(pick)?.own_data)));
            if was.zip(is).is_some_and(|(was, is)| was.0 == is.0 && was.1 != is.1) {
                self.compare(item(text::OWN_DATA.into()), None, Some(text::CHANGED.into()));
            }
            self.compare_conditions(item(project::CONDITIONS.into()), [old, new], pick);
        }
    }

    /// A line for each that went or came. If this release no longer words those of a revision, only their counts.
    fn compare_conditions(&mut self, item: Arg, selections: [&FrozenSelection; 2], pick: &Pick) {
        let [was, is] = selections.map(|it| condition_codes(it, pick));
        if was == is {
            return;
        }
        let [Some(before), Some(after)] = selections.map(|it| conditions(it, pick)) else {
            let now = if was.len() == is.len() { text::OTHERS.into() } else { is.len().into() };
            return self.compare(item, Some(was.len().into()), Some(now));
        };
        for gone in before.into_iter().filter(|it| !is.contains(&it.code())) {
            self.compare(item.clone(), Some(gone.into()), None);
        }
        for new in after.into_iter().filter(|it| !was.contains(&it.code())) {
            self.compare(item.clone(), None, Some(new.into()));
        }
    }

    fn compare_inputs(&mut self, old: &FrozenSelection, new: &FrozenSelection) {
        let [before, after] = [old, new].map(|it| Link::parse(&it.link));
        let premises = [&before, &after].map(|link| stated(link.get("sheet.premises").unwrap_or_default()));
        let [was, is] = premises;
        self.compare(text::PREMISES, was, is);
        let duties = old.selection().duty().zip(new.selection().duty()).filter(|(a, b)| a.kind() == b.kind());
        if let Some((old, new)) = &duties {
            // Prices stay off a sheet, and so off its changes.
            for field in new.kind().form().fields().filter(|field| !enquiry::FIELDS.contains(field)) {
                self.compare_field(field, field.label.into(), [Some(old.record()), Some(new.record())]);
            }
        }
        if duties.is_none() && !before.fields().eq(after.fields()) {
            self.compare(text::OTHER_INPUTS, None, Some(text::CHANGED.into()));
        }
        for (old, new) in tools(&before).iter().zip(&tools(&after)).filter(|(old, new)| old.form == new.form) {
            self.compare_tool(old, new);
        }
    }

    fn compare_tool(&mut self, old: &Draft, new: &Draft) {
        let record = |draft: &Draft| if draft.is_blank() { Some(Record::default()) } else { draft.read().ok() };
        match (record(old), record(new)) {
            (Some(before), Some(after)) => new.form.fields().for_each(|field| {
                self.compare_field(field, field.label.into(), [Some(&before), Some(&after)]);
            }),
            _ if old.to_pairs() == new.to_pairs() => {}
            _ => self.compare(new.form.title, None, Some(text::CHANGED.into())),
        }
    }

    fn compare_field(&mut self, field: &'static Field, item: Arg, records: [Option<&Record>; 2]) {
        let values = records.map(|record| record?.get(field));
        let Input::Rows { noun, fields, .. } = field.input else {
            let [before, after] = values.map(|value| match (field.range(), value?) {
                (Some(range), Value::Number(number)) => Some(Arg::Exact(range.dimension.of(*number))),
                (_, value) => field.shown(value),
            });
            return self.compare(item, before, after);
        };
        let rows = values.map(|value| if let Some(Value::Rows(rows)) = value { &rows[..] } else { &[] });
        for index in 0..rows[0].len().max(rows[1].len()) {
            for &cell in fields {
                let item = vec![Arg::from(document::row(noun, index + 1)), cell.label.into()];
                self.compare_field(cell, item.into(), rows.map(|rows| rows.get(index)));
            }
        }
    }
}

/// What was entered in the forms beside the duty, such as the load builder.
fn tools(link: &Link) -> Vec<Draft> {
    let Some(kind) = Kind::from_id(&link.route) else { return Vec::new() };
    let sheet = Worksheet::from_link(kind.form(), link, Format::default());
    let entered = |form| sheet.draft(form).filter(|it| !it.is_example()).cloned();
    let tools = sheet.forms().into_iter().skip(1);
    tools.map(|form| entered(form).unwrap_or_else(|| Draft::empty(form, Format::default()))).collect()
}

fn condition_codes<'a>(selection: &'a FrozenSelection, position: &Pick) -> &'a [String] {
    selection.finding(position).map_or(&[], |it| &it.conditions)
}

/// In today's words. None if they are not those that were frozen.
fn conditions(selection: &FrozenSelection, position: &Pick) -> Option<Vec<Message>> {
    let codes = condition_codes(selection, position);
    if codes.is_empty() {
        return Some(Vec::new());
    }
    let (pick, saved) = (at(selection, position)?, selection.selection());
    let mut outcome = select(catalog(), &saved.duty()?, Depth::Full);
    saved.leading_link().apply_choices(&mut outcome);
    let summary = match outcome.positions.iter().find(|it| it.id() == pick.position) {
        Some(position) => Summary::at(position),
        None => {
            let series = outcome.series.iter().find(|it| it.table.id() == pick.series)?;
            Summary::of(Subject::new(&outcome.duty, series, series.table.find(&pick.part)))
        }
    };
    let messages: Vec<_> = summary.conditions.into_iter().map(|note| note.message).collect();
    messages.iter().map(Message::code).eq(codes.iter().cloned()).then_some(messages)
}

fn stated(words: &str) -> Option<Arg> {
    Some(words.trim()).filter(|words| !words.is_empty()).map(|words| words.to_owned().into())
}

/// Its pick for the same position.
fn at<'a>(selection: &'a FrozenSelection, other: &Pick) -> Option<&'a Pick> {
    selection.picks.iter().find(|pick| pick.position == other.position)
}

fn answer(pick: &Pick) -> Arg {
    match pick.quantity {
        1 => projects::pick(pick.name(), status_word(pick.status)).into(),
        quantity => projects::picks(quantity, pick.name(), status_word(pick.status)).into(),
    }
}

fn parts(selection: &FrozenSelection) -> Arg {
    Arg::List(selection.picks.iter().map(answer).collect())
}

fn backstops(selection: &FrozenSelection) -> Arg {
    Arg::from(match selection.backstops {
        Backstops::Both => projects::BOTH_BACKSTOPS,
        Backstops::Fast => drive_train::FAST_BACKSTOP,
        Backstops::Slow => drive_train::SLOW_BACKSTOP,
    })
}
