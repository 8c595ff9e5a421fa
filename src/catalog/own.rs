//! A series that a range brings, as its file states it. `docs/range.md` describes each member.

use crate::text::{Message, Text, range::ratings as text};
use crate::units::Dimension;
use serde::Serialize;

/// What the table of an own series keeps of it.
pub(crate) struct Own {
    pub series: OwnSeries,
    /// In the order of its parts.
    pub doubts: Vec<PartDoubt>,
}

/// A rating that breaks a physical rule.
pub(crate) struct PartDoubt {
    pub part: usize,
    pub key: &'static str,
    /// Whether the part needs consulting for it, and not only a warning.
    pub is_grave: bool,
    pub message: Message,
}

/// An empty text is an absent one.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct OwnSeries {
    /// Letters, digits and hyphens. Links and projects name the series by it.
    pub id: String,
    pub kind: OwnKind,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub vendor: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    /// The document that the ratings were taken from.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub source: String,
    pub method: OwnMethod,
    /// Of a backstop, as are the next two. A duty that asks for what is not stated needs consulting.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub own_bearings: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub torque_arm: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub through_shaft: Option<bool>,
    /// From the smallest.
    pub parts: Vec<OwnPart>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum OwnKind {
    #[default]
    Backstop,
    Coupling,
    Slewing,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub(crate) enum OwnMethod {
    /// For backstops: rows of the stall torque in percent, rising, and the factor up to it.
    StallFactor { factors: Vec<[f64; 2]> },
    /// With no factor, the duty must give one.
    ServiceFactor {
        #[serde(skip_serializing_if = "Option::is_none")]
        factor: Option<f64>,
    },
}

/// [`RATINGS`] says which of these a kind takes.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct OwnPart {
    pub part: String,
    pub torque_nm: Option<f64>,
    pub peak_torque_nm: Option<f64>,
    pub moment_knm: Option<f64>,
    pub thrust_kn: Option<f64>,
    pub radial_kn: Option<f64>,
    pub max_speed_rpm: Option<f64>,
    pub lift_off_rpm: Option<f64>,
    pub min_bore_mm: Option<f64>,
    pub max_bore_mm: Option<f64>,
    pub outer_diameter_mm: Option<f64>,
    pub height_mm: Option<f64>,
    pub weight_kg: Option<f64>,
}

/// One number of an [`OwnPart`].
pub(crate) struct Rating {
    /// In the file. It names the base unit of `dimension`.
    pub key: &'static str,
    /// In the table that is made of the series.
    pub column: &'static str,
    pub label: Text,
    pub dimension: Dimension,
    pub kinds: &'static [OwnKind],
    pub is_required: bool,
    pub get: fn(&OwnPart) -> Option<f64>,
    pub set: fn(&mut OwnPart, Option<f64>),
}

macro_rules! rating {
    ($key:ident, $column:literal, $label:ident, $dimension:ident, [$($kind:ident),+], $is_required:literal) => {
        Rating {
            key: stringify!($key),
            column: $column,
            label: text::$label,
            dimension: Dimension::$dimension,
            kinds: &[$(OwnKind::$kind),+],
            is_required: $is_required,
            get: |part| part.$key,
            set: |part, value| part.$key = value,
        }
    };
}

pub(crate) static RATINGS: &[Rating] = &[
    rating!(torque_nm, "torque", TORQUE, Torque, [Backstop, Coupling], true),
    rating!(peak_torque_nm, "peak_torque", PEAK_TORQUE, Torque, [Backstop, Coupling], false),
    rating!(moment_knm, "moment_rating", MOMENT, Moment, [Slewing], true),
    rating!(thrust_kn, "axial_rating", THRUST, Force, [Slewing], true),
    rating!(radial_kn, "radial_rating", RADIAL, Force, [Slewing], false),
    rating!(max_speed_rpm, "max_speed", MAX_SPEED, Speed, [Backstop, Coupling, Slewing], false),
    rating!(lift_off_rpm, "lift_off_speed", LIFT_OFF, Speed, [Backstop], false),
    rating!(min_bore_mm, "min_bore", MIN_BORE, Length, [Backstop, Coupling, Slewing], false),
    rating!(max_bore_mm, "max_bore", MAX_BORE, Length, [Backstop, Coupling], false),
    rating!(outer_diameter_mm, "outer_diameter", OUTER_DIAMETER, Length, [Backstop, Coupling, Slewing], false),
    rating!(height_mm, "height", HEIGHT, Length, [Slewing], false),
    rating!(weight_kg, "weight", WEIGHT, Mass, [Backstop, Coupling, Slewing], false),
];

impl OwnKind {
    pub const ALL: [Self; 3] = [Self::Backstop, Self::Coupling, Self::Slewing];

    /// That of its calculator.
    pub fn id(self) -> &'static str {
        match self {
            Self::Backstop => "backstop",
            Self::Coupling => "coupling",
            Self::Slewing => "slewing",
        }
    }

    /// The columns of its table, after the part's name.
    pub fn ratings(self) -> impl Iterator<Item = &'static Rating> + Clone {
        RATINGS.iter().filter(move |rating| rating.kinds.contains(&self))
    }
}

impl Default for OwnMethod {
    fn default() -> Self {
        Self::ServiceFactor { factor: None }
    }
}

impl Serialize for OwnPart {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeMap;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("part", &self.part)?;
        let mut stated = RATINGS.iter().filter_map(|rating| Some((rating.key, (rating.get)(self)?)));
        stated.try_for_each(|(key, value)| map.serialize_entry(key, &value))?;
        map.end()
    }
}
