mod bill;
mod choices;
mod file;
mod inspection;
mod merge;
mod recent;
mod selection;
mod snippet;
mod store;
mod worksheet;

use super::{Contents, Link, Project, Selection, Unreadable, read_file};

const FIXTURE: &str = include_str!("../../../tests/fixtures/projects-v1.json");
const FIXTURE_2: &str = include_str!("../../../tests/fixtures/projects-v2.json");
/// Marland's example: 29,952 N·m, past an ABC-900 (26,850 N·m) and within an ABC-1027 (37,710 N·m).
const MARLAND: &str = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200";
const TRAIN: &str = "#/drive-train?machine=belt-conveyor&layout=single&power_kw=75&motor_speed_rpm=1780&ratio=25\
                     &stall_torque_percent=200&motor_shaft_mm=65&input_shaft_mm=50&output_shaft_mm=130&pulley_shaft_mm=130";

fn read(text: &str) -> Result<Vec<Project>, Unreadable> {
    read_file(serde_json::from_str(text).ok().as_ref()).and_then(Contents::whole)
}

/// Its tag is also its id.
fn saved(tag: &str, link: &str) -> Selection {
    Selection { id: tag.to_owned(), ..Selection::new(tag, &Link::parse(link), "marland-abc").unwrap() }
}

fn project(id: &str, selections: Vec<Selection>) -> Project {
    Project::new(id.to_owned(), id.to_uppercase()).holding(selections)
}
