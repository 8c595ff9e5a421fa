//! Compiles `catalogs/` into typed statics. A malformed table or a stale erratum fails the build.

#[path = "codegen/emit.rs"]
mod emit;
#[path = "codegen/load.rs"]
mod load;
#[path = "codegen/pack.rs"]
mod pack;

use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=catalogs");
    if env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32" && env::var_os("CARGO_FEATURE_APP").is_some() {
        // The relocations are how the splitter tells which code and data belong in the app's second module.
        println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
    }
    match load::catalogs(Path::new("catalogs")).and_then(|tables| emit::module(&tables)) {
        Ok(code) => fs::write(PathBuf::from(env::var("OUT_DIR")?).join("tables.rs"), code)?,
        Err(fault) => println!("cargo::error={fault}"),
    }
    Ok(())
}
