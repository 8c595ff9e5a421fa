//! Each language's texts in the order of their ids: compiled into a module, or as a file that it fetches.

use super::Wording;
use super::file::{DECIMAL_MARK, GROUP_MARK};
use serde_json::{Map, Value, json};

/// The module of the texts that only the list reader says.
pub const LISTS: &str = "lists";
/// The module of the texts that only the app and the element show.
pub const SCREEN: &str = "screen";
/// The module of the sentences shown before the wasm runs. They have no Rust items.
pub const PAGE: &str = "page";

/// What the crate is being compiled into.
#[derive(Clone, Copy, PartialEq)]
pub enum Product {
    /// Fetches the visitor's language.
    App,
    /// Fetches the languages that `init` names.
    Api,
    /// Holds every language, since a list's headings may be in any.
    Lists,
    Native,
}

impl Wording {
    /// The Rust array of what each language has compiled in.
    pub fn rust_packs(&self, product: Product) -> String {
        let pack = |(at, language): (usize, &super::Language)| match product {
            Product::App => "None,\n".to_owned(),
            Product::Api if !language.is_always_at_hand() => "None,\n".to_owned(),
            _ => format!("Some({:?}),\n", self.pack(at, product).join("\u{1e}")),
        };
        let packs: String = self.languages.iter().enumerate().map(pack).collect();
        let (languages, texts) = (self.languages.len(), self.texts[0].len());
        format!(
            "const TEXT_COUNT: usize = {texts};\nconst GROUP_MARK: char = {GROUP_MARK:?};\n\
             const DECIMAL_MARK: char = {DECIMAL_MARK:?};\nstatic COMPILED_IN: [Option<&str>; {languages}] = [\n{packs}];\n"
        )
    }

    /// JSON for `scripts/lib/languages.js`. It is the same whatever is being compiled.
    pub fn for_the_site(&self) -> String {
        let language = |(at, language): (usize, &super::Language)| {
            let sentences: Map<_, _> = (self.declared().filter(|(_, it)| it.top_module() == PAGE))
                .map(|(id, it)| (it.key[PAGE.len() + 1..].to_owned(), json!(self.texts[at][id])))
                .collect();
            let api = (!language.is_always_at_hand()).then(|| self.pack(at, Product::Api));
            json!({ "tag": language.tag, "sentences": sentences, "app": self.pack(at, Product::App), "api": api })
        };
        self.languages.iter().enumerate().map(language).collect::<Value>().to_string()
    }

    /// A text that the product has no use for is blank.
    fn pack(&self, language: usize, product: Product) -> Vec<&str> {
        let mut texts: Vec<_> = self.texts[language].iter().map(String::as_str).collect();
        for (id, declaration) in self.declared() {
            let is_used = match declaration.top_module() {
                LISTS => matches!(product, Product::Lists | Product::Native),
                SCREEN => matches!(product, Product::App | Product::Native),
                module => module != PAGE,
            };
            if !is_used {
                texts[id] = "";
            }
        }
        texts
    }
}
