//! A duty from a nameplate or a message.

use super::InputError;
use crate::duty::sentence::Sentence;
use crate::duty::{Duty, Problem, excerpt};
use crate::text::problem::region_needed;
use crate::units::Locale;
use serde::Serialize;

/// What [`parse_duty`] made of a text.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ParsedDuty {
    /// A drive train, with only what the text states.
    pub duty: Duty,
    /// In the order of the text.
    pub understood: Vec<Understood>,
    /// The rest of the text, which the duty leaves out.
    pub unread: Vec<String>,
}

/// A piece of the text, and the field that it gave.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Understood {
    /// As it was written.
    pub text: String,
    /// Such as `power_kw`.
    pub field: &'static str,
}

/// Reads a motor's nameplate or a customer's message, in any of the languages. `locale` decides a number such as
/// `1.500`, where its field allows both readings.
///
/// ```
/// use shaftwise::{Locale, parse_duty};
///
/// let parsed = parse_duty("100 cv 4 polos 380 V, redutor 1:28", Locale::PtBr)?;
/// assert_eq!(parsed.duty.link(), "#/drive-train?power_kw=73.549875&ratio=28&poles=4");
/// assert_eq!(parsed.unread, ["380 V"]);
/// # Ok::<(), shaftwise::InputError>(())
/// ```
pub fn parse_duty(text: &str, locale: Locale) -> Result<ParsedDuty, InputError> {
    let Sentence { duty, understood: statements, unread } = Sentence::read(text, locale)?;
    let mut understood = Vec::new();
    for statement in statements {
        let (field, words) = (statement.field, &text[statement.span]);
        // No form shows here how the number was read.
        if let Some((reading, range)) = statement.reading.zip(field.range()).filter(|_| locale.lacks_region())
            && let Some(other) = reading.other
        {
            let [one, other] = [reading.value, other].map(|it| range.dimension.ungrouped(it, reading.unit, locale));
            return Err(vec![Problem::on(field, region_needed(excerpt(words), one, other))].into());
        }
        understood.push(Understood { text: words.to_owned(), field: field.key });
    }
    understood.dedup();
    Ok(ParsedDuty { duty, understood, unread })
}
