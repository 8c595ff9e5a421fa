//! What a vendor registers. Nothing here has a default, so no vendor inherits another's method or advice.

use super::backstop::Ratings;
use super::{Coverage, Depth, Detail, Series, catalogue_facts, later, vendors};
use crate::catalog::{Row, Table};
use crate::duty::questionnaire::Questionnaire;
use crate::duty::{Duty, Kind, Record};
use crate::text::Text;

pub(crate) struct Vendor {
    /// The folder of its tables.
    pub folder: &'static str,
    /// One for each calculator that its `series.csv` names.
    pub methods: &'static [Method],
    pub questionnaire: &'static Questionnaire,
    /// What is computed for a part with no duty. Its `facts.csv` follows.
    pub general_facts: fn(Row) -> Detail,
    /// Of a backstop or a freewheel, for charts, comparisons and replacements.
    pub ratings: fn(Row) -> Option<Ratings>,
    /// The row with the title and the dimensions of what this duty orders.
    pub as_built: fn(&Record, Row) -> Row,
    /// A part's name as its table has it, from the name in capitals on a nameplate or an order.
    pub table_name: fn(&str) -> String,
}

/// How one vendor selects in one calculator.
pub(crate) struct Method {
    pub kind: Kind,
    pub judge: fn(&Record, &'static Table, Depth) -> Series,
    /// What there is to say of one part of the judged series, beyond its checks.
    pub describe: fn(&Record, &Series, Row) -> Detail,
    /// What a series does with each field of the form.
    pub coverage: fn(&Table) -> &'static Coverage,
    pub lever: fn(&Record) -> Lever,
}

/// What sets the size, and so what is raised to find how much a part would take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Lever {
    /// Of one motor, in kW.
    Power,
    /// A multiple of every load.
    Loads,
}

impl Vendor {
    /// None for a folder that holds no series, such as the standards.
    pub fn of(table: &Table) -> Option<&'static Self> {
        let folder = table.folder();
        later::find(|methods| Some(methods.vendor).filter(|vendor| vendor.folder == folder))
            .or_else(|| vendors::ALL.iter().copied().find(|vendor| vendor.folder == folder))
    }
}

impl Method {
    /// None unless the calculator judges that series.
    pub fn of(kind: Kind, table: &Table) -> Option<&'static Self> {
        let method = Vendor::of(table)?.methods.iter().find(|method| method.kind == kind);
        method.filter(|_| table.traits.is_judged_by(kind.id()))
    }
}

/// Mounting, lubrication and care of any part, in any duty.
pub(crate) fn general_facts(part: Row) -> Detail {
    let mut detail = Vendor::of(part.table).map(|vendor| (vendor.general_facts)(part)).unwrap_or_default();
    catalogue_facts::add(&mut detail, part);
    detail
}

pub(crate) fn as_built(duty: &Record, part: Row) -> Row {
    Vendor::of(part.table).map_or(part, |vendor| (vendor.as_built)(duty, part))
}

/// The title of a part's series, for the form of it that this duty orders.
pub(crate) fn title_of(duty: &Duty, part: Row) -> Text {
    as_built(duty.record(), part).table.title
}

pub(super) static NO_QUESTIONS: Questionnaire = Questionnaire { vendor: "", title: Text::EMPTY, items: &[] };

/// What the vendor of a series asks for with a request.
pub(crate) fn questionnaire_for(series: &Table) -> &'static Questionnaire {
    Vendor::of(series).map_or(&NO_QUESTIONS, |vendor| vendor.questionnaire)
}
