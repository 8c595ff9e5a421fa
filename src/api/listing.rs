//! The tables of parts, as programs see them.

use crate::catalog::{Catalog, Cell, Row};
use crate::select::all_series;
use crate::units::Locale;
use serde::ser::{Serialize, SerializeMap, Serializer};

/// One series of one vendor.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct SeriesListing {
    /// Such as `marland-abc`.
    pub id: &'static str,
    /// Such as `Marland`.
    pub vendor: &'static str,
    /// The catalogue's title.
    pub catalogue: &'static str,
    /// The catalogue's edition.
    pub edition: &'static str,
    /// The unit of each numeric column, by its key.
    #[serde(serialize_with = "as_map")]
    pub units: Vec<(&'static str, &'static str)>,
    /// In catalogue order.
    pub parts: Vec<PartListing>,
}

/// One part. It serialises to an object with every column of its table, in base units and with the errata applied.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PartListing(Row);

/// Every series with its parts.
pub fn catalog() -> Vec<SeriesListing> {
    list(Catalog::built_in())
}

pub(crate) fn list(catalog: &Catalog) -> Vec<SeriesListing> {
    let listing = |table: &'static crate::catalog::Table| SeriesListing {
        id: table.id(),
        vendor: table.vendor,
        catalogue: table.catalogue.get(Locale::En),
        edition: table.edition.get(Locale::En),
        units: table.columns.iter().filter_map(|it| Some((it.key, it.measure()?.0.base_unit().symbol()))).collect(),
        parts: table.rows().map(PartListing).collect(),
    };
    all_series(catalog).into_iter().map(listing).collect()
}

impl PartListing {
    /// Such as `ABC-1027`.
    pub fn part(&self) -> &'static str {
        self.0.name()
    }

    /// The number in a column, such as `torque`; none if it is not printed.
    pub fn number(&self, column: &str) -> Option<f64> {
        self.0.number(column)
    }
}

impl Serialize for PartListing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (column, cell) in self.0.cells() {
            match cell {
                Cell::Blank => map.serialize_entry(column.key, &None::<f64>),
                Cell::Number(quantity) => map.serialize_entry(column.key, &quantity.value),
                Cell::Text(text) => map.serialize_entry(column.key, text),
                Cell::Words(words) => map.serialize_entry(column.key, words.get(Locale::En)),
                Cell::List(lengths) => {
                    map.serialize_entry(column.key, &lengths.iter().map(|it| it.in_mm()).collect::<Vec<_>>())
                }
            }?;
        }
        map.end()
    }
}

fn as_map<S: Serializer>(pairs: &[(&'static str, &'static str)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().copied())
}
