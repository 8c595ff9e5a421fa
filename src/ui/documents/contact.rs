//! The user's contact details, remembered on the device.

use crate::document::contact::{STORAGE_KEY, read, write};
use crate::duty::{Draft, contact::FORM};
use crate::text::screen::documents as text;
use crate::ui::view::prelude::*;
use leptos::prelude::window;

#[derive(Clone, Copy)]
pub(crate) struct Contact {
    pub form: FormState,
    is_saved: RwSignal<bool>,
}

impl Contact {
    pub fn new(shell: Shell) -> Self {
        let stored = move || {
            let text = browser::storage().and_then(|storage| storage.get_item(STORAGE_KEY).ok().flatten());
            read(&text.unwrap_or_default(), shell.format.get_untracked())
        };
        let form = FormState::new(stored().unwrap_or_else(|| Draft::empty(&FORM, shell.format.get())));
        let is_saved = RwSignal::new(true);
        browser::effect(move || {
            let typed = form.draft.with(write);
            let save = || browser::storage().is_some_and(|storage| storage.set_item(STORAGE_KEY, &typed).is_ok());
            is_saved.set(stored().is_some_and(|stored| write(&stored) == typed || save()));
        });
        // Another tab's edit, which the next keystroke here would otherwise undo.
        browser::listen(&window(), "storage", move |_| {
            if let Some(contact) = stored().filter(|_| is_saved.get_untracked()) {
                form.replace(contact);
            }
        });
        Self { form, is_saved }
    }

    /// Says where the details are kept.
    pub(super) fn whereabouts(self) -> View {
        let words = move || if self.is_saved.get() { text::REMEMBERED } else { text::NOT_REMEMBERED };
        el("p.help").attr("role", "status").child(live(move || words().into()))
    }
}
