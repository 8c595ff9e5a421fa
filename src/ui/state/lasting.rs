//! Context that outlasts the pages, and is made when one first asks for it. The root then needs none of its code.

use leptos::prelude::*;

#[derive(Clone)]
struct Root(Owner);

/// Makes the calling component the one that [`lasting`] state lives in.
pub(crate) fn provide_lasting() {
    Owner::current().map(Root).into_iter().for_each(provide_context);
}

/// The one `T` of the app. The signals, effects and listeners that `create` makes last as long.
pub(crate) fn lasting<T: Copy + Send + Sync + 'static>(create: fn() -> T) -> T {
    let create = || {
        let state = untrack(create);
        provide_context(state);
        state
    };
    use_context().unwrap_or_else(|| expect_context::<Root>().0.with(create))
}
