//! Export, import, and what to do when the storage fails.

use super::store::{LocalStorage, Projects, new_id, use_projects};
use crate::js::{parse_json, to_js};
use crate::project::{Change, Contents, File, MAX_FILE_BYTES, Project, Shelf, Trouble, Unreadable, read_file};
use crate::text::screen::projects as text;
use crate::ui::prelude::*;
use crate::units::Format;
use wasm_bindgen::JsValue;

/// The tone and the words of an import's result.
pub(super) type Said = (&'static str, Arg);

pub(super) fn export(name: &str, projects: &[Project]) {
    let json = js_sys::JSON::stringify_with_replacer_and_space(&to_js(&File::of(projects)), &JsValue::NULL, &2.into());
    if let Ok(json) = json {
        browser::download(&[name, ".shaftwise.json"].concat(), &json);
    }
}

#[component]
pub(super) fn ExportAll() -> impl IntoView {
    let projects = use_projects();
    view! { <Button on_click=move || projects.with_all(|all| export(links::PROJECTS, all))>{text::EXPORT_ALL}</Button> }
}

#[component]
pub(super) fn ImportButton(said: RwSignal<Option<Said>>) -> impl IntoView {
    let (shell, projects) = (use_shell(), use_projects());
    let chosen = move |event| {
        let Some(file) = browser::take_chosen_file(&event) else { return };
        let (name, format) = (file.name(), shell.format.get_untracked());
        let refusal = move |cause| ("fail", Arg::Sentences(vec![text::not_imported(name).into(), cause]));
        if file.size() > MAX_FILE_BYTES as f64 {
            return said.set(Some(refusal(text::too_large(MAX_FILE_BYTES / 1_000_000).into())));
        }
        browser::read_text(&file, move |content| {
            let read = read_file(content.and_then(|content| parse_json(&content)).as_ref()).and_then(Contents::whole);
            said.try_set(Some(read.map_or_else(|fault| refusal(cause(&fault)), |it| import(projects, it, format))));
        });
    };
    view! {
        <label class="file-button">
            {text::IMPORT} <input class="spoken" type="file" accept=".json,application/json" on:change=chosen />
        </label>
    }
}

fn import(projects: Projects, read: Vec<Project>, format: Format) -> Said {
    let copy = |project: Project| Project {
        id: new_id(),
        name: text::imported_copy(project.name.clone()).render(format),
        ..project
    };
    let total = read.len();
    let added = projects.store.with_untracked(|store| store.library.additions(read, &copy));
    let said = text::imported(added.len(), total - added.len());
    projects.change(added.into_iter().map(|project| Change::Add(project, usize::MAX)).collect());
    ("pass", said.into())
}

fn cause(fault: &Unreadable) -> Arg {
    match fault {
        Unreadable::NotJson => text::NOT_JSON.into(),
        Unreadable::Foreign => text::FOREIGN.into(),
        Unreadable::Newer(version) => text::newer(*version).into(),
        Unreadable::Damaged(path) => text::damaged(path.clone()).into(),
    }
}

/// Says why changes are not being stored, with the ways out.
#[component]
pub(super) fn StorageTrouble() -> impl IntoView {
    let projects = use_projects();
    let trouble = Memo::new(move |_| projects.store.with(|store| store.trouble.clone()));
    let rescue = || browser::download("stored.shaftwise.json", &LocalStorage.read().unwrap_or_default().into());
    let notice = move |trouble: Trouble| {
        let (mut sentences, fault) = match &trouble {
            Trouble::Blocked => (vec![text::BLOCKED.into()], None),
            Trouble::Full => (vec![text::FULL.into()], None),
            Trouble::Unreadable(fault) => (vec![text::STORED_UNREADABLE.into(), cause(fault)], Some(fault)),
        };
        sentences.push(text::ONLY_IN_THIS_TAB.into());
        let download = fault.map(|_| view! { <Button on_click=rescue>{text::DOWNLOAD_STORED}</Button> });
        let damage = fault.filter(|fault| !matches!(fault, Unreadable::Newer(_)));
        let set_aside =
            damage.map(|_| view! { <Button on_click=move || projects.set_aside()>{text::SET_ASIDE}</Button> });
        view! {
            <div class="no-print">
                <Notice tone="fail">
                    <p role="alert">{Arg::Sentences(sentences)}</p>
                    <div class="actions"><ExportAll />{download}{set_aside}</div>
                </Notice>
            </div>
        }
    };
    move || trouble.get().map(notice)
}
