//! Writes the modules of `text`: a constant for each fixed text and a function for each message.

use super::Wording;
use super::declaration::{Declaration, Item};
use super::packs::{LISTS, PAGE};
use std::collections::BTreeMap;

#[derive(Default)]
struct Module<'a> {
    items: String,
    children: BTreeMap<&'a str, Module<'a>>,
}

impl Wording {
    pub fn rust_items(&self) -> String {
        let mut root = Module::default();
        for (id, declaration) in self.declared().filter(|(_, it)| it.top_module() != PAGE) {
            let (path, name) = declaration.key.rsplit_once('-').unwrap_or_default();
            let module = path.split('-').fold(&mut root, |module, name| module.children.entry(name).or_default());
            module.items += &item(id, name, declaration);
        }
        let gate = |name| if name == LISTS { "#[cfg(feature = \"lists\")]\n" } else { "" };
        root.children.iter().map(|(name, module)| gate(*name).to_owned() + &module.code(name)).collect()
    }
}

impl Module<'_> {
    fn code(&self, name: &str) -> String {
        let children: String = self.children.iter().map(|(name, module)| module.code(name)).collect();
        let imports = if self.items.is_empty() { "" } else { "use crate::text::signature::*;\n" };
        format!("pub(crate) mod {name} {{\n{imports}{}{children}}}\n", self.items)
    }
}

fn item(id: usize, name: &str, declaration: &Declaration) -> String {
    let Item::Function { code, arguments } = &declaration.item else {
        return format!("pub(crate) const {name}: Text = Text::translated({id});\n");
    };
    let (parameters, values): (Vec<_>, Vec<_>) = (arguments.iter())
        .map(|argument| match (&argument.name, argument.rust_type.as_str()) {
            (name, "Quantity") => (format!("{name}: impl Into<Quantity>"), format!("Arg::Quantity({name}.into())")),
            (name, "Arg") => (format!("{name}: Arg"), name.clone()),
            (name, other) => (format!("{name}: {other}"), format!("{name}.into()")),
        })
        .unzip();
    let (parameters, values) = (parameters.join(", "), values.join(", "));
    let template = format!("const {{ &Template {{ code: {code:?}, wording: Text::translated({id}) }} }}");
    format!("pub(crate) fn {name}({parameters}) -> Message {{ Message::new({template}, [{values}]) }}\n")
}
