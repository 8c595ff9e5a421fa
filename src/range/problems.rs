//! What makes a range unusable.

use super::{Company, MAX_OFFERS, MAX_PARTS, MAX_SERIES, Offer, OwnKind, OwnMethod, OwnPart, OwnSeries, Range};
use super::{is_web_address, problem_at};
use crate::catalog::own::RATINGS;
use crate::catalog::{Catalog, OTHER_MAKE};
use crate::duty::{Problem, excerpt};
use crate::text::{Message, problem, range as text};
use std::collections::BTreeSet;

/// More would bury the first.
pub(super) const MAX_PROBLEMS: usize = 100;
const MAX_NAME: usize = 80;
const MAX_WORDS: usize = 300;
const MAX_URL: usize = 2000;
const MAX_FACTOR_ROWS: usize = 50;
const MAX_FACTOR: f64 = 20.0;
/// Far above any rating or price, and far below what would overflow a calculation.
const MAX_NUMBER: f64 = 1e12;
/// Far below any rating, for the same reason.
const MIN_RATING: f64 = 1e-6;
const MAX_LEAD_DAYS: f64 = 3650.0;

impl Range {
    /// Each names its place, such as `series.0.parts.3.torque_nm`. At most a hundred.
    pub fn problems(&self) -> Vec<Problem> {
        let mut found = Found::default();
        found.company(&self.company);
        let parts: usize = self.series.iter().map(|series| series.parts.len()).sum();
        found.check("", "series", (self.series.len() > MAX_SERIES).then(|| text::too_many_series(MAX_SERIES)));
        found.check("", "series", (parts > MAX_PARTS).then(|| text::too_many_parts(MAX_PARTS)));
        found.check("", "offers", (self.offers.len() > MAX_OFFERS).then(|| text::too_many_offers(MAX_OFFERS)));
        let mut ids = BTreeSet::new();
        for (index, series) in self.series.iter().enumerate() {
            let at = format!("series.{index}.");
            let is_repeated = !ids.insert(series.id.as_str());
            found.check(&at, "id", id_fault(&series.id).or_else(|| is_repeated.then(|| repeated(&series.id))));
            found.series(&at, series);
        }
        for (index, id) in self.only.iter().enumerate() {
            let is_known = ids.contains(id.as_str()) || Catalog::built_in().find_series(id).is_some();
            found.check("only.", &index.to_string(), (!is_known).then(|| text::unknown_series(excerpt(id))));
        }
        self.offers.iter().enumerate().for_each(|(index, offer)| found.offer(&format!("offers.{index}."), offer));
        found.0
    }
}

#[derive(Default)]
struct Found(Vec<Problem>);

impl Found {
    fn check(&mut self, at: &str, key: &str, fault: Option<Message>) {
        self.0.extend(fault.filter(|_| self.0.len() < MAX_PROBLEMS).map(|cause| problem_at([at, key].concat(), cause)));
    }

    fn company(&mut self, company: &Company) {
        let Company { name, email, whatsapp, phone, address, tax_id, url } = company;
        for (key, words) in [("name", name), ("phone", phone), ("address", address), ("tax_id", tax_id)] {
            self.check("company.", key, too_long(words, MAX_WORDS));
        }
        self.check("company.", "email", (!email.is_empty() && !is_email(email)).then(text::not_an_email));
        self.check("company.", "whatsapp", (!whatsapp.is_empty() && !is_phone(whatsapp)).then(text::not_a_phone));
        self.check("company.", "url", url_fault(url));
    }

    fn series(&mut self, at: &str, series: &OwnSeries) {
        self.check(at, "vendor", too_long(&series.vendor, MAX_NAME));
        self.check(at, "title", too_long(&series.title, MAX_WORDS));
        self.check(at, "source", too_long(&series.source, MAX_WORDS));
        let OwnSeries { own_bearings, torque_arm, through_shaft, kind, .. } = *series;
        for (key, stated) in
            [("own_bearings", own_bearings), ("torque_arm", torque_arm), ("through_shaft", through_shaft)]
        {
            self.check(at, key, stated.filter(|_| kind != OwnKind::Backstop).map(|_| text::not_of_this_kind()));
        }
        self.method(&[at, "method."].concat(), series);
        self.check(at, "parts", series.parts.is_empty().then(text::no_rows));
        let mut names = BTreeSet::new();
        for (index, part) in series.parts.iter().enumerate() {
            let at = format!("{at}parts.{index}.");
            let is_repeated = !names.insert(part.part.as_str());
            self.check(&at, "part", name_fault(&part.part).or_else(|| is_repeated.then(|| repeated(&part.part))));
            self.ratings(&at, part, kind);
        }
    }

    fn method(&mut self, at: &str, series: &OwnSeries) {
        let factor_fault = |factor| number_fault(factor, 1.0, MAX_FACTOR);
        match &series.method {
            OwnMethod::ServiceFactor { factor } => self.check(at, "factor", factor.and_then(factor_fault)),
            OwnMethod::StallFactor { factors } => {
                self.check(at, "type", (series.kind != OwnKind::Backstop).then(text::not_of_this_kind));
                let too_many = (factors.len() > MAX_FACTOR_ROWS).then(|| problem::too_many_rows(MAX_FACTOR_ROWS));
                self.check(at, "factors", factors.is_empty().then(text::no_rows).or(too_many));
                for (index, &[stall, factor]) in factors.iter().enumerate() {
                    let before = index.checked_sub(1).map(|before| factors[before]);
                    let falls = before.is_some_and(|before| stall <= before[0] || factor < before[1]);
                    let fault = number_fault(stall, 100.0, 1000.0).or_else(|| factor_fault(factor));
                    self.check(at, &format!("factors.{index}"), fault.or_else(|| falls.then(text::rows_must_rise)));
                }
            }
        }
    }

