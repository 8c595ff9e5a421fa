//! A box that finds parts by their number, however it is typed.

use super::pieces::PartName;
use crate::catalog::{Row, Table};
use crate::duty::excerpt;
use crate::select::{Found, series_of};
use crate::text::screen::{catalog as text, form::more_matches};
use crate::ui::prelude::*;
use crate::ui::slewing::WearButton;
use leptos::ev::{FocusEvent, SubmitEvent};

const MATCHES_SHOWN: usize = 8;

/// Enter opens the part that the text names. Any other match is the user's to choose.
#[component]
pub(crate) fn Finder(
    label: Text,
    tables: Vec<&'static Table>,
    #[prop(optional)] query: RwSignal<String>,
    /// Where a part that was found leads.
    #[prop(into)]
    target: Callback<Row, Link>,
    /// Leaving the box then does as Enter does, as any other field counts without it.
    #[prop(optional)]
    is_a_field: bool,
) -> impl IntoView {
    let samples = [tables.first(), tables.get(tables.len() * 3 / 4)].into_iter().flatten();
    let examples = samples.filter_map(|table| table.rows().nth(2)).map(Row::name).collect::<Vec<_>>().join(", ") + "…";
    let (shell, list) = (use_shell(), NodeRef::new());
    let found = Memo::new(move |_| query.with(|typed| Found::among(use_catalog(), &tables, typed)));
    // The box also loses the focus while it is being removed.
    let named = move || found.try_get_untracked()?.named.map(|part| target.run(part));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        named().map_or_else(|| browser::focus(list), |link| shell.go(&link));
    };
    let leave = move |event: FocusEvent| {
        if is_a_field && !browser::stays_within(&event) {
            named().inspect(|link| shell.go(link));
        }
    };
    let shown = move || found.read().parts.iter().copied().take(MATCHES_SHOWN).collect::<Vec<_>>();
    let status = move || match found.read().parts.len() {
        0 if query.read().trim().is_empty() => ().into_any(),
        0 => text::nothing_named(excerpt(&query.read())).into_any(),
        _ if found.read().are_near => text::nearest_named(excerpt(&query.read())).into_any(),
        count if count > MATCHES_SHOWN => more_matches(count - MATCHES_SHOWN).into_any(),
        count => view! { <span class="spoken">{text::parts_found(count)}</span> }.into_any(),
    };
    view! {
        <form class="finder parts" on:submit=submit on:focusout=leave>
            <label>
                <span class="label">{label}</span>
                <input
                    type="search"
                    name="part"
                    placeholder=examples
                    autocomplete="off"
                    spellcheck="false"
                    prop:value=move || query.get()
                    on:input=move |event| query.set(event_target_value(&event))
                />
            </label>
            // Safari gives a clicked link no focus, so the click would count as leaving.
            <ul tabindex="-1" node_ref=list hidden=move || shown().is_empty() on:mousedown=|event| event.prevent_default()>
                <For each=shown key=|part| (part.table.id(), part.index) let:part>
                    <li><LinkTo link=move || target.run(part)><PartName part /><small>{part.table.title}</small></LinkTo></li>
                </For>
            </ul>
            <p class="help" role="status">{status}</p>
        </form>
    }
}

/// The way from a calculator to judging one of its parts in the duty as typed. Its child is [`InstalledPartFinder`].
#[component]
pub(crate) fn InstalledPart(children: ChildrenFn) -> impl IntoView {
    let session = use_session();
    (!series_of(use_catalog(), session.kind).is_empty()).then(|| {
        view! {
            <details class="section installed" open=untrack(|| session.setting("part").is_some())>
                <summary>{text::INSTALLED_PART}</summary>
                <Show when=move || session.is_idle.get()>{children()}</Show>
                {session.wear.map(|_| view! { <div class="actions"><WearButton /></div> })}
            </details>
        }
    })
}

#[component]
pub(crate) fn InstalledPartFinder() -> impl IntoView {
    let (session, query) = (use_session(), RwSignal::new(String::new()));
    // The answer names the part once it is chosen.
    Effect::watch(move || session.shell.link.track(), move |_, _, _| query.set(String::new()), false);
    let target = move |part| links::check(part, &session.address());
    view! { <Finder label=text::PART_NUMBER tables=series_of(use_catalog(), session.kind) query target is_a_field=true /> }
}
