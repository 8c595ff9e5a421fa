//! What outlives a visit: links, projects of saved selections, and snippets for other sites.

mod bill;
mod catalog;
mod choices;
mod colour;
mod date;
mod destination;
mod doubt;
mod file;
mod inspection;
mod library;
mod link;
mod merge;
mod pick_names;
mod recent;
mod report;
mod salvage;
mod selection;
mod snippet;
mod store;
mod terms;
#[cfg(test)]
mod tests;
mod undo;
mod worksheet;

pub(crate) use bill::{Bill, Line};
#[cfg(any(test, feature = "app"))]
pub(crate) use catalog::answer_from;
pub(crate) use catalog::catalog;
pub(crate) use choices::Choice;
pub(crate) use colour::Colour;
pub(crate) use date::Date;
pub(crate) use destination::{Channel, Destination};
pub(crate) use file::{Contents, File, MAX_FILE_BYTES, MAX_OTHER_FILE_BYTES, Unreadable, read_file, starts_as_export};
pub(crate) use inspection::{Appointment, Due, HORIZON_YEARS, History, Inspection, Reaches, Trend, WearLog};
pub(crate) use library::{Change, Edit, Library, MAX_SELECTIONS, Project};
pub(crate) use link::Link;
pub(crate) use merge::Merge;
pub(crate) use recent::RecentDrafts;
pub(crate) use report::{Finding, FrozenSelection, MachineFigures, Report, Revision, TitleBlock, TitleItem};
pub(crate) use selection::{Backstops, MAX_QUANTITY, Pick, Selection, reasons_for_change, status_word};
pub(crate) use snippet::{ACCENT, ON_ACCENT, Snippet};
pub(crate) use store::{Shelf, Store, Trouble};
pub(crate) use terms::{Price, Terms};
pub(crate) use undo::{Loss, Undo, Undoable};
pub(crate) use worksheet::Worksheet;
