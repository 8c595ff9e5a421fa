//! The catalogue that saved selections are answered from. A browser has one set of projects and one range.

use crate::catalog::Catalog;
use std::cell::Cell;

thread_local! {
    static IN_USE: Cell<Option<&'static Catalog>> = const { Cell::new(None) };
}

pub(crate) fn catalog() -> &'static Catalog {
    IN_USE.get().unwrap_or_else(Catalog::built_in)
}

#[cfg(any(test, feature = "app"))]
pub(crate) fn answer_from(catalog: &'static Catalog) {
    IN_USE.set(Some(catalog));
}
