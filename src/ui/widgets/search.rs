//! What is typed in a search box.

use crate::js::language::load_others;
use leptos::prelude::*;

/// A search finds the words of every language, so typing fetches the others, and the query notifies as each arrives.
pub(crate) fn search_query() -> RwSignal<String> {
    let query = RwSignal::new(String::new());
    let has_text = Memo::new(move |_| query.with(|typed| !typed.trim().is_empty()));
    Effect::new(move || {
        if has_text.get() {
            load_others(move || _ = query.try_update(|_| {}));
        }
    });
    query
}
