//! The user's contact details and their firm's, remembered on the device.

use crate::document::contact::{read, write};
use crate::duty::{Draft, Form, contact};
use crate::text::screen::documents as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub form: FormState,
    pub is_saved: RwSignal<bool>,
}

pub(super) fn use_contact() -> Contact {
    lasting(|| Contact::open(&contact::FORM))
}

pub(super) fn use_firm() -> Contact {
    #[derive(Clone, Copy)]
    struct Firm(Contact);
    lasting(|| Firm(Contact::open(&contact::FIRM_FORM))).0
}

impl Contact {
    fn open(fields: &'static Form) -> Self {
        let (format, key) = (use_shell().format, move || ["shaftwise.", fields.id].concat());
        let stored = move || {
            let text = browser::storage().and_then(|storage| storage.get_item(&key()).ok().flatten());
            read(fields, &text.unwrap_or_default(), format.get_untracked())
        };
        let form = FormState::new(stored().unwrap_or_else(|| Draft::empty(fields, format.get_untracked())));
        let is_saved = RwSignal::new(true);
        browser::effect_now(move || {
            let typed = form.draft.with(write);
            let save = || browser::storage().is_some_and(|storage| storage.set_item(&key(), &typed).is_ok());
            is_saved.set(stored().is_some_and(|stored| write(&stored) == typed || save()));
        });
        // Another tab's edit, which the next keystroke here would otherwise undo.
        browser::listen("storage", move |_| {
            if let Some(contact) = stored().filter(|_| is_saved.get_untracked()) {
                form.replace(contact);
            }
        });
        Self { form, is_saved }
    }
}

#[component]
pub(super) fn WhereKept() -> impl IntoView {
    let is_saved = use_contact().is_saved;
    view! { <p class="help" role="status">{move || if is_saved.get() { text::REMEMBERED } else { text::NOT_REMEMBERED }}</p> }
}
