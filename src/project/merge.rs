//! What saving a list does to a project that may already have its machines.

use super::{Edit, Link, Selection};
use crate::text::fold;
use std::collections::HashMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Merge {
    pub added: Vec<Selection>,
    /// Each as the project has it, then as the list has it.
    pub changed: Vec<(Selection, Selection)>,
    pub unchanged: usize,
}

impl Merge {
    /// A machine is known by its tag and its calculator, so a conveyor's coupling does not replace its backstop.
    /// Where a tag repeats or is blank, equal duties pair off first.
    pub fn of(saved: &[Selection], rows: Vec<Selection>) -> Self {
        let mut unpaired: HashMap<_, Vec<&Selection>> = HashMap::new();
        saved.iter().for_each(|selection| unpaired.entry(machine(selection)).or_default().push(selection));
        let mut take = |row: &Selection, is_match: &dyn Fn(&Selection) -> bool| {
            let candidates = unpaired.get_mut(&machine(row))?;
            candidates.iter().position(|old| is_match(old)).map(|at| candidates.remove(at))
        };
        let same_duties: Vec<_> = rows.iter().map(|row| take(row, &|old| old.link == row.link)).collect();
        let mut merge = Self::default();
        for (row, same_duty) in rows.into_iter().zip(same_duties) {
            match same_duty.or_else(|| take(&row, &|old| !old.tag.trim().is_empty())) {
                None => merge.added.push(row),
                Some(old) if edits(old, &row).is_empty() => merge.unchanged += 1,
                Some(old) => merge.changed.push((old.clone(), row)),
            }
        }
        merge
    }

    /// By the id of the selection, which keeps all else that the project knows of it.
    pub fn edits(&self) -> impl Iterator<Item = (&str, Edit)> {
        self.changed.iter().flat_map(|(old, new)| edits(old, new).into_iter().map(|edit| (old.id.as_str(), edit)))
    }

    /// Leaves what is saved as it is, and adds the rows that differ from it.
    pub fn keeping_both(mut self) -> Self {
        self.added.extend(self.changed.drain(..).map(|(_, row)| row));
        self
    }
}

fn machine(selection: &Selection) -> (String, String) {
    let (route, _) = selection.link.split_once('?').unwrap_or((&selection.link, ""));
    (fold(selection.tag.trim()), Link::parse(route).route)
}

fn edits(old: &Selection, new: &Selection) -> Vec<Edit> {
    let is_answer_new = (&old.link, &old.picks) != (&new.link, &new.picks);
    let answer = is_answer_new.then(|| Edit::Answer(new.link.clone(), new.picks.clone()));
    answer.into_iter().chain((old.quantity != new.quantity).then_some(Edit::Quantity(new.quantity))).collect()
}
