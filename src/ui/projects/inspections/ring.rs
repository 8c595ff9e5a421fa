//! Which ring is installed. It need not be the one that was selected.

use super::Record;
use crate::duty::inspection::RING_FORM;
use crate::duty::wear::RING;
use crate::duty::{Draft, Field, Input, Value};
use crate::project::{Edit, WearLog};
use crate::select::vendors::kaydon::Ring;
use crate::text::screen::inspections as text;
use crate::text::slewing::tools::use_ring;
use crate::ui::form::Fields;
use crate::ui::prelude::*;

/// It is stored as it is typed, and follows another tab.
pub(super) fn form(record: Record) -> FormState {
    let format = use_shell().format;
    let stored = Memo::new(move |_| record.log().ring);
    let draft = move || match stored.with(String::is_empty) {
        true => record.wear_check.with(|link| WearLog::ring_in(link, format.get())),
        false => record.log().ring_draft(format.get()),
    };
    let state = FormState::new(untrack(draft));
    let typed = Memo::new(move |_| state.draft.with(WearLog::ring_text));
    let store = move |now: &String, before: Option<&String>, _| {
        if before.is_some_and(|before| before != now) && *now != stored.get_untracked() {
            record.edit(vec![Edit::InstalledRing(now.clone())]);
        }
    };
    Effect::watch(move || typed.get(), store, false);
    let follow = move |now: &String, _: Option<&String>, _| {
        if *now != typed.get_untracked() {
            state.replace(untrack(|| record.log().ring_draft(format.get())));
        }
    };
    Effect::watch(move || stored.get(), follow, false);
    state
}

#[component]
pub(super) fn RingFields(record: Record, ring: FormState) -> impl IntoView {
    let offer = move || {
        let name = record.selection.with(|it| Ring::named(&it.picks.first()?.part))?.part.part();
        let take = move || ring.edit(&|draft| draft.set_text(RING.key, name));
        let is_open = ring.draft.with(Draft::is_blank);
        is_open.then(|| view! { <div class="actions"><Button on_click=take>{use_ring(name)}</Button></div> })
    };
    view! {
        <section class="panel padded stack">
            <h2>{text::RING}</h2>
            <Fields state=ring fields=RING_FORM.fields().collect() />
            {offer}
        </section>
    }
}

/// The same for the printer.
#[component]
pub(super) fn RingFacts(ring: FormState) -> impl IntoView {
    let facts = move || {
        let record = ring.record.get().unwrap_or_default();
        let fact = |field: &'static Field| {
            let value = match (record.get(field)?, &field.input) {
                (Value::Number(number), _) => Arg::from(field.range()?.dimension.of(*number)),
                (Value::Choice(id), Input::Choice { choices, .. }) => choices.find(id)?.label.into(),
                _ => return None,
            };
            Some(view! { <Fact label=field.label>{value}</Fact> })
        };
        RING_FORM.fields().filter_map(fact).collect_view()
    };
    view! { <dl class="facts ring">{facts}</dl> }
}
