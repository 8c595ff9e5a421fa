//! How a series of backstops or freewheels is built, as its catalogue describes it. No trait has a default.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub struct Design {
    pub own_bearings: bool,
    pub torque_arm: bool,
    /// False for a closed design, which sits only on a shaft end.
    pub through_shaft: bool,
    /// Whether its sprags leave the ring above a certain speed.
    pub lifts_off: bool,
    /// Whether unscrewing the arm's pin releases it.
    pub release_pin: bool,
    /// Whether the catalogue forbids MoS₂ and EP additives.
    pub slips_with_additives: bool,
    pub dust: Dust,
    pub vertical_shaft: VerticalShaft,
    pub keyway: Keyway,
}

/// What keeps dust out.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Dust {
    Labyrinth,
    Lips,
    Unstated,
    /// It has no seals at all.
    Open,
}

/// What a vertical shaft calls for.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum VerticalShaft {
    OilLevel,
    SpecialCover,
    Unstated,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Keyway {
    Standard,
    /// DIN 6885/3, whose table is not held.
    Low,
    /// The catalogue gives it both ways. It is checked as a standard one, and left open on the order.
    Disputed,
}
