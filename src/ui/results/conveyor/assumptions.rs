//! The values that stand in for blank fields.

use crate::select::conveyor::{Assumption, Sizing};
use crate::text::screen::conveyor as text;
use crate::ui::prelude::*;

#[component]
pub(crate) fn Assumptions(
    sizing: Memo<Sizing>,
    /// Whether each leads to its field.
    #[prop(optional)]
    can_replace: bool,
) -> impl IntoView {
    let state = use_session().form;
    let item = move |assumption: Memo<Assumption>| {
        let field = assumption.read_untracked().field;
        let words = move || view! { <span>{field.label}</span> " " <b>{move || assumption.get().value}</b> };
        let content = match can_replace {
            true => view! {
                <Button on_click=move || state.focus(field.key) attr:title=text::replace(field.label)>{words()}</Button>
            }
            .into_any(),
            false => view! { <p>{words()}</p> }.into_any(),
        };
        view! { <li data-assumed=field.key>{content}</li> }
    };
    let assumptions = Memo::new(move |_| sizing.with(|it| it.assumptions.clone()));
    let remark = move || match assumptions.read().is_empty() {
        true => text::NOTHING_ASSUMED,
        false if can_replace => text::CHOOSE_TO_REPLACE,
        false => text::CONFIRM_ASSUMED,
    };
    view! {
        <p class="quiet">{remark}</p>
        <ul class="assumed"><Each items=assumptions key=|it| it.field.key.to_owned() children=item /></ul>
    }
}
