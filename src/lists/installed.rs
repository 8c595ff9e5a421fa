//! Which part a row says is installed.

use super::List;
use super::columns::Target;
use super::entry::Finding;
use super::file::Line;
use super::values::is_missing;
use super::words::Words;
use crate::catalog::{Kaydon, Row};
use crate::duty::{Duty, Kind, excerpt, other_make};
use crate::select::{find_parts, search_parts};
use crate::text::{Arg, Message, fold, lists::rows as text, lists::words};
use crate::units::Locale;

/// Words that people put before a part's name.
const MAKERS: &[&str] = &["marland", "vulkan", "rexnord", "omega", "kaydon"];
static NO_PART: Words = Words::new(words::NO_PART);
const MOST_SUGGESTED: usize = 5;

/// The part that a name means, in each series that has it; or why it cannot be audited.
pub type Named = Result<Vec<Row>, Message>;

impl List {
    /// The parts that the row's "installed part" may be. A name that is in no catalogue is a finding.
    pub(super) fn installed(&self, line: Line, findings: &mut Vec<Finding>) -> Vec<Row> {
        let column = self.mapping.position(Target::Installed);
        let own = column.map(|at| line.cell(at)).filter(|cell| !is_missing(*cell));
        // A ring that is named once must carry every load case of its machine.
        let of_machine = || Some(self.line(self.cases.installed_in(line)?)?.cell(column?));
        let Some(cell) = own.or_else(of_machine) else { return Vec::new() };
        let mut known = self.parts_by_name.borrow_mut();
        let named = known.entry(cell.shown(Locale::En)).or_insert_with_key(|name| parts_named(self, name));
        let make = self.mapping.position(Target::Field(&other_make::MAKE)).map(|at| line.cell(at));
        let named = match make.filter(|make| !is_missing(*make)) {
            Some(make) => of_make(self, named.clone(), &make.shown(Locale::En), &cell.shown(Locale::En)),
            None => named.clone(),
        };
        named.unwrap_or_else(|cause| {
            findings.push(Finding { column, target: Some(Target::Installed), cause });
            Vec::new()
        })
    }

    /// Whether any row may have an installed part, by its name or by its nameplate.
    pub(super) fn audits(&self) -> bool {
        [Target::Installed, Target::Field(&other_make::TORQUE)].iter().any(|it| self.mapping.position(*it).is_some())
    }

    /// What the row calls its part of another make.
    pub(super) fn other_name(&self, line: Line, duty: &Duty) -> Arg {
        let cell = self.mapping.position(Target::Installed).map(|at| line.cell(at)).filter(|cell| !is_missing(*cell));
        let names =
            other_make::name(duty.record()).map(str::to_owned).into_iter().chain(cell.map(|it| it.shown(Locale::En)));
        let name = names.collect::<Vec<_>>().join(" ");
        if name.is_empty() { crate::text::range::other::TITLE.into() } else { excerpt(&name).into() }
    }

    /// A ring with another gear, or none, could not take the installed one's place.
    pub(super) fn installed_gear(&self, line: Line) -> Option<&'static str> {
        let parts = (self.mapping.kind == Kind::Slewing).then(|| self.installed(line, &mut Vec::new()))?;
        Some(parts.first()?.typed::<Kaydon>()?.gear())
    }
}

#[inline(never)]
fn parts_named(list: &List, name: &str) -> Named {
    let find_without = |is_maker: &dyn Fn(&str) -> bool| {
        let words: Vec<_> = name.split_whitespace().filter(|word| !is_maker(&word.to_lowercase())).collect();
        find_parts(&list.catalog, super::conveyor::judged_as(list.mapping.kind), &words.join(" "))
    };
    let mut parts = find_without(&|word| MAKERS.contains(&word));
    if parts.is_empty() {
        parts = find_without(&|word| list.series().iter().any(|table| has_word(table.vendor, word)));
    }
    let is_of_named_maker = |part: &Row| name.split_whitespace().any(|word| has_word(part.table.vendor, word));
    if parts.iter().any(is_of_named_maker) {
        parts.retain(is_of_named_maker);
    }
    // A catalogue's size is as strong in each of its series. A range may give one name to unlike parts.
    if parts.len() > 1 && parts.iter().any(|part| part.table.is_own()) {
        return Err(text::part_of_several_series(excerpt(name)));
    }
    // Without its punctuation a name may fit two sizes; auditing the stronger could hide an undersized part.
    let is_one_part = parts.first().is_some_and(|first| parts.iter().all(|part| part.name() == first.name()));
    if is_one_part || NO_PART.has(&fold(name)) {
        Ok(parts)
    } else {
        Err(text::unknown_part(excerpt(name), suggestion(list, name)))
    }
}

/// Another maker's part may have the name of one of ours.
fn of_make(list: &List, named: Named, make: &str, name: &str) -> Named {
    let whole_name = [make, name].join(" ");
    let Ok(mut parts) = named else { return parts_named(list, &whole_name) };
    let names_a_part = !parts.is_empty();
    let is_its_maker = |part: &Row, word| has_word(part.table.vendor, word) || has_word(part.table.folder(), word);
    parts.retain(|part| make.split(|c: char| !c.is_alphanumeric()).any(|word| is_its_maker(part, word)));
    if names_a_part && parts.is_empty() {
        Err(text::unknown_part(excerpt(&whole_name), Arg::from("")))
    } else {
        Ok(parts)
    }
}

fn has_word(vendor: &str, word: &str) -> bool {
    vendor.split_whitespace().any(|own| fold(own) == fold(word))
}

/// The parts whose names hold what was typed, if they are few. Its numbers must be whole ones of theirs: 20 is not 120.
fn suggestion(list: &List, typed: &str) -> Arg {
    let mut names = Vec::new();
    for name in search_parts(list.series(), typed).into_iter().map(Row::name) {
        if !names.contains(&name) && numbers(typed).all(|number| numbers(name).any(|own| own == number)) {
            names.push(name);
        }
    }
    if (1..=MOST_SUGGESTED).contains(&names.len()) { text::similar_parts(names).into() } else { "".into() }
}

fn numbers(name: &str) -> impl Iterator<Item = &str> {
    name.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty())
}
