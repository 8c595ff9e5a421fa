//! A price list into offers. A row that names no part is left out, and so is a cell that cannot be read.

use super::mapping::Numbers;
use super::{Finding, Import, Mapping, with_scheme};
use crate::catalog::{Row, part_key};
use crate::duty::excerpt;
use crate::range::{Loaded, Offer, Range, price};
use crate::text::{Arg, Message, Text, fold, matches_words, problem, screen::my_range as text};
use crate::units::{Dimension, Locale};
use crate::workbook::{Cell, PART, Table, Value};
use std::collections::BTreeMap;

/// Each member of an offer, and its heading.
pub(crate) const OFFER_COLUMNS: [(&str, Text); 7] = [
    (PART, text::PART),
    ("series", text::SERIES),
    ("code", text::CODE),
    ("price", text::PRICE),
    ("currency", text::CURRENCY),
    ("lead_days", text::LEAD_DAYS),
    ("url", text::LINK),
];

/// Spellings of a unit of time, and the calendar days in it.
const PERIODS: [(&str, f64); 4] = [
    ("d|day|days|dia|dias|dias corridos", 1.0),
    ("working days|business days|dias uteis|dias habiles", 7.0 / 5.0),
    ("wk|wks|week|weeks|sem|semana|semanas", 7.0),
    ("month|months|mes|meses", 30.0),
];
const FROM_STOCK: &str = "stock|in stock|from stock|estoque|em estoque|pronta entrega|imediato|en stock|inmediato";

pub(crate) fn read_offers(table: &Table, mapping: &Mapping, loaded: &Loaded, locale: Locale) -> Import<Offer> {
    let mut import = Import::default();
    if mapping.column(table, PART).is_none() {
        import.findings.push(Finding::on(None, text::PART, text::COLUMN_NEEDED, true));
        return import;
    }
    let (parts, mut numbers, mut taken) = (Parts::of(loaded), Numbers::new(table, mapping), BTreeMap::new());
    for (row, cells) in &table.rows {
        // As the template's rows are, until they are filled in.
        if ["code", "price", "lead_days", "url"].iter().all(|key| mapping.cell(cells, key).is_none()) {
            continue;
        }
        let found = parts.find(&mapping.text(cells, PART), &mapping.text(cells, "series"), locale).and_then(|part| {
            let first = *taken.entry((part.table.id(), part.index)).or_insert(*row);
            if first == *row { Ok(part) } else { Err(text::priced_twice(part.name().into(), first.to_string()).into()) }
        });
        match found {
            Err(words) => import.findings.push(Finding { row: Some(*row), words, stops: false }),
            Ok(part) => {
                let (offer, faults) = read_offer(part, cells, table, mapping, &mut numbers);
                for (label, cause) in faults {
                    let words = Arg::Sentences(vec![cause.into(), text::CELL_LEFT_OUT.into()]);
                    import.findings.push(Finding::on(Some(*row), label, words, false));
                }
                import.items.push((*row, offer));
            }
        }
    }
    if import.items.iter().any(|(_, offer)| offer.price.is_some() && offer.currency.is_empty()) {
        import.findings.insert(0, Finding { row: None, words: text::CURRENCY_NEEDED.into(), stops: true });
    }
    numbers.finish(import)
}

