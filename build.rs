//! Compiles `catalogs/` and `locales/` into typed items. A malformed table, a stale erratum or a missing translation
//! fails the build. For the app, it also compiles the manual.

#[path = "codegen/emit.rs"]
mod emit;
#[path = "codegen/folders.rs"]
mod folders;
#[path = "codegen/manual.rs"]
mod manual;
#[path = "codegen/pack.rs"]
mod pack;
#[path = "src/catalog/source/mod.rs"]
mod source;
#[path = "codegen/wording/mod.rs"]
mod wording;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};
use wording::{Product, TableTexts, Wording};

fn main() {
    println!("cargo::rerun-if-changed=catalogs");
    println!("cargo::rerun-if-changed=locales");
    println!("cargo::rustc-check-cfg=cfg(partial_build)");
    if !["APP", "API", "LISTS"].into_iter().all(has_feature) {
        println!("cargo::rustc-cfg=partial_build");
    }
    if product() == Product::App && has_feature("SPLIT") {
        // The relocations are how the splitter tells which code and data belong in the app's second module.
        println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
    }
    if let Err(faults) = generate() {
        faults.to_string().lines().for_each(|fault| println!("cargo::error={fault}"));
    }
}

fn generate() -> Result<(), Box<dyn Error>> {
    let mut table_texts = TableTexts::default();
    let tables = emit::module(&folders::tables(Path::new("catalogs"))?, &mut table_texts)?;
    let wording = Wording::new(&wording::sources(Path::new("locales"))?, &table_texts)?;
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("tables.rs"), tables)?;
    fs::write(out.join("locales.rs"), wording.rust_locales())?;
    fs::write(out.join("texts.rs"), wording.rust_items())?;
    fs::write(out.join("packs.rs"), wording.rust_packs(product()))?;
    fs::write(out.join("languages.json"), wording.for_the_site())?;
    if env::var_os("CARGO_FEATURE_APP").is_some() {
        fs::write(out.join("manual.rs"), manual::module()?)?;
    }
    Ok(())
}

fn product() -> Product {
    let is_wasm = env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|it| it == "wasm32");
    let modules = [("APP", Product::App), ("LISTS", Product::Lists), ("API", Product::Api)];
    let module = modules.into_iter().find(|(feature, _)| is_wasm && has_feature(feature));
    module.map_or(Product::Native, |(_, product)| product)
}

fn has_feature(name: &str) -> bool {
    env::var_os(format!("CARGO_FEATURE_{name}")).is_some()
}
