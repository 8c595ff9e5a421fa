//! A module imports only from those that are declared before it, in src/lib.rs and in src/ui/mod.rs.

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

/// Tests may reach any layer, so their files and the tests at the end of a file are left out.
fn imports_of_later_modules(root_file: &str, prefix: &str) -> Vec<String> {
    let root_file = Path::new(env!("CARGO_MANIFEST_DIR")).join(root_file);
    let (root, declared) = (root_file.parent().unwrap(), fs::read_to_string(&root_file).unwrap());
    let modules: Vec<_> = declared.lines().filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';')).collect();
    assert!(modules.len() > 10, "{modules:?}");
    let mut faults = Vec::new();
    for (place, module) in modules.iter().enumerate() {
        for file in [root.join(module), root.join(module).with_extension("rs")].iter().flat_map(|path| sources(path)) {
            let (text, within) = (fs::read_to_string(&file).unwrap(), file.strip_prefix(root).unwrap());
            if within.iter().any(|name| name == "tests" || name == "tests.rs" || name == "properties.rs") {
                continue;
            }
            let code = text.split("mod tests {").next().unwrap();
            let up_to_root = "super::".repeat(within.iter().count() - usize::from(within.ends_with("mod.rs")));
            let named = [named_after(code, prefix), named_after(code, &up_to_root)].concat();
            let later = named.into_iter().filter(|name| modules[place + 1..].contains(name));
            faults.extend(later.map(|name| format!("{} imports {name}", within.display())));
        }
    }
    faults
}

#[test]
fn no_layer_imports_a_later_one() {
    assert_eq!(imports_of_later_modules("src/lib.rs", "crate::"), [""; 0]);
}

#[test]
fn no_folder_of_the_ui_imports_a_later_one() {
    assert_eq!(imports_of_later_modules("src/ui/mod.rs", "crate::ui::"), [""; 0]);
}

/// The packs of the API and of the list module leave those words blank.
#[test]
fn what_runs_without_a_screen_says_none_of_its_words() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for path in ["catalog", "select", "api", "lists"].iter().flat_map(|layer| sources(&root.join(layer))) {
        let code = fs::read_to_string(&path).unwrap();
        assert!(!named_after(&code.replace("crate::text::", "text::"), "text::").contains(&"screen"), "{path:?}");
    }
}
