//! The price list: what the range holds, and a new one before it is saved.

use super::Editor;
use super::intake::{ChooseTable, Columns, Findings, Intake};
use crate::document::quotation::lead_time;
use crate::range::import::{OFFER_COLUMNS, offer_rows, read_offers, with_offers};
use crate::range::{Offer, is_currency};
use crate::text::range::not_a_currency;
use crate::text::screen::my_range as text;
use crate::ui::prelude::*;

/// Enough to see that the columns were read rightly.
const SHOWN: usize = 5;

#[component]
pub(super) fn Prices(editor: Editor) -> impl IntoView {
    let (intake, format) = (Intake::new(), use_shell().format);
    let (count, range) = (Memo::new(move |_| editor.range.read().offers.len()), Memo::new(|_| use_range()));
    let download = move || {
        let locale = format.get().locale;
        intake.errand.download(text::PRICES.get(locale).to_owned(), offer_rows(&range.get(), locale));
    };
    let is_open = move || intake.table().is_some();
    view! {
        <Show when=move || count.get() != 0 && !is_open()>
            <p data-offers=move || count.get()>{move || text::offers_held(count.get())}</p>
            <Sample offers={move || editor.range.read().offers.iter().take(SHOWN).cloned().collect::<Vec<_>>()} />
        </Show>
        <div class="actions">
            <ChooseTable intake name="prices" label=text::IMPORT_PRICES />
            <Button look="quiet" on_click=download>
                {move || if count.get() == 0 { text::GET_TEMPLATE } else { text::GET_TO_EDIT }}
            </Button>
            <Show when=move || count.get() != 0>
                <Button look="quiet" on_click=move || editor.change(|range| range.offers.clear())>{text::REMOVE_PRICES}</Button>
            </Show>
        </div>
        <ErrandStatus errand=intake.errand />
        <Show when=is_open><NewPrices editor intake /></Show>
    }
}

#[component]
fn NewPrices(editor: Editor, intake: Intake) -> impl IntoView {
    let (format, currency, keeps_others) = (use_shell().format, RwSignal::new(String::new()), RwSignal::new(true));
    let code = Memo::new(move |_| Some(currency.read().trim().to_uppercase()).filter(|code| is_currency(code)));
    let import = Memo::new(move |_| {
        let mut mapping = intake.mapping.get();
        mapping.currency = code.get().unwrap_or_default();
        intake.table().map(|table| read_offers(&table, &mapping, &use_range(), format.get().locale)).unwrap_or_default()
    });
    let count = Memo::new(move |_| import.read().items.len());
    let save = move || {
        let offers = import.get().items.into_iter().map(|(_, offer)| offer);
        let range = with_offers(&editor.range.read(), offers, keeps_others.get());
        editor.save(range, move || intake.close());
    };
    let problem =
        move || (currency.read().trim().len() >= 3 && code.read().is_none()).then(|| Arg::from(not_a_currency()));
    let wanted = OFFER_COLUMNS.map(|(key, label)| (key, label, None)).to_vec();
    view! {
        <div class="stack draft">
            <Columns intake name="prices" wanted asks_mark=move || import.read().has_ambiguous_number>
                <TextBox
                    name="prices.usual-currency"
                    label=text::USUAL_CURRENCY
                    help=text::USUAL_CURRENCY_HELP
                    value=currency
                    on_input=move |typed: String| currency.set(typed)
                    problem=Signal::derive(problem)
                />
            </Columns>
            <Findings findings=move || import.read().findings.clone() />
            <p>{move || text::offers_found(count.get())}</p>
            <Show when=move || count.get() != 0>
                <Sample offers={move || import.read().items.iter().take(SHOWN).map(|it| it.1.clone()).collect::<Vec<_>>()} />
            </Show>
            <label class="tick" hidden=move || editor.range.read().offers.is_empty()>
                <input type="checkbox" prop:checked=true on:change=move |event| keeps_others.set(event_target_checked(&event)) />
                {text::KEEP_OTHERS}
            </label>
            <div class="actions">
                <Button look="primary" on_click=save attr:disabled=move || count.get() == 0 || import.read().findings.iter().any(|it| it.stops)>
                    {text::SAVE_PRICES}
                </Button>
                <Button look="quiet" on_click=move || intake.close()>{text::CANCEL}</Button>
            </div>
        </div>
    }
}

#[component]
fn Sample(#[prop(into)] offers: Signal<Vec<Offer>>) -> impl IntoView {
    let format = use_shell().format;
    let row = move |offer: Offer| {
        let (price, lead) = (offer.price_text(format.get()).map(Arg::from), offer.lead_days.map(lead_time));
        view! { <tr><th scope="row" class="name">{offer.part}</th><td>{offer.code}</td><NumberCell value=price /><NumberCell value=lead /></tr> }
    };
    let lead_time = Heading::number(crate::text::screen::quotation::LEAD_TIME);
    let headings = vec![Heading::text(text::PART), Heading::text(text::CODE), Heading::number(text::PRICE), lead_time];
    view! { <ScrollTable name=text::PRICES headings>{move || offers.get().into_iter().map(row).collect_view()}</ScrollTable> }
}
