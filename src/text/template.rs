//! The wording of a message, checked against its arguments at compile time.

use super::Text;

/// Its name and its arguments' names, separated by spaces; a record separator (U+001E); then its [`Text`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Template(pub &'static str);

impl Template {
    /// `arguments` are names, each followed by a space.
    pub const fn check(arguments: &str, en: &str, pt: &str) {
        let names = arguments.as_bytes();
        assert!(placeholders_match(en.as_bytes(), names), "the English placeholders differ from the arguments");
        assert!(placeholders_match(pt.as_bytes(), names), "the Portuguese placeholders differ from the arguments");
    }

    /// The name, the arguments' names and the wording.
    pub(super) fn parts(self) -> (&'static str, &'static str, Text) {
        let (names, wording) = self.0.split_once('\u{1e}').unwrap_or_default();
        let (name, arguments) = names.split_once(' ').unwrap_or((names, ""));
        (name, arguments, Text::joined(wording))
    }
}

/// Whether every `{name}` is an argument and every argument has a `{name}`.
const fn placeholders_match(text: &[u8], names: &[u8]) -> bool {
    let mut placeholders = 0;
    let mut start = 0;
    while start < names.len() {
        let (_, rest) = names.split_at(start);
        let mut length = 0;
        while rest[length] != b' ' {
            length += 1;
        }
        let found = count_placeholders(text, rest.split_at(length).0);
        if found == 0 {
            return false;
        }
        placeholders += found;
        start += length + 1;
    }
    let (mut braces, mut at) = (0, 0);
    while at < text.len() {
        braces += (text[at] == b'{') as usize;
        at += 1;
    }
    braces == placeholders
}

const fn count_placeholders(text: &[u8], name: &[u8]) -> usize {
    let (mut count, mut at) = (0, 0);
    while at + name.len() + 1 < text.len() {
        let mut same = 0;
        while same < name.len() && text[at + 1 + same] == name[same] {
            same += 1;
        }
        count += (text[at] == b'{' && same == name.len() && text[at + 1 + same] == b'}') as usize;
        at += 1;
    }
    count
}
