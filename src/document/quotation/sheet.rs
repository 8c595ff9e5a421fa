//! A quotation as the rows of a spreadsheet.

use super::{Item, Money, Quotation};
use crate::text::screen::{frame::DISCLAIMER, my_range, quotation as text};
use crate::text::{Arg, project};
use crate::units::Format;
use crate::workbook::Value;

impl Quotation {
    pub fn rows(&self, format: Format) -> Vec<Vec<Value>> {
        let across = |words: Arg| vec![Value::Text(words.render(format))];
        let title = |words: Arg| vec![Value::Strong(words.render(format))];
        let mut rows = vec![title(self.company.name.clone().into())];
        rows.extend(self.company_lines().into_iter().map(across));
        rows.extend([vec![], title(text::QUOTATION.into())]);
        let labelled = |(label, value): &(_, Arg)| crate::text::document::labelled(Arg::Text(*label), value.clone());
        rows.extend(self.heading.iter().map(|line| across(labelled(line).into())));

        let headings = [
            text::ITEM,
            project::PART,
            text::DESCRIPTION,
            my_range::CODE,
            my_range::LEAD_DAYS,
            project::QUANTITY,
            my_range::CURRENCY,
            text::UNIT_PRICE,
            text::AMOUNT,
        ];
        rows.extend([vec![], headings.map(|it| Value::Heading(it.get(format.locale).into())).to_vec()]);
        rows.extend((1..).zip(&self.items).map(|(number, item)| item_row(number, item, format)));
        for (label, amount, _) in self.sums() {
            let sum = [Value::text(&amount.currency), Value::Strong(label.render(format)), amount.cell()];
            rows.push(std::iter::repeat_n(Value::text(""), headings.len() - sum.len()).chain(sum).collect());
        }
        rows.extend(self.exclusions().map(across));

        if !self.remarks.is_empty() {
            rows.extend([vec![], title(text::REMARKS.into()), across(self.remarks.clone().into())]);
        }
        for (number, item) in (1_usize..).zip(&self.items).filter(|(_, item)| !item.conditions.is_empty()) {
            rows.extend([vec![], title(text::conditions_of(number, item.name.clone()).into())]);
            rows.extend(item.conditions.iter().cloned().map(across));
        }
        rows.extend([vec![], across(DISCLAIMER.into())]);
        rows
    }
}

fn item_row(number: u32, item: &Item, format: Format) -> Vec<Value> {
    let (blank, description) = (|| Value::text(""), item.description.iter().map(|line| line.render(format)));
    vec![
        Value::Number(number.into()),
        Value::Strong(item.name.render(format)),
        Value::Text(description.collect::<Vec<_>>().join("\n")),
        Value::text(&item.code),
        item.lead_days.map_or_else(blank, Value::Number),
        Value::Number(item.quantity as f64),
        item.price.as_ref().map_or_else(blank, |price| Value::text(&price.currency)),
        item.price.as_ref().map_or_else(blank, Money::cell),
        match item.exclusion {
            Some(why) => Value::text(why.get(format.locale)),
            None => item.amount().as_ref().map_or_else(blank, Money::cell),
        },
    ]
}