    fn ratings(&mut self, at: &str, part: &OwnPart, kind: OwnKind) {
        for rating in RATINGS {
            let fault = match ((rating.get)(part), rating.kinds.contains(&kind)) {
                (None, applies) => (applies && rating.is_required).then(problem::empty),
                (Some(_), false) => Some(text::not_of_this_kind()),
                (Some(value), true) if value <= 0.0 => Some(problem::not_positive()),
                (Some(value), true) => number_fault(value, MIN_RATING, MAX_NUMBER),
            };
            self.check(at, rating.key, fault);
        }
        for (key, lower, upper, label) in [
            ("torque_nm", part.torque_nm, part.peak_torque_nm, text::ratings::PEAK_TORQUE),
            ("lift_off_rpm", part.lift_off_rpm, part.max_speed_rpm, text::ratings::MAX_SPEED),
            ("min_bore_mm", part.min_bore_mm, part.max_bore_mm, text::ratings::MAX_BORE),
            ("min_bore_mm", part.min_bore_mm, part.outer_diameter_mm, text::ratings::OUTER_DIAMETER),
            ("max_bore_mm", part.max_bore_mm, part.outer_diameter_mm, text::ratings::OUTER_DIAMETER),
        ] {
            let is_above = lower.zip(upper).is_some_and(|(lower, upper)| upper > 0.0 && lower > upper);
            self.check(at, key, is_above.then(|| problem::above_field(label)));
        }
    }

    fn offer(&mut self, at: &str, offer: &Offer) {
        self.check(at, "series", name_fault(&offer.series));
        self.check(at, "part", name_fault(&offer.part));
        self.check(at, "code", too_long(&offer.code, MAX_NAME));
        self.check(at, "price", offer.price.and_then(|price| number_fault(price, 0.0, MAX_NUMBER)));
        self.check(
            at,
            "currency",
            (!offer.currency.is_empty() && !is_currency(&offer.currency)).then(text::not_a_currency),
        );
        let days_fault = |days: f64| {
            number_fault(days, 0.0, MAX_LEAD_DAYS).or_else(|| (days.fract() != 0.0).then(problem::not_whole))
        };
        self.check(at, "lead_days", offer.lead_days.and_then(days_fault));
        self.check(at, "url", url_fault(&offer.url));
    }
}

/// An id stands in links, where a comma or a dot would part it.
fn id_fault(id: &str) -> Option<Message> {
    let is_plain = id.bytes().all(|it| it.is_ascii_alphanumeric() || b"-_".contains(&it));
    let is_taken = id == OTHER_MAKE || Catalog::built_in().find_series(id).is_some();
    name_fault(id)
        .or_else(|| (!is_plain).then(text::not_an_id))
        .or_else(|| is_taken.then(|| text::id_taken(excerpt(id))))
}

fn name_fault(name: &str) -> Option<Message> {
    name.trim().is_empty().then(problem::empty).or_else(|| too_long(name, MAX_NAME))
}

fn repeated(name: &str) -> Message {
    text::repeated(excerpt(name))
}

fn too_long(words: &str, limit: usize) -> Option<Message> {
    (words.chars().count() > limit).then(|| problem::too_long(limit))
}

fn number_fault(value: f64, least: f64, most: f64) -> Option<Message> {
    match value {
        _ if !value.is_finite() => Some(problem::not_finite()),
        _ if value < 0.0 => Some(problem::negative()),
        _ if value < least => Some(problem::too_small(least)),
        _ => (value > most).then(|| problem::too_large(most)),
    }
}

fn url_fault(url: &str) -> Option<Message> {
    too_long(url, MAX_URL).or_else(|| (!url.is_empty() && !is_web_address(url)).then(text::not_a_web_address))
}

/// One address, with nothing that would add a header to a `mailto:` link.
pub(crate) fn is_email(text: &str) -> bool {
    let is_made_of = |part: &str, signs: &str| part.chars().all(|c| c.is_alphanumeric() || signs.contains(c));
    text.len() <= MAX_WORDS
        && text.split_once('@').is_some_and(|(user, host)| {
            let is_host =
                host.contains('.') && host.split('.').all(|label| !label.is_empty() && is_made_of(label, "-"));
            is_host && !user.is_empty() && is_made_of(user, "._-+'")
        })
}

pub(crate) fn is_currency(code: &str) -> bool {
    code.len() == 3 && code.bytes().all(|it| it.is_ascii_uppercase())
}

fn is_phone(number: &str) -> bool {
    (8..=15).contains(&number.bytes().filter(u8::is_ascii_digit).count())
        && number.len() <= MAX_NAME
        && number.bytes().all(|it| it.is_ascii_digit() || b"+-(). ".contains(&it))
}
