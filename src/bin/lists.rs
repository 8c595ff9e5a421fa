//! The wasm behind `api/lists.js` and the list worker. Its exports are declared beside the list reader.

pub use shaftwise::list_exports;

fn main() {}
