//! What a column can stand for, and the units it can be in.

use crate::duty::backstop::{EFFICIENCY, INCLINE};
use crate::duty::motor::{FREQUENCY, POLES};
use crate::duty::{Field, Input, Kind, conveyor, fields, other_make};
use crate::text::{Text, lists::rows as text};
use crate::units::{Dimension, Unit};

/// The calculators whose duty fits in one row.
pub fn kinds() -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().filter(|kind| *kind != Kind::DriveTrain)
}

/// The table in a kind's form, such as the load cases. A row of a list fills one row of it.
pub fn case_table(kind: Kind) -> Option<(&'static Field, &'static [&'static Field])> {
    kind.form().fields().find_map(|table| match table.input {
        Input::Rows { fields, .. } => Some((table, fields)),
        _ => None,
    })
}

/// The fields that the calculator shows, with those of its table in the table's place.
pub fn fields_of(kind: Kind) -> Vec<&'static Field> {
    let own = |field: &'static Field| match field.input {
        Input::Rows { fields, .. } => fields.to_vec(),
        _ => vec![field],
    };
    // One column gives a belt's lift and an elevator's.
    let is_repeated = |field: &&Field| case_table(kind).is_some_and(|(_, cells)| cells.contains(field));
    kind.form().shown_fields().filter(|field| !is_repeated(field)).flat_map(own).collect()
}

/// Whether the calculator shows a field without unfolding anything.
pub fn is_in_view(kind: Kind, field: &Field) -> bool {
    kind.form().sections.first().is_some_and(|section| section.fields.contains(&field))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Tag,
    /// The part on the machine, to be audited.
    Installed,
    /// How many parts the row stands for. It changes no pick.
    Quantity,
    /// That of a gearbox between the shaft whose speed is listed and the part.
    Ratio,
    Field(&'static Field),
}

impl Target {
    pub fn all(kind: Kind) -> Vec<Self> {
        let beside_duty: &[&Field] = match kind {
            // With a ratio they give its speed.
            Kind::Backstop => fields![POLES, FREQUENCY],
            // Those of the backstop on its pulley.
            Kind::Conveyor => other_make::FIELDS,
            _ => &[],
        };
        let fields = fields_of(kind).into_iter().chain(beside_duty.iter().copied()).map(Self::Field);
        let ratio = matches!(kind, Kind::Backstop | Kind::Freewheel | Kind::Coupling).then_some(Self::Ratio);
        [Self::Tag, Self::Installed, Self::Quantity].into_iter().chain(fields).chain(ratio).collect()
    }

    pub fn find(kind: Kind, key: &str) -> Option<Self> {
        Self::all(kind).into_iter().find(|target| target.key() == key)
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::Tag => "tag",
            Self::Installed => "installed_part",
            Self::Quantity => "quantity",
            Self::Ratio => "speed_ratio",
            Self::Field(field) => field.key,
        }
    }

    pub fn label(self) -> Text {
        match self {
            Self::Tag => text::TAG,
            Self::Installed => text::INSTALLED_PART,
            Self::Quantity => text::QUANTITY,
            Self::Ratio => text::RATIO,
            Self::Field(field) => field.label,
        }
    }

    pub fn field(self) -> Option<&'static Field> {
        if let Self::Field(field) = self { Some(field) } else { None }
    }
}

/// How the bare numbers of a column become values: times `factor`, they are in `unit`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub unit: &'static Unit,
    pub factor: f64,
}

impl Scale {
    pub fn of(unit: &'static Unit) -> Self {
        Self { unit, factor: 1.0 }
    }

    /// A percentage written as a ratio, as nameplates give the stall torque.
    pub fn ratio() -> Self {
        Self { unit: Dimension::Percent.base_unit(), factor: 100.0 }
    }

    /// An incline as its rise per 100 of run.
    pub fn grade() -> Self {
        Self::of(Dimension::Percent.base_unit())
    }

    /// Those that a field takes, the base unit first; none unless it is a number.
    pub fn all(field: &Field) -> Vec<Self> {
        let Some(dimension) = field.range().map(|range| range.dimension) else { return Vec::new() };
        let mut scales: Vec<_> = dimension.units().iter().map(|unit| Self::of(unit)).collect();
        scales.extend((dimension == Dimension::Percent).then(Self::ratio));
        scales.extend((*field == INCLINE || *field == conveyor::SLOPE).then(Self::grade));
        scales.extend(
            (*field == EFFICIENCY || *field == conveyor::DRIVE_EFFICIENCY)
                .then(|| Self { unit: dimension.base_unit(), factor: 0.01 }),
        );
        scales
    }

    pub fn find(field: &Field, name: &str) -> Option<Self> {
        let scales = Self::all(field);
        let by_symbol = scales.iter().find(|scale| scale.symbol() == name).copied();
        by_symbol.or_else(|| field.range()?.dimension.find_unit(name).map(Self::of))
    }

    pub fn symbol(self) -> &'static str {
        match self.unit.symbol() {
            _ if self.factor < 1.0 => "%",
            symbol if symbol.is_empty() || self.factor > 1.0 => "×",
            symbol => symbol,
        }
    }
}