/// With the cells that had to be left out of it.
fn read_offer(
    part: Row,
    cells: &[Cell],
    table: &Table,
    mapping: &Mapping,
    numbers: &mut Numbers,
) -> (Offer, Vec<(Text, Message)>) {
    let heading = |key| mapping.column(table, key).map_or("", |column| &column.unit);
    let (series, part) = (part.table.id().to_owned(), part.name().to_owned());
    let (code, url) = (mapping.text(cells, "code"), with_scheme(&mapping.text(cells, "url")));
    let (mut offer, mut faults) = (Offer { series, part, code, url, ..Offer::default() }, Vec::new());
    if let Some(cell) = mapping.cell(cells, "price") {
        let signs = [&mapping.text(cells, "currency"), heading("price")];
        match read_price(cell, signs, numbers) {
            Ok((price, currency)) => {
                (offer.price, offer.currency) = (Some(price), currency.unwrap_or_else(|| mapping.currency.clone()));
            }
            Err(cause) => faults.push((text::PRICE, cause)),
        }
    }
    if let Some(cell) = mapping.cell(cells, "lead_days") {
        let days = read_days(cell, heading("lead_days"), numbers);
        offer.lead_days = days.map_err(|cause| faults.push((text::LEAD_DAYS, cause))).ok();
    }
    for problem in (Range { offers: vec![offer.clone()], ..Range::default() }).problems() {
        let Some((key, label)) = OFFER_COLUMNS.into_iter().find(|(key, _)| problem.path.ends_with(key)) else {
            continue;
        };
        match key {
            "code" => offer.code.clear(),
            "url" => offer.url.clear(),
            "lead_days" => offer.lead_days = None,
            _ => (offer.price, offer.currency) = (None, String::new()),
        }
        faults.push((label, problem.cause));
    }
    (offer, faults)
}

/// `stated` is what the row's currency cell holds, and `heading` what the price's heading adds.
fn read_price(
    cell: &Cell,
    [stated, heading]: [&str; 2],
    numbers: &mut Numbers,
) -> Result<(f64, Option<String>), Message> {
    let (amount, sign) = split_label(cell);
    let is_vague = |sign: &str| ["", "$"].contains(&sign);
    let own = currency_of(&sign);
    if own.is_none() && !is_vague(&sign) {
        return Err(problem::not_a_number(excerpt(&cell.text())));
    }
    let stated = (!is_vague(stated)).then(|| currency_of(stated).unwrap_or_else(|| stated.to_uppercase()));
    if own.is_some() && stated.is_some() && own != stated {
        return Err(text::two_currencies(own.unwrap_or_default(), excerpt(&stated.unwrap_or_default())));
    }
    let price = numbers.read(&amount, "price", Dimension::Number, Dimension::Number.base_unit())?;
    // Price lists hold a zero where there is no price.
    if price == 0.0 {
        Err(problem::not_positive())
    } else {
        Ok((price, own.or(stated).or_else(|| currency_of(heading))))
    }
}

fn currency_of(sign: &str) -> Option<String> {
    price::currency_of(sign).map(str::to_owned)
}

/// Rounded up.
fn read_days(cell: &Cell, heading: &str, numbers: &mut Numbers) -> Result<f64, Message> {
    let is_one_of = |words: &str, typed: &str| words.split('|').any(|word| word == fold(typed).trim_end_matches('.'));
    if is_one_of(FROM_STOCK, &cell.text()) {
        return Ok(0.0);
    }
    let (amount, label) = split_label(cell);
    let unit = [&label, heading].into_iter().find(|it| !it.is_empty()).unwrap_or("days");
    let period = PERIODS.iter().find(|(words, _)| is_one_of(words, unit));
    let (_, days) = period.ok_or_else(|| text::not_a_lead_time(excerpt(&cell.text())))?;
    Ok((numbers.read(&amount, "lead_days", Dimension::Number, Dimension::Number.base_unit())? * days).ceil())
}

/// A number, and the words before and after it.
fn split_label(cell: &Cell) -> (Cell, String) {
    match cell {
        Cell::Number(number, label) => (Cell::Number(*number, String::new()), label.clone()),
        Cell::Text(typed) => {
            let start = typed.find(|c: char| c.is_ascii_digit() || c == '-').unwrap_or(typed.len());
            let end = typed.rfind(|c: char| c.is_ascii_digit()).map_or(start, |last| last + 1);
            (Cell::Text(typed[start..end].into()), [typed[..start].trim(), typed[end..].trim()].concat())
        }
        other => (other.clone(), String::new()),
    }
}

/// Every part under its name, with and without its vendor's. A near miss is no match: it would put a price on another part.
struct Parts<'a> {
    by_key: BTreeMap<String, Vec<Row>>,
    sold: &'a [String],
}

