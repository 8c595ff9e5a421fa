//! A duty put together in Rust, from typed fields.

use super::InputError;
use crate::duty::typed::Rows;
use crate::duty::{Duty, FieldOf, Json, Kind, Value};
use serde::{Deserialize, Deserializer, de};

/// The values of a duty, or of one of its load cases. Each field takes only its own type.
///
/// ```
/// use shaftwise::fields::{backstop::STALL_TORQUE, common::*};
/// use shaftwise::units::{Percent, Power, Speed};
/// use shaftwise::{Duty, Kind, Locale, Values, select};
///
/// let values = Values::new()
///     .set(&POWER, Power::kw(150.0))
///     .set(&SPEED, Speed::rpm(55.0))
///     .set(&STALL_TORQUE, Percent::percent(200.0));
/// let report = select(&Duty::new(Kind::Backstop, values)?, Locale::En);
/// assert_eq!(report.find("marland-abc").unwrap().pick.as_ref().unwrap().part, "ABC-1027");
/// # Ok::<(), shaftwise::InputError>(())
/// ```
///
/// A torque is no shaft diameter:
///
/// ```compile_fail,E0308
/// # use shaftwise::{Values, fields::common::SHAFT, units::Torque};
/// Values::new().set(&SHAFT, Torque::nm(160.0));
/// ```
///
/// Nor are N·m taken for kN·m:
///
/// ```compile_fail,E0308
/// # use shaftwise::{Values, fields::slewing::MOMENT, units::Torque};
/// Values::new().set(&MOMENT, Torque::nm(140_000.0));
/// ```
///
/// A choice is an enum, so it cannot be misspelt:
///
/// ```compile_fail,E0308
/// # use shaftwise::{Values, fields::slewing::AXIAL_DIRECTION};
/// Values::new().set(&AXIAL_DIRECTION, "suspnded");
/// ```
///
/// A power over a speed is a torque, and a speed over a power is nothing:
///
/// ```compile_fail,E0277
/// # use shaftwise::units::{Power, Speed, Torque};
/// let torque: Torque = Speed::rpm(55.0) / Power::kw(150.0);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Values(Vec<(String, Json)>);

impl Values {
    /// With nothing stated.
    pub fn new() -> Self {
        Self::default()
    }

    /// States one field, in place of any earlier value.
    #[expect(private_bounds, reason = "only this crate's types are the values of fields")]
    pub fn set<T: Into<Value>>(self, field: &FieldOf<T>, value: T) -> Self {
        let json = match value.into() {
            Value::Number(number) => Json::Number(number),
            Value::Flag(flag) => Json::Flag(flag),
            Value::Choice(id) => Json::Text(id.to_owned()),
            Value::Text(words) => Json::Text(words),
            Value::Rows(_) => Json::Other,
        };
        self.with(field.key, json)
    }

    /// States a table, such as the load cases.
    pub fn set_rows(self, field: &FieldOf<Rows>, rows: impl IntoIterator<Item = Self>) -> Self {
        self.with(field.key, Json::List(rows.into_iter().map(|row| Json::Object(row.0)).collect()))
    }

    fn with(mut self, key: &str, json: Json) -> Self {
        self.0.retain(|(known, _)| known != key);
        self.0.push((key.to_owned(), json));
        self
    }
}

impl Duty {
    /// Checks the values as the JavaScript API does: each must be a field of that kind, and within its limits.
    pub fn new(kind: Kind, values: Values) -> Result<Self, InputError> {
        Ok(Self::from_json(&Json::Object(values.with("kind", Json::Text(kind.id().to_owned())).0))?)
    }
}

/// As [`Duty::read`], with the problems joined into one message.
impl<'de> Deserialize<'de> for Duty {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        Self::read(source).map_err(de::Error::custom)
    }
}
