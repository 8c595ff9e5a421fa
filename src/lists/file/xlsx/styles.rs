//! The number format and the font of each cell style.

use super::runs::restyle;
use crate::lists::file::limits::Usage;
use crate::lists::file::number_format::{FORMAT_BYTES, NumberFormat};
use crate::lists::file::style::{STYLE_BYTES, Styles};
use crate::lists::file::xml::{Visitor, attribute, number};
use crate::text::Message;
use quick_xml::events::BytesStart;

const SECTIONS: [&str; 3] = ["numFmts", "fonts", "cellXfs"];

pub struct Reader<'a> {
    pub styles: &'a mut Styles,
    /// Named and conditional styles have the same elements, in other sections.
    pub in_section: bool,
    pub usage: &'a mut Usage,
}

impl Visitor for Reader<'_> {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        self.in_section |= SECTIONS.contains(&name);
        let (Styles { formats, fonts, styles, .. }, id) = (&mut *self.styles, || number(element, "numFmtId"));
        match name {
            _ if !self.in_section => return Ok(()),
            "numFmt" => formats.extend(id().zip(attribute(element, "formatCode").map(|it| NumberFormat::of(&it)))),
            "font" => fonts.push(Default::default()),
            "xf" => styles.push((id().unwrap_or_default(), number(element, "fontId").unwrap_or_default())),
            _ => {
                fonts.last_mut().into_iter().for_each(|font| restyle(font, name, element));
                return Ok(());
            }
        }
        self.usage.add_entry(if name == "numFmt" { FORMAT_BYTES } else { STYLE_BYTES })
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        self.in_section &= !SECTIONS.contains(&name);
        Ok(())
    }
}
