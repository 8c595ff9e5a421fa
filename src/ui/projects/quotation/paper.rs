//! A quotation as the customer gets it.

use crate::document::quotation::{Item, Money, Quotation, lead_time};
use crate::text::project::{CONDITIONS, PART, QUANTITY};
use crate::text::screen::{common::CONSULT, frame::DISCLAIMER, my_range::CODE, quotation as text};
use crate::ui::prelude::*;
use crate::units::Format;

pub(super) fn paper(quotation: &Quotation, format: Format) -> AnyView {
    let company = quotation.company_lines().into_iter().map(|line| view! { <p>{line}</p> }).collect_view();
    let heading =
        quotation.heading.iter().cloned().map(|(label, value)| view! { <Fact label>{value}</Fact> }).collect_view();
    let numbers = [text::LEAD_TIME, QUANTITY, text::UNIT_PRICE, text::AMOUNT].map(Heading::number);
    let headings = [&[text::ITEM, PART, CODE].map(Heading::text)[..], &numbers].concat();
    let items = || (1_usize..).zip(&quotation.items);
    let rows = items().map(|(number, item)| row(number, item, format)).collect_view();
    let sum = |(label, amount, is_total): (Arg, Money, bool)| {
        view! { <div class:total=is_total><dt>{label}</dt><dd>{amount.text(format)}</dd></div> }
    };
    let conditions: Vec<_> = items().filter(|(_, item)| !item.conditions.is_empty()).map(conditions).collect();
    let remarks = Some(quotation.remarks.clone()).filter(|remarks| !remarks.is_empty());
    view! {
        <article class="paper">
            <header>
                <div class="typed"><p class="company">{quotation.company.name.clone()}</p>{company}</div>
                <div><h2>{text::QUOTATION}</h2><dl class="facts">{heading}</dl></div>
            </header>
            <ScrollTable name=text::QUOTATION headings>{rows}</ScrollTable>
            <div class="sums">
                <dl>{quotation.sums().into_iter().map(sum).collect_view()}</dl>
                {quotation.exclusions().map(|words| view! { <p class="quiet">{words}</p> })}
            </div>
            {remarks.map(|remarks| view! { <section><h3>{text::REMARKS}</h3><p class="typed">{remarks}</p></section> })}
            {(!conditions.is_empty()).then(|| view! { <section><h3>{CONDITIONS}</h3>{conditions}</section> })}
            <p class="quiet">{DISCLAIMER}</p>
        </article>
    }
    .into_any()
}

fn row(number: usize, item: &Item, format: Format) -> AnyView {
    let money = |amount: Money| Arg::from(amount.text(format));
    let amount = item.exclusion.map(Arg::from).or(item.amount().map(money));
    let figures = [
        (text::LEAD_TIME, item.lead_days.map(lead_time)),
        (QUANTITY, Some(item.quantity.into())),
        (text::UNIT_PRICE, item.price.clone().map(money)),
        (text::AMOUNT, amount),
    ];
    let cell = |(label, value): (Text, Option<Arg>)| view! { <NumberCell value attr:data-label=label /> };
    view! {
        <tr class:excluded=item.exclusion.is_some()>
            <td>{number}</td>
            <th scope="row">
                {item.name.clone()} " " {item.needs_consulting.then(|| view! { <Badge tone="consult">{CONSULT}</Badge> })}
                {item.description.iter().cloned().map(|line| view! { <small>{line}</small> }).collect_view()}
            </th>
            <td data-label=CODE>{if item.code.is_empty() { "–".to_owned() } else { item.code.clone() }}</td>
            {figures.into_iter().map(cell).collect_view()}
        </tr>
    }
    .into_any()
}

fn conditions((number, item): (usize, &Item)) -> AnyView {
    let lines = item.conditions.iter().cloned().map(|words| view! { <li>{words}</li> }).collect_view();
    view! { <div class="of-item"><h4>{text::conditions_of(number, item.name.clone())}</h4><ul>{lines}</ul></div> }
        .into_any()
}
