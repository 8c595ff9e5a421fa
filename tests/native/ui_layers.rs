//! A folder of src/ui imports only from those that src/ui/mod.rs declares before it.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(path.is_file().then(|| path.to_owned())),
    }
}

/// The first segment of each path that follows `prefix`, in a group or alone.
fn named_after<'a>(code: &'a str, prefix: &str) -> Vec<&'a str> {
    let name = |path: &'a str| path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
    let mut names = Vec::new();
    for (at, _) in code.match_indices(prefix).filter(|(at, _)| !code[..*at].ends_with("::")) {
        let (rest, mut depth) = (&code[at + prefix.len()..], 0);
        names.push(name(rest));
        for (at, c) in rest.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (0, _) => break,
                (1, '{' | ',') => names.push(name(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names
}

#[test]
fn the_reader_finds_names_alone_and_in_groups() {
    let code = "use crate::ui::form::Fields; use crate::ui::{app::{a, b}, lists}; super::super::x";
    assert_eq!(named_after(code, "crate::ui::"), ["form", "", "app", "lists"]);
    assert_eq!(named_after(code, "super::"), ["super"]);
}

#[test]
fn no_folder_of_the_ui_imports_a_later_one() {
    let ui = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/ui");
    let declared = fs::read_to_string(ui.join("mod.rs")).unwrap();
    let folders: Vec<_> = declared.lines().filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';')).collect();
    assert!(folders.len() > 10, "{folders:?}");
    let mut faults = Vec::new();
    for (place, folder) in folders.iter().enumerate() {
        for file in [ui.join(folder), ui.join(folder).with_extension("rs")].iter().flat_map(|path| sources(path)) {
            let (code, within) = (fs::read_to_string(&file).unwrap(), file.strip_prefix(&ui).unwrap());
            let up_to_ui = "super::".repeat(within.iter().count() - usize::from(within.ends_with("mod.rs")));
            let named = [named_after(&code, "crate::ui::"), named_after(&code, &up_to_ui)].concat();
            let later = named.into_iter().filter(|name| folders[place + 1..].contains(name));
            faults.extend(later.map(|name| format!("{} imports {name}", within.display())));
        }
    }
    assert_eq!(faults, [""; 0]);
}
