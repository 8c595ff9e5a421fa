//! A drive train's open questions, carried into the duties that follow from it.

use super::Link;
use crate::catalog::Catalog;
use crate::duty::{Duty, Kind, OTHER_READING, QUESTION, REFERRAL, Value};
use crate::select::drive_train::Position;
use crate::select::{Depth, select};
use crate::units::{Format, json_number};

impl Link {
    /// The duty of a position. What refers it is a question there, since the duty alone would pass.
    pub fn to_referred(position: &Position, format: Format) -> Self {
        let reasons: Vec<_> = position.referrals.iter().map(|reason| reason.render(format)).collect();
        Self::to_duty(&position.outcome.duty).with(REFERRAL, &reasons.join(" "))
    }

    /// The duty of one position of the train at `train`. Each of its numbers that rests on one in doubt is in doubt too.
    pub fn to_position(catalog: &Catalog, train: &Self, position: &Position, format: Format) -> Self {
        let duty = &position.outcome.duty;
        let mut link = Self::to_referred(position, format);
        link.pairs.extend(train.pairs.iter().filter(|(key, _)| key.ends_with(QUESTION)).cloned());
        let Some(other) = if_read_otherwise(catalog, train, position.id()) else { return link };
        for (field, value) in other.record().iter().filter(|(field, value)| duty.record().get(field) != Some(value)) {
            if let Value::Number(number) = value {
                link = link.with(&[field.key, OTHER_READING].concat(), &json_number(*number));
            }
        }
        link
    }
}

fn if_read_otherwise(catalog: &Catalog, train: &Link, position: &str) -> Option<Duty> {
    train.fields().find(|(key, _)| key.ends_with(OTHER_READING))?;
    let mut draft = train.draft(Kind::from_id(&train.route)?.form(), Format::default());
    while let Some(doubt) = draft.doubt() {
        draft.set_value(doubt.field, doubt.place, &Value::Number(doubt.readings[1].0));
    }
    let positions = select(catalog, &draft.duty().ok()?, Depth::Picks).positions;
    Some(positions.into_iter().find(|it| it.id() == position)?.outcome.duty)
}
