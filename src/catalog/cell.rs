//! One cell of a table.

use super::tables::{LISTS, TEXT_LINES};
use crate::text::{Arg, Text};
use crate::units::{Dimension, Length, Measure, Quantity, Unit};
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cell {
    /// Not printed, or made unknown by an erratum.
    Blank,
    Number(Quantity),
    /// A name or an id, the same in every language.
    Text(&'static str),
    Words(Text),
    List(&'static [Length]),
}

/// One string downloads smaller than a pointer to each text.
static TEXTS: LazyLock<Vec<&str>> = LazyLock::new(|| TEXT_LINES.split('\n').collect());

const POWERS_OF_TEN: [f64; 12] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11];

impl Cell {
    /// The low four bits count a number's decimals or mark another kind of cell; the rest are its digits or an index.
    /// Printed digits download at a fraction of the size of the same values as `f64`.
    pub(super) fn unpack(packed: i32, measure: Option<(Dimension, &Unit)>) -> Self {
        let payload = packed >> 4;
        match (packed & 15, measure) {
            (decimals @ 0..12, Some((dimension, unit))) => {
                let printed = f64::from(payload) / POWERS_OF_TEN[decimals as usize];
                Self::Number(dimension.of(dimension.to_base(printed, unit)))
            }
            (12, _) => Self::Words(Text::translated(payload as u16)),
            (13, _) => Self::Text(TEXTS[payload as usize]),
            (14, _) => Self::List(LISTS[payload as usize]),
            _ => Self::Blank,
        }
    }

    /// In the base unit.
    pub fn number(self) -> Option<f64> {
        if let Self::Number(quantity) = self { Some(quantity.value) } else { None }
    }

    /// None unless it is a number of that type.
    pub fn measure<Q: Measure>(self) -> Option<Q> {
        match self {
            Self::Number(quantity) if quantity.dimension == Q::DIMENSION => Some(Q::from_base(quantity.value)),
            _ => None,
        }
    }

    pub fn words(self) -> Option<Text> {
        if let Self::Words(words) = self { Some(words) } else { None }
    }

    pub fn list(self) -> &'static [Length] {
        if let Self::List(lengths) = self { lengths } else { &[] }
    }

    pub fn text(self) -> Option<&'static str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn shown(self) -> Option<Arg> {
        match self {
            Self::Blank => None,
            Self::Number(quantity) => Some(quantity.into()),
            Self::Text(text) => Some(text.into()),
            Self::Words(words) => Some(words.into()),
            Self::List(lengths) => Some(lengths.to_vec().into()),
        }
    }
}
