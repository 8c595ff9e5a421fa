//! The tags and texts of a web page, which unlike XML need not close its elements or quote its values.

use quick_xml::events::attributes::Attributes;

pub enum Token<'a> {
    /// Its name in lower case, and its attributes.
    Open(String, Tag<'a>),
    Close(String),
    /// With its entities still spelled out.
    Text(&'a str),
    /// The content of a `<style>`.
    Rules(&'a str),
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(&'a str);

impl Tag<'_> {
    pub fn get(self, name: &str) -> Option<String> {
        let mut all = Attributes::html(self.0, 0);
        let found = all.with_checks(false).map_while(Result::ok).find(|it| it.key.0.eq_ignore_ascii_case(name))?;
        Some(found.value.trim().to_owned())
    }
}

pub fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        loop {
            let is_markup = |text: &str| text[1..].starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c));
            let next =
                rest.match_indices('<').map(|(at, _)| at).find(|at| is_markup(&rest[*at..])).unwrap_or(rest.len());
            if next > 0 || rest.is_empty() {
                let text;
                (text, rest) = rest.split_at(next);
                return (!text.is_empty()).then_some(Token::Text(text));
            }
            if rest.starts_with("<!--") {
                rest = rest.split_once("-->").map_or("", |(_, after)| after);
                continue;
            }
            let end = end_of_tag(rest);
            let inside = &rest[1..end];
            rest = rest.get(end + 1..).unwrap_or_default();
            let words = inside.strip_prefix('/').unwrap_or(inside);
            let (name, attributes) =
                words.split_at(words.find(|c: char| c.is_whitespace() || c == '/').unwrap_or(words.len()));
            let name = name[..name.floor_char_boundary(32)].to_ascii_lowercase();
            if inside.starts_with('/') {
                return Some(Token::Close(name));
            } else if ["script", "style", "title"].contains(&name.as_str()) && !inside.ends_with('/') {
                let closes =
                    |at: &usize| rest[at + 2..].get(..name.len()).is_some_and(|it| it.eq_ignore_ascii_case(&name));
                let content;
                (content, rest) =
                    rest.split_at(rest.match_indices("</").map(|(at, _)| at).find(closes).unwrap_or(rest.len()));
                if name == "style" {
                    return Some(Token::Rules(content));
                }
            } else if !name.starts_with(['!', '?']) {
                return Some(Token::Open(name, Tag(attributes)));
            }
        }
    })
}

/// A `>` in a quoted value does not end it.
fn end_of_tag(text: &str) -> usize {
    let (mut quote, mut before) = (None, b' ');
    let ends = |byte: u8| {
        match quote {
            Some(open) => quote = Some(open).filter(|_| byte != open),
            None if byte == b'>' => return true,
            None => quote = Some(byte).filter(|_| before == b'=' && b"\"'".contains(&byte)),
        }
        before = if byte.is_ascii_whitespace() { before } else { byte };
        false
    };
    text.bytes().position(ends).unwrap_or(text.len())
}
