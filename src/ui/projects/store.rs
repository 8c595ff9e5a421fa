//! This tab's one store of projects, on the browser's storage.

use crate::duty::Json;
use crate::js::{parse_json, to_js};
use crate::project::{Change, Edit, File, Project, Selection, Shelf, Store};
use crate::ui::prelude::*;
use crate::ui::state::lasting;
use std::sync::Arc;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;

const KEY: &str = "shaftwise.projects";

pub(super) struct LocalStorage;

impl Shelf for LocalStorage {
    fn read(&self) -> Option<String> {
        Some(browser::storage()?.get_item(KEY).ok()?.unwrap_or_default())
    }

    fn write(&self, file: &File) -> Option<String> {
        let text = js_sys::JSON::stringify(&to_js(file)).ok()?.as_string()?;
        browser::storage()?.set_item(KEY, &text).ok().map(|()| text)
    }

    fn parse(&self, text: &str) -> Option<Json> {
        parse_json(text)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Projects {
    pub store: RwSignal<Store>,
    /// In this visit, the latest last.
    pub deleted: RwSignal<Vec<Deleted>>,
    /// The id of the project last saved to, which is the likeliest next time.
    pub last_saved_to: StoredValue<String>,
}

pub(super) struct Deleted {
    pub name: Arg,
    pub restoration: Change,
}

pub(super) fn use_projects() -> Projects {
    lasting(Projects::open)
}

impl Projects {
    /// Follows other tabs, and has the browser ask before closing on changes that it would not store.
    fn open() -> Self {
        let store = RwSignal::new(Store::default());
        let sync = move || store.update(|store| store.sync(&LocalStorage));
        sync();
        browser::listen("storage", move |event| {
            let event = event.unchecked_into::<StorageEvent>();
            match event.new_value().filter(|_| event.key().as_deref() == Some(KEY)) {
                Some(after) => store.update(|it| it.hear(&LocalStorage, &event.old_value().unwrap_or_default(), after)),
                None => sync(),
            }
        });
        // A page restored by the Back button has missed the storage's events.
        browser::listen("pageshow", move |_| sync());
        browser::listen("beforeunload", move |event| {
            if store.with_untracked(Store::has_unsaved) {
                event.prevent_default();
            }
        });
        Self { store, deleted: RwSignal::default(), last_saved_to: StoredValue::default() }
    }

    pub fn with_all<T>(self, read: impl FnOnce(&[Project]) -> T) -> T {
        self.store.with(|store| read(&store.library.projects))
    }

    pub fn find(self, id: &str) -> Option<Project> {
        self.store.with(|store| store.library.project(id).cloned())
    }

    /// The selection that `link` was opened from, and its project without the others.
    pub fn opened(self, link: &Link) -> Option<(Project, Selection)> {
        let own = |(project, selection): (&Project, &Selection)| (project.holding(Vec::new()), selection.clone());
        self.store.with(|store| store.library.opened(link).map(own))
    }

    pub fn change(self, changes: Vec<Change>) {
        self.store.update(|store| store.change(&LocalStorage, changes));
    }

    pub fn edit(self, project: &str, selection: &str, edits: Vec<Edit>) {
        let change = |edit| Change::Edit(project.to_owned(), selection.to_owned(), edit);
        self.change(edits.into_iter().map(change).collect());
    }

    /// See [`Change::Amend`].
    pub fn amend(self, project: &str, amend: impl Fn(&mut Project) + Send + Sync + 'static) {
        self.change(vec![Change::Amend(project.to_owned(), Arc::new(amend))]);
    }

    pub fn add(self, project: Project) {
        self.change(vec![Change::Add(project, usize::MAX)]);
    }

    pub fn delete(self, deletion: Change, deleted: Deleted) {
        self.deleted.write().push(deleted);
        self.change(vec![deletion]);
    }

    pub fn undo(self) {
        let last = self.deleted.write().pop();
        self.change(last.into_iter().map(|deleted| deleted.restoration).collect());
    }

    /// Moves unreadable data to a key of its own, so that saving can go on.
    pub fn set_aside(self) {
        if let Some((storage, text)) = browser::storage().zip(LocalStorage.read()) {
            // Removed first, since there may be no room for both.
            _ = storage.remove_item(KEY);
            if storage.set_item(&[KEY, ".damaged.", &new_id()].concat(), &text).is_err() {
                _ = storage.set_item(KEY, &text);
            }
        }
        self.change(Vec::new());
    }
}

/// Ten random letters and digits: 50 bits.
pub(super) fn new_id() -> String {
    (0..10).filter_map(|_| char::from_digit((js_sys::Math::random() * 32.0) as u32, 32)).collect()
}
