//! The user's contact details, remembered on the device.

use crate::document::contact::{STORAGE_KEY, read, write};
use crate::duty::{Draft, contact::FORM};
use crate::text::screen::documents as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

#[derive(Clone, Copy)]
pub(super) struct Contact {
    pub form: FormState,
    is_saved: RwSignal<bool>,
}

pub(super) fn use_contact() -> Contact {
    lasting(Contact::open)
}

impl Contact {
    fn open() -> Self {
        let format = use_shell().format;
        let stored = move || {
            let text = browser::storage().and_then(|storage| storage.get_item(STORAGE_KEY).ok().flatten());
            read(&text.unwrap_or_default(), format.get_untracked())
        };
        let form = FormState::new(stored().unwrap_or_else(|| Draft::empty(&FORM, format.get_untracked())));
        let is_saved = RwSignal::new(true);
        browser::effect_now(move || {
            let typed = form.draft.with(write);
            let save = || browser::storage().is_some_and(|storage| storage.set_item(STORAGE_KEY, &typed).is_ok());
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
