//! The wear check: tilt readings in, advice out.

use crate::catalog::Row;
use crate::duty::slewing::ELEMENT_DIAMETER;
use crate::duty::wear::{ELEMENT, FIRST, FORM, LATEST, RING};
use crate::select::vendors::kaydon::wear::Wear;
use crate::text::{outcome, slewing::tools as text};
use crate::ui::form::{Fields, Problems};
use crate::ui::prelude::*;
use crate::ui::state::advice_tone;

/// The fold, whose children are its [`Readings`].
#[component]
pub(crate) fn WearCheck(readings: FormState, children: ChildrenFn) -> impl IntoView {
    let session = use_session();
    let has_readings = Memo::new(move |_| readings.draft.with(|draft| !draft.is_blank()));
    Effect::new(move || {
        if has_readings.get() || readings.wanted_focus.with(Option::is_some) {
            session.shell.folds.set_open(FORM.id, true);
        }
    });
    view! { <div class="tool" data-tool=FORM.id><Fold id=FORM.id title=|| FORM.title>{children()}</Fold></div> }
}

#[component]
pub(crate) fn Readings(readings: FormState) -> impl IntoView {
    let session = use_session();
    let advice = move || match session.assessed_wear() {
        None => view! { <Problems state=readings /> }.into_any(),
        Some(Ok(wear)) => view! { <WearAdvice wear /> }.into_any(),
        Some(Err(missing)) => {
            let labels = missing.iter().map(|field| field.label).collect();
            view! { <p class="quiet">{outcome::needs_input(labels)}</p> }.into_any()
        }
    };
    let spoken =
        move || Arg::from(session.assessed_wear().and_then(Result::ok).map_or(Text::EMPTY, |it| it.advice.words()));
    view! {
        <div class="stack">
            <p class="quiet">{text::HOW_TO_MEASURE}</p>
            <Fields state=readings fields=vec![&RING, &ELEMENT, &ELEMENT_DIAMETER] />
            <OfferShownRing readings />
            <Fields state=readings fields=FIRST.iter().chain(&LATEST).map(|it| &it.field).collect() attr:data-readings="" />
            {advice}
            <Announcement words=spoken />
            {(!session.shell.embedded).then(|| view! { <WayToRecord /> })}
        </div>
    }
}

#[component]
fn WayToRecord() -> impl IntoView {
    let session = use_session();
    let link = Memo::new(move |_| links::inspections(&session.address()));
    view! {
        <Present value=link let:link><p><LinkTo link>{text::KEEP_IN_RECORD}</LinkTo></p></Present>
        <p class="quiet" hidden=move || link.with(Option::is_some)>{text::SAVE_TO_KEEP}</p>
    }
}

/// The ring in service need not be the pick, so the pick is offered and never assumed.
#[component]
fn OfferShownRing(readings: FormState) -> impl IntoView {
    let session = use_session();
    let offered = Memo::new(move |_| {
        let leading = || Some(session.shown_candidate(&*session.outcome.get()?)?.1.row);
        let is_open = readings.draft.with(|draft| !draft.states(&RING));
        is_open.then(|| session.named_parts().first().copied().or_else(leading)).flatten().map(Row::name)
    });
    let offer = move |name: &'static str| {
        let take = move || {
            readings.edit(&|draft| draft.set_text(RING.key, name));
            readings.focus(FIRST[0].key);
        };
        view! { <div class="actions"><Button on_click=take>{text::use_ring(name)}</Button></div> }
    };
    move || offered.get().map(offer)
}

#[component]
pub(crate) fn WearAdvice(wear: Wear) -> impl IntoView {
    let (tone, words) = (advice_tone(wear.advice), wear.advice.words());
    let reasons: Vec<_> = wear.reasons.into_iter().map(|reason| view! { <p>{reason}</p> }).collect();
    view! { <Notice tone><Badge tone>{words}</Badge>{reasons}</Notice> }
}

/// For wherever a ring's verdict stands. It shows nothing unless the readings are of that ring, and worrying.
#[component]
pub(crate) fn WearWarning(#[prop(into)] part: Signal<Row>) -> impl IntoView {
    let session = use_session();
    let concern = Memo::new(move |_| session.wear_concern(part.get()));
    move || concern.get().map(|(tone, words)| view! { <Notice tone attr:data-worn=""><p>{words}</p></Notice> })
}

/// Leads to the wear check, in a calculator that has one.
#[component]
pub(crate) fn WearButton() -> impl IntoView {
    use_session().wear.map(|readings| view! { <Button on_click=move || readings.focus(RING.key)>{FORM.title}</Button> })
}
