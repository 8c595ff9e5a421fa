//! A text cut into numbers, known phrases, other words and marks.

use super::vocabulary::{Term, Topic, look_up};
use crate::text::fold;
use crate::units::Dimension;
use std::ops::Range;

/// The most pieces that a phrase or a unit has: `r.p.m.` has six.
const LONGEST_PHRASE: usize = 6;
const FRACTIONS: &str = "½¼¾⅛⅜⅝⅞";
/// What a unit says its number is about.
const UNITS: [(Dimension, Topic); 11] = [
    (Dimension::Power, Topic::Power),
    (Dimension::Speed, Topic::Speed),
    (Dimension::Frequency, Topic::Frequency),
    (Dimension::Length, Topic::Length),
    (Dimension::Angle, Topic::Incline),
    (Dimension::Throughput, Topic::Capacity),
    (Dimension::Percent, Topic::Percentage),
    (Dimension::Temperature, Topic::Other),
    (Dimension::SurfaceSpeed, Topic::Other),
    (Dimension::Torque, Topic::Other),
    (Dimension::Mass, Topic::Other),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// With any marks between its digits, as in `1.750`, `2-7/16` or `220/380`.
    Number,
    Known(Term),
    Word,
    Mark(char),
}

impl Kind {
    pub fn ends_clause(self) -> bool {
        matches!(self, Self::Mark(',' | ';' | '\n' | '|'))
    }
}

pub(super) const POWER_UNIT: Kind = Kind::Known(Term::Unit(Topic::Power));

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    /// In bytes of the text.
    pub span: Range<usize>,
}

pub(super) fn tokens(text: &str) -> Vec<Token> {
    let (pieces, mut tokens, mut at) = (pieces(text), Vec::<Token>::new(), 0);
    while at < pieces.len() {
        let mut runs = (at..pieces.len().min(at + LONGEST_PHRASE)).rev();
        let follows_number = tokens.last().filter(|it| it.kind == Kind::Number);
        let is_attached = follows_number.is_some_and(|number| number.span.end == pieces[at].span.start);
        let known = runs.find_map(|last| {
            let phrase = &text[pieces[at].span.start..pieces[last].span.end];
            // Otherwise it is the article, or the "a" of "900 a 1.800".
            let is_amperes = phrase == "A" || (phrase == "a" && is_attached);
            let term = if is_amperes { Term::Unit(Topic::Current) } else { meaning(phrase)? };
            Some((last, Kind::Known(term)))
        });
        let (last, kind) = known.unwrap_or((at, pieces[at].kind));
        tokens.push(Token { kind, span: pieces[at].span.start..pieces[last].span.end });
        at = last + 1;
    }
    tokens
}

fn meaning(phrase: &str) -> Option<Term> {
    if phrase.starts_with(['.', '-', '*']) || phrase.ends_with(['-', '*']) || phrase.contains('\n') {
        return None;
    }
    let plain = fold(phrase).replace('.', "").replace('Ø', "ø").split_whitespace().collect::<Vec<_>>().join(" ");
    let unit = || UNITS.iter().find(|(dimension, _)| dimension.find_unit(phrase).is_some());
    look_up(&plain).or_else(|| unit().filter(|_| !phrase.contains(' ')).map(|(_, topic)| Term::Unit(*topic)))
}

fn pieces(text: &str) -> Vec<Token> {
    let is_digit = |c: char| c.is_ascii_digit() || FRACTIONS.contains(c);
    let is_letter = |c: char| (c.is_alphabetic() && c != 'º') || ('\u{300}'..='\u{36f}').contains(&c);
    let mut pieces: Vec<Token> = Vec::new();
    for (at, c) in text.char_indices().filter(|(_, c)| *c == '\n' || !c.is_whitespace()) {
        let end = at + c.len_utf8();
        let before = pieces.last().filter(|last| last.span.end == at).map(|last| last.kind);
        // The point of `.75` belongs to the number, and that of `No.75` does not.
        let is_in_number = match before {
            Some(Kind::Number) => ".,/-".contains(c),
            Some(Kind::Word) => false,
            _ => c == '.',
        };
        let kind = match c {
            _ if is_digit(c) || (is_in_number && text[end..].starts_with(is_digit)) => Kind::Number,
            _ if is_letter(c) => Kind::Word,
            _ => Kind::Mark(c),
        };
        match pieces.last_mut().filter(|_| before == Some(kind) && !matches!(kind, Kind::Mark(_))) {
            Some(last) => last.span.end = end,
            None => pieces.push(Token { kind, span: at..end }),
        }
    }
    pieces
}
