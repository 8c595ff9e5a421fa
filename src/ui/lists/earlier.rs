//! What the page says of the lists on this device.

use super::kept::KeptList;
use super::worker::use_list;
use crate::text::screen::lists as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn EarlierLists() -> impl IntoView {
    let (list, section) = (use_list(), NodeRef::new());
    let entry = move |kept: Memo<KeptList>| {
        let answers = move || Some(kept.read().memory.answers.len()).filter(|count| *count > 0).map(text::answers);
        let forget = move || {
            list.forget(kept.get_untracked().id);
            browser::focus(section);
        };
        view! {
            <li>
                <Button look="quiet" on_click=move || list.reopen(kept.get_untracked())>{move || kept.read().title()}</Button>
                <span class="quiet">{answers}</span>
                <Button look="quiet" on_click=forget attr:aria-label=move || text::remove_named(kept.read().title())>
                    {text::REMOVE}
                </Button>
            </li>
        }
    };
    view! {
        <div class="stack" tabindex="-1" node_ref=section>
            <Show when=move || !list.kept.read().lists.is_empty()>
                <section class="kept-lists panel padded">
                    <h2>{text::ON_THIS_DEVICE}</h2>
                    <ul><Each items=move || list.kept.get().lists key={|it: &KeptList| it.id.clone()} children=entry /></ul>
                </section>
            </Show>
        </div>
    }
}

/// Offers the answers of an earlier list with the same headings.
#[component]
pub(super) fn Precedent(#[prop(into)] on_taken: Callback<()>) -> impl IntoView {
    let list = use_list();
    let precedent = Memo::new(move |_| list.precedent());
    let offer = move |old: KeptList| {
        let title = old.title();
        let take = move || {
            list.answer_as(old.clone());
            on_taken.run(());
        };
        view! {
            <Notice tone="info">
                <p>{text::same_headings(title)}</p>
                <Button look="primary" on_click=take>{text::REUSE}</Button>
            </Notice>
        }
    };
    move || precedent.get().map(offer)
}

#[component]
pub(super) fn Keeping() -> impl IntoView {
    let list = use_list();
    move || {
        list.is_kept.get().map(|is_kept| match is_kept {
            true => view! { <p class="quiet" data-kept="">{text::KEPT}</p> }.into_any(),
            false => view! { <Notice tone="consult"><p>{text::NOT_KEPT}</p></Notice> }.into_any(),
        })
    }
}
