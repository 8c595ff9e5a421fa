//! What the list reader says. None of it is in the app's wasm: the page is sent finished words.

pub(crate) mod export;
pub(crate) mod file;
pub(crate) mod notices;
pub(crate) mod rows;
pub(crate) mod screen;
