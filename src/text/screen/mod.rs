//! The words of the screens, by region.

pub(crate) mod calculator;
pub(crate) mod catalog;
pub(crate) mod chart;
pub(crate) mod common;
pub(crate) mod documents;
pub(crate) mod draft;
pub(crate) mod drives;
pub(crate) mod embed;
pub(crate) mod form;
pub(crate) mod frame;
pub(crate) mod lists;
pub(crate) mod projects;
pub(crate) mod results;
