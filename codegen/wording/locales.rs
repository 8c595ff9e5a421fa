//! Writes `Locale`: a variant for each language, and for each region whose numbers that language's file states.

use super::Wording;

impl Wording {
    pub fn rust_locales(&self) -> String {
        let languages = self.languages.iter().map(|it| (it.tag.clone(), it, it.marks));
        let regions = self.languages.iter().flat_map(|it| {
            it.regions.iter().map(move |(region, marks)| (format!("{}-{region}", it.subtag()), it, *marks))
        });
        let (mut variants, mut conventions) = (String::new(), String::new());
        for (tag, language, marks) in languages.chain(regions) {
            let (locale, name, group, decimal) = (variant(&tag), &language.name, marks.group, marks.decimal);
            let default = if variants.is_empty() { "#[default]\n" } else { "" };
            variants += &format!("/// {name}, `{tag}`, which writes 1{group}750{decimal}5.\n{default}{locale},\n");
            conventions += &format!(
                "Convention {{ locale: Locale::{locale}, tag: {tag:?}, language: Locale::{}, name: {name:?}, \
                 group_mark: {group:?}, decimal_mark: {decimal:?} }},\n",
                variant(&language.tag),
            );
        }
        let languages: Vec<_> = self.languages.iter().map(|it| format!("Locale::{}", variant(&it.tag))).collect();
        format!(
            "/// The language of messages, and the marks of numbers, which decide how `1.750` reads.\n\
             #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]\n#[non_exhaustive]\npub enum Locale {{\n{variants}}}\n\
             static CONVENTIONS: &[Convention] = &[\n{conventions}];\n\
             const LANGUAGES: [Locale; {}] = [{}];\n",
            languages.len(),
            languages.join(", "),
        )
    }
}

/// `PtBr` for `pt-BR`.
fn variant(tag: &str) -> String {
    tag.split('-').map(|part| part[..1].to_uppercase() + &part[1..].to_lowercase()).collect()
}
