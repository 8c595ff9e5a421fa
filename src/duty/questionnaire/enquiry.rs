//! The commercial side of a request. No method reads it.

use super::{count, flag, line, paragraph};
use crate::duty::Field;
use crate::duty::typed::{FieldOf, fields};
use crate::text::questionnaire::enquiry as text;

/// Every calculator of single parts accepts these.
pub(crate) static FIELDS: &[&Field] = fields![
    REFERENCE,
    QUANTITY,
    PER_MONTH,
    PER_YEAR,
    DELIVERY,
    TARGET_PRICE,
    QUOTE_BY,
    SPECIFICATION,
    DATA_SHEET,
    DRAWING,
    OTHER_ENCLOSURES,
    REMARKS,
];

pub(crate) static REFERENCE: FieldOf<String> = line("reference", text::REFERENCE);
pub(crate) static QUANTITY: FieldOf<f64> = count("order_quantity", text::QUANTITY);
pub(crate) static PER_MONTH: FieldOf<f64> = count("pieces_per_month", text::PER_MONTH);
pub(crate) static PER_YEAR: FieldOf<f64> = count("pieces_per_year", text::PER_YEAR);
pub(crate) static DELIVERY: FieldOf<f64> = count("delivery_weeks", text::DELIVERY);
pub(crate) static TARGET_PRICE: FieldOf<String> = line("target_price", text::TARGET_PRICE);
pub(crate) static QUOTE_BY: FieldOf<String> = line("quote_by", text::QUOTE_BY);
pub(crate) static SPECIFICATION: FieldOf<bool> = flag("encloses_specification", text::SPECIFICATION);
pub(crate) static DATA_SHEET: FieldOf<bool> = flag("encloses_data_sheet", text::DATA_SHEET);
pub(crate) static DRAWING: FieldOf<bool> = flag("encloses_drawing", text::DRAWING);
pub(crate) static OTHER_ENCLOSURES: FieldOf<String> = line("other_enclosures", text::OTHER_ENCLOSURES);
pub(crate) static REMARKS: FieldOf<String> = paragraph("remarks", text::REMARKS);
