//! What the app adds to a calculator.

use super::deferred::{Deferred, Renewed, Screens};
use crate::ui::prelude::*;
use crate::ui::{catalog, projects};

pub(super) const SLOTS: Slots = Slots {
    quote: |_, _| ().into_any(),
    save: |series| view! { <SaveSlot series /> }.into_any(),
    compare: |part| view! { <catalog::CompareButton part /> }.into_any(),
    installed_part: || {
        view! {
            <catalog::InstalledPart><Renewed screen=|it| (it.installed_part_finder)() /></catalog::InstalledPart>
        }
        .into_any()
    },
    saved_selection: || view! { <Renewed screen=|it| (it.saved_selection)() /> }.into_any(),
};

/// The button is in the first module, and its form with the screens.
#[component]
fn SaveSlot(series: &'static str) -> impl IntoView {
    let session = use_session();
    view! {
        <projects::SaveButton id=[session.kind.id(), series].join(" ") on_open=move || session.use_example() let:saver>
            <Deferred screen=move |it: &'static Screens| (it.saver)(saver, series) />
        </projects::SaveButton>
    }
}
