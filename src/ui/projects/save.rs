//! The form that adds selections to a project, from an answer or from a list.

use super::entries::{Entry, QuantityEntry, TextEntry, read_quantity};
use super::files::StorageTrouble;
use super::overview::ProjectLink;
use super::preview::Preview;
use super::reopened::current_selection;
use super::store::{Projects, new_id, use_projects};
use super::{Saver, id_of, name_of, picks};
use crate::duty::excerpt;
use crate::project::{MAX_SELECTIONS, Merge, Project, Selection, Undo};
use crate::text::screen::projects as text;
use crate::ui::calculator::Reservations;
use crate::ui::prelude::*;

/// For the answer of one series, or of a whole drive train if `series` is empty. Its project, tag and quantity are
/// the machine's own, which the sheet and the request show too.
#[component]
pub(crate) fn SaveAnswer(saver: Saver, series: &'static str) -> impl IntoView {
    let (session, projects, quantity) = (use_session(), use_projects(), RwSignal::new(String::new()));
    let setting = move |key| Signal::derive(move || session.setting(key).unwrap_or_default());
    let opened = Memo::new(move |_| projects.opened(&session.settings()));
    let form = SaveForm::new(saver, setting("project"), move |name| session.change_setting("project", &name));
    form.on_each_opening(move || {
        quantity.set(session.quantity());
        opened.get().map(|(project, _)| project.id)
    });
    // What was said of one duty does not hold for the next.
    let duty = Memo::new(move |_| session.address().without_settings());
    Effect::watch(move || duty.with(|_| ()), move |_, _, _| form.result.set(None), false);

    let has_quantity = move || quantity.with_untracked(|typed| read_quantity(typed).is_some());
    let save = move || {
        if has_quantity() {
            form.save(Merge { added: Vec::from_iter(current_selection(session, series)), ..Merge::default() });
        }
    };
    let replace = move || {
        let new = current_selection(session, series).filter(|_| has_quantity());
        if let Some(((project, old), new)) = opened.get_untracked().zip(new) {
            let name = picks::name(&old).render(session.shell.format.get_untracked());
            projects.make(Undo::replace(name, &project, old, new));
            // Or the banner would offer to put the earlier series back.
            if session.settings().choice("").is_some_and(|choice| choice.series != series) {
                session.choose("", series, "");
            }
            saver.close.run(());
        }
    };
    let count = move |count: usize| session.set_quantity(&if count == 1 { String::new() } else { count.to_string() });
    let replace_button = move || {
        view! { <Show when=move || opened.with(Option::is_some)><Button on_click=replace>{text::REPLACE}</Button></Show> }
    };
    view! {
        <SaveFrame form on_save=save more_actions=replace_button>
            <Reservations />
            <div class="entries">
                <ProjectChoice form />
                <TextEntry
                    label=text::TAG
                    name="tag"
                    node_ref=form.tag_box
                    value=setting("tag")
                    on_input=move |tag: String| session.change_setting("tag", &tag)
                />
                <QuantityEntry typed=quantity on_input=count />
            </div>
        </SaveFrame>
    }
}

/// Saves all the `selections` in one change. Those whose tags the project has are updated.
#[component]
pub(crate) fn SaveRows(saver: Saver, #[prop(into)] selections: Signal<Vec<Selection>>) -> impl IntoView {
    let name = browser::kept_text("save.name");
    let form = SaveForm::new(saver, name.into(), move |typed| name.set(typed));
    form.on_each_opening(|| None);
    // Each row is selected anew, so that waits for the form to open.
    let rows = Memo::new(move |_| if saver.is_open.get() { selections.get() } else { Vec::new() });
    let merge = Memo::new(move |_| {
        Merge::of(&form.projects.find(&form.project.get()).map(|it| it.selections).unwrap_or_default(), rows.get())
    });
    let keep_both = move || {
        view! {
            <Show when=move || !merge.read().changed.is_empty()>
                <Button on_click=move || form.save(merge.get_untracked().keeping_both())>{text::KEEP_BOTH}</Button>
            </Show>
        }
    };
    view! {
        <SaveFrame form on_save=move || form.save(merge.get_untracked()) more_actions=keep_both>
            <div class="entries"><ProjectChoice form /></div>
            <Preview merge />
        </SaveFrame>
    }
}

#[derive(Clone, Copy)]
struct SaveForm {
    saver: Saver,
    projects: Projects,
    /// The id of the chosen project, or empty for a new one.
    project: RwSignal<String>,
    name: Signal<String>,
    rename: Callback<String>,
    /// The project and what was saved to it, or why nothing was.
    result: RwSignal<Option<Result<(Project, Message), Arg>>>,
    name_box: NodeRef<html::Input>,
    tag_box: NodeRef<html::Input>,
}

impl SaveForm {
    fn new(saver: Saver, name: Signal<String>, rename: impl Fn(String) + Send + Sync + 'static) -> Self {
        let (projects, project, rename) = (use_projects(), RwSignal::default(), Callback::new(rename));
        let (result, name_box, tag_box) = Default::default();
        Self { saver, projects, project, name, rename, result, name_box, tag_box }
    }

