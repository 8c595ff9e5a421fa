//! What the format of a cell makes of its number (ECMA-376, part 1, 18.8.30 and 31). Only its rounding is passed over.

use super::cell::{Cell, has_leading_zero, unambiguous};
use super::date;
use crate::units::Locale;

/// No spreadsheet takes a longer code.
const CODE_CHARACTERS: usize = 255;
/// What a format takes in memory, at most.
pub const FORMAT_BYTES: usize = 1024;

/// Its sections for positive numbers, negative ones and zero, or for conditions of their own. None if it is plain.
#[derive(Default)]
pub struct NumberFormat(Vec<Section>);

#[derive(Default)]
struct Section {
    /// Such as `>=` and 1000.
    condition: Option<(String, f64)>,
    has_digits: bool,
    /// Or a time, or a duration.
    is_date: bool,
    is_percentage: bool,
    /// Each comma after the digits divides by a thousand.
    thousands: i32,
    /// The digits that it pads a whole number to.
    zeros: usize,
    /// It has decimals, groups of thousands or optional digits, as a code has not.
    is_amount: bool,
    before: String,
    after: String,
}

impl NumberFormat {
    /// One of those that a workbook uses by number without spelling them out.
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::of("0%"),
            14..=22 | 27..=36 | 45..=47 | 50..=58 => Self::of("d"),
            _ => Self::default(),
        }
    }

    pub fn of(code: &str) -> Self {
        let code: String = code.chars().take(CODE_CHARACTERS).collect();
        let mut characters = code.chars();
        let sections = std::iter::from_fn(|| (!characters.as_str().is_empty()).then(|| Section::read(&mut characters)));
        Self(sections.take(3).collect())
    }

    pub fn show(&self, number: f64, dates_from_1904: bool) -> Cell<String> {
        let last = self.0.len().saturating_sub(1);
        let applies = |(at, section): &(usize, &Section)| match &section.condition {
            Some((sign, limit)) => sign.contains(if number < *limit {
                '<'
            } else if number > *limit {
                '>'
            } else {
                '='
            }),
            None if *at == last => true,
            None if *at == 0 => number > 0.0 || (number == 0.0 && last == 1),
            None => number < 0.0,
        };
        let section = self.0.iter().enumerate().find(applies);
        section.map_or(Cell::Number(number), |(_, section)| section.show(number, dates_from_1904))
    }
}

impl Section {
    /// Up to the next semicolon.
    fn read(characters: &mut std::str::Chars) -> Self {
        let (mut section, mut commas, mut quoted) = (Self::default(), 0, false);
        while let Some(character) = characters.next() {
            let is_general = || characters.as_str().get(..6).is_some_and(|rest| rest.eq_ignore_ascii_case("eneral"));
            match character {
                '"' => quoted = !quoted,
                // A `%` in quotes or after a backslash is only a label, and does not scale the number.
                _ if quoted => section.words().push(character),
                '\\' => section.words().extend(characters.next()),
                ';' => break,
                '%' => section.is_percentage = true,
                'G' | 'g' if is_general() => (section.has_digits, _) = (true, characters.nth(5)),
                // The 16 of `??/16` is a digit of the number too.
                '0'..='9' | '#' | '?' | '@' => {
                    (section.has_digits, commas) = (true, 0);
                    section.zeros += usize::from(character == '0');
                    section.is_amount |= character != '0' || !section.after.is_empty();
                    section.after.clear();
                }
                ',' if section.has_digits && section.after.is_empty() => {
                    (commas, section.is_amount) = (commas + 1, true)
                }
                '.' if section.after.is_empty() => {
                    section.thousands += std::mem::take(&mut commas);
                    section.is_amount = true;
                }
                // These pad with the next character.
                '_' | '*' => _ = characters.next(),
                '[' => section.take_brackets(&characters.by_ref().take_while(|it| *it != ']').collect::<String>()),
                _ if is_part_of_date(character) => section.is_date = true,
                _ => section.words().push(character),
            }
        }
        section.thousands += commas;
        section
    }

    fn words(&mut self) -> &mut String {
        if self.has_digits { &mut self.after } else { &mut self.before }
    }

    /// A condition, a currency, elapsed time such as `hh`, or a colour.
    fn take_brackets(&mut self, inside: &str) {
        let limit = inside.trim_start_matches(['<', '>', '=']);
        if limit.len() < inside.len() {
            self.condition = limit.trim().parse().ok().map(|it| (inside[..inside.len() - limit.len()].to_owned(), it));
        } else if let Some(currency) = inside.strip_prefix('$') {
            self.words().extend(currency.split('-').next());
        } else {
            self.is_date |= !inside.is_empty() && inside.chars().all(is_part_of_date);
        }
    }

    fn show(&self, number: f64, dates_from_1904: bool) -> Cell<String> {
        let Self { before, after, .. } = self;
        let number = number / 1000_f64.powi(self.thousands);
        let is_digit = |c: char| c.is_ascii_digit();
        // `"2 x "0` and `"CV-"000` make more of a number than a label does.
        let is_part_of_text = before.contains(is_digit)
            || after.starts_with(is_digit)
            || (before.ends_with('-') && before.contains(char::is_alphabetic));
        let padded = || format!("{number:0>0$}", self.zeros);
        let is_code = !self.is_amount && before.is_empty() && after.is_empty() && number.fract() == 0.0;
        if self.is_date {
            date::cell(number, dates_from_1904)
        } else if !self.has_digits && before.contains(char::is_alphanumeric) {
            Cell::Text(before.clone())
        } else if !self.has_digits && number != 0.0 {
            // The number cannot be seen, and a load must not pass for a blank.
            Cell::Error("####".to_owned())
        } else if self.is_percentage {
            Cell::Percent(number)
        } else if is_part_of_text {
            let zeros = if before.ends_with('-') { self.zeros } else { 0 };
            Cell::Text(format!("{before}{:0>zeros$}{after}", unambiguous(number, Locale::En)))
        } else if is_code && self.zeros > 1 && has_leading_zero(&padded()) {
            Cell::Text(padded())
        } else {
            Cell::number_between(before, number, after)
        }
    }
}

fn is_part_of_date(character: char) -> bool {
    "ymdhs".contains(character.to_ascii_lowercase())
}
