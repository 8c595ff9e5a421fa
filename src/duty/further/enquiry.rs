//! The commercial side of a request. No method reads it.

use super::{count, flag, line, paragraph};
use crate::duty::Field;
use crate::text::further::enquiry as text;

/// Every calculator of single parts accepts these.
pub(crate) static FIELDS: &[&Field] = &[
    &REFERENCE,
    &QUANTITY,
    &PER_MONTH,
    &PER_YEAR,
    &DELIVERY,
    &TARGET_PRICE,
    &QUOTE_BY,
    &SPECIFICATION,
    &DATA_SHEET,
    &DRAWING,
    &OTHER_ENCLOSURES,
    &REMARKS,
];

pub(crate) static REFERENCE: Field = line("reference", text::REFERENCE);
pub(crate) static QUANTITY: Field = count("order_quantity", text::QUANTITY);
pub(crate) static PER_MONTH: Field = count("pieces_per_month", text::PER_MONTH);
pub(crate) static PER_YEAR: Field = count("pieces_per_year", text::PER_YEAR);
pub(crate) static DELIVERY: Field = count("delivery_weeks", text::DELIVERY);
pub(crate) static TARGET_PRICE: Field = line("target_price", text::TARGET_PRICE);
pub(crate) static QUOTE_BY: Field = line("quote_by", text::QUOTE_BY);
pub(crate) static SPECIFICATION: Field = flag("encloses_specification", text::SPECIFICATION);
pub(crate) static DATA_SHEET: Field = flag("encloses_data_sheet", text::DATA_SHEET);
pub(crate) static DRAWING: Field = flag("encloses_drawing", text::DRAWING);
pub(crate) static OTHER_ENCLOSURES: Field = line("other_enclosures", text::OTHER_ENCLOSURES);
pub(crate) static REMARKS: Field = paragraph("remarks", text::REMARKS);
