//! Whether `1.750` is 1750 or 1.75, as the other numbers of the file show.

use crate::units::Locale;

/// How the one ambiguous form reads in a column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Decimal {
    Known(Locale),
    /// No other number tells; the language decides, and the user is asked.
    Guessed(Locale),
    /// The file uses both marks, so such a number is not read until the user says.
    Mixed,
}

impl Decimal {
    pub fn locale(self) -> Locale {
        match self {
            Self::Known(locale) | Self::Guessed(locale) => locale,
            Self::Mixed => Locale::En,
        }
    }
}

/// The decimal marks that unambiguous numbers use.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    point: bool,
    comma: bool,
    /// The mark of a number such as `11.000`.
    round_thousands: Option<char>,
    /// Whether a number such as `1.480,000` shows that the file writes whole numbers with three decimals, as SAP does.
    pub pads_decimals: bool,
}

impl Marks {
    /// Notes the marks of every number in a text such as `2 x 7,5 kW`.
    pub fn observe(&mut self, text: &str) {
        let numerals = text.split(|c: char| !c.is_ascii_digit() && !".,/".contains(c));
        // The point of 2.7/16 is not decimal.
        for numeral in numerals.filter(|numeral| !numeral.contains('/')) {
            let numeral = numeral.trim_end_matches(['.', ',']);
            let Some((before, after)) = numeral.rsplit_once(['.', ',']) else { continue };
            let mark = char::from(numeral.as_bytes()[before.len()]);
            let may_group = after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0');
            match before.contains(mark) {
                true if after.len() == 3 => self.note(mark == ','),
                false if !may_group => {
                    self.note(mark == '.');
                    self.pads_decimals |= after == "000";
                }
                false if after == "000" => self.round_thousands = Some(mark),
                _ => {}
            }
        }
    }

    /// The same for a column that is not used, where `1.2` may number an item and `1,2` may list two.
    pub fn observe_unknown(&mut self, text: &str) {
        let is_number = text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
        let marks = (text.matches('.').count(), text.matches(',').count());
        if is_number && (text.starts_with("0.") || marks.1 == 1) && marks != (2, 0) {
            self.observe(text);
        }
    }

    fn note(&mut self, decimal_point: bool) {
        *if decimal_point { &mut self.point } else { &mut self.comma } = true;
    }

    pub fn with(self, other: Self) -> Self {
        Self { point: self.point || other.point, comma: self.comma || other.comma, ..self }
    }

    /// For a column that does not settle itself. Hardly anyone writes 11 as `11.000`, whatever the other columns do.
    pub fn borrow_from(self, file: Decimal) -> Decimal {
        match file {
            Decimal::Known(locale) if self.round_thousands == Some(locale.decimal_mark()) => Decimal::Guessed(locale),
            _ => file,
        }
    }

    /// None if no number had a mark.
    pub fn verdict(self) -> Option<Decimal> {
        match (self.point, self.comma) {
            (true, true) => Some(Decimal::Mixed),
            (true, false) => Some(Decimal::Known(Locale::En)),
            (false, true) => Some(Decimal::Known(Locale::PtBr)),
            (false, false) => None,
        }
    }
}
