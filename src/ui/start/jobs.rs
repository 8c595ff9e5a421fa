//! What the start page offers.

use crate::duty::Kind;
use crate::text::Text;
use crate::text::screen::{lists, start as text};
use crate::ui::state::links;

pub(super) const NAMEPLATE: &str = include_str!("drawings/installed.svg");

pub(super) struct Job {
    pub route: &'static str,
    pub title: Text,
    pub purpose: Text,
    pub drawing: &'static str,
}

pub(super) fn machines() -> Vec<Job> {
    vec![
        calculator(Kind::Conveyor, text::CONVEYOR, include_str!("drawings/conveyor.svg")),
        calculator(Kind::DriveTrain, text::DRIVE_TRAIN, include_str!("drawings/drive-train.svg")),
    ]
}

pub(super) fn single_parts() -> Vec<Job> {
    vec![
        calculator(Kind::Backstop, text::BACKSTOP, include_str!("drawings/backstop.svg")),
        calculator(Kind::Freewheel, text::FREEWHEEL, include_str!("drawings/freewheel.svg")),
        calculator(Kind::Coupling, text::COUPLING, include_str!("drawings/coupling.svg")),
        calculator(Kind::Slewing, text::SLEWING, include_str!("drawings/slewing.svg")),
    ]
}

pub(super) fn list() -> Job {
    Job { route: links::LISTS, title: lists::TITLE, purpose: text::LIST, drawing: include_str!("drawings/list.svg") }
}

fn calculator(kind: Kind, purpose: Text, drawing: &'static str) -> Job {
    Job { route: kind.id(), title: kind.form().title, purpose, drawing }
}
