//! What each vendor asks, in its own order and numbering, as pointers to the fields of a duty.

use crate::duty::{Field, Form, contact};
use crate::text::{Message, Text, document as text};

pub(crate) struct Questionnaire {
    /// Empty in the one that serves every own series.
    pub vendor: &'static str,
    pub title: Text,
    pub items: &'static [Item],
}

/// One with no fields is the heading of those that follow.
pub(crate) struct Item {
    /// The vendor's; empty where it gives none.
    pub number: &'static str,
    pub title: Text,
    fields: &'static [&'static Field],
    /// As against an item such as 2.3, or a group within a section.
    pub is_main: bool,
}

pub(crate) const fn section(number: &'static str, title: Text, fields: &'static [&'static Field]) -> Item {
    Item { number, title, fields, is_main: true }
}

pub(crate) const fn item(number: &'static str, title: Text, fields: &'static [&'static Field]) -> Item {
    Item { number, title, fields, is_main: false }
}

impl Questionnaire {
    pub fn heading(&self) -> Message {
        if self.vendor.is_empty() { crate::text::range::request() } else { text::addressed(self.vendor, self.title) }
    }

    pub fn asks(&self, field: &Field) -> bool {
        self.items.iter().any(|item| item.fields.contains(&field))
    }
}

impl Item {
    pub fn is_contact(&self) -> bool {
        self.fields == contact::DETAILS
    }

    /// Those that `form` has, in its wording: Vulkan's questionnaire serves backstops and freewheels.
    pub fn fields_in(&self, form: &Form) -> Vec<&'static Field> {
        self.fields.iter().filter_map(|field| form.field(field.key)).collect()
    }
}
