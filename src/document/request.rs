//! A questionnaire with its answers.

use super::{Subject, as_typed, by_default, joined};
use crate::duty::{Draft, Field, Input};
use crate::select::{Level, questionnaire_for};
use crate::text::{Arg, Message, Text, document as text, outcome};
use crate::units::Format;

#[derive(Clone, PartialEq)]
pub(crate) struct Request {
    pub title: Message,
    /// For an e-mail.
    pub subject: Message,
    /// The part, its verdict, and what the vendor must know about it.
    pub selection: Vec<Arg>,
    pub blocks: Vec<Block>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Block {
    pub number: &'static str,
    pub title: Text,
    pub is_main: bool,
    pub lines: Vec<Line>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Line {
    pub label: Arg,
    pub answer: Option<Arg>,
}

impl Request {
    /// `draft` is the subject's duty as typed, and `heading` the project, the tag and the date.
    pub fn new(subject: Subject, draft: &Draft, contact: &Draft, heading: Vec<(Text, Option<Arg>)>) -> Self {
        let questionnaire = questionnaire_for(subject.series.table);
        let heading = heading.into_iter().map(|(label, answer)| Line { label: label.into(), answer });
        let mut blocks = vec![Block { number: "", title: Text::EMPTY, is_main: true, lines: heading.collect() }];
        for item in questionnaire.items {
            let source = if item.is_contact() { contact } else { draft };
            blocks.push(Block {
                number: item.number,
                title: item.title,
                is_main: item.is_main,
                lines: lines(source, item.fields_in(source.form)),
            });
        }
        // Whatever else the selection rests on reaches the vendor too.
        let unasked = draft.form.fields().filter(|field| !questionnaire.asks(field) && draft.states(field));
        let lines = lines(draft, unasked.collect());
        blocks.extend((!lines.is_empty()).then_some(Block {
            number: "",
            title: text::FURTHER_DATA,
            is_main: true,
            lines,
        }));
        Self {
            title: questionnaire.heading(),
            subject: text::subject(subject.name().map_or(draft.form.title.into(), Arg::from)),
            selection: selection(subject),
            blocks,
        }
    }

    /// Every item, with only the questions that have an answer.
    pub fn text(&self, format: Format) -> String {
        self.write(format, false)
    }

    /// Without the items and boxes that the user left alone.
    pub fn short_text(&self, format: Format) -> String {
        [&self.write(format, true), "\n", text::BLANKS_LEFT_OUT.get(format.locale), "\n"].concat()
    }

    fn write(&self, format: Format, is_short: bool) -> String {
        let [please, selection] = [text::PLEASE_QUOTE, text::SELECTION].map(|words| words.get(format.locale));
        let mut text = [&self.title.render(format), please, "", selection, ""].join("\n");
        self.selection.iter().for_each(|line| push_indented(&mut text, line, format));
        for block in &self.blocks {
            let kept = block.lines.iter().filter(|line| !is_short || line.answer != Some(text::NOT_TICKED.into()));
            let answered = |line: &Line| Some(text::labelled(line.label.clone(), line.answer.clone()?).into());
            let mut lines: Vec<Arg> = kept.filter_map(answered).collect();
            if lines.is_empty() && !block.lines.is_empty() {
                if is_short {
                    continue;
                }
                lines.push("–".into());
            }
            let heading = [block.number, block.title.get(format.locale)].join(" ");
            text.extend([if block.is_main { "\n" } else { "" }, heading.trim()]);
            text.extend((block.title != Text::EMPTY).then_some('\n'));
            lines.iter().for_each(|line| push_indented(&mut text, line, format));
        }
        text
    }
}

/// A user's line break stays inside the answer, and cannot pass for the start of another item.
pub(super) fn push_indented(text: &mut String, line: &Arg, format: Format) {
    let line = line.render(format).replace('\u{a0}', " ");
    for (index, piece) in line.split(char::is_control).filter(|piece| !piece.is_empty()).enumerate() {
        text.extend([if index == 0 { "  " } else { "    " }, piece, "\n"]);
    }
}

fn selection(subject: Subject) -> Vec<Arg> {
    let mut lines = vec![subject.headline()];
    lines.extend(subject.failures());
    let last_level = if subject.candidate().is_some() { Level::Warning } else { Level::Reason };
    lines.extend(subject.notes().into_iter().filter(|note| note.level <= last_level).map(|note| note.message.clone()));
    lines.extend(subject.omissions());
    lines.extend(subject.part.map(|_| text::labelled(text::SERIES.into(), subject.title().into())));
    let detail = subject.detail();
    let ordering = detail.groups.iter().filter(|group| group.title == outcome::ORDERING).flat_map(|group| &group.facts);
    // The arms on offer, and the hint on filling the code in, are for the user.
    let ordering = ordering.filter(|fact| !fact.id.starts_with("arm_") && fact.id != "ordering_code_blanks");
    lines.extend(ordering.map(|fact| text::labelled(fact.label.into(), fact.value.clone())));
    lines.into_iter().map(Arg::from).collect()
}

pub(super) fn lines(draft: &Draft, fields: Vec<&'static Field>) -> Vec<Line> {
    let mut lines = Vec::new();
    for field in fields {
        let Input::Rows { noun, fields: cells, .. } = field.input else {
            // The methods take an unticked box for a no, which the user may not have meant.
            let is_unticked = matches!(field.input, Input::Flag { default: false }) && !draft.states(field);
            let stated = if is_unticked { Some(text::NOT_TICKED.into()) } else { as_typed(draft, field, None) };
            let answer = stated.or_else(|| by_default(draft, field));
            lines.push(Line { label: field.label.into(), answer });
            continue;
        };
        let count = draft.row_count(field);
        lines.extend((count == 0).then(|| Line { label: field.label.into(), answer: None }));
        for index in 0..count {
            let cell =
                |cell: &&Field| Some(text::labelled(cell.label.into(), as_typed(draft, cell, Some((field, index)))?));
            let answer = joined(cells.iter().filter_map(cell).map(Arg::from).collect());
            lines.push(Line { label: text::row(noun, index + 1).into(), answer });
        }
    }
    lines
}
