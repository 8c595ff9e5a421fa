//! One type for each kind of quantity, so that a mix-up does not compile.
//!
//! Each keeps its value in the unit that the catalogues print. A crate such as `uom` would store SI units, and the
//! rounding on the way there and back could move a duty across a limit that it meets exactly.

use super::unit::symbols::*;
use super::{Dimension, Quantity};
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A typed quantity, or `f64` for a count or a factor.
pub(crate) trait Measure: Copy + PartialOrd {
    const DIMENSION: Dimension;

    /// From a number in the dimension's base unit, for where values come in as data.
    fn from_base(value: f64) -> Self;

    fn base(self) -> f64;
}

impl Measure for f64 {
    const DIMENSION: Dimension = Dimension::Number;

    fn from_base(value: f64) -> Self {
        value
    }

    fn base(self) -> f64 {
        self
    }
}

impl<Q: Measure> From<Q> for Quantity {
    fn from(value: Q) -> Self {
        Q::DIMENSION.of(value.base())
    }
}

/// `low` ≤ `high`, allowing for the rounding of a unit conversion. False if either is NaN.
pub(crate) fn within<Q: Measure>(low: Q, high: Q) -> bool {
    low.base() <= high.base() + high.base().abs() * 1e-9
}

/// Each line is a type, its constructor and getter in the base unit, then its constructors in other units.
macro_rules! measures {
    ($($(#[$doc:meta])* $name:ident: $new:ident $get:ident $(, $other:ident $unit:ident)*;)*) => {
        impl Dimension {
            pub(crate) const ALL: &[Self] = &[Self::Number, $(Self::$name),*];
        }
        $(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
        pub struct $name(f64);

        impl $name {
            /// Zero, in the base unit.
            pub const ZERO: Self = Self(0.0);

            /// From a number in the base unit.
            #[allow(clippy::self_named_constructors, reason = "a percentage is its own unit")]
            pub const fn $new(value: f64) -> Self {
                Self(value)
            }

            $(
                /// From a number in this unit, by its exact definition.
                pub fn $other(value: f64) -> Self {
                    Self(Dimension::$name.to_base(value, &$unit))
                }
            )*

            /// As a number in the base unit.
            pub const fn $get(self) -> f64 {
                self.0
            }

            /// The larger of the two.
            pub fn max(self, other: Self) -> Self {
                Self(self.0.max(other.0))
            }

            /// The smaller of the two.
            pub fn min(self, other: Self) -> Self {
                Self(self.0.min(other.0))
            }

            /// Without its sign.
            pub fn abs(self) -> Self {
                Self(self.0.abs())
            }

            /// Rounded up to a whole number of the base unit.
            pub fn ceil(self) -> Self {
                Self(self.0.ceil())
            }
        }

        impl Measure for $name {
            const DIMENSION: Dimension = Dimension::$name;

            fn from_base(value: f64) -> Self {
                Self(value)
            }

            fn base(self) -> f64 {
                self.0
            }
        }

        operator!(Add add, $name, $name => $name, |a, b| a + b);
        operator!(Sub sub, $name, $name => $name, |a, b| a - b);
        operator!(Mul mul, $name, f64 => $name, |a, b| a * b);
        operator!(Mul mul, f64, $name => $name, |a, b| a * b);
        operator!(Div div, $name, f64 => $name, |a, b| a / b);
        operator!(Div div, $name, $name => f64, |a, b| a / b);

        impl Neg for $name {
            type Output = Self;

            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Self::ZERO, Add::add)
            }
        }
    )*};
}

/// `a` and `b` are the two sides, each in its base unit.
macro_rules! operator {
    ($trait:ident $method:ident, $left:ty, $right:ty => $result:ty, |$a:ident, $b:ident| $formula:expr) => {
        impl $trait<$right> for $left {
            type Output = $result;

            fn $method(self, other: $right) -> $result {
                let ($a, $b) = (self.base(), other.base());
                <$result>::from_base($formula)
            }
        }
    };
}