impl<'a> Parts<'a> {
    fn of(loaded: &'a Loaded) -> Self {
        let mut by_key = BTreeMap::<_, Vec<_>>::new();
        for part in loaded.catalog.series().flat_map(|table| table.rows()) {
            let (bare, full) = (key_of(part.name()), key_of(&[part.table.vendor, part.name()].join(" ")));
            let full = Some(full).filter(|full| *full != bare);
            full.into_iter().chain([bare]).for_each(|key| by_key.entry(key).or_default().push(part));
        }
        Self { by_key, sold: &loaded.range.only }
    }

    fn find(&self, name: &str, series: &str, locale: Locale) -> Result<Row, Arg> {
        if name.is_empty() {
            return Err(text::NO_NAME.into());
        }
        let mut found = self.by_key.get(&key_of(name)).cloned().unwrap_or_default();
        found.retain(|part| is_split_alike(name, part.name()));
        found.retain(|Row { table, .. }| {
            matches_words(&[table.id(), table.vendor, table.title.get(locale)].join(" "), series)
        });
        let preferences: [&dyn Fn(&Row) -> bool; 3] =
            [&|part| part.table.id() == series, &|part| part.name() == name, &|part| {
                self.sold.iter().any(|id| id == part.table.id())
            }];
        for is_preferred in preferences {
            if found.iter().any(is_preferred) {
                found.retain(is_preferred);
            }
        }
        match found[..] {
            [part] => Ok(part),
            [] => Err(text::no_such_part(excerpt([series, name].join(" ").trim())).into()),
            _ => Err(text::in_several_series(excerpt(name), found.iter().map(|it| it.table.id()).collect()).into()),
        }
    }
}

/// A mark between two digits may be left out, but not moved: `26-17` is not `261-7`.
fn is_split_alike(typed: &str, name: &str) -> bool {
    // Counted in digits from the end, since a vendor's name may come first.
    let marks = |name: &str| -> Vec<usize> {
        let numbers = name.rsplit(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty());
        numbers.scan(0, |digits, number| Some(*digits + number.len()).inspect(|sum| *digits = *sum)).collect()
    };
    let own = marks(name);
    marks(typed).iter().all(|mark| own.contains(mark) || Some(mark) > own.last())
}

/// A part's key keeps only Latin letters and digits.
fn key_of(name: &str) -> String {
    let folded = fold(name);
    if folded.chars().any(|c| c.is_alphanumeric() && !c.is_ascii()) { folded } else { part_key(&folded) }
}

/// The range with these offers, and with or without its offers of other parts.
pub(crate) fn with_offers(range: &Range, offers: impl Iterator<Item = Offer>, keeps_others: bool) -> Range {
    let part_of = |offer: &Offer| (offer.series.clone(), key_of(&offer.part));
    let mut offers: Vec<_> = offers.collect();
    let priced: std::collections::BTreeSet<_> = offers.iter().map(part_of).collect();
    offers.extend(range.offers.iter().filter(|it| keeps_others && !priced.contains(&part_of(it))).cloned());
    Range { offers, company: range.company.clone(), only: range.only.clone(), series: range.series.clone() }
}

/// A list to fill in or correct: every part that is sold or has an offer.
pub(crate) fn offer_rows(loaded: &Loaded, locale: Locale) -> Vec<Vec<Value>> {
    let mut rows = vec![OFFER_COLUMNS.map(|(_, label)| Value::Heading(label.get(locale).into())).to_vec()];
    let (sold, blank) = (&loaded.range.only, Offer::default());
    for part in loaded.catalog.series().flat_map(|table| table.rows()) {
        let is_sold = sold.is_empty() || sold.iter().any(|id| id == part.table.id());
        let Some(offer) = loaded.offer(part).or(is_sold.then_some(&blank)) else { continue };
        let number = |value: Option<f64>| value.map_or(Value::text(""), Value::Number);
        rows.push(vec![
            Value::text(part.name()),
            Value::text(part.table.id()),
            Value::text(&offer.code),
            number(offer.price),
            Value::text(&offer.currency),
            number(offer.lead_days),
            Value::text(&offer.url),
        ]);
    }
    rows
}
