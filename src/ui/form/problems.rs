//! What stands in place of the answers while the input is wrong.

use crate::duty::{Draft, Problem};
use crate::text::screen::results as text;
use crate::ui::prelude::*;

/// Each problem leads to its field. Those of a link's unknown keys can be dismissed.
#[component]
pub(crate) fn Problems(state: FormState) -> impl IntoView {
    let problems = Memo::new(move |_| state.problems());
    let item = move |Problem { path, sentence, .. }| match state.form.locate(&path) {
        Some(_) => {
            view! { <li><Button look="quiet" on_click=move || state.focus(&path)>{sentence}</Button></li> }.into_any()
        }
        None => view! { <li><span role="alert">{sentence}</span></li> }.into_any(),
    };
    let dismiss = move || {
        state.edit(&Draft::dismiss_strays);
        state.form.fields().next().inspect(|first| state.focus(first.key));
    };
    view! {
        <Notice tone="fail" attr:data-problems="">
            <h2>{text::NO_ANSWER_YET}</h2>
            <ul>{move || problems.get().into_iter().map(item).collect::<Vec<_>>()}</ul>
            <Show when=move || state.draft.with(Draft::has_strays)>
                <Button on_click=dismiss>{text::DISMISS_STRAYS}</Button>
            </Show>
        </Notice>
    }
}
