//! What stands around a token. Past either end of the text stands the end of a line.

use super::reader::Reader;
use super::tokens::Kind::{self, *};
use super::tokens::POWER_UNIT;
use super::vocabulary::Term::*;
use super::vocabulary::{Topic, suits};
use crate::text::fold;
use crate::units::{Dimension, MM};
use std::ops::Range;

/// What a power factor or a motor's service factor may be.
const FACTORS: Range<f64> = 0.4..2.0;

impl<'a> Reader<'a> {
    pub fn kind(&self, at: usize) -> Kind {
        self.tokens.get(at).map_or(Mark('\n'), |token| token.kind)
    }

    pub fn before(&self, at: usize) -> Kind {
        self.kind(at.wrapping_sub(1))
    }

    pub fn raw(&self, at: usize) -> &'a str {
        self.span(at, at).map_or("", |span| &self.text[span])
    }

    pub fn span(&self, first: usize, last: usize) -> Option<Range<usize>> {
        Some(self.tokens.get(first)?.span.start..self.tokens.get(last)?.span.end)
    }

    /// To the token before it, with no space between.
    pub fn is_attached(&self, at: usize) -> bool {
        self.tokens
            .get(at)
            .zip(self.tokens.get(at.wrapping_sub(1)))
            .is_some_and(|(it, last)| it.span.start == last.span.end)
    }

    fn lies_in(&self, at: usize, span: &Range<usize>) -> bool {
        self.tokens.get(at).is_some_and(|token| span.contains(&token.span.start))
    }

    pub fn is_stated(&self, at: usize) -> bool {
        self.statements.iter().any(|it| self.lies_in(at, &it.span))
    }

    /// Part of a value, whether or not a field takes it.
    pub fn is_dealt_with(&self, at: usize) -> bool {
        self.is_stated(at) || self.foreign.iter().any(|span| self.lies_in(at, span))
    }

    /// As in `-8°`, but not in `TR-01`.
    pub fn has_minus(&self, at: usize) -> bool {
        matches!(self.before(at), Mark('-' | '−' | '–'))
            && self.kind(at) == Number
            && self.is_attached(at)
            && (!self.is_attached(at - 1) || matches!(self.before(at - 1), Mark(_)))
    }

    pub fn after_fillers(&self, at: usize) -> usize {
        let is_filler =
            |at: &usize| matches!(self.kind(*at), Known(Filler | To | Motor | Motors) | Mark(':' | '=' | ')' | '⌀'));
        at + 1 + (at + 1..).take_while(is_filler).count()
    }

    /// The label that follows a value, unless it has a number of its own.
    pub fn label_after(&self, at: usize) -> Option<(usize, Topic)> {
        let label = self.after_fillers(at);
        let Known(Label(topic)) = self.kind(label) else { return None };
        let next = self.after_fillers(label);
        let is_foreign = |unit| !suits(unit, topic);
        (self.kind(next) != Number || self.own_unit(next).is_some_and(is_foreign)).then_some((label, topic))
    }

    /// The last token of a number with a space in it, such as `1 750` or `2 7/16`.
    pub fn number_end(&self, at: usize) -> usize {
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let (whole, rest) = (self.raw(at), self.raw(at + 1));
        let is_fraction = Dimension::Length.read(&[rest, "in"].concat(), &MM, self.locale).is_ok()
            && !rest.contains(['.', ','])
            && !is_digits(rest);
        let goes_on = self.kind(at + 1) == Number && (is_fraction || (rest.len() == 3 && is_digits(rest)));
        at + usize::from(goes_on && whole.len() <= 2 && is_digits(whole))
    }

    pub fn is_factor(&self, at: usize) -> bool {
        let typed = self.raw(at);
        typed.contains(['.', ',']) && typed.replace(',', ".").parse().is_ok_and(|value| FACTORS.contains(&value))
    }

    /// The `101` of `CV-101`, or the `22` of `W22`.
    pub fn attached_number(&self, at: usize) -> Option<usize> {
        let number = at + 1 + usize::from(self.kind(at + 1) == Mark('-') && self.is_attached(at + 1));
        (self.kind(number) == Number && self.is_attached(number)).then_some(number)
    }

    /// The number of what may be a tag, though it starts like a power's unit.
    fn tag_number(&self, at: usize) -> Option<usize> {
        self.attached_number(at).filter(|_| self.kind(at) == POWER_UNIT && !self.is_attached(at))
    }

    /// None for the `CV` of a tag.
    pub fn unit_at(&self, at: usize) -> Option<Topic> {
        let Known(Unit(topic)) = self.kind(at) else { return None };
        self.tag_number(at).is_none_or(|number| self.own_unit(number).is_some()).then_some(topic)
    }

    /// The unit after a number, unless it is the label of the next number.
    pub fn own_unit(&self, number: usize) -> Option<Topic> {
        // Each of the two tests looks down the rest of the line, so only one is made.
        self.unit_at(number + 1).filter(|_| self.tag_number(number + 1).is_some() || !self.is_label(number + 1))
    }

    /// Whether a unit stands before a number that has no other: the `kW` of `kW 75 RPM 1780`, but not that of
    /// `kW 1780 rpm`.
    pub fn is_label(&self, unit: usize) -> bool {
        let is_bracketed = self.before(unit) == Mark('(') && self.kind(unit + 1) == Mark(')');
        let mut rest = unit + 1 + usize::from(is_bracketed)..;
        let number = rest.find(|at| !matches!(self.kind(*at), Mark(':' | '='))).unwrap_or(unit);
        let has_suffix = self.is_attached(number + 1) && !matches!(self.kind(number + 1), Mark(c) if c != ':');
        // Letters and short words, such as W and PS, stand before too many other things.
        let may_label =
            self.kind(unit) != POWER_UNIT || ["kw", "hp", "cv"].contains(&&*fold(self.raw(unit)).replace('.', ""));
        may_label && self.kind(number) == Number && !has_suffix && self.own_unit(number).is_none()
    }
}
