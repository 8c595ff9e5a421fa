//! The headings under which an export carries the user's answers, such as `Shaftwise: C “Giro” → Shaft speed (rpm)`.
//! Each quotes the heading that it corrects, so it follows a column that is moved and lapses if that is renamed.

use super::List;
use super::answers::{Answers, COLUMN, UNIT};
use super::columns::{Doubt, Heading, Layout, Target};
use super::file::{ARROW, Grid, RESULT_PREFIX, column_name};
use crate::duty::Kind;
use crate::text::{Text, lists::export as text};
use crate::units::Locale;

/// So that the whole of our heading is read.
const BYTES_QUOTED: usize = 200;

impl List {
    /// What the user said of a column, or what is in doubt about it that its cells will not show.
    pub(super) fn answer_for(&self, at: usize, locale: Locale) -> Option<String> {
        let column = &self.mapping.columns[at];
        let unit = self.answers.unit(at).and(column.scale).map(|scale| format!("({})", scale.symbol()));
        let name = match (self.answers.target(at), column.target) {
            (Some(_), Some(target)) => Some(target.label()),
            (Some(_), None) => Some(text::UNUSED),
            (None, _) => (column.doubt == Some(Doubt::Hidden)
                || (column.target.is_none() && column.candidate.is_some() && self.grid().hides_column(at)))
            .then_some(text::HIDDEN),
        };
        let parts: Vec<_> = name.map(|name| name.get(locale).to_owned()).into_iter().chain(unit).collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    pub(super) fn correction_heading(&self, at: usize, locale: Locale) -> String {
        let answer = self.answer_for(at, locale).map(|answer| [ARROW, &answer].concat()).unwrap_or_default();
        format!("{RESULT_PREFIX}{} “{}”{answer}", column_name(at), quoted(&self.mapping.columns[at].heading))
    }
}

fn quoted(heading: &Heading) -> &str {
    &heading.text[..heading.text.floor_char_boundary(BYTES_QUOTED)]
}

/// Takes up what an export carried. An answer given since counts for more.
pub(super) fn take_up(layout: &Layout, kind: Kind, grid: &mut Grid, answers: &mut Answers) {
    for (ours, heading) in layout.headings.iter().enumerate() {
        let Some((at, answer)) = corrected_by(heading, &layout.headings) else { continue };
        grid.corrected_in.resize(grid.corrected_in.len().max(at + 1), None);
        grid.corrected_in[at] = Some(ours);
        let after = |name: Text| {
            name.in_each_language()
                .filter_map(|it| answer.strip_prefix(it))
                .map(str::trim)
                .find(|rest| rest.is_empty() || rest.starts_with('('))
        };
        let target = Target::all(kind).into_iter().find_map(|target| Some((target.key(), after(target.label())?)));
        let named = target.or(after(text::UNUSED).map(|rest| ("", rest)));
        if after(text::HIDDEN).is_some() {
            grid.hide_columns(at..=at);
        }
        if answers.target(at).is_some()
            || named.is_some_and(|(key, _)| !key.is_empty() && answers.gives_a_column_to(key))
        {
            continue;
        }
        let unit = named.map_or(answer, |(_, rest)| rest).strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        for (group, typed) in [(COLUMN, named.map(|(key, _)| key)), (UNIT, unit)] {
            let name = [group, &column_name(at)].concat();
            if let Some(typed) = typed.filter(|_| answers.get(&name).is_none()) {
                answers.set(&name, typed, Default::default());
            }
        }
    }
}

/// The column that a heading of ours is about, and what it says of it.
fn corrected_by<'a>(ours: &'a Heading, all: &[Heading]) -> Option<(usize, &'a str)> {
    let (letter, rest) = ours.text.strip_prefix(RESULT_PREFIX)?.split_once(" “")?;
    let (own, answer) = rest.rsplit_once('”')?;
    let alike: Vec<_> = (0..all.len()).filter(|at| quoted(&all[*at]) == own).collect();
    let at = alike.iter().find(|at| alike.len() == 1 || column_name(**at) == letter)?;
    Some((*at, answer.trim_start_matches(ARROW)))
}
