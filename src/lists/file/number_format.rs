//! What the format of a cell adds to the meaning of its number.

#[derive(Clone)]
pub enum NumberFormat {
    Plain,
    Percentage,
    /// Or a time, or a duration.
    Date,
    /// Followed by these words, as in `0" kW"`.
    Labelled(String),
}

impl NumberFormat {
    /// One of those that a workbook uses by number without spelling them out (ECMA-376, part 1, 18.8.30).
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::Percentage,
            14..=22 | 27..=36 | 45..=47 | 50..=58 => Self::Date,
            _ => Self::Plain,
        }
    }

    pub fn of(code: &str) -> Self {
        let (mut label, mut quoted, mut is_percentage, mut characters) = (String::new(), false, false, code.chars());
        while let Some(character) = characters.next() {
            match character {
                '"' => quoted = !quoted,
                // A `%` in quotes or after a backslash is only a label, and does not scale the number.
                _ if quoted => label.push(character),
                '\\' => label.extend(characters.next()),
                '%' => is_percentage = true,
                '0' | '#' | '?' => label.clear(),
                // These pad with the next character.
                '_' | '*' => _ = characters.next(),
                // A colour, a condition or a currency, unless it is elapsed time such as `[hh]`.
                '[' => {
                    let inside: String = characters.by_ref().take_while(|it| *it != ']').collect();
                    if !inside.is_empty() && inside.chars().all(is_part_of_date) {
                        return Self::Date;
                    }
                }
                _ if is_part_of_date(character) => return Self::Date,
                // The sections for negative numbers, zero and text follow.
                ';' => break,
                ' ' | '°' | '/' => label.push(character),
                _ => {}
            }
        }
        match (is_percentage, label.trim()) {
            (true, _) => Self::Percentage,
            (false, "") => Self::Plain,
            (false, _) => Self::Labelled(label),
        }
    }
}

fn is_part_of_date(character: char) -> bool {
    "ymdhs".contains(character.to_ascii_lowercase())
}
