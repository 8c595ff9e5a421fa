//! Export, import, and what to do when the storage fails.

use super::backups::{Backups, use_backups};
use super::store::{LocalStorage, Projects, new_id, use_projects};
use crate::js::{parse_json, to_js};
use crate::project::{
    Change, Contents, File, MAX_FILE_BYTES, MAX_OTHER_FILE_BYTES, Project, Shelf, Trouble, Unreadable, read_file,
    starts_as_export,
};
use crate::text::screen::projects as text;
use crate::ui::prelude::*;
use crate::units::Format;
use js_sys::JSON;
use wasm_bindgen::JsValue;

/// Indenting helps only a file that is small enough to read.
const INDENTED_CHARACTERS: usize = 1_000_000;
/// In UTF-8, for each of the units that a JavaScript string counts.
const MOST_BYTES: usize = 3;
const FAULTS_NAMED: usize = 10;

/// The tone and the words of an import's result.
pub(super) type Said = (&'static str, Arg);

pub(super) fn export(backups: Backups, name: &str, projects: &[Project]) {
    let file = to_js(&File::of(projects));
    let Ok(json) = JSON::stringify(&file) else { return };
    let length = json.length() as usize;
    if length > MAX_FILE_BYTES / MOST_BYTES && projects.len() > 1 {
        return projects.chunks(projects.len().div_ceil(2)).for_each(|half| export(backups, name, half));
    }
    let indented = || JSON::stringify_with_replacer_and_space(&file, &JsValue::NULL, &2.into()).ok();
    let json = (length < INDENTED_CHARACTERS).then(indented).flatten().unwrap_or(json);
    browser::download(&[name, ".shaftwise.json"].concat(), &json);
    backups.note(projects);
}

#[component]
pub(super) fn ExportAll() -> impl IntoView {
    let (projects, backups) = (use_projects(), use_backups());
    let export_all = move || projects.with_all(|all| export(backups, links::PROJECTS, all));
    view! { <Button on_click=export_all>{text::EXPORT_ALL}</Button> }
}

#[component]
pub(super) fn ImportButton(said: RwSignal<Option<Said>>) -> impl IntoView {
    let (shell, projects) = (use_shell(), use_projects());
    let chosen = move |event| {
        let Some(file) = browser::take_chosen_file(&event) else { return };
        let (name, format) = (file.name(), shell.format.get_untracked());
        let refusal = move |cause| ("fail", Arg::Sentences(vec![text::not_imported(name).into(), cause]));
        let Ok(start) = file.slice_with_i32_and_i32(0, 100) else { return };
        browser::read_text(&start, move |start| {
            let limit =
                if start.is_some_and(|it| starts_as_export(&it)) { MAX_FILE_BYTES } else { MAX_OTHER_FILE_BYTES };
            if file.size() > limit as f64 {
                said.try_set(Some(refusal(text::too_large(limit / 1_000_000).into())));
                return;
            }
            browser::read_text(&file, move |content| {
                let read = read_file(content.and_then(|content| parse_json(&content)).as_ref());
                said.try_set(Some(read.map_or_else(|fault| refusal(cause(&fault)), |it| import(projects, it, format))));
            });
        });
    };
    view! {
        <label class="file-button">
            {text::IMPORT} <input class="spoken" type="file" accept=".json,application/json" on:change=chosen />
        </label>
    }
}

fn import(projects: Projects, Contents { projects: read, faults }: Contents, format: Format) -> Said {
    let copy = |project: Project| Project {
        id: new_id(),
        name: text::imported_copy(project.name.clone()).render(format),
        ..project
    };
    let total = read.len();
    let added = projects.store.with_untracked(|store| store.library.additions(read, &copy));
    let said = Arg::from(text::imported(added.len(), total - added.len()));
    projects.change(added.into_iter().map(|project| Change::Add(project, usize::MAX)).collect());
    if faults.is_empty() {
        return ("pass", said);
    }
    let named = faults.iter().take(FAULTS_NAMED).map(|fault| Arg::from(fault.clone()));
    let others = (faults.len() > FAULTS_NAMED).then(|| text::others(faults.len() - FAULTS_NAMED).into());
    ("consult", Arg::Sentences(vec![said, text::bad_values(named.chain(others).collect()).into()]))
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
        sentences.extend([text::ONLY_IN_THIS_TAB, text::CLOSES_UNASKED].map(Arg::from));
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
