//! The number format of each cell style.

use super::xml::{Visitor, attribute, walk};
use crate::lists::file::{archive::Archive, number_format::NumberFormat};
use crate::text::Message;
use quick_xml::events::BytesStart;
use std::collections::HashMap;

pub fn read(archive: &mut Archive, path: &str) -> Result<Vec<NumberFormat>, Message> {
    let mut styles = Styles::default();
    walk(archive, path, &mut styles)?;
    let format = |id: &u32| styles.spelled.get(id).cloned().unwrap_or_else(|| NumberFormat::built_in(*id));
    Ok(styles.used.iter().map(format).collect())
}

#[derive(Default)]
struct Styles {
    /// Named and conditional styles have the same elements, in other sections.
    in_section: bool,
    spelled: HashMap<u32, NumberFormat>,
    /// The id of each style's format.
    used: Vec<u32>,
}

const SECTIONS: [&str; 2] = ["numFmts", "cellXfs"];

impl Visitor for Styles {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        self.in_section |= SECTIONS.contains(&name);
        let id = || attribute(element, "numFmtId").and_then(|id| id.trim().parse().ok());
        match name {
            _ if !self.in_section => {}
            "numFmt" => self.spelled.extend(id().zip(attribute(element, "formatCode").map(|it| NumberFormat::of(&it)))),
            "xf" => self.used.push(id().unwrap_or_default()),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        self.in_section &= !SECTIONS.contains(&name);
        Ok(())
    }
}
