//! The columns for each shaft of a list: its key, and the least steels.

use super::{Cells, Mark, plain};
use crate::catalog::Table;
use crate::duty::Field;
use crate::duty::common::SHAFT;
use crate::duty::coupling::DRIVEN_SHAFT;
use crate::lists::List;
use crate::lists::columns::Target;
use crate::lists::file::Cell;
use crate::lists::judgement::Judgement;
use crate::lists::summary::series_name;
use crate::select::seat::Seat;
use crate::text::{Arg, lists::export as text, seat};
use crate::units::Dimension::Stress;
use crate::units::Format;

impl List {
    pub(super) fn seat_headings(&self, format: Format) -> Vec<Arg> {
        let unit = Stress.unit_in(format.units).symbol();
        let of_shaft = |field: &Field| {
            let shaft = if *field == SHAFT { seat::SHAFT } else { seat::DRIVEN_SHAFT };
            [text::key_of(shaft), text::least_yield_of(shaft, unit), text::least_key_yield_of(shaft, unit)]
        };
        let mut headings: Vec<_> = self.shafts().flat_map(of_shaft).map(Arg::from).collect();
        headings.extend((!headings.is_empty()).then(|| text::SEATS_SERIES.into()));
        headings
    }

    pub(super) fn seat_cells(&self, judged: &Judgement, format: Format) -> Cells {
        let mut seats = judged.seats.iter();
        let is_stated = |field| judged.entry.duty.as_ref().is_some_and(|duty| duty.in_effect().has(field));
        let of_shaft = |field| cells(is_stated(field).then(|| seats.next()).flatten(), format);
        let mut all: Cells = self.shafts().flat_map(of_shaft).collect();
        let name = |table: &'static Table| plain(series_name(table).render(format));
        all.extend((!all.is_empty()).then(|| judged.seats_series.map_or(BLANK, name)));
        all
    }

    /// Those that a column or an assumption gives, the driving one first.
    fn shafts(&self) -> impl Iterator<Item = &'static Field> {
        [&SHAFT.field, &DRIVEN_SHAFT.field].into_iter().filter(|field| {
            self.mapping.position(Target::Field(field)).is_some() || self.assumed.iter().any(|(it, _)| it == field)
        })
    }
}

const BLANK: (Cell<String>, Mark) = (Cell::Blank, Mark::Plain);

fn cells(seat: Option<&Seat>, format: Format) -> [(Cell<String>, Mark); 3] {
    let Some(seat) = seat else { return [BLANK; 3] };
    // Rounded up, so that a steel of the figure shown passes.
    let strength = |least: crate::units::Stress| {
        (Cell::Number(Stress.to_unit(least.in_mpa(), Stress.unit_in(format.units)).ceil()), Mark::Plain)
    };
    match &seat.key {
        Some(key) => [plain(key.section().render(format)), strength(seat.least_yield()), strength(key.least_yield())],
        None => [plain(text::NOT_CHECKED.get(format.locale)), strength(seat.least_yield()), BLANK],
    }
}
