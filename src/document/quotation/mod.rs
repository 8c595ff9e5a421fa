//! A project's quotation for a customer: its bill of materials with prices, and what each part's answer rests on.

mod money;
mod sheet;
#[cfg(test)]
mod tests;

pub(crate) use money::Money;

use crate::catalog::Row;
use crate::project::{Bill, Date, Line, Project};
use crate::range::{Company, Loaded};
use crate::select::Status;
use crate::text::{Arg, Text, document::labelled, project, screen::quotation as text};

#[derive(Clone, PartialEq)]
pub(crate) struct Quotation {
    pub company: Company,
    /// The customer, the project, the dates and the like: those that are stated.
    pub heading: Vec<(Text, Arg)>,
    pub items: Vec<Item>,
    /// One for each currency. They are never converted.
    pub totals: Vec<Total>,
    pub discount_percent: f64,
    pub remarks: String,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Item {
    /// None if no part may be offered for the duty.
    pub part: Option<Row>,
    pub name: Arg,
    /// The series, the bores, the ordering code and the tags.
    pub description: Vec<Arg>,
    pub code: String,
    pub lead_days: Option<f64>,
    pub quantity: usize,
    pub price: Option<Money>,
    /// Why it is not in the totals.
    pub exclusion: Option<Text>,
    pub needs_consulting: bool,
    pub conditions: Vec<Arg>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Total {
    pub subtotal: Money,
    pub discount: Money,
}

impl Quotation {
    pub fn new(project: &Project, bill: &Bill, range: &Loaded, today: Date) -> Self {
        let terms = &project.quotation;
        let issued = Date::parse(&terms.date).unwrap_or(today);
        let (date, last_day) = (issued.shown(), issued.after_days(terms.valid_days()).shown());
        let items: Vec<_> = bill.lines.iter().map(|line| Item::of(line, project, range)).collect();
        let mut subtotals = Vec::<Money>::new();
        for amount in items.iter().filter(|item| item.exclusion.is_none()).filter_map(Item::amount) {
            match subtotals.iter_mut().find(|sum| sum.currency == amount.currency) {
                Some(sum) => *sum = sum.plus(&amount),
                None => subtotals.push(amount),
            }
        }
        let total =
            |subtotal: Money| Total { discount: subtotal.percent(terms.discount_percent()).negated(), subtotal };
        let typed = [
            (text::REFERENCE, &terms.reference),
            (text::CUSTOMER, &terms.customer),
            (crate::text::document::PROJECT, &project.name),
        ];
        let stated =
            typed.into_iter().filter(|(_, it)| !it.trim().is_empty()).map(|(label, it)| (label, it.clone().into()));
        Self {
            company: range.range.company.clone(),
            heading: stated.chain([(crate::text::document::DATE, date), (text::VALID_UNTIL, last_day)]).collect(),
            items,
            totals: subtotals.into_iter().map(total).collect(),
            discount_percent: terms.discount_percent(),
            remarks: terms.remarks.trim().to_owned(),
        }
    }

    /// Under the company's name.
    pub fn company_lines(&self) -> Vec<Arg> {
        let Company { tax_id, address, phone, whatsapp, email, url, .. } = &self.company;
        let whatsapp = if whatsapp.is_empty() { String::new() } else { ["WhatsApp\u{a0}", whatsapp].concat() };
        let joined = |parts: [&str; 2]| parts.into_iter().filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" · ");
        let lines = [address.clone(), joined([phone, &whatsapp]), joined([email, url])];
        // One that starts with a word, as "RUT 76…" does, names itself.
        let tax_id = tax_id.chars().next().map(|first| match first.is_ascii_digit() {
            true => labelled(crate::text::screen::my_range::TAX_ID.into(), tax_id.clone().into()).into(),
            false => Arg::from(tax_id.clone()),
        });
        tax_id.into_iter().chain(lines.into_iter().filter(|line| !line.is_empty()).map(Arg::from)).collect()
    }

    /// The lines under the items, each marked if it is a currency's last.
    pub fn sums(&self) -> Vec<(Arg, Money, bool)> {
        let mut lines = Vec::new();
        for Total { subtotal, discount } in &self.totals {
            if self.discount_percent > 0.0 {
                lines.push((text::SUBTOTAL.into(), subtotal.clone(), false));
                lines.push((text::discount(self.discount_percent).into(), discount.clone(), false));
            }
            lines.push((text::TOTAL.into(), subtotal.plus(discount), true));
        }
        lines
    }

    /// Names the items that the totals leave out, if there are any.
    pub fn exclusions(&self) -> Option<Arg> {
        let numbers: Vec<_> = (1_usize..).zip(&self.items).filter(|(_, it)| it.exclusion.is_some()).collect();
        let numbers: Vec<_> = numbers.into_iter().map(|(number, _)| number.to_string()).collect();
        (!numbers.is_empty() && !self.totals.is_empty()).then(|| text::not_in_totals(numbers).into())
    }
}

impl Item {
    fn of(line: &Line, project: &Project, range: &Loaded) -> Self {
        let item = &line.item;
        let part = item.row.filter(|_| matches!(item.status, Some(Status::Selected | Status::Consult)));
        let offer = part.and_then(|part| range.offer(part));
        let own_price = part.and_then(|part| project.quotation.price_of(part.table.id(), part.name()));
        let price = match own_price {
            Some(own) => Some(Money::new(own.price, &own.currency)),
            None => offer.and_then(|offer| Some(Money::new(offer.price?, &offer.currency))),
        };
        let exclusion = match item.status {
            None => Some(text::CHANGED),
            Some(Status::NeedsInput) => Some(text::INCOMPLETE),
            Some(_) if part.is_none() => Some(text::NO_PART),
            Some(_) if price.is_none() => Some(text::ON_REQUEST),
            Some(_) => item.is_alternative.then_some(text::ALTERNATIVE),
        };
        let listed =
            |label: Text, values: Vec<Arg>| (!values.is_empty()).then(|| labelled(label.into(), values.into()).into());
        let details = [
            Some(item.series.clone()),
            listed(project::SHAFTS, item.shafts.clone()),
            listed(project::ORDERING_CODE, Vec::from_iter(item.ordering_code.clone())),
            listed(project::TAGS, line.tags.iter().cloned().map(Arg::from).collect()),
        ];
        let needs_consulting = item.status == Some(Status::Consult);
        let marks = needs_consulting.then(|| Arg::from(text::TO_BE_CONFIRMED)).into_iter();
        Self {
            part,
            name: match item.part.is_empty() {
                true => crate::text::screen::projects::NO_PART.into(),
                false => [item.vendor, &item.part].join(" ").trim().to_owned().into(),
            },
            description: details.into_iter().flatten().collect(),
            code: offer.map(|offer| offer.code.clone()).unwrap_or_default(),
            lead_days: offer.and_then(|offer| offer.lead_days),
            quantity: line.quantity,
            price,
            exclusion,
            needs_consulting,
            conditions: marks.chain(item.conditions.iter().cloned().chain(line.omissions()).map(Arg::from)).collect(),
        }
    }

    pub fn amount(&self) -> Option<Money> {
        self.price.as_ref().map(|price| price.times(self.quantity))
    }
}

pub(crate) fn lead_time(days: f64) -> Arg {
    match days {
        0.0 => text::FROM_STOCK.into(),
        1.0 => text::ONE_DAY.into(),
        _ => text::days(days).into(),
    }
}
