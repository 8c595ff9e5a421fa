//! The columns for the torque that each method requires, with which a part of any make can be judged or asked for.

use super::{Cells, Mark};
use crate::catalog::Table;
use crate::duty::Kind;
use crate::lists::List;
use crate::lists::file::Cell;
use crate::lists::judgement::Judgement;
use crate::text::{Arg, lists::range as text};
use crate::units::Dimension::Torque;
use crate::units::Format;

impl List {
    pub(super) fn required_headings(&self, format: Format) -> Vec<Arg> {
        let heading = |table: &'static Table| {
            let method = table.marked(if table.is_own() { table.title } else { table.catalogue });
            text::required_by(table.vendor, method, Torque.unit_in(format.units).symbol()).into()
        };
        self.methods().into_iter().map(heading).collect()
    }

    pub(super) fn required_cells(&self, judged: &Judgement, format: Format) -> Cells {
        let cell = |method: &'static Table| {
            let of_method =
                self.series().iter().zip(&judged.required).filter(|(table, _)| is_same_method(table, method));
            let largest = of_method.filter_map(|(_, torque)| *torque).reduce(crate::units::Torque::max);
            // Rounded up, so that a part of the figure shown passes.
            let shown = largest.map(|torque| Torque.to_unit(torque.in_nm(), Torque.unit_in(format.units)).ceil());
            (shown.map_or(Cell::Blank, Cell::Number), Mark::Plain)
        };
        self.methods().into_iter().map(cell).collect()
    }

    /// The first series of each. A ring is not sized by a torque.
    fn methods(&self) -> Vec<&'static Table> {
        let mut methods: Vec<&Table> = Vec::new();
        for table in self.series().iter().filter(|_| self.mapping.kind != Kind::Slewing) {
            if methods.iter().all(|known| !is_same_method(known, table)) {
                methods.push(table);
            }
        }
        methods
    }
}

fn is_same_method(a: &Table, b: &Table) -> bool {
    a == b || (!a.is_own() && a.folder() == b.folder())
}
