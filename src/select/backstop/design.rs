//! How each series is built, as its catalogue describes it.

use crate::catalog::{MARLAND_ABC, Table};
use crate::select::seat::Keyway;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Family {
    Marland,
    LowSpeed,
    HighSpeed,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Design {
    pub table: &'static Table,
    /// The series id without the vendor, such as `261` or `bas`.
    pub name: &'static str,
    pub family: Family,
    pub own_bearings: bool,
    pub torque_arm: bool,
}

impl Design {
    pub fn of(table: &'static Table) -> Self {
        let name = table.id().split_once('-').map_or("", |(_, name)| name);
        let family = match name {
            _ if *table == MARLAND_ABC.table => Family::Marland,
            "fxms" | "bas" | "b2a" | "vxms" => Family::HighSpeed,
            _ => Family::LowSpeed,
        };
        Self {
            table,
            name,
            family,
            own_bearings: matches!(
                name,
                "abc" | "221" | "210" | "222" | "255" | "257" | "261" | "228" | "238" | "bas" | "b2a"
            ),
            torque_arm: matches!(name, "abc" | "271" | "255" | "257" | "261" | "bas" | "b2a"),
        }
    }

    pub fn keyway(&self) -> Keyway {
        if self.name == "242" { Keyway::Low } else { Keyway::Standard }
    }
}
