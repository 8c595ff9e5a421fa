//! What the format of a cell adds to the meaning of its number.

use calamine::Style;

pub enum NumberFormat {
    Plain,
    Percentage,
    /// Followed by these words, as in `0" kW"`.
    Labelled(String),
}

impl NumberFormat {
    pub fn of(style: &Style) -> Self {
        let code = style.number_format.as_ref().map_or("", |format| &format.format_code);
        let (mut label, mut quoted, mut characters) = (String::new(), false, code.chars());
        while let Some(character) = characters.next() {
            match character {
                '"' => quoted = !quoted,
                // A `%` in quotes or after a backslash is only a label, and does not scale the number.
                _ if quoted => label.push(character),
                '\\' => label.extend(characters.next()),
                '%' => return Self::Percentage,
                '0' | '#' | '?' => label.clear(),
                // These pad with the next character.
                '_' | '*' => _ = characters.next(),
                // The sections for negative numbers, zero and text follow.
                ';' => break,
                ' ' | '°' | '/' => label.push(character),
                _ => {}
            }
        }
        if label.trim().is_empty() { Self::Plain } else { Self::Labelled(label) }
    }
}
