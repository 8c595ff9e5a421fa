//! Reads one language's file. Of Fluent, it takes messages made of words, variables and literals.

use fluent_syntax::ast::{self, Expression, InlineExpression, Pattern, PatternElement};
use fluent_syntax::{parser, unicode};
use std::collections::BTreeMap;
use std::fmt::Display;

/// The API has these after a bare `init()`.
const ALWAYS_AT_HAND: [&str; 2] = ["en", "pt-BR"];

/// Private-use characters, which stand in a pack for the marks of a number.
pub const GROUP_MARK: char = '\u{e000}';
pub const DECIMAL_MARK: char = '\u{e001}';

pub struct Language {
    /// The file's name, such as `pt-BR`.
    pub tag: String,
    /// In that language, from the term `-name`.
    pub name: String,
    /// From the term `-numbers`.
    pub marks: Marks,
    /// From terms such as `-numbers-CL`.
    pub regions: BTreeMap<String, Marks>,
    pub entries: BTreeMap<String, Entry>,
}

#[derive(Clone, Copy)]
pub struct Marks {
    pub group: char,
    pub decimal: char,
}

pub struct Entry {
    pub pieces: Vec<Piece>,
    /// The lines of the comment just above it.
    pub comment: Vec<String>,
}

pub enum Piece {
    Words(String),
    Argument(String),
}

impl Language {
    /// What cannot be read is left out, and added to `faults`.
    pub fn parse(tag: &str, source: &str, faults: &mut Vec<String>) -> Self {
        let mut report = |fault: String| faults.push(format!("locales/{tag}.ftl: {fault}"));
        if !is_tag(tag) {
            report("name the file after a language tag, such as fr or pt-BR".into());
        }
        let resource = parser::parse(source).unwrap_or_else(|(resource, errors)| {
            for error in errors {
                let start = error.slice.map_or(error.pos.start, |entry| entry.start);
                let line = source.bytes().take(start).filter(|byte| *byte == b'\n').count() + 1;
                report(format!("line {line}: {}", error.kind));
            }
            resource
        });
        let mut entries = BTreeMap::new();
        for entry in resource.body {
            let (key, value, attributes, comment) = match entry {
                ast::Entry::Message(it) => (it.id.name.to_owned(), it.value, it.attributes, it.comment),
                ast::Entry::Term(it) => (format!("-{}", it.id.name), Some(it.value), it.attributes, it.comment),
                _ => continue,
            };
            let comment = comment.into_iter().flat_map(|it| it.content).map(str::to_owned).collect();
            match value.filter(|_| attributes.is_empty()).ok_or("attributes are not supported").and_then(pieces) {
                Ok(_) if entries.contains_key(&key) => report(format!("{key} appears twice")),
                Ok(pieces) => _ = entries.insert(key, Entry { pieces, comment }),
                Err(cause) => report(format!("{key}: {cause}")),
            }
        }

        let (mut name, mut marks, mut regions) = (None, None, BTreeMap::new());
        for (key, term) in entries.extract_if(.., |key, _| key.starts_with('-')) {
            let value = term.words();
            match (key.strip_prefix("-numbers"), Marks::shown_by(&value)) {
                (None, _) if key == "-name" => name = Some(value),
                (None, _) => report(format!("{key}: the only terms are -name and -numbers")),
                (Some(_), None) => report(format!("{key}: write 1750.5 with its marks, as in 1,750.5 or 1.750,5")),
                (Some(""), shown) => marks = shown,
                (Some(suffix), Some(shown)) => match suffix.strip_prefix('-').filter(|it| is_region(it)) {
                    Some(region) => _ = regions.insert(region.to_owned(), shown),
                    None => report(format!("{key}: name a region by two capitals, as in -numbers-CL")),
                },
            }
        }
        if name.is_none() || marks.is_none() {
            report("the terms -name and -numbers are both needed".into());
        }
        let (name, marks) = (name.unwrap_or_default(), marks.unwrap_or(Marks { group: ',', decimal: '.' }));
        Self { tag: tag.to_owned(), name, marks, regions, entries }
    }

    /// The tag without a region.
    pub fn subtag(&self) -> &str {
        self.tag.split('-').next().unwrap_or_default()
    }

    pub fn is_always_at_hand(&self) -> bool {
        ALWAYS_AT_HAND.contains(&self.tag.as_str())
    }

    pub fn fault(&self, cause: impl Display) -> String {
        format!("locales/{}.ftl: {cause}", self.tag)
    }

    pub fn fault_in(&self, key: &str, cause: impl Display) -> String {
        self.fault(format!("{key}: {cause}"))
    }
}

impl Entry {
    fn words(&self) -> String {
        self.pieces.iter().map(|(Piece::Words(text) | Piece::Argument(text))| text.as_str()).collect()
    }
}

impl Marks {
    /// Only those that the reader of numbers understands.
    fn shown_by(example: &str) -> Option<Self> {
        match example.chars().collect::<Vec<_>>()[..] {
            ['1', ' ', '7', '5', '0', decimal @ ('.' | ','), '5'] => Some(Self { group: '\u{a0}', decimal }),
            ['1', group @ ('.' | ','), '7', '5', '0', decimal @ ('.' | ','), '5'] if group != decimal => {
                Some(Self { group, decimal })
            }
            _ => None,
        }
    }
}

fn pieces(pattern: Pattern<&str>) -> Result<Vec<Piece>, &'static str> {
    let piece = |element| match element {
        PatternElement::TextElement { value } => Ok(Piece::Words(str::to_owned(value))),
        PatternElement::Placeable { expression: Expression::Inline(expression) } => match expression {
            InlineExpression::VariableReference { id } => Ok(Piece::Argument(id.name.to_owned())),
            InlineExpression::StringLiteral { value } => match unicode::unescape_unicode_to_string(value) {
                words if words.contains(['{', '}']) => Err("a text cannot hold a brace"),
                words => Ok(Piece::Words(words.into_owned())),
            },
            InlineExpression::NumberLiteral { value } => Ok(Piece::Words(with_open_marks(value))),
            _ => Err("a placeholder is a variable, such as { $name }, a number or a quoted string"),
        },
        PatternElement::Placeable { .. } => Err("selectors are not supported"),
    };
    pattern.elements.into_iter().map(piece).collect()
}

/// A number whose marks are left for the reader's locale to fill in.
fn with_open_marks(number: &str) -> String {
    let (whole, fraction) = number.split_once('.').map_or((number, None), |(whole, fraction)| (whole, Some(fraction)));
    let mut marked = String::new();
    for (at, digit) in whole.char_indices() {
        let starts_group = marked.ends_with(|c: char| c.is_ascii_digit()) && (whole.len() - at) % 3 == 0;
        marked.extend(starts_group.then_some(GROUP_MARK).into_iter().chain([digit]));
    }
    marked + &fraction.map(|digits| format!("{DECIMAL_MARK}{digits}")).unwrap_or_default()
}

fn is_tag(tag: &str) -> bool {
    let (language, region) = tag.split_once('-').map_or((tag, None), |(language, region)| (language, Some(region)));
    (2..=3).contains(&language.len())
        && language.bytes().all(|it| it.is_ascii_lowercase())
        && region.is_none_or(is_region)
}

fn is_region(name: &str) -> bool {
    name.len() == 2 && name.bytes().all(|it| it.is_ascii_uppercase())
}
