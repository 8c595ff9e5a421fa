//! What a range adds to the answers: a part's offer, and a word on what is absent or was refused.

use super::{Details, Later};
use crate::catalog::Row;
use crate::duty::excerpt;
use crate::range::Offer;
use crate::text::screen::range as text;
use crate::ui::prelude::*;

/// The price, the stock code, the lead time and the product's page, as far as the range states them.
#[component]
pub(crate) fn Terms(#[prop(into)] part: Signal<Option<Row>>) -> impl IntoView {
    let shell = use_shell();
    let offer = crate::ui::state::passing(Memo::new(move |_| shell.loaded_range().offer(part.get()?).cloned()));
    move || {
        let offer = offer.get()?;
        Some(view! { <Later detail=move |it: &'static Details| (it.offer)(offer.clone()) silent=true /> })
    }
}

#[component]
pub(super) fn OfferLine(offer: Offer) -> impl IntoView {
    let (format, Offer { code, lead_days, url, .. }) = (use_shell().format, offer.clone());
    let code = (!code.is_empty()).then(|| text::stock_code(code));
    let lead = lead_days.map(|days| match days {
        0.0 => text::from_stock(),
        1.0 => text::next_day(),
        days => text::lead_time(days),
    });
    let facts = code.into_iter().chain(lead).map(|words| view! { " " <span>{words}</span> }).collect_view();
    let link = (!url.is_empty())
        .then(|| view! { " " <a href=url target="_blank" rel="noopener noreferrer">{text::PRODUCT_PAGE}</a> });
    let price = offer.price.map(|_| view! { <b>{move || offer.price_text(format.get())}</b> });
    view! { <p class="offer" data-offer="">{price} {facts} {link}</p> }
}

/// At the top of the app and of the element.
#[component]
pub(crate) fn RangeNotices() -> impl IntoView {
    let range = use_shell().range;
    view! {
        <Show when=move || range.with(|state| !state.refusals.is_empty())>
            <div class="stack range-notices"><Later detail=|it: &'static Details| (it.refusals)() silent=true /></div>
        </Show>
    }
}

/// The link leads with a series that is not here, or the range leaves this calculator nothing to show.
#[component]
pub(super) fn AbsentSeries() -> impl IntoView {
    let session = use_session();
    let cause = Memo::new(move |_| {
        let (link, catalog) = (session.settings(), session.shell.loaded_range().catalog);
        let absent = link.named_series().find(|id| catalog.find_series(id).is_none());
        let is_all_hidden = || {
            let mut all = crate::select::series_of(catalog, session.kind).into_iter().peekable();
            all.peek().is_some() && all.all(|table| catalog.place_of(table).is_none()) && link.get("part").is_none()
        };
        absent.map(|id| text::needs_range(excerpt(id))).or_else(|| is_all_hidden().then(crate::text::range::none_shown))
    });
    move || cause.get().map(|cause| view! { <Notice tone="consult" attr:role="alert"><p>{cause}</p></Notice> })
}
