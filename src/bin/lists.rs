//! The wasm behind `api/lists.js` and the list worker. Its exports are declared beside the list reader.

use shaftwise as _;

fn main() {}
