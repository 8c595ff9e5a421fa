//! One saved selection, as a row of its project.

use super::entries::{Entry, QuantityEntry, TextEntry, read_quantity};
use super::inspections::WearNotice;
use super::overview::RowAction;
use super::picks::{self, SavedPick};
use super::project::unlabelled;
use super::store::{new_id, use_projects};
use crate::duty::Kind;
use crate::project::{Backstops, Change, Edit, MAX_SELECTIONS, Pick, Project, Selection, Undo};
use crate::text::{drive_train, screen::inspections::INSPECTIONS, screen::projects as text};
use crate::ui::prelude::*;

#[component]
pub(super) fn SelectionRow(project: Memo<Project>, selection: Memo<Selection>) -> impl IntoView {
    let (projects, format, refusal) = (use_projects(), use_shell().format, RwSignal::new(None));
    let ids = (project.with_untracked(super::id_of), selection.with_untracked(|it| it.id.clone()));
    let edit = Callback::new(move |edit| projects.edit(&ids.0, &ids.1, vec![edit]));
    let answer = Memo::new(move |_| selection.with(unlabelled));
    let today = Memo::new(move |_| answer.with(Selection::today));
    let link = Memo::new(move |_| project.with(|project| selection.with(|it| project.link_to(it))));
    let kind = link.with_untracked(|link| Kind::from_id(&link.route));
    let inspections = links::inspections(&link.get_untracked().with_under("wear.", Vec::new()));
    let inspections = inspections.filter(|_| kind == Some(Kind::Slewing));

    let (quantity, typed) = (Memo::new(move |_| selection.with(|it| it.quantity)), RwSignal::new(String::new()));
    // Another tab may change it, but what is being typed here must stand.
    browser::effect_now(move || {
        let stored = quantity.get();
        if typed.with_untracked(|typed| typed.is_empty() || read_quantity(typed) != Some(stored)) {
            typed.set(stored.to_string());
        }
    });
    let has_alternatives = move || answer.with(|it| it.picks.iter().any(|pick| !Backstops::Fast.includes(pick)));
    // Omega's spacer sizes have one name in two series.
    let series = move || answer.with(|it| Some(it.picks.first().filter(|it| it.position.is_empty())?.table()?.title));
    let lines = move || {
        let (Selection { picks, backstops, .. }, today) = (answer.get(), today.get().unwrap_or_default());
        let line = |pick: Pick| view! { <SavedPick holds=today.contains(&pick) pick /> };
        picks.into_iter().filter(|pick| backstops.includes(pick)).map(line).collect::<Vec<_>>()
    };
    let change = Memo::new(move |_| {
        let saved = answer.read();
        let difference = today.with(|today| picks::difference(&saved, today.as_deref()))?;
        let other_series = saved.updated().and_then(|update| picks::other_series(&saved, &update));
        Some(Arg::Sentences([difference].into_iter().chain(other_series).collect()))
    });
    let update = move || {
        let old = selection.get_untracked();
        if let Some(new) = old.updated() {
            let name = picks::name(&old).render(format.get_untracked());
            projects.make(Undo::replace(name, &project.get_untracked(), old, new));
        }
    };
    view! {
        <li class="selection">
            <div class="entries">
                <TextEntry
                    label=text::TAG
                    name="tag"
                    value=move || selection.with(|it| it.tag.clone())
                    on_input=move |tag: String| edit.run(Edit::Tag(tag))
                />
                <QuantityEntry typed on_input=move |quantity: usize| edit.run(Edit::Quantity(quantity)) />
                <Show when=has_alternatives><BackstopChoice selection edit /></Show>
            </div>
            <div>
                {kind.map(|kind| view! { <p class="quiet">{kind.form().title}{move || series().map(|title| (" · ", title))}</p> })}
                {lines}
            </div>
            <div class="actions">
                {kind.map(|_| view! { <LinkTo link look="quiet">{text::OPEN}</LinkTo> })}
                {inspections.map(|link| view! { <LinkTo link look="quiet">{INSPECTIONS}</LinkTo> })}
                <SelectionActions project selection refusal />
            </div>
            {move || refusal.get().map(|words| view! { <Notice tone="fail" attr:role="alert"><p>{words}</p></Notice> })}
            <WearNotice selection />
            <Present value=change let:words>
                <Notice tone="consult">
                    <p>{move || words.get()}</p>
                    <Show when=move || today.with(Option::is_some)><Button on_click=update>{text::UPDATE}</Button></Show>
                </Notice>
            </Present>
        </li>
    }
}

#[component]
fn BackstopChoice(selection: Memo<Selection>, edit: Callback<Edit>) -> impl IntoView {
    let labels = [text::BOTH_BACKSTOPS, drive_train::FAST_BACKSTOP, drive_train::SLOW_BACKSTOP];
    let options: Vec<_> =
        Backstops::ALL.iter().zip(labels).map(|(choice, label)| (choice.id().to_owned(), Arg::from(label))).collect();
    let choose = move |id: String| Backstops::from_id(&id).into_iter().for_each(|it| edit.run(Edit::Backstops(it)));
    view! {
        <Entry label=text::BACKSTOP_TO_ORDER attr:data-wide="">
            <Dropdown options value=move || selection.with(|it| it.backstops.id().to_owned()) on_change=choose />
        </Entry>
    }
}

#[component]
fn SelectionActions(
    project: Memo<Project>,
    selection: Memo<Selection>,
    refusal: RwSignal<Option<Message>>,
) -> impl IntoView {
    let (projects, format) = (use_projects(), use_shell().format);
    let subject = Signal::derive(move || selection.with(picks::name));
    let duplicate = move || {
        let (project, own) = (project.get_untracked(), selection.get_untracked());
        let is_full = project.selections.len() >= MAX_SELECTIONS;
        refusal.set(is_full.then(|| text::too_many(MAX_SELECTIONS)));
        if !is_full {
            let place = project.selections.iter().take_while(|it| it.id != own.id).count();
            // The copy is another machine, whose ring has not been measured.
            let copy = Selection { id: new_id(), wear: None, ..own };
            projects.change(vec![Change::Add(project.holding(vec![copy]), place + 1)]);
        }
    };
    let delete = move || {
        let name = subject.get_untracked().render(format.get_untracked());
        projects.make(Undo::delete_selection(name, &project.get_untracked(), selection.get_untracked()));
    };
    view! {
        <RowAction label=text::DUPLICATE subject on_click=duplicate />
        <RowAction label=text::DELETE subject on_click=delete />
    }
}
