//! Controls that a screen shows only when there is cause to.

use super::FieldControl;
use crate::duty::Field;
use crate::ui::prelude::*;

/// The controls of the fields that are wanted, or have been: one must not vanish while it is being corrected.
#[component]
pub(crate) fn AddedFields(state: FormState, #[prop(into)] is_wanted: Callback<&'static Field, bool>) -> impl IntoView {
    let shown = Memo::new(move |before: Option<&Vec<&'static Field>>| {
        let mut shown = before.cloned().unwrap_or_default();
        let added: Vec<_> =
            state.form.fields().filter(|field| !shown.contains(field) && is_wanted.run(field)).collect();
        shown.extend(added);
        shown
    });
    view! {
        <div class="fields added">
            <For each=move || shown.get() key=|field| field.key let:field>
                <FieldControl state field />
            </For>
        </div>
    }
}
