//! A form's sections: the first in view, the others folded.

use super::{AddedFields, Fields};
use crate::duty::{Field, Section};
use crate::text::screen::form as text;
use crate::ui::prelude::*;

#[component]
pub(crate) fn WholeForm(
    state: FormState,
    /// Until it is true, a folded section goes without its fields.
    is_idle: ReadSignal<bool>,
    #[prop(optional)] omitted: Vec<&'static Field>,
    /// In place of the first section's fields.
    #[prop(optional_no_strip)]
    essentials: Option<AnyView>,
    /// They stand before the folded sections.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let kept = |section: &'static Section| {
        let fields: Vec<_> = section.fields.iter().copied().filter(|field| !omitted.contains(field)).collect();
        (section.is_shown() && !fields.is_empty()).then_some((section, fields))
    };
    let mut sections = state.form.sections.iter().filter_map(kept);
    let essentials =
        sections.next().map(|(_, fields)| essentials.unwrap_or_else(|| view! { <Fields state fields /> }.into_any()));
    // A questionnaire's field can be wrong too, and must then be within reach.
    let is_faulty =
        move |field: &'static Field| state.has_problem(field) && state.form.shown_fields().all(|it| it != field);
    view! {
        <form novalidate on:submit=|event| event.prevent_default()>
            {essentials}
            {children.map(|children| children())}
            {sections.map(|(section, fields)| view! { <FoldedSection state section fields is_idle /> }).collect::<Vec<_>>()}
            <AddedFields state is_wanted=is_faulty />
        </form>
    }
}

#[component]
pub(crate) fn FoldedSection(
    state: FormState,
    section: &'static Section,
    fields: Vec<&'static Field>,
    is_idle: ReadSignal<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let stated = Memo::new(move |_| {
        let texts = |draft: &crate::duty::Draft| {
            let own = section.fields.iter().filter(|field| !draft.is_example() && draft.states(field));
            own.map(|field| draft.entry(field.key).text).collect::<Vec<_>>()
        };
        state.draft.with(texts)
    });
    let is_open = RwSignal::new(false);
    // A value that the user did not type must be in view: it may outweigh those they do.
    browser::effect_now(move || {
        if stated.with(|texts| !texts.is_empty()) {
            is_open.set(true);
        }
    });
    Effect::new(move || {
        if section.fields.iter().any(|field| state.wants_focus_in(field)) {
            is_open.set(true);
        }
    });
    let has_fields = Memo::new(move |had: Option<&bool>| had == Some(&true) || is_idle.get() || is_open.get());
    let is_faulty = Memo::new(move |_| section.fields.iter().any(|field| state.has_problem(field)));
    let mark = move || match stated.with(Vec::len) {
        _ if is_faulty.get() => view! { <Badge tone="fail">{text::HAS_PROBLEM}</Badge> }.into_any(),
        0 => ().into_any(),
        count => view! { <span class="tag">{text::filled_in(count)}</span> }.into_any(),
    };
    let toggled = move |event: web_sys::Event| {
        is_open.try_set(event_target::<web_sys::HtmlDetailsElement>(&event).open());
    };
    view! {
        <details class="section" prop:open=move || is_open.get() on:toggle=toggled>
            <summary>{section.title} {mark}</summary>
            {move || has_fields.get().then(|| view! { <Fields state fields=fields.clone() /> })}
            {children.map(|children| children())}
        </details>
    }
}
