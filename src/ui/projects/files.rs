//! Export, import, and what to do when the storage fails.

use super::state::{self, LocalStorage};
use crate::js::{parse_json, to_js};
use crate::project::{Change, File, MAX_FILE_BYTES, Project, Shelf, Trouble, Unreadable, read_file};
use crate::text::screen::projects as text;
use crate::ui::view::browser::{download, read_text};
use crate::ui::view::prelude::*;
use crate::units::Format;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, FileList};

/// The tone and the words of an import's result.
pub(super) type Said = (&'static str, Arg);

pub(super) fn export(name: &str, projects: &[Project]) {
    let json = js_sys::JSON::stringify_with_replacer_and_space(&to_js(&File::of(projects)), &JsValue::NULL, &2.into());
    if let Ok(json) = json {
        download(&[name, ".shaftwise.json"].concat(), &json);
    }
}

pub(super) fn export_all() -> View {
    button(text::EXPORT_ALL, |_| state::read(|store| export(super::ROUTE, &store.library.projects)))
}

pub(super) fn import_button(shell: Shell, said: RwSignal<Option<Said>>) -> View {
    let chosen = move |event: Event| {
        let Some(file) = browser::target_property(&event, "files").unchecked_into::<FileList>().get(0) else { return };
        // Or choosing the same file again would do nothing.
        event.target().map(|input| js_sys::Reflect::set(&input, &"value".into(), &"".into()));
        let (name, format) = (file.name(), shell.format.get_untracked());
        let refusal = move |cause| ("fail", Arg::Sentences(vec![text::not_imported(name).into(), cause]));
        if file.size() > MAX_FILE_BYTES as f64 {
            return said.set(Some(refusal(text::too_large(MAX_FILE_BYTES / 1_000_000).into())));
        }
        read_text(&file, move |content| {
            let read = read_file(content.and_then(|content| parse_json(&content)).as_ref());
            said.try_set(Some(read.map_or_else(|fault| refusal(cause(&fault)), |projects| import(projects, format))));
        });
    };
    let input = el("input.spoken").attr("type", "file").attr("accept", ".json,application/json").on("change", chosen);
    el("label.file-button").child(text::IMPORT).child(input)
}

fn import(projects: Vec<Project>, format: Format) -> Said {
    let copy = |project: Project| Project {
        id: state::new_id(),
        name: text::imported_copy(project.name).render(format),
        selections: project.selections,
    };
    let total = projects.len();
    let added = state::read(|store| store.library.additions(projects, &copy));
    let said = text::imported(added.len(), total - added.len());
    state::change(added.into_iter().map(|project| Change::Add(project, usize::MAX)).collect());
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
pub(super) fn trouble() -> View {
    let Some(trouble) = state::read(|store| store.trouble.clone()) else { return nothing() };
    let mut actions = el("div.actions").child(export_all());
    let mut sentences = match &trouble {
        Trouble::Blocked => vec![text::BLOCKED.into()],
        Trouble::Full => vec![text::FULL.into()],
        Trouble::Unreadable(fault) => {
            let rescue = |_| download("stored.shaftwise.json", &LocalStorage.read().unwrap_or_default().into());
            let is_damaged = !matches!(fault, Unreadable::Newer(_));
            actions = actions
                .child(button(text::DOWNLOAD_STORED, rescue))
                .maybe(is_damaged.then(|| button(text::SET_ASIDE, |_| state::set_aside())));
            vec![text::STORED_UNREADABLE.into(), cause(fault)]
        }
    };
    sentences.push(text::ONLY_IN_THIS_TAB.into());
    el("div.no-print")
        .child(notice("fail").child(el("p").attr("role", "alert").child(Arg::Sentences(sentences))).child(actions))
}
