//! The head and the foot of a signed document: the firm, the title block and the signature lines, and their controls.

use super::contact::{WhereKept, use_contact, use_firm};
use super::logo::{LogoField, use_logo};
use crate::duty::contact::{AUTHOR, FIRM, FIRM_DETAILS, REGISTRATION};
use crate::project::{TitleBlock, TitleItem};
use crate::text::screen::{documents, frame::DISCLAIMER, report as text};
use crate::ui::form::{FieldControl, Fields};
use crate::ui::prelude::*;

/// Those that belong to one document. The others are the project's name, and the device's.
pub(crate) const OWN_ITEMS: [TitleItem; 6] = [
    TitleItem::Client,
    TitleItem::Number,
    TitleItem::Art,
    TitleItem::Checker,
    TitleItem::Approver,
    TitleItem::Premises,
];

pub(crate) const REVIEWERS: [TitleItem; 2] = [TitleItem::Checker, TitleItem::Approver];

/// `own` with the firm and the engineer that this device remembers.
pub(crate) fn with_issuer(own: impl Fn() -> TitleBlock + Send + Sync + 'static) -> Memo<TitleBlock> {
    let (contact, firm) = (use_contact().form.draft, use_firm().form.draft);
    Memo::new(move |_| TitleBlock {
        firm: firm.read().entry(FIRM.key).text,
        firm_details: firm.read().entry(FIRM_DETAILS.key).text,
        registration: firm.read().entry(REGISTRATION.key).text,
        author: contact.read().entry(AUTHOR.key).text,
        ..own()
    })
}

/// Where a link keeps an item for a machine's own sheet. A client is a label, as the project is.
pub(super) fn setting_of(item: TitleItem) -> String {
    [if matches!(item, TitleItem::Client | TitleItem::Project) { "" } else { "sheet." }, item.key()].concat()
}

pub(super) fn block_of(session: Session) -> Memo<TitleBlock> {
    with_issuer(move || {
        let mut block = TitleBlock::default();
        for item in OWN_ITEMS.into_iter().chain([TitleItem::Project]) {
            block.set(item, &session.setting(&setting_of(item)).unwrap_or_default());
        }
        block
    })
}

/// Such as "0.1.0 3f2a9c1".
pub(crate) fn release() -> String {
    let build = document().document_element().and_then(|root| root.get_attribute("data-build"));
    [env!("CARGO_PKG_VERSION"), " ", &build.unwrap_or_default()].concat().trim_end().to_owned()
}

/// A revision that another firm issued does not get this device's logo.
#[component]
pub(crate) fn Letterhead(block: Memo<TitleBlock>) -> impl IntoView {
    let (logo, firm) = (use_logo().0, use_firm().form.draft);
    let logo = Memo::new(move |_| logo.get().filter(|_| firm.read().entry(FIRM.key).text == block.read().firm));
    let is_blank = move || logo.read().is_none() && block.with(|it| it.firm.is_empty() && it.firm_details.is_empty());
    view! {
        <div class="letterhead" hidden=is_blank>
            {move || logo.get().map(|address| view! { <img src=address alt=text::LOGO /> })}
            <div><p class="label">{move || block.get().firm}</p><p class="quiet">{move || block.get().firm_details}</p></div>
        </div>
    }
}

/// Those of `items` that are filled in, as cells.
pub(crate) fn stated_cells(block: &TitleBlock, items: &[TitleItem]) -> Vec<(Text, Arg)> {
    let stated = items.iter().filter(|item| !block.get(**item).trim().is_empty());
    stated.map(|item| (item.label(), block.get(*item).to_owned().into())).collect()
}

/// The author always has a cell, to be filled in by hand if need be.
pub(crate) fn author_cells(block: &TitleBlock) -> Vec<(Text, Arg)> {
    let others = [TitleItem::Registration, TitleItem::Art];
    [vec![(TitleItem::Author.label(), block.author.clone().into())], stated_cells(block, &others)].concat()
}

#[component]
pub(crate) fn Cells(#[prop(into)] cells: Signal<Vec<(Text, Arg)>>) -> impl IntoView {
    let cell = |(label, value): (Text, Arg)| view! { <Fact label>{value}</Fact> };
    view! { <dl class="title-block">{move || cells.get().into_iter().map(cell).collect_view()}</dl> }
}

#[component]
pub(crate) fn Premises(#[prop(into)] words: Signal<String>) -> impl IntoView {
    view! {
        <Show when=move || !words.read().trim().is_empty()>
            <section><h3>{text::PREMISES}</h3><p class="premises">{move || words.read().trim().to_owned()}</p></section>
        </Show>
    }
}

/// The disclaimer goes with them, wherever a page ends.
#[component]
pub(crate) fn Signatures(block: Memo<TitleBlock>) -> impl IntoView {
    let line = move |role: Text, items: &'static [TitleItem]| {
        let names = move || {
            let stated = stated_cells(&block.read(), items).into_iter();
            let name = |(label, value): (Text, Arg)| match label == text::ART {
                true => crate::text::document::labelled(label.into(), value).into(),
                false => value,
            };
            stated.map(name).map(|name: Arg| view! { <p>{name}</p> }).collect_view()
        };
        view! { <div><p><b>{role}</b></p>{names}<p class="quiet">{documents::SIGNATURE}</p></div> }
    };
    view! {
        <div class="signed">
            <div class="signatures">
                {line(documents::PREPARED_BY, &[TitleItem::Author, TitleItem::Registration, TitleItem::Art])}
                {line(text::CHECKER, &[TitleItem::Checker])}
                {line(text::APPROVER, &[TitleItem::Approver])}
            </div>
            <p class="quiet">{DISCLAIMER}</p>
        </div>
    }
}

/// One text of a title block. Its `name` is also its id.
#[component]
pub(crate) fn TitleField(
    #[prop(into)] name: String,
    label: Text,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
) -> impl IntoView {
    let (value, id) = (Memo::new(move |_| value.get()), name.clone());
    let input = move |event| on_input.run(event_target_value(&event));
    let control = match label == text::PREMISES {
        true => {
            view! { <textarea rows="5" id=id.clone() name=id prop:value=value on:input=input></textarea> }.into_any()
        }
        false => view! { <input type="text" id=id.clone() name=id prop:value=value on:input=input /> }.into_any(),
    };
    view! { <div class="field wide"><label for=name>{label}</label>{control}</div> }
}

/// What this device remembers for every document.
#[component]
pub(crate) fn IssuerFields() -> impl IntoView {
    let (contact, firm) = (use_contact(), use_firm());
    view! {
        <div>
            <FieldControl state=contact.form field=&AUTHOR />
            <WhereKept />
            <Fold id="firm" title=|| text::YOUR_FIRM>
                <div class="stack">
                    <Fields state=firm.form fields=vec![&FIRM, &FIRM_DETAILS, &REGISTRATION] />
                    <LogoField />
                    {move || (!firm.is_saved.get()).then(|| view! { <p class="error">{documents::NOT_REMEMBERED}</p> })}
                </div>
            </Fold>
        </div>
    }
}