    /// `prepare` may give the id of the project to offer first.
    fn on_each_opening(self, prepare: impl Fn() -> Option<String> + 'static) {
        browser::effect_now(move || {
            if self.saver.is_open.get() {
                self.result.set(None);
                self.project.set(untrack(|| self.likeliest(prepare())).unwrap_or_default());
            }
        });
    }

    /// A name that no project has yet is that of a new one.
    fn likeliest(self, opened_from: Option<String>) -> Option<String> {
        let name = self.name.get();
        let preferred = opened_from.unwrap_or_else(|| self.projects.last_saved_to.get_value());
        self.projects.with_all(|all| {
            let named = || all.iter().filter(|it| name.trim().is_empty() || it.name.trim() == name.trim());
            named().find(|it| it.id == preferred).or(named().next_back()).map(id_of)
        })
    }

    fn choose(self, id: String) {
        self.rename.run(self.projects.find(&id).map(|project| project.name).unwrap_or_default());
        self.project.set(id);
    }

    fn save(self, merge: Merge) {
        let (mut selections, known) = (merge.added.clone(), merge.changed.len() + merge.unchanged);
        selections.iter_mut().for_each(|selection| selection.id = new_id());
        let new = || Project::new(new_id(), self.name.get().trim().to_owned());
        let project = self.projects.find(&self.project.get()).unwrap_or_else(new);
        self.result.set(Some(match selections.len() {
            0 if known == 0 => Err(text::NOTHING_TO_SAVE.into()),
            count if count + project.selections.len() > MAX_SELECTIONS => Err(text::too_many(MAX_SELECTIONS).into()),
            count => {
                if !merge.changed.is_empty() {
                    let tags: Vec<_> = merge.changed.iter().map(|(old, _)| old.tag.as_str()).collect();
                    self.projects.make(Undo::update(excerpt(&tags.join(", ")), &project, &merge));
                }
                self.projects.add(project.holding(selections));
                self.projects.last_saved_to.set_value(project.id.clone());
                self.rename.run(project.name.clone());
                self.saver.close.run(());
                let said = if known == 0 {
                    text::added(count)
                } else {
                    text::merged(count, merge.changed.len(), merge.unchanged)
                };
                Ok((project.holding(Vec::new()), said))
            }
        }));
    }
}

/// Its children are the entries.
#[component]
fn SaveFrame(
    form: SaveForm,
    #[prop(into)] on_save: Callback<()>,
    #[prop(optional, into)] more_actions: ViewFn,
    children: ChildrenFn,
) -> impl IntoView {
    let Saver { is_open, was_clicked, close } = form.saver;
    let saved = |(project, said): (Project, Message)| view! { {said} " " <ProjectLink project /> };
    let refusal = move || form.result.get()?.err().map(|cause| view! { <p class="error" role="alert">{cause}</p> });
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        on_save.run(());
    };
    let open_form = move || {
        let save_button = NodeRef::<html::Button>::new();
        if was_clicked.get_untracked() {
            save_button.on_load(move |_| focus_first([form.name_box, form.tag_box], save_button));
        }
        view! {
            <form class="stack" on:submit=submit>
                {children()}
                {refusal}
                <div class="actions">
                    <button data-look="primary" node_ref=save_button>{text::SAVE}</button>
                    {more_actions.run()}
                    <Button look="quiet" on_click=close>{text::CANCEL}</Button>
                </div>
            </form>
        }
    };
    view! {
        <span class="quiet" role="status">{move || form.result.get()?.ok().map(saved)}</span>
        {move || is_open.get().then(|| untrack(&open_form))}
        <Show when=move || is_open.get() || form.result.with(Option::is_some)><StorageTrouble /></Show>
    }
}

/// The first box that the form shows.
fn focus_first(boxes: [NodeRef<html::Input>; 2], otherwise: NodeRef<html::Button>) {
    let is_shown = |node: &NodeRef<html::Input>| node.get_untracked().is_some_and(|it| it.is_connected());
    boxes.into_iter().find(is_shown).map_or_else(|| browser::focus(otherwise), browser::focus);
}

#[component]
fn ProjectChoice(form: SaveForm) -> impl IntoView {
    let known: Memo<Vec<(String, Arg)>> =
        Memo::new(move |_| form.projects.with_all(|all| all.iter().map(|it| (id_of(it), name_of(it))).collect()));
    let options = move || [known.get(), vec![(String::new(), text::NEW_PROJECT.into())]].concat();
    // Another tab may have deleted it.
    let chosen =
        Memo::new(move |_| Some(form.project.get()).filter(|id| known.with(|all| all.iter().any(|it| it.0 == *id))));
    view! {
        <Show when=move || known.with(|all| !all.is_empty())>
            <Entry label=text::PROJECT>
                <Dropdown options value=move || chosen.get().unwrap_or_default() on_change=move |id: String| form.choose(id) />
            </Entry>
        </Show>
        <Show when=move || chosen.with(Option::is_none)>
            <TextEntry label=text::NAME name="project" node_ref=form.name_box value=form.name on_input=form.rename />
        </Show>
    }
}
