//! What the user should know before trusting an answer: it may be for a duty that they do not mean.

use crate::duty::{Doubt, Draft, Value};
use crate::text::screen::{calculator as text, draft};
use crate::text::slewing::tools::NOT_APPLIED;
use crate::ui::prelude::*;
use crate::ui::results::{OfRings, Rings};

/// For above the answers and above a document.
#[component]
pub(crate) fn Queries() -> impl IntoView {
    let (session, region) = (use_session(), NodeRef::new());
    // A button goes with its notice, and leaves the focus where that stood.
    let settled = move || browser::focus(region);
    let adopt = move || {
        session.use_example();
        settled();
    };
    let doubt = Memo::new(move |_| session.doubt().map(|(_, doubt)| doubt));
    let question = move |doubt: Doubt| {
        let (field, place, sentence) = (doubt.field, doubt.place, doubt.sentence());
        let answer = move |(value, words): (f64, String)| {
            let settle = move || {
                session.settle_doubt(&|draft| draft.set_value(field, place, &Value::Number(value)));
                settled();
            };
            view! { <Button on_click=settle>{text::it_is(words)}</Button> }
        };
        view! {
            <Notice tone="consult" attr:data-doubt="">
                <p>{sentence}</p>
                <div class="actions">{doubt.readings.into_iter().map(answer).collect::<Vec<_>>()}</div>
            </Notice>
        }
    };
    let left_open = move |sentence: Message| {
        let settle = move || {
            session.form.edit(&Draft::settle_question);
            settled();
        };
        let is_referral = session.sheet.with(|it| it.duty().referral().is_some() && it.duty().questions().len() == 1);
        let button = (!is_referral).then(|| view! { <Button on_click=settle>{text::DUTY_IS_RIGHT}</Button> });
        view! { <Notice tone="consult" attr:data-doubt=""><p>{sentence}</p>{button}</Notice> }
    };
    let unused = session.builder.map(|machine| {
        let pick = move |it: &'static Rings| (it.unused_weights)(machine, settled.into());
        move || session.has_unused_weights.get().then(|| view! { <OfRings pick /> })
    });
    view! {
        <div class="queries" tabindex="-1" node_ref=region>
            <Show when=move || session.is_example.get()>
                <div class="example-note" data-example="">
                    <span class="tag">{text::EXAMPLE}</span>
                    <p class="quiet">{draft::EXAMPLE_ENDS}</p>
                    <Button look="quiet" on_click=adopt>{draft::USE_EXAMPLE}</Button>
                </div>
            </Show>
            {unused}
            {move || doubt.get().map(question)}
            {move || session.questions().into_iter().next().map(left_open)}
        </div>
    }
}

/// The same without their buttons, for what leaves the screen: a sheet, a request or a saved selection.
#[component]
pub(crate) fn Reservations() -> impl IntoView {
    let session = use_session();
    let lines = Memo::new(move |_| reservations(session));
    move || {
        let items: Vec<_> =
            lines.get().into_iter().map(|words| view! { <li data-level="warning">{words}</li> }).collect();
        (!items.is_empty()).then(|| view! { <ul class="notes">{items}</ul> })
    }
}

pub(crate) fn reservations(session: Session) -> Vec<Arg> {
    let example = session.is_example.get().then(|| Arg::from(draft::IS_AN_EXAMPLE));
    let weights = session.has_unused_weights.get().then(|| Arg::from(NOT_APPLIED));
    let doubt = session.doubt().map(|(_, doubt)| Arg::from(doubt.sentence()));
    [example, weights, doubt].into_iter().flatten().chain(session.questions().into_iter().map(Arg::from)).collect()
}
