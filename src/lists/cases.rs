//! Where a row is one load case: which rows are of one machine.

use super::List;
use super::columns::{Target, case_table};
use super::file::Line;
use super::values::is_missing;
use crate::text::fold;
use crate::units::Locale;
use std::collections::HashMap;

#[derive(Default)]
pub struct Cases {
    machines: Vec<Machine>,
    /// By a line's place.
    machine_of: HashMap<usize, usize>,
}

#[derive(Default)]
struct Machine {
    /// As indexes of the list's rows.
    rows: Vec<usize>,
    /// The first of them that names an installed part.
    installed_in: Option<usize>,
}

impl Cases {
    /// Rows go together by their tag, in any case. One without a tag continues the machine above it.
    #[inline(never)]
    pub fn of(list: &List) -> Self {
        let (mut cases, mut by_tag, mut current) = (Self::default(), HashMap::new(), None);
        let Some(tags) = case_table(list.mapping.kind).and(list.mapping.position(Target::Tag)) else { return cases };
        let installed = list.mapping.position(Target::Installed);
        for (index, line) in list.lines().enumerate() {
            if !is_missing(line.cell(tags)) {
                current = Some(*by_tag.entry(fold(&line.cell(tags).shown(Locale::En))).or_insert_with(|| {
                    cases.machines.push(Machine::default());
                    cases.machines.len() - 1
                }));
            }
            let Some(place) = current else { continue };
            let machine = &mut cases.machines[place];
            machine.rows.push(index);
            let names_a_part = installed.is_some_and(|at| !is_missing(line.cell(at)));
            machine.installed_in = machine.installed_in.or(names_a_part.then_some(index));
            cases.machine_of.insert(line.place, place);
        }
        cases
    }

    /// The rows of the machine that `line` is a case of.
    pub fn with(&self, line: Line) -> Option<&[usize]> {
        Some(&self.machine(line)?.rows)
    }

    /// The row that names the part installed on that machine.
    pub fn installed_in(&self, line: Line) -> Option<usize> {
        self.machine(line)?.installed_in
    }

    /// The first row of a machine that has several.
    pub fn first_repeated(&self) -> Option<usize> {
        self.machines.iter().find(|machine| machine.rows.len() > 1).map(|machine| machine.rows[0])
    }

    fn machine(&self, line: Line) -> Option<&Machine> {
        self.machines.get(*self.machine_of.get(&line.place)?)
    }
}