measures! {
    /// A share, in %.
    Percent: percent in_percent;
    /// In kW.
    Power: kw in_kw, hp HP, cv CV;
    /// Of rotation, in rpm.
    Speed: rpm in_rpm;
    /// Of a motor's supply, in Hz.
    Frequency: hz in_hz;
    /// A size of a part, in mm.
    Length: mm in_mm, inches INCH;
    /// A size of a machine, or a lever arm, in m.
    Distance: metres in_metres, feet FOOT;
    /// In m².
    Area: m2 in_m2;
    /// On a shaft, in N·m.
    Torque: nm in_nm, lbf_ft LBF_FT;
    /// On a slewing ring, in kN·m.
    Moment: knm in_knm, lbf_ft LBF_FT;
    /// In kN.
    Force: kn in_kn, lbf LBF;
    /// In °C.
    Temperature: celsius in_celsius, fahrenheit FAHRENHEIT;
    /// In degrees.
    Angle: degrees in_degrees;
    /// In t/h.
    Throughput: tph in_tph;
    /// In hours.
    Time: hours in_hours;
    /// A short time, in seconds.
    Duration: seconds in_seconds;
    /// In kg.
    Mass: kg in_kg;
    /// In kg·m².
    Inertia: kg_m2 in_kg_m2;
    /// In kW/rpm.
    PowerPerSpeed: kw_per_rpm in_kw_per_rpm;
    /// In m/s.
    SurfaceSpeed: m_per_s in_m_per_s;
    /// In MPa.
    Stress: mpa in_mpa, ksi KSI;
    /// A force along a belt, in N.
    Pull: newtons in_newtons, lbf LBF;
    /// In kg/m.
    LinearMass: kg_per_m in_kg_per_m, lb_per_ft LB_PER_FT;
}

// With the 9550 that every catalogue uses, where 60,000 / 2π is 9549.3.
operator!(Div div, Power, Speed => Torque, |kw, rpm| 9550.0 * kw / rpm);
operator!(Div div, Torque, Length => Force, |nm, mm| nm / mm);
operator!(Div div, Moment, Distance => Force, |knm, metres| knm / metres);
operator!(Mul mul, Force, Distance => Moment, |kn, metres| kn * metres);
operator!(Mul mul, Distance, Speed => SurfaceSpeed, |metres, rpm| metres * rpm / 60.0);
operator!(Div div, SurfaceSpeed, Distance => Speed, |m_per_s, metres| 60.0 * m_per_s / metres);
operator!(Div div, Throughput, SurfaceSpeed => LinearMass, |tph, m_per_s| tph / (3.6 * m_per_s));
operator!(Mul mul, Pull, SurfaceSpeed => Power, |newtons, m_per_s| newtons * m_per_s / 1000.0);
operator!(Mul mul, Pull, Length => Torque, |newtons, mm| newtons * mm / 1000.0);

impl LinearMass {
    /// Of that length of it, under standard gravity.
    pub(crate) fn weight(self, length: Distance) -> Pull {
        Pull(9.806_65 * self.0 * length.0)
    }
}

impl Percent {
    /// As a factor: 200 % is 2.
    pub(crate) fn share(self) -> f64 {
        self.0 / 100.0
    }
}

impl From<Length> for Distance {
    fn from(length: Length) -> Self {
        Self(length.0 / 1000.0)
    }
}

impl From<Moment> for Torque {
    fn from(moment: Moment) -> Self {
        Self(moment.0 * 1000.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marlands_example_gives_its_torque() {
        assert_eq!((Power::kw(150.0) / Speed::rpm(55.0)).in_nm().round(), 26_045.0);
    }

    #[test]
    fn products_and_conversions_land_in_the_base_unit() {
        assert_eq!(Torque::nm(3_000.0) / Length::mm(1_500.0), Force::kn(2.0));
        assert_eq!(Force::kn(220.0) * Distance::from(Length::mm(23_000.0)), Moment::knm(5_060.0));
        assert_eq!(Torque::from(Moment::knm(2.5)), Torque::nm(2_500.0));
        assert_eq!(Distance::metres(2.0) * Speed::rpm(30.0), SurfaceSpeed::m_per_s(1.0));
        assert_eq!(
            (Length::inches(2.5), Temperature::fahrenheit(140.0)),
            (Length::mm(63.5), Temperature::celsius(60.0))
        );
        assert!((Power::cv(1.0).in_kw() - 0.735_498_75).abs() < 1e-12);
    }
}
